"""nirengi:adjustterrestrial"""

from __future__ import annotations

from typing import Any

from ..core.messages import translatable
from ..ui.translation import tr
from .framework import declare
from .framework.base import Group, NirengiAlgorithm
from .framework.job import Job
from .inputs import tables
from .outputs import adjustment as outputs
from .parameters import adjustment as shared
from .parameters.terrestrial_model import (
    declare_reductions,
    declare_terrestrial_model,
    terrestrial_model,
)


class AdjustTerrestrial(NirengiAlgorithm):
    NAME = "adjustterrestrial"
    GROUP = Group.ADJUST
    TITLE = translatable("Adjust a total-station network")
    HELP = translatable(
        "Adjusts directions, distances, angles and azimuths in the plane, and with slope "
        "distances, zenith angles and height differences in space. It tests the model, every "
        "observation and the control.\n\n"
        "New points need no coordinates. The values count as already in the map plane unless you "
        "switch the reduction on. Points without a CRS are a local grid."
    )

    def declare(self) -> None:
        tables.declare_points(self, optional=True)
        tables.declare_observations(self)
        tables.declare_correlations(self)
        shared.declare_datum(self)
        shared.declare_choices(self)
        declare_terrestrial_model(self)
        declare_reductions(self)
        shared.declare_tests(self)
        tables.declare_table_options(self)
        outputs.declare_outputs(self, outputs.OBSERVATIONS)
        outputs.declare_parameter_results(self, rotations=False)
        declare.number_result(self, "CONSTANT", tr("Additive constant (mm)"))

    def run(self, job: Job) -> dict[str, Any]:
        from ..core.adjustment.terrestrial import adjust_terrestrial
        from ..ui.report.adjustment.stochastic import terrestrial_settings

        settings, model = shared.settings(job), terrestrial_model(job)
        points, observations = tables.points(job), tables.required(tables.observations(job))
        if points is None:
            job.expect_local_grid()
        adjustment = adjust_terrestrial(
            points,
            observations,
            settings,
            model,
            shared.choices(job),
            job.progress,
            job.crs(outputs.CRS),
        )
        view = outputs.view_of(job, adjustment)
        title = translatable("Adjustment of a total-station network")
        outputs.write_report(job, view, title, lambda: terrestrial_settings(model))
        return outputs.deliver(job, view, outputs.OBSERVATIONS)
