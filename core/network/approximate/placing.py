"""Placing one point from its known neighbours, so that the majority outvotes a blunder."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations, product

from .sightings import AGREEMENT, consensus, turn

MOST_COMBINED = 6
"""Of each sort of evidence, this many are tried in every combination."""
NARROW = 1e-3
"""det / trace² of the normal matrix, below which the lines cross too flatly to trust."""

Sight = tuple[complex, float]


@dataclass(frozen=True)
class Evidence:
    rays: list[Sight]
    """A known station, and the bearing from it."""
    circles: list[Sight]
    """A known station, and the distance."""
    fans: list[list[Sight]]
    """For each of the point's own bundles: known targets, and the directions to them."""


@dataclass(frozen=True)
class Placing:
    position: complex
    rival: complex | None
    """Another place that fits about as well."""
    doubtful: bool
    consistent: bool


def place(evidence: Evidence) -> Placing | None:
    scored = []
    for candidate, unique in _candidates(evidence):
        misfits = [misfit for misfit, _ in _misfits(evidence, candidate)]
        if not misfits:
            continue
        consistent = max(map(abs, misfits)) < AGREEMENT
        if consistent and unique:
            position, firm = _refine(evidence, candidate)
            return Placing(position, None, not firm, True)
        cost = sum(min((misfit / AGREEMENT) ** 2, 1.0) for misfit in misfits)
        scored.append((cost, candidate, consistent))
    if not scored:
        return None
    scored.sort(key=lambda entry: entry[0])
    cost, best, consistent = scored[0]
    reach = min(abs(best - known) for known, _ in _all_sights(evidence))
    others = (other for price, other, _ in scored if price < cost + 0.5)
    rival = next((other for other in others if abs(other - best) > 0.1 * reach), None)
    position, firm = _refine(evidence, best)
    return Placing(position, rival, rival is not None or not firm or cost > 1.5, consistent)


def _all_sights(evidence: Evidence) -> list[Sight]:
    return [*evidence.rays, *evidence.circles, *(sight for fan in evidence.fans for sight in fan)]


def _candidates(evidence: Evidence) -> Iterator[tuple[complex, bool]]:
    """Each with whether its construction has only one solution."""
    radii = dict(evidence.circles)
    for origin, bearing in [ray for ray in evidence.rays if ray[0] in radii][:MOST_COMBINED]:
        yield origin + cmath.rect(radii[origin], bearing), True
    for fan in evidence.fans:
        polar = [(at, cmath.rect(radii[at], direction)) for at, direction in fan if at in radii]
        for (first, one), (second, other) in combinations(polar[:MOST_COMBINED], 2):
            if one != other:  # A free station.
                yield first - one * (second - first) / (other - one), True

    rays, circles = evidence.rays[:MOST_COMBINED], evidence.circles[:MOST_COMBINED]
    for pair in combinations(rays, 2):
        yield from ((point, True) for point in _intersect_rays(*pair))
    arcs = []
    for fan in evidence.fans:
        for triple in combinations(fan[:MOST_COMBINED], 3):
            yield from ((point, True) for point in _resect(*triple))
        arcs += _arc(fan[0], fan[1])
    for ray, circle in product(rays, circles + arcs):
        yield from ((point, False) for point in _intersect_ray_circle(ray, circle))
    for pair in combinations(circles + arcs, 2):
        yield from ((point, False) for point in _intersect_circles(*pair))


def _intersect_rays(first: Sight, second: Sight) -> list[complex]:
    sine = math.sin(second[1] - first[1])
    if abs(sine) < 1e-4 or first[0] == second[0]:
        return []
    length = -((second[0] - first[0]) * cmath.rect(1, -second[1])).imag / sine
    return [first[0] + cmath.rect(length, first[1])] if length > 0 else []


def _intersect_ray_circle(ray: Sight, circle: Sight) -> list[complex]:
    centre = (circle[0] - ray[0]) * cmath.rect(1, -ray[1])
    half = math.sqrt(max(circle[1] ** 2 - centre.imag**2, 0.0))
    lengths = (centre.real - half, centre.real + half)
    return [ray[0] + cmath.rect(length, ray[1]) for length in lengths if length > 1e-6 * circle[1]]


def _intersect_circles(first: Sight, second: Sight) -> list[complex]:
    base = second[0] - first[0]
    if not base:
        return []
    along = (first[1] ** 2 - second[1] ** 2 + abs(base) ** 2) / (2 * abs(base))
    across = math.sqrt(max(first[1] ** 2 - along**2, 0.0))
    return [first[0] + complex(along, side * across) * base / abs(base) for side in (1, -1)]


def _arc(first: Sight, second: Sight) -> list[Sight]:
    """The circle from which two targets are seen under the measured angle."""
    angle = second[1] - first[1]
    if abs(math.sin(angle)) < 1e-4:
        return []
    centre = (first[0] + second[0]) / 2 + 0.5j * (second[0] - first[0]) / math.tan(angle)
    return [(centre, abs(centre - first[0]))]


def _resect(first: Sight, middle: Sight, last: Sight) -> list[complex]:
    """Inversion about the middle target turns the two circles through it into lines."""
    if middle[0] in (first[0], last[0]):
        return []
    one, other = (
        (target - middle[0]) * cmath.rect(1, middle[1] - direction)
        for target, direction in (first, last)
    )
    sines = math.sin(middle[1] - first[1]), math.sin(middle[1] - last[1])
    # With w = 1 / (point − middle), each target gives Im(one · w) = its sine.
    determinant = one.imag * other.real - one.real * other.imag
    if abs(determinant) < 1e-6 * abs(one) * abs(other):
        return []
    inverse = complex(
        sines[0] * other.real - sines[1] * one.real, sines[1] * one.imag - sines[0] * other.imag
    )
    return [middle[0] + determinant / inverse] if inverse else []


def _misfits(evidence: Evidence, point: complex) -> list[tuple[float, complex]]:
    """Each in radians or as a share of its distance, with its gradient. Empty at a neighbour."""
    if any(abs(point - known) < 1e-4 for known, _ in _all_sights(evidence)):
        return []
    misfits = [
        (turn(cmath.phase(point - origin) - bearing), 1j / (point - origin).conjugate())
        for origin, bearing in evidence.rays
    ]
    misfits += [
        (math.log(abs(point - centre) / radius), 1 / (point - centre).conjugate())
        for centre, radius in evidence.circles
    ]
    for fan in evidence.fans:
        zeros = [cmath.phase(target - point) - direction for target, direction in fan]
        zero = consensus(zeros)[0]
        offsets = [turn(one - zero) for one in zeros]
        gradients = [1j / (point - target).conjugate() for target, _ in fan]
        agreeing = [one for one, off in zip(gradients, offsets) if abs(off) < 2 * AGREEMENT]
        mean = sum(agreeing) / len(agreeing)
        misfits += [(off, gradient - mean) for off, gradient in zip(offsets, gradients)]
    return misfits


def _refine(evidence: Evidence, point: complex) -> tuple[complex, bool]:
    """One least-squares step over what agrees, and whether that evidence is firm."""
    trace, skew, pull = 0.0, 0j, 0j
    for misfit, gradient in _misfits(evidence, point):
        if abs(misfit) < AGREEMENT:
            trace += abs(gradient) ** 2
            skew += gradient**2
            pull += misfit * gradient
    determinant = trace**2 - abs(skew) ** 2
    if determinant <= 4 * NARROW * trace**2:
        return point, False
    return point - 2 * (trace * pull - skew * pull.conjugate()) / determinant, True
