"""Surfaces that pass through every point: Hardy's multiquadric and the inverse-distance mean."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.linalg import lapack
from scipy.spatial.distance import cdist

from ...arrays import Floats
from ...messages import InputError
from ..methods import Method
from .base import FittedSurface, SurfaceErrors, chunks, root_mean_square
from .polynomials import Polynomial, determined_terms, least_squares, redundancies

WORST_CONDITION = 1e13
NEAREST = 1e-9


@dataclass(frozen=True)
class Multiquadric:
    """N = trend + Σ cᵢ √(dᵢ² + smoothing²)."""

    trend: Polynomial
    points: Floats
    weights: Floats
    smoothing: float
    sigma: float
    """The leave-one-out RMS: the method has no error model of its own."""

    @property
    def size(self) -> int:
        return len(self.points)

    def values(self, plane: Floats) -> Floats:
        kernel = _hyperboloids(plane, self.points, self.smoothing)
        return self.trend.values(plane) + kernel @ self.weights

    def errors(self, plane: Floats) -> SurfaceErrors:
        return SurfaceErrors(np.full(len(plane), self.sigma**2))


@dataclass(frozen=True)
class InverseDistance:
    """N = Σ Nᵢ dᵢ⁻ᵏ / Σ dᵢ⁻ᵏ over all points."""

    points: Floats
    heights: Floats
    power: int
    sigma: float
    """The leave-one-out RMS."""

    @property
    def size(self) -> int:
        return len(self.points)

    def values(self, plane: Floats) -> Floats:
        weights = _inverse_distances(plane, self.points, self.power)
        return weights @ self.heights / weights.sum(axis=1)

    def errors(self, plane: Floats) -> SurfaceErrors:
        return SurfaceErrors(np.full(len(plane), self.sigma**2))


def fit_multiquadric(
    plane: Floats, values: Floats, trend_method: Method, smoothing: float
) -> FittedSurface:
    """The trend by least squares, then hyperboloids through its residuals."""
    trend = least_squares(determined_terms(trend_method, plane), plane, values)
    residuals = values - trend.values(plane)
    basis = trend.terms.design(plane) @ trend.root

    kernel = _hyperboloids(plane, plane, smoothing)
    norm = kernel.sum(axis=0).max()
    factor, pivots, _ = lapack.dgetrf(kernel.T, overwrite_a=True)
    if not lapack.dgecon(factor, norm)[0] > 1 / WORST_CONDITION:
        raise InputError(
            "With a smoothing constant of {smoothing:g} m the multiquadric cannot be solved. "
            "Choose one below the spacing of the points.",
            smoothing=smoothing,
        )
    solved = lapack.dgetrs(factor, pivots, np.column_stack([residuals, basis]))[0]
    weights, basis_weights = solved[:, 0], solved[:, 1:]
    inverse = lapack.dgetri(factor, pivots, lwork=64 * len(plane), overwrite_lu=True)[0]

    # Rippa's cᵢ / (K⁻¹)ᵢᵢ, with the change that leaving the point out makes to the trend.
    trend_change = (basis_weights * basis).sum(axis=1) * residuals / redundancies(basis)
    left_out = -(weights + trend_change) / np.diagonal(inverse)
    surface = Multiquadric(trend, plane, weights.copy(), smoothing, root_mean_square(left_out))
    return FittedSurface(surface, left_out)


def fit_inverse_distance(plane: Floats, values: Floats, power: int) -> FittedSurface:
    left_out = np.empty(len(plane))
    for rows in chunks(len(plane), len(plane)):
        weights = _inverse_distances(plane[rows], plane, power)
        np.fill_diagonal(weights[:, rows], 0)
        left_out[rows] = weights @ values / weights.sum(axis=1) - values[rows]
    surface = InverseDistance(plane, values, power, root_mean_square(left_out))
    return FittedSurface(surface, left_out)


def _hyperboloids(plane: Floats, points: Floats, smoothing: float) -> Floats:
    squares = cdist(plane, points, "sqeuclidean")
    squares += smoothing**2
    return np.sqrt(squares, out=squares)


def _inverse_distances(plane: Floats, points: Floats, power: int) -> Floats:
    inverse = 1 / np.maximum(cdist(plane, points), NEAREST)
    weights = inverse.copy()
    for _ in range(power - 1):
        weights *= inverse
    return weights
