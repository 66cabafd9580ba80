"""Quantiles of the test distributions. `scipy.stats` is avoided: it is slow to import."""

from __future__ import annotations

import math
from functools import partial

import numpy as np
from scipy import special

from .arrays import Floats, Ints

FAR_TAIL = 500.0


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
    if min(numerator_dof, denominator_dof) <= 0:
        return math.nan
    tail = partial(special.fdtrc, numerator_dof, denominator_dof)
    quantile = float(special.fdtri(numerator_dof, denominator_dof, probability))
    # Far in the tail of a large network, scipy 1.10's inverse gives 4,575 for 25.2. The tail
    # itself is right, so the quantile is checked by it, and if need be found by bisection.
    low, high = 1e-40, 1e40
    for _ in range(60):
        if math.isclose(tail(quantile), 1 - probability, rel_tol=1e-7):
            break
        quantile = math.sqrt(low * high)
        low, high = (quantile, high) if tail(quantile) > 1 - probability else (low, quantile)
    return quantile


def single_test_level(alpha: float, tests: int) -> float:
    """α₀ = 1 − (1 − α)^(1/n): the level of each of n tests that together have level α."""
    return -math.expm1(math.log1p(-alpha) / max(tests, 1))


def chi_square_surprise(values: Floats, ranks: Ints) -> Floats:
    """−log of the χ² tail, which compares tests of different ranks without underflow."""
    half, shape = np.maximum(values, 0) / 2, np.maximum(ranks, 1) / 2
    far = np.maximum(half, FAR_TAIL)
    series = far - (shape - 1) * np.log(far) + special.gammaln(shape) - (shape - 1) / far
    exact = -np.log(special.gammaincc(shape, np.minimum(half, FAR_TAIL)))
    return np.where(ranks > 0, np.where(half < FAR_TAIL, exact, series), 0.0)
