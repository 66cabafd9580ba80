"""The full covariance of chosen points, as the table that a later adjustment reads as control."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...messages import Caution, InputError, LimitError, Message
from ...network.correlated_control import MOST_POINTS, is_positive
from ...progress import Progress, silent
from ...tables.correlations import LOCAL, block_fields
from ..between import covariances_between, find_observed
from ..result import Adjustment
from .columns import Columns


def covariance_columns(
    adjustment: Adjustment, ids: Sequence[str] = (), progress: Progress = silent
) -> tuple[Columns, list[Message]]:
    """A row for each point with itself and each pair; by default of all points that have errors."""
    uncertain = adjustment.precision.sigmas > 0
    stations = np.flatnonzero(uncertain.any(axis=1))
    if ids:
        stations = np.array(list(dict.fromkeys(find_observed(adjustment, ids).tolist())))
    if not len(stations):
        raise InputError("Every point is held, so there is no covariance to write.")
    if len(stations) > MOST_POINTS:
        raise LimitError(
            "The full covariance of {count} points is asked for, and the limit is {limit}. Name "
            "those that you need (COVARIANCE_POINTS).",
            count=len(stations),
            limit=MOST_POINTS,
        )
    one, other = np.triu_indices(len(stations))
    first, second = stations[one], stations[other]
    blocks = covariances_between(adjustment, first, second, progress)

    notes: list[Message] = []
    matrix = np.zeros((len(stations), 3, len(stations), 3))
    matrix[other, :, one], matrix[one, :, other] = blocks.transpose(0, 2, 1), blocks
    sigmas = np.where(uncertain, adjustment.precision.sigmas, np.inf)[stations]
    if not is_positive(matrix / (sigmas[:, :, None, None] * sigmas), uncertain[stations]):
        notes.append(
            Caution(
                "The covariance that is written is singular, as that of all the datum points of a "
                "free network is. To use it as control, leave some of them out."
            )
        )
    names = np.array(adjustment.ids, dtype=object)
    columns = {"first": names[first], "second": names[second]}
    adjusted = np.isfinite(adjustment.precision.sigmas)
    blocks[~(adjusted[first, :, None] & adjusted[second, None])] = np.nan
    return columns | dict(zip(block_fields(LOCAL), blocks.reshape(-1, 9).T)), notes
