"""Lines that were drawn on the map: which points they join, and what is measured along them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from enum import IntEnum
from string import ascii_lowercase
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints
from ..datum_shift.routes import as_drawn
from ..messages import InputError, Message, name_list
from ..network.kinds.angle import Angles
from ..network.kinds.azimuth import Azimuths
from ..network.kinds.catalogue import KINDS, code_of
from ..network.kinds.direction import Directions
from ..network.kinds.distance import Distances
from ..network.kinds.reading import Readings
from ..network.kinds.slope_distance import SlopeDistances
from ..network.kinds.zenith import Zeniths
from ..records.checked import Form, PointRecords
from ..records.table import Table
from ..tables.cells import Columns
from ..tables.fields import Fields
from ..tables.lines import line_columns, line_fields
from ..tables.spelling.text import fold
from ..tables.spelling.vocabulary import TYPES
from .places import ground_plane

SNAP_SHARE = 0.1
"""Of a line's length: how far an end may be from its point, unless the user says otherwise."""
FLAG_SYNONYMS = {
    "keep": ("must_stay", "required", "mandatory", "zorunlu", "koru", "kalsin"),
    "candidate": ("optional", "aday"),
}


class Sights(IntEnum):
    """What a total station measures along a line that does not say."""

    AS_PLANNED = 0
    DIRECTIONS_AND_DISTANCE = 1
    DIRECTIONS = 2
    DISTANCE = 3
    SPATIAL = 4


_KINDS: dict[Sights, tuple[type[Readings], ...]] = {
    Sights.DIRECTIONS_AND_DISTANCE: (Directions, Distances),
    Sights.DIRECTIONS: (Directions,),
    Sights.DISTANCE: (Distances,),
    Sights.SPATIAL: (Directions, SlopeDistances, Zeniths),
}


def sighted_types(sights: Sights, planned: Sequence[int] = ()) -> list[tuple[int, bool]]:
    """Each observation along one line, and whether it is made from the far end."""
    # An angle needs a third point, and an azimuth another instrument.
    present = {Directions if KINDS[code] is Angles else KINDS[code] for code in planned}
    kinds = _KINDS.get(sights) or sorted(present - {Azimuths}, key=code_of)
    return [
        (code_of(kind), back)
        for kind in kinds or _KINDS[Sights.DIRECTIONS_AND_DISTANCE]
        for back in ((False, True) if kind.one_way else (False,))
    ]


def with_ends(
    table: Table,
    points: PointRecords | None,
    fields: Fields | None = None,
    snap: float | None = None,
) -> Table:
    """Each empty `from` and `to` is filled in from the point at that end of its line."""
    columns = line_columns(table, fields)
    names = np.array([columns.texts("from"), columns.texts("to")], dtype=object).T
    empty = names == ""
    if table.line_ends is None or not empty.any():
        return replace(table, line_ends=None)
    rows = np.flatnonzero(empty.any(axis=1))
    matched, distances = _nearest_points(table, rows, empty[rows], points, snap)
    written = names[rows]
    # With one end named, the line may have been drawn towards it.
    turned = ((written == matched[:, ::-1]) & (matched[:, ::-1] != "")).any(axis=1)
    matched[turned] = matched[turned, ::-1]
    names[rows] = np.where(empty[rows], matched, written)
    note = Message(
        "{table}: the ends of {count} drawn lines were matched to points, at most {distance:.2f} m "
        "away.",
        table=table.name,
        count=len(rows),
        distance=float(distances[empty[rows]].max()),
    )
    filled = _with_cells(columns, {"from": names[:, 0].tolist(), "to": names[:, 1].tolist()})
    return replace(table, columns=filled, line_ends=None, notes=[*table.notes, note])


def with_types(
    table: Table, sights: Sights, fields: Fields | None = None, planned: Sequence[int] = ()
) -> Table:
    """Each row without a `type` as one row for each observation: 7 becomes 7a, 7b and 7c."""
    columns = line_columns(table, fields)
    words = np.array(columns.texts("type"), dtype=object)
    bare = words == ""
    if not bare.any():
        return table
    for name in ("value", "sigma"):
        if (bare & (np.array(columns.texts(name), dtype=object) != "")).any():
            columns.refuse_empty(bare, "type")
    columns.require("from", "to")
    named = [TYPES[word] for word in map(fold, set(words)) if word in TYPES]
    along = sighted_types(sights, [*planned, *named])
    counts = np.where(bare, len(along), 1)
    rows = np.repeat(np.arange(len(table)), counts)
    which, new = np.arange(len(rows)) - np.repeat(np.cumsum(counts) - counts, counts), bare[rows]
    back = new & np.array([one for _, one in along])[which]
    starts, ends, ids = (
        np.array(columns.texts(name), dtype=object)[rows] for name in ("from", "to", "line_id")
    )
    ids = np.where(ids == "", (rows + 1).astype(str).astype(object), ids)
    letters = np.array(list(ascii_lowercase), dtype=object)[which]
    type_words = np.array([KINDS[code].name for code, _ in along], dtype=object)
    cells = {
        "from": np.where(back, ends, starts).tolist(),
        "to": np.where(back, starts, ends).tolist(),
        "type": np.where(new, type_words[which], words[rows]).tolist(),
        "line_id": np.where(new & (len(along) > 1), ids + letters, ids).tolist(),
    }
    note = Message(
        "{table}: each of the {count} lines without a type stands for: {types}.",
        table=table.name,
        count=int(bare.sum()),
        types=name_list(type_words),
    )
    return replace(
        table,
        columns=_with_cells(columns, cells, rows),
        row_numbers=np.asarray(table.row_numbers)[rows].tolist(),
        line_ends=None,
        notes=[*table.notes, note],
    )


def read_pairs(
    table: Table,
    points: PointRecords | None,
    snap: float | None = None,
    fields: Fields | None = None,
) -> list[tuple[str, str]]:
    lines = line_fields(line_columns(with_ends(table, points, fields, snap), fields), plan=False)
    return list(zip(lines["starts"], lines["ends"]))


def split_flag(table: Table, field: str) -> tuple[Table, Bools]:
    """The table without its field `keep` or `candidate`, and the rows for which that says yes."""
    columns = Columns(table)
    found = columns.find(field, FLAG_SYNONYMS[field])
    others = {name: cells for name, cells in table.columns.items() if name != found}
    return replace(table, columns=others), columns.flags(field, False)


def _with_cells(
    columns: Columns, cells: dict[str, list[Any]], rows: Ints | None = None
) -> dict[str, Sequence[Any]]:
    table = dict(columns.table.columns)
    if rows is not None:
        table = {name: [old[row] for row in rows.tolist()] for name, old in table.items()}
    for name, values in cells.items():
        table[columns.find(name) or name] = values
    return table


def _nearest_points(
    table: Table, rows: Ints, needed: Bools, points: PointRecords | None, snap: float | None
) -> tuple[np.ndarray, Floats]:
    """(rows, 2) the id of the point at each end, or empty text, and how far away it is."""
    plane, crs = ground_plane(points)
    placed = np.flatnonzero(np.isfinite(plane).all(axis=1))
    if points is None or len(placed) < 2:
        raise InputError(
            "{table} has drawn lines without from and to, and there are no points with positions "
            "to match them to. Give the points, or fill in from and to.",
            table=table.name,
        )
    ends = _in_plane(table, rows, points, crs)
    distances, nearest = cKDTree(plane[placed]).query(ends, k=2)
    ids = np.array(points.ids, dtype=object)[placed[nearest]]
    lengths = np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1, keepdims=True)
    far = distances[..., 0] > (SNAP_SHARE * lengths if snap is None else snap + 1e-6)
    unclear = distances[..., 1] <= 2 * distances[..., 0] + 1e-6
    for row, end in np.argwhere(needed & (far | unclear))[:1].tolist():
        where = {"table": table.name, "row": table.row_numbers[rows[row]]}
        first, second = ids[row, end]
        if far[row, end]:
            raise InputError(
                "{table}, row {row}: the line ends {distance:.1f} m from the nearest point, "
                "{point}. Snap it to a point, fill in from and to, check the layer's CRS, or raise "
                "the snapping distance (SNAP) where the dialog has one.",
                distance=distances[row, end, 0],
                point=first,
                **where,
            )
        raise InputError(
            "{table}, row {row}: an end of the line could be at {first} or at {second}. "
            "Snap it to one of them, or fill in from and to.",
            first=first,
            second=second,
            **where,
        )
    return np.where(far | unclear, "", ids[..., 0]), distances[..., 0]


def _in_plane(table: Table, rows: Ints, points: PointRecords, crs: str | None) -> Floats:
    """(rows, 2, 2). Lines without a CRS are taken to share the points' coordinates."""
    ends = np.asarray(table.line_ends)[rows]
    source = table.crs or (points.crs if points.form != Form.GEOCENTRIC else None)
    if source is None and points.form == Form.GEOGRAPHIC:
        source = "EPSG:4326"
    if crs is not None and source != crs:
        try:
            ends = as_drawn(source or crs, crs, ends.reshape(-1, 2)).reshape(ends.shape)
        except InputError as error:
            raise InputError(
                "{table} cannot be brought into the CRS of the points. Set the layer's CRS.",
                table=table.name,
            ) from error
    lost = ~np.isfinite(ends).all(axis=(1, 2))
    if lost.any():
        raise InputError(
            "{table}, row {row}: it has neither from and to nor a line in the area of the points. "
            "Draw it, fill in from and to, or check the layer's CRS.",
            table=table.name,
            row=table.row_numbers[rows[lost.argmax()]],
        )
    return ends
