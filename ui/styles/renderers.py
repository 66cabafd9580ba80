"""Gives a layer its symbols, legend and labels. Legend texts arrive translated."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from .palette import INK, WHITE

MOST_LABELS_DRAWN = 600


@dataclass(frozen=True)
class Category:
    value: str | int
    label: str
    symbol: QgsSymbol


@dataclass(frozen=True)
class Rule:
    expression: str
    """A QGIS filter, or "ELSE". It must hold no text of the user's."""
    label: str
    symbol: QgsSymbol
    up_to_scale: float = 0
    """The scale number beyond which it draws nothing; 0 for none."""


def categorise(layer: QgsVectorLayer, field: str, categories: Sequence[Category]) -> None:
    """One symbol for each value of a field. Later categories are drawn over earlier ones."""
    _stack([category.symbol for category in categories])
    renderer = QgsCategorizedSymbolRenderer(
        field, [QgsRendererCategory(one.value, one.symbol, one.label) for one in categories]
    )
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)


def apply_rules(layer: QgsVectorLayer, rules: Sequence[Rule]) -> None:
    """Every rule that matches a feature draws it. Later rules are drawn over earlier ones."""
    _stack([rule.symbol for rule in rules])
    root = QgsRuleBasedRenderer.Rule(None)
    for rule in rules:
        made = QgsRuleBasedRenderer.Rule(rule.symbol, 0, 0, rule.expression, rule.label)
        made.setMinimumScale(round(rule.up_to_scale))  # a stored style reads only a whole number
        root.appendChild(made)
    layer.setRenderer(QgsRuleBasedRenderer(root))


def single(layer: QgsVectorLayer, label: str, symbol: QgsSymbol) -> None:
    """One symbol, with a line of its own in the legend."""
    apply_rules(layer, [Rule("", label, symbol)])


def label(
    layer: QgsVectorLayer,
    field: str,
    *,
    size: float = 9,
    colour: str = INK,
    is_expression: bool = False,
    up_to_scale: str = "",
) -> None:
    """Labels with a white halo. The size is in points.

    `up_to_scale` is an expression for the scale number beyond which a label is hidden.
    """
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.8)
    halo.setColor(QColor(WHITE))
    text = QgsTextFormat()
    text.setSize(size)
    text.setColor(QColor(colour))
    text.setBuffer(halo)

    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = field, is_expression
    settings.setFormat(text)
    if up_to_scale:
        settings.scaleVisibility = True
        settings.dataDefinedProperties().setProperty(
            QgsPalLayerSettings.Property.MinimumScale, QgsProperty.fromExpression(up_to_scale)
        )
    if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        settings.placement = QgsPalLayerSettings.Placement.Line
    else:
        settings.placement = QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint
        settings.offsetType = QgsPalLayerSettings.OffsetType.FromSymbolBounds
        settings.dist = 0.9
    # Placing every label of a national network would stall the map.
    settings.thinningSettings().setLimitNumberLabelsEnabled(True)
    settings.thinningSettings().setMaximumNumberLabels(MOST_LABELS_DRAWN)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def _stack(symbols: Sequence[QgsSymbol]) -> None:
    """The band beneath a line goes beneath all lines, so that it hides none."""
    for level, symbol in enumerate(symbols, 1):
        parts = symbol.symbolLayers()
        for part in parts:
            part.setRenderingPass(level)
        if len(parts) > 1 and all(part.layerType() == "SimpleLine" for part in parts):
            parts[0].setRenderingPass(0)
