"""Layout items, placed in millimetres on one page."""

from __future__ import annotations

import base64
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsLayout,
    QgsLayoutItemLabel,
    QgsLayoutItemPicture,
    QgsLayoutMeasurement,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontInfo, QFontMetricsF

from ..styles.palette import INK

Box = Sequence[float]
"""Left, top, width, height."""

FAMILY = "Arial"
MM_PER_POINT = 25.4 / 72
INSET = 1.2
_ARROW = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 40" width="20" height="40">'
    f'<path d="M10 2 L18 38 L10 30 L2 38 Z" fill="#fff" stroke="{INK}"/>'
    f'<path d="M10 2 L10 30 L2 38 Z" fill="{INK}"/></svg>'
)


def font(size: float, bold: bool = False) -> QFont:
    made = QFont(QFontInfo(QFont(FAMILY)).family())  # or QGIS warns of a missing font on reopening
    made.setPointSizeF(size)
    made.setBold(bold)
    return made


def text_format(size: float, bold: bool = False, colour: str = INK) -> QgsTextFormat:
    made = QgsTextFormat.fromQFont(font(size, bold))
    made.setColor(QColor(colour))
    return made


def text_size(
    text: str, size: float, bold: bool = False, width: float = 1e4
) -> tuple[float, float]:
    """The room that a text takes when it is wrapped to a width."""
    large, pixels = font(size, bold), 200
    large.setPixelSize(pixels)
    unit = size * MM_PER_POINT / pixels
    area = QRectF(0, 0, width / unit, 1e7)
    taken = QFontMetricsF(large).boundingRect(area, int(Qt.TextFlag.TextWordWrap), text)
    return taken.width() * unit, taken.height() * unit


def literal(text: str) -> str:
    """A label would run [% … %] as an expression, and fill in $CURRENT_DATE."""
    return re.sub(r"\[(?=%)|\$(?=CURRENT_DATE)", lambda found: f"[% '{found[0]}' %]", text)


@dataclass(frozen=True)
class Page:
    layout: QgsLayout
    number: int
    """From 0."""

    def add(self, item: Any, name: str, box: Box, framed: bool = False) -> Any:
        self.layout.addLayoutItem(item)
        return self.place(item, name, box, framed)

    def place(self, item: Any, name: str, box: Box, framed: bool = False) -> Any:
        item.setId(f"{name} {self.number + 1}")
        item.attemptResize(QgsLayoutSize(box[2], box[3]))
        item.attemptMove(QgsLayoutPoint(box[0], box[1]), page=self.number)
        item.setFrameEnabled(framed)
        item.setFrameStrokeWidth(QgsLayoutMeasurement(0.25))
        return item

    def label(
        self, name: str, text: str, box: Box, look: QgsTextFormat, framed: bool = False
    ) -> QgsLayoutItemLabel:
        """Pass a user's text through `literal`."""
        label = QgsLayoutItemLabel(self.layout)
        label.setText(text)
        if hasattr(label, "setTextFormat"):  # since QGIS 3.24
            label.setTextFormat(look)
        else:
            label.setFont(look.toQFont())
            label.setFontColor(look.color())
        label.setMarginX(INSET)
        label.setMarginY(INSET / 2)
        label.setHAlign(Qt.AlignmentFlag.AlignLeft)
        label.setVAlign(Qt.AlignmentFlag.AlignVCenter)
        return self.add(label, name, box, framed)

    def north_arrow(self, box: Box) -> QgsLayoutItemPicture:
        """Embedded, so that the project needs no file of the plugin."""
        arrow = QgsLayoutItemPicture(self.layout)
        source = "base64:" + base64.b64encode(_ARROW.encode()).decode()
        arrow.setPicturePath(source, QgsLayoutItemPicture.Format.FormatSVG)
        return self.add(arrow, "north arrow", box)
