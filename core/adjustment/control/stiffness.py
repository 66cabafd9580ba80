"""vᵀPv as a quadratic function of the control's given coordinates."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import linalg, sparse

from ...arrays import Floats, Ints
from ...engine.defect import free_motions
from ...engine.solution import Solution
from ...linalg.dense import product
from ...linalg.schur import inverse_form
from ...progress import Progress, silent

MOST_POINTS = 1_000
"""The search for the point at fault is dense in the control points. Beyond this it is left out."""
NO_STIFFNESS = 1e-10
LEAST_REST = 1e-4
"""The share of vᵀPv below which the free network's part is lost in the subtraction."""


@dataclass(frozen=True)
class Stiffness:
    """C says how the misclosures follow each given coordinate of m control points."""

    stations: Ints
    pulls: Floats
    """(m × width,) CᵀPv: half the gradient."""
    matrix: Floats
    """CᵀP Qvv P C: half the curvature."""
    floors: Floats
    """(m,) the stiffness that is only rounding."""

    @property
    def blocks(self) -> Floats:
        """(m, width, width) of each point with itself."""
        each = np.arange(len(self.stations))
        width = len(self.pulls) // max(len(each), 1)
        return self.matrix.reshape(len(each), width, len(each), width)[each, :, each]

    def loosened(self, variances: Floats) -> tuple[Stiffness, float]:
        """With these variances added to the coordinates, and what that takes from vᵀPv.

        An infinite variance releases its coordinate.
        """
        loose = np.flatnonzero(variances > 0)
        if not len(loose):
            return self, 0.0
        own = self.matrix[np.ix_(loose, loose)] + np.diag(1 / variances[loose])
        solved = linalg.lu_solve(
            linalg.lu_factor(own), np.column_stack([self.matrix[loose], self.pulls[loose]])
        )
        taken = product(self.matrix[:, loose], solved)
        rest = replace(self, pulls=self.pulls - taken[:, -1], matrix=self.matrix - taken[:, :-1])
        return rest, float(self.pulls[loose] @ solved[:, -1])


def stiffness_of(solution: Solution, progress: Progress = silent) -> Stiffness:
    equations, normals, control = solution.equations, solution.normals, solution.datum.control
    stations, width = np.flatnonzero(control.anchored.any(axis=1)), equations.width
    if len(stations) > MOST_POINTS:
        return Stiffness(stations[:0], np.zeros(0), np.zeros((0, 0)), np.zeros(0))
    unknowns = (stations[:, None] * width + np.arange(width)).ravel()
    held = control.held[stations].ravel()
    slopes = normals.design[:, unknowns].multiply(held[None, :]).tocsc()
    weighted = np.flatnonzero(control.weighted[stations].ravel())
    if len(weighted):
        rows = equations.bounds[-2] + np.flatnonzero(equations.kinds[-1].active)
        slopes -= sparse.csc_matrix((np.ones(len(rows)), (rows, weighted)), shape=slopes.shape)

    weighted_slopes = equations.weights @ slopes
    matrix = (slopes.T @ weighted_slopes).toarray()
    floors = NO_STIFFNESS * matrix.diagonal().reshape(-1, width).max(axis=1)
    matrix -= inverse_form(normals.factor, normals.design.T @ weighted_slopes, progress)
    return Stiffness(stations, slopes.T @ solution.weighted_residuals, matrix, floors)


def without_control(solution: Solution, stiffness: Stiffness) -> tuple[float, int] | None:
    """vᵀPv and f of a linear network with all its control released, without adjusting it again.

    None where that would not be exact.
    """
    network, anchored = solution.network, solution.datum.control.anchored
    if not network.linear or solution.datum.defect or not len(stiffness.stations):
        return None
    given = anchored[stiffness.stations].ravel()
    matrix, pulls = stiffness.matrix[np.ix_(given, given)], stiffness.pulls[given]
    size, rank = matrix.diagonal().mean(), len(pulls)
    # Those of the factor belong to an earlier state, whose horizons are turned a little.
    jacobians = [one.jacobian for one in solution.equations.linearise(solution.state)]
    # The free network's motions are the null space of the stiffness, and do no work on the pulls.
    for motions in free_motions(network, solution.state, jacobians):
        basis = np.linalg.qr(motions[anchored])[0]
        matrix += size * basis @ basis.T
        rank -= basis.shape[1]
    if rank < 1:
        return solution.vtpv, solution.dof
    try:
        rest = solution.vtpv - float(pulls @ linalg.cho_solve(linalg.cho_factor(matrix), pulls))
    except np.linalg.LinAlgError:
        return None
    return (rest, solution.dof - rank) if rest > LEAST_REST * solution.vtpv else None
