"""Sights that do not fix a point in the usual way: plumb sights, and those to azimuth marks."""

from __future__ import annotations

from dataclasses import fields, replace

import numpy as np

from ...arrays import Bools, Ints
from ...messages import Caution, Message, name_list
from ...records.checked import ObservationRecords, Role
from ..choices import Choices, rows_in_use
from ..kinds.angle import Angles
from ..kinds.azimuth import Azimuths
from ..kinds.catalogue import is_any
from ..kinds.direction import Directions
from ..kinds.height_difference import HeightDifferences
from ..kinds.slope_distance import SlopeDistances
from ..kinds.vertical_distance import VerticalDistances
from ..kinds.zenith import Zeniths
from ..model import Stations
from ..options.terrestrial_model import MILLIGON

PLUMB = 0.5 * MILLIGON
NORTH = ".north"
"""Ends the id of a plumb sight's second row."""


def plumb_rows(records: ObservationRecords) -> Bools:
    """Vertical zenith angles, where another row says how far up or down the target is."""
    rows = is_any(records.types, Zeniths) & (np.abs(np.sin(records.values)) < PLUMB)
    if rows.any():
        rising = is_any(records.types, SlopeDistances, HeightDifferences, VerticalDistances)
        rows &= _on_lines_of(records, rising)
    return rows


def with_plumb_sights(
    records: ObservationRecords, choices: Choices
) -> tuple[ObservationRecords, Bools]:
    """A plumb sight fixes two coordinates, so its row is doubled. Its direction means nothing.

    Also gives the rows in use.
    """
    plumb = plumb_rows(records)
    named = [name[: -len(NORTH)] if name.endswith(NORTH) else name for name in choices.excluded]
    use = rows_in_use(records, replace(choices, excluded=named) if plumb.any() else choices)
    if not plumb.any():
        return records, use
    aimless = use & is_any(records.types, Directions, Angles, Azimuths)
    aimless &= _on_lines_of(records, plumb & use)
    notes = [
        Message(
            "{layer}: rows {rows} are plumb sights. Each counts twice, as a tilt towards east and "
            "one towards north.",
            layer=records.source,
            rows=_numbers(records, plumb),
        )
    ]
    if aimless.any():
        notes.append(
            Caution(
                "{layer}: the directions in rows {rows} are not used, since their zenith angle "
                "points straight up or down. If it only stands for no reading, leave it empty.",
                layer=records.source,
                rows=_numbers(records, aimless),
            )
        )
    rows = np.repeat(np.arange(len(records)), 1 + plumb)
    doubled = _take(records, rows)
    second = np.r_[False, np.diff(rows) == 0].tolist()
    ids = [name + NORTH * again for name, again in zip(doubled.ids, second)]
    return replace(doubled, ids=ids, notes=[*records.notes, *notes]), (use & ~aimless)[rows]


def azimuth_marks(stations: Stations, records: ObservationRecords, ends: Ints, use: Bools) -> Ints:
    """For each station, the one from which it is sighted as an azimuth mark; else −1.

    A mark is a new point that has nothing but angles, all from one station. If no other point is
    to be determined, it must have an azimuth too.
    """
    count, seen_from = len(stations), np.full(len(stations), -1)
    azimuths, zeniths = is_any(records.types, Azimuths), is_any(records.types, Zeniths)
    turned = is_any(records.types, Directions, Angles)
    for far in ends[:, 1:].T:
        rows = use & turned & (far >= 0) & np.isfinite(records.values)
        seen_from[far[rows]] = ends[rows, 0]
    oriented = np.isin(np.arange(count), ends[use & azimuths, 1])
    marks = (seen_from >= 0) & (stations.roles == Role.NEW)
    marks[ends[use, 0]] = False
    for far in ends[:, 1:].T:
        other = (seen_from[far] != ends[:, 0]) | ~(turned | azimuths | zeniths)
        marks[far[use & other & (far >= 0)]] = False
    # An angle's other arm must go to a point that the rest of the network places.
    touching = (marks[ends] & (ends >= 0)).any(axis=1)
    placed = np.isin(np.arange(count), ends[use & ~touching])
    for row in ends[use & touching].tolist():
        if sum(not placed[end] for end in row if end >= 0) > 1:
            marks[[end for end in row if end >= 0]] = False
    if not (~marks & (stations.roles != Role.FIXED))[ends[use, :2]].any():
        marks &= oriented
    return np.where(marks, seen_from, -1)


def mark_notes(stations: Stations, marks: Bools, azimuth_ends: Ints) -> list[Message]:
    oriented = marks & np.isin(np.arange(len(marks)), azimuth_ends)
    notes = []
    if oriented.any():
        names = stations.names(oriented)
        notes.append(
            Message("{stations}: azimuth marks, which get no coordinates.", stations=names)
        )
    if (marks & ~oriented).any():
        notes.append(
            Caution(
                "These points are sighted from one station only, without a distance, and get no "
                "coordinates: {stations}. If they should, check their names or add a distance. If "
                "they are known, give them the role fixed.",
                stations=stations.names(marks & ~oriented),
            )
        )
    return notes


def _on_lines_of(records: ObservationRecords, rows: Bools) -> Bools:
    lines = [frozenset(line) for line in zip(records.starts, records.ends)]
    chosen = {lines[row] for row in np.flatnonzero(rows).tolist()}
    return np.array([line in chosen for line in lines])


def _numbers(records: ObservationRecords, rows: Bools) -> str:
    return name_list(np.array(records.row_numbers)[rows])


def _take(records: ObservationRecords, rows: Ints) -> ObservationRecords:
    taken: dict = {}
    for name in (one.name for one in fields(records) if one.name != "notes"):
        values = getattr(records, name)
        if isinstance(values, np.ndarray):
            taken[name] = values[rows]
        elif isinstance(values, (list, tuple, range)):
            taken[name] = [values[row] for row in rows.tolist()]
    return replace(records, **taken)
