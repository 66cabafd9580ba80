"""The coordinate list as CSV or as plain text in columns."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Sequence

from .columns import ListColumn

_FORMULA = re.compile(r"(?!-\d+([.,]\d+)?\Z)['\s]*[=+\-@]")  # a negative number is harmless


def as_plain_text(text: str) -> str:
    """A leading apostrophe stops a spreadsheet from running the cell as a formula."""
    return "'" + text if _FORMULA.match(text) else text


def csv_list(columns: Sequence[ListColumn], headings: bool, decimal_comma: bool) -> bytes:
    """With a decimal comma the separator is a semicolon, as a Turkish Excel expects."""
    text = io.StringIO()
    rows = zip(*(_cells(one, headings, decimal_comma) for one in columns))
    csv.writer(text, delimiter=";" if decimal_comma else ",").writerows(rows)
    return _encoded(text.getvalue())


def text_list(
    columns: Sequence[ListColumn], headings: bool, decimal_comma: bool, notes: Sequence[str]
) -> bytes:
    """No cell is empty or split by a space, so that a reader that counts words stays in step."""
    padded = []
    for column in columns:
        cells = [_word(cell) for cell in _cells(column, headings, decimal_comma)]
        width = max(map(len, cells))
        padded.append(
            [(str.ljust if column.decimals is None else str.rjust)(c, width) for c in cells]
        )
    lines = [f"# {_inert(note)}" for note in notes] if headings else []
    lines += ["  ".join(row).rstrip() for row in zip(*padded)]
    return _encoded("".join(f"{line}\r\n" for line in lines))


def _cells(column: ListColumn, headings: bool, decimal_comma: bool) -> list[str]:
    if column.decimals is None:
        cells = [_inert(as_plain_text(cell)) for cell in column.cells]
    else:
        cells = [cell.replace(".", ",") if decimal_comma else cell for cell in column.cells]
    return [as_plain_text(column.title), *cells] if headings else cells


def _inert(text: str) -> str:
    """A spreadsheet that splits at another separator must not find a formula behind it."""
    return re.sub(r"(?<=[,; ])(?==)|(?<=[,;])(?=[+@]|-\D)", "'", text)


def _word(cell: str) -> str:
    if not re.search(r'[\s",;]|^#', cell) or re.fullmatch(r"-?\d+,\d+", cell):
        return cell or "-"
    return '"' + cell.replace('"', '""') + '"'


def _encoded(text: str) -> bytes:
    """Excel needs the mark to know UTF-8, and an instrument would stumble over it."""
    return (b"" if text.isascii() else codecs.BOM_UTF8) + text.encode()
