"""Trimble data exchange format (.asc)."""

from __future__ import annotations

import math
import re
from collections import Counter

import numpy as np

from ...messages import Message
from ...tables.spelling.numbers import parse_sexagesimal
from ..dates import day_first
from ..datums import adopt_datum, matching_grid
from ..draft import Draft, Part

# Any settings file may have a section [General].
SIGNATURE = re.compile(
    r"\A(?=[\s\S]*?^[ \t]*\[(General|GPS)\][ \t]*$)"
    r"[\s\S]*?^[ \t]*(GPSVectors|Vector|Station|LLCoord)[ \t]*=",
    re.MULTILINE | re.IGNORECASE,
)
_SYSTEM_KEYS = ("projcoordinatesystem", "projcoordinatezone", "projdatum")
_METRES = ("meters", "metres", "meter", "metre")
_TIMED_FIELDS = 23


def read_trimble(draft: Draft, lines: list[str]) -> Part:
    settings: dict[str, tuple[int, str]] = {}
    records: dict[str, list[tuple[int, str]]] = {"vector": [], "station": [], "llcoord": []}
    others: Counter[str] = Counter()
    section = ""
    for number, line in enumerate(map(str.strip, lines), 1):
        key, equals, value = line.partition("=")
        key = key.strip().lower()
        if line.startswith("[") and line.endswith("]"):
            section = line.lower()
        elif equals and key in records:
            records[key].append((number, value))
        elif equals and section == "[general]":
            settings[key] = (number, value.strip())
        elif equals:
            others[line.partition("=")[0][:30]] += 1
        elif line and section and not line.startswith((";", "#")):
            raise draft.cut_short(number)

    _require(draft, settings, "GPSVectors", ("MarkToMark",))
    _require(draft, settings, "DistanceUnits", _METRES)
    _require(draft, settings, "ElevationHeightUnits", _METRES)
    separator = settings.get("separator", (0, ":"))[1] or "\t"
    missing = settings.get("missingvalue", (0, "?"))[1]

    def split(record: str) -> list[str]:
        return ["" if cell.strip() == missing else cell.strip() for cell in record.split(separator)]

    _add_vectors(draft, [(number, split(record)) for number, record in records["vector"]])
    grid = None
    if settings.get("angularunits", (0, "degrees"))[1].lower() == "degrees":
        stated = (settings.get(key, (0, ""))[1] for key in _SYSTEM_KEYS)
        geocentric = adopt_datum(draft, ", ".join(t for t in stated if t not in ("", missing)))
        positions = [(number, split(record)) for number, record in records["station"]]
        for number, record in records["llcoord"]:
            # L marks a position on the project's own datum, which the others are not on.
            if split(record)[-1] == "L" and not geocentric:
                others["LLCoord"] += 1
            else:
                positions.append((number, split(record)))
        _add_points(draft, positions)
        grid = _grid(draft, [split(record) for _, record in records["station"]])
    else:
        others.update(Station=len(records["station"]), LLCoord=len(records["llcoord"]))
    draft.mind_skipped(others)
    return draft.finish("Trimble data exchange", approximate=True, grid=grid)


def _require(
    draft: Draft, settings: dict[str, tuple[int, str]], key: str, allowed: tuple[str, ...]
) -> None:
    line, value = settings.get(key.lower(), (0, allowed[0]))
    draft.require_setting(line, key, value, allowed)


def _grid(draft: Draft, stations: list[list[str]]) -> str | None:
    """The project's, found by the stations' own northings and eastings and not by its name."""
    rows = [
        [parse_sexagesimal(one[4], "EW"), parse_sexagesimal(one[3], "NS"), one[7], one[6]]
        for one in stations
        if len(one) > 7 and all(one[3:8])
    ]
    try:
        values = np.array(rows, dtype=float)
    except ValueError:
        return None
    if not rows or not draft.datum or not np.isfinite(values).all():
        return None
    return matching_grid(draft.datum, values[:, :2], values[:, 2:])


def _add_vectors(draft: Draft, records: list[tuple[int, list[str]]]) -> None:
    longest = max((len(cells) for _, cells in records), default=0)
    for line, cells in records:
        if len(cells) < max(13, min(longest, _TIMED_FIELDS)):
            raise draft.cut_short(line)
        covariance = draft.numbers(line, cells[7:13], 6) if any(cells[7:13]) else ()
        disabled = cells[_TIMED_FIELDS : _TIMED_FIELDS + 1] == ["D"]
        vector = draft.numbers(line, cells[4:7], 3)
        date = day_first("".join(cells[19:20]))
        draft.add_baseline(
            line, cells[2], cells[3], vector, covariance, use=int(not disabled), date=date
        )


def _add_points(draft: Draft, records: list[tuple[int, list[str]]]) -> None:
    """A later record replaces an earlier one, so that keyed-in coordinates win."""
    points: dict[str, tuple[int, dict[str, str], list[float]]] = {}
    for line, cells in records:
        if len(cells) < 6:
            raise draft.cut_short(line)
        name, position = cells[2], [math.nan] * 3
        if all(cells[3:6]):
            angles = parse_sexagesimal(cells[4], "EW"), parse_sexagesimal(cells[3], "NS")
            if angles[0] is None or angles[1] is None:
                raise draft.error(line, Message("The latitude or longitude is out of range."))
            position = [angles[0], angles[1], draft.number(line, cells[5])]
        if all(cells[3:6]) or name not in points:
            points[name] = (line, {"id": name}, position)
    draft.add_geographic(list(points.values()))
