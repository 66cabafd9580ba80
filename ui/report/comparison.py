"""The report that compares models."""

from __future__ import annotations

import numpy as np

from ...core.adjustment.comparison import DATUMS, Comparison, Variant
from ..adjustment_words import datum_names
from ..comparison_layer import SPREADS, summary_names
from ..translation import say, tr
from . import blocks, charts
from .blocks import Level, section
from .markup import Html, join, number
from .page import page
from .tables import TableColumn, table

NUMERALS = dict(zip(DATUMS, ("I", "II", "III", "IV")))
MOST_MODELS = 200


def comparison_report(comparison: Comparison) -> str:
    size = "sp" if np.isfinite(comparison.column("sp_avg")).any() else "sh"
    datums = [(NUMERALS[datum], datum_names()[datum]) for datum in DATUMS]
    return page(
        tr("Comparison of models"),
        comparison.network.records.source,
        _verdict(comparison, size),
        section(
            tr("Models"),
            blocks.key_values(datums),
            blocks.remark(tr("Unit weights are 1 mgon for angles and 1 cm for lengths.")),
            blocks.notes(comparison.network.notes),
        ),
        section(
            tr("By datum and observation types"),
            _by_datum(comparison, "sigma0", tr("σ₀ a posteriori"), 1),
            _by_datum(comparison, "trace", tr("Trace (mm²)"), 1e6),
            _by_datum(comparison, f"{size}_avg", _title(size, "avg"), 1e3),
            _by_datum(comparison, "r_avg", _title("r", "avg"), 1),
        ),
        section(
            tr("Given against unit weights"),
            _by_weights(comparison, "r_min", _title("r", "min")),
            _by_weights(comparison, "ext_max", _title("ext", "max")),
        ),
        section(tr("Adjustments"), _overview(comparison)),
        section(
            tr("Error and confidence ellipses"),
            _spreads(comparison, ("a", "b", "conf_a", "conf_b"), False),
        ),
        section(tr("Precision of the points"), _spreads(comparison, ("sp", "sh"))),
        section(
            tr("Precision of the adjusted observations"), _spreads(comparison, ("sang", "slen"))
        ),
        section(
            tr("Reliability"),
            _spreads(comparison, ("r", "ext")),
            _spreads(comparison, ("mdbang", "mdblen")),
        ),
        section(tr("Models that cannot be adjusted"), _failures(comparison)),
    )


def _types(comparison: Comparison, kinds: tuple[int, ...]) -> str:
    return " + ".join(tr(comparison.network.observations[kind].title) for kind in kinds)


def _name(comparison: Comparison, variant: Variant) -> str:
    weights = tr("unit weights") if variant.unit_weights else tr("given weights")
    return f"{NUMERALS[variant.datum]}, {_types(comparison, variant.kinds)}, {weights}"


def _title(name: str, key: str) -> str:
    spread = SPREADS[name]
    return f"{tr(spread.title)}, {summary_names()[key]}" + (
        f" ({spread.unit})" if spread.unit else ""
    )


def _verdict(comparison: Comparison, size: str) -> Html:
    variants = comparison.variants
    given = np.array([not one.unit_weights for one in variants])
    sizes = np.where(given, comparison.column(f"{size}_avg"), np.nan)
    redundancies = np.where(given, comparison.column("r_avg"), np.nan)
    findings = [
        tr(
            "The three free datums give the same residuals and reliability. Only the points' "
            "precision differs."
        ),
        tr(
            "The highest mean redundancy, {value}, is that of model {model}.",
            value=number(np.nanmax(redundancies), 2),
            model=_name(comparison, variants[int(np.nanargmax(redundancies))]),
        ),
    ]
    if np.isfinite(sizes).any():
        findings.append(
            tr(
                "The points' mean error runs from {least} mm in model {best} to {most} mm in "
                "model {worst}.",
                least=number(1e3 * np.nanmin(sizes), 1),
                best=_name(comparison, variants[int(np.nanargmin(sizes))]),
                most=number(1e3 * np.nanmax(sizes), 1),
                worst=_name(comparison, variants[int(np.nanargmax(sizes))]),
            )
        )
    adjusted = sum(one.failure is None for one in variants)
    headline = tr("{count} of {total} models were adjusted", count=adjusted, total=len(variants))
    return blocks.verdict(
        Level.GOOD if adjusted == len(variants) else Level.WARN, headline, findings
    )


def _grid(comparison: Comparison, name: str) -> np.ndarray:
    """(weights, datums, subsets)"""
    return comparison.column(name).reshape(2, len(DATUMS), -1)


def _subsets(comparison: Comparison) -> list[str]:
    return [
        _types(comparison, kinds) for kinds in dict.fromkeys(v.kinds for v in comparison.variants)
    ]


def _by_datum(comparison: Comparison, name: str, title: str, factor: float) -> Html:
    series = [
        charts.Bars(label, factor * values)
        for label, values in zip(_subsets(comparison), _grid(comparison, name)[0].T)
        if np.isfinite(values).any()
    ]
    return charts.bar_chart(list(NUMERALS.values()), series, title, x_title=tr("Datum"))


def _by_weights(comparison: Comparison, name: str, title: str) -> Html:
    given, unit = _grid(comparison, name)[:, 0]
    series = [charts.Bars(tr("given weights"), given), charts.Bars(tr("unit weights"), unit)]
    return charts.bar_chart(_subsets(comparison), series, title)


def _listed(comparison: Comparison, columns: list[TableColumn]) -> Html:
    rows = [row for row, one in enumerate(comparison.variants) if one.failure is None]
    names = TableColumn(tr("Model"), [_name(comparison, one) for one in comparison.variants])
    shown = [
        TableColumn(
            one.title, [one.values[row] for row in rows], one.decimals, one.unit, one.factor
        )
        for one in (names, *columns)
    ]
    return table(shown, limit=MOST_MODELS) if columns else Html()


def _overview(comparison: Comparison) -> Html:
    column = comparison.column
    return _listed(
        comparison,
        [
            TableColumn("n", column("n"), 0),
            TableColumn("d", column("defect"), 0),
            TableColumn("f", column("dof"), 0),
            TableColumn("vᵀPv", column("vtpv"), 2),
            TableColumn("σ₀", column("sigma0"), 3),
            TableColumn(tr("Trace"), column("trace"), 1, "mm²", 1e6),
        ],
    )


def _spreads(comparison: Comparison, names: tuple[str, ...], means: bool = True) -> Html:
    columns = [
        TableColumn(
            f"{tr(spread.title)}, {word}", values, spread.decimals, spread.unit, spread.factor
        )
        for name, spread in ((name, SPREADS[name]) for name in names)
        for key, word in summary_names().items()
        if (means or key != "avg")
        and np.isfinite(values := comparison.column(f"{name}_{key}")).any()
    ]
    return _listed(comparison, columns)


def _failures(comparison: Comparison) -> Html:
    failed = [one for one in comparison.variants if one.failure and not one.unit_weights]
    reasons = [(_name(comparison, one), say(one.failure)) for one in failed if one.failure]
    return join(blocks.key_values(reasons)) if reasons else Html()
