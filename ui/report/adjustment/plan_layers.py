"""An adjusted or a planned network as layers of a report's plan."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....core.arrays import Bools
from ...layers.adjustment.view import View
from ...layers.arrows import enlarged
from ...styles.legend import FAULTS, MARKS, Stroke
from ...styles.palette import BLUE, WHITE
from ...translation import tr
from ..plan import MOST_POLYGONS, Layer, Lines, Points, Polygons

PIXELS_PER_MILLIMETRE = 3.0


def line_layer(view: View, rows: Bools, stroke: Stroke) -> Lines:
    starts, ends = (view.placement.plane.positions[stations] for stations in view.ends[rows].T)
    width = PIXELS_PER_MILLIMETRE * stroke.width
    return Lines(tr(stroke.label), starts, ends, stroke.colour, width, stroke.pattern)


def line_layers(view: View, words: np.ndarray, strokes: Sequence[Stroke]) -> list[Layer]:
    """`words` has the stroke of each input row."""
    return [line_layer(view, words == stroke.status, stroke) for stroke in strokes]


def ellipse_layer(view: View) -> Polygons:
    precision = view.adjustment.precision
    sizes, stations = view.drawn(precision).major, np.arange(len(view.adjustment.ids))
    drawn = np.flatnonzero(sizes > 0)
    drawn = drawn[np.argsort(-sizes[drawn])[:MOST_POLYGONS]]
    rings = view.rings(view.placement.plane, precision, stations, stations, drawn)
    return Polygons(enlarged(view.ellipse_name, view.scale), rings)


def ellipse_caption(view: View) -> str | None:
    if (view.drawn(view.adjustment.precision).major > 0).sum() <= MOST_POLYGONS:
        return None
    return tr("Only the {count} largest ellipses are drawn.", count=MOST_POLYGONS)


def point_layers(view: View) -> list[Layer]:
    layers: list[Layer] = []
    for mark in MARKS:
        rows = (view.points["role"] == mark.role) & view.adjustment.network.observed
        colour = BLUE if mark.colour == WHITE else mark.colour
        positions, names = view.placement.plane.positions[rows], view.points["id"][rows]
        layers.append(Points(tr(mark.label), positions, names, colour, mark.shape))
    return layers


def fault_layers(view: View) -> list[Layer]:
    positions = view.placement.plane.positions
    return [
        Points(tr(label), positions[view.faults == fault], None, colour, "ring")
        for fault, (label, colour, _) in FAULTS.items()
    ]
