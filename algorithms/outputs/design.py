"""The layers, files and results that the two algorithms of network design share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.messages import Caution
from ...ui.translation import tr
from ..framework import declare
from ..framework.declare import Algorithm
from ..framework.job import Job
from . import adjustment as outputs

if TYPE_CHECKING:
    from ...core.adjustment.reporting.columns import Columns
    from ...core.adjustment.verdict.judgement import Verdict
    from ...core.design.analysis import Analysis
    from ...ui.layers.adjustment.view import View


def declare_outputs(algorithm: Algorithm) -> None:
    """The points and ellipses, the files, and the criteria as results."""
    outputs.declare_map_options(algorithm)
    help = tr("Every observed station, with its predicted precision.")
    declare.layer_output(algorithm, outputs.POINTS, tr("Precision of the points"), help, "point")
    outputs.declare_ellipses(algorithm)
    outputs.declare_files(algorithm)
    for name, label in _results().items():
        declare.number_result(algorithm, name, label)


def deliver(
    job: Job, view: View, analysis: Analysis, verdict: Verdict, detectable: Columns | None = None
) -> dict[str, Any]:
    """Log the verdict, write the points and ellipses, and return the a priori criteria."""
    from ...core.design.grading import Grade
    from ...ui.layers import design as design_layers
    from ...ui.layers.adjustment.layers import ellipses_layer

    job.log(note for note in analysis.prediction.notes if not isinstance(note, Caution))
    job.log(view.placement.notes)
    outputs.log_verdict(job, verdict)
    job.write_layer(
        outputs.ELLIPSES, lambda: design_layers.with_realised(ellipses_layer(view), analysis)
    )
    job.write_layer(outputs.POINTS, lambda: design_layers.points_layer(view, analysis, detectable))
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
        "MEAN_RADIUS": tr("Radius of the sphere with the hyperellipsoid's volume (m)"),
        "MEAN_ERROR": tr("Mean coordinate error (m)"),
        "MAX_ELLIPSE": tr("Largest major semi-axis (m)"),
        "MAX_POSITION": tr("Largest position error (m)"),
        "MAX_HEIGHT": tr("Largest height sigma (m)"),
        "MU": tr("Largest eigenvalue μ against the criterion matrix"),
        "MIN_REDUNDANCY": tr("Smallest redundancy"),
        "MAX_MDB": tr("Largest minimal detectable bias (sigmas)"),
        "MAX_EXTERNAL": tr("Largest external reliability δ̄"),
        "DOF": tr("Degrees of freedom"),
        "WEAK": tr("Weakly checked observations"),
        "UNCHECKED": tr("Unchecked observations"),
    }
