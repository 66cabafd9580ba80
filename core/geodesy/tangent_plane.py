"""A conformal plane around one place, for sketching a network wherever it lies."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from pyproj import Transformer

from ..arrays import Floats
from .ellipsoid import Ellipsoid
from .systems import transform_rows


@dataclass(frozen=True)
class TangentPlane:
    """The stereographic projection. Angles are radians."""

    ellipsoid: Ellipsoid
    longitude: float
    latitude: float

    def places(self, geographic: Floats) -> Floats:
        """(n, 2) east and north."""
        return transform_rows(self._projection(), np.degrees(geographic[:, :2]))

    def geographic(self, places: Floats) -> Floats:
        return np.radians(transform_rows(self._projection(), places, inverse=True))

    def norths(self, geographic: Floats) -> Floats:
        """The bearing of true north in the plane."""
        step = np.where(geographic[:, 1:2] > 0, -1e-6, 1e-6)
        ahead = self.places(geographic[:, :2] + step * (0, 1)) - self.places(geographic)
        return np.arctan2(*(ahead / step).T)

    def _projection(self) -> Transformer:
        return Transformer.from_pipeline(
            f"+proj=stere +lon_0={math.degrees(self.longitude)!r} "
            f"+lat_0={math.degrees(self.latitude)!r} "
            f"+a={self.ellipsoid.semi_major!r} +b={self.ellipsoid.semi_minor!r}"
        )
