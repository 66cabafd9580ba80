"""Adjusted baselines, lines between any stations, and the covariance that returns as control."""

import json
from dataclasses import replace

import networks
import numpy as np
import pytest
from dense_survey import dense_survey
from mixed_surveys import mountain_survey
from networks import GON
from pyproj import Geod, Transformer
from qgis.core import QgsProcessingException
from qgis_helpers import rows_of
from scipy.linalg import block_diag
from surveys import SPATIAL, mesh, plane_value

from nirengi.core.adjustment.reporting import covariance

BLOCK = [f"c{row}{column}" for row in "enh" for column in "enh"]
GEOGRAPHIC = Transformer.from_crs(4978, 4979, always_xy=True)


def values(rows, *names):
    return np.array([[row[name] for name in names] for row in rows], dtype=float)


def dense_gnss(network, fixed):
    """The positions and their a posteriori covariance."""
    free = np.repeat(~np.isin(np.arange(len(network.truth)), fixed), 3)
    reduced = network.vectors.ravel() - network.design() @ network.truth.ravel()
    weights = block_diag(*network.covariances)
    dense = networks.dense_adjustment(network.design(), weights, reduced, free)
    return network.truth + dense.x.reshape(-1, 3), dense.qxx * dense.vtpv / dense.dof


@pytest.fixture
def gnss_inputs(make_layer):
    def inputs(network, fixed=(0,)):
        points, baselines = network.point_rows(fixed), network.baseline_rows()
        return {"POINTS": make_layer(points), "BASELINES": make_layer(baselines)}

    return inputs


@pytest.fixture
def pairs_layer(make_layer):
    return lambda pairs: make_layer([{"from": one, "to": other} for one, other in pairs])


@pytest.fixture
def four_stations(examples):
    return {n.upper(): examples / "four_stations" / f"{n}.csv" for n in ("points", "baselines")}


def test_the_adjusted_baselines_are_those_of_the_textbook(run, four_stations, tmp_path):
    saved = {"OUTPUT_BASELINES": tmp_path / "a.shp", "OUTPUT_REPORT": tmp_path / "a.html"}
    rows = rows_of(run("adjustgnss", four_stations | saved)["OUTPUT_BASELINES"])
    printed = [
        (-1712.9595, 1876.8951, 369.0606),
        *[(1630.4699, 3168.8950, -4189.7138)] * 3,
        (1339.4140, 826.0481, -2100.7287),
        (-3052.3735, 1050.8470, 2469.7893),
        (291.0559, 2342.8469, -2088.9851),
        (-3343.4294, -1291.9999, 4558.7744),
    ]
    assert values(rows, "adj_x", "adj_y", "adj_z") == pytest.approx(np.array(printed), abs=6e-5)
    # A line from a fixed point has the printed sigmas of its other end.
    c, d = (0.0194, 0.0127, 0.0155), (0.0530, 0.0275, 0.0418)
    sigmas = values(rows, "sadj_x", "sadj_y", "sadj_z")[:7]
    assert sigmas == pytest.approx(np.array([d, c, c, c, (0, 0, 0), d, c]), abs=6e-5)
    assert "3343.4294" in (tmp_path / "a.html").read_text("utf-8")


def test_adjusted_baselines_have_the_dense_sigmas_and_none_when_left_out(run, gnss_inputs):
    network = networks.gnss(9)
    rest = replace(
        network, **{name: vars(network)[name][1:] for name in ("edges", "covariances", "vectors")}
    )
    (positions, joint), design = dense_gnss(rest, [0, 4]), network.design()
    given = gnss_inputs(network, (0, 4)) | {"EXCLUDE": "1", "OUTPUT_BASELINES": "memory:"}
    rows = rows_of(run("adjustgnss", given)["OUTPUT_BASELINES"])
    adjusted, sigmas = (values(rows, *(f"{n}_{a}" for a in "xyz")) for n in ("adj", "sadj"))
    assert adjusted.ravel() == pytest.approx(design @ positions.ravel(), abs=1e-6)
    assert sigmas[1:].ravel() == pytest.approx(np.sqrt(np.diag(design @ joint @ design.T))[3:])
    assert np.isnan(sigmas[0]).all()


@pytest.mark.parametrize("datum", ["control", "free"])
def test_any_pair_of_a_total_station_network_has_the_dense_figures(
    run, make_layer, pairs_layer, datum
):
    survey = mesh(9, SPATIAL, **({} if datum == "control" else {"fixed": ()}))
    if datum == "free":
        survey.roles = dict.fromkeys(survey.truth, "datum")
    pairs = [(one, other) for one in "1458" for other in "0137" if one != other]
    given = {"POINTS": make_layer(survey.point_rows()), "OBSERVATIONS": make_layer(survey.rows)}
    given |= {"PAIRS": pairs_layer(pairs), "OUTPUT_PAIRS": "memory:", "CURVATURE": False}
    rows = rows_of(run("adjustterrestrial", given)["OUTPUT_PAIRS"])
    assert [(row["from_id"], row["to_id"]) for row in rows] == pairs

    dense = dense_survey(survey)
    keys = [key for key in dense.values if dense.sigmas[key] > 0]
    at = {name: dense.table(dense.values, [name], range(3))[0] for name in survey.truth}
    for row in rows:
        for kind, value, sigma in (
            ("distance", "distance", "sigma_dist"),
            ("azimuth", "azimuth", "sigma_az"),
            ("height_difference", "dh", "sigma_dh"),
            ("slope_distance", "slope", "sigma_slop"),
        ):
            line = {"from": row["from_id"], "to": row["to_id"], "type": kind}
            here, gradient = plane_value(line, at), np.zeros(len(keys))
            for index, (name, axis) in ((i, key) for i, key in enumerate(keys) if len(key) == 2):
                moved = at | {name: at[name] + 1e-3 * np.eye(3)[axis]}
                gradient[index] = (plane_value(line, moved) - here) / 1e-3
            expected = np.sqrt(gradient @ dense.qxx @ gradient * dense.vtpv / dense.dof)
            assert row[value] == pytest.approx(here % 400 if kind == "azimuth" else here, abs=1e-5)
            assert row[sigma] == pytest.approx(expected, rel=1e-3, abs=1e-9), (line, sigma)


def test_long_gnss_lines_have_the_dense_figures(run, gnss_inputs, pairs_layer):
    network, pairs = networks.gnss(10, radius=150_000), [(1, 7), (7, 1), (0, 5), (3, 9), (8, 2)]
    positions, joint = dense_gnss(network, [0])

    def figures(ends):
        east, north, _ = vector = networks.horizon(ends[0]) @ (ends[1] - ends[0])
        rise = np.diff(GEOGRAPHIC.transform(*ends.T)[2])[0]
        azimuth = np.arctan2(east, north) / GON % 400
        return np.array([np.hypot(east, north), azimuth, rise, np.linalg.norm(vector)])

    given = gnss_inputs(network) | {"PAIRS": pairs_layer((f"P{a}", f"P{b}") for a, b in pairs)}
    results = run("adjustgnss", given, OUTPUT_PAIRS="memory:", OUTPUT_POINTS="memory:")
    rows, points = rows_of(results["OUTPUT_PAIRS"]), rows_of(results["OUTPUT_POINTS"])
    grid = dict(zip((one["id"] for one in points), values(points, "east", "north")))
    for row, pair in zip(rows, map(list, pairs)):
        ends, slots = positions[pair], np.arange(len(joint)).reshape(-1, 3)[pair].ravel()
        steps = np.eye(6).reshape(6, 2, 3)
        gradients = np.array([figures(ends + one) - figures(ends - one) for one in steps]).T / 2
        sigmas = np.sqrt(np.diag(gradients @ joint[np.ix_(slots, slots)] @ gradients.T))
        found = values([row], "distance", "azimuth", "dh", "slope")[0]
        assert found == pytest.approx(figures(ends), abs=1e-5)
        found = values([row], "sigma_dist", "sigma_az", "sigma_dh", "sigma_slop")[0]
        assert found == pytest.approx(sigmas, rel=1e-3)
        (lon, other_lon), (lat, other_lat), _ = GEOGRAPHIC.transform(*ends.T)
        geodesic = Geod(ellps="WGS84").inv(lon, lat, other_lon, other_lat)[0] / 0.9 % 400
        assert row["azimuth"] == pytest.approx(geodesic, abs=2e-4)
        east, north = grid[row["to_id"]] - grid[row["from_id"]]
        expected = np.hypot(east, north), np.arctan2(east, north) / GON % 400
        assert (row["grid_dist"], row["grid_az"]) == pytest.approx(expected)


def test_a_levelled_line_gives_the_root_of_its_sections(run, make_layer, pairs_layer, tmp_path):
    sections = [{"from": f"R{n}", "to": f"R{n + 1}", "dh": 0.5, "sigma": 0.002} for n in range(9)]
    given = {"POINTS": make_layer([{"id": "R0", "h_ortho": 10.0, "role": "fixed"}])}
    given |= {"LEVELLING": make_layer(sections), "PAIRS": pairs_layer([("R8", "R4")])}
    saved = {"OUTPUT_JSON": tmp_path / "a.json", "OUTPUT_REPORT": tmp_path / "a.html"}
    (row,) = rows_of(run("adjustlevelling", given | saved, OUTPUT_PAIRS="memory:")["OUTPUT_PAIRS"])
    assert (row["dh"], row["sigma_dh"]) == pytest.approx((-2, 0.004))
    assert row["distance"] is row["azimuth"] is row["slope"] is None
    document = json.loads(saved["OUTPUT_JSON"].read_text("utf-8"))
    assert document["pairs"]["sigma_dh"] == pytest.approx([0.004])
    assert document["model_errors"]["outcome"] == "untested"
    assert "2.0000" in saved["OUTPUT_REPORT"].read_text("utf-8")


@pytest.mark.parametrize("algorithm", ["adjustlevelling", "analysenetwork"])
def test_the_columns_of_the_pairs_can_be_named(run, make_layer, algorithm):
    points = [{"id": f"R{n}", "east": 100.0 * n, "north": 0.0, "h_ortho": 10.0} for n in range(4)]
    sections = [{"Up": f"R{n}", "to": f"R{n + 1}", "dh": 0.5, "sigma": 0.002} for n in range(3)]
    given = {"POINTS": make_layer(points), "LEVELLING": make_layer(sections), "FIXED_POINTS": "R0"}
    output = "OUTPUT_PAIRS" if algorithm == "adjustlevelling" else "OUTPUT_RELATIVE_ELLIPSES"
    given |= {"PAIRS": make_layer([{"Inlet": "R3", "Outlet": "R1"}]), output: "memory:"}
    (row,) = rows_of(
        run(algorithm, given, FIELDS="from=Up; pairs.from=Inlet; pairs.to=Outlet")[output]
    )
    assert (row["from_id"], row["to_id"]) == ("R3", "R1")
    with pytest.raises(QgsProcessingException, match=r"no column .Inlet.*pairs\.from="):
        run(algorithm, given, FIELDS="from=Inlet")


@pytest.mark.parametrize("free", [False, True])
def test_separate_parts_are_compared_only_through_control(run, make_layer, pairs_layer, free):
    points = [
        {"id": "A", "h_ortho": 10, "role": "fixed"},
        {"id": "C", "h_ortho": 20, "role": "fixed"},
    ]
    sections = [{"from": a, "to": b, "dh": 1.0, "sigma": 0.002} for a, b in ("AB", "CD")]
    given = {"POINTS": make_layer(points), "LEVELLING": make_layer(sections)}
    given |= {"PAIRS": pairs_layer(["BD"]), "OUTPUT_PAIRS": "memory:"}
    if free:
        with pytest.raises(QgsProcessingException, match="B and D lie in separate parts"):
            run("adjustlevelling", given, DATUM=1)
    else:
        (row,) = rows_of(run("adjustlevelling", given)["OUTPUT_PAIRS"])
        assert (row["dh"], row["sigma_dh"]) == pytest.approx((10, 0.002 * np.sqrt(2)))


def test_a_mixed_network_gives_only_what_it_has_measured(run, pairs_layer, tmp_path):
    survey = mountain_survey()
    for name in ("N1", "N2", "N3", "N4"):
        survey.fix(name, "east", "north", "h_ell")
    survey.list_geoid()
    given = survey.write(tmp_path) | {"OUTPUT_PAIRS": "memory:"}
    given["PAIRS"] = pairs_layer([("P2", "S3"), ("TOWER", "S3"), ("R2", "S3")])
    whole, tower, benchmark = rows_of(run("adjustnetwork", given)["OUTPUT_PAIRS"])
    start, end = survey.truth["P2"], survey.truth["S3"]
    assert abs(whole["dh"] - end["h_ell"] + start["h_ell"]) < 4 * whole["sigma_dh"] < 0.05
    assert abs(whole["slope"] - np.linalg.norm(end["xyz"] - start["xyz"])) < 4 * whole["sigma_slop"]
    assert tower["dh"] is tower["slope"] is benchmark["distance"] is benchmark["grid_az"] is None
    places = values([survey.truth["TOWER"], end], "east", "north")
    assert abs(tower["grid_dist"] - np.hypot(*(places[1] - places[0]))) < 4 * tower["sigma_dist"]


def test_a_drawn_line_may_end_at_a_point_that_was_not_listed(run, make_layer):
    survey = mesh(9)
    ends = ", ".join(f"{survey.truth[n][0] + 2} {survey.truth[n][1]}" for n in "17")
    given = {"POINTS": make_layer(survey.point_rows()), "OBSERVATIONS": make_layer(survey.rows)}
    given["PAIRS"] = make_layer([{"wkt": f"LINESTRING({ends})"}], "LineString")
    (row,) = rows_of(run("adjustterrestrial", given, OUTPUT_PAIRS="memory:")["OUTPUT_PAIRS"])
    assert (row["from_id"], row["to_id"]) == ("1", "7")


def test_without_pairs_every_observed_one_is_given(run, four_stations):
    rows = rows_of(run("adjustgnss", four_stations, OUTPUT_PAIRS="memory:")["OUTPUT_PAIRS"])
    assert [row["from_id"] + row["to_id"] for row in rows] == ["AB", "AC", "AD", "BC", "BD", "CD"]
    assert rows[0]["sigma_dist"] == 0


def test_the_covariance_of_chosen_points_is_the_dense_one(run, gnss_inputs):
    network = networks.gnss(14)
    positions, joint = dense_gnss(network, [0])
    given = gnss_inputs(network) | {"COVARIANCE_POINTS": "P9 P2, P13,P5,P2"}
    rows = rows_of(run("adjustgnss", given, OUTPUT_COVARIANCES="memory:")["OUTPUT_COVARIANCES"])
    assert len(rows) == 10
    for row in rows:
        one, other = int(row["first"][1:]), int(row["second"][1:])
        block = joint.reshape(14, 3, 14, 3)[one, :, other]
        local = networks.horizon(positions[one]) @ block @ networks.horizon(positions[other]).T
        assert values([row], *BLOCK)[0] == pytest.approx(local.ravel(), abs=1e-11)


@pytest.mark.parametrize("suffix", ["csv", "shp", "gpkg"])
def test_two_steps_through_the_covariance_equal_one_adjustment(run, make_layer, tmp_path, suffix):
    network = networks.gnss(16)
    rows, common = network.baseline_rows(), {"A_PRIORI": True, "OUTPUT_POINTS": "memory:"}
    early = [row for row in rows if not {row["from"], row["to"]} & {"P5", "P11", "P14"}]
    late, held = [row for row in rows if row not in early], make_layer(network.point_rows())
    saved = tmp_path / f"covariances.{suffix}"
    first = run(
        "adjustgnss", common, POINTS=held, BASELINES=make_layer(early), OUTPUT_COVARIANCES=saved
    )
    control = [
        {name: row[name] for name in ("id", "x", "y", "z")} | {"role": "fixed"}
        for row in rows_of(first["OUTPUT_POINTS"])
    ]
    given = {"POINTS": make_layer(control), "BASELINES": make_layer(late)}
    second = run("adjustnetwork", common | given, CONTROL_COVARIANCES=first["OUTPUT_COVARIANCES"])
    whole = run("adjustgnss", common, POINTS=held, BASELINES=make_layer(rows))
    expected = {row["id"]: row for row in rows_of(whole["OUTPUT_POINTS"])}
    found, names = rows_of(second["OUTPUT_POINTS"]), ("x", "y", "z", "sigma_e", "sigma_h")
    assert len(found) > 9
    same = [expected[row["id"]] for row in found]
    assert values(found, *names) == pytest.approx(values(same, *names), abs=1e-6, rel=0)


@pytest.mark.parametrize(("points", "singular"), [("", True), ("A,B,C", False)])
def test_a_singular_covariance_is_named(run, four_stations, points, singular):
    run(
        "adjustgnss", four_stations, DATUM=1, COVARIANCE_POINTS=points, OUTPUT_COVARIANCES="memory:"
    )
    assert ("is singular" in run.log.text) == singular


def test_unknown_stations_and_too_many_are_refused(run, four_stations, pairs_layer, monkeypatch):
    given = four_stations | {"OUTPUT_COVARIANCES": "memory:"}
    for wrong in ({"PAIRS": pairs_layer([("A", "Z")])}, {"COVARIANCE_POINTS": "C,Z"}):
        with pytest.raises(QgsProcessingException, match="No observation reaches Z"):
            run("adjustgnss", given | wrong)
    monkeypatch.setattr(covariance, "MOST_POINTS", 1)
    with pytest.raises(QgsProcessingException, match=r"of 2 points .* \(COVARIANCE_POINTS\)"):
        run("adjustgnss", given)
