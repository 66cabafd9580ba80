"""What two campaigns of a plan would detect."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....core.deformation.prediction import Sensitivity
from ...translation import tr
from .. import blocks
from ..markup import Html, join
from ..tables import TableColumn, table

MOST_ROWS = 40


def sensitivity_table(sensitivity: Sensitivity, ids: Sequence[str]) -> Html:
    limits = sensitivity.limits
    rows = np.flatnonzero(np.isfinite(limits.any_direction))
    if not len(rows):
        return Html()
    columns = [
        TableColumn(tr("In any direction"), limits.any_direction[rows], 1, "mm", 1e3),
        TableColumn(tr("Horizontal"), limits.horizontal[rows], 1, "mm", 1e3),
        TableColumn(tr("Least sensitive azimuth"), np.degrees(limits.azimuth[rows]), 0, "°"),
        TableColumn(tr("Vertical"), limits.vertical[rows], 1, "mm", 1e3),
    ]
    columns = [one for one in columns if np.isfinite(one.values).any()]
    meaning = tr(
        "The movement of one point that two campaigns of this network would find {percent:g} % of "
        "the time, at α = {alpha:g}.",
        percent=100 * sensitivity.power,
        alpha=sensitivity.level.alpha,
    )
    against = (
        tr("The control points are the reference.")
        if sensitivity.declared
        else tr("With too little control for a reference, each point is tested against all others.")
    )
    names = TableColumn(tr("Point"), [ids[row] for row in rows])
    listed = table([names, *columns], worst=limits.any_direction[rows], limit=MOST_ROWS)
    return join(blocks.paragraph(meaning, " ", against), listed)
