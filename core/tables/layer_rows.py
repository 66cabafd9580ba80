"""Which rows of a file a GIS layer on that file shows, though it may have mangled their cells."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ..arrays import Floats
from ..records.table import Table
from .spelling.numbers import number_text, parse_number
from .spelling.text import cell_text, read_bytes

COMPARED_ROWS = 200


def line_of_features(
    table: Table, shown: Table, fields: int, records_of: Path | None
) -> list[int] | None:
    """The file's line for each feature of `shown`, whose row numbers are feature ids.

    An id is the line itself, or counts the records of the file `records_of`, with or without the
    header. None unless the first `fields` columns then agree with the file.
    """
    row_of = {line: row for row, line in enumerate(table.row_numbers)}
    own, theirs = list(table.columns.values()), list(shown.columns.values())[:fields]
    for lines in _numberings(shown.row_numbers, records_of):
        pairs = [(row_of[line], index) for index, line in enumerate(lines) if line in row_of]
        sample = pairs[:: len(pairs) // COMPARED_ROWS + 1] + pairs[-1:]
        if sample and all(
            _same_row([cells[row] for cells in own], [cells[index] for cells in theirs])
            for row, index in sample
        ):
            return lines
    return None


def take_rows(table: Table, shown: Table, lines: list[int], fields: int, every: bool) -> Table:
    """The rows on `lines`, or `every` row, with the layer's geometry and its further fields."""
    feature_of = {line: index for index, line in enumerate(lines)}
    rows = [row for row, line in enumerate(table.row_numbers) if every or line in feature_of]
    numbers = [table.row_numbers[row] for row in rows]
    features = [feature_of.get(line, -1) for line in numbers]
    columns = {name: [cells[row] for row in rows] for name, cells in table.columns.items()}
    for name, cells in list(shown.columns.items())[fields:]:
        columns[name] = [cells[index] if index >= 0 else None for index in features]

    def placed(places: Floats | None) -> Floats | None:
        if places is None:
            return None
        return np.concatenate([places, np.full((1, *places.shape[1:]), np.nan)])[features]

    return replace(
        table,
        columns=columns,
        row_numbers=numbers,
        geometry=placed(shown.geometry),
        line_ends=placed(shown.line_ends),
    )


def _numberings(ids: Sequence[int], path: Path | None) -> Iterator[list[int]]:
    if path is None:
        yield list(ids)
        return
    filled = [number for number, line in enumerate(read_bytes(path).splitlines(), 1) if line]
    for offset in (0, 1):
        yield [filled[i - offset] if offset <= i < len(filled) + offset else 0 for i in ids]


def _same_row(own: list[Any], theirs: list[Any]) -> bool:
    if all(cell in (None, "") for cell in theirs):
        return False
    if _skeleton(theirs) and _skeleton(own).startswith(_skeleton(theirs)):
        return True
    # A provider may leave a column out, such as the one that holds the geometry.
    remaining = iter(own)
    return all(
        any(_same_cell(one, cell) for one in remaining) for cell in theirs if cell_text(cell)
    )


def _skeleton(cells: list[Any]) -> str:
    """What survives a wrong separator, a wrong encoding and the loss of zeros."""
    return re.sub("[^1-9A-Za-z]", "", "".join(map(cell_text, cells)))


def _same_cell(own: Any, theirs: Any) -> bool:
    if isinstance(theirs, (str, bool)):
        return _skeleton([own]) == _skeleton([theirs]) or isinstance(theirs, bool)
    value = parse_number(number_text(own).replace(",", "."), ".")
    return value is not None and math.isclose(value, theirs, rel_tol=1e-12)
