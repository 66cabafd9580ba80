import networks
import numpy as np
import pytest
import surveys
from networks import GON
from surveys import SPATIAL, Survey
from traverses import check, in_rounds

from nirengi.core.checks.terrestrial.columns import mean_columns
from nirengi.core.network.kinds.base import wrap
from nirengi.core.network.kinds.catalogue import code_of
from nirengi.core.network.kinds.direction import Directions
from nirengi.core.network.kinds.slope_distance import SlopeDistances
from nirengi.core.network.kinds.zenith import Zeniths
from nirengi.core.network.options.terrestrial_model import TerrestrialModel

CODES = [code_of(kind) for kind in (Directions, Zeniths, SlopeDistances)]


def means_of(checks):
    columns = mean_columns(checks)
    return [dict(zip(columns, row)) for row in zip(*(one.tolist() for one in columns.values()))]


def readings(*sets, kind="direction"):
    survey = Survey()
    for name, values in enumerate(sets):
        survey.rows += [
            {"from": "S", "to": target, "type": kind, "value": value, "set": str(name)}
            for target, value in values.items()
        ]
    return survey


@pytest.mark.parametrize("shift", [0, 50.01])
def test_rounds_give_the_truth_and_the_errors_of_the_instrument(shift):
    survey = surveys.mesh(9, SPATIAL, noise=0, relief=150)
    truth = [row["value"] for row in survey.rows]
    checks = check(in_rounds(survey, 3, shift, 0.004, -0.007, sigmas=(0, 0)))
    assert [row["value"] for row in means_of(checks)] == pytest.approx(truth, abs=1e-6)
    assert set(checks.means.counts) == {6} and checks.failures == 0
    errors = checks.rounds.face_errors[:, CODES[:2]] / GON
    assert errors == pytest.approx(np.tile([0.004, -0.007], (9, 1)), abs=1e-6)


@pytest.mark.parametrize("shift", [0, 50])
def test_the_spread_is_the_sigma_of_one_reading(shift):
    checks = check(in_rounds(surveys.mesh(49, SPATIAL), 3, shift, 0.004, 0.002))
    assert checks.rounds.pooled[CODES] == pytest.approx([4e-4 * GON, 4e-4 * GON, 5e-4], rel=0.07)
    assert checks.failures == 0


def test_incomplete_rounds_agree_with_a_dense_station_adjustment():
    rng = np.random.default_rng(1)
    seen = ["ABCD", "BCE", "ADE", "CDEF", "AF"]
    truth = dict(zip("ABCDEF", (0, 55, 120, 199.9995, 310, 399.999)))
    sets = [
        {target: (truth[target] - 37 * k + rng.normal(0, 0.001)) % 400 for target in targets}
        for k, targets in enumerate(seen)
    ]
    checks = check(readings(*sets))
    rows = [(k, "ABCDEF".index(t), v) for k, one in enumerate(sets) for t, v in one.items()]
    design = np.array([np.r_[np.eye(6)[t], -np.eye(5)[k, 1:]] for k, t, _ in rows])
    left = [(v + 37 * k - truth["ABCDEF"[t]] + 200) % 400 - 200 for k, t, v in rows]
    solution, squares = np.linalg.lstsq(design, left, rcond=None)[:2]
    expected = (np.array(list(truth.values())) + solution[:6]) * GON
    assert np.abs(wrap(checks.means.values - expected)).max() < 1e-7 * GON
    assert checks.rounds.pooled[CODES[0]] / GON == pytest.approx(np.sqrt(squares[0] / 6), rel=1e-4)


def test_sets_without_a_common_target_keep_their_own_zeros():
    rows = means_of(check(readings({"A": 0, "B": 50}, {"C": 10, "D": 30})))
    assert [(row["set"], row["value"]) for row in rows] == [
        (name, pytest.approx(value))
        for name, value in (("1", 0), ("1", 50), ("1_2", 10), ("1_2", 30))
    ]


def test_a_point_read_in_one_face_is_freed_of_the_errors_that_the_others_show():
    survey = surveys.traverse(3, SPATIAL, oriented=True, side_shots=2, noise=0)
    truth = [row["value"] for row in survey.rows]
    in_rounds(survey, 1, 0, 0.008, 0.006, sigmas=(0, 0))
    survey.rows = [row for row in survey.rows if "." not in row["to"] or row["face"] == 1]
    assert [row["value"] for row in means_of(check(survey))] == pytest.approx(truth, abs=1e-6)


@pytest.mark.parametrize("shift", [0, 50])
@pytest.mark.parametrize("place", [0, 1, 2, 30, 40])
def test_a_reading_that_the_others_contradict_is_named_and_left_out(shift, place):
    survey = surveys.mesh(4, SPATIAL, noise=0)
    truth = [row["value"] for row in survey.rows]
    in_rounds(survey, 3, shift, 0.004, 0.002, sigmas=(0, 0))
    survey.rows[place]["value"] += 0.1
    checks = check(survey)
    assert checks.suspect_rows() == [place] and checks.failures == 1
    assert [row["value"] for row in means_of(checks)] == pytest.approx(truth, abs=1e-6)


def test_two_readings_that_disagree_are_both_named_and_their_mean_is_not_trusted():
    checks = check(readings({"A": 100.0}, {"A": 101.0}, kind="distance"))
    (mean,) = means_of(checks)
    assert checks.suspect_rows() == [0, 1]
    assert (mean["status"], mean["sigma"]) == ("suspect", pytest.approx(0.5))


def test_repetition_alone_makes_no_mean_more_precise():
    survey = in_rounds(surveys.traverse(4, SPATIAL, noise=0), 8)
    for row in means_of(check(survey)):
        single = 0.005 + 2e-6 * row["value"] if "dist" in row["type"] else 0.001
        assert row["sigma"] == pytest.approx(single, rel=1e-4)


def test_a_stated_centring_error_is_shared_by_the_rounds():
    survey = Survey(noise=0)
    survey.set_up(survey.point("S", 0, 0), [survey.point("A", 30, 40), survey.point("B", -50, 0)])
    rows = means_of(check(in_rounds(survey, 8), model=TerrestrialModel(centring=0.001)))
    direction = np.sqrt(0.001**2 / 16 + 2 * (0.001 / 50 / GON) ** 2)
    expected = [direction, np.sqrt(0.0051**2 + 2e-6)] * 2
    assert [row["sigma"] for row in rows] == pytest.approx(expected, rel=1e-4)


def test_a_second_set_up_has_means_of_its_own_that_are_compared():
    survey = surveys.traverse(4, SPATIAL)
    survey.set_up(1, ["0", "2"], SPATIAL, set="again")
    survey.rows[-3]["value"] += 0.1
    checks = check(survey)
    assert len(checks.means) == len(survey.rows)
    assert checks.angles.sizes / GON == pytest.approx([0.1], abs=0.005)


@pytest.mark.parametrize("unit", [1, 2])
def test_the_means_are_read_back_in_the_unit_of_the_input(unit):
    given = {1: (10.99999, 11.00001, 200.5), 2: ("10-59-59.9", "11-00-00.1", "200-30-00")}[unit]
    survey = readings(
        {"A": given[0], "B": given[2]}, {"A": given[1], "B": given[2]}, kind="azimuth"
    )
    back = networks.observations(means_of(check(survey, unit=unit)), unit)
    assert np.degrees(back.values) == pytest.approx([11, 200.5], abs=1e-8)
    assert back.sigmas == pytest.approx([0.001 * GON] * 2)


@pytest.mark.parametrize("order", ["type", "to", "chance"])
def test_the_order_of_the_rows_does_not_matter(order):
    survey = in_rounds(surveys.traverse(6, SPATIAL, oriented=True), 2, 50)
    before = check(survey)
    survey.rows.sort(key=lambda row: row.get(order, survey.rng.random()))
    after = check(survey)
    assert len(after.means) == len(before.means)
    for one, other in zip(before.traverses.parts, after.traverses.parts):
        assert np.sort(one.sizes) == pytest.approx(np.sort(other.sizes), abs=1e-7, nan_ok=True)
