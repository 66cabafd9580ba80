"""Densifying a national network: from GNSS baselines to tested coordinates in the control's CRS."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ..adjustment.control.congruence import ControlTest, examine_control
from ..adjustment.gnss import frame_notes, require_parameter_control
from ..adjustment.procedure import Cleaning, assess, clean
from ..adjustment.result import Adjustment
from ..arrays import Bools, Floats, Ints
from ..checks.baselines import BaselineChecks, BaselineCheckSettings, check_baselines
from ..datum_shift.saved_transformation import Transformation
from ..engine.cofactors import cofactors_of
from ..engine.datum import DatumKind, find_control
from ..engine.solution import solve
from ..geoid.levelled.heights import KnownHeights, LevelledHeights, levelled_heights
from ..geoid.model import Geoid
from ..messages import Caution, Message, NetworkError
from ..network.choices import Choices
from ..network.gnss.build import gnss_network, with_datum_parameters
from ..network.gnss.control_fit import require_similar_figure, with_fit_rechecked
from ..network.model import Network
from ..progress import Progress, part, silent
from ..quality.global_test import GlobalTest, global_test
from ..quality.reliability import reliability_of
from ..quality.settings import Settings
from ..records.checked import BaselineRecords, PointRecords, Role
from .gnss_frame import tie_to_gnss_frame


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

    @property
    def rejected(self) -> list[int]:
        return [rejection.station for rejection in self.control_test.rejections]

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
) -> Densification:
    """Check, adjust freely, remove outliers, test the control, and adjust onto what is left of it.

    `gnss_points` give stations in the GNSS frame. They fix the translations, and the heights' tilt.
    """
    settings = settings or DensifySettings()
    chosen = replace(settings.adjustment, datum=DatumKind.ROLES)
    network = _all_control_fixed(
        gnss_network(points, baselines, settings.checks.model, settings.choices)
    )
    control = np.flatnonzero(find_control(network, DatumKind.ROLES).anchored.any(axis=1))
    _require_control(network, control, settings)
    checks = check_baselines(
        replace(points, roles=network.stations.roles[: len(points)]),
        replace(baselines, use=network.observations[0].active.any(axis=1)),
        settings.checks,
        part(progress, 0.02, 0.15),
    )

    first = solve(network, DatumKind.TOTAL_TRACE, part(progress, 0.15, 0.3))
    free = clean(first, replace(chosen, datum=DatumKind.TOTAL_TRACE), part(progress, 0.3, 0.55))
    network = with_fit_rechecked(free.network, free.positions)
    if settings.datum_parameters:
        require_similar_figure(network, free.positions)
        network = with_datum_parameters(network)
    solution = solve(network, DatumKind.ROLES, part(progress, 0.55, 0.7), free.solution)
    test, solution = examine_control(solution, free.solution, chosen, part(progress, 0.7, 0.8))
    if test.rejections:
        network = network.with_released([rejection.station for rejection in test.rejections])
        _require_control(network, control, settings)
        solution = solve(network, DatumKind.ROLES, part(progress, 0.8, 0.9), solution)

    cofactors = cofactors_of(solution, part(progress, 0.9, 0.93))
    reliabilities = reliability_of(solution, cofactors.selected, part(progress, 0.93, 0.95))
    removed = [kind.removed for kind in free.observations]
    cleaning = Cleaning(free.removals, removed, free.variance_components)
    final = assess(solution, chosen, cleaning, cofactors, reliabilities)
    final = replace(final, control_test=test, control_released=True)
    tie = tie_to_gnss_frame(free, final, gnss_points)
    notes = [*final.notes, *frame_notes(final), *tie.notes, *_limit_notes(final, settings)]
    heights = None
    if geoid is not None:
        known = KnownHeights.of(points, network.stations.roles)
        measured = None if gnss_points is None else tie.positions
        heights = levelled_heights(free, geoid, known, part(progress, 0.95, 1), measured)
        notes += heights.notes
    final = replace(final, notes=notes)

    kept = final.solution.datum.control.anchored[control].any(axis=1, keepdims=True)
    by_baselines = np.where(kept, tie.transformed[control], final.positions[control])
    shifts = network.frame.offsets(by_baselines, network.stations.given[control])
    first_test = global_test(first.vtpv, first.dof, chosen)
    return Densification(
        settings,
        checks,
        first_test,
        free,
        test,
        final,
        control,
        shifts,
        tie.positions,
        tie.transformation,
        heights,
    )


def _all_control_fixed(network: Network) -> Network:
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


def _require_control(network: Network, control: Ints, settings: DensifySettings) -> None:
    if not len(control):
        raise NetworkError(
            "No control point is in the network. Give the national points the role 'fixed', or "
            "list their ids as fixed points."
        )
    if not settings.datum_parameters:
        return
    try:
        require_parameter_control(network, DatumKind.ROLES)
    except NetworkError as error:
        rejected = control[network.stations.roles[control] == Role.NEW]
        if not len(rejected):
            raise
        raise NetworkError(
            "The control test rejected {stations}. {reason}",
            stations=network.stations.names(rejected),
            reason=error.message,
        ) from error


def _beyond_limits(final: Adjustment, settings: DensifySettings) -> Bools:
    horizontal = final.precision.helmert > (settings.largest_horizontal_sigma or np.inf)
    return horizontal | (final.precision.sigmas[:, 2] > (settings.largest_vertical_sigma or np.inf))


def _limit_notes(final: Adjustment, settings: DensifySettings) -> list[Message]:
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
