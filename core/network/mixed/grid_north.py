"""Azimuths from grid north, in a network on the ellipsoid."""

from __future__ import annotations

from typing import cast

import numpy as np

from ...arrays import Floats, Ints
from ...geodesy.systems import project
from ..frames import GeocentricFrame, State
from ..kinds.base import wrap
from ..plumb_lines import PlumbLines


def grid_turns(frame: GeocentricFrame, state: State, starts: Ints, ends: Ints) -> Floats:
    """What the bearing of each line on the map has more than its astronomic azimuth."""
    crs, plumb = frame.crs or "", cast(PlumbLines, state.plumb)
    first, second = (
        project(crs, frame.ellipsoid.geographic(state.values[one])) for one in (starts, ends)
    )
    rays = plumb.rays(starts, ends)
    return np.nan_to_num(wrap(np.arctan2(*(second - first).T) - np.arctan2(rays.east, rays.north)))
