"""Baselines between known points, against the points' coordinates."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..geodesy.ellipsoid import WGS84, local_axes
from ..geodesy.systems import parse_crs
from ..messages import Caution, InputError, Message, name_list
from ..network.choices import Choices, make_stations
from ..network.frames import GeocentricFrame
from ..network.gnss.control_fit import check_control_fit
from ..network.graph import islands, propagate
from ..network.model import padded
from ..network.options.baseline_model import WeighedBaselines
from ..records.checked import PointRecords
from ..records.identifiers import StationIndex
from ..records.known_positions import KnownPositions
from .closures import Closures, Tolerance, critical_value, judge, sum_covariances
from .loops import find_routes
from .network import is_control
from .walks import Lines

# The test allows for a datum's own scale with this sigma. A few lines cannot estimate it: one
# bad point among them would shift the estimate, and the blame would fall on the good ones.
DATUM_SCALE_SIGMA = 5e-6
# No datum is this far out of scale; a projection or an axis order taken wrongly is.
LARGEST_SCALE = 50e-6


@dataclass(frozen=True)
class KnownPointChecks:
    closures: Closures
    lengths_only: bool
    notes: list[Message]


def check_known_points(
    points: PointRecords | None,
    positions: KnownPositions | None,
    lines: Lines,
    vectors: Floats,
    weighed: WeighedBaselines,
    tolerance: Tolerance,
    alpha: float,
) -> KnownPointChecks:
    known, notes = _known_stations(points, positions)
    sums = lines.single_sums(find_routes(lines.links, known))
    measured = sums.incidence @ vectors
    covariances = sum_covariances(sums, weighed.covariances, weighed.cross)
    lengths = abs(sums.incidence) @ np.linalg.norm(vectors, axis=1)
    tolerances = tolerance.at(lengths)
    if points is None or positions is None or not len(sums):
        nothing = judge(sums, lengths, measured, covariances, tolerances, alpha)
        return KnownPointChecks(nothing, False, notes)

    first, last = sums.ends().T
    given = positions.geocentric[last] - positions.geocentric[first]
    axes = local_axes(*positions.geographic[:, :2].T)
    own = axes.transpose(0, 2, 1) @ (np.nan_to_num(points.sigmas)[:, :, None] ** 2 * axes)
    covariances = covariances + own[first] + own[last]
    notes += positions.notes
    reason = _own_frame(points, positions, np.union1d(first, last))
    if reason is None:
        closures = judge(sums, lengths, measured - given, covariances, tolerances, alpha)
        return KnownPointChecks(closures, False, notes)

    stretch, statistics, scale_notes = _test_lengths(measured, given, covariances)
    critical = critical_value(alpha, statistics, 1)
    closures = Closures(
        sums, lengths, measured - given, np.abs(stretch), tolerances, statistics, critical
    )
    return KnownPointChecks(closures, True, [*notes, reason, *scale_notes])


def control_mistakes(
    points: PointRecords,
    positions: KnownPositions,
    index: StationIndex,
    lines: Lines,
    vectors: Floats,
) -> list[Message]:
    """A wrong zone only turns the known points' figure, which their distances do not show."""
    count, rows = len(index.ids), lines.rows
    starts, ends = lines.starts[rows], lines.ends[rows]
    given = padded(positions.geographic, count)
    placed = np.flatnonzero(np.isfinite(given[:, 0]))
    firsts = placed[np.unique(islands(count, starts, ends)[placed], return_index=True)[1]]
    shape = np.full((count, 3), np.nan)
    shape[firsts] = positions.ellipsoid.geocentric(np.nan_to_num(given[firsts]))
    shape = propagate(shape, starts, ends, vectors[rows])
    frame = GeocentricFrame(positions.crs, "enh", positions.ellipsoid)
    try:
        stations = make_stations(index, points, positions.geographic, frame, Choices())
        check_control_fit(points, stations, frame, shape, starts, ends)
    except InputError as mistake:
        return [Caution(mistake.message.template, **mistake.message.values)]
    return []


def _known_stations(
    points: PointRecords | None, positions: KnownPositions | None
) -> tuple[Ints, list[Message]]:
    if points is None or positions is None:
        return np.zeros(0, dtype=int), []
    control = is_control(points)
    whole = np.isfinite(positions.geocentric).all(axis=1) & points.components.all(axis=1)
    notes: list[Message] = []
    if (control & ~whole).any():
        notes.append(
            Message(
                "{stations}: not known in all three coordinates, so not compared with the "
                "baselines here. The adjustment's control test covers such points.",
                stations=name_list(np.array(points.ids)[control & ~whole]),
            )
        )
    return np.flatnonzero(control & whole), notes


def _own_frame(points: PointRecords, positions: KnownPositions, compared: Ints) -> Message | None:
    """Why the known points' vectors are turned against those of GNSS, if they are."""
    if abs(positions.ellipsoid.semi_major - WGS84.semi_major) > 0.5:
        return Message(
            "The known points are in {crs}, a classical datum whose axes and scale differ from "
            "those of GNSS. The components therefore differ even for faultless baselines, and "
            "only the lengths are judged.",
            crs=parse_crs(positions.crs).name,
        )
    from_orthometric = np.isnan(points.h_ell) & np.isfinite(points.h_ortho)
    if (from_orthometric & np.isnan(points.coordinates[:, 2]))[compared].any():
        return Message(
            "Some known points have orthometric heights only. The geoid tilts and scales them "
            "against GNSS, so only the lengths are judged."
        )
    return None


def _test_lengths(
    measured: Floats, given: Floats, covariances: Floats
) -> tuple[Floats, Floats, list[Message]]:
    """Measured minus known distance, and that in units of its sigma."""
    distances = np.maximum(np.linalg.norm(measured, axis=1), 1e-9)
    stretch = distances - np.linalg.norm(given, axis=1)
    along = measured / distances[:, None]
    variances = np.einsum("ni,nij,nj->n", along, covariances, along)
    statistics = np.abs(stretch) / np.sqrt(variances + (DATUM_SCALE_SIGMA * distances) ** 2)
    scale = -float(np.median(stretch / distances))
    if abs(scale) > LARGEST_SCALE:
        note: Message = Caution(
            "The distances between the known points typically differ from the baselines by "
            "{scale:+.0f} ppm, more than a datum's scale does. Check their coordinates, CRS, zone, "
            "heights and axis order.",
            scale=1e6 * scale,
        )
    else:
        note = Message(
            "The distances between the known points typically differ from the baselines by "
            "{scale:+.1f} ppm. The test allows for a datum scale with a sigma of {sigma:g} ppm.",
            scale=1e6 * scale,
            sigma=1e6 * DATUM_SCALE_SIGMA,
        )
    return stretch, statistics, [note]
