"""The verdict on an adjustment: did it pass, what is suspect, and what to do next."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...engine.datum import DatumKind
from ...messages import Caution, Message
from ...quality.global_test import Outcome
from ...quality.outliers import Status
from ...records.checked import Role
from ..diagnosis.control_or_observation import control_to_blame
from ..result import Adjustment
from .control import judge_control
from .finding import Finding, Grade, Remedy, ScaleSigmas
from .observations import judge_observations
from .sigmas import judge_model


@dataclass(frozen=True)
class Verdict:
    grade: Grade
    headline: Message
    findings: list[Message]
    next_steps: list[Message]
    remedies: tuple[Remedy, ...] = ()


def judge(adjustment: Adjustment, notes: list[Message] | None = None) -> Verdict:
    """`notes` replace the adjustment's own; each `Caution` among them becomes a finding."""
    control = adjustment.control_test
    found = [
        judge_model(adjustment),
        *(judge_control(adjustment, control) if control else ()),
        *judge_observations(adjustment),
        *_judge_datum(adjustment),
    ]
    if mistake := adjustment.mistake:
        # The outliers and the sigmas are only its symptoms.
        remedy = ScaleSigmas(round(adjustment.sigma0, 1)) if mistake.of_weights else None
        found = [
            Finding(Grade.BAD, mistake.text, mistake.advice, remedy),
            replace(found[0], step=None, remedy=None),
        ]
    if adjustment.variance_components:
        factors = Message(
            "The sigmas were scaled by variance components, which brings σ₀ to 1 by construction. "
            "The global test is then no independent check."
        )
        found.append(Finding(Grade.GOOD, factors))
    elif adjustment.settings.variance_components and adjustment.dof:
        skipped = Message(
            "No variance components were estimated, since they would hide the blunder."
        )
        found.append(Finding(Grade.DOUBTFUL, skipped))
    notes = adjustment.notes if notes is None else notes
    found += [Finding(Grade.DOUBTFUL, note) for note in notes if isinstance(note, Caution)]
    grade = max(one.grade for one in found)
    steps = [one.step for one in found if one.step is not None]
    remedies = tuple(one.remedy for one in found if one.remedy is not None)
    return Verdict(
        grade, _headline(adjustment, grade), [one.text for one in found], steps, remedies
    )


def _headline(adjustment: Adjustment, grade: Grade) -> Message:
    outcome, control = adjustment.global_test.outcome, adjustment.control_test
    if adjustment.mistake:
        return Message("The adjustment fails, and one mistake explains why")
    if outcome == Outcome.TOO_LARGE:
        if control_to_blame(adjustment) and control is not None and control.free.dof:
            return Message("The adjustment fails: the control is at fault")
        return Message("The adjustment fails the global test")
    if outcome == Outcome.UNTESTED:
        return Message("The adjustment is untested")
    if adjustment.count(Status.OUTLIER) and not control_to_blame(adjustment):
        return Message("The adjustment has outliers")
    if grade == Grade.BAD:
        return Message("The control does not agree with the observations")
    if outcome == Outcome.TOO_SMALL:
        return Message("The observations are better than their sigmas say")
    if not adjustment.solution.datum.control.anchored.any():
        if grade == Grade.DOUBTFUL:
            return Message("The adjustment passes as a free network, with reservations")
        return Message("The adjustment passes as a free network")
    if grade == Grade.DOUBTFUL:
        return Message("The adjustment passes, with reservations")
    return Message("The adjustment passes")


def _judge_datum(adjustment: Adjustment) -> Iterator[Finding]:
    datum, stations = adjustment.solution.datum, adjustment.network.stations
    if datum.control.anchored.any():
        return
    defining = datum.defining[: len(stations)] & np.isfinite(stations.given)
    if not defining.any():
        local = Message("The datum is free, and no point has coordinates: the results are local.")
        yield Finding(Grade.DOUBTFUL if datum.kind == DatumKind.ROLES else Grade.GOOD, local)
        return
    text = Message(
        "The datum is free: no point is held. The network was laid onto the given coordinates of "
        "{stations}, and is as far off as they are, which its sigmas do not include.",
        stations=stations.names(defining.any(axis=1)),
    )
    chosen = datum.kind != DatumKind.ROLES or stations.with_role(Role.DATUM).any()
    step = Message("For coordinates to build on, give the control points the role 'fixed'.")
    yield Finding(Grade.GOOD, text) if chosen else Finding(Grade.DOUBTFUL, text, step)
