"""Ordinary total-station and levelling inputs from a known truth, as a user runs them."""

import csv
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException
from qgis_helpers import open_layer, rows_of

CASES = Path(__file__).parents[1] / "data" / "cases"
TRUTH = {
    "B": (1400, 1050, 104),
    "C": (1380, 1420, 111),
    "D": (960, 1380, 97),
    "E": (1190, 1200, 102),
}
REMOVE, DMS = {"REMOVE_OUTLIERS": True}, {"ANGLE_UNIT": 2}


@pytest.fixture
def adjust(run, tmp_path):
    def adjust(folder, **options):
        files = {path.stem.upper(): path for path in (CASES / folder).iterdir()}
        tables = {name: files[name] for name in files.keys() - {"TRUTH", "EXPECTED"}} | options
        results = run(
            "adjustlevelling" if "LEVELLING" in files else "adjustterrestrial",
            tables,
            OUTPUT_POINTS="TEMPORARY_OUTPUT",
            OUTPUT_OBSERVATIONS="TEMPORARY_OUTPUT",
            OUTPUT_REPORT=tmp_path / "report.html",
            OUTPUT_JSON=tmp_path / "result.json",
        )
        results["points"] = {row["id"]: row for row in rows_of(results["OUTPUT_POINTS"])}
        results["said"] = (tmp_path / "report.html").read_text("utf-8")
        return results

    return adjust


def largest_error(points, truth):
    errors = [
        abs(points[name][field] - value)
        for name, values in truth.items()
        for field, value in zip(("east", "north", "h_ortho"), values)
        if name in points and isinstance(points[name].get(field), float) and value is not None
    ]
    return max(errors)


def listed(path):
    with path.open(encoding="utf-8") as file:
        return {
            row["id"]: (float(row["east"]), float(row["north"])) for row in csv.DictReader(file)
        }


@pytest.mark.parametrize(
    ("case", "options", "truth", "tolerance"),
    [
        ("hi_on_first_row", {}, {"P": (1060, 1030, 102.5)}, 0.001),
        ("degrees_as_gon_hanging", {"ANGLE_UNIT": 1}, {"6": (1800, 1600)}, 0.005),
        ("z_in_feet_compound_crs", {}, {"1": (None, None, 101.0005)}, 0.0002),
        (
            "benchmark_feet",
            {"FIELDS": "points.height=elevation (ft)"},
            {"1": (None, None, 250.668)},
            0.001,
        ),
        ("second_setup_removed", REMOVE, TRUTH, 0.01),
        ("backsight_two_faces", REMOVE, TRUTH, 0.01),
        ("two_faces", {}, TRUTH, 0.01),
        ("elevation_angles", {}, TRUTH, 0.01),
        ("prism_constant", {"CONSTANT_UNKNOWN": True}, TRUTH, 0.01),
        ("coincident_approximations", {}, TRUTH, 0.01),
        ("plumb_sight", {}, {"P": (1000, 1000, 80)}, 0.003),
        ("azimuth_mark", {}, TRUTH, 0.01),
        ("quadrant_bearing", DMS, TRUTH, 0.01),
        ("held_bearing", DMS, TRUTH, 0.01),
        ("ids_003_vs_3", {}, {"3": (1150, 1190)}, 0.005),
        ("wide_field_book", {}, TRUTH, 0.005),
        ("level_book", {}, {"1": (None, None, 100.3005)}, 1e-6),
    ],
)
def test_the_coordinates_are_the_truth(adjust, case, options, truth, tolerance):
    results = adjust(case, **options)
    assert largest_error(results["points"], truth) < tolerance
    assert results["OUTLIERS"] == 0


@pytest.mark.parametrize(
    ("case", "words"),
    [
        ("dh_ignores_hi_ht", "vertical_distance"),
        ("degrees_as_gon_hanging", "nothing confirms this unit"),
        ("second_setup_removed", "rows 8, so a new set"),
        ("elevation_angles", "from the horizon"),
        ("prism_constant", "+34.5 mm, as with a wrong prism constant"),
        ("danger_circle", "The geometry at P is weak"),
    ],
)
def test_the_report_names_the_doubt(adjust, case, words):
    said = adjust(case)["said"]
    assert words in said and "control is at fault" not in said


@pytest.mark.parametrize(
    ("case", "options", "words"),
    [
        ("benchmark_feet", {}, "in feet or in metres"),
        ("feet_distances", {"POINTS_CRS": "EPSG:2263"}, "3.2808"),
    ],
)
def test_feet_beside_metres_are_refused(adjust, case, options, words):
    with pytest.raises(QgsProcessingException, match=words):
        adjust(case, **options)


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_loaded_layer_keeps_the_unit_of_its_z(adjust, tmp_path, suffix):
    path = str(tmp_path / f"points.{suffix}")
    gdal.VectorTranslate(path, str(CASES / "z_in_feet_compound_crs" / "points.gpkg"))
    points = adjust("z_in_feet_compound_crs", POINTS=open_layer(path))["points"]
    assert points["1"]["h_ortho"] == pytest.approx(101.0005, abs=2e-4)


def test_vertical_distances_take_the_heights_of_instrument_and_target(adjust, tmp_path):
    text = (CASES / "dh_ignores_hi_ht" / "observations.csv").read_text("utf-8")
    (table := tmp_path / "book.csv").write_text(text.replace("kot farkı", "düşey mesafe"), "utf-8")
    assert largest_error(adjust("dh_ignores_hi_ht", OBSERVATIONS=table)["points"], TRUTH) < 0.01


def test_the_additive_constant_is_a_result(adjust):
    results = adjust("prism_constant", CONSTANT_UNKNOWN=True)
    assert results["CONSTANT"] == pytest.approx(-34.4, abs=1)


@pytest.mark.parametrize("datum", [0, 1])
def test_the_mean_height_serves_in_space(adjust, datum):
    options = {"POINTS_CRS": "EPSG:5255", "REDUCE": True, "GEOID_HEIGHT": 36, "DATUM": datum}
    points = adjust("mean_height", MEAN_HEIGHT=1520, **options)["points"]
    assert largest_error(points, listed(CASES / "mean_height" / "truth.csv")) < 0.003
    with pytest.raises(QgsProcessingException, match="needs heights"):
        adjust("mean_height", **options)


def test_adjusted_directions_stay_on_the_circle(adjust):
    rows = rows_of(adjust("adjusted_outside_circle")["OUTPUT_OBSERVATIONS"])
    values = np.array([row["adjusted"] for row in rows if row["type"] == "direction"])
    assert values.min() >= 0 and values.max() < 400


def test_a_steep_traverse_in_a_local_grid_at_sea_level(adjust, reference):
    folder = reference / "combined" / "modane"
    results = adjust(folder, GRID_HEIGHT=0, REFRACTION=0.12)
    assert (results["DOF"], results["SIGMA0"]) == (111, pytest.approx(1.02116, abs=2e-4))
    assert largest_error(results["points"], listed(folder / "expected.csv")) < 0.0005
    assert "lack the reduction" in adjust(folder)["said"]
