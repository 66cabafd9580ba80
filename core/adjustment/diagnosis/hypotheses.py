"""The mistakes that are tried before an observation or the control is blamed."""

from __future__ import annotations

from collections.abc import Callable
from typing import Optional

from ...engine.solution import Solution
from ...progress import Progress
from ...quality.settings import Settings
from .distance_errors import distance_error
from .imbalance import imbalance
from .mistake import Mistake
from .set_up_heights import set_up_height
from .whole_sights import repeated_error

Hypothesis = Callable[[Solution, Settings, Progress], Optional[Mistake]]
"""Gives None unless its mistake explains the misfit, and returns at once where it cannot apply."""

HYPOTHESES: tuple[Hypothesis, ...] = (
    distance_error,
    repeated_error,
    set_up_height,
)


def likeliest_mistake(solution: Solution, settings: Settings, progress: Progress) -> Mistake | None:
    found = (hypothesis(solution, settings, progress) for hypothesis in HYPOTHESES)
    best = min(filter(None, found), key=lambda mistake: mistake.sigma0, default=None)
    # Any mistake in all the rows of a table also looks like sigmas that are too small.
    return best or imbalance(solution, settings, progress)
