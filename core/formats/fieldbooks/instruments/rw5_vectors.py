"""The RTK vectors of a Carlson RW5 file. All is in metres but the rod height."""

from __future__ import annotations

from collections.abc import Mapping
from math import isnan, nan
from typing import NamedTuple

import numpy as np

from ....messages import Caution, Message
from ..book import Book
from ..units import DEGREES
from ..vectors import SAME_POSITION, UNKNOWN, Position, geocentric

KINDS = ("BP", "GPS", "G1", "G2", "G3", "G4")

_MOVED = Caution(
    "{file}: a base has the name of an earlier one but another position, and was given an id of "
    "its own: lines {lines}. If it is the same mark, rename it (STATION_NAMES)."
)
_NO_HEIGHT = Caution(
    "{file}: the height of these vectors' ends above the marks is not known, so they have "
    "use = 0: lines {lines}."
)


class _Record(NamedTuple):
    line: int
    fields: dict[str, str]


class Vectors:
    """G1 has the vector, G2 and G3 its covariance, and G4 the points of the antennas it joins."""

    def __init__(self, book: Book) -> None:
        self.book = book
        self.bases: dict[str, _Record] = {}
        self.base_names: dict[int, str] = {}
        self.last_base: _Record | None = None
        self.rover = _Record(0, {})
        self.vector: _Record | None = None
        self.unused: dict[int, str] = {}
        """The kinds of the positions that no vector has needed, by their lines."""
        self.unrated = False
        """Whether the last record was a vector, whose status may follow in a comment."""

    def read(self, line: int, kind: str, fields: Mapping[str, str]) -> None:
        record = _Record(line, dict(fields))
        if kind in ("G2", "G3", "G4"):
            if self.vector:
                self.vector.fields.update(fields)
            else:
                self.book.skip(kind)
            return
        self.end()
        self.unrated = kind == "G1"
        if kind != "G1":
            self.unused[line] = kind
        if kind == "BP":
            self.last_base = self.bases[fields.get("PN", "")] = record
        elif kind == "GPS":
            self.rover = record
        else:
            self.vector = record

    def rate(self, status: str) -> None:
        self.end()
        if self.unrated and not status.upper().startswith("FIX"):
            self.book.vectors.set_aside()
        self.unrated = False

    def finish(self) -> None:
        self.end()
        for kind in self.unused.values():
            self.book.skip(kind)

    def end(self) -> None:
        if self.vector is None:
            return
        book, vector, self.vector = self.book, self.vector, None
        base = self.bases.get(vector.fields.get("BP", ""), self.last_base)
        if base is None:
            raise book.draft.error(vector.line, Message("The vector has no base record (BP)."))
        start, name = self.base_name(base), vector.fields.get("PN", "")
        result: Position = UNKNOWN
        self.unused.pop(base.line, None)
        if self.rover.fields.get("PN") == name:
            self.unused.pop(self.rover.line, None)
            result = self.mark(self.rover, book.ht)
            book.vectors.locate(self.rover.line, name, result)
        heights = self.base_height(base, vector.fields.get("BV", base.fields.get("AT"))), book.ht
        book.vectors.add(
            vector.line,
            start,
            name,
            self.numbers(vector, "DX DY DZ"),
            np.nan_to_num(heights).tolist(),
            self.numbers(vector, "VX XY XZ VY YZ VZ"),
            result=result,
        )
        # The rod height is to the phase centre, and no record says how far below it ARP lies.
        if isnan(sum(heights)) or vector.fields.get("RV") == "ARP":
            book.vectors.set_aside(_NO_HEIGHT)

    def base_name(self, base: _Record) -> str:
        """A network's virtual bases often all have one name."""
        if base.line not in self.base_names:
            name, known = base.fields.get("PN", ""), self.book.vectors.positions
            mark = self.mark(base, self.base_height(base, base.fields.get("AT")))
            earlier = known[name][1] if name in self.base_names.values() and name in known else mark
            if np.linalg.norm(geocentric(mark) - geocentric(earlier)) > SAME_POSITION:
                name = self.book.remarks.own_name(name, base.line)
                self.book.remarks.add(_MOVED, base.line, name)
            self.book.vectors.locate(base.line, name, mark)
            self.base_names[base.line] = name
        return self.base_names[base.line]

    def base_height(self, base: _Record, point: str | None) -> float:
        """Of the antenna's reference point (ARP), or else of its phase centre."""
        ground, phase = self.numbers(base, "AG PA")
        return ground if point == "ARP" else ground + phase

    def mark(self, record: _Record, antenna: float) -> Position:
        *packed, height = self.numbers(record, "LN LA EL")
        unpacked = self.book.units.unpacked
        angles = (nan if isnan(one) else unpacked(record.line, one) / DEGREES for one in packed)
        return [*angles, height - (0.0 if isnan(antenna) else antenna)]

    def numbers(self, record: _Record, keys: str) -> list[float]:
        number = self.book.units.number
        return [number(record.line, record.fields.get(key, "")) for key in keys.split()]
