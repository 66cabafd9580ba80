"""The figures of one congruence test: some slots are tied, and have one value in both campaigns.

R = dᵀ Qd⁺ d over the tied slots is the rise of vᵀPv from the two adjustments to the joint one.
The cofactors are scaled by σ̂₀² already, so the statistic is R / h.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..distributions import chi_square_surprise, fisher_quantile, single_test_level
from ..linalg.small import invert_symmetric
from .pair import Pair

SHARE_OF_SINGLE_TESTS = 0.1
"""The tests of the tied points, one by one, together add at most this share of α to false alarms.

Without them, one point that moved would drown in the degrees of freedom of a large group.
"""
ESSENTIAL = 1e-6


@dataclass(frozen=True)
class Level:
    alpha: float
    dof: float

    def critical(self, rank: int) -> float:
        return _quantile(rank, self.dof, self.alpha) if rank > 0 else math.nan

    def criticals(self, ranks: Ints) -> Floats:
        """For the ranks of single points."""
        return np.array([self.critical(rank) for rank in range(4)])[ranks]

    def among(self, count: int) -> Level:
        """For each of so many tied points."""
        return Level(single_test_level(SHARE_OF_SINGLE_TESTS * self.alpha, count), self.dof)


@lru_cache(maxsize=1024)
def _quantile(rank: int, dof: float, alpha: float) -> float:
    return fisher_quantile(rank, dof, 1 - alpha)


@dataclass(frozen=True)
class Shifts:
    """Each point's displacement in some of its slots. The other slots hold zeros."""

    slots: Bools
    values: Floats
    covariances: Floats
    weights: Floats

    @cached_property
    def ranks(self) -> Ints:
        return self.slots.sum(axis=1)

    @cached_property
    def forms(self) -> Floats:
        return np.einsum("mi,mij,mj->m", self.values, self.weights, self.values)

    @cached_property
    def statistics(self) -> Floats:
        return self.forms / np.where(self.ranks > 0, self.ranks, np.nan)

    @cached_property
    def surprise(self) -> Floats:
        return chi_square_surprise(self.forms, self.ranks)

    def significant(self, level: Level) -> Bools:
        return self.statistics > level.criticals(self.ranks)


@dataclass(frozen=True)
class Congruence:
    tied: Bools
    form: float
    rank: int
    level: Level
    if_released: Shifts
    """Of each tied point, if it alone were released. Its form is its share of R."""
    released: Shifts
    """Of what is not tied."""

    @property
    def size(self) -> int:
        return int(self.tied.any(axis=1).sum())

    @property
    def statistic(self) -> float:
        return self.form / self.rank if self.rank else math.nan

    @property
    def critical(self) -> float:
        return self.level.critical(self.rank)

    @property
    def single_level(self) -> Level:
        return self.level.among(self.size)

    @cached_property
    def strays(self) -> Bools:
        return self.if_released.significant(self.single_level)

    @property
    def passes(self) -> bool:
        return not (self.statistic > self.critical or self.strays.any())


def congruence(
    pair: Pair, level: Level, tied: Bools, loose: Bools, form: float, blocks: Floats, ends: Floats
) -> Congruence:
    """From the (m, width, width) diagonal blocks and the (m, width) solution of a joint system.

    In tied slots they are Qd⁺ and Qd⁺ d, and in loose ones the covariance and the displacement.
    """
    releasable = tied & ~_essential(pair.motions, tied)
    weights, covariances = _with_inverse(blocks, releasable)
    shifts = np.einsum("mij,mj->mi", covariances, ends)
    return Congruence(
        tied,
        max(form, 0.0),
        int(tied.sum()) - pair.motions.shape[2],
        level,
        Shifts(releasable, shifts, covariances, weights),
        Shifts(loose, ends * loose, *_with_inverse(blocks, loose)),
    )


def _with_inverse(blocks: Floats, slots: Bools) -> tuple[Floats, Floats]:
    both = slots[:, :, None] & slots[:, None, :]
    return blocks * both, invert_symmetric(np.where(both, blocks, np.eye(slots.shape[1])))[0] * both


def _essential(motions: Floats, tied: Bools) -> Bools:
    """The tied slots without which the others would no longer relate the two datums."""
    essential = np.zeros(tied.shape, dtype=bool)
    if not motions.shape[2]:
        return essential
    own = motions * tied[:, :, None]
    flat = own.reshape(-1, own.shape[2])
    spread = (flat @ np.linalg.inv(flat.T @ flat)).reshape(own.shape)
    heavy = np.flatnonzero((spread * own).sum(axis=(1, 2)) > 0.5)
    leverages, directions = np.linalg.eigh(spread[heavy] @ own[heavy].transpose(0, 2, 1))
    alone = leverages > 1 - ESSENTIAL
    essential[heavy] = (directions**2 * alone[:, None, :]).sum(axis=2) > ESSENTIAL
    return essential
