"""The adjusted baselines, the lines between chosen pairs, and the general test of model errors."""

from __future__ import annotations

import math

import numpy as np

from ....core.adjustment.reporting.columns import ANGLE_FORMATS, angle_unit, take
from ....core.adjustment.result import Adjustment
from ....core.adjustment.verdict.naming import small_unit
from ....core.quality.model_errors import ModelErrors
from ....core.records.checked import AngleUnit
from ...layers.adjustment.view import View
from ...translation import tr
from .. import blocks
from ..blocks import Level
from ..markup import Html, join, number
from ..tables import TableColumn, table

MOST_ROWS = 300


def baselines_table(view: View) -> Html:
    """Nothing for a large network, whose layer has them."""
    if "adj_x" not in view.observations:
        return Html()
    sigmas = [view.observations[f"sadj_{axis}"] for axis in "xyz"]
    if (used := np.isfinite(sigmas).any(axis=0)).sum() > MOST_ROWS:
        return Html()
    rows = take(view.observations, used)
    titles = {"id": tr("Id"), "from_id": tr("From"), "to_id": tr("To")}
    columns = [TableColumn(title, rows[name]) for name, title in titles.items()]
    columns += [TableColumn(f"Δ{axis.upper()}", rows[f"adj_{axis}"], 4, "m") for axis in "xyz"]
    columns += [TableColumn(f"σΔ{a.upper()}", rows[f"sadj_{a}"], 1, "mm", 1e3) for a in "xyz"]
    return table(columns, limit=MOST_ROWS)


def pairs_table(view: View) -> Html:
    pairs, network = view.chosen_pairs, view.adjustment.network
    if not pairs:
        return Html()
    angles, (factor, unit) = angle_unit(network.records), small_unit(network, True)
    large = "gon" if angles == AngleUnit.GON else "°"
    factor /= ANGLE_FORMATS[angles].sigma_factor
    figures = [
        TableColumn(tr("Distance"), pairs["distance"], 4, "m"),
        TableColumn("σ", pairs["sigma_dist"], 1, "mm", 1e3),
        TableColumn(tr("Azimuth"), pairs["azimuth"], 5, large),
        TableColumn("σ", pairs["sigma_az"], 2, unit, factor),
        TableColumn(tr("σ across"), pairs["sigma_side"], 1, "mm", 1e3),
        TableColumn("Δh", pairs["dh"], 4, "m"),
        TableColumn("σ", pairs["sigma_dh"], 1, "mm", 1e3),
    ]
    names = [TableColumn(tr("From"), pairs["from_id"]), TableColumn(tr("To"), pairs["to_id"])]
    remark = tr(
        "Distances are horizontal, in the plane of the adjustment, and north is the grid's."
    )
    if "grid_dist" in pairs:
        figures.append(TableColumn(tr("Grid distance"), pairs["grid_dist"], 4, "m"))
        figures.append(TableColumn(tr("Grid bearing"), pairs["grid_az"], 5, large))
        remark = tr(
            "Distances and azimuths are in the horizon of the first point, from true north. "
            "Heights are ellipsoidal."
        )
    shown = [one for one in figures if np.isfinite(one.values).any()]
    return join(
        table([*names, *shown], limit=MOST_ROWS),
        None if view.only_heights else blocks.remark(remark),
    )


def model_errors(adjustment: Adjustment) -> Html:
    test = adjustment.model_errors
    if test.outcome == ModelErrors.UNTESTED:
        return Html()
    badge = {
        ModelErrors.ABSENT: blocks.badge(tr("below the limit"), Level.GOOD),
        ModelErrors.CHANCE: blocks.badge(tr("within chance"), Level.GOOD),
        ModelErrors.SMALL: blocks.badge(tr("small, but significant"), Level.WARN),
        ModelErrors.PRESENT: blocks.badge(tr("model error"), Level.BAD),
    }[test.outcome]
    estimate = [
        (tr("Non-centrality w = vᵀPv − f"), join(number(test.non_centrality, 1), " ", badge)),
        (tr("Its limit w₀ = δ₀²"), number(test.limit, 1)),
        (tr("w that the global test finds"), number(test.detectable, 1)),
    ]
    baarda = [
        (tr("Power of the test"), f"{adjustment.settings.power:g}"),
        (tr("Level of Baarda's B-method"), f"{test.level:.2g}"),
        (tr("Its limit of σ₀"), number(math.sqrt(test.critical), 3)),
    ]
    remark = tr(
        "w measures all the errors of the model together, against the sigmas that were given. "
        "With many degrees of freedom chance alone often takes it past w₀, so it counts as a "
        "model error only if the global test fails too."
    )
    return join(
        blocks.side_by_side(blocks.key_values(estimate), blocks.key_values(baarda)),
        blocks.remark(remark),
    )
