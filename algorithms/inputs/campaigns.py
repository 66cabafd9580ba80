"""Several campaigns: the tables of a network cut by their field `epoch`, and a second set."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...core.messages import InputError, Message
from ...ui.layers.survey_file import open_survey
from ...ui.translation import tr
from ..framework import declare
from ..framework.declare import Algorithm
from ..framework.job import Job
from . import geoid, mixed, tables

if TYPE_CHECKING:
    from ...core.deformation.procedure import Visit
    from ...core.records.mixed import Measurements
    from ...core.tables.campaigns import Tables

SECOND = "_2"
INPUTS = (*mixed.TABLES, tables.CROSS_COVARIANCES, tables.CORRELATIONS)


def declare_campaigns(algorithm: Algorithm) -> None:
    help = tr(
        "Fields: id; role (datum or fixed for a reference point); rough coordinates and heights, "
        "or the geometry. Optional: components, for a reference in position or height only. "
        "Other points need not be listed."
    )
    tables.declare_points(algorithm, optional=True, help=help)
    tables.declare_baselines(algorithm, optional=True)
    tables.declare_observations(algorithm, optional=True)
    tables.declare_levelling(algorithm, optional=True)
    tables.declare_correlations(algorithm)
    help = tr("Needed only where the campaigns are not in one table, with the field epoch.")
    label, packages = tr("Survey of the second campaign"), "GeoPackage (*.gpkg *.GPKG)"
    declare.file(
        algorithm, tables.SURVEY + SECOND, label, help, file_filter=packages, optional=True
    )
    for name, label in (
        (tables.BASELINES, tr("GNSS baselines of the second campaign")),
        (tables.OBSERVATIONS, tr("Observations of the second campaign")),
        (tables.LEVELLING, tr("Levelling of the second campaign")),
        (tables.CROSS_COVARIANCES, tr("Covariances between baselines of the second campaign")),
        (tables.CORRELATIONS, tr("Correlations between observations of the second campaign")),
    ):
        advanced = name not in mixed.TABLES
        tables.declare_table(algorithm, name + SECOND, label, help, True, advanced)
    geoid.declare_geoid(algorithm)
    # The reference is tested, and never held or weighted.
    for name in ("CONTROL_SIGMA_MM", "CONTROL_HEIGHT_SIGMA_MM", "CONTROL", "CONTROL_CRS"):
        algorithm.removeParameter(name)


def visits(job: Job) -> tuple[list[Visit], list[Message]]:
    from ...core.deformation.procedure import Visit
    from ...core.tables.campaigns import split_campaigns

    _take_second_survey(job)
    sets = [own for suffix in ("", SECOND) if (own := _tables(job, suffix))]
    campaigns, notes = split_campaigns(sets, lambda table, kind: tables.fields(job, table, kind))
    return [Visit(one.name, _measurements(job, one.tables), one.year) for one in campaigns], notes


def _take_second_survey(job: Job) -> None:
    if not (path := job.text(tables.SURVEY + SECOND)):
        return
    survey = open_survey(path.partition("|")[0])
    for table in survey.rows:
        name = table.upper() + SECOND
        if job.declares(name) and not job.parameters.get(name):
            job.parameters[name] = survey.source(table)
            job.survey.taken[name] = f"{survey.path.name} ({table})"
    imported = survey.imported and tables.OBSERVATIONS + SECOND in job.survey.taken
    if imported and job.choice(tables.ANGLE_UNIT):
        raise InputError(
            "The angles of the second survey are gon, and those of the first campaign are not. "
            "Import the first campaign too, and give both as surveys."
        )


def _tables(job: Job, suffix: str) -> Tables:
    given = {
        name.lower(): job.table(name + suffix) for name in INPUTS if job.declares(name + suffix)
    }
    return {kind: table for kind, table in given.items() if table is not None}


def _measurements(job: Job, own: Tables) -> Measurements:
    from ...core.records.mixed import Measurements
    from ...core.tables.baselines import read_baselines
    from ...core.tables.correlations import read_correlations
    from ...core.tables.observations import read_observations

    fields = {kind: tables.fields(job, table, kind) for kind, table in own.items()}
    observations = levelling = baselines = None
    if "observations" in own:
        unit = job.choice(tables.ANGLE_UNIT)
        observations = read_observations(own["observations"], unit, fields=fields["observations"])
        if (kind := tables.CORRELATIONS.lower()) in own:
            correlations = read_correlations(own[kind], observations, fields[kind])
            observations = replace(observations, correlations=correlations)
    if "levelling" in own:
        levelling = tables.levelling(job, table=own["levelling"])
    if "baselines" in own:
        baselines = read_baselines(
            own["baselines"],
            own.get("cross_covariances"),
            fields=fields["baselines"],
            cross_fields=fields.get("cross_covariances"),
        )
    return Measurements(observations, levelling, baselines)
