"""The strain of a group of points, in each later campaign."""

from __future__ import annotations

import math

from ....core.deformation.comparison import Comparison
from ....core.messages import name_list
from ...translation import tr
from .. import blocks
from ..markup import ABSENT, Html, join, number
from ..tables import TableColumn, table


def strain_tables(comparison: Comparison) -> Html:
    strains = {one.later.name: one.strain for one in comparison.intervals if one.strain}
    if not strains:
        return Html()
    campaigns, found = TableColumn(tr("Campaign"), list(strains)), list(strains.values())

    def cell(value: float, sigma: float) -> str:
        return ABSENT if math.isnan(value) else f"{1e6 * value:+.1f} ± {1e6 * sigma:.1f}"

    titles = (("ε ee", "ppm"), ("ε en", "ppm"), ("ε nn", "ppm"), (tr("Rotation"), "µrad"))
    components = [
        TableColumn(title, [cell(one.values[row], one.sigmas[row]) for one in found], 1, unit)
        for row, (title, unit) in enumerate(titles)
    ]
    most, least, azimuths = zip(*(one.principal for one in found))
    tests = [
        TableColumn("ε₁", most, 1, "ppm", 1e6, signed=True),
        TableColumn("ε₂", least, 1, "ppm", 1e6, signed=True),
        TableColumn(tr("Azimuth of ε₁"), azimuths, 0, "°", 180 / math.pi),
        TableColumn("T", [one.statistic for one in found], 2),
        TableColumn(tr("Critical"), [number(one.critical, 2) for one in found], 2),
        TableColumn(
            tr("Result"),
            [
                (tr("Strained") if one.significant else tr("No strain found"))
                if one.homogeneous
                else tr("One strain does not fit the group")
                for one in found
            ],
        ),
    ]
    names = name_list(comparison.names(found[-1].points))
    return join(
        blocks.paragraph(tr("The homogeneous horizontal strain of {points}.", points=names)),
        table([campaigns, *components]),
        table([campaigns, *tests], flagged=[one.significant for one in found]),  # type: ignore[arg-type]
        blocks.remark(tr("Extension is positive, and the rotation is clockwise.")),
    )
