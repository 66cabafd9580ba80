"""What the verdict says of the observations."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...messages import Caution, Message, name_list, translatable
from ...quality.outliers import Status
from ..diagnosis.control_or_observation import control_to_blame
from ..result import Adjustment
from ..snooping import Suspect
from .finding import MOST_TWINS_TOLD, Finding, Grade, LeaveOut
from .naming import describe, name_alternative
from .wrong_names import what_it_fits

MOST_TOLD = 5
MOST_LEFT_OUT_TOLD = 500
_EXCLUDED = translatable("Observations left out by the user: {count} (ids {ids}).")
_SWITCHED_OFF = translatable("Observations left out by use = 0 in the data: {count} (ids {ids}).")


def judge_observations(adjustment: Adjustment) -> Iterator[Finding]:
    yield from _left_out(adjustment)
    yield from _removals(adjustment)
    yield from _outliers(adjustment)
    yield from _rivalries(adjustment)
    if adjustment.dof and (unchecked := adjustment.count(Status.UNCHECKED)):
        yield Finding(
            Grade.DOUBTFUL,
            Message("Observations that nothing checks: {count}.", count=unchecked),
            Message("Repeat the unchecked observations, or tie their points in a second way."),
        )
    yield from _lone_set_ups(adjustment)


def _left_out(adjustment: Adjustment) -> Iterator[Finding]:
    rows = np.concatenate(
        [one.kind.rows[one.status == Status.UNUSED] for one in adjustment.observations]
    )
    records, rows = adjustment.network.records, np.unique(rows)
    in_use = records.use[rows]
    for template, some in ((_EXCLUDED, rows[in_use]), (_SWITCHED_OFF, rows[~in_use])):
        if len(some):
            ids = [records.ids[row] for row in some]
            listed = ", ".join(ids[:MOST_LEFT_OUT_TOLD]) + " …" * (len(ids) > MOST_LEFT_OUT_TOLD)
            yield Finding(Grade.GOOD, Message(template, count=len(ids), ids=listed))


def _removals(adjustment: Adjustment) -> Iterator[Finding]:
    for number, suspect in enumerate(adjustment.removals[:MOST_TOLD]):
        what = describe(adjustment, suspect)
        text = Message("Also removed: {what}.", what=what)
        if not number:
            count = adjustment.count(Status.REMOVED)
            text = Message(
                "Outliers removed: {count}. The first: {first}.", count=count, first=what
            )
        yield Finding(Grade.GOOD, text, what_it_fits(adjustment, suspect))
    for suspect in [one for one in adjustment.removals if one.left_in][:MOST_TOLD]:
        text = Message(
            "Points hang on {observation}, so those baselines stay in and carry its error.",
            observation=name_alternative(
                adjustment.network, replace(suspect, items=suspect.left_in)
            ),
        )
        yield Finding(Grade.BAD, text, Message("Correct that set-up, and adjust again."))


def _outliers(adjustment: Adjustment) -> Iterator[Finding]:
    standing = [*adjustment.cleaning.widened, *adjustment.suspects]
    if standing:
        step = Message(
            "Check the worst observation, correct it or leave it out, and adjust again: one "
            "blunder can make its neighbours look bad."
        )
        flagged = Message(
            "Outliers: {count}. The worst: {worst}.",
            count=adjustment.count(Status.OUTLIER),
            worst=describe(adjustment, standing[0]),
        )
        blamed = control_to_blame(adjustment) or standing[0].undecided
        advice = None if blamed else what_it_fits(adjustment, standing[0]) or step
        remedy = _leaving_out(adjustment, standing[0]) if advice is step else None
        yield Finding(Grade.BAD, flagged, advice, remedy)
        for suspect in adjustment.suspects[1:]:
            text = Message("It hides behind another: {what}.", what=describe(adjustment, suspect))
            yield Finding(Grade.BAD, text, None if blamed else what_it_fits(adjustment, suspect))
    elif math.isfinite(critical := adjustment.observations[0].criterion.critical):
        largest = np.fmax.reduce(np.concatenate([one.largest for one in adjustment.observations]))
        clean = Message(
            "No observation in use is an outlier: the largest statistic is {largest:.2f}, and the "
            "critical value {critical:.2f}.",
            largest=np.nan_to_num(largest),
            critical=critical,
        )
        if not adjustment.unproven:
            yield Finding(Grade.GOOD, clean)
    elif adjustment.dof:
        few = Message("With f = 1 the τ and t tests cannot single out an observation.")
        yield Finding(Grade.DOUBTFUL, few)
    if not (standing or control_to_blame(adjustment)):
        for suspect in adjustment.unproven:
            text = Message(
                "Too few observations check each other to prove it, but this would explain the "
                "misfit: {what}.",
                what=describe(adjustment, suspect),
            )
            yield Finding(Grade.DOUBTFUL, text, what_it_fits(adjustment, suspect))


def _leaving_out(adjustment: Adjustment, suspect: Suspect) -> LeaveOut | None:
    """Not where the blunder may as well be in another observation, or points hang on this one."""
    if suspect.rivals or suspect.left_in:
        return None
    rows = adjustment.network.observations[suspect.kind].rows[list(suspect.items)]
    station = "" if suspect.station is None else adjustment.ids[suspect.station]
    return LeaveOut(tuple(adjustment.network.records.ids[row] for row in rows), station)


def _rivalries(adjustment: Adjustment) -> Iterator[Finding]:
    network, cleaning = adjustment.network, adjustment.cleaning
    suspects = [*cleaning.widened, *adjustment.suspects, *adjustment.unproven, *cleaning.removals]
    for suspect in [one for one in suspects if one.rivals][:MOST_TWINS_TOLD]:
        rows = [
            network.observations[one.kind].rows[item]
            for one in suspect.rivals
            for item in one.items
        ]
        twins = Caution(
            "The tests cannot tell {observation} from the observations with ids {ids}: the "
            "blunder may be in any of them. Measure them again.",
            observation=name_alternative(network, suspect),
            ids=name_list(network.records.ids[row] for row in sorted(set(rows))),
        )
        yield Finding(Grade.DOUBTFUL, twins)
    if cleaning.widened:
        widened = Message(
            "None of these was removed by guess. Their sigmas were made as large as the error, "
            "and so are those of the points that depend on them."
        )
        yield Finding(Grade.DOUBTFUL, widened)


def _lone_set_ups(adjustment: Adjustment) -> Iterator[Finding]:
    """Their baselines check each other, and still all share one error."""
    network = adjustment.network
    held = adjustment.solution.datum.control.anchored.any(axis=1)
    for kind in network.observations:
        if set_ups := kind.set_ups():
            lines = np.bincount(kind.nodes[kind.active.any(axis=1), :2].ravel())
            lone = set_ups.stations[np.diff(set_ups.signs.indptr) == lines[set_ups.stations]]
            if len(lone := lone[~held[lone]]):
                text = Message(
                    "Nothing checks the antenna height and the centring at {stations}, where the "
                    "antenna was set up only once.",
                    stations=network.stations.names(lone),
                )
                yield Finding(Grade.GOOD, text)
