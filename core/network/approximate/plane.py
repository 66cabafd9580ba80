"""Approximate positions of a whole network: from the known points, or by fitting local sketches."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...messages import Caution, Message, NetworkError
from ...progress import Progress, advance, part
from ..model import Stations
from .fitting import adopt_sketch, fit_sketch
from .sides import Attempt, Sides, settle_sides
from .sightings import Sightings
from .sketch import Sketch

ENOUGH_COMMON_POINTS = 4
ARBITRARY_BASE = 1000.0


def approximate_positions(
    stations: Stations, sightings: Sightings, parts: Ints, notes: list[Message], progress: Progress
) -> Floats:
    """(stations, 2) east, north. `parts` labels the stations that hang together in position."""
    given = stations.given[:, 1] + 1j * stations.given[:, 0]
    wanted = np.flatnonzero((np.bincount(parts)[parts] > 1) & np.isnan(given)).tolist()
    if not wanted:
        return stations.given[:, :2].copy()
    known = {int(i): complex(given[i]) for i in np.flatnonzero(np.isfinite(given))}
    adrift = np.bincount(parts, weights=np.isfinite(given))[parts] < 2
    best, two_sided, untested = settle_sides(
        lambda sides: _attempt(sightings, sides, known, wanted, adrift, progress), sightings, wanted
    )
    _require_all([one for one in wanted if one not in best.positions], two_sided, stations)
    if best.origin:
        notes.append(
            Caution(
                "Fewer than two stations have coordinates, so the result is in a local grid: its "
                "origin, direction and scale are arbitrary as far as nothing fixes them. It starts "
                "from {stations}.",
                stations=stations.names(np.array(best.origin)),
            )
        )
    if untested:
        notes.append(
            Caution(
                "Distances alone may leave {stations} on either side of a line, and the network is "
                "too large to try both. Check them on the map, or give approximate coordinates.",
                stations=stations.names(np.array(untested)),
            )
        )
    given[list(best.positions)] = list(best.positions.values())
    return np.column_stack([given.imag, given.real])


def _attempt(
    sightings: Sightings,
    sides: Sides,
    known: dict[int, complex],
    wanted: list[int],
    adrift: Bools,
    progress: Progress,
) -> Attempt:
    """`adrift` marks the stations of parts that have fewer than two known points."""
    main = Sketch(sightings, sides)
    origin: list[int] = []
    main.add(known)

    def report(_station: int) -> bool:
        if len(main.positions) % 200 == 0:
            advance(progress, len(main.positions) / len(adrift))
        return False

    main.grow(report)
    tried: set[tuple[int, bool]] = set()
    for seed, other, length in _seeds(wanted, sightings, main):
        if (seed, length is None) in tried:
            continue
        done = len(main.positions) / len(adrift)
        advance(progress, done)
        local = _grow_local(main, seed, other, length, part(progress, done, done))
        placed, has_shape = fit_sketch(local, main), len(local.positions) > 2
        if placed is None and adrift[seed] and has_shape:
            placed = adopt_sketch(local, main)
            origin = origin or ([seed, other] if placed else [])
        if placed is None:
            if has_shape:
                tried |= {(station, length is None) for station in local.positions}
            if local.may_be_mirrored:
                sides.open.update(local.positions)
            continue
        placed = {at: point for at, point in placed.items() if at not in main.positions}
        if len(known) + len(wanted) == len(main.positions) + len(placed):
            return Attempt(main.positions | placed, sides, origin)
        main.add(placed)
        main.grow(report)
    return Attempt(main.positions, sides, origin)


def _seeds(
    wanted: list[int], sightings: Sightings, main: Sketch
) -> Iterator[tuple[int, int, float | None]]:
    """Pairs to start a local sketch from: those with a distance first, well-observed ones first."""
    for measured in (True, False):
        missing = [station for station in wanted if station not in main.positions]
        for seed in sorted(missing, key=lambda station: -len(sightings.neighbours(station))):
            if seed in main.positions:
                continue
            others = list(sightings.distances[seed]) if measured else sightings.neighbours(seed)
            for other in sorted(set(others), key=lambda one: -len(sightings.neighbours(one)))[:3]:
                if seed not in main.positions:
                    yield seed, other, sightings.distances[seed][other] if measured else None


def _grow_local(
    main: Sketch, seed: int, other: int, length: float | None, progress: Progress
) -> Sketch:
    local = Sketch(main.sightings, main.sides, main.positions, scaled=length is not None)
    local.add({seed: 0j, other: length or ARBITRARY_BASE})
    common = {other} & main.positions.keys()

    def enough(station: int) -> bool:
        if len(local.positions) % 200 == 0:
            advance(progress, 0)
        if station in main.positions:
            common.add(station)
        return len(common) >= ENOUGH_COMMON_POINTS

    local.grow(enough)
    return local


def _require_all(missing: list[int], two_sided: list[int], stations: Stations) -> None:
    if two_sided:
        raise NetworkError(
            "The observations fit {stations} in two places, one on either side of a line. "
            "Give approximate coordinates for them, or add an observation.",
            stations=stations.names(np.array(two_sided)),
        )
    if missing:
        raise NetworkError(
            "The observations do not determine {stations}, or do not reach them step by step from "
            "points with coordinates. Add observations, give approximate coordinates, or leave "
            "their rows out.",
            stations=stations.names(np.array(missing)),
        )
