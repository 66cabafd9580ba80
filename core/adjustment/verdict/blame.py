"""The stations that the verdict blames, for the map and the report to mark alike."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..diagnosis.control_or_observation import blunder_hides_control
from ..result import Adjustment


def station_faults(adjustment: Adjustment, lost_heights: Sequence[int] = ()) -> np.ndarray:
    """A word or None for each station. `lost_heights` were rejected outside the adjustment."""
    faults = np.full(len(adjustment.ids), None)
    if adjustment.mistake:
        return faults
    whole, height = (
        ("rejected", "rejected_h") if adjustment.control_released else ("control", "control_h")
    )
    for suspect in (*adjustment.removals, *adjustment.widened, *adjustment.suspects):
        if suspect.station is not None:
            faults[suspect.station] = "set_up"
    test = None if blunder_hides_control(adjustment) else adjustment.control_test
    if test is not None:
        faults[test.suspects if test.agrees else test.rounds[-1].stations] = "suspect"
    faults[[*lost_heights, *(adjustment.heights.rejected if adjustment.heights else ())]] = height
    rejections = test.rejections if test is not None else []
    faults[[one.station for one in rejections if one.keeps_position]] = height
    faults[[one.station for one in rejections if not one.keeps_position]] = whole
    return faults
