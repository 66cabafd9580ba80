"""The known points, and rough places of the others for the map and the reductions."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints
from ...messages import Caution, Message, NetworkError
from ...network.approximate.plane import approximate_positions
from ...network.approximate.sightings import Bundle, Sightings
from ...network.choices import Choices, make_stations
from ...network.frames import PlaneFrame
from ...network.graph import islands, members, propagate
from ...network.model import Stations
from ...network.plane_points import plane_points
from ...network.terrestrial.placeholders import without_placeholders
from ...progress import Progress
from ...records.checked import PointRecords, Role
from ...records.identifiers import StationIndex
from ..loops import Links
from .bundles import NORTH, Bundles
from .sights import LineValues

PLUMB = 0.01
"""Metres in plan, within which two points may lie above each other."""


@dataclass(frozen=True)
class Places:
    """Positions are north + i · east. What is unknown is NaN."""

    frame: PlaneFrame
    control: np.ndarray
    known_heights: Floats
    sigmas: Floats
    """(stations, 2) of the control, in plan and in height."""
    positions: np.ndarray
    heights: Floats

    @property
    def plane(self) -> Floats:
        """(stations, 2): east and north."""
        known = np.isfinite(self.positions)[:, None]
        return np.where(known, np.column_stack([self.positions.imag, self.positions.real]), np.nan)

    def known_bearings(self, starts: Ints, targets: Ints) -> tuple[Floats, Floats]:
        """Between known points or to north, else NaN; and the sigmas that the control gives."""
        ends = np.maximum(targets, 0)
        lines = self.control[ends] - self.control[starts]
        lengths = np.where((targets >= 0) & (np.abs(lines) > 0), np.abs(lines), np.nan)
        bearings = np.where(np.isfinite(lengths), np.angle(lines), np.nan)
        sigmas = np.nan_to_num(np.hypot(self.sigmas[starts, 0], self.sigmas[ends, 0]) / lengths)
        return np.where(targets == NORTH, 0.0, bearings), sigmas

    def rough_bearings(self, starts: Ints, targets: Ints) -> Floats:
        return np.nan_to_num(np.angle(self.positions[targets] - self.positions[starts]))


def find_places(
    points: PointRecords | None,
    index: StationIndex,
    bundles: Bundles,
    measured: tuple[LineValues, LineValues],
    notes: list[Message],
    progress: Progress,
) -> Places:
    lengths, rises = measured
    plane = plane_points(points, "enh" if len(rises.lines.rows) else "en")
    notes += plane.notes
    frame = PlaneFrame(plane.frame.crs, "enh", plane.frame.ellipsoidal_heights)
    stations = make_stations(index, points, plane.given, frame, Choices())
    links = lengths.lines.links
    stations = without_placeholders(
        stations, np.column_stack([links.low, links.high])[links.lengths > PLUMB], notes
    )
    held = stations.with_role(Role.FIXED, Role.DATUM)
    given = stations.given[:, 1] + 1j * stations.given[:, 0]
    control = np.where(held[:, :2].all(axis=1), given, np.nan)
    known_heights = np.where(held[:, 2], stations.given[:, 2], np.nan)
    sigmas = np.nan_to_num(stations.sigmas)
    sigmas = np.column_stack([sigmas[:, :2].max(axis=1), sigmas[:, 2]])

    rows, lines = rises.lines.rows, rises.lines
    heights = known_heights
    for listed in (known_heights, stations.given[:, 2]):
        seeds = np.where(np.isnan(heights), listed, heights)[:, None]
        heights = propagate(seeds, lines.starts[rows], lines.ends[rows], rises.values[rows, None])[
            :, 0
        ]
    try:
        east, north = _positions(stations, bundles, lengths, progress).T
        positions = north + 1j * east
    except NetworkError as error:
        positions = given
        notes.append(Caution("Not all points are on the map. {reason}", reason=error.message))
    return Places(frame, control, known_heights, sigmas, positions, heights)


def _positions(
    stations: Stations, bundles: Bundles, lengths: LineValues, progress: Progress
) -> Floats:
    """A target with a single direction and nothing else has no place, and is passed over."""
    links, size = lengths.lines.links, len(stations)
    seers, targets = bundles.stations, bundles.targets
    real = targets >= 0
    sighted = Links.of(size, seers[real], targets[real], np.ones(real.sum()))
    low, high = np.r_[sighted.low, links.low], np.r_[sighted.high, links.high]
    placeable = np.bincount(np.r_[low, high], minlength=size) > 1
    placeable |= np.isfinite(stations.given[:, 0])
    usable = real & placeable[np.maximum(targets, 0)] & placeable[seers]

    sightings, turns = Sightings(), bundles.paths @ bundles.turns
    norths = np.full(len(turns), np.nan)
    norths[bundles.labels[targets == NORTH]] = turns[targets == NORTH]
    rays = np.flatnonzero(usable)
    for label, some in enumerate(members(bundles.labels[rays])):
        if len(own := rays[some]):
            directions = turns[own] - np.nan_to_num(norths[label])
            seen = dict(zip(targets[own].tolist(), directions.tolist()))
            sightings.add_bundle(Bundle(int(seers[own[0]]), seen, bool(np.isfinite(norths[label]))))
    kept = placeable[links.low] & placeable[links.high]
    low, high = links.low[kept], links.high[kept]
    sightings.add_distances(low.tolist(), high.tolist(), links.lengths[kept].tolist())
    parts = islands(size, np.r_[seers[usable], low], np.r_[targets[usable], high])
    return approximate_positions(stations, sightings, parts, [], progress)
