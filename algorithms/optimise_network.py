"""nirengi:optimisenetwork"""

from __future__ import annotations

from dataclasses import replace
from itertools import compress
from typing import TYPE_CHECKING, Any

from ..core.messages import InputError, translatable
from ..ui.translation import tr
from .framework import declare
from .framework.base import Group, NirengiAlgorithm
from .framework.job import Job
from .inputs import plan as plan_inputs
from .inputs import tables
from .outputs import adjustment as outputs
from .outputs import design as design_outputs
from .parameters import adjustment as shared
from .parameters import design_criteria as criteria

if TYPE_CHECKING:
    from ..core.design.optimisation import Offer
    from ..core.design.targets import Targets
    from ..core.records.checked import PointRecords

CANDIDATES = "CANDIDATES"
DISTANCE = "CANDIDATE_DISTANCE"
KIND = "NETWORK_KIND"
PLAN = "OUTPUT_PLAN"


class OptimiseNetwork(NirengiAlgorithm):
    NAME = "optimisenetwork"
    GROUP = Group.DESIGN
    TITLE = translatable("Optimise a network")
    HELP = translatable(
        "Looks for the fewest observations that meet your targets of precision and reliability. It "
        "adds the candidates that help most, drops the planned lines that are not needed, and says "
        "so if the targets cannot be met.\n\n"
        "Give a plan, candidates, or both. Lines whose field keep is 1 always stay, and the "
        "network stays connected. The result can be given to 'Analyse a network' as it is. The "
        "limits are 1,500 unknowns, and 12,000 observations with the candidates."
    )

    def declare(self) -> None:
        plan_inputs.declare_plan(self)
        self._declare_candidates()
        self._declare_targets()
        criteria.declare_criterion(self)
        plan_inputs.declare_expected_precision(self)
        declare.integer(
            self,
            "ROUNDS",
            tr("Rounds of exchanging lines"),
            tr("After the first plan is found. More take longer, and may save a few more lines."),
            150,
            minimum=0,
            maximum=100_000,
            advanced=True,
        )
        criteria.declare_thresholds(self)
        shared.declare_levels(self)
        help = tr("The kept, added and dropped observations. The dropped ones have use = 0.")
        declare.layer_output(self, PLAN, tr("Optimised plan"), help, "line")
        design_outputs.declare_outputs(self)
        declare.number_result(self, "TARGETS_MET", tr("Targets met (1 or 0)"))
        declare.number_result(self, "KEPT", tr("Kept observations"))
        declare.number_result(self, "ADDED", tr("Added observations"))
        declare.number_result(self, "DROPPED", tr("Dropped observations"))
        declare.text_result(self, "ADDED_POINTS", tr("Candidate points that are taken"))

    def _declare_candidates(self) -> None:
        help = tr("The lines that can be observed, in the same form as the plan.")
        tables.declare_table(self, CANDIDATES, tr("Candidate lines"), help, optional=True)
        help = tr(
            "Each gets the default precision. Pairs that are planned already are not repeated."
        )
        label = tr("Candidates: all pairs within this distance (m)")
        declare.number(self, DISTANCE, label, help, None, minimum=0)
        help = tr(
            "Points of the layer, new or fixed, that are taken only if the targets need them. "
            "Separated by commas. A field candidate does the same."
        )
        declare.text(self, "CANDIDATE_POINTS", tr("Ids of candidate points"), help)
        declare.choice(
            self,
            KIND,
            tr("Kind of network"),
            tr("Needed only where there are candidates and no plan."),
            [tr("That of the plan"), tr("GNSS"), tr("Total station"), tr("Levelling")],
        )
        help = tr("Separated by commas, as the output shows them. A field keep does the same.")
        declare.text(self, "KEEP", tr("Ids of observations that must stay"), help, advanced=True)
        help = tr("Nothing is dropped. Use it where the planned lines are measured already.")
        declare.flag(self, "KEEP_ALL", tr("Keep the whole plan"), help)

    def _declare_targets(self) -> None:
        sigma = tr("A standard figure, of one sigma. If empty or 0, it is no target.")
        check = tr("For every observation. If empty or 0, it is no target.")
        for name, label, help in (
            ("MAX_ELLIPSE_MM", tr("Target: largest major semi-axis (mm)"), sigma),
            ("MAX_POSITION_MM", tr("Target: largest position error (mm)"), sigma),
            ("MAX_HEIGHT_MM", tr("Target: largest height sigma (mm)"), sigma),
            ("MAX_EXTERNAL", tr("Target: largest external reliability δ̄"), check),
        ):
            declare.number(self, name, label, help, None, minimum=0)
        help = tr("For every observation. With 0, the plan may leave observations unchecked.")
        label = tr("Target: smallest redundancy")
        declare.number(self, "MIN_REDUNDANCY", label, help, 0.3, minimum=0, maximum=0.99)
        whole = tr("Of the whole network's covariance. If empty or 0, it is no target.")
        volume = tr(
            "The radius of the sphere that has the standard hyperellipsoid's volume. If empty or "
            "0, it is no target."
        )
        for name, label, help in (
            ("MAX_MDB", tr("Target: largest detectable bias (sigmas)"), check),
            ("MAX_TRACE_MM2", tr("Target: trace (mm²)"), whole),
            ("MAX_RADIUS_MM", tr("Target: volume, as a radius (mm)"), volume),
            ("MAX_LAMBDA_MM2", tr("Target: largest eigenvalue (mm²)"), whole),
            ("MAX_LAMBDA_RATIO", tr("Target: largest over smallest eigenvalue"), whole),
        ):
            declare.number(self, name, label, help, None, minimum=0, advanced=True)

    def run(self, job: Job) -> dict[str, Any]:
        from ..core.design.analysis import Questions
        from ..core.design.columns import optimisation_json
        from ..core.design.optimisation import Fate, optimise
        from ..core.design.verdict import judge_optimisation
        from ..ui.layers.design import plan_layer
        from ..ui.report.design.optimisation import optimisation_report

        targets, (points, spare) = _targets(job), _points(job)
        result = optimise(
            points,
            replace(_offer(job, points), candidate_points=spare),
            targets,
            shared.basic_settings(job),
            Questions(criteria.thresholds(job), components=1),
            job.integer("ROUNDS"),
            job.progress,
        )
        view = outputs.view_of(job, result.after.prediction)
        job.write_report(lambda: optimisation_report(view, result))
        job.write_text(outputs.JSON, lambda: optimisation_json(result))
        job.write_layer(PLAN, lambda: plan_layer(view, result))
        return {
            **design_outputs.deliver(job, view, result.after, judge_optimisation(result)),
            **{fate.name: result.count(fate) for fate in (Fate.KEPT, Fate.ADDED, Fate.DROPPED)},
            "TARGETS_MET": int(not result.missed),
            "ADDED_POINTS": ",".join(result.added_points),
        }


def _targets(job: Job) -> Targets:
    from ..core.design.targets import Targets

    def limit(name: str, unit: float = 1.0) -> float | None:
        return (job.optional_number(name) or 0) * unit or None

    return Targets(
        max_ellipse=limit("MAX_ELLIPSE_MM", 1e-3),
        max_position=limit("MAX_POSITION_MM", 1e-3),
        max_height=limit("MAX_HEIGHT_MM", 1e-3),
        min_redundancy=job.number("MIN_REDUNDANCY") or None,
        max_external=limit("MAX_EXTERNAL"),
        criterion=criteria.criterion(job),
        max_mdb=limit("MAX_MDB"),
        trace=limit("MAX_TRACE_MM2", 1e-6),
        mean_radius=limit("MAX_RADIUS_MM", 1e-3),
        lambda_max=limit("MAX_LAMBDA_MM2", 1e-6),
        lambda_ratio=limit("MAX_LAMBDA_RATIO"),
    )


def _points(job: Job) -> tuple[PointRecords | None, list[str]]:
    """With the ids of the candidates among them."""
    from ..core.design.drawn import split_flag

    table, named = job.table(tables.POINTS), job.ids("CANDIDATE_POINTS")
    if table is None:
        return None, named
    table, flags = split_flag(table, "candidate")
    points = tables.required(tables.points(job, table))
    flagged = set(compress(table.row_numbers, flags))
    return points, [
        *named,
        *(i for i, row in zip(points.ids, points.row_numbers) if row in flagged),
    ]


def _offer(job: Job, points: PointRecords | None) -> Offer:
    from ..core.design.candidates import planned_types, rows_named
    from ..core.design.drawn import Sights
    from ..core.design.optimisation import Offer
    from ..core.records.checked import BaselineRecords, LevellingRecords, ObservationRecords

    given, chosen = plan_inputs.given_table(job), job.choice(KIND)
    kinds = {*(given[:1] if given else ()), *plan_inputs.TABLES[chosen - 1 : chosen]}
    if len(kinds) != 1:
        raise InputError(
            "Give a plan or choose the kind of network (NETWORK_KIND). If you do both, they must "
            "agree."
        )
    (kind,), plan, stay, candidates = kinds, None, None, None
    if given and len(given[1]):
        plan, stay = plan_inputs.read_lines(job, *given, points)
        stay = stay | rows_named(plan, job.listed_ids("KEEP")) | job.flag("KEEP_ALL")
    if (table := job.table(CANDIDATES)) is not None:
        types = planned_types([plan] if plan else [])
        candidates, _ = plan_inputs.read_lines(job, kind, table, points, types)
    return Offer(
        (BaselineRecords, ObservationRecords, LevellingRecords)[plan_inputs.TABLES.index(kind)],
        plan,
        stay,
        candidates,
        job.optional_number(DISTANCE),
        Sights(job.choice(plan_inputs.SIGHTS)),
        plan_inputs.models(job, reductions=False),
        shared.choices(job),
    )
