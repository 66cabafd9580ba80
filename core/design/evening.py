"""Bringing a plan's largest and smallest eigenvalue together.

A further line can raise their ratio, so it is no limit like the others. A tabu search switches one
line at a time, and keeps all the other limits.
"""

from __future__ import annotations

import numpy as np
from scipy import linalg

from ..arrays import Bools, Floats, Ints
from ..linalg.dense import product
from ..progress import Progress, advance, part
from .draft import SINGULAR, WITHIN, Draft
from .moves import repair

PATIENCE = 60
"""Steps without a better plan."""
MODES_AT_EACH_END = 16
NORM = 8
"""Of the eigenvalues, in place of the largest: lowering one of two equal ones must count too."""
MOST_TRIED = 32


def evened(draft: Draft, pool: Bools, progress: Progress) -> Draft:
    """The first plan that meets the ratio, or else the best that was seen."""
    best, least, draft = draft, draft.ratio_usage(), draft.copy()
    random, resting = np.random.default_rng(0), np.zeros(len(pool), dtype=int)
    step = last_gain = 0
    while least > WITHIN and step - last_gain < PATIENCE:
        step += 1
        share = 1 - 0.99**step
        advance(progress, share)
        movable = (pool | draft.active) & ~draft.problem.stay
        item = _best_switch(draft, np.flatnonzero(movable & (resting < step)))
        if item is None:
            continue
        draft.switch(item)
        resting[item] = step + random.integers(1, 3 + np.sqrt(movable.sum()))
        repair(draft, pool, part(progress, share, share))
        if (usage := draft.ratio_usage()) < least:
            last_gain = step if usage < 0.999 * least else last_gain
            best, least = draft.copy(), usage
    return best


def _best_switch(draft: Draft, items: Ints) -> int | None:
    tried = items[np.argsort(_unevenness(draft, items), kind="stable")[:MOST_TRIED]]
    for item in tried.tolist():
        if not draft.active[item] or (
            np.isfinite(draft.harm(np.array([item]))[0]) and draft.holds_together_without(item)
        ):
            return int(item)
    return None


def _unevenness(draft: Draft, items: Ints) -> Floats:
    """The ratio after switching each item, if the eigenvectors stayed as they are."""
    problem, at = draft.problem, draft.problem.coordinates
    values, vectors = linalg.eigh(draft.cofactors[np.ix_(at, at)], check_finite=False)
    order = np.arange(len(values))[-problem.rank :]
    ends = np.union1d(order[:MODES_AT_EACH_END], order[-MODES_AT_EACH_END:])
    values, moves = values[ends], product(draft.cofactors[:, at], vectors[:, ends])
    seen = problem.rows[items] @ moves[problem.columns[items]]
    signs = np.where(draft.active[items], -1.0, 1.0)[:, None]
    margins, axes = np.linalg.eigh(np.eye(seen.shape[1]) + signs[..., None] * draft.hats(items))
    damped = (axes.transpose(0, 2, 1) @ seen) ** 2 / np.maximum(margins, SINGULAR)[..., None]
    variances = values - signs * damped.sum(axis=1)
    weights = 1 / values + signs * (seen**2).sum(axis=1) / values**2
    return np.linalg.norm(variances, NORM, axis=1) * np.linalg.norm(weights, NORM, axis=1)
