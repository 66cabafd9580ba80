"""The tables of total-station observations and of levelled height differences."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Bools
from ..messages import Caution, Message
from ..network.kinds.catalogue import ANGULAR, KINDS, is_any
from ..records.checked import AngleUnit, LevellingRecords, ObservationRecords
from ..records.table import Table
from .books.faces import refuse_other_half_circle, with_faces_turned, with_zenith_faces
from .books.levels import has_staff_columns, read_level_book
from .books.readings import (
    ReadingCells,
    has_reading_columns,
    readings_in_columns,
    readings_in_rows,
)
from .books.set_ups import (
    carried_sets,
    mind_unread_heights,
    number_set_ups,
    number_sights,
    with_heights_carried,
    with_stations_carried,
)
from .books.sets import with_sets_recognised
from .cells import Columns
from .fields import Fields
from .lines import check_sigmas, length_units, line_columns, line_fields, refuse_non_positive
from .spelling.numbers import is_number
from .spelling.vocabulary import BOOK_COLUMNS, BOOK_ENDS

DOUBTFUL_SECTION = 20_000.0
_IMPORTED = {"type", "value", "face", "source"}
"""The columns by which a table of the import is known. Its angles are always gon."""
_ALSO_LEVELLED = ("distance", "height_difference", "vertical_distance")


def is_field_book(table: Table, fields: Fields | None = None) -> bool:
    """Whether the table has a row for each sight, with angles in columns of their own."""
    columns = line_columns(table, _with_book_ends(table, fields))
    return columns.has("to") and _has_angle_columns(columns)


def _has_angle_columns(columns: Columns) -> bool:
    angles = (field for field, (name, _) in BOOK_COLUMNS.items() if name not in _ALSO_LEVELLED)
    return not columns.has("value") and any(map(columns.has, angles))


def _with_book_ends(table: Table, fields: Fields | None) -> Fields | None:
    """Words such as `Point` name an end of a line only beside angles and the other end."""
    columns, found = line_columns(table, fields), dict(fields or {})
    if columns.has("from", "to") or not _has_angle_columns(columns):
        return fields
    for name, words in BOOK_ENDS.items():
        if not (column := columns.find(name) or line_columns(table, found).find(name, words)):
            return fields
        found.setdefault(name, column)
    return found


def is_level_book(table: Table, fields: Fields | None = None) -> bool:
    """Whether the table has staff readings, and not the names of a backsight and a foresight."""
    columns = _level_book_columns(table, fields)
    if not has_staff_columns(columns) or is_field_book(table, fields) or columns.has("value"):
        return False
    if columns.has("dh", "from", "to"):
        return False
    return any(map(is_number, columns.texts("backsight")))


def _level_book_columns(table: Table, fields: Fields | None) -> Columns:
    """In other tables, `foresight` is a word for `to`."""
    columns = line_columns(table, fields)
    staff = {name: found for name in ("backsight", "foresight") if (found := columns.find(name))}
    return line_columns(table, {**staff, **(fields or {})})


def read_observations(
    table: Table, angle_unit: AngleUnit | int, *, fields: Fields | None = None, plan: bool = False
) -> ObservationRecords:
    """One record for each reading. A `plan` needs no values, nor ids of stations if it is drawn."""
    angle_unit, fields = AngleUnit(angle_unit), _with_book_ends(table, fields)
    columns = line_columns(table, fields)
    wide = has_reading_columns(columns) and not (plan and columns.has("type"))
    opens = np.zeros(len(table), dtype=bool)
    if not (plan and table.line_ends is not None):
        named = list(BOOK_COLUMNS) if wide else ["type", "value"]
        table, opens = with_stations_carried(columns, named)
        columns = line_columns(table, fields)
    if wide:
        readings = readings_in_columns(columns, angle_unit)
    else:
        readings = readings_in_rows(columns, angle_unit, plan)
    records = with_zenith_faces(_as_written(columns, readings, opens, angle_unit, plan))
    refuse_other_half_circle(records)
    return with_faces_turned(with_sets_recognised(with_heights_carried(records)))


def _as_written(
    columns: Columns, readings: ReadingCells, opens: Bools, angle_unit: AngleUnit, plan: bool
) -> ObservationRecords:
    lines, origins, types = line_fields(columns, plan), readings.origins, readings.types
    rows = origins.tolist()
    starts, ends, ids, numbers, sets, groups = (
        [cells[row] for row in rows]
        for cells in (
            *(lines[name] for name in ("starts", "ends", "ids", "row_numbers")),
            *(columns.texts(name) for name in ("set", "group")),
        )
    )
    instruments, targets = (columns.lengths(name) for name in ("hi", "ht"))
    set_ups = number_set_ups(lines["starts"], instruments, opens)[origins]
    if readings.fields[0] == "value":
        sights = number_sights(set_ups, ends, types)
    else:
        sights = np.unique(3 * origins + readings.faces, return_inverse=True)[1]
        ids = [f"{name}.{field}" for name, field in zip(ids, readings.fields.tolist())]

    has_back = is_any(types, *(kind for kind in KINDS if kind.ends > 2))
    backs = _backsights(columns, np.isin(np.arange(len(opens)), origins[has_back]), lines)
    lengths = dict.fromkeys(readings.fields[~is_any(types, *ANGULAR)].tolist())
    lifted = any(KINDS[code].lifted for code in np.unique(types))
    units = length_units(columns, [*lengths, *(("hi", "ht") if lifted else ())])
    columns.mind_unread_precision()
    if lifted:
        mind_unread_heights(columns)
    records = ObservationRecords(
        source=columns.table.name,
        row_numbers=numbers,
        ids=ids,
        notes=columns.all_notes(),
        starts=starts,
        ends=ends,
        use=lines["use"][origins],
        types=types,
        values=readings.values,
        sigmas=readings.sigmas,
        backs=[backs[row] if angle else "" for row, angle in zip(rows, has_back.tolist())],
        sets=sets,
        groups=groups,
        instrument_heights=instruments[origins],
        target_heights=targets[origins],
        angle_unit=angle_unit,
        written=readings.values,
        faces=readings.faces,
        sights=sights,
        set_ups=set_ups,
        rounds=np.ones(len(rows), dtype=int),
        units=units,
        unit_stated=(angle_unit == AngleUnit.GON and columns.table.columns.keys() >= _IMPORTED)
        or any(
            unit.quantity == "angle"
            for field in set(readings.fields.tolist())
            for unit in columns.header(field).units
        ),
    )
    oriented = is_any(types, *(kind for kind in KINDS if kind.oriented))
    return replace(records, sets=carried_sets(sets, set_ups, oriented))


def read_levelling(
    table: Table, *, fields: Fields | None = None, plan: bool = False
) -> LevellingRecords:
    """From height differences, or from the staff readings of a level book."""
    if is_level_book(table, fields):
        return read_level_book(_level_book_columns(table, fields))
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
    groups, units = columns.texts("group"), length_units(columns, ["dh"])
    columns.mind_unread_precision()
    return LevellingRecords(
        **lines,
        notes=columns.all_notes(),
        differences=differences,
        sigmas=sigmas,
        lengths=lengths,
        groups=groups,
        units=units,
    )


def _backsights(columns: Columns, angles: Bools, lines: dict) -> list[str]:
    backs = columns.texts("back")
    columns.refuse(
        angles & np.array([not back for back in backs]),
        "back",
        Message("An angle needs its backsight in the field back. Fill it in."),
    )
    ends = zip(lines["starts"], lines["ends"])
    columns.refuse(
        angles & np.array([back in line for back, line in zip(backs, ends)]),
        "back",
        Message("An angle needs three different points. Correct the backsight."),
    )
    return backs
