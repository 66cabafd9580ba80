"""The horizontal observations, arranged by station."""

from __future__ import annotations

import cmath
import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from statistics import median_low

AGREEMENT = 0.01
"""Radians, or a share of a distance. Approximate values that differ by more disagree."""


def turn(angle: float) -> float:
    return math.remainder(angle, math.tau)


def consensus(angles: Sequence[float]) -> tuple[float, int]:
    """The mean of the largest group that agrees, and its size."""
    best: list[float] = []
    for centre in angles[:8]:
        near = [centre + off for angle in angles if abs(off := turn(angle - centre)) < AGREEMENT]
        if len(near) > len(best):
            best = near
        if 2 * len(best) > len(angles):
            break
    return sum(best) / len(best), len(best)


@dataclass
class Bundle:
    """Directions from one station that share their zero."""

    station: int
    directions: dict[int, float]
    from_north: bool = False

    def misfits(self, positions: dict[int, complex]) -> list[float]:
        """Of the directions whose ends are placed."""
        zeros = [
            cmath.phase(positions[target] - positions[self.station]) - direction
            for target, direction in self.directions.items()
            if target in positions and self.station in positions
        ]
        zero = consensus(zeros)[0] if zeros and not self.from_north else 0.0
        return [turn(one - zero) for one in zeros]


@dataclass
class Sightings:
    bundles: list[Bundle] = field(default_factory=list)
    own: dict[int, list[int]] = field(default_factory=lambda: defaultdict(list))
    """The bundles measured at each station."""
    seen_in: dict[int, list[int]] = field(default_factory=lambda: defaultdict(list))
    distances: dict[int, dict[int, float]] = field(default_factory=lambda: defaultdict(dict))
    _neighbours: dict[int, list[int]] = field(default_factory=dict)

    def add_bundle(self, bundle: Bundle) -> None:
        self.own[bundle.station].append(len(self.bundles))
        for target in bundle.directions:
            self.seen_in[target].append(len(self.bundles))
        self.bundles.append(bundle)

    def add_azimuth(self, start: int, end: int, azimuth: float) -> None:
        self.add_bundle(Bundle(start, {end: azimuth}, from_north=True))
        self.add_bundle(Bundle(end, {start: azimuth + math.pi}, from_north=True))

    def add_distances(self, starts: list[int], ends: list[int], lengths: list[float]) -> None:
        repeats = defaultdict(list)
        for start, end, length in zip(starts, ends, lengths):
            if length > 0:
                repeats[min(start, end), max(start, end)].append(length)
        for (start, end), values in repeats.items():
            self.distances[start][end] = self.distances[end][start] = median_low(values)

    def chain_bundles(self) -> None:
        """Join angles and sets that share a target, since a resection needs three in one bundle."""
        for station, indices in list(self.own.items()):
            parts = [self.bundles[i].directions for i in indices if not self.bundles[i].from_north]
            parts.sort(key=len)
            while len(parts) > 1:
                chain = dict(parts.pop())
                size = len(chain)
                while (link := next((p for p in parts if p.keys() & chain), None)) is not None:
                    parts.remove(link)
                    offset, _ = consensus([chain[key] - link[key] for key in link if key in chain])
                    chain = {**{key: value + offset for key, value in link.items()}, **chain}
                if len(chain) > size:
                    self.add_bundle(Bundle(station, chain))

    def neighbours(self, station: int) -> list[int]:
        """Once for each observation that joins them. Ask only after all have been added."""
        if station not in self._neighbours:
            self._neighbours[station] = self._list_neighbours(station)
        return self._neighbours[station]

    def _list_neighbours(self, station: int) -> list[int]:
        return [
            *self.distances[station],
            *(self.bundles[index].station for index in self.seen_in[station]),
            *(target for index in self.own[station] for target in self.bundles[index].directions),
        ]
