"""The tests that come before the displacements: of each campaign, and of the reference."""

from __future__ import annotations

import numpy as np

from ....core.deformation.comparison import Comparison
from ....core.deformation.interval import Interval
from ....core.messages import name_list
from ....core.quality.outliers import Status
from ...translation import tr
from .. import blocks
from ..adjustment.observations import removals_table
from ..blocks import Level
from ..markup import Html, join
from ..tables import TableColumn, table


def congruence_tables(comparison: Comparison) -> Html:
    parts = [
        [blocks.heading(f"{one.earlier.name} → {one.later.name}"), _rounds(comparison, one)]
        for one in reversed(comparison.all_intervals)
        if one.group.rounds
    ]
    legend = tr(
        "T = dᵀ Qd⁺ d / (h σ₀²) over the group, against F(h, f, 1 − α). A group also fails if one "
        "of its points stands out on its own."
    )
    return join(parts, blocks.remark(legend)) if parts else Html()


def campaign_tables(comparison: Comparison) -> Html:
    campaigns = comparison.campaigns
    adjustments, poolings = [one.adjustment for one in campaigns], comparison.intervals
    columns = [
        TableColumn(tr("Campaign"), [one.name for one in campaigns]),
        TableColumn(tr("Year"), [one.year for one in campaigns], 2),
        TableColumn(tr("Stations"), [one.network.observed.sum() for one in adjustments], 0),
        TableColumn(tr("Measurements"), [len(one.network.records) for one in adjustments], 0),
        TableColumn(tr("Removed"), [one.count(Status.REMOVED) for one in adjustments], 0),
        TableColumn("f", [one.dof for one in adjustments], 0),
        TableColumn("σ₀", [one.sigma0 for one in adjustments], 3),
        TableColumn(tr("Variance ratio"), [np.nan, *(one.pooling.ratio for one in poolings)], 2),
        TableColumn(tr("Critical"), [np.nan, *(one.pooling.critical for one in poolings)], 2),
    ]
    removed = [
        [blocks.heading(tr("Outliers removed in {name}", name=one.name)), removals_table(own)]
        for one, own in zip(campaigns, adjustments)
        if own.removals
    ]
    return join(
        table(columns, flagged=np.array([False, *(not one.pooling.agrees for one in poolings)])),
        blocks.remark(tr("The variance ratio compares σ₀² with that of the first campaign.")),
        removed,
    )


def _rounds(comparison: Comparison, interval: Interval) -> Html:
    rounds = interval.group.rounds
    results = {
        True: blocks.badge(tr("Passes"), Level.GOOD),
        False: blocks.badge(tr("Fails"), Level.BAD),
    }

    def names(which: str) -> list[str]:
        return [name_list(comparison.names(interval.common[getattr(one, which)])) for one in rounds]

    columns = [
        TableColumn(tr("Points"), [one.size for one in rounds], 0),
        TableColumn("h", [one.rank for one in rounds], 0),
        TableColumn("T", [one.statistic for one in rounds], 3),
        TableColumn(tr("Critical"), [one.critical for one in rounds], 3),
        TableColumn(tr("Result"), [results[one.passes] if one.rank else None for one in rounds]),
        TableColumn(tr("Then released"), names("leaving")),
    ]
    if any(returning := names("returning")):
        columns.append(TableColumn(tr("Then taken back"), returning))
    return table(columns)
