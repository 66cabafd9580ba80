"""The G-file (vectors) and B-file (stations) of the US National Geodetic Survey."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from typing import Any

from ...messages import Caution, Message
from ...tables.spelling.text import quoted
from ..dates import iso_date
from ..draft import Draft, Part

G_SIGNATURE = re.compile(r"^(C[ \d]{8}[ \d-]{48}|F[ \d]{8}[ \d-]{54})", re.MULTILINE)
B_SIGNATURE = re.compile(r"^[ \d]{6}\*(1[0-3]|25|80|86)\*", re.MULTILINE)
NAD83 = "EPSG:4269"
TENTHS_OF_A_MILLIMETRE = 10_000


@dataclass
class _Session:
    number: int
    line: int
    first: int
    """The position of its first baseline in the file."""
    announced: int | None
    date: str | None
    sigmas: list[float] = field(default_factory=list)
    elements: dict[tuple[int, int], float] = field(default_factory=dict)


def read_g_file(draft: Draft, lines: list[str]) -> Part:
    sessions: list[_Session] = []
    last = 0
    for number, line in enumerate(map(str.rstrip, lines), 1):
        code, last = line[:1], number if line else last
        if code == "B":
            count = int(line[25:27]) if line[25:27].strip().isdecimal() else None
            date = iso_date(line[1:5], line[5:7], line[7:9])
            sessions.append(_Session(len(sessions) + 1, number, len(draft.baselines), count, date))
        elif code in ("C", "F") and sessions:
            _vector(draft, number, line, sessions[-1])
        elif code in ("D", "E") and sessions:
            _correlations(draft, number, line, sessions[-1])
        elif code not in ("", "A", "G", "H", "I"):
            problem = Message("The record is not known, or comes before its session's B record.")
            raise draft.error(number, problem)
    for session in sessions:
        size = len(session.sigmas)
        if session.announced is not None and 3 * session.announced != size:
            problem = Message(
                "The session announces {count} vectors but has {found}.",
                count=session.announced,
                found=size // 3,
            )
            raise draft.error(session.line, problem)
        if 2 * len(session.elements) < size * (size - 1):
            unfinished = session is sessions[-1] and (size - 2, size - 1) not in session.elements
            if unfinished and any(other.elements for other in sessions):
                raise draft.cut_short(last)
            draft.notes.append(
                Caution(
                    "{file}, line {line}: the session lacks correlations, which are taken as zero.",
                    file=draft.name,
                    line=session.line,
                )
            )
        variances = {(index, index): sigma**2 for index, sigma in enumerate(session.sigmas)}
        draft.set_covariance(session.line, session.first, {**session.elements, **variances})
    return draft.finish("NGS G-file")


def _integer(draft: Draft, number: int, line: str, start: int, width: int) -> int:
    """The field that begins at `start`, counted from 0."""
    text = line[start : start + width]
    if len(text) < width:
        raise draft.cut_short(number)
    if not re.fullmatch(r" *[+-]?\d+", text, re.ASCII):
        problem = Message(
            "Columns {first} to {last} must hold a whole number, but hold {value}.",
            first=start + 1,
            last=start + width,
            value=quoted(text),
        )
        raise draft.error(number, problem)
    return int(text)


def _vector(draft: Draft, number: int, line: str, session: _Session) -> None:
    width = 11 if line[0] == "C" else 13
    starts = range(9, 9 + 3 * (width + 5), width + 5)
    vector = [_integer(draft, number, line, at, width) / TENTHS_OF_A_MILLIMETRE for at in starts]
    sigmas = [
        _integer(draft, number, line, at + width, 5) / TENTHS_OF_A_MILLIMETRE for at in starts
    ]
    if min(sigmas) <= 0:
        raise draft.error(number, Message("A sigma must be greater than zero."))
    session.sigmas += sigmas
    start, end = (f"{_integer(draft, number, line, at, 4):04d}" for at in (1, 5))
    rejected = line[starts.stop : starts.stop + 1] == "R"
    draft.add_baseline(
        number, start, end, vector, session=session.number, use=int(not rejected), date=session.date
    )


def _correlations(draft: Draft, number: int, line: str, session: _Session) -> None:
    width, most = (9, 5) if line[0] == "D" else (12, 4)
    for at in range(1, min(len(line), 1 + most * (width + 6)), width + 6):
        row, column = sorted(_integer(draft, number, line, at + k, 3) - 1 for k in (0, 3))
        value = _integer(draft, number, line, at + 6, width)
        if row == column == -1 and value == 0:
            continue
        if not 0 <= row < column < len(session.sigmas) or (row, column) in session.elements:
            problem = Message("A row and column lie outside the session, or are given twice.")
            raise draft.error(number, problem)
        scale = session.sigmas[row] * session.sigmas[column] * 1e-7 if line[0] == "D" else 1e-8
        session.elements[row, column] = value * scale


def read_b_file(draft: Draft, lines: list[str]) -> Part:
    stations: dict[str, tuple[int, dict[str, Any], list[float]]] = {}
    names, heights = {}, {}
    for number, line in enumerate(lines, 1):
        code = line[6:10]
        if code == "*13*" and re.search(r"(NORTH AMERICAN DATUM|NAD)\D*(19)?83", line):
            draft.crs = draft.crs or NAD83
        if code not in ("*80*", "*86*"):
            continue
        serial = f"{_integer(draft, number, line, 10, 4):04d}"
        if code == "*86*":
            heights[serial] = [_height(draft, number, line, at) for at in (16, 35, 45)]
            continue
        names[serial] = line[14:44].strip()
        position = [
            _angle(draft, number, line, 56, 3, "EW"),
            _angle(draft, number, line, 44, 2, "NS"),
        ]
        if stations.setdefault(serial, (number, {"id": serial}, position))[2] != position:
            raise draft.error(number, Message("The station already has another position."))

    rough = 0
    for serial, (_, cells, position) in stations.items():
        orthometric, geoid, ellipsoidal = heights.get(serial, [None] * 3)
        cells["h_ortho"] = orthometric
        rough += ellipsoidal is None
        position.append((orthometric or 0) + (geoid or 0) if ellipsoidal is None else ellipsoidal)
    if rough:
        draft.notes.append(
            Caution(
                "{file}: {count} stations have no ellipsoidal height, so their x, y, z are rough. "
                "Do not fix their heights.",
                file=draft.name,
                count=rough,
            )
        )
    draft.add_geographic(list(stations.values()))
    renamed = {draft.options.station_names.get(key, key): name for key, name in names.items()}
    return draft.finish("NGS B-file", approximate=True, point_names=renamed)


def _angle(draft: Draft, number: int, line: str, start: int, digits: int, letters: str) -> float:
    """Degrees from DDMMSSsssss and a hemisphere. Blanks stand for zeros."""
    text = line[start : start + digits + 10].replace(" ", "0")
    match = re.fullmatch(rf"(\d{{{digits}}})([0-5]\d)([0-5]\d{{6}})([{letters}])", text, re.ASCII)
    if not match:
        raise draft.error(number, Message("The latitude or longitude is out of range."))
    degrees = int(match[1]) + int(match[2]) / 60 + int(match[3]) / 1e5 / 3600
    return math.copysign(degrees, -letters.index(match[4]) or 1)


def _height(draft: Draft, number: int, line: str, start: int) -> float | None:
    """Seven columns of millimetres. Blanks at the end are decimals that are not known."""
    text = line[start : start + 7]
    if not text.strip():
        return None
    if len(text) < 7:
        raise draft.cut_short(number)
    if "." in text:
        return draft.number(number, text)
    return _integer(draft, number, line[:start] + text.rstrip().ljust(7, "0"), start, 7) / 1000
