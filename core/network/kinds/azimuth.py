"""Azimuths: from grid north, or from true north when the values are reduced."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ...arrays import Floats, Ints
from ...geodesy.reductions import Reduction
from ...messages import translatable
from ...records.checked import ObservationRecords
from ..frames import State
from ..options.terrestrial_model import TerrestrialModel
from .base import Linearised
from .reading import squared_lengths
from .sighted import Sighted


@dataclass(frozen=True)
class Azimuths(Sighted):
    name = "azimuth"
    title = translatable("Azimuth")
    words = "bearing azimut semt semtacisi aciklik aciklikacisi"
    angular = True

    @classmethod
    def centring_factors(cls, fore: Floats, back: Floats) -> Floats:
        return 2 / squared_lengths(fore)

    @classmethod
    def own_fields(
        cls, records: ObservationRecords, rows: Ints, reduction: Reduction, model: TerrestrialModel
    ) -> tuple[Any, ...]:
        return super().own_fields(
            records, rows, Reduction() if model.grid_azimuths else reduction, model
        )

    def linearise(self, state: State) -> Linearised:
        bearings, *gradients = self._bearings(state)
        return self._line(bearings + self.corrections, *gradients)
