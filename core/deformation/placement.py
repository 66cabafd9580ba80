"""Where the points of all campaigns lie on one map."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjustment.reporting.placement import Placement, Sheet, place
from .comparison import Comparison


def place_points(
    comparison: Comparison, crs: str | None = None, operation: str | None = None
) -> Placement:
    """Each point is where the first campaign that has it puts it."""
    count, first = len(comparison.ids), place(comparison.solutions[0], crs, operation)
    sheets = [
        Sheet(one.crs, np.full((count, 2), np.nan), np.full((count, 2, 2), np.nan))
        for one in (first.plane, first.layers)
    ]
    for index, (solution, numbers) in enumerate(zip(comparison.solutions, comparison.numbers)):
        new = np.isnan(sheets[0].positions[numbers, 0]) & solution.network.observed
        if new.any():
            own = place(solution, crs or first.plane.crs, operation) if index else first
            for sheet, source in zip(sheets, (own.plane, own.layers)):
                sheet.positions[numbers[new]] = source.positions[new]
                sheet.jacobians[numbers[new]] = source.jacobians[new]
    return replace(first, plane=sheets[0], layers=sheets[1], geographic=None, geocentric=None)
