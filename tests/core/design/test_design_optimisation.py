"""Optimised plans, judged afresh by a dense computation and by trying every smaller plan."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from plans import KINDS, any_plan_of_size, make_plan, meets

from nirengi.core.design.analysis import predict
from nirengi.core.design.criterion import Criterion, Structure
from nirengi.core.design.draft import Draft
from nirengi.core.design.optimisation import Fate, Offer, optimise
from nirengi.core.design.plan import network_of
from nirengi.core.design.problem import problem_of
from nirengi.core.design.targets import Targets
from nirengi.core.design.verdict import judge_optimisation
from nirengi.core.engine.datum import DatumKind
from nirengi.core.messages import CancelledError, InputError, LimitError
from nirengi.core.quality.settings import Settings

WHOLE = ["trace", "mean_radius", "lambda_max", "lambda_ratio", "max_mdb"]


def optimised(plan, targets, planned=0, stay=(), free=False, **more):
    """The first `planned` lines are the plan, and the rest candidates."""
    rows = range(len(plan.lines))
    given, others = (plan.records(one) if one else None for one in (rows[:planned], rows[planned:]))
    offer = Offer(type(given or others), given, np.isin(np.arange(planned), stay), others)
    result = optimise(plan.points(), offer, targets, Settings(datum=DatumKind(free)), **more)
    return result, np.flatnonzero(result.fates <= Fate.ADDED).tolist()


def shuffled(plan, seed=0):
    order = np.random.default_rng(seed).permutation(len(plan.lines))
    return replace(plan, lines=[plan.lines[i] for i in order])


def targets_for(plan, name, free, ease):
    """Within reach, for the precision is `ease` times that of all the lines together."""
    dense, criterion = plan.dense(free=free), None
    if name == "criterion":
        moved = np.eye(plan.size) if free else plan.onto_fixed()
        unit = moved @ plan.alberda(1, 1e-3) @ moved.T
        factor = ease * dense.mu(unit) ** 0.5
        return Targets(criterion=Criterion(Structure.ALBERDA, c=1e-3 * factor)), unit * factor**2
    values = dense.eigenvalues
    whole = {
        "trace": ease**2 * values.sum(),
        "mean_radius": ease * np.exp(np.log(values).mean() / 2),
        "lambda_max": ease**2 * values[0],
        "lambda_ratio": values[0] / values[-1],
        "max_mdb": ease * (dense.mdb / dense.covariance.diagonal() ** 0.5).max(),
    }
    if name in whole:
        return Targets(**{name: whole[name]}), None
    precision = {"max_height" if plan.width == 1 else "max_ellipse": ease * dense.majors.max()}
    if name == "position" and plan.width > 1:
        variances = np.einsum("nii->n", dense.blocks[:, :2, :2])
        precision = {"max_position": ease * variances.max() ** 0.5}
    more = {"redundancy": {"min_redundancy": 0.3}, "external": {"max_external": 6}}.get(name, {})
    return Targets(**precision, **more), criterion


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("free", [False, True], ids=["fixed", "free"])
@pytest.mark.parametrize("name", ["position", "redundancy", "external", "criterion", *WHOLE])
def test_an_optimised_plan_meets_its_targets_and_needs_every_line(kind, free, name):
    plan = shuffled(make_plan(kind, 9, every_pair=True))
    targets, criterion = targets_for(plan, name, free, 1.5)
    result, chosen = optimised(plan, targets, len(plan.lines) // 3, free=free, rounds=10)
    assert not result.missed
    assert meets(plan, chosen, targets, free, criterion)
    if kind != "terrestrial" and name != "lambda_ratio":
        for row in chosen:
            assert not meets(plan, sorted({*chosen} - {row}), targets, free, criterion)


@pytest.mark.parametrize(
    ("kind", "count", "types", "fixed"),
    [
        ("levelling", 6, None, [0]),
        ("gnss", 5, None, [0]),
        ("terrestrial", 6, ["distance"], [0, 1]),
        ("terrestrial", 4, ["direction"], [0, 1]),
    ],
)
@pytest.mark.parametrize("name", ["position", "redundancy", "criterion"])
def test_no_plan_is_two_observations_smaller(kind, count, types, fixed, name):
    plan = shuffled(make_plan(kind, count, 1, fixed, every_pair=True, types=types))
    targets, criterion = targets_for(plan, name, False, 1.2)
    if name == "redundancy":
        targets = replace(targets, min_redundancy=0.6 * plan.dense().redundancy.min())
    _, chosen = optimised(plan, targets, planned=4, stay=[0], rounds=40)
    assert meets(plan, chosen, targets, criterion=criterion)
    assert 0 in chosen
    assert any_plan_of_size(plan, len(chosen), targets, stay=[0], criterion=criterion)
    for size in range(2, len(chosen) - 1):
        assert not any_plan_of_size(plan, size, targets, stay=[0], criterion=criterion)


@pytest.mark.parametrize(
    ("kind", "count", "types", "fixed"),
    [("levelling", 5, None, [0]), ("gnss", 5, None, [0]), ("terrestrial", 5, ["distance"], [0, 1])],
)
@pytest.mark.parametrize("name", WHOLE)
def test_a_full_search_saves_at_most_one_observation(kind, count, types, fixed, name):
    plan = shuffled(make_plan(kind, count, 1, fixed, every_pair=True, types=types))
    targets, rows = targets_for(plan, name, False, 1.2)[0], range(len(plan.lines))
    _, chosen = optimised(plan, targets, planned=4, rounds=40)
    assert meets(plan, chosen, targets)
    assert not any(meets(plan, some, targets) for some in combinations(rows, len(chosen) - 2))


@pytest.mark.parametrize("kind", KINDS)
def test_all_targets_hold_together(kind):
    plan = shuffled(make_plan(kind, 9, every_pair=True))
    targets, criterion = targets_for(plan, "criterion", False, 1.6)
    for name in ("redundancy", *WHOLE):
        targets = replace(targets, **targets_for(plan, name, False, 1.5)[0].limits)
    result, chosen = optimised(plan, targets, planned=10, rounds=10)
    assert not result.missed and meets(plan, chosen, targets, criterion=criterion)
    assert len(chosen) < 0.8 * len(plan.lines)


def test_a_ratio_that_is_not_reached_is_not_called_impossible():
    result, _ = optimised(make_plan("gnss", 5, every_pair=True), Targets(lambda_ratio=1.5))
    assert result.missed == ["lambda_ratio"]
    assert "No plan was found" in str(judge_optimisation(result).headline)


@pytest.mark.parametrize("kind", KINDS)
def test_low_rank_updates_agree_with_a_dense_inverse(kind):
    plan = make_plan(kind, 7, every_pair=True)
    full = predict(network_of(plan.points(), plan.records()), Settings(DatumKind.TOTAL_TRACE))
    every = np.ones(len(plan.lines), bool)
    problem = problem_of(full, every, ~every, Targets(min_redundancy=0.01, mean_radius=1))
    draft = Draft(problem, problem.limits, every)
    for item in np.random.default_rng(0).integers(len(every) // 3, size=40):
        if not draft.active[item] or np.isfinite(draft.harm(np.array([item]))):
            draft.switch(item)
    dense = plan.dense(problem.table_rows[draft.active], free=True)
    assert not draft.active.all()
    assert draft.cofactors[: plan.size, : plan.size] == pytest.approx(dense.qxx, abs=1e-14)
    radius = np.exp(np.log(dense.eigenvalues).mean())
    assert draft.sums() == pytest.approx([dense.eigenvalues.sum(), radius], rel=1e-7)
    shares = draft.shares(np.flatnonzero(draft.active))
    assert shares.ravel() == pytest.approx(dense.redundancy, abs=1e-9)


def test_lines_that_must_stay_do_and_the_users_own_are_preferred():
    plan = make_plan("gnss", 9)
    count = len(plan.lines)
    twice = replace(plan, lines=plan.lines * 2)
    result, chosen = optimised(twice, Targets(max_ellipse=1), count, stay=[0, 1, 2], rounds=20)
    assert {0, 1, 2} <= {*chosen}
    assert result.count(Fate.ADDED) == 0 < result.count(Fate.DROPPED)
    assert result.before.spectrum.trace < result.after.spectrum.trace


def test_the_network_stays_connected_though_each_half_has_its_own_control():
    plan = make_plan("levelling", 6, fixed=[0, 5])
    sides = [(0, 1), (1, 2), (0, 2), (2, 3), (3, 4), (4, 5), (3, 5)]
    plan = replace(plan, lines=[(a, b, "dh") for a, b in sides])
    _, chosen = optimised(plan, Targets(max_height=1), len(sides), rounds=0)
    assert 3 in chosen
    assert len(chosen) == 5


def test_an_unreachable_target_is_named_and_the_others_are_still_met():
    plan = make_plan("gnss", 9, every_pair=True)
    spur = [line for line in plan.lines if line[1] != 8 or line[0] == 3]
    plan, targets = replace(plan, lines=spur), Targets(min_redundancy=0.4, max_ellipse=0.02)
    result, chosen = optimised(plan, targets, planned=5, rounds=10)
    assert result.missed == ["min_redundancy"]
    verdict = judge_optimisation(result)
    assert "cannot be met" in str(verdict.headline)
    assert "stays below 0.4 in P3–P8." in str(verdict.findings)
    assert (plan.dense(chosen).redundancy < 0.4).sum() == 3
    assert len(chosen) < len(spur) - 5
    assert result.before is None or result.before.spectrum.rank < result.after.spectrum.rank


@pytest.mark.parametrize("name", ["position", "criterion", "trace", "mean_radius", "lambda_max"])
def test_a_precision_out_of_reach_comes_near_the_best(name):
    plan = make_plan("terrestrial", 7, every_pair=True)
    targets, criterion = targets_for(plan, name, False, 0.5)
    result, chosen = optimised(plan, targets, rounds=5)
    assert result.missed == list(targets.limits)
    assert "cannot be met" in str(judge_optimisation(result).headline)
    eased, criterion = targets_for(plan, name, False, 1.05)
    assert meets(plan, chosen, eased, criterion=criterion)


def test_candidates_within_a_distance_do_not_repeat_the_plan():
    plan = make_plan("terrestrial", 9, every_pair=True)
    lengths = [np.linalg.norm((plan.places[a] - plan.places[b])[:2]) for a, b, _ in plan.lines]
    near = np.flatnonzero(np.less(lengths, 1700))
    given = plan.records(near[:10])
    offer = Offer(type(given), given, distance=1700)
    result = optimise(plan.points(), offer, Targets(max_ellipse=0.05), rounds=0)
    assert result.offered == len(near) - 10
    assert len(set(result.after.prediction.network.records.ids)) == len(near)


def test_bad_targets_limits_and_cancelling():
    with pytest.raises(InputError, match="at least one target"):
        Targets()
    with pytest.raises(InputError, match="no ellipses"):
        optimised(make_plan("levelling"), Targets(max_ellipse=0.01))
    with pytest.raises(InputError, match="no heights"):
        optimised(make_plan("terrestrial"), Targets(max_height=0.01))
    plan = replace(make_plan("levelling", 200), lines=[(0, 1, "dh")])
    offer = Offer(type(plan.records()), distance=1e6)
    with pytest.raises(LimitError, match="19900 observations"):
        optimise(plan.points(), offer, Targets(max_height=0.01))
    with pytest.raises(CancelledError):
        optimised(make_plan("gnss"), Targets(max_ellipse=1), progress=lambda share: share > 0.5)
