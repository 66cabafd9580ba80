"""Plain tables among the files to import: which of the five each is."""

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
            return PlainTable(path, table, kind, doubtful)
    if doubtful or not holds_numbers(table):
        raise unknown_kind(table.name)
    raise NothingToImportError(
        "{file} is in no format that can be imported, or is a table with no rows or no known "
        "fields. Its columns seem to be: {columns}. Name them in the field names (FIELDS).",
        file=table.name,
        columns=name_list(map(quoted, table.columns)),
    )


def read_plain(
    tables: Sequence[PlainTable],
    options: ImportOptions,
    pass_over: Callable[[NothingToImportError], None],
) -> list[Part]:
    crosses = _pair_crosses(tables)
    parts = []
    for index, plain in enumerate(tables):
        try:
            if plain.kind != "cross_covariances":
                parts.append(_read(plain, crosses.get(index), options))
        except InputError:
            if not plain.doubtful:
                raise
            pass_over(unknown_kind(plain.table.name))
    return parts


def _read(plain: PlainTable, cross: Table | None, options: ImportOptions) -> Part:
    table, kind = plain.table, plain.kind
    fields = fields_for(table, options.fields, kind, lenient=True)
    if kind == "points":
        points = read_points(table, crs=options.crs, fields=fields, plane_axes=options.plane_axes)
        return _with_velocities(points, table, fields)
    records: Any
    if kind == "baselines":
        cross_fields = cross and fields_for(cross, options.fields, "cross_covariances", True)
        records = read_baselines(table, cross, fields=fields, cross_fields=cross_fields or None)
    elif kind == "observations":
        records = read_observations(table, options.angle_unit, fields=fields)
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


def _pair_crosses(tables: Sequence[PlainTable]) -> dict[int, Table]:
    """Cross covariances go with the one table of baselines in their workbook, folder or import."""
    baselines = {
        index: plain.path for index, plain in enumerate(tables) if plain.kind == "baselines"
    }
    crosses: dict[int, Table] = {}
    for plain in tables:
        if plain.kind == "cross_covariances":
            owners = (
                [index for index, path in baselines.items() if path == plain.path]
                or [index for index, path in baselines.items() if path.parent == plain.path.parent]
                or list(baselines)
            )
            if len(owners) != 1 or owners[0] in crosses:
                raise InputError(
                    "It is unclear to which baselines the cross covariances of {table} belong. "
                    "Import them with one table of baselines, or keep each pair in its own folder.",
                    table=plain.table.name,
                )
            crosses[owners[0]] = plain.table
    return crosses
