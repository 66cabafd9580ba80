"""Growing a figure from its known points, always where the evidence is strongest."""

from __future__ import annotations

import cmath
import heapq
import math
from collections import Counter
from collections.abc import Callable, Container, Iterable
from itertools import count

from .placing import Evidence, Placing, place
from .sides import Sides
from .sightings import AGREEMENT, Sightings, consensus, turn


class Sketch:
    """A sketch with `anchors`, the stations that it will be fitted to, is local.

    It has no north until it meets an azimuth, and no scale unless it began with a distance.
    """

    def __init__(
        self,
        sightings: Sightings,
        sides: Sides,
        anchors: Container[int] | None = None,
        scaled: bool = True,
    ) -> None:
        self.positions: dict[int, complex] = {}
        self.north = 0.0 if anchors is None else None
        """The bearing of north in the sketch."""
        self.may_be_mirrored = False
        self.scaled = scaled
        self.sightings, self.sides = sightings, sides
        self._local, self._anchors = anchors is not None, anchors or ()
        self._zeros: dict[int, float] = {}
        self._firm: set[int] = set()
        self._links: Counter[int] = Counter()
        self._queue: list[tuple[int, int, int]] = []
        self._arrival = count()
        self._doubtful: dict[int, None] = {}

    def add(self, positions: dict[int, complex]) -> None:
        self.positions.update(positions)
        sightings = self.sightings
        for station in positions:
            self._doubtful.pop(station, None)
            waiting = [one for one in sightings.neighbours(station) if one not in self.positions]
            self._links.update(waiting)
            for neighbour in dict.fromkeys(waiting):
                self._offer(neighbour)
            for index in (*sightings.own[station], *sightings.seen_in[station]):
                if index not in self._firm and sightings.bundles[index].station in self.positions:
                    self._orient(index)

    def grow(self, enough: Callable[[int], bool]) -> None:
        """`enough` hears of each new station, and may end the growth."""
        while self._queue or self._doubtful:
            forced = not self._queue
            if forced:
                station = max(self._doubtful, key=self._links.__getitem__)
                del self._doubtful[station]
            else:
                links, _, station = heapq.heappop(self._queue)
                if station in self.positions or -links < self._links[station]:
                    continue
            evidence = self._evidence(station)
            placing = place(evidence)
            if placing is None:
                continue
            if placing.doubtful and not forced:
                self._doubtful[station] = None
                continue
            position = self._choose(station, evidence, placing)
            if position is not None:
                self.add({station: position})
                if enough(station):
                    return

    def rays_to(self, targets: Iterable[int]) -> list[tuple[int, complex, float]]:
        """The target, origin and bearing of each oriented sight that leaves the sketch for one."""
        bundles = self.sightings.bundles
        return [
            (
                target,
                self.positions[bundles[index].station],
                self._zeros[index] + bundles[index].directions[target],
            )
            for target in targets
            for index in self.sightings.seen_in[target]
            if index in self._zeros and target not in self.positions
        ]

    def _offer(self, station: int) -> None:
        if station not in self.positions and self._links[station] > 0:
            heapq.heappush(self._queue, (-self._links[station], next(self._arrival), station))

    def _orient(self, index: int) -> None:
        sightings, positions = self.sightings, self.positions
        bundle, first_time = sightings.bundles[index], index not in self._zeros
        if bundle.from_north:
            if self.north is None:
                self._find_north(index)
                return
            self._firm.add(index)
            self._zeros[index] = self.north
        else:
            zeros, reciprocal = [], []
            for target, direction in bundle.directions.items():
                if target in positions:
                    zeros.append(
                        cmath.phase(positions[target] - positions[bundle.station]) - direction
                    )
                    reciprocal += [
                        b + math.pi - direction for b in self._bearings(target, bundle.station)
                    ]
            if not zeros:
                return
            zero, votes = consensus(zeros)
            # A zero carried by reciprocal sights is free of the positions' errors, which would
            # otherwise feed back and grow without bound across a large network.
            carried = [off for one in reciprocal if abs(off := turn(one - zero)) < AGREEMENT]
            self._zeros[index] = zero + (sum(carried) / len(carried) if carried else 0.0)
            if votes >= 3:
                self._firm.add(index)
        if first_time:
            for target in bundle.directions:
                self._offer(target)

    def _find_north(self, index: int) -> None:
        misfits = self.sightings.bundles[index].misfits(self.positions)
        if misfits and not self.may_be_mirrored:
            self.north = misfits[0]
            for station in self.positions:
                for own in self.sightings.own[station]:
                    if self.sightings.bundles[own].from_north:
                        self._orient(own)

    def _bearings(self, start: int, end: int) -> list[float]:
        bundles = self.sightings.bundles
        return [
            self._zeros[index] + bundles[index].directions[end]
            for index in self.sightings.own[start]
            if index in self._zeros and end in bundles[index].directions
        ]

    def _evidence(self, station: int) -> Evidence:
        sightings, positions, rays, fans = self.sightings, self.positions, [], []
        for index in sightings.seen_in[station]:
            bundle = sightings.bundles[index]
            if index in self._zeros:
                bearing = self._zeros[index] + bundle.directions[station]
                rays.append((positions[bundle.station], bearing))
        for bundle in (sightings.bundles[index] for index in sightings.own[station]):
            fan = [(positions[at], one) for at, one in bundle.directions.items() if at in positions]
            if len(fan) > 1:
                fans.append(fan)
        distances = sightings.distances[station] if self.scaled else {}
        circles = [(positions[at], length) for at, length in distances.items() if at in positions]
        return Evidence(rays, circles, fans)

    def _choose(self, station: int, evidence: Evidence, placing: Placing) -> complex | None:
        """Between two places that both fit, only later observations could tell."""
        if placing.rival is None or not placing.consistent:
            return placing.position
        if self._local and len(self.positions) == 2 and not evidence.rays + evidence.fans[:1]:
            self.may_be_mirrored = True
            return placing.position
        neighbours = self.sightings.neighbours
        known = {other for other in neighbours(station) if other in self.positions}
        shared = Counter(far for near in known for far in set(neighbours(near)) - known)
        corners = [
            self.positions[far] for far in shared if shared[far] > 1 and far in self.positions
        ]
        # A known point that ends the figure is needed to fit it, which then tests the choice.
        checkable = station in self._anchors or not known.issuperset(neighbours(station))
        if not checkable or not (corners or self.sides.blind):
            self.sides.open.add(station)
            return None
        self.sides.guessed.add(station)
        options = sorted(
            (placing.position, placing.rival),
            key=lambda option: -min((abs(option - corner) for corner in corners), default=0),
        )
        return options[station in self.sides.flipped]
