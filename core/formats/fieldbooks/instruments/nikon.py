"""Nikon RAW, which Trimble M3, Spectra and Ruide write too. Its settings are comments."""

from __future__ import annotations

import re
from math import isnan, nan

from ....messages import Message
from ....tables.spelling.text import fold
from ....tables.spelling.units import FOOT, US_FOOT
from ...draft import Draft, Part
from ..book import Book
from ..options import BookAxes
from ..rounds import SAME_DIRECTION
from ..units import DEGREES, GONS, MILS, PACKED, turn

SIGNATURE = re.compile(r"^CO, *(.{0,40}raw data|(dist|angle)[a-z.]* *units? *:)", re.M | re.I)
_ANGLES = {"dddmmss": PACKED, "dms": PACKED, "gon": GONS, "grad": GONS, "mil": MILS}
_ANGLES |= {"deg": DEGREES, "dec": DEGREES}
_AXES = {"nez": BookAxes.NORTH_FIRST, "enz": BookAxes.EAST_FIRST}
_TARGET_HEIGHT_AT = {"F1": 2, "F2": 2, "SS": 2, "CP": 3, "SO": 3}
_TURNED = Message(
    "{file}: these backsights were read before the circle was set, and were turned to the reading "
    "in their station record: lines {lines}."
)


def read_nikon(draft: Draft, lines: list[str]) -> Part:
    book = Book(draft)
    reader = _Reader(book)
    for line, text in book.records(lines):
        reader.read(line, [cell.strip() for cell in text.split(",")])
    return book.finish("Nikon RAW")


class _Reader:
    def __init__(self, book: Book) -> None:
        self.book, self.axes = book, BookAxes.UNSTATED
        self.from_horizon = self.from_south = self.zero_on_backsight = False
        self.backsight, self.circle, self.shift = "", nan, nan
        self.faces_due: set[str] = set()
        """Those in which the backsight may still be read as part of setting up."""

    def read(self, line: int, cells: list[str]) -> None:
        kind, book = cells[0], self.book
        if kind == "CO":
            key, _, value = "".join(cells[1:2]).partition(":")
            self.setting(line, key, value.strip())
            if "<JOB>" in key or key.startswith("Temp"):
                book.stamps.add_comment(line, ",".join(cells[1:]))
        elif kind == "ST":
            self.station(line, cells)
        elif kind in _TARGET_HEIGHT_AT:
            self.sight(line, cells)
        elif kind in ("UP", "MP", "CC", "RE", "MC"):
            if len(cells) < 5:
                raise book.draft.cut_short(line)
            book.point(line, cells[1], book.place(line, cells[3:6], self.axes))
        else:
            book.skip(kind)

    def setting(self, line: int, name: str, value: str) -> None:
        key, word, units, draft = fold(name), fold(value), self.book.units, self.book.draft
        if re.fullmatch("dist(ance)?units?", key):
            if re.search("f(ee|oo)?t", word):
                units.metres = US_FOOT if "us" in word else FOOT if "int" in word else units.foot()
            else:
                draft.require_setting(
                    line, name, value, ("Metres", "Meters", "Metre", "Meter", "m")
                )
                units.metres = 1.0
        elif re.fullmatch("angleunits?", key):
            units.angles = next((f for start, f in _ANGLES.items() if word.startswith(start)), None)
            if units.angles is None:
                draft.require_setting(line, name, value, ("Gons",))
        elif key in ("zerova", "va"):
            draft.require_setting(line, name, value, ("Zenith", "Horizontal", "Horizon"))
            self.from_horizon = word != "zenith"
        elif key == "coordorder":
            self.axes = _AXES.get(word, BookAxes.UNSTATED)
        elif key == "zeroazimuth":
            self.from_south = word == "south"
        elif key == "harawdata":
            self.zero_on_backsight = "bs" in word

    def station(self, line: int, cells: list[str]) -> None:
        book = self.book
        if len(cells) < 8:
            raise book.draft.cut_short(line)
        azimuth, circle = (book.units.angle(line, cell) for cell in cells[6:8])
        self.backsight, self.circle = cells[3], 0.0 if self.zero_on_backsight else circle
        self.shift, self.faces_due = nan, {"F1", "F2"}
        book.occupy(line, cells[1])
        book.hi = book.units.length(line, cells[5])
        book.orient(line, self.backsight, self.circle, nan if self.from_south else azimuth)

    def sight(self, line: int, cells: list[str]) -> None:
        book, units, kind, at = self.book, self.book.units, cells[0], _TARGET_HEIGHT_AT[cells[0]]
        if len(cells) < at + 4:
            raise book.draft.cut_short(line)
        target, face = cells[1], {"F1": 1, "F2": 2}.get(kind, 0)
        circle, zenith = (units.angle(line, cell) for cell in cells[at + 2 : at + 4])
        if kind in self.faces_due and target in ("", self.backsight):
            self.faces_due.remove(kind)
            if isnan(self.shift):
                self.shift = turn(self.circle - circle + 200 * (face - 1))
            if abs(self.shift) > SAME_DIRECTION:
                circle = (circle + self.shift) % 400
                book.remarks.add(_TURNED, line)
            target = self.backsight
        else:
            self.faces_due = set()
        book.ht = units.length(line, cells[at]) if cells[at] else book.ht
        zenith = (100 - zenith) % 400 if self.from_horizon else zenith
        slope = units.length(line, cells[at + 1])
        book.sight(line, target, circle, zenith=zenith, slope=slope, face=face)
