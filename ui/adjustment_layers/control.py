"""The control points of a densification: each one's verdict, and its shift as an arrow."""

from __future__ import annotations

import numpy as np

from ...core.adjustment.densification import Densification
from ...core.adjustment.densification_tables import control_columns
from ...core.arrays import Floats
from ...core.enlargement import enlargement
from ...core.messages import translatable
from ..layer_data import LayerData
from ..palette import GREEN, GREY, ORANGE, VERMILION
from ..styles.arrows import arrow_layer
from ..translation import tr
from .fields import described
from .view import View

VERDICTS = {
    "accepted": (translatable("Accepted control"), GREEN),
    "untested": (translatable("Untested control"), GREY),
    "suspect": (translatable("Suspect control"), ORANGE),
    "rejected": (translatable("Rejected control"), VERMILION),
}


def shift_scale(view: View, result: Densification) -> float:
    sizes = np.linalg.norm(result.control_shifts[:, :2], axis=1)
    return enlargement(view.placement.plane.positions, np.fmax.reduce(sizes, keepdims=True))


def shifts_on_map(result: Densification, jacobians: Floats) -> Floats:
    horizontal = np.nan_to_num(result.control_shifts[:, :2])
    return np.einsum("nij,nj->ni", jacobians[result.control], horizontal)


def control_layer(view: View, result: Densification) -> LayerData:
    sheet, columns = view.placement.layers, control_columns(result)
    present = set(columns["verdict"])
    return arrow_layer(
        tr("Control points"),
        sheet.positions[result.control],
        shifts_on_map(result, sheet.jacobians),
        described(columns),
        sheet.crs,
        factor=shift_scale(view, result),
        field="verdict",
        classes=[(key, tr(text), hue) for key, (text, hue) in VERDICTS.items() if key in present],
    )
