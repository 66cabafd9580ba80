"""A smooth surface such as the geoid, from its values at the nearest places that have one."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Floats, chunks

NEIGHBOURS = 10
LEVEL_SIGMA = 100.0


@dataclass(frozen=True)
class Roughness:
    """A level, a tilt, and a rest with a Matérn 3/2 covariance."""

    tilt: float
    rest: float
    reach: float

    def between(self, first: Floats, second: Floats) -> Floats:
        """(n, a, b) for (n, a, 2) and (n, b, 2) places, which count from the place of interest."""
        apart = np.linalg.norm(first[:, :, None] - second[:, None], axis=3) * self._rate
        tilts = self.tilt**2 * first @ second.transpose(0, 2, 1)
        return LEVEL_SIGMA**2 + tilts + self.rest**2 * (1 + apart) * np.exp(-apart)

    def with_slopes(self, places: Floats) -> Floats:
        """(n, k, 2): the covariance of the values there with the slopes at the origin."""
        decay = np.exp(-np.linalg.norm(places, axis=2, keepdims=True) * self._rate)
        return places * (self.tilt**2 + (self.rest * self._rate) ** 2 * decay)

    def rest_from(self, places: Floats) -> Floats:
        """(n, 3): the covariance of the rest at the origin with its value and slopes there."""
        apart = np.linalg.norm(places, axis=1, keepdims=True) * self._rate
        return self.rest**2 * np.exp(-apart) * np.hstack([1 + apart, -(self._rate**2) * places])

    @property
    def _rate(self) -> float:
        return math.sqrt(3) / self.reach


def krige(
    knots: Floats, values: Floats, noise: float, places: Floats, roughness: Roughness
) -> tuple[Floats, Floats, Floats]:
    """The value, the (n, 2) slopes and the variance of the value at each place."""
    count = min(NEIGHBOURS, len(knots))
    nearest = cKDTree(knots).query(places, k=list(range(1, count + 1)))[1]
    found, variances = np.empty((2, len(places)))
    slopes = np.empty((len(places), 2))
    for some in chunks(len(places), count * count):
        around, known = knots[nearest[some]] - places[some, None], values[nearest[some]]
        matrix = roughness.between(around, around) + noise**2 * np.eye(count)
        towards = roughness.between(around, np.zeros((len(around), 1, 2)))
        solved = np.linalg.solve(matrix, np.dstack([known - known[:, :1], towards]))
        found[some] = known[:, 0] + (towards[:, :, 0] * solved[:, :, 0]).sum(axis=1)
        slopes[some] = (roughness.with_slopes(around) * solved[:, :, :1]).sum(axis=1)
        explained = (towards[:, :, 0] * solved[:, :, 1]).sum(axis=1)
        variances[some] = LEVEL_SIGMA**2 + roughness.rest**2 - explained
    return found, slopes, np.maximum(variances, 0)
