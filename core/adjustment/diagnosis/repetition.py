"""Rounds agree with each other better than with the network, since they share their centring."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...engine.solution import Solution
from ...messages import Caution, Message
from ...network.terrestrial.weights import repeats_of
from ...quality.precision import Confidence, point_precision
from ...records.mixed import measurements_of
from ..result import Adjustment

FEWEST_CHECKS = 3
"""Degrees of freedom among the means, below which their σ₀ says too little."""
ROUND = 2
"""Readings of a sight in both faces."""


def with_precision_of_means(adjustment: Adjustment, centred: bool) -> Adjustment:
    """Where repetition gives most of f, scale the precision as adjusting the means would.

    `centred` says whether the sigmas hold a centring error that the repeats share.
    """
    solution, used = adjustment.solution, adjustment.confidence
    vtpv, repeated, readings = of_means(solution)
    dof = solution.dof - repeated
    if repeated <= dof:
        return adjustment
    notes: list[Message] = []
    sigma0, estimated = used.sigma0, math.isfinite(used.dof)
    if estimated and dof > 0:
        sigma0 = max(sigma0, math.sqrt(vtpv / dof))
    if (dof < FEWEST_CHECKS or not estimated) and readings > ROUND:
        sigma0 = max(sigma0, 1.0 if centred else math.sqrt(readings / ROUND))
        if not centred:
            notes.append(
                Caution(
                    "The rounds of a sight share their centring error, which nothing here "
                    "measures, so the precision is that of one round. Give the centring error "
                    "(CENTRING_MM)."
                )
            )
    elif sigma0 > used.sigma0:
        notes.append(
            Message(
                "Repeated readings give most of f. The precision is scaled by the σ₀ of their "
                "means, {sigma0:.3f} (f = {dof}), which also holds what they share.",
                sigma0=sigma0,
                dof=dof,
            )
        )
    if sigma0 > used.sigma0:
        known = float(dof) if estimated and dof >= FEWEST_CHECKS else used.dof
        adjustment = replace(
            adjustment,
            confidence=Confidence(sigma0, known, used.alpha),
            precision=point_precision(solution, adjustment.cofactors, sigma0),
        )
    return replace(adjustment, notes=[*adjustment.notes, *notes])


def of_means(solution: Solution) -> tuple[float, int, float]:
    """vᵀPv of the means, the degrees of freedom of the repeats, and a typical sight's readings."""
    records, equations = measurements_of(solution.network.records).observations, solution.equations
    if records is None:
        return solution.vtpv, 0, 1.0
    pulls, residuals = map(equations.split, (solution.weighted_residuals, solution.residuals))
    weights = equations.split(equations.weights @ equations.active.astype(float))
    vtpv, repeated, counts = solution.vtpv, 0, []
    for kind, pull, residual, weight in zip(
        solution.network.observations, pulls, residuals, weights
    ):
        used = kind.active[:, 0]
        if not used.any() or kind.rows[0] >= len(records):
            continue
        rows, nodes = kind.rows[used], kind.nodes[used]
        labels = repeats_of(records, rows, nodes[:, : kind.ends])
        shared = np.bincount(labels, pull[used, 0]) ** 2 / np.bincount(labels, weight[used, 0])
        vtpv -= float(pull[used, 0] @ residual[used, 0] - shared.sum())
        repeated += len(rows) - len(shared)
        if getattr(kind, "oriented", False):  # Each further set of a set-up costs an orientation.
            sets = repeats_of(records, rows, nodes[:, 2:3])
            repeated -= int(sets.max()) + 1 - len(np.unique(records.set_ups[rows]))
        counts.append(np.bincount(labels)[labels])
    if not counts:
        return solution.vtpv, 0, 1.0
    return max(vtpv, 0.0), min(repeated, solution.dof), float(np.median(np.concatenate(counts)))
