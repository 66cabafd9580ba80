"""The verdict on an adjustment: did it pass, what is suspect, and what to do next."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from enum import IntEnum

import numpy as np

from ..messages import Caution, Message, name_list
from ..network.model import Network
from ..network.records import AngleUnit
from ..quality.global_test import GlobalTest, Outcome
from ..quality.outliers import Status
from .control import ControlTest
from .result import Adjustment
from .snooping import Suspect
from .tables import angle_unit

MOST_TWINS_TOLD = 3


class Grade(IntEnum):
    GOOD = 0
    DOUBTFUL = 1
    BAD = 2


@dataclass
class Verdict:
    grade: Grade
    headline: Message
    findings: list[Message] = field(default_factory=list)
    next_steps: list[Message] = field(default_factory=list)

    def add(self, grade: Grade, finding: Message, step: Message | None = None) -> None:
        self.grade = max(self.grade, grade)
        self.findings.append(finding)
        if step is not None:
            self.next_steps.append(step)


def judge(adjustment: Adjustment, notes: list[Message] | None = None) -> Verdict:
    """`notes` replace the adjustment's own; each `Caution` among them becomes a finding."""
    test, control = adjustment.global_test, adjustment.control_test
    verdict = Verdict(Grade.GOOD, _headline(adjustment))
    blamed = control is not None and control_to_blame(adjustment)
    _judge_model(verdict, test, explained=blamed or adjustment.suspect is not None)
    if control is not None:
        _judge_control(verdict, adjustment, control)
    _judge_observations(verdict, adjustment, blamed)
    if adjustment.variance_components:
        factors = Message(
            "The sigmas were scaled by variance components, which brings σ₀ to 1 by construction. "
            "The global test is then no independent check."
        )
        verdict.add(Grade.GOOD, factors)
    for note in adjustment.notes if notes is None else notes:
        if isinstance(note, Caution):
            verdict.add(Grade.DOUBTFUL, note)
    return verdict


def control_to_blame(adjustment: Adjustment) -> bool:
    """Whether the control that was held is the main reason for a failing global test."""
    control = adjustment.control_test
    if control is None or adjustment.control_released or not control.rounds[0].failed:
        return False
    free = control.free
    rest = free.statistic * free.dof if free.dof else 0.0
    return free.outcome != Outcome.TOO_LARGE or control.rounds[0].form > rest


def small_unit(network: Network, angular: bool) -> tuple[float, str]:
    """The factor and the name of the unit in which people read residuals."""
    if not angular:
        return 1e3, "mm"
    in_gon = angle_unit(network.records) == AngleUnit.GON
    return (2e5 / math.pi, "mgon") if in_gon else (648_000 / math.pi, "″")


def name_observation(
    network: Network, kind: int, item: int, component: int | None = None
) -> Message:
    observations = network.observations[kind]
    start, end = (network.stations.ids[node] for node in observations.nodes[item, :2])
    axis = "" if component is None else observations.components[component].upper()
    return Message(
        "{kind} {start} → {end}{component} (id {id})",
        kind=Message(observations.title),
        start=start,
        end=end,
        component=f", Δ{axis}" if axis else "",
        id=network.records.ids[observations.rows[item]],
    )


def _headline(adjustment: Adjustment) -> Message:
    outcome = adjustment.global_test.outcome
    if control_to_blame(adjustment):
        return Message("The adjustment fails: the control is at fault")
    if outcome == Outcome.TOO_LARGE:
        return Message("The adjustment fails the global test")
    if outcome == Outcome.UNTESTED:
        return Message("The adjustment is untested")
    if adjustment.count(Status.OUTLIER):
        return Message("The adjustment has outliers")
    if adjustment.control_test is not None and not adjustment.control_test.agrees:
        return Message("The control does not agree with the observations")
    if outcome == Outcome.TOO_SMALL:
        return Message("The observations are better than their sigmas say")
    return Message("The adjustment passes")


def _judge_model(verdict: Verdict, test: GlobalTest, explained: bool) -> None:
    if test.outcome == Outcome.UNTESTED:
        verdict.add(
            Grade.DOUBTFUL,
            Message("There is no redundancy (f = 0), so a blunder would go unnoticed."),
            Message("Add observations that close loops before relying on the coordinates."),
        )
        return
    values = {
        "sigma0": test.sigma0,
        "dof": test.dof,
        "low": test.lower**0.5,
        "high": test.upper**0.5,
    }
    if test.outcome == Outcome.PASSED:
        passed = Message(
            "The global test passes: σ₀ = {sigma0:.3f} lies between {low:.3f} and {high:.3f} "
            "(f = {dof}).",
            **values,
        )
        verdict.add(Grade.GOOD, passed)
    elif test.outcome == Outcome.TOO_SMALL:
        verdict.add(
            Grade.DOUBTFUL,
            Message(
                "σ₀ = {sigma0:.3f} is below its lower limit of {low:.3f} (f = {dof}): the "
                "residuals are smaller than the sigmas predict.",
                **values,
            ),
            Message(
                "Check that no observation is listed twice, and that the sigmas are realistic."
            ),
        )
    else:
        scale = Message(
            "No single observation stands out, so the sigmas are probably too optimistic. Scale "
            "them by about {sigma0:.1f}, or estimate variance components.",
            sigma0=test.sigma0,
        )
        verdict.add(
            Grade.BAD,
            Message(
                "σ₀ = {sigma0:.3f} is above its upper limit of {high:.3f} (f = {dof}): the "
                "residuals are larger than the sigmas predict.",
                **values,
            ),
            None if explained else scale,
        )


def _judge_control(verdict: Verdict, adjustment: Adjustment, control: ControlTest) -> None:
    first, last, names = control.rounds[0], control.rounds[-1], adjustment.network.stations.names
    values = {"statistic": first.statistic, "critical": first.critical}
    if not first.rank:
        untested = Message("The control has no coordinate to spare, so it could not be tested.")
        verdict.add(Grade.DOUBTFUL, untested, Message("Add a control point."))
        return
    if not first.failed:
        agrees = Message(
            "The control agrees with the observations (F = {statistic:.2f}, critical "
            "{critical:.2f}).",
            **values,
        )
        verdict.add(Grade.GOOD, agrees)
        return
    if not adjustment.control_released:
        strained = Message(
            "The control does not fit the observations (F = {statistic:.1f}, critical "
            "{critical:.2f}). Without it, the free network has σ₀ = {free:.3f}.",
            free=control.free.sigma0,
            **values,
        )
        verdict.add(Grade.BAD, strained)
    if control.rejections:
        _judge_rejections(verdict, adjustment, control)
    if last.failed and len(last.stations):
        verdict.add(
            Grade.BAD,
            Message(
                "Control points {stations} disagree by up to {size:.0f} mm, and there are too few "
                "to tell which is wrong.",
                stations=names(last.stations),
                size=1e3 * np.linalg.norm(last.release().shifts, axis=1).max(),
            ),
            Message("Check the given coordinates of the control, or add a control point."),
        )


def _judge_rejections(verdict: Verdict, adjustment: Adjustment, control: ControlTest) -> None:
    stations = adjustment.network.stations
    sizes = name_list(
        f"{stations.ids[one.station]} ({1e3 * np.linalg.norm(one.shift):.0f} mm)"
        for one in control.rejections
    )
    if adjustment.control_released:
        finding = Message(
            "Control points rejected, and adjusted as new points: {list}.", list=sizes
        )
        step = Message("Check the given coordinates and the monuments of the rejected points.")
    else:
        finding = Message("Control points at fault, and by how much: {list}.", list=sizes)
        step = Message("Release the control points at fault, or correct them, and adjust again.")
    verdict.add(Grade.DOUBTFUL, finding, step)
    for rejection in [one for one in control.rejections if len(one.rivals)][:MOST_TWINS_TOLD]:
        verdict.add(
            Grade.DOUBTFUL,
            Caution(
                "The test cannot tell control point {station} from {rivals}: an error in one of "
                "those would explain the misfit as well.",
                station=stations.ids[rejection.station],
                rivals=stations.names(rejection.rivals),
            ),
        )


def _judge_observations(verdict: Verdict, adjustment: Adjustment, blamed: bool) -> None:
    network, worst = adjustment.network, adjustment.suspect
    if adjustment.removals:
        removed = Message(
            "Outliers removed: {count}. The first was {first}.",
            count=adjustment.count(Status.REMOVED),
            first=_describe(network, adjustment.removals[0]),
        )
        verdict.add(Grade.GOOD, removed)
    if worst is not None:
        step = Message(
            "Check the worst observation, correct it or leave it out, and adjust again: one "
            "blunder can make its neighbours look bad."
        )
        flagged = Message(
            "Outliers: {count}. The worst is {worst}.",
            count=adjustment.count(Status.OUTLIER),
            worst=_describe(network, worst),
        )
        verdict.add(Grade.BAD, flagged, None if blamed else step)
    elif math.isfinite(critical := adjustment.observations[0].criterion.critical):
        largest = np.fmax.reduce(np.concatenate([one.largest for one in adjustment.observations]))
        clean = Message(
            "No observation in use is an outlier: the largest statistic is {largest:.2f}, and the "
            "critical value {critical:.2f}.",
            largest=np.nan_to_num(largest),
            critical=critical,
        )
        verdict.add(Grade.GOOD, clean)
        _judge_vectors(verdict, adjustment)
    elif adjustment.dof:
        few = Message("With f = 1 the τ and t tests cannot single out an observation.")
        verdict.add(Grade.DOUBTFUL, few)

    suspects = [*adjustment.removals, *([worst] if worst else [])]
    for suspect in [one for one in suspects if one.twins][:MOST_TWINS_TOLD]:
        twins = Caution(
            "{observation} cannot be told apart from the observations with ids {ids}: the blunder "
            "may be in any of them. Measure them again.",
            observation=name_observation(network, suspect.kind, suspect.item),
            ids=name_list(
                network.records.ids[network.observations[kind].rows[item]]
                for kind, item in suspect.twins
            ),
        )
        verdict.add(Grade.DOUBTFUL, twins)
    if adjustment.dof and (unchecked := adjustment.count(Status.UNCHECKED)):
        verdict.add(
            Grade.DOUBTFUL,
            Message("Observations that nothing checks: {count}.", count=unchecked),
            Message("Repeat the unchecked observations, or tie their points in a second way."),
        )


def _judge_vectors(verdict: Verdict, adjustment: Adjustment) -> None:
    for one in adjustment.observations:
        rows = one.kind.rows[one.vector_statistics > one.vector_criterion.critical]
        if len(rows):
            finding = Message(
                "The baselines with ids {ids} fail the 3-D test of their whole vector, though no "
                "single component does.",
                ids=name_list(adjustment.network.records.ids[row] for row in rows),
            )
            verdict.add(Grade.DOUBTFUL, finding)


def _describe(network: Network, suspect: Suspect) -> Message:
    factor, unit = small_unit(network, network.observations[suspect.kind].angular)
    return Message(
        "{observation}, with a statistic of {statistic:.2f} against {critical:.2f} and an "
        "estimated error of {blunder:+.1f} {unit}",
        observation=name_observation(network, suspect.kind, suspect.item, suspect.component),
        statistic=suspect.statistic,
        critical=suspect.critical,
        blunder=factor * suspect.blunder,
        unit=unit,
    )
