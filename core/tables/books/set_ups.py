"""What a field book writes once and means for several rows: the station, the set, hi and ht."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import replace

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...messages import Caution, Message, name_list
from ...network.kinds.catalogue import KINDS, is_any
from ...network.kinds.height_difference import HeightDifferences
from ...records.checked import ObservationRecords
from ...records.table import Table
from ..cells import SAMPLED_ROWS, Columns
from ..spelling.numbers import number_text, parse_number
from ..spelling.text import quoted

DITTO = frozenset({"", '"', "''", "”", "〃", "″", "//"})
LIKELY_HEIGHTS = 1.0, 3.0
"""Metres: the median of a column of instrument or target heights."""


def with_stations_carried(columns: Columns, readings: Sequence[str]) -> tuple[Table, Bools]:
    """The table with a station in every row, and the rows at which one is written anew.

    A row that only opens a set-up, with no target and none of the `readings`, is taken out.
    """
    table, starts = columns.table, columns.texts("from")
    written = np.array([start not in DITTO for start in starts])
    if written.all() and "" not in columns.texts("to"):
        return table, np.zeros(len(table), dtype=bool)
    columns.refuse_empty(~written[:1], "from")
    cells = {name: list(values) for name, values in table.columns.items()}
    cells[str(columns.find("from"))] = [starts[index] for index in _last(written).tolist()]
    opens, kept = written & ~written.all(), np.ones(len(table), dtype=bool)
    values = [columns.cells(name) for name in ("to", *readings) if columns.has(name)]
    for index in np.flatnonzero(written[:-1]).tolist():
        same = starts[index + 1] in DITTO or starts[index + 1] == starts[index]
        if same and not any(number_text(column[index]) for column in values):
            kept[index], opens[index + 1] = False, True
            for name in filter(None, map(columns.find, ("hi", "set"))):
                if not number_text(cells[name][index + 1]):
                    cells[name][index + 1] = cells[name][index]
    rows = np.flatnonzero(kept).tolist()
    carried = replace(
        table,
        columns={name: [values[row] for row in rows] for name, values in cells.items()},
        row_numbers=[table.row_numbers[row] for row in rows],
    )
    return carried, opens[kept]


def number_set_ups(starts: Sequence[str], heights: Floats, opens: Bools) -> Ints:
    """A set-up ends where the station changes or is written anew, or the instrument height does."""
    opens = opens | _changes(starts)
    given = np.flatnonzero(np.isfinite(heights))
    runs = np.cumsum(opens)[given]
    opens[given[1:][(np.diff(runs) == 0) & (np.diff(heights[given]) != 0)]] = True
    return np.cumsum(opens) - 1


def number_sights(set_ups: Ints, ends: Sequence[str], types: Ints) -> Ints:
    """Among consecutive readings to one target, the k-th of each type belong to one pointing."""
    runs = np.cumsum(_changes(ends) | _changes(set_ups.tolist()))
    ranks = occurrences(list(zip(runs.tolist(), types.tolist())))
    return np.unique(runs * (ranks.max() + 1) + ranks, return_inverse=True)[1]


def occurrences(keys: Sequence[Hashable]) -> Ints:
    """How often each key has come before."""
    seen: Counter[Hashable] = Counter()
    ranks = []
    for key in keys:
        ranks.append(seen[key])
        seen[key] += 1
    return np.array(ranks, dtype=int)


def carried_sets(sets: list[str], set_ups: Ints, oriented: Bools) -> list[str]:
    """A set that is named on its first direction alone holds until the next, in its set-up."""
    rows = np.flatnonzero(oriented).tolist()
    named = Counter((int(set_ups[row]), sets[row]) for row in rows if sets[row])
    sets, current = list(sets), (-1, "")
    for row in rows if named else ():
        if sets[row]:
            current = int(set_ups[row]), sets[row]
        elif current[0] == set_ups[row] and named[current] == 1:
            sets[row] = current[1]
    return sets


def mind_unread_heights(columns: Columns) -> None:
    """A table without `hi` or `ht` may have them under a header that is not known."""
    missing = [name for name in ("hi", "ht") if not columns.has(name)]
    likely = [one for one in columns.unread() if missing and _holds_heights(columns.table, one)]
    if likely:
        columns.notes.append(
            Caution(
                "{table} has no field {fields}, so 0 was taken, but these unused columns look like "
                "such heights: {columns}. If they are, name them in the field names (FIELDS), as "
                "in {field}={column}.",
                table=columns.table.name,
                fields=name_list(missing),
                columns=name_list(map(quoted, likely)),
                field=missing[0],
                column=likely[0],
            )
        )


def _holds_heights(table: Table, column: str) -> bool:
    texts = (number_text(cell).replace(",", ".") for cell in table.columns[column][:SAMPLED_ROWS])
    values = [value for text in texts if text and (value := parse_number(text, ".")) is not None]
    if all(float(value).is_integer() for value in values):
        return False
    return bool(LIKELY_HEIGHTS[0] <= np.median(values) <= LIKELY_HEIGHTS[1])


def with_heights_carried(records: ObservationRecords) -> ObservationRecords:
    """Fill the NaN heights: hi from the set-up, and both from other readings of the same line."""
    lines = list(zip(records.starts, records.ends, records.sets))
    in_set_up = list(zip(records.set_ups.tolist(), records.ends))
    instruments = _filled(records.instrument_heights, records.set_ups.tolist(), lines)
    targets = _filled(records.target_heights, records.sights.tolist(), in_set_up, lines)
    notes = list(records.notes)
    if np.nan_to_num([instruments, targets]).any():
        lifted = is_any(records.types, *(kind for kind in KINDS if kind.lifted)) & records.use
        for name, heights in (("hi", instruments), ("ht", targets)):
            notes += _about_rows(
                records,
                lifted & np.isnan(heights),
                Caution(
                    "{table}: {field} is empty in rows {rows}, beside heights that are filled in, "
                    "and was taken as 0. Fill it in, with 0 where that is meant.",
                    field=name,
                ),
            )
    instruments, targets = np.nan_to_num(instruments), np.nan_to_num(targets)
    own = np.nan_to_num(records.instrument_heights) != np.nan_to_num(records.target_heights)
    notes += _about_rows(
        records,
        is_any(records.types, HeightDifferences) & records.use & own & (instruments != targets),
        Caution(
            "{table}: a height_difference runs from mark to mark, so hi and ht are not applied in "
            "rows {rows}. If the values run from the instrument to the target, give them the type "
            "vertical_distance."
        ),
    )
    return replace(records, instrument_heights=instruments, target_heights=targets, notes=notes)


def _about_rows(records: ObservationRecords, rows: Bools, note: Message) -> list[Message]:
    numbers = dict.fromkeys(np.array(records.row_numbers)[rows].tolist())
    note.values.update(table=records.source, rows=name_list(numbers))
    return [note] if numbers else []


def _filled(heights: Floats, *groupings: Sequence[Hashable]) -> Floats:
    """Each NaN takes the height of the first grouping in which its group has just one."""
    heights = heights.copy()
    for keys in groupings:
        empty = np.isnan(heights)
        if empty.all() or not empty.any():
            break
        found = defaultdict(set)
        for index in np.flatnonzero(~empty).tolist():
            found[keys[index]].add(float(heights[index]))
        for index in np.flatnonzero(empty).tolist():
            if len(found[keys[index]]) == 1:
                (heights[index],) = found[keys[index]]
    return heights


def _changes(keys: Sequence[Hashable]) -> Bools:
    return np.array([True, *(one != other for one, other in zip(keys, keys[1:]))])


def _last(marked: Bools) -> Ints:
    return np.maximum.accumulate(np.where(marked, np.arange(len(marked)), 0))
