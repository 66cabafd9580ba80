"""One mean for each set-up, target and type, with what its rounds tell of the instrument.

A reading is its sight's value, less the zero of its set, plus or minus the error of its face.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...messages import InputError
from ...network.graph import islands, propagate
from ...network.kinds.base import wrap
from ...network.kinds.catalogue import ANGULAR, KINDS, LENGTHS, is_any, kinds_in
from ...network.kinds.direction import Directions
from ...network.kinds.zenith import Zeniths
from ...network.options.terrestrial_model import MILLIGON, TerrestrialModel
from ...records.checked import ObservationRecords
from ..closures import Closures, Sums, critical_value
from .grouping import group_rows, matrix, means_by, medians_by, ranks_within, sums_by
from .settings import TerrestrialCheckSettings

POINTING = 0.0003
"""Metres at the target, which count on a short sight."""
LARGEST_FACE_ERROR = 100 * MILLIGON
FEWEST_PAIRS = 3
FEWEST_DOF = 10
MOST_ITERATIONS = 100
STEEPEST_SINE = 0.05


@dataclass(frozen=True)
class Means:
    """In the first face, in the order of their first readings."""

    stations: int
    starts: Ints
    targets: Ints
    backs: Ints
    """The backsight of an angle, else −1."""
    types: Ints
    setups: Ints
    sets: Ints
    """Directions with one number share their zero. A set-up has several if no target ties them."""
    values: Floats
    sigmas: Floats
    """Without centring."""
    counts: Ints
    spreads: Floats
    """The sigma of one reading, from its own readings; NaN for a single one."""
    instrument_heights: Floats
    target_heights: Floats
    first_rows: Ints
    of_row: Ints
    """For each row of the table, its mean; −1 if it is not in use."""

    def __len__(self) -> int:
        return len(self.values)


@dataclass(frozen=True)
class Rounds:
    checks: Closures
    """For each mean of several readings, the one that lies farthest out."""
    means: Ints
    """The mean of each check."""
    deviations: Floats
    """For each row of the table; NaN if it is alone or not in use."""
    strays: Ints
    """The rows that a majority contradicts, and that are left out of their means."""
    undecided: Ints
    """The means whose readings disagree without a majority."""
    face_errors: Floats
    """(set-ups, kinds): collimation and index errors, (I − II) / 2; NaN without both faces."""
    squares: Floats
    dof: Floats
    """(set-ups, kinds), of the deviations."""

    @property
    def spreads(self) -> Floats:
        """(set-ups, kinds): the sigma of one reading."""
        return _spread(self.squares, self.dof)

    @property
    def pooled(self) -> Floats:
        """(kinds,): the same over all set-ups."""
        return _spread(self.squares.sum(axis=0), self.dof.sum(axis=0))


class _Readings:
    """The rows in use, as small offsets from a first value of their sight and zero of their set."""

    def __init__(self, records: ObservationRecords, ends: Ints, model: TerrestrialModel) -> None:
        self.rows = rows = np.flatnonzero(records.use)
        self.ends, self.types, values = ends[rows], records.types[rows], records.values[rows]
        self.angular, self.turning = is_any(self.types, *ANGULAR), is_any(self.types, Directions)
        self.setups = _occupations(records, rows, self.ends)
        vertical = is_any(self.types, *(kind for kind in KINDS if kind.lifted))
        heights = vertical * records.target_heights[rows]
        self.sights, self.firsts = group_rows(self.setups, *self.ends.T[1:], self.types, heights)
        self.count = len(self.firsts)
        names = np.unique(np.array(records.sets)[rows], return_inverse=True)[1]
        self.sets, set_firsts = group_rows(*np.where(self.turning, [self.ends[:, 0], names], -1))
        self.set_count = len(set_firsts)
        self.kinds = self.setups * len(KINDS) + self.types
        self.kind_count = (self.setups.max() + 1) * len(KINDS)
        self.visits, self.visit_firsts = group_rows(self.sights, self.sets)
        self.ties = (np.bincount(self.sights[self.visit_firsts]) > 1)[self.sights]
        """Whether the reading's sight is in several sets."""

        lines, line_firsts = group_rows(self.setups, self.ends[:, 1])
        lengths, zeniths = (
            medians_by(lines[some], values[some], len(line_firsts))[lines]
            for some in (is_any(self.types, *LENGTHS), is_any(self.types, Zeniths))
        )
        sines = np.maximum(np.nan_to_num(np.sin(zeniths), nan=1.0), STEEPEST_SINE)
        self.steepness = np.where(self.angular & ~vertical, 1 / sines, 1.0)
        self.pointing = self.angular * np.nan_to_num(POINTING / lengths)
        faced = is_any(self.types, Directions, Zeniths)
        self.sides = faced * np.array([0.0, 1.0, -1.0])[records.faces[rows]]
        self.sigmas = _sigmas(records.sigmas[rows], self.types, values, model)
        self._start(values)

    def _start(self, values: Floats) -> None:
        size = self.count + self.set_count
        sights, sets = self.sights[self.turning], self.count + self.sets[self.turning]
        parts = islands(size, sights, sets)
        self.parts, self.set_parts = parts[: self.count], parts[self.count :]
        self.leaders = np.unique(self.set_parts, return_index=True)[1]
        known = np.full((size, 1), np.nan)
        known[self.count + self.leaders] = 0.0
        found = propagate(known, sets, sights, values[self.turning, None])[:, 0]
        self.zeros = found[self.count :]
        self.values = np.where(self.turning[self.firsts], found[: self.count], values[self.firsts])

        def offsets() -> Floats:
            plain = values + self.zeros[self.sets] - self.values[self.sights]
            return np.where(self.angular, wrap(plain), plain)

        # A first reading half a turn off would leave the others on both sides of the wrap.
        self.zeros = self.zeros - _mean_turns(self.sets, offsets(), self.ties, self.set_count)
        self.values += _mean_turns(self.sights, offsets(), self.angular, self.count)
        self.offsets = offsets()

    def half_differences(self, among: Bools) -> tuple[Ints, Floats]:
        """Of each sight that a set has in both faces: its set-up and kind, and (I − II) / 2."""
        one, two = (
            means_by(self.visits[side], self.offsets[side], len(self.visit_firsts))
            for side in (among & (self.sides > 0), among & (self.sides < 0))
        )
        halves = (one - two) / 2 / self.steepness[self.visit_firsts]
        paired = np.isfinite(halves)
        return self.kinds[self.visit_firsts][paired], halves[paired]

    def without(self, face_errors: Floats) -> Floats:
        return self.offsets - np.nan_to_num(face_errors)[self.kinds] * self.sides * self.steepness


def reduce_rounds(
    records: ObservationRecords, ends: Ints, stations: int, settings: TerrestrialCheckSettings
) -> tuple[Means, Rounds]:
    """`ends` is (rows, 3): station, target, and backsight or −1."""
    read = _Readings(records, ends, settings.model)
    sights, firsts, count = read.sights, read.firsts, read.count
    limits = (settings.round_angle + 3 * read.pointing) * read.steepness
    limits = np.where(read.angular, limits, settings.round_length)
    shifts, rough = _polish(read)
    outside, sizes = np.abs(rough) > limits, np.bincount(sights)
    undecided = 2 * sums_by(sights, outside, count) >= sizes
    stray = outside & ~undecided[sights]
    sound = ~outside & ~undecided[sights]

    face_errors = means_by(*read.half_differences(sound), read.kind_count)
    weights = ~stray / read.sigmas**2
    shifts, offsets, deviations = _fit(read, read.without(face_errors), weights, sound, shifts)
    counts = np.bincount(sights[~stray], minlength=count)
    spreads = _spread(sums_by(sights, ~stray * deviations**2, count), counts - 1)

    squares = sums_by(read.kinds, sound * deviations**2, read.kind_count)
    dof = sums_by(read.kinds[firsts], ~undecided * (counts - 1), read.kind_count)
    followers = np.delete(np.unique(read.sets, return_index=True)[1], read.leaders)
    dof -= np.bincount(read.kinds[followers], minlength=read.kind_count) + np.isfinite(face_errors)
    shape = (-1, len(KINDS))
    squares, dof = (squares * (dof > 0)).reshape(shape), np.maximum(dof, 0).reshape(shape)
    pooled = np.nan_to_num(_spread(squares.sum(axis=0), dof.sum(axis=0)))
    pooled = np.where(dof.sum(axis=0) >= FEWEST_DOF, pooled, 0.0)

    types = read.types[firsts]
    single = np.maximum(
        np.sqrt(counts / sums_by(sights, weights, count)), pooled[types] * (counts > 1)
    )
    values = read.values + offsets - _common_zeros(read, shifts, settings.round_angle)
    rows, of_row = read.rows[firsts], np.full(len(records), -1)
    of_row[read.rows] = sights
    means = Means(
        stations=stations,
        starts=read.ends[firsts, 0],
        targets=read.ends[firsts, 1],
        backs=read.ends[firsts, 2],
        types=types,
        setups=read.setups[firsts],
        sets=read.parts,
        values=np.where(read.angular[firsts], values % (2 * np.pi), values),
        sigmas=np.fmax(single / _gains(types, counts, settings.model), spreads / np.sqrt(counts)),
        counts=counts,
        spreads=spreads,
        instrument_heights=records.instrument_heights[rows],
        target_heights=records.target_heights[rows],
        first_rows=rows,
        of_row=of_row,
    )

    repeated = np.flatnonzero(sizes > 1)
    worst = np.lexsort((np.abs(deviations), sights))[np.cumsum(sizes) - 1][repeated]
    expected = np.hypot(single[repeated], read.pointing[worst]) * read.steepness[worst]
    statistics = np.abs(deviations[worst]) / expected / np.sqrt(1 - 1 / sizes[repeated])
    # A mean has as many chances to fail as it has readings.
    level = settings.level * len(repeated) / max(sizes[repeated].sum(), 1) or settings.level
    incidence = matrix(np.arange(len(repeated)), repeated, 1.0, len(repeated), count)
    farthest = np.where(undecided[repeated], rough[worst], deviations[worst])
    checks = Closures(
        Sums(read.ends[worst, :2].tolist(), incidence, np.zeros(len(repeated), dtype=bool)),
        np.full(len(repeated), np.nan),
        farthest[:, None],
        np.abs(farthest),
        limits[worst],
        statistics,
        critical_value(level, statistics, 1),
    )
    by_row = np.full(len(records), np.nan)
    by_row[read.rows] = np.where(sizes[sights] > 1, deviations, np.nan)
    left_out, open_means = read.rows[stray], np.flatnonzero(undecided)
    return means, Rounds(
        checks, repeated, by_row, left_out, open_means, face_errors.reshape(shape), squares, dof
    )


def _occupations(records: ObservationRecords, rows: Ints, ends: Ints) -> Ints:
    """The table's set-ups, joined again where sorting by type or target has cut them up.

    A later run of a station's rows is a new set-up if it has another height or repeats a reading.
    """
    runs = group_rows(records.set_ups[rows])[0]
    places = group_rows(ends[:, 0], records.instrument_heights[rows])[0]
    if np.median(np.bincount(runs)) == 1:  # The rows are in no order at all.
        return places
    readings = group_rows(places, *ends.T[1:], records.types[rows])[0]
    firsts = group_rows(readings, runs)[1]
    visits = np.zeros(runs.max() + 1, dtype=int)
    np.maximum.at(visits, runs[firsts], ranks_within(readings[firsts]))
    return group_rows(places, visits[runs])[0]


def _sigmas(given: Floats, types: Ints, values: Floats, model: TerrestrialModel) -> Floats:
    sigmas = given.copy()
    for kind in kinds_in(types):
        rows = is_any(types, kind) & np.isnan(given)
        sigmas[rows] = kind.default_sigmas(model, values[rows])
    if (sigmas <= 0).any():
        raise InputError("Some rows have no sigma, and the default is zero. Give a default.")
    return sigmas


def _mean_turns(groups: Ints, angles: Floats, among: Bools, count: int) -> Floats:
    groups, angles = groups[among], angles[among]
    return np.arctan2(*(sums_by(groups, part(angles), count) for part in (np.sin, np.cos)))


def _polish(read: _Readings) -> tuple[Floats, Floats]:
    """The sets' shifts and the readings' deviations by medians, which a blunder does not move."""
    kinds, halves = read.half_differences(np.ones(len(read.rows), dtype=bool))
    small = np.abs(halves) < LARGEST_FACE_ERROR
    usual = medians_by(kinds[small] % len(KINDS), halves[small], len(KINDS))
    enough = np.bincount(kinds, minlength=read.kind_count) >= FEWEST_PAIRS
    own = medians_by(kinds, halves, read.kind_count)
    offsets = read.without(np.where(enough, own, np.resize(usual, read.kind_count)))

    ties, shifts = read.ties, np.zeros(read.set_count)
    values = medians_by(read.sights, offsets, read.count)
    for _ in range(3 if ties.any() else 0):
        left = (offsets - values[read.sights])[ties]
        shifts = np.nan_to_num(medians_by(read.sets[ties], left, read.set_count))
        values = medians_by(read.sights, offsets - shifts[read.sets], read.count)
    return shifts, offsets - shifts[read.sets] - values[read.sights]


def _fit(
    read: _Readings, offsets: Floats, weights: Floats, sound: Bools, shifts: Floats
) -> tuple[Floats, Floats, Floats]:
    """Least squares, by fitting sights and sets in turn. Complete rounds need one step."""
    totals, tying = sums_by(read.sights, weights, read.count), weights * (sound & read.ties)
    set_totals = np.maximum(sums_by(read.sets, tying, read.set_count), 1e-300)
    for _ in range(MOST_ITERATIONS):
        values = sums_by(read.sights, weights * (offsets - shifts[read.sets]), read.count) / totals
        deviations = offsets - shifts[read.sets] - values[read.sights]
        steps = sums_by(read.sets, tying * deviations, read.set_count) / set_totals
        if np.abs(steps).max() < 1e-5 * MILLIGON:
            break
        shifts = shifts + steps
    return shifts, values, deviations


def _common_zeros(read: _Readings, shifts: Floats, tolerance: float) -> Floats:
    """For each sight, the zero of its first round, averaged with those that kept the circle."""
    zeros, parts = read.zeros - shifts, read.set_parts
    count = read.count + read.set_count
    first = np.zeros(count)
    first[parts[read.leaders]] = zeros[read.leaders]
    moves = wrap(zeros - first[parts])
    kept = np.abs(moves) <= tolerance
    return (first + np.nan_to_num(means_by(parts[kept], moves[kept], count)))[read.parts]


def _gains(types: Ints, counts: Ints, model: TerrestrialModel) -> Floats:
    """Rounds share their centring, heights, air and prism. Only horizontal angles gain from them,
    and only if the centring is stated, to be added afterwards.
    """
    gaining = is_any(types, *(kind for kind in ANGULAR if not kind.vertical))
    return np.where(gaining & (model.centring > 0), np.sqrt(counts), 1.0)


def _spread(squares: Floats, dof: np.ndarray) -> Floats:
    return np.sqrt(squares / np.where(dof > 0, dof, np.nan))
