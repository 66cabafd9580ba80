"""The dates of measurements. One that makes no sense is left empty, and does not stop an import."""

from __future__ import annotations

import re
from collections.abc import Collection
from datetime import date, timedelta

from ..tables.spelling.text import fold

FIRST_YEAR = 1980
"""Of the hundred that two digits can mean."""

_YEAR_FIRST = re.compile(r"\s*(\d{4})\D(\d\d?)\D(\d\d?)(?!\d)", re.ASCII)
_YEAR_LAST = re.compile(r"\s*(\d\d?)\D(\d\d?)\D(\d{4}|\d\d)(?!\d)", re.ASCII)
_NAMED_MONTH = re.compile(r"\b([0-9]{1,2})-([^\W\d]{3})-([0-9]{4}|[0-9]{2})\b")
_MONTHS = {
    name: number
    for language in (
        "jan feb mar apr may jun jul aug sep oct nov dec",
        "oca sub mar nis may haz tem agu eyl eki kas ara",
        "jan feb mrz apr mai jun jul aug sep okt nov dez",
    )
    for number, name in enumerate(language.split(), 1)
}


def iso_date(year: int | str, month: int | str, day: int | str, later: int = 0) -> str | None:
    """`later` is a number of days to add."""
    try:
        full = int(year) if int(year) > 99 else FIRST_YEAR + (int(year) - FIRST_YEAR) % 100
        return (date(full, int(month), int(day)) + timedelta(later)).isoformat()
    except (ValueError, OverflowError):
        return None


def year_first(text: str) -> str | None:
    found = _YEAR_FIRST.match(text)
    return iso_date(found[1], found[2], found[3]) if found else None


def day_first(text: str) -> str | None:
    found = _YEAR_LAST.match(text)
    return iso_date(found[3], found[2], found[1]) if found else None


def month_first(text: str) -> str | None:
    found = _YEAR_LAST.match(text)
    return iso_date(found[3], found[1], found[2]) if found else None


def named_month(text: str) -> str | None:
    """From a date such as 25-Sep-10, anywhere in the text."""
    found = _NAMED_MONTH.search(text)
    return iso_date(found[3], _MONTHS.get(fold(found[2]), 0), found[1]) if found else None


def dates_of_file(texts: Collection[str], month_leads: bool) -> dict[str, str | None]:
    """Day and month have the format's order, unless only the other suits all the file's dates."""
    usual, other = (month_first, day_first) if month_leads else (day_first, month_first)
    readable = [text for text in texts if usual(text) or other(text)]
    read = other if all(map(other, readable)) and not all(map(usual, readable)) else usual
    return {text: year_first(text) or named_month(text) or read(text) for text in texts}
