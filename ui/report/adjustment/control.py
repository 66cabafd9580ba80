"""The control test, round by round."""

from __future__ import annotations

import numpy as np

from ....core.adjustment.control.congruence import ControlRound, ControlTest
from ....core.adjustment.diagnosis.control_or_observation import (
    blunder_blinds_control_test,
    blunder_hides_control,
)
from ....core.adjustment.reporting.columns import weighted_slots
from ....core.adjustment.result import Adjustment
from ....core.network.model import Network
from ...translation import tr
from .. import blocks
from ..blocks import Level
from ..markup import Html, join, number
from ..tables import TableColumn, table

MOST_POINTS = 20


def control_test(test: ControlTest, adjustment: Adjustment) -> Html:
    if not test.rounds[0].rank:
        return blocks.paragraph(
            tr("The control has no coordinate to spare, so it could not be tested.")
        )
    undecided = blunder_blinds_control_test(adjustment) or blunder_hides_control(adjustment)
    network, ids = adjustment.network, adjustment.ids
    count = len(test.rounds)
    numbers = [*range(1, min(count - 1, MOST_POINTS - 2)), *range(max(count - 1, 1), count + 1)]
    rounds = [test.rounds[number - 1] for number in numbers]
    waiting = blocks.badge(tr("undecided while an outlier is in"), Level.WARN)
    outcomes = [waiting if undecided else _outcome(test, one, ids) for one in rounds]
    overview = table(
        [
            TableColumn(tr("Round"), numbers, 0),
            TableColumn(tr("Rise of vᵀPv"), [one.form for one in rounds], 2),
            TableColumn(tr("Rank"), [one.rank for one in rounds], 0),
            TableColumn("F", [one.statistic for one in rounds], 2),
            TableColumn(tr("Critical"), [one.critical for one in rounds], 2),
            TableColumn(tr("Outcome"), outcomes),
        ]
    )
    introduction = tr(
        "Holding the control raises vᵀPv above that of the free network (σ₀ = {sigma0}, "
        "f = {dof}). The rise is tested. Points or heights that stand out from the others are "
        "released, and any misfit that is left is taken as the scatter of the control.",
        sigma0=number(test.free.sigma0),
        dof=test.free.dof,
    )
    at_fault = [one.station for one in test.rejections] or test.suspects.tolist()
    each = _points(rounds[0], [] if undecided else at_fault, network)
    return join(blocks.paragraph(introduction), overview, each)


def _outcome(test: ControlTest, one: ControlRound, ids: list[str]) -> Html:
    rejection = next((found for found in test.rejections if found.round is one), None)
    if rejection is not None and rejection.keeps_position:
        return blocks.badge(
            tr("the height of {station} is at fault", station=ids[rejection.station]), Level.BAD
        )
    if rejection is not None:
        return blocks.badge(tr("{station} is at fault", station=ids[rejection.station]), Level.BAD)
    if not test.agrees:
        return blocks.badge(tr("they disagree, and none can be singled out"), Level.BAD)
    if test.scatter is None:
        return blocks.badge(tr("they agree"), Level.GOOD)
    if one is not test.rounds[-1]:
        return blocks.badge(tr("they scatter throughout"), Level.WARN)
    sigmas = " / ".join(number(1e3 * sigma, 0) for sigma in test.scatter.sigmas)
    return blocks.badge(tr("they agree, with sigmas of {sigmas} mm", sigmas=sigmas), Level.GOOD)


def _points(first: ControlRound, at_fault: list[int], network: Network) -> Html:
    if not len(first.stations):
        return blocks.remark(tr("There are too many control points to test each one."))
    slots, releases = network.frame.slots, first.releases()
    whole = releases[-1]
    columns = [TableColumn(tr("Point"), np.array(network.stations.ids)[first.stations])]
    columns += [
        TableColumn(f"Δ{slot}", shifts, 1, "mm", 1e3, True)
        for slot, shifts in zip(slots, np.where(first.controlled, whole.shifts, np.nan).T)
    ]
    for release in releases:
        name = "".join(slots[slot] for slot in release.slots)
        limit = f"> {number(first.critical_for(min(len(release.slots), first.rank)), 2)}"
        columns.append(TableColumn(f"F({name})", release.statistics, 1, limit))
    legend = tr(
        "Δ is where the observations put the point when it alone is released, minus where it is "
        "given. F tests one, two or three of its coordinates, with the critical value below."
    )
    flagged = np.isin(first.stations, at_fault if first.failed else [])
    listed = table(columns, worst=whole.surprise, flagged=flagged, limit=MOST_POINTS, sort=True)
    return join(blocks.heading(tr("Each point in the first round")), listed, blocks.remark(legend))


def weighted_control_table(adjustment: Adjustment) -> Html:
    tested = adjustment.weighted_control
    if tested is None or not weighted_slots(adjustment).any():
        return Html()
    kind, critical = tested.kind, tested.criterion.critical
    residuals = np.where(kind.active, tested.residuals, np.nan)
    columns = [
        TableColumn(tr("Point"), np.array(adjustment.ids, dtype=object)[kind.rows]),
        *(
            TableColumn(f"v{slot}", values, 1, "mm", 1e3, True)
            for slot, values in zip(adjustment.network.frame.slots, residuals.T)
        ),
        TableColumn(tr("Test"), tested.largest, 2),
        TableColumn(tr("Critical"), np.full(len(kind), critical), 2),
    ]
    listed = table(columns, worst=tested.largest, flagged=tested.largest > critical)
    return join(listed, blocks.remark(tr("Adjusted minus given.")))
