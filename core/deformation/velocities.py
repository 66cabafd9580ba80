"""A straight line through each point's displacements, one component at a time.

All of a point's displacements count from one campaign, whose error they share. The line therefore
has an intercept, and that campaign's part of each variance is the covariance between them.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..distributions import fisher_quantile, single_test_level
from .interval import Interval


@dataclass(frozen=True)
class Velocities:
    points: Ints
    campaigns: Ints
    """How many observed each point."""
    values: Floats
    """(n, 3) east, north and up in metres a year."""
    sigmas: Floats
    significant: Bools
    steady: Bools
    """Whether the line explains the series. If not, the velocity is only a mean."""


def velocities_of(intervals: Sequence[Interval], count: int, alpha: float) -> Velocities:
    """For those of `count` points that three campaigns with dates observed."""
    shape = (count, 3, len(intervals))
    values, sigmas, shares, spans = np.full((4, *shape), np.nan)
    for index, interval in enumerate(intervals):
        shifts = interval.displacements
        values[shifts.points, :, index] = shifts.values
        sigmas[shifts.points, :, index] = shifts.precision.sigmas
        shares[shifts.points, :, index] = shifts.shares[:, None]
        spans[shifts.points, :, index] = interval.later.year - interval.earlier.year
    known = np.isfinite(values + spans) & (sigmas > 0)
    known &= ((known.sum(axis=2) > 1) & (known & (spans != 0)).any(axis=2))[:, :, None]
    points = np.flatnonzero(known.any(axis=(1, 2)))
    known, values, spans = known[points], values[points], spans[points]
    variances = np.where(known, sigmas[points] ** 2, 1.0)
    shares = np.where(known, shares[points], 0.0)
    weights, shared = known / (variances * (1 - shares)), np.sqrt(variances * shares)
    values, spans = (np.where(known, one, 0.0) for one in (values, spans))

    def form(left: Floats, right: Floats) -> Floats:
        """leftᵀ C⁻¹ right for C = diag(1 / weights) + shared sharedᵀ, by Sherman and Morrison."""
        ends = [(weights * shared * one).sum(axis=2) for one in (left, right, shared)]
        return (weights * left * right).sum(axis=2) - ends[0] * ends[1] / (1 + ends[2])

    fitted = known.any(axis=2)
    normal = np.where(fitted, form(spans, spans), np.nan)
    rates = form(spans, values) / normal
    misfits = form(values, values) - rates**2 * normal

    dof = min(one.pooling.dof for one in intervals)
    tests, spare = fitted.sum(axis=1), known.sum(axis=2) - 1
    limits = np.full((4, len(intervals) + 1), np.nan)
    for components in np.unique(tests).tolist():
        level = 1 - single_test_level(alpha, components)
        for rank in range(1, len(intervals) + 1):
            limits[components, rank] = rank * fisher_quantile(rank, dof, level)
    return Velocities(
        points,
        spare.max(axis=1) + 2,
        rates,
        normal**-0.5,
        (rates**2 * normal > limits[tests, 1][:, None]).any(axis=1),
        ~(misfits > limits[tests[:, None], np.maximum(spare, 0)]).any(axis=1),
    )
