"""Zenith angles, in face one."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...messages import translatable
from ..frames import State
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
        sights, rises = self._in_space(state)
        angles = np.arctan2(*self.reduction.in_horizon(sights, rises))
        gradient = sights.length_gradient(3) * rises[:, None]
        gradient[:, 2] = -sights.lengths
        gradient /= (sights.lengths**2 + rises**2)[:, None]
        angles += self.corrections - self.reduction.refraction_angles(sights)
        return self._line(angles, gradient)
