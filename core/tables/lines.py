"""What the tables of measurements share: ids, end points, `use` and plausible sigmas."""

from __future__ import annotations

import operator
from collections import Counter
from typing import Any

import numpy as np

from ..arrays import Floats
from ..messages import Caution, Message, name_list
from ..records.table import Table
from .cells import Columns
from .fields import Fields

DOUBTFUL_SIGMA = 0.5
"""Metres. A typical sigma above this is more likely to be in millimetres."""


def line_columns(table: Table, fields: Fields | None) -> Columns:
    """A measurement's id goes by other synonyms than a point's."""
    fields = dict(fields or {})
    if "id" in fields:
        fields["line_id"] = fields.pop("id")
    return Columns(table, fields)


def line_fields(columns: Columns, plan: bool) -> dict[str, Any]:
    """The fields of `LineRecords`, but the notes."""
    drawn = plan and columns.table.line_ends is not None
    starts, ends = columns.texts("from", not drawn), columns.texts("to", not drawn)
    closed = np.fromiter(map(operator.eq, starts, ends), bool, len(starts))
    if drawn:
        closed &= np.array([bool(start) for start in starts])
    columns.refuse(closed, "to", Message("The row goes from a point to itself. Correct one end."))
    return {
        "source": columns.table.name,
        "row_numbers": columns.table.row_numbers,
        "ids": _unique_ids(columns),
        "starts": starts,
        "ends": ends,
        "use": columns.flags("use"),
    }


def _unique_ids(columns: Columns) -> list[str]:
    if not columns.has("line_id"):
        return list(map(str, range(1, len(columns.table) + 1)))
    ids = columns.texts("line_id")
    taken = set(ids)
    if len(taken) == len(ids) and "" not in taken:
        return ids
    counts = Counter(ids)
    repeated = [text for text, count in counts.items() if text and count > 1]
    for index, text in enumerate(ids):
        if not text or counts[text] > 1:
            fresh = f"{text}#{index + 1}" if text else str(index + 1)
            while fresh in taken:
                fresh += "#"
            taken.add(fresh)
            ids[index] = fresh
    if repeated:
        columns.notes.append(
            Caution(
                "{table}: several rows share the ids {ids}. All are used, each with its position "
                "in the table added to the id.",
                table=columns.table.name,
                ids=name_list(repeated),
            )
        )
    return ids


def check_sigmas(columns: Columns, name: str, sigmas: Floats) -> None:
    """Refuse sigmas that are not positive, and point out metres that look like millimetres."""
    refuse_non_positive(columns, name, sigmas)
    given = sigmas[np.isfinite(sigmas)]
    if len(given) and np.median(given) >= DOUBTFUL_SIGMA and not columns.header(name).units:
        columns.notes.append(
            Caution(
                "{table}: the field {field} was read in metres, and a typical sigma is then "
                "{sigma:.3g} m. If it is in millimetres, say so in the header, as in sx (mm) or "
                "cxx (mm2).",
                table=columns.table.name,
                field=columns.find(name),
                sigma=float(np.median(given)),
            )
        )


def refuse_non_positive(columns: Columns, name: str, values: Floats) -> None:
    columns.refuse(values <= 0, name, Message("This must be greater than zero. Correct it."))
