"""Lengths in feet in one table, beside lengths that state no unit in the other."""

from __future__ import annotations

from ..messages import Caution, InputError, Message, translatable
from ..records.checked import LevellingRecords, ObservationRecords, PointRecords

_QUESTION = translatable(
    "{feet} of {one} is in feet, and {unstated} of {other} states no unit. Is it in feet or in "
    "metres? Write (ft) or (m) in its header, or in the field names (FIELDS)."
)


def mind_feet(
    points: PointRecords | None, records: ObservationRecords | LevellingRecords, slots: str
) -> list[Message]:
    """Heights beside measurements in feet are refused, since one benchmark tests nothing."""
    if points is None:
        return []
    notes: list[Message] = []
    measured = records.units
    for slot, given in (("h", points.height_units), ("e", points.plane_units)):
        if slot not in slots:
            continue
        if measured.in_feet and given.unstated:
            values = {"feet": measured.in_feet, "unstated": given.unstated}
            values |= {"one": records.source, "other": points.source}
            if slot == "h":
                raise InputError(_QUESTION, **values)
            notes.append(Caution(_QUESTION, **values))
        elif given.in_feet and measured.unstated and not notes:
            values = {"feet": given.in_feet, "unstated": measured.unstated}
            notes.append(Caution(_QUESTION, one=points.source, other=records.source, **values))
    return notes
