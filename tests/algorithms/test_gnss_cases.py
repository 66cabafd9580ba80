"""GNSS jobs with real mistakes, through Processing: what the log, layers and report say."""

from pathlib import Path

import numpy as np
from qgis_helpers import rows_of

CASES = Path(__file__).parents[1] / "data" / "cases"
TEMPORARY = "TEMPORARY_OUTPUT"


def tables(case):
    return {name.upper(): CASES / case / f"{name}.csv" for name in ("points", "baselines")}


def test_log_layer_and_report_blame_the_same_set_up(run, tmp_path):
    outputs = {"OUTPUT_BASELINES": TEMPORARY, "OUTPUT_REPORT": tmp_path / "report.html"}
    results = run("adjustgnss", **tables("antenna_session"), **outputs)
    finding = "the antenna at E in session 2 is 0.20 m too high"
    assert finding in run.log.text and finding in outputs["OUTPUT_REPORT"].read_text(
        encoding="utf-8"
    )
    flagged = [row["id"] for row in rows_of(results["OUTPUT_BASELINES"]) if row["status"] != "ok"]
    assert flagged == ["5", "6"] and results["OUTLIERS"] == 2


def test_an_approximate_transformation_warns_when_it_is_applied(run, tmp_path):
    case, saved = "approximate_transformation", tmp_path / "datum.json"
    run("densify", **tables(case), POINTS_CRS="EPSG:2321", OUTPUT_TRANSFORMATION=saved)
    points = {"INPUT": CASES / case / "gnss.csv", "INPUT_CRS": "EPSG:4978"}
    run("applytransformation", **points, TRANSFORMATION=saved, OUTPUT=TEMPORARY)
    assert "translations of this transformation are approximate" in run.log.text


def test_the_default_geoid_of_few_points_has_honest_sigmas(run, tmp_path):
    folder, model = CASES / "sparse_geoid", tmp_path / "geoid.json"
    run("fitgeoid", POINTS=folder / "points.csv", POINTS_CRS="EPSG:5255", OUTPUT_MODEL=model)
    points = {"POINTS": folder / "new.csv", "POINTS_CRS": "EPSG:5255"}
    rows = rows_of(
        run("orthometricheights", **points, GEOID_MODEL=model, OUTPUT_POINTS=TEMPORARY)[
            "OUTPUT_POINTS"
        ]
    )
    errors, sigmas = np.array([[row["h_ortho"] - 1000, row["sigma_orth"]] for row in rows]).T
    assert np.sqrt(np.mean(errors**2)) < 0.015 and np.mean(np.abs(errors) < 2 * sigmas) > 0.9
