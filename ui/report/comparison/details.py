"""Each point and each observation in the main models, and the reliability under each δ₀."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import special

from ....core.adjustment.comparison import Comparison, Variant
from ....core.adjustment.reporting.columns import Columns
from ....core.arrays import Floats
from ...translation import tr
from .. import blocks, charts
from ..markup import Html, join, number
from ..tables import TableColumn, table
from .names import NUMERALS, type_names

MOST_POINTS = 40
MOST_SUBSETS = 3
SMALL_UNITS = {"m": (1e3, "mm"), "gon": (1e3, "mgon"), "deg": (3600.0, "″"), "arcsec": (1.0, "″")}


def by_point(comparison: Comparison) -> Html:
    ids, flat = comparison.network.stations.ids, comparison.network.frame.width == 1
    name, title = (
        ("sigma_h", tr("Sigma of the height")) if flat else ("sigma_p", tr("Position error"))
    )
    stations = np.flatnonzero(comparison.network.observed)

    def sizes(variant: Variant) -> Floats:
        values = np.full(len(ids), np.nan)
        values[variant.points["station"]] = 1e3 * variant.points[name]
        return values[stations]

    given = [one for one in comparison.variants if one.points and not one.unit_weights]
    datums = {NUMERALS[o.datum]: sizes(o) for o in given if o.kinds == given[0].kinds}
    subsets = {label: sizes(one) for label, one in _subsets(comparison).items()}
    names, drawn = [ids[one] for one in stations], []
    for series in (datums, subsets) if len(names) <= MOST_POINTS else ():
        bars = [charts.Bars(label, values) for label, values in series.items()]
        drawn.append(charts.bar_chart(names, bars, f"{title} (mm)", x_title=tr("Point")))
    shown = [*datums.items(), *list(subsets.items())[1:]]
    columns = [TableColumn(label, values, 1, "mm") for label, values in shown]
    worst = np.fmax.reduce([values for _, values in shown])
    listed = table([TableColumn(tr("Point"), names), *columns], worst=worst, limit=MOST_POINTS)
    return join(drawn, listed, blocks.remark(title, ". ", _what_is_compared()))


def by_observation(comparison: Comparison) -> Html:
    fullest = comparison.fullest
    models = {
        NUMERALS[one.datum] + (f", {tr('unit weights')}" if one.unit_weights else ""): one
        for one in comparison.variants
        if one.observations and one.kinds == fullest.kinds
        if one.datum == fullest.datum or not one.unit_weights
    }
    groups = [
        {label: one.observations for label, one in group.items()}
        for group in (models, _subsets(comparison))
        if group
    ]
    rows = [
        blocks.side_by_side(*(_chart(group, *figure, len(groups) > 1) for group in groups))
        for figure in (("r", None, tr("Redundancy")), *_reliability_figures(comparison))
        if groups
    ]
    return join(rows, blocks.remark(_what_is_compared(), " ", _worst_component(comparison)))


def by_delta(comparison: Comparison) -> Html:
    if not comparison.fullest.observations or len(comparison.deltas) < 2:
        return Html()
    tables = {f"δ₀ = {number(one, 2)}": comparison.with_delta(one) for one in comparison.deltas}
    power, figures = comparison.settings.power, list(_reliability_figures(comparison))
    levels = 2 * special.ndtr(special.ndtri(power) - np.array(comparison.deltas))
    columns = [
        TableColumn("δ₀", comparison.deltas, 2),
        TableColumn("α₀", np.minimum(levels, 1), 4),
        *(
            TableColumn(title, [_summary(_values(one, name, unit)) for one in tables.values()], 0)
            for name, unit, title in figures
        ),
    ]
    remark = tr(
        "α₀ is the level of the test that finds such a blunder {percent:g} times in 100. A larger "
        "δ₀ describes a more cautious test of the same network: every bias and effect grows in "
        "step with it.",
        percent=100 * power,
    )
    return join(
        table(columns),
        blocks.remark(tr("Each cell has the least, the mean and the largest value."), " ", remark),
        [_chart(tables, *figure) for figure in figures],
    )


def _what_is_compared() -> str:
    return tr("A numeral is a datum with all the observations. The types are compared under I.")


def _worst_component(comparison: Comparison) -> str | None:
    vectors = "r_x" in comparison.fullest.observations
    return tr("A baseline shows its worst component.") if vectors else None


def _subsets(comparison: Comparison) -> dict[str, Variant]:
    """Under the total trace minimum, the fullest first; nothing if there is only one."""
    datum = comparison.variants[0].datum
    found = [o for o in comparison.variants if o.points and o.datum == datum and not o.unit_weights]
    named = {type_names(comparison, one.kinds): one for one in found[:MOST_SUBSETS]}
    return named if len(named) > 1 else {}


def _reliability_figures(comparison: Comparison) -> Iterator[tuple[str, str | None, str]]:
    """The field, the unit of the rows that are meant, and the title."""
    for unit in dict.fromkeys(_units(comparison.fullest.observations).tolist()):
        yield "mdb", unit, f"{tr('MDB')} ({SMALL_UNITS[unit][1]})"
    yield "ext", None, tr("External reliability")


def _units(columns: Columns) -> np.ndarray:
    units = columns.get("unit", np.full(len(columns.get("row", ())), None))
    return np.array([unit or "m" for unit in units], dtype=object)


def _values(columns: Columns, name: str, unit: str | None) -> Floats:
    own = [one.astype(float) for key, one in columns.items() if key.partition("_")[0] == name]
    worst = (np.fmin if name == "r" else np.fmax).reduce(own)
    if unit is None:
        return worst
    return np.where(_units(columns) == unit, SMALL_UNITS[unit][0] * worst, np.nan)


def _summary(values: Floats) -> str:
    known = values[np.isfinite(values)] if np.isfinite(values).any() else np.full(1, np.nan)
    return " / ".join(number(one, 1) for one in (known.min(), known.mean(), known.max()))


def _chart(
    tables: dict[str, Columns], name: str, unit: str | None, title: str, narrow: bool = False
) -> Html:
    series = [
        charts.Dots(label, one["row"] + 1, _values(one, name, unit))
        for label, one in tables.items()
    ]
    return charts.scatter(series, tr("Observation, in the table's order"), title, narrow=narrow)
