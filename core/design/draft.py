"""A plan under change: its dense Qxx, kept up to date by Woodbury's identity."""

from __future__ import annotations

import copy

import numpy as np
from scipy import linalg

from ..arrays import Bools, Floats, Ints
from ..linalg.dense import product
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
        self.guards: list[Floats] = []
        """(N − Ψ/μ)⁻¹ for each ceiling, once they are met. They are updated just as Qxx is."""
        self._log_determinant = 0.0
        self._of_others: list[Floats] = []
        """Qxx with every coordinate held, where the volume is a target and depends on it."""
        self._invert()

    def copy(self) -> Draft:
        twin = copy.copy(self)
        twin.active, twin.cofactors = self.active.copy(), self.cofactors.copy()
        twin.guards = [one.copy() for one in self.guards]
        twin._of_others = [one.copy() for one in self._of_others]
        return twin

    def switch(self, item: int) -> None:
        """Add an item, or drop one that `harm` allows to go."""
        sign, least = -1.0 if self.active[item] else 1.0, 1.0
        self.active[item] = not self.active[item]
        self._log_determinant += float(self.log_volume_changes(np.array([item]), sign)[0])
        for matrix in (self.cofactors, *self.guards, *self._of_others):
            (change,), (margin,) = self._changes(matrix, np.array([item]), sign)
            # The transpose is in BLAS's own order, so the matrix is changed in place.
            linalg.blas.dgemm(-sign, change.T, change.T, 1.0, matrix.T, 0, 1, overwrite_c=1)
            least = min(least, margin)
        self._updates += 1
        if self._updates >= UPDATES_BETWEEN_INVERSIONS or least < 1e-4:
            self._invert()

    def hats(self, items: Ints, matrix: Floats | None = None) -> Floats:
        """(m, r, r) A Qxx Aᵀ at unit weights, or the same with another matrix."""
        rows = self.problem.rows[items]
        return rows @ self._blocks(items, matrix) @ rows.transpose(0, 2, 1)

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

    def sums(self) -> Floats:
        """The trace, and the squared mean radius if that is a target."""
        trace = self.cofactors.diagonal()[self.problem.coordinates].sum()
        return np.array([trace, np.exp(self._log_determinant / self.problem.rank)])

    def log_volume_changes(self, items: Ints, sign: float) -> Floats:
        """(m,) what adding (+) or dropping (−) each item adds to the log determinant."""
        if np.isinf(self.limits.sums[1]):
            return np.zeros(len(items))
        identity = np.eye(self.problem.rows.shape[1])
        whole, *others = (
            np.log(np.maximum(np.linalg.det(identity + sign * self.hats(items, one)), 1e-300))
            for one in (self.cofactors, *self._of_others)
        )
        return sum(others) - whole

    def ratio_usage(self, without: int | None = None) -> float:
        """The largest eigenvalue over the smallest, over its limit; 0 if that is no target."""
        if np.isinf(self.limits.ratio):
            return 0.0
        at = self.problem.coordinates
        block = self.cofactors[np.ix_(at, at)]
        if without is not None:
            change = self._changes(self.cofactors, np.array([without]), -1.0)[0][0][:, at]
            block += product(change.T, change)
        values = linalg.eigvalsh(block, check_finite=False)
        return float(values[-1] / values[-self.problem.rank] / self.limits.ratio)

    def holds_together_without(self, item: int) -> bool:
        return self.problem.connected(self.active & (np.arange(len(self.active)) != item))

    def modes(self) -> tuple[Floats, Floats]:
        """The largest eigenvalues against each ceiling, over their limit, and the g of each:
        that usage is g Qxx gᵀ. They are (ceilings, k) and (ceilings, k, u), the largest last."""
        ceilings = self.problem.ceilings
        count = min([MOST_MODES, *(len(one.slots) for one in ceilings)])
        usage = np.zeros((len(ceilings), count))
        functions = np.zeros((*usage.shape, self.problem.size))
        for index, (one, mu) in enumerate(zip(ceilings, self.limits.mu)):
            size = len(one.slots)
            whitened = one.whitened(self.cofactors[np.ix_(one.slots, one.slots)]) / mu
            usage[index], vectors = linalg.eigh(whitened, subset_by_index=(size - count, size - 1))
            along = linalg.solve_triangular(one.root.T, vectors) / np.sqrt(mu)
            functions[index][:, one.slots] = along.T
        return usage, functions

    def precision_usage(self) -> Floats:
        """Of every limit of the points and of the whole network, but for the ratio."""
        sums, ceilings = self.sums() / self.limits.sums, self.modes()[0][:, -1]
        return np.concatenate([self.point_usage().ravel(), sums, ceilings])

    def guard_ceilings(self) -> None:
        """From here on, `harm` refuses a drop that would break a ceiling, all of which are met."""
        problem = self.problem
        self.guards = [
            problem.inverse(problem.normals(self.active) - weights / (mu * (1 + 5e-8)))
            for weights, mu in zip(problem.ceiling_weights, self.limits.mu)
        ]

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
        if np.isfinite(limits.sums).any():
            usage = self.sums() / limits.sums
            trace = (
                usage[0] + (changes[:, :, problem.coordinates] ** 2).sum((1, 2)) / limits.sums[0]
            )
            growth = np.minimum(self.log_volume_changes(items, -1.0) / problem.rank, 10)
            harm += _strain(np.column_stack([trace, usage[1] * np.exp(growth)])[:, None], usage)
        for guard in self.guards:
            margins = self._changes(guard, items, -1.0)[1]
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

    def _blocks(self, items: Ints, matrix: Floats | None = None) -> Floats:
        columns, matrix = self.problem.columns[items], self.cofactors if matrix is None else matrix
        return matrix.take(columns[:, :, None] * self.problem.size + columns[:, None, :])

    def _invert(self) -> None:
        problem, normals = self.problem, self.problem.normals(self.active)
        cofactors = problem.inverse(normals)
        if problem.fit.size:
            cofactors = s_transformed(cofactors, problem.motions, problem.fit)
        self.cofactors, self._updates = cofactors, 0
        if np.isfinite(self.limits.sums[1]):
            self._log_determinant = problem.log_determinant(normals)
            if problem.others.any():
                self._of_others = [problem.inverse(normals, problem.others)]
        if self.guards:
            self.guard_ceilings()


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
