"""The default geoid's sigmas against its true errors."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from geoid_scores import fit_survey, points_at, score_survey
from geoid_surveys import ORIGIN, make_survey

from nirengi.core import api

SPARSE = Path(__file__).parents[2] / "data" / "cases" / "sparse_geoid"


def sparse(name):
    return api.read_points(api.read_table(SPARSE / f"{name}.csv"), crs="EPSG:5255")


def rms(values):
    return np.sqrt(np.nanmean(values**2))


@pytest.mark.parametrize("method", [api.Method.BEST, api.Method.COLLOCATION])
def test_twenty_points_give_heights_within_their_sigmas(method):
    fit = api.fit_geoid(sparse("points"), api.GeoidSettings(method))
    found = api.convert_heights(sparse("new"), fit.model)
    assert rms(found.heights - 1000) < 0.015
    assert 0.5 < rms((found.heights - 1000) / found.sigmas) < 1.3
    assert fit.notes == []


def test_a_chosen_surface_that_overfits_keeps_its_numbers_and_draws_a_warning():
    fit = api.fit_geoid(sparse("points"), api.GeoidSettings(api.Method.BICUBIC))
    found = api.convert_heights(sparse("new"), fit.model)
    assert rms(found.heights - 1000) == pytest.approx(0.042, abs=0.001)
    (note,) = fit.notes
    claimed, expected = map(int, re.findall(r"(\d+) mm", str(note)))
    assert claimed < 10 and expected == pytest.approx(42, abs=14)


def test_a_chosen_surface_that_suits_the_geoid_seldom_draws_that_warning():
    planes = [make_survey(30, seed) for seed in range(0, 100, 5)]
    notes = [str(note) for one in planes for note in fit_survey(one, api.Method.LINEAR).notes]
    assert sum("claims a sigma" in note for note in notes) <= 2


@pytest.mark.parametrize("count", [10, 20])
def test_sigmas_cover_the_errors_on_varied_geoids_and_layouts(count):
    scores = [score_survey(count, seed)[0] for seed in range(50)]
    for zone in ("inside", "edge", "outside"):
        ratios = [one[zone] for one in scores if len(one[zone])]
        assert np.mean([np.mean(one < 1.96) for one in ratios]) > 0.9
        assert 0.6 < np.mean([np.mean(one < 1) for one in ratios]) < 0.87


def test_four_points_that_happen_to_lie_in_a_plane_do_not_claim_a_perfect_geoid():
    corners = ORIGIN + 10_000 * np.array([[0, 0], [1, 0], [1, 1], [0, 1]])
    points = points_at(corners, h_ell=[1036.0, 1036.2, 1036.3, 1036.1], h_ortho=1000.0)
    middle = points_at(corners.mean(axis=0, keepdims=True), h_ell=1036.15)
    found = api.convert_heights(middle, api.fit_geoid(points).model)
    assert found.heights == pytest.approx([1000], abs=1e-6)
    assert found.sigmas[0] > 0.005


def test_the_fit_does_not_depend_on_the_order_of_the_points_or_on_a_tilt():
    survey = make_survey(15, 3)
    tilt = (survey.plane - ORIGIN) @ (2e-5, -1e-5)
    other = replace(survey, plane=survey.plane[::-1], measured=(survey.measured + tilt)[::-1])
    first, second = fit_survey(survey), fit_survey(other)
    assert second.modelled[::-1] - tilt == pytest.approx(first.modelled, abs=1e-6)
    assert second.sigmas[::-1] == pytest.approx(first.sigmas, abs=1e-6)


def test_a_grid_carries_the_error_in_the_gaps_between_clusters():
    ratios = []
    for survey in (make_survey(40, seed) for seed in (13, 14, 38, 39, 63, 64)):
        model = fit_survey(survey).model
        grid = model.to_grid(cell_size=300)
        found = api.convert_heights(points_at(survey.places, h_ell=1000 + survey.remeasured), grid)
        ratios.append(rms((found.heights - 1000) / found.sigmas))
    assert 0.6 < rms(np.array(ratios)) < 1.3
