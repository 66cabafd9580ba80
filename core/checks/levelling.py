"""The checks of levelling before adjusting: forward and back runs, loops, and benchmarks."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..geodesy.systems import drawing_plane
from ..messages import Caution, InputError, Message, name_list
from ..progress import Progress, advance, part, silent
from ..records.checked import Form, LevellingRecords, PointRecords
from ..records.known_positions import known_positions
from .closures import Closures, Sums, judge, sum_covariances
from .loops import find_loops, find_routes
from .network import NetworkChecks, diagnose, index_stations, is_control, require_level
from .walks import Lines

KILOMETRE = 1000.0


@dataclass(frozen=True)
class LevellingCheckSettings:
    """Each tolerance is the k of k·√km, in metres."""

    run_tolerance: float = 0.012
    loop_tolerance: float = 0.015
    benchmark_tolerance: float = 0.015
    alpha: float = 0.05
    loops: Sequence[Sequence[str]] = ()


DEFAULT_SETTINGS = LevellingCheckSettings()


@dataclass(frozen=True)
class LevellingChecks(NetworkChecks):
    settings: LevellingCheckSettings
    differences: Floats
    lengths: Floats
    kilometre_sigma: float
    """Of one run of 1 km, from the repeated runs: √(Σ d²/L / 2n). NaN without them."""


def check_levelling(
    points: PointRecords | None,
    levelling: LevellingRecords,
    settings: LevellingCheckSettings = DEFAULT_SETTINGS,
    progress: Progress = silent,
) -> LevellingChecks:
    """Loops and routes use the mean of each section's runs. A test needs the rows' sigmas."""
    require_level(settings.alpha)
    if not min(settings.run_tolerance, settings.loop_tolerance, settings.benchmark_tolerance) >= 0:
        raise InputError("A tolerance cannot be negative.")
    stations = index_stations(points, levelling)
    starts, ends = stations.columns
    if np.isnan(levelling.differences[levelling.use]).any():
        raise InputError("{layer} has rows without a measured value.", layer=levelling.source)
    spans = np.where(np.isfinite(levelling.lengths), np.maximum(levelling.lengths, 1), KILOMETRE)
    lines = Lines.of(len(stations.ids), starts, ends, levelling.use, spans)
    named = lines.named_loops(stations, settings.loops)
    heights, sigmas, notes = _benchmarks(points, len(stations.ids))

    def close(sums: Sums, per_root_km: float, share: float = 1.0) -> Closures:
        first, last = sums.ends().T
        misclosures = sums.incidence @ levelling.differences
        variances = sum_covariances(sums, levelling.sigmas.reshape(-1, 1, 1) ** 2, None)
        if sums is routes:
            misclosures -= heights[last] - heights[first]
            variances[:, 0, 0] += sigmas[first] ** 2 + sigmas[last] ** 2
        lengths = share * (abs(sums.incidence) @ levelling.lengths)
        tolerances = per_root_km * np.sqrt(lengths / KILOMETRE)
        return judge(sums, lengths, misclosures[:, None], variances, tolerances, settings.alpha)

    routes = lines.mean_sums(find_routes(lines.links, np.flatnonzero(np.isfinite(heights))))
    rings = lines.mean_sums(find_loops(lines.links, part(progress, 0.2, 0.8)), named)
    # A section's length counts once, though it is run twice.
    repeats = close(lines.repeats(), settings.run_tolerance, share=0.5)
    loops = close(rings, settings.loop_tolerance)
    known = close(routes, settings.benchmark_tolerance)

    relative = levelling.sigmas**2 if np.isfinite(levelling.sigmas[levelling.use]).all() else spans
    variances = [
        sum_covariances(family.sums, relative.reshape(-1, 1, 1), None)
        for family in (repeats, loops)
    ]
    suspects, diagnosis = diagnose([repeats, loops], variances, settings.alpha)
    advance(progress, 1.0)
    crs, plane = _plane(points, len(stations.ids))
    checks = LevellingChecks(
        stations=list(stations.ids),
        line_ids=levelling.ids,
        starts=starts,
        ends=ends,
        use=levelling.use,
        crs=crs,
        plane=plane,
        known=known,
        repeats=repeats,
        loops=loops,
        alpha=settings.alpha,
        suspects=suspects,
        notes=[
            *stations.notes,
            *notes,
            *_length_notes(levelling),
            *_sign_notes(repeats, levelling),
            *diagnosis,
        ],
        settings=settings,
        differences=levelling.differences,
        lengths=levelling.lengths,
        kilometre_sigma=_kilometre_sigma(repeats),
    )
    return replace(checks, notes=[*checks.notes, *checks.findings()])


def _plane(points: PointRecords | None, stations: int) -> tuple[str | None, Floats]:
    crs, plane = None, np.full((stations, 2), np.nan)
    if points and points.form == Form.PLANE:
        crs, plane[: len(points)] = points.crs, points.coordinates[:, :2]
    elif points and points.form != Form.NONE:
        positions = known_positions(points)
        crs, plane[: len(points)] = drawing_plane(positions.crs, positions.geographic)
    return crs, plane


def _benchmarks(points: PointRecords | None, stations: int) -> tuple[Floats, Floats, list[Message]]:
    """Each station's known height, or NaN, and its sigma."""
    heights, sigmas = np.full(stations, np.nan), np.zeros(stations)
    if not points:
        return heights, sigmas, []
    ids, control = np.array(points.ids), is_control(points) & points.components[:, 2]
    untyped = control & np.isnan(points.h_ortho) & np.isfinite(points.geometry_z)
    given = np.where(untyped, points.geometry_z, points.h_ortho)
    heights[: len(points)] = np.where(control, given, np.nan)
    sigmas[: len(points)] = np.nan_to_num(points.sigmas[:, 2])
    notes: list[Message] = []
    if untyped.any():
        notes.append(
            Caution(
                "{stations}: the geometry's Z is taken as the benchmark's height. "
                "If it is not, give a field h_ortho.",
                stations=name_list(ids[untyped]),
            )
        )
    if (control & np.isnan(given)).any():
        notes.append(
            Caution(
                "{stations}: control without a levelled height (h_ortho), so not a benchmark.",
                stations=name_list(ids[control & np.isnan(given)]),
            )
        )
    return heights, sigmas, notes


def _length_notes(levelling: LevellingRecords) -> list[Message]:
    missing = levelling.use & np.isnan(levelling.lengths)
    if not missing.any():
        return []
    return [
        Caution(
            "{layer}, rows {rows}: no length is given, so k·√km cannot be applied to the checks "
            "that hold them. Add a field length_km.",
            layer=levelling.source,
            rows=name_list(np.array(levelling.row_numbers)[missing]),
        )
    ]


def _sign_notes(repeats: Closures, levelling: LevellingRecords) -> list[Message]:
    """Field books often list a back run with the sign of the forward one."""
    first, second = np.abs(levelling.differences[repeats.sums.incidence.indices].reshape(-1, 2)).T
    turned = repeats.beyond_tolerance & (np.abs(first - second) <= repeats.tolerances)
    if not turned.any():
        return []
    return [
        Caution(
            "Pairs of runs that would agree if one had the other sign: {count} of {total}. In "
            "every row, dh must be the height of to less that of from.",
            count=int(turned.sum()),
            total=len(repeats),
        )
    ]


def _kilometre_sigma(repeats: Closures) -> float:
    usable = repeats.lengths > 0
    if not usable.any():
        return np.nan
    squares = repeats.sizes[usable] ** 2 / (repeats.lengths[usable] / KILOMETRE)
    return float(np.sqrt(squares.mean() / 2))
