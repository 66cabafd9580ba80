"""nirengi:adjustgnss"""

from __future__ import annotations

from typing import Any

from ..core.messages import translatable
from .framework.base import Group, NirengiAlgorithm
from .framework.job import Job
from .inputs import tables
from .inputs.epochs import declare_epochs, epochs
from .outputs import adjustment as outputs
from .parameters import adjustment as shared
from .parameters.baseline_model import baseline_model, declare_baseline_model


class AdjustGnss(NirengiAlgorithm):
    NAME = "adjustgnss"
    GROUP = Group.ADJUST
    TITLE = translatable("Adjust a GNSS network")
    HELP = translatable(
        "Adjusts GNSS baselines by least squares, and tests the model, every baseline and the "
        "control. It gives coordinates with their precision, error ellipses, flagged baselines "
        "and a report.\n\n"
        "Only the control points need coordinates. Begin with a free datum, which tests the "
        "baselines alone, and then hold the control. For control on ED50 or another classical "
        "datum, 'Densify a national network' does all the steps in one run."
    )

    def declare(self) -> None:
        tables.declare_points(self, optional=True)
        tables.declare_baselines(self)
        shared.declare_datum(self)
        shared.declare_choices(self)
        shared.declare_datum_parameters(self)
        shared.declare_tests(self, vectors=True)
        declare_baseline_model(self)
        declare_epochs(self)
        tables.declare_table_options(self)
        outputs.declare_outputs(self, outputs.BASELINES)
        outputs.declare_parameter_results(self)

    def run(self, job: Job) -> dict[str, Any]:
        from ..core.adjustment.gnss import adjust_gnss
        from ..core.epochs.procedure import adjust_in_time
        from ..core.network.gnss.build import gnss_network
        from ..ui.report.adjustment.stochastic import baseline_settings

        settings, model = shared.settings(job), baseline_model(job)
        points, baselines = tables.points(job), tables.required(tables.baselines(job))
        network = gnss_network(points, baselines, model, shared.choices(job))
        parameters = job.flag("DATUM_PARAMETERS")
        adjustment = adjust_in_time(
            network,
            epochs(job, points, {tables.BASELINES: baselines}),
            lambda carried, progress: adjust_gnss(carried, settings, parameters, progress),
            job.progress,
        )
        view = outputs.view_of(job, adjustment)
        title = translatable("Adjustment of a GNSS network")
        outputs.write_report(job, view, title, lambda: baseline_settings(model, baselines))
        return outputs.deliver(job, view, outputs.BASELINES)
