"""A mistake that shifts many observations in a known pattern."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...engine.solution import Solution
from ...messages import Message


@dataclass(frozen=True)
class Effect:
    sizes: Floats
    """What one unit of the mistake adds to each flat row."""
    words: Callable[[float], tuple[Message, Message]]
    """The text and the advice, for the estimate."""
    expected: float | None = None
    """For a mistake whose size is known beforehand, which is then evidence for it."""
    tolerance: float = 0.0
    plausible: float = math.inf
    """A larger estimate is mentioned only where nothing else explains the misfit."""
    alone: bool = False
    """For one that is always there a little, and is named only if it is most of the misfit."""


def flat_rows(solution: Solution, parts: dict[int, Floats]) -> Floats:
    """From values for some of the kinds, by their places."""
    kinds = enumerate(solution.equations.kinds)
    return np.concatenate([parts.get(index, np.zeros(kind.values.size)) for index, kind in kinds])
