"""Multifrontal Cholesky factorisation, solves, and the selected inverse."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.linalg import blas, lapack

from ..arrays import Bools, Floats, Ints
from ..progress import Progress, advance, silent
from .dense import product
from .symbolic import FRONTS_BETWEEN_REPORTS, Front, Symbolic

LARGE_FRONT = 200
"""Unknowns. From here on a front reports progress."""
BAND = 64
"""Rows of an update that are moved at once: they stay in the cache, and skip the upper triangle."""


@dataclass(frozen=True)
class Factor:
    """N = L Lᵀ over the free unknowns. In the inverse, the others' rows and columns are zero."""

    symbolic: Symbolic
    free: Bools
    """(nodes, width)"""
    inverse_diagonals: list[Floats]
    """L₁₁⁻¹ of each front."""
    couplings: list[Floats]
    """W = −L₂₁ L₁₁⁻¹ of each front."""
    pivots: Floats
    """(nodes, width): the squares of L's diagonal; 1 where the unknown is not free."""

    def log_determinant(self) -> float:
        return float(np.log(self.pivots).sum())

    def solve(self, right: Floats, progress: Progress = silent) -> Floats:
        """N⁻¹ right, for one vector (nodes × width,) or several columns."""
        symbolic, unknowns = self.symbolic, self.symbolic.ordered_unknowns()
        work = np.array(right[unknowns], dtype=float)
        work[~self.free.ravel()[unknowns]] = 0
        steps = list(zip(symbolic.fronts, self.inverse_diagonals, self.couplings))
        for index, (front, inverse, coupling) in enumerate(steps):
            if index % FRONTS_BETWEEN_REPORTS == 0:
                advance(progress, 0.5 * index / len(steps))
            own = work[front.own]
            if own.any():  # A sparse right-hand side reaches few fronts.
                work[front.below] += product(coupling, own)
                own[...] = product(inverse.T, product(inverse, own))
        for index, (front, _, coupling) in enumerate(reversed(steps)):
            if index % FRONTS_BETWEEN_REPORTS == 0:
                advance(progress, 0.5 + 0.5 * index / len(steps))
            work[front.own] += product(coupling.T, work.take(front.below, axis=0))
        solution = np.zeros(right.shape)
        solution[unknowns] = work
        return solution

    def selected_inverse(self, progress: Progress = silent) -> Floats:
        """The blocks of N⁻¹ on the pattern of N, by Takahashi's recurrence from the roots down.

        Z₂₁ = Z₂₂ W  and  Z₁₁ = (L₁₁ L₁₁ᵀ)⁻¹ + Wᵀ Z₂₁.
        """
        symbolic, width = self.symbolic, self.symbolic.width
        fronts = symbolic.fronts
        lower = np.empty((len(symbolic.entries), width, width))
        ancestors: dict[int, Floats] = {}
        for index in reversed(range(len(fronts))):
            front, inverse = fronts[index], self.inverse_diagonals[index]
            own, size = len(inverse), len(inverse) + len(front.below)
            if size > LARGE_FRONT or index % FRONTS_BETWEEN_REPORTS == 0:
                advance(progress, 1 - index / len(fronts))
            while ancestors and next(reversed(ancestors)) != front.parent:
                ancestors.popitem()
            # Only a front with children needs more than its own columns.
            has_children = index > 0 and fronts[index - 1].parent == index
            dense = np.empty((size, size if has_children else own))
            dense[:own, :own] = blas.dtrmm(1.0, inverse.T, inverse.T, side=1, trans_a=1).T
            if len(front.below):
                later = _gather(ancestors[front.parent], front.in_parent)
                coupling = self.couplings[index]
                dense[own:, :own] = mixed = product(later, coupling)
                dense[:own, :own] += product(coupling.T, mixed)
                if has_children:
                    dense[:own, own:], dense[own:, own:] = mixed.T, later
            lower[front.entries] = _as_blocks(dense, width)[_places(symbolic, front)]
            ancestors[index] = dense

        pattern = symbolic.pattern
        _clear_held(lower, symbolic, self.free)
        blocks = np.zeros((len(pattern), width, width))
        blocks[pattern.mirror[symbolic.entries]] = lower.transpose(0, 2, 1)
        blocks[symbolic.entries] = lower
        return blocks


def factorise(
    symbolic: Symbolic, blocks: Floats, free: Bools, progress: Progress = silent
) -> Factor:
    """Factor the matrix of `blocks`; raises `LinAlgError` unless it is positive definite."""
    width, fronts = symbolic.width, symbolic.fronts
    lower = blocks.take(symbolic.entries, axis=0)
    _clear_held(lower, symbolic, free)
    on_diagonal = np.flatnonzero(symbolic.entry_rows == symbolic.entry_columns)
    held_node, held_slot = np.nonzero(~free[symbolic.order])
    lower[on_diagonal[held_node], held_slot, held_slot] = 1.0

    inverses, couplings = [], []
    roots = np.empty(len(symbolic.order) * width)
    updates: dict[int, list[tuple[Ints, Floats]]] = {}
    for index, front in enumerate(fronts):
        own = front.own.stop - front.own.start
        size = own + len(front.below)
        if size > LARGE_FRONT or index % FRONTS_BETWEEN_REPORTS == 0:
            advance(progress, index / len(fronts))
        # Only the lower triangle of a front is kept right.
        dense = np.zeros((size, size))
        _as_blocks(dense, width)[_places(symbolic, front)] = lower[front.entries]
        for places, update in updates.pop(index, ()):
            _scatter_add(dense, places, update)

        # LAPACK sees a transposed C array as its own order, so it factors Lᵀ without a copy.
        upper, failed = lapack.dpotrf(dense[:own, :own].T, lower=0)
        if failed:
            raise np.linalg.LinAlgError("The matrix is not positive definite")
        roots[front.own] = upper.diagonal()
        inverse, coupling = lapack.dtrtri(upper)[0], np.zeros((0, own))
        if len(front.below):
            # Solved rather than multiplied by the inverse, which would cost the update digits.
            panel = blas.dtrsm(1.0, upper, dense[own:, :own], side=1)
            update = blas.dsyrk(-1.0, panel, 1.0, dense[own:, own:].T).T
            updates.setdefault(front.parent, []).append((front.in_parent, update))
            coupling = blas.dtrmm(-1.0, inverse, panel, side=1, trans_a=1, overwrite_b=1)
        inverses.append(inverse.T)
        couplings.append(coupling)

    if not np.isfinite(roots).all():
        raise np.linalg.LinAlgError("The matrix is not finite")
    pivots = np.ones(free.shape)
    pivots[symbolic.order] = roots.reshape(-1, width) ** 2
    return Factor(symbolic, free, inverses, couplings, pivots)


def _as_blocks(dense: Floats, width: int) -> Floats:
    return dense.reshape(len(dense) // width, width, -1, width).swapaxes(1, 2)


def _places(symbolic: Symbolic, front: Front) -> tuple[Ints, Ints]:
    return symbolic.entry_rows[front.entries], symbolic.entry_columns[front.entries]


def _clear_held(lower: Floats, symbolic: Symbolic, free: Bools) -> None:
    rows = symbolic.pattern.rows[symbolic.entries]
    columns = symbolic.pattern.columns[symbolic.entries]
    partly_held = ~free.all(axis=1)
    touched = np.flatnonzero(partly_held[rows] | partly_held[columns])
    lower[touched] *= free[rows[touched], :, None] & free[columns[touched], None, :]


def _gather(dense: Floats, places: Ints) -> Floats:
    return dense.take(places, axis=0).take(places, axis=1)


def _scatter_add(dense: Floats, places: Ints, update: Floats) -> None:
    """Add the lower triangle of a child's update to its parent's front."""
    flat = dense.ravel()
    for start in range(0, len(places), BAND):
        end = start + BAND
        targets = (places[start:end, None] * len(dense) + places[:end]).ravel()
        flat[targets] = flat.take(targets) + update[start:end, :end].ravel()
