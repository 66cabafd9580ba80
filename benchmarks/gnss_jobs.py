"""Simulated GNSS jobs with real mistakes: how many come out right on default settings."""

import sys

import harness

if __name__ == "__main__":
    # First, since the builder has this file's name.
    sys.path.insert(0, str(harness.ROOT / "tests" / "support"))
    from gnss_jobs import KINDS, make_job
    from gnss_jobs_run import RUNS, run_job
    from job_scores import main

    main(__doc__, KINDS, RUNS, make_job, run_job)
