"""The whole procedure, against an independent solution of the example and a known truth."""

import json

import numpy as np
import pytest
from gnss_cases import ED50_TM33, PARAMETERS, national, numbers
from networks import points, read_gnss

from nirengi.core.adjustment.reporting.columns import point_columns
from nirengi.core.adjustment.reporting.placement import place
from nirengi.core.adjustment.reporting.result_json import in_usual_unit
from nirengi.core.adjustment.verdict.finding import Grade
from nirengi.core.adjustment.verdict.judgement import judge
from nirengi.core.densification.columns import control_columns
from nirengi.core.densification.procedure import DensifySettings, densify
from nirengi.core.messages import InputError, NetworkError
from nirengi.core.network.choices import Choices
from nirengi.core.quality.settings import Settings


@pytest.fixture(scope="module")
def example(examples):
    return densify(*read_gnss(examples / "densification", ED50_TM33))


@pytest.fixture(scope="module")
def expected(reference):
    return json.loads((reference / "densification" / "expected.json").read_text())


def columns_of(result):
    return point_columns(result.final, place(result.final.solution))


def told(result):
    return " ".join(map(str, judge(result.final).findings))


def test_the_example_loses_its_blunder_and_its_moved_point(example):
    (removal,) = example.free.removals
    assert (removal.item, removal.component) == (3, 1)
    assert [example.first_test.dof, example.free.dof, example.final.dof] == [78, 77, 79]
    control = control_columns(example)
    assert control["verdict"].tolist() == ["accepted"] * 3 + ["rejected"]
    assert control["shift"] == pytest.approx([0, 0, 0, 0.18], abs=0.015)
    assert str(judge(example.final).headline) == "The adjustment passes, with reservations"


def test_the_free_steps_are_those_of_the_dense_solution(example, expected):
    (removal,), (tested,) = example.free.removals, example.free.observations
    worst = np.unravel_index(np.nanargmax(tested.statistics), tested.statistics.shape)
    steps = [
        (example.first_test, removal.statistic, removal.critical, removal.item, removal.component),
        (example.free.global_test, tested.statistics[worst], tested.criterion.critical, *worst),
    ]
    records = example.free.network.records
    for (test, tau, critical, item, axis), step in zip(steps, expected["free"]):
        assert [records.starts[item], records.ends[item], "xyz"[axis]] == step["at"]
        wanted = [step[key] for key in ("dof", "sigma0", "largest_tau", "critical_tau")]
        assert [test.dof, test.sigma0, tau, critical] == pytest.approx(wanted, abs=1e-5)


def test_the_control_rounds_are_those_of_the_dense_solution(example, expected):
    rounds, ids = example.control_test.rounds, example.final.ids
    assert len(rounds) == len(expected["control"])
    for one, step in zip(rounds, expected["control"]):
        assert [ids[station] for station in one.stations] == step["points"]
        wanted = [step["rank"], step["statistic"], step["critical"]]
        assert [one.rank, one.statistic, one.critical] == pytest.approx(wanted, rel=1e-4)
    wanted = list(expected["control"][0]["per_point"].values())
    assert rounds[0].release().statistics == pytest.approx(wanted, rel=1e-4)


def test_the_final_adjustment_is_that_of_the_dense_solution(example, expected):
    final, columns = expected["final"], columns_of(example)
    assert example.final.sigma0 == pytest.approx(final["sigma0"], abs=1e-5)
    for name, parameter in example.final.parameters.items():
        wanted = final["parameters"][name], final["parameter_sigmas"][name]
        assert in_usual_unit(parameter) == pytest.approx(wanted, abs=2e-5)
    for row, name in enumerate(columns["id"]):
        found = {key: columns[key][row] for key in final["points"][name]}
        assert found == pytest.approx(final["points"][name], abs=1e-5)


def test_the_truth_is_recovered_past_two_blunders_and_two_bad_points():
    case = national(30, seed=2, control=8)
    case.net.vectors[[5, 40], [0, 2]] += (0.2, -0.1)
    errors = {case.control[1]: np.array([0.3, 0.1, 0]), case.control[4]: np.array([0, -0.1, 0])}
    result = densify(case.points(errors), case.net.baselines())
    assert [one.item for one in result.free.removals] == [5, 40]
    assert numbers(result.final)[result.rejected].tolist() == list(errors)
    columns, order = columns_of(result), numbers(result.final)
    found = np.column_stack([columns[key] for key in ("east", "north", "h_ell")])
    assert (abs(found - case.plane[order]) <= 4 * result.final.precision.sigmas + 1e-6).all()
    for name, truth in PARAMETERS.items():
        value, sigma = in_usual_unit(result.final.parameters[name])
        assert abs(value - truth) < 3 * sigma
    control = control_columns(result)
    assert (control["d_e"][1], control["d_n"][1]) == pytest.approx((-0.3, -0.1), abs=0.015)


def test_a_wrong_height_among_four_costs_no_position_and_hides_in_no_sigma():
    case = national(control=4)
    result = densify(case.points({case.control[0]: np.array([0, 0, 0.4])}), case.net.baselines())
    verdicts = control_columns(result)["verdict"].tolist()
    assert verdicts[0] in ("suspect", "rejected_h") and not result.rejected
    errors = columns_of(result)["h_ell"] - case.plane[numbers(result.final), 2]
    assert (abs(errors) <= 4 * result.final.precision.sigmas[:, 2] + 1e-6).all()


def test_three_points_that_disagree_are_all_suspect():
    case = national(control=3)
    result = densify(case.points({case.control[0]: np.array([0.4, 0, 0])}), case.net.baselines())
    assert not result.rejected and set(control_columns(result)["verdict"]) == {"suspect"}
    assert judge(result.final).grade == Grade.BAD and "too few to tell" in told(result)
    assert "the control is at fault" in str(judge(result.final).headline)
    assert not any("Scale them" in str(step) for step in judge(result.final).next_steps)


def test_three_heights_are_said_to_be_unchecked(example):
    case = national(control=3)
    result = densify(case.points({case.control[0]: np.array([0, 0, 0.05])}), case.net.baselines())
    assert result.control_test.agrees and "tilt it unnoticed" in told(result)
    assert "tilt it unnoticed" not in told(example)


def test_control_that_is_too_much_to_search_still_fails_as_a_whole(monkeypatch):
    monkeypatch.setattr("nirengi.core.adjustment.control.stiffness.MOST_POINTS", 5)
    case = national()
    result = densify(case.points({case.control[0]: np.array([0.4, 0, 0])}), case.net.baselines())
    assert not result.rejected and "The control disagrees" in told(result)


def test_control_of_a_distorted_old_network_serves_once_it_is_weighted():
    case, rng = national(20, control=9), np.random.default_rng(1)
    rows = case.rows({station: rng.normal(0, 0.08, 3) for station in case.control})
    assert "control as a whole" in told(densify(points(rows, ED50_TM33), case.net.baselines()))
    rows = [row | dict.fromkeys(("sigma_e", "sigma_n", "sigma_h"), 0.08) for row in rows]
    weighted = densify(points(rows, ED50_TM33), case.net.baselines())
    assert not weighted.rejected and judge(weighted.final).grade < Grade.BAD


def test_a_benchmark_and_a_point_without_height_are_control_too():
    case = national(control=6)
    rows = case.rows()
    rows[0] |= {"east": None, "north": None}
    rows[1] |= {"h_ell": None}
    result = densify(points(rows, ED50_TM33), case.net.baselines())
    assert result.control_test.rounds[0].rank == 4 * 3 + 1 + 2 - 7
    columns = columns_of(result)
    assert columns["components"][:3].tolist() == ["h", "en", "enh"]
    assert columns["east"][0] == pytest.approx(case.plane[case.control[0], 0], abs=0.02)


def test_control_can_be_listed_and_released_by_id():
    case = national()
    rows = [row | {"role": "new"} for row in case.rows()]
    with pytest.raises(NetworkError, match="No control point"):
        densify(points(rows, ED50_TM33), case.net.baselines())
    ids = [row["id"] for row in rows]
    settings = DensifySettings(choices=Choices(fixed=ids[:3], datum=ids[3:], released=ids[:1]))
    result = densify(points(rows, ED50_TM33), case.net.baselines(), settings)
    assert control_columns(result)["id"].tolist() == ids[1:]


def test_variance_components_are_estimated_before_the_control_is_tested():
    case = national(30, seed=2)
    case.net.covariances = case.net.covariances / 100
    settings = DensifySettings(Settings(remove_outliers=True, variance_components=True))
    result = densify(case.points(), case.net.baselines(), settings)
    factors = [one.factor for one in result.final.variance_components]
    assert factors == pytest.approx([10, 10], rel=0.25) and not result.rejected


def test_a_gnss_station_gives_the_transformation_its_translations():
    case = national()
    result = densify(case.points(), case.net.baselines(), gnss_points=case.net.points((3,)))
    np.testing.assert_allclose(result.transformation.apply(case.net.truth), case.plane, 0, 0.02)
    assert not result.transformation.orthometric
    stranger = points([case.net.point_rows()[0] | {"id": "Q"}])
    with pytest.raises(InputError, match="no station of the network"):
        densify(case.points(), case.net.baselines(), gnss_points=stranger)


def test_orthometric_heights_may_stand_in_and_the_transformation_remembers_it():
    case = national()
    result = densify(case.points(height="h_ortho"), case.net.baselines())
    assert "h = H" in told(result) and result.transformation.orthometric
