"""Choosing the fewest observations that meet the targets."""

from __future__ import annotations

import contextlib

import numpy as np
from scipy import linalg

from ..arrays import Bools, Ints
from ..progress import Progress, advance, part, silent
from .draft import WITHIN, Draft, point_variances
from .evening import evened
from .moves import prune, repair
from .problem import Limits, Problem

ROUNDS = 150
SLACK = 1.1
"""A target that is out of reach gives way to this much of the best that can be had."""
NEIGHBOURS = 30
"""After a few lines are added on trial, this many around them are tried for dropping."""


def search(problem: Problem, rounds: int = ROUNDS, progress: Progress = silent) -> Bools:
    """(n,) the items of the plan. The same problem always gives the same plan."""
    pool, limits = _reachable(problem, part(progress, 0, 0.05))
    draft = _first_draft(problem, limits, pool)
    repair(draft, pool, part(progress, 0.05, 0.3))
    if draft.ratio_usage() > WITHIN:
        draft = evened(draft, pool, part(progress, 0.3, 0.35))
    prune(draft, np.flatnonzero(draft.active), part(progress, 0.35, 0.5))
    best, random = draft, np.random.default_rng(0)
    cost = least = _cost(draft)
    for done in range(rounds):
        share = 0.5 + 0.45 * done / rounds
        advance(progress, share)
        if not (pool & ~draft.active).any():
            break
        trial = _exchanged(draft, pool, random, part(progress, share, share))
        # Plans of one size lead on to smaller ones, but the best changes the user's plan least.
        if (tried := _cost(trial))[:2] <= cost[:2]:
            draft, cost = trial, tried
        if cost < least:
            best, least = draft, cost
    prune(best, np.flatnonzero(best.active), part(progress, 0.95, 1))
    return problem.counted(best.active)


def shortfall(problem: Problem, progress: Progress = silent) -> tuple[float, float]:
    """With every item that can help: the sum of the shares by which figures miss their limits,
    and the highest usage of a limit of precision."""
    draft = Draft(problem, problem.limits, _reachable(problem, progress)[0])
    precision, items = draft.precision_usage(), np.flatnonzero(problem.counted(draft.active))
    usage = np.append(precision, draft.item_usage(items))
    return float((1 - 1 / usage[usage > WITHIN]).sum()), float(precision.max())


def _cost(draft: Draft) -> tuple[float, int, int]:
    counted = draft.problem.counted(draft.active)
    unevenness = round(max(draft.ratio_usage() - WITHIN, 0.0), 9)
    return unevenness, int(counted.sum()), int((counted & ~draft.problem.planned).sum())


def _exchanged(
    draft: Draft, pool: Bools, generator: np.random.Generator, progress: Progress
) -> Draft:
    """Add a few lines around a random one, and see what can go in their place."""
    trial, problem = draft.copy(), draft.problem
    offered = np.flatnonzero(pool & ~draft.active)
    centre = generator.choice(offered)
    near = _most_coupled(trial, np.array([centre]), offered, 8)
    added = np.union1d(centre, generator.choice(near, generator.integers(4)))
    for item in added.tolist():
        trial.switch(item)
    repair(trial, pool, progress)
    added = np.flatnonzero(trial.active & ~draft.active)
    others = np.flatnonzero(draft.active & ~problem.stay)
    items = np.concatenate([_most_coupled(trial, added, others, NEIGHBOURS), added])
    leanings = np.exp(generator.normal(size=len(items)))
    leanings[-len(added) :] *= 1e3
    prune(trial, items, progress, leanings)
    return trial


def _most_coupled(draft: Draft, items: Ints, among: Ints, count: int) -> Ints:
    """Those whose adjusted values have most in common with those of the items."""
    rows, columns = draft.problem.rows, draft.problem.columns
    products = (rows[items] @ draft.cofactors[columns[items]]).reshape(-1, draft.problem.size)
    couplings = ((rows[among] @ products.T[columns[among]]) ** 2).sum(axis=(1, 2))
    return among[np.argsort(-couplings, kind="stable")[:count]]


def _reachable(problem: Problem, progress: Progress) -> tuple[Bools, Limits]:
    """The items that a plan can draw on, and limits that all of them together meet."""
    with contextlib.suppress(np.linalg.LinAlgError):
        if (largest := _largest_plan(problem)) is not None:
            return largest, problem.limits
    draft = Draft(problem, problem.limits, np.ones(len(problem.stay), dtype=bool))
    failing, wanted = draft.failing_items(), problem.limits
    variances, shares = point_variances(draft.point_covariances()), np.zeros(wanted.shares.shape)
    shares[:] = draft.shares(np.arange(len(shares)))
    mu, sums = draft.modes()[0][:, -1], draft.sums()
    draft.limits = Limits(
        np.where(variances > wanted.variances * WITHIN, variances * SLACK, wanted.variances),
        np.where(shares * WITHIN < wanted.shares, shares * (shares > 1e-6) / SLACK, wanted.shares),
        wanted.mu * np.where(mu > WITHIN, mu * SLACK, 1.0),
        np.where(sums > wanted.sums * WITHIN, sums * SLACK, wanted.sums),
        wanted.ratio,
    )
    draft.guard_ceilings()
    prune(draft, failing, progress)
    return draft.active, draft.limits


def _largest_plan(problem: Problem) -> Bools | None:
    """A line that is too weakly checked among all the others is so in any plan, and must go."""
    active = np.ones(len(problem.stay), dtype=bool)
    while True:
        draft = Draft(problem, problem.limits, active)
        failing = draft.failing_items()
        if not len(failing):
            break
        active[failing] = False
        emptied = failing[problem.set_sizes(active)[failing] == 0]
        active[emptied[np.unique(problem.sets[emptied], return_index=True)[1]]] = True
        if problem.stay[failing].any() or not problem.connected(active):
            return None
    return active if draft.precision_usage().max() <= WITHIN else None


def _first_draft(problem: Problem, limits: Limits, pool: Bools) -> Draft:
    """The user's plan, with as little more as it takes to determine and connect every point."""
    active = problem.planned & pool
    active[_completion(problem, active, pool)] = True
    while not problem.connected(active):
        labels = problem.parts(active)[problem.stations]
        joining = np.flatnonzero(pool & ~active & (labels[:, :1] != labels).any(axis=1))
        if not len(joining):
            return Draft(problem, limits, pool)
        active[joining[(problem.rows[joining] ** 2).sum(axis=(1, 2)).argmax()]] = True
    try:
        return Draft(problem, limits, active)
    except np.linalg.LinAlgError:
        return Draft(problem, limits, pool)


def _completion(problem: Problem, active: Bools, pool: Bools) -> Ints:
    """The candidates that best see the motions that the plan leaves open, by pivoted QR."""
    free, offered = problem.free, np.flatnonzero(pool & ~active)
    scales = problem.normals(pool).diagonal()[free] ** -0.5
    scaled = problem.normals(active)[np.ix_(free, free)] * scales * scales[:, None]
    values, vectors = linalg.eigh(scaled)
    motions = np.zeros((problem.size, int((values < 1e-9).sum())))
    if not motions.size or not len(offered):
        return offered[:0]
    motions[free] = vectors[:, : motions.shape[1]] * scales[:, None]
    seen = np.zeros((*problem.rows[offered].shape[:2], motions.shape[1]))
    for place, columns in enumerate(problem.columns[offered].T):
        seen += problem.rows[offered, :, place, None] * motions[columns][:, None, :]
    order = linalg.qr(seen.reshape(-1, seen.shape[2]).T, True, mode="r", pivoting=True)[1]
    return offered[order[: motions.shape[1]] // seen.shape[1]]
