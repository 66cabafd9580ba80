"""The covariances between any stations, whether or not an observation joins them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Floats, Ints
from ..messages import InputError, name_list
from ..progress import Progress, silent
from ..records.identifiers import StationLookup
from .result import Adjustment

Pairs = Sequence[tuple[str, str]]


def find_observed(adjustment: Adjustment, ids: Sequence[str]) -> Ints:
    found = StationLookup(adjustment.ids).find(ids)
    if (absent := (found < 0) | ~adjustment.network.observed[found]).any():
        raise InputError(
            "No observation reaches {stations}. Ask only for the ids of adjusted points.",
            stations=name_list(dict.fromkeys(np.array(ids, dtype=object)[absent])),
        )
    return found


def find_pairs(adjustment: Adjustment, pairs: Pairs) -> tuple[Ints, Ints]:
    found = find_observed(adjustment, [name for pair in pairs for name in pair])
    return found[::2], found[1::2]


def covariances_between(
    adjustment: Adjustment, first: Ints, second: Ints, progress: Progress = silent
) -> Floats:
    """(n, 3, 3) along each station's own east, north and up, scaled as the points' precision is.

    They are 0 for a coordinate that is not adjusted.
    """
    axes, blocks = np.array(adjustment.network.frame.axes), np.zeros((len(first), 3, 3))
    blocks[:, axes[:, None], axes] = adjustment.between(first, second, progress)
    own, uncertain = first == second, adjustment.precision.sigmas > 0
    blocks[own] = adjustment.precision.covariances[first[own]]
    return np.where(uncertain[first, :, None] & uncertain[second, None], blocks, 0.0)
