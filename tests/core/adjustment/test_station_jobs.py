"""A few of the simulated jobs that benchmarks/terrestrial_jobs.py runs by the hundred."""

import pytest
from station_jobs import make_job
from station_jobs_run import KINDS, run_job
from surveys import mesh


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
