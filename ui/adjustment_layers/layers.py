"""Points, ellipses and observations as styled layers."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsVectorLayer

from ...core.adjustment.tables import Columns, precision_columns, relative_columns, take
from ...core.arrays import Ints
from ...core.quality.precision import Precision
from ..layer_data import LayerData, points, polygons, segments
from ..palette import BLUE, GREEN, VERMILION
from ..styles import symbols
from ..styles.arrows import enlarged
from ..styles.renderers import Rule, apply_rules, label, single
from ..translation import tr
from .fields import described
from .legend import MARKS, NEAR_THE_LIMIT, STROKES, Stroke
from .view import View

CROWDED = 500
"""Stations. Beyond this the symbols are drawn smaller."""


def points_layer(view: View) -> LayerData:
    rows, sheet = view.adjustment.network.observed, view.placement.layers
    columns = take(view.points, rows)
    roles, shrink = set(columns["role"]), _shrink(view)
    exceeds = "exceeds" in columns and columns["exceeds"].any()

    def style(layer: QgsVectorLayer) -> None:
        rules = [
            Rule(
                f"\"role\" = '{mark.role}'",
                tr(mark.label),
                symbols.marker(mark.colour, mark.shape, mark.size * shrink),
            )
            for mark in MARKS
            if mark.role in roles
        ]
        if exceeds:
            cross = symbols.marker(VERMILION, "cross", 3.6)
            rules.append(Rule('"exceeds" = 1', tr("Sigma larger than allowed"), cross))
        apply_rules(layer, rules)
        label(layer, "id", size=9 if shrink == 1 else 7)

    geometry = points(sheet.positions[rows])
    return LayerData(tr("Adjusted points"), described(columns), geometry, sheet.crs, style)


def ellipses_layer(view: View) -> LayerData:
    """A point that is held has no ellipse."""
    adjustment, stations = view.adjustment, np.arange(len(view.adjustment.ids))
    columns = {"id": np.array(adjustment.ids, dtype=object)}
    columns |= precision_columns(adjustment.precision, adjustment.confidence)
    title = tr("Sigmas of the heights") if view.only_heights else tr("Error ellipses")
    return _ellipses(view, title, BLUE, columns, adjustment.precision, stations, stations)


def relative_ellipses_layer(view: View) -> LayerData:
    relative, columns = view.adjustment.relative, relative_columns(view.adjustment)
    title = tr("Sigmas of the differences") if view.only_heights else tr("Relative ellipses")
    return _ellipses(view, title, GREEN, columns, relative, relative.first, relative.second)


def _ellipses(
    view: View,
    title: str,
    colour: str,
    columns: Columns,
    precision: Precision,
    first: Ints,
    second: Ints,
) -> LayerData:
    rows, sheet = np.flatnonzero(view.drawn(precision).major > 0), view.placement.layers
    columns = take(columns, rows) | {"scale": np.full(len(rows), float(view.scale))}
    legend = enlarged(view.ellipse_name, view.scale)

    def style(layer: QgsVectorLayer) -> None:
        single(layer, legend, symbols.fill(colour))

    geometry = polygons(view.rings(sheet, precision, first, second, rows))
    return LayerData(title, described(columns), geometry, sheet.crs, style)


def observations_layer(view: View, title: str) -> LayerData:
    sheet, shrink = view.placement.layers, _shrink(view)

    def style(layer: QgsVectorLayer) -> None:
        rules = [
            Rule(
                _filter(one),
                tr(one.label),
                symbols.line(one.colour, one.width * shrink, one.pattern),
            )
            for one in STROKES
        ]
        apply_rules(layer, rules)

    geometry = segments(sheet.positions[view.ends[:, 0]], sheet.positions[view.ends[:, 1]])
    return LayerData(title, described(view.observations), geometry, sheet.crs, style)


def _filter(stroke: Stroke) -> str:
    status = f"\"status\" = '{stroke.status}'"
    if stroke.near is None:
        return status
    share = 'coalesce("t" / "t_crit", 0)'
    return f"{status} AND {share} {'>=' if stroke.near else '<'} {NEAR_THE_LIMIT}"


def _shrink(view: View) -> float:
    return 0.6 if len(view.adjustment.ids) > CROWDED else 1.0
