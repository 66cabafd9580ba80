"""Topcon GTS-7, which South and others write too: a keyword, then values with commas."""

from __future__ import annotations

import re
from math import nan

from ....messages import Caution, Message
from ...draft import Draft, Part
from ..book import Book
from ..options import BookAxes
from ..units import GONS, PACKED

SIGNATURE = re.compile(r"^(UNITS[ \t]+[MF] *, *[A-Z]\b|STN[ \t]+[^,\n]+, *-?[0-9]*\.[0-9])", re.M)
_AXES = {"XYZ": BookAxes.UNSTATED, "NEZ": BookAxes.NORTH_FIRST, "ENZ": BookAxes.EAST_FIRST}
_READINGS = {"HV": ("zenith",), "SD": ("zenith", "slope"), "HD": ("level", "rise")}
_NO_READINGS = ("JOB", "INST", "NAME", "TEMP", "SCALE", "ATMOS", "NOTE", "ATTRIB")
_OFFSET = Caution(
    "{file}: the book's offsets were applied, as positive away from the station, to the right and "
    "upwards, to the sights at lines {lines}. Check one of them on the map."
)
_DATE = Message(
    "{file}: these dates were read as day, month and year, unless only another order fits: lines "
    "{lines}."
)


def read_gts7(draft: Draft, lines: list[str]) -> Part:
    book = Book(draft)
    units = book.units
    owner, name, unmeasured = "", "", False
    """The last record that named a point: coordinates and readings belong to it."""
    for index, (line, text) in enumerate(book.records(lines)):
        key, *rest = text.split(maxsplit=1)
        given = [value.strip() for value in "".join(rest).split(",")]
        values = [*given, "", "", ""]
        if key in ("STN", "BKB", "BS", "FS", "SS"):
            if unmeasured:
                book.skip(owner)
            owner, name, unmeasured = key, values[0], key not in ("STN", "BKB")
        if key == "UNITS":
            draft.require_setting(line, key, values[0], ("M", "F"))
            draft.require_setting(line, key, values[1], ("G", "D"))
            units.metres = 1.0 if values[0].upper() == "M" else units.foot()
            units.angles = GONS if values[1].upper() == "G" else PACKED
        elif key == "STN":
            book.occupy(line, name)
            book.hi = units.length(line, values[1])
        elif key == "BKB":
            book.orient(line, name, units.angle(line, values[2]), units.angle(line, values[1]))
        elif key in ("BS", "FS", "SS"):
            book.ht = units.length(line, values[1]) if values[1] else book.ht
        elif key in _READINGS:
            if len(given) <= len(_READINGS[key]):
                raise draft.cut_short(line)
            readings = {
                field: (units.angle if field == "zenith" else units.length)(line, value)
                for field, value in zip(_READINGS[key], given[1:])
            }
            target = "" if owner == "STN" else name
            book.sight(line, target, units.angle(line, given[0]) if given[0] else nan, **readings)
            unmeasured = False
        elif key == "OFFSET":
            along, right, up = (units.length(line, value or "0") for value in values[:3])
            if along or right or up:
                book.offset(line, along, right, up, _OFFSET)
        elif key == "DATE":
            book.stamps.add(line, values[0])
            book.remarks.add(_DATE, line, values[0])
        elif key in _AXES:
            place = book.place(line, given, _AXES[key])
            if owner == "STN":
                book.occupy(line, name, place)
            else:
                book.locate(line, name, place)
            unmeasured = False
        elif index and key not in _NO_READINGS:  # The first line may be any text.
            book.skip(key)
    if unmeasured:
        book.skip(owner)
    return book.finish("Topcon GTS-7")
