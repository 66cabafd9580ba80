"""The input tables that the algorithms share: their parameters, and their checked records.

The readers do not log. Their notes are in the records, for the log and the report.
"""

from __future__ import annotations

import os
from dataclasses import replace
from typing import TYPE_CHECKING, Any, TypeVar

from qgis.core import QgsProcessing, QgsProcessingParameterFeatureSource

from ...core.messages import InputError
from ...ui.layers.survey_file import TABLES
from ...ui.translation import tr
from ..framework import declare
from ..framework.base import Group
from ..framework.declare import Algorithm
from ..framework.text_options import DECIMAL_MARK, ENCODING
from . import control

if TYPE_CHECKING:
    from ...core.records.checked import (
        BaselineRecords,
        LevellingRecords,
        ObservationRecords,
        PointRecords,
    )
    from ...core.records.table import Table
    from ..framework.job import Job

R = TypeVar("R")

POINTS = "POINTS"
POINTS_CRS = "POINTS_CRS"
PLANE_AXES = "PLANE_AXES"
BASELINES = "BASELINES"
CROSS_COVARIANCES = "CROSS_COVARIANCES"
OBSERVATIONS = "OBSERVATIONS"
CORRELATIONS = "OBSERVATION_CORRELATIONS"
ANGLE_UNIT = "ANGLE_UNIT"
LEVELLING = "LEVELLING"
FIELDS = "FIELDS"
SURVEY = "SURVEY"
NEEDED = "needed"
"""In a table parameter's metadata: it must be given, by itself or in the survey."""


class TableParameter(QgsProcessingParameterFeatureSource):
    """A layer, or any file: `core` reads some that QGIS cannot open, and explains the rest."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        if isinstance(value, str) and os.path.isfile(value.partition("|")[0]):
            return True
        return bool(super().checkValueIsAcceptable(value, context))


def declare_survey(algorithm: Algorithm) -> None:
    """Before the tables. Checks and adjustments get it with their first table."""
    if algorithm.parameterDefinition(SURVEY) is None:
        help = tr(
            "The GeoPackage that “Import survey files” wrote, with all the tables of a job. A "
            "table that is also chosen below takes the place of the survey's."
        )
        packages = "GeoPackage (*.gpkg *.GPKG)"
        declare.file(algorithm, SURVEY, tr("Survey"), help, file_filter=packages, optional=True)


def declare_table(
    algorithm: Algorithm,
    name: str,
    label: str,
    help: str,
    optional: bool = False,
    advanced: bool = False,
) -> None:
    """Any input that `job.table` reads. In a check or an adjustment, SURVEY can stand for it."""
    in_survey = name.lower() in TABLES
    if in_survey and getattr(algorithm, "GROUP", None) in (Group.ADJUST, Group.CHECK):
        declare_survey(algorithm)
    may_be_empty = optional or (in_survey and algorithm.parameterDefinition(SURVEY) is not None)
    types = [QgsProcessing.SourceType.TypeVector]
    parameter = TableParameter(name, label, types, None, may_be_empty)
    parameter.setMetadata({NEEDED: not optional})
    declare.add(algorithm, parameter, help, advanced)


def declare_points(algorithm: Algorithm, optional: bool = False, help: str = "") -> None:
    """POINTS, POINTS_CRS and PLANE_AXES."""
    help = help or tr(
        "Fields: id; geocentric x, y, z, or east, north, or lat, lon, or the geometry; h_ell or "
        "h_ortho; role (fixed, datum or new). Optional: components, sigma_e, sigma_n, sigma_h. "
        "A new point needs no coordinates, and need not be listed."
    )
    declare_table(algorithm, POINTS, tr("Points"), help, optional)
    declare_coordinate_options(algorithm)
    if algorithm.parameterDefinition(SURVEY) is not None:
        control.declare_control(algorithm)


def declare_coordinate_options(algorithm: Algorithm) -> None:
    declare.crs(
        algorithm,
        POINTS_CRS,
        tr("CRS of the points"),
        tr(
            "Needed where the layer or file has none, and overrides its own. For geocentric "
            "coordinates it only tells the datum, WGS 84 by default. Leave it empty for a local "
            "grid."
        ),
    )
    declare.choice(
        algorithm,
        PLANE_AXES,
        tr("Plane axes of the fields x and y"),
        tr("What x and y mean when they are not clearly geocentric. This is never guessed."),
        [
            tr("Not stated"),
            tr("x is north, y is east (as in Türkiye)"),
            tr("x is east, y is north"),
            tr("x, y, z are geocentric"),
        ],
        advanced=True,
    )


def declare_baselines(algorithm: Algorithm, optional: bool = False, cross: bool = True) -> None:
    """BASELINES and, with `cross`, CROSS_COVARIANCES."""
    help = tr(
        "Fields: from, to, and geocentric dx, dy, dz in metres. Optional: the covariance cxx, cxy, "
        "cxz, cyy, cyz, czz in m², or sigmas sx, sy, sz with correlations rxy, rxz, ryz; id, "
        "session, use. A header can state a unit, as in sx (mm)."
    )
    declare_table(algorithm, BASELINES, tr("GNSS baselines"), help, optional)
    if cross:
        help = tr(
            "For sessions processed together. Fields: first and second (ids of baselines), and "
            "the nine covariances cxx to czz in m², whose first letter is the component of first."
        )
        label = tr("Covariances between baselines")
        declare_table(algorithm, CROSS_COVARIANCES, label, help, optional=True, advanced=True)


def declare_observations(algorithm: Algorithm, optional: bool = False) -> None:
    """OBSERVATIONS and ANGLE_UNIT."""
    help = tr(
        "Fields: from, to, and either type (direction, distance, angle, azimuth, slope_distance, "
        "zenith, height_difference or vertical_distance) and value, or a column for each type, as "
        "in a field book. Optional: sigma, set, face, back (an angle's backsight), hi, ht, id, "
        "group, use. A header can state units, as in sigma (cc/mm)."
    )
    declare_table(algorithm, OBSERVATIONS, tr("Observations"), help, optional)
    declare_angle_unit(algorithm)


def declare_angle_unit(algorithm: Algorithm, advanced: bool = False) -> None:
    declare.choice(
        algorithm,
        ANGLE_UNIT,
        tr("Angle unit"),
        tr(
            "Of the angles in a table, and of their sigmas. Degrees-minutes-seconds are written "
            "as 39-55-12.3 or 39.55123, and their sigmas are seconds."
        ),
        [tr("Gon"), tr("Degrees"), tr("Degrees-minutes-seconds")],
        advanced=advanced,
    )


def declare_correlations(algorithm: Algorithm) -> None:
    help = tr(
        "As for angles that share a sight. Fields: first and second (ids of observations of one "
        "type), and correlation, between -1 and 1."
    )
    label = tr("Correlations between observations")
    declare_table(algorithm, CORRELATIONS, label, help, optional=True, advanced=True)


def declare_levelling(algorithm: Algorithm, optional: bool = False) -> None:
    help = tr(
        "Fields: from, to, and dh (the height of to less that of from) in metres. Optional: sigma "
        "in metres or length_km, id, group, use. A level book has point, backsight, intermediate "
        "and foresight instead."
    )
    declare_table(algorithm, LEVELLING, tr("Levelled height differences"), help, optional)


def declare_table_options(algorithm: Algorithm) -> None:
    """FIELDS, ENCODING and DECIMAL_MARK, once for all the tables of an algorithm."""
    declare.text(
        algorithm,
        FIELDS,
        tr("Field names"),
        tr(
            "For columns that are not recognised, as in: id=Marker; sx=Error X (mm). A unit may "
            "follow in brackets. Write points.id=… for one table only, and use= to ignore a field."
        ),
        advanced=True,
    )
    declare.text(
        algorithm,
        ENCODING,
        tr("Text encoding"),
        tr(
            "Of text files, such as Windows-1250. If empty, UTF-8 and UTF-16 are recognised, and "
            "anything else is read as Windows-1254."
        ),
        advanced=True,
    )
    declare.choice(
        algorithm,
        DECIMAL_MARK,
        tr("Decimal mark"),
        tr("Needed only where numbers such as 1,250 can be read in two ways."),
        [tr("Found from the numbers"), tr("Point"), tr("Comma")],
        advanced=True,
    )


def fields(job: Job, table: Table, kind: str) -> dict[str, str]:
    """The user's field names for a table of a kind such as `points`, to give to `Columns`."""
    from ...core.tables.fields import fields_for, parse_fields

    return fields_for(table, parse_fields(job.text(FIELDS) if job.declares(FIELDS) else ""), kind)


def points(job: Job, table: Table | None = None, geoid: bool = False) -> PointRecords | None:
    """Give `table` if you have read `job.table(POINTS)` already."""
    from ...core.records.checked import Form
    from ...core.tables.points import read_points

    if table is None:
        typed = job.declares(control.CONTROL) and job.text(control.CONTROL)
        table = job.table(POINTS) if typed else _table(job, POINTS)
    records = None
    if table is not None:
        records = read_points(
            table,
            crs=job.crs(POINTS_CRS),
            fields=fields(job, table, "points"),
            plane_axes=job.choice(PLANE_AXES),
            geoid=geoid,
        )
    records = control.with_control(job, records)
    if records is not None and records.crs is None and records.form is Form.PLANE:
        job.expect_local_grid()
    return records


def baselines(job: Job, plan: bool = False, table: Table | None = None) -> BaselineRecords | None:
    from ...core.tables.baselines import read_baselines

    table = _table(job, BASELINES) if table is None else table
    if table is None:
        return None
    cross = _table(job, CROSS_COVARIANCES) if job.declares(CROSS_COVARIANCES) else None
    if cross is not None and CROSS_COVARIANCES in job.survey.taken:
        cross = _between(cross, table)
    return read_baselines(
        table,
        cross,
        fields=fields(job, table, "baselines"),
        plan=plan,
        cross_fields=None if cross is None else fields(job, cross, "cross_covariances"),
    )


def observations(
    job: Job, plan: bool = False, table: Table | None = None
) -> ObservationRecords | None:
    from ...core.tables.correlations import read_correlations
    from ...core.tables.observations import read_observations

    table = _table(job, OBSERVATIONS) if table is None else table
    if table is None:
        return None
    chosen = fields(job, table, "observations")
    records = read_observations(table, job.choice(ANGLE_UNIT), fields=chosen, plan=plan)
    pairs = job.table(CORRELATIONS) if job.declares(CORRELATIONS) else None
    if pairs is not None and CORRELATIONS in job.survey.taken:
        pairs = _between(pairs, table)
    if pairs is None:
        return records
    chosen = fields(job, pairs, "observation_correlations")
    return replace(records, correlations=read_correlations(pairs, records, chosen))


def levelling(job: Job, plan: bool = False, table: Table | None = None) -> LevellingRecords | None:
    from ...core.tables.observations import read_levelling

    table = _table(job, LEVELLING) if table is None else table
    if table is None:
        return None
    return read_levelling(table, fields=fields(job, table, "levelling"), plan=plan)


def required(records: R | None) -> R:
    """For a layer that is not optional, whose absence the readers have refused already."""
    if records is None:
        raise TypeError("The layer was declared optional")
    return records


def _table(job: Job, name: str) -> Table | None:
    table = job.table(name)
    if table is not None or not job.algorithm.parameterDefinition(name).metadata().get(NEEDED):
        return table
    if job.survey.file is not None:
        raise InputError(
            "The survey {path} has nothing for “{label}”. Choose a table for that, or another "
            "survey.",
            path=job.survey.file.path.name,
            label=job.label(name),
        )
    raise InputError("Give a value for “{label}”.", label=job.label(name))


def _between(cross: Table, lines: Table) -> Table | None:
    """A survey's covariances, less those of rows that are deleted or not selected."""
    if "id" not in lines.columns or not {"first", "second"} <= cross.columns.keys():
        return cross
    present, pairs = set(lines.columns["id"]), (cross.columns[n] for n in ("first", "second"))
    rows = [row for row, pair in enumerate(zip(*pairs)) if present.issuperset(pair)]
    columns = {name: [cells[row] for row in rows] for name, cells in cross.columns.items()}
    numbers = [cross.row_numbers[row] for row in rows]
    return replace(cross, columns=columns, row_numbers=numbers) if rows else None
