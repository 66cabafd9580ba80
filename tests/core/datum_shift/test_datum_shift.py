import json

import numpy as np
import pytest
from pyproj import CRS, Transformer

from nirengi.core.datum_shift.change import change_datum
from nirengi.core.datum_shift.saved_transformation import geocentric_helmert, read_transformation
from nirengi.core.geodesy.zones import Zoning, zone_crs
from nirengi.core.messages import Caution, InputError
from nirengi.core.transformation.applying import transform

WGS84, ED50 = "EPSG:4978", "EPSG:2321"
RADIANS = np.array([np.pi / 180, np.pi / 180, 1])
ANKARA = np.array([(32.8, 39.9, 1000), (33.1, 40.1, 1200), (32.6, 40.2, 900)])
SHIFT = "+proj=helmert +x=84 +y=102 +z=130"
# EPSG:1784, ED50 to WGS 84 (30), as the registry publishes it.
EPSG_1784 = (
    "+proj=helmert +x=-84.1 +y=-101.8 +z=-129.7 +rz=0.468 +s=1.05 +convention=position_vector"
)


def pipeline(step):
    return " +step ".join(
        ["+proj=pipeline", "+proj=cart +ellps=WGS84", step, "+inv +proj=cart +ellps=intl"]
    )


def expected(step):
    return np.column_stack(Transformer.from_pipeline(pipeline(step)).transform(*ANKARA.T.copy()))


def assert_same(change, degrees):
    errors = (change.geographic / RADIANS - degrees) * (85e3, 111e3, 1)
    assert np.abs(errors).max() < 1e-4


def said(change):
    return " ".join(str(note) for note in change.notes if isinstance(note, Caution))


def test_the_same_datum_is_left_alone():
    change = change_datum("EPSG:4230", ED50, ANKARA * RADIANS)
    assert (change.geographic == ANKARA * RADIANS).all()
    assert change.notes == []


@pytest.mark.parametrize("operation", [None, "EPSG:1784", "epsg:1784"])
def test_the_turkish_operation_is_applied_and_named_with_its_accuracy(operation):
    change = change_datum(WGS84, ED50, ANKARA * RADIANS, operation)
    assert_same(change, expected(f"+inv {EPSG_1784}"))
    assert change.accuracy == 2
    assert "ED50 to WGS 84 (30)" in said(change) and "2 m" in said(change)
    assert_same(change_datum(ED50, WGS84, change.geographic, operation), ANKARA)


@pytest.mark.parametrize("operation", [SHIFT, pipeline(SHIFT)])
def test_the_users_own_proj_string_is_applied(operation):
    assert_same(change_datum(WGS84, ED50, ANKARA * RADIANS, operation), expected(SHIFT))


def test_a_saved_transformation_runs_in_the_direction_of_the_datums(tmp_path):
    area = np.column_stack(Transformer.from_crs(4979, 4978, always_xy=True).transform(*ANKARA.T))
    path = tmp_path / "t.json"
    path.write_text(geocentric_helmert(WGS84, ED50, (84, 102, 130), (0, 0, 0), 0, area).to_json())
    assert_same(
        change_datum("EPSG:4326", "EPSG:4230", ANKARA * RADIANS, str(path)), expected(SHIFT)
    )
    assert_same(change_datum(ED50, WGS84, expected(SHIFT) * RADIANS, str(path)), ANKARA)
    assert "outside" in said(change_datum(WGS84, ED50, (ANKARA + 1) * RADIANS, str(path)))
    with pytest.raises(InputError, match="not a transformation between"):
        change_datum("EPSG:5252", ED50, ANKARA * RADIANS, str(path))


def test_reversed_signs_are_pointed_out():
    change = change_datum(WGS84, ED50, ANKARA * RADIANS, "+proj=helmert +x=-84 +y=-102 +z=-130")
    assert "signs" in said(change)


def test_a_horizontal_operation_says_that_heights_stay():
    change = change_datum(WGS84, ED50, ANKARA * RADIANS, "+proj=geogoffset +dlon=1.2 +dlat=3.5")
    assert not change.heights_moved
    assert "horizontal only" in said(change)


def test_unknown_positions_and_heights_stay_unknown():
    given = ANKARA * RADIANS
    given[0], given[1, 2] = np.nan, np.nan
    assert (np.isnan(change_datum(WGS84, ED50, given).geographic) == np.isnan(given)).all()


@pytest.mark.parametrize(
    ("target", "operation", "words"),
    [
        ("+proj=longlat +ellps=bessel", None, "ballpark"),
        ("EPSG:4267", None, "ballpark"),
        (ED50, "EPSG:1173", "between those datums"),
        (ED50, "EPSG:4326", "cannot be used"),
        (ED50, "EPSG:16036", "cannot be used"),
        (ED50, "nonsense", "cannot be used"),
        (ED50, "missing.json", "does not exist"),
        (ED50, "+proj=tmerc +lon_0=33", "moves them by more than"),
        (
            ED50,
            "+proj=pipeline +step +proj=axisswap +order=2,1 +step +proj=noop",
            "longitude first",
        ),
    ],
)
def test_an_unusable_operation_is_refused(target, operation, words):
    with pytest.raises(InputError, match=words):
        change_datum(WGS84, target, ANKARA * RADIANS, operation)


@pytest.mark.parametrize(
    ("datum", "zoning", "prefix", "latitude", "code"),
    [
        ("EPSG:4230", Zoning.GAUSS_KRUGER_3, False, 40, "EPSG:2321"),
        ("EPSG:4230", Zoning.GAUSS_KRUGER_3, True, 40, "EPSG:2208"),
        ("EPSG:5250", Zoning.GAUSS_KRUGER_3, False, 40, "EPSG:5255"),
        ("EPSG:2321", Zoning.UTM, False, 40, "EPSG:23036"),
        ("EPSG:4978", Zoning.UTM, False, -20, "EPSG:32736"),
        ("EPSG:4284", Zoning.GAUSS_KRUGER_6, True, 50, "EPSG:28406"),
    ],
)
def test_a_zone_that_epsg_knows_gets_its_code(datum, zoning, prefix, latitude, code):
    assert zone_crs(datum, zoning, 33, latitude, prefix) == code


def test_other_zones_are_built():
    zone = CRS(zone_crs("EPSG:4326", Zoning.UTM, 33, 40, prefix=True))
    assert Transformer.from_crs(4326, zone, always_xy=True).transform(33, 0) == pytest.approx(
        (36_500_000, 0)
    )
    with pytest.raises(InputError, match="nearest is 33"):
        zone_crs("EPSG:4326", Zoning.UTM, 30, 40, prefix=False)


@pytest.mark.parametrize(
    ("accuracy", "words"), [(2.0, "accuracy is 2 m"), (np.inf, "arbitrary"), (None, "")]
)
def test_approximate_translations_are_saved_and_warn_in_both_directions(tmp_path, accuracy, words):
    area = np.column_stack(Transformer.from_crs(4979, 4978, always_xy=True).transform(*ANKARA.T))
    path = tmp_path / "t.json"
    made = geocentric_helmert(WGS84, ED50, (84, 102, 130), (0, 0, 0), 0, area, accuracy=accuracy)
    path.write_text(made.to_json())
    saved = read_transformation(path)
    assert saved.accuracy == accuracy

    there = transform(saved, area, WGS84)
    back = transform(saved, there.coordinates, ED50, backwards=True)
    for result in (there, back, change_datum(WGS84, ED50, ANKARA * RADIANS, str(path))):
        assert ("translations" in said(result)) == bool(words)
        assert words in said(result)

    path.write_text(json.dumps({**json.loads(made.to_json()), "accuracy": "2 m"}))
    with pytest.raises(InputError, match="accuracy"):
        read_transformation(path)
