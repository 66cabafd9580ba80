"""A converted point lands where QgsCoordinateTransform puts it."""

import re

import numpy as np
import pytest
from pyproj import CRS, Transformer
from qgis.core import (
    QgsCoordinateTransform,
    QgsDatumTransform,
    QgsPoint,
    QgsProject,
)
from qgis_helpers import open_layer, rows_of
from systems import ED50_SEVEN, ED50_THREE, bound, crs_of, drawn_at, metres_apart

TM = "+proj=tmerc +lon_0=33 +x_0=500000 +ellps=intl"
OWN_GRID = "+proj=tmerc +lat_0=39 +lon_0=32.5 +k=1.0001 +x_0=2000 +y_0=3000"
TURKISH = [
    "EPSG:2321",
    "EPSG:4230",
    "EPSG:23036",
    "EPSG:5255",
    "EPSG:4326",
    "EPSG:32636",
    ED50_SEVEN,
    ED50_THREE,
    bound(4230, "-89.05,-87.03,-124.56,0.3,-0.2,0.9,2"),
    CRS(f"{OWN_GRID} +ellps=bessel +towgs84=598.1,73.7,418.2,0.202,0.045,-2.455,6.7").to_wkt(),
    CRS(f"{OWN_GRID} +ellps=intl +towgs84=-80,-100,-130 +units=us-ft").to_wkt(),
    CRS(f"{OWN_GRID} +datum=WGS84").to_wkt(),
]
PAIRS = [(one, other, (32.8, 39.9)) for one in TURKISH for other in TURKISH if one != other]
PAIRS = [PAIRS[index] for index in np.random.default_rng(15).permutation(len(PAIRS))[:36]] + [
    (ED50_SEVEN, ED50_THREE, (32.8, 39.9)),
    ("EPSG:31467", "EPSG:25832", (9.2, 50.1)),
    ("EPSG:27572", "EPSG:2154", (2.4, 47.0)),
    ("EPSG:2100", "EPSG:4326", (23.7, 38.0)),
    ("EPSG:2056", "EPSG:3857", (8.0, 47.0)),
    (bound(27572, "-168,-60,320"), "EPSG:4326", (2.4, 47.0)),
]


@pytest.fixture
def project(qgis_app):
    project = QgsProject.instance()
    yield project
    project.setTransformContext(type(project.transformContext())())


def moved(points, source, target):
    transform = QgsCoordinateTransform(crs_of(source), crs_of(target), QgsProject.instance())
    points = [point.clone() for point in points]
    for point in points:
        point.transform(transform)
    return points


@pytest.fixture
def convert(run, make_layer):
    """Gives the results, and the worst distance in metres from QGIS's own answer."""

    def convert(source, target, place=(32.8, 39.9), **more):
        places = np.random.default_rng(1).uniform(-0.1, 0.1, (4, 2)) + place
        points = moved([QgsPoint(*one) for one in places.tolist()], "EPSG:4326", source)
        rows = [{"id": f"P{n}", "wkt": one.asWkt(12)} for n, one in enumerate(points)]
        layer = make_layer(rows, "Point")
        layer.setCrs(crs_of(source))
        given = {"POINTS": layer, "OUTPUT_CRS": crs_of(target), "OUTPUT_POINTS": "memory:"}
        results = run("convertcoordinates", given | more)
        theirs = moved(moved(points, source, target), target, "EPSG:4326")
        expected = np.array([(point.x(), point.y()) for point in theirs])
        ours = drawn_at(results["OUTPUT_POINTS"])
        return results | {"INPUT": layer}, metres_apart(ours, expected)

    return convert


def choose(project, source, target, name):
    source, target, context = crs_of(source), crs_of(target), project.transformContext()
    [pipeline] = [
        one.proj for one in QgsDatumTransform.operations(source, target) if name in one.name
    ]
    context.addCoordinateOperation(source, target, pipeline)
    project.setTransformContext(context)


@pytest.mark.parametrize(("source", "target", "place"), PAIRS, ids=range(len(PAIRS)))
def test_a_conversion_agrees_with_qgis_or_says_why_not(
    convert, run, project, source, target, place
):
    results, gap = convert(source, target, place)
    if said := re.search(r"can lie (\S+) m from the input", run.log.text):
        assert float(said[1]) == pytest.approx(gap, abs=0.01)
        # Given the operation that suits the place, QGIS agrees.
        choose(project, source, target, results["OPERATION"].partition("ED50 to WGS 84 ")[2][:4])
        again, gap = convert(source, target, place)
        assert metres_apart(*(drawn_at(one["OUTPUT_POINTS"]) for one in (results, again))) < 0.001
    assert gap < 0.001, results["OPERATION"]


def test_two_shifts_of_one_datum_are_two_datums(convert, run):
    results, _ = convert(ED50_SEVEN, ED50_THREE)
    assert results["ACCURACY"] is None
    assert "TOWGS84 -87, -98, -121" in " ".join(run.log.warnings)


@pytest.mark.parametrize("source", [ED50_THREE, TURKISH[8], TURKISH[9], TURKISH[10]], ids=range(4))
def test_a_new_zone_keeps_the_shift(convert, source):
    results, _ = convert(source, source, OUTPUT_CRS=None, PROJECTION=3)
    assert metres_apart(drawn_at(results["OUTPUT_POINTS"]), drawn_at(results["INPUT"])) < 0.001


@pytest.mark.parametrize("shift", ["-84.1,-101.8,-129.7,0,0,0.468,1.05", "-87,-98,-121"])
def test_a_proj_string_keeps_its_shift(run, make_layer, shift):
    crs = f"{TM} +towgs84={shift}"
    points = make_layer([{"id": "A", "east": 480_000.0, "north": 4_420_000.0}])
    given = {"POINTS": points, "POINTS_CRS": crs, "OUTPUT_CRS": "EPSG:5255"}
    [row] = rows_of(run("convertcoordinates", given, OUTPUT_POINTS="memory:")["OUTPUT_POINTS"])
    expected = Transformer.from_crs(crs, 5255, always_xy=True).transform(480_000, 4_420_000)
    assert (row["east"], row["north"]) == pytest.approx(expected, abs=0.001)


@pytest.mark.parametrize("pair", [("EPSG:2321", "EPSG:4326"), ("EPSG:4326", "EPSG:2321")])
def test_the_projects_operation_is_obeyed_and_named(convert, run, project, pair):
    choose(project, "EPSG:2321", "EPSG:4326", "ED50 to WGS 84 (1)")
    results, gap = convert(*pair)
    assert gap < 0.001 and "project's" in run.log.text
    assert "ED50 to WGS 84 (1)" in results["OPERATION"] and results["ACCURACY"] == 10
    assert convert(*pair, DATUM_OPERATION="EPSG:1784")[1] == pytest.approx(9.4, abs=0.2)


def test_the_projects_operation_holds_for_a_custom_crs_and_for_other_zones(convert, project):
    custom = TURKISH[-1]
    choose(project, "EPSG:2321", custom, "ED50 to WGS 84 (1)")
    assert convert("EPSG:2321", custom)[1] < 0.001
    assert "(1)" in convert("EPSG:23036", "EPSG:32636")[0]["OPERATION"]
    assert convert("EPSG:2321", "EPSG:23036")[0]["OPERATION"] == ""


def test_the_projects_operation_reaches_an_adjustment(run, project, examples):
    folder = examples / "four_stations"
    given = {"POINTS": folder / "points.csv", "BASELINES": folder / "baselines.csv"}
    given |= {"OUTPUT_CRS": "EPSG:4230", "OUTPUT_POINTS": "memory:"}
    named = run("adjustgnss", given, DATUM_OPERATION="EPSG:1133")["OUTPUT_POINTS"]
    choose(project, "EPSG:2321", "EPSG:4326", "ED50 to WGS 84 (1)")
    for row, expected in zip(rows_of(run("adjustgnss", given)["OUTPUT_POINTS"]), rows_of(named)):
        assert [row[axis] for axis in "xyz"] == pytest.approx(
            [expected[a] for a in "xyz"], abs=1e-4
        )


def test_a_project_operation_that_lacks_its_grid_is_passed_over(convert, run, project):
    context = project.transformContext()
    pipeline = "+proj=pipeline +step +proj=hgridshift +grids=absent.tif"
    context.addCoordinateOperation(crs_of("EPSG:4230"), crs_of("EPSG:4326"), pipeline)
    project.setTransformContext(context)
    assert convert("EPSG:2321", "EPSG:32636")[1] < 0.001
    assert "is not used" in " ".join(run.log.warnings)


@pytest.mark.parametrize(
    ("source", "target", "place", "grid"),
    [
        ("EPSG:27700", "EPSG:25830", (-1.5, 52.5), "OSTN15"),
        ("EPSG:21781", "EPSG:2056", (8.0, 47.0), "CHENyx06"),
    ],
)
def test_without_a_grid_the_next_real_operation_is_taken(convert, run, source, target, place, grid):
    results, _ = convert(source, target, place)
    if results["ACCURACY"] < 0.5:
        pytest.skip("the grid is installed")
    assert results["ACCURACY"] <= 3 and grid in " ".join(run.log.warnings)
    # QGIS takes each of the two to WGS 84 by a real operation.
    converted = open_layer(results["OUTPUT_POINTS"])
    assert metres_apart(drawn_at(converted), drawn_at(results["INPUT"])) < results["ACCURACY"]
