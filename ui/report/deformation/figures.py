"""The maps and the time series of a comparison."""

from __future__ import annotations

import numpy as np

from ....core.enlargement import enlargement
from ...layers.arrows import enlarged
from ...layers.deformation.view import Movements
from ...styles.palette import GREY, SKY, VERMILION, WHITE
from ...translation import tr
from ...words.deformation import ROSE, SANK, STANDINGS
from .. import blocks, charts
from ..markup import Html, join
from ..plan import Arrows, Layer, Points, Polygons, plan

MOST_SERIES = 6


def movement_plan(view: Movements) -> Html:
    sheet, shifts = view.placement.plane, view.shifts
    origins, vectors = view.arrows(sheet)
    rings = view.rings(sheet, shifts["latest"] & (view.regions.major > 0))
    layers: list[Layer] = [Polygons(view.region_name, rings, GREY, 0.1), *_points(view)]
    for moved, colour in ((False, GREY), (True, VERMILION)):
        rows = shifts["latest"] & (shifts["moved"] == moved)
        name = enlarged(view.arrow_name(moved), view.scale)
        layers.append(Arrows(name, origins[rows], vectors[rows], colour))
    return plan(layers)


def height_plan(view: Movements) -> Html:
    shifts, positions = view.shifts, view.placement.plane.positions
    latest, rises = shifts["latest"] & np.isfinite(shifts["d_h"]), shifts["d_h"]
    if view.only_heights or not latest.any():
        return Html()
    scale = enlargement(positions, np.fmax(np.abs(rises), shifts["conf_h"])[latest])
    clear, layers = shifts["moved"] & (np.abs(rises) > shifts["conf_h"]), _points(view)
    for rows, name, colour in (
        (~clear, tr("Not significant"), GREY),
        (clear & (rises > 0), tr("Rose"), ROSE),
        (clear & (rises < 0), tr("Sank"), SANK),
    ):
        origins, vectors = (
            positions[view.shifted[latest & rows]],
            rises[latest & rows, None] * (0, 1),
        )
        layers.append(Arrows(enlarged(name, scale), origins, scale * vectors, colour))
    return plan(layers, tr("Changes of height, drawn up or down."))


def time_series(view: Movements) -> Html:
    """Of the points that moved farthest."""
    campaigns, shifts = view.comparison.campaigns, view.shifts
    if len(campaigns) < 3:
        return Html()
    dated = all(np.isfinite(one.year) for one in campaigns)
    times = {one.name: one.year if dated else place for place, one in enumerate(campaigns, 1)}
    order = np.lexsort((-np.nan_to_num(shifts["d_length"]), ~shifts["moved"]))
    order = order[: int(shifts["moved"].sum()) or None]
    shown = list(dict.fromkeys(view.shifted[order].tolist()))[:MOST_SERIES]
    drawn = []
    for name, title in (("d_e", tr("East")), ("d_n", tr("North")), ("d_h", tr("Height"))):
        series = []
        for rows in (np.flatnonzero(view.shifted == point) for point in shown):
            when = [times[one] for one in (shifts["since"][rows[0]], *shifts["epoch"][rows])]
            values = 1e3 * np.r_[0.0, shifts[name][rows]]
            series.append(charts.Dots(shifts["id"][rows[0]], when, values, joined=True))
        if any(np.isfinite(one.y[1:]).any() for one in series):
            across = tr("Year") if dated else tr("Campaign")
            drawn.append(charts.scatter(series, across, f"{title} (mm)"))
    return join(drawn, blocks.remark(tr("The points that moved farthest.")))


def _points(view: Movements) -> list[Layer]:
    columns, points = view.points
    layers: list[Layer] = []
    for mark in STANDINGS:
        rows, colour = columns["status"] == mark.role, SKY if mark.colour == WHITE else mark.colour
        positions = view.placement.plane.positions[points[rows]]
        layers.append(Points(tr(mark.label), positions, columns["id"][rows], colour, mark.shape))
    return layers
