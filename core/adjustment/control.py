"""The control test: do the given coordinates agree with the observations, and if not, which?

Holding the control raises vᵀPv above that of the free network. The rise is tested as a whole,
and the point whose release takes most of it away is the one at fault.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from scipy import sparse, special

from ..arrays import Bools, Floats, Ints
from ..progress import Progress, advance, part, silent
from ..quality.distributions import fisher_quantile
from ..quality.global_test import GlobalTest, global_test
from .engine import Solution, solve
from .settings import DatumKind, Settings

MOST_POINTS = 1_000
"""The search for the point at fault is dense in the control points. Beyond this it is left out."""
NUMBERS_AT_ONCE = 10_000_000
NO_STIFFNESS = 1e-10


@dataclass(frozen=True)
class Release:
    """What freeing some coordinates of each control point, one point at a time, would do."""

    slots: tuple[int, ...]
    drops: Floats
    """(m,) in vᵀPv."""
    ranks: Ints
    shifts: Floats
    """(m, width): where the observations put the point, minus where it is given."""
    statistics: Floats
    criticals: Floats

    @property
    def surprise(self) -> Floats:
        """−log of the χ² tail, which compares drops of different ranks without underflow."""
        half = self.drops / 2
        root = np.sqrt(half)
        tails = [special.erfcx(root), 1.0, special.erfcx(root) + 2 * root / math.sqrt(math.pi)]
        tail = np.select([self.ranks == rank for rank in (1, 2, 3)], tails, 1.0)
        return half - np.log(tail)


@dataclass(frozen=True)
class ControlRound:
    stations: Ints
    form: float
    """vᵀPv(constrained) − vᵀPv(free)"""
    rank: int
    variance: float
    variance_dof: float
    alpha: float
    controlled: Bools
    """(m, width)"""
    pulls: Floats
    """(m, width): half the gradient of vᵀPv by each given coordinate."""
    stiffness: Floats
    """(m, width, width): half its curvature."""
    floors: Floats
    """(m,) the stiffness that is only rounding."""

    @property
    def statistic(self) -> float:
        return self.form / (self.rank * self.variance) if self.rank else math.nan

    @property
    def critical(self) -> float:
        return self.critical_for(self.rank)

    @property
    def failed(self) -> bool:
        return self.statistic > self.critical

    def critical_for(self, rank: int) -> float:
        return fisher_quantile(rank, self.variance_dof, 1 - self.alpha) if rank > 0 else math.nan

    def release(self, slots: tuple[int, ...] | None = None) -> Release:
        """By default, of the whole point."""
        width = self.pulls.shape[1]
        slots = slots or tuple(range(width))
        chosen = np.isin(np.arange(width), slots)
        values, vectors = np.linalg.eigh(self.stiffness * np.outer(chosen, chosen))
        real = values > self.floors[:, None]
        along = np.einsum("mij,mi->mj", vectors, self.pulls * chosen)
        amounts = along * real / np.where(real, values, 1.0)
        drops, ranks = (along * amounts).sum(axis=1), np.minimum(real.sum(axis=1), self.rank)
        shifts = -np.einsum("mij,mj->mi", vectors, amounts)
        statistics = drops / (np.where(ranks > 0, ranks, np.nan) * self.variance)
        criticals = np.array([self.critical_for(rank) for rank in range(width + 1)])[ranks]
        return Release(slots, drops, ranks, shifts, statistics, criticals)

    def releases(self) -> list[Release]:
        """Of every single coordinate, every pair, and so on up to the whole point."""
        slots = range(self.pulls.shape[1])
        return [self.release(some) for size in slots for some in combinations(slots, size + 1)]


@dataclass(frozen=True)
class Rejection:
    station: int
    shift: Floats
    """(width,) where the observations put it, minus where it is given."""
    rivals: Ints
    """Other stations whose release would also make the rest agree."""


@dataclass(frozen=True)
class ControlVerdicts:
    words: np.ndarray
    """`accepted`, `rejected`, `suspect` or `untested`."""
    statistics: Floats
    criticals: Floats


@dataclass(frozen=True)
class ControlTest:
    free: GlobalTest
    rounds: list[ControlRound]
    rejections: list[Rejection]
    """One for each round but the last."""

    @property
    def agrees(self) -> bool:
        """Whether the control that is left passes."""
        return not self.rounds[-1].failed

    def verdicts(self, stations: Ints) -> ControlVerdicts:
        """For control points in ascending order, each as it stood in its last round."""
        last = self.rounds[-1]
        word = "suspect" if last.failed else "accepted" if last.rank else "untested"
        words = np.full(len(stations), word, dtype=object)
        statistics, criticals = np.full((2, len(stations)), np.nan)
        for one in self.rounds:
            rows, whole = np.searchsorted(stations, one.stations), one.release()
            statistics[rows], criticals[rows] = whole.statistics, whole.criticals
        for rejection in self.rejections:
            words[np.searchsorted(stations, rejection.rivals)] = "suspect"
        words[np.searchsorted(stations, [one.station for one in self.rejections])] = "rejected"
        return ControlVerdicts(words, statistics, criticals)


def free_solution(constrained: Solution, progress: Progress = silent) -> Solution:
    network = constrained.network.without_shared_unknowns()
    return solve(network, DatumKind.TOTAL_TRACE, progress, constrained)


def examine_control(
    constrained: Solution, free: Solution, settings: Settings, progress: Progress = silent
) -> tuple[ControlTest, Solution]:
    """Reject the worst control point until the rest agree.

    Also returns the last solution that it needed, in which some rejected points may still be held.
    """
    rounds: list[ControlRound] = []
    rejections: list[Rejection] = []
    network, finished = constrained.network, False
    while not finished:
        if rejections:
            released = network.with_released([rejection.station for rejection in rejections])
            constrained = solve(released, DatumKind.ROLES, part(progress, 1, 1), constrained)
        finished = _reject(constrained, free, settings, rounds, rejections, progress)
    return ControlTest(global_test(free.vtpv, free.dof, settings), rounds, rejections), constrained


def _reject(
    constrained: Solution,
    free: Solution,
    settings: Settings,
    rounds: list[ControlRound],
    rejections: list[Rejection],
    progress: Progress,
) -> bool:
    """Add rounds by updating the stiffness; False if that needs a new adjustment first."""
    anchored = constrained.datum.control.anchored
    stations = np.flatnonzero(anchored.any(axis=1))
    if len(stations) > MOST_POINTS:
        stations = stations[:0]
    pulls, stiffness, floors = _stiffness(constrained, stations, part(progress, 0, 0.8))
    form = start = max(constrained.vtpv - free.vtpv, 0.0)
    rank, width = constrained.dof - free.dof, anchored.shape[1]
    estimated = free.dof > 0 and free.sigma0 > 1e-3 and not settings.a_priori
    variance, dof = (free.sigma0**2, float(free.dof)) if estimated else (1.0, math.inf)
    left = np.arange(len(stations))
    while True:
        advance(progress, 1 - 0.2 * len(left) / max(len(stations), 1))
        blocks = stiffness.reshape(len(stations), width, len(stations), width)[left, :, left]
        own = (anchored[stations[left]], pulls.reshape(-1, width)[left], blocks, floors[left])
        current = ControlRound(stations[left], form, rank, variance, dof, settings.alpha, *own)
        rounds.append(current)
        if not current.failed or not len(left):
            return True
        whole = current.release()
        worst = int(whole.surprise.argmax())
        # Without it the datum would be open, or nothing would be left to test.
        if whole.ranks[worst] < current.controlled[worst].sum() or whole.ranks[worst] >= rank:
            return True
        rivals = _rivals(current, whole, worst)
        rejections.append(Rejection(int(current.stations[worst]), whole.shifts[worst], rivals))

        form, rank = max(form - whole.drops[worst], 0.0), rank - int(whole.ranks[worst])
        if form < (1e-6 if constrained.network.linear else 1e-3) * start:
            return False
        columns = left[worst] * width + np.flatnonzero(current.controlled[worst])
        factors = np.linalg.solve(stiffness[np.ix_(columns, columns)], stiffness[columns])
        pulls = pulls - pulls[columns] @ factors
        stiffness -= stiffness[:, columns] @ factors
        left = np.delete(left, worst)


def _rivals(current: ControlRound, whole: Release, worst: int) -> Ints:
    ranks = range(current.pulls.shape[1] + 1)
    limits = [(current.rank - r) * current.critical_for(current.rank - r) for r in ranks]
    cures = current.form - whole.drops <= current.variance * np.array(limits)[whole.ranks]
    # One that explains far less than the worst is no rival, however many points dilute the rest.
    cures &= whole.drops[worst] - whole.drops < 2 * current.variance * math.log(100)
    cures[worst] = False
    return current.stations[cures]


def _stiffness(
    solution: Solution, stations: Ints, progress: Progress
) -> tuple[Floats, Floats, Floats]:
    """CᵀPv and CᵀP Qvv P C, where C says how the misclosures follow each given coordinate."""
    equations, normals, control = solution.equations, solution.normals, solution.datum.control
    width = equations.width
    unknowns = (stations[:, None] * width + np.arange(width)).ravel()
    held = control.held[stations].ravel()
    slopes = normals.design[:, unknowns].multiply(held[None, :]).tocsc()
    weighted = np.flatnonzero(control.weighted[stations].ravel())
    if len(weighted):
        rows = equations.bounds[-2] + np.flatnonzero(equations.kinds[-1].active)
        slopes -= sparse.csc_matrix((np.ones(len(rows)), (rows, weighted)), shape=slopes.shape)

    weighted_slopes = equations.weights @ slopes
    stiffness = (slopes.T @ weighted_slopes).toarray()
    floors = NO_STIFFNESS * stiffness.diagonal().reshape(-1, width).max(axis=1)
    coupling = (normals.design.T @ weighted_slopes).tocsc()
    step = max(NUMBERS_AT_ONCE // coupling.shape[0], 1)
    for start in range(0, len(unknowns), step):
        share = part(progress, start / len(unknowns), min((start + step) / len(unknowns), 1))
        solved = normals.factor.solve(coupling[:, start : start + step].toarray(order="C"), share)
        stiffness[:, start : start + step] -= coupling.T @ solved
    return slopes.T @ solution.weighted_residuals, stiffness, floors
