"""The homogeneous horizontal strain of a group of points, as a hypothesis of the joint adjustment.

About the group's centre:  d_e = ε_ee E + (ε_en + ω) N + t_e,  d_n = (ε_en − ω) E + ε_nn N + t_n.
The weights are Qd⁺ with all its correlations, and only six columns of it are formed.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from .congruence import Congruence
from .joint import Joint

NAMES = ("e_ee", "e_en", "e_nn", "rotation", "shift_e", "shift_n")
FEWEST_POINTS = 3
UNDETERMINED = 1e-4


@dataclass(frozen=True)
class Strain:
    points: Ints
    """Places among the points of all campaigns."""
    values: Floats
    """In the order of NAMES; the rotation is clockwise. NaN for what the campaigns leave open."""
    covariances: Floats
    statistic: float
    """Of the test that the group kept its shape."""
    critical: float
    misfit: float
    """The statistic of the test that one strain describes the whole group."""
    misfit_critical: float

    @property
    def sigmas(self) -> Floats:
        return np.sqrt(np.diag(self.covariances))

    @property
    def significant(self) -> bool:
        return self.statistic > self.critical

    @property
    def homogeneous(self) -> bool:
        return not self.misfit > self.misfit_critical

    @property
    def principal(self) -> tuple[float, float, float]:
        """The greatest and the least extension, and the azimuth of the first, 0 to π."""
        east, shear, north = self.values[:3].tolist()
        mean, radius = (east + north) / 2, math.hypot((north - east) / 2, shear)
        return mean + radius, mean - radius, math.atan2(2 * shear, north - east) / 2 % math.pi


def strain_of(joint: Joint, stable: Congruence, chosen: Bools) -> Strain | None:
    """None unless three of the (m,) chosen points have a position in both campaigns."""
    pair = joint.pair
    group = chosen[:, None] & pair.shared & pair.horizontal
    rows = np.flatnonzero(group.any(axis=1))
    if len(rows) < FEWEST_POINTS:
        return None
    plane = pair.plane[rows] - pair.plane[rows].mean(axis=0)
    extent = float(np.abs(plane).max()) or 1.0
    east, north = plane.T / extent
    zero, one = np.zeros(len(rows)), np.ones(len(rows))
    fields = np.zeros((*group.shape, 6))
    fields[rows, 0] = np.column_stack([east, north, zero, north, one, zero])
    fields[rows, 1] = np.column_stack([zero, east, north, -east, zero, one])

    tied = stable.tied | group
    # What a change of datum gives as well, such as a shift where all points are in the group.
    motions = np.linalg.qr(pair.motions[tied])[0]
    seen = fields[tied] - motions @ (motions.T @ fields[tied])
    squares, directions = np.linalg.eigh(seen.T @ seen / len(rows))
    basis = directions[:, squares > UNDETERMINED**2]
    known = (basis**2).sum(axis=1) > 1 - UNDETERMINED

    forms = joint.forms(tied, np.dstack([fields @ basis, pair.differences]))
    cofactors = np.linalg.inv(forms[:-1, :-1])
    amounts = cofactors @ forms[:-1, -1]
    misfit = forms[-1, -1] - amounts @ forms[:-1, -1]
    rank = int(tied.sum()) - motions.shape[1] - len(amounts)
    if not (stable.tied & group).any():
        misfit, rank = misfit - stable.form, rank - stable.rank

    units = np.where(known, np.r_[[1 / extent] * 4, 1, 1], np.nan)
    values = basis @ amounts * units
    covariances = basis @ cofactors @ basis.T * np.outer(units, units)
    tested = np.flatnonzero(known[:3])
    form = values[tested] @ np.linalg.solve(covariances[np.ix_(tested, tested)], values[tested])
    return Strain(
        pair.points[rows],
        values,
        covariances,
        float(form) / len(tested) if len(tested) else math.nan,
        joint.level.critical(len(tested)),
        max(float(misfit), 0.0) / rank if rank > 0 else math.nan,
        joint.level.critical(rank),
    )
