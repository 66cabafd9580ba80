"""The test of the whole model: the estimated variance factor against the a priori one."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum

from ..distributions import fisher_quantile
from .settings import Settings


class Outcome(Enum):
    PASSED = "passed"
    TOO_LARGE = "too_large"
    TOO_SMALL = "too_small"
    UNTESTED = "untested"


@dataclass(frozen=True)
class GlobalTest:
    dof: int
    statistic: float
    """σ̂₀², since the a priori σ₀ is 1."""
    lower: float
    upper: float

    @property
    def sigma0(self) -> float:
        return math.sqrt(self.statistic)

    @property
    def outcome(self) -> Outcome:
        if not self.dof:
            return Outcome.UNTESTED
        if self.statistic > self.upper:
            return Outcome.TOO_LARGE
        return Outcome.TOO_SMALL if self.statistic < self.lower else Outcome.PASSED


def global_test(vtpv: float, dof: int, settings: Settings) -> GlobalTest:
    """σ̂₀² against F(f, f₀), which is χ²(f) / f for a known a priori variance."""
    if not dof:
        return GlobalTest(0, math.nan, math.nan, math.nan)
    tail = settings.alpha if settings.one_sided else settings.alpha / 2
    lower = 0.0 if settings.one_sided else fisher_quantile(dof, settings.a_priori_dof, tail)
    return GlobalTest(dof, vtpv / dof, lower, fisher_quantile(dof, settings.a_priori_dof, 1 - tail))
