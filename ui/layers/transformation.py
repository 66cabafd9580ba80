"""The layers of a fitted transformation, and of converted or transformed points."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsExpression, QgsVectorLayer, QgsWkbTypes

from ...core.arrays import Floats
from ...core.messages import translatable
from ..styles import palette, symbols
from ..styles.renderers import Category, Rule, apply_rules, categorise, label, single
from ..translation import tr
from .arrows import arrow_layer
from .layer_data import Column, LayerData, points

if TYPE_CHECKING:
    from ...core.transformation.coordinate_forms import Converted
    from ...core.transformation.fitting import Fit

# Each status of a common point: its name, colour and marker.
STATUSES = {
    "ok": (translatable("Agrees"), palette.BLUE, "triangle"),
    "unchecked": (translatable("Not testable"), palette.GREY, "triangle"),
    "unused": (translatable("Check point"), palette.GREEN, "circle"),
    "removed": (translatable("Removed"), palette.PURPLE, "cross"),
    "outlier": (translatable("Outlier"), palette.VERMILION, "diamond"),
}


def common_point_layer(fit: Fit) -> LayerData:
    positions, crs = fit.points.map_positions()

    def style(layer: QgsVectorLayer) -> None:
        categories = [
            Category(status, tr(name), symbols.marker(colour, shape, 3.2))
            for status, (name, colour, shape) in STATUSES.items()
        ]
        categorise(layer, "status", categories)
        label(layer, "id")

    columns = [*_residual_columns(fit), *_plane_columns(positions)]
    return LayerData(tr("Common points"), columns, points(positions), crs, style)


def residual_layer(fit: Fit, factor: float | None) -> LayerData:
    positions, crs = fit.points.map_positions()
    return arrow_layer(
        tr("Transformation residuals"),
        positions,
        fit.residuals,
        _residual_columns(fit),
        crs,
        factor=factor,
        field="status",
        classes=[(status, tr(name), colour) for status, (name, colour, _) in STATUSES.items()],
    )


def converted_layer(
    title: str, result: Converted, h_ortho: Floats, kept: Sequence[Column], id_field: str | None
) -> LayerData:
    """The input's other fields, and then the coordinates in every form."""
    columns = _plane_columns(result.mapped) if result.is_plane else []
    if result.geographic is not None and result.geocentric is not None:
        x, y, z = result.geocentric.T
        columns += [
            Column("lat", tr("Latitude (°)"), np.degrees(result.geographic[:, 1]), 9),
            Column("lon", tr("Longitude (°)"), np.degrees(result.geographic[:, 0]), 9),
            Column("h_ell", tr("Ellipsoidal height (m)"), result.geographic[:, 2], 4),
            Column("x", tr("Geocentric X (m)"), x, 4),
            Column("y", tr("Geocentric Y (m)"), y, 4),
            Column("z", tr("Geocentric Z (m)"), z, 4),
        ]
    if np.isfinite(h_ortho).any():
        columns.append(Column("h_ortho", tr("Orthometric height (m)"), h_ortho, 4))
    if np.isfinite(result.other_heights).any():
        columns.append(Column("height", tr("Other height (m)"), result.other_heights, 4))
    if result.outside is not None:
        columns.append(outside_column(result.outside))

    def style(layer: QgsVectorLayer) -> None:
        if result.outside is None:
            single(layer, title, symbols.marker(palette.BLUE))
        else:
            mark_outside(layer)
        if id_field:
            label(layer, QgsExpression.quotedColumnRef(id_field), is_expression=True)

    mapped = result.mapped if np.isfinite(result.mapped[:, 2]).any() else result.mapped[:, :2]
    return LayerData(title, beside(kept, columns), points(mapped), result.crs, style)


def outside_column(distances: Floats) -> Column:
    return Column("outside", tr("Distance outside the common points (m)"), distances, 0)


def beside(kept: Sequence[Column], ours: Sequence[Column]) -> list[Column]:
    """The user's columns and ours. One of theirs whose name is taken gets a number.

    A Shapefile cuts names to 10 letters, which must not give one of theirs the name of ours.
    """
    reserved = {column.name.lower() for column in ours}
    taken, columns = set(reserved), []
    for column in kept:
        name, number = column.name, 1
        stem = name[:8] if name[:10].lower() in reserved else name
        while name.lower() in taken or name[:10].lower() in reserved:
            name, number = f"{stem}_{number}", number + 1
        taken.add(name.lower())
        columns.append(Column(name, column.alias, column.values, column.decimals, column.kind))
    return [*columns, *ours]


def mark_outside(layer: QgsVectorLayer) -> None:
    """For points, lines or polygons with the field of `outside_column`."""
    shapes = QgsWkbTypes.GeometryType
    if layer.geometryType() == shapes.PointGeometry:
        within, outside = symbols.marker(palette.BLUE), symbols.marker(palette.ORANGE, "diamond", 3)
    elif layer.geometryType() == shapes.LineGeometry:
        within, outside = symbols.line(palette.BLUE), symbols.line(palette.ORANGE, 0.5, "dash")
    else:
        within, outside = symbols.fill(palette.BLUE), symbols.fill(palette.ORANGE, 0.4)
    rules = [
        Rule('"outside" = 0', tr("Within the common points"), within),
        Rule('"outside" > 0', tr("Outside the common points"), outside),
    ]
    apply_rules(layer, rules)


def _plane_columns(positions: Floats) -> list[Column]:
    return [
        Column("east", tr("Easting"), positions[:, 0], 4),
        Column("north", tr("Northing"), positions[:, 1], 4),
    ]


def _residual_columns(fit: Fit) -> list[Column]:
    aliases = tr("Residual east (m)"), tr("Residual north (m)"), tr("Residual up (m)")
    return [
        Column("id", tr("Point"), fit.points.ids),
        Column("status", tr("Status"), fit.status),
        *(
            Column(name, alias, values, 4)
            for name, alias, values in zip(("v_e", "v_n", "v_u"), aliases, fit.residuals.T)
        ),
        Column("v", tr("Length of the residual (m)"), fit.lengths, 4),
        Column("t", tr("Test value"), fit.statistics, 2),
        Column("t_crit", tr("Critical value"), fit.critical, 2),
    ]
