"""Finding the traverses among the measured lines."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain

import numpy as np

from ...arrays import Bools, Ints
from ...progress import Progress
from ..loops import Links, Walk, find_loops
from .bundles import NORTH, Bundles

NO_SIGHT = -2


@dataclass(frozen=True)
class Route:
    stations: Walk
    back: int
    fore: int
    """What orients the first and the last station: a known point, NORTH or NO_SIGHT.

    For a loop, `fore` is its second station if the angle at the start closes it.
    """

    @property
    def is_loop(self) -> bool:
        return self.stations[0] == self.stations[-1]

    @property
    def kind(self) -> str:
        ends = (self.back != NO_SIGHT) + (self.fore != NO_SIGHT)
        return "loop" if self.is_loop else ("unoriented", "half_oriented", "oriented")[ends]


def find_traverses(
    links: Links, bundles: Bundles, control: np.ndarray, progress: Progress
) -> list[Route]:
    """Independent traverses of few legs. `control` is north + i · east, NaN for a new point."""
    known = np.isfinite(control)
    occupied = np.zeros(links.stations, dtype=bool)
    occupied[bundles.stations] = True
    direct = known[links.low] & known[links.high]
    passable = (occupied | known)[links.low] & (occupied | known)[links.high]
    walks = [
        *_meshes(links, passable & ~direct, known, progress),
        *np.column_stack([links.low, links.high])[direct].tolist(),
        *_triangles(links, occupied | known),
    ]
    orienting = _orienting_targets(bundles, control)
    labels = iter(_labels(bundles, walks))
    routes = []
    for walk in walks:
        ahead, behind = (list(one) for one in zip(*(next(labels) for _ in walk[1:])))
        route = _route(walk, ahead, behind, orienting, known)
        if route is not None:
            routes.append(route)
    return routes


def _meshes(links: Links, chosen: Bools, known: Bools, progress: Progress) -> list[Walk]:
    """With all known points tied to one hub, a traverse between two of them is a loop too."""
    ties = np.flatnonzero(known) + 1
    starts = np.r_[np.zeros(len(ties), dtype=int), links.low[chosen] + 1]
    ends = np.r_[ties, links.high[chosen] + 1]
    lengths = np.r_[np.zeros(len(ties)), links.lengths[chosen]]
    is_known = known.tolist()
    found: dict[tuple[int, ...], None] = {}
    for loop in find_loops(Links.of(links.stations + 1, starts, ends, lengths), progress):
        ring = [station - 1 for station in loop[:-1]]
        stops = [place for place, station in enumerate(ring) if station < 0 or is_known[station]]
        for start, end in zip(stops or [0], [*stops[1:], len(ring) + min(stops, default=0)]):
            walk = (ring + ring + ring[:1])[start : end + 1]
            if min(walk) >= 0:
                found[min(tuple(walk), tuple(walk[::-1]))] = None
    return [list(walk) for walk in found]


def _triangles(links: Links, stations: Bools) -> list[Walk]:
    """A point that was only sighted, from two stations that a measured line joins."""
    spokes = stations[links.low] != stations[links.high]
    low, high = links.low[spokes], links.high[spokes]
    marks, seers = np.where(stations[low], high, low), np.where(stations[low], low, high)
    order = np.lexsort((seers, marks))
    marks, seers = marks[order], seers[order]
    twice = np.flatnonzero((marks[1:] == marks[:-1]) & (links.find(seers[1:], seers[:-1]) >= 0))
    return np.column_stack([marks[twice], seers[twice], seers[twice + 1], marks[twice]]).tolist()


def _labels(bundles: Bundles, walks: list[Walk]) -> Iterator[tuple[int, int]]:
    """For each leg, its bundle at its start and at its end."""
    starts = np.fromiter(chain.from_iterable(walk[:-1] for walk in walks), dtype=int)
    ends = np.fromiter(chain.from_iterable(walk[1:] for walk in walks), dtype=int)
    return zip(bundles.label_of(starts, ends).tolist(), bundles.label_of(ends, starts).tolist())


def _orienting_targets(bundles: Bundles, control: np.ndarray) -> dict[int, list[int]]:
    """For each bundle, the two best: north, and then the farthest known points."""
    targets: Ints = bundles.targets
    spans = np.abs(control[np.maximum(targets, 0)] - control[bundles.stations])
    spans = np.where(targets >= 0, spans, np.where(targets == NORTH, np.inf, np.nan))
    rays = np.flatnonzero(spans > 0)
    best: dict[int, list[int]] = {}
    for ray in rays[np.argsort(-spans[rays], kind="stable")].tolist():
        best.setdefault(int(bundles.labels[ray]), []).append(int(targets[ray]))
    return {label: found[:2] for label, found in best.items()}


def _route(
    walk: Walk, ahead: list[int], behind: list[int], orienting: dict[int, list[int]], known: Bools
) -> Route | None:
    """None if an angle is missing. A loop can do without one, by starting there."""
    gaps = [at for at in range(1, len(ahead)) if ahead[at] < 0 or ahead[at] != behind[at - 1]]
    is_loop, closes = walk[0] == walk[-1], ahead[0] >= 0 and ahead[0] == behind[-1]
    if gaps:
        if not (is_loop and closes and len(gaps) == 1):
            return None
        return Route(walk[gaps[0] : -1] + walk[: gaps[0] + 1], NO_SIGHT, NO_SIGHT)
    if len(walk) == 2:
        # The angles between known points are closed at their stations.
        return Route(walk, NO_SIGHT, NO_SIGHT)

    def sight(label: int, neighbour: int) -> int:
        return next((one for one in orienting.get(label, ()) if one != neighbour), NO_SIGHT)

    back, fore = sight(ahead[0], walk[1]), sight(behind[-1], walk[-2])
    if is_loop:
        return Route(walk, back if known[walk[0]] else NO_SIGHT, walk[1] if closes else NO_SIGHT)
    if back == NO_SIGHT and fore != NO_SIGHT:
        return Route(walk[::-1], fore, back)
    return Route(walk, back, fore)
