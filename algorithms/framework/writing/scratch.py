"""A throwaway SQLite database, from which GDAL copies a layer's rows by SQL."""

from __future__ import annotations

import sqlite3
from collections.abc import Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ....core.progress import Progress, advance
from .features import write_error

MOST_VALUES = 999
"""That older SQLite takes in one statement. Many rows in one are faster than one in each."""
STATEMENTS_PER_STEP = 20
_INSERT = "INSERT INTO {table} VALUES {rows}"


@dataclass(frozen=True)
class ScratchColumn:
    values: np.ndarray
    """SQLite makes NaN NULL."""
    declaration: str = ""
    expression: str = "?"


def write_scratch(
    path: Path, tables: Mapping[str, Sequence[ScratchColumn]], progress: Progress
) -> None:
    """The columns of each table are called c0, c1, and so on."""
    total = sum(len(column.values) for columns in tables.values() for column in columns)
    done = 0
    try:
        with closing(sqlite3.connect(path)) as database:
            for setting in ("page_size = 65536", "journal_mode = OFF", "synchronous = OFF"):
                database.execute(f"PRAGMA {setting}")
            for name, columns in tables.items():
                names = (f"c{index} {one.declaration}" for index, one in enumerate(columns))
                database.execute(f"CREATE TABLE {name} ({', '.join(names)})")
                row = f"({', '.join(one.expression for one in columns)})"
                width, count = len(columns), len(columns[0].values)
                at_once = max(MOST_VALUES // width, 1)
                for start in range(0, count, at_once * STATEMENTS_PER_STEP):
                    advance(progress, done / total)
                    step = slice(start, min(start + at_once * STATEMENTS_PER_STEP, count))
                    cells: list[object] = [None] * ((step.stop - start) * width)
                    for index, column in enumerate(columns):
                        cells[index::width] = _quick_to_bind(column.values[step])
                    for first in range(0, len(cells), at_once * width):
                        some = cells[first : first + at_once * width]
                        rows = ",".join([row] * (len(some) // width))
                        database.execute(_INSERT.format(table=name, rows=rows), some)
                    done += len(cells)
            database.commit()
    except sqlite3.OperationalError as error:
        raise write_error(path.parents[1], str(error)) from error


def _quick_to_bind(values: np.ndarray) -> list[object]:
    """sqlite3 looks for an adapter of every None and bytes, which takes longer than the rest."""
    cells: list[object] = values.tolist()
    if values.dtype != object:
        return cells
    return [
        np.nan if one is None else bytearray(one) if type(one) is bytes else one for one in cells
    ]
