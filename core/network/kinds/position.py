"""Given coordinates as observations: weighted control."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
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
    geoid_terms: Floats | None = None
    """(m, amounts): what the geoid's unknowns, in the further nodes, add to a given height."""

    def linearise(self, state: State) -> Linearised:
        width = self.frame.width
        offsets = self.frame.offsets(state.values[self.nodes[:, 0]], self.values)
        jacobian = np.zeros((len(self), width, self.nodes.shape[1], width))
        jacobian[:, :, 0] = np.eye(width)
        if self.geoid_terms is not None:
            offsets[:, 2] -= self.geoid_terms @ state.values[self.nodes[0, 1:]].ravel()
            jacobian[:, 2, 1:] = -self.geoid_terms.reshape(len(self), -1, width)
        return Linearised(offsets, jacobian)

    def variance_parts(self, _state: State) -> list[VariancePart]:
        return []
