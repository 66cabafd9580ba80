"""The tables of residuals, tests and reliability."""

from __future__ import annotations

import numpy as np

from ....core.adjustment.reporting.columns import ANGLE_FORMATS, angle_unit
from ....core.adjustment.result import Adjustment
from ....core.adjustment.verdict.naming import (
    name_alternative,
    size_of,
    small_unit,
)
from ....core.messages import translatable
from ....core.quality.alternatives import Shape
from ....core.quality.outliers import Status, TestedObservations
from ....core.records.checked import AngleUnit, LineRecords
from ...styles.legend import STATUS_LABELS
from ...translation import tr
from .. import blocks
from ..blocks import Level
from ..markup import Html, join
from ..tables import TableColumn, table

MOST_OBSERVATIONS = 300
"""Of one kind. Up to this many, all are listed."""
WORST_OBSERVATIONS = 60

_SHAPES = {
    Shape.COMPONENT: translatable("Single value"),
    Shape.HEIGHT: translatable("Height"),
    Shape.VECTOR: translatable("Whole vector"),
    Shape.ANTENNA: translatable("Antenna height"),
    Shape.SET_UP: translatable("Set-up"),
}
_LEVELS = {Status.OUTLIER: Level.BAD, Status.REMOVED: Level.WARN, Status.UNCHECKED: Level.WARN}


def removals_table(adjustment: Adjustment) -> Html:
    network, removals = adjustment.network, adjustment.removals
    units = [small_unit(network, network.observations[one.kind].angular) for one in removals]
    return table(
        [
            TableColumn(tr("Step"), range(1, len(removals) + 1), 0),
            TableColumn(
                tr("Removed"),
                [name_alternative(network, one) for one in removals],
            ),
            TableColumn(tr("Test"), [tr(_SHAPES[one.shape]) for one in removals]),
            TableColumn(tr("Statistic"), [one.statistic for one in removals], 2),
            TableColumn(tr("Critical"), [one.critical for one in removals], 2),
            TableColumn(
                tr("Estimated error"),
                [
                    f"{size_of(adjustment, one) * factor:+.1f} {unit}"
                    for one, (factor, unit) in zip(removals, units)
                ],
            ),
            TableColumn(tr("σ₀ before"), [one.sigma0 for one in removals], 3),
            TableColumn(tr("f before"), [one.dof for one in removals], 0),
        ]
    )


def observation_tables(adjustment: Adjustment) -> Html:
    kinds = adjustment.observations
    parts = [
        [blocks.heading(tr(one.kind.title)) if len(kinds) > 1 else None, _table(adjustment, one)]
        for one in kinds
    ]
    legend = tr(
        "v is adjusted minus observed, r the redundancy, MDB the minimal detectable bias, and δ "
        "the external reliability. MDB rests on the sigmas before adjusting."
    )
    if any(len(one.kind.components) > 1 for one in kinds):
        vectors = tr(
            "A baseline is tested in each component, in height, as a whole and with its set-ups. "
            "It shows the test that fails, or else its worst component."
        )
        legend = f"{legend} {vectors}"
    return join(parts, blocks.remark(legend))


def _table(adjustment: Adjustment, tested: TestedObservations) -> Html:
    kind, reliability, network = tested.kind, tested.reliability, adjustment.network
    ids, delta0, status = (
        np.array(adjustment.ids, dtype=object),
        adjustment.settings.delta0,
        tested.status,
    )
    factor, unit = small_unit(network, kind.angular)
    words = np.empty(len(Status), dtype=object)
    words[:] = [_status_word(one) for one in Status]
    columns = [
        TableColumn(tr("Id"), np.array(network.records.ids, dtype=object)[kind.rows]),
        TableColumn(tr("From"), ids[kind.nodes[:, 0]]),
        *([TableColumn(tr("Backsight"), ids[kind.nodes[:, 2]])] if kind.ends > 2 else []),
        TableColumn(tr("To"), ids[kind.nodes[:, 1]]),
    ]
    if len(kind.components) == 1:
        columns.append(_observed(tested, network.records))
        columns.append(TableColumn("σ", np.sqrt(kind.covariances[:, 0, 0]), 2, unit, factor))
    for axis, residuals in zip(kind.components, tested.residuals.T):
        columns.append(TableColumn(f"v{axis}", residuals, 1 + kind.angular, unit, factor, True))
    columns += [
        TableColumn(tr("Test"), tested.decisive.statistics, 2),
        TableColumn(tr("Critical"), tested.decisive.criticals, 2),
    ]
    if tested.further and tested.outliers.any():
        failing = np.full(len(kind), "", dtype=object)
        failing[tested.outliers] = [
            tr(_SHAPES[one]) for one in tested.decisive.shapes[tested.outliers]
        ]
        columns.append(TableColumn(tr("Failing test"), failing))
    redundancy = np.where(kind.active, reliability.redundancy, np.nan)
    columns += [
        TableColumn("r", np.fmin.reduce(redundancy, axis=1), 2),
        TableColumn(
            tr("MDB"), np.fmax.reduce(reliability.detectable_bias(delta0), 1), 1, unit, factor
        ),
        TableColumn("δ", np.fmax.reduce(reliability.external(delta0), axis=1), 1),
        TableColumn(tr("Status"), words[status]),
    ]
    limit = MOST_OBSERVATIONS if len(kind) <= MOST_OBSERVATIONS else WORST_OBSERVATIONS
    flagged = np.isin(status, (Status.OUTLIER, Status.REMOVED))
    return table(
        columns,
        worst=tested.decisive.statistics / tested.decisive.criticals,
        flagged=flagged,
        limit=limit,
        sort=True,
    )


def _observed(tested: TestedObservations, records: LineRecords) -> TableColumn:
    values = tested.kind.values[:, 0]
    if not tested.kind.angular:
        return TableColumn(tr("Observed"), values, 4, "m")
    unit = angle_unit(records)
    symbol = "gon" if unit == AngleUnit.GON else "°"
    return TableColumn(tr("Observed"), values, 5, symbol, ANGLE_FORMATS[unit].value_factor)


def _status_word(status: Status) -> str:
    word = tr(STATUS_LABELS[status.name.lower()])
    return blocks.badge(word, _LEVELS[status]) if status in _LEVELS else word
