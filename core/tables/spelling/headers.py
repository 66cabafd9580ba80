"""What a header says, and which row of a sheet or text file is the header."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...messages import LimitError, Message
from ...records.table import Table
from .numbers import is_number
from .text import cell_text, fold
from .units import Unit, parse_units, without_year
from .vocabulary import FIELD_WORDS, TOTAL_WORDS

MOST_COLUMNS = 2000
MOST_ROWS = 5_000_000
MOST_CELLS = 60_000_000
HEADER_SEARCH_ROWS = 100
COMPARED_CELLS = 100
LONGEST_HEADER = 200

_BRACKETED = re.compile(r"(.+?)\s*[(\[{]([^()\[\]{}]*)[)\]}]")
_PLAIN_NUMBER = re.compile(r"-?\d+(\.\d+)?(e[+-]?\d\d?)?", re.ASCII)
_SUFFIXED = re.compile(r"(.+?)(?:\s+in)?[\s_/,.-]+([^\s_/,.-]+)")


@dataclass(frozen=True)
class Header:
    stem: str
    """As written, without the unit."""
    units: tuple[Unit, ...] = ()
    remark: str = ""
    """Text in brackets that is no known unit."""

    @property
    def word(self) -> str:
        return fold(self.stem)


def parse_header(written: str) -> Header:
    text = cell_text(written)[:LONGEST_HEADER]
    bracketed = _BRACKETED.fullmatch(text)
    split = bracketed or _SUFFIXED.fullmatch(without_year(text))
    if split:
        units = parse_units(split[2])
        if units and (bracketed or fold(split[1]) in FIELD_WORDS):
            return Header(split[1], units)
    if bracketed and fold(text) not in FIELD_WORDS:
        return Header(bracketed[1], remark=bracketed[2])
    return Header(text)


def known_fields(cells: Sequence[Any]) -> int:
    """How many different cells name a field. A row that holds a number is no header."""
    # Nearly all rows are data, which this tells at a glance.
    plain = sum(bool(_PLAIN_NUMBER.fullmatch(str(cell))) for cell in cells[:COMPARED_CELLS])
    if 2 * plain >= min(len(cells), COMPARED_CELLS):
        return 0
    texts = [text for text in map(cell_text, cells[:COMPARED_CELLS]) if text]
    words = [text for text in texts if not is_number(text)]
    known = len({parse_header(text).word for text in words} & FIELD_WORDS)
    return known if known > len(texts) - len(words) else 0


def find_header(rows: Sequence[Sequence[Any]]) -> int | None:
    """The row that names the most fields, else the last full row of words above the numbers."""
    rows = rows[:HEADER_SEARCH_ROWS]
    scores = [known_fields(row) for row in rows]
    filled = [[text for text in map(cell_text, row[:COMPARED_CELLS]) if text] for row in rows]
    width = max(map(len, filled), default=0)
    full = [index for index, row in enumerate(filled) if 2 * len(row) > width]
    data = next((index for index in full if any(map(is_number, filled[index]))), len(rows))
    best = max(scores[: data + 1], default=0)
    if best >= 2:
        return scores.index(best)
    above = [index for index in full if index < data]
    if not above:
        return None
    return above[-1] if data < len(rows) else above[0]


def is_unit_row(cells: Sequence[Any]) -> bool:
    """Whether a row under the header holds nothing but units. The first cell must be empty."""
    texts = [cell_text(cell).strip("()[]-") for cell in cells]
    return not any(texts[:1]) and all(parse_units(text) for text in texts if text)


def column_names(
    table: str, cells: Sequence[Any], units: Sequence[Any] = (), width: int = 0
) -> list[str]:
    """Unique names. A repeat is padded with spaces, so that it is still seen to be a repeat."""
    width = max(width, len(cells))
    check_cell_count(table, 1, width)
    names: dict[str, None] = {}
    for index in range(width):
        name = " ".join(cell_text(cells[index]).split()) if index < len(cells) else ""
        name = name or f"field_{index + 1}"
        unit = cell_text(units[index]).strip("()[]-") if index < len(units) else ""
        name = _with_unit(name, unit) if unit else name
        while name in names:
            name += " "
        names[name] = None
    return list(names)


def _with_unit(name: str, unit: str) -> str:
    """Two units that differ become a remark, which is refused if the column is read."""
    header = parse_header(name)
    if not header.units:
        return f"{name} ({unit})"
    if header.units == parse_units(unit):
        return name
    return f"{header.stem} ({name[len(header.stem) :].strip(' ()[]_')} ≠ {unit})"


def without_total(table: Table) -> Table:
    """A last row of sums would pass for one more point."""
    last = (cell_text(cells[-1]) for cells in table.columns.values() if len(cells) > 1)
    if fold(next(filter(None, last), "")) not in TOTAL_WORDS:
        return table
    note = Message(
        "{table}, row {row}: the totals are passed over.",
        table=table.name,
        row=table.row_numbers[-1],
    )
    columns = {name: cells[:-1] for name, cells in table.columns.items()}
    return replace(
        table, columns=columns, row_numbers=table.row_numbers[:-1], notes=[*table.notes, note]
    )


def check_cell_count(table: str, rows: int, width: int) -> None:
    if width > MOST_COLUMNS or rows * width > MOST_CELLS:
        raise LimitError(
            "{table} has more than {columns} columns or {cells} cells, which are the limits.",
            table=table,
            columns=MOST_COLUMNS,
            cells=MOST_CELLS,
        )


def check_row_count(table: str, rows: int) -> None:
    if rows > MOST_ROWS:
        raise LimitError(
            "{table} has more than {limit} rows, which is the limit. Split it.",
            table=table,
            limit=MOST_ROWS,
        )
