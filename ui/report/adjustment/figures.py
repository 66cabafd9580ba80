"""The key figures, the plan and the histogram."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....core.quality.global_test import GlobalTest, Outcome
from ....core.quality.outliers import Status
from ...layers.adjustment.view import View
from ...styles.legend import NEAR_THE_LIMIT, strokes_for
from ...translation import tr
from .. import blocks, charts
from ..blocks import Figure, Level
from ..markup import Html, number
from ..plan import MOST_LABELLED, MOST_POLYGONS, Layer, plan
from .plan_layers import ellipse_layer, fault_layers, line_layer, point_layers

_LEVELS = {Outcome.PASSED: Level.GOOD, Outcome.TOO_LARGE: Level.BAD}


def outcome_level(test: GlobalTest) -> Level:
    return _LEVELS.get(test.outcome, Level.WARN)


def outcome_badge(test: GlobalTest) -> Html:
    words = {
        Outcome.PASSED: tr("passes"),
        Outcome.TOO_LARGE: tr("too large"),
        Outcome.TOO_SMALL: tr("too small"),
        Outcome.UNTESTED: tr("untested"),
    }
    return blocks.badge(words[test.outcome], outcome_level(test))


def sigma0_limits(test: GlobalTest) -> str:
    return f"{number(test.lower**0.5)} … {number(test.upper**0.5)}" if test.dof else ""


def key_figures(view: View) -> Html:
    adjustment, test = view.adjustment, view.adjustment.global_test
    solution, flagged = adjustment.solution, adjustment.count(Status.OUTLIER)
    limits = sigma0_limits(test) or tr("untested")
    figures = [
        Figure(tr("σ₀ a posteriori"), number(adjustment.sigma0), limits, outcome_level(test)),
        Figure(
            tr("Degrees of freedom"),
            adjustment.dof,
            f"n = {int(solution.equations.active.sum())}",
        ),
        Figure(
            tr("Outliers"),
            flagged,
            tr("{count} removed", count=adjustment.count(Status.REMOVED)),
            Level.BAD if flagged else Level.GOOD if adjustment.dof else None,
        ),
    ]
    for title, name in (
        (tr("Largest position error"), "sigma_p"),
        (tr("Largest height sigma"), "sigma_orth" if "sigma_orth" in view.points else "sigma_h"),
    ):
        values = view.points[name]
        if (values > 0).any():
            worst = int(np.nanargmax(values))
            where = tr("at point {station}", station=adjustment.ids[worst])
            figures.append(Figure(title, f"{number(1e3 * values[worst], 1)} mm", where))
    return blocks.key_figures(figures)


def network_plan(view: View, on_top: Sequence[Layer] = ()) -> Html:
    observations = view.observations
    near = observations["t"] >= NEAR_THE_LIMIT * observations["t_crit"]
    lines: list[Layer] = []
    wrong: list[Layer] = []
    for stroke in strokes_for(set(observations.get("type", ()))):
        rows = observations["status"] == stroke.status
        if stroke.types:
            rows &= np.isin(observations["type"], stroke.types)
        if stroke.near is not None:
            rows &= near == stroke.near
        (wrong if stroke.is_wrong else lines).append(line_layer(view, rows, stroke))

    ellipses, caption = ellipse_layer(view), None
    if len(ellipses.rings) > 50:
        ellipses = replace(ellipses, rings=ellipses.rings[:, ::2])
    if len(ellipses.rings) == MOST_POLYGONS:
        caption = tr("Only the {count} largest ellipses are drawn.", count=MOST_POLYGONS)
    points = point_layers(view)
    upper = [*points, *wrong] if len(view.adjustment.ids) > MOST_LABELLED else [*wrong, *points]
    return plan([ellipses, *lines, *upper, *fault_layers(view), *on_top], caption)


def residual_histogram(view: View) -> Html:
    kinds = view.adjustment.observations
    signed = np.concatenate([(one.statistics * -np.sign(one.blunders)).ravel() for one in kinds])
    critical = kinds[0].criterion.critical
    return charts.histogram(
        signed,
        tr("Standardised residual"),
        normal=(0.0, 1.0),
        critical=(-critical, critical),
        critical_label=tr("Critical value ±{value}", value=number(critical, 2)),
    )
