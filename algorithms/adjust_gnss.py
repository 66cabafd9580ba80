"""nirengi:adjustgnss"""

from __future__ import annotations

from typing import Any

from ..core.messages import translatable
from ..ui.translation import tr
from . import adjustment_outputs as outputs
from . import adjustment_parameters as shared
from . import inputs, parameters
from .base import Group, NirengiAlgorithm
from .baseline_model import baseline_model, declare_baseline_model
from .job import Job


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
        inputs.declare_points(self, optional=True)
        inputs.declare_baselines(self)
        shared.declare_datum(self)
        shared.declare_choices(self)
        parameters.flag(
            self,
            "DATUM_PARAMETERS",
            tr("Estimate three rotations and a scale"),
            tr("Between the baselines and the control. Needs three fixed points off a line."),
        )
        shared.declare_tests(self, vectors=True)
        declare_baseline_model(self)
        inputs.declare_table_options(self)
        outputs.declare_outputs(self, outputs.BASELINES)
        outputs.declare_parameter_results(self)

    def run(self, job: Job) -> dict[str, Any]:
        from ..core.adjustment.gnss import adjust_gnss
        from ..core.network.gnss import gnss_network
        from ..ui.report.adjustment.stochastic import baseline_settings

        settings, model = shared.settings(job), baseline_model(job)
        points, baselines = inputs.points(job), inputs.required(inputs.baselines(job))
        network = gnss_network(points, baselines, model, shared.choices(job))
        adjustment = adjust_gnss(network, settings, job.flag("DATUM_PARAMETERS"), job.progress)
        view = outputs.view_of(job, adjustment)
        title = translatable("Adjustment of a GNSS network")
        outputs.write_report(job, view, title, lambda: baseline_settings(model, baselines))
        return outputs.deliver(job, view, outputs.BASELINES)
