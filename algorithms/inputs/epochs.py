"""The parameters that give an algorithm its epochs and velocities."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterRasterLayer

from ...core.messages import Caution, InputError, Message
from ...ui.translation import tr
from ..framework import declare
from ..framework.job import Job
from ..framework.parameter_values import is_unset
from . import control, tables
from .geoid import raster_source

if TYPE_CHECKING:
    from ...core.epochs.field import VelocityField
    from ...core.epochs.settings import Epochs
    from ...core.records.checked import LineRecords, PointRecords
    from ...core.records.table import Table

REFERENCE_EPOCH, SURVEY_EPOCH = "REFERENCE_EPOCH", "SURVEY_EPOCH"
VELOCITIES, VELOCITY_GRID, VELOCITY_SIGMA = "VELOCITIES", "VELOCITY_GRID", "VELOCITY_SIGMA"


def declare_epochs(algorithm: declare.Algorithm) -> None:
    help = tr(
        "Of the control's coordinates, and so of the results: 2005.0 for TUREF. The control is "
        "carried by its velocities to the date of each measurement, and the results come back. "
        "Velocities are the points' fields vel_e, vel_n, vel_h or vel_x, vel_y, vel_z, in metres "
        "a year unless the header says mm/yr. Leave it empty if the ground does not move."
    )
    declare_epoch(algorithm, REFERENCE_EPOCH, tr("Reference epoch"), help)
    help = tr("A decimal year such as 2024.5, for measurements that have no field date.")
    declare_epoch(algorithm, SURVEY_EPOCH, tr("Epoch of the survey"), help)
    declare_velocities(algorithm)


def declare_epoch(algorithm: declare.Algorithm, name: str, label: str, help: str) -> None:
    declare.number(algorithm, name, label, help, None, minimum=1900, maximum=2100, advanced=True)


def declare_velocities(algorithm: declare.Algorithm) -> None:
    help = tr(
        "Stations with vel_e and vel_n, and optionally vel_h, sigma_ve and sigma_vn. Points that "
        "have no velocity of their own are interpolated between them."
    )
    tables.declare_table(algorithm, VELOCITIES, tr("Velocity layer"), help, True, advanced=True)
    help = tr(
        "In place of the layer: a raster with bands for east, north and optionally up, in metres "
        "a year unless the bands state another unit."
    )
    grid = QgsProcessingParameterRasterLayer(VELOCITY_GRID, tr("Velocity grid"), optional=True)
    declare.add(algorithm, grid, help, advanced=True)
    declare.number(
        algorithm,
        VELOCITY_SIGMA,
        tr("Sigma of the velocity grid (mm a year)"),
        tr("If empty, the grid's own bands of accuracy are used, or else 1 mm a year."),
        None,
        minimum=0,
        maximum=30,
        advanced=True,
    )


def epochs(
    job: Job, points: PointRecords | None, measurements: Mapping[str, LineRecords | None]
) -> Epochs | None:
    """None if no parameter is set. `measurements` are by parameter, in the network's order."""
    import numpy as np

    from ...core.epochs.settings import Epochs
    from ...core.tables.dates import read_dates, read_point_epochs
    from ...core.tables.velocities import point_velocities

    reference, survey = map(job.optional_number, (REFERENCE_EPOCH, SURVEY_EPOCH))
    field = velocity_field(job, points)
    if reference is None and survey is None and field is None:
        return None
    notes: list[Message] = []
    dates = []
    for name, records in measurements.items():
        if records is not None:
            table = job.required_table(name)
            fields = tables.fields(job, table, name.lower())
            dates.append(read_dates(table, fields, records.row_numbers, notes))
    own, stated = None, np.zeros(0)
    for table, fields in _point_tables(job):
        own = point_velocities(points.ids if points else [], table, fields, own)
        stated = np.r_[stated, read_point_epochs(table, fields)]
    return Epochs(reference, survey, np.concatenate(dates), own, field, notes, stated)


def velocity_field(job: Job, points: PointRecords | None) -> VelocityField | None:
    table, sigma = job.table(VELOCITIES), job.optional_number(VELOCITY_SIGMA)
    if not is_unset(job.parameters.get(VELOCITY_GRID)):
        from .velocity_raster import read_velocity_grid

        if table is not None:
            raise InputError("Give either a velocity layer or a velocity grid, not both.")
        found = raster_source(job, VELOCITY_GRID)
        return read_velocity_grid(found, job.label(VELOCITY_GRID), sigma and sigma / 1e3)
    if sigma is not None:
        job.log(Caution("There is no velocity grid, so VELOCITY_SIGMA is not used."))
    if table is None:
        return None
    from ...core.epochs.stations import read_velocity_layer

    return read_velocity_layer(
        table,
        crs=points.crs if points else None,
        fields=tables.fields(job, table, "velocities"),
        plane_axes=job.choice(tables.PLANE_AXES),
    )


def _point_tables(job: Job) -> Iterator[tuple[Table, dict[str, str]]]:
    if (listed := job.table(tables.POINTS)) is not None:
        yield listed, tables.fields(job, listed, "points")
    if job.declares(control.CONTROL) and job.text(control.CONTROL):
        yield control.control_table(job), {}
