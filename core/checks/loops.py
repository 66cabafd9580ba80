"""Short independent loops, and routes between known stations, for any network of differences."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..arrays import Floats, Ints
from ..progress import Progress, advance, silent

Walk = list[int]
"""Stations in order. A loop ends where it starts."""

Neighbours = list[dict[int, float]]

# These bound the work at a reference station with thousands of baselines.
MOST_TRIANGLES_COMPARED = 8
SMALL_FRONT = 4
SHORTEST_LINK = 1e-6


@dataclass(frozen=True)
class Links:
    """The distinct station pairs, `low` < `high`, sorted. Repeated measurements share a link."""

    stations: int
    low: Ints
    high: Ints
    lengths: Floats
    of_line: Ints
    """The link of each measured line."""

    @staticmethod
    def of(stations: int, starts: Ints, ends: Ints, lengths: Floats) -> Links:
        keys = np.minimum(starts, ends).astype(np.int64) * stations + np.maximum(starts, ends)
        keys, of_line, counts = np.unique(keys, return_inverse=True, return_counts=True)
        mean = np.bincount(of_line, lengths, len(keys)) / counts
        low, high = np.divmod(keys, stations)
        return Links(stations, low, high, np.maximum(mean, SHORTEST_LINK), of_line)

    def __len__(self) -> int:
        return len(self.low)

    def find(self, starts: Ints, ends: Ints) -> Ints:
        """The link between each pair of stations, or -1."""
        keys = self.low * self.stations + self.high
        wanted = np.minimum(starts, ends).astype(np.int64) * self.stations
        wanted += np.maximum(starts, ends)
        found = np.searchsorted(keys, wanted)
        return np.where(np.r_[keys, -1][found] == wanted, found, -1)

    def graph(self) -> sparse.csr_matrix:
        shape = (self.stations, self.stations)
        return sparse.csr_matrix((self.lengths, (self.low, self.high)), shape=shape)


def find_loops(links: Links, progress: Progress = silent) -> list[Walk]:
    """A basis of the loops: links − stations + islands of them, holding every link on any loop.

    The network is rebuilt outwards from one station. Each link between two stations that are
    already joined is closed by the fewest links laid before it, so the loops are independent,
    and the search stays near the link.
    """
    rank = _outward_rank(links)
    low_first = rank[links.low] < rank[links.high]
    earlier = np.where(low_first, links.low, links.high)
    later = np.where(low_first, links.high, links.low)
    order = np.lexsort((links.lengths, rank[later]))
    arrivals: dict[int, list[tuple[int, float]]] = {}
    for station, other, length in zip(
        *(column[order].tolist() for column in (later, earlier, links.lengths))
    ):
        arrivals.setdefault(station, []).append((other, length))

    laid: Neighbours = [{} for _ in range(links.stations)]
    loops: list[Walk] = []
    for done, (station, waiting) in enumerate(arrivals.items()):
        if done % 1024 == 0:
            advance(progress, done / len(arrivals))
        _join_station(laid, station, waiting, loops)
    return [_from_lowest(loop) for loop in loops]


def find_routes(links: Links, known: Ints) -> list[Walk]:
    """Every link between two known stations, and the shortest routes that join up the rest."""
    if len(known) < 2:
        return []
    distance, previous, nearest = csgraph.dijkstra(
        links.graph(), directed=False, indices=known, min_only=True, return_predecessors=True
    )
    crossing = np.flatnonzero(nearest[links.low] != nearest[links.high])
    low, high = links.low[crossing], links.high[crossing]
    detour = distance[low] + distance[high]
    order = np.lexsort((detour + links.lengths[crossing], detour > 0))
    group = {station: station for station in known.tolist()}
    steps = previous.tolist()
    routes = []
    for one, other in zip(low[order].tolist(), high[order].tolist()):
        first, second = _group_of(group, int(nearest[one])), _group_of(group, int(nearest[other]))
        if first != second or (one in group and other in group):
            group[first] = second
            routes.append(_back_to_source(steps, one)[::-1] + _back_to_source(steps, other))
    return routes


def _group_of(group: dict[int, int], station: int) -> int:
    while group[station] != station:
        group[station] = group[group[station]]
        station = group[station]
    return station


def _back_to_source(previous: Sequence[int] | dict[int, int], station: int) -> Walk:
    walk = [station]
    while previous[walk[-1]] >= 0:
        walk.append(previous[walk[-1]])
    return walk


def _outward_rank(links: Links) -> Ints:
    """Each station's place by its distance from the first station of its island."""
    graph = links.graph()
    roots = np.unique(csgraph.connected_components(graph, directed=False)[1], return_index=True)[1]
    distance = csgraph.dijkstra(graph, directed=False, indices=roots, min_only=True)
    return np.argsort(np.argsort(distance, kind="stable"))


def _join_station(
    laid: Neighbours, station: int, waiting: list[tuple[int, float]], loops: list[Walk]
) -> None:
    """Lay the station's links, shortest first, but those that close a triangle before the rest."""
    pending = dict(waiting)
    ready = [waiting[0][0]]
    while pending:
        other = ready.pop() if ready else next(iter(pending))
        if other not in pending:
            continue
        if laid[station]:
            path = _triangle(laid, station, other) or _fewest_links(laid, station, other)
            loops.append(path)
        laid[station][other] = laid[other][station] = pending.pop(other)
        few, many = sorted((pending, laid[other]), key=len)
        ready.extend([neighbour for neighbour in few if neighbour in many][::-1])


def _triangle(laid: Neighbours, start: int, end: int) -> Walk | None:
    few, many = laid[start], laid[end]
    if len(few) > len(many):
        few, many = many, few
    shared = (station for station in reversed(few) if station in many)
    corners = list(islice(shared, MOST_TRIANGLES_COMPARED))
    if not corners:
        return None
    return [start, min(corners, key=lambda corner: few[corner] + many[corner]), end]


def _fewest_links(laid: Neighbours, start: int, end: int) -> Walk:
    """Search breadth first from both ends, always on the side that is cheaper to widen."""
    seen, seen_beyond = {start: -1}, {end: -1}
    front, front_beyond = [start], [end]
    while True:
        if sum(len(laid[at]) for at in front) > sum(len(laid[at]) for at in front_beyond):
            seen, seen_beyond, front, front_beyond = seen_beyond, seen, front_beyond, front
        targets = front_beyond if len(front_beyond) <= SMALL_FRONT else []
        widened = []
        for at in front:
            for target in targets:
                if target in laid[at]:
                    return _back_to_source(seen, at)[::-1] + _back_to_source(seen_beyond, target)
        for at in front:
            for station in reversed(laid[at]):
                if station in seen_beyond:
                    return _back_to_source(seen, at)[::-1] + _back_to_source(seen_beyond, station)
                if station in seen:
                    continue
                seen[station] = at
                widened.append(station)
                # Looking one link ahead spares listing all the neighbours of a hub.
                for target in targets:
                    if station in laid[target]:
                        near = _back_to_source(seen, station)[::-1]
                        return near + _back_to_source(seen_beyond, target)
        front = widened


def _from_lowest(stations: Walk) -> Walk:
    """One spelling for a loop: closed, from its lowest station towards the lower neighbour."""
    first = stations.index(min(stations))
    ring = stations[first:] + stations[: first + 1]
    return ring if ring[1] < ring[-2] else ring[::-1]
