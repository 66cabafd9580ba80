"""A comparison as named columns, for the layers, the report and JSON."""

from __future__ import annotations

import numpy as np

from ..adjustment.reporting.columns import Columns, take
from ..arrays import Floats, Ints
from ..quality.precision import Confidence
from .comparison import Comparison
from .detectable import Detectable
from .interval import Interval

MOVED, RELEASED, STABLE, STILL = "moved", "released", "stable", "still"
REUSED, ABSENT = "reused_id", "not_compared"
TRENDS = ("none", "steady", "unsteady")


def detectable_columns(limits: Detectable) -> Columns:
    return {
        "mdd": limits.any_direction,
        "mdd_plan": limits.horizontal,
        "mdd_az": np.degrees(limits.azimuth),
        "mdd_h": limits.vertical,
    }


def displacement_columns(comparison: Comparison) -> tuple[Columns, Ints]:
    """One row for each point in each later campaign, and the places of those points."""
    intervals = comparison.all_intervals
    parts = [interval_columns(comparison, one) for one in intervals]
    columns = {name: np.concatenate([one[name] for one in parts]) for name in parts[0]}
    return columns, np.concatenate([one.displacements.points for one in intervals])


def interval_columns(comparison: Comparison, interval: Interval) -> Columns:
    shifts, level = interval.displacements, interval.level
    count, precision, (east, north, _) = len(shifts.points), shifts.precision, shifts.values.T
    confidence, ellipses = Confidence(1.0, level.dof, level.alpha), precision.ellipses
    status = np.select(
        [shifts.moved, shifts.tied, shifts.candidate & (not comparison.searched)],
        [MOVED, STABLE if interval.group.last.passes else RELEASED, RELEASED],
        STILL,
    )
    return {
        "id": np.array(comparison.names(shifts.points), dtype=object),
        "epoch": np.full(count, interval.later.name, dtype=object),
        "since": np.full(count, interval.earlier.name, dtype=object),
        "year": np.full(count, interval.later.year),
        "latest": np.full(count, interval.later is comparison.campaigns[-1]),
        "status": status.astype(object),
        "moved": shifts.moved,
        **dict(zip(("d_e", "d_n", "d_h"), shifts.values.T)),
        "d_length": shifts.lengths,
        "d_az": np.degrees(np.arctan2(east, north)) % 360,
        **dict(zip(("sigma_e", "sigma_n", "sigma_h"), precision.sigmas.T)),
        "conf_a": confidence.factor(2) * ellipses.major,
        "conf_b": confidence.factor(2) * ellipses.minor,
        "ell_az": np.where(np.isnan(ellipses.major), np.nan, np.degrees(ellipses.azimuth)),
        "conf_h": confidence.factor(1) * precision.sigmas[:, 2],
        "t": shifts.statistics,
        "t_crit": shifts.criticals,
        **detectable_columns(shifts.limits),
    }


def point_columns(comparison: Comparison) -> tuple[Columns, Ints]:
    """One row for each observed point: how it stands in the last campaign, and its velocity."""
    count = len(comparison.ids)
    shifts, points = displacement_columns(comparison)
    shifts, points = take(shifts, shifts["latest"]), points[shifts["latest"]]
    status = np.full(count, ABSENT, dtype=object)
    status[points] = shifts["status"]
    status[[point for one in comparison.latest_intervals for point in one.reused]] = REUSED

    def spread(values: Floats, rows: Ints) -> Floats:
        wide = np.full(count, np.nan)
        wide[rows] = values
        return wide

    columns: Columns = {"id": np.array(comparison.ids, dtype=object), "status": status}
    for name in ("d_e", "d_n", "d_h", "d_length", "mdd"):
        columns[name] = spread(shifts[name], points)
    if (rates := comparison.velocities) is not None:
        for prefix, values in (("vel_", rates.values), ("sigma_v", rates.sigmas)):
            for axis, own in zip("enh", values.T):
                columns[prefix + axis] = spread(own, rates.points)
        columns["trend"] = np.full(count, None, dtype=object)
        trends = np.where(rates.steady, rates.significant.astype(int), 2)
        columns["trend"][rates.points] = np.array(TRENDS, dtype=object)[trends]
    observed = np.zeros(count, dtype=bool)
    for numbers, solution in zip(comparison.numbers, comparison.solutions):
        observed[numbers[solution.network.observed]] = True
    return take(columns, observed), np.flatnonzero(observed)
