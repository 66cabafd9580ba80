"""The points at the survey's epoch, and their velocities."""

from __future__ import annotations

import numpy as np

from ....core.epochs.result import AdjustmentInTime
from ....core.messages import translatable
from ...layers.adjustment.view import View
from ...translation import tr
from .. import blocks
from ..markup import Html, join
from ..tables import TableColumn, table
from .points import listed_points

SOURCES = {
    "given": translatable("Given"),
    "interpolated": translatable("Interpolated"),
    "extrapolated": translatable("Extrapolated"),
    "grid": translatable("Grid"),
}


def epoch_tables(view: View) -> Html:
    adjustment = view.adjustment
    if not isinstance(adjustment, AdjustmentInTime):
        return Html()
    carried = adjustment.carried
    points, limit = listed_points(view, adjustment.network.observed, view.full_list)
    epochs = {"": f"{carried.reference_epoch:.2f}", "_t": f"{carried.survey_epoch:.2f}"}
    titles = {"east": tr("Easting"), "north": tr("Northing"), "h_ell": "h"}
    titles |= {"h_ortho": "H"} if "h_ortho_t" in points else {}
    name = TableColumn(tr("Point"), points["id"])
    coordinates = [
        TableColumn(f"{title} {epoch}", points[field + suffix], 4, "m")
        for suffix, epoch in epochs.items()
        for field, title in titles.items()
    ]
    axes = "enh" if (points["vel_h"] != 0).any() or points["sigma_vh"].any() else "en"
    velocities = [
        *(TableColumn(f"V{a}", points[f"vel_{a}"], 1, tr("mm/yr"), 1e3, True) for a in axes),
        *(TableColumn(f"σV{a}", points[f"sigma_v{a}"], 1, tr("mm/yr"), 1e3) for a in axes),
        TableColumn(tr("Source"), [tr(SOURCES[source]) for source in points["vel_source"]]),
    ]
    worst = np.hypot(points["sigma_ve"], points["sigma_vn"])
    flagged = points["vel_source"] == "extrapolated"
    text = tr(
        "All other coordinates in this report are those of the reference epoch, {reference}. "
        "Those of {survey}, the mean date of the measurements, follow from the velocities.",
        reference=epochs[""],
        survey=epochs["_t"],
    )
    return join(
        blocks.paragraph(text),
        table([name, *coordinates], worst=worst, limit=limit),
        blocks.heading(tr("Velocities")),
        table([name, *velocities], worst=worst, limit=limit, flagged=flagged),
        blocks.bullets(carried.velocities.notes),
    )
