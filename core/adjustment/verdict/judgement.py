"""The verdict on an adjustment: did it pass, what is suspect, and what to do next."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...distributions import normal_quantile
from ...messages import Caution, Message, name_list
from ...network.model import Network
from ...quality.global_test import Outcome
from ...quality.outliers import Status
from ...records.checked import AngleUnit
from ..diagnosis.control_or_observation import control_to_blame, strained_round, suspects
from ..reporting.columns import angle_unit
from ..result import Adjustment
from ..snooping import Suspect
from .control import judge_control
from .finding import MOST_TWINS_TOLD, Finding, Grade

__all__ = ["Grade", "Verdict", "judge", "name_observation", "small_unit"]

FAR_TOO_LARGE = 1.5
"""A σ₀ that is still larger than this without the suspects calls for other sigmas."""


@dataclass(frozen=True)
class Verdict:
    grade: Grade
    headline: Message
    findings: list[Message]
    next_steps: list[Message]


def judge(adjustment: Adjustment, notes: list[Message] | None = None) -> Verdict:
    """`notes` replace the adjustment's own; each `Caution` among them becomes a finding."""
    control = adjustment.control_test
    found = [
        _judge_model(adjustment),
        *(judge_control(adjustment, control) if control else ()),
        *_judge_observations(adjustment),
    ]
    if mistake := adjustment.mistake:
        # The outliers and the sigmas are only its symptoms.
        found = [Finding(Grade.BAD, mistake.text, mistake.advice), replace(found[0], step=None)]
    if adjustment.variance_components:
        factors = Message(
            "The sigmas were scaled by variance components, which brings σ₀ to 1 by construction. "
            "The global test is then no independent check."
        )
        found.append(Finding(Grade.GOOD, factors))
    notes = adjustment.notes if notes is None else notes
    found += [Finding(Grade.DOUBTFUL, note) for note in notes if isinstance(note, Caution)]
    grade = max(one.grade for one in found)
    steps = [one.step for one in found if one.step is not None]
    return Verdict(grade, _headline(adjustment, grade), [one.text for one in found], steps)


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
    if grade == Grade.DOUBTFUL:
        return Message("The adjustment passes, with reservations")
    return Message("The adjustment passes")


def _judge_model(adjustment: Adjustment) -> Finding:
    test = adjustment.global_test
    if test.outcome == Outcome.UNTESTED:
        return Finding(
            Grade.DOUBTFUL,
            Message("There is no redundancy (f = 0), so a blunder would go unnoticed."),
            Message("Add observations that close loops before relying on the coordinates."),
        )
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
        return Finding(Grade.GOOD, passed)
    if test.outcome == Outcome.TOO_SMALL:
        return Finding(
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
    too_large = Message(
        "σ₀ = {sigma0:.3f} is above its upper limit of {high:.3f} (f = {dof}): the "
        "residuals are larger than the sigmas predict.",
        **values,
    )
    return Finding(Grade.BAD, too_large, _scaling_step(adjustment))


def _scaling_step(adjustment: Adjustment) -> Message | None:
    control = adjustment.control_test
    strained = strained_round(adjustment) is not None
    if not strained and adjustment.suspect is None:
        return Message(
            "No single observation stands out, so the sigmas are probably too optimistic. Scale "
            "them by about {sigma0:.1f}, or estimate variance components.",
            sigma0=adjustment.sigma0,
        )
    sigma0 = _typical_sigma0(adjustment)
    if control is not None and strained:
        sigma0 = min(sigma0, control.free.sigma0) if control.free.dof else 0.0
        if control.free.outcome != Outcome.TOO_LARGE:
            return None
    if not sigma0 > FAR_TOO_LARGE:
        return None
    return Message(
        "The residuals are large throughout, not only at the suspects, so the sigmas are probably "
        "too optimistic. Scale them by about {sigma0:.1f}, or estimate variance components.",
        sigma0=sigma0,
    )


def _typical_sigma0(adjustment: Adjustment) -> float:
    """From the median of |w|. NaN if the outliers hold most of vᵀPv, and may have spread to it."""
    kinds = adjustment.observations
    sizes = np.concatenate([one.baarda.ravel() for one in kinds])
    sizes = sizes[np.isfinite(sizes)]
    if not len(sizes) or (adjustment.suspect and sizes.max() ** 2 > adjustment.solution.vtpv / 4):
        return math.nan
    return float(np.median(sizes)) / normal_quantile(0.75)


def _judge_observations(adjustment: Adjustment) -> Iterator[Finding]:
    network, worst = adjustment.network, adjustment.suspect
    if adjustment.removals:
        removed = Message(
            "Outliers removed: {count}. The first: {first}.",
            count=adjustment.count(Status.REMOVED),
            first=_describe(network, adjustment.removals[0]),
        )
        yield Finding(Grade.GOOD, removed)
    if worst is not None:
        step = Message(
            "Check the worst observation, correct it or leave it out, and adjust again: one "
            "blunder can make its neighbours look bad."
        )
        flagged = Message(
            "Outliers: {count}. The worst: {worst}.",
            count=adjustment.count(Status.OUTLIER),
            worst=_describe(network, worst),
        )
        yield Finding(Grade.BAD, flagged, None if control_to_blame(adjustment) else step)
    elif math.isfinite(critical := adjustment.observations[0].criterion.critical):
        largest = np.fmax.reduce(np.concatenate([one.largest for one in adjustment.observations]))
        clean = Message(
            "No observation in use is an outlier: the largest statistic is {largest:.2f}, and the "
            "critical value {critical:.2f}.",
            largest=np.nan_to_num(largest),
            critical=critical,
        )
        yield Finding(Grade.GOOD, clean)
        yield from _judge_vectors(adjustment)
    elif adjustment.dof:
        few = Message("With f = 1 the τ and t tests cannot single out an observation.")
        yield Finding(Grade.DOUBTFUL, few)

    for suspect in [one for one in suspects(adjustment) if one.twins][:MOST_TWINS_TOLD]:
        twins = Caution(
            "{observation} cannot be told apart from the observations with ids {ids}: the blunder "
            "may be in any of them. Measure them again.",
            observation=name_observation(network, suspect.kind, suspect.item),
            ids=name_list(
                network.records.ids[network.observations[kind].rows[item]]
                for kind, item in suspect.twins
            ),
        )
        yield Finding(Grade.DOUBTFUL, twins)
    if adjustment.dof and (unchecked := adjustment.count(Status.UNCHECKED)):
        yield Finding(
            Grade.DOUBTFUL,
            Message("Observations that nothing checks: {count}.", count=unchecked),
            Message("Repeat the unchecked observations, or tie their points in a second way."),
        )


def _judge_vectors(adjustment: Adjustment) -> Iterator[Finding]:
    for one in adjustment.observations:
        rows = one.kind.rows[one.vector_statistics > one.vector_criterion.critical]
        if len(rows):
            finding = Message(
                "The baselines with ids {ids} fail the 3-D test of their whole vector, though no "
                "single component does.",
                ids=name_list(adjustment.network.records.ids[row] for row in rows),
            )
            yield Finding(Grade.DOUBTFUL, finding)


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
