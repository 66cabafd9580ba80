"""nirengi:adjustnetwork"""

from __future__ import annotations

from functools import partial
from typing import Any

from ..core.messages import translatable
from ..ui.translation import tr
from .framework import declare
from .framework.base import Group, NirengiAlgorithm
from .framework.job import Job
from .inputs import mixed, tables
from .inputs.epochs import declare_epochs, epochs
from .outputs import adjustment as outputs
from .outputs import mixed as mixed_outputs
from .parameters import adjustment as shared
from .parameters.mixed_model import declare_mixed_model, mixed_model


class AdjustNetwork(NirengiAlgorithm):
    NAME = "adjustnetwork"
    GROUP = Group.ADJUST
    TITLE = translatable("Adjust a network")
    HELP = translatable(
        "Adjusts GNSS baselines, total-station observations and levelling together, or any of them "
        "alone, and tests the model, every measurement and the control. Give the values as they "
        "were measured. New points need no coordinates.\n\n"
        "With a CRS it works on the ellipsoid, and gives ellipsoidal and orthometric heights. Give "
        "a geoid where GNSS meets levelling or zenith angles. Points without a CRS are a flat "
        "local space, in which vectors are east, north and up."
    )

    def declare(self) -> None:
        mixed.declare_measurements(self)
        shared.declare_datum(self)
        shared.declare_choices(self)
        shared.declare_datum_parameters(self)
        shared.declare_tests(self, vectors=True)
        declare_mixed_model(self)
        declare_epochs(self)
        tables.declare_table_options(self)
        outputs.declare_outputs(self, outputs.OBSERVATIONS)
        outputs.declare_parameter_results(self)
        help, label = tr("The baselines among the tested observations."), tr("Tested baselines")
        declare.layer_output(self, outputs.BASELINES, label, help, "line", by_default=False)
        mixed_outputs.declare_results(self)

    def run(self, job: Job) -> dict[str, Any]:
        from ..core.adjustment.mixed import adjust_network
        from ..core.epochs.procedure import adjust_mix_in_time
        from ..ui.report.adjustment.stochastic import mixed_settings

        settings, model = shared.settings(job), mixed_model(job)
        points, measurements = mixed.points(job), mixed.measurements(job)
        options = (settings, model, shared.choices(job), mixed.geoid(job))
        adjust = partial(
            adjust_network, points, measurements, *options, job.flag("DATUM_PARAMETERS")
        )
        times = epochs(job, points, mixed.by_parameter(measurements))
        adjustment = adjust_mix_in_time(measurements, times, adjust, job.progress)
        if adjustment.network.frame.crs is None:
            job.expect_local_grid()
        view = outputs.view_of(job, adjustment)
        title = translatable("Adjustment of a network")
        outputs.write_report(job, view, title, lambda: mixed_settings(adjustment, model))
        mixed_outputs.write_baselines(job, view)
        return outputs.deliver(job, view, outputs.OBSERVATIONS)
