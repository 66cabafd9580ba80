"""What a densification adds to the columns of its final adjustment."""

from __future__ import annotations

import numpy as np

from ..adjustment.reporting.columns import Columns
from .procedure import Densification


def control_columns(result: Densification) -> Columns:
    verdicts = result.control_test.verdicts(result.control)
    verdicts.words[np.isin(result.control, result.rejected_heights)] = "rejected_h"
    return {
        "id": np.array(result.final.ids, dtype=object)[result.control],
        "verdict": verdicts.words,
        **dict(zip(("d_e", "d_n", "d_h"), result.control_shifts.T)),
        "shift": np.linalg.norm(np.nan_to_num(result.control_shifts), axis=1),
        "t": verdicts.statistics,
        "t_crit": verdicts.criticals,
    }


def more_point_columns(result: Densification) -> Columns:
    columns: Columns = {"exceeds": result.beyond_limits}
    network, heights = result.final.network, result.heights
    if heights is not None and network.points is not None:
        columns["h_ortho"], columns["sigma_orth"] = heights.heights, heights.sigmas
        columns["d_ortho"] = heights.heights - network.listed(network.points.h_ortho)
        columns["geoid_n"], columns["outside"] = heights.geoid.values, heights.outside
    return columns
