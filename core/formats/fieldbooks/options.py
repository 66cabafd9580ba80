"""The user's answers to what a field book leaves open."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import IntEnum

from ...messages import InputError
from ...tables.spelling.text import quoted

_SETUP = re.compile(
    r"(?:(?P<file>[^=]*?)(?::\s*(?P<line>[0-9]{1,9}))?\s*=)?"
    r"(?P<station>[^=@]+)(?:@\s*(?P<height>-?[0-9]{1,3}(?:\.[0-9]+)?))?"
)


class BookAxes(IntEnum):
    UNSTATED = 0
    NORTH_FIRST = 1
    EAST_FIRST = 2


class BookFeet(IntEnum):
    UNSTATED = 0
    INTERNATIONAL = 1
    US_SURVEY = 2


class TurningPoints(IntEnum):
    """Which points inside a levelling line are not marks."""

    NUMBERED = 0
    ALL = 1
    NONE = 2


@dataclass(frozen=True)
class StatedSetup:
    station: str
    height: float | None = None
    file: str = ""
    """Empty for whichever book lacks a station."""
    line: int = 0
    """Where the set-up begins; 0 for the sights before the book's first station."""


@dataclass(frozen=True)
class BookOptions:
    setups: Sequence[StatedSetup] = ()
    axes: BookAxes = BookAxes.UNSTATED
    feet: BookFeet = BookFeet.UNSTATED
    turning_points: TurningPoints = TurningPoints.NUMBERED
    bench_marks: Sequence[str] = ()
    """Marks, whatever `turning_points` says."""


def parse_setups(entries: Iterable[str]) -> list[StatedSetup]:
    """Each entry is `[file[:line]=]station[@height]`."""
    setups = []
    for entry in entries:
        match = _SETUP.fullmatch(entry.strip())
        if not match or not match["station"].strip():
            raise InputError(
                "{entry} is no set-up. Write the set-ups (BOOK_SETUPS) as in: S1@1.55, or "
                "day1.gsi=S1; day1.gsi:120=S2@1.48.",
                entry=quoted(entry),
            )
        height = float(match["height"]) if match["height"] else None
        file, line = (match["file"] or "").strip(), int(match["line"] or 0)
        setups.append(StatedSetup(match["station"].strip(), height, file, line))
    return setups
