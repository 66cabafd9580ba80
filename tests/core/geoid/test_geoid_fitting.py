import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from pyproj import Transformer

from nirengi.core.geodesy.ellipsoid import WGS84
from nirengi.core.geoid.fitting import PointUse, fit_geoid
from nirengi.core.geoid.grid import GeoidGrid
from nirengi.core.geoid.heights import Direction, convert_heights
from nirengi.core.geoid.methods import GeoidSettings, Method
from nirengi.core.geoid.places import Places
from nirengi.core.geoid.storage import model_to_json, read_model
from nirengi.core.messages import CancelledError, InputError, LimitError
from nirengi.core.records.checked import Form, PointRecords, Role
from nirengi.core.tables.files.any_file import read_table
from nirengi.core.tables.points import read_points

EXAMPLE = Path(__file__).parents[3] / "examples" / "geoid"
TM33 = "EPSG:5255"
ORIGIN = np.array([480_000.0, 4_400_000.0])
LINEAR = GeoidSettings(Method.LINEAR)


def slope(plane):
    return 36 + (plane - ORIGIN) @ (1e-5, -2e-5)


def scatter(count, seed=0):
    return ORIGIN + np.random.default_rng(seed).uniform(0, 30_000, (count, 2))


def records(plane, undulations=None, crs=TM33, form=Form.PLANE):
    count = len(plane)
    return PointRecords(
        source="points",
        row_numbers=range(2, count + 2),
        ids=[f"P{number}" for number in range(count)],
        notes=[],
        form=form,
        coordinates=np.column_stack([plane, np.full(count, np.nan)]),
        crs=crs,
        h_ell=1000 + (slope(plane) if undulations is None else undulations),
        h_ortho=np.full(count, 1000.0),
        geometry_z=np.full(count, np.nan),
        roles=np.full(count, Role.NEW),
        components=np.ones((count, 3), dtype=bool),
        sigmas=np.full((count, 3), np.nan),
    )


def text(result):
    return " ".join(map(str, result.notes))


@pytest.fixture(scope="module")
def example():
    return read_points(read_table(EXAMPLE / "points.csv"), crs="EPSG:4326")


@pytest.fixture(scope="module")
def oslo(reference):
    return read_points(read_table(reference / "geoid" / "oslo.csv"), crs="EPSG:25832")


def test_oslo_gives_the_reference_rms_of_every_method(oslo):
    fit = fit_geoid(oslo, GeoidSettings(drop_terms=False))
    expected = [0.1116, 0.0692, 0.0583, 0.1106, 0.0592, 0.0471, 0.0176]
    expected += [0.6398, 0.3768, 0.2212, 0.1487, 0.0187]
    assert [each.at_tests.rms for each in fit.comparisons] == pytest.approx(expected, abs=2e-4)


def test_oslo_default_choice_and_collocation_sigmas(oslo):
    assert fit_geoid(oslo).model.rms <= 0.0176 + 0.001  # The best method's, and a millimetre.
    fit = fit_geoid(oslo, GeoidSettings(Method.COLLOCATION))
    ratios = abs(fit.errors / fit.sigmas)[fit.having(PointUse.TEST)]
    # Two binomial sigmas for 53 points.
    assert np.mean(ratios < 1) == pytest.approx(0.683, abs=0.13)
    assert np.mean(ratios < 1.96) == pytest.approx(0.95, abs=0.06)


def test_the_example_has_one_blunder_and_is_good_to_its_noise_without_it(example):
    fit = fit_geoid(example)
    assert fit.points.names(fit.having(PointUse.BLUNDER)) == "N046"
    assert np.nanmax(fit.blunders) == pytest.approx(0.30, abs=0.06)
    cleaned = fit_geoid(example, GeoidSettings(remove_blunders=True))
    assert cleaned.points.names(cleaned.having(PointUse.REMOVED)) == "N046"
    assert cleaned.model.rms < 0.02


def test_test_points_take_no_part_in_the_choice_or_the_fit(example):
    test = example.roles == Role.TEST
    spoiled = fit_geoid(replace(example, h_ell=example.h_ell + 0.5 * test))
    sound = fit_geoid(example)
    assert spoiled.model.method == sound.model.method
    assert spoiled.modelled == pytest.approx(sound.modelled, abs=1e-9)
    assert spoiled.model.rms > 0.45


def test_a_picked_share_is_kept_out_of_the_fit():
    fit = fit_geoid(records(scatter(50)), replace(LINEAR, test_share=0.2))
    assert (fit.having(PointUse.TEST).sum(), fit.model.reference_points) == (10, 40)


def test_exact_data_choose_the_simplest_surface_and_flag_nothing():
    fit = fit_geoid(records(scatter(40)))
    assert fit.model.method == Method.LINEAR
    assert fit.model.rms < 1e-9
    assert set(fit.uses) == {"reference"}


def test_with_few_points_the_surfaces_that_cannot_be_fitted_say_why():
    fit = fit_geoid(records(scatter(5)))
    refused = [str(each.label) for each in fit.comparisons if each.refusal]
    assert "Quadratic polynomial" in refused and "Linear polynomial" not in refused


@pytest.mark.parametrize("form", [Form.GEOGRAPHIC, Form.GEOCENTRIC])
def test_geographic_and_geocentric_points_are_fitted_in_a_plane(form):
    plane = scatter(30)
    degrees = Transformer.from_crs(TM33, 5252, always_xy=True).transform(*plane.T)
    points = records(np.radians(degrees).T, slope(plane), "EPSG:5252", form)
    if form == Form.GEOCENTRIC:
        xyz = WGS84.geocentric(np.column_stack([points.coordinates[:, :2], points.h_ell]))
        points = replace(points, coordinates=xyz, h_ell=np.full(30, np.nan))
    fit = fit_geoid(points, LINEAR)
    assert fit.points.plane == pytest.approx(plane, abs=1e-3)
    assert fit.modelled == pytest.approx(slope(plane), abs=2e-4)


@pytest.mark.parametrize("method", list(Method))
def test_too_few_and_collinear_points_are_refused(method):
    with pytest.raises(InputError, match="at least 4"):
        fit_geoid(records(scatter(3)), GeoidSettings(method))
    line = np.round(ORIGIN + np.linspace(0, 1, 30)[:, None] * (9000, 7001), 3)
    with pytest.raises(InputError, match="collinear"):
        fit_geoid(records(line), GeoidSettings(method))


def test_too_few_points_for_the_surface():
    with pytest.raises(InputError, match="16 terms need at least 17"):
        fit_geoid(records(scatter(16)), GeoidSettings(Method.BICUBIC))


def test_two_points_at_one_place_are_merged_unless_they_disagree():
    plane = scatter(20)
    plane[7] = plane[3]
    values = slope(plane)
    values[7] += 0.02
    fit = fit_geoid(records(plane, values), GeoidSettings(Method.MULTIQUADRIC))
    assert fit.residuals[[3, 7]] == pytest.approx([0.01, -0.01])
    assert "merged into their mean: P3, P7" in text(fit)
    values[7] += 0.5
    with pytest.raises(InputError, match="P3, P7 are at one place"):
        fit_geoid(records(plane, values))


def test_a_point_without_a_height_is_left_out_by_name():
    points = records(scatter(20))
    points.h_ortho[4] = np.nan
    fit = fit_geoid(points, LINEAR)
    assert fit.uses[4] == "unused"
    assert "P4 (rows 6)" in text(fit)


def test_swapped_heights_are_refused():
    plane = scatter(20)
    with pytest.raises(InputError, match="h and H look swapped"):
        fit_geoid(records(plane, -slope(plane)))
    for crs in (TM33, None):
        values = slope(plane) * np.where(np.arange(20) == 5, -1, 1)
        with pytest.raises(InputError, match="at P5 the geoid height has the opposite sign"):
            fit_geoid(records(plane, values, crs))


def test_a_geoid_that_is_truly_negative_is_accepted():
    plane = scatter(20)
    california = fit_geoid(records(plane, -slope(plane) + 12, "EPSG:32611"), LINEAR)
    assert california.notes == []


def test_given_undulations_serve_and_must_agree_with_the_heights():
    plane = scatter(20)
    bare = replace(records(plane), h_ell=np.full(20, np.nan))
    assert fit_geoid(bare, LINEAR, slope(plane)).modelled == pytest.approx(slope(plane))
    with pytest.raises(InputError, match="is not h − H"):
        fit_geoid(records(plane), LINEAR, slope(plane) + 1)


def test_the_dense_limit_spares_the_polynomials():
    points = records(scatter(5001))
    with pytest.raises(LimitError, match="up to 5000"):
        fit_geoid(points)
    assert fit_geoid(points, LINEAR).model.rms < 1e-9


def test_a_fit_can_be_cancelled(example):
    with pytest.raises(CancelledError):
        fit_geoid(example, progress=lambda share: True)


def wavy_base():
    values = np.random.default_rng(2).normal(35, 0.3, (41, 41))
    return GeoidGrid.of("base", "EPSG:4326", (32.0, 41.0), (0.05, -0.05), values)


@pytest.fixture
def reopen(tmp_path):
    def saved_and_read(text):
        (tmp_path / "geoid.json").write_text(text, encoding="utf-8")
        return read_model(tmp_path / "geoid.json")

    return saved_and_read


def test_a_surface_on_a_base_geoid_restores_its_detail_and_stands_alone_as_json(reopen):
    base, plane, wanted = wavy_base(), scatter(30), ORIGIN + scatter(20, 1) % 9000 + 9000

    def truth(places):
        return base.values(Places.plane(TM33, places)) + slope(places) - 35

    fit = fit_geoid(records(plane, truth(plane)), base=base)
    model = reopen(model_to_json(fit.model))
    assert model.base.shape < base.shape
    assert model.heights(Places.plane(TM33, wanted)).values == pytest.approx(
        truth(wanted), abs=1e-5
    )


def test_a_base_geoid_must_cover_the_points():
    with pytest.raises(InputError, match="no value at P0"):
        fit_geoid(records(scatter(10) + (0, 300_000)), base=wavy_base())


@pytest.mark.parametrize("method", list(Method)[1:])
def test_a_stored_model_gives_the_same_heights_and_sigmas(example, method, reopen):
    fit = fit_geoid(example, GeoidSettings(method))
    found = reopen(model_to_json(fit.model)).heights(Places.of(example))
    assert found.values == pytest.approx(fit.modelled, abs=1e-9)
    assert found.sigmas == pytest.approx(fit.sigmas, abs=1e-9)
    assert not found.outside.any()


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"version": 2}, "Update Nirengi"),
        ({"format": "other"}, "is not a “nirengi-geoid” file"),
        ({"surface": {}}, "damaged"),
        ({"hull": [[0, 0], [1, None]]}, "damaged"),
        ({"method": "best"}, "damaged"),
    ],
)
def test_a_newer_or_damaged_model_is_refused(change, words, reopen):
    document = json.loads(model_to_json(fit_geoid(records(scatter(9)), LINEAR).model))
    with pytest.raises(InputError, match=words):
        reopen(json.dumps(document | change))


def test_heights_there_and_back_with_flags_and_sigmas():
    corners = ORIGIN + 30_000 * np.array([[0, 0], [1, 0], [1, 1], [0, 1]])
    model = fit_geoid(records(np.vstack([corners, scatter(9)])), LINEAR).model
    points = records(ORIGIN + np.array([[9000, 9000], [31_000, 9000], [60_000, 9000]]))
    points.sigmas[:, 2] = 0.02
    down = convert_heights(points, model)
    assert down.heights == pytest.approx([1000, 1000, np.nan], nan_ok=True)
    assert down.geoid.outside.tolist() == [False, True, True]
    assert down.sigmas == pytest.approx([0.02, 0.02, np.nan], nan_ok=True)
    assert "flagged: P1" in text(down) and "without a height: P2" in text(down)
    up = convert_heights(points, model, Direction.TO_ELLIPSOIDAL)
    assert up.heights[:2] == pytest.approx(points.h_ell[:2])


def test_points_on_another_datum_are_shifted_to_look_n_up():
    plane = scatter(30)
    model = fit_geoid(records(plane), LINEAR).model
    ed50 = np.array(Transformer.from_crs(TM33, 2321, always_xy=True).transform(*plane.T)).T
    assert np.linalg.norm(ed50 - plane, axis=1).min() > 100
    found = model.heights(Places.plane("EPSG:2321", ed50))
    assert found.values == pytest.approx(slope(plane), abs=2e-4)
    assert "heights were not" in text(found)


def test_a_local_grid_works_but_does_not_mix_with_a_crs():
    plane = scatter(12)
    model = fit_geoid(records(plane, crs=None), LINEAR).model
    assert model.to_grid().values(Places.plane(None, plane)) == pytest.approx(slope(plane))
    with pytest.raises(InputError, match="local grid"):
        model.heights(Places.plane(TM33, plane))


@pytest.mark.parametrize("west", [-180.0, 0.0])
def test_a_world_grid_wraps_around(west):
    longitudes = west + np.arange(360)
    values = np.tile(30 * np.sin(np.radians(longitudes)), (181, 1))
    grid = GeoidGrid.of("world", "EPSG:4326", (west, 90.0), (1.0, -1.0), values)
    for wanted in ([179.5, -179.5], [-0.5, 0.5]):
        places = Places.on_datum("EPSG:4326", np.radians([[at, 10] for at in wanted]))
        expected = pytest.approx(30 * np.sin(np.radians(wanted)), abs=1e-3)
        assert grid.values(places) == expected
        assert grid.around(places).values(places) == expected


def test_a_terrain_model_is_not_taken_for_a_geoid():
    terrain = GeoidGrid.of("dem", "EPSG:4326", (32.0, 41.0), (1.0, -1.0), np.full((3, 3), 900.0))
    with pytest.raises(InputError, match="no geoid"):
        terrain.values(Places.plane(TM33, scatter(3)))
