"""The fields of the points that give their geoid height and their deflection of the vertical."""

from __future__ import annotations

import numpy as np

from ..messages import Message
from ..records.checked import PointGeoid
from .cells import Columns
from .spelling.text import quoted
from .spelling.units import ARC_SECOND

LARGEST_HEIGHT = 300.0
"""Metres. Above a classical ellipsoid the geoid is no higher either."""
LARGEST_DEFLECTION = 150 * ARC_SECOND


def read_point_geoid(columns: Columns, ids: list[str]) -> PointGeoid | None:
    heights = columns.lengths("geoid_n")
    problem = Message("No geoid is so far from the ellipsoid. Give N in metres.")
    columns.refuse(np.abs(heights) > LARGEST_HEIGHT, "geoid_n", problem)
    values = [heights]
    for name in ("eta_sec", "xi_sec"):
        unit = columns.unit(name, "angle")
        values.append(columns.numbers(name) * (unit.factor if unit else ARC_SECOND))
        problem = Message("No deflection of the vertical is so large. Give it in arc seconds.")
        columns.refuse(np.abs(values[-1]) > LARGEST_DEFLECTION, name, problem)
    given = np.isfinite(values)
    columns.refuse_empty(given[1] & ~given[2], "xi_sec")
    columns.refuse_empty(given[2] & ~given[1], "eta_sec")
    table = columns.table.name
    if given[0].any():
        field = quoted(columns.find("geoid_n"))
        columns.notes.append(
            Message("{table}: geoid heights from {field}.", table=table, field=field)
        )
    if given[1].any():
        columns.notes.append(
            Message(
                "{table}: deflections of the vertical towards north from {north}, and towards "
                "east from {east}.",
                table=table,
                north=quoted(columns.find("xi_sec")),
                east=quoted(columns.find("eta_sec")),
            )
        )
    rows = np.flatnonzero(given.any(axis=0))
    if not len(rows):
        return None
    return PointGeoid([ids[row] for row in rows], np.column_stack(values)[rows])
