"""Delimited text to a table: finds the separator and the header, and keeps every cell as text."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice

from ...messages import Caution, InputError, LimitError, Message, name_list
from ...records.table import Table
from ..spelling.headers import (
    HEADER_SEARCH_ROWS,
    check_cell_count,
    check_row_count,
    column_names,
    find_header,
    is_unit_row,
    known_fields,
    without_total,
)
from ..spelling.numbers import is_number
from ..spelling.text import TextFile
from . import spaced

SPACES = " "
SEPARATORS = ("\t", ";", ",", "|", SPACES)
LONGEST_LINE = 100_000

_RULE = re.compile(r"[-=_+|\s]*")


def check_lines(file: TextFile) -> list[str]:
    """The lines, if their number and length are within the limits."""
    check_row_count(file.name, file.text.count("\n"))
    lines = file.text.split("\n")
    longest = max(lines, key=len)
    if len(longest) > LONGEST_LINE:
        raise LimitError(
            "{file}, line {line}: the line is longer than {limit} characters, which is the limit.",
            file=file.name,
            line=lines.index(longest) + 1,
            limit=LONGEST_LINE,
        )
    return lines


def looks_like_table(head: str) -> bool:
    """Whether one of the first lines names at least two fields."""
    lines = head.split("\n")[:HEADER_SEARCH_ROWS]
    return any(known_fields(_split(line, mark)) >= 2 for line in lines for mark in SEPARATORS)


def parse_delimited(file: TextFile) -> Table:
    lines = check_lines(file)
    separator = _find_separator(list(islice(filter(str.strip, lines), HEADER_SEARCH_ROWS)))
    head = list(islice(_rows(file.name, lines, separator, 0, strict=False), HEADER_SEARCH_ROWS))
    if not head:
        raise InputError("{table} is empty. Choose a table that has rows.", table=file.name)
    names, header, start = _layout(file.name, head, lines, separator)
    while lines and not lines[-1].strip():
        lines.pop()
    check_cell_count(file.name, len(lines), len(names))

    cells = _regular_cells(lines[start:], separator, header, len(names))
    numbers: Sequence[int] = range(start + 1, len(lines) + 1)
    notes = list(file.notes)
    if cells is None:
        cells, numbers = _irregular_cells(file, lines, separator, start, header, names, notes)
    columns = {name: cells[index :: len(names)] for index, name in enumerate(names)}
    return without_total(Table(file.name, columns, numbers, notes=notes))


def _find_separator(sample: list[str]) -> str:
    """The one under which a line names the most fields, or else the lines agree best."""

    def merit(separator: str) -> tuple[bool, bool, int, bool, float]:
        rows = [_split(line[:5000], separator) for line in sample]
        counts = [(known_fields(row), len(row)) for row in rows]
        known = max((n for n, size in counts if separator != SPACES or 2 * n >= size), default=0)
        widths = Counter(len(row) for row in rows if len(row) > 1)
        agreement = max(widths.values(), default=0) / max(len(rows), 1)
        # Spaces also occur inside cells, so they must split more lines than a real separator.
        common = sum(widths.values()) * 2 >= len(rows)
        # Split at spaces, a header such as "Point No" names more fields than it has.
        usual = max(widths, key=widths.__getitem__, default=0)
        headed = any(n >= 2 and 2 * n > size == usual for n, size in counts)
        return (
            known >= 2 and common,
            headed and common and separator != SPACES,
            known * (known >= 2),
            common and separator != SPACES,
            agreement,
        )

    return max(SEPARATORS, key=merit)


def _split(line: str, separator: str) -> list[str]:
    if separator != SPACES:
        return next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
    return spaced.split(line)


def _rows(
    name: str, lines: list[str], separator: str, start: int, strict: bool = True
) -> Iterator[tuple[int, list[str]]]:
    """Each row that is not blank, with the number of its first line."""
    if separator == SPACES:
        for number, line in enumerate(islice(lines, start, None), start + 1):
            if not _RULE.fullmatch(line):
                yield number, _split(line, separator)
        return
    # Spaces after a closing quote would count as a fault.
    padding = re.compile(f'" +(?={re.escape(separator)}|$)')
    reader = csv.reader(
        (padding.sub('"', line) + "\n" for line in islice(lines, start, None)),
        delimiter=separator,
        skipinitialspace=True,
        strict=strict,
    )
    done = 0
    try:
        for row in reader:
            if "".join(row).strip():
                yield start + done + 1, row
            done = reader.line_num
    except csv.Error as error:
        raise InputError(
            "{file}, line {line}: a quotation mark is not closed properly. Mend the line.",
            file=name,
            line=start + done + 1,
        ) from error


def _layout(
    name: str, head: list[tuple[int, list[str]]], lines: list[str], separator: str
) -> tuple[list[str], list[str], int]:
    """The column names, the header's cells as written, and how many lines precede the data."""
    rows = [row for _, row in head]
    index = find_header(rows)
    if index is None:
        width = Counter(map(len, rows)).most_common(1)[0][0]
        first = next(number for number, row in head if len(row) >= width)
        return column_names(name, [], width=width), [], first - 1
    start, header = head[index]
    start += "".join(header).count("\n")
    if separator == SPACES:
        width = max(map(len, rows[index + 1 :]), default=0)
        return column_names(name, spaced.header(lines[start - 1], width)), header, start
    if index + 1 < len(rows) and is_unit_row(rows[index + 1]):
        return column_names(name, header, rows[index + 1]), header, head[index + 1][0]
    return column_names(name, header), header, start


def _regular_cells(
    lines: list[str], separator: str, header: list[str], width: int
) -> list[str] | None:
    """All cells, row by row, if every line is a full row with nothing special about it."""
    if separator == SPACES or {line.count(separator) for line in lines} != {width - 1}:
        return None
    joined = separator.join(lines)
    if '"' in joined:
        return None
    cells = joined.split(separator)
    firsts = {cell.strip() for cell in set(cells[::width])}
    special = "" in firsts or (header and header[0].strip() in firsts)
    return None if special or any(cell[0] == "#" for cell in firsts) else cells


def _irregular_cells(
    file: TextFile,
    lines: list[str],
    separator: str,
    start: int,
    header: list[str],
    names: list[str],
    notes: list[Message],
) -> tuple[list[str], list[int]]:
    cells: list[str] = []
    numbers: list[int] = []
    width = len(names)
    short_lines: list[int] = []
    for number, row in _rows(file.name, lines, separator, start):
        if row == header or _is_comment(row, width):
            continue
        if len(row) > width and "".join(row[width:]).strip():
            raise InputError(
                "{file}, line {line}: there are {found} cells but {expected} columns. Put a cell "
                "that holds the separator in quotes; with decimal commas, separate by semicolons.",
                file=file.name,
                line=number,
                found=len(row),
                expected=width,
            )
        if len(row) < width:
            if len(row) > 1 and is_number(row[-1]) and not names[len(row)].startswith("field_"):
                short_lines.append(number)
            cut_off = short_lines == [len(lines)] and not file.text.endswith("\n")
            filled = row + [""] * (width - len(row))
            if separator == SPACES:
                filled = spaced.placed(
                    row, lines[number - 1], lines[start - 1] if header else "", names
                )
            if not filled or (cut_off and separator != SPACES):
                raise InputError(
                    "{file}, line {line}: there are only {found} cells for {expected} columns. "
                    "Complete the line, or write - for each empty cell.",
                    file=file.name,
                    line=number,
                    found=len(row),
                    expected=width,
                )
            row = filled
        cells += row[:width]
        numbers.append(number)
    if short_lines and separator != SPACES:
        notes.append(
            Caution(
                "{file}: these lines end early, and their last cells are taken as empty: {lines}. "
                "Check that they are not cut off.",
                file=file.name,
                lines=name_list(short_lines),
            )
        )
    return cells, numbers


def _is_comment(row: list[str], width: int) -> bool:
    """An id may begin with # too, but not with `# `, and its row is full."""
    first = row[0].lstrip()
    if not first.startswith("#"):
        return row == ["```"]
    return first[1:2] in ("", " ") or len(row) != width or not "".join(row[1:]).strip()
