"""Every statistic of one solution."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..engine.cofactors import Cofactors
from ..engine.datum import DatumKind
from ..engine.solution import Solution
from ..messages import Caution, Message
from ..network.model import Network
from ..quality.alternatives import Alternative
from ..quality.global_test import global_test
from ..quality.outliers import TestedObservations, tested
from ..quality.precision import Confidence, point_precision
from ..quality.reliability import Reliability
from ..quality.settings import Settings
from ..records.checked import Role
from .result import Adjustment, Cleaning
from .snooping import Snooper, Suspect, explaining


def assess(
    solution: Solution,
    settings: Settings,
    cleaning: Cleaning,
    cofactors: Cofactors,
    reliabilities: Sequence[Reliability],
) -> Adjustment:
    kinds, count = solution.equations.kinds, len(solution.network.observations)
    estimated = solution.dof > 0 and not settings.a_priori
    sigma0, dof = (solution.sigma0, float(solution.dof)) if estimated else (1.0, math.inf)
    removed = [np.zeros(kind.active.shape, dtype=bool) for kind in kinds]
    removed[: len(cleaning.removed)] = cleaning.removed
    tests = [tested(solution, i, reliabilities[i], removed[i], settings) for i in range(len(kinds))]
    snooper = Snooper(solution, reliabilities, settings)
    suspects = snooper.search(first_only=True)
    for suspect in (*cleaning.widened, *suspects):
        _mark(tests, suspect, [suspect, *(suspect.rivals if suspect.undecided else ())])
    for suspect in cleaning.removals:
        _mark(tests, suspect, [replace(suspect, items=suspect.left_in)] if suspect.left_in else [])
    return Adjustment(
        solution=solution,
        settings=settings,
        cofactors=cofactors,
        confidence=Confidence(sigma0, dof, settings.alpha),
        global_test=global_test(solution.vtpv, solution.dof, settings),
        precision=point_precision(solution, cofactors, sigma0),
        observations=tests[:count],
        weighted_control=tests[-1] if solution.datum.control.weighted.any() else None,
        removals=cleaning.removals,
        widened=cleaning.widened,
        suspect=suspects[0] if suspects else None,
        masking=suspects[1:],
        variance_components=cleaning.components,
        unproven=explaining(snooper.unproven, settings),
        control_test=None,
        notes=[*solution.network.notes, *_datum_notes(solution), *_variance_notes(cleaning)],
    )


def without_masking(adjustment: Adjustment) -> Adjustment:
    """Bad control strains several observations, which then look as if they hid each other."""
    solution, settings = adjustment.solution, adjustment.settings
    tests = [
        tested(solution, index, one.reliability, one.removed, settings)
        for index, one in enumerate(adjustment.observations)
    ]
    return replace(adjustment, observations=tests, suspect=None, masking=[])


def _mark(tests: list[TestedObservations], suspect: Suspect, which: Sequence[Alternative]) -> None:
    for one in which:
        figures = (one.shape, suspect.statistic, suspect.critical)
        tests[one.kind] = tests[one.kind].with_outliers(one.items, *figures)


def unreached_notes(network: Network, spare: Sequence[int] = ()) -> list[Message]:
    """The `spare` stations need not be reached."""
    reached = np.isin(np.arange(len(network.stations)), spare)
    for kind in network.observations:  # An azimuth mark is sighted, but not placed.
        reached[kind.nodes[kind.active.any(axis=1), : kind.ends]] = True
    note = Caution(
        "No observation in use reaches {stations}, so they were passed over.",
        stations=network.stations.names(~reached),
    )
    return [] if reached.all() else [note]


def _datum_notes(solution: Solution) -> list[Message]:
    datum, stations = solution.datum, solution.network.stations
    notes = unreached_notes(solution.network)
    named = stations.with_role(Role.DATUM)
    fell_to_all = datum.defect and not (datum.defining[: len(stations)] & named).any()
    anchored, geocentric = datum.control.anchored, solution.state.horizons is not None
    if geocentric and datum.defect and anchored.any() and not anchored[:, 2].any():
        notes.append(
            Caution(
                "No ellipsoidal height is held, so h_ell is free: it was laid onto the given "
                "heights, and its sigmas are relative to them. The positions do not depend on it."
            )
        )
    elif datum.kind == DatumKind.ROLES and fell_to_all and anchored.any():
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
