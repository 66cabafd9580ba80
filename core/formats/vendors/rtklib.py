"""RTKLIB solution files (.pos): one static baseline each."""

from __future__ import annotations

import re
from pathlib import PureWindowsPath

import numpy as np

from ...arrays import Floats
from ...geodesy.ellipsoid import WGS84
from ...messages import Caution, Message
from ...tables.baselines import positive_definite
from ...tables.spelling.text import quoted
from ..draft import Draft, NothingToImportError, Part

SIGNATURE = re.compile(r"^%.*(ref pos|x-ecef\(m\)|latitude\(d|e-baseline\(m\))", re.MULTILINE)
ROUNDING = 0.00005
"""Sigmas are printed to 0.1 mm."""
SAME_STATION = 30.0
"""Metres. A base's position may be a single-point solution."""
SAME_MARK = 0.5

_COLUMNS = re.compile(r"x-ecef\(m\)|latitude\(d|e-baseline\(m\)")
_RINEX_NAME = re.compile(r"(\w{4})(?:\d{3}[0a-x](?:\d\d)?\.\d\d[od]|\d\d[A-Z]{3}_[RSU]_)", re.I)


def read_rtklib(draft: Draft, lines: list[str]) -> Part:
    stations = draft.places
    header: dict[str, list[tuple[int, str]]] = {}
    columns: list[str] = []
    last: tuple[int, list[float]] | None = None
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
            count = len(columns) + 4 * columns[0].startswith("latitude(d'")
            last = (number, draft.numbers(number, _words(line)[2:], count))
    if last is None:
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
    base = _position(draft, base_line, written)
    line_number, values = last
    size = len(values) - len(columns) + 3
    quality, _, *deviations = values[size : size + 8]
    if columns[0].startswith("e-"):
        axes = WGS84.horizons(base[None])[0]
        rover = base + np.array(values[:3]) @ axes
    else:
        rover = _position(draft, line_number, values[:size])
        north_first = WGS84.horizons(rover[None])[0][[1, 0, 2]]
        axes = np.eye(3) if columns[0].startswith("x-") else north_first
    covariance = axes.T @ _covariance(draft, deviations) @ axes
    if quality != 1:
        draft.notes.append(
            Caution(
                "{file}: the last solution has Q = {quality:g}, so its ambiguities are not fixed. "
                "It may be decimetres off.",
                file=draft.name,
                quality=quality,
            )
        )
    paths = [path for _, path in header.get("inp file", [])]
    start = _name(draft, paths[1:2], "base", base, stations)
    end = _name(draft, paths[:1], PureWindowsPath(draft.name).stem, rover, stations, start)
    upper = covariance[np.triu_indices(3)].tolist()
    draft.add_baseline(line_number, start, end, (rover - base).tolist(), upper)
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


def _position(draft: Draft, line: int, values: list[float]) -> Floats:
    """Geocentric, from x, y, z, or from latitude and longitude in degrees or D M S, and h."""
    if len(values) == 7:
        parts = np.reshape(values[:6], (2, 3))
        values = [*np.copysign(np.abs(parts) @ [1, 1 / 60, 1 / 3600], parts[:, 0]), values[6]]
    position = np.array(values)
    if abs(values[0]) <= 90 and abs(values[1]) <= 360 and abs(values[2]) < 1e5 and any(values):
        position = WGS84.geocentric(np.array([[*np.radians(values[1::-1]), values[2]]]))[0]
    if not 6.3e6 < np.linalg.norm(position) < 6.5e6:
        raise draft.error(line, Message("The position is not near the Earth's surface."))
    return position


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
    count = 1
    while name == other_end or gaps.get(name, 0.0) > tolerance:
        count += 1
        name = f"{stem}_{count}"
    renamed = draft.options.station_names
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
