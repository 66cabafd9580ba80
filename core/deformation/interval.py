"""All that two campaigns say of the time between them."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..messages import InputError, NetworkError, name_list
from ..progress import Progress, part
from .alignment import laid_onto_first
from .campaign import Campaign, Pooling, pool
from .congruence import Level
from .displacements import Displacements, displacements_of
from .joint import Joint
from .pair import Pair
from .reused_ids import distances_of_reused
from .scale_change import scale_that_explains
from .small_group import LARGEST_SMALL_GROUP, SmallGroup
from .stable_group import StableGroup, search_large_group, search_small_group
from .strain import Strain, strain_of

LEAST_SHARE_OF_SIGMA = 0.5
"""Of the median. A point that defines a campaign's datum has no sigma of its own."""


@dataclass(frozen=True)
class Questions:
    """Masks are over the points of all campaigns."""

    ids: list[str]
    reference: Bools
    """(points, 3). With none declared, every point is a candidate."""
    left_out: Bools
    strained: Bools
    alpha: float
    power: float
    largest_movement: float


@dataclass(frozen=True)
class Interval:
    earlier: Campaign
    later: Campaign
    pooling: Pooling
    common: Ints
    """The points that both observed. The group's rounds count among these."""
    group: StableGroup
    displacements: Displacements
    strain: Strain | None
    reused: dict[int, float] = field(default_factory=dict)
    """For the points whose id was given to another mark, how far off that is."""
    scale: float = math.nan
    """A change of scale that would explain the released points, if there is one."""

    @property
    def campaigns(self) -> tuple[Campaign, Campaign]:
        return self.earlier, self.later

    @property
    def level(self) -> Level:
        return self.group.last.level

    @property
    def stable(self) -> Ints:
        """Empty if no congruent group was found."""
        shifts = self.displacements
        return shifts.points[shifts.tied & self.group.last.passes]


def compare_pair(
    earlier: Campaign, later: Campaign, pair: Pair, questions: Questions, progress: Progress
) -> Interval:
    pooling = pool((earlier, later), questions.alpha)
    level, waiting = Level(questions.alpha, pooling.dof), part(progress, 0, 0)
    reference = questions.reference[pair.points][:, pair.axes]
    pair = pair.without(questions.left_out[pair.points])
    if not pair.shared.any():
        raise InputError(
            "The campaigns {first} and {second} have no point in common. Give a mark the same id "
            "in every campaign.",
            first=earlier.name,
            second=later.name,
        )
    distances = distances_of_reused(pair, reference & pair.shared, questions.largest_movement)
    reused = np.isfinite(distances)
    pair = pair.without(reused)
    candidates = pair.shared & (reference if questions.reference.any() else True)
    if earlier.held and later.held:
        candidates = np.zeros_like(candidates)
    _require_reference(earlier, later, pair, candidates, reused, questions.ids)

    before, after = (
        _variances(campaign, pair, index, pooling.variances[index])
        for index, campaign in enumerate((earlier, later))
    )
    sigmas = np.sqrt(before + after)
    group, joint = _search(pair, candidates, sigmas, pooling, level, part(progress, 0, 0.8))
    if (settled := _laid_onto(pair, group.last.tied, waiting)) is not pair:
        pair = settled
        group, joint = _search(pair, candidates, sigmas, pooling, level, part(progress, 0.8, 0.9))

    shares = before.sum(axis=1) / (before + after).sum(axis=1)
    return Interval(
        earlier,
        later,
        pooling,
        pair.points,
        group,
        displacements_of(pair, group.last, candidates, shares, questions.power),
        strain_of(joint, group.last, questions.strained[pair.points]),
        dict(zip(pair.points[reused].tolist(), distances[reused].tolist())),
        scale_that_explains(joint, candidates, group.last),
    )


def _search(
    pair: Pair,
    candidates: Bools,
    sigmas: Floats,
    pooling: Pooling,
    level: Level,
    progress: Progress,
) -> tuple[StableGroup, Joint]:
    """The group's last test is that of the joint adjustment, with every displacement."""
    joint = Joint(pair, pooling.variances, level, part(progress, 0, 0.5))
    count = int(candidates.any(axis=1).sum())
    if count > LARGEST_SMALL_GROUP:
        return search_large_group(joint, candidates, sigmas), joint
    if not count:
        return StableGroup(joint.test(candidates), []), joint
    small = SmallGroup(pair, candidates, pooling.variances, level, part(progress, 0.5, 0.6))
    group = search_small_group(small, sigmas)
    return StableGroup(joint.test(group.last.tied), group.rounds, group.rivals), joint


def _laid_onto(pair: Pair, tied: Bools, progress: Progress) -> Pair:
    """Where most candidates moved, the campaigns may still be turned against the stable ones."""
    second = laid_onto_first(pair, tied.any(axis=1), progress)
    if second is pair.second.solution:
        return pair
    return replace(pair, second=replace(pair.second, solution=second))


def _variances(campaign: Campaign, pair: Pair, index: int, variance: float) -> Floats:
    """(m, width) of the campaign's coordinates in its own datum: only a guide for the search."""
    adjustment, side = campaign.adjustment, pair.sides[index]
    blocks = adjustment.cofactors.blocks(side.rows, side.rows)
    own = variance * side.widened(np.einsum("nii->ni", blocks))
    typical = [np.median(one[one > 0]) if (one > 0).any() else 1e-12 for one in own.T]
    return np.maximum(own, LEAST_SHARE_OF_SIGMA**2 * np.array(typical))


def _require_reference(
    earlier: Campaign, later: Campaign, pair: Pair, candidates: Bools, reused: Bools, ids: list[str]
) -> None:
    if pair.shared.any() and pair.settles(candidates):
        return
    names = np.array(ids, dtype=object)[pair.points]
    if reused.any():
        raise NetworkError(
            "In the campaign {second}, {stations} lie farther from their places in {first} than "
            "the largest movement (LARGEST_MOVEMENT), and too few reference points are left "
            "without them. Check their ids, or raise that limit.",
            first=earlier.name,
            second=later.name,
            stations=name_list(names[reused]),
        )
    raise NetworkError(
        "The reference points that both {first} and {second} observed ({stations}) do not tie "
        "the two campaigns together. Give more points the role 'datum', in every part of the "
        "network, or give it to none, so that a stable group is searched for.",
        first=earlier.name,
        second=later.name,
        stations=name_list(names[candidates.any(axis=1)]) or "–",
    )
