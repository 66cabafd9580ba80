"""nirengi:analysenetwork"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.messages import InputError, translatable
from ..core.progress import part
from ..ui.translation import tr
from .framework import declare
from .framework.base import Group, NirengiAlgorithm
from .framework.job import Job
from .inputs import geoid as geoid_input
from .inputs import mixed, tables
from .inputs import plan as plan_inputs
from .outputs import adjustment as outputs
from .outputs import design as design_outputs
from .parameters import adjustment as shared
from .parameters import design_criteria as criteria
from .parameters.terrestrial_model import declare_reductions

if TYPE_CHECKING:
    from ..core.network.model import Network
    from ..core.records.checked import PointRecords

PAIRS = "PAIRS"
COMPONENTS = "OUTPUT_COMPONENTS"


class AnalyseNetwork(NirengiAlgorithm):
    NAME = "analysenetwork"
    GROUP = Group.DESIGN
    TITLE = translatable("Analyse a network")
    HELP = translatable(
        "Predicts how precise and how reliable a network of GNSS, total station, levelling or any "
        "mix will be, before anything is measured. It gives error ellipses, the criteria of the "
        "whole network, arrows that show where it is weak, and a grade for how well each "
        "observation is checked.\n\n"
        "Draw the planned lines between the points, and give the precision that you expect. If "
        "every row has its measured value, the realised precision is given too."
    )

    def declare(self) -> None:
        plan_inputs.declare_plan(self, mixed=True)
        criteria.declare_criterion(self)
        plan_inputs.declare_expected_precision(self)
        help = tr("Drawn lines, or a table with from and to. If empty, every observed pair.")
        label = tr("Pairs for the relative ellipses")
        tables.declare_table(self, PAIRS, label, help, optional=True, advanced=True)
        help = tr("For sessions processed together, as in 'Adjust a GNSS network'.")
        label = tr("Covariances between baselines")
        tables.declare_table(self, tables.CROSS_COVARIANCES, label, help, True, advanced=True)
        declare.integer(
            self,
            "COMPONENTS",
            tr("Number of principal components"),
            tr("A network with positions and heights gets as many again for its positions alone."),
            3,
            minimum=1,
            maximum=20,
            advanced=True,
        )
        criteria.declare_thresholds(self)
        shared.declare_levels(self)
        declare_reductions(self, advanced=True)
        geoid_input.declare_geoid(self, advanced=True)

        help = tr("One line for each observation, with its grade and what its blunder would do.")
        label = tr("Reliability of the observations")
        declare.layer_output(self, outputs.OBSERVATIONS, label, help, "line")
        help = tr("Arrows that show where, and in which direction, the network is weak.")
        declare.layer_output(self, COMPONENTS, tr("Principal components"), help, "line")
        help, label = tr("For the observed or the chosen pairs."), tr("Relative ellipses")
        declare.layer_output(
            self, outputs.RELATIVE_ELLIPSES, label, help, "polygon", by_default=False
        )
        design_outputs.declare_outputs(self)
        declare.number_result(self, "SIGMA0", tr("σ₀ a posteriori"))
        declare.number_result(self, "MAX_DETECTABLE", tr("Largest detectable movement (m)"))

    def run(self, job: Job) -> dict[str, Any]:
        from ..core.deformation.prediction import predict_sensitivity
        from ..core.design.analysis import Questions, analyse
        from ..core.design.columns import analysis_json
        from ..core.design.verdict import judge_analysis
        from ..ui.layers import design as layers
        from ..ui.layers.adjustment.layers import relative_ellipses_layer
        from ..ui.report.design.analysis import analysis_report

        given = plan_inputs.given_tables(job)
        if not given:
            raise InputError(
                "Give a table of lines: GNSS baselines, total-station lines or levelling lines."
            )
        points = tables.points(job, geoid=len(given) > 1)
        lines = {name: plan_inputs.read_lines(job, name, given[name], points)[0] for name in given}
        questions = Questions(
            criteria.thresholds(job),
            criteria.criterion(job),
            job.integer("COMPONENTS"),
            _pairs(job, points),
        )
        network = _network(job, points, lines)
        settings = shared.basic_settings(job)
        analysis = analyse(network, settings, questions, part(job.progress, 0, 0.8))
        sensitivity = predict_sensitivity(analysis.prediction, part(job.progress, 0.8, 1))
        detectable = sensitivity.columns if sensitivity else {}

        view = outputs.view_of(job, analysis.prediction)
        job.write_report(lambda: analysis_report(view, analysis, sensitivity))
        job.write_text(outputs.JSON, lambda: analysis_json(analysis, view.placement, detectable))
        job.write_layer(outputs.OBSERVATIONS, lambda: layers.graded_layer(view, analysis))
        job.write_layer(
            outputs.RELATIVE_ELLIPSES,
            lambda: layers.with_realised(relative_ellipses_layer(view), analysis),
        )
        job.write_layer(COMPONENTS, lambda: layers.components_layer(view, analysis))
        results = design_outputs.deliver(job, view, analysis, judge_analysis(analysis), detectable)
        return results | {
            "SIGMA0": analysis.realised.sigma0 if analysis.realised else None,
            "MAX_DETECTABLE": sensitivity and sensitivity.largest,
        }


def _network(job: Job, points: PointRecords | None, lines: dict[str, Any]) -> Network:
    from ..core.design.mixed_plan import mixed_network_of
    from ..core.design.plan import network_of
    from ..core.records.mixed import Measurements

    options = plan_inputs.models(job, reductions=True), shared.choices(job)
    geoid = mixed.geoid(job)
    if len(lines) == 1 and geoid is None:
        return network_of(points, next(iter(lines.values())), *options)
    measurements = Measurements(*map(lines.get, mixed.TABLES))
    return mixed_network_of(points, measurements, *options, geoid)


def _pairs(job: Job, points: PointRecords | None) -> list[tuple[str, str]]:
    from ..core.design.drawn import read_pairs

    if (table := job.table(PAIRS)) is None:
        return []
    snap = job.optional_number(plan_inputs.SNAP)
    return read_pairs(table, points, snap, tables.fields(job, table, "pairs"))
