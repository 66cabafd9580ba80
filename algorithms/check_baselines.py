"""nirengi:checkbaselines"""

from __future__ import annotations

from typing import Any

from ..core.messages import translatable
from ..ui.translation import tr
from .framework import declare
from .framework.base import Group, NirengiAlgorithm
from .framework.job import Job
from .inputs import tables
from .outputs import checks as check_outputs
from .parameters import checks
from .parameters.baseline_model import baseline_model, declare_baseline_model

OUTPUT = "OUTPUT_BASELINES"


class CheckBaselines(NirengiAlgorithm):
    NAME = "checkbaselines"
    GROUP = Group.CHECK
    TITLE = translatable("Check GNSS baselines")
    HELP = translatable(
        "Finds blunders before adjusting. It compares baselines with the known points and with "
        "their repeats, and closes short independent loops. Each misclosure is given in mm and "
        "ppm, held against your tolerance, and tested against its covariance.\n\n"
        "It names the baseline that the failing checks share, and lists the baselines that "
        "nothing checks. One point with coordinates is enough to put the network on the map."
    )

    def declare(self) -> None:
        tables.declare_points(self, optional=True)
        tables.declare_baselines(self)
        checks.declare_choices(self)
        help = tr("The mm and the ppm of the length add up. Set those of your contract.")
        for name, label, value in (
            ("TOLERANCE_MM", tr("Tolerance of repeats and loops (mm)"), 30),
            ("TOLERANCE_PPM", tr("Tolerance of repeats and loops (ppm)"), 3),
            ("KNOWN_TOLERANCE_MM", tr("Tolerance between known points (mm)"), 30),
            ("KNOWN_TOLERANCE_PPM", tr("Tolerance between known points (ppm)"), 10),
        ):
            declare.number(self, name, label, help, value, minimum=0)
        checks.declare_loops_and_level(self)
        declare_baseline_model(self)
        tables.declare_table_options(self)
        check_outputs.declare_outputs(self, OUTPUT, tr("Checked baselines"))

    def run(self, job: Job) -> dict[str, Any]:
        from ..core.checks.baselines import BaselineCheckSettings, check_baselines
        from ..core.checks.closures import Tolerance
        from ..core.checks.network import with_choices
        from ..core.checks.walks import parse_loops

        def tolerance(name: str) -> Tolerance:
            return Tolerance(job.number(f"{name}_MM") / 1e3, job.number(f"{name}_PPM"))

        settings = BaselineCheckSettings(
            tolerance=tolerance("TOLERANCE"),
            known_tolerance=tolerance("KNOWN_TOLERANCE"),
            alpha=job.number(checks.ALPHA),
            loops=parse_loops(job.text(checks.LOOPS)),
            model=baseline_model(job),
        )
        points, baselines = with_choices(
            tables.points(job), tables.required(tables.baselines(job)), checks.choices(job)
        )
        result = check_baselines(points, baselines, settings, job.progress)
        return check_outputs.deliver(job, result, points, baselines, OUTPUT)
