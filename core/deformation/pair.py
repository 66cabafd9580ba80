"""Two campaigns side by side: what they share, how it differs, and what their datums leave open."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..engine.solution import Solution
from ..network.frames import GeocentricFrame

SAME_MOTION = 0.1
"""The sine of the angle up to which two campaigns' motions are one. They differ by the movement."""
UNSEEN = 1e-6


@dataclass(frozen=True)
class Side:
    """One campaign, with its slots laid out as the pair's."""

    solution: Solution
    rows: Ints
    """(m,) its station for each common point."""
    slots: Ints
    """Where its own slots stand among the pair's."""
    width: int

    def widened(self, values: np.ndarray) -> np.ndarray:
        """(n, own width, ...) as (n, width, ...)."""
        wide = np.zeros((len(values), self.width, *values.shape[2:]), dtype=values.dtype)
        wide[:, self.slots] = values
        return wide

    @cached_property
    def unknown(self) -> Bools:
        """(nodes, width)"""
        return self.widened(self.solution.network.used & ~self.solution.datum.control.held)

    @cached_property
    def motions(self) -> Floats:
        """(nodes, width, defect)"""
        datum = self.solution.datum
        motions, column = np.zeros((*datum.pinned.shape, datum.defect)), 0
        for island in datum.islands:
            defect = island.motions.shape[2]
            motions[island.nodes, :, column : column + defect] = island.motions
            column += defect
        return self.widened(motions)


@dataclass(frozen=True)
class Pair:
    """Arrays are (m, width), over the m points that both campaigns observed."""

    first: Side
    second: Side
    points: Ints
    """Their places among the points of all campaigns."""
    axes: list[int]
    """The place of each slot among east, north and height."""
    shared: Bools

    @property
    def sides(self) -> tuple[Side, Side]:
        return self.first, self.second

    @property
    def horizontal(self) -> Bools:
        """(width,)"""
        return np.array(self.axes) < 2

    @cached_property
    def differences(self) -> Floats:
        """Second minus first, as the two adjustments happen to lie."""
        before, after = (side.solution.state.values[side.rows] for side in self.sides)
        frame = self.first.solution.network.frame
        if isinstance(frame, GeocentricFrame):
            differences = frame.offsets(after, frame.ellipsoid.geographic(before))
        else:
            differences = self.second.widened(after) - self.first.widened(before)
        return np.where(self.shared, differences, 0.0)

    @cached_property
    def plane(self) -> Floats:
        """(m, 2) the first campaign's east and north about their centre, or zero if it has none."""
        placed = self.shared[:, self.horizontal].any(axis=1)
        plane = np.zeros((len(placed), 2))
        if placed.any():
            solution = self.first.solution
            positions = solution.state.values[self.first.rows[placed]]
            centre = positions.mean(axis=0)
            horizon = solution.network.frame.horizons(centre[None])
            offsets = positions - centre
            plane[placed] = (offsets if horizon is None else offsets @ horizon[0].T)[:, :2]
        return plane

    @property
    def motions(self) -> Floats:
        """(m, width, d), orthonormal: the differences that are only a change of either datum."""
        return self._datum[0]

    @property
    def joint_motions(self) -> tuple[Floats, Floats]:
        """(defect, z) amounts of each campaign's motions that together change no difference."""
        return self._datum[1], self._datum[2]

    def settles(self, tied: Bools) -> bool:
        """Whether these slots alone relate the two datums."""
        return rank_of(self.motions[tied]) == self.motions.shape[2]

    def without(self, points: Bools) -> Pair:
        return replace(self, shared=self.shared & ~points[:, None])

    def in_space(self, values: np.ndarray, filler: float = np.nan) -> np.ndarray:
        """(m, width) as (m, 3) east, north and height."""
        spatial = np.full((len(values), 3), filler, dtype=values.dtype)
        spatial[:, self.axes] = values
        return spatial

    @cached_property
    def _datum(self) -> tuple[Floats, Floats, Floats]:
        (one, to_one, unseen_one), (other, to_other, unseen_other) = (
            _orthonormal(side.motions[side.rows][self.shared]) for side in self.sides
        )
        along = one.T @ other
        rest = other - one @ along
        squares, directions = np.linalg.eigh(rest.T @ rest)
        same = squares < SAME_MOTION**2
        basis = np.hstack([one, rest @ directions[:, ~same] / np.sqrt(squares[~same])])
        motions = np.zeros((*self.shared.shape, basis.shape[1]))
        motions[self.shared] = basis
        still_one = np.zeros((len(to_one), unseen_other.shape[1]))
        still_other = np.zeros((len(to_other), unseen_one.shape[1]))
        return (
            motions,
            np.hstack([to_one @ along @ directions[:, same], unseen_one, still_one]),
            np.hstack([to_other @ directions[:, same], still_other, unseen_other]),
        )


def pair_of(first: Solution, second: Solution, first_points: Ints, second_points: Ints) -> Pair:
    """`first_points` and `second_points` number each campaign's stations among all points."""
    axes = sorted({*first.network.frame.axes, *second.network.frame.axes})
    points, *rows = np.intersect1d(first_points, second_points, return_indices=True)
    sides = [
        Side(solution, own, np.searchsorted(axes, solution.network.frame.axes), len(axes))
        for solution, own in zip((first, second), rows)
    ]
    shared = sides[0].unknown[rows[0]] & sides[1].unknown[rows[1]]
    common = shared.any(axis=1)
    one, other = (replace(side, rows=side.rows[common]) for side in sides)
    return Pair(one, other, points[common], axes, shared[common])


def rank_of(rows: Floats) -> int:
    """Of some rows of orthonormal columns."""
    return int((np.linalg.eigvalsh(rows.T @ rows) > UNSEEN**2).sum()) if rows.size else 0


def _orthonormal(motions: Floats) -> tuple[Floats, Floats, Floats]:
    """A basis of the columns, the amounts that give it, and the amounts that give nothing."""
    squares, directions = np.linalg.eigh(motions.T @ motions)
    seen = squares > UNSEEN**2 * max(squares.max(initial=0), 1.0)
    amounts = directions[:, seen] / np.sqrt(squares[seen])
    return motions @ amounts, amounts, directions[:, ~seen]
