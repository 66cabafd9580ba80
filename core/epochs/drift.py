"""The error that a wrong velocity leaves in a coordinate over the years, and who shares it.

Baselines do not see an error that all stations share, so only its differences count.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints, chunks
from .velocities import Velocities

MOST_AVERAGED = 32
"""Stations of a datum that stand for all of it."""
NEAREST_CONTROL = 8


@dataclass(frozen=True)
class Prediction:
    """Of each station's drift from that of the control around it, by ordinary kriging."""

    control: Ints
    """(n, k) stations."""
    weights: Floats
    """(n, k, 3)"""
    variances: Floats
    """(n, 3) of what is left."""


@dataclass(frozen=True)
class Drift:
    velocities: Velocities
    years: Floats
    """(stations,) from the reference epoch to the mean date of each station's measurements."""

    def covariance(self, first: Ints, second: Ints, own: bool = True) -> Floats:
        """(..., 3) in square metres, for arrays of stations that broadcast."""
        first, second = np.broadcast_arrays(first, second)
        values = self.velocities.covariance(first.ravel(), second.ravel(), own)
        years = self.years[first] * self.years[second]
        return values.reshape(*first.shape, 3) * years[..., None]

    def between(self, first: Ints, second: Ints) -> Floats:
        """(pairs, 3) variances of the difference."""
        alone = self.covariance(first, first) + self.covariance(second, second)
        return np.maximum(alone - 2 * self.covariance(first, second), 0)

    def against_mean(self, stations: Ints, datum: Ints, own: bool = True) -> Floats:
        """(n, 3) variances of the difference from the mean of the `datum` stations."""
        datum = datum[:: -(-len(datum) // MOST_AVERAGED)]
        mixed = self.covariance(stations[:, None], datum, own).mean(axis=1)
        mean = self.covariance(datum[:, None], datum, own).mean(axis=(0, 1))
        return np.maximum(self.covariance(stations, stations, own) - 2 * mixed + mean, 0)

    def of_control(self, control: Ints) -> Floats:
        """(m, 3) variances that may stand for the correlated ones as the control's weights."""
        if len(control) < 2:
            return np.zeros((len(control), 3))
        whole = self.covariance(control, control)
        if (self.velocities.rows[control] < 0).any():
            return whole
        shared = self.against_mean(control, control, own=False) * len(control) / (len(control) - 1)
        return shared + whole - self.covariance(control, control, own=False)

    def predict(self, stations: Ints, control: Ints, positions: Floats) -> Prediction:
        count = min(NEAREST_CONTROL, len(control))
        nearest = cKDTree(positions[control]).query(positions[stations], range(1, count + 1))[1]
        groups, group_of = np.unique(control[np.sort(nearest)], axis=0, return_inverse=True)
        group_of = group_of.ravel()
        system = np.ones((len(groups), 3, count + 1, count + 1))
        among = np.moveaxis(self.covariance(groups[:, :, None], groups[:, None]), 3, 1)
        # In square millimetres; the ridge keeps control without any error solvable.
        system[..., :count, :count], system[..., count, count] = (
            1e6 * among + 1e-6 * np.eye(count),
            0,
        )
        inverses = np.linalg.inv(system)
        weights, variances = np.empty((len(stations), count, 3)), np.empty((len(stations), 3))
        for some in chunks(len(stations), inverses[0].size):
            own, group = stations[some], group_of[some]
            right = np.ones((len(own), 3, count + 1))
            right[..., :count] = 1e6 * self.covariance(own[:, None], groups[group]).swapaxes(1, 2)
            solved = np.einsum("naij,naj->nai", inverses[group], right)
            weights[some] = solved[..., :count].swapaxes(1, 2)
            variances[some] = self.covariance(own, own) - 1e-6 * (solved * right).sum(axis=2)
        return Prediction(groups[group_of], weights, np.maximum(variances, 0))
