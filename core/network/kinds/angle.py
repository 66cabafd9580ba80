"""Horizontal angles, clockwise from the backsight, which is the third node."""

from __future__ import annotations

from dataclasses import dataclass

from ...arrays import Floats
from ...messages import translatable
from ..frames import State
from .base import Linearised
from .reading import squared_lengths
from .sighted import Sighted


@dataclass(frozen=True)
class Angles(Sighted):
    name = "angle"
    title = translatable("Angle")
    words = "horizontalangle aci yatayaci kirilmaacisi"
    ends = 3
    angular = True

    @classmethod
    def centring_factors(cls, fore: Floats, back: Floats) -> Floats:
        ahead, behind = squared_lengths(fore), squared_lengths(back)
        return (ahead + behind + ((fore - back) ** 2).sum(axis=1)) / (ahead * behind)

    def linearise(self, state: State) -> Linearised:
        fore, back, width = self._sights(state), self._sights(state, 2), state.values.shape[1]
        result = self._line(fore.bearings - back.bearings, fore.bearing_gradient(width))
        backward = back.bearing_gradient(width)
        result.jacobian[:, 0, 0] += backward
        result.jacobian[:, 0, 2] = -backward
        return result
