"""A column of angles, and its sigmas."""

from __future__ import annotations

import math
import re

import numpy as np

from ...arrays import Bools, Floats
from ...messages import Message
from ...records.checked import AngleUnit
from ..cells import Columns
from ..spelling.numbers import (
    is_number,
    number_text,
    parse_number,
    parse_sexagesimal,
    unpack_sexagesimal,
)
from ..spelling.units import ARC_SECOND, DEGREE, GON

LARGEST_ANGLE = 2 * math.pi + 0.01 * GON
"""A mean of readings about zero can pass the full circle a little."""
LARGEST_ANGLE_SIGMA = 0.25 * GON
SMALLEST_ANGLE_SIGMA = 0.02 * ARC_SECOND
HELD_SIGMA = 0.001 * ARC_SECOND
"""What a sigma of 0 on an azimuth stands for."""

_QUADRANT = re.compile(r"([NSKG]) ?(\d.*?) ?([EWDB])", re.IGNORECASE)


def read_angles(
    columns: Columns, field: str, rows: Bools, azimuths: Bools, angle_unit: AngleUnit
) -> Floats:
    """Radians; NaN outside `rows`. The `azimuths` among them may be quadrant bearings."""
    factor = GON if angle_unit == AngleUnit.GON else DEGREE
    sexagesimal = angle_unit == AngleUnit.DMS
    other_unit = Message(
        "This angle cannot be in the chosen unit. Check the value and the angle unit (ANGLE_UNIT)."
    )
    for stated in columns.header(field).units:
        chosen = (stated.factor, stated.sexagesimal) == (factor, sexagesimal)
        if stated.quantity == "angle" and not chosen:
            columns.refuse(rows, field, other_unit)
    bearings = _quadrant_bearings(columns, field, azimuths, angle_unit)
    rows = rows & np.isnan(bearings)
    if sexagesimal:
        values = columns.degrees(field, packed=True, rows=rows)
    else:
        first = int(np.argmax(rows))
        text = number_text(columns.cells(field)[first])
        if rows.any() and not is_number(text) and parse_sexagesimal(text) is not None:
            raise columns.error(first, field, other_unit)
        values = columns.numbers(field, rows=rows)
    columns.refuse(np.abs(values) * factor > LARGEST_ANGLE, field, other_unit)
    return np.where(rows, values * factor, bearings)


def _quadrant_bearings(columns: Columns, field: str, rows: Bools, angle_unit: AngleUnit) -> Floats:
    """Azimuths from cells such as `N82-52-29.9E`, or `K…D` in Turkish; NaN for other cells."""
    azimuths, cells = np.full(len(rows), np.nan), columns.cells(field)
    for index in np.flatnonzero(rows).tolist():
        if match := _QUADRANT.fullmatch(number_text(cells[index])):
            angle = _bearing_angle(match[2].replace(",", "."), angle_unit)
            if angle is None or angle > math.pi / 2 + 1e-12:
                problem = Message(
                    "A quadrant bearing is at most a right angle, as in N82-52-29.9E. Correct it."
                )
                raise columns.error(index, field, problem)
            angle = angle if match[1].upper() in "NK" else math.pi - angle
            azimuths[index] = angle if match[3].upper() in "ED" else -angle % math.tau
    return azimuths


def _bearing_angle(text: str, angle_unit: AngleUnit) -> float | None:
    number = None if " " in text else parse_number(text, ".")
    if number is not None and angle_unit != AngleUnit.DMS:
        return number * (GON if angle_unit == AngleUnit.GON else DEGREE)
    degrees = parse_sexagesimal(text) if number is None else unpack_sexagesimal(number)
    return None if degrees is None else degrees * DEGREE


def angle_sigmas(
    columns: Columns, field: str, written: Floats, azimuths: Bools, angle_unit: AngleUnit
) -> Floats:
    """Radians, from the numbers as `written`. An azimuth may be held by a tiny sigma, or by 0."""
    given = np.isfinite(written)
    if not given.any():
        return written
    if stated := columns.unit(field, "angle"):
        sigmas = written * (ARC_SECOND if stated.sexagesimal else stated.factor)
    else:
        sigmas = written * (GON, DEGREE, ARC_SECOND)[angle_unit]
        measured = given & ~(azimuths & (sigmas < SMALLEST_ANGLE_SIGMA))
        if measured.any() and not (
            SMALLEST_ANGLE_SIGMA <= np.median(sigmas[measured]) <= LARGEST_ANGLE_SIGMA
        ):
            problem = Message(
                "Sigmas have the unit of the values (seconds for degrees-minutes-seconds), and "
                "these are then far from any instrument's. State their units in the header, as in "
                "sigma (cc/mm) or sigma (sec/m)."
            )
            columns.refuse(measured, field, problem)
    return np.where(sigmas == 0, HELD_SIGMA, sigmas)
