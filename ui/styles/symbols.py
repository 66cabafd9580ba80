"""Symbols. Colours come from `ui.palette`, and sizes are millimetres."""

from __future__ import annotations

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsProperty,
    QgsSimpleLineSymbolLayer,
    QgsSymbol,
    QgsSymbolLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from .palette import INK

_SHAPES = {"triangle": "equilateral_triangle", "cross": "cross2"}


def marker(
    colour: str, shape: str = "circle", size: float = 2.4, outline: str = INK
) -> QgsMarkerSymbol:
    """The shape is "circle", "triangle", "square", "diamond", "cross" or another of QGIS's."""
    stroke_only = shape == "cross"
    return QgsMarkerSymbol.createSimple(
        {
            "name": _SHAPES.get(shape, shape),
            "color": colour,
            "size": str(size),
            "outline_color": colour if stroke_only else outline,
            "outline_width": "0.6" if stroke_only else "0.25",
        }
    )


def line(colour: str, width: float = 0.3, pattern: str = "solid") -> QgsLineSymbol:
    """The pattern is "solid", "dash" or "dot"."""
    return QgsLineSymbol.createSimple(
        {"line_color": colour, "line_width": str(width), "line_style": pattern, "capstyle": "flat"}
    )


def fill(colour: str, opacity: float = 0.2, width: float = 0.3) -> QgsFillSymbol:
    """A see-through fill with a solid outline of the same colour."""
    symbol = QgsFillSymbol.createSimple({"outline_color": colour, "outline_width": str(width)})
    inside = QColor(colour)
    inside.setAlphaF(opacity)
    symbol.symbolLayer(0).setFillColor(inside)
    return symbol


def outline(colour: str, width: float = 0.3) -> QgsFillSymbol:
    """Without a fill, which would bury what is below once the map is zoomed in."""
    return QgsFillSymbol.createSimple(
        {"style": "no", "outline_color": colour, "outline_width": str(width)}
    )


def glowing(symbol: QgsLineSymbol) -> QgsLineSymbol:
    """On a pale band with round ends, which shows however short the line is."""
    # Not transparent: the bands of a sight's many rounds would add up to a solid bar.
    pale = QColor.fromRgbF(*(0.6 + 0.4 * part for part in symbol.color().getRgbF()[:3]))
    band = QgsSimpleLineSymbolLayer(pale, 3.6)
    band.setPenCapStyle(Qt.PenCapStyle.RoundCap)
    symbol.insertSymbolLayer(0, band)
    return symbol


def ring(colour: str, size: float, shape: str = "circle") -> QgsMarkerSymbol:
    """To go around another marker."""
    look = {"color": "0,0,0,0", "outline_color": colour, "outline_width": "0.6"}
    return QgsMarkerSymbol.createSimple({**look, "name": shape, "size": str(size)})


def fading(symbol: QgsSymbol, near: float, least: float) -> QgsSymbol:
    """Beyond the map scale `near`, it shrinks with the map, down to the share `least`."""
    share = f"max({least}, min(1, {near:.6g} / @map_scale))"
    for part in symbol.symbolLayers():
        if isinstance(symbol, QgsMarkerSymbol):
            key, full = QgsSymbolLayer.Property.PropertySize, part.size()
        else:
            key, full = QgsSymbolLayer.Property.PropertyStrokeWidth, part.width()
        part.setDataDefinedProperty(key, QgsProperty.fromExpression(f"{full} * {share}"))
    return symbol


def arrow(colour: str, width: float = 0.5, ringed: bool = False) -> QgsLineSymbol:
    """A line with a head whose tip is its last vertex."""
    head = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex", "rotate": "1"})
    tip = {"name": "filled_arrowhead", "color": colour, "outline_style": "no"}
    head.setSubSymbol(QgsMarkerSymbol.createSimple({**tip, "size": str(2.4 + 3 * width)}))
    symbol = line(colour, width)
    symbol.appendSymbolLayer(head)
    if ringed:
        origin = QgsMarkerLineSymbolLayer.create({"placement": "firstvertex"})
        origin.setSubSymbol(ring(colour, 5.4))
        symbol.appendSymbolLayer(origin)
    return symbol
