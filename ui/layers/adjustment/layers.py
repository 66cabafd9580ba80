"""Points, ellipses and observations as styled layers."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsSymbol, QgsVectorLayer

from ....core.adjustment.reporting.columns import Columns, precision_columns, relative_columns, take
from ....core.arrays import Ints
from ....core.enlargement import usual_room
from ....core.quality.precision import Precision
from ...styles import symbols
from ...styles.legend import FAULTS, MARKS, NEAR_THE_LIMIT, Mark, Stroke, strokes_for
from ...styles.palette import BLUE, GREEN, VERMILION
from ...styles.renderers import Rule, apply_rules, label
from ...translation import tr
from ..arrows import enlarged
from ..layer_data import LayerData, points, polygons, segments
from .fields import described
from .view import View

MOST_ALWAYS_LABELLED = 100
"""Beyond this many stations, only what is wrong keeps its size as the map is zoomed out."""
ELLIPSE_SPACING = 0.008
LABEL_SPACING = 0.02
"""Metres on the map between neighbours, from which a crowd gets its ellipses, and its labels."""
ANY_SCALE = 10**9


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
    columns["fault"] = view.faults[rows]
    flags = {"rough_h": view.rough_h, "local_h": view.local_h}
    columns |= {name: np.ones(len(columns["id"]), dtype=bool) for name in flags if flags[name]}
    roles, faults, near = set(columns["role"]), set(columns["fault"]), _roomy_scale(view)
    exceeds = "exceeds" in columns and columns["exceeds"].any()
    label_scale = _label_scale(view, near) if near else ""

    def style(layer: QgsVectorLayer) -> None:
        rules = [
            Rule(f"\"role\" = '{mark.role}'", tr(mark.label), _marker(mark, near))
            for mark in MARKS
            if mark.role in roles
        ]
        rules += [
            Rule(f"\"fault\" = '{fault}'", tr(text), symbols.ring(colour, 6.5, shape))
            for fault, (text, colour, shape) in FAULTS.items()
            if fault in faults
        ]
        if exceeds:
            cross = symbols.marker(VERMILION, "cross", 3.6)
            rules.append(Rule('"exceeds" = 1', tr("Sigma larger than allowed"), cross))
        apply_rules(layer, rules)
        label(layer, "id", size=8 if near else 9, up_to_scale=label_scale)

    geometry = points(sheet.positions[rows])
    return LayerData(tr("Adjusted points"), described(columns), geometry, sheet.crs, style)


def _defects(view: View) -> Ints:
    """The datum defect of the part of the network that each station is in."""
    defects = np.zeros(len(view.adjustment.network.used), dtype=int)
    for island in view.adjustment.solution.datum.islands:
        defects[island.nodes] = island.motions.shape[2]
    return defects[: len(view.adjustment.ids)]


def _marker(mark: Mark, near: float) -> QgsSymbol:
    symbol = symbols.marker(mark.colour, mark.shape, mark.size)
    return symbols.fading(symbol, near, 0.1 if mark.role == "new" else 0.4) if near else symbol


def _roomy_scale(view: View) -> float:
    """The scale number at which the stations of a crowd have room; 0 for no crowd."""
    positions = view.placement.plane.positions[view.adjustment.network.observed]
    room = usual_room(positions) if len(positions) > MOST_ALWAYS_LABELLED else np.inf
    return room / LABEL_SPACING if np.isfinite(room) else 0.0


def _label_scale(view: View, near: float) -> str:
    """Names appear as the map is zoomed in: those at fault first, and then the control's."""
    control = view.placement.plane.positions[view.points["role"] != "new"]
    of_control = np.clip(usual_room(control) / LABEL_SPACING, near, ANY_SCALE)
    by_role = f"if(\"role\" = 'new', {near:.6g}, {of_control:.6g})"
    return f'if("fault" IS NULL, {by_role}, {ANY_SCALE})'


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
    limit = _roomy_scale(view) * LABEL_SPACING / ELLIPSE_SPACING

    def style(layer: QgsVectorLayer) -> None:
        apply_rules(layer, [Rule("", legend, symbols.outline(colour, 0.25), limit)])

    geometry = polygons(view.rings(sheet, precision, first, second, rows))
    return LayerData(title, described(columns), geometry, sheet.crs, style)


def observations_layer(view: View, title: str, rows: slice = slice(None)) -> LayerData:
    sheet, near = view.placement.layers, _roomy_scale(view)
    strokes = strokes_for(set(view.observations.get("type", ())))

    def style(layer: QgsVectorLayer) -> None:
        rules = [Rule(_filter(one), tr(one.label), _line(one, near)) for one in strokes]
        apply_rules(layer, rules)

    geometry = segments(sheet.positions[view.ends[rows, 0]], sheet.positions[view.ends[rows, 1]])
    columns = {name: values[rows] for name, values in view.observations.items()}
    return LayerData(title, described(columns), geometry, sheet.crs, style)


def _line(stroke: Stroke, near: float) -> QgsSymbol:
    """What is wrong must stand out of a crowd."""
    symbol = symbols.line(stroke.colour, stroke.width, stroke.pattern)
    if stroke.is_wrong:
        return symbols.glowing(symbol)
    return symbols.fading(symbol, near, 0.4) if near else symbol


def _filter(stroke: Stroke) -> str:
    status = f"\"status\" = '{stroke.status}'"
    if stroke.types:
        status += ' AND "type" IN ({})'.format(", ".join(f"'{one}'" for one in stroke.types))
    if stroke.near is None:
        return status
    share = 'coalesce("t" / "t_crit", 0)'
    return f"{status} AND {share} {'>=' if stroke.near else '<'} {NEAR_THE_LIMIT}"
