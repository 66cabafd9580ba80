"""Adjusting GNSS baselines, with or without rotations and a scale to the control's datum."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats
from ..engine.datum import DatumKind, find_control
from ..engine.defect import similarity_motions
from ..engine.solution import solve
from ..messages import Caution, Message, NetworkError
from ..network.frames import is_classical
from ..network.gnss.control_fit import astray_control, astray_error, with_fit_rechecked
from ..network.gnss.datum_parameters import (
    with_datum_parameters,
    with_small_tilts,
    with_unknown_geoid_height,
)
from ..network.model import Network
from ..progress import Progress, part, silent
from ..quality.settings import Settings
from ..records.checked import Form, Role
from .cleaning import clean
from .control.levelled_heights import SurfaceHeights, fit_heights, rejection_notes
from .control.weighting import in_balance
from .procedure import adjust, on_control, scale_of
from .result import Adjustment

LEAST_SPREAD = 0.02
"""The control's width over its length, below which it counts as a line."""
LARGEST_PARAMETER = 100e-6
"""No geodetic datum is turned (20″) or stretched against GNSS by more."""


GROSS_ERROR = 1.0


def adjust_gnss(
    network: Network,
    settings: Settings | None = None,
    datum_parameters: bool = False,
    progress: Progress = silent,
) -> Adjustment:
    """Adjust a network from `gnss_network`."""
    settings = settings or Settings()
    if datum_parameters:
        require_parameter_control(network, settings.datum)
    levelled = levelled_control(network)
    if not (datum_parameters or (settings.datum == DatumKind.ROLES and levelled.any())):
        adjustment = adjust(network, settings, progress)
        return replace(adjustment, notes=adjustment.notes + frame_notes(adjustment))

    first = solve(network, DatumKind.TOTAL_TRACE, part(progress, 0, 0.2))
    free = clean(first, replace(settings, datum=DatumKind.TOTAL_TRACE), part(progress, 0.2, 0.5))
    if any(np.abs(one.errors).max() > GROSS_ERROR for one in free.suspects):
        note = Caution(
            "The control was not held, because a gross error would spoil the rotations and the "
            "scale. Correct it or remove the outliers, and adjust again."
        )
        return replace(free, notes=[*free.notes, note])
    network = with_fit_rechecked(free.network, free.positions)
    if datum_parameters and (astray := astray_control(network, free.positions)):
        raise astray_error(network.stations, astray)
    network = ready_to_hold(network, datum_parameters, scale_of(free))
    solution = solve(network, DatumKind.ROLES, part(progress, 0.5, 0.7), free.solution)
    adjustment = on_control(solution, settings, free.cleaning, part(progress, 0.7, 1))
    adjustment = replace(adjustment, notes=adjustment.notes + frame_notes(adjustment))
    return with_surface_heights(adjustment, free) if levelled.any() else adjustment


def levelled_control(network: Network) -> Bools:
    """(stations,) the fixed points whose only height is an orthometric one."""
    points = network.points
    if points is None or points.form == Form.GEOCENTRIC:
        return np.zeros(len(network.stations), dtype=bool)
    stands_in = np.isnan(network.listed(points.h_ell)) & np.isfinite(network.listed(points.h_ortho))
    return stands_in & network.stations.with_role(Role.FIXED)[:, 2] & network.observed


def ready_to_hold(
    network: Network, datum_parameters: bool, scale: float, geoid_known: bool = False
) -> Network:
    """Levelled heights are not held: they would tilt the network, and move it by tilt × relief."""
    levelled, components = levelled_control(network), network.stations.components.copy()
    components[levelled, 2] = False
    network = in_balance(network, scale)
    network = replace(network, stations=replace(network.stations, components=components))
    anchored = find_control(network, DatumKind.ROLES).anchored
    if datum_parameters:
        network = with_datum_parameters(network)
        settled = heights_settle_tilts(network, anchored)
        return network if settled else with_small_tilts(network, scale)
    if levelled.any() and anchored.any() and not (geoid_known or anchored[:, 2].any()):
        return with_unknown_geoid_height(network, scale)
    return network


def control_heights(
    adjustment: Adjustment, free: Adjustment, geoid: tuple[Floats, float] | None = None
) -> SurfaceHeights:
    """Of the fixed points that have a levelled height. `geoid` is as in `fit_heights`."""
    network, test = free.network, adjustment.control_test
    known = network.listed(network.points.h_ortho if network.points else np.zeros(0))
    known[(network.stations.roles == Role.NEW) | ~network.stations.components[:, 2]] = np.nan
    scatter = 0.0
    if test is not None and adjustment.control_released:
        # A mark that is not where it should be is seldom at its height.
        astray = np.isin(
            np.arange(len(known)),
            [one.station for one in test.rejections if not one.keeps_position],
        )
        known[astray & np.isfinite(known[~astray]).any()] = np.nan
        scatter = float(test.scatter.sigmas[0]) if test.scatter else 0.0
    sigmas = (free.precision.sigmas[:, 2], known, network.stations.sigmas[:, 2])
    return fit_heights(free.solution, *sigmas, free.settings.alpha, scatter, geoid)


def with_surface_heights(adjustment: Adjustment, free: Adjustment) -> Adjustment:
    heights = control_heights(adjustment, free)
    note = Message(
        "h_ortho comes from a surface through the levelled heights of {stations}, and does not "
        "move the positions. A geoid would make it more precise.",
        stations=free.network.stations.names(heights.held),
    )
    notes = [*adjustment.notes, note, *rejection_notes(heights, free.ids)]
    return replace(adjustment, heights=heights, notes=notes)


def require_parameter_control(network: Network, datum: DatumKind) -> None:
    """Refuse control that leaves the three rotations and the scale open, or nearly so."""
    if datum != DatumKind.ROLES:
        raise NetworkError(
            "A free network cannot determine rotations and a scale. "
            "Choose the datum 'as the roles say', or do not estimate the datum parameters."
        )
    anchored = find_control(network, datum).anchored
    stations = np.flatnonzero(anchored.any(axis=1))
    if len(stations) < 3 or anchored[:, :2].all(axis=1).sum() < 2:
        raise NetworkError(
            "Three rotations and a scale need at least three fixed points, two of them with a "
            "position, and the network has {count} ({stations}). Add control, or do not "
            "estimate the datum parameters.",
            count=len(stations),
            stations=network.stations.names(stations),
        )


def heights_settle_tilts(network: Network, anchored: Bools) -> bool:
    return _spread(network, anchored) > LEAST_SPREAD


def _spread(network: Network, anchored: Bools) -> float:
    """How well the held coordinates settle all seven parameters: near 0 for points in a line."""
    stations = np.flatnonzero(anchored.any(axis=1))
    if anchored.sum() < 7 or anchored[:, 2].sum() < 3:
        return 0.0
    positions = network.approximate[stations]
    centred = positions - positions.mean(axis=0)
    motions = similarity_motions(centred / np.sqrt((centred**2).sum(axis=1).mean()))
    local = network.frame.horizons(positions) @ motions
    sizes = np.linalg.svd(local[anchored[stations]], compute_uv=False)
    return float(sizes[-1] / sizes[0])


def frame_notes(adjustment: Adjustment) -> list[Message]:
    frame, anchored = adjustment.network.frame, adjustment.solution.datum.control.anchored
    notes: list[Message] = []
    if is_classical(frame) and "rx" not in adjustment.parameters:
        notes.append(
            Caution(
                "The points are on a classical datum, which is turned and stretched against GNSS "
                "by several ppm, and no rotations or scale were estimated. Estimate the datum "
                "parameters, or use 'Densify a national network'."
            )
        )
    tilts_assumed = "rx" in adjustment.parameters and bool(adjustment.network.priors)
    if tilts_assumed:
        notes.append(
            Message(
                "The control's heights do not settle the tilt of its datum, so that was taken to "
                "be small. The sigmas allow for it."
            )
        )
    test = adjustment.control_test
    had_more = adjustment.control_released and test is not None and test.rejections
    if (
        "rx" in adjustment.parameters
        and anchored[:, 2].sum() == 3
        and not (had_more or tilts_assumed)
    ):
        notes.append(
            Caution(
                "The rotations fit the network to any three heights, so a wrong height in the "
                "control would tilt it unnoticed. Add a fourth point with a height."
            )
        )
    of_datum = (adjustment.parameters.get(name) for name in ("rx", "ry", "rz", "scale"))
    if any(abs(one.value) > LARGEST_PARAMETER for one in of_datum if one):
        notes.append(
            Caution(
                "The rotations or the scale are larger than those of any geodetic datum. "
                "Check the CRS, the zone and the heights of the control."
            )
        )
    return notes
