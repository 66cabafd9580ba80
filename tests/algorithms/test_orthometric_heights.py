import numpy as np
import pytest
from geoids import reference_rows, true_n, write_raster
from networks import delaunay_edges
from pyproj import Transformer
from qgis.core import (
    QgsField,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
)
from qgis.PyQt.QtCore import QDate, QVariant
from qgis_helpers import open_layer, rows_of

COUNT, CONTROL = 12, range(4)
_rng = np.random.default_rng(3)
_corners = [(32.55, 39.65), (33.15, 39.65), (33.15, 40.25), (32.55, 40.25)]
LON, LAT = np.vstack([_corners, _rng.uniform((32.6, 39.7), (33.1, 40.2), (COUNT - 4, 2))]).T
TRUE_H = _rng.uniform(800, 1400, COUNT)
ELLIPSOIDAL = TRUE_H + true_n(LON, LAT)
XYZ = np.array(Transformer.from_crs(4979, 4978, always_xy=True).transform(LON, LAT, ELLIPSOIDAL)).T


def rows(**columns):
    cells = zip(*(np.asarray(column).tolist() for column in columns.values()))
    return [dict(zip(columns, row)) for row in cells]


def column(results, name):
    return [row[name] for row in rows_of(results["OUTPUT_POINTS"])]


def in_truth_order(results, name):
    values = dict(zip(column(results, "id"), column(results, name)))
    return np.array([values[f"P{number}"] for number in range(COUNT)], dtype=float)


@pytest.fixture(params=["GEOID_MODEL", "GEOID_GRID", "foreign.tif", "foreign.gtx"])
def geoid(request, run, make_layer, tmp_path):
    if request.param.startswith("foreign"):
        driver = "GTX" if request.param.endswith("gtx") else "GTiff"
        return {"GEOID_GRID": write_raster(tmp_path / request.param, driver=driver)}
    paths = {"GEOID_MODEL": tmp_path / "geoid.json", "GEOID_GRID": tmp_path / "geoid.tif"}
    output = {request.param.replace("GEOID", "OUTPUT"): paths[request.param]}
    run("fitgeoid", output, POINTS=make_layer(reference_rows()), POINTS_CRS="EPSG:4326", METHOD=3)
    return {request.param: paths[request.param]}


@pytest.fixture
def raster(tmp_path):
    return {"GEOID_GRID": write_raster(tmp_path / "raster.tif")}


@pytest.fixture
def heights(run):
    def heights(geoid, points, **more):
        return run(
            "orthometricheights", {"OUTPUT_POINTS": "memory:", **geoid}, POINTS=points, **more
        )

    return heights


@pytest.fixture
def baselines(make_layer):
    def baselines(blunder=0.0):
        starts, ends = delaunay_edges(np.column_stack([LON, LAT])).T
        noise = np.random.default_rng(2).normal(0, 1e-4, (len(starts), 3))
        dx, dy, dz = (XYZ[ends] - XYZ[starts] + noise).T
        dz[9] += blunder
        names = {"from": [f"P{i}" for i in starts], "to": [f"P{i}" for i in ends]}
        sigmas = dict.fromkeys(("sx", "sy", "sz"), np.full(len(dx), 1e-4))
        return make_layer(rows(**names, dx=dx, dy=dy, dz=dz, **sigmas))

    return baselines


def control_rows(datum_error=(0, 0, 0)):
    """On ED50, which is 170 m from the GNSS frame, and turned and stretched against it."""
    turn = np.eye(3) + 1e-6 * np.array([[3.5, 7, -14], [-7, 3.5, -10], [14, 10, 3.5]])
    centre = XYZ.mean(axis=0)
    published = Transformer.from_pipeline(  # EPSG:1784, ED50 to WGS 84 in Türkiye
        "+proj=helmert +x=-84.1 +y=-101.8 +z=-129.7 +rz=0.468 +s=1.05 +convention=position_vector"
    )
    national = published.transform(*centre, direction="INVERSE") + (XYZ - centre) @ turn.T
    east, north, h_ell = Transformer.from_pipeline(
        "+proj=pipeline +step +inv +proj=cart +ellps=intl "
        "+step +proj=tmerc +lon_0=33 +x_0=500000 +ellps=intl"
    ).transform(*(national[CONTROL] + datum_error).T)
    ids = [f"P{number}" for number in CONTROL]
    known = [TRUE_H[0], None, None, None]
    return rows(id=ids, east=east, north=north, h_ell=h_ell, h_ortho=known, role=4 * ["fixed"])


@pytest.fixture
def control(make_layer):
    return make_layer(control_rows())


def test_heights_there_and_back_from_any_geoid(heights, geoid, make_layer):
    points = make_layer(rows(lon=LON, lat=LAT, h_ell=ELLIPSOIDAL))
    there = heights(geoid, points, POINTS_CRS="EPSG:4326")
    assert column(there, "h_ortho") == pytest.approx(TRUE_H, abs=2e-4)
    assert (there["CONVERTED"], there["OUTSIDE"]) == (COUNT, 0)
    back = heights(geoid, there["OUTPUT_POINTS"], DIRECTION=1)
    assert column(back, "h_ell") == pytest.approx(ELLIPSOIDAL, abs=1e-9)
    assert column(back, "h_ell_1") == pytest.approx(ELLIPSOIDAL, abs=1e-9)


def test_points_outside_are_flagged_and_far_ones_get_no_height(heights, geoid, make_layer, run):
    given = rows(id=["in", "near", "far"], lon=[33.0, 33.35, 34.5], lat=3 * [40.0], h=3 * [900.0])
    results = heights(geoid, make_layer(given), POINTS_CRS="EPSG:4326")
    inside, near, far = rows_of(results["OUTPUT_POINTS"])
    assert (inside["outside"], far["outside"], far["h_ortho"]) == (0, 1, None)
    assert near["outside"] == int("foreign" not in str(*geoid.values()))
    assert any("without a height" in text and "far" in text for text in run.log.warnings)


def test_the_sigma_joins_the_points_and_the_geoids(heights, raster, make_layer, run):
    points = make_layer(rows(lon=[33.0], lat=[40.0], h_ell=[900.0], sigma_h=[0.03]))
    given = {"points": points, "POINTS_CRS": "EPSG:4326"}
    assert column(heights(raster, **given, GEOID_SIGMA=0.04), "sigma_orth") == [pytest.approx(0.05)]
    assert not run.log.warnings
    assert column(heights(raster, **given), "sigma_geo") == [0.1]
    assert any("assumed" in text for text in run.log.warnings)


def test_a_layer_keeps_its_rows_fields_and_geometry(heights, raster, make_layer, tmp_path):
    east, north = Transformer.from_crs(4326, 32636, always_xy=True).transform(LON[:3], LAT[:3])
    shapes = [f"PointZ ({x} {y} {z})" for x, y, z in zip(east, north, ELLIPSOIDAL)]
    given = rows(id=["007", "007", "x", "lost"], role=4 * ["tree"], count=range(4))
    given = [{**row, "wkt": shape} for row, shape in zip(given, [*shapes, None])]
    layer = make_layer(given, "PointZ", "EPSG:32636")
    source = layer.dataProvider()
    source.addAttributes([QgsField("seen", QVariant.Date), QgsField("none", QVariant.Double)])
    layer.updateFields()
    source.changeAttributeValues({1: {3: QDate(2024, 5, 17)}})
    results = heights(raster, layer, OUTPUT_POINTS=tmp_path / "heights.gpkg")
    output = open_layer(results["OUTPUT_POINTS"])
    assert output.crs().authid() == "EPSG:32636"
    for before, after in zip(layer.getFeatures(), output.getFeatures()):
        assert after.geometry().asWkt() == before.geometry().asWkt()
        assert [after[name] for name in layer.fields().names()] == before.attributes()
    assert output.fields().field("none").type() == QVariant.Double
    assert column(results, "h_ortho") == [*(pytest.approx(h, abs=2e-4) for h in TRUE_H[:3]), None]


def test_a_crs_that_states_the_kind_of_z_is_believed(heights, raster, make_layer, run):
    def convert(crs, direction):
        layer = make_layer([{"wkt": "PointZ (33 40 900)"}], "PointZ", crs)
        return heights(raster, layer, DIRECTION=direction, GEOID_SIGMA=0.02)

    n = true_n(33, 40)
    assert column(convert("EPSG:4979", 0), "h_ortho") == [pytest.approx(900 - n, abs=2e-4)]
    assert column(convert("EPSG:9518", 1), "h_ell") == [pytest.approx(900 + n, abs=2e-4)]
    assert not run.log.warnings
    for crs, direction in (("EPSG:4979", 1), ("EPSG:9518", 0)):
        with pytest.raises(QgsProcessingException, match="other kind of height"):
            convert(crs, direction)


def test_in_a_shapefile_an_old_value_never_takes_the_results_name(
    heights, raster, make_layer, tmp_path
):
    given = rows(lon=[33.0], lat=[40.0], h_ell=[900.0], sigma_orth=[7.0], sigma_ortho=[8.0])
    results = heights(raster, make_layer(given), GEOID_SIGMA=0.02, OUTPUT_POINTS=tmp_path / "h.shp")
    (row,) = rows_of(results["OUTPUT_POINTS"])
    assert (row["sigma_orth"], row["sigma_or_1"], row["sigma_or_2"]) == (0.02, 7, 8)


def test_only_the_selected_points_are_converted(heights, raster, make_layer):
    shapes = [f"Point ({lon} {lat})" for lon, lat in zip(LON, LAT)]
    layer = make_layer(rows(h_ell=ELLIPSOIDAL, wkt=shapes), "Point", "EPSG:4326")
    QgsProject.instance().addMapLayer(layer)
    layer.selectByIds([9, 2, 5])
    results = heights(raster, QgsProcessingFeatureSourceDefinition(layer.id(), True))
    QgsProject.instance().removeMapLayer(layer)
    assert column(results, "h_ortho") == pytest.approx(TRUE_H[[1, 4, 8]], abs=2e-4)


def test_a_turkish_text_file_with_both_heights(heights, raster, tmp_path):
    path = tmp_path / "noktalar.csv"
    path.write_bytes("Nokta No;Enlem;Boylam;h;H\n0012;40,0;33,0;936,5;900,1\n".encode("cp1254"))
    (row,) = rows_of(heights(raster, path, POINTS_CRS="EPSG:5252")["OUTPUT_POINTS"])
    assert (row["Nokta No"], row["h"], row["H_1"]) == ("0012", 936.5, 900.1)
    assert row["h_ortho"] == pytest.approx(936.5 - true_n(33.0, 40.0), abs=2e-4)


def test_geocentric_points_need_no_height_field(heights, raster, make_layer):
    results = heights(raster, make_layer(rows(**dict(zip("xyz", XYZ.T)))))
    assert column(results, "h_ortho") == pytest.approx(TRUE_H, abs=2e-4)
    first = next(results["OUTPUT_POINTS"].getFeatures()).geometry().asPoint()
    assert (first.x(), first.y()) == pytest.approx((LON[0], LAT[0]))


@pytest.mark.parametrize(
    ("columns", "more", "words"),
    [
        ({"lon": [33.0], "lat": [40.0], "h_ell": [9.0]}, {"GEOID_GRID": None}, "Give a geoid"),
        ({"lon": [33.0], "lat": [40.0], "h_ortho": [9.0]}, {}, "no heights to convert"),
        ({"east": [5e5], "north": [4.4e6], "h_ell": [9.0]}, {}, "no CRS"),
        ({"id": ["A"], "h_ell": [9.0]}, {}, "no coordinates"),
    ],
)
def test_what_cannot_be_converted_is_explained(heights, raster, make_layer, columns, more, words):
    with pytest.raises(QgsProcessingException, match=words):
        heights(raster, make_layer(rows(**columns)), **more)


@pytest.mark.parametrize("algorithm", ["orthometricheights", "densify"])
def test_baselines_carry_one_known_height_to_the_truth(run, geoid, baselines, control, algorithm):
    given = {"POINTS": control, "POINTS_CRS": "EPSG:2321", "BASELINES": baselines(), **geoid}
    results = run(algorithm, given, OUTPUT_POINTS="memory:")
    assert in_truth_order(results, "h_ortho") == pytest.approx(TRUE_H, abs=0.001)
    assert in_truth_order(results, "geoid_n") == pytest.approx(true_n(LON, LAT), abs=0.001)
    assert (in_truth_order(results, "sigma_orth") > 0).tolist() == [False] + 11 * [True]


def test_an_error_of_the_datum_shift_is_in_the_sigmas_or_measured(
    run, raster, baselines, make_layer
):
    control = make_layer(control_rows(datum_error=(-1.1, 1.7, 0)))
    given = {"POINTS": control, "POINTS_CRS": "EPSG:2321", "BASELINES": baselines(), **raster}
    tilted = run("densify", given, GEOID_SIGMA=0, OUTPUT_POINTS="memory:")
    errors = np.abs(in_truth_order(tilted, "h_ortho") - TRUE_H)
    assert errors.max() > 0.01
    assert (errors <= 1.5 * in_truth_order(tilted, "sigma_orth") + 1e-9).all()
    station = make_layer([{"id": "P7", **dict(zip("xyz", XYZ[7]))}])
    tied = run("densify", given, GNSS_POINTS=station, OUTPUT_POINTS="memory:")
    assert in_truth_order(tied, "h_ortho") == pytest.approx(TRUE_H, abs=0.001)


def test_through_baselines_a_geoids_bias_cancels(heights, baselines, control, tmp_path):
    biased = {"GEOID_GRID": write_raster(tmp_path / "biased.tif", offset=0.9)}
    results = heights(biased, control, POINTS_CRS="EPSG:2321", BASELINES=baselines())
    assert in_truth_order(results, "h_ortho") == pytest.approx(TRUE_H, abs=0.001)
    assert in_truth_order(results, "known").tolist() == [1] + 11 * [0]


def test_a_blunder_in_a_baseline_is_warned_of_or_removed(heights, raster, baselines, control, run):
    given = {"POINTS_CRS": "EPSG:2321", "BASELINES": baselines(blunder=0.2)}
    spoiled = heights(raster, control, **given)
    assert np.abs(in_truth_order(spoiled, "h_ortho") - TRUE_H).max() > 0.01
    assert any("do not pass" in text for text in run.log.warnings)
    cleaned = heights(raster, control, **given, REMOVE_OUTLIERS=True)
    assert in_truth_order(cleaned, "h_ortho") == pytest.approx(TRUE_H, abs=0.001)


def test_the_example_runs_from_the_command_line(qgis_process, examples, tmp_path):
    folder, model = examples / "geoid", tmp_path / "geoid.json"
    crs = {"POINTS_CRS": "EPSG:4326"}
    qgis_process("fitgeoid", crs, POINTS=folder / "points.csv", OUTPUT_MODEL=model)
    given = {"POINTS": folder / "gnss_points.csv", "GEOID_MODEL": model}
    results = qgis_process("orthometricheights", crs, **given, OUTPUT_POINTS=tmp_path / "h.gpkg")
    assert (results["CONVERTED"], results["OUTSIDE"]) == (19, 2)
    assert column(results, "outside") == 18 * [0] + [1, 1]
