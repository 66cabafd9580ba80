"""GNSS baselines: geocentric coordinate differences."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...arrays import Floats
from ...geodesy.rotation import small_rotation
from ...messages import Message, translatable
from ..frames import State
from .base import Linearised, Observations, SetUps, VariancePart


@dataclass(frozen=True)
class Baselines(Observations):
    """ΔX(network) = (1 + k) R ΔX(GNSS), R = [[1, γ, −β], [−γ, 1, α], [β, −α, 1]].

    With four nodes, the third holds α, β, γ and the fourth k. With two, they are all zero.
    In a flat space the components are east, north and up.
    """

    name = "baseline"
    title = translatable("Baseline")
    components = ("x", "y", "z")
    vertical = True
    linear = True

    sessions: np.ndarray | None = None

    def linearise(self, state: State) -> Linearised:
        starts, ends = self.nodes[:, 0], self.nodes[:, 1]
        to_geocentric = _horizons(state).transpose(0, 2, 1).copy()
        vectors = state.values.take(ends, axis=0) - state.values.take(starts, axis=0)
        jacobian = np.zeros((len(self), 3, self.nodes.shape[1], 3))
        jacobian[:, :, 0] = (-to_geocentric).take(starts, axis=0)
        jacobian[:, :, 1] = to_geocentric.take(ends, axis=0)
        if self.nodes.shape[1] > 2:
            rotations, scale = state.values[self.nodes[0, 2]], state.values[self.nodes[0, 3], 0]
            to_gnss = np.linalg.inv((1 + scale) * small_rotation(rotations))
            vectors = vectors @ to_gnss.T
            # R v = v + v × ω, and the rows v × eᵢ are minus its derivative by ω.
            jacobian[:, :, 2] = (1 + scale) * np.cross(vectors[:, None, :], np.eye(3))
            jacobian[:, :, 3, 0] = -vectors @ small_rotation(rotations).T
            jacobian = (to_gnss @ jacobian.reshape(len(self), 3, -1)).reshape(jacobian.shape)
        return Linearised(vectors - self.values, jacobian)

    def verticals(self, state: State) -> Floats:
        up = _horizons(state)[self.nodes[:, :2], 2].sum(axis=1)
        return np.nan_to_num(up / np.linalg.norm(up, axis=1, keepdims=True))

    def set_ups(self) -> SetUps | None:
        if self.sessions is None:
            return None
        items = np.flatnonzero(self.active.any(axis=1) & (self.sessions != ""))
        names, sessions = np.unique(self.sessions[items], return_inverse=True)
        keys = self.nodes[items, :2] * len(names) + sessions[:, None]
        keys, places, counts = np.unique(keys.ravel(), return_inverse=True, return_counts=True)
        shared = counts > 1
        if not shared.any():
            return None
        entries = (np.tile([-1.0, 1.0], len(items)), (np.repeat(items, 2), places))
        signs = sparse.csc_matrix(entries, shape=(len(self), len(keys)))[:, shared]
        return SetUps(keys[shared] // len(names), names[keys[shared] % len(names)], signs)

    def variance_parts(self, state: State) -> list[VariancePart]:
        up = self.verticals(state)
        vertical = up[:, :, None] * up[:, None, :]
        return [
            VariancePart(Message("Baselines, horizontal"), np.eye(3) - vertical),
            VariancePart(Message("Baselines, vertical"), vertical),
        ]


def _horizons(state: State) -> Floats:
    if state.horizons is None:
        return np.broadcast_to(np.eye(3), (len(state.values), 3, 3))
    return state.horizons
