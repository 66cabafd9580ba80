"""Jobs as they come from the field, each with one kind of fault and a known truth."""

import csv
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from nirengi.core import api
from nirengi.core.adjustment.verdict.finding import Grade
from nirengi.core.densification.columns import control_columns, more_point_columns

CASES = Path(__file__).parents[2] / "data" / "cases"
REMOVE = api.Settings(remove_outliers=True)


def read(case, points="points", crs="EPSG:2321"):
    listed = api.read_points(api.read_table(CASES / case / f"{points}.csv"), crs=crs)
    return listed, api.read_baselines(api.read_table(CASES / case / "baselines.csv"))


def adjusted(case, settings=None, parameters=False, **given):
    return api.adjust_gnss(api.gnss_network(*read(case, **given)), settings, parameters)


def points_of(adjustment):
    return api.point_columns(adjustment, api.place(adjustment.solution))


def errors(case, columns, *fields):
    with open(CASES / case / "truth.csv", encoding="utf-8") as file:
        truth = {row["id"]: row for row in csv.DictReader(file)}
    true = [[float(truth[name][field]) for field in fields] for name in columns["id"]]
    return np.linalg.norm(np.column_stack([columns[field] for field in fields]) - true, axis=1)


def told(adjustment):
    verdict = api.judge(adjustment)
    return " ".join(map(str, [verdict.headline, *verdict.findings, *verdict.next_steps]))


def with_status(adjustment, status):
    lines = api.observation_columns(adjustment)
    return lines["id"][lines["status"] == status].tolist()


def test_an_antenna_height_in_one_baseline_is_removed():
    final = api.densify(*read("antenna_height")).final
    assert "4" in with_status(final, "removed") and "m off in height" in told(final)
    assert errors("antenna_height", points_of(final), "h_ell").max() < 0.02


def test_variance_components_do_not_pass_a_blunder_off_as_noise():
    result = adjusted("antenna_height", api.Settings(variance_components=True), True)
    assert api.judge(result).grade == Grade.BAD and with_status(result, "outlier") == ["4"]
    assert "Scale them" not in told(result)


def test_a_set_up_is_named_as_a_surveyor_would():
    flagged = adjusted("antenna_session", crs=None)
    assert "the antenna at E in session 2 is 0.20 m too high" in told(flagged)
    assert "Scale them" not in told(flagged)
    lines = api.observation_columns(flagged)
    assert (lines["t"] > lines["t_crit"]).tolist() == (lines["status"] == "outlier").tolist()
    assert lines["fault"][4:6].tolist() == ["antenna"] * 2
    cleaned = adjusted("antenna_session", REMOVE, crs=None)
    assert with_status(cleaned, "removed") == ["5", "6"]
    assert cleaned.sigma0 == pytest.approx(0.713, abs=5e-4)


@pytest.mark.parametrize("with_geoid", [False, True])
def test_levelled_heights_move_no_position(with_geoid):
    table = api.read_table(CASES / "levelled_control" / "geoid_points.csv")
    fit = api.fit_geoid(api.read_points(table, crs="EPSG:4326"), api.GeoidSettings(api.Method(1)))
    points, baselines = read("levelled_control")
    result = api.densify(points, baselines, geoid=fit.model if with_geoid else None)
    columns = points_of(result.final) | more_point_columns(result)
    assert not result.rejected and not result.rejected_heights
    assert errors("levelled_control", columns, "east", "north").max() < 0.010
    assert errors("levelled_control", columns, "h_ortho").max() < 0.015

    points.h_ortho[1] += 3.0
    spoiled = api.densify(points, baselines, geoid=fit.model if with_geoid else None)
    again = points_of(spoiled.final) | more_point_columns(spoiled)
    assert not spoiled.rejected and spoiled.rejected_heights == [1]
    assert again["east"] == pytest.approx(columns["east"], abs=1e-4)
    assert errors("levelled_control", again, "h_ortho").max() < 0.03


def test_old_control_is_kept_at_its_coordinates_and_its_scatter_is_in_the_sigmas():
    points, baselines = read("old_control")
    result = api.densify(points, baselines)
    columns = points_of(result.final)
    new = columns["role"] == "new"
    assert not result.rejected and not result.rejected_heights and (~new).sum() == 6
    assert columns["east"][:6] == pytest.approx(points.coordinates[:, 0], abs=1e-6)
    assert columns["h_ell"][:6] == pytest.approx(points.h_ell, abs=1e-6)
    assert columns["sigma_p"][new].mean() == pytest.approx(0.07, rel=0.15)
    assert (errors("old_control", columns, "east", "north") < 2.5 * columns["sigma_p"]).all()
    assert 0.05 < control_columns(result)["shift"].mean() < 0.3


def test_each_scattered_control_point_has_an_error_of_its_own():
    final = api.densify(*read("old_control")).final
    line = api.derived_columns(final, api.place(final.solution), [final.ids[:2]])
    assert line["sigma_dist"] == pytest.approx(np.sqrt(2) * final.precision.sigmas[0, 0], rel=1e-3)
    assert not api.covariance_columns(final)[1]


@pytest.mark.parametrize(("points", "rejected"), [("weighted", []), ("weighted_3m", [0])])
def test_optimistic_covariances_do_not_blind_the_test_of_weighted_control(points, rejected):
    assert api.densify(*read("old_control", points)).rejected == rejected
    test = adjusted("old_control", parameters=True, points=points).control_test
    assert [one.station for one in test.rejections] == rejected


@pytest.mark.parametrize(
    ("case", "row", "hint"),
    [
        ("wrong_name", "13", "P7 in place of C2"),
        ("wrong_name_blames_control", "5", "P5 in place of C3"),
    ],
)
def test_a_wrong_name_comes_before_the_control(case, row, hint):
    cleaned = adjusted(case, REMOVE, True)
    assert with_status(cleaned, "removed") == [row] and hint in told(cleaned)
    assert errors(case, points_of(cleaned), "east", "north", "h_ell").max() < 0.01
    for parameters in (False, True):
        flagged = adjusted(case, parameters=parameters)
        assert with_status(flagged, "outlier") == [row] and hint in told(flagged)
        assert "at fault" not in told(flagged) and "control agrees" not in told(flagged)


def test_control_without_heights_gives_positions_and_free_heights():
    result = adjusted("no_height_held")
    assert errors("no_height_held", points_of(result), "east", "north").max() < 0.005
    assert "h_ell is free" in told(result) and result.solution.datum.defect == 1


def test_approximate_translations_are_recorded():
    result = api.densify(*read("approximate_transformation"))
    assert 1 <= result.transformation.accuracy < 20 and result.transformation.cautions()


def test_the_verdict_names_a_free_datum_and_what_the_user_left_out():
    points, baselines = read("antenna_session", crs=None)
    choices = api.Choices(released=["A"], excluded=["5", "6"])
    result = api.adjust_gnss(api.gnss_network(points, baselines, choices=choices))
    assert "passes as a free network, with reservations" in told(result)
    assert "left out by the user: 2 (ids 5, 6)" in told(result)


def test_rows_that_are_off_in_the_data_are_not_put_down_to_the_user():
    points, baselines = read("antenna_session", crs=None)
    baselines = replace(baselines, use=np.array(baselines.ids) != "5")
    network = api.gnss_network(points, baselines, choices=api.Choices(excluded=["6"]))
    said = told(api.adjust_gnss(network))
    assert "by the user: 1 (ids " in said and "by use = 0 in the data: 1 (ids " in said


def test_the_czech_network_keeps_its_control(reference):
    folder = reference / "gnss" / "czech_national"
    points = api.read_points(api.read_table(folder / "points.csv"))
    result = api.densify(points, api.read_baselines(api.read_table(folder / "baselines.csv")))
    assert len(result.control) == 204 and len(result.rejected + result.rejected_heights) <= 20
