"""The angles at each station, whether they come from directions, angles or azimuths.

A ray is a station's line to one target, or to grid north. Every mean is a difference between two
rays, or between a ray and its set's zero, so angles add up and close as levelling does.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...arrays import Floats, Ints
from ...network.graph import islands
from ...network.kinds.angle import Angles
from ...network.kinds.azimuth import Azimuths
from ...network.kinds.base import wrap
from ...network.kinds.catalogue import is_any
from ...network.kinds.direction import Directions
from ..closures import LinearClosures, Sums, judge_linear
from ..loops import find_loops
from ..walks import Lines
from .grouping import matrix
from .means import Means

NORTH = -1
"""In a target's place. The zero of set k is NORTH − 1 − k."""


@dataclass(frozen=True)
class Bundles:
    means: Means
    keys: Ints
    """Of the rays, ascending."""
    tails: Ints
    heads: Ints
    """The rays that each measured turn runs from and to."""
    turns: Floats
    rows: Ints
    """Each turn's mean."""

    @staticmethod
    def of(means: Means) -> Bundles:
        rows = np.flatnonzero(is_any(means.types, Directions, Angles, Azimuths))
        backs = np.where(is_any(means.types, Directions), NORTH - 1 - means.sets, means.backs)
        # An azimuth orients its far end too.
        reverse = np.flatnonzero(is_any(means.types, Azimuths))
        stations = np.r_[means.starts[rows], means.targets[reverse]]
        tails = _key(stations, np.r_[backs[rows], backs[reverse]])
        heads = _key(stations, np.r_[means.targets[rows], means.starts[reverse]])
        keys, rays = np.unique(np.r_[tails, heads], return_inverse=True)
        turns = np.r_[means.values[rows], means.values[reverse] + np.pi]
        return Bundles(
            means, keys, rays[: len(turns)], rays[len(turns) :], turns, np.r_[rows, reverse]
        )

    @property
    def stations(self) -> Ints:
        return self.keys >> 32

    @property
    def targets(self) -> Ints:
        return (self.keys & 0xFFFFFFFF) - 2**31

    @cached_property
    def labels(self) -> Ints:
        """Rays with one label have known angles between them."""
        return islands(len(self.keys), self.tails, self.heads)

    @cached_property
    def paths(self) -> sparse.csr_matrix:
        """(rays, turns): the turns that lead to each ray from the first one of its bundle."""
        size, count = len(self.keys), len(self.turns)
        firsts = np.unique(self.labels, return_index=True)[1]
        tails, heads = np.r_[self.tails, np.full(len(firsts), size)], np.r_[self.heads, firsts]
        graph = matrix(tails, heads, 1.0, size + 1, size + 1)
        parents = csgraph.breadth_first_order(graph, size, directed=False)[1].astype(int)
        parents[size] = size
        turn, sign = np.zeros(size + 1, dtype=int), np.zeros(size + 1)
        for start, end, way in ((self.tails, self.heads, 1), (self.heads, self.tails, -1)):
            in_tree = np.flatnonzero(parents[end] == start)
            turn[end[in_tree]], sign[end[in_tree]] = in_tree, way
        reached = np.flatnonzero(sign)
        total = matrix(reached, turn[reached], sign[reached], size + 1, count)
        while (parents != size).any():
            total, parents = total + total[parents], parents[parents]
        return total[:size]

    def find(self, stations: Ints, targets: Ints) -> Ints:
        """Each ray, or −1."""
        wanted = _key(stations, targets)
        found = np.searchsorted(self.keys, wanted)
        return np.where(np.r_[self.keys, -1][found] == wanted, found, -1)

    def label_of(self, stations: Ints, targets: Ints) -> Ints:
        """−1 where there is no such ray."""
        return np.r_[self.labels, -1][self.find(stations, targets)]

    def angles(self, stations: Ints, backs: Ints, fores: Ints) -> tuple[Floats, sparse.csr_matrix]:
        """Clockwise from back to fore, or NaN, and the derivatives by the means."""
        labels = self.label_of(stations, backs)
        known = (labels >= 0) & (labels == self.label_of(stations, fores))
        have, shape = np.flatnonzero(known), (len(stations), len(self.keys))
        fore, back = (
            matrix(have, self.find(stations, end)[have], 1.0, *shape) for end in (fores, backs)
        )
        steps = (fore - back) @ self.paths
        return np.where(known, steps @ self.turns, np.nan), self._by_means(steps)

    def close(
        self, bearings: Floats, sigmas: Floats, variances: Floats, per_angle: float, level: float
    ) -> LinearClosures:
        """Angles measured twice or round the horizon, and those between known points.

        `bearings` are the known ones of the rays, or NaN. A walk is the station, then its targets.
        """
        given = np.flatnonzero(np.isfinite(bearings))
        keys = np.r_[self.keys, np.setdiff1d(_key(self.stations[given], NORTH), self.keys)]
        order = np.argsort(keys)
        norths = order[np.searchsorted(keys[order], _key(self.stations[given], NORTH))]
        tails, heads = np.r_[self.tails, norths], np.r_[self.heads, given]
        degrees = np.bincount(np.r_[tails, heads], minlength=len(keys))
        # Detail points are on no loop.
        inner = (degrees[tails] > 1) & (degrees[heads] > 1)
        lines = Lines.of(len(keys), tails, heads, inner, np.ones(len(tails)))
        repeats, loops = lines.repeats(), lines.single_sums(find_loops(lines.links))
        steps = sparse.vstack([repeats.incidence, loops.incidence]).tocsc()
        measured, known = steps[:, : len(self.turns)], steps[:, len(self.turns) :]
        misclosures = wrap(steps @ np.r_[self.turns, bearings[given]])

        stations, targets = (keys >> 32).tolist(), ((keys & 0xFFFFFFFF) - 2**31).tolist()
        walks = [
            [stations[walk[0]], *dict.fromkeys(targets[ray] for ray in walk if targets[ray] >= 0)]
            for walk in (*repeats.walks, *loops.walks)
        ]
        incidence = self._by_means(measured)
        halves = np.where(is_any(self.means.types, Directions), 0.5, 1.0)
        tolerances = per_angle * np.sqrt(abs(incidence) @ halves)
        sums = Sums(walks, incidence, known.getnnz(axis=1) > 0)
        unknown = np.full(len(walks), np.nan)
        control = known.power(2) @ sigmas[given] ** 2
        return judge_linear(sums, unknown, misclosures, variances, tolerances, level, control)

    def _by_means(self, steps: sparse.spmatrix) -> sparse.csr_matrix:
        count = len(self.rows)
        return (steps @ matrix(np.arange(count), self.rows, 1.0, count, len(self.means))).tocsr()


def _key(stations: Ints, targets: Ints | int) -> Ints:
    return (stations.astype(np.int64) << 32) + 2**31 + targets
