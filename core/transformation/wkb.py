"""The vertices of any WKB geometries as one array, and the same geometries with them replaced.

Shapely would drop M values and cannot read curves, so the records are walked here.
"""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np

from ..arrays import Floats
from ..messages import InputError

_POINT, _VERTEX_LISTS, _RING_LISTS = 1, (2, 8), (3, 17)
_LEGACY_Z = 0x80000000


class Vertices:
    """Of little-endian WKB, as QGIS writes it. None stands for a null geometry."""

    def __init__(self, geometries: Sequence[bytes | None]) -> None:
        self._bytes = bytearray(b"".join(filter(None, geometries)))
        self._ends = np.cumsum([len(one or b"") for one in geometries], dtype=np.int64)
        runs: list[tuple[int, int, int, int]] = []
        position = 0
        while position < len(self._bytes):
            position = self._walk(position, runs)
        starts, counts, strides, with_z = np.array(runs, dtype=np.int64).reshape(-1, 4).T
        within = np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)
        self._offsets = np.repeat(starts, counts) + within * np.repeat(strides, counts)
        self.has_z = np.repeat(with_z, counts).astype(bool)
        self._owners = np.searchsorted(self._ends, self._offsets, side="right")

    def coordinates(self) -> Floats:
        """(m, 3), with NaN for a missing Z."""
        numbers, coordinates = _numbers(self._bytes), np.full((len(self._offsets), 3), np.nan)
        coordinates[:, 0], coordinates[:, 1] = numbers[self._offsets], numbers[self._offsets + 8]
        coordinates[self.has_z, 2] = numbers[self._offsets[self.has_z] + 16]
        return coordinates

    def replaced(self, coordinates: Floats) -> list[bytes | None]:
        changed = bytearray(self._bytes)
        numbers = _numbers(changed)
        numbers[self._offsets], numbers[self._offsets + 8] = coordinates[:, 0], coordinates[:, 1]
        numbers[self._offsets[self.has_z] + 16] = coordinates[self.has_z, 2]
        ends, whole = self._ends.tolist(), bytes(changed)
        return [whole[start:end] or None for start, end in zip([0, *ends], ends)]

    def greatest(self, values: Floats) -> Floats:
        """The greatest of the vertices' (m,) values in each geometry; NaN where it has none."""
        result = np.full(len(self._ends), np.nan)
        owners, firsts = np.unique(self._owners, return_index=True)
        result[owners] = np.fmax.reduceat(values, firsts) if len(firsts) else []
        return result

    def bounds(self, coordinates: Floats) -> Floats:
        x, y = coordinates[:, 0], coordinates[:, 1]
        return np.column_stack(
            [-self.greatest(-x), -self.greatest(-y), self.greatest(x), self.greatest(y)]
        )

    def _walk(self, position: int, runs: list[tuple[int, int, int, int]]) -> int:
        """Pass one header and its vertices. The members of a collection simply follow theirs."""
        order, code = struct.unpack_from("<BI", self._bytes, position)
        if order != 1:
            raise InputError(
                "The layer's geometries are big-endian. Save it as a GeoPackage first."
            )
        extra, shape = divmod(code & ~_LEGACY_Z, 1000)
        has_z = bool(code & _LEGACY_Z) or extra in (1, 3)
        stride = 8 * (2 + has_z + (extra >= 2))
        position += 5
        if shape == _POINT:
            runs.append((position, 1, stride, has_z))
            return position + stride
        lists = 1
        if shape not in _VERTEX_LISTS:
            lists = (
                struct.unpack_from("<I", self._bytes, position)[0] if shape in _RING_LISTS else 0
            )
            position += 4
        for _ in range(lists):
            (count,) = struct.unpack_from("<I", self._bytes, position)
            runs.append((position + 4, count, stride, has_z))
            position += 4 + count * stride
        return position


def _numbers(content: bytearray) -> Floats:
    """The double that starts at each byte, since WKB does not align them."""
    return np.ndarray((max(len(content) - 7, 0),), "<f8", content, strides=(1,))
