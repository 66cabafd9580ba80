"""The control test, against adjustments in which the control is really released."""

from itertools import combinations

import numpy as np
import pytest
from gnss_cases import adjusted, control_rows, dense, national, reobserved
from networks import gnss
from scipy import sparse, stats

from nirengi.core.adjustment.control.examination import diagnose_control, free_solution
from nirengi.core.adjustment.verdict.finding import Grade
from nirengi.core.adjustment.verdict.judgement import judge
from nirengi.core.engine.solution import solve
from nirengi.core.linalg.schur import inverse_form
from nirengi.core.network.gnss.build import gnss_network
from nirengi.core.network.gnss.datum_parameters import with_datum_parameters
from nirengi.core.quality.global_test import Outcome
from nirengi.core.quality.settings import Settings

HELD = dict.fromkeys((0, 3, 5, 9, 11), "enh")


def told(result):
    verdict = judge(result)
    return " ".join(map(str, [verdict.headline, *verdict.findings, *verdict.next_steps]))


def test_the_inverse_form_is_that_of_a_full_solve():
    net = gnss(200)
    factor = adjusted(net, control_rows(net, {0: "enh", 7: "h"})).solution.normals.factor
    columns = sparse.random(600, 25, density=0.01, random_state=1)
    expected = columns.T @ factor.solve(columns.toarray())
    np.testing.assert_allclose(inverse_form(factor, columns), expected, 1e-9, 1e-18)


def test_one_two_and_three_coordinates_of_each_point_are_tested():
    net, offsets = gnss(), {5: (0.05, -0.03, 0.0)}
    first = adjusted(net, control_rows(net, HELD, offsets=offsets)).control_test.rounds[0]
    held, free = dense(net, HELD, offsets=offsets), dense(net)
    variance = free.vtpv / free.dof
    assert first.rank == 12 and first.critical == pytest.approx(stats.f.ppf(0.95, 12, free.dof))
    assert first.statistic == pytest.approx((held.vtpv - free.vtpv) / 12 / variance, rel=1e-5)
    for slots in (some for size in (1, 2, 3) for some in combinations(range(3), size)):
        release = first.release(slots)
        assert release.criticals == pytest.approx(stats.f.ppf(0.95, len(slots), free.dof))
        for row, station in enumerate(HELD):
            rest = "".join(letter for slot, letter in enumerate("enh") if slot not in slots)
            loose = dense(net, HELD | {station: rest}, offsets=offsets)
            statistic = (held.vtpv - loose.vtpv) / len(slots) / variance
            assert release.statistics[row] == pytest.approx(statistic, rel=1e-4, abs=1e-4)
            shift = (loose.x - held.x).reshape(-1, 3)[station]
            assert release.shifts[row] == pytest.approx(shift, abs=1e-6)


@pytest.mark.parametrize(
    ("held", "weighted"),
    [
        (HELD | {7: "enh", 1: "enh"}, {}),
        ({0: "enh", 3: "en", 5: "enh", 9: "h", 11: "enh", 7: "enh"}, {}),
        ({0: "enh", 3: "enh", 7: "enh"}, dict.fromkeys((5, 9, 11), (0.004, 0.004, 0.008))),
    ],
)
def test_every_round_is_what_a_new_adjustment_would_give(held, weighted):
    net, offsets = gnss(), {5: (0.2, -0.1, 0.0), 9: (0.0, 0.0, -0.09)}
    result = adjusted(net, control_rows(net, held, weighted, offsets), alpha=0.01)
    test, free = result.control_test, dense(net)
    assert [result.ids[one.station] for one in test.rejections] == ["P5", "P9"] and test.agrees
    assert (test.free.dof, test.free_vtpv) == (free.dof, pytest.approx(free.vtpv, rel=1e-5))
    lost = {5: "enh", 9: "h"}
    assert [one.slots.tolist() for one in test.rejections] == [[True] * 3, [False, False, True]]
    for one, gone in zip(test.rounds, ((), (5,), (5, 9))):
        left = {k: v.strip(lost[k]) if k in gone else v for k, v in held.items()}
        loose = {
            k: (*v[:2], 1e3) if k in gone else v for k, v in weighted.items() if k not in gone[:1]
        }
        expected = dense(net, left, loose, offsets=offsets)
        expected.dof -= 9 in gone and 9 in weighted  # A huge sigma stands in for the release.
        assert one.rank == expected.dof - free.dof
        assert one.form == pytest.approx(expected.vtpv - free.vtpv, rel=1e-4, abs=1e-2)
    assert test.rejections[1].shift[2] == pytest.approx(0.09, abs=0.02)


def test_the_free_figures_are_exact_where_the_start_was_far_off():
    net = gnss(300, radius=200_000)
    net.vectors = net.vectors + np.random.default_rng(0).normal(0, 0.2, net.vectors.shape)
    result = adjusted(net, net.point_rows(range(0, 300, 20)))
    free = free_solution(result.solution)
    assert result.control_test.rounds[0].rank == 3 * 15 - 3
    assert result.control_test.free_vtpv == pytest.approx(free.vtpv, rel=1e-7)


def test_a_point_that_is_a_kilometre_off_does_not_take_good_ones_with_it():
    net = gnss()
    result = adjusted(net, control_rows(net, HELD, offsets={9: (1000.0, 0, 0)}), alpha=0.01)
    assert [result.ids[one.station] for one in result.control_test.rejections] == ["P9"]
    assert result.control_test.free.sigma0 == pytest.approx(adjusted(net).sigma0, rel=1e-5)


@pytest.mark.parametrize("parameters", [False, True])
def test_good_control_is_rejected_as_often_as_alpha_says(parameters):
    case, rng, runs = national(8, control=5), np.random.default_rng(3), 200
    control = case.points() if parameters else case.net.points(case.control)
    network, chances, solution = gnss_network(control, case.net.baselines()), [], None
    network = with_datum_parameters(network) if parameters else network
    for _ in range(runs):
        solution = solve(reobserved(network, case.net, rng), previous=solution)
        test = diagnose_control(solution, Settings(alpha=0.1))
        first = test.rounds[0]
        assert first.rank == (15 - 7 if parameters else 15 - 3)
        chances.append((first.failed, stats.f.sf(first.statistic, first.rank, test.free.dof)))
    failed, tails = np.transpose(chances)
    assert abs(failed.mean() - 0.1) < 3 * np.sqrt(0.1 * 0.9 / runs)
    assert stats.kstest(tails, "uniform").pvalue > 0.01


def test_the_verdict_blames_the_control_and_says_by_how_much():
    net = gnss()
    result = adjusted(net, control_rows(net, HELD, offsets={5: (0.12, 0.0, 0.0)}), alpha=0.01)
    size = 1e3 * np.linalg.norm(result.control_test.rejections[0].shift)
    assert size == pytest.approx(120, abs=10)
    assert "the control is at fault" in told(result) and f"P5 ({size:.0f} mm)" in told(result)
    assert "Scale them" not in told(result)


def test_bad_control_is_found_where_the_global_test_passes():
    net = gnss(400)
    held = dict.fromkeys(range(0, 400, 40), "enh")
    result = adjusted(net, control_rows(net, held, offsets={80: (0.0, 0.0, 0.025)}), alpha=0.001)
    assert result.global_test.outcome == Outcome.PASSED and result.suspect
    assert [result.ids[one.station] for one in result.control_test.rejections] == ["P80"]
    assert str(judge(result).headline) == "The control does not agree with the observations"


def test_removing_outliers_does_not_hide_bad_control():
    net = gnss(30)
    rows = control_rows(net, HELD, offsets={5: (0.3, 0.0, 0.0)})
    result = adjusted(net, rows, remove_outliers=True, outlier_test=1, alpha=0.01)
    assert not result.removals and judge(result).grade == Grade.BAD
    assert "at fault, and by how much: P5" in told(result)


def test_a_blunder_beside_good_control_is_not_laid_at_its_door():
    misled = 0
    for row in range(0, len(gnss().edges), 2):
        net = gnss()
        net.vectors[row, 0] += 0.2
        flagged = adjusted(net, control_rows(net, HELD), alpha=0.01)
        misled += flagged.control_test.rounds[0].failed
        assert flagged.suspect.item == row and "at fault" not in told(flagged)
        cleaned = adjusted(net, control_rows(net, HELD), alpha=0.01, remove_outliers=True)
        assert str(judge(cleaned).headline) == "The adjustment passes"
    assert misled


def test_control_that_is_poor_throughout_is_not_called_single_faults():
    net, rng = gnss(30), np.random.default_rng(0)
    held = dict.fromkeys(range(12), "enh")
    offsets = {station: rng.normal(0, 0.05, 3) for station in held}
    assert "control as a whole" in told(adjusted(net, control_rows(net, held, offsets=offsets)))
    weighted = dict.fromkeys(held, (0.05, 0.05, 0.05))
    assert judge(adjusted(net, control_rows(net, {}, weighted, offsets))).grade < Grade.BAD
