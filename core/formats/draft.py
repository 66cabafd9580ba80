"""What one survey file holds, gathered row by row and then checked like any user's table."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np

from ..arrays import Floats
from ..geodesy.ellipsoid import WGS84, Ellipsoid
from ..messages import Caution, InputError, Message, name_list
from ..records.checked import (
    AngleUnit,
    BaselineRecords,
    LevellingRecords,
    LineRecords,
    ObservationRecords,
    PointRecords,
)
from ..records.table import Table
from ..tables.baselines import read_baselines
from ..tables.coordinates import PlaneAxes
from ..tables.correlations import read_correlations, read_point_covariances
from ..tables.dates import without_serial
from ..tables.fields import FieldFinder, Fields
from ..tables.observations import read_levelling, read_observations
from ..tables.points import read_points
from ..tables.spelling.headers import check_row_count
from ..tables.spelling.numbers import number_text, parse_number
from ..tables.spelling.text import cell_text, quoted
from ..tables.velocities import VelocityRecords
from .fieldbooks.options import BookOptions

COVARIANCE_FIELDS = ("cxx", "cxy", "cxz", "cyy", "cyz", "czz")
BLOCK_FIELDS = tuple(f"c{row}{column}" for row in "xyz" for column in "xyz")
MEASUREMENTS = ("baselines", "observations", "levelling")
CARRIED_FIELDS = ("date", "epoch")
"""Fields of measurements that go through the import as they are written."""
_LENGTH_FIELDS = ("east", "north", "h_ortho", "h_ell", "sigma_e", "sigma_n", "sigma_h")


class NothingToImportError(InputError):
    """The file is in no known format or has no rows. Among several files it is passed over."""


@dataclass(frozen=True)
class ImportOptions:
    crs: str | None = None
    """Of the coordinates in the files. For geocentric ones it tells the datum."""
    site: tuple[float, float] | None = None
    """Longitude and latitude, in radians, of a GNSS network whose files give no position."""
    station_names: Mapping[str, str] = field(default_factory=dict)
    """New ids for stations of the survey formats; plain tables keep theirs."""
    encoding: str | None = None
    decimal_mark: str | None = None
    """For plain tables, as are the options below."""
    angle_unit: AngleUnit = AngleUnit.GON
    plane_axes: PlaneAxes = PlaneAxes.UNSTATED
    fields: Fields = field(default_factory=dict)
    books: BookOptions = field(default_factory=BookOptions)
    starnet_options: Sequence[str] = ()
    """Inline options, such as `.ORDER EN`, as if they began each STAR*NET file."""


@dataclass(frozen=True)
class Part:
    """One file's share of a survey."""

    name: str
    points: PointRecords | None = None
    baselines: BaselineRecords | None = None
    observations: ObservationRecords | None = None
    levelling: LevellingRecords | None = None
    notes: Sequence[Message] = ()
    approximate: bool = False
    """Whether its coordinates give way to those of another file."""
    point_names: Mapping[str, str] = field(default_factory=dict)
    sigma_factors: Floats | None = None
    """(baselines, 2): horizontal and vertical, still to be applied."""
    site: Floats | None = None
    """A geocentric point with the network's horizon, where the file implies one."""
    datum: str | None = None
    """The CRS of the datum that the file states, where the user has given none."""
    grid: str | None = None
    """The map projection that the file's project works in."""
    position_fields: Mapping[str, Sequence[float]] = field(default_factory=dict)
    """Numbers for each of its points that hold only with its coordinates, as a covariance does."""
    velocities: VelocityRecords | None = None
    """For each of its points."""
    carried: Mapping[str, Mapping[str, Sequence[Any]]] = field(default_factory=dict)
    """For each of the `MEASUREMENTS`, the columns of its `CARRIED_FIELDS`."""


class Rows:
    """The rows of one table, each with its line in the file."""

    def __init__(self) -> None:
        self.rows: list[dict[str, Any]] = []
        self.lines: list[int] = []
        self._bulk: tuple[Sequence[int], Mapping[str, Sequence[Any]]] = ((), {})

    def __len__(self) -> int:
        return len(self.rows) + len(self._bulk[0])

    def add(self, line: int, cells: dict[str, Any]) -> None:
        self.rows.append(cells)
        self.lines.append(line)

    def set_columns(self, lines: Sequence[int], columns: Mapping[str, Sequence[Any]]) -> None:
        """Many rows at once, in a tenth of the memory. They come before those that are added."""
        self._bulk = (lines, columns)

    def table(self, name: str, station_names: Mapping[str, str], stations: Sequence[str]) -> Table:
        check_row_count(name, len(self))
        lines, bulk = self._bulk
        names = dict.fromkeys(chain(bulk, *self.rows))
        columns = {
            key: [*bulk.get(key, [None] * len(lines)), *(row.get(key) for row in self.rows)]
            for key in names
        }
        for key in columns.keys() & stations if station_names else ():
            columns[key] = [station_names.get(cell_text(cell), cell) for cell in columns[key]]
        return Table(name, columns, [*lines, *self.lines])


class Draft:
    """Rows have the standard field names, in metres and gon. A date is ISO 8601 text."""

    def __init__(
        self, path: Path, options: ImportOptions, places: dict[str, Floats] | None = None
    ) -> None:
        self.path, self.name, self.options = path, path.name, options
        self.places = {} if places is None else places
        """Geocentric positions of the stations that had to be given names, in all the files."""
        self.crs = options.crs
        self.datum: str | None = None
        self.notes: list[Message] = []
        self.points, self.baselines, self.cross = Rows(), Rows(), Rows()
        self.observations, self.levelling = Rows(), Rows()
        self.correlations, self.point_covariances = Rows(), Rows()
        """Between observations by their positions, counted from 1, and between points by id."""

    def mind_skipped(self, counts: Mapping[str, int]) -> None:
        """Name the kinds of record that were not imported, with their numbers."""
        if listed := [f"{key} ({count})" for key, count in counts.items() if count]:
            self.notes.append(
                Caution(
                    "{file}: these records are not imported: {records}.",
                    file=self.name,
                    records=name_list(listed),
                )
            )

    def error(self, line: int, problem: Message) -> InputError:
        return InputError(
            "{file}, line {line}: {problem}", file=self.name, line=line, problem=problem
        )

    def cut_short(self, line: int) -> InputError:
        return self.error(line, Message("The record is incomplete. Export the file again."))

    def require_setting(self, line: int, key: str, value: str, allowed: Sequence[str]) -> None:
        if value.lower() not in map(str.lower, allowed):
            problem = Message(
                "{key} is {value}. Export the file again with {needed}.",
                key=key,
                value=quoted(value),
                needed=allowed[0],
            )
            raise self.error(line, problem)

    def number(self, line: int, text: str) -> float:
        """No format groups thousands, so a comma is a decimal mark."""
        plain = number_text(text).replace(",", ".")
        value = None if " " in plain else parse_number(plain, ".")
        if value is None:
            problem = Message("A number is expected, but there is {value}.", value=quoted(text))
            raise self.error(line, problem)
        return value

    def numbers(self, line: int, texts: Sequence[str], count: int) -> list[float]:
        if len(texts) < count:
            raise self.cut_short(line)
        if len(texts) > count:
            problem = Message(
                "There are {found} values where {count} are expected.",
                found=len(texts),
                count=count,
            )
            raise self.error(line, problem)
        return [self.number(line, text) for text in texts]

    def add_baseline(
        self,
        line: int,
        start: str,
        end: str,
        vector: Sequence[float],
        covariance: Sequence[float] = (),
        **cells: Any,
    ) -> int:
        """`covariance` is xx, xy, xz, yy, yz, zz. Returns the baseline's position."""
        cells.update(zip(("from", "to", "dx", "dy", "dz"), (start, end, *vector)))
        cells.update(zip(COVARIANCE_FIELDS, covariance))
        self.baselines.add(line, cells)
        return len(self.baselines) - 1

    def add_cross(self, line: int, first: int, second: int, block: Floats) -> None:
        """The (3, 3) covariance between two baselines, by their positions."""
        cells = dict(zip(BLOCK_FIELDS, block.ravel().tolist()))
        self.cross.add(line, {"first": first + 1, "second": second + 1, **cells})

    def set_covariance(
        self, line: int, first: int, elements: Mapping[tuple[int, int], float]
    ) -> None:
        """Give the baselines from position `first` on their joint covariance, by upper elements."""
        blocks: dict[tuple[int, int], dict[str, float]] = defaultdict(
            lambda: dict.fromkeys(BLOCK_FIELDS, 0.0)
        )
        for (row, column), value in elements.items():
            if value or row == column:
                block = blocks[first + row // 3, first + column // 3]
                block[BLOCK_FIELDS[3 * (row % 3) + column % 3]] = value
        for (one, other), block in sorted(blocks.items()):
            if one == other:
                self.baselines.rows[one].update({name: block[name] for name in COVARIANCE_FIELDS})
            else:
                self.cross.add(line, {"first": one + 1, "second": other + 1, **block})

    def add_geographic(self, points: Sequence[tuple[int, dict[str, Any], Sequence[float]]]) -> None:
        """Add points by their line, their cells, and longitude and latitude in degrees with h."""
        values = np.array([position for _, _, position in points], dtype=float).reshape(-1, 3)
        for (line, _, _), (longitude, latitude, _) in zip(points, values.tolist()):
            if abs(longitude) > 360 or abs(latitude) > 90:
                raise self.error(line, Message("The latitude or longitude is out of range."))
        values[:, :2] = np.radians(values[:, :2])
        for (line, cells, _), position in zip(points, self.ellipsoid().geocentric(values)):
            known = dict(zip("xyz", position.tolist())) if np.isfinite(position).all() else {}
            self.points.add(line, {**cells, **known})

    def ellipsoid(self) -> Ellipsoid:
        return Ellipsoid.of(self.crs) if self.crs else WGS84

    def finish(self, kind: str, **details: Any) -> Part:
        """Check the rows. `kind` is the format's name; `details` are other fields of `Part`."""

        def table(rows: Rows, stations: Sequence[str] = ("from", "to", "back")) -> Table:
            return rows.table(self.name, self.options.station_names, stations)

        records: dict[str, Any] = {}
        if self.points:
            geocentric = any("x" in row for row in self.points.rows)
            axes = PlaneAxes.GEOCENTRIC if geocentric else PlaneAxes.UNSTATED
            points = table(self.points, ["id"])
            # Whatever the unit of the CRS.
            metres = {name: f"{name} (m)" for name in _LENGTH_FIELDS if name in points.columns}
            records["points"] = read_points(points, crs=self.crs, plane_axes=axes, fields=metres)
        if self.point_covariances:
            pairs = read_point_covariances(table(self.point_covariances, ["first", "second"]))
            records["points"] = replace(records["points"], covariances=pairs)
        tables = {name: table(getattr(self, name)) for name in MEASUREMENTS}
        if self.baselines:
            records["baselines"] = read_baselines(tables["baselines"], table(self.cross))
        if self.observations:
            stated = {"sigma": "sigma (gon/m)"} if "sigma" in tables["observations"].columns else {}
            records["observations"] = read_observations(
                tables["observations"], AngleUnit.GON, fields=stated
            )
        if self.correlations:
            correlations = read_correlations(table(self.correlations), records["observations"])
            records["observations"] = replace(records["observations"], correlations=correlations)
        if self.levelling:
            records["levelling"] = read_levelling(tables["levelling"])
        if not records:
            raise NothingToImportError(
                "{file} is a {kind} file, but holds no points or measurements.",
                file=self.name,
                kind=kind,
            )
        read_as = Message("{file} was read as {kind}.", file=self.name, kind=kind)
        carried = {k: carried_columns(tables[k], records[k]) for k in MEASUREMENTS if k in records}
        return Part(
            self.name,
            notes=[read_as, *self.notes],
            carried=carried,
            datum=self.datum,
            **records,
            **details,
        )


def carried_columns(
    table: Table, records: LineRecords, fields: Fields | None = None
) -> dict[str, Sequence[Any]]:
    """One cell for each record. A book's row may hold several records, or only part of one."""
    finder = FieldFinder(table, fields)
    found = {name: finder.find(name) for name in CARRIED_FIELDS}
    columns = {name: table.columns[column] for name, column in found.items() if column}
    if "date" in columns:
        columns["date"] = list(map(without_serial, columns["date"]))
    if columns and list(records.row_numbers) != list(table.row_numbers):
        place = {number: index for index, number in enumerate(table.row_numbers)}
        return {k: [cells[place[n]] for n in records.row_numbers] for k, cells in columns.items()}
    return columns
