"""Each point's displacement between two campaigns, with its test."""

from __future__ import annotations

from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..quality.precision import Precision
from .congruence import Congruence
from .detectable import Detectable, detectable
from .pair import Pair


@dataclass(frozen=True)
class Displacements:
    """Of the joint adjustment. A tied point has the one that it would get if released alone."""

    points: Ints
    """Places among the points of all campaigns."""
    values: Floats
    """(n, 3) east, north and up in metres; NaN for what the campaigns do not both give."""
    covariances: Floats
    statistics: Floats
    criticals: Floats
    tied: Bools
    """Whether the point is one of those that the others are measured against."""
    candidate: Bools
    """Whether it was tried as one."""
    limits: Detectable
    shares: Floats
    """The part of the variance that comes from the earlier campaign."""

    @cached_property
    def precision(self) -> Precision:
        return Precision(self.covariances)

    @property
    def moved(self) -> Bools:
        return self.statistics > self.criticals

    @property
    def lengths(self) -> Floats:
        lengths = np.sqrt(np.nansum(self.values**2, axis=1))
        return np.where(np.isnan(self.values).all(axis=1), np.nan, lengths)

    def take(self, rows: Bools) -> Displacements:
        limits = Detectable(*(getattr(self.limits, one.name)[rows] for one in fields(self.limits)))
        arrays = {one.name: getattr(self, one.name) for one in fields(self) if one.name != "limits"}
        return Displacements(**{name: one[rows] for name, one in arrays.items()}, limits=limits)


def displacements_of(
    pair: Pair, joint: Congruence, candidates: Bools, shares: Floats, power: float
) -> Displacements:
    loose, held = joint.released, joint.if_released
    slots = pair.in_space(loose.slots | held.slots, False)
    values = np.where(slots, pair.in_space(loose.values + held.values), np.nan)
    covariances = _in_space(pair, loose.covariances + held.covariances, slots)

    # A point that is a reference in height only, say, is tested where it is free.
    is_loose = loose.ranks > 0
    tested = pair.in_space(np.where(is_loose[:, None], loose.slots, held.slots), False)
    of_tests = _in_space(pair, loose.covariances + held.covariances, tested)
    free, tied = (detectable(of_tests, one, power) for one in (joint.level, joint.single_level))
    limits = (
        np.where(is_loose, getattr(free, one.name), getattr(tied, one.name))
        for one in fields(Detectable)
    )
    criticals = joint.level.criticals(loose.ranks), joint.single_level.criticals(held.ranks)
    was_released = (candidates & loose.slots).any(axis=1)
    return Displacements(
        pair.points,
        values,
        covariances,
        np.where(is_loose, loose.statistics, held.statistics),
        np.where(is_loose, *criticals),
        joint.tied.any(axis=1) & ~was_released,
        candidates.any(axis=1),
        Detectable(*limits),
        shares,
    ).take(pair.shared.any(axis=1))


def _in_space(pair: Pair, blocks: Floats, slots: Bools) -> Floats:
    axes = np.array(pair.axes)
    spatial = np.zeros((len(blocks), 3, 3))
    spatial[:, axes[:, None], axes] = blocks
    return np.where(slots[:, :, None] & slots[:, None, :], spatial, np.nan)
