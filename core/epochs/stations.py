"""From a table's velocities to stations with velocities along east, north and up."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Floats
from ..geodesy.ellipsoid import local_axes
from ..geoid.places import Places
from ..messages import InputError, Message
from ..records.checked import Form, PointRecords
from ..records.table import Table
from ..tables.cells import Columns
from ..tables.coordinates import PlaneAxes
from ..tables.fields import Fields
from ..tables.points import read_points
from ..tables.velocities import VelocityRecords, read_velocities
from .interpolation import VelocityStations
from .reference_frames import frame_notes

POSITION_FIELDS = ("x", "y", "z", "east", "north", "lat", "lon")


def in_local_axes(velocities: VelocityRecords, geographic: Floats) -> tuple[Floats, Floats]:
    """The values and their sigmas, for a (n, 2) longitude and latitude of each row."""
    axes, turned = local_axes(geographic[:, 0], geographic[:, 1]), velocities.geocentric[:, None]
    values = np.einsum("nij,nj->ni", axes, velocities.values)
    sigmas = np.sqrt(np.einsum("nij,nj->ni", axes**2, np.nan_to_num(velocities.sigmas) ** 2))
    return np.where(turned, values, velocities.values), np.where(turned, sigmas, velocities.sigmas)


def velocity_stations(
    name: str, ids: Sequence[str], geographic: Floats, velocities: VelocityRecords
) -> VelocityStations:
    """Of the rows that have a velocity and a place."""
    values, sigmas = in_local_axes(velocities, geographic)
    rows = np.flatnonzero(velocities.given & np.isfinite(geographic[:, 0]))
    kept = [ids[row] for row in rows]
    notes = [*velocities.notes, *frame_notes(name, kept, geographic[rows, :2], values[rows])]
    return VelocityStations(name, kept, geographic[rows, :2], values[rows], sigmas[rows], notes)


def read_velocity_layer(
    table: Table,
    *,
    crs: str | None = None,
    fields: Fields | None = None,
    plane_axes: PlaneAxes | int = PlaneAxes.UNSTATED,
) -> VelocityStations:
    """`crs` is for a table with eastings and northings, and no CRS of its own."""
    columns, velocities = Columns(table, fields), read_velocities(table, fields)
    if not velocities.given.any():
        columns.require("vel_e", "vel_n")
        raise InputError("{layer} has no velocities. Fill in vel_e and vel_n.", layer=table.name)
    points = _positions(columns, fields or {}, PlaneAxes(plane_axes))
    if points.form == Form.PLANE and points.crs is None:
        if crs is None:
            raise InputError(
                "{layer} has eastings and northings but no CRS. Assign one to the layer.",
                layer=table.name,
            )
        points = _positions(Columns(replace(table, crs=crs), fields), fields or {}, plane_axes)
    geographic = Places.of(points).geographic()
    columns.refuse(
        velocities.given & np.isnan(geographic[:, 0]),
        "vel_x" if velocities.geocentric.any() else "vel_e",
        Message("This velocity has no place. Give its coordinates, or delete the row."),
    )
    ids = [name or f"#{row}" for name, row in zip(columns.texts("id"), table.row_numbers)]
    stations = velocity_stations(table.name, ids, geographic, velocities)
    return replace(stations, notes=[*table.notes, *stations.notes])


def _positions(columns: Columns, fields: Fields, plane_axes: PlaneAxes | int) -> PointRecords:
    """Ids may repeat, and other fields mean nothing here."""
    found = [column for name in POSITION_FIELDS if (column := columns.find(name))]
    table = replace(columns.table, columns={name: columns.table.columns[name] for name in found})
    chosen = {name: column for name, column in fields.items() if name in POSITION_FIELDS}
    return read_points(table, fields=chosen, plane_axes=plane_axes, require_ids=False)
