"""nirengi:densify, as a user runs it."""

import json
import re
from pathlib import Path

import numpy as np
import pytest
from gnss_cases import ED50_TM33, national
from pyproj import Transformer
from qgis.core import QgsProcessingException
from qgis_helpers import open_layer, rows_of

TEMPORARY = "TEMPORARY_OUTPUT"


@pytest.fixture
def example(examples):
    folder = examples / "densification"
    tables = {"POINTS": folder / "points.csv", "BASELINES": folder / "baselines.csv"}
    return tables | {"POINTS_CRS": ED50_TM33}


@pytest.fixture
def layers_of(make_layer):
    def make(case, rows=None):
        baselines = make_layer(case.net.baseline_rows())
        points = make_layer(rows or case.rows())
        return {"POINTS": points, "BASELINES": baselines, "POINTS_CRS": ED50_TM33}

    return make


def report_of(results):
    return Path(results["OUTPUT_REPORT"]).read_text(encoding="utf-8")


def plane_of(result):
    rows = sorted(rows_of(result), key=lambda row: int(row["id"][1:]))
    return np.array([[row["east"], row["north"], row["h_ell"]] for row in rows])


def test_the_example_runs_through_qgis_process(qgis_process, qgis_app, example, tmp_path):
    layers = {f"OUTPUT_{name}": tmp_path / f"{name}.shp" for name in ("POINTS", "CONTROL")}
    results = qgis_process("densify", example, OUTPUT_REPORT=tmp_path / "report.html", **layers)
    assert [results[key] for key in ("DOF", "REJECTED_CONTROL", "OUTLIERS")] == [79, "9", 1]
    found = [results[key] for key in ("RX", "RY", "RZ", "SCALE")]
    assert found == pytest.approx([-2.03863, 2.91251, 1.49031, 3.61474], abs=2e-5)
    points = {row["id"]: row for row in rows_of(results["OUTPUT_POINTS"])}
    position = [points["2"][key] for key in ("east", "north", "h_ell")]
    assert position == pytest.approx([497243.33577, 4422793.50111, 970.2962], abs=2e-5)
    assert (points["9"]["role"], points["5"]["role"]) == ("new", "fixed")
    control = open_layer(results["OUTPUT_CONTROL"])
    assert control.crs().authid() == ED50_TM33
    assert "Rejected control (× 50\xa0000)" in [c.label() for c in control.renderer().categories()]
    steps = ("Checks before", "Free adjustment", "Control test<", "Constrained", "Adjusted coord")
    places = [report_of(results).index(step) for step in steps]
    assert places == sorted(places)


def test_the_arrow_of_a_control_point_is_its_enlarged_shift(run, example):
    results = run("densify", example, OUTPUT_CONTROL=TEMPORARY, OUTPUT_JSON=TEMPORARY)
    *accepted, rejected = results["OUTPUT_CONTROL"].getFeatures()
    assert [one["verdict"] for one in accepted] == ["accepted"] * 3
    start, end = rejected.geometry().vertices()
    arrow = np.array([end.x() - start.x(), end.y() - start.y()]) / rejected["scale"]
    assert arrow == pytest.approx([start.x() - 465789.1185, start.y() - 4441450.4301], abs=1e-5)
    document = json.loads(Path(results["OUTPUT_JSON"]).read_text(encoding="utf-8"))
    assert document["control"]["verdict"][3] == "rejected"
    assert [(one["id"], one["component"]) for one in document["removals"]] == [("4", "y")]


@pytest.mark.parametrize(
    ("limit", "field", "value"),
    [("MAX_HORIZONTAL_MM", "sigma_p", 7.0), ("MAX_VERTICAL_MM", "sigma_h", 11.0)],
)
def test_points_beyond_the_allowed_sigmas_are_flagged(run, example, limit, field, value):
    layer = run("densify", example, OUTPUT_POINTS=TEMPORARY, **{limit: value})["OUTPUT_POINTS"]
    rows = rows_of(layer)
    beyond = [row["id"] for row in rows if row[field] > value / 1e3]
    assert 0 < len(beyond) < 6 and [row["id"] for row in rows if row["exceeds"]] == beyond
    assert f"larger than allowed: {len(beyond)} ({', '.join(beyond)})" in run.log.text
    assert layer.renderer().legendSymbolItems()[-1].label() == "Sigma larger than allowed"


def test_earlier_coordinates_are_compared_and_do_not_move_the_result(run, layers_of):
    case = national()
    new = [station for station in range(14) if station not in case.control]
    rows = case.rows({station: np.array([0.5, 0, -0.2]) for station in new}, range(14))
    results = run(
        "densify", layers_of(case, rows), OUTPUT_POINTS=TEMPORARY, OUTPUT_REPORT=TEMPORARY
    )
    plain = run("densify", layers_of(case), OUTPUT_POINTS=TEMPORARY)["OUTPUT_POINTS"]
    np.testing.assert_allclose(plane_of(results["OUTPUT_POINTS"]), plane_of(plain), 0, 1e-6)
    shifts = 1e3 * (plane_of(plain) - case.plane - (0.5, 0, -0.2))[new]
    for title, wanted in (("Mean", shifts.mean(0)), ("Standard deviation", shifts.std(0, ddof=1))):
        cells = re.search(f"<td>{title}</td>(.*?)</tr>", report_of(results))[1]
        found = [float(cell) for cell in re.findall(r">([-+\d.]+)<", cells)]
        # The report's shifts are along true east and north, which the grid's differ from a little.
        assert found == pytest.approx(wanted, abs=2.0 if title == "Mean" else 0.6)


def test_the_saved_transformation_moves_gnss_points_onto_the_network(
    run, layers_of, make_layer, tmp_path
):
    case, saved = national(), tmp_path / "saved.json"
    tie = make_layer(case.net.point_rows((3, 5)))
    run("densify", layers_of(case), GNSS_POINTS=tie, OUTPUT_TRANSFORMATION=saved)
    assert "metres off" not in run.log.text
    stations = make_layer(case.net.point_rows(range(14)))
    moved = run("applytransformation", INPUT=stations, TRANSFORMATION=saved, OUTPUT=TEMPORARY)
    assert moved["OUTPUT"].crs().authid() == ED50_TM33
    np.testing.assert_allclose(plane_of(moved["OUTPUT"]), case.plane, 0, 0.02)
    pipeline = Transformer.from_pipeline(json.loads(saved.read_text())["pipeline"])
    by_proj = np.column_stack(pipeline.transform(*case.net.truth.T))
    np.testing.assert_allclose(plane_of(moved["OUTPUT"]), by_proj, 0, 1e-5)


def test_gnss_stations_may_be_in_a_turef_zone(run, layers_of, make_layer, tmp_path):
    case, saved = national(), tmp_path / "saved.json"
    grid = Transformer.from_pipeline(
        "+proj=pipeline +step +inv +proj=cart +ellps=GRS80 "
        "+step +proj=tmerc +lon_0=33 +x_0=500000 +ellps=GRS80"
    )
    rows = [
        {"id": f"P{i}", **dict(zip(("east", "north", "h_ell"), grid.transform(*position)))}
        for i, position in enumerate(case.net.truth)
    ]
    given = layers_of(case) | {"GNSS_POINTS": make_layer(rows[:1]), "OUTPUT_TRANSFORMATION": saved}
    with pytest.raises(QgsProcessingException, match="CRS of the stations in the GNSS frame"):
        run("densify", given)
    run("densify", given, GNSS_POINTS_CRS="EPSG:5255")
    options = {"TRANSFORMATION": saved, "POINTS_CRS": "EPSG:5255", "OUTPUT": TEMPORARY}
    moved = run("applytransformation", INPUT=make_layer(rows), **options)["OUTPUT"]
    np.testing.assert_allclose(plane_of(moved), case.plane, 0, 0.02)


def test_without_gnss_stations_the_translations_are_declared_rough(run, example):
    run("densify", example, OUTPUT_TRANSFORMATION=TEMPORARY)
    assert "can be metres off" in run.log.text


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"POINTS_CRS": None}, "no projected CRS"),
        ({"POINTS_CRS": "EPSG:2322"}, "zone is probably wrong.*33°"),
        ({"POINTS_CRS": "EPSG:23036"}, "Gauss-Krüger coordinates"),
        ({"FIELDS": "east=north; north=east"}, "swap"),
        ({"RELEASE": "1,4"}, "at least three fixed points"),
    ],
)
def test_mistakes_are_named(run, example, change, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("densify", example | change)
