"""The space that stations live in. Corrections are always local east, north and up."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..geodesy.ellipsoid import WGS84, Ellipsoid, local_axes
from .plumb_lines import PlumbLines, StationGeoid


@dataclass(frozen=True)
class State:
    """The current value of every unknown."""

    values: Floats
    """(nodes, width): the stations' positions, then the other unknowns."""
    horizons: Floats | None = None
    """(stations, 3, 3) local axes, in a geocentric frame."""
    plumb: PlumbLines | None = None
    """Where that frame has a geoid."""

    def between(self, starts: Ints, ends: Ints) -> Floats:
        """(m, width) from each start to its end, along the start's slots."""
        vectors = self.values[ends] - self.values[starts]
        if self.horizons is None:
            return vectors
        return np.einsum("mij,mj->mi", self.horizons[starts], vectors)


@dataclass(frozen=True)
class Frame(ABC):
    crs: str | None
    """None for a local grid."""
    slots: str
    """The corrections of one station: "h", "en" or "enh"."""

    @property
    def width(self) -> int:
        return len(self.slots)

    @property
    def axes(self) -> list[int]:
        """The place of each slot among east, north and height."""
        return ["enh".index(slot) for slot in self.slots]

    @property
    def vertical(self) -> Bools:
        return np.array([slot == "h" for slot in self.slots])

    def state(self, values: Floats, stations: int) -> State:
        return State(values, self.horizons(values[:stations]))

    @abstractmethod
    def horizons(self, positions: Floats) -> Floats | None:
        """(n, 3, 3) turning a Cartesian shift into local corrections; None if they are the same."""

    @abstractmethod
    def offsets(self, positions: Floats, given: Floats) -> Floats:
        """Positions minus given coordinates, in slots; NaN where none is given."""


@dataclass(frozen=True)
class PlaneFrame(Frame):
    """Positions and given coordinates are easting, northing and height."""

    ellipsoidal_heights: bool = False

    def horizons(self, positions: Floats) -> None:
        return None

    def offsets(self, positions: Floats, given: Floats) -> Floats:
        return positions - given


@dataclass(frozen=True)
class GeocentricFrame(Frame):
    """Positions are x, y, z. Given coordinates are longitude, latitude and h, which part freely."""

    ellipsoid: Ellipsoid
    geoid: StationGeoid | None = None
    """Sights and levelling need it; baselines alone do not."""

    def state(self, values: Floats, stations: int) -> State:
        if self.geoid is None:
            return super().state(values, stations)
        geographic = self.ellipsoid.geographic(values[:stations])
        horizons = local_axes(geographic[:, 0], geographic[:, 1])
        return State(values, horizons, self.geoid.plumb_lines(geographic, horizons, values))

    def horizons(self, positions: Floats) -> Floats:
        return self.ellipsoid.horizons(positions)

    def offsets(self, positions: Floats, given: Floats) -> Floats:
        current = self.ellipsoid.geographic(positions)
        level_with_it = np.column_stack([given[:, :2], current[:, 2]])
        chord = self.ellipsoid.geocentric(current) - self.ellipsoid.geocentric(level_with_it)
        offsets = np.einsum("nij,nj->ni", local_axes(current[:, 0], current[:, 1]), chord)
        offsets[:, 2] = current[:, 2] - given[:, 2]
        return offsets


def is_classical(frame: Frame) -> bool:
    """Whether its ellipsoid is not that of GNSS."""
    if not isinstance(frame, GeocentricFrame):
        return False
    return abs(frame.ellipsoid.semi_major - WGS84.semi_major) > 1


def geoid_of(frame: Frame) -> StationGeoid | None:
    return frame.geoid if isinstance(frame, GeocentricFrame) else None
