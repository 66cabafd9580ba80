"""The tables of total-station observations and of levelled height differences."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Bools, Floats
from ..messages import Caution, Message
from ..network.kinds.catalogue import ANGULAR, KINDS, LENGTHS, is_any
from ..network.kinds.zenith import Zeniths
from ..records.checked import AngleUnit, LevellingRecords, ObservationRecords
from ..records.table import Table
from .cells import Columns
from .fields import Fields
from .lines import check_sigmas, line_columns, line_fields, refuse_non_positive
from .spelling.numbers import is_number, number_text, parse_sexagesimal
from .spelling.units import ARC_SECOND, DEGREE, GON
from .spelling.vocabulary import TYPES

LARGEST_ANGLE = 2 * math.pi + 0.01 * GON
"""A mean of readings about zero can pass the full circle a little."""
LARGEST_ANGLE_SIGMA = 0.25 * GON
SMALLEST_ANGLE_SIGMA = 0.02 * ARC_SECOND
DOUBTFUL_SECTION = 20_000.0


def read_observations(
    table: Table, angle_unit: AngleUnit | int, *, fields: Fields | None = None, plan: bool = False
) -> ObservationRecords:
    """A `plan` needs no values, and no ids of stations if its lines are drawn."""
    angle_unit = AngleUnit(angle_unit)
    columns = line_columns(table, fields)
    lines = line_fields(columns, plan)
    hint = Message("The type must be one of: {names}.", names=", ".join(one.name for one in KINDS))
    types = columns.codes("type", TYPES, None, hint)
    angular = is_any(types, *ANGULAR)
    values, sigmas = np.full(len(table), np.nan), np.full(len(table), np.nan)
    written_sigmas = columns.numbers("sigma")
    refuse_non_positive(columns, "sigma", written_sigmas)
    if angular.any():
        values[angular] = _angles(columns, angular, angle_unit)[angular]
        sigmas[angular] = _angle_sigmas(columns, written_sigmas[angular], angular, angle_unit)
    if not angular.all():
        values[~angular] = (columns.numbers("value", rows=~angular) * _metres(columns, "value"))[
            ~angular
        ]
        if np.isfinite(written_sigmas[~angular]).any():
            sigmas[~angular] = written_sigmas[~angular] * _metres(columns, "sigma")
        check_sigmas(columns, "sigma", np.where(angular, np.nan, sigmas))
    if not plan:
        columns.refuse_empty(np.isnan(values), "value")
    distances = is_any(types, *LENGTHS)
    refuse_non_positive(columns, "value", np.where(distances, values, np.nan))
    _fold_second_face(columns, values, is_any(types, Zeniths))

    backs = _backsights(
        columns,
        is_any(types, *(kind for kind in KINDS if kind.ends > 2)),
        lines["starts"],
        lines["ends"],
    )
    sets, groups = columns.texts("set"), columns.texts("group")
    heights = [np.nan_to_num(columns.lengths(name)) for name in ("hi", "ht")]
    columns.mind_unread_precision()
    return ObservationRecords(
        **lines,
        notes=columns.all_notes(),
        types=types,
        values=values,
        sigmas=sigmas,
        backs=backs,
        sets=sets,
        groups=groups,
        instrument_heights=heights[0],
        target_heights=heights[1],
        angle_unit=angle_unit,
    )


def read_levelling(
    table: Table, *, fields: Fields | None = None, plan: bool = False
) -> LevellingRecords:
    columns = line_columns(table, fields)
    lines = line_fields(columns, plan)
    differences = columns.lengths("dh", required=not plan)
    sigmas = columns.lengths("sigma")
    check_sigmas(columns, "sigma", sigmas)
    lengths = columns.lengths("length_km", default_unit=1000.0)
    refuse_non_positive(columns, "length_km", lengths)
    given = lengths[np.isfinite(lengths)]
    if len(given) and np.median(given) > DOUBTFUL_SECTION and not columns.header("length_km").units:
        columns.notes.append(
            Caution(
                "{table}: a typical section is {length:.0f} km long. If the field {field} is in "
                "metres, say so in the header, as in length (m).",
                table=table.name,
                length=float(np.median(given)) / 1000,
                field=columns.find("length_km"),
            )
        )
    groups = columns.texts("group")
    columns.mind_unread_precision()
    return LevellingRecords(
        **lines,
        notes=columns.all_notes(),
        differences=differences,
        sigmas=sigmas,
        lengths=lengths,
        groups=groups,
    )


def _metres(columns: Columns, name: str) -> float:
    """Beside angles in a stated unit, lengths are metres; but sigmas in cc suggest millimetres."""
    units = columns.header(name).units
    if len(units) == 1 and units[0].quantity == "angle" and units[0].factor in (GON, DEGREE):
        return 1.0
    unit = columns.unit(name, "length")
    return unit.factor if unit else 1.0


def _angles(columns: Columns, rows: Bools, angle_unit: AngleUnit) -> Floats:
    factor = GON if angle_unit == AngleUnit.GON else DEGREE
    sexagesimal = angle_unit == AngleUnit.DMS
    other_unit = Message(
        "This angle cannot be in the chosen unit. Check the value and the angle unit (ANGLE_UNIT)."
    )
    for stated in columns.header("value").units:
        if stated.quantity == "angle" and (stated.factor, stated.sexagesimal) != (
            factor,
            sexagesimal,
        ):
            columns.refuse(rows, "value", other_unit)
    if sexagesimal:
        values = columns.degrees("value", packed=True, rows=rows)
    else:
        first = int(np.argmax(rows))
        text = number_text(columns.cells("value")[first])
        if not is_number(text) and parse_sexagesimal(text) is not None:
            raise columns.error(first, "value", other_unit)
        values = columns.numbers("value", rows=rows)
    columns.refuse(np.abs(values) * factor > LARGEST_ANGLE, "value", other_unit)
    return values * factor


def _angle_sigmas(columns: Columns, written: Floats, rows: Bools, angle_unit: AngleUnit) -> Floats:
    given = np.isfinite(written)
    if not given.any():
        return written
    stated = columns.unit("sigma", "angle")
    if stated:
        return written * (ARC_SECOND if stated.sexagesimal else stated.factor)
    sigmas = written * (GON, DEGREE, ARC_SECOND)[angle_unit]
    if not SMALLEST_ANGLE_SIGMA <= np.median(sigmas[given]) <= LARGEST_ANGLE_SIGMA:
        problem = Message(
            "Sigmas have the unit of the values (seconds for degrees-minutes-seconds), and these "
            "are then far from any instrument's. State their units in the header, as in "
            "sigma (cc/mm) or sigma (sec/m)."
        )
        raise columns.error(int(np.flatnonzero(rows)[np.argmax(given)]), "sigma", problem)
    return sigmas


def _fold_second_face(columns: Columns, values: Floats, zenith: Bools) -> None:
    problem = Message("A zenith angle is counted from the zenith and cannot be negative.")
    columns.refuse(zenith & (values < 0), "value", problem)
    second_face = zenith & (values > math.pi)
    values[second_face] = np.abs(2 * math.pi - values[second_face])
    if second_face.any():
        columns.notes.append(
            Message(
                "{table}: {count} zenith angles in the second face were turned to the first.",
                table=columns.table.name,
                count=int(second_face.sum()),
            )
        )


def _backsights(columns: Columns, angles: Bools, starts: list[str], ends: list[str]) -> list[str]:
    backs = [back if angle else "" for back, angle in zip(columns.texts("back"), angles.tolist())]
    columns.refuse(
        angles & np.array([not back for back in backs]),
        "back",
        Message("An angle needs its backsight in the field back. Fill it in."),
    )
    columns.refuse(
        angles & np.array([back in line for back, line in zip(backs, zip(starts, ends))]),
        "back",
        Message("An angle needs three different points. Correct the backsight."),
    )
    return backs
