"""GNSS networks whose results are published, or come from other programs."""

import csv
import json

import numpy as np
import pytest
from networks import read_gnss

from nirengi.core.adjustment.gnss import adjust_gnss
from nirengi.core.engine.datum import DatumKind
from nirengi.core.network.gnss.build import gnss_network
from nirengi.core.network.options.baseline_model import BaselineModel, Correlations
from nirengi.core.quality.global_test import Outcome
from nirengi.core.quality.settings import Settings

DATUMS = {"roles": 0, "total_trace": 1, "partial_trace": 2}


def adjusted(folder, model=None, **settings):
    return adjust_gnss(gnss_network(*read_gnss(folder), model), Settings(**settings))


def test_the_worked_example_gives_the_printed_figures(examples):
    result = adjusted(examples / "four_stations")
    assert (result.dof, round(result.sigma0, 4)) == (18, 11.6599)
    printed = [
        [4244012.3597, 2706021.8283, 3906110.0323],
        [4240668.9303, 2704729.8284, 3910668.8067],
    ]
    np.testing.assert_allclose(result.positions[2:], printed, rtol=0, atol=6e-5)


def test_the_worked_example_blames_its_two_control_points(examples):
    result = adjusted(examples / "four_stations")
    test = result.control_test
    assert result.global_test.outcome == Outcome.TOO_LARGE
    assert test.free.dof == 15 and test.rounds[0].rank == 3
    assert not test.agrees and not test.rejections
    assert np.linalg.norm(test.rounds[0].release().shifts, axis=1) == pytest.approx(0.117, abs=0.01)


@pytest.mark.parametrize("name", DATUMS)
def test_four_stations_match_the_dense_solution(reference, name):
    folder = reference / "gnss" / "four_stations"
    expected = json.loads((folder / "expected.json").read_text())[name]
    result = adjusted(folder, datum=DatumKind(DATUMS[name]))
    assert (result.dof, result.sigma0) == (expected["dof"], pytest.approx(expected["sigma0"], 1e-6))
    ellipses = result.precision.ellipses
    for row, point in enumerate(expected["points"][station] for station in result.ids):
        found = [*result.positions[row], *result.precision.sigmas[row], ellipses.major[row]]
        keys = ("x", "y", "z", "sigma_e", "sigma_n", "sigma_h", "ell_a")
        assert found == pytest.approx([point.get(key, 0) for key in keys], abs=2e-6)
        assert np.degrees(ellipses.azimuth[row]) == pytest.approx(point.get("ell_az", 0), abs=1e-3)
    (baselines,) = result.observations
    figures = {
        "v": baselines.residuals,
        "r": baselines.reliability.redundancy,
        "baarda": baselines.baarda,
        "mdb": baselines.reliability.detectable_bias(result.settings.delta0),
    }
    for key, values in figures.items():
        np.testing.assert_allclose(values, expected[key], rtol=0, atol=2e-6)


def test_correlated_sessions_match_ngs(reference):
    folder = reference / "gnss" / "arizona_sessions"
    result = adjusted(folder)
    assert (result.dof, round(result.sigma0, 4)) == (111, 19.7565)
    assert result.observations[0].reliability.redundancy.sum() == pytest.approx(111)
    apart = adjusted(folder, BaselineModel(correlations=Correlations.NONE))
    assert round(apart.sigma0, 2) == 26.44


def test_variance_components_come_near_those_of_ngs(reference):
    result = adjusted(reference / "gnss" / "arizona_sessions", variance_components=True)
    factors = [component.factor for component in result.variance_components]
    assert factors == pytest.approx([23.6, 5.2], rel=0.05)
    assert result.sigma0 == pytest.approx(1, abs=0.002)


def test_the_czech_network_matches_gama(reference):
    folder = reference / "gnss" / "czech_national"
    result = adjusted(folder, test_control=False)
    assert (result.dof, result.sigma0) == (21504, pytest.approx(6.894154, abs=1e-6))
    with open(folder / "expected_points.csv") as file:
        expected = list(csv.DictReader(file))
    place = {name: row for row, name in enumerate(result.ids)}
    rows = [place[point["id"]] for point in expected]
    keys = ("x", "y", "z", "sigma_e", "sigma_n", "sigma_h")
    wanted = [[float(point[key] or 0) for key in keys] for point in expected]
    found = np.hstack([result.positions, result.precision.sigmas])[rows]
    np.testing.assert_allclose(found, wanted, rtol=0, atol=1e-5)
