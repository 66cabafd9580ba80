"""The page of an optimised plan."""

from __future__ import annotations

import numpy as np

from ....core.adjustment.reporting.columns import take
from ....core.design.columns import FATE_WORDS, plan_columns
from ....core.design.optimisation import Fate, Optimisation
from ....core.design.verdict import judge_optimisation
from ...layers.adjustment.view import View
from ...translation import tr
from ...words.design import FATES
from .. import blocks
from ..adjustment.document import verdict_box
from ..adjustment.plan_layers import ellipse_caption, ellipse_layer, line_layers, point_layers
from ..adjustment.points import precision_table
from ..blocks import Figure, Level, section
from ..markup import Html
from ..page import page
from ..plan import plan
from ..tables import TableColumn, table
from . import parts

MOST_CHANGES = 400
MOST_OBSERVATIONS = 15


def optimisation_report(view: View, result: Optimisation) -> str:
    after = result.after
    lines = line_layers(view, FATE_WORDS[result.fates], FATES)
    layers = [*lines, ellipse_layer(view), *point_layers(view)]
    subtitle = tr(
        "{source}: {rows} observations between {stations} stations",
        source=after.prediction.network.records.source,
        rows=result.count(Fate.KEPT, Fate.ADDED),
        stations=int(after.prediction.network.observed.sum()),
    )
    cases = {
        title: one.criteria() | one.reliability()
        for title, one in ((tr("Before"), result.before), (tr("After"), after))
        if one is not None
    }
    cases[tr("Target")] = result.targets.limits
    return page(
        tr("Optimised plan of a network"),
        subtitle,
        verdict_box(judge_optimisation(result)),
        _key_figures(result),
        section(tr("Plan"), plan(layers, ellipse_caption(view))),
        section(tr("Criteria before and after"), parts.criteria_table(cases, result.missed)),
        section(tr("Added observations"), _changes(result, Fate.ADDED)),
        section(tr("Dropped observations"), _changes(result, Fate.DROPPED)),
        section(
            tr("Reliability, the weakest first"), parts.reliability_table(after, MOST_OBSERVATIONS)
        ),
        section(tr("Predicted precision of the points"), precision_table(view)),
        section(tr("Settings"), parts.settings(view, after)),
    )


def _key_figures(result: Optimisation) -> Html:
    reached = result.after.criteria() | result.after.reliability()
    before = tr("{count} before", count=result.count(Fate.KEPT, Fate.DROPPED))
    figures = [Figure(tr("Observations"), result.count(Fate.KEPT, Fate.ADDED), before)]
    for name, limit in result.targets.limits.items():
        row = parts.ROWS[name]
        figures.append(
            Figure(
                tr(row.label),
                f"{row.text(reached[name])} {row.unit}",
                tr("target {limit:g}", limit=limit * row.factor),
                Level.BAD if name in result.missed else Level.GOOD,
            )
        )
    return blocks.key_figures(figures)


def _changes(result: Optimisation, fate: Fate) -> Html:
    rows = np.flatnonzero(result.fates == fate)
    columns = parts.names_of_lines(result.after, take(plan_columns(result), rows))
    judged = result.after if fate == Fate.ADDED else result.before
    if judged is not None:
        columns.append(TableColumn(tr("Redundancy"), judged.grading.redundancy[rows], 2))
    return table(columns, limit=MOST_CHANGES)
