"""Qxx in the chosen datum, without ever forming it."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..linalg.cholesky import Factor
from ..linalg.memory import require_memory
from ..progress import Progress, part, silent
from .datum import Datum
from .solution import Solution

ELEMENTS_AT_ONCE = 4_000_000


@dataclass(frozen=True)
class Cofactors:
    """Qxx = S Q Sᵀ, where Q is under minimal constraints and S = I − G Cᵀ has rank u − d.

    G holds the motions of the defect, and C = W G (Gᵀ W G)⁻¹ for the defining slots W.
    """

    factor: Factor
    selected: Floats
    """Q on the pattern. It serves as it is for anything that does not depend on the datum."""
    motions: Floats
    """G, as (nodes, width, d), like the next two."""
    fit: Floats
    """C"""
    correction: Floats
    """Y = Q C − G (Cᵀ Q C) / 2, so that Qxx = Q − G Yᵀ − Y Gᵀ."""

    def blocks(self, first: Ints, second: Ints, progress: Progress = silent) -> Floats:
        """(n, width, width) for pairs of nodes. Those that share no observation cost a solution."""
        places = self.factor.symbolic.pattern.find(first, second)
        blocks = self.selected.take(places, axis=0)
        if self.motions.shape[2]:
            for left, right in ((self.motions, self.correction), (self.correction, self.motions)):
                blocks -= left.take(first, axis=0) @ right.take(second, axis=0).transpose(0, 2, 1)
        if (apart := places < 0).any():
            blocks[apart] = self._solved_blocks(first[apart], second[apart], progress)
        return blocks

    def _solved_blocks(self, first: Ints, second: Ints, progress: Progress) -> Floats:
        (nodes, width), wanted = self.motions.shape[:2], np.unique(second)
        blocks, slots = np.empty((len(first), width, width)), np.arange(width)
        step = max(ELEMENTS_AT_ONCE // (nodes * width**2), 1)
        for start in range(0, len(wanted), step):
            some = wanted[start : start + step]
            units = np.zeros((nodes, width, len(some), width))
            units[some[:, None], slots, np.arange(len(some))[:, None], slots] = 1.0
            share = part(progress, start / len(wanted), (start + len(some)) / len(wanted))
            columns = self.times(units.reshape(nodes * width, -1), share).reshape(units.shape)
            rows = np.flatnonzero(np.isin(second, some))
            blocks[rows] = columns[first[rows], :, np.searchsorted(some, second[rows])]
        return blocks

    def times(self, vectors: Floats, progress: Progress = silent) -> Floats:
        """Qxx times one vector (nodes × width,) or several columns."""
        shape = (len(vectors), self.motions.shape[2])
        motions, fit = self.motions.reshape(shape), self.fit.reshape(shape)
        solved = self.factor.solve(vectors - fit @ (motions.T @ vectors), progress)
        return solved - motions @ (fit.T @ solved)


def cofactors_of(solution: Solution, progress: Progress = silent) -> Cofactors:
    factor = solution.normals.factor
    selected = factor.selected_inverse(part(progress, 0, 0.9))
    return in_datum(factor, selected, solution.datum, part(progress, 0.9, 1))


def in_datum(
    factor: Factor, selected: Floats, datum: Datum, progress: Progress = silent
) -> Cofactors:
    """The S-transformation of minimally constrained cofactors."""
    shape = (*factor.free.shape, datum.defect)
    require_memory(5 * 8.0 * math.prod(shape))
    motions = np.zeros(shape)
    if not datum.defect:
        return Cofactors(factor, selected, motions, motions, motions)
    column = 0
    for island in datum.islands:
        defect = island.motions.shape[2]
        motions[island.nodes, :, column : column + defect] = island.motions
        column += defect
    flat = motions.reshape(-1, datum.defect)
    defining = flat * datum.defining.reshape(-1, 1)
    fit = defining @ np.linalg.inv(defining.T @ defining)
    solved = factor.solve(fit, progress)
    correction = solved - flat @ (fit.T @ solved) / 2
    return Cofactors(factor, selected, motions, fit.reshape(shape), correction.reshape(shape))
