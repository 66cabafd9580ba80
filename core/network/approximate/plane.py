"""Approximate positions of a whole network: from the known points, or by fitting local sketches."""

from __future__ import annotations

import cmath
from collections.abc import Callable, Iterator
from itertools import combinations, islice

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...messages import Caution, Message, NetworkError
from ...progress import Progress, advance, part
from ..model import Stations
from .sides import Attempt, Sides, settle_sides
from .sightings import AGREEMENT, Sightings, consensus
from .sketch import Sketch

ENOUGH_COMMON_POINTS = 4
ARBITRARY_BASE = 1000.0
LOCAL_ORIGIN = complex(10_000, 10_000)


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
    best, unconfirmed = settle_sides(
        lambda sides: _attempt(sightings, sides, known, wanted, adrift, progress), sightings, wanted
    )
    _require_all(best, wanted, unconfirmed, stations)
    if best.origin:
        notes.append(
            Caution(
                "Fewer than two stations have coordinates, so the result is in a local grid: its "
                "origin, direction and scale are arbitrary as far as nothing fixes them. It starts "
                "from {stations}.",
                stations=stations.names(np.array(best.origin)),
            )
        )
    if unconfirmed:
        notes.append(
            Caution(
                "Distances alone leave {stations} on either side of a line. The side where the "
                "triangles do not overlap was taken; give approximate coordinates to be sure.",
                stations=stations.names(np.unique(np.concatenate(list(unconfirmed.values())))),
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
    main, origin = Sketch(sightings, sides), []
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
        placed, has_shape = _fit(local, main), len(local.positions) > 2
        if placed is None and adrift[seed] and has_shape:
            placed = _adopt(local, main)
            origin = origin or ([seed, other] if placed else [])
        if placed is None:
            if has_shape:
                tried |= {(station, length is None) for station in local.positions}
            if local.may_be_mirrored:
                sides.open.update(local.positions)
            continue
        main.add({at: point for at, point in placed.items() if at not in main.positions})
        main.grow(report)
    return Attempt(main.positions, sides, origin)


def _seeds(
    wanted: list[int], sightings: Sightings, main: Sketch
) -> Iterator[tuple[int, int, float | None]]:
    """Pairs to start a local sketch from: those with a distance first, well-observed ones first."""
    for measured in (True, False):
        missing = [station for station in wanted if station not in main.positions]
        for seed in sorted(missing, key=lambda station: -len(sightings.neighbours(station))):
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


def _fit(local: Sketch, main: Sketch) -> dict[int, complex] | None:
    """The sketch moved onto its common points, or onto one of them and an azimuth."""
    common = [station for station in local.positions if station in main.positions]
    targets = np.array([main.positions[station] for station in common])
    views: list[Callable[[complex], complex]] = [complex]
    if local.may_be_mirrored:
        views.append(complex.conjugate)
    fits = []
    for view in views:
        sources = np.array([view(complex(local.positions[station])) for station in common])
        fits += [(*fit, view) for fit in _similarities(sources, targets, local.scaled)]
    fits.sort(key=lambda fit: fit[0])
    if fits and all(fit[0] > fits[0][0] + 0.5 for fit in fits if fit[3] is not fits[0][3]):
        _, factor, shift, view = fits[0]
        return {at: view(complex(point)) * factor + shift for at, point in local.positions.items()}

    north = _north(local)
    if north is None or local.may_be_mirrored or not (common and local.scaled):
        return None
    shift = targets[0] - local.positions[common[0]] * north
    return {at: point * north + shift for at, point in local.positions.items()}


def _similarities(
    sources: Floats, targets: Floats, scaled: bool
) -> Iterator[tuple[float, complex, complex]]:
    """Cost, factor and shift of the fit through each pair. Of equal costs the longest wins."""
    for first, second in islice(combinations(range(len(sources)), 2), 50):
        base, image = sources[second] - sources[first], targets[second] - targets[first]
        if base and image:
            factor = image / base
            shift = targets[first] - sources[first] * factor
            misfits = (
                np.abs(sources * factor + shift - targets) / np.abs(targets - targets[0]).max()
            )
            misfits = np.r_[misfits, scaled * abs(abs(factor) - 1)]
            yield float(np.minimum(misfits / AGREEMENT, 1).sum()), complex(factor), complex(shift)


def _north(local: Sketch) -> complex | None:
    """The rotation that the azimuths ask for."""
    if local.north is None:
        return None
    bundles = (bundle for bundle in local.sightings.bundles if bundle.from_north)
    turns = [misfit for bundle in bundles for misfit in bundle.misfits(local.positions)]
    return cmath.rect(1, -consensus(turns)[0])


def _adopt(local: Sketch, main: Sketch) -> dict[int, complex] | None:
    """Take the sketch as it is, where the known points cannot give it a place."""
    common = [station for station in local.positions if station in main.positions]
    if len(common) > 1 or local.may_be_mirrored or (main.positions and not common):
        return None
    north = _north(local) or 1.0
    shift = (
        main.positions[common[0]] - local.positions[common[0]] * north if common else LOCAL_ORIGIN
    )
    return {at: point * north + shift for at, point in local.positions.items()}


def _require_all(
    attempt: Attempt, wanted: list[int], unconfirmed: dict[int, list[int]], stations: Stations
) -> None:
    missing, sides = [one for one in wanted if one not in attempt.positions], attempt.sides
    two_sided = [station for station in missing if station in sides.open]
    for guess, moved in unconfirmed.items():
        if guess in sides.flipped or not sides.guessed[guess]:
            two_sided += moved
    if two_sided:
        raise NetworkError(
            "The observations fit {stations} in two places, one on either side of a line. "
            "Give approximate coordinates for them, or add an observation.",
            stations=stations.names(np.unique(two_sided)),
        )
    if missing:
        raise NetworkError(
            "The observations do not determine {stations}, or do not reach them step by step from "
            "points with coordinates. Add observations, give approximate coordinates, or leave "
            "their rows out.",
            stations=stations.names(np.array(missing)),
        )
