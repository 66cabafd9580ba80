"""Many small symmetric matrices at once."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints, chunks

LARGEST_SWEPT = 3
"""Up to this size, calling LAPACK for each matrix costs more than its arithmetic."""


def invert_symmetric(matrices: Floats) -> tuple[Floats, Floats]:
    """The inverses of (m, r, r) matrices and their (m, r) pivots. It never raises.

    An inverse means something only where its pivots are positive.
    """
    count, size = matrices.shape[:2]
    inverses, pivots = np.full(matrices.shape, np.nan), np.full((count, size), np.nan)
    if size > LARGEST_SWEPT:
        try:
            return np.linalg.inv(matrices), np.einsum("mii->mi", np.linalg.cholesky(matrices)) ** 2
        except np.linalg.LinAlgError:
            return inverses, pivots
    with np.errstate(divide="ignore", invalid="ignore"):
        for some in chunks(count, size * size):
            # Gauss-Jordan sweeps, with the matrices along the last axis.
            work = matrices[some].transpose(1, 2, 0).copy()
            for step in range(size):
                row = work[step].copy()
                pivots[some, step] = row[step]
                scaled = row / row[step]
                work -= row[:, None] * scaled
                work[step], work[:, step], work[step, step] = scaled, scaled, -1 / row[step]
            inverses[some] = -work.transpose(2, 0, 1)
    return inverses, pivots


def quadratic_forms(matrices: Floats, vectors: Floats, floors: Floats) -> tuple[Floats, Ints]:
    """xᵀ M⁺ x and the rank of each M in (m, r, r). Pivots below `floors` (m, r) count as zero."""
    forms, ranks = np.zeros(len(vectors)), np.zeros(len(vectors), dtype=int)
    for some in chunks(len(vectors), vectors.shape[1] ** 2):
        work, rest = matrices[some].transpose(1, 2, 0).copy(), vectors[some].T.copy()
        for step in range(len(rest)):
            real = work[step, step] > floors[some, step]
            inverse = real / np.where(real, work[step, step], 1.0)
            forms[some] += rest[step] ** 2 * inverse
            ranks[some] += real
            scaled = work[step, step + 1 :] * inverse
            rest[step + 1 :] -= scaled * rest[step]
            work[step + 1 :, step + 1 :] -= scaled[:, None] * work[step, step + 1 :]
    return forms, ranks
