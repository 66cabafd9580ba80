"""The input tables, read and checked: metres and radians, NaN where a cell is empty."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum, IntEnum

from ..arrays import Bools, Floats, Ints
from ..messages import Message
from .identifiers import StationLookup


class Role(IntEnum):
    NEW = 0
    DATUM = 1
    FIXED = 2
    TEST = 3
    """Kept out of a fit, to validate it. In an adjustment it is a new point."""


class Form(Enum):
    GEOCENTRIC = "geocentric"
    PLANE = "plane"
    GEOGRAPHIC = "geographic"
    NONE = "none"


class AngleUnit(IntEnum):
    GON = 0
    DEGREES = 1
    DMS = 2


@dataclass(frozen=True)
class LengthUnits:
    """What a table's headers say of its lengths. Each is the name of a column, or empty text."""

    in_feet: str = ""
    unstated: str = ""
    """One that states no unit, and was read in metres."""


@dataclass(frozen=True)
class Records:
    source: str
    """The layer or file, for messages."""
    row_numbers: Sequence[int]
    ids: list[str]
    """Unique. A measurement without an id gets its position in the table, counted from 1."""
    notes: list[Message]

    def __len__(self) -> int:
        return len(self.ids)


@dataclass(frozen=True)
class PointGeoid:
    ids: list[str]
    values: Floats
    """(n, 3): N, and the deflections η towards east and ξ towards north."""


@dataclass(frozen=True)
class PointCovariances:
    """Between the given coordinates of points, and of a point with itself. Each pair is once."""

    source: str
    first: list[str]
    second: list[str]
    blocks: Floats
    """(pairs, 3, 3); a row is a coordinate of `first`. NaN for a variance that is not stated."""
    geocentric: bool
    """Else along east, north and up of each point."""
    widening: tuple[float, float] = (0.0, 0.0)
    """Horizontal and vertical sigmas that each point has on top."""

    def without(self, ids: Sequence[str]) -> PointCovariances:
        gone = StationLookup(list(ids))
        kept = ((gone.find(self.first) < 0) & (gone.find(self.second) < 0)).nonzero()[0].tolist()
        first, second = ([ends[row] for row in kept] for ends in (self.first, self.second))
        return replace(self, first=first, second=second, blocks=self.blocks[kept])


@dataclass(frozen=True)
class PointRecords(Records):
    form: Form
    coordinates: Floats
    """(n, 3): x, y, z; or east, north, NaN; or longitude, latitude, NaN."""
    crs: str | None
    h_ell: Floats
    h_ortho: Floats
    geometry_z: Floats
    """A height whose type the layer does not state."""
    roles: Ints
    components: Bools
    """(n, 3): whether the role holds for east, north and height. All True where none is named."""
    sigmas: Floats
    """(n, 3): east, north, height."""
    plane_units: LengthUnits = LengthUnits()
    height_units: LengthUnits = LengthUnits()
    geoid: PointGeoid | None = None
    covariances: PointCovariances | None = None


@dataclass(frozen=True)
class LineRecords(Records):
    """Measurements from one station to another."""

    starts: list[str]
    ends: list[str]
    use: Bools


@dataclass(frozen=True)
class CrossCovariances:
    """Covariances between different items, each pair once."""

    first: Ints
    second: Ints
    blocks: Floats
    """(pairs, r, r); a row is a component of `first`."""


@dataclass(frozen=True)
class BaselineRecords(LineRecords):
    vectors: Floats
    """(n, 3) geocentric; NaN in a plan."""
    covariances: Floats
    """(n, 3, 3), positive definite; all NaN for a baseline that has none."""
    sessions: list[str]
    """Empty text where there is none."""
    cross: CrossCovariances | None


@dataclass(frozen=True)
class ObservationCorrelations:
    """Between observations of one type, by their ids. Each pair is once."""

    source: str
    first: list[str]
    second: list[str]
    coefficients: Floats


@dataclass(frozen=True)
class ObservationRecords(LineRecords):
    types: Ints
    """Places in the catalogue of kinds."""
    values: Floats
    """With face II turned to face I. NaN in a plan."""
    sigmas: Floats
    backs: list[str]
    """The backsight of an angle; otherwise empty text, as are absent sets and groups."""
    sets: list[str]
    """The directions of a station and set share their zero. One that was recognised is `@row`."""
    groups: list[str]
    instrument_heights: Floats
    """0 where none is given, as are the target heights."""
    target_heights: Floats
    angle_unit: AngleUnit
    written: Floats
    """The values before face II was turned."""
    faces: Ints
    """1 or 2, as read."""
    sights: Ints
    """The same number for the readings of one pointing."""
    set_ups: Ints
    """The same number for consecutive rows of one station and instrument height."""
    rounds: Ints
    """From 1: how often the set-up has had this target, type and face."""
    units: LengthUnits = LengthUnits()
    unit_stated: bool = False
    """Whether a header confirms the angle unit."""
    correlations: ObservationCorrelations | None = None


@dataclass(frozen=True)
class LevellingRecords(LineRecords):
    differences: Floats
    """NaN in a plan."""
    sigmas: Floats
    lengths: Floats
    """Metres."""
    groups: list[str]
    units: LengthUnits = LengthUnits()
