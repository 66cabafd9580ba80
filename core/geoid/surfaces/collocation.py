"""Least-squares collocation: a plane, a correlated signal and noise, with a fitted covariance."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.linalg import blas, lapack
from scipy.spatial.distance import cdist

from ...arrays import Floats
from ...messages import InputError
from ...progress import Progress, silent
from ..methods import Method
from .base import FittedSurface, Projector, SurfaceErrors, chunks
from .covariance import Covariance, fit_covariance, noisy_cholesky
from .polynomials import SMALLEST_REDUNDANCY, Terms, determined_terms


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
        factor = noisy_cholesky(matrix, covariance.noise**2)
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
