"""The checks of GNSS baselines before adjusting: known points, repeats and loop closures."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..geodesy.ellipsoid import local_axes
from ..geodesy.systems import drawing_plane
from ..messages import Caution, InputError, Message
from ..network.graph import propagate
from ..network.options.baseline_model import BaselineModel, WeighedBaselines, weigh_baselines
from ..progress import Progress, advance, part, silent
from ..records.checked import BaselineRecords, PointRecords
from ..records.known_positions import KnownPositions, known_positions
from .closures import Sums, Tolerance, judge, sum_covariances
from .known_points import check_known_points, control_mistakes
from .loops import find_loops
from .network import NetworkChecks, diagnose, index_stations, require_level
from .walks import Lines


@dataclass(frozen=True)
class BaselineCheckSettings:
    tolerance: Tolerance = Tolerance(0.030, 3.0)
    """For repeats and loops."""
    known_tolerance: Tolerance = Tolerance(0.030, 10.0)
    alpha: float = 0.05
    loops: Sequence[Sequence[str]] = ()
    """Loops to close besides those that are found, each as its stations in order."""
    model: BaselineModel = BaselineModel()


DEFAULT_SETTINGS = BaselineCheckSettings()


@dataclass(frozen=True)
class BaselineChecks(NetworkChecks):
    settings: BaselineCheckSettings
    vectors: Floats
    sessions: list[str]
    lengths_only: bool
    """Whether the known points are in a frame of their own, so that only lengths were judged."""
    geographic: Floats
    """(stations, 3) approximate positions on the datum of `crs`; NaN where there is none."""

    def single_session(self, sums: Sums) -> Bools:
        """The checks whose baselines all come from one session, which share their errors."""
        if not len(sums):
            return np.zeros(0, dtype=bool)
        names, codes = np.unique(self.sessions, return_inverse=True)
        used, firsts = codes[sums.incidence.indices], sums.incidence.indptr[:-1]
        lowest = np.minimum.reduceat(used, firsts)
        return (lowest == np.maximum.reduceat(used, firsts)) & (names[lowest] != "")

    def local_misclosures(self, sums: Sums, misclosures: Floats) -> Floats:
        """East, north and up at each check's first station."""
        axes = local_axes(*self.geographic[sums.ends()[:, 0], :2].T)
        return np.einsum("nij,nj->ni", axes, misclosures)


def check_baselines(
    points: PointRecords | None,
    baselines: BaselineRecords,
    settings: BaselineCheckSettings = DEFAULT_SETTINGS,
    progress: Progress = silent,
) -> BaselineChecks:
    """The known points are those with the role `fixed` or `datum` and all three coordinates."""
    require_level(settings.alpha)
    stations = index_stations(points, baselines)
    starts, ends = stations.columns
    if np.isnan(baselines.vectors[baselines.use]).any():
        raise InputError("{layer} has rows without a measured value.", layer=baselines.source)
    lengths = np.linalg.norm(baselines.vectors, axis=1)
    lines = Lines.of(len(stations.ids), starts, ends, baselines.use, lengths)
    named = lines.named_loops(stations, settings.loops)

    positions = known_positions(points) if points else None
    geographic = _approximate_positions(positions, lines, baselines)
    weighed = _weigh(baselines, starts, ends, geographic, settings.model)

    families, covariances = [], []
    found = find_loops(lines.links, part(progress, 0.2, 0.7))
    # A repeat's length is the baseline's, not there and back.
    for sums, share in ((lines.repeats(), 0.5), (lines.single_sums(found, named), 1.0)):
        covariance = sum_covariances(sums, weighed.covariances, weighed.cross)
        length = share * (abs(sums.incidence) @ lengths)
        misclosures = sums.incidence @ baselines.vectors
        tolerances = settings.tolerance.at(length)
        families.append(judge(sums, length, misclosures, covariance, tolerances, settings.alpha))
        own = sum_covariances(sums, weighed.covariances, None)
        covariances.append(np.where(np.isnan(covariance), own, covariance))
    advance(progress, 0.8)
    suspects, diagnosis = diagnose(families, covariances, settings.alpha)
    known = check_known_points(
        points,
        positions,
        lines,
        baselines.vectors,
        weighed,
        settings.known_tolerance,
        settings.alpha,
    )
    notes = [*stations.notes, *weighed.notes, *known.notes, *diagnosis]
    if points is not None and positions is not None:
        notes += control_mistakes(points, positions, stations, lines, baselines.vectors)
    advance(progress, 1.0)
    crs, plane = drawing_plane(positions.crs if positions else None, geographic)
    checks = BaselineChecks(
        stations=list(stations.ids),
        line_ids=baselines.ids,
        starts=starts,
        ends=ends,
        use=baselines.use,
        known=known.closures,
        repeats=families[0],
        loops=families[1],
        alpha=settings.alpha,
        suspects=suspects,
        notes=notes,
        settings=settings,
        vectors=baselines.vectors,
        sessions=baselines.sessions,
        lengths_only=known.lengths_only,
        crs=crs,
        plane=plane,
        geographic=geographic,
    )
    return replace(checks, notes=[*checks.notes, *_session_notes(checks), *checks.findings()])


def _approximate_positions(
    positions: KnownPositions | None, lines: Lines, baselines: BaselineRecords
) -> Floats:
    geocentric = np.full((lines.links.stations, 3), np.nan)
    if positions is None:
        return geocentric
    given = positions.geographic.copy()
    heights = given[np.isfinite(given[:, 2]), 2]
    given[np.isnan(given[:, 2]), 2] = np.median(heights) if len(heights) else 0.0
    geocentric[: len(given)] = positions.ellipsoid.geocentric(given)
    rows = lines.rows
    geocentric = propagate(
        geocentric, lines.starts[rows], lines.ends[rows], baselines.vectors[rows]
    )
    return positions.ellipsoid.geographic(geocentric)


def _weigh(
    baselines: BaselineRecords, starts: Ints, ends: Ints, geographic: Floats, model: BaselineModel
) -> WeighedBaselines:
    placed = np.isfinite(geographic[:, 0])
    if placed[starts].any():
        # A part of the network without coordinates borrows the horizon of another.
        anchors = np.where(placed[starts], starts, placed.argmax())
        return weigh_baselines(
            baselines, starts, ends, local_axes(*geographic[anchors, :2].T), model
        )

    scale = max(model.horizontal_scale, model.vertical_scale)
    set_up = max(model.centring, model.antenna_height)
    sigma = max(model.horizontal_sigma, model.vertical_sigma)
    ppm = max(model.horizontal_ppm, model.vertical_ppm)
    level = BaselineModel(scale, scale, set_up, set_up, sigma, ppm, sigma, ppm, model.correlations)
    horizons = np.broadcast_to(np.eye(3), (len(baselines), 3, 3))
    weighed = weigh_baselines(baselines, starts, ends, horizons, level)
    note = Caution(
        "No station of the baselines has coordinates, so the layers have no geometry, and where "
        "horizontal and vertical precision differ the weaker one is used for both. Give one "
        "point's coordinates, under the id that the baselines use."
    )
    return replace(weighed, notes=[note, *weighed.notes])


def _session_notes(checks: BaselineChecks) -> list[Message]:
    count = int(checks.single_session(checks.loops.sums).sum())
    if not count:
        return []
    return [
        Caution(
            "Loops made of a single session: {count} of {total}. Their baselines share data and "
            "set-ups, so such a loop closes even if an antenna height or a centring is wrong.",
            count=count,
            total=len(checks.loops),
        )
    ]
