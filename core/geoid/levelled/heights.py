"""Orthometric heights through a GNSS network: ΔH = Δh − ΔN, then a levelling adjustment."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...adjustment.procedure import adjust
from ...adjustment.result import Adjustment
from ...arrays import Bools, Floats, Ints
from ...geodesy.ellipsoid import WGS84
from ...geodesy.systems import WGS84_GEOCENTRIC, drawing_plane, parse_crs
from ...messages import Caution, InputError, Message
from ...network.frames import GeocentricFrame
from ...network.graph import islands
from ...network.levelling import levelling_network
from ...progress import Progress, advance, part, silent
from ...quality.precision import observed_pairs
from ...quality.settings import Settings
from ...records.checked import Form, LevellingRecords, PointRecords, Role
from ..heights import coverage_notes
from ..model import METRES_PER_RADIAN, Geoid
from ..places import GeoidHeights, Places, has_gnss_ellipsoid, shift_datum
from .errors import HeightErrors, agreement, propagated_sigmas

SMALLEST_SIGMA = 1e-5


@dataclass(frozen=True)
class KnownHeights:
    """For each station; NaN where it has no known height, and 0 where that has no sigma."""

    heights: Floats
    sigmas: Floats

    @staticmethod
    def of(points: PointRecords | None, roles: Ints) -> KnownHeights:
        """The control's `h_ortho`; if it has none, that of any point but a test point.

        `roles` are the stations', which begin with the points in their order.
        """
        heights, sigmas = np.full(len(roles), np.nan), np.zeros(len(roles))
        if points:
            listed = slice(len(points))
            given = np.isfinite(points.h_ortho) & (points.roles != Role.TEST)
            control = given & (roles[listed] != Role.NEW) & points.components[:, 2]
            heights[listed] = np.where(control if control.any() else given, points.h_ortho, np.nan)
            sigmas[listed] = np.nan_to_num(points.sigmas[:, 2])
        return KnownHeights(heights, sigmas)


@dataclass(frozen=True)
class LevelledHeights:
    """One entry for each station of the GNSS adjustment."""

    heights: Floats
    """NaN outside the geoid, and in a part of the network without a known height."""
    sigmas: Floats
    """Propagated from the full covariances of h and N, not the levelling adjustment's own."""
    geoid: GeoidHeights
    held: Bools
    misfits: Floats
    """At the held stations: h − N less the known height, about the mean. NaN elsewhere."""
    levelling: Adjustment
    """Its loops close by construction, so its σ₀ and sigmas are too small to rely on."""
    notes: list[Message]
    crs: str | None
    plane: Floats
    """(stations, 2) in `crs`, for drawing: the free solution is not tied to the control."""

    @property
    def outside(self) -> Bools:
        return self.geoid.outside


def levelled_heights(
    gnss: Adjustment,
    geoid: Geoid,
    known: KnownHeights | None = None,
    progress: Progress = silent,
    gnss_positions: Floats | None = None,
) -> LevelledHeights:
    """`gnss` is a solution without rotations or scale, best a free one, on any datum's control.

    Its positions and CRS say where N is looked up. `known` defaults to its points' `h_ortho`.
    `gnss_positions` are its geocentric positions in the GNSS frame, where those were measured.
    """
    network, count = gnss.network, len(gnss.ids)
    known = known or KnownHeights.of(network.points, network.stations.roles)
    places, geocentric, accuracy, notes = _in_gnss_frame(gnss, geoid, gnss_positions)
    found = geoid.heights(places, part(progress, 0, 0.2))
    notes += found.notes + coverage_notes(gnss.ids, found, network.observed)
    covered = np.isfinite(found.values)
    held = np.isfinite(known.heights) & covered
    if not held.any():
        raise InputError(
            "Orthometric heights from baselines need a station inside the geoid whose h_ortho is "
            "known, and there is none. Give one, and check the CRS of the points."
        )

    first, second = observed_pairs(gnss.solution)
    parts = islands(count, first, second)
    tied = np.isin(parts, parts[held])
    first, second = first[tied[first]], second[tied[first]]
    # A base station outside the geoid still links its rovers: its N cancels along every path.
    undulations = np.where(covered, found.values, np.nanmean(found.values))
    approximate = _heights_at(geocentric, held, known.heights + undulations) - undulations

    errors = HeightErrors.of(gnss, geoid, places, covered, geocentric, accuracy)
    variances = np.maximum(errors.of_differences(first, second), SMALLEST_SIGMA**2)
    advance(progress, 0.4)
    levelling = _level(gnss, known.heights, held, first, second, approximate, variances)
    advance(progress, 0.7)

    anchors = np.flatnonzero(held)
    columns = errors.columns(anchors, part(progress, 0.7, 0.95))
    given = known.sigmas[anchors] ** 2
    sigmas = propagated_sigmas(levelling, first, second, variances, anchors, errors, columns, given)
    misfits = np.full(count, np.nan)
    test = agreement(
        (approximate - known.heights)[anchors],
        columns[anchors] + np.diag(given),
        parts[anchors],
        gnss.settings.alpha,
    )
    misfits[anchors] = test.misfits
    notes.append(
        Message(
            "Orthometric heights follow ΔH = Δh − ΔN from the known heights of {stations}.",
            stations=network.stations.names(held),
        )
    )
    notes += test.notes([gnss.ids[station] for station in anchors])
    if (covered & ~tied).any():
        notes.append(
            Caution(
                "No baselines lead from a known H to {stations}, so they get no height.",
                stations=network.stations.names(covered & ~tied),
            )
        )
    delivered = covered & tied
    heights = np.where(delivered, levelling.positions[:, 0], np.nan)
    sigmas = np.where(delivered, np.where(held, known.sigmas, test.factor * sigmas), np.nan)
    advance(progress, 1.0)
    crs, plane = _plane(gnss)
    return LevelledHeights(heights, sigmas, found, held, misfits, levelling, notes, crs, plane)


def _plane(gnss: Adjustment) -> tuple[str | None, Floats]:
    frame = _geocentric_frame(gnss)
    return drawing_plane(frame.crs, frame.ellipsoid.geographic(gnss.positions))


def _geocentric_frame(gnss: Adjustment) -> GeocentricFrame:
    frame = gnss.network.frame
    if not isinstance(frame, GeocentricFrame) or gnss.parameters:
        raise InputError("ΔH = Δh − ΔN needs a GNSS solution without rotations or a scale.")
    return frame


def _in_gnss_frame(
    gnss: Adjustment, geoid: Geoid, measured: Floats | None
) -> tuple[Places, Floats, float, list[Message]]:
    """The stations' places, their figure moved to where GNSS has it, and that move's accuracy.

    Baselines fix the figure's orientation but not its place, and heights depend on the place:
    150 m off, the ellipsoid's normal is turned by 24 ppm, and so is every Δh.
    """
    frame, given = _geocentric_frame(gnss), gnss.network.stations.given
    if frame.crs is None or np.isnan(given[gnss.network.observed, 0]).all():
        raise InputError(
            "No station has coordinates, so the network cannot be found on the geoid. "
            "Give the position of at least one."
        )
    geographic = frame.ellipsoid.geographic(gnss.positions)
    notes: list[Message] = []
    target = geoid.crs
    if target is None or not has_gnss_ellipsoid(target):
        target = WGS84_GEOCENTRIC
        notes.append(
            Caution(
                "The geoid's positions are not in a GNSS frame. Its N is taken to be GNSS "
                "ellipsoidal height minus H all the same; if it is not, the heights are tilted."
            )
        )
    if measured is not None:
        return Places.on_datum(target, WGS84.geographic(measured)), measured, 0.0, notes
    change = shift_datum(frame.crs, target, geographic)
    shift = np.nanmean(WGS84.geocentric(change.geographic) - gnss.positions, axis=0)
    accuracy = change.accuracy or 0.0
    if np.linalg.norm(shift) > 1:
        notes.append(
            Message(
                "For Δh, the unrotated GNSS solution was moved by {shift:.0f} m from {datum} into "
                "the GNSS frame, by “{name}”. Each metre of error in that tilts the heights by "
                "{tilt:.2f} ppm; the sigmas allow for {accuracy:g} m.",
                shift=float(np.linalg.norm(shift)),
                datum=parse_crs(frame.crs).name,
                name=change.name,
                tilt=1e6 / METRES_PER_RADIAN,
                accuracy=accuracy,
            )
        )
    return Places.on_datum(target, change.geographic), gnss.positions + shift, accuracy, notes


def _heights_at(geocentric: Floats, held: Bools, ellipsoidal: Floats) -> Floats:
    """h of the figure, once it is raised to where the known heights put it."""
    rise = np.mean(ellipsoidal[held] - WGS84.geographic(geocentric[held])[:, 2])
    up = WGS84.horizons(geocentric[held].mean(axis=0)[None])[0, 2]
    return WGS84.geographic(geocentric + rise * up)[:, 2]


def _level(
    gnss: Adjustment,
    known: Floats,
    held: Bools,
    first: Ints,
    second: Ints,
    approximate: Floats,
    variances: Floats,
) -> Adjustment:
    """The levelling network has the GNSS network's stations, in their order."""
    count, lines, source = len(gnss.ids), len(first), gnss.network.records.source
    ids, unknown = np.array(gnss.ids, dtype=object), np.full(count, np.nan)
    points = PointRecords(
        source=source,
        row_numbers=range(1, count + 1),
        ids=list(gnss.ids),
        notes=[],
        form=Form.NONE,
        coordinates=np.full((count, 3), np.nan),
        crs=None,
        h_ell=unknown,
        h_ortho=np.where(held, known, np.nan),
        geometry_z=unknown,
        roles=np.where(held, Role.FIXED, Role.NEW),
        components=np.ones((count, 3), dtype=bool),
        sigmas=np.full((count, 3), np.nan),
    )
    differences = LevellingRecords(
        source=source,
        row_numbers=range(1, lines + 1),
        ids=[str(number) for number in range(1, lines + 1)],
        notes=[],
        starts=ids[first].tolist(),
        ends=ids[second].tolist(),
        use=np.ones(lines, dtype=bool),
        differences=approximate[second] - approximate[first],
        sigmas=np.sqrt(variances),
        lengths=np.full(lines, np.nan),
        groups=[""] * lines,
    )
    settings = Settings(alpha=gnss.settings.alpha, a_priori=True, test_control=False)
    return adjust(levelling_network(points, differences), settings)
