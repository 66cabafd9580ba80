"""Given coordinates as observations: weighted control."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...messages import translatable
from ..frames import Frame, State
from .base import Linearised, Observations, VariancePart


@dataclass(frozen=True)
class Positions(Observations):
    """`rows` are stations, and the components are the frame's slots."""

    name = "control"
    title = translatable("Control point")
    ends = 1
    linear = True

    frame: Frame

    def linearise(self, state: State) -> Linearised:
        width = self.frame.width
        offsets = self.frame.offsets(state.values[self.nodes[:, 0]], self.values)
        return Linearised(offsets, np.tile(np.eye(width)[:, None, :], (len(self), 1, 1, 1)))

    def variance_parts(self, _state: State) -> list[VariancePart]:
        return []
