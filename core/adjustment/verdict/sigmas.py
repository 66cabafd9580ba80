"""What the verdict says of the global test, and when it is safe to scale the sigmas."""

from __future__ import annotations

import math

import numpy as np

from ...distributions import normal_quantile
from ...messages import Message
from ...quality.global_test import Outcome
from ..diagnosis.control_or_observation import strained_round
from ..result import Adjustment
from .finding import Finding, Grade, ScaleSigmas

FAR_TOO_LARGE = 1.5
"""A σ₀ that is still larger than this without the suspects calls for other sigmas."""
MOST_FOR_VECTORS, MOST_FOR_READINGS = 100.0, 15.0
"""No sigmas are too small by more: those of GNSS software, and those of instruments."""
LEAST_DOF_TO_SCALE = 6


def judge_model(adjustment: Adjustment) -> Finding:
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
    step = _scaling_step(adjustment)
    factor = None if step is None else step.values.get("sigma0")
    remedy = ScaleSigmas(round(factor, 1)) if isinstance(factor, float) else None
    return Finding(Grade.BAD, too_large, step, remedy)


def _scaling_step(adjustment: Adjustment) -> Message | None:
    """Never while a blunder or the control explains the misfit. A factor is its value `sigma0`."""
    control, strained = adjustment.control_test, strained_round(adjustment) is not None
    if adjustment.unproven or _outliers_hold_much(adjustment):
        return None
    vectors = all(len(kind.components) > 1 for kind in adjustment.network.observations)
    if adjustment.sigma0 > (MOST_FOR_VECTORS if vectors else MOST_FOR_READINGS) and not strained:
        return Message(
            "No sigmas are that far off, so do not scale them. Look for a wrong unit, wrong "
            "station names or several blunders."
        )
    if not strained and adjustment.dof < LEAST_DOF_TO_SCALE:
        return Message(
            "With so little redundancy a blunder and optimistic sigmas look alike. Check the "
            "observations, or add some, before changing the sigmas."
        )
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
    """From the median of |w|, which a few outliers do not move."""
    kinds = adjustment.observations
    sizes = np.concatenate([one.baarda.ravel() for one in kinds])
    sizes = sizes[np.isfinite(sizes)]
    if not len(sizes):
        return math.nan
    return float(np.median(sizes)) / normal_quantile(0.75)


def _outliers_hold_much(adjustment: Adjustment) -> bool:
    """So much of vᵀPv that they have spread to the other residuals."""
    return sum(one.drop for one in adjustment.suspects) > adjustment.solution.vtpv / 4
