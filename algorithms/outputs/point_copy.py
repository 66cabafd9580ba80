"""The input points as an output layer, row by row, for an algorithm that only adds fields."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...core.arrays import Floats
from ...core.geodesy.coordinates import geographic_system
from ...core.geodesy.systems import parse_crs
from ...core.geoid.places import Places
from ...core.messages import Caution, InputError, name_list
from ...core.records.checked import PointRecords
from ...core.records.table import Table
from ...core.tables.cells import Columns
from ...ui.layers import layer_data
from ...ui.layers.layer_data import Column, Kind, LayerData
from ...ui.layers.transformation import beside
from ..framework.job import Job
from ..inputs import tables
from ..inputs.point_table import COORDINATE_FIELDS
from ..inputs.vector_layer import read_layer_schema

WITH_MEASURES = 2000
NUMERIC_KINDS = (Kind.INTEGER, Kind.REAL, Kind.BOOLEAN)


def copy_points(job: Job, table: Table, points: PointRecords) -> LayerData:
    """`points` has one record for each row of `table`, which is the input POINTS."""
    if table.geometry is not None and job.crs(tables.POINTS_CRS) is None:
        crs, vertices = table.crs, table.geometry
    else:
        crs, vertices = _as_read(table, points)
    geometry = layer_data.points(vertices if np.isfinite(vertices[:, 2]).any() else vertices[:, :2])
    geometry = replace(geometry, in_attributes=table.geometry is None)
    schema = None if table.geometry is None else read_layer_schema(job, tables.POINTS)
    columns = _columns(job, table, schema.columns if schema else [])
    if schema and schema.wkb_type > WITH_MEASURES:
        job.log(Caution("The M values of {layer} are not copied.", layer=table.name))
    if binary := [column.name for column in columns if column.kind is Kind.BINARY]:
        job.log(Caution("These binary fields are not copied: {fields}.", fields=name_list(binary)))
    kept = beside([column for column in columns if column.name not in binary], [])
    return LayerData(table.name, kept, geometry, crs)


def _as_read(table: Table, points: PointRecords) -> tuple[str | None, Floats]:
    crs = points.crs
    if crs is not None and parse_crs(crs).is_geocentric:
        crs = geographic_system(crs).to_wkt()
    z = np.full(len(table), np.nan) if table.geometry is None else table.geometry[:, 2]
    return crs, np.column_stack([Places.of(points).coordinates_in(crs), z])


def _columns(job: Job, table: Table, fields: list[Column]) -> list[Column]:
    """A text file's cells stay text, which keeps an id's zeros, except the numbers we read."""
    found = Columns(table, tables.fields(job, table, "points"))
    numbers = {}
    for name in (*COORDINATE_FIELDS, "sigma_e", "sigma_n", "sigma_h"):
        with suppress(InputError):  # Degrees, minutes and seconds are no number.
            if (column := found.find(name)) and isinstance(table.columns[column][0], str):
                numbers[column] = found.numbers(name)
    declared, columns = {field.name: field for field in fields}, []
    for name, cells in table.columns.items():
        if name == "fid" and list(cells) == list(range(1, len(cells) + 1)):
            continue  # A GeoPackage counts its rows anew.
        field = declared.get(name, Column(name, "", ()))
        if name in numbers or (field.kind in NUMERIC_KINDS and str in set(map(type, cells))):
            field = replace(field, kind=None)
        columns.append(replace(field, values=numbers.get(name, cells)))
    return columns
