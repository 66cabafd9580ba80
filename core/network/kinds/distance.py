"""Horizontal distances."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geodesy.reductions import MEAN_RADIUS
from ...messages import translatable
from ..frames import State
from ..plumb_lines import PlumbLines
from .base import Linearised
from .sighted import Sighted


@dataclass(frozen=True)
class Distances(Sighted):
    name = "distance"
    title = translatable("Distance")
    words = "dist horizontaldistance hd kenar yataykenar mesafe yataymesafe uzunluk yatayuzunluk"
    is_length = True

    def linearise(self, state: State) -> Linearised:
        if state.plumb is not None:
            return self._on_earth(state, state.plumb)
        sights = self.reduction.as_distances(self._sights(state), *self.nodes[:, :2].T)
        return self._length(state, sights.lengths, sights.length_gradient(state.values.shape[1]))

    def _on_earth(self, state: State, plumb: PlumbLines) -> Linearised:
        """In the station's horizon the target is (R + its height) sin θ away."""
        rays = plumb.rays(self.nodes[:, 0], self.nodes[:, 1])
        level, lower = rays.level_lengths, (1 - self.reduction.distance_level) / MEAN_RADIUS
        rises = rays.up + level**2 / (2 * MEAN_RADIUS)
        factors = (1 + (level / MEAN_RADIUS) ** 2 / 6) / (1 + lower * rises)
        gradient = np.column_stack([rays.east / level, rays.north / level, -lower * level])
        at_start, at_end, _ = rays.derivatives(gradient * factors[:, None])
        return self._length(state, level * factors, at_end, at_start)
