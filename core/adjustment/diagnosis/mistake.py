"""A cause of a misfit that has a name."""

from __future__ import annotations

from dataclasses import dataclass

from ...messages import Message


@dataclass(frozen=True)
class Mistake:
    text: Message
    """What went wrong, with its estimate."""
    advice: Message
    sigma0: float
    """What σ₀ would be without it."""
    of_weights: bool = False
    """Whether variance components cure it."""
