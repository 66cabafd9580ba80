"""nirengi:checklevelling"""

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

OUTPUT = "OUTPUT_OBSERVATIONS"


class CheckLevelling(NirengiAlgorithm):
    NAME = "checklevelling"
    GROUP = Group.CHECK
    TITLE = translatable("Check levelling")
    HELP = translatable(
        "Finds blunders before adjusting. It compares forward with back runs, closes loops, and "
        "closes the lines from one benchmark to the next. Each misclosure is held against "
        "k · √km, and tested too where the rows have sigmas.\n\n"
        "It names the section that the failing checks share, and lists the sections that nothing "
        "checks. Points that have a position appear on the map."
    )

    def declare(self) -> None:
        help = tr(
            "Fields: id, h_ortho and role. The points whose role is fixed or datum are the "
            "benchmarks. Coordinates serve only the map."
        )
        tables.declare_points(self, optional=True, help=help)
        tables.declare_levelling(self)
        checks.declare_choices(self)
        help = tr("The k of k · √km. Set that of your contract.")
        for name, label, value in (
            ("RUN_TOLERANCE", tr("Tolerance of forward and back runs (mm per √km)"), 12),
            ("LOOP_TOLERANCE", tr("Tolerance of loops (mm per √km)"), 15),
            ("BENCHMARK_TOLERANCE", tr("Tolerance between benchmarks (mm per √km)"), 15),
        ):
            declare.number(self, name, label, help, value, minimum=0)
        checks.declare_loops_and_level(self)
        tables.declare_table_options(self)
        check_outputs.declare_outputs(self, OUTPUT, tr("Checked height differences"))

    def run(self, job: Job) -> dict[str, Any]:
        from ..core.checks.levelling import LevellingCheckSettings, check_levelling
        from ..core.checks.network import with_choices
        from ..core.checks.walks import parse_loops

        settings = LevellingCheckSettings(
            run_tolerance=job.number("RUN_TOLERANCE") / 1e3,
            loop_tolerance=job.number("LOOP_TOLERANCE") / 1e3,
            benchmark_tolerance=job.number("BENCHMARK_TOLERANCE") / 1e3,
            alpha=job.number(checks.ALPHA),
            loops=parse_loops(job.text(checks.LOOPS)),
        )
        points, levelling = with_choices(
            tables.points(job), tables.required(tables.levelling(job)), checks.choices(job)
        )
        result = check_levelling(points, levelling, settings, job.progress)
        return check_outputs.deliver(job, result, points, levelling, OUTPUT)
