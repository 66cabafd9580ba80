"""Densifying a national network: from GNSS baselines to tested coordinates in the control's CRS."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import cast

import numpy as np

from ..adjustment.cleaning import clean
from ..adjustment.control.congruence import ControlTest
from ..adjustment.control.levelled_heights import rejection_notes
from ..adjustment.gnss import (
    control_heights,
    frame_notes,
    levelled_control,
    ready_to_hold,
    require_parameter_control,
    with_surface_heights,
)
from ..adjustment.result import Adjustment
from ..arrays import Bools, Floats, Ints
from ..checks.baselines import BaselineChecks, BaselineCheckSettings, check_baselines
from ..datum_shift.saved_transformation import Transformation
from ..engine.datum import DatumKind, find_control
from ..engine.solution import solve
from ..epochs.carrying import carry
from ..epochs.settings import Epochs
from ..epochs.turef import epoch_hints
from ..geoid.levelled.heights import KnownHeights, LevelledHeights, levelled_heights
from ..geoid.model import Geoid
from ..messages import Caution, Message, NetworkError
from ..network.choices import Choices
from ..network.gnss.build import gnss_network
from ..network.gnss.control_fit import with_fit_rechecked
from ..network.kinds.baseline import Baselines
from ..network.model import Network
from ..progress import Progress, part, silent
from ..quality.global_test import GlobalTest, global_test
from ..quality.settings import Settings
from ..records.checked import BaselineRecords, PointRecords, Role
from ..records.mixed import measurements_of
from .geoid_level import at_ellipsoidal_level, geoid_at
from .gnss_frame import FrameTie, tie_to_gnss_frame
from .holding import hold_control


@dataclass(frozen=True)
class DensifySettings:
    adjustment: Settings = field(default_factory=lambda: Settings(remove_outliers=True))
    """Its datum is not used: the steps choose their own."""
    checks: BaselineCheckSettings = field(default_factory=BaselineCheckSettings)
    """Its stochastic model is also the adjustment's."""
    choices: Choices = field(default_factory=Choices)
    datum_parameters: bool = True
    largest_horizontal_sigma: float | None = None
    """Of the position error √(σe² + σn²)."""
    largest_vertical_sigma: float | None = None


@dataclass(frozen=True)
class Densification:
    settings: DensifySettings
    checks: BaselineChecks
    first_test: GlobalTest
    """Of the free network, before anything was removed."""
    free: Adjustment
    control_test: ControlTest
    final: Adjustment
    control: Ints
    """The stations that were offered as control."""
    control_shifts: Floats
    """(control, 3) east, north, up: where the baselines put each, minus where it is given."""
    gnss_positions: Floats
    """(stations, 3) of the free network, in the frame that `transformation` starts from."""
    transformation: Transformation
    heights: LevelledHeights | None
    unfit_levelled_heights: list[int]

    @property
    def rejected(self) -> list[int]:
        """The stations that lost their position, or all that they had."""
        rejections = self.control_test.rejections
        return list(dict.fromkeys(one.station for one in rejections if not one.keeps_position))

    @property
    def rejected_heights(self) -> list[int]:
        """The stations that lost only their height."""
        lost = [one.station for one in self.control_test.rejections] + self.unfit_levelled_heights
        return [station for station in dict.fromkeys(lost) if station not in self.rejected]

    @property
    def beyond_limits(self) -> Bools:
        """(stations,) whose sigmas exceed what the user allows."""
        return _beyond_limits(self.final, self.settings)


def densify(
    points: PointRecords,
    baselines: BaselineRecords,
    settings: DensifySettings | None = None,
    gnss_points: PointRecords | None = None,
    geoid: Geoid | None = None,
    progress: Progress = silent,
    epochs: Epochs | None = None,
) -> Densification:
    """Check, adjust freely, remove outliers, test the control, and adjust onto what is left of it.

    `gnss_points` give stations in the GNSS frame. They fix the translations, and the heights' tilt.
    """
    settings = settings or DensifySettings()
    chosen = replace(settings.adjustment, datum=DatumKind.ROLES)
    network = all_control_fixed(
        gnss_network(points, baselines, settings.checks.model, settings.choices)
    )
    control = offered_control(network, settings.datum_parameters)
    carried = None if epochs is None else carry(network, epochs, part(progress, 0, 0.02))
    network = carried.network if carried else network
    checks = baseline_checks(points, network, settings, part(progress, 0.02, 0.15))

    first = solve(network, DatumKind.TOTAL_TRACE, part(progress, 0.15, 0.3))
    free = clean(first, replace(chosen, datum=DatumKind.TOTAL_TRACE), part(progress, 0.3, 0.55))
    known = KnownHeights.of(points, network.stations.roles)
    network = with_fit_rechecked(free.network, free.positions)
    levelled = levelled_control(network)
    undulations = None if geoid is None else geoid_at(free, geoid)
    raised = at_ellipsoidal_level(network, undulations) if undulations else None
    share, parameters = part(progress, 0.55, 0.95), settings.datum_parameters

    def ready(network: Network, scale: float) -> Network:
        return ready_to_hold(network, parameters, scale, geoid_known=bool(raised))

    final = hold_control(raised or network, free, parameters, ready, share, carried)
    if undulations is None and levelled.any():
        final = with_surface_heights(final, free)
    surface = final.heights
    if undulations is not None:
        surface = control_heights(final, free, (undulations.heights, undulations.sigma))

    tie = tie_to_gnss_frame(free, final, gnss_points, orthometric=final.heights is not None)
    notes = [*final.notes, *frame_notes(final), *tie.notes, *limit_notes(final, settings)]
    notes += [] if carried else epoch_hints(final)
    heights, bad_heights = None, surface.rejected if surface else {}
    if geoid is not None and surface is not None:
        if surface.held.any():
            known = KnownHeights(
                *np.where(surface.held, (surface.heights, surface.sigmas), [[np.nan], [0.0]])
            )
        measured = None if gnss_points is None else tie.positions
        heights = levelled_heights(free, geoid, known, part(progress, 0.95, 1), measured)
        notes += [*rejection_notes(surface, final.ids), *heights.notes]
    final = replace(final, notes=notes)

    shifts = control_shifts(network, final, tie, control)
    shifts[levelled[control], 2] = [
        bad_heights.get(one, np.nan) for one in control[levelled[control]]
    ]
    first_test = global_test(first.vtpv, first.dof, chosen)
    return Densification(
        settings,
        checks,
        first_test,
        free,
        cast(ControlTest, final.control_test),
        final,
        control,
        shifts,
        tie.positions,
        tie.transformation,
        heights,
        list(bad_heights),
    )


def offered_control(network: Network, datum_parameters: bool) -> Ints:
    control = np.flatnonzero(find_control(network, DatumKind.ROLES).anchored.any(axis=1))
    if not len(control):
        raise NetworkError(
            "No control point is in the network. Give the national points the role 'fixed', or "
            "list their ids as fixed points."
        )
    if datum_parameters:
        require_parameter_control(network, DatumKind.ROLES)
    return control


def baseline_checks(
    points: PointRecords, network: Network, settings: DensifySettings, progress: Progress
) -> BaselineChecks:
    """Of the baselines and the control as the network has them."""
    stations = network.stations
    baselines = cast(BaselineRecords, measurements_of(network.records).baselines)
    vectors = next(kind for kind in network.observations if isinstance(kind, Baselines))
    return check_baselines(
        replace(points, roles=stations.roles[: len(points)], sigmas=stations.sigmas[: len(points)]),
        replace(baselines, vectors=vectors.values, use=vectors.active.any(axis=1)),
        settings.checks,
        progress,
    )


def control_shifts(network: Network, final: Adjustment, tie: FrameTie, control: Ints) -> Floats:
    kept = final.solution.datum.control.anchored[control].any(axis=1, keepdims=True)
    by_baselines = np.where(kept, tie.transformed[control], final.positions[control])
    return network.frame.offsets(by_baselines, network.stations.given[control])


def all_control_fixed(network: Network) -> Network:
    stations = network.stations
    offered = stations.roles == Role.DATUM
    if not offered.any():
        return network
    note = Message(
        "The datum points {stations} are tested and held like the fixed points.",
        stations=stations.names(offered),
    )
    roles = np.where(offered, int(Role.FIXED), stations.roles)
    return replace(network, stations=replace(stations, roles=roles), notes=(*network.notes, note))


def _beyond_limits(final: Adjustment, settings: DensifySettings) -> Bools:
    horizontal = final.precision.helmert > (settings.largest_horizontal_sigma or np.inf)
    return horizontal | (final.precision.sigmas[:, 2] > (settings.largest_vertical_sigma or np.inf))


def limit_notes(final: Adjustment, settings: DensifySettings) -> list[Message]:
    beyond = _beyond_limits(final, settings)
    if not beyond.any():
        return []
    return [
        Caution(
            "Points whose sigmas are larger than allowed: {count} ({stations}).",
            count=int(beyond.sum()),
            stations=final.network.stations.names(beyond),
        )
    ]
