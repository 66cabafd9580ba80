"""What is known of a shared unknown beforehand: that it is small."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints
from ...messages import translatable
from ..frames import State
from .base import Linearised, Observations, VariancePart


@dataclass(frozen=True)
class Priors(Observations):
    """The first node is any station, and the second holds the unknowns."""

    name = "prior"
    title = translatable("Datum parameter")
    ends = 1
    linear = True

    axes: Floats
    """(m, width): the combination of that node's slots that is near zero."""

    @staticmethod
    def of(station: int, node: int | Ints, axes: Floats, sigma: Floats | float) -> Priors:
        count = len(axes)
        nodes = np.column_stack([np.full(count, station), np.broadcast_to(node, count)])
        active = np.ones((count, 1), dtype=bool)
        values, variances = np.zeros((count, 1)), (np.ones(count) * sigma**2)[:, None, None]
        return Priors(
            np.arange(count), nodes, values, variances, active, np.full(count, ""), None, axes
        )

    def linearise(self, state: State) -> Linearised:
        jacobian = np.zeros((len(self), 1, 2, self.axes.shape[1]))
        jacobian[:, 0, 1] = self.axes
        computed = (self.axes * state.values[self.nodes[:, 1]]).sum(axis=1, keepdims=True)
        return Linearised(computed - self.values, jacobian)

    def variance_parts(self, _state: State) -> list[VariancePart]:
        return []
