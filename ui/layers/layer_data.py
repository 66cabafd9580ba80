"""An output layer as plain columns, before it is written anywhere."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import Any

import numpy as np

from .geometries import Geometries, from_wkb, lines, points, polygons, segments

__all__ = [
    "Column",
    "Geometries",
    "Kind",
    "LayerData",
    "Style",
    "from_wkb",
    "lines",
    "points",
    "polygons",
    "segments",
]

Style = Callable[[Any], None]
"""Sets the renderer and labels of the QGIS layer that it is given. It must not read the features
or use pyproj: it runs on QGIS's thread, on an empty layer with the same fields."""


class Kind(Enum):
    TEXT = "text"
    INTEGER = "integer"
    REAL = "real"
    BOOLEAN = "boolean"
    DATE = "date"
    """Held as ISO 8601 text, as is DATETIME."""
    DATETIME = "datetime"
    BINARY = "binary"


@dataclass(frozen=True)
class Column:
    name: str
    """At most 10 characters, to fit a Shapefile."""
    alias: str
    """The full name with its unit, translated."""
    values: Sequence[Any] | np.ndarray
    """None, NaN and infinity become NULL. Booleans become 0 and 1 unless `kind` says otherwise."""
    decimals: int | None = None
    """How many the attribute table shows. The stored value is not rounded."""
    kind: Kind | None = None
    """Found from the values if it is not given. A list with no value at all is text."""

    def typed(self) -> Column:
        """The same column with its kind settled, and its values in an array of plain cells."""
        kind = self.kind or _kind_of(self.values)
        return Column(self.name, self.alias, _cells(self.values, kind), self.decimals, kind)


@dataclass(frozen=True)
class LayerData:
    title: str
    """The layer's name on the map, translated."""
    columns: Sequence[Column]
    geometry: Geometries | None = None
    crs: str | None = None
    """An authority code or WKT. None is a local grid."""
    style: Style | None = None

    def __post_init__(self) -> None:
        lengths = {column.name: len(column.values) for column in self.columns}
        if len({name.lower() for name in lengths}) < len(self.columns):
            raise ValueError(f"Field names must differ by more than case: {self.title}")
        if set(lengths.values()) - {len(self)}:
            raise ValueError(f"Every column must have {len(self)} rows: {lengths}")

    def __len__(self) -> int:
        if self.geometry is not None:
            return len(self.geometry.wkb)
        return len(self.columns[0].values) if self.columns else 0


def _kind_of(values: Sequence[Any] | np.ndarray) -> Kind:
    if isinstance(values, np.ndarray) and values.dtype != object:
        types = {values.dtype.type}
    else:
        types = set(map(type, values)) - {type(None)}
    whole = (int, np.integer, np.bool_)
    if not types or not all(issubclass(one, (*whole, float, np.floating)) for one in types):
        return Kind.TEXT
    return Kind.INTEGER if all(issubclass(one, whole) for one in types) else Kind.REAL


def _cells(values: Any, kind: Kind) -> np.ndarray:
    """An array whose `tolist` holds no numpy scalar, which QGIS and SQLite would refuse."""
    if kind is Kind.REAL:
        numbers = np.asarray(values, dtype=float)
        infinite = np.isinf(numbers)
        return np.where(infinite, np.nan, numbers) if infinite.any() else numbers
    if isinstance(values, np.ndarray):
        if kind is Kind.INTEGER and values.dtype.kind in "iub":
            return values.astype(np.int64)
        values = values.tolist()
    plain: Any = {Kind.INTEGER: int, Kind.BOOLEAN: bool, Kind.BINARY: bytes}.get(kind, str)
    cells = np.empty(len(values), dtype=object)
    if not set(map(type, values)) <= {plain, type(None)}:
        values = [None if value is None or value != value else plain(value) for value in values]
    cells[:] = values
    return cells
