"""A few of the simulated jobs that benchmarks/gnss_jobs.py runs by the hundred."""

import pytest
from gnss_jobs import KINDS, make_job
from gnss_jobs_run import run_job


@pytest.mark.parametrize("kind", KINDS)
def test_a_job_with_a_mistake_comes_out_right(kind):
    outcome = run_job(make_job(kind, 2), "densify")
    assert outcome.right and not outcome.silent_wrong, outcome.texts


@pytest.mark.parametrize("kind", ["antenna", "reversed", "wrong_setup_name", "control_position"])
@pytest.mark.parametrize("run", ["remove", "adjust"])
def test_an_adjustment_mends_or_names_it(kind, run):
    outcome = run_job(make_job(kind, 3), run)
    assert outcome.right and not outcome.silent_wrong, outcome.texts


@pytest.mark.parametrize("seed", [1005, 1009, 1012])
def test_a_mistyped_hundred_metres_in_levelled_control_is_rejected(seed):
    outcome = run_job(make_job("control_digit", seed), "densify")
    assert outcome.within and all(outcome.named), outcome.texts
