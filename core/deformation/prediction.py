"""The movement that two campaigns of one plan would detect."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass, fields

import numpy as np

from ..adjustment.control.examination import free_solution
from ..adjustment.reporting.columns import Columns
from ..adjustment.result import Adjustment
from ..messages import LimitError, NetworkError
from ..progress import Progress, part, silent
from ..records.checked import Role
from .columns import detectable_columns
from .congruence import Level
from .detectable import Detectable
from .displacements import displacements_of
from .joint import Joint
from .pair import pair_of


@dataclass(frozen=True)
class Sensitivity:
    limits: Detectable
    """For each station of the plan."""
    level: Level
    power: float
    declared: bool
    """Whether the control is the reference. If not, each point is tested against all others."""

    @property
    def columns(self) -> Columns:
        return detectable_columns(self.limits)

    @property
    def largest(self) -> float:
        return float(np.fmax.reduce(self.limits.any_direction))


def predict_sensitivity(plan: Adjustment, progress: Progress = silent) -> Sensitivity | None:
    """As `compare_epochs` would find it if the sigmas are right. None if it cannot be had."""
    solution, stations, power = plan.solution, plan.network.stations, plan.settings.power
    if solution.datum.control.anchored.any():
        with suppress(NetworkError):  # Then the comparison holds the control too.
            solution = free_solution(solution, part(progress, 0, 0.3))
    numbers = np.arange(len(stations))
    pair = pair_of(solution, solution, numbers, numbers)
    control = np.isin(stations.roles, (Role.FIXED, Role.DATUM))[:, None] & stations.components
    tied = pair.shared & control[pair.points] & (not solution.datum.control.anchored.any())
    if not (declared := pair.settles(tied)):
        tied = pair.shared
    level = Level(plan.settings.alpha, 2 * solution.dof or math.inf)
    if not pair.shared.any() or power <= level.alpha:
        return None
    try:
        joint = Joint(pair, (1.0, 1.0), level, part(progress, 0.3, 1)).test(tied)
    except (NetworkError, LimitError):
        return None
    shifts = displacements_of(pair, joint, tied, np.full(len(tied), 0.5), power)
    limits = np.full((len(fields(Detectable)), len(stations)), np.nan)
    limits[:, shifts.points] = [getattr(shifts.limits, one.name) for one in fields(Detectable)]
    return Sensitivity(Detectable(*limits), level, power, declared)
