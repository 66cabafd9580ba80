import csv
import json

import numpy as np
import pytest
from pyproj import Transformer
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingException, QgsVectorLayer
from qgis.PyQt.QtCore import QDate
from qgis_helpers import open_layer, rows_of

MEMORY = "TEMPORARY_OUTPUT"
TRUTH = Transformer.from_pipeline(
    "+proj=pipeline +step +proj=cart +ellps=WGS84 +step +proj=helmert +x=84 +y=102 +z=130 +rx=-2 "
    "+ry=2.9 +rz=1.5 +s=3.5 +convention=coordinate_frame +step +inv +proj=cart +ellps=intl "
    "+step +proj=tmerc +lon_0=33 +x_0=500000 +ellps=intl"
)
PLACES = np.array(
    [
        (32.5, 39.7, 900),
        (33.2, 39.7, 1200),
        (33.2, 40.2, 1500),
        (32.5, 40.2, 1000),
        (32.8, 39.9, 850),
        (33.0, 40.0, 1100),
        (32.7, 40.1, 1300),
    ]
)
NATIONAL = np.column_stack(TRUTH.transform(*PLACES.T.copy()))


def write_csv(path, header, values):
    with open(path, "w", newline="") as file:
        rows = [[f"0{index}", *row] for index, row in enumerate(np.asarray(values).tolist())]
        csv.writer(file).writerows([["id", *header], *rows])
    return path


def numbers(result, *names):
    return np.array([[row[name] for name in names] for row in rows_of(result)], dtype=float)


@pytest.fixture
def common(tmp_path):
    return {
        "SOURCE": write_csv(tmp_path / "gnss.csv", ("lon", "lat", "h_ell"), PLACES),
        "SOURCE_CRS": "EPSG:4326",
        "TARGET": write_csv(tmp_path / "ed50.csv", ("east", "north", "h_ell"), NATIONAL),
        "TARGET_CRS": "EPSG:2321",
    }


@pytest.fixture
def seven(run, common, tmp_path):
    results = run("fittransformation", common, MODEL=2, OUTPUT_TRANSFORMATION=tmp_path / "7.json")
    return results["OUTPUT_TRANSFORMATION"]


@pytest.fixture
def shift(run, tmp_path):
    """100 m east and 200 m north, between local grids."""
    square = np.array([(0, 0), (50, 0), (50, 50), (0, 50)])
    return run(
        "fittransformation",
        SOURCE=write_csv(tmp_path / "a.csv", ("east", "north"), square),
        TARGET=write_csv(tmp_path / "b.csv", ("east", "north"), square + (100, 200)),
        OUTPUT_TRANSFORMATION=tmp_path / "shift.json",
    )["OUTPUT_TRANSFORMATION"]


def test_a_moved_point_is_named_in_the_layers_and_the_report(run, common, tmp_path):
    moved = NATIONAL + np.random.default_rng(0).normal(0, 0.005, NATIONAL.shape)
    moved[4, 0] += 0.3
    write_csv(common["TARGET"], ("east", "north", "h_ell"), moved)
    outputs = {"OUTPUT_POINTS": MEMORY, "OUTPUT_RESIDUALS": MEMORY}
    results = run(
        "fittransformation", common, MODEL=2, OUTPUT_REPORT=tmp_path / "r.html", **outputs
    )
    assert (results["OUTLIERS"], results["DOF"]) == (1, 14)
    point = rows_of(results["OUTPUT_POINTS"])[4]
    assert (point["id"], point["status"]) == ("04", "outlier")
    assert -0.3 < point["v_e"] < -0.2
    arrow = list(results["OUTPUT_RESIDUALS"].getFeatures())[4]
    start, end = arrow.geometry().asPolyline()
    assert end.x() - start.x() == pytest.approx(arrow["scale"] * point["v_e"])
    assert "Check the coordinates of 04" in (tmp_path / "r.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("model", range(4))
def test_every_model_carries_its_common_points_over(run, common, model, tmp_path):
    path = tmp_path / "t.json"
    run("fittransformation", common, MODEL=model, OUTPUT_TRANSFORMATION=path, OUTPUT_REPORT=MEMORY)
    moved = run(
        "applytransformation",
        INPUT=common["SOURCE"],
        POINTS_CRS="EPSG:4326",
        TRANSFORMATION=path,
        OUTPUT=MEMORY,
    )
    # A plane model cannot follow the heights, which tilt by a few centimetres here.
    error = 1e-5 if model > 1 else 0.05
    assert numbers(moved["OUTPUT"], "east", "north") == pytest.approx(NATIONAL[:, :2], abs=error)
    assert moved["OUTSIDE"] == 0
    assert rows_of(moved["OUTPUT"])[1]["id"] == "01"


def test_the_saved_pipeline_works_in_plain_pyproj(seven):
    with open(seven, encoding="utf-8") as file:
        plain = Transformer.from_pipeline(json.load(file)["pipeline"])
    assert plain.transform(32.9, 39.8, 500) == pytest.approx(
        TRUTH.transform(32.9, 39.8, 500), abs=1e-5
    )


def test_a_table_goes_back_to_where_it_came_from(run, common, seven):
    back = run(
        "applytransformation",
        INPUT=common["TARGET"],
        TRANSFORMATION=seven,
        DIRECTION=1,
        OUTPUT=MEMORY,
    )["OUTPUT"]
    assert numbers(back, "lon", "lat") == pytest.approx(PLACES[:, :2], abs=1e-10)
    assert numbers(back, "h_ell")[:, 0] == pytest.approx(PLACES[:, 2], abs=1e-5)


@pytest.mark.parametrize("ellipsoidal", [True, False])
def test_lines_move_with_their_z_and_warn_outside_the_area(run, make_layer, seven, ellipsoidal):
    lines = ["LineStringZ(32.8 39.9 700, 33 40 800)", "LineStringZ(33 40 800, 33.3 40 800)"]
    layer = make_layer([{"n": 1, "wkt": wkt} for wkt in lines], "LineStringZ", "EPSG:4326")
    results = run(
        "applytransformation",
        INPUT=layer,
        TRANSFORMATION=seven,
        Z_IS_ELLIPSOIDAL=ellipsoidal,
        OUTPUT=MEMORY,
    )
    first = next(results["OUTPUT"].getFeatures()).geometry().vertexAt(0)
    east, north, height = TRUTH.transform(32.8, 39.9, 700)
    expected = (east, north, height if ellipsoidal else 700)
    assert (first.x(), first.y(), first.z()) == pytest.approx(expected, abs=1e-5)
    assert results["OUTPUT"].crs().authid() == "EPSG:2321"
    assert numbers(results["OUTPUT"], "outside")[:, 0] == pytest.approx([0, 8540], abs=30)
    assert results["OUTSIDE"] == 1
    assert any("outside the area" in warning for warning in run.log.warnings)


@pytest.mark.parametrize("ellipsoidal", [True, False])
@pytest.mark.parametrize(("vertical", "metres"), [(6360, 3000 * 1200 / 3937), (5715, -3000)])
def test_a_z_in_feet_or_a_depth_is_converted(run, make_layer, seven, vertical, metres, ellipsoidal):
    line = make_layer([{"n": 1, "wkt": "LineStringZ(32.8 39.9 3000, 33 40 3000)"}], "LineStringZ")
    given = {"INPUT": line, "POINTS_CRS": f"EPSG:4326+{vertical}", "TRANSFORMATION": seven}
    moved = run("applytransformation", given, Z_IS_ELLIPSOIDAL=ellipsoidal, OUTPUT=MEMORY)
    first = next(moved["OUTPUT"].getFeatures()).geometry().vertexAt(0)
    east, north, height = TRUTH.transform(32.8, 39.9, metres)
    expected = (east, north, height if ellipsoidal else 3000)
    assert (first.x(), first.y(), first.z()) == pytest.approx(expected, abs=1e-5)


@pytest.mark.parametrize(
    "wkt",
    [
        "Point (1 2)",
        "MultiPointZ ((1 2 3),(4 5 6))",
        "LineStringZM (1 2 3 4, 5 6 7 8)",
        "MultiLineStringM ((1 2 9, 5 6 8),(7 7 7, 8 8 8))",
        "MultiPolygon (((0 0, 9 0, 9 9, 0 0),(5 1, 8 1, 8 4, 5 1)),((20 20, 30 20, 30 30, 20 20)))",
        "CurvePolygon (CompoundCurve (CircularString (0 0, 5 5, 10 0),(10 0, 0 0)))",
    ],
)
@pytest.mark.parametrize("output", ["moved.gpkg", None])
def test_any_geometry_and_field_survives(run, shift, tmp_path, wkt, output):
    fields = "field=fid:string&field=day:date&field=a rather long name:double&field=outside:integer"
    layer = QgsVectorLayer(f"{wkt.split()[0]}?crs=EPSG:2321&{fields}", "things", "memory")
    feature, empty = QgsFeature(layer.fields()), QgsFeature(layer.fields())
    feature.setAttributes(["a'b", QDate(2020, 2, 29), 1.5, 7])
    feature.setGeometry(QgsGeometry.fromWkt(wkt))
    assert layer.dataProvider().addFeatures([feature, empty])[0]
    destination = tmp_path / output if output else MEMORY
    result = run("applytransformation", INPUT=layer, TRANSFORMATION=shift, OUTPUT=destination)
    moved, still_empty = open_layer(result["OUTPUT"]).getFeatures()
    expected = QgsGeometry.fromWkt(wkt)
    expected.translate(100, 200)
    assert moved.geometry().asWkt(6) == expected.asWkt(6)
    assert moved.attributes()[-5:] == ["a'b", QDate(2020, 2, 29), 1.5, 7, 0]
    assert not still_empty.hasGeometry()


def test_an_empty_layer_gives_an_empty_layer(run, make_layer, seven):
    layer = make_layer([], "Polygon", "EPSG:4326")
    assert not rows_of(
        run("applytransformation", INPUT=layer, TRANSFORMATION=seven, OUTPUT=MEMORY)["OUTPUT"]
    )


def test_coordinate_fields_of_points_do_not_go_stale(run, make_layer, seven):
    row = {"lon": 32.8, "lat": 39.9, "h_ell": 850.0, "wkt": "PointZ(32.8 39.9 850)"}
    layer = make_layer([row], "PointZ", "EPSG:4326")
    moved = run("applytransformation", INPUT=layer, TRANSFORMATION=seven, OUTPUT=MEMORY)["OUTPUT"]
    assert numbers(moved, "east", "north", "h_ell")[0] == pytest.approx(NATIONAL[4], abs=1e-5)
    assert next(moved.getFeatures()).geometry().vertexAt(0).z() == pytest.approx(NATIONAL[4, 2])
    assert rows_of(moved)[0]["lat"] != pytest.approx(39.9, abs=1e-4)


def test_the_wrong_direction_is_refused(run, make_layer, seven):
    layer = make_layer([{"n": 1, "wkt": "Point(490000 4420000)"}], "Point", "EPSG:2321")
    with pytest.raises(QgsProcessingException, match="DIRECTION"):
        run("applytransformation", INPUT=layer, TRANSFORMATION=seven, OUTPUT=MEMORY)


@pytest.mark.parametrize(
    ("options", "code"),
    [
        ({}, 2321),
        ({"ZONE_PREFIX": True}, 2208),
        ({"PROJECTION": 3}, 23036),
        ({"PROJECTION": 1, "CENTRAL_MERIDIAN": 30}, 2320),
        ({"OUTPUT_CRS": "EPSG:23035"}, 23035),
    ],
)
def test_zones_on_one_datum_agree_with_proj(run, common, options, code):
    results = run(
        "convertcoordinates",
        options,
        POINTS=common["SOURCE"],
        POINTS_CRS="EPSG:4230",
        OUTPUT_POINTS=MEMORY,
    )
    expected = Transformer.from_crs(4230, code, always_xy=True).transform(*PLACES.T[:2].copy())
    found = numbers(results["OUTPUT_POINTS"], "east", "north")
    assert found == pytest.approx(np.column_stack(expected), abs=1e-6)
    assert (results["CRS"], results["OPERATION"]) == (f"EPSG:{code}", "")


def test_geocentric_and_geographic_coordinates_agree_with_proj(run, tmp_path):
    xyz = np.column_stack(Transformer.from_crs(4979, 4978, always_xy=True).transform(*PLACES.T))
    path = write_csv(tmp_path / "xyz.csv", "xyz", xyz)
    layer = run("convertcoordinates", POINTS=path, OUTPUT_CRS="EPSG:4326", OUTPUT_POINTS=MEMORY)[
        "OUTPUT_POINTS"
    ]
    assert numbers(layer, "lon", "lat") == pytest.approx(PLACES[:, :2], abs=1e-11)
    assert numbers(layer, "x", "y", "z") == pytest.approx(xyz, abs=1e-6)
    assert "east" not in layer.fields().names()


def test_a_datum_change_is_named_or_taken_from_a_fit(run, common, seven):
    given = {"POINTS": common["SOURCE"], "POINTS_CRS": "EPSG:4326", "OUTPUT_CRS": "EPSG:2321"}
    assert run("convertcoordinates", given)["ACCURACY"] == 2
    assert any("ED50 to WGS 84 (30)" in warning for warning in run.log.warnings)
    fitted = run("convertcoordinates", given, DATUM_OPERATION=seven, OUTPUT_POINTS=MEMORY)
    found = numbers(fitted["OUTPUT_POINTS"], "east", "north", "h_ell")
    assert found == pytest.approx(NATIONAL, abs=1e-5)


def test_an_orthometric_height_is_kept_and_gives_no_geocentric_coordinates(run, make_layer):
    rows = [{"id": "A", "lon": 33.0, "lat": 40.0, "h_ortho": 900.0, "role": "pillar"}] * 2
    results = run(
        "convertcoordinates",
        POINTS=make_layer(rows),
        POINTS_CRS="EPSG:4326",
        OUTPUT_CRS="EPSG:2321",
        OUTPUT_POINTS=MEMORY,
    )
    found = [
        (r["h_ortho"], r["h_ell"], r["x"], r["role"]) for r in rows_of(results["OUTPUT_POINTS"])
    ]
    assert found == [(900, None, None, "pillar")] * 2


def test_the_three_run_in_qgis_process(qgis_process, common, tmp_path):
    saved, package = tmp_path / "t.json", tmp_path / "out.gpkg"
    fitted = qgis_process(
        "fittransformation",
        common,
        MODEL=2,
        OUTPUT_TRANSFORMATION=saved,
        OUTPUT_POINTS=package,
        OUTPUT_RESIDUALS=tmp_path / "arrows.shp",
    )
    points, arrows = open_layer(fitted["OUTPUT_POINTS"]), open_layer(fitted["OUTPUT_RESIDUALS"])
    assert points.renderer().classAttribute() == "status" and points.labelsEnabled()
    assert "×" in arrows.renderer().categories()[0].label()
    assert arrows.fields().field("v_e").alias() == "Residual east (m)"

    given = {"POINTS_CRS": "EPSG:4326", "OUTPUT_CRS": "EPSG:2321"}
    moved = qgis_process(
        "applytransformation",
        given,
        INPUT=common["SOURCE"],
        TRANSFORMATION=saved,
        OUTPUT=tmp_path / "moved.csv",
    )["OUTPUT"]
    converted = qgis_process(
        "convertcoordinates",
        given,
        POINTS=common["SOURCE"],
        DATUM_OPERATION=saved,
        OUTPUT_POINTS=tmp_path / "c.shp",
    )["OUTPUT_POINTS"]
    for result in (moved, converted):
        assert numbers(result, "east", "north", "h_ell") == pytest.approx(NATIONAL, abs=1e-5)
