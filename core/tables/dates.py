"""The field `date` of a table of measurements, as decimal years."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from datetime import date, timedelta
from typing import Any

import numpy as np

from ..arrays import Floats
from ..messages import Caution, Message
from ..records.table import Table
from .cells import Columns
from .fields import Fields
from .lines import line_columns
from .spelling.numbers import number_text
from .spelling.text import fold, quoted

EARLIEST, LATEST = 1900, 2100
SPREADSHEET_ZERO = date(1899, 12, 30)

_MONTHS = {
    word: number
    for words in (
        "jan feb mar apr may jun jul aug sep oct nov dec",
        "oca sub mar nis may haz tem agu eyl eki kas ara",
    )
    for number, word in enumerate(words.split(), 1)
}
_TIME = r"(?:[T ,]+\d\d?[:.]\d\d.*)?"
_DECIMAL = re.compile(r"\d{4}([.,]\d+)?", re.ASCII)
_SERIAL = re.compile(r"#DATE (\d{5})(\.\d*)?", re.ASCII)
_YEAR_FIRST = re.compile(r"(\d{4})(?:[-./](\d\d?)[-./](\d\d?)|(\d\d)(\d\d))" + _TIME, re.ASCII)
_YEAR_LAST = re.compile(r"(\d\d?)([-./])(\d\d?)\2(\d{4})" + _TIME, re.ASCII)
_DAY_AND_NAME = re.compile(r"(?P<day>\d\d?)[-. ]+(?P<name>[^\W\d]+)[-., ]+(?P<year>\d{4})" + _TIME)
_NAME_AND_DAY = re.compile(r"(?P<name>[^\W\d]+)[. ]+(?P<day>\d\d?)[, ]+(?P<year>\d{4})" + _TIME)


def decimal_year(day: date) -> float:
    """At noon of that day."""
    start = date(day.year, 1, 1)
    return day.year + ((day - start).days + 0.5) / (date(day.year + 1, 1, 1) - start).days


def without_serial(cell: Any) -> Any:
    """A workbook's date as ISO 8601 text, and any other cell as it is."""
    found = _SERIAL.fullmatch(cell) if isinstance(cell, str) else None
    return (SPREADSHEET_ZERO + timedelta(int(found[1]))).isoformat() if found else cell


def read_dates(
    table: Table,
    fields: Fields | None = None,
    row_numbers: Sequence[int] | None = None,
    notes: list[Message] | None = None,
) -> Floats:
    """One for each row, or for each of a record's `row_numbers`. NaN where the cell is empty."""
    years = _years(line_columns(table, fields), "date", [] if notes is None else notes)
    if row_numbers is None:
        return years
    place = {number: index for index, number in enumerate(table.row_numbers)}
    return years[[place[number] for number in row_numbers]]


def read_point_epochs(table: Table, fields: Fields | None = None) -> Floats:
    """The field `ref_epoch`: when each point was where its coordinates say."""
    return _years(Columns(table, fields), "ref_epoch", [])


def _years(columns: Columns, name: str, notes: list[Message]) -> Floats:
    texts = [without_serial(number_text(text)) for text in columns.texts(name)]
    month_first = _month_is_first(columns, texts, notes)
    known = {text: _year(text, month_first) for text in set(texts)}
    years = np.array([known[text] for text in texts])
    columns.refuse(
        np.array([bool(text) for text in texts]) & ~((years >= EARLIEST) & (years <= LATEST)),
        name,
        Message("This is no date. Write it as 2024-06-30 or 30.06.2024, or as the year 2024.5."),
    )
    return years


def _month_is_first(columns: Columns, texts: list[str], notes: list[Message]) -> bool:
    """Of dates such as 03/04/2024. With points between the numbers, the day always comes first."""
    found = map(_YEAR_LAST.fullmatch, dict.fromkeys(texts))
    pairs = {one[0]: (int(one[1]), int(one[3])) for one in found if one and one[2] != "."}
    if any(first > 12 for first, _ in pairs.values()):
        return False
    if any(second > 12 for _, second in pairs.values()):
        return True
    if unclear := [text for text, (first, second) in pairs.items() if first != second]:
        notes.append(
            Caution(
                "{table}: dates such as {value} were read with the day first. If the month comes "
                "first, write them as 2024-06-30.",
                table=columns.table.name,
                value=quoted(unclear[0]),
            )
        )
    return False


def _year(text: str, month_first: bool) -> float:
    """NaN for what is no date."""
    if _DECIMAL.fullmatch(text):
        return float(text.replace(",", "."))
    if found := _YEAR_FIRST.fullmatch(text):
        year, month, day = (int(part) for part in found.groups() if part)
    elif found := _YEAR_LAST.fullmatch(text):
        year, month, day = int(found[4]), int(found[3]), int(found[1])
        if month_first and found[2] != ".":
            month, day = day, month
    elif found := _DAY_AND_NAME.fullmatch(text) or _NAME_AND_DAY.fullmatch(text):
        year, day = int(found["year"]), int(found["day"])
        month = _MONTHS.get(fold(found["name"])[:3], 0)
    else:
        return math.nan
    try:
        return decimal_year(date(year, month, day))
    except ValueError:
        return math.nan
