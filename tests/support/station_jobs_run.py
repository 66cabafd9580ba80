"""Adjusting the simulated total-station and levelling jobs, and scoring what comes of it."""

import networks
import numpy as np
from job_scores import outcome_of, refusal, worst_error
from station_jobs import ERRORS, HABITS, LEVELLING

from nirengi.core import api
from nirengi.core.adjustment.procedure import adjust
from nirengi.core.adjustment.terrestrial import adjust_terrestrial
from nirengi.core.messages import NirengiError
from nirengi.core.network.levelling import levelling_network
from nirengi.core.quality.settings import Settings

KINDS = ["clean", *HABITS, *ERRORS, *LEVELLING, "pairs"]
RUNS = {"default": Settings(), "remove_outliers": Settings(remove_outliers=True)}
MENDED = {*HABITS, "level_book"}
WORDS = {
    "elevation_angles": "from the horizon",
    "degrees": "ANGLE_UNIT",
    "packed_degrees": "ANGLE_UNIT",
    "feet": "feet",
    "prism": "prism constant",
    "scale": "in scale",
    "unreduced": "lack the reduction",
    "vertical_distance": "vertical_distance",
    "empty_target_height": "ht is empty",
    "danger_circle": "weak|not determined?",
    "level_feet": "feet",
    "level_unlabelled_feet": "feet",
    "bad_control": "control|fault",
    "bad_benchmark": "control|fault",
}
WARNED = {"vertical_distance": slice(2, 3), "empty_target_height": slice(2, 3)}
"""Mistakes that no data can mend, with the coordinates that the warning about them is for."""


def run_job(job, run="default"):
    adjustment = None
    try:
        points = networks.points(job.points)
        if job.levelling:
            network = levelling_network(points, networks.levelling(job.rows))
            adjustment = adjust(network, RUNS[run])
        else:
            adjustment = adjust_terrestrial(points, networks.observations(job.rows), RUNS[run])
        outcome = outcome_of(adjustment)
    except NirengiError as error:
        outcome = refusal(error)
    outcome.named = [_is_named(job, one, outcome, adjustment) for one in job.mistakes]
    outcome.must_mend = set(job.mistakes) <= MENDED
    if adjustment is not None:
        outcome.worst, outcome.where = _worst(job, adjustment, outcome)
    if not outcome.must_mend:
        # A habit beside an error is no evidence that the error was found.
        outcome.named = [hit for hit, one in zip(outcome.named, job.mistakes) if one not in MENDED]
    return outcome


def _is_named(job, mistake, outcome, adjustment):
    if mistake in MENDED:
        return adjustment is not None
    clues = job.clues.get(mistake, [])
    if mistake in WORDS:
        return outcome.says(WORDS[mistake], *clues)
    if adjustment is None:
        return outcome.says("rows?", *job.clues.get("wrong_row", clues))
    if mistake == "displaced_target" and outcome.says(" → ".join(clues)):
        return True
    columns = api.observation_columns(adjustment)
    flagged = np.isin(columns["status"], ("outlier", "removed"))
    lines = list(zip(columns["from_id"][flagged], columns["to_id"][flagged]))
    for suspect in (*adjustment.removals, *adjustment.suspects):  # "The tests cannot tell ..."
        for rival in suspect.rivals:
            ends = adjustment.network.observations[rival.kind].nodes[list(rival.items), :2]
            lines += [(adjustment.ids[start], adjustment.ids[end]) for start, end in ends]
    if job.levelling and "level_book" in job.mistakes:  # Its runs pass through turning points.
        return outcome.says("|".join(clues)) or any(set(clues) & set(line) for line in lines)
    return tuple(clues) in set(lines) or outcome.says("rows?", *job.clues.get("wrong_row", clues))


def _worst(job, adjustment, outcome):
    axes = [2] if job.levelling else adjustment.network.frame.axes
    known = [i for i, name in enumerate(adjustment.ids) if name in job.truth]
    ids = [adjustment.ids[i] for i in known]
    errors = adjustment.positions[known] - np.array([job.truth[one][: len(axes)] for one in ids])
    for mistake, named in zip(job.mistakes, outcome.named):
        if named and mistake in WARNED:
            errors[:, WARNED[mistake]] = np.nan
        if named and mistake == "danger_circle":  # An ellipse of kilometres is no linear figure.
            errors[ids.index("R")] = np.nan
    names = [("east", "north", "height")[axis] for axis in axes]
    return worst_error(ids, errors, adjustment.precision.sigmas[known][:, axes], names)
