"""The readings of a table, whether it has a row for each reading or for each sight."""

from __future__ import annotations

import math
from dataclasses import dataclass, fields

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...messages import Caution, InputError, Message, name_list
from ...network.kinds.angle import Angles
from ...network.kinds.azimuth import Azimuths
from ...network.kinds.catalogue import ANGULAR, KINDS, LENGTHS, code_of, is_any
from ...network.kinds.distance import Distances
from ...network.kinds.height_difference import HeightDifferences
from ...network.kinds.reading import Readings
from ...network.kinds.slope_distance import SlopeDistances
from ...network.kinds.vertical_distance import VerticalDistances
from ...network.kinds.zenith import Zeniths
from ...records.checked import AngleUnit
from ..cells import Columns
from ..lines import check_sigmas, refuse_non_positive
from ..spelling.text import quoted
from ..spelling.units import DEGREE, GON
from ..spelling.vocabulary import BOOK_COLUMNS, ELEVATION, FACES, TYPES
from .angles import angle_sigmas, read_angles

STEEP = 25 * GON
"""Zenith angles that are typically this near the plumb line were counted from the horizon."""
LEVEL = 40 * GON
PLUMB = 0.1 * GON


@dataclass(frozen=True)
class ReadingCells:
    """One entry for each reading, in the table's order."""

    origins: Ints
    """The table's row, counted from 0."""
    fields: np.ndarray
    types: Ints
    values: Floats
    """As read, but a vertical angle always counts from the zenith."""
    sigmas: Floats
    faces: Ints
    """As the table states them, or 0."""


def has_reading_columns(columns: Columns) -> bool:
    return not columns.has("value") and any(map(columns.has, BOOK_COLUMNS))


def readings_in_rows(columns: Columns, angle_unit: AngleUnit, plan: bool) -> ReadingCells:
    if not (plan or columns.has("type") or columns.has("value")):
        raise InputError(
            "{table} has neither the fields type and value, nor a column for each reading. Its "
            "columns are: {columns}. Rename them, or name them in the field names (FIELDS), as in "
            "direction=COLUMN; zenith=COLUMN; slope_distance=COLUMN.",
            table=columns.table.name,
            columns=name_list(map(quoted, columns.table.columns)),
        )
    hint = Message("The type must be one of: {names}.", names=", ".join(one.name for one in KINDS))
    types = columns.codes("type", TYPES, None, hint)
    found = _read_column(columns, "value", "sigma", types, angle_unit, 0)
    if not plan:
        columns.refuse_empty(np.isnan(found.values), "value")
    lengths = np.where(is_any(found.types, *LENGTHS), found.values, np.nan)
    refuse_non_positive(columns, "value", lengths)
    return found


def readings_in_columns(columns: Columns, angle_unit: AngleUnit) -> ReadingCells:
    """An empty cell is no reading, nor is a distance of 0."""
    count, parts = len(columns.table), []
    has_back = np.array([bool(back) for back in columns.texts("back")])
    for field, (name, face) in BOOK_COLUMNS.items():
        if columns.has(field):
            types = np.full(count, TYPES[name.replace("_", "")])
            if name == "direction":
                types[has_back] = code_of(Angles)
            if name == "distance" and _is_slope(columns, field):
                types[:] = code_of(SlopeDistances)
            found = _read_column(columns, field, f"sigma_{name}", types, angle_unit, face)
            is_length = is_any(found.types, *LENGTHS)
            refuse_non_positive(columns, field, np.where(is_length & (found.values < 0), -1, 1))
            parts.append((found, np.isfinite(found.values) & ~(is_length & (found.values == 0))))
    joined = [
        np.concatenate([getattr(found, one.name)[kept] for found, kept in parts])
        for one in fields(ReadingCells)
    ]
    order = np.lexsort((joined[-1], joined[0]))
    order = order[~_derived(columns, ReadingCells(*joined))[order]]
    if not len(order):
        columns.refuse_empty(np.ones(count, dtype=bool), str(parts[0][0].fields[0]))
    return ReadingCells(*(values[order] for values in joined))


def _derived(columns: Columns, readings: ReadingCells) -> Bools:
    """A sight has one length and one slope. What follows from them would pass for a check."""

    def beside(*kinds: type[Readings]) -> Bools:
        return np.isin(readings.origins, readings.origins[is_any(readings.types, *kinds)])

    rises = (VerticalDistances, HeightDifferences)
    zenith, slope, level = beside(Zeniths), beside(SlopeDistances), beside(Distances)
    derived = is_any(readings.types, *rises) & zenith & (slope | level)
    derived |= is_any(readings.types, Distances) & slope & (zenith | beside(*rises))
    if derived.any():
        names = dict.fromkeys(readings.fields[derived].tolist())
        columns.notes.append(
            Message(
                "{table}: {columns} follow from the other readings of their rows, and are not used "
                "there.",
                table=columns.table.name,
                columns=name_list(quoted(columns.find(name)) for name in names),
            )
        )
    return derived


def _is_slope(columns: Columns, field: str) -> bool:
    """A bare "distance" beside a vertical angle is what the instrument measured."""
    word = columns.header(field).word
    if word.startswith(("h", "yatay")) or columns.has("slope_distance"):
        return False
    if not any(map(columns.has, ("zenith", "zenith_1", "elevation_angle"))):
        return False
    columns.notes.append(
        Caution(
            "{table}: the column {column} stands beside vertical angles, so it was read as slope "
            "distances. Name it slope_distance or horizontal_distance to settle this.",
            table=columns.table.name,
            column=columns.find(field),
        )
    )
    return True


def _read_column(
    columns: Columns,
    field: str,
    sigma_field: str,
    types: Ints,
    angle_unit: AngleUnit,
    face: int,
) -> ReadingCells:
    from_horizon = types == ELEVATION
    types = np.where(from_horizon, code_of(Zeniths), types)
    angular, azimuths = is_any(types, *ANGULAR), is_any(types, Azimuths)
    values, sigmas = np.full((2, len(types)), np.nan)
    written = columns.numbers(sigma_field)
    refuse_non_positive(columns, sigma_field, np.where(azimuths & (written == 0), 1, written))
    if angular.any():
        values = read_angles(columns, field, angular, azimuths, angle_unit)
        of_angles = np.where(angular, written, np.nan)
        sigmas = angle_sigmas(columns, sigma_field, of_angles, azimuths, angle_unit)
        zeniths = is_any(types, Zeniths) & ~from_horizon
        from_horizon |= _count_from_horizon(columns, np.where(zeniths, values, np.nan))
        values[from_horizon] = (math.pi / 2 - values[from_horizon]) % math.tau
        problem = Message("A zenith angle is counted from the zenith and cannot be negative.")
        columns.refuse(zeniths & (values < 0), field, problem)
    if not angular.all():
        lengths = columns.numbers(field, rows=~angular) * _metres(columns, field)
        values = np.where(angular, values, lengths)
        if np.isfinite(written[~angular]).any():
            sigmas = np.where(angular, sigmas, written * _metres(columns, sigma_field))
        check_sigmas(columns, sigma_field, np.where(angular, np.nan, sigmas))
    faces = np.full(len(types), face)
    if not face and columns.has("face"):
        faces = columns.codes("face", FACES, 0, Message("The face must be 1 or 2, or I or II."))
    names = np.full(len(types), field, dtype=object)
    return ReadingCells(np.arange(len(types)), names, types, values, sigmas, faces)


def _metres(columns: Columns, name: str) -> float:
    """Beside angles in a stated unit, lengths are metres; but sigmas in cc suggest millimetres."""
    units = columns.header(name).units
    if len(units) == 1 and units[0].quantity == "angle" and units[0].factor in (GON, DEGREE):
        return 1.0
    unit = columns.unit(name, "length")
    return unit.factor if unit else 1.0


def _count_from_horizon(columns: Columns, zeniths: Floats) -> Bools:
    """The given angles, if as zenith angles they would all be steep sights to several targets."""
    given = np.isfinite(zeniths)
    off_plumb = np.arcsin(np.abs(np.sin(zeniths[given])))
    oblique = np.flatnonzero(given)[off_plumb > PLUMB]
    if not len(oblique) or np.median(off_plumb) > STEEP or off_plumb.max() > math.pi / 2 - LEVEL:
        return np.zeros(len(zeniths), dtype=bool)
    targets = columns.texts("to")
    if len({targets[index] for index in np.flatnonzero(given).tolist()}) < 2:
        note = Caution(
            "{table}: the zenith angles are all close to the plumb line. If they count from the "
            "horizon, give them the type or header elevation_angle.",
            table=columns.table.name,
        )
        columns.notes.append(note)
        return np.zeros(len(zeniths), dtype=bool)
    columns.notes.append(
        Caution(
            "{table}: as zenith angles, the vertical angles would all be close to the plumb line, "
            "so they were counted from the horizon, positive upwards. Give them the type or header "
            "elevation_angle to settle this.",
            table=columns.table.name,
        )
    )
    return given
