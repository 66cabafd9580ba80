"""What the kinds that a total station measures have in common."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Floats, Ints
from ...geodesy.reductions import Reduction, Sights
from ...records.checked import ObservationRecords
from ..frames import State
from ..options.terrestrial_model import TerrestrialModel
from ..plumb_lines import PlumbLines, Rays
from .base import Linearised
from .reading import Readings


@dataclass(frozen=True)
class Sighted(Readings):
    reduction: Reduction
    """On the Earth, where the state has plumb lines, only its refraction and level count."""
    lifts: Floats
    """(m,) target height minus instrument height."""
    clearances: Floats
    """(m,) the mean of the two."""
    corrections: Floats | float = 0.0
    """What the instrument is known to add to an angle."""
    constant: bool = False
    """Whether the third node of a length is the additive constant."""

    @classmethod
    def own_fields(
        cls, records: ObservationRecords, rows: Ints, reduction: Reduction, model: TerrestrialModel
    ) -> tuple[Any, ...]:
        targets, instruments = records.target_heights[rows], records.instrument_heights[rows]
        return reduction, targets - instruments, (targets + instruments) / 2

    def _sights(self, state: State, target: int = 1) -> Sights:
        return self.reduction.sights(state.values, self.nodes[:, 0], self.nodes[:, target])

    def _bearings(self, state: State, target: int = 1) -> tuple[Floats, Floats, Floats]:
        """With their gradients at the target and at the station."""
        if state.plumb is None:
            sights = self._sights(state, target)
            gradient = sights.bearing_gradient(state.values.shape[1])
            return sights.bearings, gradient, -gradient
        rays = state.plumb.rays(self.nodes[:, 0], self.nodes[:, target])
        across = np.column_stack([rays.north, -rays.east, np.zeros(len(self))])
        at_start, at_end, _ = rays.derivatives(across / rays.level_lengths[:, None] ** 2)
        return np.arctan2(rays.east, rays.north), at_end, at_start

    def _rays(self, plumb: PlumbLines) -> Rays:
        """From the instrument to the target."""
        lifted = self.clearances - self.lifts / 2, self.clearances + self.lifts / 2
        return plumb.rays(self.nodes[:, 0], self.nodes[:, 1], lifted)

    def _from_the_vertical(self, angles: Floats, rays: Rays, gradient: Floats) -> Linearised:
        """Further nodes are the geoid's."""
        at_start, at_end, by_plane = rays.derivatives(gradient)
        result = self._line(angles, at_end, at_start)
        if self.nodes.shape[1] > 2:
            by_amounts = np.einsum("mi,mij->mj", by_plane, rays.lines.geoid.shapes[rays.starts])
            result.jacobian[:, 0, 2:] = by_amounts.reshape(len(self), -1, 3)
        return result

    def _in_space(self, state: State) -> tuple[Sights, Floats]:
        """From the instrument to the target rather than between their marks, and the rises."""
        heights = state.values[:, -1]
        rises = heights[self.nodes[:, 1]] - heights[self.nodes[:, 0]] + self.lifts
        return self.reduction.raised(self._sights(state), self.clearances), rises

    def _length(
        self, state: State, computed: Floats, gradient: Floats, at_start: Floats | None = None
    ) -> Linearised:
        """With nodes for a constant c and a scale k, the network has (1 + k) (measured + c)."""
        if self.nodes.shape[1] == 2:
            return self._line(computed, gradient, at_start)
        scaled = self.nodes.shape[1] > 2 + self.constant
        factors = 1 + scaled * state.values[self.nodes[:, -1], 0]
        constants = self.constant * state.values[self.nodes[:, 2], 0]
        result = self._line(computed / factors - constants, gradient, at_start)
        result.jacobian[:, 0, :2] /= factors[:, None, None]
        if self.constant:
            result.jacobian[:, 0, 2, 0] = -1.0
        if scaled:
            result.jacobian[:, 0, -1, 0] = -computed / factors**2
        return result
