"""A total station's set-ups and sights, as a book gives them: metres and gon, NaN where absent."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from math import nan
from typing import NamedTuple

from ...tables.spelling.units import GON

LONGEST_SIGHT = 100_000.0


class Place(NamedTuple):
    east: float = nan
    north: float = nan
    height: float = nan

    def distance_to(self, other: Place) -> float:
        return math.hypot(other.east - self.east, other.north - self.north)

    def azimuth_to(self, other: Place) -> float:
        return math.atan2(other.east - self.east, other.north - self.north) / GON


NOWHERE = Place()


class Sight(NamedTuple):
    line: int
    target: str
    circle: float
    zenith: float = nan
    """As read: above 200 gon in face II."""
    slope: float = nan
    level: float = nan
    """The horizontal distance."""
    rise: float = nan
    """From the instrument's axis to the target's."""
    face: int = 0
    """0 where only the zenith angle tells."""
    hi: float = nan
    ht: float = nan
    computed: Place = NOWHERE
    """Where the instrument put the target."""
    is_azimuth: bool = False
    heights_hold: bool = True
    """False where hi and ht were entered only after the sight."""

    @property
    def is_possible(self) -> bool:
        return not (
            abs(self.circle) > 400.01
            or abs(self.zenith - 200) > 200
            or self.slope < 0
            or self.level < 0
            or self.slope > LONGEST_SIGHT
            or self.level > LONGEST_SIGHT
        )

    @property
    def true_face(self) -> int:
        return 2 if self.zenith > 200 else 1 if self.zenith <= 200 else self.face

    @property
    def first_face_circle(self) -> float:
        return self.circle - 200 if self.true_face == 2 else self.circle

    @property
    def reach(self) -> float:
        """The horizontal distance, from the slope distance if that can give it."""
        reduced = self.slope * abs(math.sin(self.zenith * GON))
        return self.level if math.isnan(reduced) else reduced

    def moved(self, along: float, right: float, up: float) -> Sight:
        """The readings to a point that lies so far from the target, as seen from the station."""
        along += self.reach
        reach = math.hypot(along, right)
        turned = self._replace(circle=(self.circle + math.atan2(right, along) / GON) % 400)
        if math.isnan(self.zenith):
            return turned._replace(level=reach, rise=self.rise + up)
        slope = self.slope
        if math.isnan(slope):
            slope = self.level / max(abs(math.sin(self.zenith * GON)), 1e-9)
        rise = slope * math.cos(self.zenith * GON) + up
        zenith = math.atan2(reach if self.zenith < 200 else -reach, rise) / GON % 400
        return turned._replace(zenith=zenith, slope=math.hypot(reach, rise), level=nan)


@dataclass
class Setup:
    """Sights from one station, with one setting of the circle as far as the book says."""

    line: int
    station: str
    place: Place = NOWHERE
    backsight: Sight | None = None
    """The target and circle reading of the record that oriented the instrument."""
    azimuth: float = nan
    """Of the backsight, where nothing else in the book gives the direction of north."""
    oriented: bool = False
    """Whether a record says that the circle was set, on a backsight or otherwise."""
    sights: list[Sight] = field(default_factory=list)
