"""The plumb lines of stations on the Earth, and sights as a levelled instrument sees them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..geodesy.ellipsoid import local_axes
from ..geodesy.reductions import MEAN_RADIUS


@dataclass(frozen=True)
class StationGeoid:
    """The geoid at each station. A plane and the shapes of its errors may be added to it."""

    heights: Floats
    """N"""
    deflections: Floats
    """(stations, 2): η towards east and ξ towards north, which are minus the slopes of N."""
    sigmas: Floats
    """Of N; NaN where nothing but the control tells it."""
    levelled: Bools
    """The stations whose given height is H + N."""
    measured: Bools
    """The control that has both heights, so that its N is h − H."""
    listed: Bools
    """The stations that have an N of their own, wherever they lie."""
    places: Floats
    """(stations, 2) metres east and north of the plane's centre."""
    reach: float
    """Metres over which the errors of N are alike."""
    constant: bool = False
    """Whether one height was given for the whole site, which tells nothing of the slope."""
    node: int | None = None
    """Of the plane, where that is estimated."""
    free: bool = False
    """In a free network no heights are held, so none tell the plane's level."""
    errors: Floats | None = None
    """Further `shapes`, where the errors of N are estimated."""
    error_nodes: tuple[int, ...] = ()

    @property
    def is_laid(self) -> bool:
        """Whether control with both heights has tilted it, so that no plane may."""
        return int(self.measured.sum()) > 1

    @property
    def nodes(self) -> list[int]:
        """Those that hold the amounts of the `shapes`."""
        return [] if self.node is None else [self.node, *self.error_nodes]

    @cached_property
    def shapes(self) -> Floats:
        """(stations, 3, amounts): what each adds to N and its slopes. Three are the plane's."""
        plane = np.tile(np.eye(3), (len(self.places), 1, 1))
        plane[:, 0, 1:] = self.places
        return plane if self.errors is None else np.dstack([plane, self.errors])

    def added(self, values: Floats) -> Floats:
        """(stations, 3): what the unknowns with these values add to N and its slopes."""
        if self.node is None:
            return np.zeros((len(self.places), 3))
        return np.einsum("nij,j->ni", self.shapes, values[self.nodes].ravel())

    def plumb_lines(self, geographic: Floats, horizons: Floats, values: Floats) -> PlumbLines:
        added = self.added(values)
        longitudes, latitudes, heights = geographic.T
        east, north = (self.deflections - added[:, 1:]).T
        return PlumbLines(
            values,
            horizons,
            local_axes(longitudes + east / np.cos(latitudes), latitudes + north),
            np.tan(latitudes),
            heights - self.heights - added[:, 0],
            self,
        )


@dataclass(frozen=True)
class PlumbLines:
    positions: Floats
    horizons: Floats
    """(stations, 3, 3) east, north and up of the ellipsoid, along which stations are corrected."""
    axes: Floats
    """The same of the plumb line, with astronomic north."""
    tangents: Floats
    """Of the latitudes."""
    heights: Floats
    """Orthometric."""
    geoid: StationGeoid

    def rays(self, starts: Ints, ends: Ints, lifted: tuple[Floats, Floats] | None = None) -> Rays:
        """Between the marks, or between an instrument and a target that are `lifted` so high."""
        vectors = self.positions.take(ends, axis=0) - self.positions.take(starts, axis=0)
        if lifted is not None:
            up = self.axes[:, 2]
            vectors += lifted[1][:, None] * up[ends] - lifted[0][:, None] * up[starts]
        axes = self.axes.take(starts, axis=0)
        return Rays(self, starts, ends, axes, *np.einsum("mij,mj->im", axes, vectors))


@dataclass(frozen=True)
class Rays:
    """Targets in the instruments' own east, north and up."""

    lines: PlumbLines
    starts: Ints
    ends: Ints
    axes: Floats
    east: Floats
    north: Floats
    up: Floats

    @property
    def level_lengths(self) -> Floats:
        return np.hypot(self.east, self.north)

    def derivatives(self, gradient: Floats) -> tuple[Floats, Floats, Floats]:
        """By the station, the target and the geoid's slopes, from those by east, north and up.

        A station that moves by s turns its plumb line by s / R, as a slope of −s / R would.
        """
        lines, starts = self.lines, self.starts
        geocentric = np.einsum("mi,mij->mj", gradient, self.axes)
        at_start, at_end = (
            np.einsum("mij,mj->mi", lines.horizons.take(ends, axis=0), geocentric)
            for ends in (starts, self.ends)
        )
        east, north, up = gradient.T
        by_plane = np.zeros(gradient.shape)
        by_plane[:, 1] = self.up * east - self.east * up
        by_plane[:, 1] += (self.east * north - self.north * east) * lines.tangents[starts]
        by_plane[:, 2] = self.up * north - self.north * up
        at_start[:, :2] += by_plane[:, 1:] / MEAN_RADIUS
        return -at_start, at_end, by_plane
