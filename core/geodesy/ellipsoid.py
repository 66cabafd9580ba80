"""Geocentric and geographic coordinates on one ellipsoid, and the local horizon."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from pyproj import CRS, Geod, Transformer

from ..arrays import Floats


@dataclass(frozen=True)
class Ellipsoid:
    """Holds no pyproj object, so that a result can safely pass from one thread to another."""

    semi_major: float
    semi_minor: float

    @staticmethod
    def of(crs: CRS | str) -> Ellipsoid:
        shape = CRS.from_user_input(crs).ellipsoid
        if shape is None:
            raise ValueError("The CRS has no ellipsoid")
        return Ellipsoid(shape.semi_major_metre, shape.semi_minor_metre)

    def geocentric(self, geographic: Floats) -> Floats:
        """(n, 3) longitude, latitude, height to x, y, z. A row with a NaN gives NaN."""
        return self._convert(geographic, "FORWARD")

    def geographic(self, geocentric: Floats) -> Floats:
        """(n, 3) x, y, z to longitude, latitude, height."""
        return self._convert(geocentric, "INVERSE")

    def horizons(self, geocentric: Floats) -> Floats:
        """The `local_axes` at each of (n, 3) positions."""
        return local_axes(*self.geographic(geocentric)[:, :2].T)

    def geod(self) -> Geod:
        return Geod(a=self.semi_major, b=self.semi_minor)

    def _convert(self, coordinates: Floats, direction: str) -> Floats:
        converted = np.full((len(coordinates), 3), np.nan)
        known = np.isfinite(coordinates).all(axis=1)
        if known.any():
            cartesian = Transformer.from_pipeline(
                f"+proj=cart +a={self.semi_major!r} +b={self.semi_minor!r}"
            )
            a, b, c = np.ascontiguousarray(coordinates[known].T)
            converted[known] = np.column_stack(
                cartesian.transform(a, b, c, radians=True, direction=direction)
            )
        return converted


WGS84 = Ellipsoid(6378137.0, 6356752.314245179)


def local_axes(longitude: Floats, latitude: Floats) -> Floats:
    """(n, 3, 3): rows east, north and up, as geocentric unit vectors."""
    sin_lon, cos_lon = np.sin(longitude), np.cos(longitude)
    sin_lat, cos_lat = np.sin(latitude), np.cos(latitude)
    rows = (
        (-sin_lon, cos_lon, np.zeros_like(sin_lon)),
        (-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat),
        (cos_lat * cos_lon, cos_lat * sin_lon, sin_lat),
    )
    return np.moveaxis(np.array(rows), (0, 1), (-2, -1)).copy()
