"""Numbers and sexagesimal angles as people write them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from ...arrays import Floats
from .text import cell_text

LARGEST = 1e15
"""No survey holds more, and squares of anything less stay finite."""
LONGEST_NUMBER = 80
EMPTY_MARKS = frozenset({"", "-", "--", "null", "none", "n/a", "na", "#n/a", "yok"})

_SIGNS = str.maketrans(dict.fromkeys("−–—‐‑﹣－", "-") | dict.fromkeys("\u202f\u2009", " "))
_EXPONENT = r"(?:[eEdD][+-]?\d+)?"
_WRITTEN_WITH = {
    mark: re.compile(
        rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}(?:[{group} '’]\d{{3}})+)(?:[{mark}]\d*)?|[{mark}]\d+)"
        + _EXPONENT,
        re.ASCII,
    )
    for mark, group in ((".", ","), (",", "."))
}
_TO_PYTHON = {
    ".": str.maketrans("dD", "ee", ", '’"),
    ",": str.maketrans("dD,", "ee.", ". '’"),
}
_SEXAGESIMAL = re.compile(
    r"([NSEWKGDB]?) ?([+-]?) ?(\d{1,3}) ?[°º˚d:\- ] ?(\d{1,2}(?:\.\d+)?)"
    r"(?: ?['′’m:\- ] ?(\d{1,2}(?:\.\d*)?) ?(?:[\"″”s]|''|’’|′′)?| ?['′’m])? ?([NSEWKGDB]?)",
    re.ASCII,
)
_DEGREES = re.compile(r"([NSEWKGDB]?) ?([+-]?)(\d{1,3}(?:\.\d*)?) ?[°º˚]? ?([NSEWKGDB]?)", re.ASCII)


def number_text(cell: Any) -> str:
    """The cell with plain signs and spaces; empty text if it stands for no value."""
    text = cell_text(cell)
    text = text if text.isascii() else text.translate(_SIGNS)
    return "" if text.lower() in EMPTY_MARKS else text


def parse_number(text: str, mark: str) -> float | None:
    """The value of `number_text` with this decimal mark, or None if it is no such number."""
    if len(text) > LONGEST_NUMBER or not _WRITTEN_WITH[mark].fullmatch(text):
        return None
    value = float(text.translate(_TO_PYTHON[mark]))
    return value if abs(value) < LARGEST else None


def is_number(text: str) -> bool:
    text = number_text(text)
    return parse_number(text, ".") is not None or parse_number(text, ",") is not None


def evident_marks(cells: Iterable[Any]) -> set[str]:
    """The decimal marks that some cell proves: `1,5` proves the comma, `1,500` nothing."""
    marks = set()
    for cell in cells:
        if isinstance(cell, str) and ("," in cell or "." in cell):
            text = number_text(cell)
            fitting = [mark for mark in ".," if parse_number(text, mark) is not None]
            if len(fitting) == 1:
                marks.add(fitting[0])
    return marks


def plain_numbers(cells: Sequence[Any], mark: str) -> Floats | None:
    """The quick way, for a column of plain numbers and empty cells. None for any other column."""
    try:
        written = "\n".join(cells)
    except TypeError:
        if not set(map(type, cells)) <= {float, int, type(None)}:
            return None
        empty = list(cells).count(None)
        values = np.array(cells, dtype=float)
    else:
        joined = written.replace("−", "-")
        if "_" in joined or not joined.isascii() or (mark == "," and "." in joined):
            return None
        joined = joined.replace(",", ".") if mark == "," else joined
        texts = list(cells) if joined == written else joined.split("\n")
        empty = texts.count("")
        try:
            filled = [text or "nan" for text in texts] if empty else texts
            values = np.fromiter(map(float, filled), float, len(texts))
        except ValueError:
            return None
    sound = np.count_nonzero(np.abs(values) < LARGEST)
    return values if len(values) == len(cells) == sound + empty else None


def parse_sexagesimal(text: str, hemispheres: str = "") -> float | None:
    """Degrees from `39°55'12.3"N`, `39-55-12.3`, `39 55 12,3` or `39.92 N`; else None.

    `hemispheres` holds the letters allowed, positive and negative by turns, as in `NSKG`.
    """
    text = " ".join(text[:LONGEST_NUMBER].replace(",", ".").split())
    if match := _SEXAGESIMAL.fullmatch(text):
        before, sign, degrees, minutes, seconds, after = match.groups()
        if float(minutes) >= 60 or (seconds and (float(seconds) > 60 or "." in minutes)):
            return None
        value = int(degrees) + float(minutes) / 60 + float(seconds or 0) / 3600
    elif match := _DEGREES.fullmatch(text):
        before, sign, degrees, after = match.groups()
        value = float(degrees)
    else:
        return None
    letter = before + after
    if letter and (sign or len(letter) > 1 or letter not in hemispheres):
        return None
    negative = sign == "-" or (letter and hemispheres.index(letter) % 2)
    return -value if negative else value


def unpack_sexagesimal(packed: float) -> float | None:
    """Degrees from a calculator's `DDD.MMSSsss`; None if minutes or seconds reach 60."""
    degrees, digits = f"{abs(packed):.11f}".split(".")
    minutes, seconds = int(digits[:2]), int(digits[2:]) / 1e7
    if minutes >= 60 or seconds >= 60:
        return None
    return math.copysign(int(degrees) + minutes / 60 + seconds / 3600, packed)
