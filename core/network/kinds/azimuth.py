"""Azimuths: from grid north, or from true north when the values are reduced."""

from __future__ import annotations

from dataclasses import dataclass

from ...messages import translatable
from ..frames import State
from .base import Linearised
from .sighted import Sighted


@dataclass(frozen=True)
class Azimuths(Sighted):
    name = "azimuth"
    title = translatable("Azimuth")
    angular = True

    def linearise(self, state: State) -> Linearised:
        sights = self._sights(state)
        return self._line(sights.bearings, sights.bearing_gradient(state.values.shape[1]))
