"""The page, and the tables and charts of whole models."""

from __future__ import annotations

import numpy as np

from ....core.adjustment.comparison import DATUMS, Comparison, Variant
from ....core.engine.datum import DatumKind
from ...layers.comparison import SPREADS, summary_names
from ...translation import say, tr
from ...words.adjustment import datum_names
from .. import blocks, charts
from ..blocks import Level, section
from ..markup import ABSENT, Html, number
from ..page import page
from ..tables import TableColumn, table
from . import details
from .names import NUMERALS, model_name, type_names

MOST_MODELS = 200
MOST_CHARTED = 4


def comparison_report(comparison: Comparison) -> str:
    size = "sp" if np.isfinite(comparison.column("sp_avg")).any() else "sh"
    names = dict(enumerate(datum_names())) | {DatumKind.ROLES: tr("On the fixed points")}
    extremes = blocks.remark(tr("Each cell has the least and the largest value."))
    summaries = blocks.remark(tr("Each cell has the least, the mean and the largest value."))
    ellipses = _of_points(comparison, ("a", "b", "conf_a", "conf_b"), ("min", "max"))
    return page(
        tr("Comparison of models"),
        comparison.network.records.source,
        _verdict(comparison, size),
        section(
            tr("Datums"),
            blocks.bullets([f"{NUMERALS[datum]}. {names[datum]}" for datum in DATUMS]),
            blocks.notes(comparison.network.notes),
        ),
        section(
            tr("By datum and observation types"),
            blocks.side_by_side(
                _by_datum(comparison, "sigma0", tr("σ₀ a posteriori"), 1),
                _by_datum(comparison, "trace", tr("Trace (mm²)"), 1e6),
            ),
            blocks.side_by_side(
                _by_datum(comparison, f"{size}_avg", _title(size, "avg"), 1e3),
                _by_datum(comparison, "r_avg", _title("r", "avg"), 1),
            ),
        ),
        section(
            tr("Given against unit weights"),
            blocks.side_by_side(
                _by_weights(comparison, "r_min", _title("r", "min")),
                _by_weights(comparison, "ext_max", _title("ext", "max")),
            ),
            blocks.remark(tr("Unit weights mean σ = 1 mgon for angles and 1 cm for lengths.")),
        ),
        section(
            tr("Adjustments"),
            _overview(comparison),
            blocks.remark(tr("The trace is a priori. The precision below is scaled by each σ₀.")),
        ),
        section(tr("Error and confidence ellipses"), ellipses, extremes if ellipses else None),
        section(tr("Precision of the points"), _of_points(comparison, ("sp", "sh")), summaries),
        section(
            tr("Precision of the adjusted observations"),
            _of_observations(comparison, ("sang", "slen")),
            summaries,
        ),
        section(
            tr("Reliability"),
            _of_observations(comparison, ("r", "ext")),
            _of_observations(comparison, ("mdbang", "mdblen")),
            summaries,
            blocks.remark(
                tr("An observation without redundancy has no MDB and no external reliability.")
            ),
        ),
        section(tr("Point by point"), details.by_point(comparison)),
        section(tr("Observation by observation"), details.by_observation(comparison)),
        section(tr("Comparison of δ₀"), details.by_delta(comparison)),
        section(tr("Models that cannot be adjusted"), _failures(comparison)),
    )


def _title(name: str, key: str) -> str:
    spread = SPREADS[name]
    unit = f" ({spread.unit})" if spread.unit else ""
    return f"{tr(spread.title)}, {summary_names()[key]}{unit}"


def _verdict(comparison: Comparison, size: str) -> Html:
    variants = comparison.variants
    given = np.array([not one.unit_weights for one in variants])
    # A model that loses stations can look better than it is.
    whole = given & (comparison.column("points") == np.nanmax(comparison.column("points")))
    sizes = np.where(whole, comparison.column(f"{size}_avg"), np.nan)
    redundancies = np.where(whole, comparison.column("r_avg"), np.nan)
    findings = [
        tr(
            "The three free datums give the same residuals and reliability. Only the points' "
            "precision differs."
        ),
        tr(
            "The highest mean redundancy, {value}, is that of model {model}.",
            value=number(np.nanmax(redundancies), 2),
            model=model_name(comparison, variants[int(np.nanargmax(redundancies))]),
        ),
    ]
    if np.isfinite(sizes).any():
        findings.append(
            tr(
                "The points' mean error runs from {least} mm in model {best} to {most} mm in "
                "model {worst}.",
                least=number(1e3 * np.nanmin(sizes), 1),
                best=model_name(comparison, variants[int(np.nanargmin(sizes))]),
                most=number(1e3 * np.nanmax(sizes), 1),
                worst=model_name(comparison, variants[int(np.nanargmax(sizes))]),
            )
        )
    adjusted = sum(one.failure is None for one in variants)
    headline = tr("{count} of {total} models were adjusted", count=adjusted, total=len(variants))
    return blocks.verdict(
        Level.GOOD if adjusted == len(variants) else Level.WARN, headline, findings
    )


def _grid(comparison: Comparison, name: str) -> np.ndarray:
    """(weights, subsets, datums)"""
    return comparison.column(name).reshape(2, -1, len(DATUMS))


def _by_datum(comparison: Comparison, name: str, title: str, factor: float) -> Html:
    solved = np.flatnonzero(np.isfinite(_grid(comparison, "dof")[0]).any(axis=1))
    series = [
        charts.Bars(
            type_names(comparison, comparison.variants[subset * len(DATUMS)].kinds),
            factor * _grid(comparison, name)[0, subset],
        )
        for subset in solved[:MOST_CHARTED]
    ]
    if not any(np.isfinite(one.values).any() for one in series):
        return Html()
    numerals = list(NUMERALS.values())
    return charts.bar_chart(numerals, series, title, x_title=tr("Datum"), narrow=True)


def _by_weights(comparison: Comparison, name: str, title: str) -> Html:
    given, unit = _grid(comparison, name)[:, 0]
    if not np.isfinite(given).any():
        return Html()
    series = [charts.Bars(tr("given weights"), given), charts.Bars(tr("unit weights"), unit)]
    caption, numerals = (
        type_names(comparison, comparison.variants[0].kinds),
        list(NUMERALS.values()),
    )
    return charts.bar_chart(
        numerals, series, title, x_title=tr("Datum"), caption=caption, narrow=True
    )


def _listed(
    comparison: Comparison, variants: list[Variant], datums: list[str], columns: list[TableColumn]
) -> Html:
    """The types are named where they change, so that the rows fall into groups."""
    types = [
        type_names(comparison, one.kinds) if not row or one.kinds != variants[row - 1].kinds else ""
        for row, one in enumerate(variants)
    ]
    names = [TableColumn(tr("Observation types"), types), TableColumn(tr("Datum"), datums)]
    if any(one.unit_weights for one in variants):
        weights = [tr("unit") if one.unit_weights else tr("given") for one in variants]
        names.append(TableColumn(tr("Weights"), weights))
    return table([*names, *columns], limit=MOST_MODELS) if columns else Html()


def _solved(comparison: Comparison) -> list[Variant]:
    solved = [one for one in comparison.variants if one.failure is None]
    return sorted(solved, key=lambda one: (-len(one.kinds), one.kinds))


def _overview(comparison: Comparison) -> Html:
    variants = _solved(comparison)

    def column(name: str) -> list[float]:
        return [one.figures[name] for one in variants]

    columns = [
        TableColumn(tr("Stations"), column("points"), 0),
        TableColumn("n", column("n"), 0),
        TableColumn("d", column("defect"), 0),
        TableColumn("f", column("dof"), 0),
        TableColumn("vᵀPv", column("vtpv"), 2),
        TableColumn("σ₀", column("sigma0"), 3),
        TableColumn(tr("Trace"), column("trace"), 1, "mm²", 1e6),
    ]
    return _listed(comparison, variants, [NUMERALS[one.datum] for one in variants], columns)


def _of_points(
    comparison: Comparison, names: tuple[str, ...], keys: tuple[str, ...] = ("min", "avg", "max")
) -> Html:
    variants = [one for one in _solved(comparison) if not one.unit_weights]
    datums = [NUMERALS[one.datum] for one in variants]
    return _listed(comparison, variants, datums, _spreads(variants, names, keys))


def _of_observations(comparison: Comparison, names: tuple[str, ...]) -> Html:
    """One row stands for the three free datums."""
    shown = {DatumKind.TOTAL_TRACE: "I–III", DatumKind.ROLES: "IV"}
    variants = [one for one in _solved(comparison) if one.datum in shown]
    datums = [shown[one.datum] for one in variants]
    return _listed(comparison, variants, datums, _spreads(variants, names, ("min", "avg", "max")))


def _spreads(
    variants: list[Variant], names: tuple[str, ...], keys: tuple[str, ...]
) -> list[TableColumn]:
    def cell(variant: Variant, name: str) -> str:
        if f"{name}_max" not in variant.figures:
            return ABSENT
        spread, values = SPREADS[name], [variant.figures[f"{name}_{key}"] for key in keys]
        return " / ".join(number(spread.factor * value, spread.decimals) for value in values)

    return [
        TableColumn(
            tr(SPREADS[name].title), [cell(one, name) for one in variants], 0, SPREADS[name].unit
        )
        for name in names
        if any(f"{name}_max" in one.figures for one in variants)
    ]


def _failures(comparison: Comparison) -> Html:
    reasons: dict[tuple[tuple[int, ...], str], list[str]] = {}
    for one in comparison.variants:
        if one.failure and not one.unit_weights:
            reasons.setdefault((one.kinds, say(one.failure)), []).append(NUMERALS[one.datum])
    columns = [
        TableColumn(
            tr("Observation types"), [type_names(comparison, kinds) for kinds, _ in reasons]
        ),
        TableColumn(tr("Datum"), [",\u00a0".join(datums) for datums in reasons.values()]),
        TableColumn(tr("Why it cannot be adjusted"), [reason for _, reason in reasons]),
    ]
    return table(columns, limit=MOST_MODELS)
