"""nirengi:adjustgnss, as a user runs it."""

import csv
import json
from pathlib import Path

import numpy as np
import pytest
from gnss_cases import HELMERT, dense, national
from networks import gnss
from pyproj import Transformer
from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings, QgsProcessingException
from qgis.PyQt.QtCore import QSize
from qgis_helpers import open_layer, rows_of

TEMPORARY = "TEMPORARY_OUTPUT"
LAYERS = ("OUTPUT_POINTS", "OUTPUT_ELLIPSES", "OUTPUT_RELATIVE_ELLIPSES", "OUTPUT_BASELINES")
FIELDS = {
    "OUTPUT_POINTS": "id role east north sigma_e sigma_n sigma_h sigma_p ell_a ell_b ell_az "
    "x y z lat lon h_ell sigma_x sigma_y sigma_z h_ortho",
    "OUTPUT_ELLIPSES": "id ell_a ell_b ell_az conf_a conf_b scale",
    "OUTPUT_RELATIVE_ELLIPSES": "from_id to_id ell_a ell_b ell_az conf_a conf_b scale",
    "OUTPUT_BASELINES": "from_id to_id status v_e v_n v_u "
    + " ".join(f"{stem}_{axis}" for stem in ("v", "r", "t", "mdb", "ext") for axis in "xyz"),
}


def files(folder):
    return {"POINTS": folder / "points.csv", "BASELINES": folder / "baselines.csv"}


@pytest.fixture
def four(examples):
    return files(examples / "four_stations")


@pytest.fixture
def layers_of(make_layer):
    def make(net, points=None, baselines=None):
        return {
            "POINTS": make_layer(points or net.point_rows()),
            "BASELINES": make_layer(baselines or net.baseline_rows()),
        }

    return make


def by_id(result):
    return {row["id"]: row for row in rows_of(result)}


def values(row, names):
    return [row[name] for name in names.split()]


def legend(layer):
    return [item.label() for item in layer.renderer().legendSymbolItems()]


def test_the_worked_example_gives_its_printed_results_and_blames_the_control(run, four):
    results = run("adjustgnss", four, OUTPUT_POINTS=TEMPORARY, OUTPUT_REPORT=TEMPORARY)
    assert values(results, "DOF GLOBAL_TEST OUTLIERS") == [18, "too_large", 0]
    assert results["SIGMA0"] == pytest.approx(11.6599, abs=1e-4)
    printed = [4244012.3597, 2706021.8283, 3906110.0323]
    assert values(by_id(results["OUTPUT_POINTS"])["C"], "x y z") == pytest.approx(printed, abs=6e-5)
    report = Path(results["OUTPUT_REPORT"]).read_text(encoding="utf-8")
    assert report.index("the control is at fault") < report.index("Adjusted coordinates")
    assert (
        "116 mm" in report and "The adjustment fails: the control is at fault" in run.log.warnings
    )
    assert "<script" not in report and "src=" not in report and "href=" not in report


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_fields_and_styles_survive_in_files(run, four, tmp_path, suffix):
    results = run("adjustgnss", four, **{name: tmp_path / (name + suffix) for name in LAYERS})
    layers = {name: open_layer(results[name]) for name in LAYERS}
    for name, layer in layers.items():
        assert set(FIELDS[name].split()) <= set(layer.fields().names())
        assert "TM33" in layer.crs().toWkt()
    assert [layer.featureCount() for layer in layers.values()] == [4, 2, 5, 8]
    points = layers["OUTPUT_POINTS"]
    assert legend(points) == ["New point", "Fixed point", "Suspect control"]
    assert points.labelsEnabled()
    assert points.fields().field("sigma_p").alias() == "Helmert position error (m)"
    assert legend(layers["OUTPUT_ELLIPSES"]) == ["Standard ellipse (× 10\xa0000)"]
    assert {"Passes", "Outlier", "Removed"} <= set(legend(layers["OUTPUT_BASELINES"]))


def test_the_czech_network_runs_through_qgis_process(qgis_process, qgis_app, reference, tmp_path):
    folder, report = reference / "gnss" / "czech_national", tmp_path / "report.html"
    outputs = {name: tmp_path / f"{name}.gpkg" for name in LAYERS if "RELATIVE" not in name}
    results = qgis_process("adjustgnss", files(folder), OUTPUT_REPORT=report, **outputs)
    assert (results["DOF"], results["SIGMA0"]) == (21504, pytest.approx(6.894154, abs=1e-6))
    found, keys = by_id(results["OUTPUT_POINTS"]), "x y z sigma_e sigma_n sigma_h"
    with open(folder / "expected_points.csv") as file:
        expected = list(csv.DictReader(file))
    wanted = [[float(value or 0) for value in values(row, keys)] for row in expected]
    np.testing.assert_allclose(
        [values(found[row["id"]], keys) for row in expected], wanted, 0, 1e-4
    )
    layers = [open_layer(results[name]) for name in outputs]
    assert [layer.renderer().type() for layer in layers] == ["RuleRenderer"] * 3
    text = report.read_text(encoding="utf-8")
    assert len(text) < 250_000 and "Scale them by" in text and "control as a whole" in text


def test_correlated_sessions_come_from_their_own_table(run, reference):
    folder = reference / "gnss" / "arizona_sessions"
    given = files(folder) | {"CROSS_COVARIANCES": folder / "cross_covariances.csv"}
    results = run("adjustgnss", given, OUTPUT_BASELINES=TEMPORARY)
    assert results["SIGMA0"] == pytest.approx(19.7565, abs=1e-4)
    assert [row["status"] for row in rows_of(results["OUTPUT_BASELINES"])].count("unused") == 1
    assert run("adjustgnss", given, CORRELATIONS=2)["SIGMA0"] == pytest.approx(26.44, abs=0.005)


def test_the_parameters_reach_the_model_in_their_units(run, layers_of):
    net = gnss()
    options = {"SCALE_HORIZONTAL": 2, "SCALE_VERTICAL": 2, "DATUM": 3, "A_PRIORI": True}
    options |= {"ANTENNA_CENTRING_MM": 3, "ANTENNA_HEIGHT_MM": 3, "DELTA0": 4.13}
    results = run("adjustgnss", layers_of(net), **options, **dict.fromkeys(LAYERS, TEMPORARY))
    net.covariances = 4 * net.covariances + 2 * 0.003**2 * np.eye(3)
    expected = dense(net, {0: "enh"})
    assert results["SIGMA0"] == pytest.approx(np.sqrt(expected.vtpv / expected.dof))
    assert results["GLOBAL_TEST"] == "too_small"
    sigma = by_id(results["OUTPUT_POINTS"])["P1"]["sigma_n"]
    assert sigma == pytest.approx(np.sqrt(expected.qxx[4, 4]), rel=1e-5)
    assert rows_of(results["OUTPUT_BASELINES"])[0]["mdb_z"] == pytest.approx(expected.mdb[2])


@pytest.mark.parametrize("crs", ["EPSG:32635", "EPSG:4326"])
def test_ellipses_are_enlarged_and_turned_by_the_grid_convergence(run, layers_of, crs):
    options = {"OUTPUT_CRS": crs, "ELLIPSE_SCALE": 1000, "CONFIDENCE_ELLIPSES": True}
    results = run("adjustgnss", layers_of(gnss()), **options, **dict.fromkeys(LAYERS, TEMPORARY))
    points, back = by_id(results["OUTPUT_POINTS"]), Transformer.from_crs(crs, 4326, always_xy=True)
    assert legend(results["OUTPUT_ELLIPSES"]) == ["95 % confidence ellipse (× 1\xa0000)"]
    for ellipse in results["OUTPUT_ELLIPSES"].getFeatures():
        ring = [(vertex.x(), vertex.y()) for vertex in ellipse.geometry().vertices()]
        centre = np.tile(values(points[ellipse["id"]], "lon lat"), (len(ring), 1))
        geod = back.target_crs.get_geod()
        azimuths, _, lengths = geod.inv(*centre.T, *back.transform(*np.transpose(ring)))
        wanted = [1000 * ellipse["conf_a"], 1000 * ellipse["conf_b"]]
        assert [lengths.max(), lengths.min()] == pytest.approx(wanted, rel=1e-3)
        assert azimuths[lengths.argmax()] % 180 == pytest.approx(ellipse["ell_az"], abs=0.02)


def test_a_geographic_output_keeps_eastings_and_northings_in_metres(run, four):
    results = run("adjustgnss", four, OUTPUT_CRS="EPSG:4326", OUTPUT_POINTS=TEMPORARY)
    layer = results["OUTPUT_POINTS"]
    point = next(layer.getFeatures())
    at = point.geometry().asPoint()
    assert layer.crs().authid() == "EPSG:4326"
    assert (at.x(), at.y()) == pytest.approx((point["lon"], point["lat"]), abs=1e-10)
    grid = Transformer.from_pipeline("+proj=tmerc +lon_0=33 +x_0=500000 +ellps=WGS84")
    assert values(point, "east north") == pytest.approx(grid.transform(at.x(), at.y()), abs=1e-4)


def test_an_output_in_feet_keeps_its_attributes_in_metres(run, four):
    feet = "PROJ:+proj=tmerc +lon_0=33 +x_0=500000 +datum=WGS84 +units=ft"
    metres = by_id(run("adjustgnss", four, OUTPUT_POINTS=TEMPORARY)["OUTPUT_POINTS"])["A"]
    layer = run("adjustgnss", four, OUTPUT_CRS=feet, OUTPUT_POINTS=TEMPORARY)["OUTPUT_POINTS"]
    point = next(layer.getFeatures())
    assert values(point, "east north") == pytest.approx(values(metres, "east north"), abs=1e-6)
    assert 0.3048 * point.geometry().asPoint().x() == pytest.approx(metres["east"], abs=1e-6)


def test_a_crowd_gets_its_labels_as_the_map_is_zoomed_in(run, layers_of):
    net = gnss(150)
    given = layers_of(net, net.point_rows(range(4)))
    layer = run("adjustgnss", given, OUTPUT_POINTS=TEMPORARY)["OUTPUT_POINTS"]

    def labels(pixels):
        settings = QgsMapSettings()
        settings.setLayers([layer])
        settings.setDestinationCrs(layer.crs())
        settings.setOutputSize(QSize(pixels, pixels))
        settings.setExtent(layer.extent().buffered(2000))
        job = QgsMapRendererSequentialJob(settings)
        job.start()
        job.waitForFinished()
        placed = job.takeLabelingResults()
        return {one.labelText for one in placed.labelsWithinRect(settings.extent())}

    assert labels(600) == {"P0", "P1", "P2", "P3"}
    assert len(labels(1800)) > 120


def test_another_datum_names_its_operation_and_accuracy(run, four):
    outputs = {"OUTPUT_POINTS": TEMPORARY, "OUTPUT_REPORT": TEMPORARY}
    results = run("adjustgnss", four, OUTPUT_CRS="EPSG:2321", **outputs)
    for text in (run.log.text, Path(results["OUTPUT_REPORT"]).read_text(encoding="utf-8")):
        assert "ED50 to WGS 84 (30)" in text and "accurate to 2 m" in text
    proj = Transformer.from_pipeline(
        "+proj=pipeline +step +inv +proj=helmert +x=-84.1 +y=-101.8 +z=-129.7 +rz=0.468 +s=1.05 "
        "+convention=position_vector +step +inv +proj=cart +ellps=intl "
        "+step +proj=tmerc +lon_0=33 +x_0=500000 +ellps=intl"
    )
    wanted = proj.transform(4242381.8898, 2702852.9333, 3910299.7461)
    found = values(by_id(results["OUTPUT_POINTS"])["A"], "east north h_ell")
    assert found == pytest.approx(wanted, abs=1e-3)


def test_the_user_s_own_operation_is_applied(run, layers_of):
    case = national()
    options = {"OUTPUT_CRS": "EPSG:2321", "DATUM_OPERATION": HELMERT, "OUTPUT_POINTS": TEMPORARY}
    found = by_id(run("adjustgnss", layers_of(case.net), **options)["OUTPUT_POINTS"])["P0"]
    assert values(found, "east north h_ell") == pytest.approx(case.plane[0], abs=1e-4)


def test_a_horizontal_operation_gives_no_geocentric_coordinates(run, four):
    shift = "+proj=geogoffset +dlon=1.1 +dlat=3.6"
    options = {"OUTPUT_CRS": "EPSG:2321", "DATUM_OPERATION": shift, "OUTPUT_REPORT": TEMPORARY}
    results = run("adjustgnss", four, OUTPUT_POINTS=TEMPORARY, **options)
    assert by_id(results["OUTPUT_POINTS"])["A"]["x"] is None and "horizontal only" in run.log.text


def test_a_ballpark_operation_is_refused_and_nothing_is_written(run, four, tmp_path):
    with pytest.raises(QgsProcessingException, match="ballpark"):
        run("adjustgnss", four, OUTPUT_CRS="EPSG:4202", OUTPUT_POINTS=tmp_path / "points.gpkg")
    assert not list(tmp_path.iterdir())


def test_markup_in_ids_stays_text(run, layers_of):
    net, name = gnss(), "<b>x{0}'"
    net.vectors[0, 0] += 0.3
    lines = [row | {"id": f"<i>{row['id']}"} for row in net.baseline_rows()]
    lines = [{key: name if cell == "P0" else cell for key, cell in row.items()} for row in lines]
    points = net.point_rows((0, 4, 7, 9))
    points[0] |= {"id": name, "x": points[0]["x"] + 0.2}
    options = {"REMOVE_OUTLIERS": True, "OUTPUT_POINTS": TEMPORARY, "OUTPUT_REPORT": TEMPORARY}
    for algorithm in ("adjustgnss", "densify"):
        results = run(algorithm, layers_of(net, points, lines), **options)
        report = Path(results["OUTPUT_REPORT"]).read_text(encoding="utf-8")
        assert "&lt;b&gt;x{0}" in report and "<b>x" not in report and "<i>" not in report
        assert name in by_id(results["OUTPUT_POINTS"])


def test_the_json_has_the_figures_of_the_layers(run, four):
    outputs = dict.fromkeys((*LAYERS, "OUTPUT_JSON"), TEMPORARY)
    results = run("adjustgnss", four, **outputs)
    document = json.loads(Path(results["OUTPUT_JSON"]).read_text(encoding="utf-8"))
    assert values(document, "format version dof") == ["nirengi-adjustment", 1, 18]
    assert document["global_test"]["outcome"] == "too_large"
    assert document["verdict"]["grade"] == "bad" and document["settings"]["datum"] == "roles"
    assert document["control_test"]["free_sigma0"] == pytest.approx(1.3957, abs=1e-4)
    for key, output in (("points", "OUTPUT_POINTS"), ("observations", "OUTPUT_BASELINES")):
        rows = rows_of(results[output])
        of_the_verdict = ("grade", "model_test", "defect", "fault") if key == "points" else ()
        names = [name for name in rows[0] if name not in of_the_verdict]
        assert document[key] == {name: [row[name] for row in rows] for name in names}


@pytest.mark.parametrize("case", ["no redundancy", "all fixed", "no points", "weighted", "unused"])
def test_unusual_networks_give_every_output(run, layers_of, case):
    net = gnss(5)
    points, lines = net.point_rows(), net.baseline_rows()
    if case == "no redundancy":
        lines = lines[:1]
    elif case == "all fixed":
        points = net.point_rows(range(5))
    elif case == "weighted":
        sigmas = dict.fromkeys(("sigma_e", "sigma_n", "sigma_h"), 0.01)
        points = [row | sigmas for row in net.point_rows((0, 2))]
    elif case == "unused":
        lines.append(lines[0] | {"id": "x", "to": "NOWHERE", "use": 0})
    given = layers_of(net, points, lines) | ({"POINTS": None} if case == "no points" else {})
    outputs = dict.fromkeys((*LAYERS, "OUTPUT_JSON", "OUTPUT_REPORT"), TEMPORARY)
    results = run("adjustgnss", given, **outputs)
    assert results["OUTPUT_BASELINES"].featureCount() == len(lines)
    assert (results["GLOBAL_TEST"] == "untested") == (results["SIGMA0"] is None)
    assert (results["GLOBAL_TEST"] == "untested") == (case == "no redundancy")
    report = Path(results["OUTPUT_REPORT"]).read_text(encoding="utf-8")
    assert "nan" not in report and ("Weighted control" in report) == (case == "weighted")


@pytest.mark.parametrize("algorithm", ["adjustgnss", "densify"])
def test_every_parameter_has_help(provider, algorithm):
    definitions = provider.algorithm(algorithm).parameterDefinitions()
    assert len(definitions) > 30 and all(one.help() for one in definitions)
