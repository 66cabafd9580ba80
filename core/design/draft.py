"""A plan under change: its dense Qxx, kept up to date by Woodbury's identity."""

from __future__ import annotations

import copy

import numpy as np
from scipy import linalg

from ..arrays import Bools, Floats, Ints
from .criterion import s_transformed
from .problem import Limits, Problem

WITHIN = 1 + 1e-8
"""The usage, a figure over its limit, that still passes. Ties are common in levelling."""
SINGULAR = 1e-7
UPDATES_BETWEEN_INVERSIONS = 200
MOST_MODES = 32


class Draft:
    def __init__(self, problem: Problem, limits: Limits, active: Bools) -> None:
        """Raises `LinAlgError` if the active items leave an unknown open."""
        self.problem, self.limits, self.active = problem, limits, active.copy()
        self.guard: Floats | None = None
        """(N − Ψ/μ)⁻¹, once the criterion matrix is met. It is updated just as Qxx is."""
        self._invert()

    def copy(self) -> Draft:
        twin = copy.copy(self)
        twin.active, twin.cofactors = self.active.copy(), self.cofactors.copy()
        twin.guard = None if self.guard is None else self.guard.copy()
        return twin

    def switch(self, item: int) -> None:
        """Add an item, or drop one that `harm` allows to go."""
        sign, least = -1.0 if self.active[item] else 1.0, 1.0
        self.active[item] = not self.active[item]
        for matrix in (self.cofactors, self.guard):
            if matrix is not None:
                (change,), (margin,) = self._changes(matrix, np.array([item]), sign)
                # The transpose is in BLAS's own order, so the matrix is changed in place.
                linalg.blas.dgemm(-sign, change.T, change.T, 1.0, matrix.T, 0, 1, overwrite_c=1)
                least = min(least, margin)
        self._updates += 1
        if self._updates >= UPDATES_BETWEEN_INVERSIONS or least < 1e-4:
            self._invert()

    def hats(self, items: Ints) -> Floats:
        """(m, r, r) A Qxx Aᵀ at unit weights."""
        rows = self.problem.rows[items]
        return rows @ self._blocks(items) @ rows.transpose(0, 2, 1)

    def shares(self, items: Ints) -> Floats:
        """(m, c) of active items."""
        left, right = self.problem.left[items], self.problem.right[items]
        return 1 - np.einsum("mck,mck->mc", left @ self._blocks(items), right)

    def point_covariances(self) -> Floats:
        """(4, points): east, north, east with north, and height."""
        east, north, up = self.problem.points.T
        return self.cofactors[[east, north, east, up], [east, north, north, up]]

    def point_usage(self) -> Floats:
        return point_variances(self.point_covariances()) / self.limits.variances

    def item_usage(self, items: Ints) -> Floats:
        return _usage(self.limits.shares[items], self.shares(items))

    def failing_items(self) -> Ints:
        items = np.flatnonzero(self.problem.counted(self.active))
        return items[(self.item_usage(items) > WITHIN).any(axis=1)]

    def modes(self) -> tuple[Floats, Floats]:
        """The criterion's largest eigenvalues, ascending, and the g of each: μ = g Qxx gᵀ."""
        matrix = self.problem.criterion
        if matrix is None:
            return np.zeros(0), np.zeros((0, self.problem.size))
        size = len(matrix.slots)
        whitened = matrix.whitened(self.cofactors[np.ix_(matrix.slots, matrix.slots)])
        values, vectors = linalg.eigh(
            whitened, subset_by_index=(max(size - MOST_MODES, 0), size - 1)
        )
        functions = np.zeros((len(values), self.problem.size))
        functions[:, matrix.slots] = linalg.solve_triangular(matrix.root.T, vectors).T
        return values, functions

    def guard_criterion(self) -> None:
        """From here on, `harm` refuses a drop that would break the criterion, which is met."""
        if self.problem.criterion is not None:
            wanted = self.problem.criterion_weights / (self.limits.mu * (1 + 5e-8))
            self.guard = self.problem.inverse(self.problem.normals(self.active) - wanted)

    def harm(self, items: Ints) -> Floats:
        """How much nearer to their limits dropping each item would bring the rest; ∞ if beyond."""
        problem, limits = self.problem, self.limits
        changes, margins = self._changes(self.cofactors, items, -1.0)
        harm = np.where(margins > SINGULAR, 1e-6 / np.maximum(margins, SINGULAR), np.inf)
        if np.isfinite(limits.variances).any():
            east, north, up = (changes[:, :, unknowns] for unknowns in problem.points.T)
            growth = np.array([east * east, north * north, east * north, up * up]).sum(axis=2)
            after = point_variances(self.point_covariances()[:, None] + growth) / limits.variances
            harm += _strain(after, self.point_usage())
        if limits.shares.any():
            others = np.flatnonzero(problem.counted(self.active))
            moves = np.ascontiguousarray(changes.reshape(-1, problem.size).T)[
                problem.columns[others]
            ]
            losses = (problem.left[others] @ moves) * (problem.right[others] @ moves)
            losses = losses.reshape(-1, changes.shape[1]) @ np.ones(changes.shape[1])
            losses = losses.reshape(len(others), -1, len(items)).transpose(2, 0, 1)
            alone = (problem.set_sizes(self.active)[others] == 2) & ~problem.stay[others]
            gone = others == items[:, None]
            gone |= alone & (problem.sets[others] == problem.sets[items, None])
            losses[gone] = 0.0
            floors, shares = limits.shares[others], self.shares(others)
            harm += _strain(_usage(floors, shares - losses), _usage(floors, shares))
        if self.guard is not None:
            margins = self._changes(self.guard, items, -1.0)[1]
            harm += np.where(margins > 1e-5, -np.log(np.clip(margins, 1e-5, 1)), np.inf)
        return harm

    def _changes(self, matrix: Floats, items: Ints, sign: float) -> tuple[Floats, Floats]:
        """(m, r, u) K, so that adding (+) or dropping (−) an item changes the inverse by ∓ KᵀK.

        Also the least eigenvalue of I ± A Q Aᵀ, which is 0 for an item that cannot be done without.
        """
        rows, columns = self.problem.rows[items], self.problem.columns[items]
        products = rows @ matrix[columns]
        hats = np.take_along_axis(products, columns[:, None, :], axis=2) @ rows.transpose(0, 2, 1)
        values, vectors = np.linalg.eigh(np.eye(rows.shape[1]) + sign * hats)
        roots = np.sqrt(np.maximum(values, SINGULAR))
        return (vectors / roots[:, None, :]).transpose(0, 2, 1) @ products, values[:, 0]

    def _blocks(self, items: Ints) -> Floats:
        columns = self.problem.columns[items]
        return self.cofactors.take(columns[:, :, None] * self.problem.size + columns[:, None, :])

    def _invert(self) -> None:
        problem = self.problem
        cofactors = problem.inverse(problem.normals(self.active))
        if problem.fit.size:
            cofactors = s_transformed(cofactors, problem.motions, problem.fit)
        self.cofactors, self._updates = cofactors, 0
        if self.guard is not None:
            self.guard_criterion()


def point_variances(covariances: Floats) -> Floats:
    """(…, 3): along the major axis, of the position, and of the height."""
    east, north, mixed, up = covariances
    major = (east + north) / 2 + np.sqrt((east - north) ** 2 / 4 + mixed**2)
    return np.stack([major, east + north, up], axis=-1)


def _usage(floors: Floats, shares: Floats) -> Floats:
    return floors / np.maximum(shares, 1e-12)


def _strain(after: Floats, before: Floats) -> Floats:
    """(m,) from (m, a, b) usages. The fourth power makes those near their limit count most."""
    beyond = (after > np.maximum(before, WITHIN)).any(axis=(1, 2))
    growth = np.square(np.square(after)) - np.square(np.square(before))
    return np.where(beyond, np.inf, np.maximum(growth.sum(axis=(1, 2)), 0))
