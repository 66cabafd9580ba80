"""Adjust, estimate variance components, remove outliers, and test: the same for every network."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import Bools
from ..engine.cofactors import Cofactors, cofactors_of
from ..engine.datum import DatumKind
from ..engine.solution import Solution, solve
from ..messages import Caution, Message
from ..network.model import Network
from ..progress import Progress, part, silent
from ..quality.global_test import global_test
from ..quality.outliers import Criterion, tested
from ..quality.precision import Confidence, point_precision
from ..quality.reliability import Reliability, reliability_of
from ..quality.settings import Settings
from ..records.checked import Role
from .control.congruence import ControlTest, diagnose_control, free_solution
from .diagnosis.control_or_observation import blunder_is_likelier, control_is_in_doubt
from .diagnosis.hypotheses import likeliest_mistake
from .result import Adjustment
from .snooping import Snooper, Suspect
from .variance import VarianceComponent, apply_components, estimate_components

MOST_VARIANCE_STEPS = 50


@dataclass(frozen=True)
class Cleaning:
    """What was done to the observations before the last solution."""

    removals: list[Suspect] = field(default_factory=list)
    removed: list[Bools] = field(default_factory=list)
    """(m, r) for each kind; empty if nothing was removed."""
    components: list[VarianceComponent] = field(default_factory=list)


def adjust(
    network: Network, settings: Settings | None = None, progress: Progress = silent
) -> Adjustment:
    """Adjust a network, and give every statistic of it."""
    settings = settings or Settings()
    repeats = settings.remove_outliers or settings.variance_components
    solved = 0.25 if repeats else 0.55
    solution = solve(network, settings.datum, part(progress, 0, solved))
    return complete(solution, settings, part(progress, solved, 1))


def complete(solution: Solution, settings: Settings, progress: Progress = silent) -> Adjustment:
    """All that follows the first solution."""
    if mistake := likeliest_mistake(solution, settings, part(progress, 0, 0)):
        as_given = replace(settings, remove_outliers=False, variance_components=False)
        return replace(clean(solution, as_given, progress), settings=settings, mistake=mistake)
    adjustment = clean(solution, settings, part(progress, 0, 0.8))
    control = _diagnose_control(solution, adjustment, part(progress, 0.8, 1))
    return replace(adjustment, control_test=control)


def clean(solution: Solution, settings: Settings, progress: Progress = silent) -> Adjustment:
    """Alternate variance components and outlier removal, as far as asked, until both rest."""
    repeats = settings.remove_outliers or settings.variance_components
    given = [kind.active for kind in solution.network.observations]
    removals: list[Suspect] = []
    components: list[VarianceComponent] = []
    variance_steps, done = 0, 0.0
    while True:
        share = part(progress, done, done + (1 - done) * (0.3 if repeats else 1))
        done += (1 - done) * 0.3
        cofactors = cofactors_of(solution, part(share, 0, 0.4))
        reliabilities = reliability_of(solution, cofactors.selected, part(share, 0.4, 0.6))
        network = solution.network
        if settings.variance_components:
            components = estimate_components(solution, reliabilities, components)
        if variance_steps < MOST_VARIANCE_STEPS and not all(one.settled for one in components):
            network, components = apply_components(solution, components)
            variance_steps += 1
        elif settings.remove_outliers:
            snooper = Snooper(solution, reliabilities, settings)
            suspects, rows = snooper.remove_all(part(share, 0.6, 0.8))
            if rows:
                active = solution.equations.active.copy()
                active[rows] = False
                network = network.with_active(solution.equations.split(active))
                removals, variance_steps = removals + suspects, 0
        if network is solution.network:
            removed = [was & ~kind.active for was, kind in zip(given, network.observations)]
            cleaning = Cleaning(removals, removed, components)
            return assess(solution, settings, cleaning, cofactors, reliabilities)
        del cofactors, reliabilities
        solution = solve(network, settings.datum, part(share, 0.8, 1), solution)


def assess(
    solution: Solution,
    settings: Settings,
    cleaning: Cleaning,
    cofactors: Cofactors,
    reliabilities: Sequence[Reliability],
) -> Adjustment:
    """Every statistic of one solution."""
    equations, count = solution.equations, len(solution.network.observations)
    estimated = solution.dof > 0 and not settings.a_priori
    sigma0, dof = (solution.sigma0, float(solution.dof)) if estimated else (1.0, math.inf)
    criterion = Criterion.of(settings, solution.vtpv, solution.dof, int(equations.active.sum()))
    removed = [np.zeros(kind.active.shape, dtype=bool) for kind in equations.kinds]
    removed[: len(cleaning.removed)] = cleaning.removed
    residuals, weighted = map(equations.split, (solution.residuals, solution.weighted_residuals))
    kinds = [
        tested(kind, reliabilities[i], residuals[i], weighted[i], removed[i], criterion, settings)
        for i, kind in enumerate(equations.kinds)
    ]
    flagged = any((kind.largest > criterion.critical).any() for kind in kinds[:count])
    return Adjustment(
        solution=solution,
        settings=settings,
        cofactors=cofactors,
        confidence=Confidence(sigma0, dof, settings.alpha),
        global_test=global_test(solution.vtpv, solution.dof, settings),
        precision=point_precision(solution, cofactors, sigma0),
        observations=kinds[:count],
        weighted_control=kinds[count] if len(kinds) > count else None,
        removals=cleaning.removals,
        suspect=Snooper(solution, reliabilities, settings).worst() if flagged else None,
        variance_components=cleaning.components,
        control_test=None,
        notes=[*solution.network.notes, *_datum_notes(solution), *_variance_notes(cleaning)],
    )


def _diagnose_control(
    first: Solution, adjustment: Adjustment, progress: Progress
) -> ControlTest | None:
    """Of the first solution: cleaning blames the observations for what the control did."""
    settings, removals = adjustment.settings, adjustment.removals
    if not (settings.test_control and control_is_in_doubt(first, adjustment)):
        return None
    test = diagnose_control(first, settings, part(progress, 0, 0.5))
    if not (test and removals and blunder_is_likelier(test, removals[0], settings.outlier_test)):
        return test
    # Without the blunders, which the free network finds whatever the control does.
    freely = replace(settings, datum=DatumKind.TOTAL_TRACE, variance_components=False)
    free = clean(free_solution(first, part(progress, 0.5, 0.6)), freely, part(progress, 0.6, 0.8))
    if not free.removals:
        return test
    network = first.network.with_active([kind.active for kind in free.network.observations])
    cleaned = solve(network, settings.datum, part(progress, 0.8, 0.9), first)
    return diagnose_control(cleaned, settings, part(progress, 0.9, 1))


def _datum_notes(solution: Solution) -> list[Message]:
    network, datum, stations = solution.network, solution.datum, solution.network.stations
    notes: list[Message] = []
    if not network.observed.all():
        notes.append(
            Caution(
                "No observation in use reaches {stations}, so they were passed over.",
                stations=stations.names(~network.observed),
            )
        )
    named = stations.with_role(Role.DATUM)
    fell_to_all = datum.defect and not (datum.defining[: len(stations)] & named).any()
    if datum.kind == DatumKind.ROLES and fell_to_all and datum.control.anchored.any():
        notes.append(
            Caution(
                "The fixed points leave a datum defect of {defect}. It was settled by the "
                "approximate coordinates of all points; add control if that is not what you want.",
                defect=datum.defect,
            )
        )
    return notes


def _variance_notes(cleaning: Cleaning) -> list[Message]:
    return [
        Caution(
            "The variance component of '{name}' is not reliable: it has a redundancy of "
            "{redundancy:.1f}, or its iteration did not settle.",
            name=component.name,
            redundancy=component.redundancy,
        )
        for component in cleaning.components
        if not (component.estimable and component.settled)
    ]
