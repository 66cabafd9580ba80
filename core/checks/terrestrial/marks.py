"""Free stations check one another: each gives the span and the rise between two shared marks."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints
from ..closures import LinearClosures, Sums, Tolerance, judge_linear
from .bundles import Bundles
from .settings import TerrestrialCheckSettings
from .sights import LineValues

NEIGHBOURS = (1, 2)
"""Each mark is paired with the next two, which makes the figure rigid."""

Derived = tuple[Floats, sparse.csr_matrix]


def compare_marks(
    bundles: Bundles,
    measured: tuple[LineValues, LineValues],
    variances: Floats,
    settings: TerrestrialCheckSettings,
) -> tuple[LinearClosures, LinearClosures]:
    """The first station's value minus the second's. A walk is mark, station, mark, station."""
    lengths, rises = measured
    one, other, start, end = _pairs(bundles, lengths)
    walks = np.column_stack([start, one, end, other, start])
    ways = sum(lengths.between(at, mark)[0] for at in (one, other) for mark in (start, end))

    def span(station: Ints) -> Derived:
        (a, by_a), (b, by_b) = (lengths.between(station, mark) for mark in (start, end))
        angle, by_angle = bundles.angles(station, start, end)
        chord = np.maximum(np.abs(a - b * np.exp(1j * angle)), 1e-6)
        slopes = (a - b * np.cos(angle), b - a * np.cos(angle), a * b * np.sin(angle))
        terms = [sparse.diags(k / chord) @ by for k, by in zip(slopes, (by_a, by_b, by_angle))]
        return chord, terms[0] + terms[1] + terms[2]

    def rise(station: Ints) -> Derived:
        (a, by_a), (b, by_b) = (rises.between(station, mark) for mark in (start, end))
        return b - a, by_b - by_a

    def judged(first: Derived, second: Derived, tolerance: Tolerance) -> LinearClosures:
        misclosures = first[0] - second[0]
        rows = np.flatnonzero(np.isfinite(misclosures))
        incidence = (first[1] - second[1]).tocsr()[rows]
        sums = Sums(walks[rows].tolist(), incidence, np.zeros(len(rows), dtype=bool))
        way = np.asarray(ways)[rows]
        return judge_linear(
            sums, way, misclosures[rows], variances, tolerance.at(way), settings.level
        )

    return (
        judged(span(one), span(other), settings.distances),
        judged(rise(one), rise(other), settings.heights),
    )


def _pairs(bundles: Bundles, lengths: LineValues) -> tuple[Ints, Ints, Ints, Ints]:
    """Two stations and two marks. Stations that a line joins close triangles instead."""
    links, seers, marks = lengths.lines.links, bundles.stations, bundles.targets
    rays = np.flatnonzero((marks >= 0) & ~np.isin(marks, seers) & (links.find(seers, marks) >= 0))
    rays = rays[np.lexsort((seers[rays], marks[rays]))]
    first, second = _near(rays, marks[rays])
    apart = links.find(seers[first], seers[second]) < 0
    first, second = first[apart], second[apart]

    couples = bundles.labels[first].astype(np.int64) * len(seers) + bundles.labels[second]
    order = np.lexsort((first, couples))
    start, end = _near(order, couples[order])
    return seers[first[start]], seers[second[start]], marks[first[start]], marks[first[end]]


def _near(items: Ints, groups: Ints) -> tuple[Ints, Ints]:
    """Each item with its next neighbours in its group."""
    places = [np.flatnonzero(groups[gap:] == groups[:-gap]) for gap in NEIGHBOURS]
    later = [place + gap for place, gap in zip(places, NEIGHBOURS)]
    return items[np.concatenate(places)], items[np.concatenate(later)]
