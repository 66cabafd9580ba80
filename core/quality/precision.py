"""Sigmas, position errors, ellipses and ellipsoids, in the local horizon."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Floats, Ints, chunks
from ..distributions import fisher_quantile
from ..engine.cofactors import Cofactors
from ..engine.solution import Solution


@dataclass(frozen=True)
class Confidence:
    """The σ₀ that scales the cofactors, and how well it is known."""

    sigma0: float
    dof: float
    """Infinite for the a priori σ₀."""
    alpha: float

    def factor(self, dimensions: int) -> float:
        """√(p F(p, f, 1 − α)): from a standard region in p dimensions to a confidence one."""
        return math.sqrt(dimensions * fisher_quantile(dimensions, self.dof, 1 - self.alpha))


@dataclass(frozen=True)
class Ellipses:
    major: Floats
    minor: Floats
    azimuth: Floats
    """Of the major axis, clockwise from north, 0 to π."""


@dataclass(frozen=True)
class Ellipsoids:
    semi_axes: Floats
    """(n, 3), the longest first."""
    azimuth: Floats
    """Of the upper end of the longest axis, 0 to 2π."""
    elevation: Floats


@dataclass(frozen=True)
class Precision:
    """Of points, or of the differences of pairs. NaN for a coordinate that is not adjusted."""

    covariances: Floats
    """(n, 3, 3) east, north, up."""

    @cached_property
    def sigmas(self) -> Floats:
        return np.sqrt(np.maximum(np.einsum("nii->ni", self.covariances), 0))

    @property
    def helmert(self) -> Floats:
        """The horizontal position error √(σe² + σn²)."""
        return np.hypot(self.sigmas[:, 0], self.sigmas[:, 1])

    @property
    def spatial(self) -> Floats:
        return np.linalg.norm(self.sigmas, axis=1)

    @property
    def werkmeister(self) -> Floats:
        """√(a b): the radius of the circle that has the standard ellipse's area."""
        return np.sqrt(self.ellipses.major * self.ellipses.minor)

    @cached_property
    def ellipses(self) -> Ellipses:
        east, north, mixed = (self.covariances[:, i, j] for i, j in ((0, 0), (1, 1), (0, 1)))
        spread = np.hypot(north - east, 2 * mixed)
        circular = spread < 1e-6 * (east + north)  # Its azimuth would be rounding noise.
        return Ellipses(
            np.sqrt(np.maximum((east + north + spread) / 2, 0)),
            np.sqrt(np.maximum((east + north - spread) / 2, 0)),
            np.where(circular, 0.0, np.arctan2(2 * mixed, north - east) / 2 % np.pi),
        )

    @cached_property
    def ellipsoids(self) -> Ellipsoids:
        spatial = np.isfinite(self.covariances).all(axis=(1, 2))
        semi_axes, longest = np.full((2, len(spatial), 3), np.nan)
        variances, axes = np.linalg.eigh(self.covariances[spatial])
        semi_axes[spatial] = np.sqrt(np.maximum(variances[:, ::-1], 0))
        longest[spatial] = axes[:, :, 2] * np.where(axes[:, 2:, 2] < 0, -1, 1)
        east, north, up = longest.T
        azimuth = np.arctan2(east, north) % (2 * np.pi)
        return Ellipsoids(semi_axes, azimuth, np.arctan2(up, np.hypot(east, north)))


@dataclass(frozen=True)
class RelativePrecision(Precision):
    first: Ints
    second: Ints
    lengths: Floats
    """Between the two stations; NaN in a levelling network."""


def point_precision(solution: Solution, cofactors: Cofactors, sigma0: float) -> Precision:
    stations = np.arange(len(solution.network.stations))
    blocks = cofactors.blocks(stations, stations) * sigma0**2
    # An S-transformation leaves rounding where the datum holds a coordinate.
    sizes = np.einsum("nii->ni", blocks)
    real = sizes > min(1e-14 * sizes.max(), 1e-12)  # One very weak point must not zero the rest.
    blocks *= real[:, :, None] & real[:, None, :]
    return Precision(_in_three_dimensions(solution, blocks, solution.network.used[stations]))


def observed_pairs(solution: Solution) -> tuple[Ints, Ints]:
    """Each pair of stations that an active observation joins, once."""
    starts, ends = solution.network.lines()
    count = len(solution.network.stations)
    keys = np.unique(np.minimum(starts, ends).astype(np.int64) * count + np.maximum(starts, ends))
    return keys // count, keys % count


def relative_precision(
    solution: Solution, points: Precision, first: Ints, second: Ints, between: Floats
) -> RelativePrecision:
    """Cov(second − first). `between` (n, width, width) is the covariance of first with second."""
    network, horizons = solution.network, solution.state.horizons
    axes, used = network.frame.axes, network.used[first] & network.used[second]
    own = np.nan_to_num(points.covariances.take(axes, axis=1).take(axes, axis=2))
    blocks = np.empty(between.shape)
    for some in chunks(len(first), 4 * own[0].size):
        at_first, at_second = own.take(first[some], axis=0), own.take(second[some], axis=0)
        mixed = between[some]
        if horizons is not None:
            # Into the horizon of the first station.
            to_geocentric = horizons.take(first[some], axis=0).transpose(0, 2, 1)
            back = horizons.take(second[some], axis=0) @ to_geocentric
            at_second, mixed = back.transpose(0, 2, 1) @ at_second @ back, mixed @ back
        blocks[some] = at_first + at_second - mixed - mixed.transpose(0, 2, 1)
    positions = solution.positions
    differences = np.where(used, positions.take(second, axis=0) - positions.take(first, axis=0), 0)
    lengths = np.where(used[:, 0] & (len(axes) > 1), np.linalg.norm(differences, axis=1), np.nan)
    return RelativePrecision(_in_three_dimensions(solution, blocks, used), first, second, lengths)


def _in_three_dimensions(solution: Solution, blocks: Floats, used: np.ndarray) -> Floats:
    if not used.all():
        blocks = np.where(used[:, :, None] & used[:, None, :], blocks, np.nan)
    axes = np.array(solution.network.frame.axes)
    if len(axes) == 3:
        return blocks
    covariances = np.full((len(blocks), 3, 3), np.nan)
    covariances[:, axes[:, None], axes] = blocks
    return covariances
