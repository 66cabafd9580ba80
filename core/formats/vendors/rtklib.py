"""RTKLIB solution files (.pos): one static baseline each."""

from __future__ import annotations

import re
from pathlib import PureWindowsPath
from typing import NamedTuple

import numpy as np

from ...arrays import Floats
from ...geodesy.ellipsoid import WGS84
from ...messages import Caution, InputError, Message
from ...tables.baselines import positive_definite
from ...tables.spelling.text import quoted
from ..dates import iso_date, year_first
from ..draft import Draft, NothingToImportError, Part

SIGNATURE = re.compile(r"^%.*(ref pos|x-ecef\(m\)|latitude\(d|e-baseline\(m\))", re.MULTILINE)
ROUNDING = 0.00005
"""Sigmas are printed to 0.1 mm."""
SAME_STATION = 30.0
"""Metres. A base's position may be a single-point solution."""
SAME_MARK = 0.5
SAME_BASE = 0.002
"""Bases this close were given one position."""
FIXED, FLOAT = 1, 2
WANDERING = {FIXED: 0.1, FLOAT: 5.0}
"""Metres, beyond five sigmas, by which a static rover's solutions stray."""
WRONG_FIX = 3.0
"""Metres. Wrong ambiguities put a fixed solution no farther off."""

_COLUMNS = re.compile(r"x-ecef\(m\)|latitude\(d|e-baseline\(m\)")
_RINEX_NAME = re.compile(r"(\w{4})(?:\d{3}[0-9a-z](?:\d\d)?\.\d\d[od]|\d\d[A-Z]{3}_[RSU]_)", re.I)


class _Epoch(NamedTuple):
    line: int
    time: list[str]
    position: list[float]
    quality: float
    deviations: list[float]


def read_rtklib(draft: Draft, lines: list[str]) -> Part:
    stations = draft.places
    header: dict[str, list[tuple[int, str]]] = {}
    columns: list[str] = []
    rows: list[tuple[int, str]] = []
    for number, line in enumerate(map(str.strip, lines), 1):
        if line.startswith("%"):
            key, _, value = line[1:].partition(":")
            header.setdefault(key.strip(), []).append((number, value.strip()))
            if found := _COLUMNS.search(line):
                columns = _words(line[found.start() :])
            if "height=" in line and "WGS84/ellipsoidal" not in line:
                problem = Message("Process again with WGS84 and ellipsoidal heights as the output.")
                raise draft.error(number, problem)
        elif line and columns:
            rows.append((number, line))
    if not rows:
        raise NothingToImportError("{file} is an RTKLIB file without a solution.", file=draft.name)
    for number, mode in header.get("pos mode", []):
        if not mode.lower().startswith("static"):
            problem = Message("The mode is {mode}, but a baseline needs static.", mode=quoted(mode))
            raise draft.error(number, problem)
    if len(header.get("ref pos", [])) != 1 or len(columns) < 11:
        problem = Message(
            "The header needs one ref pos, and the columns of a solution with sigmas."
        )
        raise draft.error(1, problem)

    base_line, text = header["ref pos"][0]
    words = _words(text)
    written = draft.numbers(base_line, words, 7 if len(words) > 3 else 3)
    base = _positions(draft, [(base_line, written)])[0]
    epochs = [_epoch(draft, number, _words(line), columns) for number, line in rows]
    chosen = _last_best(draft, epochs)
    local = columns[0].startswith("e-")
    places = _positions(
        draft, [(one.line, one.position) for one in epochs], base if local else None
    )
    rover = places[chosen]
    modes = {mode.lower() for _, mode in header.get("pos mode", [])}
    _require_rest(
        draft, epochs, np.linalg.norm(places - rover, axis=1), chosen, modes == {"static"}
    )
    north_first = WGS84.horizons(rover[None])[0][[1, 0, 2]]
    axes = np.eye(3) if columns[0].startswith("x-") else north_first
    axes = WGS84.horizons(base[None])[0] if local else axes
    solution = epochs[chosen]
    covariance = axes.T @ _covariance(draft, solution.deviations) @ axes
    paths = [path for _, path in header.get("inp file", [])]
    start = _name(draft, paths[1:2], "base", base, stations)
    end = _name(draft, paths[:1], PureWindowsPath(draft.name).stem, rover, stations, start)
    upper = covariance[np.triu_indices(3)].tolist()
    date = _date(solution.time)
    draft.add_baseline(solution.line, start, end, (rover - base).tolist(), upper, date=date)
    draft.points.add(base_line, {"id": start, **dict(zip("xyz", base.tolist()))})
    draft.notes.append(
        Message(
            "{file} names no stations. Its base is called {start} and its rover {end}; change "
            "that in the station names (STATION_NAMES).",
            file=draft.name,
            start=quoted(draft.options.station_names.get(start, start)),
            end=quoted(draft.options.station_names.get(end, end)),
        )
    )
    return draft.finish("RTKLIB", approximate=True)


def _words(text: str) -> list[str]:
    return text.replace(",", " ").replace(";", " ").split()


def _epoch(draft: Draft, line: int, words: list[str], columns: list[str]) -> _Epoch:
    size = 7 if columns[0].startswith("latitude(d'") else 3
    values = draft.numbers(line, words[2:], len(columns) + size - 3)
    return _Epoch(line, words[:2], values[:size], values[size], values[size + 2 : size + 8])


def _date(time: list[str]) -> str | None:
    """The time may also be a GPS week and its seconds."""
    week = re.fullmatch(r"(\d{3,4}) (\d{1,6})(\.\d*)?", " ".join(time), re.ASCII)
    days = 7 * int(week[1]) + int(week[2]) // 86400 if week else 0
    return iso_date(1980, 1, 6, days) if week else year_first(time[0])


def _last_best(draft: Draft, epochs: list[_Epoch]) -> int:
    """The last fixed solution, else the last float one, else the last."""
    ranks = [{FIXED: 2, FLOAT: 1}.get(int(one.quality), 0) for one in epochs]
    chosen = len(ranks) - 1 - ranks[::-1].index(max(ranks))
    if epochs[chosen].quality != FIXED:
        draft.notes.append(
            Caution(
                "{file}: its best solution has Q = {quality:g}, so the ambiguities are not fixed. "
                "It may be decimetres or metres off.",
                file=draft.name,
                quality=epochs[chosen].quality,
            )
        )
    if chosen < len(epochs) - 1:
        draft.notes.append(
            Caution(
                "{file}: the solution is that of line {line}, since the {count} after it are of "
                "lower quality.",
                file=draft.name,
                line=epochs[chosen].line,
                count=len(epochs) - 1 - chosen,
            )
        )
    return chosen


def _require_rest(
    draft: Draft, epochs: list[_Epoch], gaps: Floats, chosen: int, static: bool
) -> None:
    """`gaps` are from the chosen solution. In `static` mode a few may be wrong fixes."""
    qualities = np.array([one.quality for one in epochs])
    sigmas = np.linalg.norm([one.deviations[:3] for one in epochs], axis=1)
    allowed = np.array([WANDERING.get(int(one.quality), SAME_STATION) for one in epochs])
    peers = qualities == qualities[chosen]
    away = (gaps > allowed + 5 * np.hypot(sigmas, sigmas[chosen])) & (peers | (qualities == FLOAT))
    # A float solution strays far before it settles, but not afterwards.
    moved = away & (peers | (np.arange(len(epochs)) > chosen))
    line, gap = epochs[int(np.argmax(gaps * moved))].line, float((gaps * moved).max())
    values = {"file": draft.name, "line": line, "gap": gap, "other": epochs[chosen].line}
    mostly = 2 * (away & peers).sum() >= peers.sum()
    far = (gaps[moved] > np.where(qualities == FIXED, WRONG_FIX, SAME_STATION)[moved]).any()
    if mostly or far or (moved.any() and not static):
        raise InputError(
            "{file}, line {line}: the rover is {gap:.2f} m from its place in line {other}, so it "
            "moved or was fixed wrongly. Process again in static mode, for one occupation only.",
            **values,
        )
    if moved.any():
        draft.notes.append(
            Caution(
                "{file}, line {line}: the rover is {gap:.2f} m from its place in line {other}, "
                "which is used. Check that it did not move.",
                **values,
            )
        )
    elif not static and len(epochs) > 1:
        draft.notes.append(
            Caution(
                "{file}: the mode is not plain static. The rover stayed in place, but the "
                "baseline may rest on one epoch alone.",
                file=draft.name,
            )
        )


def _positions(
    draft: Draft, rows: list[tuple[int, list[float]]], base: Floats | None = None
) -> Floats:
    """Geocentric, from x, y, z; from latitude, longitude (degrees or D M S) and h; or from east,
    north and up at `base`."""
    values = np.array([row for _, row in rows])
    if values.shape[1] == 7:
        parts = values[:, :6].reshape(-1, 2, 3)
        degrees = np.copysign(np.abs(parts) @ [1, 1 / 60, 1 / 3600], parts[:, :, 0])
        values = np.c_[degrees, values[:, 6]]
    if base is not None:
        values = base + values @ WGS84.horizons(base[None])[0]
    angular = (np.abs(values) <= [90, 360, 1e5]).all(axis=1) & values.any(axis=1)
    values[angular] = WGS84.geocentric(
        np.c_[np.radians(values[angular, 1::-1]), values[angular, 2]]
    )
    lost = np.abs(np.linalg.norm(values, axis=1) - 6.4e6) > 1e5
    if lost.any():
        problem = Message("The position is not near the Earth's surface.")
        raise draft.error(rows[int(np.argmax(lost))][0], problem)
    return values


def _covariance(draft: Draft, deviations: list[float]) -> Floats:
    """From three sigmas, and the signed roots of the covariances 1-2, 2-3 and 3-1."""
    aa, bb, cc, ab, bc, ca = (value * abs(value) for value in deviations)
    covariance = np.array([[aa, ab, ca], [ab, bb, bc], [ca, bc, cc]])
    if positive_definite(covariance[None])[0] or not 0 <= min(deviations[:3]) < 40 * ROUNDING:
        return covariance
    draft.notes.append(
        Caution(
            "{file}: rounding to 0.1 mm has left the covariance singular, so its correlations "
            "are dropped.",
            file=draft.name,
        )
    )
    return np.diag(np.maximum([aa, bb, cc], ROUNDING**2))


def _name(
    draft: Draft,
    paths: list[str],
    fallback: str,
    position: Floats,
    stations: dict[str, Floats],
    other_end: str = "",
) -> str:
    """After the observation file; numbered if that name already stands for another place."""
    path = PureWindowsPath(paths[0] if paths else "")
    rinex = _RINEX_NAME.match(path.name)
    name = stem = rinex[1].upper() if rinex else path.stem or fallback
    # Without a marker's name only the position can tell that two files mean one station.
    tolerance = SAME_STATION if rinex else SAME_MARK
    places = np.reshape(list(stations.values()), (-1, 3))
    gaps = dict(zip(stations, np.linalg.norm(places - position, axis=1).tolist()))
    renamed = draft.options.station_names
    twin = min(gaps, key=gaps.__getitem__, default="")
    if twin and gaps[twin] < SAME_BASE and not other_end and name not in (*stations, *renamed):
        draft.notes.append(
            Message(
                "{file}: its base {name} has the position of {other}, and is taken to be that "
                "station.",
                file=draft.name,
                name=name,
                other=twin,
            )
        )
        return twin
    count = 1
    while name == other_end or gaps.get(name, 0.0) > tolerance:
        count += 1
        name = f"{stem}_{count}"
    for other, gap in gaps.items():
        if (
            gap < SAME_MARK
            and name not in stations
            and renamed.get(name, name) != renamed.get(other, other)
        ):
            draft.notes.append(
                Caution(
                    "{file}: {name} is {gap:.2f} m from {other}. If they are one station, put "
                    "{name}={other} in the station names (STATION_NAMES).",
                    file=draft.name,
                    name=name,
                    other=other,
                    gap=gap,
                )
            )
    stations.setdefault(name, position)
    return name
