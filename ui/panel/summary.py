"""The verdict, and σ₀ before and after."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import TYPE_CHECKING

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QFrame, QLabel, QTextBrowser, QVBoxLayout, QWidget

from ..styles.palette import GREEN, GREY, ORANGE, VERMILION
from ..translation import tr

if TYPE_CHECKING:
    from .runs import Review

GRADE_COLOURS = (GREEN, ORANGE, VERMILION)


class Summary(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.banner, self.findings = QLabel(), QTextBrowser()
        self.banner.setWordWrap(True)
        self.banner.setTextFormat(Qt.TextFormat.RichText)
        self.findings.setFrameShape(QFrame.Shape.NoFrame)
        self.findings.document().setIndentWidth(14)
        self.findings.setMinimumHeight(40)
        self.findings.setAcceptDrops(False)
        self.findings.viewport().setAcceptDrops(False)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.banner)
        layout.addWidget(self.findings, 1)
        self.show_nothing()

    def show_nothing(self) -> None:
        self._set_banner(GREY, tr("No adjustment yet"), [])
        self.findings.setPlainText(
            tr(
                "Drop the files of a survey here: GNSS baselines, field books or tables. They are "
                "imported and adjusted, and you can then choose the control and deliver.\n\n"
                "An adjustment from the Nirengi menu appears here too."
            )
        )

    def show_review(self, review: Review, before: Review | None, cautions: Sequence[str]) -> None:
        """`cautions` are those of the survey's import."""
        adjusted, figures = review.grade is not None, []
        if adjusted:
            figures.append(review.figures())
        if adjusted and before is not None and before.grade is not None:
            figures = [" · ".join([*figures, tr("Before: {figures}", figures=before.figures())])]
        colour = GREY if review.grade is None else GRADE_COLOURS[review.grade]
        self._set_banner(colour, review.headline, figures)
        sections = (
            ("", review.findings),
            (tr("What to do next"), review.next_steps if adjusted else ()),
            (tr("From the import"), cautions),
        )
        self.findings.setHtml("".join(_section(*one) for one in sections if one[1]))

    def _set_banner(self, colour: str, headline: str, lines: Sequence[str]) -> None:
        red, green, blue, _ = QColor(colour).getRgb()
        self.banner.setStyleSheet(
            f"background: rgba({red}, {green}, {blue}, 45); border-left: 5px solid {colour};"
            "padding: 5px"
        )
        self.banner.setText("<br>".join([f"<b>{escape(headline)}</b>", *map(escape, lines)]))


def _section(title: str, lines: Sequence[str]) -> str:
    items = "".join(f"<li>{escape(line)}</li>" for line in lines)
    heading = f"<b>{escape(title)}</b>" if title else ""
    return f'{heading}<ul style="margin-top: 2px; margin-bottom: 6px">{items}</ul>'
