"""Which of the candidate points a plan takes: as few as bring its targets within reach."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cache
from itertools import combinations, count
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Ints
from ..messages import InputError, LimitError, NetworkError, name_list
from ..network.model import Network
from ..progress import Progress, advance, part
from ..records.checked import Role
from ..records.identifiers import StationLookup
from .problem import Problem
from .search import SLACK, shortfall

MOST_POINTS = 100
MOST_SETS = 130
"""Sets of points are all tried, the smallest first, as long as there are no more than this."""

Choice = frozenset[int]


class Rating(NamedTuple):
    """The least is best."""

    unreached: float = math.inf
    defect: float = math.inf
    """Without its candidate control, a free network would look precise."""
    shortfall: float = math.inf
    points: int = 0
    usage: float = math.inf


def candidate_stations(network: Network, ids: list[str], planned: Bools) -> Ints:
    """A point that the plan has a line to is part of it already."""
    found = StationLookup(network.stations.ids).find(ids)
    if (found < 0).any():
        raise InputError(
            "The candidate points {ids} are not among the points. Add them there, with their "
            "positions.",
            ids=name_list(np.array(ids)[found < 0]),
        )
    found = np.unique(found[~network.with_rows(planned).observed[found]])
    if len(found) > MOST_POINTS:
        raise LimitError(
            "There are {count} candidate points, and the limit is {limit}. Offer those near the "
            "weak places.",
            count=len(found),
            limit=MOST_POINTS,
        )
    return found


def rows_with_best_points(
    network: Network,
    candidates: Ints,
    problem_of: Callable[[Bools, Progress], Problem],
    progress: Progress,
) -> Bools:
    """The rows of the table that reach no candidate point but those taken."""
    needed = network.observed & (network.stations.roles != Role.FIXED)
    needed[candidates] = False
    every, tried = frozenset(candidates[network.observed[candidates]].tolist()), count()

    def rows_of(choice: Choice) -> Bools:
        rows = np.ones(len(network.records), dtype=bool)
        for kind in network.observations:
            beyond = np.isin(kind.nodes[:, : kind.ends], list(every - choice)).any(axis=1)
            rows[kind.rows[beyond]] = False
        return rows

    @cache
    def rating(choice: Choice) -> Rating:
        share, rows = 1 - 0.98 ** next(tried), rows_of(choice)
        advance(progress, share)
        observed, waiting = network.with_rows(rows).observed, part(progress, share, share)
        if not observed.any():
            return Rating()
        try:
            problem = problem_of(rows, waiting)
            lacking, usage = shortfall(problem, waiting)
        except (NetworkError, np.linalg.LinAlgError):
            return Rating()
        # Where the targets stay out of reach, a point must bring them a tenth nearer.
        lacking *= SLACK ** len(choice)
        unreached = int((needed & ~observed).sum())
        return Rating(unreached, problem.motions.shape[1], lacking, len(choice), usage)

    return rows_of(_best(every, rating) if every else every)


def _best(every: Choice, rating: Callable[[Choice], Rating]) -> Choice:
    best, sets = Choice(), 0
    for size in range(len(every) + 1):
        sets += math.comb(len(every), size)
        if sets > MOST_SETS:
            return min((_improved(one, every, rating) for one in (best, every)), key=rating)
        best = min(best, *map(Choice, combinations(sorted(every), size)), key=rating)
        found = rating(best)
        if not (found.unreached or found.shortfall) and found.defect <= rating(every).defect:
            break
    return best


def _improved(choice: Choice, every: Choice, rating: Callable[[Choice], Rating]) -> Choice:
    """Takes or leaves one point at a time, for as long as that helps."""
    while True:
        start = choice
        for point in sorted(every):
            choice = min(choice, choice ^ {point}, key=rating)
        if choice == start:
            return choice
