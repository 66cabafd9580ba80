"""Candidate points, against a dense analysis of every set of them."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from plans import KINDS, Plan, make_plan, meets

from nirengi.core.design import siting
from nirengi.core.design.optimisation import Fate, Offer, optimise
from nirengi.core.design.targets import Targets
from nirengi.core.design.verdict import judge_optimisation
from nirengi.core.messages import InputError

SPARE = (5, 6, 7, 8)


def optimised(plan, targets, spare=SPARE, planned=()):
    others = [row for row in range(len(plan.lines)) if row not in planned]
    candidates, ids = plan.records(others), [f"P{one}" for one in spare]
    given = plan.records(planned) if planned else None
    offer = Offer(type(candidates), given, candidates=candidates, candidate_points=ids)
    result = optimise(plan.points(), offer, targets, rounds=5)
    chosen = np.array([*planned, *others])[result.fates <= Fate.ADDED]
    return result, replace(plan, lines=[plan.lines[row] for row in chosen])


def without(plan, absent):
    kept = [one for one in range(len(plan.places)) if one not in absent]
    lines = [(kept.index(a), kept.index(b), t) for a, b, t in plan.lines if not {a, b} & {*absent}]
    return Plan(plan.kind, plan.places[kept], [kept.index(one) for one in plan.fixed], lines)


def passes(plan, targets):
    return meets(plan, range(len(plan.lines)), targets)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("needed", [0, 2])
def test_as_few_points_are_taken_as_a_full_search_needs(kind, needed):
    plan = make_plan(kind, 9, 2, fixed=(0, 1), every_pair=True)

    def largest(absent):
        rows = [row for row, line in enumerate(plan.lines) if not {*line[:2]} & {*absent}]
        return plan.dense(rows).majors.max()

    best = [min(map(largest, combinations(SPARE, 4 - size))) for size in range(5)]
    limit = 1.001 * best[needed]
    targets = Targets(**{"max_height" if plan.width == 1 else "max_ellipse": limit})
    result, chosen = optimised(plan, targets)
    assert len(result.added_points) == next(size for size in range(5) if best[size] <= limit)
    absent = [one for one in SPARE if f"P{one}" not in result.added_points]
    assert not result.missed and passes(without(chosen, absent), targets)
    assert "passed over" not in str(judge_optimisation(result).findings)


@pytest.mark.parametrize("most_sets", [130, 1])
def test_two_points_that_help_only_together_close_a_loop(monkeypatch, most_sets):
    monkeypatch.setattr(siting, "MOST_SETS", most_sets)
    sides = [(0, 1), (1, 2), (0, 2), (2, 3), (3, 4), (4, 5), (5, 0), (1, 6), (6, 2)]
    plan = replace(make_plan("gnss", 7, fixed=[0]), lines=[(a, b, "vector") for a, b in sides])
    targets = Targets(min_redundancy=0.1)
    result, chosen = optimised(plan, targets, (4, 5, 6), planned=(0, 1, 2, 3))
    assert result.added_points == ["P4", "P5"] and passes(without(chosen, [6]), targets)


def test_candidate_control_is_taken_though_a_free_network_would_pass():
    plan = make_plan("levelling", 6, fixed=(4, 5), every_pair=True)
    result, _ = optimised(plan, Targets(max_height=1), (4, 5))
    assert len(result.added_points) == 1 and not result.after.prediction.solution.datum.defect


def test_a_point_that_is_the_only_way_is_taken_and_one_that_is_undetermined_is_not():
    sides = [(0, 2), (1, 2), (0, 4), (1, 4), (2, 3), (4, 3), (0, 5)]
    plan = make_plan("terrestrial", 6, fixed=(0, 1))
    plan = replace(plan, lines=[(a, b, "distance") for a, b in sides])
    assert optimised(plan, Targets(max_ellipse=1), (4, 5))[0].added_points == ["P4"]


def test_a_planned_point_stays_and_an_unknown_one_is_named():
    plan = make_plan("gnss", 5, fixed=[0], every_pair=True)
    result, _ = optimised(plan, Targets(max_ellipse=1), (1, 4), planned=(0,))
    assert result.after.prediction.network.observed.tolist() == [True] * 4 + [False]
    assert "none of the candidate points" in str(judge_optimisation(result).findings)
    with pytest.raises(InputError, match="candidate points P9 are not among"):
        optimised(plan, Targets(max_ellipse=1), (9,))
