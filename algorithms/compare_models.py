"""nirengi:comparemodels"""

from __future__ import annotations

from functools import partial
from typing import Any

from ..core.messages import translatable
from ..ui.translation import tr
from .framework import declare
from .framework.base import Group, NirengiAlgorithm
from .framework.job import Job
from .inputs.any_network import declare_any_network, measured_network
from .parameters import adjustment as shared

TABLE = "OUTPUT_TABLE"
BY_POINT, BY_OBSERVATION = "OUTPUT_BY_POINT", "OUTPUT_BY_OBSERVATION"
BY_DELTA = "OUTPUT_BY_DELTA0"


class CompareModels(NirengiAlgorithm):
    NAME = "comparemodels"
    GROUP = Group.DESIGN
    TITLE = translatable("Compare adjustment models")
    HELP = translatable(
        "Shows how much the result depends on the model. It adjusts one network under the four "
        "datums, with each choice of observation types, and with the given and with unit weights, "
        "and compares σ₀, ellipses, position errors and reliability.\n\n"
        "Give one table of measurements. Unit weights mean σ = 1 mgon for angles and 1 cm for "
        "lengths."
    )

    def declare(self) -> None:
        declare_any_network(self)
        shared.declare_levels(self)
        help = tr("Separated by semicolons. They are compared with the δ₀ of the run.")
        label = tr("Further values of δ₀")
        declare.text(self, "DELTAS", label, help, "3.42; 4.27", advanced=True)
        help = tr("One row for each model, with all its figures.")
        declare.layer_output(self, TABLE, tr("Comparison of models"), help, "table")
        for name, label, help in (
            (BY_POINT, tr("Point by point"), tr("The precision of each point in each model.")),
            (
                BY_OBSERVATION,
                tr("Observation by observation"),
                tr("The residual, test and reliability of each observation in each model."),
            ),
            (
                BY_DELTA,
                tr("Comparison of δ₀"),
                tr("The reliability of each observation of the free network, for each δ₀."),
            ),
        ):
            declare.layer_output(self, name, label, help, "table", by_default=False)
        declare.report_output(self)
        declare.number_result(self, "MODELS", tr("Models that could be adjusted"))

    def run(self, job: Job) -> dict[str, Any]:
        from ..core.adjustment.comparison import compare_models, parse_deltas
        from ..ui.layers import comparison as layers
        from ..ui.report.comparison.document import comparison_report

        settings, deltas = shared.basic_settings(job), parse_deltas(job.text("DELTAS"))
        comparison = compare_models(measured_network(job), settings, job.progress, deltas)
        job.log(comparison.network.notes)
        job.write_layer(TABLE, lambda: layers.comparison_layer(comparison))
        for output, layer in (
            (BY_POINT, layers.points_layer),
            (BY_OBSERVATION, layers.observations_layer),
            (BY_DELTA, layers.deltas_layer),
        ):
            job.write_layer(output, partial(layer, comparison, job.label(output)))
        job.write_report(lambda: comparison_report(comparison))
        return {"MODELS": sum(variant.failure is None for variant in comparison.variants)}
