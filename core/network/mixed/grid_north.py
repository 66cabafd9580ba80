"""Azimuths from grid north, in a network on the ellipsoid."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints
from ...geodesy.systems import project
from ..frames import GeocentricFrame, State
from ..kinds.base import wrap


def grid_turns(frame: GeocentricFrame, state: State, starts: Ints, ends: Ints) -> Floats:
    """What the bearing of each line on the map has more than its astronomic azimuth."""
    assert state.plumb is not None and frame.crs
    first, second = (
        project(frame.crs, frame.ellipsoid.geographic(state.values[one])) for one in (starts, ends)
    )
    rays = state.plumb.rays(starts, ends)
    return np.nan_to_num(wrap(np.arctan2(*(second - first).T) - np.arctan2(rays.east, rays.north)))
