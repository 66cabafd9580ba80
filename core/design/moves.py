"""The two greedy steps of the search: add what helps most, and drop what is missed least."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..linalg.dense import product
from ..progress import Progress, advance
from .draft import WITHIN, Draft

MOST_SHORTFALLS = 40
"""Candidates are rated by what they do for this many of the worst shortfalls."""
TRIED_AT_ONCE = 4
RATED_AT_ONCE = 32
PLANNED_HARM = 3.0
"""Of two lines that can go, the user's own stays unless it is this much less useful."""


@dataclass(frozen=True)
class Shortfalls:
    """Figures that are beyond their limit. Each is a form `left` Qxx `right`ᵀ that must fall."""

    left: Floats
    """(k, u), scaled so that a fall of `excess` is enough."""
    right: Floats
    excess: Floats
    """(k,) between 0 and 1."""


def repair(draft: Draft, pool: Bools, progress: Progress) -> None:
    """Add items of the pool until every limit is met."""
    modes, steps_left, first = np.zeros((0, draft.problem.size)), 0, 0.0
    while True:
        # The ceilings' eigenvectors cost much and change slowly, so they serve several steps.
        fresh = not draft.guards and steps_left <= 0
        if fresh:
            usage, modes = draft.modes()
            modes = modes[usage > WITHIN]
            steps_left = 1 + len(modes) // 4
        parts = (_of_points(draft), _of_items(draft), _of_modes(draft, modes))
        left, right, excess = (
            np.concatenate(one) for one in zip(*(vars(p).values() for p in parts))
        )
        offered = np.flatnonzero(pool & ~draft.active)
        of_sums = np.maximum(1 - WITHIN * draft.limits.sums / draft.sums(), 0)
        lacking = float(excess.sum() + of_sums.sum())
        if not lacking and not fresh and not draft.guards:
            steps_left = 0
            continue
        if not lacking or not len(offered):
            break
        first = first or lacking
        advance(progress, max(1 - lacking / first, 0))
        worst = np.argsort(-excess, kind="stable")[:MOST_SHORTFALLS]
        shortfalls = Shortfalls(left[worst], right[worst], excess[worst])
        draft.switch(int(offered[_gains(draft, offered, shortfalls, of_sums).argmax()]))
        steps_left -= 1
    if not draft.guards:
        draft.guard_ceilings()


def prune(draft: Draft, items: Ints, progress: Progress, leanings: Floats | None = None) -> None:
    """Drop as many of the items as the limits allow. `leanings` multiply their harms."""
    problem = draft.problem
    factors = np.where(problem.planned[items], PLANNED_HARM, 1.0)
    factors = factors * (1.0 if leanings is None else leanings)
    harms = np.where(draft.active[items] & ~problem.stay[items], 0.0, np.inf)
    batch, ratio = RATED_AT_ONCE, draft.ratio_usage()
    # A harm only grows as other items go, so only those that seem least are worked out anew.
    while (waiting := int(np.isfinite(harms).sum())) > 0:
        advance(progress, 1 - waiting / len(items))
        tried = np.argsort(harms)[: min(batch, waiting)]
        harms[tried] = draft.harm(items[tried]) * factors[tried]
        if not harms.all():
            continue
        best, batch = tried[harms[tried].argmin()], TRIED_AT_ONCE
        if np.isinf(harms[best]):
            batch = RATED_AT_ONCE
        elif harms[best] <= 1.5 * harms.min():
            harms[best], item = np.inf, int(items[best])
            if draft.holds_together_without(item):
                after = draft.ratio_usage(without=item)
                if after <= max(ratio, WITHIN):
                    draft.switch(item)
                    ratio = after


def _gains(draft: Draft, offered: Ints, shortfalls: Shortfalls, of_sums: Floats) -> Floats:
    """What each item would make up of the shortfalls, less its own, for what it costs."""
    problem = draft.problem
    rows, columns = problem.rows[offered], problem.columns[offered]
    left, right = (
        rows @ product(draft.cofactors, forms.T)[columns]
        for forms in (shortfalls.left, shortfalls.right)
    )
    damping = np.linalg.inv(np.eye(rows.shape[1]) + draft.hats(offered))
    falls = np.einsum("mrk,mrk->mk", damping @ left, right)
    falls = np.hstack([falls, _falls_of_sums(draft, offered, damping, of_sums > 0)])
    excess = np.concatenate([shortfalls.excess, of_sums])
    gains = (np.minimum(falls, excess) + 0.01 * np.minimum(falls, 1)).sum(axis=1)

    floors = problem.limits.shares[offered].max(axis=1)
    own = np.einsum("mrr->mr", damping).min(axis=1)
    lacking = np.maximum(1 - own / np.maximum(floors, 1e-12), 0)
    opens_set = problem.set_sizes(draft.active)[offered] == 1
    return gains / ((1 + 2 * lacking + 0.5 * (lacking > 1e-6)) * np.where(opens_set, 1.5, 1.0))


def _falls_of_sums(draft: Draft, offered: Ints, damping: Floats, wanted: Bools) -> Floats:
    """(m, 2) the share by which each item lowers the trace and the squared mean radius."""
    falls = np.zeros((len(offered), 2))
    if wanted[0]:
        columns = draft.cofactors[:, draft.problem.coordinates]
        hats = draft.hats(offered, product(columns, columns.T))
        falls[:, 0] = np.einsum("mij,mji->m", damping, hats) / draft.sums()[0]
    if wanted[1]:
        falls[:, 1] = -np.expm1(draft.log_volume_changes(offered, 1.0) / draft.problem.rank)
    return falls


def _of_points(draft: Draft) -> Shortfalls:
    usage, covariances = draft.point_usage(), draft.point_covariances()
    east, north, mixed, up = covariances
    turn = np.arctan2(2 * mixed, east - north) / 2
    major = (east + north) / 2 + np.hypot((east - north) / 2, mixed)
    variances = np.column_stack([major, east + north - major, up])
    # Of each axis: the share that must go. A position error takes it from both.
    limits = draft.limits.variances[:, [0, 0, 2]]
    excess = np.maximum(1 - limits * WITHIN / np.maximum(variances, 1e-30), 0)
    spare = np.maximum(1 - WITHIN / np.maximum(usage[:, 1:2], 1e-30), 0) * (variances[:, :2] > 0)
    excess[:, :2] = np.maximum(excess[:, :2], spare)
    points, axes = _worst(excess)
    cosine, sine, zero = np.cos(turn[points]), np.sin(turn[points]), np.zeros(len(points))
    directions = np.array([[cosine, sine, zero], [-sine, cosine, zero], [zero, zero, zero + 1]])
    along = directions[axes, :, np.arange(len(points))] / np.sqrt(variances[points, axes, None])
    forms = _spread(along, draft.problem.points[points], draft.problem.size)
    return Shortfalls(forms, forms, excess[points, axes])


def _of_items(draft: Draft) -> Shortfalls:
    problem = draft.problem
    items = np.flatnonzero(problem.counted(draft.active))
    excess = np.maximum(1 - WITHIN / np.maximum(draft.item_usage(items), 1e-30), 0)
    # One form for each item: those of a baseline's components rise and fall together.
    (which, _) = _worst(excess.max(axis=1, keepdims=True))
    chosen, form = items[which], excess[which].argmax(axis=1)
    floors = draft.limits.shares[chosen, form, None]
    left, right = (
        _spread(side, problem.columns[chosen], problem.size)
        for side in (problem.left[chosen, form] / floors, problem.right[chosen, form])
    )
    return Shortfalls(left, right, excess[which, form])


def _of_modes(draft: Draft, modes: Floats) -> Shortfalls:
    values = np.einsum("ku,ku->k", modes @ draft.cofactors, modes)
    beyond = values > WITHIN
    forms = modes[beyond] / np.sqrt(values[beyond, None])
    return Shortfalls(forms, forms, 1 - 1 / values[beyond])


def _worst(excess: Floats) -> tuple[Ints, Ints]:
    flat = np.flatnonzero(excess > 0)
    worst = flat[np.argsort(-excess.ravel()[flat], kind="stable")[:MOST_SHORTFALLS]]
    return np.divmod(worst, excess.shape[1])


def _spread(values: Floats, columns: Ints, size: int) -> Floats:
    dense = np.zeros((len(values), size))
    np.add.at(dense, (np.arange(len(values))[:, None], columns), values)
    return dense
