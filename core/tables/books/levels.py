"""Level books: staff readings, as the table of height differences that they give."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...messages import Message
from ...records.checked import LevellingRecords
from ..cells import Columns
from ..lines import check_sigmas, length_units, unique_ids
from ..spelling.text import fold
from ..spelling.vocabulary import TURNING_POINTS

STAFF_FIELDS = ("backsight", "intermediate", "foresight")
LONGEST_STAFF = 8.0
"""Metres."""


@dataclass(frozen=True)
class _Backsight:
    point: str
    reading: float
    length: float


def has_staff_columns(columns: Columns) -> bool:
    return columns.has("backsight", "foresight")


def read_level_book(columns: Columns) -> LevellingRecords:
    """A row is a set-up, with `from` and `to`, or a staff position, with one name."""
    table, by_set_up = columns.table, columns.has("from", "to")
    backs, between, fores = (_staff_readings(columns, name) for name in STAFF_FIELDS)
    starts, ends = (
        (columns.texts("from"), columns.texts("to")) if by_set_up else (_positions(columns),) * 2
    )
    behind, ahead = _sight_lengths(columns, by_set_up, np.isfinite(backs) & np.isnan(fores))
    both = Message("A row has an intermediate sight or a foresight, not both. Move one.")
    columns.refuse(np.isfinite(between) & np.isfinite(fores), "intermediate", both)
    readings = np.where(np.isnan(fores), between, fores).tolist()

    found, back, last = [], None, ""
    for index, (opening, reading) in enumerate(zip(backs.tolist(), readings)):
        start, end = (_named(one[index]) for one in (starts, ends))
        field = "intermediate" if math.isnan(fores[index]) else "foresight"
        if by_set_up and math.isfinite(opening):
            back = _open(columns, index, back, _Backsight(start or last, opening, behind[index]))
        if math.isfinite(reading):
            if back is None:
                problem = Message("No backsight comes before this reading. Fill it in.")
                raise columns.error(index, field, problem)
            end = end or f"@{table.row_numbers[index]}"
            if end == back.point:
                problem = Message("The row goes from a point to itself. Correct one end.")
                raise columns.error(index, field, problem)
            found.append(
                (index, back.point, end, back.reading - reading, back.length + ahead[index])
            )
            last, back = end, None if field == "foresight" else back
        if not by_set_up and math.isfinite(opening):
            back = _open(columns, index, back, _Backsight(start or last, opening, behind[index]))
    columns.refuse_empty(np.full(len(table), not found), "foresight")

    rows, first, second, differences, lengths = (list(values) for values in zip(*found))
    sigmas = columns.lengths("sigma")
    check_sigmas(columns, "sigma", sigmas)
    ids, groups, use = unique_ids(columns), columns.texts("group"), columns.flags("use")
    columns.mind_unread_precision()
    return LevellingRecords(
        source=table.name,
        row_numbers=[table.row_numbers[row] for row in rows],
        ids=[ids[row] for row in rows],
        units=length_units(columns, STAFF_FIELDS),
        notes=columns.all_notes(),
        starts=first,
        ends=second,
        use=use[rows],
        differences=np.array(differences),
        sigmas=sigmas[rows],
        lengths=_with_typical(np.array(lengths)),
        groups=[groups[row] for row in rows],
    )


def _open(columns: Columns, index: int, earlier: _Backsight | None, new: _Backsight) -> _Backsight:
    if not new.point:
        problem = Message("The point of this backsight has no name. Fill it in.")
        raise columns.error(index, "backsight", problem)
    if earlier is not None and index and not columns.texts("intermediate")[index - 1]:
        problem = Message("The set-up before this one has no foresight. Fill it in.")
        raise columns.error(index, "backsight", problem)
    return new


def _positions(columns: Columns) -> list[str]:
    name = next((name for name in ("staff_point", "to", "from") if columns.has(name)), "id")
    columns.require(name)
    return columns.texts(name)


def _named(text: str) -> str:
    """Empty for a word such as TP, which stands for another point each time."""
    return "" if fold(text) in TURNING_POINTS else text


def _staff_readings(columns: Columns, name: str) -> Floats:
    readings = columns.lengths(name)
    problem = Message(
        "No staff is this long in metres. Correct the reading, or state the unit in the header, "
        "as in backsight (mm)."
    )
    columns.refuse(np.abs(readings) > LONGEST_STAFF, name, problem)
    return readings


def _sight_lengths(
    columns: Columns, by_set_up: bool, only_back: np.ndarray
) -> tuple[Floats, Floats]:
    """What each row's backsight, and its other sight, add to the length of a set-up."""
    if columns.has("back_length", "fore_length"):
        return columns.lengths("back_length"), columns.lengths("fore_length")
    in_km = columns.header("length_km").word in ("km", "lengthkm")
    lengths = columns.lengths("length_km", default_unit=1000.0 if in_km else 1.0)
    return np.where(only_back & (not by_set_up), np.nan_to_num(lengths), 0.0), lengths


def _with_typical(lengths: Floats) -> Floats:
    """Intermediate sights seldom have a length."""
    given = lengths > 0
    return np.where(given, lengths, np.median(lengths[given]) if given.any() else np.nan)
