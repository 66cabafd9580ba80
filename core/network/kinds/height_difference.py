"""Levelled height differences."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...messages import translatable
from ..frames import State
from .base import Linearised, Observations


@dataclass(frozen=True)
class HeightDifferences(Observations):
    name = "height_difference"
    title = translatable("Height difference")
    horizontal = False
    vertical = True
    linear = True

    def linearise(self, state: State) -> Linearised:
        heights = state.values[:, -1]
        gradient = np.zeros((len(self), state.values.shape[1]))
        gradient[:, -1] = 1.0
        return self._line(heights[self.nodes[:, 1]] - heights[self.nodes[:, 0]], gradient)
