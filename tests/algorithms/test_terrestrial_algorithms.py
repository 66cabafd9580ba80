"""adjustterrestrial, adjustlevelling and comparemodels, as a user runs them."""

import json

import numpy as np
import pytest
from dense_survey import dense_survey
from qgis.core import QgsProcessingException
from qgis_helpers import open_layer, rows_of
from scipy import stats
from surveys import ANGULAR, SPATIAL, mesh, traverse

OUTPUTS = ("POINTS", "ELLIPSES", "RELATIVE_ELLIPSES", "OBSERVATIONS")
TEMPORARY = {f"OUTPUT_{name}": "TEMPORARY_OUTPUT" for name in OUTPUTS}


@pytest.fixture
def layers_of(make_layer):
    def layers_of(survey):
        return {"POINTS": make_layer(survey.point_rows()), "OBSERVATIONS": make_layer(survey.rows)}

    return layers_of


def example(examples, name, table):
    files = {"POINTS": "points.csv", table: f"{table.lower()}.csv"}
    return {key: examples / name / file for key, file in files.items()} | {
        "POINTS_CRS": "EPSG:5255"
    }


@pytest.mark.parametrize(
    ("algorithm", "name", "table", "stations", "dof"),
    [
        ("adjustterrestrial", "total_station", "OBSERVATIONS", 13, 75 - 2 * 9 - 13),
        ("adjustlevelling", "levelling", "LEVELLING", 12, 34 - 9),
    ],
)
def test_the_examples_pass(run, examples, tmp_path, algorithm, name, table, stations, dof):
    files = {"OUTPUT_REPORT": tmp_path / "report.html", "OUTPUT_JSON": tmp_path / "result.json"}
    results = run(algorithm, example(examples, name, table), **TEMPORARY, **files)
    assert (results["DOF"], results["GLOBAL_TEST"], results["OUTLIERS"]) == (dof, "passed", 0)
    assert not run.log.warnings
    points = open_layer(results["OUTPUT_POINTS"])
    assert (points.featureCount(), points.crs().authid()) == (stations, "EPSG:5255")
    assert sum(row["r"] for row in rows_of(results["OUTPUT_OBSERVATIONS"])) == pytest.approx(dof)
    assert json.loads(files["OUTPUT_JSON"].read_text("utf-8"))
    assert ("Sigma of 1 km" in files["OUTPUT_REPORT"].read_text("utf-8")) == (name == "levelling")


def test_the_sigma_of_a_kilometre_scales_the_levelling(run, examples):
    given = example(examples, "levelling", "LEVELLING")
    one, two = (run("adjustlevelling", given, KILOMETRE_MM=mm)["SIGMA0"] for mm in (1, 2))
    assert one == pytest.approx(2 * two)


@pytest.mark.parametrize("unit", [0, 1])
def test_the_layers_of_a_local_grid_hold_the_dense_solution(run, layers_of, tmp_path, unit):
    survey = mesh(7, (*SPATIAL, "angle"))
    survey.set_up(0, [1, survey.point("shot", 30, 40)], set="2")
    survey.measure(3, survey.point("bolt", 0, 0, 4), "height_difference")
    dense = dense_survey(survey)
    factors = np.array([0.9 if unit and row["type"] in ANGULAR else 1 for row in survey.rows])
    for row, factor in zip(survey.rows, factors.tolist()):
        row |= {"value": row["value"] * factor, "sigma": row["sigma"] * factor}
    more = {"ANGLE_UNIT": unit, "A_PRIORI": True, "OUTPUT_REPORT": tmp_path / "report.html"}
    results = run("adjustterrestrial", layers_of(survey), **TEMPORARY, **more)

    assert not open_layer(results["OUTPUT_POINTS"]).crs().isValid()
    points = rows_of(results["OUTPUT_POINTS"])
    assert {row["id"] for row in points} == set(survey.truth)
    for figures, names in (
        (dense.values, ("east", "north", "h_ortho")),
        (dense.sigmas, ("sigma_e", "sigma_n", "sigma_h")),
    ):
        found = np.array([[row[name] for name in names] for row in points], dtype=float)
        expected = dense.table(figures, [row["id"] for row in points], range(3))
        np.testing.assert_allclose(found, expected, rtol=0, atol=2e-6)
    lines = rows_of(results["OUTPUT_OBSERVATIONS"])
    assert [row["v"] for row in lines] == pytest.approx(dense.v * factors, abs=1e-6)
    assert [row["status"] == "unchecked" for row in lines] == list(dense.redundancy < 1e-6)


def test_a_reading_in_the_wrong_face_is_removed_and_counted(run, layers_of, tmp_path):
    survey = mesh(16, seed=2)
    row = next(row for row in survey.rows if row["from"] == "6")
    row["value"] = (row["value"] + 200) % 400
    files = {"OUTPUT_REPORT": tmp_path / "report.html", "OUTPUT_JSON": tmp_path / "result.json"}
    results = run(
        "adjustterrestrial", layers_of(survey), REMOVE_OUTLIERS=True, **TEMPORARY, **files
    )
    assert (results["OUTLIERS"], results["GLOBAL_TEST"]) == (1, "passed")
    line = rows_of(results["OUTPUT_OBSERVATIONS"])[survey.rows.index(row)]
    assert (line["status"], abs(line["v"])) == ("removed", pytest.approx(200, abs=0.01))
    assert any("grossly wrong" in warning for warning in run.log.warnings)


@pytest.mark.parametrize("algorithm", ["adjustterrestrial", "comparemodels"])
def test_degrees_read_as_gon_are_refused(run, layers_of, algorithm):
    survey = mesh()
    for row in (row for row in survey.rows if row["type"] in ANGULAR):
        row["value"] *= 0.9
    with pytest.raises(QgsProcessingException, match="only fits if they are degrees"):
        run(algorithm, layers_of(survey))


def dense_figures(survey, model):
    rows = [row for row in survey.rows if row["type"] in model["types"].split("+")]
    if model["weights"] == "unit":
        rows = [row | {"sigma": 0.001 if row["type"] in ANGULAR else 0.01} for row in rows]
    control = {(name, axis) for name in survey.roles for axis in (0, 1)}
    held = None if model["datum"] == "roles" else set()
    datum = control if model["datum"] == "partial_trace" else None
    dense = dense_survey(survey, held, datum=datum, rows=rows)

    sigma0, angular = (
        np.sqrt(dense.vtpv / dense.dof),
        np.array([r["type"] in ANGULAR for r in rows]),
    )
    count = len(survey.truth) - len(survey.roles) * (held is None)
    blocks = np.array([dense.qxx[2 * i : 2 * i + 2, 2 * i : 2 * i + 2] for i in range(count)])
    minor, major = sigma0 * np.sqrt(np.linalg.eigvalsh(blocks)).T
    r, factor = dense.redundancy, np.sqrt(2 * stats.f.ppf(0.95, 2, dense.dof))
    delta0 = stats.norm.ppf(1 - 0.001 / 2) + stats.norm.ppf(0.8)
    detectable = delta0 * np.array([row["sigma"] for row in rows]) / np.sqrt(r)
    spreads = {"a": major, "b": minor, "conf_a": factor * major, "conf_b": factor * minor}
    spreads |= {"sp": np.hypot(major, minor), "r": r, "ext": delta0 * np.sqrt((1 - r) / r)}
    for unit, chosen in (("ang", angular), ("len", ~angular)):
        spreads[f"mdb{unit}"] = detectable[chosen]
        spreads[f"s{unit}"] = sigma0 * dense.adjusted_sigmas[chosen]
    figures = {"n": len(rows), "defect": dense.defect, "dof": dense.dof, "vtpv": dense.vtpv}
    figures |= {"sigma0": sigma0, "trace": np.einsum("nii->", blocks)}
    for name, values in spreads.items():
        for key, summary in (("min", np.min), ("avg", np.mean), ("max", np.max)):
            figures[f"{name}_{key}"] = summary(values) if len(values) else np.nan
    return figures


def test_the_comparison_has_the_dense_figures_and_fits_a_shapefile(run, layers_of, tmp_path):
    survey = mesh(6, fixed=(0, 2, 5))
    survey.set_up(0, [2, 4, 5], set="far")
    survey.set_up(3, [1, 2, 5], set="far")
    results = run("comparemodels", layers_of(survey), OUTPUT_TABLE="TEMPORARY_OUTPUT")
    models = rows_of(results["OUTPUT_TABLE"])
    assert results["MODELS"] == len(models) == 4 * 3 * 2
    for model, before in zip(models, [None, *models]):
        if model["datum"] == "minimal":
            assert model["vtpv"] == pytest.approx(before["vtpv"], rel=1e-6)
            assert model["trace"] > before["trace"]
        else:
            expected = dense_figures(survey, model)
            found = {name: np.nan if model[name] is None else model[name] for name in expected}
            assert found == pytest.approx(expected, rel=2e-3, nan_ok=True)

    saved = run("comparemodels", layers_of(survey), OUTPUT_TABLE=tmp_path / "models.shp")
    shapes = rows_of(saved["OUTPUT_TABLE"])
    assert list(shapes[0]) == list(models[0])
    assert shapes[0]["trace"] == pytest.approx(models[0]["trace"], rel=1e-6)


def test_models_that_cannot_be_adjusted_say_why(run, layers_of, tmp_path):
    layers, report = layers_of(traverse(6, oriented=True)), tmp_path / "report.html"
    results = run("comparemodels", layers, OUTPUT_TABLE="TEMPORARY_OUTPUT", OUTPUT_REPORT=report)
    models = rows_of(results["OUTPUT_TABLE"])
    assert [model["failure"] is None for model in models] == ([True] * 4 + [False] * 8) * 2
    assert "do not determine" in models[4]["failure"] and models[4]["dof"] is None
    assert "8 of 24 models" in report.read_text("utf-8")


def test_a_network_that_needs_its_control_is_still_compared(run, layers_of, tmp_path):
    survey = traverse(6, oriented=True)
    survey.rows = [r for r in survey.rows if r["type"] == "direction" or "far" not in r["to"]]
    outputs = {"OUTPUT_TABLE": "TEMPORARY_OUTPUT", "OUTPUT_REPORT": tmp_path / "report.html"}
    models = rows_of(run("comparemodels", layers_of(survey), **outputs)["OUTPUT_TABLE"])
    assert [model["dof"] for model in models[:4]] == [None, None, None, dense_survey(survey).dof]


def test_every_subset_of_four_types_is_tried(run, layers_of, tmp_path):
    layers = layers_of(mesh(6, (*SPATIAL, "height_difference")))
    outputs = {"OUTPUT_TABLE": "TEMPORARY_OUTPUT", "OUTPUT_REPORT": tmp_path / "report.html"}
    models = rows_of(run("comparemodels", layers, **outputs)["OUTPUT_TABLE"])
    assert len({model["types"] for model in models}) == 15


def test_levelling_and_baselines_are_compared_too(run, examples, tmp_path):
    outputs = {"OUTPUT_TABLE": "TEMPORARY_OUTPUT", "OUTPUT_REPORT": tmp_path / "report.html"}
    levelling = run("comparemodels", example(examples, "levelling", "LEVELLING"), **outputs)
    assert [row["dof"] for row in rows_of(levelling["OUTPUT_TABLE"])] == [23, 23, 23, 25] * 2
    folder = examples / "four_stations"
    layers = {"POINTS": folder / "points.csv", "BASELINES": folder / "baselines.csv"}
    models = rows_of(run("comparemodels", layers, **outputs)["OUTPUT_TABLE"])
    assert [row["sigma0"] for row in models[:4]] == pytest.approx(
        [1.3957] * 3 + [11.6599], abs=1e-4
    )


def test_the_comparison_runs_in_qgis_process(qgis_process, examples, tmp_path):
    given = example(examples, "total_station", "OBSERVATIONS")
    results = qgis_process("comparemodels", given, OUTPUT_TABLE=tmp_path / "models.csv")
    assert results["MODELS"] == len(rows_of(results["OUTPUT_TABLE"])) == 24
