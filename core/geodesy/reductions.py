"""What an instrument would measure between two points of the map plane.

The observations stay as they were measured, and the computed values are brought to them.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Ints
from .ellipsoid import Ellipsoid
from .systems import parse_crs, unproject

MEAN_RADIUS = 6_371_000.0


@dataclass(frozen=True)
class Sights:
    east: Floats
    """(m,) plane coordinate differences, as is `north`."""
    north: Floats
    bearings: Floats
    """The geodesic's azimuth when reducing, which carries the arc-to-chord correction."""
    lengths: Floats
    """Horizontal, at the mean height of the two ends when reducing."""
    radii: Floats
    """From the centre of curvature to that height."""

    def length_gradient(self, width: int) -> Floats:
        return self._gradient(self.east, self.north, width) * self.lengths[:, None]

    def bearing_gradient(self, width: int) -> Floats:
        return self._gradient(self.north, -self.east, width)

    def _gradient(self, east: Floats, north: Floats, width: int) -> Floats:
        squares = self.east**2 + self.north**2
        gradient = np.zeros((len(east), width))
        gradient[:, 0], gradient[:, 1] = east / squares, north / squares
        return gradient


@dataclass(frozen=True)
class Reduction:
    """The default leaves everything in the plane."""

    crs: str | None = None
    """The projection to reduce to."""
    heights: Floats | None = None
    """(stations,) approximate ellipsoidal heights, with `crs` or `grid_height`."""
    curvature: bool = False
    refraction: float = 0.13
    grid_height: float | None = None
    """Without a `crs`: the height at which a local grid is true to scale."""
    distance_level: float = 0.5
    """Where horizontal distances lie: from 0 at the station's height to 1 at the target's."""

    def sights(self, positions: Floats, starts: Ints, ends: Ints) -> Sights:
        east, north = (positions[ends, :2] - positions[starts, :2]).T
        if self.crs is None or self.heights is None:
            lengths, radii = np.hypot(east, north), np.full(len(east), MEAN_RADIUS)
            if self.heights is not None and self.grid_height is not None:
                radii += (self.heights[starts] + self.heights[ends]) / 2
                lengths *= radii / (MEAN_RADIUS + self.grid_height)
            return Sights(east, north, np.arctan2(east, north), lengths, radii)
        ellipsoid = Ellipsoid.of(parse_crs(self.crs))
        geographic = unproject(self.crs, positions[: len(self.heights)])
        first, second = geographic[starts].T.copy(), geographic[ends].T.copy()
        azimuths, _, geodesics = ellipsoid.geod().inv(
            first[0], first[1], second[0], second[1], radians=True
        )
        radii = _normal_section_radius(ellipsoid, (first[1] + second[1]) / 2, azimuths)
        raised = radii + (self.heights[starts] + self.heights[ends]) / 2
        return Sights(east, north, azimuths, geodesics * raised / radii, raised)

    def raised(self, sights: Sights, clearances: Floats) -> Sights:
        """The same sights that much higher, where the plumb lines are farther apart."""
        if self.heights is None:
            return sights
        radii = sights.radii + clearances
        return replace(sights, lengths=sights.lengths * radii / sights.radii, radii=radii)

    def as_distances(self, sights: Sights, starts: Ints, ends: Ints) -> Sights:
        """The same sights at the height of the horizontal distances."""
        if self.heights is None:
            return sights
        rises = self.heights[ends] - self.heights[starts]
        return self.raised(sights, (self.distance_level - 0.5) * rises)

    def in_horizon(self, sights: Sights, rises: Floats) -> tuple[Floats, Floats]:
        """The target in the instrument's horizon, out and up, for its height above the axis."""
        if not self.curvature:
            return sights.lengths, rises
        angles, outer = sights.lengths / sights.radii, sights.radii + rises / 2
        return outer * np.sin(angles), rises - 2 * outer * np.sin(angles / 2) ** 2

    def refraction_angles(self, sights: Sights) -> Floats | float:
        """By how much the target seems higher than it is."""
        return self.refraction * sights.lengths / (2 * sights.radii) if self.curvature else 0.0


def _normal_section_radius(ellipsoid: Ellipsoid, latitudes: Floats, azimuths: Floats) -> Floats:
    """Euler's formula."""
    eccentricity2 = 1 - (ellipsoid.semi_minor / ellipsoid.semi_major) ** 2
    factor = 1 - eccentricity2 * np.sin(latitudes) ** 2
    prime_vertical = ellipsoid.semi_major / np.sqrt(factor)
    meridian = prime_vertical * (1 - eccentricity2) / factor
    return 1 / (np.cos(azimuths) ** 2 / meridian + np.sin(azimuths) ** 2 / prime_vertical)
