"""A geoid as an adjustment needs it: above the control's own ellipsoid, and with its slopes."""

from __future__ import annotations

import math
from contextlib import suppress
from functools import partial

import numpy as np

from ..arrays import Floats
from ..datum_shift.change import change_datum
from ..geodesy.coordinates import ellipsoid_of
from ..geodesy.ellipsoid import local_axes
from ..geodesy.systems import WGS84_GEOCENTRIC
from ..messages import Caution, InputError
from ..network.mixed.geoid_heights import REACH, GeoidLookup, LookedUp
from .layout import diameter
from .model import Geoid, GeoidModel
from .places import Places, has_gnss_ellipsoid

STEP = 25.0
"""Metres to either side of a station, between which the slope is taken."""


def geoid_lookup(geoid: Geoid | None) -> GeoidLookup | None:
    return None if geoid is None else partial(_look_up, geoid)


def _look_up(geoid: Geoid, crs: str, geographic: Floats) -> LookedUp:
    ellipsoid, axes = ellipsoid_of(crs), local_axes(geographic[:, 0], geographic[:, 1])
    steps = [sign * STEP * axes[:, axis] for axis in (0, 1) for sign in (1, -1)]
    beside = ellipsoid.geographic(np.vstack(ellipsoid.geocentric(geographic) + np.array(steps)))
    found, around = geoid.heights(Places.on_datum(crs, geographic)), Places.on_datum(crs, beside)
    reach = REACH
    if isinstance(geoid, GeoidModel):
        plane = around.coordinates_in(geoid.crs)
        values, known = np.full(len(plane), np.nan), np.tile(np.isfinite(found.values), 4)
        values[known] = geoid.values(plane[known])
        reach = diameter(geoid.hull) / math.sqrt(geoid.reference_points)
    else:
        values = geoid.values(around)
    shifted = {note.template for note in around.datum_notes(geoid.crs)}
    notes = [note for note in found.notes if note.template not in shifted]

    values = np.r_[found.values, values]
    if not has_gnss_ellipsoid(crs):
        if (lifts := height_shifts(crs, np.vstack([geographic, beside]))) is None:
            notes.append(
                Caution(
                    "PROJ cannot bring heights from this datum to that of GNSS, so the geoid was "
                    "taken to lie above the control's own ellipsoid."
                )
            )
        else:
            values -= lifts
    at, east, west, north, south = values.reshape(5, -1)
    deflections = np.column_stack([west - east, south - north]) / (2 * STEP)
    return LookedUp(at, found.sigmas, deflections, reach, notes)


def height_shifts(crs: str, geographic: Floats) -> Floats | None:
    """How much higher places are above the GNSS ellipsoid than above their own, if PROJ knows."""
    with suppress(InputError):
        change = change_datum(crs, WGS84_GEOCENTRIC, geographic)
        if change.heights_moved:
            return (change.geographic - geographic)[:, 2]
    return None
