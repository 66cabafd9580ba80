"""The traverse sheet, laid out as surveyors in Türkiye compute it: Y is east and X is north."""

from __future__ import annotations

import numpy as np

from ....core.adjustment.reporting.columns import ANGLE_FORMATS
from ....core.checks.terrestrial.bundles import NORTH
from ....core.checks.terrestrial.result import TerrestrialChecks
from ....core.checks.terrestrial.routes import NO_SIGHT, Route
from ....core.records.checked import AngleUnit
from ...translation import tr
from .. import blocks
from ..markup import Html, join, number
from ..tables import TableColumn, table
from .closures import result_badge, shortened

MOST_SHEET_ROWS = 500


def kind_words() -> dict[str, str]:
    return {
        "oriented": tr("Between known points, oriented at both ends"),
        "half_oriented": tr("Between known points, oriented at one end"),
        "unoriented": tr("Between known points, not oriented"),
        "loop": tr("Closed loop"),
    }


def ratio_text(ratio: float) -> str:
    return f"1 : {number(ratio, 0)}" if ratio < 1e7 else "–"


def traverse_sheet(checks: TerrestrialChecks, index: int) -> Html:
    route = checks.traverses.routes[index]
    names = shortened([checks.stations[at] for at in route.stations], " – ")
    placed = not route.is_loop or (checks.known[route.stations[0]] and route.back != NO_SIGHT)
    local = tr("Nothing places and orients this loop, so its bearings and coordinates are rough.")
    return join(
        blocks.heading(tr("Traverse {number}: {stations}", number=index + 1, stations=names)),
        blocks.remark(kind_words()[route.kind], ". ", None if placed else local),
        table(_columns(checks, index, route), limit=MOST_SHEET_ROWS),
        _closures(checks, index),
    )


def _small_angle(checks: TerrestrialChecks) -> tuple[str, float]:
    if checks.records.angle_unit == AngleUnit.GON:
        return "cc", 2e6 / np.pi
    return "″", 648_000 / np.pi


def _columns(checks: TerrestrialChecks, index: int, route: Route) -> list[TableColumn]:
    sheets = checks.traverses.sheets
    own = slice(*sheets.first[index : index + 2])
    back = [route.back] * (route.back >= 0)
    fore = [route.fore] * (route.fore >= 0 and not route.is_loop)

    def column(values: np.ndarray, before: object = "", after: object = "") -> list[object]:
        cells = ["" if np.isnan(value) else value for value in values.tolist()]
        return [before] * len(back) + cells + [after] * len(fore)

    def of_legs(values: np.ndarray) -> list[object]:
        """With their sum, on a last line."""
        return [*column(np.r_[values[own][:-1], np.nan]), float(values[own][:-1].sum())]

    def coordinate(title: str, values: np.ndarray, axis: int) -> TableColumn:
        ends = [checks.plane[max(one, 0), axis] for one in (route.back, route.fore)]
        return TableColumn(title, [*column(values[own], *ends), ""], 3, "m")

    names = [checks.stations[at] for at in (*back, *route.stations, *fore)]
    if route.back == NORTH:
        names[0] += " ↑"
    unit = checks.records.angle_unit
    large = (4, "gon") if unit == AngleUnit.GON else (5, "°")
    large_angle = (*large, ANGLE_FORMATS[unit].value_factor)
    legs, corrections = sheets.legs, sheets.leg_corrections
    bearings = column(sheets.bearings[own], sheets.opening[index])
    columns = [
        TableColumn(tr("Point"), [*names, "Σ"]),
        TableColumn(tr("Angle β"), [*column(sheets.angles[own]), ""], *large_angle),
        TableColumn(
            "vβ", [*column(sheets.angle_corrections[own]), ""], 0, *_small_angle(checks), True
        ),
        TableColumn(tr("Bearing α"), [*bearings, ""], *large_angle),
        TableColumn(tr("Side S"), of_legs(sheets.lengths), 3, "m"),
        TableColumn("ΔY", of_legs(legs.imag), 3, "m"),
        TableColumn("vY", of_legs(corrections.imag), 0, "mm", 1e3, True),
        TableColumn("ΔX", of_legs(legs.real), 3, "m"),
        TableColumn("vX", of_legs(corrections.real), 0, "mm", 1e3, True),
        coordinate(tr("Y (east)"), sheets.positions.imag, 0),
        coordinate(tr("X (north)"), sheets.positions.real, 1),
    ]
    if np.isfinite(sheets.rises[own]).all():
        columns.append(TableColumn("ΔH", of_legs(sheets.rises), 3, "m"))
        columns.append(TableColumn("vH", of_legs(sheets.rise_corrections), 0, "mm", 1e3, True))
        columns.append(TableColumn("H", [*column(sheets.heights[own]), ""], 3, "m"))
    return columns


def _closures(checks: TerrestrialChecks, index: int) -> Html:
    found = checks.traverses
    titles = (tr("Angular, fβ"), tr("Along, fL"), tr("Across, fQ"), tr("Height, fH"))
    units = (_small_angle(checks), *[("mm", 1e3)] * 3)
    rows = [
        (
            title,
            f"{number(factor * part.misclosures[index, 0], 0, signed=True)} {unit}",
            f"{number(factor * part.tolerances[index], 0)} {unit}",
            part.statistics[index],
            result_badge(part, index),
        )
        for title, part, (unit, factor) in zip(titles, found.parts, units)
        if np.isfinite(part.sizes[index])
    ]
    linear = f"{number(1e3 * found.linear[index], 0)} mm, {ratio_text(found.ratios[index])}"
    limit = ratio_text(found.least_ratio) if found.least_ratio else "–"
    over = blocks.badge(tr("over tolerance"), blocks.Level.BAD) if found.below_ratio[index] else ""
    rows.append((tr("Linear, fS"), linear, limit, np.nan, join(over)))
    headings = (tr("Closure"), tr("Misclosure"), tr("Tolerance"), "w / σ", tr("Result"))
    return table([TableColumn(*one) for one in zip(headings, zip(*rows), (None, 0, 0, 2, None))])
