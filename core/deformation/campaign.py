"""A campaign that was adjusted on its own, and the precision that several have in common."""

from __future__ import annotations

import math
from collections.abc import Sequence, Sized
from dataclasses import dataclass

from ..adjustment.result import Adjustment
from ..distributions import fisher_quantile
from ..messages import InputError

FLAWLESS = 1e-3
"""A σ₀ below this comes from computed observations, and says nothing of the precision."""


@dataclass(frozen=True)
class Campaign:
    name: str
    adjustment: Adjustment
    """As a free network, unless it has no shape without its fixed points."""
    year: float = math.nan
    """A decimal year."""

    @property
    def held(self) -> bool:
        return bool(self.adjustment.solution.datum.control.anchored.any())


@dataclass(frozen=True)
class Pooling:
    variances: tuple[float, float]
    """What scales the cofactors of each campaign."""
    dof: float
    ratio: float = math.nan
    """The larger σ₀² over the smaller."""
    critical: float = math.nan

    @property
    def agrees(self) -> bool:
        return not self.ratio > self.critical

    @property
    def sigma0(self) -> float:
        return math.sqrt(sum(self.variances) / 2)


def require_two(campaigns: Sized) -> None:
    if len(campaigns) < 2:
        raise InputError(
            "A comparison needs at least two campaigns. Name each row's campaign in the field "
            "epoch, or give the second campaign as layers of its own. To take each date as a "
            "campaign, write epoch=date in the field names (FIELDS)."
        )


def pool(campaigns: Sequence[Campaign], alpha: float) -> Pooling:
    """One σ₀ if the two campaigns' own pass the two-sided F test. Otherwise each keeps its own."""
    confidences = [one.adjustment.confidence for one in campaigns]
    estimates = [
        (one.sigma0**2, one.dof)
        for one in confidences
        if math.isfinite(one.dof) and one.sigma0 > FLAWLESS
    ]
    if not estimates:
        first, second = (max(one.sigma0, 1.0) ** 2 for one in confidences)
        return Pooling((first, second), math.inf, *_variance_test(campaigns, alpha))
    dof = sum(own for _, own in estimates)
    pooled = sum(variance * own for variance, own in estimates) / dof
    if len(estimates) == 1:
        return Pooling((pooled, pooled), dof)
    result = Pooling((pooled, pooled), dof, *_ratio_test(estimates, alpha))
    if result.agrees:
        return result
    (first, first_dof), (second, second_dof) = estimates
    # Welch and Satterthwaite, for the sum of the two variances.
    dof = (first + second) ** 2 / (first**2 / first_dof + second**2 / second_dof)
    return Pooling((first, second), dof, result.ratio, result.critical)


def _variance_test(campaigns: Sequence[Campaign], alpha: float) -> tuple[float, float]:
    """For campaigns that are scaled by the a priori σ₀."""
    estimates = [(one.adjustment.sigma0**2, float(one.adjustment.dof)) for one in campaigns]
    if all(variance > FLAWLESS**2 for variance, _ in estimates):
        return _ratio_test(estimates, alpha)
    return math.nan, math.nan


def _ratio_test(estimates: Sequence[tuple[float, float]], alpha: float) -> tuple[float, float]:
    (smaller, smaller_dof), (larger, larger_dof) = sorted(estimates)
    return larger / smaller, fisher_quantile(larger_dof, smaller_dof, 1 - alpha / 2)
