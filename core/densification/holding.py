"""Laying the cleaned network onto the control that passes its test."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..adjustment.cleaning import clean
from ..adjustment.control.congruence import Rejection, Scatter
from ..adjustment.control.examination import examine_control, without_rejected
from ..adjustment.control.weighting import with_scatter
from ..adjustment.gnss import require_parameter_control
from ..adjustment.procedure import scale_of
from ..adjustment.result import Adjustment
from ..arrays import Bools, Floats, Ints
from ..engine.datum import DatumKind
from ..engine.solution import solve
from ..epochs.carrying import Carried
from ..epochs.result import bring_back
from ..messages import NetworkError
from ..network.frames import GeocentricFrame
from ..network.gnss.control_fit import astray_control, astray_error
from ..network.gnss.datum_parameters import with_small_tilts
from ..network.kinds.baseline import Baselines
from ..network.model import Network
from ..progress import Progress, part
from ..quality.precision import Precision


def hold_control(
    network: Network,
    free: Adjustment,
    parameters: bool,
    ready: Callable[[Network, float], Network],
    progress: Progress,
    carried: Carried | None = None,
) -> Adjustment:
    """`network` has the free adjustment's rows and weights.

    `ready` adds the unknowns of the datum. It is told by how much the sigmas are too small.
    """
    settings, scale = replace(free.settings, datum=DatumKind.ROLES), scale_of(free)
    astray = _astray(network, free) if parameters else []
    network = ready(without_rejected(network, astray), scale)
    solution = solve(network, DatumKind.ROLES, part(progress, 0, 0.35), free.solution)
    test = examine_control(solution, free.solution, settings, part(progress, 0.35, 0.55))
    if parameters and not network.priors and test.scatter and test.scatter.sigmas[2]:
        # Heights that scatter must not tilt the network, and a wrong one shows against a level one.
        network = with_small_tilts(network, scale)
        solution = solve(network, DatumKind.ROLES, part(progress, 0.55, 0.6), solution)
        test = examine_control(solution, free.solution, settings, part(progress, 0.6, 0.65))

    network = without_rejected(network, test.rejections)
    if test.scatter:
        network = with_scatter(network, test.scatter.weights)
    if test.rejections or test.scatter:
        solution = solve(network, DatumKind.ROLES, part(progress, 0.65, 0.85), solution)
    # Control that agrees checks the baselines further. The weights stay those of the free network.
    more = replace(
        settings,
        remove_outliers=settings.remove_outliers and test.agrees,
        variance_components=False,
    )
    final = replace(
        clean(solution, more, part(progress, 0.85, 1), free.cleaning), settings=settings
    )
    test = replace(test, rejections=astray + test.rejections)
    final = replace(final, control_test=test, control_released=True)
    if carried is not None:
        final = bring_back(final, carried, part(progress, 1, 1))
    if test.scatter:
        own = (carried.as_given if carried else free.network).stations.sigmas
        held = final.solution.datum.control.anchored[: len(own)] & ~(own > 0)
        final = _at_legal_places(final, held, test.scatter)
    return final


def _astray(network: Network, free: Adjustment) -> list[Rejection]:
    astray = astray_control(network, free.positions)
    rejections = [Rejection(one, np.ones(3, dtype=bool), shift) for one, shift in astray.items()]
    try:
        require_parameter_control(without_rejected(network, rejections), DatumKind.ROLES)
    except NetworkError as error:
        raise astray_error(network.stations, astray) from error
    return rejections


def _levelled_along(network: Network, control: Ints, lifts: Floats) -> Floats:
    """(stations,): what is levelled or sighted from control rises with it, by the mean."""
    plumb = tuple(kind for kind in network.observations if not isinstance(kind, Baselines))
    labels = replace(network, observations=plumb).position_and_height_groups[1]
    sums, counts = (np.bincount(labels[control], one, len(labels)) for one in (lifts, None))
    return (sums / np.maximum(counts, 1))[labels]


def _at_legal_places(weighted: Adjustment, held: Bools, scatter: Scatter) -> Adjustment:
    """The control back at its given coordinates, which are as uncertain as they scatter."""
    solution, network = weighted.solution, weighted.network
    frame, count = network.frame, len(network.stations)
    if not isinstance(frame, GeocentricFrame):
        raise TypeError("A densification needs a geocentric frame")
    held, values = held[:count], solution.state.values.copy()
    rows = np.flatnonzero(held.any(axis=1))
    adjusted = frame.ellipsoid.geographic(values[rows])
    given, geoid = network.stations.given.copy(), frame.geoid
    if geoid is not None:
        given[:, 2] += geoid.levelled * geoid.added(values)[:, 0]
    legal = np.where(held[rows], given[rows], adjusted)
    lifts = _levelled_along(network, rows[held[rows, 2]], (legal - adjusted)[held[rows, 2], 2])
    values[:count] += lifts[:, None] * np.nan_to_num(frame.horizons(values[:count])[:, 2])
    legal[:, 2] += lifts[rows] * ~held[rows, 2]
    values[rows] = frame.ellipsoid.geocentric(legal)

    covariances = weighted.precision.covariances * ~(held[:, :, None] | held[:, None])
    covariances += (held * scatter.sigmas**2)[:, :, None] * np.eye(3)
    control = solution.datum.control
    as_held = np.zeros(control.held.shape, dtype=bool)
    as_held[:count] = held
    control = replace(control, held=as_held, weighted=control.weighted & ~as_held)
    normals = replace(solution.normals, datum=replace(solution.datum, control=control))
    return replace(
        weighted,
        solution=replace(solution, state=network.state(values), normals=normals),
        precision=Precision(covariances),
        confidence=replace(
            weighted.confidence, dof=min(weighted.confidence.dof, max(scatter.dof, 1))
        ),
        weighted_control=weighted.weighted_control if control.weighted.any() else None,
    )
