"""Linear interpolation in the triangles between scattered stations."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import Delaunay, QhullError

from ..arrays import Floats, Ints, chunks


@dataclass(frozen=True)
class Stencils:
    """For each place: the three stations that it is interpolated from."""

    corners: Ints
    weights: Floats
    beyond: Floats
    """How far the place lies outside the stations. It then takes the nearest spot of their hull."""

    def apply(self, values: Floats) -> Floats:
        return np.einsum("nc,nck->nk", self.weights, values[self.corners])

    def take(self, rows: Ints) -> Stencils:
        return Stencils(self.corners[rows], self.weights[rows], self.beyond[rows])


class Triangles:
    """Of one or more distinct (n, 2) stations, which may lie in a line."""

    def __init__(self, stations: Floats) -> None:
        self.stations = stations
        try:
            self._mesh = Delaunay(stations)
            self._edges = self._mesh.convex_hull
        except QhullError:
            order = np.argsort(stations[:, np.ptp(stations, axis=0).argmax()])
            self._mesh = None
            self._edges = np.column_stack([order, np.r_[order[1:], order[-1]]])

    def stencils(self, places: Floats) -> Stencils:
        corners, weights = np.zeros((len(places), 3), dtype=int), np.zeros((len(places), 3))
        beyond, inside = np.zeros(len(places)), np.zeros(len(places), dtype=bool)
        if self._mesh is not None:
            found = self._mesh.find_simplex(places)
            inside = found >= 0
            affine = self._mesh.transform[found[inside]]
            two = np.einsum("nij,nj->ni", affine[:, :2], places[inside] - affine[:, 2])
            corners[inside] = self._mesh.simplices[found[inside]]
            weights[inside] = np.column_stack([two, 1 - two.sum(axis=1)])
        outside = np.flatnonzero(~inside)
        for some in chunks(len(outside), 2 * len(self._edges)):
            rows = outside[some]
            corners[rows, :2], along, beyond[rows] = self._on_hull(places[rows])
            weights[rows, 0], weights[rows, 1] = 1 - along, along
        return Stencils(corners, weights, beyond)

    def left_out(self, station: int) -> Stencils:
        """The stencil of a station in the triangles of the others. Only its neighbours matter."""
        others = np.zeros(0, dtype=int)
        if self._mesh is not None:
            bounds, neighbours = self._mesh.vertex_neighbor_vertices
            others = neighbours[bounds[station] : bounds[station + 1]]
        if not len(others):
            others = np.delete(np.arange(len(self.stations)), station)
        found = Triangles(self.stations[others]).stencils(self.stations[[station]])
        return Stencils(others[found.corners], found.weights, found.beyond)

    def _on_hull(self, places: Floats) -> tuple[Ints, Floats, Floats]:
        """The nearest edge, the share of the way along it, and the distance."""
        starts, ends = self.stations[self._edges.T]
        sides, offsets = ends - starts, places[:, None] - starts
        squares = np.maximum((sides**2).sum(axis=1), 1e-12)
        along = np.clip((offsets * sides).sum(axis=2) / squares, 0, 1)
        distances = np.linalg.norm(offsets - along[:, :, None] * sides, axis=2)
        nearest = np.arange(len(places)), distances.argmin(axis=1)
        return self._edges[nearest[1]], along[nearest], distances[nearest]
