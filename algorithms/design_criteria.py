"""What network design judges by, and the outputs that its two algorithms share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.messages import Caution
from ..ui.design_words import criterion_names
from ..ui.translation import tr
from . import adjustment_outputs as outputs
from . import parameters
from .job import Job
from .parameters import Algorithm

if TYPE_CHECKING:
    from ..core.adjustment.verdict import Verdict
    from ..core.design.analysis import Analysis
    from ..core.design.criterion import Criterion
    from ..core.design.grading import Thresholds
    from ..ui.adjustment_layers.view import View


def declare_criterion(algorithm: Algorithm) -> None:
    parameters.choice(
        algorithm,
        "CRITERION",
        tr("Criterion matrix"),
        tr(
            "An ideal, homogeneous and isotropic covariance that the network must match or beat. "
            "Its figures are among the advanced parameters. It is limited to 3,000 coordinates."
        ),
        criterion_names(),
    )
    for name, label, help, default in (
        (
            "CRITERION_D_MM",
            tr("Criterion: sigma of a coordinate, d (mm)"),
            tr("In Alberda's matrix it cancels once the matrix is brought to a datum."),
            10.0,
        ),
        (
            "CRITERION_C_MM",
            tr("Criterion: Alberda's c (mm/√km)"),
            tr("The relative ellipse over s km may have the radius c √(2 s)."),
            10.0,
        ),
        (
            "CRITERION_LENGTH",
            tr("Criterion: Taylor-Karman's characteristic distance (m)"),
            tr("The correlation fades over a few of these. If empty, the points' usual spacing."),
            None,
        ),
        (
            "CRITERION_HEIGHTS",
            tr("Criterion: factor for heights"),
            tr("In a network with positions too, heights may have this many times their sigma."),
            2.0,
        ),
    ):
        parameters.number(algorithm, name, label, help, default, minimum=0, advanced=True)
    parameters.flag(
        algorithm,
        "CRITERION_ON_CONTROL",
        tr("Criterion: take the fixed points as its datum"),
        tr("When off, the matrix holds for the new points as it stands, with circles of radius d."),
        True,
        advanced=True,
    )


def criterion(job: Job) -> Criterion | None:
    from ..core.design.criterion import Criterion, Structure

    if not job.choice("CRITERION"):
        return None
    return Criterion(
        Structure(job.choice("CRITERION")),
        d=job.number("CRITERION_D_MM") / 1e3,
        c=job.number("CRITERION_C_MM") / 1e3 / 1000**0.5,
        length=job.optional_number("CRITERION_LENGTH") or None,
        height_factor=job.number("CRITERION_HEIGHTS"),
        onto_control=job.flag("CRITERION_ON_CONTROL"),
    )


def declare_thresholds(algorithm: Algorithm) -> None:
    help = tr("An observation gets a grade only if it is within all three of that grade's limits.")
    for name, label, default, most in (
        ("GOOD_REDUNDANCY", tr("Well checked: smallest redundancy"), 0.5, 1),
        ("GOOD_MDB", tr("Well checked: largest detectable bias (sigmas)"), 6.0, None),
        ("GOOD_EXTERNAL", tr("Well checked: largest δ̄"), 6.0, None),
        ("ADEQUATE_REDUNDANCY", tr("Adequately checked: smallest redundancy"), 0.3, 1),
        ("ADEQUATE_MDB", tr("Adequately checked: largest detectable bias (sigmas)"), 8.0, None),
        ("ADEQUATE_EXTERNAL", tr("Adequately checked: largest δ̄"), 10.0, None),
    ):
        parameters.number(
            algorithm, name, label, help, default, minimum=0, maximum=most, advanced=True
        )


def thresholds(job: Job) -> Thresholds:
    from ..core.design.grading import Limits, Thresholds

    return Thresholds(
        *(
            Limits(*(job.number(f"{grade}_{name}") for name in ("REDUNDANCY", "MDB", "EXTERNAL")))
            for grade in ("GOOD", "ADEQUATE")
        )
    )


def declare_outputs(algorithm: Algorithm) -> None:
    """The points and ellipses, the files, and the criteria as results."""
    outputs.declare_map_options(algorithm)
    help = tr("Every observed station, with its predicted precision.")
    parameters.layer_output(algorithm, outputs.POINTS, tr("Precision of the points"), help, "point")
    outputs.declare_ellipses(algorithm)
    outputs.declare_files(algorithm)
    for name, label in _results().items():
        parameters.number_result(algorithm, name, label)


def deliver(job: Job, view: View, analysis: Analysis, verdict: Verdict) -> dict[str, Any]:
    """Log the verdict, write the points and ellipses, and return the a priori criteria."""
    from ..core.design.grading import Grade
    from ..ui import design_layers
    from ..ui.adjustment_layers.layers import ellipses_layer

    job.log(note for note in analysis.prediction.notes if not isinstance(note, Caution))
    job.log(view.placement.notes)
    outputs.log_verdict(job, verdict)
    job.write_layer(
        outputs.ELLIPSES, lambda: design_layers.with_realised(ellipses_layer(view), analysis)
    )
    job.write_layer(outputs.POINTS, lambda: design_layers.points_layer(view, analysis))
    figures = {
        **analysis.criteria(),
        **analysis.reliability(),
        "dof": analysis.prediction.dof,
        "weak": analysis.grading.count(Grade.WEAK),
        "unchecked": analysis.grading.count(Grade.UNCHECKED),
    }
    return {name: figures[name.lower()] for name in _results()}


def _results() -> dict[str, str]:
    return {
        "TRACE": tr("Trace (m²)"),
        "LAMBDA_MAX": tr("Largest eigenvalue (m²)"),
        "LAMBDA_MIN": tr("Smallest eigenvalue (m²)"),
        "LAMBDA_RATIO": tr("Largest over smallest eigenvalue"),
        "LOG_DET": tr("Log determinant (ln m²)"),
        "MEAN_ERROR": tr("Mean coordinate error (m)"),
        "MAX_ELLIPSE": tr("Largest major semi-axis (m)"),
        "MAX_POSITION": tr("Largest position error (m)"),
        "MAX_HEIGHT": tr("Largest height sigma (m)"),
        "MU": tr("Largest eigenvalue μ against the criterion matrix"),
        "MIN_REDUNDANCY": tr("Smallest redundancy"),
        "MAX_EXTERNAL": tr("Largest external reliability δ̄"),
        "DOF": tr("Degrees of freedom"),
        "WEAK": tr("Weakly checked observations"),
        "UNCHECKED": tr("Unchecked observations"),
    }
