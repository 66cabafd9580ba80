"""One statement of a verdict."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

from ...messages import Message

MOST_TWINS_TOLD = 3


class Grade(IntEnum):
    GOOD = 0
    DOUBTFUL = 1
    BAD = 2


@dataclass(frozen=True)
class Finding:
    grade: Grade
    text: Message
    step: Message | None = None
    """What to do about it."""
