"""Fitted transformations against a known truth, a dense solution, and plain PROJ."""

import json

import numpy as np
import pytest
from pyproj import Transformer
from scipy.optimize import least_squares

from nirengi.core.datum_shift.saved_transformation import (
    Model,
    geocentric_helmert,
    read_transformation,
)
from nirengi.core.messages import InputError
from nirengi.core.records.table import Table
from nirengi.core.tables.points import read_points
from nirengi.core.transformation.fitting import FitSettings, fit_transformation

HELMERT = (
    "+proj=helmert +x=84 +y=102 +z=130 +rx=-2 +ry=2.9 +rz=1.5 +s=3.5 +convention=coordinate_frame"
)
TO_ED50_TM33 = Transformer.from_pipeline(
    f"+proj=pipeline +step {HELMERT} +step +inv +proj=cart +ellps=intl "
    "+step +proj=tmerc +lon_0=33 +x_0=500000 +ellps=intl"
)


def records(values, names=("east", "north", "h_ell"), crs=None, **more):
    columns = {"id": [f"P{row}" for row in range(len(values))], **more}
    columns.update(zip(names, np.transpose(values).tolist()))
    return read_points(Table("points", columns, range(1, len(values) + 1)), crs=crs)


def through(transformer, rows, **options):
    return np.column_stack(transformer.transform(*np.transpose(rows).copy(), **options))


def ankara(count=8, seed=0):
    rng = np.random.default_rng(seed)
    geographic = rng.uniform((32.5, 39.7, 800), (33.2, 40.2, 1600), (count, 3))
    return through(Transformer.from_crs(4979, 4978, always_xy=True), geographic)


def plane(count=8, seed=0):
    return np.random.default_rng(seed).uniform(0, 5000, (count, 2)) + (480_000, 4_400_000)


def fit(source, target, **settings):
    return fit_transformation(source, target, FitSettings(**settings))


def values_of(result):
    return {one.name: one.value for one in result.parameters}


def test_seven_parameters_are_those_that_proj_applied():
    xyz = ankara()
    target = records(through(TO_ED50_TM33, xyz), crs="EPSG:2321")
    result = fit(records(xyz, "xyz"), target, model=Model.HELMERT_3D)
    expected = {"tx": 84, "ty": 102, "tz": 130, "rx": -2, "ry": 2.9, "rz": 1.5, "scale": 3.5}
    assert values_of(result) == pytest.approx(expected, abs=1e-4)
    assert set(result.status) == {"ok"}


def test_a_large_rotation_is_fitted_with_the_exact_matrix():
    local = np.random.default_rng(1).uniform(0, 300, (6, 3))
    turn = (
        "+proj=helmert +x=500 +y=-20 +z=7 +rx=40000 +ry=-90000 +rz=400000 +s=20 +exact "
        "+convention=coordinate_frame"
    )
    moved = through(Transformer.from_pipeline(turn), local)
    result = fit(records(local), records(moved), model=Model.HELMERT_3D)
    expected = {"tx": 500, "ty": -20, "tz": 7, "rx": 4e4, "ry": -9e4, "rz": 4e5, "scale": 20}
    assert values_of(result) == pytest.approx(expected, abs=1e-5)
    assert result.transformation.parameters["rotation_matrix"] == "exact"


def test_a_plane_similarity_and_its_sigmas_match_a_general_solver():
    source = plane() - (480_000, 4_400_000)

    def model(p):
        turn = f"+proj=helmert +x={p[0]} +y={p[1]} +theta={p[2]} +s={1 + p[3] * 1e-6}"
        return through(Transformer.from_pipeline(turn), source)

    target = model([900, -300, 250_000, 40]) + np.random.default_rng(2).normal(0, 0.02, (8, 2))
    peer = least_squares(
        lambda p: (model(p) - target).ravel(),
        [900, -300, 250_000, 40],
        diff_step=1e-4,
        jac="3-point",
    )
    sigmas = np.sqrt(np.diag(np.linalg.inv(peer.jac.T @ peer.jac)) * 2 * peer.cost / 12)
    result = fit(records(source), records(target))
    assert [one.value for one in result.parameters] == pytest.approx(peer.x, abs=1e-3)
    assert [one.sigma for one in result.parameters] == pytest.approx(sigmas, rel=1e-4)
    assert result.residuals.ravel() == pytest.approx(peer.fun, abs=1e-5)


@pytest.mark.parametrize("model", [Model.AFFINE_2D, Model.AFFINE_3D])
def test_a_weighted_affine_fit_matches_dense_least_squares(model):
    rng, size = np.random.default_rng(3), model.dimensions
    source, sigmas = rng.uniform(0, 900, (9, size)), rng.uniform(0.005, 0.05, 9)
    target = source @ (np.eye(size) + rng.normal(0, 0.1, (size, size))) + 50
    target += rng.normal(size=target.shape) * sigmas[:, None]
    design = np.column_stack([np.ones(9), source]) / sigmas[:, None]
    expected, squares, *_ = np.linalg.lstsq(design, target / sigmas[:, None], rcond=None)
    weights = dict.fromkeys(("sigma_e", "sigma_n", "sigma_h"), sigmas.tolist())
    result = fit(records(source), records(target, **weights), model=model, use_sigmas=True)
    assert result.transformation.translation == pytest.approx(expected[0], abs=1e-8)
    assert result.transformation.matrix == pytest.approx(expected[1:].T, abs=1e-10)
    assert result.sigma0**2 * result.dof == pytest.approx(squares.sum())


def test_the_point_test_is_the_drop_in_the_sum_of_squares_on_refitting():
    source = plane()
    target = source + np.random.default_rng(4).normal(0, 0.01, source.shape)
    whole = fit(records(source), records(target))
    without = fit(records(source), records(target), excluded=["P2"])
    drop = whole.sigma0**2 * whole.dof - without.sigma0**2 * without.dof
    assert whole.statistics[2] == pytest.approx(drop / 2 / without.sigma0**2)
    assert without.statistics[2] == pytest.approx(whole.statistics[2])


def test_good_points_are_rejected_about_as_often_as_alpha_says():
    source, rng = records(plane()), np.random.default_rng(5)
    failed = [
        fit(source, records(plane() + rng.normal(0, 0.01, (8, 2))), alpha=0.2).outliers.any()
        for _ in range(400)
    ]
    assert np.mean(failed) == pytest.approx(0.2, abs=0.06)


def test_a_blunder_is_flagged_or_removed():
    source = plane()
    target = source + np.random.default_rng(6).normal(0, 0.01, source.shape)
    target[5, 1] += 0.4
    assert fit(records(source), records(target)).status[5] == "outlier"
    result = fit(records(source), records(target), remove_outliers=True)
    assert np.flatnonzero(result.removed).tolist() == [5]
    assert result.residuals[5] == pytest.approx([0, -0.4], abs=0.04)


def test_just_enough_points_are_untested():
    result = fit(records(plane(2)), records(plane(2) + 5))
    assert (result.dof, result.status) == (0, ["unchecked"] * 2)
    assert np.isnan(result.rms)


LINE = np.outer(np.arange(5.0), (100, 50, 1))


@pytest.mark.parametrize(
    ("source", "target", "model", "words"),
    [
        (plane(2), plane(2), Model.AFFINE_2D, "at least 3"),
        (LINE, LINE, Model.AFFINE_2D, "in a line"),
        (LINE, LINE, Model.HELMERT_3D, "in a line"),
        (np.c_[plane(), np.ones(8)], np.c_[plane(), np.ones(8)], Model.AFFINE_3D, "one plane"),
        (plane(), plane(), Model.HELMERT_3D, "heights"),
        (np.ones((3, 2)), plane(3), Model.SIMILARITY_2D, "one place"),
        (plane(), plane()[:, ::-1], Model.SIMILARITY_2D, "swapped"),
    ],
)
def test_points_that_cannot_determine_the_model_are_refused(source, target, model, words):
    with pytest.raises(InputError, match=words):
        fit(records(source), records(target), model=model)


@pytest.mark.parametrize("model", [Model.AFFINE_2D, Model.HELMERT_3D])
def test_swapped_axes_that_the_model_can_absorb_are_pointed_out(model):
    source = np.c_[plane(), np.linspace(100, 101, 8)]
    result = fit(records(source), records(source[:, [1, 0, 2]]), model=model)
    assert "swapped" in " ".join(map(str, result.notes))


@pytest.mark.parametrize(
    ("source", "target", "position"),
    [
        ("EPSG:4326", "EPSG:2321", (32.8, 39.9)),
        ("EPSG:27572", "EPSG:4807", (600_000, 2_200_000)),  # Paris meridian, grads
        ("EPSG:2263", "EPSG:4978", (980_000, 200_000)),  # feet
        ("EPSG:4979", "EPSG:2053", (29.5, -26)),  # westing and southing
    ],
)
def test_the_saved_pipeline_gives_the_same_coordinates_in_plain_pyproj(
    source, target, position, tmp_path
):
    made = geocentric_helmert(source, target, (80, 100, 120), (1e-5, 2e-5, -1e-5), 3e-6, ankara())
    (tmp_path / "t.json").write_text(made.to_json(), encoding="utf-8")
    saved = read_transformation(tmp_path / "t.json")
    plain = Transformer.from_pipeline(json.loads(made.to_json())["pipeline"])
    given = np.array([[*position, 100.0]] * 2)
    moved = saved.apply(given)
    assert moved == pytest.approx(through(plain, given), abs=1e-8)
    assert saved.apply(moved, backwards=True) == pytest.approx(given, abs=1e-6)
    assert through(plain, moved, direction="INVERSE") == pytest.approx(given, abs=1e-6)


def test_geocentric_helmert_is_the_coordinate_frame_convention():
    xyz, angles = ankara(), np.radians(np.array([-2, 2.9, 1.5]) / 3600)
    made = geocentric_helmert("EPSG:4978", "EPSG:2321", (84, 102, 130), angles, 3.5e-6, xyz)
    assert made.apply(xyz) == pytest.approx(through(TO_ED50_TM33, xyz), abs=1e-6)
    assert made.outside(xyz).max() < 1e-6
    assert made.outside(-xyz).min() > 19e6


def test_the_distance_outside_the_area_is_measured_to_its_edge():
    square = np.array([(0, 0), (100, 0), (100, 100), (0, 100), (50, 50)], dtype=float)
    made = fit(records(square), records(square + 1000)).transformation
    places = np.array([(20, 20, 0), (130, 50, 0), (103, 104, 0)], dtype=float)
    assert made.outside(places) == pytest.approx([0, 30, 5])
    assert made.outside(places + 1000, backwards=True) == pytest.approx([0, 30, 5])


@pytest.mark.parametrize(
    "change",
    [
        {"version": 2},
        {"format": "other"},
        {"model": 7},
        {"matrix": [[1, 1], [1, 1]]},
        {"matrix": [[1, None], [0, 1]]},
        {"translation": [1, 2, 3]},
        {"area": []},
        {"source_crs": 4326},
        {"target_crs": "EPSG:4326"},
    ],
)
def test_a_damaged_or_newer_file_is_refused(change, tmp_path):
    document = json.loads(fit(records(plane()), records(plane() + 1)).transformation.to_json())
    (tmp_path / "t.json").write_text(json.dumps(document | change))
    with pytest.raises(InputError, match="t.json"):
        read_transformation(tmp_path / "t.json")
