"""Networks of several kinds through Processing, against DynAdjust, SALSA, Gama and STAR*NET."""

import csv

import numpy as np
import pytest
from pyproj import Transformer
from qgis_helpers import rows_of

AS_PUBLISHED = {"ANGLE_UNIT": 1, "REFRACTION": 0, "OUTPUT_POINTS": "TEMPORARY_OUTPUT"}


def tables_in(folder):
    return {path.stem.upper(): path for path in folder.glob("*.csv") if path.stem != "expected"}


def expected_in(folder):
    with open(folder / "expected.csv", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def points_of(results):
    return {row["id"]: row for row in rows_of(results["OUTPUT_POINTS"])}


def test_melbourne_agrees_with_the_dense_solution_and_dynadjust(run, reference):
    folder = reference / "combined" / "melbourne"
    results = run(
        "adjustnetwork", tables_in(folder), POINTS_CRS="EPSG:28355", A_PRIORI=True, **AS_PUBLISHED
    )
    assert results["DOF"] == 727
    assert results["SIGMA0"] ** 2 * 727 == pytest.approx(631.22, abs=0.05)
    points, expected = points_of(results), expected_in(folder)
    assert len(points) == len(expected) == 149
    for field in ("x", "y", "z", "h_ell", "h_ortho"):
        found = [points[row["id"]][field] for row in expected]
        assert found == pytest.approx([float(row[field]) for row in expected], rel=0, abs=1e-4)
    for axis in "enh":
        found = [1e3 * (points[row["id"]][f"sigma_{axis}"] or 0) for row in expected]
        assert found == pytest.approx([float(row[f"sd_{axis}_mm"]) for row in expected], abs=0.01)


def test_vandenberg_agrees_with_salsa(run, reference):
    folder = reference / "combined" / "vandenberg"
    results = run("adjustnetwork", tables_in(folder), **AS_PUBLISHED)
    assert (results["DOF"], results["SIGMA0"]) == (29, pytest.approx(1.0394, abs=5e-4))
    points, to_space = points_of(results), Transformer.from_crs(4979, 4978)
    for row in expected_in(folder):
        latitude, longitude = (
            float(row[f"{axis}_deg"])
            + float(row[f"{axis}_min"]) / 60
            + float(row[f"{axis}_sec"]) / 3600
            for axis in ("Lat", "Lon")
        )
        salsa = to_space.transform(latitude, -longitude, float(row["EllipHt_m"]))
        found = points[row["Station"]]
        assert np.linalg.norm([found[axis] for axis in "xyz"] - np.array(salsa)) < 5e-4
        assert found["h_ortho"] == pytest.approx(float(row["OrthHt08_m"]), abs=5e-4)


def test_a_combined_survey_agrees_with_starnet(run, reference, tmp_path):
    path, survey = reference / "fieldbooks" / "starnet_combined.dat", tmp_path / "survey.gpkg"
    run("import", INPUT=[str(path)], POINTS_CRS="EPSG:2953", OUTPUT_SURVEY=survey)
    assert "GRID_AZIMUTHS" in "".join(run.log.warnings)
    given = {"SURVEY": survey, "REFRACTION": 2 * 0.07, "OUTPUT_POINTS": "TEMPORARY_OUTPUT"}
    run("adjustnetwork", given)
    assert "The azimuths fit as counted from grid north" in run.log.text

    results = run("adjustnetwork", given, GRID_AZIMUTHS=True)
    assert results["DOF"] == 1302
    assert results["SIGMA0"] ** 2 * 1302 == pytest.approx(1250.713, rel=2e-4)
    listing = path.with_suffix(".lst").read_text(encoding="utf-8")
    table = listing.partition("Adjusted Positions")[0].rpartition("Elev   Description")[2]
    expected = {row[0]: row[1:4] for row in map(str.split, table.splitlines()) if row}
    points = points_of(results)
    assert len(expected) == len(points) == 43
    for name, values in expected.items():
        found = [points[name][field] for field in ("north", "east", "h_ortho")]
        assert found == pytest.approx(list(map(float, values)), rel=0, abs=1e-4)


def test_a_steep_traverse_in_a_local_grid_agrees_with_comp3d(run, reference):
    folder = reference / "combined" / "modane"
    results = run("adjustnetwork", tables_in(folder), REFRACTION=0.12, GRID_HEIGHT=0)
    assert (results["DOF"], results["SIGMA0"]) == (111, pytest.approx(1.02116, rel=1e-3))
