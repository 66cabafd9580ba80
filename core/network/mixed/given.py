"""What the points say of each station on the Earth: its place, its two heights and its geoid."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Bools, Floats
from ...geodesy.ellipsoid import WGS84
from ...geodesy.systems import WGS84_GEOCENTRIC
from ...messages import Caution, Message, name_list
from ...records.checked import PointRecords, Role
from ...records.identifiers import StationIndex
from ...records.known_positions import LARGEST_HEIGHT, known_positions, off_the_earth
from ..choices import Choices, make_stations
from ..frames import GeocentricFrame
from ..model import Stations, padded


@dataclass(frozen=True)
class Given:
    frame: GeocentricFrame
    stations: Stations
    """Their given height is h, or else H."""
    ellipsoidal: Floats
    orthometric: Floats
    geoid: Floats
    """(stations, 3): N, η and ξ."""

    @property
    def control(self) -> Bools:
        """The stations whose height is control."""
        return self.stations.with_role(Role.FIXED, Role.DATUM)[:, 2]

    @property
    def levelled(self) -> Bools:
        return np.isnan(self.ellipsoidal) & np.isfinite(self.orthometric)


def given_on_earth(
    points: PointRecords | None, index: StationIndex, choices: Choices, notes: list[Message]
) -> Given:
    size, frame = len(index.ids), GeocentricFrame(WGS84_GEOCENTRIC, "enh", WGS84)
    geographic, orthometric, geoid = np.zeros((0, 3)), np.zeros(0), np.full((size, 3), np.nan)
    if points is not None:
        none = np.full(len(points), np.nan)
        known = known_positions(replace(points, h_ortho=none, geometry_z=none))
        frame, geographic = GeocentricFrame(known.crs, "enh", known.ellipsoid), known.geographic
        notes += [*points.notes, *known.notes]
        orthometric = _orthometric(points, geographic[:, 2], notes)
        if (lost := np.abs(orthometric) > LARGEST_HEIGHT).any():
            raise off_the_earth(points, lost, known.crs)
        if points.geoid is not None:
            found = index.find(points.geoid.ids)
            geoid[found[found >= 0]] = points.geoid.values[found >= 0]
    ellipsoidal = geographic[:, 2]
    heights = np.where(np.isnan(ellipsoidal), orthometric, ellipsoidal)
    given = np.column_stack([geographic[:, :2], heights])
    stations = make_stations(index, points, given, frame, choices)
    return Given(frame, stations, padded(ellipsoidal, size), padded(orthometric, size), geoid)


def _orthometric(points: PointRecords, ellipsoidal: Floats, notes: list[Message]) -> Floats:
    """A height of unstated type is never mixed with typed ones, of which it may be either."""
    untyped = np.isfinite(points.geometry_z) & np.isnan(ellipsoidal) & np.isnan(points.h_ortho)
    if not untyped.any():
        return points.h_ortho
    if np.isfinite(points.h_ortho).any() or np.isfinite(ellipsoidal).any():
        notes.append(
            Caution(
                "The heights of {stations} are of unstated type, and are not used. Give them in "
                "the field h_ell or h_ortho.",
                stations=name_list(np.array(points.ids)[untyped]),
            )
        )
        return points.h_ortho
    notes.append(
        Caution(
            "The geometry's Z is taken as the orthometric height. "
            "If it is not, give a field h_ell or h_ortho."
        )
    )
    return points.geometry_z
