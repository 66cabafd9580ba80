"""Least-squares collocation: a plane, a correlated signal and noise, with a fitted covariance."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import product

import numpy as np
from scipy.linalg import blas, lapack
from scipy.spatial.distance import cdist

from ...arrays import Floats
from ...messages import InputError
from ...progress import Progress, advance, silent
from ..layout import compact_groups
from ..methods import Method
from .base import FittedSurface, Projector, SurfaceErrors, chunks
from .polynomials import SMALLEST_REDUNDANCY, SMALLEST_SIGMA, Terms, determined_terms

FEWEST_POINTS = 10
# Beyond this many points the likelihood is summed over compact groups, whose cost is linear.
LARGEST_GROUP = 400
# Bounds on ln(length / extent of the points) and ln(noise variance / signal variance).
BOUNDS = np.log([[1e-3, 5.0], [1e-10, 1e3]])
STARTS = np.log(list(product((0.03, 0.2, 1.0), (1e-6, 1e-3, 0.3))))
FINEST_STEP = 0.03
USUAL_EVALUATIONS = 80


@dataclass(frozen=True)
class Covariance:
    """Matérn 3/2: C(d) = signal² (1 + √3 d / length) exp(−√3 d / length), plus white noise."""

    signal: float
    length: float
    noise: float

    def __call__(self, distances: Floats) -> Floats:
        """The signal's covariance."""
        scaled = distances * (-math.sqrt(3) / self.length)
        result = np.exp(scaled)
        scaled -= 1
        result *= scaled
        result *= -(self.signal**2)
        return result


@dataclass(frozen=True)
class Collocation:
    terms: Terms
    points: Floats
    heights: Floats
    covariance: Covariance
    coefficients: Floats
    weights: Floats
    whitener: Floats
    """L⁻¹, where L Lᵀ is the covariance of the heights."""
    basis: Floats
    """Orthonormal: L⁻¹ A root."""
    root: Floats
    """The coefficients' covariance is root rootᵀ."""

    @staticmethod
    def of(points: Floats, heights: Floats, covariance: Covariance) -> Collocation:
        matrix = np.empty((len(points), len(points)))
        for rows in chunks(len(points), len(points)):
            matrix[rows] = covariance(cdist(points[rows], points))
        factor = _cholesky(matrix, covariance.noise**2)
        if factor is None:
            raise InputError("The collocation cannot be solved. Choose another method.")
        whitener = lapack.dtrtri(factor, lower=True, overwrite_c=True)[0]
        terms = Terms.of(Method.LINEAR, points)
        design = terms.design(points)
        basis, singular, axes = np.linalg.svd(whitener @ design, full_matrices=False)
        root = axes.T / singular
        coefficients = root @ (basis.T @ (whitener @ heights))
        weights = whitener.T @ (whitener @ (heights - design @ coefficients))
        return Collocation(
            terms, points, heights, covariance, coefficients, weights, whitener, basis, root
        )

    @property
    def size(self) -> int:
        return len(self.points)

    def values(self, plane: Floats) -> Floats:
        signal = self.covariance(cdist(plane, self.points)) @ self.weights
        return self.terms.design(plane) @ self.coefficients + signal

    def errors(self, plane: Floats) -> SurfaceErrors:
        """The noise counts as error: it holds the geoid's detail between the points too."""
        cross = self.covariance(cdist(plane, self.points))
        explained = blas.dtrmm(1.0, self.whitener, cross.T, lower=True, overwrite_b=True).T
        shared = self.terms.design(plane) @ self.root - explained @ self.basis
        own = np.full(len(plane), self.covariance.noise**2)
        return SurfaceErrors(own, shared, plane, self.covariance, explained)


def fit_collocation(plane: Floats, values: Floats, progress: Progress = silent) -> FittedSurface:
    """Leave-one-out is in closed form, with the covariance function held as fitted."""
    if len(plane) < FEWEST_POINTS:
        raise InputError(
            "Collocation needs at least {needed} reference points to fit a covariance, and there "
            "are {count}. Add points or choose a polynomial.",
            needed=FEWEST_POINTS,
            count=len(plane),
        )
    determined_terms(Method.LINEAR, plane)
    surface = Collocation.of(plane, values, fit_covariance(plane, values, progress))
    whitener = surface.whitener
    trend = whitener.T @ surface.basis
    whole = np.einsum("ij,ij->j", whitener, whitener)
    diagonal = whole - (trend**2).sum(axis=1)
    diagonal[diagonal <= SMALLEST_REDUNDANCY * whole] = np.nan

    def column(point: int) -> Floats:
        return whitener.T @ whitener[:, point] - trend @ trend[point]

    projector = Projector(surface.weights, diagonal, column)
    return FittedSurface(surface, -surface.weights / diagonal, projector)


def fit_covariance(plane: Floats, values: Floats, progress: Progress = silent) -> Covariance:
    """Restricted maximum likelihood, by a simplex search from the best of a few starts."""
    from scipy.optimize import minimize  # Slow to import, and applying a model does not need it.

    extent = float(np.hypot(*np.ptp(plane, axis=0)))
    groups = [
        _Group.of(plane[members], values[members])
        for members in compact_groups(plane, math.ceil(len(plane) / LARGEST_GROUP))
    ]
    dof = sum(len(group.columns) - group.columns.shape[1] + 1 for group in groups)
    tried: list[tuple[float, Covariance]] = []

    def deviance(logarithms: Floats) -> float:
        advance(progress, min(len(tried) / USUAL_EVALUATIONS, 1.0))
        bounded = np.clip(logarithms, *BOUNDS.T)
        share, ratio = np.exp(bounded).tolist()
        unit = Covariance(1.0, share * extent, math.sqrt(ratio))
        determinant, squares = np.sum([group.likelihood(unit) for group in groups], axis=0)
        signal = max(math.sqrt(squares / dof), SMALLEST_SIGMA)
        value = determinant + 2 * dof * math.log(signal)
        tried.append((value, Covariance(signal, unit.length, signal * unit.noise)))
        return value + float(np.abs(logarithms - bounded).sum())

    start = min(STARTS, key=deviance)
    options = {
        "initial_simplex": start + np.array([[0, 0], [0.7, 0], [0, 2.0]]),
        "xatol": FINEST_STEP,
        "fatol": FINEST_STEP,
        "maxfev": 2 * USUAL_EVALUATIONS,
    }
    minimize(deviance, start, method="Nelder-Mead", options=options)
    return min(tried, key=lambda trial: trial[0])[1]


@dataclass(frozen=True)
class _Group:
    distances: Floats
    columns: Floats
    """A basis of the group's own plane, and last the heights less that plane."""

    @staticmethod
    def of(plane: Floats, values: Floats) -> _Group:
        design = Terms.of(Method.LINEAR, plane).design(plane)
        basis, singular, _ = np.linalg.svd(design, full_matrices=False)
        basis = basis[:, singular > 1e-9 * singular[0]]
        residuals = values - basis @ (basis.T @ values)
        return _Group(cdist(plane, plane), np.column_stack([basis, residuals]))

    def likelihood(self, covariance: Covariance) -> tuple[float, float]:
        """ln|C| + ln|AᵀC⁻¹A|, and vᵀC⁻¹v."""
        factor = _cholesky(covariance(self.distances), covariance.noise**2)
        if factor is None:
            return math.inf, 0.0
        whitened = lapack.dtrtrs(factor, self.columns, lower=True)[0]
        pivots = np.abs(np.diagonal(np.linalg.qr(whitened, mode="r")))
        determinant = 2 * (np.log(np.diagonal(factor)).sum() + np.log(pivots[:-1]).sum())
        return float(determinant), float(pivots[-1] ** 2)


def _cholesky(matrix: Floats, added_variance: float) -> Floats | None:
    """The lower factor, in place."""
    matrix[np.diag_indices(len(matrix))] += added_variance
    factor, failure = lapack.dpotrf(matrix.T, lower=True, overwrite_a=True)
    return None if failure else factor
