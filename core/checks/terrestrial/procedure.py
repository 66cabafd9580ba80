"""Rounds, reciprocal sights, angles and traverses: all the checks of a total-station survey."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Floats, Ints
from ...geodesy.reductions import MEAN_RADIUS, Reduction
from ...messages import Caution, InputError
from ...network.feet import mind_feet
from ...network.graph import propagate
from ...network.kinds.angle import Angles
from ...network.kinds.azimuth import Azimuths
from ...network.kinds.base import wrap
from ...network.kinds.catalogue import is_any, kinds_in
from ...network.kinds.direction import Directions
from ...network.kinds.distance import Distances
from ...network.kinds.zenith import Zeniths
from ...network.options.terrestrial_model import TerrestrialModel
from ...network.terrestrial.reduction import choose_reduction
from ...progress import Progress, advance, part, silent
from ...records.checked import AngleUnit, ObservationRecords, PointRecords
from ..network import index_stations
from .bundles import Bundles
from .findings import findings
from .marks import compare_marks
from .means import Means, reduce_rounds
from .places import Places, find_places
from .result import TerrestrialChecks
from .routes import find_traverses
from .settings import TerrestrialCheckSettings
from .sights import LineValues, compare_sights, reduce_sights, shows_curvature
from .tracing import trace_failures
from .traverses import Traverses, close_traverses

# What the tests allow for beside the sigmas, since no set-up is free of it.
LEAST_CENTRING = 0.001
HEIGHTS_OF_A_SIGHT = 0.002
REFRACTION_SIGMA = 0.3

OTHER_UNIT = {AngleUnit.GON: 10 / 9, AngleUnit.DEGREES: 0.9, AngleUnit.DMS: 0.9}


def check_terrestrial(
    points: PointRecords | None,
    records: ObservationRecords,
    settings: TerrestrialCheckSettings | None = None,
    progress: Progress = silent,
) -> TerrestrialChecks:
    settings = settings or TerrestrialCheckSettings()
    model, level = settings.model, settings.level
    index = index_stations(points, records, records.backs)
    if np.isnan(records.values[records.use]).any():
        raise InputError("{layer} has rows without a measured value.", layer=records.source)
    notes, ends = [*records.notes, *index.notes], np.column_stack(index.columns)
    means, rounds = reduce_rounds(records, ends, len(index.ids), settings)
    advance(progress, 0.4)

    reduced = model.reduce or model.grid_height is not None
    curved = model.curvature or reduced
    lengths, rises = reduce_sights(means, model.refraction if curved else None)
    notes += mind_feet(points, records, "enh" if len(rises.lines.rows) else "en")
    bundles = Bundles.of(means)
    places = find_places(points, index, bundles, (lengths, rises), notes, part(progress, 0.4, 0.7))
    sigmas, variances = _weights(means, lengths, places, model)
    if not curved:
        on_sphere = reduce_sights(means, model.refraction)
        if shows_curvature(rises, on_sphere[1], variances):
            (lengths, rises), model = on_sphere, replace(model, curvature=True)
            notes.append(
                Caution(
                    "The reciprocal sights show the Earth's curvature, so it was applied here. "
                    "Switch on curvature and refraction in the adjustment too."
                )
            )

    rough = _everywhere(places, means)
    representing = np.zeros(len(records), dtype=bool)
    representing[means.first_rows] = True
    reduction = choose_reduction(
        places.frame, rough, records, ends, representing, sigmas[means.of_row] ** 2, model, notes
    )
    if reduced:
        bundles, lengths = _in_plane(means, lengths, reduction, rough, model)
    distances = compare_sights(lengths, lengths, variances, settings.distances, level)
    heights = compare_sights(rises, lengths, variances, settings.heights, level)
    bearings = places.known_bearings(bundles.stations, bundles.targets)
    known = np.where(bundles.targets >= 0, bearings[0], np.nan)
    angles = bundles.close(known, bearings[1], variances, settings.traverses.angular, level)
    routes = find_traverses(lengths.lines.links, bundles, places.control, part(progress, 0.8, 0.9))
    traverses = close_traverses(routes, bundles, (lengths, rises), places, variances, settings)
    mark_spans, mark_rises = compare_marks(bundles, (lengths, rises), variances, settings)
    checks = TerrestrialChecks(
        records=records,
        settings=replace(settings, model=model),
        stations=list(index.ids),
        crs=places.frame.crs,
        plane=_with_traverses(places, traverses),
        known=np.isfinite(places.control),
        means=means,
        sigmas=sigmas,
        rounds=rounds,
        distances=distances,
        heights=heights,
        angles=angles,
        mark_spans=mark_spans,
        mark_rises=mark_rises,
        traverses=traverses,
        leads=[],
        notes=notes,
    )

    def angular_failures(factor: float) -> int:
        other = Bundles.of(replace(means, values=factor * means.values))
        closed = close_traverses(routes, other, (lengths, rises), places, variances, settings)
        at_stations = other.close(known, bearings[1], variances, settings.traverses.angular, level)
        return int(closed.angular.beyond_tolerance.sum() + at_stations.beyond_tolerance.sum())

    failing = traverses.angular.beyond_tolerance.sum() + angles.beyond_tolerance.sum()
    if failing and 4 * angular_failures(OTHER_UNIT[records.angle_unit]) < failing:
        notes.insert(
            0,
            Caution(
                "The angles do not close in the chosen unit, but do if gon and degrees are "
                "exchanged. Correct the angle unit (ANGLE_UNIT) before using the means."
            ),
        )
    else:
        checks = replace(checks, leads=trace_failures(checks, rises, variances, notes))
    advance(progress, 1.0)
    return replace(checks, notes=[*findings(checks), *notes])


def _weights(
    means: Means, lengths: LineValues, places: Places, model: TerrestrialModel
) -> tuple[Floats, Floats]:
    """The sigmas of the means with the stated centring, and their variances for the tests."""

    def spans(targets: Ints) -> Floats:
        drawn = np.abs(places.positions[targets] - places.positions[means.starts])
        measured = lengths.between(means.starts, np.maximum(targets, 0))[0]
        return np.where(np.isnan(measured), drawn, measured)

    ahead, behind = spans(means.targets), spans(means.backs)
    # A sight of unknown length is taken to be long.
    fore = np.nan_to_num(ahead, nan=MEAN_RADIUS)[:, None] * (1, 0)
    back = np.column_stack([np.cos(means.values), np.sin(means.values)])
    back *= np.nan_to_num(behind, nan=MEAN_RADIUS)[:, None]
    factors = np.zeros(len(means))
    for kind in kinds_in(means.types):
        rows = is_any(means.types, kind)
        factors[rows] = kind.centring_factors(fore[rows], back[rows])
    variances = means.sigmas**2 + max(model.centring, LEAST_CENTRING) ** 2 * factors
    level = np.maximum(ahead, 1.0)
    slopes = (HEIGHTS_OF_A_SIGHT / level) ** 2 + (REFRACTION_SIGMA * level / (2 * MEAN_RADIUS)) ** 2
    variances += is_any(means.types, Zeniths) * np.nan_to_num(slopes)
    return np.sqrt(means.sigmas**2 + model.centring**2 * factors), variances


def _everywhere(places: Places, means: Means) -> Floats:
    """(stations, 3). A point without a place is put beside the nearest one that has one."""
    plane = places.plane
    nearest = propagate(plane, means.starts, means.targets, np.zeros((len(means), 2)))
    apart = np.isnan(plane) * np.linspace(1, 100, len(plane))[:, None]
    return np.column_stack([nearest + apart, places.heights])


def _in_plane(
    means: Means, lengths: LineValues, reduction: Reduction, places: Floats, model: TerrestrialModel
) -> tuple[Bundles, LineValues]:
    def corrections(targets: Ints) -> tuple[Floats, Floats]:
        sights = reduction.sights(places, means.starts, targets)
        turns = wrap(np.arctan2(sights.east, sights.north) - sights.bearings)
        grid = np.hypot(sights.east, sights.north)
        level = reduction.as_distances(sights, means.starts, targets).lengths
        ground = np.where(is_any(means.types, Distances), level, sights.lengths)
        scales = grid / np.where(ground > 0, ground, np.nan)
        return np.nan_to_num(turns), np.nan_to_num(scales, nan=1.0)

    turns, scales = corrections(means.targets)
    turns *= is_any(means.types, Directions, Angles, *(() if model.grid_azimuths else (Azimuths,)))
    if (means.backs >= 0).any():
        turns -= (means.backs >= 0) * corrections(means.backs)[0]
    bundles = Bundles.of(replace(means, values=means.values + turns))
    return bundles, replace(lengths, values=lengths.values * scales)


def _with_traverses(places: Places, traverses: Traverses) -> Floats:
    """The plane, with the stations that only a traverse between known points could place."""
    sheets, positions = traverses.sheets, places.positions.copy()
    missing = np.isnan(positions[sheets.stations])
    missing &= np.repeat(traverses.to_control, np.diff(sheets.first))
    positions[sheets.stations[missing]] = sheets.positions[missing]
    return replace(places, positions=positions).plane
