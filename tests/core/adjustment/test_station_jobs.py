"""A few of the simulated jobs that benchmarks/terrestrial_jobs.py runs by the hundred."""

import re

import pytest
from station_jobs import make_job
from station_jobs_run import KINDS, run_job
from surveys import SPATIAL, mesh, traverse
from traverses import in_rounds, spoil

from nirengi.core.messages import NetworkError


@pytest.mark.parametrize("kind", [*KINDS[:-1], "faces+rounds", "prism+distance_blunder"])
def test_a_job_comes_out_right(kind):
    outcome = run_job(make_job(kind, 0), "remove_outliers")
    assert outcome.right and not outcome.silent_wrong, outcome


@pytest.mark.parametrize("seed", range(4))
def test_optimistic_sigmas_or_one_bad_point_are_not_taken_for_a_named_mistake(seed):
    assert mesh(seed=seed, noise=3).adjust().mistake is None
    survey = mesh(seed=seed, fixed=(0, 3, 12)[: 2 + seed % 2])
    points = survey.point_rows()
    points[1]["north"] += 0.15
    assert survey.adjust(points=points).mistake is None


@pytest.mark.parametrize("seed", [3, 9])
def test_a_misnamed_target_costs_no_good_sight_and_turns_no_detail_point(seed):
    outcome = run_job(make_job("wrong_target", seed), "remove_outliers")
    assert outcome.right and not outcome.silent_wrong, outcome


def test_the_distance_to_a_wrong_backsight_is_not_removed():
    survey = mesh(9, noise=0)
    for name, east, north in (("A", 0, -500), ("B", 0, -700), ("C", 500, -500)):
        survey.point(name, east, north, role="fixed")
    survey.point("P", -50, -450)
    survey.set_up("A", ["B", "P"])
    for row in survey.rows[-4:-2]:
        row["to"] = "C"
    with pytest.raises(NetworkError, match="from A to C is .* another point"):
        survey.adjust(remove_outliers=True)


def test_a_point_on_the_danger_circle_leaves_the_other_sigmas_alone():
    assert run_job(make_job("danger_circle", 1)).within


def test_an_error_in_all_rounds_of_a_traverse_is_not_blamed_on_the_control():
    survey = traverse(8, SPATIAL, oriented=True)
    spoil(survey, 3, 4, "direction", 0.25)
    text = str(in_rounds(survey, 2).adjust(remove_outliers=True).mistake.text)
    assert "3 → 4" in text and "3 → 2" in text and "4 → 5" not in text
    assert float(re.search(r"off by [+-](\S+) mgon", text)[1]) == pytest.approx(250, abs=8)


@pytest.mark.parametrize("index", range(4))
def test_bad_control_is_not_blamed_on_the_rounds_of_a_sight(index):
    survey = in_rounds(traverse(8, SPATIAL, oriented=True), 2)
    points = survey.point_rows()
    points[index]["north"] += 0.3
    assert survey.adjust(points=points).mistake is None


def test_a_far_intersection_is_the_only_weak_point_of_a_free_network():
    survey = mesh(16, fixed=())
    survey.point("SPIRE", 8000, -5000)
    for station in ("0", "5"):
        survey.set_up(station, ["1", "SPIRE"], ("direction",), set="far")
    said = " ".join(map(str, survey.adjust().notes))
    assert "The geometry at SPIRE is weak" in said and "help to set the datum" in said
