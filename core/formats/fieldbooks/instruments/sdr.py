"""Sokkia SDR33 and SDR20: records of fixed columns."""

from __future__ import annotations

import re
from math import nan

from ....messages import Caution, Message
from ....tables.spelling.units import US_FOOT
from ...draft import Draft, Part
from ..book import Book
from ..options import BookAxes
from ..units import DEGREES, GONS, MILS

SIGNATURE = re.compile(r"^(\x02|<STX>)?00[A-Z]{2}SDR ?[23]", re.MULTILINE)
_FRAMING = re.compile(r"^(\x02|<STX>)|(\x03|<ETX>).*|^[0-9]{4,5}\s*$")
_ANGLES = {"1": DEGREES, "2": GONS, "3": MILS, "4": DEGREES}
_AXES = {"1": BookAxes.NORTH_FIRST, "2": BookAxes.EAST_FIRST}
_FACES = {"F1": 1, "F2": 2}
_NO_READINGS = ("04", "05", "06", "10", "13")
_UNCORRECTED = Caution(
    "{file}: the logger holds a prism constant, an offset or an atmospheric correction at lines "
    "{lines}. It was not applied. Check that the instrument had applied it to the distances."
)


def read_sdr(draft: Draft, lines: list[str]) -> Part:
    book = Book(draft)
    reader = _Reader(book, lines)
    for line, text in book.records(lines):
        if text := _FRAMING.sub("", text).rstrip():
            reader.read(line, text)
    return book.finish("Sokkia SDR")


class _Reader:
    def __init__(self, book: Book, lines: list[str]) -> None:
        self.book = book
        self.has_raw = any(line.startswith(("09F1", "09F2")) for line in lines)
        self.foot = US_FOOT if any(line.startswith("13DU3") for line in lines) else None
        self.widths = (16, 16)
        """Of a name and of a number."""
        self.axes, self.from_horizon = BookAxes.UNSTATED, False

    def read(self, line: int, text: str) -> None:
        book, units, kind = self.book, self.book.units, text[:2]
        if kind == "00":
            self.header(line, text)
        elif kind == "01":
            # A long name of the instrument pushes the later fields along.
            at = next((at for at in (50, 51, 52) if text[at + 1 : at + 2] in ("", " ")), 50)
            self.from_horizon = text[at : at + 1] == "2"
            if re.search("[1-9]", text[at + 1 :]):
                book.remarks.add(_UNCORRECTED, line)
        elif kind == "02":
            name, *numbers = self.fields(line, text, 1, 4, needed=0)
            book.occupy(line, name, book.place(line, numbers, self.axes))
            book.hi = units.length(line, numbers[3])
        elif kind == "03":
            book.ht = units.length(line, self.fields(line, text, 0, 1, needed=0)[0])
        elif kind == "07":
            station, target, azimuth, circle = self.fields(line, text, 2, 2, needed=0)
            self.stand_on(line, station)
            book.orient(line, target, units.angle(line, circle), units.angle(line, azimuth))
        elif kind == "08":
            name, *numbers = self.fields(line, text, 1, 3, needed=0)
            add = book.locate if text[2:4] == "TP" else book.point
            add(line, name, book.place(line, numbers, self.axes))
        elif kind == "09" and not (text[2:4] == "MC" and self.has_raw):
            self.sight(line, text)
        elif text.startswith("13TS"):
            book.stamps.add(line, text[4:])
        elif text.startswith("13NM") and ("<JOB>" in text or "Temp" in text):
            book.stamps.add_comment(line, text[4:])
        elif re.match(r"13CPAtmos crn: *Y", text):
            book.remarks.add(_UNCORRECTED, line)
        elif kind not in _NO_READINGS or text[2:4] in _FACES:
            book.skip(text[:4])

    def header(self, line: int, text: str) -> None:
        flags, units = text[-6:], self.book.units
        if not re.fullmatch("[1-4][1-3][0-9]{2}[12]1", flags):
            problem = Message("The header does not end in the six digits of its units.")
            raise self.book.draft.error(line, problem)
        self.widths = (4, 10) if re.match("SDR ?2", text[4:]) else (16, 16)
        self.axes, units.angles = _AXES[flags[4]], _ANGLES[flags[0]]
        units.metres = {"1": 1.0, "3": US_FOOT}.get(flags[1]) or self.foot or units.foot()

    def sight(self, line: int, text: str) -> None:
        book, origin = self.book, text[2:4]
        station, target, slope, vertical, circle = self.fields(line, text, 2, 3, needed=3)
        self.stand_on(line, station)
        zenith = book.units.angle(line, vertical)
        if origin == "MC":  # Already reduced to the marks, and to the zenith.
            book.hi = book.ht = 0.0
        elif self.from_horizon:
            zenith = (100 - zenith) % 400
        book.sight(
            line,
            target,
            book.units.angle(line, circle),
            zenith=zenith,
            slope=book.units.length(line, slope),
            face=_FACES.get(origin, 0),
        )

    def stand_on(self, line: int, station: str) -> None:
        if station and station != self.book.station:
            self.book.occupy(line, station)
            self.book.hi = nan

    def fields(self, line: int, text: str, names: int, numbers: int, needed: int) -> list[str]:
        """The record must reach into its first `needed` numbers. Editors trim the blanks after."""
        name, number = self.widths
        starts = [4 + name * index for index in range(names)]
        starts += [4 + name * names + number * index for index in range(numbers + 1)]
        if names and len(text) <= starts[names + needed - 1]:
            raise self.book.draft.cut_short(line)
        return [text[start:end].strip() for start, end in zip(starts, starts[1:])]
