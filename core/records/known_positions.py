"""The given coordinates of points, on the ellipsoid of their own datum."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..geodesy.ellipsoid import Ellipsoid
from ..geodesy.systems import WGS84_GEOCENTRIC, parse_crs, unproject
from ..messages import Caution, InputError, Message, name_list, translatable
from .checked import Form, PointRecords

LARGEST_HEIGHT = 50_000.0
STANDS_IN = translatable(
    "{stations}: no ellipsoidal height is given, so the orthometric one stands in for "
    "it (h = H). The adjusted h_ell is then off by about the geoid height."
)


@dataclass(frozen=True)
class KnownPositions:
    crs: str
    ellipsoid: Ellipsoid
    geographic: Floats
    """(n, 3) longitude, latitude, h. Position and height are NaN independently."""
    geocentric: Floats
    """(n, 3); NaN unless both are known."""
    notes: list[Message]


def known_positions(points: PointRecords) -> KnownPositions:
    """Where there is no ellipsoidal height, the orthometric one stands in, with a caution."""
    crs = _earth_crs(points)
    ellipsoid = Ellipsoid.of(parse_crs(crs))
    notes: list[Message] = []
    if points.form == Form.GEOCENTRIC:
        geocentric = points.coordinates
        geographic = ellipsoid.geographic(geocentric)
        height_only = np.isnan(geographic[:, 2])
        geographic[height_only, 2] = points.h_ell[height_only]
    else:
        horizontal = points.coordinates[:, :2]
        if points.form == Form.PLANE:
            horizontal = unproject(crs, horizontal)
        geographic = np.column_stack([horizontal, _heights(points, notes)])
        geocentric = ellipsoid.geocentric(geographic)

    lost = np.isfinite(points.coordinates[:, 0]) & np.isnan(geographic[:, 0])
    lost |= np.abs(geographic[:, 2]) > LARGEST_HEIGHT
    if lost.any():
        raise off_the_earth(points, lost, crs)
    return KnownPositions(crs, ellipsoid, geographic, geocentric, notes)


def off_the_earth(points: PointRecords, lost: Bools, crs: str) -> InputError:
    return InputError(
        "{layer}: the coordinates of {stations} are not near the Earth's surface in {crs}. "
        "Check the CRS, the units, the zone prefix, and the order of easting and northing.",
        layer=points.source,
        stations=name_list(np.array(points.ids)[lost]),
        crs=parse_crs(crs).name,
    )


def _earth_crs(points: PointRecords) -> str:
    if points.form != Form.PLANE:
        return points.crs or WGS84_GEOCENTRIC
    if points.crs is None or not parse_crs(points.crs).is_projected:
        raise InputError(
            "{layer} has eastings and northings but no projected CRS. "
            "Choose it as the CRS of the points (POINTS_CRS).",
            layer=points.source,
        )
    return points.crs


def _heights(points: PointRecords, notes: list[Message]) -> Floats:
    heights, ids = points.h_ell.copy(), np.array(points.ids)
    orthometric = np.isnan(heights) & np.isfinite(points.h_ortho)
    if orthometric.any():
        heights[orthometric] = points.h_ortho[orthometric]
        notes.append(
            Caution(
                STANDS_IN,
                stations=name_list(ids[orthometric]),
            )
        )
    untyped = np.isnan(heights) & np.isfinite(points.geometry_z)
    if untyped.any():
        heights[untyped] = points.geometry_z[untyped]
        notes.append(
            Caution(
                "{stations}: the geometry's Z is taken as the ellipsoidal height. "
                "If it is not, give a field h_ell or h_ortho.",
                stations=name_list(ids[untyped]),
            )
        )
    return heights
