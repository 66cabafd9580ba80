"""Sigmas that are too small in one table of a mix, as those of GNSS processors usually are."""

from __future__ import annotations

import math
from contextlib import suppress

from ...engine.cofactors import cofactors_of
from ...engine.solution import Solution
from ...messages import Caution, Message, NetworkError
from ...progress import Progress
from ...quality.global_test import Outcome, global_test
from ...quality.reliability import reliability_of
from ...quality.settings import Settings
from ...records.mixed import measurements_of
from ..control.examination import free_solution
from ..result import Adjustment
from ..table_scales import table_scales
from .mistake import Mistake

LEAST_RATIO, NOTICEABLE_RATIO = 2.0, 1.5


def imbalance(solution: Solution, settings: Settings, progress: Progress) -> Mistake | None:
    """Such a table would pull the others to itself, and make good control look bad."""
    tables = measurements_of(solution.network.records).tables
    fails = global_test(solution.vtpv, solution.dof, settings).outcome == Outcome.TOO_LARGE
    if len(tables) < 2 or settings.variance_components or not fails or solution.sigma0 < 1.3:
        return None
    with suppress(NetworkError):
        solution = free_solution(solution, progress)
    reliabilities = reliability_of(solution, cofactors_of(solution, progress).selected, progress)
    found = table_scales(solution, reliabilities, settings)
    if len(scales := found.scales) < 2 or found.has_blunder:
        return None
    worst, least = max(scales, key=scales.__getitem__), min(scales.values())
    if scales[worst] < LEAST_RATIO * max(least, 1.0):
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
    return Mistake(text, advice, least, of_weights=True)


def balance_notes(adjustment: Adjustment) -> list[Message]:
    """Beside a table whose sigmas are too large, sound rows of the others look like outliers."""
    tables, settings = measurements_of(adjustment.network.records).tables, adjustment.settings
    flagged = adjustment.suspects or adjustment.removals
    if len(tables) < 2 or settings.variance_components or adjustment.mistake or not flagged:
        return []
    if adjustment.control_test and adjustment.control_test.rejections:
        return []  # A bad point strains one table, and variance components would hide it.
    reliabilities = [one.reliability for one in adjustment.observations]
    scales = table_scales(adjustment.solution, reliabilities, settings).scales
    widest = max(scales.values(), default=0.0)
    proven = max(math.sqrt(one.drop / one.rank) / one.critical for one in flagged)
    least = min(scales.values(), default=1.0)
    if proven > max(widest, 1.0) or min(widest, 1.0) < NOTICEABLE_RATIO * least:
        return []
    return [
        Caution(
            "The sigmas in {table} are too large beside the others, so the outliers may be sound. "
            "Estimate variance components (VARIANCE_COMPONENTS) before you leave any out.",
            table=min(scales, key=scales.__getitem__),
        )
    ]
