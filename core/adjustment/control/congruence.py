"""The figures of the control test: do the given coordinates agree with the observations?

Holding the control raises vᵀPv above that of the free network. The rise is tested as a whole, and
each point by what its release would take away.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...distributions import chi_square_surprise, fisher_quantile
from ...quality.global_test import GlobalTest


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
        return chi_square_surprise(self.drops, self.ranks)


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
    slots: Bools
    """(width,) the coordinates that are no longer held."""
    shift: Floats
    """(width,) where the observations put it, minus where it is given."""
    keeps_position: bool = False
    round: ControlRound | None = None
    """None for a point that was too far off to be held at all."""


@dataclass(frozen=True)
class Scatter:
    sigmas: Floats
    """(width,) in metres; 0 where the control fits as it is."""
    dof: int
    weights: Floats
    """The same in the scale of the observations' sigmas."""


@dataclass(frozen=True)
class ControlVerdicts:
    words: np.ndarray
    """`accepted`, `rejected`, `rejected_h`, `suspect` or `untested`."""
    statistics: Floats
    criticals: Floats


@dataclass(frozen=True)
class ControlTest:
    free: GlobalTest
    rounds: list[ControlRound]
    rejections: list[Rejection]
    scatter: Scatter | None = None
    """If there is any, the last round tests each point against it."""
    suspects: Ints = field(default_factory=lambda: np.zeros(0, dtype=int))
    """Stations of which one may be wrong, though the test cannot say which."""

    @property
    def agrees(self) -> bool:
        """Whether the control that is left passes, with its scatter."""
        return self.scatter is not None or not self.rounds[-1].failed

    @property
    def free_vtpv(self) -> float:
        return self.free.statistic * self.free.dof if self.free.dof else 0.0

    def outweighed_by(self, share: float) -> bool:
        """Whether one observation, with this share of vᵀPv, explains more than any one point."""
        first = self.rounds[0]
        drop = first.release().drops.max() if len(first.stations) else first.form
        return bool(first.failed and share * (first.form + self.free_vtpv) > drop * (1 + 1e-6))

    def verdicts(self, stations: Ints) -> ControlVerdicts:
        """For control points in ascending order, each as it stood in its last round."""
        last = self.rounds[-1]
        word = "suspect" if not self.agrees else "accepted" if last.rank else "untested"
        words = np.full(len(stations), word, dtype=object)
        statistics, criticals = np.full((2, len(stations)), np.nan)
        for one in self.rounds:
            rows, whole = np.searchsorted(stations, one.stations), one.release()
            statistics[rows], criticals[rows] = whole.statistics, whole.criticals
        words[np.searchsorted(stations, self.suspects)] = "suspect"
        for rejection in self.rejections:
            row = np.searchsorted(stations, rejection.station)
            words[row] = "rejected_h" if rejection.keeps_position else "rejected"
            if (then := rejection.round) is not None:
                own, test = (
                    then.stations == rejection.station,
                    then.release(tuple(np.flatnonzero(rejection.slots))),
                )
                statistics[row], criticals[row] = test.statistics[own][0], test.criticals[own][0]
        return ControlVerdicts(words, statistics, criticals)
