"""From a plan, candidates and targets to a better plan, with its criteria before and after."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum

import numpy as np

from ..adjustment.assessment import unreached_notes
from ..arrays import Bools, Ints
from ..engine.solution import Solution
from ..messages import Caution, InputError, Message, NetworkError
from ..network.choices import Choices, rows_in_use
from ..network.model import Network
from ..progress import Progress, part, silent
from ..quality.global_test import Outcome, global_test
from ..quality.settings import Settings
from ..records.checked import LineRecords, PointRecords
from .analysis import Analysis, Questions, analyse, predict
from .candidates import merged, pairs_within
from .drawn import Sights
from .plan import Models, measured_part, planned_network
from .problem import Problem, problem_of, require_few_unknowns, require_workable
from .search import ROUNDS, search
from .siting import candidate_stations, rows_with_best_points
from .spectrum import require_unknowns
from .targets import Targets


class Fate(IntEnum):
    KEPT = 0
    ADDED = 1
    DROPPED = 2
    PASSED_OVER = 3
    """A candidate that was not taken, or a row that was left out from the start."""


@dataclass(frozen=True)
class Offer:
    """The plan, and all that may be added to it."""

    kind: type[LineRecords]
    plan: LineRecords | None = None
    stay: Bools | None = None
    """The plan's rows that may not be dropped."""
    candidates: LineRecords | None = None
    distance: float | None = None
    """Makes candidates of all pairs of points within it."""
    sights: Sights = Sights.AS_PLANNED
    models: Models = field(default_factory=Models)
    choices: Choices = field(default_factory=Choices)
    candidate_points: Sequence[str] = ()
    """The ids of listed points that are taken only where the targets need them."""


@dataclass(frozen=True)
class Optimisation:
    targets: Targets
    fates: Ints
    """For each row of the plan and then of the candidates, as `after` has them."""
    stay: Bools
    offered: int
    before: Analysis | None
    failure: Message | None
    """Why the given plan could not be analysed."""
    after: Analysis
    candidate_points: Ints
    """Stations."""

    @property
    def added_points(self) -> list[str]:
        prediction, offered = self.after.prediction, self.candidate_points
        return [prediction.ids[one] for one in offered[prediction.network.observed[offered]]]

    def count(self, *fates: Fate) -> int:
        return int(np.isin(self.fates, fates).sum())

    @property
    def missed(self) -> list[str]:
        return self.targets.missed_by(self.after)


def optimise(
    points: PointRecords | None,
    offer: Offer,
    targets: Targets,
    settings: Settings | None = None,
    questions: Questions | None = None,
    rounds: int = ROUNDS,
    progress: Progress = silent,
) -> Optimisation:
    """The criteria before and after come from the engine, not from the search's own updates."""
    settings, count = settings or Settings(), len(offer.plan) if offer.plan else 0
    network = _network_with_candidates(points, offer)
    targets.require_fitting(network.frame.slots)
    require_workable(network)

    use = rows_in_use(network.records, offer.choices)
    planned, stay = use & (np.arange(len(use)) < count), np.zeros(len(use), dtype=bool)
    stay[:count] = planned[:count] & (False if offer.stay is None else offer.stay)

    def problem_with(rows: Bools, share: Progress) -> Problem:
        full = predict(network.with_rows(rows), settings, share)
        require_unknowns(full.solution)
        return problem_of(full, planned, stay, targets)

    spare = candidate_stations(network, list(offer.candidate_points), planned)
    start = 0.3 if len(spare) else 0.0
    rows = rows_with_best_points(network, spare, problem_with, part(progress, 0, start))
    problem = problem_with(rows, part(progress, start, start + 0.05))
    chosen = np.zeros(len(use), dtype=bool)
    chosen[problem.table_rows] = search(problem, rounds, part(progress, start + 0.05, 0.85))

    questions = replace(questions or Questions(), criterion=problem.criterion)
    before, failure = None, None
    if planned.any():
        try:
            before = analyse(
                network.with_rows(planned), settings, questions, part(progress, 0.85, 0.9)
            )
        except NetworkError as error:
            failure = error.message
    after = analyse(network.with_rows(chosen), settings, questions, part(progress, 0.9, 1))
    fates = np.select(
        [planned & chosen, chosen, planned], [Fate.KEPT, Fate.ADDED, Fate.DROPPED], Fate.PASSED_OVER
    )
    offered, after = int((use & ~planned).sum()), _sparing(after, spare)
    return Optimisation(targets, fates, stay, offered, before, failure, after, spare)


def _sparing(analysis: Analysis, stations: Ints) -> Analysis:
    """A candidate point that was not taken calls for no caution."""
    prediction = analysis.prediction
    unreached = [note.template for note in unreached_notes(prediction.network)]
    notes = [note for note in prediction.notes if note.template not in unreached]
    notes += unreached_notes(prediction.network, stations.tolist())
    return replace(analysis, prediction=replace(prediction, notes=notes))


def _network_with_candidates(points: PointRecords | None, offer: Offer) -> Network:
    given: Sequence[LineRecords] = [one for one in (offer.plan, offer.candidates) if one]
    notes: list[Message] = []
    if offer.plan:
        require_few_unknowns(len({*offer.plan.starts, *offer.plan.ends}))
        own = set(offer.plan.ids)
        excluded = [name for name in offer.choices.excluded if name in own]
        choices = replace(offer.choices, excluded=excluded)
        points, solution = measured_part(points, offer.plan, offer.models, choices)
        notes = _doubts(solution) if solution else []
    within = None
    if offer.distance:
        within = pairs_within(points, offer.distance, offer.kind, given, offer.sights)
    candidates = [one for one in (offer.candidates, within) if one]
    if not (offer.plan or candidates):
        raise InputError(
            "There is neither a plan nor any candidate. Give planned lines, a layer of candidates, "
            "or a distance that reaches from one point to the next."
        )
    network = planned_network(points, merged(offer.plan, candidates), offer.models, offer.choices)
    return replace(network, notes=(*network.notes, *notes))


def _doubts(measured: Solution) -> list[Message]:
    if global_test(measured.vtpv, measured.dof, Settings()).outcome != Outcome.TOO_LARGE:
        return []
    return [
        Caution(
            "The plan's measured values fit worse than its sigmas say (σ₀ = {sigma:.2f}), and it "
            "was optimised for those sigmas. Find the cause, or give realistic ones.",
            sigma=measured.sigma0,
        )
    ]
