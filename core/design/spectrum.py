"""The criteria of the whole network: trace, determinant, eigenvalues and principal components.

All are of the coordinates' Qxx in the chosen datum, a priori, and come from the sparse factor.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import count

import numpy as np
from scipy import sparse
from scipy.sparse import linalg

from ..adjustment.result import Adjustment
from ..arrays import Bools, Floats, Ints
from ..engine.cofactors import Cofactors
from ..engine.solution import Solution
from ..messages import NetworkError
from ..progress import Progress, advance, part, silent

LARGEST_DENSE = 150
"""Unknowns. Up to here the whole eigenproblem is quicker than Lanczos."""
SPARE_VECTORS = 2
"""Lanczos finds the twin of a double eigenvalue late, so it is asked for a few more."""


@dataclass(frozen=True)
class Component:
    """b = s √λ: a way in which the whole network can be off by one sigma."""

    number: int
    variance: float
    share: float
    """Of the trace of the coordinates that it is a component of."""
    shifts: Floats
    """(stations, 3) east, north and up."""
    of_positions: bool = False
    """Of east and north alone, in a network that has heights too."""

    @property
    def part(self) -> str:
        return "position" if self.of_positions else "all"

    @property
    def vertical(self) -> bool:
        return bool((self.shifts[:, 2] ** 2).sum() > self.variance / 2)

    @property
    def longest(self) -> float:
        return float(np.linalg.norm(self.shifts[self.weakest]))

    @property
    def weakest(self) -> int:
        return int(np.linalg.norm(self.shifts, axis=1).argmax())


@dataclass(frozen=True)
class Spectrum:
    """Square metres. The zero eigenvalues of a free network are left out."""

    coordinates: int
    rank: int
    trace: float
    log_determinant: float
    largest: float
    smallest: float
    components: list[Component]

    @property
    def mean_error(self) -> float:
        return math.sqrt(self.trace / self.coordinates)

    @property
    def mean_radius(self) -> float:
        """Of the sphere that has the standard hyperellipsoid's volume, in metres."""
        return math.exp(self.log_determinant / (2 * self.rank))

    @property
    def ratio(self) -> float:
        """1 for a network that is homogeneous and isotropic."""
        return self.largest / self.smallest


def coordinate_slots(solution: Solution) -> Bools:
    """(nodes, width): the stations' coordinates that are adjusted."""
    slots = solution.network.used & ~solution.datum.control.held
    slots[len(solution.network.stations) :] = False
    return slots


def require_unknowns(solution: Solution) -> None:
    if coordinate_slots(solution).sum() <= solution.datum.defect:
        raise NetworkError(
            "Every observed point is fixed, so there is no precision to judge. "
            "Make some of them new points, or choose a free datum."
        )


def datum_motions(cofactors: Cofactors, slots: Ints) -> tuple[Floats, Floats]:
    """G and C of S = I − G Cᵀ, as (slots, defect)."""
    shape = (cofactors.factor.free.size, cofactors.motions.shape[2])
    return cofactors.motions.reshape(shape)[slots], cofactors.fit.reshape(shape)[slots]


def cofactor_product(cofactors: Cofactors, slots: Ints, vectors: Floats) -> Floats:
    """The block of Qxx for some slots, times one vector or several columns."""
    spread = np.zeros((cofactors.factor.free.size, *vectors.shape[1:]))
    spread[slots] = vectors
    return cofactors.times(spread)[slots]


def spectrum_of(
    adjustment: Adjustment, components: int = 3, progress: Progress = silent
) -> Spectrum:
    solution, cofactors = adjustment.solution, adjustment.cofactors
    require_unknowns(solution)
    mask = coordinate_slots(solution)
    slots = np.flatnonzero(mask)
    stations = np.arange(len(solution.network.stations))
    variances = np.zeros(mask.shape)
    variances[stations] = np.einsum("nii->ni", cofactors.blocks(stations, stations))

    found = _components(adjustment, mask, variances, components, part(progress, 0, 0.45))
    level = mask & ~solution.network.frame.vertical
    if level.any() and (mask != level).any():
        found += _components(adjustment, level, variances, components, part(progress, 0.45, 0.9))

    reduced, others_log_determinant = _reduced_normals(solution, slots)
    motions, fit = datum_motions(cofactors, slots)
    log_determinant = others_log_determinant - cofactors.factor.log_determinant()
    log_determinant += datum_log_determinant(motions, fit, cofactors.factor.free.ravel()[slots])

    # On the range of Qxx, which is all that is orthogonal to C, its inverse is the normal matrix.
    across = np.linalg.qr(fit)[0] if fit.size else fit

    def inverse(vectors: Floats) -> Floats:
        product = reduced(vectors - across @ (across.T @ vectors))
        return product - across @ (across.T @ product)

    stiffest = _largest_eigenpairs(inverse, len(slots), 1, part(progress, 0.9, 1))[0][0]
    return Spectrum(
        coordinates=len(slots),
        rank=len(slots) - solution.datum.defect,
        trace=float(variances[mask].sum()),
        log_determinant=log_determinant,
        largest=found[0].variance,
        smallest=1 / float(stiffest),
        components=found,
    )


def _components(
    adjustment: Adjustment, mask: Bools, variances: Floats, wanted: int, progress: Progress
) -> list[Component]:
    network, slots = adjustment.network, np.flatnonzero(mask)
    stations, trace = len(network.stations), float(variances[mask].sum())
    of_positions = bool((mask != coordinate_slots(adjustment.solution)).any())
    values, vectors = _largest_eigenpairs(
        lambda columns: cofactor_product(adjustment.cofactors, slots, columns),
        len(slots),
        wanted + SPARE_VECTORS,
        progress,
    )
    found = []
    for index in np.flatnonzero(values > 1e-12 * variances.max())[:wanted].tolist():
        value, vector = float(values[index]), vectors[:, index]
        spread, shifts = np.zeros(mask.shape), np.zeros((stations, 3))
        # The sign is arbitrary, so it is chosen to be the same in every run.
        spread[mask] = vector * math.copysign(math.sqrt(value), vector[np.abs(vector).argmax()])
        shifts[:, network.frame.axes] = spread[:stations]
        found.append(Component(index + 1, value, value / trace, shifts, of_positions))
    return found


def _largest_eigenpairs(
    product: Callable[[Floats], Floats], size: int, wanted: int, progress: Progress
) -> tuple[Floats, Floats]:
    """Of a symmetric matrix that is known by its product, the largest first."""
    if size <= LARGEST_DENSE:
        values, vectors = np.linalg.eigh(product(np.eye(size)))
        return values[::-1][:wanted], vectors[:, ::-1][:, :wanted]
    start, calls = np.random.default_rng(0).standard_normal(size), count()
    # ARPACK's tolerance is absolute for eigenvalues as small as these can be.
    scale = float(np.linalg.norm(product(start)) / np.linalg.norm(start))

    def scaled(vector: Floats) -> Floats:
        advance(progress, 1 - 0.98 ** next(calls))
        return product(vector) / scale

    operator = linalg.LinearOperator((size, size), scaled, dtype=float)
    values, vectors = linalg.eigsh(operator, wanted, which="LA", v0=start, tol=1e-7)
    order = np.argsort(-values)
    return scale * values[order], vectors[:, order]


def _reduced_normals(solution: Solution, slots: Ints) -> tuple[Callable[[Floats], Floats], float]:
    """The product with N once orientations and scales are eliminated, and their own log det N."""
    others = solution.normals.factor.free.ravel().copy()
    others[slots] = False
    design, weights = solution.normals.design.tocsc(), solution.equations.weights
    own = design[:, slots]
    normals = (own.T @ (weights @ own)).tocsr()
    if not others.any():
        return normals.dot, 0.0
    rest = design[:, np.flatnonzero(others)]
    mixed = (own.T @ (weights @ rest)).tocsr()
    factor = linalg.splu(sparse.csc_matrix(rest.T @ (weights @ rest)))
    return (
        lambda vectors: normals @ vectors - mixed @ factor.solve(mixed.T @ vectors),
        float(np.log(np.abs(factor.U.diagonal())).sum()),
    )


def datum_log_determinant(motions: Floats, fit: Floats, unpinned: Bools) -> float:
    """log det(SᵀS) over the unpinned columns of S, where SᵀS = I + U M Uᵀ with U = [G C]."""
    if not motions.size:
        return 0.0
    identity = np.eye(motions.shape[1])
    middle = np.block([[0 * identity, -identity], [-identity, motions.T @ motions]])
    sides = np.hstack([motions, fit])[unpinned]
    return float(np.linalg.slogdet(np.eye(len(middle)) + middle @ (sides.T @ sides))[1])
