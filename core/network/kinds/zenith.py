"""Zenith angles, in face one."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geodesy.reductions import MEAN_RADIUS
from ...messages import translatable
from ..frames import State
from ..plumb_lines import Rays
from .base import Linearised
from .sighted import Sighted


@dataclass(frozen=True)
class Zeniths(Sighted):
    name = "zenith"
    title = translatable("Zenith angle")
    words = "zenithangle zangle verticalangle zenit zenitacisi basucu basucuacisi duseyaci"
    one_way = True
    vertical = True
    lifted = True
    angular = True

    def linearise(self, state: State) -> Linearised:
        if state.plumb is not None:
            return self._on_earth(self._rays(state.plumb))
        sights, rises = self._in_space(state)
        angles = np.arctan2(*self.reduction.in_horizon(sights, rises))
        gradient = sights.length_gradient(3) * rises[:, None]
        gradient[:, 2] = -sights.lengths
        gradient /= (sights.lengths**2 + rises**2)[:, None]
        angles += self.corrections - self.reduction.refraction_angles(sights)
        return self._line(angles, gradient)

    def _on_earth(self, rays: Rays) -> Linearised:
        level = rays.level_lengths
        slopes = rays.up / level
        gradient = np.column_stack([rays.east * slopes, rays.north * slopes, -level])
        gradient /= (level**2 + rays.up**2)[:, None]
        refraction = self.reduction.refraction * level / (2 * MEAN_RADIUS)
        angles = np.arctan2(level, rays.up) + self.corrections - refraction
        return self._from_the_vertical(angles, rays, gradient)
