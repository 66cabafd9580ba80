"""Polynomial surfaces on centred and scaled coordinates, with a significance test of each term."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats, Ints
from ...distributions import student_quantile
from ...messages import InputError
from ..layout import probes
from ..methods import POLYNOMIALS, Method, method_label
from .base import FittedSurface, Projector, SurfaceErrors

# The points do not determine a surface that magnifies their errors this much inside their hull.
LARGEST_MAGNIFICATION = 100.0
SMALLEST_REDUNDANCY = 1e-9
# No height is known better; this keeps tests meaningful on error-free data.
SMALLEST_SIGMA = 1e-7


@dataclass(frozen=True)
class Terms:
    """uⁱ vʲ, with (u, v) = ((east, north) − centre) / scale."""

    centre: Floats
    scale: Floats
    powers: Ints
    """(terms, 2): i and j, the constant first."""

    @staticmethod
    def of(method: Method, plane: Floats) -> Terms:
        tensor, lower = divmod(POLYNOMIALS.index(method), 3)
        degrees = range(lower + 2)
        powers = [(i, j) for j in degrees for i in degrees if tensor or i + j <= degrees[-1]]
        # Whole metres, so that the report can state them exactly.
        centre = plane.mean(axis=0).round()
        scale = np.maximum(np.abs(plane - centre).max(axis=0).round(), 1.0)
        return Terms(centre, scale, np.array(sorted(powers, key=sum)))

    def __len__(self) -> int:
        return len(self.powers)

    def design(self, plane: Floats) -> Floats:
        columns = int(self.powers.max()) + 1
        u, v = (
            np.vander(axis, columns, increasing=True)
            for axis in ((plane - self.centre) / self.scale).T
        )
        return u[:, self.powers[:, 0]] * v[:, self.powers[:, 1]]


@dataclass(frozen=True)
class Polynomial:
    terms: Terms
    coefficients: Floats
    root: Floats
    """(terms, terms): the coefficients' covariance is sigma² · root rootᵀ."""
    sigma: float
    """The scatter of the points about the surface."""

    @property
    def size(self) -> int:
        return len(self.terms)

    @property
    def coefficient_sigmas(self) -> Floats:
        return self.sigma * np.linalg.norm(self.root, axis=1)

    def values(self, plane: Floats) -> Floats:
        return self.terms.design(plane) @ self.coefficients

    def errors(self, plane: Floats) -> SurfaceErrors:
        shared = self.sigma * self.terms.design(plane) @ self.root
        return SurfaceErrors(np.full(len(plane), self.sigma**2), shared)


def determined_terms(method: Method, plane: Floats) -> Terms:
    """All terms of a polynomial, provided that the points determine them with one to spare."""
    terms = Terms.of(method, plane)
    if len(plane) <= len(terms):
        raise InputError(
            "{method}: {terms} terms need at least {needed} reference points, and there are "
            "{count}. Add points or choose a simpler surface.",
            method=method_label(method),
            terms=len(terms),
            needed=len(terms) + 1,
            count=len(plane),
        )
    _, singular, axes = np.linalg.svd(terms.design(plane), full_matrices=False)
    spread = terms.design(probes(plane)) @ axes.T / np.maximum(singular, 1e-14 * singular[0])
    if np.linalg.norm(spread, axis=1).max() > LARGEST_MAGNIFICATION:
        raise InputError(
            "{method}: the reference points lie along a few lines or a curve, and do not "
            "determine the surface between them. Add points or choose a simpler surface.",
            method=method_label(method),
        )
    return terms


def least_squares(terms: Terms, plane: Floats, values: Floats) -> Polynomial:
    design = terms.design(plane)
    basis, singular, axes = np.linalg.svd(design, full_matrices=False)
    root = axes.T / singular
    coefficients = root @ (basis.T @ values)
    residuals = design @ coefficients - values
    sigma = float(np.sqrt(residuals @ residuals / (len(plane) - len(terms))))
    return Polynomial(terms, coefficients, root, max(sigma, SMALLEST_SIGMA))


def significant_terms(terms: Terms, plane: Floats, values: Floats, alpha: float) -> Terms:
    """Drop the term with the smallest |a| / σ while that is below t(f, 1 − α/2), and refit."""
    while len(terms) > 1:
        fit = least_squares(terms, plane, values)
        statistics = np.abs(fit.coefficients / fit.coefficient_sigmas)
        weakest = 1 + int(statistics[1:].argmin())
        if statistics[weakest] >= student_quantile(len(plane) - len(terms), 1 - alpha / 2):
            break
        terms = replace(terms, powers=np.delete(terms.powers, weakest, axis=0))
    return terms


def redundancies(basis: Floats) -> Floats:
    """1 − hᵢᵢ from an orthonormal basis of the design; NaN for a point that nothing checks."""
    spare = 1 - (basis**2).sum(axis=1)
    return np.where(spare > SMALLEST_REDUNDANCY, spare, np.nan)


def fit_polynomial(
    method: Method, plane: Floats, values: Floats, alpha: float | None = None
) -> FittedSurface:
    """With `alpha`, insignificant terms are dropped. Leave-one-out keeps that choice of terms."""
    terms = determined_terms(method, plane)
    if alpha is not None:
        terms = significant_terms(terms, plane, values, alpha)
    polynomial = least_squares(terms, plane, values)
    basis = terms.design(plane) @ polynomial.root
    residuals = values - polynomial.values(plane)
    spare = redundancies(basis)

    def column(point: int) -> Floats:
        return (np.arange(len(plane)) == point) - basis @ basis[point]

    return FittedSurface(polynomial, -residuals / spare, Projector(residuals, spare, column))
