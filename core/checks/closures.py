"""Misclosures of signed sums of measured differences: repeats, loops and known routes.

The same code serves baselines (d = 3 components), and heights, lengths and angles (d = 1).
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import sparse, special

from ..arrays import Bools, Floats, Ints
from ..messages import InputError
from ..records.checked import CrossCovariances
from .loops import Walk

# Below this share of the lines' own variance, a sum is dependent by construction, as are the
# trivial baselines of one session, and what is left of its covariance is rounding.
SINGULAR_SHARE = 1e-6
# Keeps a misclosure that equals its tolerance from failing by floating-point error.
TOLERANCE_SLACK = 1e-9


@dataclass(frozen=True)
class Tolerance:
    """A constant in metres, plus parts per million of the length."""

    constant: float
    ppm: float

    def __post_init__(self) -> None:
        if not (self.constant >= 0 and self.ppm >= 0):
            raise InputError("A tolerance cannot be negative.")

    def at(self, lengths: Floats) -> Floats:
        return self.constant + 1e-6 * self.ppm * lengths


@dataclass(frozen=True)
class Sums:
    """Which lines each check adds up."""

    walks: list[Walk]
    incidence: sparse.csr_matrix
    """(checks, rows of the table): +1 along the walk, −1 against it, fractions for a mean."""
    named: Bools
    """Whether the user asked for the check."""

    def __len__(self) -> int:
        return len(self.walks)

    def rows(self, check: int) -> Ints:
        """The table rows that one check uses."""
        first, last = self.incidence.indptr[check : check + 2]
        return self.incidence.indices[first:last]

    def ends(self) -> Ints:
        """(checks, 2): the first and the last station."""
        return np.array([(walk[0], walk[-1]) for walk in self.walks], dtype=int).reshape(-1, 2)

    def count_per_row(self, among: Bools | None = None) -> Ints:
        chosen = self.incidence if among is None else self.incidence[np.flatnonzero(among)]
        return np.bincount(chosen.indices, minlength=self.incidence.shape[1])


@dataclass(frozen=True)
class Closures:
    """One family of checks, each held against a tolerance and tested against its covariance."""

    sums: Sums
    lengths: Floats
    misclosures: Floats
    """(checks, d): measured minus what it should be."""
    sizes: Floats
    """What the tolerance applies to: as a rule, the length of the misclosure."""
    tolerances: Floats
    """NaN where none can be worked out."""
    statistics: Floats
    """√(wᵀ C⁻¹ w), the misclosure in units of its sigma. NaN where there is no test."""
    critical: float

    def __len__(self) -> int:
        return len(self.sums)

    @property
    def ppm(self) -> Floats:
        return self.per_length(self.sizes)

    @property
    def beyond_tolerance(self) -> Bools:
        return self.sizes > self.tolerances + TOLERANCE_SLACK

    @property
    def significant(self) -> Bools:
        return self.statistics > self.critical

    @property
    def failed(self) -> Bools:
        return self.beyond_tolerance | self.significant

    @property
    def judged(self) -> Bools:
        return np.isfinite(self.tolerances) | np.isfinite(self.statistics)

    @property
    def failures(self) -> int:
        return int(self.failed.sum())

    @property
    def severity(self) -> Floats:
        """The larger of size over tolerance and statistic over critical value; above 1 fails."""
        share = self.sizes / np.maximum(self.tolerances, TOLERANCE_SLACK)
        return np.nan_to_num(np.fmax(share, self.statistics / self.critical))

    def per_length(self, values: Floats) -> Floats:
        """One value for each check, in ppm of its length."""
        return 1e6 * values / np.where(self.lengths > 0, self.lengths, np.nan)


@dataclass(frozen=True)
class LinearClosures(Closures):
    """Of one component. The sums hold its derivatives by the measurements."""

    sigmas: Floats


def sum_covariances(sums: Sums, covariances: Floats, cross: CrossCovariances | None) -> Floats:
    """(checks, d, d): Σᵢ sᵢ² Cᵢ + Σᵢ<ⱼ sᵢ sⱼ (Cᵢⱼ + Cᵢⱼᵀ). NaN if unknown or singular."""
    size = covariances.shape[1]
    shape = (len(sums), size, size)
    incidence = sums.incidence
    own = (incidence.multiply(incidence) @ covariances.reshape(-1, size * size)).reshape(shape)
    if cross is None or len(cross.first) == 0:
        return own
    columns = incidence.tocsc()
    both = columns[:, cross.first].multiply(columns[:, cross.second])
    blocks = cross.blocks + cross.blocks.transpose(0, 2, 1)
    total = own + (both @ blocks.reshape(-1, size * size)).reshape(shape)
    smallest = np.linalg.eigvalsh(np.nan_to_num(total))[:, 0]
    total[~(smallest > SINGULAR_SHARE * np.trace(own, axis1=1, axis2=2))] = np.nan
    return total


def invert_known(covariances: Floats) -> Floats:
    """The inverse of each (d, d) block; NaN blocks stay NaN."""
    weights = np.full(covariances.shape, np.nan)
    known = np.isfinite(covariances).all(axis=(1, 2))
    weights[known] = np.linalg.inv(covariances[known])
    return weights


def in_sigmas(misclosures: Floats, covariances: Floats) -> Floats:
    return np.sqrt(np.einsum("ni,nij,nj->n", misclosures, invert_known(covariances), misclosures))


def critical_value(alpha: float, statistics: Floats, components: int) -> float:
    """√χ²(d, 1 − kα/n), with the largest k for which k of the n statistics exceed it.

    By this rule of Benjamini and Hochberg a sound network raises an alarm with probability α, as
    with k = 1, but a blunder that strains several loops at once is found sooner.
    """
    largest_first = np.sort(statistics[np.isfinite(statistics)])[::-1]
    count = max(len(largest_first), 1)
    levels = alpha * np.arange(1, count + 1) / count
    exceeding = np.flatnonzero(special.chdtrc(components, largest_first**2) < levels)
    return math.sqrt(special.chdtri(components, levels[exceeding.max(initial=0)]))


def judge(
    sums: Sums,
    lengths: Floats,
    misclosures: Floats,
    covariances: Floats,
    tolerances: Floats,
    alpha: float,
) -> Closures:
    statistics = in_sigmas(misclosures, covariances)
    critical = critical_value(alpha, statistics, misclosures.shape[1])
    sizes = np.linalg.norm(misclosures, axis=1)
    return Closures(sums, lengths, misclosures, sizes, tolerances, statistics, critical)


def judge_linear(
    sums: Sums,
    lengths: Floats,
    misclosures: Floats,
    variances: Floats,
    tolerances: Floats,
    alpha: float,
    control: Floats | float = 0.0,
) -> LinearClosures:
    """`variances` are those of the measurements, and `control` is what known values add."""
    total = sum_covariances(sums, variances.reshape(-1, 1, 1), None)[:, 0, 0] + control
    total = np.where(total > 0, total, np.nan)
    judged = judge(sums, lengths, misclosures[:, None], total[:, None, None], tolerances, alpha)
    return LinearClosures(**vars(judged), sigmas=np.sqrt(total))
