"""The verdict, and σ₀ before and after."""

from __future__ import annotations

import math
from collections.abc import Sequence
from html import escape
from typing import TYPE_CHECKING

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QFrame, QLabel, QTextBrowser, QVBoxLayout, QWidget

from ...core.messages import Message
from ..styles.palette import GREEN, GREY, ORANGE, VERMILION
from ..translation import say, tr

if TYPE_CHECKING:
    from .review import Review

_GRADE_COLOURS = (GREEN, ORANGE, VERMILION)


class Summary(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.banner, self.findings = QLabel(), QTextBrowser()
        self.banner.setWordWrap(True)
        self.banner.setTextFormat(Qt.TextFormat.RichText)
        self.findings.setFrameShape(QFrame.Shape.NoFrame)
        self.findings.document().setIndentWidth(14)
        self.findings.setMinimumHeight(40)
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
                "Run an adjustment from the Nirengi menu, or load an example. Its verdict and its "
                "observations then appear here."
            )
        )

    def show_review(self, review: Review, before: Review | None) -> None:
        verdict = review.verdict
        figures = [_figures(review)]
        if before is not None:
            figures.append(tr("Before: {figures}", figures=_figures(before)))
        self._set_banner(_GRADE_COLOURS[verdict.grade], say(verdict.headline), figures)
        steps = f"<b>{escape(tr('What to do next'))}</b>{_bullets(verdict.next_steps)}"
        self.findings.setHtml(_bullets(verdict.findings) + (steps if verdict.next_steps else ""))

    def _set_banner(self, colour: str, headline: str, lines: Sequence[str]) -> None:
        red, green, blue, _ = QColor(colour).getRgb()
        self.banner.setStyleSheet(
            f"background: rgba({red}, {green}, {blue}, 45); border-left: 5px solid {colour};"
            "padding: 5px"
        )
        self.banner.setText("<br>".join([f"<b>{escape(headline)}</b>", *map(escape, lines)]))


def _figures(review: Review) -> str:
    sigma0 = f"{review.sigma0:.3f}" if review.dof and math.isfinite(review.sigma0) else "–"
    return f"σ₀ = {sigma0}, f = {review.dof}"


def _bullets(messages: Sequence[Message]) -> str:
    items = "".join(f"<li>{escape(say(message))}</li>" for message in messages)
    return f'<ul style="margin-top: 2px; margin-bottom: 6px">{items}</ul>'
