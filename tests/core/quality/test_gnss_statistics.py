"""Tests, reliability and precision of a GNSS adjustment."""

from dataclasses import replace

import numpy as np
import pytest
from gnss_cases import adjusted, axes, correlated, dense, numbers, reobserved
from networks import gnss, table
from scipy import stats
from scipy.linalg import block_diag

from nirengi.core.adjustment.procedure import adjust
from nirengi.core.adjustment.reporting.columns import observation_columns, point_columns
from nirengi.core.adjustment.reporting.placement import place
from nirengi.core.adjustment.verdict.finding import Grade
from nirengi.core.adjustment.verdict.judgement import judge
from nirengi.core.quality.alternatives import Shape
from nirengi.core.quality.global_test import Outcome, global_test
from nirengi.core.quality.outliers import Criterion, Status
from nirengi.core.quality.precision import Confidence, Precision
from nirengi.core.quality.settings import OutlierTest, Settings, non_centrality
from nirengi.core.tables.baselines import read_baselines

HELD = {0: "enh"}


@pytest.mark.parametrize(
    ("test", "dof", "count", "level", "printed"),
    [
        (OutlierTest.TAU, 47, 83, None, 3.27),
        (OutlierTest.TAU, 19, 54, None, 2.97),
        (OutlierTest.TAU, 6, 29, None, 2.30),
        (OutlierTest.BAARDA, 10, 30, 0.001, 3.29),
        (OutlierTest.BAARDA, 10, 30, 0.05, 1.96),
        (OutlierTest.STUDENT, 11, 30, 0.05, 2.23),
        (OutlierTest.STUDENT, 21, 30, 0.001, 3.85),
    ],
)
def test_critical_values_are_those_of_the_tables(test, dof, count, level, printed):
    criterion = Criterion.of(Settings(outlier_test=test, alpha0=level), 1.0, dof, count)
    assert criterion.critical == pytest.approx(printed, abs=0.005)


def test_the_limits_of_the_global_test_are_those_of_the_tables():
    test = global_test(10.0, 10, Settings())
    assert (10 * test.lower, 10 * test.upper) == pytest.approx((3.247, 20.483), abs=1e-3)
    assert global_test(1.0, 77, Settings(one_sided=True)).upper == pytest.approx(1.279, abs=5e-4)
    assert global_test(1.0, 10, Settings(one_sided=True, a_priori_dof=20)).upper == pytest.approx(
        2.348, abs=5e-4
    )
    outcomes = [global_test(vtpv, 10, Settings()).outcome for vtpv in (3, 10, 21)]
    assert outcomes == [Outcome.TOO_SMALL, Outcome.PASSED, Outcome.TOO_LARGE]


def test_confidence_factors_and_non_centrality_are_the_published_ones():
    factors = [Confidence(1.0, dof, 0.05).factor(2) for dof in (5, 47, np.inf)]
    assert factors == pytest.approx([3.40, 2.53, 2.45], abs=0.005)
    assert non_centrality() == pytest.approx(4.13, abs=0.005)
    assert non_centrality(0.05, 0.8) == pytest.approx(2.80, abs=0.005)


@pytest.mark.parametrize("test", OutlierTest)
def test_each_statistic_is_the_gain_from_leaving_the_observation_out(test):
    net = gnss(8)
    covariance, baselines = correlated(net, [0] * len(net.edges), np.random.default_rng(2))
    (tested,) = adjusted(net, baselines=baselines, outlier_test=test).observations
    whole, rows = dense(net, HELD, covariance=covariance), np.arange(net.vectors.size)
    for left_out, found in (
        ([4], tested.statistics[1, 1]),
        ([6, 7, 8], tested.further[Shape.VECTOR].statistics[2]),
    ):
        rest = dense(net, HELD, covariance=covariance, kept=np.delete(rows, left_out))
        variance = [whole.vtpv / whole.dof, 1.0, rest.vtpv / rest.dof][test]
        gain = (whole.vtpv - rest.vtpv) / len(left_out)
        assert found == pytest.approx(np.sqrt(gain / variance), rel=1e-5)


def test_a_bias_of_one_mdb_moves_the_test_by_delta0_and_the_points_by_delta():
    net = gnss()
    columns = observation_columns(adjusted(net, delta0=4.13))
    net.vectors = np.diff(net.truth[net.edges], axis=1)[:, 0]
    net.vectors[5, 2] += columns["mdb_z"][5]
    biased, design = dense(net, HELD), net.design() @ block_diag(*axes(net).transpose(0, 2, 1))
    assert biased.w[17] == pytest.approx(4.13, rel=1e-6)
    moved = design @ biased.x
    size = np.sqrt(moved @ np.linalg.solve(block_diag(*net.covariances), moved))
    assert columns["ext_z"][5] == pytest.approx(size, rel=1e-6)
    again = observation_columns(adjusted(net))
    assert again["blunder_z"][5] == pytest.approx(columns["mdb_z"][5], abs=1e-7)


def test_position_errors_ellipses_and_ellipsoids_come_from_the_dense_covariance():
    net = gnss()
    result, expected = adjusted(net), dense(net, HELD)
    columns = point_columns(result, place(result.solution))
    for row, station in list(enumerate(numbers(result)))[1:]:
        block = expected.qxx.reshape(12, 3, 12, 3)[station, :, station] * result.sigma0**2
        (minor, major), directions = np.linalg.eigh(block[:2, :2])
        wanted = {
            "sigma_p": np.sqrt(block[0, 0] + block[1, 1]),
            "sigma_w": np.linalg.det(block[:2, :2]) ** 0.25,
            "sigma_3d": np.sqrt(np.trace(block)),
            "ell_a": np.sqrt(major),
            "ell_b": np.sqrt(minor),
            "ell_az": np.degrees(np.arctan2(*directions[:, 1])) % 180,
            "conf_a": np.sqrt(major * 2 * stats.f.ppf(0.95, 2, result.dof)),
            "conf_h": np.sqrt(block[2, 2]) * stats.t.ppf(0.975, result.dof),
            "sigma_y": np.sqrt((axes(net)[station].T @ block @ axes(net)[station])[1, 1]),
        }
        variances, solid = np.linalg.eigh(block)
        wanted |= zip(("ell3_c", "ell3_b", "ell3_a"), np.sqrt(variances))
        wanted["ell3_el"] = np.degrees(np.arcsin(abs(solid[2, 2])))
        assert {name: columns[name][row] for name in wanted} == pytest.approx(wanted, rel=1e-4)


@pytest.mark.parametrize("datum", [0, 1])
def test_relative_ellipses_are_those_of_the_coordinate_differences(datum):
    net = gnss(radius=200_000)
    result = adjusted(net, datum=datum)
    turn, relative = block_diag(*axes(net)), result.relative
    geocentric = turn.T @ dense(net, HELD).qxx @ turn * result.sigma0**2
    pairs = numbers(result)[np.column_stack([relative.first, relative.second])]
    assert sorted(map(sorted, pairs.tolist())) == net.edges.tolist()
    for (first, second), found in zip(pairs, relative.covariances):
        difference = axes(net)[first] @ np.kron(np.eye(12)[second] - np.eye(12)[first], np.eye(3))
        np.testing.assert_allclose(found, difference @ geocentric @ difference.T, 1e-4, 1e-11)


def test_regions_cover_the_truth_and_tests_raise_alarms_as_often_as_they_claim():
    net, rng, runs, hits = gnss(4), np.random.default_rng(5), 300, []
    local, network = axes(net)[3], adjusted(net).network
    for _ in range(runs):
        result = adjust(reobserved(network, net, rng), Settings(alpha=0.2))
        row, ellipses = result.ids.index("P3"), result.precision.ellipses
        east, north, up = local @ (result.positions[row] - net.truth[3])
        sine, cosine = np.sin(ellipses.azimuth[row]), np.cos(ellipses.azimuth[row])
        along, across = east * sine + north * cosine, east * cosine - north * sine
        radius = np.hypot(along / ellipses.major[row], across / ellipses.minor[row])
        hits.append(
            [
                radius < result.confidence.factor(2),
                abs(up) < result.precision.sigmas[row, 2] * result.confidence.factor(1),
                result.global_test.outcome == Outcome.PASSED,
                radius < 1,
            ]
        )
    claimed = np.array([0.8, 0.8, 0.8, stats.f.cdf(0.5, 2, result.dof)])
    assert (
        abs(np.mean(hits, axis=0) - claimed) < 3 * np.sqrt(claimed * (1 - claimed) / runs)
    ).all()


@pytest.mark.parametrize("whole_vectors", [False, True])
@pytest.mark.parametrize("sessions", [False, True])
def test_removal_equals_adjusting_without(whole_vectors, sessions):
    net = gnss(14)
    net.vectors[3, 1] += 0.30
    net.vectors[20, 2] -= 0.12
    covariance, baselines = block_diag(*net.covariances), net.baselines()
    if sessions:
        covariance, baselines = correlated(net, [0] * len(net.edges), np.random.default_rng(2))
    options = {"remove_outliers": True, "remove_whole_vectors": whole_vectors, "alpha0": 1e-4}
    result = adjusted(net, baselines=baselines, **options)
    assert [(one.item, one.component) for one in result.removals] == [(3, 1), (20, 2)]
    gone = [9, 10, 11, 60, 61, 62] if whole_vectors else [10, 62]
    kept = np.delete(np.arange(net.vectors.size), gone)
    expected, (tested,) = dense(net, HELD, covariance=covariance, kept=kept), result.observations
    assert (result.dof, result.solution.vtpv) == (expected.dof, pytest.approx(expected.vtpv, 1e-6))
    np.testing.assert_allclose(tested.residuals.ravel()[kept], expected.v, 0, 1e-7)
    assert np.flatnonzero(tested.status == Status.REMOVED).tolist() == [3, 20]
    assert tested.residuals[3, 1] == pytest.approx(-0.30, abs=0.02)
    # With an unknown for each blunder, under the weights of all rows.
    weights = np.linalg.inv(covariance)[gone]
    blunders = np.linalg.solve(weights[:, gone], -weights @ tested.residuals.ravel())
    np.testing.assert_allclose(tested.blunders.ravel()[gone], blunders, 0, 1e-9)


def test_a_circle_has_no_azimuth_of_rounding_noise():
    nearly = np.eye(3) + 1e-12 * np.ones((3, 3))
    assert Precision(np.array([nearly])).ellipses.azimuth.tolist() == [0]


def test_without_removal_an_outlier_is_only_flagged():
    net = gnss(14)
    net.vectors[3, 1] += 0.30
    result = adjusted(net)
    assert result.dof == dense(net, HELD).dof and result.observations[0].status[3] == Status.OUTLIER
    verdict = judge(result)
    assert "ΔY (id 4)" in " ".join(map(str, verdict.findings)) and verdict.grade == Grade.BAD
    assert "Scale them" not in " ".join(map(str, verdict.next_steps))


def test_optimistic_sigmas_are_named_even_beside_an_outlier():
    net = gnss(40)
    net.vectors[3, 1] += 0.05
    net.covariances = net.covariances / 25
    result = adjusted(net)
    (step,) = [one for one in judge(result).next_steps if "Scale them" in str(one)]
    assert result.suspect.item == 3 and step.values["sigma0"] == pytest.approx(5, rel=0.2)


def with_spur(net, copies):
    spur = net.baseline_rows()[0] | {"from": "P1", "to": "P99"}
    rows = [spur | {"id": f"s{i}", "dx": spur["dx"] + 0.5 * i} for i in range(copies)]
    return read_baselines(table(net.baseline_rows() + rows))


def test_a_lone_baseline_is_unchecked_and_never_removed():
    net = gnss()
    result = adjusted(net, baselines=with_spur(net, 1), remove_outliers=True)
    columns = observation_columns(result)
    assert columns["status"][-1] == "unchecked" and np.isnan(columns["mdb_x"][-1])
    assert str(judge(result).headline) == "The adjustment passes, with reservations"


def test_of_two_baselines_that_disagree_neither_is_removed_by_guess():
    net = gnss()
    result = adjusted(net, baselines=with_spur(net, 2), remove_outliers=True)
    assert (result.count(Status.REMOVED), result.count(Status.OUTLIER)) == (0, 2)
    verdict, spur = judge(result), result.ids.index("P99")
    assert verdict.grade == Grade.BAD and "cannot tell" in " ".join(map(str, verdict.findings))
    assert result.precision.spatial[spur] > 0.25 and result.sigma0 < 1.5


def test_without_redundancy_the_result_is_untested_and_the_sigmas_a_priori():
    net = gnss(3)
    net = replace(net, edges=net.edges[:1], vectors=net.vectors[:1])
    result = adjusted(net, remove_outliers=True, variance_components=True)
    assert (result.dof, result.global_test.outcome) == (0, Outcome.UNTESTED)
    assert str(judge(result).headline) == "The adjustment is untested"
    assert result.precision.spatial[1] == pytest.approx(np.sqrt(np.trace(net.covariances[0])))


def test_a_row_that_is_not_used_keeps_its_misclosure():
    net = gnss()
    net.vectors[4, 0] += 2.0
    rows = [row | {"use": int(row["id"] != "5")} for row in net.baseline_rows()]
    result = adjusted(net, baselines=read_baselines(table(rows)))
    columns = observation_columns(result)
    assert columns["status"][4] == "unused" and columns["v_x"][4] == pytest.approx(-2, abs=0.02)
    assert result.dof == dense(net, HELD).dof - 3
