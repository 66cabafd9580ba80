"""The kinds that the observations table can hold. A row's type is its kind's place here."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Ints
from . import (
    angle,
    azimuth,
    direction,
    distance,
    height_difference,
    slope_distance,
    vertical_distance,
    zenith,
)
from .reading import Readings

KINDS: tuple[type[Readings], ...] = (
    direction.Directions,
    distance.Distances,
    angle.Angles,
    azimuth.Azimuths,
    slope_distance.SlopeDistances,
    zenith.Zeniths,
    height_difference.HeightDifferences,
    vertical_distance.VerticalDistances,
)

ANGULAR = tuple(kind for kind in KINDS if kind.angular)
LENGTHS = tuple(kind for kind in KINDS if kind.is_length)


def code_of(kind: type[Readings]) -> int:
    return KINDS.index(kind)


def is_any(types: Ints, *kinds: type[Readings]) -> Bools:
    return np.isin(types, [code_of(kind) for kind in kinds])


def kinds_in(types: Ints) -> list[type[Readings]]:
    return [KINDS[code] for code in np.unique(types)]
