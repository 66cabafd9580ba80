"""Giving a local sketch its place among the stations that have one."""

from __future__ import annotations

import cmath
from collections.abc import Callable, Iterator
from itertools import combinations, islice

import numpy as np

from ...arrays import Floats
from .sightings import AGREEMENT, consensus
from .sketch import Sketch

LOCAL_ORIGIN = complex(10_000, 10_000)


def fit_sketch(local: Sketch, main: Sketch) -> dict[int, complex] | None:
    """The sketch moved onto its common points, onto one and an azimuth, or onto sights."""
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
    if local.may_be_mirrored:
        return None
    if north is None or not (common and local.scaled):
        return _fit_to_sights(local, main, common)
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


def _fit_to_sights(local: Sketch, main: Sketch, common: list[int]) -> dict[int, complex] | None:
    """By sights to known points, as in Marek's problem, or by sights from them."""
    near = {other for station in local.positions for other in local.sightings.neighbours(station)}
    for moving, resting in ((main, local), (local, main)):
        targets = [at for at in sorted(near | local.positions.keys()) if at in moving.positions]
        rays = [(moving.positions[at], *ray) for at, *ray in resting.rays_to(targets)]
        pairs = [(moving.positions[at], resting.positions[at]) for at in common]
        if rays and (found := _similarity_onto_rays(rays, pairs, local.scaled)):
            factor, shift = found if moving is local else (1 / found[0], -found[1] / found[0])
            return {at: point * factor + shift for at, point in local.positions.items()}
    return None


def _similarity_onto_rays(
    rays: list[tuple], pairs: list[tuple[complex, complex]], scaled: bool
) -> tuple[complex, complex] | None:
    """The one factor and shift that put each point on its ray, and each pair together.

    Im((factor · point + shift − origin) e^(−i bearing)) = 0 is linear in both.
    """
    lines = rays + [(*pair, bearing) for pair in pairs for bearing in (0, np.pi / 2)]
    points, origins, bearings = np.array(lines, dtype=complex).T
    centre, target, turns = points.mean(), origins.mean(), np.exp(-1j * bearings)
    size = np.abs(points - centre).max() or 1.0
    points, origins = (points - centre) / size * turns, (origins - target) / size * turns
    design = np.column_stack([points.imag, points.real, turns.imag, turns.real])
    solution, _, rank, _ = np.linalg.lstsq(design, origins.imag, rcond=1e-4)
    candidates = [solution] if rank == 4 else []
    if rank == 3 and scaled:
        # Along the line of solutions, two have a factor of length 1.
        free = np.linalg.svd(design.T @ design)[2][-1]
        along, start = free[:2], solution[:2]
        roots = np.roots([along @ along, 2 * along @ start, start @ start - 1])
        candidates = [solution + root.real * free for root in roots if not root.imag]
    found = []
    for one in candidates:
        factor, shift = complex(*one[:2]), complex(*one[2:])
        ahead = (factor * points + shift * turns - origins).real[: len(rays)] > 1e-4
        if ahead.all() and abs(factor) > 1e-6:
            found.append((factor, complex(target + shift * size - factor * centre)))
    return found[0] if len(found) == 1 else None


def _north(local: Sketch) -> complex | None:
    """The rotation that the azimuths ask for."""
    if local.north is None:
        return None
    bundles = (bundle for bundle in local.sightings.bundles if bundle.from_north)
    turns = [misfit for bundle in bundles for misfit in bundle.misfits(local.positions)]
    return cmath.rect(1, -consensus(turns)[0])


def adopt_sketch(local: Sketch, main: Sketch) -> dict[int, complex] | None:
    """Take the sketch as it is, where the known points cannot give it a place."""
    common = [station for station in local.positions if station in main.positions]
    if len(common) > 1 or local.may_be_mirrored or (main.positions and not common):
        return None
    north = _north(local) or 1.0
    shift = (
        main.positions[common[0]] - local.positions[common[0]] * north if common else LOCAL_ORIGIN
    )
    return {at: point * north + shift for at, point in local.positions.items()}
