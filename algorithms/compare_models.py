"""nirengi:comparemodels"""

from __future__ import annotations

from typing import Any

from ..core.messages import translatable
from ..ui.translation import tr
from .framework import declare
from .framework.base import Group, NirengiAlgorithm
from .framework.job import Job
from .inputs.any_network import declare_any_network, measured_network
from .parameters import adjustment as shared

TABLE = "OUTPUT_TABLE"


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
        help = tr("One row for each model, with all its figures.")
        declare.layer_output(self, TABLE, tr("Comparison of models"), help, "table")
        declare.report_output(self)
        declare.number_result(self, "MODELS", tr("Models that could be adjusted"))

    def run(self, job: Job) -> dict[str, Any]:
        from ..core.adjustment.comparison import compare_models
        from ..ui.layers.comparison import comparison_layer
        from ..ui.report.comparison import comparison_report

        comparison = compare_models(measured_network(job), shared.basic_settings(job), job.progress)
        job.log(comparison.network.notes)
        job.write_layer(TABLE, lambda: comparison_layer(comparison))
        job.write_report(lambda: comparison_report(comparison))
        return {"MODELS": sum(variant.failure is None for variant in comparison.variants)}
