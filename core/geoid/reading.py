"""Point tables as the geoid algorithms need them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Floats
from ..messages import Message
from ..records.checked import PointRecords
from ..records.table import Table
from ..tables.cells import Columns
from ..tables.fields import Fields
from ..tables.points import read_points
from ..tables.spelling.text import quoted


def read_geoid_points(
    table: Table, *, crs: str | None = None, fields: Fields | None = None, plane_axes: int = 0
) -> tuple[PointRecords, Floats]:
    """The points, and their field `undulation`, which is NaN where it is not given."""
    columns = Columns(table, fields)
    name = columns.find("undulation")
    undulations = columns.lengths("undulation")
    rest = {column: cells for column, cells in table.columns.items() if column != name}
    others = {key: column for key, column in (fields or {}).items() if key != "undulation"}
    points = read_points(
        replace(table, columns=rest),
        crs=crs,
        fields=others,
        plane_axes=plane_axes,
        require_ids=False,
    )
    if name is not None:
        note = Message("{table}: geoid heights from {field}.", table=table.name, field=quoted(name))
        points = replace(points, notes=[*points.notes, note])
    kept = np.isin(table.row_numbers, points.row_numbers)
    _refuse_second_values(columns, undulations, kept)
    return points, undulations[kept]


def read_every_point(
    table: Table, *, crs: str | None = None, fields: Fields | None = None, plane_axes: int = 0
) -> PointRecords:
    """One record for each row of any point layer, whatever its ids and roles say."""
    columns = Columns(table, fields)
    names = columns.texts("id")
    rest = {name: cells for name, cells in table.columns.items() if name != columns.find("id")}
    points = read_points(
        replace(table, columns=rest),
        crs=crs,
        fields={**(fields or {}), "id": "", "role": "", "components": ""},
        plane_axes=plane_axes,
        require_ids=False,
    )
    return replace(points, ids=[name or str(row) for name, row in zip(names, table.row_numbers)])


def _refuse_second_values(columns: Columns, undulations: Floats, kept: np.ndarray) -> None:
    """The reader merges rows of one id that agree, but it does not see N."""
    if kept.all():
        return
    _, first, group = np.unique(columns.texts("id"), return_index=True, return_inverse=True)
    columns.refuse(
        ~np.isclose(undulations, undulations[first[group]], rtol=0, atol=1e-9, equal_nan=True),
        "undulation",
        Message("An earlier row gives this point another geoid height. Delete one of the two."),
    )
