"""nirengi:checkterrestrial"""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from ..core.messages import translatable
from ..ui.translation import tr
from .framework import declare
from .framework.base import Group, NirengiAlgorithm
from .framework.job import Job
from .inputs import tables
from .outputs import checks as check_outputs
from .parameters import checks
from .parameters.terrestrial_model import (
    declare_reductions,
    declare_terrestrial_model,
    terrestrial_model,
)

if TYPE_CHECKING:
    from ..core.checks.terrestrial.settings import TerrestrialCheckSettings

MEANS, SETUPS = "OUTPUT_MEANS", "OUTPUT_SETUPS"
REPEATS, TRAVERSES = "OUTPUT_REPEATS", "OUTPUT_TRAVERSES"


class CheckTerrestrial(NirengiAlgorithm):
    NAME = "checkterrestrial"
    GROUP = Group.CHECK
    TITLE = translatable("Check total-station observations")
    HELP = translatable(
        "Finds blunders before adjusting. It reduces faces and rounds to means, compares "
        "reciprocal sights, and finds and closes the traverses: angular, along, across and in "
        "height. Each misclosure is held against your tolerance, and tested against its sigma.\n\n"
        "It names the likeliest station or leg of a blunder. The report has the traverse sheets, "
        "and the means are a table that is ready to adjust."
    )

    def declare(self) -> None:
        tables.declare_points(self, optional=True)
        tables.declare_observations(self)
        checks.declare_choices(self)
        help = tr("For a closing point stored under a new name, as in: 1087=103, 1093=104.")
        declare.text(self, "SAME_POINTS", tr("Other names of the same marks"), help)
        self._declare_tolerances()
        declare_terrestrial_model(self, advanced=True)
        declare_reductions(self, unknowns=False)
        help = tr("How often a survey without blunders raises a false alarm.")
        declare.significance_level(self, help)
        tables.declare_table_options(self)
        self._declare_outputs()

    def _declare_tolerances(self) -> None:
        help = tr("Set that of your contract.")
        for name, label, value in (
            ("ANGULAR_TOLERANCE", tr("Angular tolerance (mgon per √angles)"), 15),
            ("TRAVERSE_TOLERANCE_MM", tr("Constant part of a traverse's tolerances (mm)"), 50),
            ("ALONG_TOLERANCE", tr("Tolerance along a traverse (mm per √legs)"), 40),
            ("ACROSS_TOLERANCE", tr("Tolerance across a traverse (mm per √km)"), 150),
            ("HEIGHT_TOLERANCE", tr("Tolerance of a traverse's height (mm per √km)"), 40),
            ("RATIO_TOLERANCE", tr("Least n of a traverse's 1 : n (0 for none)"), 0),
        ):
            declare.number(self, name, label, help, value, minimum=0)
        for name, label, value in (
            ("ROUND_TOLERANCE_MGON", tr("Tolerance of an angle among its rounds (mgon)"), 10),
            ("ROUND_TOLERANCE_MM", tr("Tolerance of a distance among its rounds (mm)"), 20),
            ("RECIPROCAL_TOLERANCE_MM", tr("Tolerance of reciprocal sights (mm)"), 30),
            ("DISTANCE_TOLERANCE_PPM", tr("Tolerance of reciprocal distances (ppm)"), 20),
            ("HEIGHT_TOLERANCE_PPM", tr("Tolerance of reciprocal heights (ppm)"), 100),
        ):
            declare.number(self, name, label, help, value, minimum=0, advanced=True)

    def _declare_outputs(self) -> None:
        check_outputs.declare_stations(self)
        help = tr("One row for each set-up, target and type, in the angle unit of the input.")
        declare.layer_output(self, MEANS, tr("Means"), help, "line")
        help = tr("One line for each check, with its misclosure, tolerance and test.")
        declare.layer_output(self, TRAVERSES, tr("Traverses"), help, "line")
        declare.layer_output(self, REPEATS, tr("Repeats"), help, "line")
        help = tr("The collimation and index errors of each set-up, and the spread of its rounds.")
        declare.layer_output(self, SETUPS, tr("Set-ups"), help, "point", by_default=False)
        declare.report_output(self)
        for name, label in (
            ("FAILURES", tr("Failing checks")),
            ("FAILED_ROUNDS", tr("Means whose rounds disagree")),
            ("FAILED_REPEATS", tr("Failing repeats")),
            ("FAILED_TRAVERSES", tr("Failing traverses")),
            ("OVER_TOLERANCE", tr("Checks beyond the tolerance")),
            ("TRAVERSE_COUNT", tr("Traverses closed")),
            ("UNCHECKED", tr("Measurements that nothing checks")),
        ):
            declare.number_result(self, name, label)
        check_outputs.declare_suspects(self)
        declare.text_result(
            self, "SUSPECT_PLACES", tr("Suspect stations and legs, the likeliest first")
        )

    def run(self, job: Job) -> dict[str, Any]:
        from ..core.checks.network import LineStatus, with_choices
        from ..core.checks.terrestrial.aliases import with_aliases
        from ..core.checks.terrestrial.procedure import check_terrestrial
        from ..ui.layers.checks import terrestrial as layers
        from ..ui.report.checks.terrestrial import terrestrial_report

        settings = _settings(job)
        points, records = with_choices(
            tables.points(job), tables.required(tables.observations(job)), checks.choices(job)
        )
        records = with_aliases(records, job.text("SAME_POINTS"))
        result = check_terrestrial(points, records, settings, job.progress)
        job.log(result.notes)
        check_outputs.log_failures(job, result.failures, sum(map(len, result.families)))
        for output, layer in (
            (check_outputs.STATIONS, layers.stations_layer),
            (MEANS, layers.means_layer),
            (TRAVERSES, layers.traverses_layer),
            (REPEATS, layers.repeats_layer),
            (SETUPS, layers.setups_layer),
        ):
            job.write_layer(output, partial(layer, result, job.label(output)))
        job.write_report(partial(terrestrial_report, result))
        return {
            "FAILURES": result.failures,
            "FAILED_ROUNDS": result.rounds.checks.failures,
            "FAILED_REPEATS": sum(family.failures for family in result.repeats.values()),
            "FAILED_TRAVERSES": result.traverses.failed.sum(),
            "OVER_TOLERANCE": result.beyond_tolerance,
            "TRAVERSE_COUNT": len(result.traverses),
            "UNCHECKED": (result.statuses == LineStatus.UNCHECKED.value).sum(),
            "SUSPECTS": ",".join(records.ids[row] for row in result.suspect_rows()),
            "SUSPECT_PLACES": ",".join(result.suspect_places()),
        }


def _settings(job: Job) -> TerrestrialCheckSettings:
    from ..core.checks.closures import Tolerance
    from ..core.checks.terrestrial.settings import TerrestrialCheckSettings, TraverseTolerances
    from ..core.network.options.terrestrial_model import MILLIGON

    def metres(name: str) -> float:
        return job.number(name) / 1e3

    reciprocal = metres("RECIPROCAL_TOLERANCE_MM")
    return TerrestrialCheckSettings(
        round_angle=job.number("ROUND_TOLERANCE_MGON") * MILLIGON,
        round_length=metres("ROUND_TOLERANCE_MM"),
        distances=Tolerance(reciprocal, job.number("DISTANCE_TOLERANCE_PPM")),
        heights=Tolerance(reciprocal, job.number("HEIGHT_TOLERANCE_PPM")),
        traverses=TraverseTolerances(
            angular=job.number("ANGULAR_TOLERANCE") * MILLIGON,
            constant=metres("TRAVERSE_TOLERANCE_MM"),
            along=metres("ALONG_TOLERANCE"),
            across=metres("ACROSS_TOLERANCE"),
            height=metres("HEIGHT_TOLERANCE"),
            ratio=job.number("RATIO_TOLERANCE"),
        ),
        alpha=job.number(checks.ALPHA),
        model=terrestrial_model(job),
    )
