"""Which coordinates, heights and CRS a table of points gives."""

from dataclasses import replace

import numpy as np
import pytest
from pyproj import Transformer

from nirengi.core.geodesy.systems import unproject
from nirengi.core.messages import Caution, InputError
from nirengi.core.records.checked import Form, Role
from nirengi.core.tables.coordinates import PlaneAxes
from nirengi.core.tables.files.delimited import parse_delimited
from nirengi.core.tables.points import read_points
from nirengi.core.tables.spelling.text import TextFile

XYZ = "4242381.8898,2702852.9333,3910299.7461"
TM33 = "EPSG:2321"


def table(*lines, geometry=None, crs=None):
    read = parse_delimited(TextFile("layer", "\n".join(lines) + "\n"))
    return replace(read, geometry=geometry and np.array(geometry, float), crs=crs)


def cautions(points):
    return " ".join(str(note) for note in points.notes if isinstance(note, Caution))


def test_the_order_of_preference():
    sets = [("x,y,z", XYZ), ("east,north", "500100,4400000"), ("lat,lon", "40,33")]
    forms = [Form.GEOCENTRIC, Form.PLANE, Form.GEOGRAPHIC, Form.PLANE]
    firsts = [4242381.8898, 500100, np.radians(33), 500200]
    for start in range(4):
        header = ",".join(["id", "role", *(names for names, _ in sets[start:])])
        row = ",".join(["A", "new", *(cells for _, cells in sets[start:])])
        points = read_points(table(header, row, geometry=[[500200, 4400000, 7]], crs=TM33))
        assert (points.form, points.crs) == (forms[start], TM33)
        assert points.coordinates[0, 0] == pytest.approx(firsts[start], rel=1e-14)
    assert points.geometry_z.tolist() == [7]
    assert "geometry" in str(points.notes[0])


def test_default_systems():
    assert read_points(table("id,X,Y,Z", "A," + XYZ)).crs == "EPSG:4978"
    assert read_points(table("id,east,north", "A,1,2")).crs is None
    geographic = read_points(table("id,lat,lon", "A,40,33"))
    assert geographic.crs == "EPSG:4326" and "WGS 84" in cautions(geographic)


def test_the_chosen_crs_wins_with_a_caution():
    points = read_points(table("id,east,north", "A,500000,4400000", crs="EPSG:5255"), crs=TM33)
    assert points.crs == TM33 and "EPSG:5255" in cautions(points)


@pytest.mark.parametrize("row", ["4400000,500000,950", "6350000,500000,100", "4400000,4530000,950"])
def test_plane_x_and_y_are_never_guessed(row):
    layer = table("id,X,Y,Z", "A," + row)
    with pytest.raises(InputError, match="PLANE_AXES"):
        read_points(layer)
    x, y, z = map(float, row.split(","))
    points = read_points(layer, plane_axes=PlaneAxes.X_NORTH)
    assert (*points.coordinates[0, :2], points.geometry_z[0]) == (y, x, z)
    assert read_points(layer, plane_axes=PlaneAxes.X_EAST).coordinates[0, 0] == x


def test_geocentric_coordinates_at_the_equator_can_be_stated():
    layer = table("id,x,y,z", "A,6378137,0,100")
    assert read_points(layer, plane_axes=PlaneAxes.GEOCENTRIC).form == Form.GEOCENTRIC
    assert read_points(layer, crs="EPSG:4978").form == Form.GEOCENTRIC


def test_turkish_headers_roles_and_both_heights():
    header = "NOKTA NO;Sağa (Y);YUKARI;h;H;Rol;Bileşen"
    points = read_points(table(header, "007;1,5;2;40;4;SABİT;yatay", "8;;;;5;Dayanak;h", "9;;;;;;"))
    assert points.ids == ["007", "8", "9"]
    assert points.roles.tolist() == [Role.FIXED, Role.FIXED, Role.NEW]
    assert points.components.astype(int).tolist() == [[1, 1, 0], [0, 0, 1], [1, 1, 1]]
    np.testing.assert_equal([points.h_ell, points.h_ortho], [[40, np.nan, np.nan], [4, 5, np.nan]])


def test_heights_that_a_format_had_to_rename():
    points = read_points(table("id,H,h_1", "A,4,40"))
    assert (points.form, points.h_ell[0], points.h_ortho[0]) == (Form.NONE, 40, 4)
    assert "capitals" in cautions(read_points(table("ID,H", "A,4")))


@pytest.mark.parametrize(
    ("latitude", "longitude"),
    [
        ("-39,51", "-0.5125"),
        ("39°30'36\"S", "0°30'45\"W"),
        ("-39 30 36", "-0 30 45"),
        ("G 39:30:36,0", "B 0:30:45"),
        ("39°30.6′ S", "0.5125 W"),
    ],
)
def test_latitude_and_longitude(latitude, longitude):
    points = read_points(table("id;Enlem;Boylam", f"A;{latitude};{longitude}"))
    np.testing.assert_allclose(np.degrees(points.coordinates[0, :2]), [-0.5125, -39.51])


@pytest.mark.parametrize(
    ("crs", "written", "expected"),
    [
        (TM33, 11466245.463, 466245.463),
        ("EPSG:2208", 466245.463, 11466245.463),
        ("EPSG:23036", 36466245.463, 466245.463),
        ("EPSG:25833", 1100000.0, 1100000.0),
    ],
)
def test_zone_prefixes(crs, written, expected):
    points = read_points(table("id,east,north", f"A,{written},4397545"), crs=crs)
    assert points.coordinates[0, 0] == pytest.approx(expected, abs=1e-8)


def test_a_crs_in_feet_becomes_the_same_projection_in_metres():
    points = read_points(table("id,east,north", "A,987000,211000"), crs="EPSG:2263")
    assert points.coordinates[0, 0] == pytest.approx(987000 * 1200 / 3937)
    expected = Transformer.from_crs(2263, 4269, always_xy=True).transform(987000, 211000)
    found = np.degrees(unproject(points.crs, points.coordinates)[0])
    np.testing.assert_allclose(found, expected, rtol=0, atol=1e-10)
    assert "foot" in cautions(points)


def test_fields_of_a_reprojected_layer_are_pointed_out():
    layer = table("id,east,north", "A,466245,4397545", geometry=[[723000, 4401000, 0]], crs=TM33)
    assert "POINTS_CRS" in cautions(read_points(layer))


def test_held_points_of_an_earlier_adjustment_stay_held():
    points = read_points(table("id,h,role,sigma_h (mm)", "A,1,fixed,0", "B,1,fixed,5"))
    np.testing.assert_equal(points.sigmas[:, 2], [np.nan, 0.005])


def test_an_exact_repeat_is_merged():
    points = read_points(table("id,h", "A,1", "B,2", "A,1.0"))
    assert (points.ids, points.row_numbers) == (["A", "B"], [2, 3])


@pytest.mark.parametrize(
    ("lines", "crs", "message"),
    [
        (["id,h", "A,1", "A,1.001"], None, "“A” has two positions, in rows 2 and 3"),
        (["id,role", "A,fixed", "A,new"], None, "different roles"),
        (["id,role", "A,boss"], None, "row 2, field “role”, value “boss”"),
        (["id,components", "A,x"], None, "letters e, n and h"),
        (["id,east,north", "A,1,"], None, "row 2, field “north”.*needed"),
        (["id,east", "A,1"], None, "no field north"),
        (["id,x,y,z", "A," + XYZ, "B,424238.1,2702852.9,3910299.7"], None, "row 3.*surface"),
        (["id,x,y,z,lat,lon", f"A,{XYZ},,", "B,,,,40,33"], None, "row 3.*one form"),
        (["id,lat,lon", "A,140,33"], None, "out of range"),
        (["id,lat,lon", "A,40 61 00,33"], None, "below 60"),
        (["id,east,north", "A,12466245,4397545"], TM33, "zone prefix"),
        (["id,east,north", "A,11466245,4397545"], "EPSG:2207", "zone prefix"),
        (["id,east,north", "A,4397545,466245"], TM33, "swapped"),
        (["id,east,north", "A,4397545,466245"], "EPSG:4326", "not projected"),
        (["id,h,role,sigma_h", "A,1,fixed,-1"], None, "greater than zero"),
    ],
)
def test_faulty_points(lines, crs, message):
    with pytest.raises(InputError, match=f"layer.*{message}"):
        read_points(table(*lines), crs=crs)


def test_an_id_that_only_counts_the_rows_is_pointed_out():
    assert "id=Nokta No" in cautions(read_points(table("id,Nokta No", "1,101", "2,102")))
