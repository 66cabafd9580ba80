"""Distances alone put a point on either side of a line. Finding the sides that close the figure."""

from __future__ import annotations

import heapq
import math
from collections.abc import Callable
from dataclasses import dataclass, field

from .sightings import AGREEMENT, Sightings

MOST_PLACINGS = 15_000
MOST_ATTEMPTS = 300


@dataclass
class Sides:
    """The choices of one attempt. Its first choice is the side where triangles do not overlap."""

    flipped: frozenset[int] = frozenset()
    blind: bool = False
    """Choose even where no triangle gives a hint."""
    guessed: set[int] = field(default_factory=set)
    open: set[int] = field(default_factory=set)
    """Stations whose side could not be chosen."""


@dataclass(frozen=True)
class Attempt:
    positions: dict[int, complex]
    sides: Sides
    origin: list[int]
    """The two stations that a local grid starts from, if one was needed."""


def settle_sides(
    attempt: Callable[[Sides], Attempt], sightings: Sightings, wanted: list[int]
) -> tuple[Attempt, list[int], list[int]]:
    """The best attempt, the stations that fit as well elsewhere, and the guesses left untested."""
    first = attempt(Sides())
    if not first.sides.guessed and first.positions.keys() >= set(wanted):
        return first, [], []
    budget = min(MOST_PLACINGS // len(wanted), MOST_ATTEMPTS)
    tried: dict[frozenset[int], tuple[float, Attempt]] = {}

    def flipping(flipped: frozenset[int]) -> tuple[float, Attempt]:
        if flipped not in tried:
            found = attempt(Sides(flipped, blind=True))
            tried[flipped] = _misfit(found, sightings, wanted), found
        return tried[flipped]

    least, best = _misfit(first, sightings, wanted), first
    queue: list[tuple[float, list[int]]] = [(0.0, [])]
    while queue and least > 0.5 and len(tried) < budget and (best.sides.guessed or best.sides.open):
        flipped = frozenset(heapq.heappop(queue)[1])
        if flipped not in tried:
            misfit, found = flipping(flipped)
            if misfit < least - 0.5:
                least, best = misfit, found
            for station in found.sides.guessed - flipped:
                heapq.heappush(queue, (misfit + len(flipped), sorted(flipped | {station})))

    if not best.positions.keys() >= set(wanted):
        return best, sorted(best.sides.open.intersection(wanted) - best.positions.keys()), []
    guesses, two_sided = sorted(best.sides.guessed), set()
    for station in guesses[:budget]:
        misfit, other = flipping(best.sides.flipped ^ {station})
        if misfit < least + 0.5:
            two_sided.update(_moved(best, other))
    return best, sorted(two_sided), guesses[budget:]


def _misfit(attempt: Attempt, sightings: Sightings, wanted: list[int]) -> float:
    """About the number of distances and directions that disagree. A missing station is worse."""
    at = attempt.positions
    misfits = [
        abs(at[start] - at[end]) / length - 1
        for start, lengths in sightings.distances.items()
        for end, length in lengths.items()
        if start < end and start in at and end in at
    ]
    misfits += [misfit for bundle in sightings.bundles for misfit in bundle.misfits(at)]
    missing = sum(1 + len(sightings.neighbours(one)) for one in wanted if one not in at)
    return missing + math.fsum(min((misfit / AGREEMENT) ** 2, 1.0) for misfit in misfits)


def _moved(one: Attempt, other: Attempt) -> list[int]:
    """By more than approximate positions of one figure do."""
    common = sorted(one.positions.keys() & other.positions.keys())
    centre = sum(one.positions.values()) / len(one.positions)
    spacing = max(abs(at - centre) for at in one.positions.values()) / len(one.positions) ** 0.5
    return [
        at for at in common if abs(one.positions[at] - other.positions[at]) > AGREEMENT * spacing
    ]
