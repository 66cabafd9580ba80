"""Plain tables among the files to import: which kind each is."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from ..messages import Caution, InputError, name_list
from ..records.checked import PointRecords
from ..records.table import Table
from ..tables.baselines import read_baselines
from ..tables.correlations import read_correlations, read_point_covariances
from ..tables.dates import read_point_epochs
from ..tables.fields import FieldFinder, Fields, fields_for
from ..tables.observations import is_field_book, is_level_book, read_levelling, read_observations
from ..tables.points import read_points
from ..tables.spelling.text import quoted
from ..tables.velocities import point_velocities
from .draft import ImportOptions, NothingToImportError, Part, carried_columns
from .foreign import holds_numbers, unknown_kind

# A table is of the first kind for which it has all the fields of one of the groups.
_MARKS = {
    "observation_correlations": ("first second correlation",),
    "control_covariances": ("first second cee", "first second chh"),
    "cross_covariances": ("first second",),
    "baselines": ("dx", "dy"),
    "observations": ("type value",),
    "levelling": ("dh",),
    "points": (
        "x y",
        "east north",
        "lat lon",
        "id h_ell",
        "id h_ortho",
        "id height",
        "id z",
        "id role",
    ),
}
_OWNERS = {
    "cross_covariances": "baselines",
    "observation_correlations": "observations",
    "control_covariances": "points",
}
"""Tables whose `first` and `second` are ids in another."""
_BOOKS = {"observations": is_field_book, "levelling": is_level_book}


@dataclass(frozen=True)
class PlainTable:
    path: Path
    table: Table
    kind: str
    doubtful: bool
    """Whether it may be some other text with a few known words, as a report is."""


def classify(path: Path, table: Table, options: ImportOptions, doubtful: bool) -> PlainTable:
    for kind, groups in _MARKS.items():
        chosen = fields_for(table, options.fields, kind, lenient=True)
        finder = FieldFinder(table, chosen)
        marked = any(all(map(finder.find, group.split())) for group in groups)
        if len(table) and (marked or (kind in _BOOKS and _BOOKS[kind](table, chosen))):
            if kind == "cross_covariances" and _has_own_blocks(table, finder):
                kind = "control_covariances"
            return PlainTable(path, table, kind, doubtful)
    if doubtful or not holds_numbers(table):
        raise unknown_kind(table.name)
    raise NothingToImportError(
        "{file} is in no format that can be imported, or is a table with no rows or no known "
        "fields. Its columns seem to be: {columns}. Name them in the field names (FIELDS).",
        file=table.name,
        columns=name_list(map(quoted, table.columns)),
    )


def _has_own_blocks(table: Table, finder: FieldFinder) -> bool:
    """Only points have theirs among the pairs."""
    first, second = (table.columns[finder.find(name) or ""] for name in ("first", "second"))
    own = {one for one, other in zip(first, second) if one == other}
    return own.issuperset(first)


def read_plain(
    tables: Sequence[PlainTable],
    options: ImportOptions,
    pass_over: Callable[[NothingToImportError], None],
) -> list[Part]:
    companions = _pair_companions(tables)
    parts = []
    for index, plain in enumerate(tables):
        try:
            if plain.kind not in _OWNERS:
                parts.append(_read(plain, companions.get(index), options))
        except InputError:
            if not plain.doubtful:
                raise
            pass_over(unknown_kind(plain.table.name))
    return parts


def _read(plain: PlainTable, companion: PlainTable | None, options: ImportOptions) -> Part:
    table, kind = plain.table, plain.kind
    fields = fields_for(table, options.fields, kind, lenient=True)
    pairs = companion.table if companion else None
    pair_fields = (
        fields_for(companion.table, options.fields, companion.kind, True) if companion else {}
    )
    if kind == "points":
        axes = options.plane_axes
        points = read_points(table, crs=options.crs, fields=fields, plane_axes=axes, geoid=True)
        if pairs is not None:
            points = replace(points, covariances=read_point_covariances(pairs, pair_fields))
        return _with_velocities(points, table, fields)
    records: Any
    if kind == "baselines":
        records = read_baselines(table, pairs, fields=fields, cross_fields=pair_fields or None)
    elif kind == "observations":
        records = read_observations(table, options.angle_unit, fields=fields)
        if pairs is not None:
            records = replace(records, correlations=read_correlations(pairs, records, pair_fields))
    else:
        records = read_levelling(table, fields=fields)
    carried = {kind: carried_columns(table, records, fields)}
    return Part(table.name, notes=records.notes, carried=carried, **{kind: records})


def _with_velocities(points: PointRecords, table: Table, fields: Fields) -> Part:
    """Velocities or epochs that cannot be read do not stop an import, which may not need them."""
    part = Part(table.name, points=points, notes=points.notes)
    try:
        velocities = point_velocities(points.ids, table, fields)
        epochs = read_point_epochs(table, fields)[np.isin(table.row_numbers, points.row_numbers)]
    except InputError as error:
        note = Caution("The velocities and epochs are left out. {reason}", reason=error.message)
        return replace(part, notes=[*part.notes, note])
    notes = [*part.notes, *(velocities.notes if velocities else ())]
    stated = {"ref_epoch": epochs.tolist()}
    return replace(part, notes=notes, velocities=velocities, position_fields=stated)


def _pair_companions(tables: Sequence[PlainTable]) -> dict[int, PlainTable]:
    """Each goes with the one table of its owner's kind in its workbook, folder or import."""
    companions: dict[int, PlainTable] = {}
    for plain in (one for one in tables if one.kind in _OWNERS):
        paths = {at: one.path for at, one in enumerate(tables) if one.kind == _OWNERS[plain.kind]}
        owners = (
            [index for index, path in paths.items() if path == plain.path]
            or [index for index, path in paths.items() if path.parent == plain.path.parent]
            or list(paths)
        )
        if len(owners) == 1 and owners[0] not in companions:
            companions[owners[0]] = plain
        elif plain.kind == "cross_covariances":
            raise InputError(
                "It is unclear to which baselines the cross covariances of {table} belong. "
                "Import them with one table of baselines, or keep each pair in its own folder.",
                table=plain.table.name,
            )
        else:
            raise InputError(
                "It is unclear to which table the pairs in {table} belong. Import them with that "
                "one table, or keep the two in a folder of their own.",
                table=plain.table.name,
            )
    return companions
