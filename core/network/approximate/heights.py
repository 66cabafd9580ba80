"""Approximate heights."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...messages import Caution, Message
from ..graph import propagate
from ..model import Stations


def approximate_heights(
    stations: Stations, starts: Ints, ends: Ints, differences: Floats, notes: list[Message]
) -> Floats:
    """Carry the given heights along the differences. With none given, one station gets zero."""
    heights = stations.given[:, -1:].copy()
    reached: Bools = np.isin(np.arange(len(stations)), (starts, ends))
    if reached.any() and np.isnan(heights[reached]).all():
        heights[starts[0]] = 0.0
        notes.append(
            Caution(
                "No observed station has a height, so the heights are local: {station} is near 0.",
                station=stations.ids[starts[0]],
            )
        )
    return propagate(heights, starts, ends, differences[:, None])[:, 0]
