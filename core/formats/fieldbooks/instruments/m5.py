"""Zeiss and Trimble M5, from total stations and DiNi levels: six fields ended by bars."""

from __future__ import annotations

import re
from math import isnan, nan
from typing import Any

from ....messages import Message
from ....tables.spelling.text import quoted
from ...draft import Draft, Part
from ..book import Book
from ..levels import Staff
from ..setups import Place
from ..units import DEGREES, GONS, MILS

SIGNATURE = re.compile(r"^[ \t]*For[ _]M5 *\|", re.MULTILINE)
_VALUE = re.compile(r"\s*([A-Za-z][A-Za-z0-9_]?|[0-9]{2})\s*?(\s.*|-.*)?")
_GERMAN = {"Lr": "Rb", "Lv": "Rf", "Lz": "Rz", "L": "R", "D": "SD"}
_ANGLES = {"gon": GONS, "grd": GONS, "deg": DEGREES, "mil": MILS}
_OFFSETS = {"Tv": (1, 0), "Th": (-1, 0), "Tr": (0, -1), "Tl": (0, 1)}
"""Along the sight and to its right, from the prism to the point. Tr puts the prism right of it."""
_STATIONING = re.compile(r"\b(KN|UN|FREE)\w*\.? *STAT")
_NEW_LINE = re.compile(r"Start-Line|Zugbeginn|\sa?([BF]{2}|[BF]{4}|[RV]{2}|[RV]{4})\s")
_OFFSET = Message("{file}: the book's offsets were applied to the sights at lines {lines}.")

_Offset = tuple[float, float]


def read_m5(draft: Draft, lines: list[str]) -> Part:
    book = Book(draft)
    station, level = _TotalStation(book), _Level(book)
    for line, text in book.records(lines, cut_shows=True):
        if text.strip() != "END":
            record = _Record(book, line, text)
            if record.kind == "TO" and _NEW_LINE.search(record.text):
                book.level.new_line()
            elif record.kind.startswith("KD") and not record.has("Hz"):
                level.read(record)
            else:
                station.read(record)
    station.end_stationing()
    return book.finish("Trimble M5")


class _Record:
    def __init__(self, book: Book, line: int, text: str) -> None:
        cells = text.split("|")
        if len(cells) < 7:
            raise book.draft.cut_short(line)
        self.book, self.line = book, line
        self.kind, self.text = cells[2][:3].strip(), cells[2][4:]
        found = (_VALUE.fullmatch(cell) for cell in cells[3:6] if cell.strip())
        self.values: dict[str, list[str]] = {}
        for match in found:
            if match:
                self.values[_GERMAN.get(match[1], match[1])] = (match[2] or "").split()
            else:
                book.skip(self.kind)

    def has(self, *keys: str) -> bool:
        return any(key in self.values for key in keys)

    def length(self, *keys: str) -> float:
        value, unit = self._value(keys, ("m", "ft"))
        return value * self.book.units.foot() if unit == "ft" else value

    def angle(self, key: str) -> float:
        value, unit = self._value((key,), ("gon", "dms", *_ANGLES))
        if unit == "dms":
            return self.book.units.unpacked(self.line, value)
        return value * _ANGLES.get(unit, nan)

    def _value(self, keys: tuple[str, ...], units: tuple[str, ...]) -> tuple[float, str]:
        words = next((self.values[key] for key in keys if key in self.values), None)
        if not words:
            return nan, ""
        if len(words) != 2 or words[1].lower() not in units:
            problem = Message("The unit of {value} is not known.", value=quoted(" ".join(words)))
            raise self.book.draft.error(self.line, problem)
        return self.book.draft.number(self.line, words[0]), words[1].lower()


class _Level:
    def __init__(self, book: Book) -> None:
        self.book, self.last_fore = book, ""

    def read(self, record: _Record) -> None:
        level, line, text = self.book.level, record.line, record.text
        point = text[:8].strip() if text[8:9] == " " else "".join(text.split()[:1])
        if "#####" in text:
            level.superseded(line, point.partition("#")[0])
            return
        height = record.length("Z")
        reading = record.length("Rb", "Rf", "Rz", "R")
        staff = Staff(line, point, reading, record.length("HD", "E"))
        if isnan(reading):
            if list(record.values) == ["Z"]:
                if point != self.last_fore:
                    level.new_line()
                level.height(line, point, height)
        elif record.has("Rz"):
            level.intermediate(staff, height)
        elif record.has("Rf"):
            level.read(staff, back=False)
            self.last_fore = point
            if not isnan(height):
                level.height(line, point, height)
        else:
            if record.has("R"):  # The backsight of intermediate sights outside a line.
                level.new_line()
            level.read(staff, back=True)


class _TotalStation:
    """While it is being stationed, the instrument writes its backsights before its station."""

    def __init__(self, book: Book) -> None:
        self.book = book
        self.stationing = self.stationed = False
        self.backsights: list[tuple[int, str, float, float, dict[str, Any], _Offset]] = []
        self.orientation, self.offset, self.x_is_north = nan, (0.0, 0.0), True

    def read(self, record: _Record) -> None:
        book, line = self.book, record.line
        name, code = record.text[-12:].strip(), record.text[:-12].strip()
        if not name:
            name, code = "".join(code.split()[:1]), ""
        if _STATIONING.search(record.text) and record.kind == "TI":
            self.end_stationing()
            self.stationing, self.stationed, self.orientation = True, False, nan
        if self.stationed and (record.has("Hz") or record.text.strip() == "START"):
            self.end_stationing()
        if record.has("05"):
            self.x_is_north = record.values["05"] == ["1"]
        if record.has("ih"):
            book.hi = record.length("ih")
        if record.has("th"):
            book.ht = record.length("th")
        if record.has("Om"):
            self.orientation = record.angle("Om")
            if not self.stationing:
                book.orient(line)
        for key in record.values.keys() & _OFFSETS:
            along, across = (sign * record.length(key) for sign in _OFFSETS[key])
            self.offset = (self.offset[0] + along, self.offset[1] + across)
        if record.has("Hz", "SD", "V1"):
            self.sight(record, name)
        elif record.has("Y", "N", "n") and record.kind != "TI":
            self.coordinates(record, name, code)
        elif record.kind not in ("TI", "TO") and not record.has(*_OFFSETS, "Om", "ih", "th"):
            book.skip(" ".join([record.kind, *record.values]))

    def coordinates(self, record: _Record, name: str, code: str) -> None:
        book, line = self.book, record.line
        place = Place(*(record.length(*keys) for keys in ("YEe", "XNn", "Z")))
        if record.has("Y") and not self.x_is_north:
            book.skip("Y X")
            place = Place()
        if code == "S" and (self.stationing or book.last_target != name):
            book.occupy(line, name, place)
            self.stationed = self.stationing
        elif self.stationing:
            book.point(line, name, place)
        else:
            book.locate(line, name, place)

    def sight(self, record: _Record, name: str) -> None:
        book, line = self.book, record.line
        for key in record.values.keys() & {"V2", "V3", "V4"}:
            book.draft.require_setting(line, "V", key, ("V1",))
        circle, zenith, slope = record.angle("Hz"), record.angle("V1"), record.length("SD")
        level = record.length("HD", "E")
        if record.has("h"):
            book.skip("h")
        offset, self.offset = self.offset, (0.0, 0.0)
        readings = {"zenith": zenith, "slope": slope, "level": level}
        if self.stationing:
            self.backsights.append((line, name, circle, book.ht, readings, offset))
        else:
            self.add(line, name, circle, readings, offset)

    def add(
        self, line: int, name: str, circle: float, readings: dict[str, Any], offset: _Offset
    ) -> None:
        self.book.sight(line, name, circle, **readings)
        if any(offset):
            self.book.offset(line, *offset, 0.0, _OFFSET)

    def end_stationing(self) -> None:
        """The backsights are on the raw circle, and later readings include the orientation."""
        book, ht = self.book, self.book.ht
        if self.backsights and not self.stationed:
            book.occupy(self.backsights[0][0], "")
        shift = 0.0 if isnan(self.orientation) else self.orientation
        for line, name, circle, book.ht, readings, offset in self.backsights:
            readings["heights_hold"] = readings["slope"] > 0
            self.add(line, name, (circle + shift) % 400, readings, offset)
        if self.backsights and isnan(self.orientation):
            book.orient(self.backsights[-1][0])
        book.ht, self.backsights = ht, []
        self.stationing = self.stationed = False
