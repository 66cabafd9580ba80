"""Distances from the instrument to the target."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...messages import translatable
from ..frames import State
from .base import Linearised
from .sighted import Sighted


@dataclass(frozen=True)
class SlopeDistances(Sighted):
    name = "slope_distance"
    title = translatable("Slope distance")
    words = "sdistance sd egikkenar egikmesafe egikuzunluk"
    is_length = True
    vertical = True
    lifted = True

    def linearise(self, state: State) -> Linearised:
        if state.plumb is not None:
            rays = self._rays(state.plumb)
            lengths = np.hypot(rays.level_lengths, rays.up)
            along = np.column_stack([rays.east, rays.north, rays.up]) / lengths[:, None]
            at_start, at_end, _ = rays.derivatives(along)
            return self._length(state, lengths, at_end, at_start)
        sights, rises = self._in_space(state)
        lengths = np.hypot(*self.reduction.in_horizon(sights, rises))
        # A plumb line has no direction in plan, and needs none.
        gradient = np.nan_to_num(sights.length_gradient(3)) * sights.lengths[:, None]
        gradient[:, 2] = rises
        return self._length(state, lengths, gradient / lengths[:, None])
