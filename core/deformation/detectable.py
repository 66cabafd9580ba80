"""The smallest movement that the test of a point finds with a given power."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import optimize, special

from ..arrays import Floats
from ..linalg.small import invert_symmetric
from ..quality.precision import Precision
from .congruence import Level

MANY_DEGREES = 1e5
"""From here on the F distribution is χ², and scipy's series for it converges badly."""


@dataclass(frozen=True)
class Detectable:
    """Metres; NaN for what is not measured."""

    any_direction: Floats
    horizontal: Floats
    """In the direction that shows least, whose `azimuth` is 0 to π."""
    azimuth: Floats
    vertical: Floats


def non_centrality(rank: int, level: Level, power: float) -> float:
    """λ = dᵀ Qd⁻¹ d / σ₀² for which the F test rejects with that power."""
    critical = level.critical(rank)

    def missed(size: float) -> float:
        if level.dof > MANY_DEGREES:
            return float(special.chndtr(rank * critical, rank, size)) - (1 - power)
        return float(special.ncfdtr(rank, level.dof, size, critical)) - (1 - power)

    high = 10.0 * rank * (critical + 1)
    while missed(high) > 0:
        high *= 4
    if not (missed(high) <= 0 < missed(1e-6)):
        return math.nan
    return float(optimize.brentq(missed, 1e-6, high, rtol=1e-9))


def detectable(covariances: Floats, level: Level, power: float) -> Detectable:
    """From (n, 3, 3) covariances of displacements, with NaN in the slots that are not tested."""
    slots = np.einsum("nii->ni", covariances) > 0
    both, ranks = slots[:, :, None] & slots[:, None, :], slots.sum(axis=1)
    sizes = np.full(4, np.nan)
    for rank in np.unique(ranks[ranks > 0]).tolist():
        sizes[rank] = math.sqrt(non_centrality(rank, level, power))
    sizes = sizes[ranks]
    largest = np.linalg.eigvalsh(np.where(both, covariances, 0.0))[:, -1]
    # A movement in plan alone, or in height alone, meets that part of the weights.
    weights = invert_symmetric(np.where(both, covariances, np.eye(3)))[0]
    plane = np.full(covariances.shape, np.nan)
    plane[:, :2, :2] = np.where(both[:, :2, :2], invert_symmetric(weights[:, :2, :2])[0], np.nan)
    ellipses = Precision(plane).ellipses
    return Detectable(
        sizes * np.sqrt(np.abs(largest)),
        sizes * ellipses.major,
        np.where(np.isnan(ellipses.major), np.nan, ellipses.azimuth),
        np.where(slots[:, 2], sizes / np.sqrt(weights[:, 2, 2]), np.nan),
    )
