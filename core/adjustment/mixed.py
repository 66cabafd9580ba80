"""Adjusting baselines, sights and levelling together."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..engine.datum import DatumKind, find_control
from ..engine.solution import Solution, solve
from ..messages import Caution, InputError, Message, NetworkError, name_list
from ..network.choices import Choices
from ..network.frames import geoid_of, is_classical
from ..network.gnss.build import gnss_network
from ..network.gnss.datum_parameters import with_datum_parameters, with_small_tilts
from ..network.kinds.baseline import Baselines
from ..network.mixed.build import is_on_earth, mixed_network, not_local_error
from ..network.mixed.distance_scale import with_distance_scale
from ..network.mixed.geoid_heights import GeoidLookup
from ..network.mixed.geoid_plane import has_geoid, with_geoid_plane
from ..network.model import Network
from ..network.options.mixed_model import GeoidPlane, MixedModel
from ..progress import Progress, part, silent
from ..quality.settings import Settings
from ..records.checked import ObservationRecords, PointRecords, Role
from ..records.identifiers import StationLookup
from ..records.mixed import Measurements
from .control.examination import free_solution
from .diagnosis.gross_baselines import gross_baselines
from .diagnosis.gross_rows import GROSS, GrossErrors
from .diagnosis.imbalance import balance_notes
from .gnss import adjust_gnss, frame_notes, heights_settle_tilts, require_parameter_control
from .orthometric import with_orthometric_heights
from .procedure import complete
from .result import Adjustment
from .terrestrial import complete_sights, diagnosed_solution
from .unknown_geoid import (
    better_of,
    far_start_notes,
    geoid_notes,
    started_far_off,
    with_shown_errors,
    with_shown_geoid,
)

LARGEST_SCALE_GAP = 10e-6


def adjust_network(
    points: PointRecords | None,
    measurements: Measurements,
    settings: Settings | None = None,
    model: MixedModel | None = None,
    choices: Choices | None = None,
    geoid: GeoidLookup | None = None,
    datum_parameters: bool = False,
    progress: Progress = silent,
    prepare: Callable[[Network], Network] = lambda network: network,
) -> Adjustment:
    """`datum_parameters` are three rotations and a scale of the baselines against the control.

    `prepare` may change each network that is built, before it is solved.
    """
    settings, model, choices = settings or Settings(), model or MixedModel(), choices or Choices()
    baselines = measurements.baselines
    if baselines is not None and _is_plain_gnss(points, measurements, model, geoid):
        network = prepare(gnss_network(points, baselines, model.baselines, choices))
        return adjust_gnss(network, settings, datum_parameters, progress)

    wrong = _gross_baselines(measurements, model, choices, part(progress, 0, 0))
    if wrong and settings.remove_outliers:
        choices = replace(choices, excluded=[*choices.excluded, *wrong])
    options = (settings, model, choices, geoid, datum_parameters, progress, prepare)
    try:
        adjustment = _adjust(points, measurements, *options)
        if started_far_off(adjustment).any() and (misleading := _removed_sights(adjustment)):
            adjustment = _adjust(points, measurements, *options, misleading)
    except NetworkError as error:
        if settings.remove_outliers or not wrong:
            raise
        lead = Message(
            "The baselines with ids {ids} miss the others by metres. Check their station names and "
            "their direction, or remove the outliers (REMOVE_OUTLIERS).",
            ids=name_list(wrong),
        )
        raise NetworkError("{failure} {lead}", failure=error.message, lead=lead) from error
    adjustment = replace(adjustment, notes=[*adjustment.notes, *far_start_notes(adjustment)])
    if not (wrong and settings.remove_outliers):
        return adjustment
    rows = np.isin(adjustment.network.records.ids, wrong)
    return GrossErrors(rows, adjustment.solution).marked_in(adjustment)


def _removed_sights(adjustment: Adjustment) -> list[str]:
    """Their ids."""
    ids, sights = adjustment.network.records.ids, []
    for one in adjustment.observations:
        if not one.kind.linear:
            sights += [ids[row] for row in one.kind.rows[one.removed.all(axis=1)]]
    return sights


def _gross_baselines(
    measurements: Measurements, model: MixedModel, choices: Choices, progress: Progress
) -> list[str]:
    """Their ids. Without sights the network is all but linear, and the outlier test will do."""
    baselines = measurements.baselines
    if baselines is None or measurements.observations is None:
        return []
    ids = measurements.joined().ids[measurements.rows_of(baselines)]
    use, excluded = baselines.use.copy(), StationLookup(ids).find(choices.excluded)
    use[excluded[excluded >= 0]] = False
    found = gross_baselines(replace(baselines, use=use), model.baselines, progress)
    return np.array(ids)[found].tolist()


def _adjust(
    points: PointRecords | None,
    measurements: Measurements,
    settings: Settings,
    model: MixedModel,
    choices: Choices,
    geoid: GeoidLookup | None,
    datum_parameters: bool,
    progress: Progress,
    prepare: Callable[[Network], Network],
    misleading: Sequence[str] = (),
) -> Adjustment:
    """The `misleading` rows are adjusted, but do not place the points where the geoid is read."""
    observations, baselines = measurements.observations, measurements.baselines
    notes: list[Message] = []
    if model.terrestrial.scale_unknown and settings.datum != DatumKind.ROLES:
        model = replace(model, terrestrial=replace(model.terrestrial, scale_unknown=False))
        notes.append(
            Caution("A free network takes its scale from the distances, so none was estimated.")
        )

    def build(
        rows: ObservationRecords | None, listed: PointRecords | None, share: Progress
    ) -> Network:
        tables = replace(measurements, observations=rows)
        free = settings.datum != DatumKind.ROLES
        placing = replace(choices, excluded=[*choices.excluded, *misleading])
        network = mixed_network(listed, tables, model, placing, geoid, share, free)
        if misleading:
            back = np.isin(network.records.ids, misleading)
            kinds = network.observations
            network = network.with_active([one.active | back[one.rows, None] for one in kinds])
        network = prepare(network)
        if datum_parameters:
            require_parameters(network, measurements, settings.datum)
            return turned(network, model.geoid_plane)
        return network

    if observations is None:
        first = solve(
            build(None, points, part(progress, 0, 0.2)), settings.datum, part(progress, 0.2, 0.5)
        )
        gross = None
    else:
        first, gross = diagnosed_solution(
            points, observations, settings, build, part(progress, 0, 0.5)
        )
    _require_local_vectors(first)
    if datum_parameters and not model.terrestrial.scale_unknown:
        plain = first.network.without_shared_unknowns()
        if (scaled := with_distance_scale(plain)) is not plain:
            first = better_of(first, turned(scaled, model.geoid_plane), part(progress, 0.5, 0.5))
    if first.network.priors:
        first = _with_tilts_in_balance(first, part(progress, 0.5, 0.5))
    if model.geoid_plane == GeoidPlane.WHERE_IT_SHOWS:
        first = with_shown_geoid(first, part(progress, 0.5, 0.6))
    if model.estimates_geoid_errors:
        first = with_shown_errors(first, part(progress, 0.6, 0.6))

    rest, centred = part(progress, 0.6, 1), bool(model.terrestrial.centring)
    if observations is None:
        adjustment = complete(first, settings, rest)
    else:
        adjustment = complete_sights(
            first, gross, points, observations, settings, build, centred, rest
        )
    adjustment = with_orthometric_heights(adjustment)
    notes += geoid_notes(adjustment) + (frame_notes(adjustment) if baselines else [])
    notes += distance_scale_notes(adjustment) if datum_parameters else []
    notes += balance_notes(adjustment)
    return replace(adjustment, notes=[*adjustment.notes, *notes])


def _require_local_vectors(solution: Solution) -> None:
    """In a flat space, geocentric vectors nearly all miss by a share of their length."""
    residuals = solution.equations.split(solution.residuals)
    for kind, own in zip(solution.network.observations, residuals):
        several = kind.active.any(axis=1).sum() > 2
        if isinstance(kind, Baselines) and solution.state.horizons is None and several:
            shares = np.linalg.norm(own, axis=1) / np.linalg.norm(kind.values, axis=1)
            if np.quantile(shares[kind.active.any(axis=1)], 0.25) > GROSS:
                raise not_local_error()


def distance_scale_notes(adjustment: Adjustment) -> list[Message]:
    """Distances and baselines are both true metres, so their scales should be the same."""
    own, of_baselines = map(adjustment.parameters.get, ("distance_scale", "scale"))
    if own is None or of_baselines is None:
        return []
    notes = [
        Message(
            "The distances have a scale of their own against the control: {ppm:+.1f} ppm.",
            ppm=1e6 * own.value,
        )
    ]
    apart = own.value - of_baselines.value
    if abs(apart) > max(own.critical * own.sigma, LARGEST_SCALE_GAP):
        notes.append(
            Caution(
                "The scale of the distances is {ppm:+.1f} ppm from that of the baselines. Check "
                "their prism constant and their atmospheric correction.",
                ppm=1e6 * apart,
            )
        )
    return notes


def _is_plain_gnss(
    points: PointRecords | None,
    measurements: Measurements,
    model: MixedModel,
    geoid: GeoidLookup | None,
) -> bool:
    """Baselines alone and no word of a geoid, so that levelled heights are fitted apart."""
    more = points is not None and (points.geoid or points.covariances)
    told = geoid or model.terrestrial.geoid_height or model.geoid_plane == GeoidPlane.ALWAYS
    alone = len(measurements.tables) == 1
    return alone and not (more or told) and is_on_earth(points, measurements, False)


def require_parameters(network: Network, measurements: Measurements, datum: DatumKind) -> None:
    if measurements.baselines is None or geoid_of(network.frame) is None:
        raise InputError(
            "Rotations and a scale are those of GNSS baselines against control with a CRS. Give "
            "both, or do not estimate the datum parameters."
        )
    require_parameter_control(network, datum)


def turned(network: Network, plane: GeoidPlane, scale: float = 1.0) -> Network:
    """With rotations and a scale of the baselines. `scale` is as in `in_balance`.

    Without a geoid, its tilt must not pass for one of the datum: that would move the positions
    by tilt × relief. So the geoid gets a plane, and the datum's tilt is taken to be small.
    """
    geoid, tilts = geoid_of(network.frame), needs_tilts(network, plane, True)
    network = with_datum_parameters(with_geoid_plane(network, tilts, turned=True))
    anchored = find_control(network, DatumKind.ROLES).anchored
    if geoid is not None and tilts:
        anchored[: len(geoid.levelled), 2] &= ~geoid.levelled
    return network if heights_settle_tilts(network, anchored) else with_small_tilts(network, scale)


def needs_tilts(network: Network, plane: GeoidPlane, turned: bool) -> bool:
    """A geoid reaches a classical datum only by a published shift, which misses its local tilt."""
    if plane != GeoidPlane.WHERE_IT_SHOWS:
        return plane == GeoidPlane.ALWAYS
    geoid, fixed = geoid_of(network.frame), network.stations.with_role(Role.FIXED)[:, 2]
    ellipsoidal = geoid is not None and (fixed & ~geoid.levelled).sum() > 1
    return not has_geoid(network) or bool(turned and ellipsoidal and is_classical(network.frame))


def _with_tilts_in_balance(solution: Solution, progress: Progress) -> Solution:
    """Sigmas that are far too small must not outweigh what is known of the datum's tilts."""
    with suppress(NetworkError):
        scale = free_solution(solution, progress).sigma0
        if scale > 1.5:
            network = with_small_tilts(solution.network, scale)
            return solve(network, solution.datum.kind, progress, solution)
    return solution
