"""What the two reports share: the tables of criteria and reliability, and the settings."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ....core.adjustment.reporting.columns import take
from ....core.design.analysis import Analysis
from ....core.design.columns import graded_columns
from ....core.design.criterion import Criterion, Structure
from ....core.design.grading import Grade
from ....core.messages import translatable
from ...layers.adjustment.view import View
from ...translation import tr
from ...words.adjustment import datum_names
from ...words.design import GRADES
from .. import blocks
from ..adjustment.document import plain_notes
from ..blocks import Level
from ..markup import ABSENT, Html, join, number
from ..tables import TableColumn, table

_GRADE_LEVELS = {"good": Level.GOOD, "weak": Level.WARN, "unchecked": Level.BAD}


@dataclass(frozen=True)
class Row:
    label: str
    unit: str = ""
    factor: float = 1.0
    decimals: int = 2

    def text(self, value: float) -> str:
        return number(value * self.factor, self.decimals)


ROWS = {
    "max_ellipse": Row(translatable("Largest major semi-axis"), "mm", 1e3),
    "max_position": Row(translatable("Largest position error"), "mm", 1e3),
    "max_height": Row(translatable("Largest height sigma"), "mm", 1e3),
    "max_ppm": Row(translatable("Largest relative ellipse over its length"), "ppm"),
    "mean_error": Row(translatable("Mean coordinate error"), "mm", 1e3),
    "trace": Row(translatable("Trace (variance criterion)"), "mm²", 1e6),
    "log_det": Row(translatable("Log determinant (volume criterion)"), "ln m²"),
    "mean_radius": Row(
        translatable("Radius of the sphere with the hyperellipsoid's volume"), "mm", 1e3
    ),
    "lambda_max": Row(translatable("Largest eigenvalue"), "mm²", 1e6),
    "lambda_min": Row(translatable("Smallest eigenvalue"), "mm²", 1e6, 4),
    "lambda_ratio": Row(translatable("Largest over smallest eigenvalue"), decimals=1),
    "hyper_a": Row(translatable("Confidence hyperellipsoid, longest semi-axis"), "mm", 1e3),
    "hyper_b": Row(translatable("Confidence hyperellipsoid, shortest semi-axis"), "mm", 1e3),
    "mu": Row(translatable("Largest eigenvalue μ against the criterion matrix"), decimals=3),
    "mean_redundancy": Row(translatable("Mean redundancy")),
    "min_redundancy": Row(translatable("Smallest redundancy")),
    "max_mdb": Row(translatable("Largest minimal detectable bias"), "σ", decimals=1),
    "max_external": Row(translatable("Largest external reliability δ̄"), decimals=1),
    "max_shift": Row(translatable("Largest shift by an undetected blunder"), "mm", 1e3, 1),
}


def criteria_table(cases: Mapping[str, Mapping[str, float]], missed: Sequence[str] = ()) -> Html:
    """One column for each case, and one row for each criterion that any of them has."""
    values = {name: [one.get(name, math.nan) for one in cases.values()] for name in ROWS}
    names = [name for name in ROWS if not np.isnan(values[name]).all()]
    columns = [
        TableColumn(tr("Criterion"), [tr(ROWS[name].label) for name in names]),
        TableColumn(tr("Unit"), [ROWS[name].unit for name in names]),
        *(
            TableColumn(title, [ROWS[name].text(values[name][index]) for name in names], 0)
            for index, title in enumerate(cases)
        ),
    ]
    return table(columns, flagged=np.isin(names, list(missed)))


def names_of_lines(analysis: Analysis, columns: Mapping[str, np.ndarray]) -> list[TableColumn]:
    """Id, from, to, and the type where there are several."""
    kinds = analysis.prediction.network.observations
    titles = {"id": tr("Id"), "from_id": tr("From"), "to_id": tr("To")}
    if any(kind.ends > 2 for kind in kinds):
        titles["back_id"] = tr("Backsight")
    named = [TableColumn(title, columns[name]) for name, title in titles.items()]
    if len(kinds) > 1:
        types = {kind.name: tr(kind.title) for kind in kinds}
        named.append(TableColumn(tr("Type"), [types[name] for name in columns["type"]]))
    return named


def reliability_table(analysis: Analysis, limit: int) -> Html:
    grading = analysis.grading
    used = grading.grades != Grade.UNUSED
    columns = take(graded_columns(analysis), used)
    words = {one.status: tr(one.label) for one in GRADES}
    words |= {word: blocks.badge(words[word], level) for word, level in _GRADE_LEVELS.items()}
    listed = table(
        [
            *names_of_lines(analysis, columns),
            TableColumn("r", columns["r"], 2),
            TableColumn(tr("MDB"), columns["mdb_ratio"], 1, "σ"),
            TableColumn("δ̄", columns["ext"], 1),
            TableColumn(tr("Shift"), columns["max_shift"], 1, "mm", 1e3),
            TableColumn(tr("Point"), columns["shift_at"]),
            TableColumn(tr("Grade"), [words[word] for word in columns["grade"]]),
        ],
        worst=grading.grades[used] - np.clip(columns["r"], 0, 0.999),
        limit=limit,
        sort=True,
    )
    legend = tr(
        "r is the share of a blunder that shows in its own residual, and the MDB the smallest "
        "blunder that is likely to be found. If that goes unnoticed, it moves the named point by "
        "the shift, and no function of the coordinates by more than δ̄ times its sigma. A baseline "
        "shows the worst of its three components."
    )
    nearby = tr("In a network this large, the shift is sought at the line's own stations only.")
    return join(listed, blocks.remark(legend, " ", None if grading.searched_everywhere else nearby))


def settings(view: View, analysis: Analysis) -> Html:
    prediction, spectrum = analysis.prediction, analysis.spectrum
    comparison, chosen = analysis.comparison, prediction.settings
    limits = [
        f"r ≥ {one.redundancy:g}, MDB ≤ {one.bias:g} σ, δ̄ ≤ {one.external:g}"
        for one in vars(analysis.questions.thresholds).values()
    ]
    pairs = [
        (tr("Datum"), datum_names()[chosen.datum]),
        (tr("Datum defect"), prediction.solution.datum.defect),
        (tr("Adjusted coordinates"), spectrum.coordinates),
        (tr("Degrees of freedom"), prediction.dof),
        (tr("Significance level"), f"{chosen.alpha:g}"),
        (tr("Non-centrality δ₀"), number(chosen.delta0, 2)),
        (tr("Well checked"), limits[0]),
        (tr("Adequately checked"), limits[1]),
        (tr("Criterion matrix"), _criterion(comparison.criterion) if comparison else None),
    ]
    return join(blocks.key_values(pairs), plain_notes(view))


def in_millimetres(value: float) -> str:
    return ABSENT if math.isnan(value) else f"{number(1e3 * value, 1)} mm"


def _criterion(criterion: Criterion) -> str:
    if criterion.structure == Structure.ALBERDA:
        return tr(
            "Alberda, d = {d:g} mm, c = {c:g} mm/√km",
            d=1e3 * criterion.d,
            c=1e3 * criterion.c * 1000**0.5,
        )
    return tr(
        "Taylor-Karman, d = {d:g} mm, characteristic distance {length:.0f} m",
        d=1e3 * criterion.d,
        length=criterion.length,
    )
