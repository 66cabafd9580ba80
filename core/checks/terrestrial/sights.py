"""Horizontal lengths and height differences from the means, and their reciprocal comparison."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints
from ...geodesy.reductions import MEAN_RADIUS
from ...network.kinds.catalogue import is_any
from ...network.kinds.distance import Distances
from ...network.kinds.height_difference import HeightDifferences
from ...network.kinds.slope_distance import SlopeDistances
from ...network.kinds.vertical_distance import VerticalDistances
from ...network.kinds.zenith import Zeniths
from ..closures import LinearClosures, Sums, Tolerance, judge_linear
from ..walks import Lines
from .grouping import group_rows, matrix
from .means import Means

# Within this sine of the vertical, a zenith angle gives no height from a horizontal length.
PLUMB = 0.01


@dataclass(frozen=True)
class LineValues:
    """A length or a height difference for each of the means that gives one."""

    values: Floats
    """(means,), NaN for the others."""
    gradient: sparse.csr_matrix
    """(means, means): its derivatives by the means."""
    lines: Lines
    signed: bool
    """Whether it changes sign with the line's direction."""

    def between(self, starts: Ints, ends: Ints) -> tuple[Floats, sparse.csr_matrix]:
        """The mean of all that join each pair of stations, or NaN, and its derivatives."""
        lines, size = self.lines, len(self.values)
        counts = np.diff(lines.first)
        found = lines.links.find(starts, ends)
        signs = self._signs(lines.starts[lines.rows], lines.ends[lines.rows])
        shares = sparse.csr_matrix(
            (signs / np.repeat(counts, counts), lines.rows, lines.first), (len(counts), size)
        )
        have = np.flatnonzero(found >= 0)
        chosen = matrix(have, found[have], self._signs(starts, ends)[have], len(found), len(counts))
        shares = chosen @ shares
        values = np.where(found >= 0, shares @ np.nan_to_num(self.values), np.nan)
        return values, (shares @ self.gradient).tocsr()

    def _signs(self, starts: Ints, ends: Ints) -> Floats:
        return np.where(self.signed & (starts > ends), -1.0, 1.0)


def reduce_sights(means: Means, refraction: float | None) -> tuple[LineValues, LineValues]:
    """Horizontal lengths at the mean height of their ends, and rises from mark to mark.

    Without a coefficient of `refraction` the Earth is flat.
    """
    values, starts, targets = means.values, means.starts, means.targets
    bend = 0.0 if refraction is None else 1 / (2 * MEAN_RADIUS)
    lifts = means.target_heights - means.instrument_heights
    is_slope, is_zenith = is_any(means.types, SlopeDistances), is_any(means.types, Zeniths)
    lengths = np.where(is_any(means.types, Distances), values, np.nan)
    rises = np.where(is_any(means.types, HeightDifferences), values, np.nan)
    rises = np.where(is_any(means.types, VerticalDistances), values - lifts, rises)
    own_length, own_rise = np.ones((2, len(means)))

    sights, firsts = group_rows(means.setups, targets, lifts)
    slope_of = np.full(len(firsts), -1)
    slope_of[sights[is_slope]] = np.flatnonzero(is_slope)
    zeniths = np.flatnonzero(is_zenith & (slope_of[sights] >= 0))
    slopes = slope_of[sights[zeniths]]
    sines, cosines = np.sin(values[zeniths]), np.cos(values[zeniths])
    out, up = values[slopes] * sines, values[slopes] * cosines
    lengths[slopes] = out * (1 - (1 - (refraction or 0)) * bend * up)
    rises[zeniths] = up + (1 - (refraction or 0)) * bend * out**2 - lifts[zeniths]
    own_length[slopes], own_rise[zeniths] = sines, -out

    def line_values(known: Floats, gradient: sparse.csr_matrix, signed: bool) -> LineValues:
        lines = Lines.of(means.stations, starts, targets, np.isfinite(known), np.abs(known))
        return LineValues(known, gradient.tocsr(), lines, signed)

    # What is left takes the other half of its triangle from the other sights of its line.
    rest = np.flatnonzero(is_zenith & np.isnan(rises) & (np.sin(values) > PLUMB))
    spans = line_values(lengths, sparse.diags(own_length), False)
    level = spans.between(starts[rest], targets[rest])[0]
    curved = (1 - (refraction or 0)) * bend * (level / np.sin(values[rest])) ** 2
    rises[rest] = level / np.tan(values[rest]) + curved - lifts[rest]
    own_rise[rest] = -np.nan_to_num(level) / np.sin(values[rest]) ** 2
    by_slope = matrix(zeniths, slopes, cosines, len(means), len(means))
    heights = line_values(rises, sparse.diags(own_rise) + by_slope, True)

    rest = np.flatnonzero(is_slope & np.isnan(lengths))
    squares = (
        values[rest] ** 2 - (heights.between(starts[rest], targets[rest])[0] + lifts[rest]) ** 2
    )
    lengths[rest] = np.sqrt(np.where(squares > 0, squares, np.nan))
    return line_values(lengths, sparse.diags(own_length), False), heights


def compare_sights(
    measured: LineValues, lengths: LineValues, variances: Floats, tolerance: Tolerance, level: float
) -> LinearClosures:
    """Each sight minus each later one of its line: the reciprocal one, or another set-up's."""
    pairs = measured.lines.repeats(measured.signed)
    spans = np.nan_to_num(lengths.between(*pairs.ends().T)[0])
    sums = Sums(pairs.walks, (pairs.incidence @ measured.gradient).tocsr(), pairs.named)
    misclosures = pairs.incidence @ np.nan_to_num(measured.values)
    return judge_linear(sums, spans, misclosures, variances, tolerance.at(spans), level)


def shows_curvature(flat: LineValues, curved: LineValues, variances: Floats) -> bool:
    """Whether the reciprocal heights agree clearly better on a round Earth."""
    pairs = flat.lines.repeats().incidence
    sigmas = np.sqrt((pairs @ flat.gradient).power(2) @ variances)
    before, after = (np.abs(pairs @ np.nan_to_num(one.values)) / sigmas for one in (flat, curved))
    # Absolute values, so that one blunder cannot outvote the rest.
    return bool((before - after).sum() > 1)
