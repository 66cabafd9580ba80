"""Levelled height differences."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...messages import translatable
from ..frames import State
from ..options.terrestrial_model import TerrestrialModel
from .base import Linearised
from .reading import Readings


@dataclass(frozen=True)
class HeightDifferences(Readings):
    name = "height_difference"
    title = translatable("Height difference")
    words = "dh yukseklikfarki kotfarki"
    horizontal = False
    vertical = True
    linear = True

    @classmethod
    def default_sigmas(cls, model: TerrestrialModel, lengths: Floats) -> float:
        return model.height_sigma

    def linearise(self, state: State) -> Linearised:
        heights = state.values[:, -1]
        gradient = np.zeros((len(self), state.values.shape[1]))
        gradient[:, -1] = 1.0
        return self._line(heights[self.nodes[:, 1]] - heights[self.nodes[:, 0]], gradient)
