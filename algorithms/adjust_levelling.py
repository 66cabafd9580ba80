"""nirengi:adjustlevelling"""

from __future__ import annotations

from typing import Any

from ..core.messages import translatable
from .framework.base import Group, NirengiAlgorithm
from .framework.job import Job
from .inputs import tables
from .outputs import adjustment as outputs
from .parameters import adjustment as shared
from .parameters.terrestrial_model import declare_levelling_model, sigma_per_kilometre


class AdjustLevelling(NirengiAlgorithm):
    NAME = "adjustlevelling"
    GROUP = Group.ADJUST
    TITLE = translatable("Adjust a levelling network")
    HELP = translatable(
        "Adjusts levelled height differences, weighted by their sigmas or their lengths, and tests "
        "the model, every line and the benchmarks.\n\n"
        "Only the benchmarks need heights. Points that have a position appear on the map."
    )

    def declare(self) -> None:
        tables.declare_points(self, optional=True)
        tables.declare_levelling(self)
        shared.declare_datum(self)
        shared.declare_choices(self)
        declare_levelling_model(self)
        shared.declare_tests(self)
        tables.declare_table_options(self)
        outputs.declare_outputs(self, outputs.OBSERVATIONS)

    def run(self, job: Job) -> dict[str, Any]:
        from ..core.adjustment.procedure import adjust
        from ..core.network.levelling import levelling_network
        from ..ui.report.adjustment.stochastic import levelling_settings

        points, levelling = tables.points(job), tables.required(tables.levelling(job))
        per_kilometre = sigma_per_kilometre(job)
        network = levelling_network(points, levelling, per_kilometre, shared.choices(job))
        adjustment = adjust(network, shared.settings(job), job.progress)
        view = outputs.view_of(job, adjustment)
        title = translatable("Adjustment of a levelling network")
        outputs.write_report(
            job, view, title, lambda: levelling_settings(adjustment, levelling, per_kilometre)
        )
        return outputs.deliver(job, view, outputs.OBSERVATIONS)
