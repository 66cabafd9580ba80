"""The control points of a densification: each one's verdict, and its shift as an arrow."""

from __future__ import annotations

import math

import numpy as np

from ....core.arrays import Floats
from ....core.densification.columns import control_columns
from ....core.densification.procedure import Densification
from ....core.enlargement import round_down
from ....core.messages import translatable
from ...styles.palette import GREEN, GREY, ORANGE, PURPLE, VERMILION
from ...translation import tr
from ..arrows import arrow_layer
from ..layer_data import LayerData
from .fields import described
from .view import View

SMALL_SHIFT = 0.05
"""Metres. Smaller shifts do not get the longest arrow, which would make good control look bad."""

VERDICTS = {
    "accepted": (translatable("Accepted control"), GREEN),
    "untested": (translatable("Untested control"), GREY),
    "suspect": (translatable("Suspect control"), ORANGE),
    "rejected_h": (translatable("Height rejected"), PURPLE),
    "rejected": (translatable("Rejected control"), VERMILION),
}


def shift_scale(view: View, result: Densification) -> float:
    """The control is sparse, so its arrows may be much longer than the ellipses."""
    positions = view.placement.plane.positions[result.final.network.observed]
    positions = positions[np.isfinite(positions[:, 0])]
    room = np.ptp(positions, axis=0).max() * min(0.25, 0.6 / math.sqrt(len(result.control)))
    sizes = np.linalg.norm(np.nan_to_num(result.control_shifts[:, :2]), axis=1)
    return round_down(max(float(room / max(sizes.max(), SMALL_SHIFT)), 1.0))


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
        ringed=True,
        classes=[(key, tr(text), hue) for key, (text, hue) in VERDICTS.items() if key in present],
    )
