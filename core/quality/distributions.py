"""Quantiles of the test distributions. `scipy.stats` is avoided: it is slow to import."""

from __future__ import annotations

import math

from scipy import special


def normal_quantile(probability: float) -> float:
    return float(special.ndtri(probability))


def student_quantile(dof: float, probability: float) -> float:
    if math.isinf(dof):
        return normal_quantile(probability)
    return float(special.stdtrit(dof, probability))


def fisher_quantile(numerator_dof: float, denominator_dof: float, probability: float) -> float:
    """F quantile; with infinite denominator degrees of freedom it is χ²(n) / n."""
    if math.isinf(denominator_dof):
        return float(special.chdtri(numerator_dof, 1 - probability)) / numerator_dof
    return float(special.fdtri(numerator_dof, denominator_dof, probability))


def tau_quantile(dof: float, probability: float) -> float:
    """Pope's τ = t √f / √(f − 1 + t²), with t of f − 1 degrees of freedom."""
    student = student_quantile(dof - 1, probability)
    return student * math.sqrt(dof / (dof - 1 + student**2))


def single_test_level(alpha: float, tests: int) -> float:
    """α₀ = 1 − (1 − α)^(1/n): the level of each of n tests that together have level α."""
    return -math.expm1(math.log1p(-alpha) / max(tests, 1))
