"""Which of the candidates stayed in place: they are released until the rest are congruent."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..distributions import normal_quantile
from .congruence import Congruence
from .consensus import consensus
from .joint import Joint
from .small_group import SmallGroup

Test = Callable[[Bools], Congruence]

MOST_STARTS = 8
MOST_LARGE_ROUNDS = 12
NEAR_ENOUGH = 3.0
"""Sigmas of a difference, within which a point belongs to a group that a search starts from."""
AS_LIKELY = 4.0
"""The rise of R up to which another group explains the campaigns about as well."""


@dataclass(frozen=True)
class Round:
    """One test, and what left or came back after it."""

    size: int
    form: float
    rank: int
    statistic: float
    critical: float
    passes: bool
    leaving: Ints
    returning: Ints


@dataclass(frozen=True)
class StableGroup:
    last: Congruence
    rounds: list[Round]
    rivals: list[tuple[int, int]] = field(default_factory=list)
    """A released point, and a tied one that could have moved in its place."""


def search_small_group(group: SmallGroup, sigmas: Floats) -> StableGroup:
    """The point with the largest share of R leaves, one at a time.

    Points that moved together hide each other from this, so other starts are tried too. One of
    them wins only with more points.
    """
    pair, candidates = group.pair, group.candidates
    best = _one_by_one(group.test, candidates, candidates)
    whole = best.rounds[0]
    if not best.last.passes or best.last.size < whole.size - 1:
        for inside, _ in consensus(pair, candidates, NEAR_ENOUGH * sigmas)[:MOST_STARTS]:
            start = candidates & inside[:, None]
            if start.sum() <= pair.motions.shape[2] or not pair.settles(start):
                continue
            other = _one_by_one(group.test, candidates, start)
            if other.last.passes and (other.last.size > best.last.size or not best.last.passes):
                jump = replace(whole, leaving=np.flatnonzero(candidates.any(axis=1) & ~inside))
                best = replace(other, rounds=[jump, *other.rounds])
    return replace(best, rivals=list(_rivals(group.test, candidates, best.last)))


def search_large_group(joint: Joint, candidates: Bools, sigmas: Floats) -> StableGroup:
    """Each test is an adjustment, so many points leave at once.

    Those that are far from the largest consensus never enter, and any may come back once.
    """
    pair, count = joint.pair, int(candidates.any(axis=1).sum())
    far = normal_quantile(1 - joint.level.among(count * len(pair.axes)).alpha / 2)
    tied = candidates & consensus(pair, candidates, far * sigmas)[0][0][:, None]
    tied = tied if pair.settles(tied) else candidates
    rounds, returned, nothing = list[Round](), False, np.zeros(0, dtype=int)
    while True:
        now = joint.test(tied)
        leaving = returning = nothing
        if len(rounds) < MOST_LARGE_ROUNDS and not now.passes:
            leaving = _worst_of_their_neighbours(joint, now)
        elif len(rounds) < MOST_LARGE_ROUNDS and not returned:
            out = (candidates & ~tied).any(axis=1)
            returning, returned = np.flatnonzero(out & ~now.released.significant(now.level)), True
        rounds.append(_round(now, leaving, returning))
        if not len(leaving) + len(returning):
            return StableGroup(now, rounds)
        tied = _changed(now, candidates, leaving, returning)


def _one_by_one(test: Test, candidates: Bools, tied: Bools) -> StableGroup:
    rounds, tried, nothing = [], np.zeros(len(tied), dtype=bool), np.zeros(0, dtype=int)
    while True:
        now = test(tied)
        leaving = returning = nothing
        if not now.passes:
            leaving = _worst_first(now)[:1]
        else:
            returning = _best_to_return(now, tried)
            tried[returning] = True
        rounds.append(_round(now, leaving, returning))
        if not len(leaving) + len(returning):
            return StableGroup(now, rounds)
        tied = _changed(now, candidates, leaving, returning)


def _worst_first(now: Congruence) -> Ints:
    """Those whose release would leave something to test. Otherwise any choice would pass."""
    shares = now.if_released
    able = np.flatnonzero((shares.ranks > 0) & (shares.ranks < now.rank))
    return able[np.argsort(-shares.surprise[able], kind="stable")]


def _best_to_return(now: Congruence, tried: Bools) -> Ints:
    """A point that left only because of one that was still in."""
    out = now.released
    criticals = np.array([now.level.critical(now.rank + rank) for rank in range(4)])[out.ranks]
    fits = now.form + out.forms <= criticals * (now.rank + out.ranks)
    able = np.flatnonzero((out.ranks > 0) & fits & ~out.significant(now.level) & ~tried)
    return able[np.argsort(out.surprise[able], kind="stable")][:1]


def _worst_of_their_neighbours(joint: Joint, now: Congruence) -> Ints:
    """All strays among them, and as many more as should bring R below its limit."""
    pattern, shares = joint.pattern, now.if_released
    surprise = np.zeros(pattern.size)
    surprise[joint.nodes] = shares.surprise
    around = np.maximum.reduceat(surprise[pattern.columns], pattern.row_starts[:-1])[joint.nodes]
    order = _worst_first(now)
    order = order[shares.surprise[order] >= around[order]]
    forms, ranks = (np.cumsum(one[order]) for one in (shares.forms, shares.ranks))
    enough = now.form - forms <= now.critical * (now.rank - ranks)
    count = max(int(now.strays[order].sum()), int((~enough).sum()) + 1)
    rest = _changed(now, now.tied, order[:count], order[:0])
    return order[: count if joint.pair.settles(rest) and ranks[:count].max() < now.rank else 1]


def _changed(now: Congruence, candidates: Bools, leaving: Ints, returning: Ints) -> Bools:
    tied = now.tied.copy()
    tied[leaving] &= ~now.if_released.slots[leaving]
    tied[returning] = candidates[returning]
    return tied


def _round(now: Congruence, leaving: Ints, returning: Ints) -> Round:
    figures = (now.size, now.form, now.rank, now.statistic, now.critical, now.passes)
    return Round(*figures, leaving, returning)


def _rivals(test: Test, candidates: Bools, last: Congruence) -> Iterator[tuple[int, int]]:
    out = np.flatnonzero(last.released.ranks > 0) if last.passes else np.zeros(0, dtype=int)
    for point in out[np.argsort(last.released.surprise[out])][:MOST_STARTS].tolist():
        back = test(_changed(last, candidates, out[:0], np.array([point])))
        shares = back.if_released
        for other in _worst_first(back)[:3].tolist():
            form, rank = back.form - shares.forms[other], back.rank - int(shares.ranks[other])
            passes = form <= rank * back.level.critical(rank)
            if other != point and passes and form <= last.form + AS_LIKELY:
                yield point, other
