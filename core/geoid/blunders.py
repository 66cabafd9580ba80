"""Reference points whose geoid height does not fit their neighbours'."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..distributions import single_test_level, student_quantile
from .surfaces.base import Projector

MEDIAN_TO_SIGMA = 1.4826
# A sigma from the median of n residuals is as certain as one from the squares of 0.37 n.
MEDIAN_EFFICIENCY = 0.37
# GNSS and levelling do not resolve less, however smooth the other points are.
SMALLEST_BLUNDER = 0.01
LARGEST_SHARE = 0.2
MOST_BLUNDERS = 200
TREND_TERMS = 3


def find_blunders(projector: Projector, alpha: float) -> Floats:
    """The estimated blunder of each point that has one, and NaN for the others.

    Data snooping with a robust sigma. The worst point leaves by a rank-one update before the
    next is sought, so that a blunder does not bring suspicion on its neighbours.
    """
    residuals, diagonal = projector.residuals.copy(), projector.diagonal.copy()
    count = len(residuals)
    level = single_test_level(alpha, count)
    critical = student_quantile(max(MEDIAN_EFFICIENCY * (count - TREND_TERMS), 1), 1 - level / 2)
    found: list[int] = []
    updates: list[Floats] = []
    while len(found) < min(int(LARGEST_SHARE * count), MOST_BLUNDERS):
        diagonal[~(diagonal > 1e-9 * projector.diagonal)] = np.nan
        statistics = np.abs(residuals) / np.sqrt(diagonal)
        if np.isnan(statistics).all():
            break
        worst = int(np.nanargmax(statistics))
        limit = critical * MEDIAN_TO_SIGMA * np.nanmedian(statistics)
        if statistics[worst] <= limit or abs(residuals[worst] / diagonal[worst]) < SMALLEST_BLUNDER:
            break
        column = projector.column(worst) - sum(update * update[worst] for update in updates)
        residuals -= column * residuals[worst] / column[worst]
        updates.append(column / np.sqrt(column[worst]))
        diagonal -= updates[-1] ** 2
        diagonal[worst] = np.nan
        found.append(worst)

    blunders = np.full(count, np.nan)
    if found:
        block = np.array([projector.column(point)[found] for point in found])
        blunders[found] = np.linalg.solve(block, projector.residuals[found])
    return blunders
