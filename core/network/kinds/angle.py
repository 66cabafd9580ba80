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
        fore, at_target, forward = self._bearings(state)
        back, at_backsight, backward = self._bearings(state, 2)
        result = self._line(fore - back, at_target, forward - backward)
        result.jacobian[:, 0, 2] = -at_backsight
        return result
