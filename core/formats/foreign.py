"""Telling a faulty table, which stops an import, from a file of another kind."""

from __future__ import annotations

import re
from collections import Counter

from ..records.table import Table
from ..tables.spelling.headers import HEADER_SEARCH_ROWS, known_fields
from ..tables.spelling.numbers import is_number
from ..tables.spelling.text import cell_texts
from .draft import NothingToImportError

SAMPLED_LINES = 1000
_SEPARATORS = tuple(map(re.compile, ("\t", ";", ",", r"\|", r"\s+(?![\s(\[])")))


def unknown_kind(name: str) -> NothingToImportError:
    return NothingToImportError(
        "{file} is of an unknown kind: it is in no format that can be imported.", file=name
    )


def has_header(head: str) -> bool:
    """Whether a line of field names is the first, or stands above rows as wide as itself."""
    for rows in _split(head) if not head.lstrip().startswith(("{", "[", "<")) else ():
        for index, row in enumerate(rows[:HEADER_SEARCH_ROWS]):
            known, rest = known_fields(row), rows[index + 1 :]
            if known >= 2 and 3 * known >= len(row):
                alike = sum(len(other) == len(row) and any(map(is_number, other)) for other in rest)
                if (index == 0 and 3 * known >= 2 * len(row)) or 2 * alike >= max(len(rest), index):
                    return True
    return False


def is_regular(head: str) -> bool:
    """Whether nearly all lines have one number of cells, between real separators."""
    for rows in _split(head)[:-1]:
        for width, count in Counter(map(len, rows)).most_common(1):
            if width > 2 and count >= max(0.8 * len(rows), 2):
                return True
    return False


def holds_numbers(table: Table) -> bool:
    """Whether it has no rows, or at least two columns and one that is mostly numbers."""
    columns = (cell_texts(cells[:SAMPLED_LINES]) for cells in table.columns.values())
    numeric = any(2 * sum(map(is_number, texts)) >= len(texts) for texts in columns)
    return numeric and len(table.columns) > 1


def _split(head: str) -> list[list[list[str]]]:
    lines = [line[:5000] for line in head.split("\n")[:SAMPLED_LINES] if line.strip()]
    return [[mark.split(line.strip(" ")) for line in lines] for mark in _SEPARATORS]
