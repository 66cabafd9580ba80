"""h and H at the reference epoch, of a network that was adjusted with a geoid."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjustment.orthometric import geoid_cofactors, with_orthometric_heights
from ..arrays import Floats
from ..network.frames import geoid_of
from ..quality.precision import Precision
from .result import AdjustmentInTime


def with_both_heights(result: AdjustmentInTime) -> AdjustmentInTime:
    """H rests on the control as it was given. h = H + N also has the errors of an estimated N."""
    stations = replace(result.network.stations, sigmas=result.carried.as_given.stations.sigmas)
    solution = replace(result.solution, network=replace(result.network, stations=stations))
    held = replace(result, solution=solution, cofactors=result.held_cofactors)
    added = np.outer(_plane_drifts(result), (0, 0, 1))
    return replace(
        result,
        heights=with_orthometric_heights(held).heights,
        precision=Precision(result.precision.covariances + added[:, :, None] * np.eye(3)),
        drift_variances=result.drift_variances + added,
    )


def _plane_drifts(result: AdjustmentInTime) -> Floats:
    """(stations,) variances: levelled control that sinks unforeseen passes for a geoid's tilt."""
    geoid = geoid_of(result.network.frame)
    if geoid is None or geoid.node is None:
        return np.zeros(len(result.ids))
    terms = geoid.shapes[:, 0]
    weighted, held = (
        geoid_cofactors(result.network, one)[geoid.nodes].reshape(terms.shape[1], -1)
        for one in (result.cofactors, result.held_cofactors)
    )
    variances = ((terms @ np.nan_to_num(weighted - held)) * terms).sum(axis=1)
    by_h = result.solution.datum.control.anchored[: len(terms), 2] & ~geoid.levelled
    return np.maximum(variances, 0) * ~by_h * result.confidence.sigma0**2
