"""Bᵀ N⁻¹ B for many sparse columns, at a small share of the cost of solving for them."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..arrays import Floats, Ints
from ..progress import Progress, advance, silent
from .cholesky import Factor
from .dense import product


def inverse_form(factor: Factor, columns: sparse.spmatrix, progress: Progress = silent) -> Floats:
    """It is Wᵀ W for W = L⁻¹ B, and each front carries only the columns that reach it."""
    symbolic, unknowns = factor.symbolic, factor.symbolic.ordered_unknowns()
    right = (sparse.diags(factor.free.ravel().astype(float)) @ columns).tocsr()[unknowns]
    rows = np.repeat(np.arange(len(unknowns)), np.diff(right.indptr))
    total = np.zeros((columns.shape[1], columns.shape[1]))
    updates: dict[int, list[tuple[Ints, Ints, Floats]]] = {}
    for index, front in enumerate(symbolic.fronts):
        entries = slice(right.indptr[front.own.start], right.indptr[front.own.stop])
        children = updates.pop(index, [])
        if entries.start == entries.stop and not children:
            continue
        advance(progress, index / len(symbolic.fronts))
        reached = np.unique(np.concatenate([right.indices[entries], *(c[1] for c in children)]))
        own = front.own.stop - front.own.start
        dense = np.zeros((own + len(front.below), len(reached)))
        places = np.searchsorted(reached, right.indices[entries])
        dense[rows[entries] - front.own.start, places] = right.data[entries]
        for in_parent, carried, update in children:
            dense[in_parent[:, None], np.searchsorted(reached, carried)] += update
        solved = product(factor.inverse_diagonals[index], dense[:own])
        total[reached[:, None], reached] += product(solved.T, solved)
        if len(front.below):
            update = dense[own:] + product(factor.couplings[index], dense[:own])
            updates.setdefault(front.parent, []).append((front.in_parent, reached, update))
    return total
