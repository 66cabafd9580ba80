"""Leica GSI-8 and GSI-16, from total stations and digital levels."""

from __future__ import annotations

import re
from math import isnan, nan

from ....messages import Message
from ....tables.spelling.text import quoted
from ...draft import Draft, Part
from ..book import Book
from ..levels import Staff
from ..setups import NOWHERE, Place
from ..units import DEGREES, GONS, MILS

SIGNATURE = re.compile(
    r"^[ \t]*\*?[14]1[0-9.]{4}[+-].{8}(.{8})?(\s+[0-9]{2}[0-9.]{4}[+-]|\s*$)", re.M
)
STATION_CODES = ("1", "2", "21")

_HEAD = r"[0-9]{2}[0-9.]{4}[+-]"
_BETWEEN_WORDS = re.compile(rf"\s(?={_HEAD})")
_WORD = re.compile(_HEAD + r"\S*(?: +[^\s+]+)*")
_METRES = {"0": 1000, ".": 1000, "6": 10_000, "8": 100_000}
_FEET = {"1": 1000, "7": 10_000}
_ANGLES = {"2": GONS / 1e5, "3": DEGREES / 1e5, "5": MILS / 1e4}
_STAFFS = {"331": (True, 1), "335": (True, 2), "332": (False, 1), "336": (False, 2)}


def read_gsi(draft: Draft, lines: list[str]) -> Part:
    book = Book(draft)
    reader = _Reader(book)
    for line, text in book.records(lines, cut_shows=True):
        reader.read(line, text)
    return book.finish("Leica GSI")


class _Reader:
    def __init__(self, book: Book) -> None:
        self.book = book
        stated = [one.station for one in book.options.setups if one.file.lower() == "code"]
        self.codes = set(stated or STATION_CODES)
        self.line, self.width = 0, 8
        self.words: dict[str, str] = {}
        self.in_feet = self.coded = False
        self.coded_height = ""
        self.station = NOWHERE
        self.names: dict[tuple[float, ...], str] = {}
        """For a station that the sights give by its coordinates alone."""

    def read(self, line: int, text: str) -> None:
        blank_padded, text = text.endswith("  "), text.strip()
        parts = [word.rstrip() for word in _BETWEEN_WORDS.split(text.lstrip("*"))]
        self.line, self.width = line, 16 if text[0] == "*" or len(parts[0]) > 19 else 8
        self.words = words = {
            word[:2] if word[:2] in ("11", "41") else word[:3].rstrip("."): word for word in parts
        }
        if len(words) < len(parts) or not all(map(_WORD.fullmatch, parts)):
            raise self.book.draft.error(line, Message("This is not a line of GSI words."))
        if len(parts[-1]) < 7 + self.width and not blank_padded:
            raise self.book.draft.cut_short(line)
        if "17" in words or "18" in words:
            self.stamp()
        if "41" in words:
            self.code_block()
        elif "11" not in words:
            # A level's summary of its line, or the date.
            if not any(len(index) == 3 or index in ("17", "18") for index in words):
                self.book.skip(parts[0][:2])
        elif "21" in words or "22" in words or "31" in words:
            self.sight()
        elif "81" in words:
            self.book.locate(line, self.text("11"), self.target_place())
        elif "84" in words or "85" in words or "88" in words:
            self.station_line()
        elif "87" in words:
            self.book.ht = self.length("87")
        else:
            self.level_line()

    def stamp(self) -> None:
        """Word 17 is DDMMYYYY. Word 18 begins with the year, and 19 with the month and day."""
        date, year, time = (self.words.get(index, "")[-8:] for index in ("17", "18", "19"))
        text = (
            f"{date[:2]}.{date[2:4]}.{date[4:]}" if date else f"{time[2:4]}.{time[:2]}.{year[:2]}"
        )
        self.book.stamps.add(self.line, text)

    def code_block(self) -> None:
        code, book = self.text("41"), self.book
        if code.startswith("?"):
            book.level.new_line()
        elif code in self.codes and "42" in self.words and self.may_be_station():
            # Offices give the other codes other meanings, such as a target height.
            self.codes, self.coded = {code}, True
            book.occupy(self.line, self.text("42"))
            book.hi, self.coded_height = nan, self.text("43")
            book.units.number(self.line, self.coded_height)
        else:
            book.skip(f"41: {code}")

    def may_be_station(self) -> bool:
        unsighted = not any(setup.sights for setup in self.book.setups[:2])
        return (
            self.coded
            or ("43" in self.words and self.station is NOWHERE)
            or (unsighted and len(self.book.setups) == 1)
        )

    def station_line(self) -> None:
        self.book.hi, self.coded_height = self.length("88"), ""
        self.station = self.place("84", "85", "86")
        self.book.occupy(self.line, self.text("16") or self.text("11"), self.station)
        self.book.claim_resection(expected=self.words.get("84", "")[4:5] == "4")
        if "87" in self.words:
            self.book.ht = self.length("87")

    def sight(self) -> None:
        book, words = self.book, self.words
        slope, level = self.length("31"), self.length("32")
        if station := self.text("16"):
            if station != book.station:
                book.occupy(self.line, station, self.place("84", "85", "86"))
        elif "84" in words and not self.coded:
            place = self.place("84", "85", "86")
            if place.distance_to(self.station) > 0.002 or len(book.setups) == 1:
                book.occupy(self.line, self.names.get(place[:2], ""), place)
            self.station = place
        if self.coded_height:
            # Keyed in without a unit: thousandths, unless it has a point.
            height = book.units.number(self.line, self.coded_height)
            height /= 1 if "." in self.coded_height else 1000
            book.hi = height * (book.units.foot() if self.in_feet else 1)
            self.coded_height = ""
        if "88" in words and (self.length("88") or not self.coded):
            book.hi = self.length("88")
        if "87" in words:
            book.ht = self.length("87")
        computed = self.target_place() if "81" in words and (slope or level) else NOWHERE
        circle, zenith = self.angle("21"), self.angle("22")
        if isnan(zenith) and "33" in words:
            book.skip("33")
        book.sight(
            self.line,
            self.text("11"),
            circle,
            zenith=zenith,
            slope=slope,
            level=level,
            computed=computed,
        )

    def level_line(self) -> None:
        level, point, height = self.book.level, self.text("11"), self.length("83")
        readings = [index for index in self.words if index in (*_STAFFS, "333", "334")]
        for index in readings:
            staff = Staff(self.line, point, self.length(index), self.length("32"))
            if isnan(staff.reading):
                self.book.skip(index)
            elif index in _STAFFS:
                level.read(staff, *_STAFFS[index])
            else:
                level.intermediate(staff, height)
                return
        if "83" in self.words and "330" not in self.words:
            level.height(self.line, point, height)
        elif not readings:
            self.book.skip(" ".join(self.words))

    def text(self, index: str) -> str:
        value = self.words.get(index, "")[7:].strip()
        value = value.lstrip("0").strip() or value[:1]
        return value if value.strip("-") else ""

    def digits(self, index: str) -> float:
        """Dashes stand for no value."""
        word = self.words.get(index)
        if word is None:
            return nan
        if len(word) != 7 + self.width:
            raise self.book.draft.cut_short(self.line)
        if word.endswith("--"):
            return nan
        if not (word.isascii() and word[7:].isdigit()):
            problem = Message("A number is expected, but there is {value}.", value=quoted(word))
            raise self.book.draft.error(self.line, problem)
        return int(word[6:])

    def length(self, index: str) -> float:
        if isnan(value := self.digits(index)):
            return nan
        unit = self.words[index][5]
        self.in_feet = unit in _FEET
        if self.in_feet:
            return value / _FEET[unit] * self.book.units.foot()
        return value / self.factor(index, _METRES)

    def angle(self, index: str) -> float:
        if isnan(value := self.digits(index)):
            return nan
        if self.words[index][5] == "4":
            return self.book.units.unpacked(self.line, value / 1e5)
        return value * self.factor(index, _ANGLES)

    def factor(self, index: str, factors: dict[str, int] | dict[str, float]) -> float:
        word = self.words[index]
        if word[5] not in factors:
            problem = Message("The unit of {value} is not known.", value=quoted(word))
            raise self.book.draft.error(self.line, problem)
        return factors[word[5]]

    def target_place(self) -> Place:
        place = self.place("81", "82", "83")
        self.names[place[:2]] = self.text("11")
        return place

    def place(self, *indices: str) -> Place:
        return Place(*map(self.length, indices))
