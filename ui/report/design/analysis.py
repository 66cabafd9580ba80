"""The page of an analysed network."""

from __future__ import annotations

import numpy as np

from ....core.deformation.prediction import Sensitivity
from ....core.design.analysis import Analysis
from ....core.design.columns import GRADE_WORDS
from ....core.design.grading import Grade
from ....core.design.spectrum import Component
from ....core.design.verdict import judge_analysis
from ...layers.adjustment.view import View
from ...layers.arrows import enlarged
from ...layers.design import (
    CROWDED,
    component_colour,
    component_name,
    component_scale,
    drawn_shifts,
    with_arrows,
)
from ...styles.palette import PALE
from ...translation import tr
from ...words.design import GRADES
from .. import blocks, charts
from ..adjustment.document import verdict_box
from ..adjustment.plan_layers import ellipse_caption, ellipse_layer, line_layers, point_layers
from ..adjustment.points import precision_table, relative_table
from ..blocks import Figure, Level, section
from ..deformation.sensitivity import sensitivity_table
from ..markup import Html, join, number
from ..page import page
from ..plan import Arrows, Lines, plan
from ..tables import TableColumn, table
from . import parts

MOST_OBSERVATIONS = 60


def analysis_report(view: View, analysis: Analysis, sensitivity: Sensitivity | None = None) -> str:
    network, grading = analysis.prediction.network, analysis.grading
    subtitle = tr(
        "{source}: {rows} observations between {stations} stations",
        source=network.records.source,
        rows=len(grading.grades) - grading.count(Grade.UNUSED),
        stations=int(network.observed.sum()),
    )
    lines = line_layers(view, GRADE_WORDS[grading.grades], GRADES)
    layers = [*lines, ellipse_layer(view), *point_layers(view)]
    return page(
        tr("Precision and reliability of a network"),
        subtitle,
        verdict_box(judge_analysis(analysis)),
        _key_figures(analysis),
        section(tr("Network"), plan(layers, ellipse_caption(view))),
        section(tr("Criteria of the whole network"), _criteria(analysis)),
        section(tr("Principal components"), _components(view, analysis)),
        section(
            tr("Reliability, the weakest first"),
            _redundancies(analysis),
            parts.reliability_table(analysis, MOST_OBSERVATIONS),
        ),
        section(tr("Predicted precision of the points"), precision_table(view)),
        section(tr("Predicted relative precision"), relative_table(view)),
        section(
            tr("Detectable movement"),
            sensitivity and sensitivity_table(sensitivity, analysis.prediction.ids),
        ),
        section(tr("Settings"), parts.settings(view, analysis)),
    )


def _key_figures(analysis: Analysis) -> Html:
    grading, realised = analysis.grading, analysis.realised
    figures = []
    for name in ("max_position", "max_height"):
        value = analysis.criteria(realised)[name]
        if not np.isnan(value):
            note = tr("realised") if realised else tr("predicted")
            figures.append(Figure(tr(parts.ROWS[name].label), parts.in_millimetres(value), note))
    weak, unchecked = grading.count(Grade.WEAK), grading.count(Grade.UNCHECKED)
    figures += [
        Figure(
            tr("Mean redundancy"),
            number(analysis.reliability()["mean_redundancy"], 2),
            f"f = {analysis.prediction.dof}",
        ),
        Figure(
            tr("Weakly checked"),
            weak,
            tr("{count} unchecked", count=unchecked),
            Level.BAD if unchecked else Level.WARN if weak else Level.GOOD,
        ),
    ]
    return blocks.key_figures(figures)


def _criteria(analysis: Analysis) -> Html:
    cases = {tr("Predicted"): analysis.criteria() | analysis.reliability()}
    if analysis.realised:
        title = tr("Realised, σ₀ = {sigma:.3f}", sigma=analysis.realised.sigma0)
        cases[title] = analysis.criteria(analysis.realised)
    legend = tr(
        "From the {rank} eigenvalues of the coordinates' covariance matrix that are not zero. The "
        "hyperellipsoid holds all the true coordinates at once with {percent:g} % confidence.",
        rank=analysis.spectrum.rank,
        percent=100 * (1 - analysis.prediction.settings.alpha),
    )
    return join(parts.criteria_table(cases), blocks.remark(legend))


def _components(view: View, analysis: Analysis) -> Html:
    components, ids = analysis.spectrum.components, analysis.prediction.ids
    at_weakest = np.array([one.shifts[one.weakest] for one in components])
    azimuths = np.degrees(np.arctan2(at_weakest[:, 0], at_weakest[:, 1])) % 180
    directions = [
        tr("in height") if one.vertical else f"{azimuth:.0f}°"
        for one, azimuth in zip(components, azimuths)
    ]
    names = [
        tr("{number}, positions alone", number=one.number) if one.of_positions else str(one.number)
        for one in components
    ]
    listed = table(
        [
            TableColumn(tr("Component"), names),
            TableColumn("λ", [one.variance for one in components], 2, "mm²", 1e6),
            TableColumn(tr("Share of the trace"), [one.share for one in components], 1, "%", 100),
            TableColumn(tr("Largest at"), [ids[one.weakest] for one in components]),
            TableColumn(tr("Length there"), [one.longest for one in components], 1, "mm", 1e3),
            TableColumn(tr("Azimuth there"), directions, 0),
        ]
    )
    firsts = [one for one in components if one.number == 1]
    return join(_arrows(view, analysis, firsts if firsts[0].vertical else firsts[:1]), listed)


def _arrows(view: View, analysis: Analysis, shown: list[Component]) -> Html:
    sheet, components = view.placement.plane, analysis.spectrum.components
    ends, arrows = view.ends[analysis.grading.grades != Grade.UNUSED], []
    for one in shown:
        moved, scale = with_arrows(one), component_scale(view, one, components)
        vectors = scale * drawn_shifts(one, sheet.jacobians)[moved]
        label, colour = enlarged(component_name(one), scale), component_colour(one, components)
        arrows.append(Arrows(label, sheet.positions[moved], vectors, colour))
    caption = tr(
        "The arrows show how the points are most likely to be wrong together; all may be reversed. "
        "Observations along the longest arrows help most. Where two components are equally "
        "large, the network is as weak in every direction between theirs."
    )
    lines = Lines("", sheet.positions[ends[:, 0]], sheet.positions[ends[:, 1]], PALE)
    points = point_layers(view) if len(view.adjustment.ids) <= CROWDED else []
    return plan([lines, *points, *arrows], caption)


def _redundancies(analysis: Analysis) -> Html:
    thresholds = analysis.questions.thresholds
    return charts.histogram(
        np.clip(analysis.grading.redundancy, 0, 1),
        tr("Redundancy"),
        critical=(thresholds.adequate.redundancy, thresholds.good.redundancy),
        critical_label=tr("Thresholds"),
    )
