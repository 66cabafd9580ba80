"""Horizontal distances."""

from __future__ import annotations

from dataclasses import dataclass

from ...messages import translatable
from ..frames import State
from .base import Linearised
from .sighted import Sighted


@dataclass(frozen=True)
class Distances(Sighted):
    name = "distance"
    title = translatable("Distance")
    words = "dist horizontaldistance hd kenar yataykenar mesafe yataymesafe uzunluk yatayuzunluk"
    is_length = True

    def linearise(self, state: State) -> Linearised:
        sights = self.reduction.as_distances(self._sights(state), *self.nodes[:, :2].T)
        return self._length(state, sights.lengths, sights.length_gradient(state.values.shape[1]))
