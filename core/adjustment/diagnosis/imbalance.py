"""Sigmas that are too small in one table of a mix, as those of GNSS processors usually are."""

from __future__ import annotations

import math
from contextlib import suppress

import numpy as np

from ...arrays import Floats
from ...engine.cofactors import cofactors_of
from ...engine.solution import Solution
from ...messages import Message, NetworkError
from ...progress import Progress
from ...quality.global_test import Outcome, global_test
from ...quality.outliers import tested
from ...quality.reliability import reliability_of
from ...quality.settings import Settings
from ...records.mixed import measurements_of
from ..control.examination import free_solution
from .mistake import Mistake

FEWEST = 12
"""Checked values that a table needs for its scale."""
LEAST_RATIO = 2.0
MEDIAN_OF_NORMAL = 0.6745


def imbalance(solution: Solution, settings: Settings, progress: Progress) -> Mistake | None:
    """Such a table would pull the others to itself, and make good control look bad."""
    tables = measurements_of(solution.network.records).tables
    fails = global_test(solution.vtpv, solution.dof, settings).outcome == Outcome.TOO_LARGE
    if len(tables) < 2 or settings.variance_components or not fails or solution.sigma0 < 1.3:
        return None
    with suppress(NetworkError):
        solution = free_solution(solution, progress)
    found = {
        table.source: values
        for table, values in zip(tables, _statistics(solution, settings, progress))
        if len(values) >= FEWEST
    }
    if len(found) < 2:
        return None
    scales = {name: float(np.median(values)) / MEDIAN_OF_NORMAL for name, values in found.items()}
    worst, least = max(scales, key=scales.__getitem__), min(scales.values())
    largest_by_chance = math.sqrt(2 * math.log(len(found[worst]))) + 2
    blunder = max(values.max() for values in found.values()) > largest_by_chance * scales[worst]
    if blunder or scales[worst] < LEAST_RATIO * max(least, 1.0):
        return None
    text = Message(
        "The sigmas in {table} are too small: its errors are at least {factor:.1f} times as large, "
        "so it outweighs the other measurements.",
        table=worst,
        factor=scales[worst],
    )
    advice = Message(
        "Estimate variance components (VARIANCE_COMPONENTS), which weight each kind by its own "
        "residuals."
    )
    return Mistake(text, advice, least)


def _statistics(solution: Solution, settings: Settings, progress: Progress) -> list[Floats]:
    """Baarda's w of the checked values of each table."""
    kinds, spans = solution.network.observations, measurements_of(solution.network.records).spans()
    reliabilities = reliability_of(solution, cofactors_of(solution, progress).selected, progress)
    values = [
        tested(solution, index, reliabilities[index], np.zeros_like(kind.active), settings).baarda
        for index, kind in enumerate(kinds)
    ]
    each = (
        np.concatenate(
            [
                one.ravel()
                for kind, one in zip(kinds, values)
                if rows.start <= kind.rows[0] < rows.stop
            ]
        )
        for _, rows in spans
    )
    return [one[np.isfinite(one)] for one in each]
