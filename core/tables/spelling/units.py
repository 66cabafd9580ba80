"""The units that a header can state, as in `sx (mm)`, `sigma [cc/mm]` or `length_km`."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

from .text import fold

GON = math.pi / 200
DEGREE = math.pi / 180
ARC_SECOND = DEGREE / 3600
FOOT = 0.3048
US_FOOT = 1200 / 3937


@dataclass(frozen=True)
class Unit:
    quantity: str
    """`length`, `area` or `angle`."""
    factor: float
    """To metres, square metres or radians."""
    sexagesimal: bool = False


_LENGTHS = {
    "m metre metres meter meters mt": 1.0,
    "dm": 0.1,
    "cm santimetre centimetre centimetres centimeter centimeters": 0.01,
    "mm milimetre millimetre millimetres millimeter millimeters": 0.001,
    "km kilometre kilometres kilometer kilometers": 1000.0,
    "ft feet foot ift": FOOT,
    "usft ftus sft": US_FOOT,
}
_ANGLES = {
    "g gon gons grad grads gr": GON,
    "c cgon": GON / 100,
    "mgon mgrad": GON / 1000,
    "cc": GON / 10_000,
    "deg degree degrees derece dd": DEGREE,
    "arcmin": DEGREE / 60,
    "sec arcsec second seconds saniye sn": ARC_SECOND,
    "rad radian radians radyan": 1.0,
    "mrad": 0.001,
}
UNITS = {
    word + suffix: Unit(quantity, factor**power)
    for table, quantity, suffix, power in (
        (_LENGTHS, "length", "", 1),
        (_LENGTHS, "area", "2", 2),
        (_ANGLES, "angle", "", 1),
    )
    for words, factor in table.items()
    for word in words.split()
}
UNITS["dms"] = UNITS["dds"] = Unit("angle", DEGREE, sexagesimal=True)
_SYMBOLS = {
    "°": " deg ",
    "º": " deg ",
    "''": " sec ",
    '"': " sec ",
    "″": " sec ",
    "²": "2",
    "^": "",
}
_A_YEAR = re.compile(r"(?<=m)(\s*/\s*|[\s_]+(per[\s_])?)(yr|year|y|a|y[ıiİ]l)$", re.IGNORECASE)


def without_year(text: str) -> str:
    """A velocity is read as the length that is covered in a year: `mm/yr` is `mm`."""
    return _A_YEAR.sub("", text)


def parse_units(text: str) -> tuple[Unit, ...] | None:
    """One unit, or one for each quantity (`cc/mm`). None if the text is anything else."""
    text = without_year(text.strip())
    for symbol, word in _SYMBOLS.items():
        text = text.replace(symbol, word)
    words = [word for word in re.split(r"[\s/,;_]+", text) if word not in ("", "or", "veya")]
    units = [UNITS.get(fold(word)) for word in words]
    known = tuple(unit for unit in units if unit)
    if not known or len({unit.quantity for unit in known}) < len(units):
        return None
    return known
