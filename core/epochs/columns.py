"""What epochs add to the columns of adjusted points."""

from __future__ import annotations

import numpy as np

from ..adjustment.reporting.columns import Columns
from ..adjustment.reporting.placement import Placement
from ..adjustment.result import Adjustment
from ..geodesy.ellipsoid import local_axes
from ..network.frames import geoid_of
from ..tables.velocities import LOCAL_FIELDS, LOCAL_SIGMAS
from .result import AdjustmentInTime


def with_epochs(columns: Columns, adjustment: Adjustment, placement: Placement) -> Columns:
    """The same columns for an adjustment without epochs."""
    if not isinstance(adjustment, AdjustmentInTime):
        return columns
    if "sigma_orth" in columns and geoid_of(adjustment.network.frame) is None:
        # With baselines alone it comes from the free network, which knows no velocity.
        drifts = np.sqrt(adjustment.drift_variances[:, 2]) * (columns["sigma_orth"] > 0)
        columns = columns | {"sigma_orth": np.hypot(columns["sigma_orth"], drifts)}
    more = _epoch_columns(adjustment, placement)
    if "sigma_orth" in columns:
        more["h_ortho_t"] = columns["h_ortho"] + adjustment.carried.moves[:, 2]
    return columns | more


def _epoch_columns(adjustment: AdjustmentInTime, placement: Placement) -> Columns:
    """The velocities, and under names that end in `_t` the coordinates at the survey's epoch."""
    carried, plane = adjustment.carried, placement.plane
    velocities, count = carried.velocities, len(plane.positions)
    moves = carried.moves
    mapped = plane.positions + np.einsum("nij,nj->ni", plane.jacobians, moves[:, :2])
    columns: Columns = {
        "ref_epoch": np.full(count, carried.reference_epoch),
        **dict(zip(LOCAL_FIELDS, velocities.values.T)),
        **dict(zip(LOCAL_SIGMAS, velocities.sigmas.T)),
        "vel_source": velocities.sources,
        "epoch_t": np.full(count, carried.survey_epoch),
        **dict(zip(("east_t", "north_t"), mapped.T)),
    }
    if placement.geographic is not None and placement.geocentric is not None:
        axes = local_axes(*placement.geographic[:, :2].T)
        geocentric = placement.geocentric + np.einsum("nij,ni->nj", axes, moves)
        columns["h_ell_t"] = placement.geographic[:, 2] + moves[:, 2]
        columns |= dict(zip(("x_t", "y_t", "z_t"), geocentric.T))
    return columns
