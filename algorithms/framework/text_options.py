"""How the user wants text files read. The options hold for all the tables of a run."""

from __future__ import annotations

from dataclasses import dataclass

from .parameter_values import Values

ENCODING = "ENCODING"
DECIMAL_MARK = "DECIMAL_MARK"
TABLE_SUFFIXES = (".csv", ".tsv", ".psv", ".txt", ".dat", ".asc", ".prn", ".xlsx", ".xlsm")
DECIMAL_MARKS = (None, ".", ",")


@dataclass(frozen=True)
class TextOptions:
    encoding: str | None
    decimal_mark: str | None


def text_options(values: Values) -> TextOptions:
    if not values.declares(ENCODING):
        return TextOptions(None, None)
    return TextOptions(values.text(ENCODING) or None, DECIMAL_MARKS[values.choice(DECIMAL_MARK)])
