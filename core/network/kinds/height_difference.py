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
        """On the Earth this is Δh − ΔN, and further nodes are the geoid's."""
        starts, ends, plumb = self.nodes[:, 0], self.nodes[:, 1], state.plumb
        heights = state.values[:, -1] if plumb is None else plumb.heights
        gradient = np.zeros((len(self), state.values.shape[1]))
        gradient[:, -1] = 1.0
        result = self._line(heights[ends] - heights[starts], gradient)
        if plumb is not None and self.nodes.shape[1] > 2:
            terms = plumb.geoid.shapes[:, 0]
            result.jacobian[:, 0, 2:] = (terms[starts] - terms[ends]).reshape(len(self), -1, 3)
        return result


@dataclass(frozen=True)
class LevelledDifferences(HeightDifferences):
    """Those of the levelling table, which have a variance component of their own in a mix."""

    title = translatable("Levelling")
