"""Level books: staff readings, as the table of height differences that they give."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats
from ...messages import Caution, Message, name_list
from ...records.checked import LevellingRecords
from ..cells import Columns
from ..lines import check_sigmas, length_units, unique_ids
from ..spelling.text import fold
from ..spelling.vocabulary import TURNING_POINTS

STAFF_FIELDS = ("backsight", "intermediate", "foresight")
LONGEST_STAFF = 8.0
"""Metres, as are the next two."""
SETTLED = 0.005
SAME_SUM = 1e-6
_NUMBERED = re.compile(r"(TP|DN)[ .-]?\d+", re.IGNORECASE)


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
    backs, between, fores = _staff_readings(columns, by_set_up)
    starts, ends = (
        (columns.texts("from"), columns.texts("to")) if by_set_up else (_positions(columns),) * 2
    )
    behind, ahead = _sight_lengths(columns, by_set_up, np.isfinite(backs) & np.isnan(fores))
    if not by_set_up:
        starts = ends = _numbered_anew(columns, starts, np.isfinite(backs) & np.isfinite(fores))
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
            if end == back.point and not by_set_up and last != end and field == "foresight":
                _mind_closure(columns, index, end, back.reading - reading)
                last, back = end, None
            elif end == back.point:
                problem = Message("The row goes from a point to itself. Correct one end.")
                raise columns.error(index, field, problem)
            else:
                length = back.length + ahead[index]
                found.append((index, back.point, end, back.reading - reading, length))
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


def _mind_closure(columns: Columns, index: int, point: str, misclosure: float) -> None:
    """A set-up that ends on its own backsight gives no height difference, only this check."""
    if abs(misclosure) > SETTLED:
        columns.notes.append(
            Caution(
                "{table}, row {row}: the set-up closes on {point} with {error:+.0f} mm, so its "
                "intermediate sights may be as far off. Check the readings.",
                table=columns.table.name,
                row=columns.table.row_numbers[index],
                point=point,
                error=1e3 * misclosure,
            )
        )


def _numbered_anew(columns: Columns, names: list[str], turning: Bools) -> list[str]:
    """Each run may count its turning points from TP1 again."""
    names, seen, again = list(names), set(), []
    for index in np.flatnonzero(turning).tolist():
        if (name := names[index]) in seen and _NUMBERED.fullmatch(name):
            names[index] = f"{name}@{columns.table.row_numbers[index]}"
            again.append(name)
        seen.add(name)
    if again:
        columns.notes.append(
            Message(
                "{table}: the turning points {points} come again, and count as new points each "
                "time. Give one another name if it is a mark.",
                table=columns.table.name,
                points=name_list(dict.fromkeys(again)),
            )
        )
    return names


def _positions(columns: Columns) -> list[str]:
    named = (name for name in ("staff_point", "to", "from", "id") if columns.has(name))
    name = next(named, "staff_point")
    columns.require(name)
    return columns.texts(name)


def _named(text: str) -> str:
    """Empty for a word such as TP, which stands for another point each time."""
    return "" if fold(text) in TURNING_POINTS else text


def _staff_readings(columns: Columns, by_set_up: bool) -> Floats:
    """(3, rows) as in `STAFF_FIELDS`, without the sums."""
    readings = np.array([columns.lengths(name) for name in STAFF_FIELDS])
    if not by_set_up and np.isfinite(readings[::2]).all():  # A table that writes 0 for nothing.
        readings[readings == 0] = np.nan
    readings[:, _sum_rows(readings[0], readings[2])] = np.nan
    problem = Message(
        "No staff is this long in metres. Correct the reading, or state the unit in the header, "
        "as in backsight (mm)."
    )
    for name, values in zip(STAFF_FIELDS, readings):
        columns.refuse(np.abs(values) > LONGEST_STAFF, name, problem)
    return readings


def _sum_rows(backs: Floats, fores: Floats) -> list[int]:
    """Those that add up the backsights and the foresights of a run, or of all runs so far."""
    rows: list[int] = []
    run, whole, set_ups = 0j, 0j, 0
    for index, (back, fore) in enumerate(np.nan_to_num([backs, fores]).T.tolist()):
        pair = complex(back, fore)
        if (set_ups > 1 and abs(pair - run) < SAME_SUM) or (rows and abs(pair - whole) < SAME_SUM):
            rows.append(index)
            run, set_ups = 0j, 0
        else:
            run, whole, set_ups = run + pair, whole + pair, set_ups + bool(back)
    return rows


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
