"""The tables of displacements and velocities."""

from __future__ import annotations

import numpy as np

from ....core.adjustment.reporting.columns import Columns, take
from ...layers.deformation.view import Movements
from ...translation import tr
from ...words.deformation import STANDING_LABELS, TREND_LABELS
from .. import blocks
from ..markup import Html, join
from ..tables import TableColumn, table

MOST_ROWS = 300
MOST_EARLIER_ROWS = 40


def displacement_table(view: Movements) -> Html:
    legend = tr(
        "Displacements are those of the joint adjustment, in which the stable points have one "
        "position. A stable point shows what it would get if it alone were released, and is "
        "tested more strictly. A point moved if T exceeds its critical value."
    )
    listed = _displacements(view, take(view.shifts, view.shifts["latest"]), MOST_ROWS)
    return join(listed, blocks.remark(legend))


def earlier_tables(view: Movements) -> Html:
    parts = []
    for campaign in view.comparison.campaigns[1:-1]:
        shifts = take(view.shifts, view.shifts["epoch"] == campaign.name)
        parts += [
            blocks.heading(tr("Displacements in {name}", name=campaign.name)),
            _displacements(view, shifts, MOST_EARLIER_ROWS),
        ]
    return join(parts)


def velocity_table(view: Movements) -> Html:
    columns = view.points[0]
    if "trend" not in columns:
        return Html()
    columns = take(columns, columns["trend"].astype(bool))
    if not len(columns["id"]):
        return Html()
    unit = tr("mm/yr")
    listed = table(
        [
            TableColumn(tr("Point"), columns["id"]),
            *_millimetres(columns, {f"vel_{axis}": f"v {axis}" for axis in "enh"}, unit, 2, True),
            *_millimetres(columns, {f"sigma_v{axis}": f"σ {axis}" for axis in "enh"}, unit, 2),
            TableColumn(tr("Trend"), [tr(TREND_LABELS[one]) for one in columns["trend"]]),
        ],
        worst=np.nansum([columns[f"vel_{axis}"] ** 2 for axis in "enh"], axis=0),
        flagged=columns["trend"] != "none",
        sort=True,
    )
    legend = tr("Where a straight line does not fit the series, the velocity is only a mean.")
    return join(blocks.heading(tr("Velocities")), listed, blocks.remark(legend))


def _displacements(view: Movements, shifts: Columns, limit: int) -> Html:
    late = (shifts["since"] != view.comparison.campaigns[0].name).any()
    length = {} if view.only_heights else {"d_length": tr("Length")}
    columns = [
        TableColumn(tr("Point"), shifts["id"]),
        *([TableColumn(tr("Since"), shifts["since"])] if late else []),
        *_millimetres(shifts, {f"d_{axis}": f"Δ{axis}" for axis in "enh"}, signed=True),
        *_millimetres(shifts, length | {f"sigma_{axis}": f"σ {axis}" for axis in "enh"}),
        TableColumn("T", shifts["t"], 2),
        TableColumn(tr("Critical"), shifts["t_crit"], 2),
        *_millimetres(shifts, {"mdd": tr("Detectable")}),
        TableColumn(tr("Result"), [tr(STANDING_LABELS[one]) for one in shifts["status"]]),
    ]
    return table(columns, worst=shifts["d_length"], flagged=shifts["moved"], limit=limit, sort=True)


def _millimetres(
    columns: Columns,
    titles: dict[str, str],
    unit: str = "mm",
    decimals: int | None = None,
    signed: bool = False,
) -> list[TableColumn]:
    """Precise levelling gets a second decimal."""
    if decimals is None:
        decimals = 2 if np.fmin.reduce(columns["mdd"], initial=1.0) < 1e-3 else 1
    return [
        TableColumn(title, columns[name], decimals, unit, 1e3, signed)
        for name, title in titles.items()
        if np.isfinite(columns[name]).any()
    ]
