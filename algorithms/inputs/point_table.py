"""A table whose coordinates are to be replaced, row by row, while its other fields are kept."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from ...ui.translation import tr
from ..framework import declare
from ..framework.job import Job
from . import tables

if TYPE_CHECKING:
    from ...core.records.checked import PointRecords
    from ...core.records.table import Table
    from ...ui.layers.layer_data import Column

Z_IS_ELLIPSOIDAL = "Z_IS_ELLIPSOIDAL"
CHANGING_FIELDS = ("x", "y", "east", "north", "lat", "lon", "h_ell")
COORDINATE_FIELDS = (*CHANGING_FIELDS, "z", "h_ortho", "height")
AT_SURVEY = ("epoch_t", "east_t", "north_t", "h_ell_t", "h_ortho_t", "x_t", "y_t", "z_t")
"""Coordinates at a second epoch, which would stay behind in the old CRS."""


@dataclass(frozen=True)
class PointTable:
    points: PointRecords
    kept: list[Column]
    id_field: str | None


def declare_z_option(algorithm: declare.Algorithm) -> None:
    declare.flag(
        algorithm,
        Z_IS_ELLIPSOIDAL,
        tr("Z is the ellipsoidal height"),
        tr(
            "For the geometry's Z, and a height field of unstated type. Turn it off for heights "
            "above sea level, which a change of datum must leave as they are."
        ),
        True,
        advanced=True,
    )


def coordinate_columns(job: Job, table: Table, names: Sequence[str]) -> list[str]:
    from ...core.tables.cells import Columns

    columns = Columns(table, tables.fields(job, table, "points"))
    return [column for name in names if (column := columns.find(name))]


def read_point_table(job: Job, table: Table, typed: Sequence[Column] = ()) -> PointTable:
    """Ids and roles are not interpreted, so that every row comes out, repeated or not.

    `typed` are the same columns as a layer holds them, with their kinds and aliases.
    """
    from ...core.tables.cells import Columns
    from ...core.tables.points import read_points
    from ...ui.layers.layer_data import Column, Kind

    fields = tables.fields(job, table, "points")
    id_field = Columns(table, fields).find("id")
    replaced = coordinate_columns(job, table, COORDINATE_FIELDS)
    coordinates = replace(table, columns={name: table.columns[name] for name in replaced})
    points = read_points(
        coordinates,
        crs=job.crs(tables.POINTS_CRS),
        fields={name: column for name, column in fields.items() if name in COORDINATE_FIELDS},
        plane_axes=job.choice(tables.PLANE_AXES),
        require_ids=False,
    )
    # Dates reach a table as text; all else is truest there, an id's leading zeros above all.
    dates = {one.name: one for one in typed if one.kind in (Kind.DATE, Kind.DATETIME, Kind.BINARY)}
    outdated = {*replaced, *(AT_SURVEY if "epoch_t" in table.columns else ())}
    kept = [
        dates.get(name) or Column(name, "", cells)
        for name, cells in table.columns.items()
        if name not in outdated
    ]
    return PointTable(points, kept, id_field)
