"""h and H at the reference epoch, of a network that was adjusted with a geoid."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjustment.orthometric import with_orthometric_heights
from ..arrays import Floats
from ..network.frames import geoid_of
from ..quality.precision import Precision
from .result import AdjustmentInTime


def with_both_heights(result: AdjustmentInTime) -> AdjustmentInTime:
    """H rests on the control as it was given. h = H + N also has the errors of a geoid plane."""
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
    node, terms = np.array([geoid.node]), geoid.plane_terms
    more = result.cofactors.blocks(node, node) - result.held_cofactors.blocks(node, node)
    variances = ((terms @ np.nan_to_num(more[0])) * terms).sum(axis=1)
    by_h = result.solution.datum.control.anchored[: len(terms), 2] & ~geoid.levelled
    return np.maximum(variances, 0) * ~by_h * result.confidence.sigma0**2
