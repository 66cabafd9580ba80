"""Quantiles of the test distributions. `scipy.stats` is avoided: it is slow to import."""

from __future__ import annotations

import math
from functools import lru_cache

from scipy import special


def normal_quantile(probability: float) -> float:
    return float(special.ndtri(probability))


def student_quantile(dof: float, probability: float) -> float:
    if math.isinf(dof):
        return normal_quantile(probability)
    return float(special.stdtrit(dof, probability))


@lru_cache(maxsize=256)
def fisher_quantile(numerator_dof: float, denominator_dof: float, probability: float) -> float:
    """F quantile; with infinite denominator degrees of freedom it is χ²(n) / n."""
    if math.isinf(denominator_dof):
        return float(special.chdtri(numerator_dof, 1 - probability)) / numerator_dof
    if min(numerator_dof, denominator_dof) <= 0:
        return math.nan
    # Far in the tail of a large network, scipy 1.10's `fdtri` gives 4,575 for 25.2. The tail
    # itself is right, so the quantile's logarithm is found from it by bisection.
    low, high = -100.0, 100.0
    while high - low > 1e-13:
        middle = (low + high) / 2
        if special.fdtrc(numerator_dof, denominator_dof, math.exp(middle)) > 1 - probability:
            low = middle
        else:
            high = middle
    return math.exp(middle)


def single_test_level(alpha: float, tests: int) -> float:
    """α₀ = 1 − (1 − α)^(1/n): the level of each of n tests that together have level α."""
    return -math.expm1(math.log1p(-alpha) / max(tests, 1))
