"""The layers that the plan's maps show."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsPalLayerSettings, QgsProperty, QgsVectorLayer

from ...core.deliverables.drawing import Drawing, Ellipses
from ...core.deliverables.sheets import Sheets
from ..layers.arrows import enlarged
from ..layers.layer_data import Column, LayerData, points, polygons, segments
from ..styles import symbols
from ..styles.legend import MARKS
from ..styles.palette import BLUE, GREEN, GREY, ORANGE, PURPLE, VERMILION
from ..styles.renderers import Rule, apply_rules, label, single
from ..translation import say, tr
from .items import font, text_size

DETAILS = "details"
FEW_POINTS = 200
"""Up to this many, the type is larger and the heights are written too."""


def shows_heights(drawing: Drawing) -> bool:
    return any(drawing.heights) and (drawing.only_heights or len(drawing.ids) <= FEW_POINTS)


def name_room(drawing: Drawing) -> float:
    """Millimetres between neighbours from which their labels find a place."""
    texts = sorted(_labels(drawing), key=lambda text: max(map(len, text.split("\n"))))
    width, height = text_size(texts[len(texts) * 9 // 10], _type_size(drawing))
    return float(np.sqrt((width + 3) * (height + 2)))


def plan_layers(drawing: Drawing, sheets: Sheets) -> dict[str, LayerData]:
    """From the top down, without the empty ones."""
    layers = {
        "points": _points(drawing, sheets),
        DETAILS: _details(drawing, sheets),
        "ellipses": _ellipses(drawing, drawing.ellipses, say(drawing.ellipse_name), BLUE),
        "relative": _ellipses(drawing, drawing.relative, tr("Relative ellipses"), GREEN),
        "lines": _lines(drawing),
    }
    return {name: layer for name, layer in layers.items() if len(layer)}


def _type_size(drawing: Drawing) -> float:
    return 7.5 if len(drawing.ids) <= FEW_POINTS else 6.0


def _labels(drawing: Drawing) -> list[str]:
    if not shows_heights(drawing):
        return drawing.ids
    return [f"{name}\n{height}".strip() for name, height in zip(drawing.ids, drawing.heights)]


def _points(drawing: Drawing, sheets: Sheets) -> LayerData:
    shrink = 1.0 if len(drawing.ids) <= FEW_POINTS else 0.65

    def style(layer: QgsVectorLayer) -> None:
        rules = [
            Rule(
                f"\"role\" = '{mark.role}'",
                tr(mark.label),
                symbols.marker(mark.colour, mark.shape, mark.size * shrink),
            )
            for mark in MARKS
            if mark.role in drawing.roles
        ]
        apply_rules(layer, rules)
        settings = _label(layer, _type_size(drawing))
        settings.dist = 0.5
        legible = f'NOT "in_detail" OR @map_scale < {0.9 * sheets.windows[0].scale}'
        settings.dataDefinedProperties().setProperty(
            QgsPalLayerSettings.Property.Show, QgsProperty.fromExpression(legible)
        )
        layer.labeling().setSettings(settings)

    columns = [
        Column("id", tr("Id"), drawing.ids),
        Column("role", tr("Role"), drawing.roles),
        Column("label", tr("Label"), _labels(drawing)),
        Column("in_detail", tr("Enlarged on another sheet"), sheets.in_detail),
    ]
    return LayerData(tr("Points"), columns, points(drawing.positions), drawing.crs, style)


def _label(layer: QgsVectorLayer, size: float, colour: str = "#000000") -> QgsPalLayerSettings:
    label(layer, "label", size=size, colour=colour)
    settings = layer.labeling().settings()
    text = settings.format()
    text.setFont(font(size))
    text.buffer().setSize(0.5)
    settings.setFormat(text)
    settings.thinningSettings().setLimitNumberLabelsEnabled(False)
    return settings


def _lines(drawing: Drawing) -> LayerData:
    def style(layer: QgsVectorLayer) -> None:
        looks = {
            "ok": (tr("Observed line"), symbols.line(GREY, 0.15)),
            "removed": (tr("Removed"), symbols.line(PURPLE, 0.3, "dash")),
            "outlier": (tr("Outlier"), symbols.line(VERMILION, 0.6)),
        }
        used = [status for status in looks if status in drawing.statuses]
        apply_rules(layer, [Rule(f"\"status\" = '{one}'", *looks[one]) for one in used])

    geometry = segments(*(drawing.positions[ends] for ends in drawing.lines.T))
    columns = [Column("status", tr("Status"), drawing.statuses)]
    return LayerData(tr("Lines"), columns, geometry, drawing.crs, style)


def _ellipses(drawing: Drawing, ellipses: Ellipses, name: str, colour: str) -> LayerData:
    def style(layer: QgsVectorLayer) -> None:
        single(layer, enlarged(name, drawing.factor), symbols.outline(colour, 0.2))

    columns = [Column("ell_a", tr("Ellipse a (m)"), ellipses.sizes, 4)]
    return LayerData(name, columns, polygons(ellipses.rings(drawing.factor)), drawing.crs, style)


def _details(drawing: Drawing, sheets: Sheets) -> LayerData:
    def style(layer: QgsVectorLayer) -> None:
        single(layer, tr("Enlarged on another sheet"), symbols.outline(ORANGE, 0.4))
        settings = _label(layer, 9, VERMILION)
        settings.geometryGeneratorEnabled = True
        settings.geometryGenerator = "make_point(x_min($geometry), y_max($geometry))"
        settings.offsetType = QgsPalLayerSettings.OffsetType.FromPoint
        settings.priority = 10
        settings.obstacleSettings().setIsObstacle(False)
        layer.labeling().setSettings(settings)

    corners = np.array([one.corners for one in sheets.windows[1:]]).reshape(-1, 2, 2)
    rings = np.stack([corners[:, [0, 1, 1, 0], 0], corners[:, [0, 0, 1, 1], 1]], axis=2)
    names = [tr("Sheet {number}", number=number + 2) for number in range(len(rings))]
    columns = [Column("label", tr("Label"), names)]
    return LayerData(tr("Sheets"), columns, polygons(rings), drawing.crs, style)
