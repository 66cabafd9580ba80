"""H = h − N at points, and the reverse."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from pyproj import CRS

from ..arrays import Bools, Floats
from ..geodesy.ellipsoid import Ellipsoid
from ..geodesy.systems import parse_crs
from ..messages import Caution, InputError, Message, name_list
from ..progress import Progress, silent
from ..records.checked import Form, PointRecords
from .model import Geoid
from .places import GeoidHeights, Places


class Direction(IntEnum):
    TO_ORTHOMETRIC = 0
    TO_ELLIPSOIDAL = 1


@dataclass(frozen=True)
class ConvertedHeights:
    geoid: GeoidHeights
    heights: Floats
    """NaN where the given height or N is missing."""
    sigmas: Floats
    """From the sigma of N and, where the point has one, its `sigma_h`."""
    notes: list[Message]


def convert_heights(
    points: PointRecords,
    geoid: Geoid,
    direction: Direction = Direction.TO_ORTHOMETRIC,
    progress: Progress = silent,
) -> ConvertedHeights:
    places = Places.of(points)
    notes: list[Message] = []
    if direction == Direction.TO_ORTHOMETRIC:
        given, sign, field = ellipsoidal_heights(points, notes), -1, "h_ell"
    else:
        given, sign, field = _or_untyped(points.h_ortho, points, notes, "h_ortho"), 1, "h_ortho"
    if np.isnan(given).all():
        raise InputError(
            "{layer} has no heights to convert. Give a field {field}, or name yours in the field "
            "names (FIELDS): {field}=COLUMN.",
            layer=points.source,
            field=field,
        )
    found = geoid.heights(places, progress)
    placed = np.isfinite(places.coordinates[:, 0])
    notes += found.notes + coverage_notes(points.ids, found, placed)
    incomplete = np.isnan(given) | ~placed
    if incomplete.any():
        notes.append(
            Caution(
                "{layer}, rows {rows}: no height or no position, so no result.",
                layer=points.source,
                rows=name_list(np.array(points.row_numbers)[incomplete]),
            )
        )
    heights = given + sign * found.values
    sigmas = np.hypot(found.sigmas, np.nan_to_num(points.sigmas[:, 2]))
    return ConvertedHeights(found, heights, np.where(np.isnan(heights), np.nan, sigmas), notes)


def coverage_notes(ids: Sequence[str], found: GeoidHeights, placed: Bools) -> list[Message]:
    notes: list[Message] = []
    missing = placed & np.isnan(found.values)
    extrapolated = found.outside & np.isfinite(found.values)
    if extrapolated.any():
        notes.append(
            Caution(
                "Just outside the geoid's reference points, so extrapolated and flagged: {points}. "
                "Their error can be well above their sigma.",
                points=name_list(np.array(ids)[extrapolated]),
            )
        )
    if missing.any():
        notes.append(
            Caution(
                "Outside the geoid, so left without a height: {points}. If they should be inside, "
                "check their CRS and the order of easting and northing.",
                points=name_list(np.array(ids)[missing]),
            )
        )
    return notes


def ellipsoidal_heights(
    points: PointRecords, notes: list[Message], untyped_serves: bool = True
) -> Floats:
    """From geocentric coordinates, else `h_ell`, else a height of unstated type."""
    if points.form == Form.GEOCENTRIC and points.crs is not None:
        heights = Ellipsoid.of(parse_crs(points.crs)).geographic(points.coordinates)[:, 2]
        return np.where(np.isnan(heights), points.h_ell, heights)
    return _or_untyped(points.h_ell, points, notes, "h_ell") if untyped_serves else points.h_ell


def _height_of_crs(points: PointRecords) -> str | None:
    """The kind of height that a three-dimensional CRS has, as the name of its field."""
    if points.crs is None or parse_crs(points.crs).is_geocentric:
        return None
    system = CRS.from_user_input(points.crs)
    if len(system.axis_info) < 3:
        return None
    return "h_ortho" if system.is_compound else "h_ell"


def _or_untyped(typed: Floats, points: PointRecords, notes: list[Message], field: str) -> Floats:
    """Never a mixture: a layer's Z may hold the other height where the field is empty."""
    if np.isfinite(typed).any() or np.isnan(points.geometry_z).all():
        return typed
    stated = _height_of_crs(points)
    if stated == field:
        return points.geometry_z
    if stated is not None:
        raise InputError(
            "{layer} has no field {field}, and its CRS says that its Z is the other kind of "
            "height. Check the direction, or give that field.",
            layer=points.source,
            field=field,
        )
    notes.append(
        Caution(
            "{layer} has no field {field}, so its Z, or its height of unstated type, is taken "
            "for it. Check that it is that kind of height.",
            layer=points.source,
            field=field,
        )
    )
    return points.geometry_z
