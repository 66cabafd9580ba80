"""STAR*NET's coordinates, positions and heights, with the marks that make them control."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ....arrays import Floats
from ....geodesy.site import site_from_grid
from ....geodesy.systems import parse_crs, project
from ....messages import Caution, Message
from ....tables.spelling.numbers import parse_sexagesimal, unpack_sexagesimal
from ....tables.spelling.text import quoted
from .records import FIXED, FREE, MARKS, Data, Record, is_dms

CODES = ("C", "CH", "P", "PH", "E", "EH")
HIGHEST_GROUND = 30_000.0
"""In metres or feet."""
_AXES = {"east": "e", "north": "n", "lon": "e", "lat": "n", "h_ortho": "h", "h_ell": "h"}


@dataclass
class _Entry:
    record: Record
    name: str
    texts: list[str]
    marks: list[str]
    """One for each of the texts."""


@dataclass
class _Point:
    line: int
    values: dict[str, float] = field(default_factory=dict)
    sigmas: dict[str, float | None] = field(default_factory=dict)
    """For each of e, n and h that is control; None where it is held."""


class Control:
    def __init__(self, data: Data) -> None:
        self.data, self.draft = data, data.draft
        self.entries = [self._entry(record) for record in data.records if record.code in CODES]
        self.written = {
            entry.name: np.array([self.draft.number(entry.record.line, t) for t in entry.texts])
            for entry in self.entries
            if entry.record.code.startswith("C")
        }
        """The values of the C records, in the file's order of axes and its unit."""
        self.points: dict[str, _Point] = {}
        self.unordered = False
        """Whether coordinates were left out for want of their order."""

    def places(self) -> dict[str, tuple[float, float]]:
        found = ((name, point.values) for name, point in self.points.items())
        return {name: (at["east"], at["north"]) for name, at in found if "east" in at}

    def _entry(self, record: Record) -> _Entry:
        (name,), words = self.data.stations(record)
        size = 1 if record.code.startswith("E") else 2 if len(words) in (2, 4) else 3
        texts, marks = words[:size], words[size:]
        # In N E H ! the height would be taken for the northing's sigma.
        lone_mark = len(words) == 4 and words[2] not in MARKS and words[3] in MARKS
        if len(texts) < size or (lone_mark and record.options.spatial is not False):
            raise self.draft.cut_short(record.line)
        if len(marks) > size:
            self.draft.numbers(record.line, words, 2 * size)
        return _Entry(record, name, texts, marks + [FREE] * (size - len(marks)))

    def _pairs(self) -> tuple[Floats, Floats]:
        """The vectors between C records of three values, and the differences of those values."""
        known = {name: values for name, values in self.written.items() if len(values) == 3}
        rows = [r for r in self.draft.baselines.rows if r["from"] in known and r["to"] in known]
        vectors = [[row["dx"], row["dy"], row["dz"]] for row in rows]
        return np.array(vectors), np.array([known[r["to"]] - known[r["from"]] for r in rows])

    def is_geocentric(self) -> bool:
        """As Carlson writes them. On the equator only the vectors can tell."""
        triples = np.reshape([v for v in self.written.values() if len(v) == 3], (-1, 3))
        radii = np.linalg.norm(triples, axis=1)
        on_earth = (radii > 6.34e6) & (radii < 6.39e6)
        if (on_earth & (np.abs(triples[:, 2]) > HIGHEST_GROUND)).any():
            return True
        vectors, differences = self._pairs()
        alike = np.linalg.norm(vectors - differences) < 0.01 * np.linalg.norm(vectors)
        return bool(on_earth.all() and alike)

    def site(self) -> Floats | None:
        """Grid coordinates show where the vertical is, even if their projection is not known."""
        vectors, differences = self._pairs()
        return site_from_grid(vectors, differences) if len(vectors) else None

    def add_points(self, conventional: bool) -> None:
        """A file of vectors alone has no use for a grid whose projection is not named."""
        crs = self.draft.crs
        projected = bool(crs and parse_crs(crs).is_projected)
        geocentric = self.is_geocentric()
        left_out = False
        for entry in self.entries:
            code = entry.record.code
            if code.startswith("C") and geocentric:
                self._geocentric(entry)
            elif code.startswith("C") and not (projected or (conventional and not crs)):
                left_out = True
            else:
                self._by_components(entry, conventional)
        if left_out:
            self.draft.notes.append(
                Caution(
                    "{file}: the grid coordinates of its C records are not imported. To have them, "
                    "in metres, give their projected CRS (POINTS_CRS).",
                    file=self.draft.name,
                )
            )
        self._write(crs if projected else None)

    def _geocentric(self, entry: _Entry) -> None:
        """The axes are not those of the sigmas in the tables, so all three get the largest."""
        values = self.written[entry.name]
        kinds = {mark if mark in MARKS else "" for mark in entry.marks}
        if len(values) < 3 or len(kinds) > 1 or not 6.3e6 < np.linalg.norm(values) < 6.4e6:
            problem = Message(
                "The file's C records are geocentric, so each needs X, Y and Z in metres, all "
                "three fixed, weighted or free."
            )
            raise self.draft.error(entry.record.line, problem)
        mark = kinds.pop() or max(entry.marks, key=lambda t: self.data.sigma(entry.record, t))
        for name, axis, text in zip("xyz", "enh", entry.texts):
            self._set(entry, name, axis, self.draft.number(entry.record.line, text), mark)

    def _by_components(self, entry: _Entry, conventional: bool) -> None:
        record = entry.record
        names = [*self._horizontal_names(record, conventional)]
        names.append("h_ell" if record.code.endswith("H") else "h_ortho")
        for name, text, mark in zip(names, entry.texts, entry.marks):
            if name in ("lat", "lon"):
                self._set(entry, name, _AXES[name], self._degrees(record, name, text), mark)
            elif name:
                self._set(entry, name, _AXES[name], self.data.length(record, text), mark)

    def _horizontal_names(self, record: Record, conventional: bool) -> tuple[str, ...]:
        if not record.code.startswith("C"):
            return ("lat", "lon") if record.code.startswith("P") else ()
        north_first = record.options.north_first
        if north_first is None and conventional:
            self.unordered = True
            return ("", "")
        if north_first is None:
            self.data.assumed.add(".ORDER NE")
        return ("east", "north") if north_first is False else ("north", "east")

    def _degrees(self, record: Record, name: str, text: str) -> float:
        if is_dms(text):
            value = parse_sexagesimal(text)
        else:
            value = unpack_sexagesimal(self.draft.number(record.line, text))
        if value is None or abs(value) > (90 if name == "lat" else 360):
            raise self.draft.error(
                record.line, Message("The latitude or longitude is out of range.")
            )
        if record.options.west_positive is None:
            problem = Message(
                "The sign of western longitudes is not known. Give .LONSIGN WESTPOS or .LONSIGN "
                "WESTNEG in the STAR*NET options (STARNET_OPTIONS)."
            )
            raise self.draft.error(record.line, problem)
        return -value if name == "lon" and record.options.west_positive else value

    def _set(self, entry: _Entry, name: str, axis: str, value: float, mark: str) -> None:
        """Control replaces an approximate value, and must agree with earlier control."""
        record = entry.record
        point = self.points.setdefault(entry.name, _Point(record.line))
        if mark in MARKS and mark != FIXED:
            point.values.setdefault(name, value)
            return
        if axis in point.sigmas and point.values.get(name) != value:
            problem = Message(
                "The control point {id} already has another position.", id=quoted(entry.name)
            )
            raise self.draft.error(record.line, problem)
        point.values[name] = value
        unit = record.options.metres or 1.0
        point.sigmas[axis] = None if mark == FIXED else self.data.sigma(record, mark) * unit

    def _write(self, grid: str | None) -> None:
        unit = parse_crs(grid).axis_info[0].unit_conversion_factor if grid else 1.0
        given = {key for point in self.points.values() for key in point.values}
        for name, point in self.points.items():
            cells: dict[str, Any] = {"id": name, **point.values}
            if "lat" in cells and given & {"east", "x"}:
                if not grid or "x" in given:
                    problem = Message(
                        "P and C records go together only in a grid. Give its CRS (POINTS_CRS)."
                    )
                    raise self.draft.error(point.line, problem)
                angles = np.radians([[cells.pop("lon"), cells.pop("lat")]])
                cells["east"], cells["north"] = (project(grid, angles)[0] * unit).tolist()
            if point.sigmas:
                cells.update(role="fixed", components="".join(point.sigmas))
                cells.update({f"sigma_{a}": sigma for a, sigma in point.sigmas.items() if sigma})
            self.draft.points.add(point.line, cells)
