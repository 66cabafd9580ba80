"""Control that is less certain at the survey's epoch, by the errors of its velocities."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Floats
from ..engine.datum import weighted_control
from ..engine.solution import Solution
from ..network.model import Stations
from ..records.checked import CrossCovariances


def widened(stations: Stations, variances: Floats) -> Stations:
    """The (stations, 3) `variances` have no part in the control's own correlations."""
    own, pairs = np.nan_to_num(stations.sigmas), stations.correlations
    sigmas = np.sqrt(own**2 + variances)
    if pairs is not None:
        kept = np.divide(own, sigmas, out=np.ones(own.shape), where=variances > 0)
        blocks = pairs.blocks * kept[pairs.first, :, None] * kept[pairs.second, None]
        same = pairs.first == pairs.second
        blocks[same] += (1 - kept[pairs.first[same], :, None] ** 2) * np.eye(3)
        pairs = replace(pairs, blocks=blocks)
    return replace(stations, sigmas=np.where(sigmas > 0, sigmas, np.nan), correlations=pairs)


def found_drifts(solution: Solution, added: Floats, own: Floats) -> Floats:
    """(stations, 3): the part of the control's residuals that falls to the `added` variances."""
    residuals, network = np.zeros(added.shape), solution.network
    if not added.any():
        return residuals
    (control,) = weighted_control(network, solution.datum.control)
    misclosures = control.linearise(solution.state).misclosures
    residuals[control.rows] = np.where(control.active, misclosures, 0.0)
    sigmas = np.where(added + own > 0, np.sqrt(added + own), 1.0)
    standardised = residuals / sigmas
    if network.stations.correlations is not None:
        weighted = solution.datum.control.weighted[: len(added)]
        standardised = _decorrelated(standardised, weighted, network.stations.correlations)
    return added * standardised / sigmas


def _decorrelated(values: Floats, weighted: np.ndarray, pairs: CrossCovariances) -> Floats:
    """Times the inverse of the correlation matrix, whose size is limited where it is read."""
    named = np.union1d(pairs.first, pairs.second)
    first, second = np.searchsorted(named, pairs.first), np.searchsorted(named, pairs.second)
    size, slots = len(named), weighted[named].ravel()
    matrix = np.eye(3 * size).reshape(size, 3, size, 3)
    matrix[second, :, first], matrix[first, :, second] = pairs.blocks.swapaxes(1, 2), pairs.blocks
    square, flat = matrix.reshape(3 * size, -1)[np.ix_(slots, slots)], values[named].ravel()
    flat[slots] = np.linalg.solve(square, flat[slots])
    result = values.copy()
    result[named] = flat.reshape(size, 3)
    return result
