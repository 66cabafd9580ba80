"""Approximate coordinates on the Earth, which grow across baselines, sights and levelling."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...geodesy.ellipsoid import Ellipsoid, local_axes
from ...geodesy.site import estimate_site
from ...geodesy.systems import mean_longitude
from ...geodesy.tangent_plane import TangentPlane
from ...messages import Caution, InputError, Message
from ...progress import Progress
from ...records.checked import Role
from ..approximate.stations import approximate_stations
from ..frames import PlaneFrame
from ..graph import islands, members, propagate
from ..kinds.azimuth import Azimuths
from ..kinds.catalogue import LENGTHS, is_any
from ..model import Stations, padded
from .given import Given
from .lines import Lines


@dataclass(frozen=True)
class Start:
    geographic: Floats
    """(stations, 3). Where nothing tells a station's place or height, it has a neighbour's."""
    orthometric: Bools
    """The stations whose height here is H, because no ellipsoidal one reaches them."""
    places: Floats
    """(stations, 2) in the `plane`."""
    placed: Bools
    """The stations whose place is their own."""
    plane: TangentPlane
    shape: Floats
    """Geocentric, of the baselines alone; NaN for other stations."""


def start_on_earth(
    given: Given,
    lines: Lines,
    seen_from: Ints,
    mean_height: float | None,
    notes: list[Message],
    progress: Progress,
) -> Start:
    stations, ellipsoid = given.stations, given.frame.ellipsoid
    known, everything = stations.given.copy(), lines.pairs(lines.use)
    joined = lines.use[lines.vectors].any() and len(lines.measurements.tables) > 1
    if joined and np.isnan(known[np.r_[everything], 0]).all():
        raise InputError(
            "No observed station has a position, and GNSS baselines can only be joined to "
            "sights or levelling where the vertical is known. Give one station's approximate "
            "coordinates, to about 30 m, and their CRS."
        )
    heights, orthometric = _height_seeds(given, lines, mean_height, notes)
    if lines.are_planned:
        heights = np.where(np.isnan(known[:, 2]), heights, known[:, 2])
    shape = _baseline_shapes(stations, ellipsoid, lines, heights, notes)
    by_baselines = np.isfinite(shape[:, 0]) & ((stations.roles == Role.NEW) | np.isnan(known[:, 0]))
    known[by_baselines, :2] = ellipsoid.geographic(shape[by_baselines])[:, :2]

    near = _from_neighbours(known[:, :2], *everything)
    reached = np.isin(np.arange(len(stations)), everything) & np.isfinite(near[:, 0])
    if not reached.any():
        raise InputError(
            "No observed station has a position, so the network cannot be put on the Earth. Check "
            "that the points and the measurements use the same ids."
        )
    centre = mean_longitude(near[reached, 0]), float(near[reached, 1].mean())
    plane, near = TangentPlane(ellipsoid, *centre), np.where(np.isnan(near), centre, near)

    local, wanted = _local_vectors(lines, ellipsoid, shape, near)
    readings, ends, use = lines.as_readings(local, wanted)
    azimuths = is_any(readings.types, Azimuths)
    readings.values[azimuths] += plane.norths(near[ends[azimuths, 0]])
    seeds = replace(stations, given=np.column_stack([plane.places(known), heights]))
    plumb, flat = padded(lines.plumb, len(use), False), PlaneFrame(None, "enh")
    found = approximate_stations(
        seeds, flat, readings, ends, use, notes, progress, seen_from, plumb
    )

    placed = np.isfinite(found[:, 0])
    places = _from_neighbours(found[:, :2], *everything)
    if mean_height is not None and np.isnan(stations.given[reached, 2]).all():
        found[:, 2] += mean_height - np.nanmean(found[reached, 2])
        notes += _site_height_notes(lines, mean_height)
    own = np.column_stack([found[:, 2], np.where(np.isnan(found[:, 2]), np.nan, orthometric)])
    notes += _borrowed_height_notes(stations, lines, np.isnan(own[:, 0]))
    notes += _listed_place_notes(stations, lines)
    heights, orthometric = np.nan_to_num(_from_neighbours(own, *everything)).T
    geographic = np.column_stack([plane.geographic(places), heights])
    return Start(geographic, orthometric > 0, places, placed, plane, shape)


def _from_neighbours(values: Floats, starts: Ints, ends: Ints) -> Floats:
    return propagate(values, starts, ends, np.zeros((len(starts), values.shape[1])))


def _height_seeds(
    given: Given, lines: Lines, mean_height: float | None, notes: list[Message]
) -> tuple[Floats, Bools]:
    """The heights to carry on from, and where they are orthometric.

    The two kinds differ by tens of metres, so stations that hang together in height start from one.
    """
    stations = given.stations
    heights, vertical = stations.given[:, 2], lines.pairs(lines.bearing_on("h"))
    labels, everything = islands(len(stations), *vertical), lines.pairs(lines.use)
    ranks = np.where(np.isnan(heights), 4, 2 * ~given.control + given.levelled)
    best = np.full(labels.max() + 1, 4)
    np.minimum.at(best, labels, ranks)
    seeds = np.where(ranks == best[labels], heights, np.nan)

    # A part that has no height starts level with its neighbours.
    kinds = np.where(np.isnan(seeds), np.nan, given.levelled)
    nearest = _from_neighbours(np.column_stack([seeds, kinds]), *everything)
    if np.isnan(nearest[everything[0], 0]).all():
        nearest[:] = _site_height(lines, mean_height, notes), 1
    firsts = np.unique(labels, return_index=True)[1]
    lacking = (best == 4) & ((np.bincount(labels) > 1) | np.isnan(seeds[everything[0]]).all())
    seeds[firsts[lacking]] = np.nan_to_num(nearest[firsts[lacking], 0])
    best[lacking] = np.nan_to_num(nearest[firsts[lacking], 1])
    return seeds, best[labels] % 2 == 1


def _site_height(lines: Lines, mean_height: float | None, notes: list[Message]) -> float:
    if mean_height is not None:
        return mean_height
    if is_any(lines.types[lines.sights], *LENGTHS).any():
        raise InputError(
            "Reducing distances needs heights, and the points have none. "
            "Give their heights, or the mean height of the network."
        )
    notes.append(
        Caution(
            "No observed station has a height, so the network was put at sea level. Each 6 m that "
            "this is off changes its size by 1 ppm."
        )
    )
    return 0.0


def _site_height_notes(lines: Lines, mean_height: float) -> list[Message]:
    note = Caution(
        "No observed station has a height, so the heights are local: their mean is {height:g} m.",
        height=mean_height,
    )
    return [note] if lines.bearing_on("h").any() else []


def _baseline_shapes(
    stations: Stations, ellipsoid: Ellipsoid, lines: Lines, heights: Floats, notes: list[Message]
) -> Floats:
    """Each island of baselines that has a known position, moved onto it."""
    shape, baselines = np.full((len(stations), 3), np.nan), lines.measurements.baselines
    use = lines.use[lines.vectors]
    if baselines is None or not use.any():
        return shape
    starts, ends = lines.ends[lines.vectors][use, :2].T
    parts = [part for part in members(islands(len(stations), starts, ends)) if len(part) > 1]
    shape[[part[0] for part in parts]] = 0.0
    shape = propagate(shape, starts, ends, baselines.vectors[use])
    nearest = np.nan_to_num(_from_neighbours(heights[:, None], *lines.pairs(lines.use)))
    known = ellipsoid.geocentric(np.hstack([stations.given[:, :2], nearest]))
    if np.isnan(known[lines.ends[lines.use, :2], 0]).all():
        largest, covariances = max(parts, key=len), baselines.covariances[use]
        weighed = covariances if np.isfinite(covariances).all() else None
        known[largest[0]] = estimate_site(baselines.vectors[use], weighed)
        notes.append(
            Caution(
                "No station in the network has coordinates, so its place on Earth was estimated "
                "from the directions of the baselines and may be hundreds of kilometres off. Use "
                "only the tests and the coordinate differences, or give one known point."
            )
        )
    ranks = np.where(np.isnan(known[:, 0]), 4, 2 * (stations.roles == Role.NEW) + np.isnan(heights))
    for part in parts:
        best = part[ranks[part] == ranks[part].min()]
        shape[part] += np.median(known[best] - shape[best], axis=0)
    return shape


def _local_vectors(
    lines: Lines, ellipsoid: Ellipsoid, shape: Floats, near: Floats
) -> tuple[Floats, Bools]:
    """The baselines as east, north and rise, and which of them are not placed yet."""
    baselines, (starts, ends) = lines.measurements.baselines, lines.ends[lines.vectors, :2].T
    if baselines is None:
        return np.zeros((0, 3)), np.zeros(0, dtype=bool)
    geographic, adrift = ellipsoid.geographic(shape), np.isnan(shape[starts, 0])
    local = np.einsum("mij,mj->mi", local_axes(*near[starts].T), baselines.vectors)
    local[~adrift, 2] = (geographic[ends, 2] - geographic[starts, 2])[~adrift]
    return local, adrift & lines.use[lines.vectors]


def _listed_place_notes(stations: Stations, lines: Lines) -> list[Message]:
    in_plan, at_all = (
        np.isin(np.arange(len(stations)), lines.ends[rows])
        for rows in (lines.bearing_on("en"), lines.use)
    )
    listed = at_all & ~in_plan & np.isfinite(stations.given[:, 0])
    note = Message(
        "{stations} are only levelled, so their positions are as listed, and not adjusted.",
        stations=stations.names(listed),
    )
    return [note] if listed.any() and in_plan.any() else []


def _borrowed_height_notes(stations: Stations, lines: Lines, borrowed: Bools) -> list[Message]:
    measured = lines.use & is_any(lines.types, *LENGTHS)
    doubtful = borrowed & np.isin(np.arange(len(stations)), lines.ends[measured, :2])
    if not doubtful.any():
        return []
    return [
        Caution(
            "{stations} have no height, so their distances were taken at that of a neighbour. Each "
            "6 m that this is off changes them by 1 ppm.",
            stations=stations.names(doubtful),
        )
    ]
