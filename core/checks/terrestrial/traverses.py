"""Closing the traverses, all at once: the arrays run through one traverse after another.

A position or a leg is north + i · east, so that its phase is its bearing.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import chain

import numpy as np
from scipy import sparse

from ...arrays import Bools, Floats, Ints
from ...network.kinds.base import wrap
from ..closures import LinearClosures, Sums, judge_linear
from .bundles import NORTH, Bundles
from .grouping import matrix, sums_by
from .places import Places
from .routes import NO_SIGHT, Route
from .settings import TerrestrialCheckSettings
from .sights import LineValues

KILOMETRE = 1000.0


@dataclass(frozen=True)
class Sheets:
    """One entry for each station of each traverse, with the leg that leaves it."""

    first: Ints
    """Where each traverse begins; one more entry ends the last."""
    stations: Ints
    angles: Floats
    """Clockwise from the station behind to the one ahead; NaN where there is none."""
    angle_corrections: Floats
    bearings: Floats
    """After the angles' correction. At a last station, that of its closing sight."""
    lengths: Floats
    legs: np.ndarray
    leg_corrections: np.ndarray
    positions: np.ndarray
    rises: Floats
    rise_corrections: Floats
    heights: Floats
    opening: Floats
    """For each traverse, the bearing from its backsight to its first station, or NaN."""


@dataclass(frozen=True)
class Traverses:
    """Misclosures are measured minus known, and NaN where a traverse has none of that kind."""

    routes: list[Route]
    angular: LinearClosures
    along: LinearClosures
    across: LinearClosures
    """Positive to the right."""
    height: LinearClosures
    least_ratio: float
    to_control: Bools
    sheets: Sheets
    uncorrected: tuple[Floats, sparse.csr_matrix, Floats]
    """Angular, along and across before any correction, each for all traverses in turn, in a form
    that stays linear in one blunder however large; their derivatives; the control's variances."""

    def __len__(self) -> int:
        return len(self.routes)

    @property
    def parts(self) -> tuple[LinearClosures, LinearClosures, LinearClosures, LinearClosures]:
        return self.angular, self.along, self.across, self.height

    @property
    def direct(self) -> Bools:
        """Which are a single line between two known points."""
        return np.diff(self.sheets.first) == 2

    @property
    def linear(self) -> Floats:
        return np.hypot(self.along.sizes, np.nan_to_num(self.across.sizes))

    @property
    def ratios(self) -> Floats:
        """The n of 1 : n."""
        with np.errstate(divide="ignore", invalid="ignore"):
            return self.along.lengths / self.linear

    @property
    def below_ratio(self) -> Bools:
        return self.ratios < self.least_ratio

    @property
    def beyond_tolerance(self) -> Bools:
        return np.any([part.beyond_tolerance for part in self.parts], axis=0) | self.below_ratio

    @property
    def significant(self) -> Bools:
        return np.any([part.significant for part in self.parts], axis=0)

    @property
    def failed(self) -> Bools:
        return self.significant | self.beyond_tolerance

    @property
    def judged(self) -> Bools:
        return self.along.judged

    @property
    def statistics(self) -> Floats:
        """The largest of each traverse."""
        return np.fmax.reduce([part.statistics for part in self.parts])

    @property
    def severity(self) -> Floats:
        return np.max([part.severity for part in self.parts], axis=0)


class _Runs:
    """Where each entry stands in its traverse."""

    def __init__(self, routes: list[Route]) -> None:
        sizes = np.array([len(route.stations) for route in routes], dtype=int)
        self.count, self.legs = len(routes), sizes - 1
        self.owner = np.repeat(np.arange(len(routes)), sizes)
        self.first, self.last = np.cumsum(sizes) - sizes, np.cumsum(sizes) - 1
        self.stations = np.fromiter(chain.from_iterable(one.stations for one in routes), dtype=int)
        self.behind, self.ahead = np.roll(self.stations, 1), np.roll(self.stations, -1)
        self.behind[self.first] = [route.back for route in routes]
        self.ahead[self.last] = [route.fore for route in routes]
        self.is_loop = self.stations[self.first] == self.stations[self.last]
        self.is_leg = np.arange(len(self.owner)) != self.last[self.owner]
        self.is_first = np.arange(len(self.owner)) == self.first[self.owner]

    def total(self, values: np.ndarray) -> np.ndarray:
        if np.iscomplexobj(values):
            return self.total(values.real) + 1j * self.total(values.imag)
        return sums_by(self.owner, values, self.count)

    def before(self, values: np.ndarray) -> np.ndarray:
        """The sum of the earlier entries of each one's traverse."""
        running = np.cumsum(values) - values
        return running - running[self.first][self.owner]

    def combine(self, factors: Floats, gradient: sparse.csr_matrix) -> sparse.csr_matrix:
        entries = np.arange(len(self.owner))
        return matrix(self.owner, entries, factors, self.count, len(entries)) @ gradient

    def on_legs(self, measured: LineValues) -> tuple[Floats, sparse.csr_matrix]:
        values, gradient = measured.between(
            self.stations, np.where(self.is_leg, self.ahead, self.stations)
        )
        return np.where(self.is_leg, values, 0.0), gradient


def close_traverses(
    routes: list[Route],
    bundles: Bundles,
    measured: tuple[LineValues, LineValues],
    places: Places,
    variances: Floats,
    settings: TerrestrialCheckSettings,
) -> Traverses:
    """The angular misclosure is shared equally, and the others in proportion to the lengths."""
    runs, limits = _Runs(routes), settings.traverses
    owner, first, last, is_loop = runs.owner, runs.first, runs.last, runs.is_loop
    start, end = runs.stations[first], runs.stations[last]
    lengths, by_length = runs.on_legs(measured[0])
    total = runs.total(lengths)
    shares = lengths / np.where(total > 0, total, np.inf)[owner]

    angles, by_angle = bundles.angles(runs.stations, runs.behind, runs.ahead)
    angles = np.where((runs.behind == NO_SIGHT) | (runs.ahead == NO_SIGHT), np.nan, angles)
    towards_back, back_sigma = places.known_bearings(start, runs.behind[first])
    closing, fore_sigma = places.known_bearings(end, runs.ahead[last])
    oriented = np.isfinite(towards_back)
    # A loop's backsight turns it as a whole, and is no part of its closure.
    counted = np.isfinite(angles) & ~(runs.is_first & is_loop[owner])
    turns = np.nan_to_num(wrap(angles - np.pi))
    turns[first] = np.where(
        oriented, towards_back + angles[first], places.rough_bearings(start, runs.ahead[first])
    )
    bearings = runs.before(turns) + turns
    closing = np.where(is_loop, bearings[first], closing)
    closes = np.isfinite(angles[last])
    angular = np.where(closes, wrap(bearings[last] - closing), np.nan)
    counts = runs.total(counted)
    each = counted * (np.nan_to_num(angular) / np.maximum(counts, 1))[owner]

    chord = np.where(is_loop, 0, places.control[end] - places.control[start])
    raw = lengths * np.exp(1j * bearings)
    adrift = ~oriented & ~is_loop
    swing = np.where(adrift, np.angle(chord * np.conj(runs.total(raw))), 0.0)[owner]
    raw, bearings = raw * np.exp(1j * swing), bearings + swing - runs.before(each) - each
    legs = lengths * np.exp(1j * bearings)
    gap, offsets = runs.total(legs) - chord, runs.before(legs)
    farthest = offsets[np.lexsort((np.abs(offsets), owner))[last]]
    axis = np.exp(-1j * np.angle(np.where(is_loop, farthest, runs.total(legs))))

    def components(tip: np.ndarray, vectors: np.ndarray) -> list[sparse.csr_matrix]:
        """Derivatives of the end's place, along and across, when it lies at `tip`."""
        levers = 1j * (tip[owner] - runs.before(vectors)) * axis[owner] * counted
        stretches = np.exp(1j * np.angle(vectors)) * axis[owner]
        return [
            runs.combine(part(levers), by_angle) + runs.combine(part(stretches), by_length)
            for part in (np.real, np.imag)
        ]

    by_turn = runs.combine(counted * closes[owner], by_angle)
    lever = runs.total(1j * (runs.total(legs)[owner] - offsets) * counted) * axis
    lever /= np.maximum(counts, 1)
    gradients = [
        gradient - sparse.diags(part(lever)) @ by_turn
        for gradient, part in zip(components(runs.total(legs), legs), (np.real, np.imag))
    ]
    ends = np.where(is_loop, 0, places.sigmas[start, 0] ** 2 + places.sigmas[end, 0] ** 2)
    sights = np.where(is_loop, 0, back_sigma**2 + fore_sigma**2)
    sideways = ends + np.where(closes, sights / 4, sights) * np.abs(chord) ** 2

    def judged(
        values: Floats, gradient: sparse.csr_matrix, tolerances: Floats, control: Floats
    ) -> LinearClosures:
        incidence = (sparse.diags(np.isfinite(values) * 1.0) @ gradient).tocsr()
        sums = Sums([one.stations for one in routes], incidence, np.zeros(len(routes), dtype=bool))
        tolerances = np.where(np.isfinite(values), tolerances, np.nan)
        return judge_linear(sums, total, values, variances, tolerances, settings.level, control)

    rises, by_rise = runs.on_legs(measured[1])
    known_rise = np.where(is_loop, 0, places.known_heights[end] - places.known_heights[start])
    height = runs.total(rises) - known_rise
    rise_corrections = -np.nan_to_num(height)[owner] * shares
    heights = places.heights[start][owner] + runs.before(np.nan_to_num(rises) + rise_corrections)
    corrections = -gap[owner] * shares
    sheets = Sheets(
        first=np.r_[first, len(owner)],
        stations=runs.stations,
        angles=angles % (2 * np.pi),
        angle_corrections=np.where(counted & closes[owner], -each, np.nan),
        bearings=np.where(runs.is_leg | closes[owner], bearings % (2 * np.pi), np.nan),
        lengths=lengths,
        legs=legs,
        leg_corrections=corrections,
        positions=np.nan_to_num(places.positions[start])[owner] + runs.before(legs + corrections),
        rises=rises,
        rise_corrections=np.where(np.isfinite(height)[owner], rise_corrections, np.nan),
        heights=np.where(runs.before(np.isnan(rises) * 1.0) > 0, np.nan, heights),
        opening=np.where(runs.behind[first] == NORTH, np.nan, (towards_back + np.pi) % (2 * np.pi)),
    )

    # A turn by b about P moves the end by exactly 2i · tan(b/2) · (the move's midpoint − P).
    raw_gap = (runs.total(raw) - chord) * axis
    uncorrected = (
        np.r_[2 * np.tan(angular / 2), raw_gap.real, np.where(adrift, np.nan, raw_gap.imag)],
        sparse.vstack([by_turn, *components((runs.total(raw) + chord) / 2, raw)]).tocsr(),
        np.r_[sights, ends, sideways],
    )
    reach = np.abs(farthest) / KILOMETRE
    return Traverses(
        routes=routes,
        angular=judged(angular, by_turn, limits.angular * np.sqrt(counts), sights),
        along=judged(
            (gap * axis).real,
            gradients[0],
            limits.constant + limits.along * np.sqrt(runs.legs),
            ends,
        ),
        across=judged(
            np.where(adrift, np.nan, (gap * axis).imag),
            gradients[1],
            limits.constant + limits.across * np.sqrt(reach),
            sideways,
        ),
        height=judged(
            height,
            runs.combine(np.ones(len(owner)), by_rise),
            limits.constant + limits.height * np.sqrt(total / KILOMETRE),
            np.where(is_loop, 0, places.sigmas[start, 1] ** 2 + places.sigmas[end, 1] ** 2),
        ),
        least_ratio=limits.ratio,
        to_control=~is_loop,
        sheets=sheets,
        uncorrected=uncorrected,
    )
