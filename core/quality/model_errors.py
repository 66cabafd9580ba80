"""The general test of model errors: how far vᵀPv lies from its central χ² distribution."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum

from scipy import special

from .global_test import GlobalTest, Outcome
from .settings import Settings


class ModelErrors(Enum):
    ABSENT = "none"
    CHANCE = "chance"
    """The estimate reaches its limit, but chance explains that, as it often does with a large f."""
    SMALL = "small"
    """The global test fails, but the estimate is below its limit, as it can be with a small f."""
    PRESENT = "present"
    UNTESTED = "untested"


@dataclass(frozen=True)
class ModelErrorTest:
    """Errors Δ give vᵀPv the non-centrality w = Δᵀ P Qvv P Δ, and the expectation f + w."""

    outcome: ModelErrors
    non_centrality: float = math.nan
    """vᵀPv − f, or 0."""
    limit: float = math.nan
    """w₀ = δ₀², that of one minimal detectable bias."""
    detectable: float = math.nan
    """The w that the global test finds with the settings' power."""
    level: float = math.nan
    """Baarda's B-method: the α at which the global test finds w₀ with that power."""
    critical: float = math.nan
    """Of σ̂₀², at that level."""


def model_error_test(test: GlobalTest, settings: Settings) -> ModelErrorTest:
    dof, limit, missed = test.dof, settings.delta0**2, 1 - settings.power
    if not dof:
        return ModelErrorTest(ModelErrors.UNTESTED)
    estimate = dof * max(test.statistic - 1, 0.0)
    outcome = {
        (True, True): ModelErrors.PRESENT,
        (True, False): ModelErrors.CHANCE,
        (False, True): ModelErrors.SMALL,
        (False, False): ModelErrors.ABSENT,
    }[bool(estimate >= limit), test.outcome == Outcome.TOO_LARGE]
    critical = float(special.chndtrix(missed, dof, limit))
    return ModelErrorTest(
        outcome=outcome,
        non_centrality=estimate,
        limit=limit,
        detectable=float(special.chndtrinc(dof * test.upper, dof, missed)),
        level=float(special.chdtrc(dof, critical)),
        critical=critical / dof,
    )
