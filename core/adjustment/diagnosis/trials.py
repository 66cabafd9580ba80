"""How much of a misfit an extra unknown would explain, without adjusting again."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints
from ...engine.solution import Solution
from ...progress import Progress

PRICE = 12.0
"""What an extra unknown must take off vᵀPv to be believed: χ²(1) at about 0.05 %."""
MOST_CAUSES = 3
ROWS_TRIED = 12
CONTROL_TRIED = 6


@dataclass(frozen=True)
class Fit:
    vtpv: float
    rank: int
    estimates: Floats
    """Of what each column's cause adds to the observations."""
    cofactors: Floats


class Trials:
    """Each cause is a sparse (rows, q) matrix C: the observations hold C x beyond the model.

    With g = CᵀPv and G = CᵀP Qvv P C, x = −G⁻¹g, and vᵀPv falls by gᵀG⁻¹g.
    """

    def __init__(
        self, solution: Solution, causes: Sequence[sparse.spmatrix], progress: Progress
    ) -> None:
        columns = sparse.hstack(causes, format="csc")
        weighted = solution.equations.weights @ columns
        pulls = (solution.normals.design.T @ weighted).tocsc()
        whole = (columns.T @ weighted).toarray()
        absorbed = pulls.T @ solution.normals.factor.solve(pulls.toarray(), progress)
        self._sizes = np.sqrt(np.where(np.diag(whole) > 0, np.diag(whole), 1.0))
        self._gram = (whole - absorbed) / np.outer(self._sizes, self._sizes)
        self._gradient = columns.T @ solution.weighted_residuals / self._sizes
        bounds = np.cumsum([cause.shape[1] for cause in causes])
        self._places = np.split(np.arange(bounds[-1]), bounds[:-1])
        self._vtpv = solution.vtpv

    def fit(self, causes: Sequence[int]) -> Fit:
        if not causes:
            return Fit(self._vtpv, 0, np.zeros(0), np.zeros(0))
        places = np.concatenate([self._places[cause] for cause in causes])
        shares, axes = np.linalg.eigh(self._gram[np.ix_(places, places)])
        seen = shares > 1e-7  # The rest is absorbed by the coordinates.
        inverse = (axes[:, seen] / shares[seen]) @ axes[:, seen].T
        estimates, sizes = -inverse @ self._gradient[places], self._sizes[places]
        vtpv = max(self._vtpv + float(estimates @ self._gradient[places]), 0.0)
        return Fit(vtpv, int(seen.sum()), estimates / sizes, np.diag(inverse) / sizes**2)

    def cost(self, causes: Sequence[int], variance: float) -> float:
        fit = self.fit(causes)
        return fit.vtpv / variance + PRICE * fit.rank

    def completed(self, causes: Sequence[int], others: Sequence[int], variance: float) -> list[int]:
        """With those of the `others` that are worth their price, the best first."""
        causes = list(causes)
        while len(causes) < MOST_CAUSES:
            longer = ([*causes, other] for other in others if other not in causes)
            best = min([causes, *longer], key=lambda some: self.cost(some, variance))
            if best is causes:
                break
            causes = best
        return causes


def column(solution: Solution, values: Floats) -> sparse.csc_matrix:
    """A cause with one unknown, from a number for each flat row."""
    return sparse.csc_matrix(np.where(solution.equations.active, np.nan_to_num(values), 0)[:, None])


def usual_suspects(solution: Solution) -> list[sparse.spmatrix]:
    """The likeliest blunders in one observation, in the repeats of one, and in a control point."""
    equations, size, causes = solution.equations, len(solution.residuals), []
    for row in worst_rows(solution).tolist():
        index, item, _ = equations.locate(row)
        kind, first = equations.kinds[index], int(equations.bounds[index])
        width, ends = kind.values.shape[1], np.sort(kind.nodes[:, : kind.ends], axis=1)
        causes.append(ones(size, first + item * width + np.arange(width), np.arange(width)))
        repeats = np.flatnonzero((ends == ends[item]).all(axis=1))
        if width == 1 and len(repeats) > 1:
            causes.append(ones(size, first + repeats))
    return causes + control_suspects(solution)


def worst_rows(solution: Solution) -> Ints:
    equations = solution.equations
    roots = np.sqrt(np.where(equations.active, equations.weights.diagonal(), 1))
    return np.argsort(-np.abs(solution.weighted_residuals) / roots)[:ROWS_TRIED]


def control_suspects(solution: Solution) -> list[sparse.spmatrix]:
    """The most strained control points, in plan and in height."""
    pulls, causes = solution.weighted_residuals, []
    held, design = solution.datum.control.held, solution.normals.design
    strain = (np.abs(design.T @ pulls).reshape(held.shape) * held).max(axis=1)
    for station in np.argsort(-strain)[: min(CONTROL_TRIED, np.count_nonzero(strain))].tolist():
        slots = np.flatnonzero(held[station])
        vertical = solution.network.frame.vertical[slots]
        for some in (slots[vertical], slots[~vertical]):
            if len(some):
                causes.append(design[:, station * held.shape[1] + some])
    return causes


def ones(size: int, rows: Ints, columns: Ints | None = None) -> sparse.csc_matrix:
    """A cause that adds an unknown to each of these flat rows: by default, the same."""
    columns = np.zeros(len(rows), dtype=int) if columns is None else columns
    return sparse.csc_matrix((np.ones(len(rows)), (rows, columns)), (size, columns.max() + 1))
