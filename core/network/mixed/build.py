"""From points and any of the three tables of measurements to one network."""

from __future__ import annotations

from dataclasses import replace
from typing import cast

import numpy as np

from ...arrays import Floats, Ints
from ...geodesy.reductions import Reduction
from ...geodesy.systems import parse_crs
from ...messages import Caution, InputError, Message
from ...progress import Progress, silent
from ...records.checked import Form, PointRecords
from ...records.mixed import Measurements
from ..approximate.stations import approximate_stations
from ..choices import Choices, make_stations
from ..correlated_control import with_control_covariances
from ..feet import mind_feet
from ..frames import Frame, GeocentricFrame, PlaneFrame
from ..gnss.build import baseline_kind
from ..gnss.control_fit import check_control_fit
from ..kinds.azimuth import Azimuths
from ..kinds.base import Observations
from ..kinds.catalogue import is_any
from ..kinds.height_difference import LevelledDifferences
from ..kinds.zenith import Zeniths
from ..levelling import levelling_sigmas
from ..model import Network, Stations, Unknowns, padded
from ..options.mixed_model import GeoidPlane, MixedModel
from ..plane_points import plane_points
from ..terrestrial.build import reading_kinds
from ..terrestrial.face_errors import face_errors
from ..terrestrial.placeholders import without_placeholders
from ..terrestrial.reduction import choose_reduction
from ..terrestrial.special_sights import azimuth_marks, mark_notes
from ..terrestrial.weights import observation_variances
from .geoid_heights import GeoidLookup, station_geoid
from .geoid_plane import with_geoid_plane
from .given import given_on_earth
from .grid_north import grid_turns
from .lines import Lines, gather
from .start import Start, start_on_earth

STEEPEST_SITE = 0.35
"""Radians. Vectors in a steeper plane are geocentric, and not east, north and up."""
MOST_RELIEF = 0.2
"""The vectors' spread out of their plane, over their least in it."""
LARGEST_LOCAL_GRID = 1e6
"""Metres. Larger coordinates are those of a map."""


def mixed_network(
    points: PointRecords | None,
    measurements: Measurements,
    model: MixedModel | None = None,
    choices: Choices | None = None,
    geoid: GeoidLookup | None = None,
    progress: Progress = silent,
    free: bool = False,
) -> Network:
    """On the ellipsoid of the points' datum, or in a flat space if nothing places it there.

    Say whether it will be adjusted `free`.
    """
    model, choices = model or MixedModel(), choices or Choices()
    lines = gather(points, measurements, choices)
    if not lines.use.any():
        raise InputError(
            "{layer}: every row is left out, so there is nothing to adjust.",
            layer=lines.records.source,
        )
    if is_on_earth(points, measurements, geoid is not None):
        network = _on_earth(points, lines, model, choices, geoid, progress, free)
    elif geoid is not None:
        raise InputError(
            "The points have no CRS, so they cannot be found on the geoid. "
            "Choose their CRS (POINTS_CRS)."
        )
    else:
        network = _flat(points, lines, model, choices, progress)
    network = with_control_covariances(network)
    return with_geoid_plane(network, tilts=model.geoid_plane == GeoidPlane.ALWAYS)


def is_on_earth(points: PointRecords | None, measurements: Measurements, has_geoid: bool) -> bool:
    """Levelling alone needs no ellipsoid, unless a geoid is to give its second height."""
    if points is None or np.isnan(points.coordinates).all():
        return measurements.baselines is not None and _look_geocentric(measurements)
    in_plan = measurements.observations is not None or measurements.baselines is not None
    return points.crs is not None and bool(in_plan or has_geoid or points.geoid)


def _look_geocentric(measurements: Measurements) -> bool:
    """Whether the vectors lie in a plane that no ground is as steep as."""
    vectors = np.zeros((0, 3)) if measurements.baselines is None else measurements.baselines.vectors
    vectors = np.nan_to_num(vectors)
    squares, axes = np.linalg.eigh(vectors.T @ vectors)
    in_a_plane = squares[0] < MOST_RELIEF**2 * squares[1] and squares[1] > 1e-3 * squares[2]
    return bool(in_a_plane and abs(axes[2, 0]) < np.cos(STEEPEST_SITE))


def _on_earth(
    points: PointRecords | None,
    lines: Lines,
    model: MixedModel,
    choices: Choices,
    lookup: GeoidLookup | None,
    progress: Progress,
    free: bool,
) -> Network:
    terrestrial, notes = model.terrestrial, list[Message]()
    if terrestrial.grid_height is not None:
        raise InputError(
            "The points have a CRS, so they are in no local grid. Leave the height of the local "
            "grid (GRID_HEIGHT) empty."
        )
    given = given_on_earth(points, lines.index, choices, notes)
    notes += _table_notes(points, lines, "enh")
    if points is not None and points.form == Form.PLANE:
        listed = np.column_stack(
            [padded(points.coordinates[:, :2], len(given.stations)), given.stations.given[:, 2]]
        )
        kept = _without_placeholders(replace(given.stations, given=listed), lines, notes)
        forgotten = np.where(np.isnan(kept.given), np.nan, given.stations.given)
        given = replace(given, stations=replace(given.stations, given=forgotten))
    lines, seen_from = _with_marks(given.stations, lines, notes)
    start = start_on_earth(given, lines, seen_from, terrestrial.mean_height, notes, progress)
    observed = np.isin(np.arange(len(seen_from)), lines.ends[lines.use])
    geoid = replace(station_geoid(given, start, observed, lookup, model, notes), free=free)

    frame = replace(given.frame, geoid=geoid)
    listed, geographic = given.stations.given.copy(), start.geographic.copy()
    listed[:, 2] += geoid.heights * geoid.levelled
    geographic[:, 2] += geoid.heights * start.orthometric
    stations, approximate = (
        replace(given.stations, given=listed),
        frame.ellipsoid.geocentric(geographic),
    )
    if points is not None and lines.measurements.baselines is not None:
        starts, ends = lines.ends[lines.vectors][lines.use[lines.vectors], :2].T
        notes += check_control_fit(points, stations, frame, start.shape, starts, ends)

    places = np.column_stack([start.places, geographic[:, 2]])
    reduction = Reduction(
        None, None, True, terrestrial.refraction, None, terrestrial.distance_level
    )
    turns = _azimuth_turns(frame, approximate, lines, terrestrial.grid_azimuths, notes)
    kinds, unknowns = _kinds(
        lines, frame, approximate, places, seen_from, model, notes, reduction, turns
    )
    unknowns = [_from_true_north(one, start) for one in unknowns]
    only_marks = (seen_from >= 0) & ~np.isin(np.arange(len(places)), lines.ends[lines.levelled])
    approximate[only_marks] = np.nan
    return _network(frame, stations, approximate, kinds, unknowns, lines, points, notes)


def _flat(
    points: PointRecords | None,
    lines: Lines,
    model: MixedModel,
    choices: Choices,
    progress: Progress,
) -> Network:
    baselines = lines.measurements.baselines
    slots = "".join(
        one for one in ("en", "h") if replace(lines, use=lines.use | True).bearing_on(one).any()
    )
    plane = plane_points(points, slots)
    frame, notes = plane.frame, [*plane.notes, *_table_notes(points, lines, slots)]
    if baselines is not None:
        notes.append(_local_vector_note(lines.measurements, plane.given))
    if points is not None and points.geoid is not None:
        notes.append(
            Caution(
                "The points' geoid heights and deflections are not used, because the network is "
                "in a flat local space. Choose the CRS of the points (POINTS_CRS)."
            )
        )
    stations = make_stations(lines.index, points, plane.given, frame, choices)
    if "e" in slots:
        stations = _without_placeholders(stations, lines, notes)
    lines, seen_from = _with_marks(stations, lines, notes)
    vectors = np.zeros((0, 3)) if baselines is None else baselines.vectors
    readings, ends, use = lines.as_readings(vectors, lines.use[lines.vectors])
    plumb, places = padded(lines.plumb, len(use), False), padded(plane.given, len(stations))
    places[:, frame.axes] = approximate_stations(
        stations, frame, readings, ends, use, notes, progress, seen_from, plumb
    )
    approximate = places[:, frame.axes]
    local_heights = bool(np.isnan(plane.given[:, 2]).all())
    kinds, unknowns = _kinds(
        lines, frame, approximate, places, seen_from, model, notes, local_heights=local_heights
    )
    if "e" in slots:
        approximate[seen_from >= 0, :2] = np.nan
    return _network(frame, stations, approximate, kinds, unknowns, lines, points, notes)


def not_local_error() -> InputError:
    return InputError(
        "The points have no CRS, and the baselines are not east, north and up in their grid. GNSS "
        "baselines are geocentric: choose the CRS of the points (POINTS_CRS)."
    )


def _local_vector_note(measurements: Measurements, given: Floats) -> Message:
    if _look_geocentric(measurements):
        if (np.abs(given[:, :2]) > LARGEST_LOCAL_GRID).any():
            raise not_local_error()
        return Caution(
            "The points have no CRS, so the vectors were taken as east, north and up, but they "
            "look geocentric. If they are GNSS baselines, choose the CRS of the points "
            "(POINTS_CRS)."
        )
    return Message("Without a CRS, dx, dy and dz of the vectors are east, north and up.")


def _table_notes(points: PointRecords | None, lines: Lines, slots: str) -> list[Message]:
    notes = [*lines.records.notes, *lines.index.notes]
    if (observations := lines.measurements.observations) is not None:
        notes += mind_feet(points, observations, slots)
    if (levelling := lines.measurements.levelling) is not None:
        notes += mind_feet(points, levelling, "h")
    return notes


def _without_placeholders(stations: Stations, lines: Lines, notes: list[Message]) -> Stations:
    in_plan = lines.bearing_on("en") & ~lines.bearing_on("h")
    return without_placeholders(stations, lines.ends[in_plan, :2], notes)


def _with_marks(stations: Stations, lines: Lines, notes: list[Message]) -> tuple[Lines, Ints]:
    """Also gives the station from which each azimuth mark is seen. A mark may be levelled."""
    if lines.measurements.observations is None:
        return lines, np.full(len(stations), -1)
    count = len(lines.use[lines.vectors])
    readings, ends, use = lines.as_readings(np.ones((count, 3)), np.zeros(count, dtype=bool))
    use[lines.levelled] = False
    seen_from = azimuth_marks(stations, readings, ends, use)
    marks = seen_from >= 0
    notes += mark_notes(stations, marks, ends[use & is_any(readings.types, Azimuths), 1])
    idle = marks[ends[:, 1]] & is_any(readings.types, Zeniths)
    return replace(lines, use=lines.use & ~idle), seen_from


def _azimuth_turns(
    frame: GeocentricFrame, positions: Floats, lines: Lines, on_grid: bool, notes: list[Message]
) -> Floats:
    """For each sight, what an azimuth from grid north has more than an astronomic one."""
    azimuths = is_any(lines.types[lines.sights], Azimuths)
    turns, crs = np.zeros(len(azimuths)), frame.crs or ""
    if not azimuths.any():
        return turns
    if not on_grid:
        notes.append(
            Caution(
                "Azimuths were taken as astronomic, from true north. If they are from grid north, "
                "say so (GRID_AZIMUTHS)."
            )
        )
        return turns
    if not parse_crs(crs).is_projected:
        raise InputError("Azimuths from grid north need points in a projected CRS.")
    starts, ends = lines.ends[lines.sights][azimuths, :2].T
    turns[azimuths] = grid_turns(frame, frame.state(positions, len(positions)), starts, ends)
    return turns


def _from_true_north(unknowns: Unknowns, start: Start) -> Unknowns:
    """Orientations and the bearings of marks were found in the plane."""
    if unknowns.stations is None:
        return unknowns
    norths = np.nan_to_num(start.plane.norths(start.geographic[unknowns.stations]))
    return replace(unknowns, start=unknowns.start - norths[:, None])


def _kinds(
    lines: Lines,
    frame: Frame,
    approximate: Floats,
    places: Floats,
    seen_from: Ints,
    model: MixedModel,
    notes: list[Message],
    reduction: Reduction | None = None,
    turns: Floats | float = 0.0,
    local_heights: bool = False,
) -> tuple[list[Observations], list[Unknowns]]:
    """`places` are (stations, 3) in a plane. A flat space finds its own `reduction`."""
    kinds: list[Observations] = []
    unknowns: list[Unknowns] = []
    tables, terrestrial = lines.measurements, replace(model.terrestrial, reduce=False)
    if (records := tables.observations) is not None:
        ends, use = lines.ends[lines.sights], lines.use[lines.sights]
        variances = observation_variances(records, ends, places[:, :2], terrestrial, notes)
        if reduction is None:
            oblique = use & ~lines.plumb[lines.sights]
            reduction = choose_reduction(
                cast(PlaneFrame, frame),
                places,
                records,
                ends,
                oblique,
                variances,
                terrestrial,
                notes,
                local_heights,
            )
        corrections = face_errors(records, use, variances, notes) + turns
        readings, unknowns = reading_kinds(
            records,
            ends,
            use,
            seen_from,
            places,
            reduction,
            variances,
            corrections,
            terrestrial,
            frame.slots,
        )
        kinds += readings
    rows = np.arange(len(lines.use))
    if (levelling := tables.levelling) is not None:
        use, groups = lines.use[lines.levelled], np.array(levelling.groups)
        sigmas = levelling_sigmas(levelling, use, model.sigma_per_kilometre, notes)
        values = (levelling.differences[:, None], sigmas[:, None, None] ** 2, use[:, None])
        nodes = lines.ends[lines.levelled, :2]
        kinds.append(LevelledDifferences(rows[lines.levelled], nodes, *values, groups, None))
    if (baselines := tables.baselines) is not None:
        (starts, targets), use = lines.ends[lines.vectors, :2].T, lines.use[lines.vectors]
        vectors = baseline_kind(
            baselines, starts, targets, use, frame, approximate, model.baselines, notes
        )
        kinds.append(replace(vectors, rows=rows[lines.vectors]))
    return kinds, unknowns


def _network(
    frame: Frame,
    stations: Stations,
    approximate: Floats,
    kinds: list[Observations],
    unknowns: list[Unknowns],
    lines: Lines,
    points: PointRecords | None,
    notes: list[Message],
) -> Network:
    # The name `scale` is that of the baselines, where there are any.
    if lines.measurements.baselines is not None:
        unknowns = [
            replace(one, names=("distance_scale",)) if one.names == ("scale",) else one
            for one in unknowns
        ]
    return Network(
        frame,
        stations,
        approximate,
        tuple(kinds),
        tuple(unknowns),
        lines.records,
        points,
        tuple(notes),
    )
