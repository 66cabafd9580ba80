"""The comparison of models as tables: by model, by point, by observation and by δ₀."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.adjustment.comparison import Comparison
from ...core.adjustment.reporting.columns import Columns
from ...core.messages import translatable
from ...core.network.options.terrestrial_model import MILLIGON
from ..translation import say, tr
from .adjustment.fields import described
from .layer_data import Column, LayerData


@dataclass(frozen=True)
class Spread:
    """A figure that each point or observation has, of which a model shows the extremes and mean."""

    title: str
    factor: float = 1e3
    unit: str = "mm"
    decimals: int = 1


SPREADS = {
    "a": Spread(translatable("Standard ellipse a")),
    "b": Spread(translatable("Standard ellipse b")),
    "conf_a": Spread(translatable("Confidence ellipse A")),
    "conf_b": Spread(translatable("Confidence ellipse B")),
    "sp": Spread(translatable("Position error")),
    "sh": Spread(translatable("Sigma of the height")),
    "sang": Spread(translatable("Sigma of adjusted angles"), 1 / MILLIGON, "mgon", 2),
    "slen": Spread(translatable("Sigma of adjusted lengths")),
    "r": Spread(translatable("Redundancy"), 1.0, "", 2),
    "mdbang": Spread(translatable("MDB of angles"), 1 / MILLIGON, "mgon", 2),
    "mdblen": Spread(translatable("MDB of lengths")),
    "ext": Spread(translatable("External reliability"), 1.0, ""),
}


def summary_names() -> dict[str, str]:
    return {"min": tr("least"), "avg": tr("mean"), "max": tr("largest")}


def comparison_layer(comparison: Comparison) -> LayerData:
    variants, column = comparison.variants, comparison.column
    columns = [
        *_models(comparison, [1] * len(variants)),
        Column("points", tr("Stations observed"), column("points"), 0),
        Column("n", tr("Observations n"), column("n"), 0),
        Column("defect", tr("Datum defect d"), column("defect"), 0),
        Column("dof", tr("Degrees of freedom f"), column("dof"), 0),
        Column("vtpv", "vᵀPv", column("vtpv"), 3),
        Column("sigma0", tr("σ₀ a posteriori"), column("sigma0"), 3),
        Column("trace", tr("Trace of the a priori covariance (m²)"), column("trace"), 8),
    ]
    for name, spread in SPREADS.items():
        # Fields hold metres and gon, as in the other layers.
        factor, unit = (spread.factor / 1e3, spread.unit[1:]) if spread.unit else (1.0, "")
        for key, word in summary_names().items():
            alias = f"{tr(spread.title)}, {word}" + (f" ({unit})" if unit else "")
            values = factor * column(f"{name}_{key}")
            columns.append(Column(f"{name}_{key}", alias, values, 5 if unit else 2))
    failures = [one.failure and say(one.failure) for one in variants]
    columns.append(Column("failure", tr("Why it cannot be adjusted"), failures))
    return LayerData(tr("Comparison of models"), columns)


def points_layer(comparison: Comparison, title: str) -> LayerData:
    tables = [one.points for one in comparison.variants]
    columns = _stacked(tables)
    ids = np.array(comparison.network.stations.ids, dtype=object)[columns.pop("station")]
    models = _models(comparison, [len(one.get("station", ())) for one in tables])
    return LayerData(title, [*models, *described({"id": ids} | columns)])


def observations_layer(comparison: Comparison, title: str) -> LayerData:
    tables = [one.observations for one in comparison.variants]
    models = _models(comparison, [len(one.get("row", ())) for one in tables])
    return LayerData(title, [*models, *described(_stacked(tables))])


def deltas_layer(comparison: Comparison, title: str) -> LayerData:
    deltas = np.repeat(comparison.deltas, len(comparison.fullest.observations.get("row", ())))
    columns = _stacked([comparison.with_delta(one) for one in comparison.deltas])
    first = Column("delta0", tr("Non-centrality δ₀"), deltas, 2)
    return LayerData(title, [first, *described(columns)])


def _models(comparison: Comparison, counts: list[int]) -> list[Column]:
    """The fields that name each model, for as many rows as it has."""
    words = [
        (one.datum.name.lower(), comparison.types(one), "unit" if one.unit_weights else "given")
        for one in comparison.variants
    ]
    datums, types, weights = np.repeat(np.array(words, dtype=object), counts, axis=0).T
    return [
        Column("datum", tr("Datum"), datums),
        Column("types", tr("Observation types"), types),
        Column("weights", tr("Weights"), weights),
    ]


def _stacked(tables: list[Columns]) -> Columns:
    filled = [(one, len(next(iter(one.values())))) for one in tables if one]
    names = dict.fromkeys(name for one, _ in filled for name in one if name != "row")
    return {
        name: np.concatenate([one.get(name, np.full(count, None)) for one, count in filled])
        for name in names
    }
