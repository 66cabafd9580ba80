"""Sights to an azimuth mark, which has no coordinates. The last node is its bearing."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ..frames import State
from .angle import Angles
from .azimuth import Azimuths
from .base import Linearised
from .direction import Directions
from .sighted import Sighted


def _to_mark(kind: Sighted, state: State, sign: Floats | float, others: Floats) -> Linearised:
    """For a value that is `sign` times the mark's bearing, plus `others`."""
    computed = sign * state.values[kind.nodes[:, -1], 0] + others + kind.corrections
    result = kind._line(computed, np.zeros((len(kind), state.values.shape[1])))
    result.jacobian[:, 0, -1, 0] = sign
    return result


@dataclass(frozen=True)
class MarkAzimuths(Azimuths):
    horizontal = False

    def linearise(self, state: State) -> Linearised:
        return _to_mark(self, state, 1.0, np.zeros(len(self)))


@dataclass(frozen=True)
class MarkDirections(Directions):
    horizontal = False

    def linearise(self, state: State) -> Linearised:
        result = _to_mark(self, state, 1.0, -state.values[self.nodes[:, 2], 0])
        result.jacobian[:, 0, 2, 0] = -1.0
        return result


@dataclass(frozen=True)
class AnglesFromMark(Angles):
    horizontal = False

    def linearise(self, state: State) -> Linearised:
        return _with_station(self, state, 1, 1.0)


@dataclass(frozen=True)
class AnglesToMark(Angles):
    horizontal = False

    def linearise(self, state: State) -> Linearised:
        return _with_station(self, state, 2, -1.0)


def _with_station(kind: Angles, state: State, end: int, sign: float) -> Linearised:
    """An angle whose other arm goes to the station at `end`."""
    bearings, at_end, at_start = kind._bearings(state, end)
    result = _to_mark(kind, state, -sign, sign * bearings)
    result.jacobian[:, 0, 0], result.jacobian[:, 0, end] = sign * at_start, sign * at_end
    return result
