"""`adjustnetwork` on simulated mountain surveys, judged by their truth."""

from pathlib import Path

import numpy as np
import pytest
from mixed_surveys import ORIGIN, largest_errors, mountain_survey, no_geoid, standardised_errors
from qgis.core import QgsProcessingException
from qgis_helpers import rows_of

PLAN, EVERYTHING = ("east", "north"), ("east", "north", "h_ell", "h_ortho")
CORNERS = ("N1", "N2", "N3", "N4")


@pytest.fixture
def adjust(run, tmp_path):
    def adjust(survey, raster=None, **more):
        given = survey.write(tmp_path) | {"OUTPUT_POINTS": "TEMPORARY_OUTPUT"}
        if raster is not None:
            given["GEOID_GRID"] = survey.write_geoid(tmp_path / f"geoid{raster}.tif", raster)
            given["GEOID_SIGMA"] = 0.05
        results = run("adjustnetwork", given, **more)
        return results, rows_of(results["OUTPUT_POINTS"])

    return adjust


def controlled(*heights, seed=0, benchmarks=(), **options):
    survey = mountain_survey(seed, **options)
    for name in CORNERS:
        survey.fix(name, *PLAN, *heights)
    for name in benchmarks:
        survey.fix(name, "h_ortho")
    return survey


def exact(*heights, **options):
    """A deflection turns a steep direction, so the tower needs a rough height."""
    survey = controlled(*heights, noise=0, **options)
    survey.points.append({"id": "TOWER", **survey.of("TOWER", heights[0])})
    return survey


def by_id(rows):
    return {row["id"]: row for row in rows}


@pytest.mark.parametrize("heights", [["h_ell"], ["h_ortho"], ["h_ell", "h_ortho"]])
@pytest.mark.parametrize("source", ["fields", "raster"])
def test_exact_values_give_the_truth(adjust, heights, source):
    survey = exact(*heights)
    if source == "fields":
        survey.list_geoid()
    results, rows = adjust(survey, 0.0 if source == "raster" else None)
    assert len(rows) == len(survey.truth) and results["SIGMA0"] < 0.05
    assert largest_errors(survey, rows, *EVERYTHING) < (5e-5 if source == "fields" else 3e-4)


def test_a_point_has_only_the_coordinates_that_were_observed(adjust):
    points = by_id(adjust(controlled("h_ell"), 0.0)[1])
    tower, benchmark = points["TOWER"], points["R2"]
    assert [tower[name] for name in ("h_ell", "h_ortho", "x", "sigma_h")] == [None] * 4
    assert [benchmark[name] for name in ("east", "lat", "x", "h_ell", "sigma_e")] == [None] * 5
    assert tower["sigma_e"] > 0 and benchmark["sigma_orth"] > 0


def test_a_mountain_survey_recovers_its_truth_within_its_sigmas(adjust):
    errors = {name: [] for name in EVERYTHING}
    for seed in range(12):
        survey = controlled("h_ell", seed=seed)
        survey.list_geoid()
        rows = adjust(survey, GEOID_SIGMA=0)[1]
        for name, found in standardised_errors(survey, rows).items():
            errors[name] += found.tolist()
    deflections = [np.hypot(one["xi_sec"], one["eta_sec"]) for one in survey.truth.values()]
    assert np.median(deflections) == pytest.approx(10, abs=2)
    for name, found in errors.items():
        assert 0.7 < np.sqrt(np.mean(np.square(found))) < 1.3, name
        assert np.abs(found).max() < 4, name


def test_the_geoids_sigma_is_in_the_orthometric_height_alone(adjust):
    point = by_id(adjust(controlled("h_ell"), 0.0)[1])["P2"]
    assert point["sigma_h"] < 0.005
    assert point["sigma_orth"] == pytest.approx(np.hypot(point["sigma_h"], 0.05))


def test_a_geoid_with_another_zero_does_not_strain_control_of_both_kinds(adjust):
    survey = controlled("h_ell", benchmarks=["R1"])
    results, rows = adjust(survey, 0.3)
    assert results["GLOBAL_TEST"] == "passed"
    assert results["GEOID_LEVEL"] == pytest.approx(-300, abs=10)
    assert largest_errors(survey, rows, *EVERYTHING) < 0.012
    points = by_id(rows)
    assert points["R1"]["h_ortho"] == pytest.approx(survey.truth["R1"]["h_ortho"], abs=1e-9)
    # Levelling owes nothing to the geoid, but a point that only GNSS reaches does.
    assert points["G2"]["sigma_orth"] < 0.003 < 0.008 < points["N3"]["sigma_orth"] < 0.05


@pytest.mark.parametrize("heights", [["h_ell"], ["h_ortho"], ["h_ell", "h_ortho"]])
def test_without_a_geoid_a_plane_is_found_and_the_cost_is_told(adjust, run, heights):
    survey = controlled(*heights, benchmarks=["R1"])
    _, rows = adjust(survey)
    assert largest_errors(survey, rows, *PLAN) < 0.015
    assert np.abs(standardised_errors(survey, rows)["h_ortho"]).max() < 4
    assert "No geoid is given" in "".join(run.log.warnings)


def test_a_plane_geoid_is_estimated_exactly(adjust):
    def plane(east, north):
        return 31 + 40e-6 * (east - ORIGIN[0]) - 30e-6 * (north - ORIGIN[1])

    survey = exact("h_ell", benchmarks=["R1"], geoid=plane)
    results, rows = adjust(survey)
    assert (results["GEOID_EAST"], results["GEOID_NORTH"]) == pytest.approx((40, -30), abs=0.4)
    assert largest_errors(survey, rows, *EVERYTHING) < 3e-4
    assert adjust(survey, GEOID_PLANE=2)[0]["GLOBAL_TEST"] != "passed"


def test_where_the_geoid_is_the_ellipsoid_nothing_is_estimated(adjust):
    survey = controlled("h_ortho", geoid=no_geoid)
    results, rows = adjust(survey)
    assert results.get("GEOID_EAST") is None
    assert largest_errors(survey, rows, *EVERYTHING) < 0.012


def test_without_a_geoid_or_a_benchmark_there_is_no_orthometric_height(adjust):
    assert {row["h_ortho"] for row in adjust(controlled("h_ell"))[1]} == {None}


def test_a_geoid_needs_a_crs(adjust):
    with pytest.raises(QgsProcessingException, match="no CRS"):
        adjust(controlled("h_ell"), 0.0, POINTS_CRS=None)


def test_traverses_that_meet_without_a_backsight_need_no_sets(adjust):
    survey = controlled("h_ell")
    for row in survey.observations:
        del row["set"]
    assert largest_errors(survey, adjust(survey, 0.0)[1], *EVERYTHING) < 0.012


def test_results_are_at_the_reference_epoch(adjust):
    """The ground is stretched towards east, by 1 mm a year for each kilometre."""
    survey = exact("h_ell")
    survey.list_geoid()
    for row in survey.points:
        truth = survey.truth[row["id"]]
        row |= {"vel_e": 1e-6 * (truth["east"] - ORIGIN[0]), "vel_n": 0, "vel_h": 0}
        truth["east"] -= 20 * row["vel_e"]
        row |= survey.of(row["id"], "east") if "east" in row else {}
    results, rows = adjust(survey, REFERENCE_EPOCH=2005, SURVEY_EPOCH=2025)
    # The velocities are towards true east, and the grid's is 0.4° off.
    assert largest_errors(survey, rows, *EVERYTHING) < 0.0012
    assert adjust(survey)[0]["SIGMA0"] > 2 > 0.1 > results["SIGMA0"]


VALUE = "value (gon/m)"


def of_type(survey, name):
    return [row for row in survey.observations if row["type"] == name]


@pytest.mark.parametrize(
    ("rows", "field", "error", "id"),
    [
        (lambda survey: survey.baselines[:6], "dz", 0.08, "B:6"),
        (lambda survey: survey.levelling[:4], "dh", 0.03, "L:4"),
        (lambda survey: survey.levelling[:4], "dh", -100, "L:4"),
        (lambda survey: of_type(survey, "slope_distance")[:5], VALUE, 0.04, "16"),
    ],
)
def test_a_blunder_of_any_kind_is_removed_and_reported(adjust, tmp_path, rows, field, error, id):
    survey, report = controlled("h_ell", benchmarks=["R1"]), tmp_path / "report.html"
    rows(survey)[-1][field] += error
    outputs = {"OUTPUT_OBSERVATIONS": "TEMPORARY_OUTPUT", "OUTPUT_REPORT": report}
    results, points = adjust(survey, 0.0, REMOVE_OUTLIERS=True, **outputs)
    lines = rows_of(results["OUTPUT_OBSERVATIONS"])
    assert [row["id"] for row in lines if row["status"] == "removed"] == [id]
    assert {"baseline", "height_difference", "zenith"} < {row["type"] for row in lines}
    assert largest_errors(survey, points, *EVERYTHING) < 0.015
    assert f"id {id}" in report.read_text(encoding="utf-8")


@pytest.mark.parametrize(("name", "field"), [("N2", "east"), ("R2", "h_ortho")])
def test_bad_control_is_named(adjust, run, name, field):
    survey = controlled("h_ell", benchmarks=["R1", "R2", "R3"])
    by_id(survey.points)[name][field] += 0.1
    adjust(survey, 0.0)
    assert f"Control points at fault, and by how much: {name} (" in run.log.text
    assert "VARIANCE_COMPONENTS" not in run.log.text


def test_a_prism_constant_and_a_refraction_are_named(adjust, run):
    survey = controlled("h_ell")
    for row in of_type(survey, "slope_distance"):
        row[VALUE] += 0.03
    adjust(survey, 0.0)
    assert "wrong prism constant" in run.log.text
    adjust(controlled("h_ell", refraction=-0.6), 0.0)
    assert "fit a refraction coefficient of -0." in run.log.text


def test_optimistic_baselines_are_named_and_variance_components_cure_them(adjust, run):
    survey = controlled("h_ell", benchmarks=["R1"])
    for row in survey.baselines:
        row |= {name: value / 36 for name, value in row.items() if name.startswith("c")}
    adjust(survey, 0.0)
    assert "The sigmas in baselines.csv are too small" in run.log.text
    assert "control" not in " ".join(run.log.warnings)
    rows = adjust(survey, 0.0, VARIANCE_COMPONENTS=True)[1]
    assert "control does not" not in run.log.text
    assert max(np.abs(one).max() for one in standardised_errors(survey, rows).values()) < 4


def test_a_free_network_has_no_level_of_the_geoid(adjust):
    results, rows = adjust(controlled("h_ell", benchmarks=["R1"]), 0.0, DATUM=1)
    assert results["GLOBAL_TEST"] == "passed" and results.get("GEOID_LEVEL") is None
    assert max(row["sigma_orth"] or 0 for row in rows) < 0.05


def test_baselines_and_sights_need_a_place_on_earth(adjust):
    with pytest.raises(QgsProcessingException, match="where the vertical is known"):
        adjust(mountain_survey(), POINTS_CRS=None)


def test_without_heights_the_network_lies_at_its_mean_height(run):
    folder = Path(__file__).parents[1] / "data" / "cases" / "mean_height"
    given = {name.upper(): folder / f"{name}.csv" for name in ("points", "observations")}
    given |= {"POINTS_CRS": "EPSG:5255", "GEOID_HEIGHT": 36, "MEAN_HEIGHT": 1520}
    results = run("adjustnetwork", given, OUTPUT_POINTS="memory:")
    found = by_id(rows_of(results["OUTPUT_POINTS"]))
    assert results["GLOBAL_TEST"] == "passed" and "heights are local" in run.log.text
    for row in rows_of(folder / "truth.csv"):
        for name in PLAN:
            assert found[row["id"]][name] == pytest.approx(float(row[name]), abs=0.003, rel=0)


@pytest.mark.parametrize("mistake", [{"to": "G3"}, {"from": "G2", "to": "N1"}])
def test_a_misnamed_or_reversed_baseline_is_named_or_removed(adjust, run, mistake):
    survey = controlled("h_ell")
    survey.baselines[1] |= mistake
    try:
        adjust(survey, 0.0)
        assert "B:2" in run.log.text
    except QgsProcessingException as error:
        assert "baselines with ids B:2 miss" in str(error)
    results, rows = adjust(survey, 0.0, REMOVE_OUTLIERS=True)
    assert results["OUTLIERS"] == 1 and "baselines.csv are grossly wrong" in run.log.text
    assert largest_errors(survey, rows, *EVERYTHING) < 0.015


def test_a_misnamed_levelling_line_is_removed(adjust):
    survey = controlled("h_ell", benchmarks=["R1"])
    survey.levelling[2]["to"] = "Q3"
    results, rows = adjust(survey, 0.0, REMOVE_OUTLIERS=True)
    assert results["OUTLIERS"] == 1 and largest_errors(survey, rows, *EVERYTHING) < 0.015


def test_a_misnamed_target_is_removed(adjust):
    survey = controlled("h_ell")
    for row in survey.observations:
        row["to"] = "G2" if (row["from"], row["to"]) == ("P2", "P3") else row["to"]
    results, rows = adjust(survey, 0.0, REMOVE_OUTLIERS=True)
    assert results["OUTLIERS"] == 3 and largest_errors(survey, rows, *EVERYTHING) < 0.03


def test_outliers_beside_pessimistic_sigmas_are_called_doubtful(adjust, run):
    survey = controlled("h_ell", seed=1)
    for row in survey.observations:
        row["sigma (gon/m)"] *= 6
    assert adjust(survey, 0.0)[0]["OUTLIERS"] > 0
    assert "observations.csv are too large beside the others" in run.log.text


@pytest.mark.parametrize("shift", [(0, 0), ORIGIN])
def test_geocentric_baselines_ask_for_a_crs(adjust, shift):
    survey = controlled("h_ortho")
    survey.observations = []
    for row in survey.points:
        row["east"], row["north"] = row["east"] - shift[0], row["north"] - shift[1]
    with pytest.raises(QgsProcessingException, match="GNSS baselines are geocentric"):
        adjust(survey, POINTS_CRS=None)


def test_typed_control_is_in_the_crs_of_points_that_have_no_coordinates(adjust):
    survey = controlled("h_ell")
    lines = [
        "id;east;north;h_ell",
        *("{id};{east};{north};{h_ell}".format(**row) for row in survey.points),
    ]
    survey.points = []
    survey.list_geoid()
    rows = adjust(survey, CONTROL="\n".join(lines))[1]
    assert largest_errors(survey, rows, *EVERYTHING) < 0.012
