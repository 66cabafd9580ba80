"""The inputs of network design: points, and lines that may be drawn and need no values."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ...core.messages import InputError
from ...ui.translation import tr
from ..framework import declare
from ..framework.declare import Algorithm
from ..framework.job import Job
from ..parameters.adjustment import declare_choices, declare_datum
from ..parameters.baseline_model import baseline_model, declare_baseline_model
from ..parameters.terrestrial_model import (
    declare_levelling_model,
    declare_terrestrial_model,
    sigma_per_kilometre,
    terrestrial_model,
)
from . import tables

if TYPE_CHECKING:
    from ...core.arrays import Bools
    from ...core.design.plan import Models
    from ...core.records.checked import LineRecords, PointRecords
    from ...core.records.table import Table

TABLES = (tables.BASELINES, tables.OBSERVATIONS, tables.LEVELLING)
SIGHTS = "SIGHTS"
SNAP = "SNAP"


def declare_plan(algorithm: Algorithm, mixed: bool = False) -> None:
    """Only a `mixed` plan may have more than one table of lines."""
    help = tr(
        "Fields: id, role (fixed, datum or new), and the geometry or coordinates. Positions from "
        "a map are good enough, and heights may be missing."
    )
    tables.declare_points(algorithm, optional=True, help=help)
    help = tr(
        "Lines drawn between the points, or a table with from and to. Give only one of the three "
        "kinds. The other fields are those of the adjustments, and all are optional."
    )
    if mixed:
        help = tr(
            "Lines drawn between the points, or a table with from and to. The three kinds can be "
            "mixed. The other fields are those of the adjustments, and all are optional."
        )
    labels = (tr("GNSS baselines"), tr("Total-station lines"), tr("Levelling lines"))
    for name, label in zip(TABLES, labels):
        tables.declare_table(algorithm, name, label, help, optional=True)
    declare.choice(
        algorithm,
        SIGHTS,
        tr("Observed along a total-station line"),
        tr("For lines without a type. Directions and zenith angles are observed from both ends."),
        [
            tr("As in the rest of the plan, or else directions and a distance"),
            tr("Directions and a distance"),
            tr("Directions"),
            tr("A distance"),
            tr("Directions, zenith angles and a slope distance"),
        ],
        advanced=True,
    )
    declare_datum(algorithm)
    declare_choices(algorithm)


def declare_expected_precision(algorithm: Algorithm) -> None:
    declare_baseline_model(algorithm)
    declare_terrestrial_model(algorithm)
    declare_levelling_model(algorithm)
    # In a plan these are the whole stochastic model, so they are not hidden as advanced.
    for name in ("HORIZONTAL_MM", "HORIZONTAL_PPM", "VERTICAL_MM", "VERTICAL_PPM"):
        parameter = algorithm.parameterDefinition(name)
        parameter.setFlags(parameter.flags() & ~parameter.Flag.FlagAdvanced)
    tables.declare_angle_unit(algorithm, advanced=True)
    declare.number(
        algorithm,
        SNAP,
        tr("Snapping distance (m)"),
        tr("How far a drawn line may end from its point. If empty, a tenth of the line's length."),
        None,
        minimum=0,
        advanced=True,
    )
    tables.declare_table_options(algorithm)


def models(job: Job, reductions: bool) -> Models:
    from ...core.design.plan import Models

    return Models(baseline_model(job), terrestrial_model(job, reductions), sigma_per_kilometre(job))


def given_table(job: Job) -> tuple[str, Table] | None:
    """The one table of lines, with its parameter's name."""
    given = given_tables(job)
    if len(given) > 1:
        raise one_table_error()
    return next(iter(given.items()), None)


def given_tables(job: Job) -> dict[str, Table]:
    return {name: table for name in TABLES if (table := job.table(name)) is not None}


def one_table_error() -> InputError:
    return InputError(
        "Give exactly one table of lines: GNSS baselines, total-station lines or levelling lines."
    )


def read_lines(
    job: Job, kind: str, table: Table, points: PointRecords | None, types: Sequence[int] = ()
) -> tuple[LineRecords, Bools]:
    """`kind` is one of TABLES. Also gives the rows that must stay."""
    from ...core.design.drawn import Sights, split_flag, with_ends, with_types
    from ...core.design.plan import has_value

    fields = tables.fields(job, table, kind.lower())
    table = with_ends(table, points, fields, job.optional_number(SNAP))
    if kind == tables.OBSERVATIONS:
        table = with_types(table, Sights(job.choice(SIGHTS)), fields, types)
    table, stay = split_flag(table, "keep")
    read = dict(zip(TABLES, (tables.baselines, tables.observations, tables.levelling)))[kind]
    records: LineRecords = tables.required(read(job, True, table))
    if has_value(records).all():
        # Measured values get every check that an adjustment gives them.
        records = tables.required(read(job, False, table))
    return records, stay
