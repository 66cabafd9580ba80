"""The inputs of a network of several kinds: points, three tables, and their correlations."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

from ...ui.translation import tr
from ..framework.declare import Algorithm
from ..framework.job import Job
from . import control, tables
from . import geoid as geoid_input

if TYPE_CHECKING:
    from ...core.network.mixed.geoid_heights import GeoidLookup
    from ...core.records.checked import LineRecords, PointRecords
    from ...core.records.mixed import Measurements
    from ...core.records.table import Table

CONTROL_COVARIANCES = "CONTROL_COVARIANCES"
TABLES = (tables.OBSERVATIONS, tables.LEVELLING, tables.BASELINES)


def declare_measurements(algorithm: Algorithm) -> None:
    """The points, the three tables, their correlations, and the geoid."""
    help = tr(
        "Fields: id; geocentric x, y, z, or east, north, or lat, lon, or the geometry; h_ell, "
        "h_ortho or both; role (fixed, datum or new). Optional: components, sigma_e, sigma_n, "
        "sigma_h, geoid_n, xi_sec, eta_sec. A new point need not be listed."
    )
    tables.declare_points(algorithm, optional=True, help=help)
    tables.declare_baselines(algorithm, optional=True)
    tables.declare_observations(algorithm, optional=True)
    tables.declare_levelling(algorithm, optional=True)
    tables.declare_correlations(algorithm)
    help = tr(
        "They weight the fixed points. Fields: first and second (ids of points, the same for a "
        "point's own), and nine covariances in m²: geocentric cxx to czz, or cee to chh."
    )
    label = tr("Covariances of the control")
    tables.declare_table(algorithm, CONTROL_COVARIANCES, label, help, optional=True, advanced=True)
    geoid_input.declare_geoid(algorithm)


def points(job: Job, table: Table | None = None) -> PointRecords | None:
    """With their geoid fields, and the covariances of the control."""
    from ...core.tables.correlations import read_point_covariances

    records = tables.points(job, table, geoid=True)
    covariances = job.table(CONTROL_COVARIANCES) if job.declares(CONTROL_COVARIANCES) else None
    if records is None or covariances is None:
        return records
    fields = tables.fields(job, covariances, "control_covariances")
    pairs = read_point_covariances(covariances, fields)
    if CONTROL_COVARIANCES in job.survey.taken and job.typed_control is not None:
        pairs = pairs.without(job.typed_control.ids)  # They are of the survey's own coordinates.
    widening = control.sigmas(job) if job.declares(control.CONTROL) else (0.0, 0.0)
    return replace(records, covariances=replace(pairs, widening=widening) if pairs.first else None)


def measurements(job: Job, given: Mapping[str, Table] | None = None) -> Measurements:
    """From the job's own tables, or from those that are `given` under the names in TABLES."""
    from ...core.records.mixed import Measurements

    if given is None:
        given = {name: table for name in TABLES if (table := job.table(name)) is not None}
    sights, levels, vectors = map(given.get, TABLES)
    return Measurements(
        None if sights is None else tables.observations(job, table=sights),
        None if levels is None else tables.levelling(job, table=levels),
        None if vectors is None else tables.baselines(job, table=vectors),
    )


def by_parameter(measurements: Measurements) -> dict[str, LineRecords | None]:
    """In the order of the network's rows."""
    parts = (measurements.observations, measurements.levelling, measurements.baselines)
    return dict(zip(TABLES, parts))


def geoid(job: Job) -> GeoidLookup | None:
    from ...core.geoid.lookup import geoid_lookup

    return geoid_lookup(geoid_input.geoid(job))
