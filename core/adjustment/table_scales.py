"""How large the errors of each table of a mix are against its sigmas, whatever its blunders."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..engine.solution import Solution
from ..quality.outliers import tested
from ..quality.reliability import Reliability
from ..quality.settings import Settings
from ..records.mixed import measurements_of

FEWEST = 12
"""Checked values that a table needs for its scale."""
MEDIAN_OF_NORMAL = 0.6745


@dataclass(frozen=True)
class TableScales:
    scales: dict[str, float]
    """By the table's name, from the median of Baarda's w."""
    has_blunder: bool
    """Whether a value stands out even against the scale of its own table."""


def table_scales(
    solution: Solution, reliabilities: Sequence[Reliability], settings: Settings
) -> TableScales:
    kinds, found = solution.network.observations, {}
    for table, rows in measurements_of(solution.network.records).spans():
        own = [
            tested(solution, index, reliabilities[index], np.zeros_like(kind.active), settings)
            for index, kind in enumerate(kinds)
            if rows.start <= kind.rows[0] < rows.stop
        ]
        values = np.concatenate([one.baarda.ravel() for one in own])
        if np.isfinite(values).any():
            found[table.source] = values[np.isfinite(values)]
    scales = {
        name: float(np.median(values)) / MEDIAN_OF_NORMAL
        for name, values in found.items()
        if len(values) >= FEWEST
    }
    least = min(scales.values(), default=1.0)
    has_blunder = any(
        values.max() > _largest_by_chance(len(values)) * max(scales.get(name, least), 1.0)
        for name, values in found.items()
    )
    return TableScales(scales, has_blunder)


def _largest_by_chance(count: int) -> float:
    """With room for the error of a median."""
    return math.sqrt(2 * math.log(count)) + 2.5
