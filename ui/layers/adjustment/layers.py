"""Points, ellipses and observations as styled layers."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsMarkerSymbol, QgsVectorLayer

from ....core.adjustment.reporting.columns import Columns, precision_columns, relative_columns, take
from ....core.arrays import Bools, Floats, Ints
from ....core.quality.precision import Precision
from ...styles import symbols
from ...styles.legend import MARKS, NEAR_THE_LIMIT, STROKES, Mark, Stroke
from ...styles.palette import BLUE, GREEN, INK, VERMILION
from ...styles.renderers import Rule, apply_rules, label, single
from ...translation import tr
from ..arrows import enlarged
from ..layer_data import LayerData, points, polygons, segments
from .fields import described
from .view import View

CROWDED = 500
"""Stations. Beyond this the symbols are drawn smaller."""
MOST_ALWAYS_LABELLED = 100
LABEL_SPACING = 0.025
"""Metres on the map between neighbours, from which a crowd of stations gets its labels."""


def points_layer(view: View) -> LayerData:
    rows, sheet = view.adjustment.network.observed, view.placement.layers
    columns = take(view.points, rows)
    # The points are handed on alone, so each row says what it is worth.
    standing = {
        "grade": view.verdict.grade.name.lower(),
        "model_test": view.adjustment.global_test.outcome.value,
    }
    columns |= {name: np.full(len(columns["id"]), value) for name, value in standing.items()}
    columns["defect"] = _defects(view)[rows]
    roles, shrink = set(columns["role"]), _shrink(view)
    exceeds = "exceeds" in columns and columns["exceeds"].any()
    plane = view.placement.plane.positions[rows]
    label_scale = _label_scale(plane, columns["role"] != "new")

    def style(layer: QgsVectorLayer) -> None:
        rules = [
            Rule(
                f"\"role\" = '{mark.role}'",
                tr(mark.label),
                _marker(mark, shrink),
            )
            for mark in MARKS
            if mark.role in roles
        ]
        if exceeds:
            cross = symbols.marker(VERMILION, "cross", 3.6)
            rules.append(Rule('"exceeds" = 1', tr("Sigma larger than allowed"), cross))
        apply_rules(layer, rules)
        label(layer, "id", size=9 if shrink == 1 else 8, up_to_scale=label_scale)

    geometry = points(sheet.positions[rows])
    return LayerData(tr("Adjusted points"), described(columns), geometry, sheet.crs, style)


def _defects(view: View) -> Ints:
    """The datum defect of the part of the network that each station is in."""
    defects = np.zeros(len(view.adjustment.network.used), dtype=int)
    for island in view.adjustment.solution.datum.islands:
        defects[island.nodes] = island.motions.shape[2]
    return defects[: len(view.adjustment.ids)]


def _marker(mark: Mark, shrink: float) -> QgsMarkerSymbol:
    if shrink < 1 and mark.role == "new":
        return symbols.marker(INK, mark.shape, 0.4)
    return symbols.marker(mark.colour, mark.shape, mark.size * shrink)


def _label_scale(positions: Floats, control: Bools) -> str:
    """In a crowd, names appear as the map is zoomed in, those of the control first."""
    placed = positions[np.isfinite(positions[:, 0])]
    if len(placed) <= MOST_ALWAYS_LABELLED:
        return ""
    extent = float(np.ptp(placed, axis=0).max())
    of_control, of_all = (
        extent / math.sqrt(max(count, 1)) / LABEL_SPACING for count in (control.sum(), len(placed))
    )
    return f"if(\"role\" = 'new', {of_all:.0f}, {of_control:.0f})"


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
        single(layer, legend, symbols.fill(colour, width=0.3 if _shrink(view) == 1 else 0.1))

    geometry = polygons(view.rings(sheet, precision, first, second, rows))
    return LayerData(title, described(columns), geometry, sheet.crs, style)


def observations_layer(view: View, title: str) -> LayerData:
    sheet, shrink = view.placement.layers, _shrink(view)

    def style(layer: QgsVectorLayer) -> None:
        rules = [
            Rule(
                _filter(one),
                tr(one.label),
                symbols.line(one.colour, _width(one, shrink), one.pattern),
            )
            for one in STROKES
        ]
        apply_rules(layer, rules)

    geometry = segments(sheet.positions[view.ends[:, 0]], sheet.positions[view.ends[:, 1]])
    return LayerData(title, described(view.observations), geometry, sheet.crs, style)


def _width(stroke: Stroke, shrink: float) -> float:
    """What is wrong must stand out of a crowd."""
    return stroke.width * (1.0 if stroke.status in ("outlier", "removed") else shrink)


def _filter(stroke: Stroke) -> str:
    status = f"\"status\" = '{stroke.status}'"
    if stroke.near is None:
        return status
    share = 'coalesce("t" / "t_crit", 0)'
    return f"{status} AND {share} {'>=' if stroke.near else '<'} {NEAR_THE_LIMIT}"


def _shrink(view: View) -> float:
    return 0.6 if len(view.adjustment.ids) > CROWDED else 1.0
