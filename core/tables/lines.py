"""What the tables of measurements share: ids, end points, `use` and plausible sigmas."""

from __future__ import annotations

import operator
from collections import Counter
from collections.abc import Iterable
from typing import Any

import numpy as np

from ..arrays import Floats
from ..messages import Caution, InputError, Message, name_list, translatable
from ..records.checked import LengthUnits
from ..records.table import Table
from .cells import Columns
from .fields import Fields
from .spelling.text import cell_text
from .spelling.units import FOOT, US_FOOT

DOUBTFUL_SIGMA = 0.5
"""Metres. A typical sigma above this is more likely to be in millimetres."""
FEET_BESIDE_UNSTATED = translatable(
    "{table}: {feet} is in feet, and {other} states no unit. Is it in feet or in metres? "
    "Write (ft) or (m) in its header, or in the field names (FIELDS)."
)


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
        "ids": unique_ids(columns),
        "starts": starts,
        "ends": ends,
        "use": columns.flags("use"),
    }


def unique_ids(columns: Columns) -> list[str]:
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


def length_units(columns: Columns, names: Iterable[str]) -> LengthUnits:
    """Of fields that are added to each other, so that feet in one leave the others in doubt."""
    in_feet = unstated = ""
    for name in filter(columns.has, names):
        factors = {unit.factor for unit in columns.header(name).units if unit.quantity == "length"}
        if factors & {FOOT, US_FOOT}:
            in_feet = str(columns.find(name))
        elif not factors and any(cell_text(cell).strip("0.,-") for cell in columns.cells(name)):
            unstated = str(columns.find(name))
    if in_feet and unstated:
        raise InputError(
            FEET_BESIDE_UNSTATED,
            table=columns.table.name,
            feet=in_feet,
            other=unstated,
        )
    return LengthUnits(in_feet, unstated)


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
