"""The layers, report and results that the checks before adjusting share."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from ...ui.translation import tr
from ..framework import declare
from ..framework.declare import Algorithm
from ..framework.job import Job

if TYPE_CHECKING:
    from ...core.checks.network import NetworkChecks
    from ...core.records.checked import PointRecords, Records

STATIONS = "OUTPUT_POINTS"
FAMILY_OUTPUTS = ("OUTPUT_KNOWN", "OUTPUT_REPEATS", "OUTPUT_LOOPS")


def declare_stations(algorithm: Algorithm) -> None:
    help = tr("The stations at their approximate places, with their names.")
    declare.layer_output(algorithm, STATIONS, tr("Stations"), help, "point")


def declare_outputs(algorithm: Algorithm, lines_output: str, lines_title: str) -> None:
    declare_stations(algorithm)
    help = tr("One line for each row, with its status and the number of its checks.")
    declare.layer_output(algorithm, lines_output, lines_title, help, "line")
    for output, title in zip(FAMILY_OUTPUTS, _family_titles()):
        help = tr("One line for each check, with its misclosure, tolerance and test.")
        declare.layer_output(algorithm, output, title, help, "line")
    declare.report_output(algorithm)
    for name, label in (
        ("FAILURES", tr("Failing checks")),
        ("FAILED_KNOWN", tr("Failing checks against known points")),
        ("FAILED_REPEATS", tr("Failing repeats")),
        ("FAILED_LOOPS", tr("Failing loops")),
        ("OVER_TOLERANCE", tr("Checks beyond the tolerance")),
        ("LOOP_COUNT", tr("Loops closed")),
        ("UNCHECKED", tr("Measurements that nothing checks")),
    ):
        declare.number_result(algorithm, name, label)
    declare_suspects(algorithm)


def declare_suspects(algorithm: Algorithm) -> None:
    declare.text_result(
        algorithm, "SUSPECTS", tr("Ids of the suspect measurements, the likeliest first")
    )


def log_failures(job: Job, failures: int, total: int) -> None:
    job.log(tr("Failing checks: {failures} of {total}.", failures=failures, total=total))


def deliver(
    job: Job,
    checks: NetworkChecks,
    points: PointRecords | None,
    lines: Records,
    lines_output: str,
) -> dict[str, Any]:
    from ...ui.layers.checks.lines import closures_layer, lines_layer, stations_layer
    from ...ui.report.checks.document import checks_report

    read = [*(points.notes if points else []), *lines.notes]
    job.log([*read, *checks.notes])
    log_failures(job, checks.failures, sum(map(len, checks.families)))
    job.write_layer(STATIONS, partial(stations_layer, checks, job.label(STATIONS)))
    job.write_layer(lines_output, partial(lines_layer, checks, job.label(lines_output)))
    for output, family in zip(FAMILY_OUTPUTS, checks.families):
        job.write_layer(output, partial(closures_layer, checks, family, job.label(output)))
    job.write_report(lambda: checks_report(checks, lines.source, read))
    return {
        "FAILURES": checks.failures,
        "FAILED_KNOWN": checks.known.failures,
        "FAILED_REPEATS": checks.repeats.failures,
        "FAILED_LOOPS": checks.loops.failures,
        "OVER_TOLERANCE": sum(int(family.beyond_tolerance.sum()) for family in checks.families),
        "LOOP_COUNT": len(checks.loops),
        "UNCHECKED": len(checks.unchecked()),
        "SUSPECTS": ",".join(checks.line_ids[row] for row in checks.suspect_rows()),
    }


def _family_titles() -> tuple[str, str, str]:
    return tr("Checks against known points"), tr("Repeats"), tr("Loops")
