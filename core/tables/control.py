"""Control that is given apart from the points, and takes the place of what they say of it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import fields, replace

import numpy as np

from ..arrays import Ints
from ..geodesy.systems import same_crs, same_datum
from ..messages import InputError, Message, name_list
from ..records.checked import Form, PointRecords, Role
from ..records.identifiers import StationLookup
from ..records.known_positions import known_positions
from ..records.table import Table
from .coordinates import PlaneAxes
from .fields import FieldFinder
from .points import read_points

_HEIGHTS = ("h_ell", "h_ortho", "geometry_z")


def read_control(
    table: Table, points: PointRecords | None, crs: str | None, axes: PlaneAxes | int = 0
) -> PointRecords:
    """Without `crs` it is in that of the points. Without a role field all of it is fixed."""
    control = read_points(table, crs=crs, plane_axes=axes)
    if not crs and points is not None and points.form != Form.NONE:
        if control.form == Form.PLANE and points.form != Form.PLANE:
            raise InputError(
                "The control has eastings and northings, and the points have none. Choose the CRS "
                "of the control (CONTROL_CRS)."
            )
        control = read_points(table, crs=points.crs, plane_axes=axes)
    if FieldFinder(table).find("role") is None:
        control = replace(control, roles=np.full(len(control), int(Role.FIXED)))
    return control


def with_control(
    points: PointRecords | None, control: PointRecords, held: Sequence[str] = ()
) -> PointRecords:
    """Only what the control gives is held: a listed height never stands in for a missing one.

    `held` are the ids of other points that will be control, and so must keep their coordinates.
    """
    if points is None:
        return control
    rows = StationLookup(points.ids).find(control.ids)
    points = _lengthened(points, control, np.flatnonzero(rows < 0))
    rows = StationLookup(points.ids).find(control.ids)
    placed = np.isfinite(control.coordinates[:, 0])
    if points.form == Form.GEOCENTRIC and not (control.form == Form.GEOCENTRIC and placed.all()):
        points = _geographic(points)
    if control.form == Form.GEOCENTRIC and points.form == Form.GEOGRAPHIC:
        control = _geographic(control)
    if not _in_one_frame(points, control):
        points = _in_frame_of(control, points, rows, held)

    components = control.components.copy()
    components[~placed, :2] = False
    if control.form != Form.GEOCENTRIC:
        components[:, 2] &= np.isfinite([getattr(control, name) for name in _HEIGHTS]).any(axis=0)
    if (blank := ~components.any(axis=1) & (control.roles != Role.NEW)).any():
        raise InputError(
            "Control points {stations} have no coordinates. Give them, or make them new points.",
            stations=name_list(np.array(control.ids)[blank]),
        )
    changed = {}
    for name in ("coordinates", *_HEIGHTS, "roles", "components", "sigmas"):
        given = components if name == "components" else getattr(control, name)
        taken = placed if name == "coordinates" else slice(None)
        changed[name] = getattr(points, name).copy()
        changed[name][rows[taken]] = given[taken]
    return replace(points, notes=[*points.notes, *control.notes], **changed)


def with_sigmas(points: PointRecords, horizontal: float, vertical: float) -> PointRecords:
    """Fixed points are weighted by these, on top of their own sigmas. Zero adds nothing."""
    widened = np.hypot(np.nan_to_num(points.sigmas), [horizontal, horizontal, vertical])
    note = Message(
        "The fixed points are weighted, by {horizontal:g} mm in east and in north and "
        "{vertical:g} mm in height. At 0 mm they are held.",
        horizontal=1e3 * horizontal,
        vertical=1e3 * vertical,
    )
    sigmas = np.where(widened > 0, widened, np.nan)
    return replace(points, sigmas=sigmas, notes=[*points.notes, note])


def _lengthened(points: PointRecords, control: PointRecords, added: Ints) -> PointRecords:
    """With an empty row for each control point that is not listed."""
    longer = {}
    for one in fields(points):
        values = getattr(points, one.name)
        if isinstance(values, np.ndarray):
            empty = np.nan if values.dtype.kind == "f" else 0
            rows = np.full((len(added), *values.shape[1:]), empty, values.dtype)
            longer[one.name] = np.concatenate([values, rows])
    ids = [*points.ids, *(control.ids[row] for row in added)]
    numbers = [*points.row_numbers, *(control.row_numbers[row] for row in added)]
    return replace(points, ids=ids, row_numbers=numbers, **longer)


def _geographic(points: PointRecords) -> PointRecords:
    """So that a height can be replaced apart from the position."""
    known = known_positions(points).geographic
    coordinates = np.column_stack([known[:, :2], np.full(len(known), np.nan)])
    return replace(points, form=Form.GEOGRAPHIC, coordinates=coordinates, h_ell=known[:, 2])


def _in_one_frame(points: PointRecords, control: PointRecords) -> bool:
    if control.form != points.form:
        return control.form == Form.NONE
    if points.crs is None or control.crs is None:
        return points.crs == control.crs
    return (same_crs if points.form == Form.PLANE else same_datum)(points.crs, control.crs)


def _in_frame_of(
    control: PointRecords, points: PointRecords, rows: Ints, held: Sequence[str]
) -> PointRecords:
    """The other points lose their positions, which were approximate. No datum shift is guessed."""
    kept = points.roles != Role.NEW
    named = StationLookup(points.ids).find(held)
    kept[named[named >= 0]] = True
    kept[rows] = False
    placed = np.isfinite(points.coordinates[:, 0])
    if (kept & placed).any():
        raise InputError(
            "The control is in another CRS or form of coordinates than {stations} of {table}, "
            "which are control too. Give their coordinates with the rest, or release them.",
            stations=name_list(np.array(points.ids)[kept & placed]),
            table=points.source,
        )
    return replace(
        points,
        form=control.form,
        crs=control.crs,
        coordinates=np.full(points.coordinates.shape, np.nan),
        h_ell=np.where(placed, np.nan, points.h_ell),
        plane_units=control.plane_units,
        notes=[],
    )
