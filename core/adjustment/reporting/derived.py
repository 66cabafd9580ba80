"""The distance, azimuth and height difference of any two stations, with their sigmas."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Floats, Ints
from ...messages import InputError
from ...network.frames import GeocentricFrame
from ...progress import Progress, silent
from ...quality.precision import observed_pairs
from ..between import Pairs, covariances_between, find_pairs
from ..result import Adjustment
from .columns import ANGLE_FORMATS, Columns, angle_unit
from .placement import Placement


def derived_columns(
    adjustment: Adjustment, placement: Placement, pairs: Pairs = (), progress: Progress = silent
) -> Columns:
    """One row for each pair, by default each that is observed. Angles are in the input's unit."""
    network, ids = adjustment.network, np.array(adjustment.ids, dtype=object)
    first, second = find_pairs(adjustment, pairs) if pairs else observed_pairs(adjustment.solution)
    _require_connected(adjustment, first, second)
    own = np.nan_to_num(adjustment.precision.covariances)
    between = covariances_between(adjustment, first, second, progress)
    joint = np.block([[own[first], between], [between.transpose(0, 2, 1), own[second]]])
    vectors, jacobians, rises = _differences(adjustment, first, second)

    def sigma(gradients: Floats) -> Floats:
        return np.sqrt(np.maximum(np.einsum("ni,nij,nj->n", gradients, joint, gradients), 0))

    def sigma_along(directions: Floats, lengths: Floats) -> Floats:
        units = directions / np.where(lengths > 0, lengths, np.nan)[:, None]
        return sigma(np.einsum("ni,nij->nj", units, jacobians))

    adjusted = np.isfinite(adjustment.precision.sigmas)
    if placement.geographic is not None:  # A benchmark may only borrow its ellipsoidal height.
        adjusted[:, 2] &= np.isfinite(placement.geographic[:, 2])
    placed, _, levelled = np.where(adjusted[first] & adjusted[second], 1.0, np.nan).T
    vectors *= placed[:, None]
    distances, lengths = np.hypot(*vectors[:, :2].T), levelled * np.linalg.norm(vectors, axis=1)
    across = sigma_along(vectors[:, [1, 0, 2]] * (1, -1, 0), distances)
    azimuths = np.where(distances > 0, np.arctan2(*vectors[:, :2].T) % (2 * math.pi), np.nan)
    angles = ANGLE_FORMATS[angle_unit(network.records)]
    columns = {
        "from_id": ids[first],
        "to_id": ids[second],
        "distance": distances,
        "sigma_dist": sigma_along(vectors * (1, 1, 0), distances),
        "azimuth": azimuths * angles.value_factor,
        "sigma_az": across / distances * angles.sigma_factor,
        "unit": np.full(len(first), angles.sigma_unit, dtype=object),
        "sigma_side": across,
        "dh": levelled * rises,
        "sigma_dh": levelled * sigma(np.tile([0.0, 0, -1, 0, 0, 1], (len(first), 1))),
        "slope": lengths,
        "sigma_slop": sigma_along(vectors, lengths),
    }
    if placement.geographic is not None:
        east, north = (placement.plane.positions[second] - placement.plane.positions[first]).T
        columns["grid_dist"] = placed * np.hypot(east, north)
        bearings = np.where(distances > 0, np.arctan2(east, north) % (2 * math.pi), np.nan)
        columns["grid_az"] = bearings * angles.value_factor
    return columns


def _require_connected(adjustment: Adjustment, first: Ints, second: Ints) -> None:
    """Only the approximate coordinates say where a free part lies against another."""
    free_parts = np.full(len(adjustment.network.used), -1)
    for number, island in enumerate(adjustment.solution.datum.islands):
        if island.motions.shape[2]:
            free_parts[island.nodes] = number
    for row in np.flatnonzero(free_parts[first] != free_parts[second])[:1].tolist():
        raise InputError(
            "{first} and {second} lie in separate parts of the network, and the control does not "
            "hold both. Connect the parts, add control, or leave this pair out.",
            first=adjustment.ids[first[row]],
            second=adjustment.ids[second[row]],
        )


def _differences(
    adjustment: Adjustment, first: Ints, second: Ints
) -> tuple[Floats, Floats, Floats]:
    """The vector in the first station's horizon, its (n, 3, 6) derivatives by the corrections of
    both stations, and the difference of their heights."""
    frame, state = adjustment.network.frame, adjustment.solution.state
    vectors = np.zeros((len(first), 3))
    vectors[:, frame.axes] = np.nan_to_num(state.between(first, second))
    jacobians = np.tile(np.hstack([-np.eye(3), np.eye(3)]), (len(first), 1, 1))
    if not isinstance(frame, GeocentricFrame) or state.horizons is None:
        return vectors, jacobians, vectors[:, 2].copy()
    start, end = (frame.ellipsoid.geographic(state.values[one]) for one in (first, second))
    jacobians[:, :, 3:] = state.horizons[first] @ state.horizons[second].transpose(0, 2, 1)
    # The horizon turns as the first station moves, which counts where the datum is far away.
    turns = np.zeros((len(first), 2, 3))
    turns[:, 0, 1], turns[:, 0, 2], turns[:, 1, 0] = 1.0, np.tan(start[:, 1]), -1.0
    turns /= np.linalg.norm(state.values[first], axis=1)[:, None, None]
    jacobians[:, :, :2] -= np.cross(turns, vectors[:, None]).transpose(0, 2, 1)
    return vectors, jacobians, end[:, 2] - start[:, 2]
