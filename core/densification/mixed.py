"""Densifying with total-station observations and levelling beside the baselines."""

from __future__ import annotations

from dataclasses import replace
from typing import cast

import numpy as np

from ..adjustment.control.congruence import ControlTest
from ..adjustment.control.levelled_heights import SurfaceHeights
from ..adjustment.control.weighting import in_balance
from ..adjustment.diagnosis.gross_rows import REMOVED_FIRST
from ..adjustment.diagnosis.repetition import with_precision_of_means
from ..adjustment.diagnosis.weak_points import weak_point_notes
from ..adjustment.gnss import frame_notes
from ..adjustment.mixed import adjust_network, distance_scale_notes, needs_tilts, turned
from ..adjustment.orthometric import with_orthometric_heights
from ..adjustment.result import Adjustment
from ..adjustment.unknown_geoid import geoid_notes
from ..engine.datum import DatumKind
from ..engine.solution import solve
from ..epochs.carrying import Carried, carry
from ..epochs.heights import with_both_heights
from ..epochs.procedure import Prepare, for_mixed_rows
from ..epochs.result import AdjustmentInTime
from ..epochs.settings import Epochs
from ..epochs.turef import epoch_hints
from ..geoid.lookup import geoid_lookup
from ..geoid.model import Geoid
from ..messages import InputError
from ..network.frames import geoid_of
from ..network.gnss.control_fit import with_fit_rechecked
from ..network.mixed.distance_scale import with_distance_scale
from ..network.mixed.geoid_errors import with_geoid_errors
from ..network.mixed.geoid_plane import with_geoid_plane, with_held_level
from ..network.model import Network
from ..network.options.mixed_model import GeoidPlane, MixedModel
from ..network.plumb_lines import StationGeoid
from ..progress import Progress, part, silent
from ..quality.global_test import global_test
from ..records.checked import PointRecords
from ..records.mixed import Measurements
from .gnss_frame import tie_to_gnss_frame
from .holding import hold_control
from .procedure import (
    Densification,
    DensifySettings,
    all_control_fixed,
    baseline_checks,
    control_shifts,
    limit_notes,
    offered_control,
)


def densify_network(
    points: PointRecords,
    measurements: Measurements,
    settings: DensifySettings | None = None,
    model: MixedModel | None = None,
    gnss_points: PointRecords | None = None,
    geoid: Geoid | None = None,
    progress: Progress = silent,
    epochs: Epochs | None = None,
) -> Densification:
    """The steps of `densify` on the network of `adjust_network`."""
    settings = settings or DensifySettings()
    model = replace(model or MixedModel(), baselines=settings.checks.model)
    parameters = settings.datum_parameters
    prepared: list[tuple[Network, Carried | None]] = []

    def prepare(network: Network) -> Network:
        if geoid_of(network.frame) is None or measurements.baselines is None:
            raise InputError(
                "A densification needs GNSS baselines, and control with a CRS (POINTS_CRS)."
            )
        network = all_control_fixed(network)
        offered_control(network, parameters)
        network = with_distance_scale(network) if parameters else network
        tilts = needs_tilts(network, model.geoid_plane, parameters)
        network = with_geoid_plane(network, tilts, parameters).without_shared_unknowns()
        network = with_geoid_errors(network) if model.estimates_geoid_errors else network
        carried = None
        if epochs is not None:
            carried = carry(network, for_mixed_rows(epochs, measurements), part(progress, 0, 0))
        prepared.append((carried.network if carried else network, carried))
        return prepared[-1][0]

    free = _free_adjustment(points, measurements, settings, model, geoid, prepare, progress)
    first, carried = next(one for one in prepared if one[0].stations.ids is free.ids)
    control = offered_control(first, parameters)
    checks = baseline_checks(points, first, settings, part(progress, 0.5, 0.55))
    if free.removals or free.variance_components:
        whole = solve(first, DatumKind.TOTAL_TRACE, part(progress, 0.55, 0.6), free.solution)
    else:
        whole = free.solution

    network = with_held_level(with_fit_rechecked(free.network, free.positions))
    final = _on_control(
        network, free, model.geoid_plane, parameters, part(progress, 0.6, 1), carried
    )
    final = with_precision_of_means(final, bool(model.terrestrial.centring))
    final = replace(final, mistake=free.mistake)
    if isinstance(final, AdjustmentInTime):
        final = with_both_heights(final)
    else:
        final = with_orthometric_heights(final)

    at_stations = cast(StationGeoid, geoid_of(network.frame))
    levelled = at_stations.levelled
    tie = tie_to_gnss_frame(free, final, gnss_points, orthometric=bool(levelled[control].any()))
    notes = [*final.notes, *geoid_notes(final), *frame_notes(final), *weak_point_notes(free)]
    notes += [note for note in free.notes if note.template == REMOVED_FIRST]
    notes += distance_scale_notes(final)
    notes += [*tie.notes, *limit_notes(final, settings), *([] if carried else epoch_hints(final))]
    final = replace(final, notes=notes)

    shifts = control_shifts(network, final, tie, control)
    given = network.stations.given[:, 2] - at_stations.heights
    lost = ~final.solution.datum.control.anchored[: len(given), 2]
    misfits = np.where(lost, cast(SurfaceHeights, final.heights).heights - given, np.nan)
    shifts[levelled[control], 2] = misfits[control][levelled[control]]
    return Densification(
        settings,
        checks,
        global_test(whole.vtpv, whole.dof, free.settings),
        free,
        cast(ControlTest, final.control_test),
        final,
        control,
        shifts,
        tie.positions,
        tie.transformation,
        None,
        [],
    )


def _free_adjustment(
    points: PointRecords,
    measurements: Measurements,
    settings: DensifySettings,
    model: MixedModel,
    geoid: Geoid | None,
    prepare: Prepare,
    progress: Progress,
) -> Adjustment:
    """Tables whose sigmas are out of balance are weighted by variance components."""
    chosen = replace(settings.adjustment, datum=DatumKind.TOTAL_TRACE)
    plain = replace(model, terrestrial=replace(model.terrestrial, scale_unknown=False))
    options = (plain, settings.choices, geoid_lookup(geoid), False)
    free = adjust_network(points, measurements, chosen, *options, part(progress, 0, 0.3), prepare)
    if free.mistake is None or not free.mistake.of_weights:
        return free
    chosen, note = replace(chosen, variance_components=True), free.mistake.text
    free = adjust_network(points, measurements, chosen, *options, part(progress, 0.3, 0.5), prepare)
    network = replace(free.network, notes=(*free.network.notes, note))
    return replace(free, solution=replace(free.solution, network=network))


def _on_control(
    network: Network,
    free: Adjustment,
    plane: GeoidPlane,
    parameters: bool,
    progress: Progress,
    carried: Carried | None,
) -> Adjustment:
    def ready(network: Network, scale: float) -> Network:
        network = in_balance(network, scale)
        if parameters:
            network = turned(network, plane, scale)
        else:
            network = with_geoid_plane(network, needs_tilts(network, plane, False))
        # Against measurements far better than their sigmas, a usual size would be a misfit.
        unknowns = (
            one if one.sigmas is None else replace(one, sigmas=one.sigmas / min(scale, 1.0))
            for one in network.unknowns
        )
        return replace(network, unknowns=tuple(unknowns))

    if free.mistake is not None:
        plain = replace(free.settings, remove_outliers=False, variance_components=False)
        free = replace(free, settings=plain)
    return hold_control(network, free, parameters, ready, progress, carried)
