"""Many small symmetric matrices at once."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, chunks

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
