"""A throwaway SQLite database, from which GDAL copies a layer's rows by SQL."""

from __future__ import annotations

import sqlite3
from collections.abc import Mapping, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

from ....core.progress import Progress, advance
from .features import write_error

ROWS_PER_STEP = 10_000
_INSERT = "INSERT INTO {table} VALUES ({marks})"


def write_scratch(path: Path, tables: Mapping[str, Sequence[Any]], progress: Progress) -> None:
    """Each table is a list of arrays, which become c0, c1, and so on. SQLite makes NaN NULL."""
    total, done = sum(len(column) for columns in tables.values() for column in columns), 0
    try:
        with closing(sqlite3.connect(path)) as database:
            database.execute("PRAGMA journal_mode = OFF")
            database.execute("PRAGMA synchronous = OFF")
            for name, columns in tables.items():
                names = ", ".join(f"c{index}" for index in range(len(columns)))
                database.execute(f"CREATE TABLE {name} ({names})")
                marks = ", ".join("?" * len(columns))
                insert = _INSERT.format(table=name, marks=marks)
                for start in range(0, len(columns[0]), ROWS_PER_STEP):
                    advance(progress, done / total)
                    cells = [one[start : start + ROWS_PER_STEP].tolist() for one in columns]
                    database.executemany(insert, zip(*cells))
                    done += sum(map(len, cells))
            database.commit()
    except sqlite3.OperationalError as error:
        raise write_error(path.parents[1], str(error)) from error
