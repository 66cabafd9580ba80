"""An analysed or optimised network as styled layers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsVectorLayer

from ...core.adjustment.reporting.columns import Columns, take
from ...core.arrays import Bools, Floats, Ints
from ...core.design.analysis import Analysis
from ...core.design.columns import (
    POINT_FIELDS,
    component_columns,
    graded_columns,
    plan_columns,
    realised_columns,
)
from ...core.design.optimisation import Fate, Optimisation
from ...core.design.spectrum import Component
from ...core.enlargement import round_down
from ...core.messages import translatable
from ..styles import symbols
from ..styles.legend import Stroke
from ..styles.renderers import Category, Rule, apply_rules, categorise
from ..translation import tr
from ..words.design import COMPONENT_COLOURS, FATES, GRADES
from .adjustment import layers
from .adjustment.fields import described
from .adjustment.view import View
from .arrows import enlarged
from .deformation import fields as movement_fields
from .layer_data import Column, LayerData, segments

CROWDED = 500
"""Points or arrows, beyond which a map is drawn more lightly."""
SHORTEST_ARROW = 0.2
"""Of a component's longest. Shorter ones would be only a head, and are not drawn."""

_FIELDS: dict[str, tuple[str, int | None]] = {
    "grade": (translatable("Grade"), None),
    "mdb_ratio": (translatable("Minimal detectable bias over sigma"), 1),
    "max_shift": (translatable("Largest shift by an undetected blunder (m)"), 4),
    "shift_at": (translatable("Point that it shifts most"), None),
    "real_p": (translatable("Realised position error (m)"), 4),
    "real_h": (translatable("Realised sigma of the height (m)"), 4),
    "real_a": (translatable("Realised standard ellipse, major semi-axis (m)"), 4),
    "real_b": (translatable("Realised standard ellipse, minor semi-axis (m)"), 4),
    "real_ca": (translatable("Realised confidence ellipse, major semi-axis (m)"), 4),
    "real_cb": (translatable("Realised confidence ellipse, minor semi-axis (m)"), 4),
    "real_ppm": (translatable("Realised major semi-axis over length (ppm)"), 2),
    "component": (translatable("Principal component"), None),
    "part": (translatable("Of all coordinates, or of the position"), None),
    "share": (translatable("Share of the trace (%)"), 1),
    "lambda": (translatable("Eigenvalue (m²)"), 8),
    "b_e": (translatable("Component east (m)"), 4),
    "b_n": (translatable("Component north (m)"), 4),
    "b_h": (translatable("Component up (m)"), 4),
    "b_length": (translatable("Length of the component here (m)"), 4),
    "use": (translatable("In the plan"), None),
    "keep": (translatable("Must stay"), None),
    "set": (translatable("Set of directions"), None),
    "hi": (translatable("Instrument height (m)"), 3),
    "ht": (translatable("Target height (m)"), 3),
    "length_km": (translatable("Length (km)"), 3),
}


def points_layer(view: View, analysis: Analysis, detectable: Columns | None = None) -> LayerData:
    layer = layers.points_layer(view)
    columns = [column for column in layer.columns if column.name in POINT_FIELDS]
    columns += movement_fields.described(take(detectable or {}, view.adjustment.network.observed))
    layer = replace(layer, title=tr("Precision of the points"), columns=columns)
    return with_realised(layer, analysis)


def with_realised(layer: LayerData, analysis: Analysis) -> LayerData:
    """For a layer of points or ellipses."""
    predicted = {column.name: np.asarray(column.values) for column in layer.columns}
    realised = _described(realised_columns(analysis, predicted))
    return replace(layer, columns=[*layer.columns, *realised])


def graded_layer(view: View, analysis: Analysis) -> LayerData:
    title = tr("Reliability of the observations")
    return _lines(view, title, graded_columns(analysis), view.ends, "grade", GRADES)


def plan_layer(view: View, result: Optimisation) -> LayerData:
    rows = result.fates != Fate.PASSED_OVER
    columns = take(plan_columns(result), rows)
    return _lines(view, tr("Optimised plan"), columns, view.ends[rows], "status", FATES)


def components_layer(view: View, analysis: Analysis) -> LayerData:
    columns, stations = component_columns(analysis)
    sheet, components = view.placement.layers, analysis.spectrum.components
    scales = [component_scale(view, one, components) for one in components]
    vectors, columns["scale"] = np.zeros((len(stations), 2)), np.zeros(len(stations))
    for one, scale in zip(components, scales):
        rows = (columns["component"] == one.number) & (columns["part"] == one.part)
        vectors[rows] = scale * drawn_shifts(one, sheet.jacobians)[stations[rows]]
        columns["scale"][rows] = scale

    def style(layer: QgsVectorLayer) -> None:
        rules = [
            Rule(
                f'"component" = {one.number} AND "b_length" > {SHORTEST_ARROW * one.longest:.12f} '
                f"AND \"part\" = '{one.part}'",
                enlarged(component_name(one), scale),
                symbols.arrow(component_colour(one, components), _width(one)),
            )
            for one, scale in zip(components, scales)
        ]
        apply_rules(layer, rules)
        for rule, active in zip(layer.renderer().rootRule().children(), _shown(components)):
            rule.setActive(active)

    origins = sheet.positions[stations]
    geometry = segments(origins, origins + vectors)
    return LayerData(tr("Principal components"), _described(columns), geometry, sheet.crs, style)


def component_name(component: Component) -> str:
    values = {"number": component.number, "share": 100 * component.share}
    if component.of_positions:
        return tr("Component {number} of the positions: {share:.1f} % of their trace", **values)
    if component.vertical:
        return tr("Component {number}, in height, drawn up or down: {share:.1f} %", **values)
    return tr("Component {number}: {share:.1f} % of the trace", **values)


def component_colour(component: Component, components: Sequence[Component]) -> str:
    order = np.argsort(np.logical_not(_shown(components)), kind="stable")
    index = next(place for place, index in enumerate(order) if components[index] is component)
    return COMPONENT_COLOURS[index % len(COMPONENT_COLOURS)]


def component_scale(view: View, component: Component, components: Sequence[Component]) -> float:
    """The components share one scale, but for those that would be too short to see."""
    positions = view.placement.plane.positions[view.adjustment.network.observed]
    positions = positions[np.isfinite(positions[:, 0])]
    if not len(positions):
        return 1.0
    share = np.clip(with_arrows(components[0]).sum() ** -0.5, 0.06, 0.2)
    room = float(np.ptp(positions, axis=0).max() * share)
    longest = min(max(one.longest for one in components), 3 * component.longest)
    return round_down(max(room / longest, 1.0))


def with_arrows(component: Component) -> Bools:
    return np.linalg.norm(component.shifts, axis=1) > SHORTEST_ARROW * component.longest


def drawn_shifts(component: Component, jacobians: Floats) -> Floats:
    """(stations, 2) in map units. One that is mostly in height points north for up."""
    shifts = component.shifts[:, 2:] * (0, 1) if component.vertical else component.shifts[:, :2]
    return np.einsum("nij,nj->ni", jacobians, shifts)


def _width(component: Component) -> float:
    crowded = with_arrows(component).sum() > CROWDED
    return (0.7 if component.number == 1 else 0.4) * (0.3 if crowded else 1.0)


def _shown(components: Sequence[Component]) -> list[bool]:
    """Arrows in height would hide each other, so all but the first start switched off."""
    vertical = [one for one in components if one.vertical]
    level = [one for one in components if not one.vertical]
    level = [one for one in level if one.of_positions == level[-1].of_positions]
    return [any(one is other for other in vertical[:1] + level[:3]) for one in components]


def _lines(
    view: View, title: str, columns: Columns, ends: Ints, field: str, strokes: Sequence[Stroke]
) -> LayerData:
    sheet = view.placement.layers
    shrink = 0.5 if len(view.adjustment.ids) > CROWDED else 1.0

    def style(layer: QgsVectorLayer) -> None:
        categories = [
            Category(
                one.status, tr(one.label), symbols.line(one.colour, one.width * shrink, one.pattern)
            )
            for one in strokes
        ]
        if strokes is FATES and "type" in columns and not view.only_heights:
            # One sight carries several observations, whose fates may differ.
            for category, offset in zip(categories, (-0.7, 0.0, 0.7)):
                category.symbol.symbolLayer(0).setOffset(offset * shrink)
        categorise(layer, field, categories)

    geometry = segments(sheet.positions[ends[:, 0]], sheet.positions[ends[:, 1]])
    return LayerData(title, _described(columns), geometry, sheet.crs, style)


def _described(columns: Columns) -> list[Column]:
    result = []
    for name, values in columns.items():
        if name in _FIELDS:
            result.append(Column(name, tr(_FIELDS[name][0]), values, _FIELDS[name][1]))
        elif name in ("cxx", "cxy", "cxz", "cyy", "cyz", "czz"):
            result.append(Column(name, tr("Covariance {axes} (m²)", axes=name[1:]), values, 10))
        else:
            result += described({name: values})
    return result
