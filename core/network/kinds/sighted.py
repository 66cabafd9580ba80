"""What the kinds that a total station measures have in common."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ...arrays import Floats, Ints
from ...geodesy.reductions import Reduction, Sights
from ...records.checked import ObservationRecords
from ..frames import State
from ..options.terrestrial_model import TerrestrialModel
from .base import Linearised
from .reading import Readings


@dataclass(frozen=True)
class Sighted(Readings):
    reduction: Reduction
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

    def _in_space(self, state: State) -> tuple[Sights, Floats]:
        """From the instrument to the target rather than between their marks, and the rises."""
        heights = state.values[:, -1]
        rises = heights[self.nodes[:, 1]] - heights[self.nodes[:, 0]] + self.lifts
        return self.reduction.raised(self._sights(state), self.clearances), rises

    def _length(self, state: State, computed: Floats, gradient: Floats) -> Linearised:
        """With nodes for a constant c and a scale k, the network has (1 + k) (measured + c)."""
        if self.nodes.shape[1] == 2:
            return self._line(computed, gradient)
        scaled = self.nodes.shape[1] > 2 + self.constant
        factors = 1 + scaled * state.values[self.nodes[:, -1], 0]
        constants = self.constant * state.values[self.nodes[:, 2], 0]
        result = self._line(computed / factors - constants, gradient / factors[:, None])
        if self.constant:
            result.jacobian[:, 0, 2, 0] = -1.0
        if scaled:
            result.jacobian[:, 0, -1, 0] = -computed / factors**2
        return result
