"""Running a job of gnss_jobs.py through the public API on default settings, and scoring it."""

import numpy as np
from gnss_jobs import baseline_id, session_id
from job_scores import outcome_of, refusal, worst_error

from nirengi.core import api

RUNS = ["densify", "remove", "adjust"]
"""`densify`, and `adjust_gnss` with and without the removal of outliers."""


def records_of(job):
    points = api.read_points(_table("points", job.points_table()), crs=job.crs)
    return points, api.read_baselines(_table("baselines", job.baselines_table()))


def geoid_of(job):
    if job.geoid_points is None:
        return None
    return api.fit_geoid(api.read_points(_table("geoid", job.geoid_points), crs="EPSG:4326")).model


def run_job(job, run):
    """`densify` must give good coordinates. `adjust_gnss` may also fail and name a mistake."""
    removed, flagged, blamed = set(), set(), set()
    try:
        adjustment, heights = _adjusted(job, run)
    except api.NirengiError as error:
        outcome = refusal(error)
    else:
        outcome = outcome_of(adjustment)
        points = api.point_columns(adjustment, api.place(adjustment.solution))
        outcome.worst, outcome.where = _worst(job, points, heights)
        lines = api.observation_columns(adjustment)
        removed = set(lines["id"][lines["status"] == "removed"])
        flagged = set(lines["id"][lines["status"] == "outlier"])
        blamed = _blamed_control(job, adjustment, points)
        found = {"baselines": removed | flagged, "control": blamed}
        outcome.alarms += tuple(word for word, ids in found.items() if ids)
        outcome.where += f"; removed {sorted(removed)}, control {sorted(blamed)}"
    outcome.named = [_named(job, one, outcome, removed, flagged, blamed) for one in job.mistakes]
    outcome.must_mend = run == "densify" and not any(one.ambiguous for one in job.mistakes)
    return outcome


def _table(name, columns):
    return api.Table(name, columns, list(range(1, len(columns["id"]) + 1)))


def _adjusted(job, run):
    points, baselines = records_of(job)
    if run == "densify":
        result = api.densify(points, baselines, geoid=geoid_of(job))
        return result.final, result.heights
    settings = api.Settings(remove_outliers=run == "remove")
    parameters = job.datum == "ED50" or job.levelled
    return api.adjust_gnss(api.gnss_network(points, baselines), settings, parameters), None


def _worst(job, points, heights):
    """Of the points that are not control. On levelled control only a claimed H is judged."""
    stations = [job.ids.index(one) for one in points["id"]]
    found = np.column_stack([points[name] for name in ("east", "north", "h_ell")])
    sigmas = np.column_stack([points[f"sigma_{axis}"] for axis in "enh"])
    errors = found - job.truth[stations]
    if job.levelled and heights is not None:
        errors[:, 2], sigmas[:, 2] = heights.heights - job.h_ortho[stations], heights.sigmas
    elif job.levelled and "sigma_orth" in points:
        errors[:, 2], sigmas[:, 2] = points["h_ortho"] - job.h_ortho[stations], points["sigma_orth"]
    elif job.levelled:
        errors[:, 2] = np.nan
    errors[points["role"] == "fixed"] = np.nan
    return worst_error(points["id"], errors, sigmas)


def _blamed_control(job, adjustment, points):
    """Rejected by the control test, or held in fewer components than were given."""
    test, table = adjustment.control_test, job.points_table()
    held = dict(zip(points["id"], points["components"]))
    released = {
        one
        for one, given in zip(table["id"], table["components"])
        if held[one] != given and not (job.levelled and held[one] == "en")
    }
    return released | {adjustment.ids[one.station] for one in (test.rejections if test else ())}


def _named(job, mistake, outcome, removed, flagged, blamed):
    if mistake.words:
        return outcome.says(mistake.words)
    if mistake.control:
        ids = [job.ids[point] for point in mistake.control]
        ids = [one for one in ids if not outcome.says("levelled heights do not fit", one)]
        return all(one in blamed or (not outcome.passed and outcome.says(one)) for one in ids)
    rows = {baseline_id(row) for row in mistake.rows}
    if mistake.setup and outcome.says(job.ids[mistake.setup[0]], session_id(mistake.setup[1])):
        return True
    # A flag among many others names nothing.
    stands_out = rows & flagged and len(flagged - rows) <= len(rows)
    return bool(rows & removed or stands_out or outcome.says("|".join(rows)))
