"""One statement of a verdict."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import Union

from ...messages import Message

MOST_TWINS_TOLD = 3


class Grade(IntEnum):
    GOOD = 0
    DOUBTFUL = 1
    BAD = 2


@dataclass(frozen=True)
class LeaveOut:
    ids: tuple[str, ...]
    set_up_at: str = ""
    """The station, if they are the measurements of one set-up."""


@dataclass(frozen=True)
class Release:
    stations: tuple[str, ...]


@dataclass(frozen=True)
class ScaleSigmas:
    factor: float


@dataclass(frozen=True)
class WeightControl:
    horizontal: float
    vertical: float
    """Metres, on top of the sigmas that the control has."""


Remedy = Union[LeaveOut, Release, ScaleSigmas, WeightControl]


@dataclass(frozen=True)
class Finding:
    grade: Grade
    text: Message
    step: Message | None = None
    """What to do about it."""
    remedy: Remedy | None = None
    """The step in a form that a program can apply, where that needs no guess."""
