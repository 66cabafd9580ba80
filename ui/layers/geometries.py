"""The geometries of a whole layer, as WKB built from arrays. A NaN gives a null geometry."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Floats, Ints

POINT, LINE, POLYGON = 1, 2, 3
WITH_Z = 1000


@dataclass(frozen=True)
class Geometries:
    wkb_type: int
    """The ISO code, such as 1001 for a point with Z."""
    wkb: Sequence[bytes | None]
    bounds: Floats
    """(n, 4): least x, least y, greatest x, greatest y. NaN for a null geometry."""
    in_attributes: bool = True
    """Whether the attributes tell the position too, so that a CSV file needs no WKT column."""


def points(coordinates: Floats) -> Geometries:
    """(n, 2) or (n, 3), easting first."""
    return _uniform(POINT, np.asarray(coordinates)[:, None, :], counts=())


def segments(starts: Floats, ends: Floats) -> Geometries:
    """Two-vertex lines between (n, 2) or (n, 3) positions."""
    return _uniform(LINE, np.stack([starts, ends], axis=1), counts=(2,))


def polygons(rings: Floats) -> Geometries:
    """One ring each, (n, vertices, 2). The rings are closed here if they are open."""
    rings = np.asarray(rings)
    if not np.array_equal(rings[:, 0], rings[:, -1], equal_nan=True):
        rings = np.concatenate([rings, rings[:, :1]], axis=1)
    return _uniform(POLYGON, rings, counts=(1, rings.shape[1]))


def lines(vertices: Floats, counts: Ints | Sequence[int]) -> Geometries:
    """Lines of any length: all their (m, 2) or (m, 3) vertices in order, and how many each has."""
    vertices, sizes = np.asarray(vertices), np.asarray(counts, dtype=int)
    firsts = np.cumsum(sizes) - sizes
    wkb = np.full(len(sizes), None, dtype=object)
    bounds = np.full((len(sizes), 4), np.nan)
    for size in np.unique(sizes[sizes > 1]).tolist():
        rows = np.flatnonzero(sizes == size)
        alike = _uniform(LINE, vertices[firsts[rows, None] + np.arange(size)], counts=(size,))
        wkb[rows], bounds[rows] = np.array(alike.wkb, dtype=object), alike.bounds
    return Geometries(_wkb_type(LINE, vertices), wkb.tolist(), bounds)


def from_wkb(wkb_type: int, wkb: Sequence[bytes | None], bounds: Floats) -> Geometries:
    """Geometries of any type, passed through from another layer."""
    return Geometries(wkb_type, wkb, np.reshape(bounds, (-1, 4)), in_attributes=False)


def _wkb_type(shape: int, vertices: Floats) -> int:
    return shape + (WITH_Z if vertices.shape[-1] == 3 else 0)


def _uniform(shape: int, vertices: Floats, counts: tuple[int, ...]) -> Geometries:
    """(n, k, 2 or 3) vertices: every record has the same size, so they form one array."""
    wkb_type = _wkb_type(shape, vertices)
    records = np.empty(
        len(vertices),
        dtype=[
            ("little_endian", "u1"),
            ("header", "<u4", (1 + len(counts),)),
            ("vertices", "<f8", vertices.shape[1:]),
        ],
    )
    records["little_endian"] = 1
    records["header"] = (wkb_type, *counts)
    records["vertices"] = vertices
    wkb = records.view(f"V{records.itemsize}").astype(object)
    plane = vertices[..., 0], vertices[..., 1]
    bounds = np.column_stack([end(one, axis=1) for end in (np.min, np.max) for one in plane])
    bounds = bounds.astype(float)
    # A point whose height alone is unknown still belongs on the map.
    unknown = ~np.isfinite(bounds).all(axis=1)
    wkb[unknown], bounds[unknown] = None, np.nan
    return Geometries(wkb_type, wkb.tolist(), bounds)
