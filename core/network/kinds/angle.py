"""Horizontal angles, clockwise from the backsight, which is the third node."""

from __future__ import annotations

from dataclasses import dataclass

from ...messages import translatable
from ..frames import State
from .base import Linearised
from .sighted import Sighted


@dataclass(frozen=True)
class Angles(Sighted):
    name = "angle"
    title = translatable("Angle")
    ends = 3
    angular = True

    def linearise(self, state: State) -> Linearised:
        fore, back, width = self._sights(state), self._sights(state, 2), state.values.shape[1]
        result = self._line(fore.bearings - back.bearings, fore.bearing_gradient(width))
        backward = back.bearing_gradient(width)
        result.jacobian[:, 0, 0] += backward
        result.jacobian[:, 0, 2] = -backward
        return result
