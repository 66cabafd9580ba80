"""The tables of the checks before adjusting."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....core.checks.baselines import BaselineChecks
from ....core.checks.closures import Closures
from ....core.checks.network import NetworkChecks
from ....core.checks.terrestrial.traverses import Traverses
from ...translation import tr
from .. import blocks
from ..blocks import Level
from ..markup import Html, join, number, tag
from ..tables import TableColumn, table

MOST_LISTED = 9


def closure_table(checks: NetworkChecks, closures: Closures, limit: int) -> Html:
    sums = closures.sums
    # Text is made only for the rows that can be shown.
    ranks = np.where(sums.named, np.inf, closures.severity)
    shown = np.lexsort((-ranks, ~(closures.failed | sums.named)))[:limit].tolist()
    stations, lines, results = np.full((3, len(closures)), None)
    single = checks.single_session(sums) if isinstance(checks, BaselineChecks) else None
    for check in shown:
        marks = "*" * bool(sums.named[check]) + "†" * bool(single is not None and single[check])
        names = [checks.stations[station] for station in sums.walks[check]]
        stations[check] = f"{shortened(names, '–')} {marks}"
        lines[check] = shortened([checks.line_ids[row] for row in sums.rows(check)], ", ")
        results[check] = result_badge(closures, check)
    columns = [
        TableColumn(tr("Stations"), stations),
        TableColumn(tr("Ids"), lines),
        TableColumn(tr("Length"), closures.lengths, 3, "km", 1e-3),
        *_misclosures(checks, closures, shown),
    ]
    if np.isfinite(closures.tolerances).any():
        columns.append(TableColumn(tr("Tolerance"), closures.tolerances, 1, "mm", 1e3))
    if np.isfinite(closures.statistics).any():
        columns.append(TableColumn("w / σ", closures.statistics, 2))
    columns.append(TableColumn(tr("Result"), results))
    worst = np.full(len(closures), -1.0)
    worst[shown] = np.arange(len(shown), 0, -1)
    flagged = closures.failed & (worst > 0)
    remarks = [
        np.isfinite(closures.statistics).any()
        and tr(
            "The test fails where w / σ exceeds {critical:.2f} (α = {alpha:g} for the table).",
            critical=closures.critical,
            alpha=checks.alpha,
        ),
        sums.named.any() and tr("* Named by the user."),
        single is not None and single.any() and tr("† Made of a single session."),
    ]
    return join(
        table(columns, worst=worst, limit=limit, flagged=flagged),
        blocks.remark(" ".join(text for text in remarks if text)),
    )


def suspect_table(checks: NetworkChecks, limit: int) -> Html:
    if not checks.suspects:
        return Html()
    names = [
        shortened([checks.line_name(row) for row in suspect.rows.tolist()], "; ")
        for suspect in checks.suspects
    ]
    blunders = np.array([suspect.blunders[0] for suspect in checks.suspects])
    titles = ("ΔX", "ΔY", "ΔZ") if isinstance(checks, BaselineChecks) else ("ΔH",)
    columns = [
        TableColumn(tr("Measurement (id)"), names),
        TableColumn(tr("Failing checks explained"), [each.failing for each in checks.suspects], 0),
        *(
            TableColumn(title, values, 0, "mm", 1e3, True)
            for title, values in zip(titles, blunders.T)
        ),
    ]
    remark = tr(
        "The likeliest first, with the amount by which the measurement seems too large. Where a "
        "row names several, the checks cannot tell them apart, and the amount is the first one's."
    )
    return join(table(columns, limit=limit), blocks.remark(remark))


def unchecked_table(checks: NetworkChecks, limit: int) -> Html:
    rows = checks.unchecked()
    stations = np.array(checks.stations, dtype=object)
    columns = [
        TableColumn(tr("Id"), np.array(checks.line_ids, dtype=object)[rows]),
        TableColumn(tr("From"), stations[checks.starts[rows]]),
        TableColumn(tr("To"), stations[checks.ends[rows]]),
    ]
    return table(columns, limit=limit)


def _misclosures(checks: NetworkChecks, closures: Closures, shown: list[int]) -> list[TableColumn]:
    if not isinstance(checks, BaselineChecks):
        return [TableColumn("w", closures.misclosures[:, 0], 1, "mm", 1e3, signed=True)]
    whole = "|Δs|" if closures is checks.known and checks.lengths_only else "|w|"
    columns = []
    for title, values in zip(("ΔX", "ΔY", "ΔZ", whole), (*closures.misclosures.T, closures.sizes)):
        ppm, cells = closures.per_length(np.abs(values)), np.full(len(closures), None)
        for check in shown:
            millimetres = number(1e3 * values[check], 1, signed=title != whole)
            below = tag("div", number(ppm[check], 2), class_="remark", style="margin:0")
            cells[check] = tag("div", millimetres, below, style="text-align:right")
        heading = tag("div", title, tag("span", "mm, ppm", class_="unit"), style="text-align:right")
        columns.append(TableColumn(heading, cells))
    return columns


def result_badge(closures: Closures | Traverses, check: int) -> Html:
    if closures.beyond_tolerance[check]:
        return blocks.badge(tr("over tolerance"), Level.BAD)
    if closures.significant[check]:
        return blocks.badge(tr("fails test"), Level.WARN)
    return blocks.badge(tr("ok"), Level.GOOD) if closures.judged[check] else join(tr("not judged"))


def shortened(names: Sequence[str], separator: str) -> str:
    if len(names) > MOST_LISTED:
        names = [*names[: MOST_LISTED - 2], "…", names[-1]]
    return separator.join(names)
