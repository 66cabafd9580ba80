"""How total-station observations are weighted and reduced."""

from __future__ import annotations

import math
from dataclasses import dataclass

MILLIGON = math.pi / 200_000


@dataclass(frozen=True)
class TerrestrialModel:
    angle_sigma: float = MILLIGON
    """For rows without a sigma, as are the next three."""
    distance_sigma: float = 0.005
    distance_ppm: float = 2.0
    height_sigma: float = 0.002
    centring: float = 0.0
    """Of the instrument and of each target. It is added to every horizontal observation,
    and the repeats of a sight share it."""
    scale_unknown: bool = False
    reduce: bool = False
    """The values are as measured in the field, not yet in the map plane. Implies `curvature`."""
    curvature: bool = False
    refraction: float = 0.13
    mean_height: float | None = None
    """For reducing the distances of stations that have no height."""
    geoid_height: float = 0.0
    grid_azimuths: bool = False
    """Azimuths are from grid north even though the other values are reduced."""
    constant_unknown: bool = False
    """Estimate one additive constant for the distances."""
    grid_height: float | None = None
    """Reduce to a local grid that is true to scale at this height. Implies `curvature`."""
    distance_level: float = 0.5
    """Where horizontal distances lie: from 0 at the station's height to 1 at the target's."""
