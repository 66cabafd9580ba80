"""The tables of coordinates and their precision."""

from __future__ import annotations

import numpy as np

from ....core.adjustment.reporting.columns import Columns, relative_columns, take
from ....core.arrays import Bools
from ....core.geodesy.systems import crs_label
from ....core.records.identifiers import natural_order
from ...layers.adjustment.view import View
from ...styles.legend import ROLE_LABELS
from ...translation import tr
from .. import blocks
from ..markup import Html, join
from ..tables import TableColumn, table

MOST_POINTS = 300
"""Up to this many, every point is listed. A larger network lists only its worst few."""
WORST_POINTS = 30
MOST_PAIRS = 20


def millimetres(
    columns: Columns, titles: dict[str, str], signed: bool = False
) -> list[TableColumn]:
    """Those of the named columns that have any value."""
    return [
        TableColumn(title, columns[name], 1, "mm", 1e3, signed)
        for name, title in titles.items()
        if name in columns and np.isfinite(columns[name]).any()
    ]


def listed_points(view: View, rows: Bools, whole: bool = False) -> tuple[Columns, int]:
    """Some of the points, in the order of their ids if all will be shown, and the row limit."""
    points = take(view.points, rows)
    if rows.sum() > MOST_POINTS and not whole:
        return points, WORST_POINTS
    return take(points, natural_order(points["id"])), int(rows.sum())


def coordinates_table(view: View) -> Html:
    points, limit = listed_points(view, view.adjustment.network.observed, view.full_list)
    titles = {
        "east": tr("Easting"),
        "north": tr("Northing"),
        "h_ell": tr("Ellipsoidal h"),
        "h_ortho": tr("Orthometric H"),
    }
    if view.placement.geographic is not None and "sigma_orth" not in points:
        titles["h_ortho"] = tr("Given H")
    if view.rough_h:
        titles["h_ell"] = tr("Approximate h")
    if view.local_h:
        titles["h_ell"] = titles["h_ortho"] = tr("Local height")
    roles = {role: tr(label) for role, label in ROLE_LABELS.items()}
    columns = [
        TableColumn(tr("Point"), points["id"]),
        TableColumn(tr("Role"), [roles[role] for role in points["role"]]),
        *(
            TableColumn(title, points[name], 4, "m")
            for name, title in titles.items()
            if name in points and np.isfinite(points[name]).any()
            if name.startswith("h") or not view.only_heights
        ),
        *millimetres(
            points, {"sigma_e": "σe", "sigma_n": "σn", "sigma_h": "σh", "sigma_orth": "σH"}
        ),
    ]
    if view.only_heights:
        percent = 100 * (1 - view.adjustment.confidence.alpha)
        columns += millimetres(points, {"conf_h": tr("±h at {percent:g} %", percent=percent)})
    listed = table(columns, worst=_size(points), limit=limit, flagged=points.get("exceeds"))
    crs = None if view.only_heights else view.placement.plane.crs
    whole = tr(
        "For all of them, switch on “{label}”, or deliver a coordinate list.",
        label=tr("List every point in the report"),
    )
    cut = blocks.remark(whole) if len(points["id"]) > limit else None
    return join(crs and blocks.paragraph(crs_label(crs)), listed, cut)


def geocentric_table(view: View) -> Html:
    observed = view.adjustment.network.observed
    if "x" not in view.points or (observed.sum() > MOST_POINTS and not view.full_list):
        return Html()
    points, limit = listed_points(view, observed, whole=True)
    axes = "" if view.rough_h else "xyz"  # they are as far off as h
    return table(
        [
            TableColumn(tr("Point"), points["id"]),
            *(TableColumn(axis.upper(), points[axis], 4, "m") for axis in axes),
            TableColumn(tr("Latitude"), points["lat"], 9, "°"),
            TableColumn(tr("Longitude"), points["lon"], 9, "°"),
        ],
        limit=limit,
    )


def precision_table(view: View) -> Html:
    if view.only_heights:
        return Html()
    points, limit = listed_points(view, _size(view.points) > 0)
    percent = 100 * (1 - view.adjustment.confidence.alpha)
    titles = {"sigma_p": "σp", "sigma_w": "σw", "ell_a": "a", "ell_b": "b"}
    confident = {"conf_a": "A", "conf_b": "B", "conf_h": "±h"}
    columns = [TableColumn(tr("Point"), points["id"]), *millimetres(points, titles)]
    columns.append(TableColumn(tr("Azimuth"), points["ell_az"], 0, "°"))
    legend = tr(
        "σp and σw are Helmert's and Werkmeister's position errors, and a and b the semi-axes "
        "of the standard ellipse. A, B and ±h hold with {percent:g} % confidence.",
        percent=percent,
    )
    listed = table([*columns, *millimetres(points, confident)], worst=_size(points), limit=limit)
    return listed and join(listed, blocks.remark(legend))


def relative_table(view: View) -> Html:
    pairs = relative_columns(view.adjustment)
    pairs = take(pairs, _size(pairs) > 0)
    columns = [TableColumn(tr("From"), pairs["from_id"]), TableColumn(tr("To"), pairs["to_id"])]
    if not view.only_heights:
        columns.append(TableColumn(tr("Length"), pairs["length"], 1, "m"))
        columns.append(TableColumn(tr("a over length"), pairs["ppm"], 2, "ppm"))
    columns += millimetres(pairs, {"ell_a": "a", "ell_b": "b", "sigma_h": "σΔh"})
    worst = pairs["sigma_h" if view.only_heights else "ppm"]
    return table(columns, worst=worst, limit=MOST_PAIRS, sort=True)


def comparison_table(view: View) -> Html:
    """New points that came with coordinates, with the mean and standard deviation of the shifts."""
    titles = {"d_e": "Δe", "d_n": "Δn", "d_h": "Δh", "d_ortho": "ΔH"}
    names = [name for name in titles if name in view.points]
    shifts = np.column_stack([view.points[name] for name in names])
    rows = np.isfinite(shifts).any(axis=1) & (view.points["role"] != "fixed")
    if not rows.any():
        return Html()
    (points, limit), known = listed_points(view, rows), np.ma.masked_invalid(shifts[rows])
    columns = [TableColumn(tr("Point"), points["id"]), *millimetres(points, titles, signed=True)]
    sizes = np.nansum([points[name] ** 2 for name in names], axis=0)
    listed = table(columns, worst=sizes, limit=limit)
    spread = np.ma.vstack([known.mean(axis=0), known.std(axis=0, ddof=1)]).filled(np.nan)
    summary = [
        TableColumn("", [tr("Mean"), tr("Standard deviation")]),
        *millimetres(dict(zip(names, spread.T)), titles),
    ]
    remark = blocks.remark(tr("Adjusted minus given."))
    return join(listed, table(summary) if rows.sum() > 1 else None, remark)


def _size(points: Columns) -> np.ndarray:
    return np.hypot(np.nan_to_num(points["sigma_p"]), np.nan_to_num(points["sigma_h"]))
