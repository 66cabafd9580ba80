"""The layers, files and results that the adjustments share."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ...core.messages import Caution
from ...core.progress import part
from ...ui.translation import tr
from ..framework import declare
from ..framework.declare import Algorithm
from ..framework.job import Job
from ..inputs.origin import origin
from ..parameters.title_block import declare_title_block
from . import derived
from .review import offer_review

if TYPE_CHECKING:
    from ...core.adjustment.result import Adjustment
    from ...core.adjustment.verdict.judgement import Verdict
    from ...ui.layers.adjustment.view import View

BASELINES = "OUTPUT_BASELINES"
OBSERVATIONS = "OUTPUT_OBSERVATIONS"
POINTS = "OUTPUT_POINTS"
ELLIPSES = "OUTPUT_ELLIPSES"
RELATIVE_ELLIPSES = "OUTPUT_RELATIVE_ELLIPSES"
JSON = "OUTPUT_JSON"
CRS = "OUTPUT_CRS"
ELLIPSE_SCALE = "ELLIPSE_SCALE"
FULL_LIST = "FULL_LIST"


def declare_map_options(algorithm: Algorithm) -> None:
    declare.crs(
        algorithm,
        CRS,
        tr("CRS of the results"),
        tr(
            "If empty, the points' own CRS where that is projected, and otherwise the 3° "
            "Gauss-Krüger zone of the network on the points' datum."
        ),
    )
    declare.datum_operation(algorithm)
    declare.number(
        algorithm,
        ELLIPSE_SCALE,
        tr("Enlargement of the ellipses"),
        tr("If empty, a round factor is chosen from the network's size. The attributes stay true."),
        None,
        minimum=0,
        advanced=True,
    )
    declare.flag(
        algorithm,
        "CONFIDENCE_ELLIPSES",
        tr("Draw confidence ellipses"),
        tr("When off, standard ellipses are drawn. The attributes always have both."),
        advanced=True,
    )


def declare_outputs(algorithm: Algorithm, lines: str) -> None:
    """`lines` is BASELINES or OBSERVATIONS."""
    declare_map_options(algorithm)
    help = tr("The coordinates of every observed station, with their precision.")
    declare.layer_output(algorithm, POINTS, tr("Adjusted points"), help, "point")
    declare_ellipses(algorithm)
    help = tr("The precision of the difference between each two stations that are observed.")
    label = tr("Relative ellipses")
    declare.layer_output(algorithm, RELATIVE_ELLIPSES, label, help, "polygon", by_default=False)
    label = tr("Tested baselines") if lines == BASELINES else tr("Tested observations")
    help = tr("One line for each input row, with its residual, test, reliability and status.")
    declare.layer_output(algorithm, lines, label, help, "line")
    derived.declare_pairs(algorithm)
    derived.declare_covariances(algorithm)
    declare_title_block(algorithm, advanced=True)
    label = tr("List every point in the report")
    help = tr("When off, a network of over 300 points lists only its least precise ones.")
    declare.flag(algorithm, FULL_LIST, label, help, advanced=True)
    declare_files(algorithm)
    declare.number_result(algorithm, "SIGMA0", tr("σ₀ a posteriori"))
    declare.number_result(algorithm, "DOF", tr("Degrees of freedom"))
    declare.text_result(algorithm, "GLOBAL_TEST", tr("Global test"))
    declare.number_result(algorithm, "NOT_PASSED", tr("1 unless the global test passed"))
    declare.number_result(algorithm, "OUTLIERS", tr("Outliers, flagged or removed"))


def declare_ellipses(algorithm: Algorithm) -> None:
    help = tr("Enlarged, with their true size in the attributes. Heights alone get circles.")
    declare.layer_output(algorithm, ELLIPSES, tr("Error ellipses"), help, "polygon")


def declare_files(algorithm: Algorithm) -> None:
    declare.report_output(algorithm)
    help = tr("The same figures, for programs.")
    declare.json_output(algorithm, JSON, tr("Results as JSON"), help, by_default=False)


def declare_parameter_results(algorithm: Algorithm, rotations: bool = True) -> None:
    if rotations:
        declare.number_result(algorithm, "RX", tr("Rotation about X (″)"))
        declare.number_result(algorithm, "RY", tr("Rotation about Y (″)"))
        declare.number_result(algorithm, "RZ", tr("Rotation about Z (″)"))
    declare.number_result(algorithm, "SCALE", tr("Scale (ppm)"))


def view_of(job: Job, adjustment: Adjustment) -> View:
    from ...core.adjustment.reporting.placement import place
    from ...ui.layers.adjustment.view import View

    placement = place(adjustment.solution, job.crs(CRS), job.text(declare.DATUM_OPERATION) or None)
    scale = job.optional_number(ELLIPSE_SCALE) or None
    view = View(adjustment, placement, scale, job.flag("CONFIDENCE_ELLIPSES"))
    if job.declares(derived.LINES):
        view = replace(view, chosen_pairs=derived.chosen_pairs(job, view))
    if job.declares(FULL_LIST) and job.wants(declare.REPORT):
        return replace(view, origin=origin(job), full_list=job.flag(FULL_LIST))
    return view


def write_report(
    job: Job, view: View, title: str, model: Callable[[], Sequence[tuple[str, object]]]
) -> None:
    """The title is a template, and `model` a function, so that both take the report's language."""
    from ...ui.report.adjustment.document import adjustment_report

    if job.wants(declare.REPORT):
        view.prepare(part(job.progress, 1, 1))
    job.write_report(lambda: adjustment_report(view, tr(title), model()))


def log_verdict(job: Job, verdict: Verdict) -> None:
    from ...core.adjustment.verdict.finding import Grade

    headline = verdict.headline
    job.log(headline if verdict.grade == Grade.GOOD else Caution(headline.template))
    job.log([*verdict.findings, *verdict.next_steps])


def deliver(
    job: Job, view: View, lines: str, more_json: dict[str, Any] | None = None
) -> dict[str, Any]:
    """Log the verdict, write all but the report, and return the results."""
    from ...core.adjustment.reporting.result_json import in_usual_unit, result_json
    from ...core.quality.outliers import Status
    from ...ui.layers.adjustment import layers

    adjustment, verdict = view.adjustment, view.verdict
    job.log(note for note in view.notes if not isinstance(note, Caution))
    log_verdict(job, verdict)
    derived.deliver_covariances(job, adjustment)
    derived.deliver_pairs(job, view)
    job.write_layer(lines, lambda: layers.observations_layer(view, job.label(lines)))
    job.write_layer(RELATIVE_ELLIPSES, lambda: layers.relative_ellipses_layer(view))
    job.write_layer(ELLIPSES, lambda: layers.ellipses_layer(view))
    job.write_layer(POINTS, lambda: layers.points_layer(view))
    if view.chosen_pairs:
        more_json = {**(more_json or {}), "pairs": view.chosen_pairs}
    job.write_text(
        JSON, lambda: result_json(adjustment, view.placement, view.points, verdict, more_json)
    )
    offer_review(job, view, lines)
    return {
        "SIGMA0": adjustment.sigma0,
        "DOF": adjustment.dof,
        "GLOBAL_TEST": adjustment.global_test.outcome.value,
        "NOT_PASSED": int(adjustment.global_test.outcome.value != "passed"),
        "OUTLIERS": adjustment.count(Status.OUTLIER, Status.REMOVED),
        **{name.upper(): in_usual_unit(one)[0] for name, one in adjustment.parameters.items()},
    }
