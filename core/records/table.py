"""A table as it was read from a layer or a file, before any field is interpreted."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ..arrays import Floats
from ..messages import Message
from ..progress import Progress, silent


@dataclass(frozen=True)
class Table:
    """Cells are text, numbers or None, under the headers that the user wrote."""

    name: str
    columns: Mapping[str, Sequence[Any]]
    row_numbers: Sequence[int]
    """Where the user finds each row: the file's line, or the layer's row."""
    geometry: Floats | None = None
    """(rows, 3) x, y, z of point geometries in `crs`, easting or longitude first; NaN if absent."""
    line_ends: Floats | None = None
    """(rows, 2, 2) x, y of the first and last vertex of line geometries."""
    crs: str | None = None
    """Anything that `pyproj.CRS` accepts."""
    decimal_mark: str | None = None
    """A point or a comma, where the user has said which; otherwise the cells tell."""
    notes: Sequence[Message] = ()
    """What the reader had to assume."""
    progress: Progress = silent
    """Told how far the interpreting of the fields has come."""

    def __len__(self) -> int:
        return len(self.row_numbers)
