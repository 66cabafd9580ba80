"""Where a geoid is asked for its height, in whatever CRS the asker has."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..datum_shift.change import DatumChange, change_datum
from ..geodesy.coordinates import outside_area
from ..geodesy.ellipsoid import WGS84, Ellipsoid
from ..geodesy.systems import WGS84_GEOCENTRIC, parse_crs, project, same_datum, unproject
from ..messages import Caution, InputError, Message
from ..records.checked import Form, PointRecords

# Nobody needs a geoid for a site of fewer metres than this.
WIDEST_IN_DEGREES = 30.0


@dataclass(frozen=True)
class Places:
    crs: str | None
    coordinates: Floats
    """(n, 2): longitude and latitude in radians on the datum of `crs`, or else in its own units."""
    is_geographic: bool

    @staticmethod
    def plane(crs: str | None, coordinates: Floats) -> Places:
        return Places(crs, coordinates[:, :2], False)

    @staticmethod
    def on_datum(crs: str, geographic: Floats) -> Places:
        return Places(crs, geographic[:, :2], True)

    @staticmethod
    def of(points: PointRecords) -> Places:
        if points.form == Form.NONE:
            raise InputError(
                "{layer} has no coordinates. Give it a point geometry, or the fields east and "
                "north, or lat and lon.",
                layer=points.source,
            )
        if points.form == Form.PLANE:
            _refuse_degrees_in_a_projection(points)
            return Places.plane(points.crs, points.coordinates)
        crs, coordinates = points.crs or WGS84_GEOCENTRIC, points.coordinates
        if points.form == Form.GEOCENTRIC:
            coordinates = Ellipsoid.of(parse_crs(crs)).geographic(coordinates)
        return Places.on_datum(crs, coordinates)

    def __len__(self) -> int:
        return len(self.coordinates)

    def geographic(self) -> Floats:
        """On the places' own datum."""
        if self.crs is None:
            raise InputError(
                "The points have no CRS, so they cannot be found on the geoid. "
                "Choose their CRS (POINTS_CRS)."
            )
        return self.coordinates if self.is_geographic else unproject(self.crs, self.coordinates)

    def coordinates_in(self, crs: str | None) -> Floats:
        """(n, 2) in the units of a projected or geographic CRS; NaN where that fails."""
        if crs == self.crs and not self.is_geographic:
            return self.coordinates
        if crs is None:
            raise InputError(
                "The geoid is in a local grid without a CRS, and the points have one. Fit the "
                "geoid again with its CRS, or give the points in the same local grid."
            )
        geographic = np.column_stack([self.geographic(), np.full(len(self), np.nan)])
        return project(crs, shift_datum(self.crs or crs, crs, geographic).geographic)

    def datum_notes(self, crs: str | None) -> list[Message]:
        """A caution if h on the places' ellipsoid would not go with N on the geoid's."""
        if self.crs is None or crs is None or same_datum(self.crs, crs):
            return []
        if has_gnss_ellipsoid(self.crs) and has_gnss_ellipsoid(crs):
            return []
        return [
            Caution(
                "The points are in {points} and the geoid is in {geoid}. Positions were shifted to "
                "look N up, but heights were not: h must refer to the same ellipsoid and frame as "
                "N, as a rule those of GNSS.",
                points=parse_crs(self.crs).name,
                geoid=parse_crs(crs).name,
            )
        ]


@dataclass(frozen=True)
class GeoidHeights:
    values: Floats
    """N; NaN where the geoid gives none."""
    sigmas: Floats
    outside: Bools
    """Beyond the hull or the raster. With a value, N is extrapolated."""
    notes: list[Message]


def look_like_degrees(plane: Floats) -> bool:
    known = plane[np.isfinite(plane[:, 0]), :2]
    if not len(known) or np.ptp(known, axis=0).max() > WIDEST_IN_DEGREES:
        return False
    smaller, larger = np.sort(np.abs(known).max(axis=0))
    return bool(smaller <= 90 and larger <= 360)


def degrees_error(points: PointRecords) -> InputError:
    return InputError(
        "{layer}: the coordinates look like degrees, but are given as a plane's metres. Name the "
        "fields lon and lat, or give the layer its geographic CRS.",
        layer=points.source,
    )


def _refuse_degrees_in_a_projection(points: PointRecords) -> None:
    """A raster of the whole Earth has an N at that wrong place too."""
    if points.crs is not None and look_like_degrees(points.coordinates):
        geographic = unproject(points.crs, points.coordinates)
        if outside_area(parse_crs(points.crs), geographic).any():
            raise degrees_error(points)


def has_gnss_ellipsoid(crs: str) -> bool:
    return abs(Ellipsoid.of(parse_crs(crs)).semi_major - WGS84.semi_major) < 0.5


def shift_datum(source: str, target: str, geographic: Floats) -> DatumChange:
    """As `change_datum`. GNSS frames that PROJ cannot link are as one: N changes little in 2 m."""
    try:
        return change_datum(source, target, geographic)
    except InputError as error:
        if has_gnss_ellipsoid(source) and has_gnss_ellipsoid(target):
            return DatumChange(geographic, "", None, [])
        raise InputError(
            "PROJ cannot take these points from {source} to {target}, so they cannot be found on "
            "the geoid. Check their CRS, or convert them first with a transformation of your own.",
            source=parse_crs(source).name,
            target=parse_crs(target).name,
        ) from error
