"""Carlson RW5, and the TDS raw data that it extends: fields that begin with their keys."""

from __future__ import annotations

import re
from math import isnan, nan

from ....messages import Message
from ....tables.spelling.text import quoted
from ....tables.spelling.units import US_FOOT
from ...draft import Draft, Part
from ..book import Book
from ..options import BookAxes
from ..setups import Place
from ..units import GONS, PACKED
from . import rw5_vectors

SIGNATURE = re.compile(r"^(--)?(JB,NM|MO,AD[01],|OC,OP)", re.MULTILINE)
_METRES = {"1": 1.0, "0": None, "2": US_FOOT}
_FACES = {"SS": 0, "TR": 0, "RB": 0, "RF": 0, "BD": 1, "FD": 1, "BR": 2, "FR": 2}
_FROM_BACKSIGHT = {"AL": (0, -1), "DR": (200, 1), "DL": (200, -1)}
_QUADRANTS = {"NE": (0, 1), "SE": (200, -1), "SW": (200, 1), "NW": (400, -1)}
_MEASURED = re.compile(r"--Measured: .*, HD([0-9]+\.[0-9]+),")
_STATUS = re.compile(r"STATUS: *(\w+)")
_COMMENTED = Message("{file}: the units are those of the comment at line {lines}.")


def read_rw5(draft: Draft, lines: list[str]) -> Part:
    book = Book(draft)
    book.stamps.month_leads = True
    reader = _Reader(book)
    has_mode = any(line.startswith("MO,") for line in lines)
    for line, text in book.records(lines):
        text = text.strip()
        if text.startswith("--MO,") and not has_mode:
            book.remarks.add(_COMMENTED, line)
            reader.read(line, text[2:])
        elif text.startswith(("--GS,", "--JB,")):
            reader.read(line, text[2:])
        elif not text.startswith("--"):
            reader.read(line, text)
        else:
            reader.comment(line, text)
    reader.vectors.finish()
    return book.finish("Carlson RW5")


class _Reader:
    def __init__(self, book: Book) -> None:
        self.book, self.line = book, 0
        self.fields: dict[str, str] = {}
        self.back_circle, self.back_azimuth, self.azimuth_zero = 0.0, nan, 0.0
        self.vectors = rw5_vectors.Vectors(book)
        self.unstamped = 0
        """The line of the set-up's first record since the last time stamp."""

    def comment(self, line: int, text: str) -> None:
        book = self.book
        if text.startswith("--DT"):  # It follows the sight that it dates.
            book.stamps.add(self.unstamped or line, text[4:])
            self.unstamped = 0
        elif text.startswith("--G1,"):
            book.skip("--G1")
        elif status := _STATUS.search(text):
            self.vectors.rate(status[1])
        elif (match := _MEASURED.match(text)) and {"SD", "ZE"} <= self.fields.keys():
            book.amend(level=book.units.length(line, match[1]))

    def read(self, line: int, text: str) -> None:
        kind, *cells = (cell.strip() for cell in text.partition(",--")[0].split(","))
        self.line, self.fields = line, {cell[:2].strip(): cell[2:].strip() for cell in cells}
        book, fields = self.book, self.fields
        if kind in rw5_vectors.KINDS:
            self.vectors.read(line, kind, fields)
            return
        self.vectors.end()
        if "HI" in fields:
            book.hi = self.length("HI")
        if "HR" in fields:
            book.ht = self.length("HR")
        if kind == "MO":
            self.mode()
        elif kind in ("SP", "GS", "AP"):
            book.point(line, fields.get("PN", ""), self.place())
        elif kind == "OC":
            self.unstamped = line
            book.occupy(line, fields.get("OP", ""), self.place())
            self.back_circle, self.back_azimuth = 0.0, nan
        elif kind == "BK":
            self.unstamped = line
            self.backsight()
        elif kind in _FACES:
            self.sight(kind)
            self.unstamped = self.unstamped or line
        elif kind == "JB":
            book.stamps.add(line, fields.get("DT", ""), of_job="DT" in fields)
        elif kind == "G0":
            book.stamps.add(line, "".join(cells[:1])[:10])
        elif kind != "LS":
            book.skip(kind)

    def mode(self) -> None:
        draft, units, fields = self.book.draft, self.book.units, self.fields
        draft.require_setting(self.line, "UN", fields.get("UN", ""), tuple(_METRES))
        draft.require_setting(self.line, "AU", fields.get("AU", "0"), ("0", "1"))
        units.metres = _METRES[fields["UN"]] or units.foot()
        units.angles = GONS if fields.get("AU") == "1" else PACKED
        self.azimuth_zero = 200.0 if fields.get("AD") == "1" else 0.0
        if abs(units.number(self.line, fields.get("EO", ""))) > 0:
            self.book.skip("MO EO")

    def backsight(self) -> None:
        book, target = self.book, self.fields.get("BP", "")
        self.stand_on()
        self.back_circle = self.angle("BC") if self.fields.get("BC") else 0.0
        self.back_azimuth = self.angle("BS") + self.azimuth_zero
        # Point 0 stands for a backsight that is given by its azimuth alone.
        book.orient(self.line, "" if target == "0" else target, self.back_circle, self.back_azimuth)
        if isnan(self.back_azimuth):
            self.back_azimuth = book.place_of(book.station).azimuth_to(book.place_of(target))

    def sight(self, kind: str) -> None:
        book, fields = self.book, self.fields
        if not fields.keys() & {"AR", "AZ", "BR", *_FROM_BACKSIGHT}:
            raise book.draft.cut_short(self.line)
        self.stand_on()
        circle, azimuth = self.angle("AR"), self.azimuth()
        for key, (start, sign) in _FROM_BACKSIGHT.items():
            if key in fields:
                circle = (self.back_circle + start + sign * self.angle(key)) % 400
        if not isnan(azimuth):  # It is the circle's reading, oriented on the backsight.
            circle = (azimuth - self.back_azimuth + self.back_circle) % 400
        is_azimuth = isnan(circle) and not isnan(azimuth)
        book.sight(
            self.line,
            fields.get("FP", fields.get("BP", "")),
            azimuth % 400 if is_azimuth else circle,
            zenith=(100 - self.angle("VA")) % 400 if "VA" in fields else self.angle("ZE"),
            slope=self.length("SD"),
            level=self.length("HD"),
            rise=self.length("CE"),
            face=_FACES[kind],
            is_azimuth=is_azimuth,
        )

    def azimuth(self) -> float:
        if "BR" not in self.fields:
            return self.angle("AZ") + self.azimuth_zero
        text = self.fields["BR"]
        if text[:1] + text[-1:] not in _QUADRANTS:
            problem = Message("{value} is not a bearing such as N45.3000E.", value=quoted(text))
            raise self.book.draft.error(self.line, problem)
        start, sign = _QUADRANTS[text[0] + text[-1]]
        return start + sign * self.book.units.angle(self.line, text[1:-1])

    def stand_on(self) -> None:
        station = self.fields.get("OP")
        if station and station != self.book.station:
            self.book.occupy(self.line, station)
            self.back_circle, self.back_azimuth = 0.0, nan

    def place(self) -> Place:
        texts = [self.fields.get(key, "") for key in ("N", "E", "EL")]
        return self.book.place(self.line, texts, BookAxes.NORTH_FIRST)

    def length(self, key: str) -> float:
        return self.book.units.length(self.line, self.fields[key]) if key in self.fields else nan

    def angle(self, key: str) -> float:
        return self.book.units.angle(self.line, self.fields[key]) if key in self.fields else nan
