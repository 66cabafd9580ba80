"""Which line the failing checks have in common."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..arrays import Bools, Floats, Ints
from .closures import invert_known

# A line that explains this share of what the best one does cannot be ruled out.
RIVAL_SHARE = 0.9


@dataclass(frozen=True)
class Suspect:
    """A line whose blunder would explain failing checks, or lines that they cannot tell apart."""

    rows: Ints
    blunders: Floats
    """(rows, d): by how much each would be too large, were it the one at fault."""
    failing: int
    """The failing checks that it explains."""


def estimate_blunders(
    incidence: sparse.csr_matrix, misclosures: Floats, covariances: Floats
) -> tuple[Floats, Floats]:
    """For each line, the (d,) blunder that best explains its checks, and how much it explains.

    With weights W, a blunder b = (Σ s²W)⁻¹ Σ sWw in one line lowers Σ wᵀWw by bᵀ Σ sWw. Checks
    that pass, or fail in another direction, make that drop small and so clear the line.
    """
    size = misclosures.shape[1]
    weights = np.nan_to_num(invert_known(covariances))
    pull = incidence.T @ np.einsum("nij,nj->ni", weights, misclosures)
    normal = incidence.multiply(incidence).T @ weights.reshape(-1, size * size)
    normal = normal.reshape(-1, size, size)
    normal[normal[:, 0, 0] == 0] = np.eye(size)
    blunders = np.linalg.solve(normal, pull[..., None])[..., 0]
    return blunders, np.einsum("ni,ni->n", blunders, pull)


def find_suspects(
    incidence: sparse.csr_matrix, misclosures: Floats, covariances: Floats, failed: Bools
) -> list[Suspect]:
    """Blame each failing check on the line that best explains all the checks it is part of."""
    blunders, drops = estimate_blunders(incidence, misclosures, covariances)
    blamed: dict[tuple[int, ...], int] = {}
    for check in np.flatnonzero(failed).tolist():
        rows = incidence.indices[incidence.indptr[check] : incidence.indptr[check + 1]]
        rivals = tuple(sorted(rows[drops[rows] >= RIVAL_SHARE * drops[rows].max()].tolist()))
        blamed[rivals] = blamed.get(rivals, 0) + 1
    worst_first = sorted(blamed, key=lambda rivals: -drops[list(rivals)].max())
    return [Suspect(np.array(rows), blunders[list(rows)], blamed[rows]) for rows in worst_first]
