"""The inputs of network design: points, and lines that may be drawn and need no values."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..core.messages import InputError
from ..ui.translation import tr
from . import inputs, parameters
from .adjustment_parameters import declare_choices, declare_datum
from .baseline_model import baseline_model, declare_baseline_model
from .job import Job
from .parameters import Algorithm
from .terrestrial_model import (
    declare_levelling_model,
    declare_terrestrial_model,
    sigma_per_kilometre,
    terrestrial_model,
)

if TYPE_CHECKING:
    from ..core.arrays import Bools
    from ..core.design.plan import Models
    from ..core.formats.table import Table
    from ..core.network.records import LineRecords, PointRecords

TABLES = (inputs.BASELINES, inputs.OBSERVATIONS, inputs.LEVELLING)
SIGHTS = "SIGHTS"
SNAP = "SNAP"


def declare_plan(algorithm: Algorithm) -> None:
    help = tr(
        "Fields: id, role (fixed, datum or new), and the geometry or coordinates. Positions from "
        "a map are good enough, and heights may be missing."
    )
    inputs.declare_points(algorithm, optional=True, help=help)
    help = tr(
        "Lines drawn between the points, or a table with from and to. Give only one of the three "
        "kinds. The other fields are those of the adjustments, and all are optional."
    )
    labels = (tr("GNSS baselines"), tr("Total-station lines"), tr("Levelling lines"))
    for name, label in zip(TABLES, labels):
        inputs.declare_table(algorithm, name, label, help, optional=True)
    parameters.choice(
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
    inputs.declare_angle_unit(algorithm, advanced=True)
    parameters.number(
        algorithm,
        SNAP,
        tr("Snapping distance (m)"),
        tr("How far a drawn line may end from its point. If empty, a tenth of the line's length."),
        None,
        minimum=0,
        advanced=True,
    )
    inputs.declare_table_options(algorithm)


def models(job: Job, reductions: bool) -> Models:
    from ..core.design.plan import Models

    return Models(baseline_model(job), terrestrial_model(job, reductions), sigma_per_kilometre(job))


def given_table(job: Job) -> tuple[str, Table] | None:
    """The one table of lines, with its parameter's name."""
    tables = [(name, table) for name in TABLES if (table := job.table(name)) is not None]
    if len(tables) > 1:
        raise one_table_error()
    return tables[0] if tables else None


def one_table_error() -> InputError:
    return InputError(
        "Give exactly one table of lines: GNSS baselines, total-station lines or levelling lines."
    )


def read_lines(
    job: Job, kind: str, table: Table, points: PointRecords | None, types: Sequence[int] = ()
) -> tuple[LineRecords, Bools]:
    """`kind` is one of TABLES. Also gives the rows that must stay."""
    from ..core.design.drawn import Sights, split_keep, with_ends, with_types
    from ..core.design.plan import has_value

    fields = inputs.fields(job, table, kind.lower())
    table = with_ends(table, points, fields, job.optional_number(SNAP))
    if kind == inputs.OBSERVATIONS:
        table = with_types(table, Sights(job.choice(SIGHTS)), fields, types)
    table, stay = split_keep(table)
    read = dict(zip(TABLES, (inputs.baselines, inputs.observations, inputs.levelling)))[kind]
    records: LineRecords = inputs.required(read(job, True, table))
    if has_value(records).all():
        # Measured values get every check that an adjustment gives them.
        records = inputs.required(read(job, False, table))
    return records, stay
