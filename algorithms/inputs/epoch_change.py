"""The parameters that move a table of points to another epoch."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...ui.translation import tr
from ..framework import declare
from ..framework.job import Job
from . import tables
from .epochs import declare_epoch, declare_velocities, velocity_field
from .point_table import Z_IS_ELLIPSOIDAL, PointTable, coordinate_columns

if TYPE_CHECKING:
    from ...core.arrays import Floats
    from ...core.records.table import Table
    from ...core.transformation.coordinate_forms import Converted, Target
    from ...ui.layers.layer_data import Column

SOURCE_EPOCH, TARGET_EPOCH, VELOCITY_CRS = "SOURCE_EPOCH", "TARGET_EPOCH", "VELOCITY_CRS"


def declare_epoch_change(algorithm: declare.Algorithm) -> None:
    help = tr(
        "A decimal year. With it, a change between realisations of the ITRF is made at the right "
        "epoch. For TUREF it is 2005.0 by default."
    )
    declare_epoch(algorithm, SOURCE_EPOCH, tr("Epoch of the points"), help)
    help = tr(
        "The points are moved to it by their velocities: the fields vel_e, vel_n, vel_h or vel_x, "
        "vel_y, vel_z, or a velocity layer or grid. By default 2005.0 for TUREF, and otherwise "
        "the epoch of the points."
    )
    declare_epoch(algorithm, TARGET_EPOCH, tr("Epoch of the output"), help)
    declare_velocities(algorithm)
    help = tr("Any CRS in that frame, such as TUREF for ITRF96. If empty, that of the points.")
    declare.crs(algorithm, VELOCITY_CRS, tr("Frame of the velocities"), help, advanced=True)


def converted_in_time(
    job: Job, rows: Table, table: PointTable, target: Target
) -> tuple[Converted, Floats, list[Column]] | None:
    """The points, their h_ortho and their other columns; None if none of the parameters is set."""
    source, later = map(job.optional_number, (SOURCE_EPOCH, TARGET_EPOCH))
    field, frame = velocity_field(job, table.points), job.crs(VELOCITY_CRS)
    if source is None and later is None and field is None and frame is None:
        return None
    from ...core.epochs.conversion import EpochChange, convert_in_time
    from ...core.tables.dates import read_point_epochs
    from ...core.tables.spelling.text import cell_texts
    from ...core.tables.velocities import VELOCITY_FIELDS, read_velocities
    from ...ui.layers.adjustment.fields import described

    fields, points = tables.fields(job, rows, "points"), table.points
    if table.id_field:
        points = replace(points, ids=cell_texts(rows.columns[table.id_field]))
    own, stated = read_velocities(rows, fields), read_point_epochs(rows, fields)
    change = EpochChange(source, later, own, field, frame, stated)
    z_is_ellipsoidal = job.flag(Z_IS_ELLIPSOIDAL)
    result, columns = convert_in_time(points, target, change, z_is_ellipsoidal, job.progress)
    h_ortho = columns.pop("h_ortho")
    outdated = {*coordinate_columns(job, rows, (*VELOCITY_FIELDS, "ref_epoch")), *columns}
    kept = [one for one in table.kept if one.name not in outdated]
    return result, h_ortho, [*kept, *described(columns)]
