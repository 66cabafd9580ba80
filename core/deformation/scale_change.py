"""A change of scale between campaigns, which looks like the movement of the outer points."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Bools
from .congruence import Congruence, Level
from .joint import Joint

CERTAIN = 0.001
PRICE = 2.0
"""Of each further unknown, in R: Akaike's."""


def scale_that_explains(joint: Joint, candidates: Bools, last: Congruence) -> float:
    """Second over first, less one, if that lets all candidates stay. Otherwise NaN."""
    pair, released = joint.pair, int((candidates & ~last.tied).sum())
    rank = last.rank + released - 1
    if (last.passes and not released) or rank < 1 or not pair.horizontal.any():
        return math.nan
    stretch = np.zeros(candidates.shape)
    stretch[:, :2] = pair.plane
    own, motions = stretch[candidates], np.linalg.qr(pair.motions[candidates])[0]
    if np.linalg.norm(own - motions @ (motions.T @ own)) <= 0.01 * np.linalg.norm(own):
        return math.nan
    (weight, pull), (_, form) = joint.forms(candidates, np.dstack([stretch, pair.differences]))
    drop = pull**2 / weight
    explains = (
        drop > Level(CERTAIN, joint.level.dof).critical(1)
        and form - drop <= rank * joint.level.critical(rank)
        and form - drop + PRICE <= last.form + PRICE * released
    )
    return float(pull / weight) if explains else math.nan
