"""Mirrored and south-oriented grids, feet, and adjusted points as the next algorithm's input."""

import pytest
from pyproj import CRS, Transformer
from qgis.core import QgsProcessingException
from qgis_helpers import make_layer, open_layer, rows_of

OUTPUT = {"OUTPUT_POINTS": "TEMPORARY_OUTPUT"}


def polar_point(run, crs, lon, lat, **more):
    """B, 100 m from A at an azimuth of 50 gon: its adjusted and its true place in `crs`."""
    system = CRS(crs)
    sight = {"from": "A", "to": "B"}
    rows = [sight | {"type": "azimuth", "value": 50.0}, sight | {"type": "distance", "value": 100}]
    result = run(
        "adjustterrestrial",
        OUTPUT,
        POINTS=make_layer([{"id": "A", "role": "fixed", "lon": lon, "lat": lat, "h_ell": 0.0}]),
        POINTS_CRS=f"EPSG:{system.geodetic_crs.to_epsg()}",
        OBSERVATIONS=make_layer(rows),
        OUTPUT_CRS=crs,
        **more,
    )
    layer = open_layer(result["OUTPUT_POINTS"])
    found = next(one.geometry().vertexAt(0) for one in layer.getFeatures() if one["id"] == "B")
    project = Transformer.from_crs(system.geodetic_crs, system, always_xy=True).transform
    return (found.x(), found.y()), project(*system.get_geod().fwd(lon, lat, 45, 100)[:2])


@pytest.mark.parametrize("reduce", [False, True])
def test_angles_in_a_mirrored_grid_are_refused(run, reduce):
    with pytest.raises(QgsProcessingException, match="mirror the ground"):
        polar_point(run, "EPSG:5513", 15.0, 50.0, REDUCE=reduce)


@pytest.mark.parametrize(
    "place", [("EPSG:5514", 15.0, 50.0), ("EPSG:2053", 28.5, -26.0), ("EPSG:2263", -73.8, 40.8)]
)
def test_true_azimuths_give_the_true_place(run, place):
    found, true = polar_point(run, *place, REDUCE=True)
    assert found == pytest.approx(true, abs=1e-3)
    assert "grid south" not in run.log.text


def test_grid_azimuths_from_south_are_pointed_out(run):
    polar_point(run, "EPSG:2053", 28.5, -26.0)
    assert any("grid south" in text for text in run.log.warnings)


def test_a_projection_that_proj_cannot_compute_is_named(run):
    points = make_layer([{"id": "A", "east": 500_000.0, "north": 500_000.0}])
    with pytest.raises(QgsProcessingException, match="PROJ does not know the CRS Reykjavik"):
        run("convertcoordinates", OUTPUT, POINTS=points, POINTS_CRS="EPSG:3052")


def test_heights_adjusted_with_h_for_capital_h_are_pointed_out_to_the_geoid(
    run, examples, tmp_path
):
    model, warning = tmp_path / "geoid.json", "nearly equal"
    given = examples / "geoid" / "points.csv"
    run("fitgeoid", POINTS=given, POINTS_CRS="EPSG:4326", METHOD=1, OUTPUT_MODEL=model)
    assert warning not in run.log.text
    control = [
        {key: row[key] for key in ("id", "role", "east", "north")} | {"h_ortho": row["h_ell"]}
        for row in rows_of(densify(run, examples, examples / "densification" / "points.csv"))
        if row["role"] == "fixed"
    ]
    adjusted = densify(run, examples, make_layer(control))
    run("orthometricheights", OUTPUT, POINTS=adjusted, GEOID_MODEL=model)
    assert any(warning in text for text in run.log.warnings)


def densify(run, examples, points):
    baselines = examples / "densification" / "baselines.csv"
    result = run("densify", OUTPUT, POINTS=points, POINTS_CRS="EPSG:2321", BASELINES=baselines)
    return result["OUTPUT_POINTS"]


def test_adjusted_points_in_a_crs_in_feet_are_read_back_in_their_place(run):
    start = {"id": "A", "role": "fixed", "wkt": "POINT(1040000 230000)"}
    sight = {"from": "A", "to": "B"}
    rows = [sight | {"type": "azimuth", "value": 0.0}, sight | {"type": "distance", "value": 120}]
    points = make_layer([start], "Point", "EPSG:2263")
    for _ in range(2):
        given = {"POINTS": points, "OBSERVATIONS": make_layer(rows), "OUTPUT_CRS": "EPSG:2263"}
        points = open_layer(run("adjustterrestrial", OUTPUT | given)["OUTPUT_POINTS"])
        found = next(one.geometry().vertexAt(0) for one in points.getFeatures() if one["id"] == "B")
        assert (found.x(), found.y()) == pytest.approx((1_040_000, 230_393.7), abs=1e-3)
        assert "from the points on the map" not in run.log.text


@pytest.mark.parametrize(("east", "warned"), [(1_040_000.0, False), (1_040_100.0, True)])
def test_fields_in_feet_are_compared_with_the_geometry(run, east, warned):
    row = {"id": "A", "east": east, "north": 230_000.0, "wkt": "POINT(1040000 230000)"}
    run("convertcoordinates", OUTPUT, POINTS=make_layer([row], "Point", "EPSG:2263"))
    assert any("up to 30 m from the points" in text for text in run.log.warnings) == warned


US_FOOT = 1200 / 3937
FEET, DEPTH = "EPSG:8767", "EPSG:25832+5715"


@pytest.mark.parametrize(
    ("crs", "z", "field"),
    [
        (FEET, 100 / US_FOOT, None),
        (FEET, 100 / US_FOOT, "z"),
        (DEPTH, -100, None),
        ("EPSG:32118", 100, None),
    ],
    ids=["feet", "a field in feet", "depth", "metres"],
)
def test_a_z_is_in_the_unit_of_its_crs(run, crs, z, field):
    row = {"id": "A", "role": "fixed", "wkt": f"POINT Z(900000 200000 {z})"}
    points = make_layer([row | ({field: z} if field else {})], "PointZ")
    there = {"from": "A", "to": "1", "dh": 1.0, "length_km": 1.0}
    levelling = make_layer([there, there | {"from": "1", "to": "A", "dh": -1.001}])
    results = run("adjustlevelling", OUTPUT, POINTS=points, POINTS_CRS=crs, LEVELLING=levelling)
    heights = {row["id"]: row["h_ortho"] for row in rows_of(results["OUTPUT_POINTS"])}
    assert heights == pytest.approx({"A": 100, "1": 101.0005}, abs=1e-6)


@pytest.mark.parametrize(("crs", "z"), [(FEET, 300), ("EPSG:32118", 300 * US_FOOT)])
def test_a_converted_z_is_in_the_unit_of_the_new_crs(run, crs, z):
    points = make_layer([{"id": "A", "wkt": "POINT Z(900000 200000 300)"}], "PointZ", FEET)
    results = run("convertcoordinates", OUTPUT, POINTS=points, OUTPUT_CRS=crs)
    point = next(open_layer(results["OUTPUT_POINTS"]).getFeatures())
    assert point.geometry().vertexAt(0).z() == pytest.approx(z, abs=1e-6)
