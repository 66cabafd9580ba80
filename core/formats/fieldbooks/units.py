"""A book's numbers, to metres and gon."""

from __future__ import annotations

import math
import re

from ...geodesy.systems import parse_crs
from ...messages import Caution, Message
from ...tables.spelling.text import quoted
from ...tables.spelling.units import FOOT, US_FOOT
from ..draft import Draft
from .options import BookFeet
from .remarks import Remarks

GONS, DEGREES, MILS = 1.0, 400 / 360, 400 / 6400
PACKED = 0.0
"""DDD.MMSSs, which has no factor."""

_PLAIN = re.compile(r" *[+-]?(?:[0-9]{1,12}(?:\.[0-9]*)?|\.[0-9]+) *")
_UNKNOWN_FOOT = Caution(
    "{file} is in feet, but does not say which. The international foot was taken; the US survey "
    "foot is 2 ppm longer. Say which in BOOK_FEET."
)


class Units:
    """`angles` and `metres` are the factors in force. An empty field is NaN."""

    def __init__(self, draft: Draft, remarks: Remarks) -> None:
        self._draft, self._remarks = draft, remarks
        self.angles: float | None = None
        self.metres: float | None = None
        self._foot: float | None = None

    def foot(self) -> float:
        """For a book that says only "feet": the user's, or else that of their CRS."""
        if self._foot is None:
            stated, crs = self._draft.options.books.feet, self._draft.crs
            unit = parse_crs(crs).axis_info[0].unit_conversion_factor if crs else 1.0
            self._foot = US_FOOT if stated == BookFeet.US_SURVEY else FOOT
            if stated == BookFeet.UNSTATED and abs(unit - FOOT) < 1e-5:
                self._foot = unit
            elif stated == BookFeet.UNSTATED:
                self._remarks.add(_UNKNOWN_FOOT, 0)
        return self._foot

    def number(self, line: int, text: str) -> float:
        if _PLAIN.fullmatch(text):
            return float(text)
        return self._draft.number(line, text) if text.strip() else math.nan

    def length(self, line: int, text: str) -> float:
        value = self.number(line, text)
        return value if math.isnan(value) else value * self._in_force(line, self.metres)

    def angle(self, line: int, text: str) -> float:
        value = self.number(line, text)
        if math.isnan(value):
            return value
        factor = self._in_force(line, self.angles)
        return self.unpacked(line, value) if factor == PACKED else value * factor

    def unpacked(self, line: int, packed: float) -> float:
        """Some instruments round 59.6 seconds up to 60."""
        degrees, digits = f"{abs(packed):.10f}".split(".")
        minutes, seconds = int(digits[:2]), int(digits[2:]) / 1e6
        if minutes >= 60 or seconds > 60:
            problem = Message(
                "{value} is not in degrees, minutes and seconds, as the book says it is.",
                value=quoted(packed),
            )
            raise self._draft.error(line, problem)
        return math.copysign(int(degrees) + minutes / 60 + seconds / 3600, packed) * DEGREES

    def _in_force(self, line: int, factor: float | None) -> float:
        if factor is None:
            problem = Message(
                "The book has not stated its units by here. Export it again with its header."
            )
            raise self._draft.error(line, problem)
        return factor


def turn(gons: float) -> float:
    """The same angle between -200 and 200 gon."""
    return (gons + 200) % 400 - 200
