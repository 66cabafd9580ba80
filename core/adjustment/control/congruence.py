"""The control test: do the given coordinates agree with the observations, and if not, which?

Holding the control raises vᵀPv above that of the free network. The rise is tested as a whole,
and the point whose release takes most of it away is the one at fault.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

import numpy as np
from scipy import special

from ...arrays import Bools, Floats, Ints
from ...distributions import fisher_quantile
from ...engine.datum import DatumKind
from ...engine.solution import Solution, solve
from ...messages import NetworkError
from ...progress import Progress, advance, part, silent
from ...quality.global_test import GlobalTest, global_test
from ...quality.settings import Settings
from .stiffness import Stiffness, stiffness_of, without_control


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
        return self._release(slots) if slots else self._whole

    @cached_property
    def _whole(self) -> Release:
        return self._release(tuple(range(self.pulls.shape[1])))

    def _release(self, slots: tuple[int, ...]) -> Release:
        width = self.pulls.shape[1]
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

    @property
    def free_vtpv(self) -> float:
        return self.free.statistic * self.free.dof if self.free.dof else 0.0

    @property
    def mostly_rejected(self) -> bool:
        """So many rejections speak of the control as a whole, not of single points."""
        return len(self.rejections) >= max(len(self.rounds[0].stations) / 2, 3)

    def outweighed_by(self, share: float) -> bool:
        """Whether one observation, with this share of vᵀPv, explains more than any one point."""
        first = self.rounds[0]
        drop = first.release().drops.max() if len(first.stations) else first.form
        return bool(first.failed and share * (first.form + self.free_vtpv) > drop * (1 + 1e-6))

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


def diagnose_control(
    constrained: Solution, settings: Settings, progress: Progress = silent
) -> ControlTest | None:
    """The control test of a constrained solution; None where there is nothing to test."""
    if constrained.datum.control.anchored.any(axis=1).sum() < 2:
        return None
    try:
        stiffness = stiffness_of(constrained, part(progress, 0, 0.3))
        figures = without_control(constrained, stiffness)
        if figures is None:
            solution = free_solution(constrained, part(progress, 0.3, 0.8))
            figures = solution.vtpv, solution.dof
        if figures[1] >= constrained.dof:
            return None
        free = global_test(*figures, settings)
        return _examine(constrained, stiffness, free, settings, part(progress, 0.8, 1))[0]
    except NetworkError:
        # A resection, or a traverse with sights to far targets, has no shape without its control.
        return None


def examine_control(
    constrained: Solution, free: Solution, settings: Settings, progress: Progress = silent
) -> tuple[ControlTest, Solution]:
    """Reject the worst control point until the rest agree.

    Also returns the last solution that it needed, in which some rejected points may still be held.
    """
    stiffness = stiffness_of(constrained, part(progress, 0, 0.7))
    test = global_test(free.vtpv, free.dof, settings)
    return _examine(constrained, stiffness, test, settings, part(progress, 0.7, 1))


def _examine(
    solution: Solution,
    stiffness: Stiffness,
    free: GlobalTest,
    settings: Settings,
    progress: Progress,
) -> tuple[ControlTest, Solution]:
    test, network, waiting = ControlTest(free, [], []), solution.network, part(progress, 1, 1)
    while not _reject(solution, stiffness, test, settings, progress):
        released = network.with_released([rejection.station for rejection in test.rejections])
        solution = solve(released, DatumKind.ROLES, waiting, solution)
        stiffness = stiffness_of(solution, waiting)
    return test, solution


def _reject(
    constrained: Solution,
    first: Stiffness,
    test: ControlTest,
    settings: Settings,
    progress: Progress,
) -> bool:
    """Add rounds by updating the stiffness; False if that needs a new adjustment first."""
    anchored, free = constrained.datum.control.anchored, test.free
    stations, pulls, stiffness, floors = first.stations, first.pulls, first.matrix, first.floors
    form = start = max(constrained.vtpv - test.free_vtpv, 0.0)
    rank, width = constrained.dof - free.dof, anchored.shape[1]
    estimated = free.dof > 0 and free.sigma0 > 1e-3 and not settings.a_priori
    variance, dof = (free.statistic, float(free.dof)) if estimated else (1.0, math.inf)
    left = np.arange(len(stations))
    blocks = stiffness.reshape(len(stations), width, len(stations), width)[left, :, left]
    # The stiffness now is the first one less Gᵀ G, and G gains rows with each release.
    updates, count = np.empty(stiffness.shape), 0
    while True:
        advance(progress, 1 - len(left) / max(len(stations), 1))
        own = (anchored[stations[left]], pulls.reshape(-1, width)[left], blocks[left], floors[left])
        current = ControlRound(stations[left], form, rank, variance, dof, settings.alpha, *own)
        test.rounds.append(current)
        if not current.failed or not len(left):
            return True
        whole = current.release()
        worst = int(whole.surprise.argmax())
        # Without it the datum would be open, or nothing would be left to test.
        if whole.ranks[worst] < current.controlled[worst].sum() or whole.ranks[worst] >= rank:
            return True
        rivals = _rivals(current, whole, worst)
        test.rejections.append(Rejection(int(current.stations[worst]), whole.shifts[worst], rivals))

        form, rank = max(form - whole.drops[worst], 0.0), rank - int(whole.ranks[worst])
        if form < (1e-6 if constrained.network.linear else 1e-3) * start:
            return False
        columns = left[worst] * width + np.flatnonzero(current.controlled[worst])
        rows = stiffness[columns] - updates[:count, columns].T @ updates[:count]
        root = np.linalg.inv(np.linalg.cholesky(rows[:, columns]))
        updates[count : count + len(columns)] = rows = root @ rows
        pulls = pulls - root @ pulls[columns] @ rows
        by_point = rows.reshape(len(columns), -1, width)
        blocks = blocks - np.einsum("kmi,kmj->mij", by_point, by_point)
        left, count = np.delete(left, worst), count + len(columns)


def _rivals(current: ControlRound, whole: Release, worst: int) -> Ints:
    ranks = range(current.pulls.shape[1] + 1)
    limits = [(current.rank - r) * current.critical_for(current.rank - r) for r in ranks]
    cures = current.form - whole.drops <= current.variance * np.array(limits)[whole.ranks]
    # One that explains far less than the worst is no rival, however many points dilute the rest.
    cures &= whole.drops[worst] - whole.drops < 2 * current.variance * math.log(100)
    cures[worst] = False
    return current.stations[cures]
