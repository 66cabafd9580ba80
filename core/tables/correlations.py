"""The tables of covariances between control points, and of correlations between observations."""

from __future__ import annotations

import numpy as np

from ..messages import InputError, Message
from ..records.checked import ObservationCorrelations, ObservationRecords, PointCovariances
from ..records.identifiers import StationLookup
from ..records.table import Table
from .cells import Columns
from .fields import Fields

GEOCENTRIC, LOCAL = "xyz", "enh"


def block_fields(axes: str) -> list[str]:
    return [f"c{row}{column}" for row in axes for column in axes]


def read_point_covariances(table: Table, fields: Fields | None = None) -> PointCovariances:
    """A point's own block may leave out its lower half, and any block the coordinates it lacks."""
    columns = Columns(table, fields)
    first, second = columns.texts("first", True), columns.texts("second", True)
    _refuse_repeats(columns, first, second)
    found = [axes for axes in (GEOCENTRIC, LOCAL) if any(map(columns.has, block_fields(axes)))]
    if len(found) != 1:
        raise InputError(
            "{table} needs either the geocentric covariances cxx to czz, or cee to chh along east, "
            "north and height.",
            table=table.name,
        )
    names = block_fields(found[0])
    blocks = np.column_stack([columns.areas(name) for name in names]).reshape(-1, 3, 3)
    own = np.array(first) == np.array(second)
    mirrored = np.where(own[:, None, None], blocks.transpose(0, 2, 1), np.nan)
    blocks = np.where(np.isnan(blocks), mirrored, blocks)
    if found[0] == GEOCENTRIC:
        for name, values in zip(names, blocks.reshape(-1, 9).T):
            columns.refuse_empty(np.isnan(values), name)
    unstated = own[:, None, None] & np.isnan(blocks) & np.eye(3, dtype=bool)
    blocks = np.nan_to_num(blocks)
    for axis, name in enumerate(names[::4]):
        columns.refuse_empty(unstated[:, axis, axis] & blocks[:, axis].any(axis=1), name)
    skew = np.abs(blocks - blocks.transpose(0, 2, 1)).max(axis=(1, 2))
    columns.refuse(
        own & (skew > 1e-6 * np.abs(blocks).max(axis=(1, 2))),
        "second",
        Message("A point's own covariance must be symmetric. Check the order of its elements."),
    )
    blocks[unstated] = np.nan
    return PointCovariances(table.name, first, second, blocks, found[0] == GEOCENTRIC)


def read_correlations(
    table: Table, observations: ObservationRecords, fields: Fields | None = None
) -> ObservationCorrelations:
    columns, lookup = Columns(table, fields), StationLookup(observations.ids)
    rows = [lookup.find(columns.texts(name, True)) for name in ("first", "second")]
    problem = Message(
        "No single observation of {table} has this id. Correct it.", table=observations.source
    )
    for name, found in zip(("first", "second"), rows):
        columns.refuse(found < 0, name, problem)
    columns.refuse(
        (rows[0] == rows[1]) | (observations.types[rows[0]] != observations.types[rows[1]]),
        "second",
        Message("Only two different observations of one type can be correlated."),
    )
    first, second = ([observations.ids[row] for row in found.tolist()] for found in rows)
    _refuse_repeats(columns, first, second)
    coefficients = columns.numbers("correlation", required=True)
    problem = Message("A correlation lies between -1 and 1.")
    columns.refuse(np.abs(coefficients) >= 1, "correlation", problem)
    return ObservationCorrelations(table.name, first, second, coefficients)


def _refuse_repeats(columns: Columns, first: list[str], second: list[str]) -> None:
    seen: dict[frozenset[str], int] = {}
    origins = [seen.setdefault(frozenset(pair), row) for row, pair in enumerate(zip(first, second))]
    repeated = np.array(origins) != np.arange(len(origins))
    columns.refuse(repeated, "second", Message("This pair is given twice. Keep one of its rows."))
