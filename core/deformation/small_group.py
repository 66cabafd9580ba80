"""Congruence tests of any part of a small group of points, by rank-one updates."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.linalg import blas, cho_factor, cho_solve

from ..arrays import Bools, Floats
from ..linalg.dense import product
from ..linalg.schur import inverse_form
from ..progress import Progress, advance, silent
from .congruence import Congruence, Level, congruence
from .pair import Pair, Side

LARGEST_SMALL_GROUP = 200


class SmallGroup:
    """Holds [[P, P d], [dᵀ P, R]] for P = Qd⁺ of all candidates. Releasing a slot sweeps it."""

    def __init__(
        self,
        pair: Pair,
        candidates: Bools,
        variances: tuple[float, float],
        level: Level,
        progress: Progress = silent,
    ) -> None:
        self.pair, self.candidates, self.level, self.progress = pair, candidates, level, progress
        cofactors = sum(
            variance * _cofactors(side, candidates, progress)
            for side, variance in zip(pair.sides, variances)
        )
        motions = np.linalg.qr(pair.motions[candidates])[0]
        self.weights = _pseudo_inverse(np.asarray(cofactors), motions)
        differences = pair.differences[candidates]
        self.differences = differences - motions @ (motions.T @ differences)
        pulls = product(self.weights, self.differences)
        self._whole = np.block(
            [[self.weights, pulls[:, None]], [pulls[None], np.array([[pulls @ self.differences]])]]
        )
        self._swept, self._tied = np.array(self._whole, order="F"), candidates[candidates]
        self._places = np.zeros(candidates.shape, dtype=int)
        self._places[candidates] = np.arange(len(pulls))

    def test(self, tied: Bools) -> Congruence:
        """With the displacements of the other candidates."""
        advance(self.progress, 1)
        wanted = tied[self.candidates]
        if (wanted & ~self._tied).any():  # Sweeping back would gather rounding.
            self._swept, self._tied = np.array(self._whole, order="F"), np.ones_like(wanted)
        for slot in np.flatnonzero(self._tied & ~wanted).tolist():
            self._sweep(slot)
        self._tied = wanted
        places, swept = self._places, self._swept
        blocks = swept[places[:, :, None], places[:, None, :]] * np.where(tied, 1, -1)[:, :, None]
        loose = self.candidates & ~tied
        form = float(swept[-1, -1])
        return congruence(self.pair, self.level, tied, loose, form, blocks, swept[places, -1])

    def _sweep(self, slot: int) -> None:
        column = self._swept[:, slot].copy()
        pivot = column[slot]
        self._swept = blas.dger(-1 / pivot, column, column, a=self._swept, overwrite_a=True)
        self._swept[slot] = self._swept[:, slot] = column / pivot
        self._swept[slot, slot] = -1 / pivot


def _cofactors(side: Side, chosen: Bools, progress: Progress) -> Floats:
    """Under the campaign's own minimal constraints."""
    points, slots = np.nonzero(chosen)
    factor = side.solution.normals.factor
    unknowns = side.rows[points] * len(side.slots) + np.searchsorted(side.slots, slots)
    entries = (np.ones(len(points)), (unknowns, np.arange(len(points))))
    columns = sparse.csr_matrix(entries, shape=(factor.free.size, len(points)))
    return inverse_form(factor, columns, lambda _: progress(1))


def _pseudo_inverse(cofactors: Floats, motions: Floats) -> Floats:
    """In the datum of these slots: W − W G (Gᵀ W G)⁻¹ Gᵀ W, with W = (Qd + c G Gᵀ)⁻¹."""
    size = np.trace(cofactors) / len(cofactors) or 1.0
    regular = cofactors + size * product(motions, motions.T)
    weights = cho_solve(cho_factor(regular), np.eye(len(regular)))
    along = product(weights, motions)
    return weights - product(along, np.linalg.solve(motions.T @ along, along.T))
