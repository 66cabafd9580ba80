"""Approximate coordinates of every station of a total-station network."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...messages import Message, NetworkError
from ...progress import Progress
from ...records.checked import ObservationRecords, Role
from ..frames import Frame
from ..graph import islands, propagate
from ..kinds.angle import Angles
from ..kinds.azimuth import Azimuths
from ..kinds.catalogue import LENGTHS, code_of, is_any
from ..kinds.direction import Directions
from ..kinds.height_difference import HeightDifferences
from ..kinds.slope_distance import SlopeDistances
from ..kinds.vertical_distance import VerticalDistances
from ..kinds.zenith import Zeniths
from ..model import Stations
from .heights import approximate_heights
from .plane import approximate_positions
from .sightings import Bundle, Sightings

LEVELLED = (HeightDifferences, VerticalDistances)
MARK_DISTANCE = 1000.0


def approximate_stations(
    stations: Stations,
    frame: Frame,
    records: ObservationRecords,
    ends: Ints,
    use: Bools,
    notes: list[Message],
    progress: Progress,
    seen_from: Ints,
    plumb: Bools,
) -> Floats:
    """(stations, width). `ends` is (rows, 3): station, target, and backsight or −1.

    An azimuth mark is put at a nominal distance from the station that it is `seen_from`. One
    that has no azimuth stays where it is listed, so that a book's backsight orients a free network.
    """
    nominal = np.isnan(stations.given[:, 0])
    nominal[ends[use & is_any(records.types, Azimuths), 1]] = True
    nominal &= seen_from >= 0
    marks = np.flatnonzero(nominal)
    stations = replace(stations, given=np.where(nominal[:, None], np.nan, stations.given))
    types = np.where(use & np.isfinite(records.values), records.types, -1)
    positions = np.full((len(stations), 3), np.nan)
    if "e" in frame.slots:
        feet = _plumb_lines(stations, ends[use & plumb])
        in_plan = np.where(ends < 0, -1, feet[ends])
        oblique = in_plan[:, 0] != in_plan[:, 1]
        sighted = in_plan[use & oblique & ~is_any(records.types, *LEVELLED)]
        far = np.r_[sighted[:, 1], np.where(sighted[:, 2] < 0, sighted[:, 1], sighted[:, 2])]
        parts = islands(len(stations), np.tile(sighted[:, 0], 2), far)
        sightings = Sightings()
        if np.isnan(stations.given[:, 0]).any():
            lengths = _flattened(stations, records, ends, types)
            sightings = _sightings(records, in_plan, np.where(oblique, types, -1), lengths)
            starts = feet[seen_from[marks]].tolist()
            sightings.add_distances(starts, marks.tolist(), [MARK_DISTANCE] * len(marks))
        positions[:, :2] = approximate_positions(stations, sightings, parts, notes, progress)[feet]
    if "h" in frame.slots:
        positions[:, 2] = _heights(stations, records, ends, use, positions[:, :2], notes)
    return positions[:, frame.axes]


def _plumb_lines(stations: Stations, lines: Ints) -> Ints:
    """For each station, the one that stands for its plumb line: if possible, a control point."""
    labels = islands(len(stations), lines[:, 0], lines[:, 1])
    order = np.lexsort((stations.roles == Role.NEW, np.isnan(stations.given[:, 0]), labels))
    return order[np.searchsorted(labels[order], labels)]


def _sightings(records: ObservationRecords, ends: Ints, types: Ints, lengths: Floats) -> Sightings:
    sightings = Sightings()
    sets: dict[tuple[int, str], dict[int, float]] = defaultdict(dict)
    direction, angle, azimuth = map(code_of, (Directions, Angles, Azimuths))
    for code, (start, end, back), value, name in zip(
        types.tolist(), ends.tolist(), records.values.tolist(), records.sets
    ):
        if code == direction:
            sets[start, name].setdefault(end, value)
        elif code == angle:
            sightings.add_bundle(Bundle(start, {back: 0.0, end: value}))
        elif code == azimuth:
            sightings.add_azimuth(start, end, value)
    for (start, _), directions in sets.items():
        sightings.add_bundle(Bundle(start, directions))
    sightings.chain_bundles()

    rows = is_any(types, *LENGTHS)
    sightings.add_distances(ends[rows, 0].tolist(), ends[rows, 1].tolist(), lengths[rows].tolist())
    return sightings


def _flattened(stations: Stations, records: ObservationRecords, ends: Ints, types: Ints) -> Floats:
    """The values, with slope distances made horizontal by whatever tells their slope."""
    lengths, slopes = records.values.copy(), np.flatnonzero(is_any(types, SlopeDistances))
    if not len(slopes):
        return lengths
    lines, levelled = ends[slopes], is_any(types, *LEVELLED)
    heights = propagate(
        stations.given[:, -1:],
        ends[levelled, 0],
        ends[levelled, 1],
        _rises(records)[levelled, None],
    )[:, 0]
    lifts = (records.target_heights - records.instrument_heights)[slopes]
    rises = np.nan_to_num(heights[lines[:, 1]] - heights[lines[:, 0]] + lifts)
    sines = np.sqrt(np.maximum(1 - (rises / lengths[slopes]) ** 2, 0))
    zeniths = np.flatnonzero(is_any(types, Zeniths))
    for sights in (lines[:, 1::-1], lines[:, :2]):
        measured = _along(sights, ends[zeniths], np.abs(np.sin(records.values[zeniths])))
        sines = np.where(np.isnan(measured), sines, measured)
    lengths[slopes] *= sines
    return lengths


def _rises(records: ObservationRecords) -> Floats:
    """The values, with vertical distances brought to the marks."""
    lifts = records.target_heights - records.instrument_heights
    return records.values - lifts * is_any(records.types, VerticalDistances)


def _along(lines: Ints, measured: Ints, values: Floats) -> Floats:
    """For each line, the value measured from its start to its end, or NaN."""
    found = dict(zip(zip(*measured[:, :2].T.tolist()), values.tolist()))
    return np.array([found.get(line, np.nan) for line in zip(*lines[:, :2].T.tolist())])


def _heights(
    stations: Stations,
    records: ObservationRecords,
    ends: Ints,
    use: Bools,
    plane: Floats,
    notes: list[Message],
) -> Floats:
    starts, targets, types = ends[:, 0], ends[:, 1], records.types
    differences = np.nan_to_num(_rises(records))
    zenith = use & is_any(types, Zeniths) & np.isfinite(records.values)
    lengths = np.linalg.norm(plane[targets[zenith]] - plane[starts[zenith]], axis=1)
    tangents = np.tan(np.clip(np.arccos(np.cos(records.values[zenith])), 1e-3, np.pi - 1e-3))
    lifts = records.target_heights - records.instrument_heights
    # On a steep sight the plan length says little about the rise.
    slopes = use & is_any(types, SlopeDistances)
    rises = _along(ends[zenith], ends[slopes], records.values[slopes]) * np.cos(
        records.values[zenith]
    )
    differences[zenith] = np.where(np.isnan(rises), lengths / tangents, rises) - lifts[zenith]
    rows = use & is_any(types, Zeniths, *LEVELLED)
    heights = approximate_heights(stations, starts[rows], targets[rows], differences[rows], notes)

    sloped = np.unique(ends[use & is_any(types, SlopeDistances), :2])
    unknown = sloped[np.isnan(heights[sloped])]
    if len(unknown):
        raise NetworkError(
            "{stations} have slope distances, but no zenith angle or height difference ties them "
            "to a known height. Give approximate heights, or give the distances as horizontal.",
            stations=stations.names(unknown),
        )
    return heights
