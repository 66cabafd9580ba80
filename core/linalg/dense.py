"""Products of large dense matrices.

QGIS on Linux loads GSL's plain CBLAS first, and numpy's `@` then binds to it, which is up to ten
times slower. SciPy calls the Fortran names, which GSL does not have.
"""

from __future__ import annotations

from scipy.linalg import blas

from ..arrays import Floats


def product(left: Floats, right: Floats) -> Floats:
    """left @ right, for a matrix and a matrix or a vector."""
    if not (left.size and right.size):
        return left.dot(right)
    if right.ndim == 1:
        turn = not left.flags.f_contiguous
        return blas.dgemv(1.0, left.T if turn else left, right, trans=turn)
    # BLAS reads by columns, so it forms rightᵀ leftᵀ, and turns what lies the other way itself.
    turn_left, turn_right = left.flags.f_contiguous, right.flags.f_contiguous
    first, second = right if turn_right else right.T, left if turn_left else left.T
    return blas.dgemm(1.0, first, second, trans_a=turn_right, trans_b=turn_left).T
