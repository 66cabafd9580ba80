"""Simulated total-station and levelling jobs with their mistakes: how many come out right."""

import sys

import harness

sys.path.append(str(harness.ROOT / "tests" / "support"))
import job_scores
import station_jobs
import station_jobs_run

if __name__ == "__main__":
    job_scores.main(
        __doc__,
        station_jobs_run.KINDS,
        list(station_jobs_run.RUNS),
        station_jobs.make_job,
        station_jobs_run.run_job,
    )
