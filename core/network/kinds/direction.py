"""Horizontal directions. The third node is the orientation of the set."""

from __future__ import annotations

from dataclasses import dataclass

from ...arrays import Floats
from ...messages import translatable
from ..frames import State
from .base import Linearised
from .reading import squared_lengths
from .sighted import Sighted


@dataclass(frozen=True)
class Directions(Sighted):
    name = "direction"
    title = translatable("Direction")
    words = "dir dogrultu yataydogrultu"
    oriented = True
    one_way = True
    angular = True

    @classmethod
    def centring_factors(cls, fore: Floats, back: Floats) -> Floats:
        return 2 / squared_lengths(fore)

    def linearise(self, state: State) -> Linearised:
        bearings, *gradients = self._bearings(state)
        orientations = state.values[self.nodes[:, 2], 0]
        result = self._line(bearings - orientations + self.corrections, *gradients)
        result.jacobian[:, 0, 2, 0] = -1.0
        return result
