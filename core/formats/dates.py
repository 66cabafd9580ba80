"""The dates of measurements. One that makes no sense is left empty, and does not stop an import."""

from __future__ import annotations

import re
from datetime import date, timedelta

_YEAR_FIRST = re.compile(r"\s*(\d{4})\D(\d\d?)\D(\d\d?)(?!\d)", re.ASCII)
_DAY_FIRST = re.compile(r"\s*(\d\d?)\D(\d\d?)\D(\d{4})(?!\d)", re.ASCII)


def iso_date(year: int | str, month: int | str, day: int | str, later: int = 0) -> str | None:
    """`later` is a number of days to add."""
    try:
        return (date(int(year), int(month), int(day)) + timedelta(later)).isoformat()
    except (ValueError, OverflowError):
        return None


def year_first(text: str) -> str | None:
    found = _YEAR_FIRST.match(text)
    return iso_date(found[1], found[2], found[3]) if found else None


def day_first(text: str) -> str | None:
    found = _DAY_FIRST.match(text)
    return iso_date(found[3], found[2], found[1]) if found else None
