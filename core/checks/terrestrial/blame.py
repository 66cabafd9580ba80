"""The station or leg whose blunder would explain the failing checks."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import Enum

import numpy as np
from scipy import sparse

from ...arrays import Bools, Floats, Ints
from ...network.kinds.catalogue import ANGULAR, LENGTHS, is_any
from ..closures import LinearClosures
from ..suspects import estimate_blunders
from .grouping import group_rows, matrix
from .means import Means
from .sights import LineValues
from .traverses import Traverses

RIVAL_MARGIN = 6.0
"""A cause that leaves this much more of χ² than the best one is 20 times less likely."""
MOST_LEFT = 16.0
"""Of a check's χ², by a cause that explains it."""
NONLINEAR_SHARE = 1e-4
MOST_LEFT_SHARE = 0.02
MOST_RIVAL_SIGHTS = 2


class Fault(str, Enum):
    ANGLE = "angle"
    DISTANCE = "distance"
    HEIGHT = "height"
    """Of one sight: its zenith angle or its target height."""
    INSTRUMENT_HEIGHT = "instrument_height"
    TARGET = "target"
    """All readings of one sight, as when the point is misnamed."""
    CONSTANT = "constant"
    """In all distances, as is the scale. Neither makes a row suspect."""
    SCALE = "scale"


SYSTEMATIC = (Fault.CONSTANT, Fault.SCALE)


@dataclass(frozen=True)
class Cause:
    fault: Fault
    means: Ints
    blunder: float
    """By how much the angle, the distance or the height difference is too large."""


@dataclass(frozen=True)
class Lead:
    """Causes that the checks cannot tell apart, the likeliest first."""

    causes: list[Cause]
    failing: int


@dataclass(frozen=True)
class Evidence:
    """Checks whose components are independent and have a variance of 1."""

    misclosures: Floats
    gradient: sparse.csr_matrix
    checks: Ints
    """The check of each component."""
    failed: Bools
    """For each check, as is `direct`: one line or angle, held against known points."""
    direct: Bools
    in_height: bool = False

    def over(self, factor: float) -> Evidence:
        """With sigmas that many times larger."""
        return replace(self, misclosures=self.misclosures / factor, gradient=self.gradient / factor)


def scalar_evidence(
    closures: LinearClosures, failed: Bools, direct: Bools, angular: bool, in_height: bool
) -> Evidence:
    values = np.nan_to_num(closures.misclosures[:, 0])
    weights = np.nan_to_num(1 / closures.sigmas)
    values = 2 * np.tan(values / 2) if angular else values
    gradient = (sparse.diags(weights) @ closures.sums.incidence).tocsr()
    return Evidence(weights * values, gradient, np.arange(len(values)), failed, direct, in_height)


def traverse_evidence(traverses: Traverses, variances: Floats, failed: Bools) -> Evidence:
    """The angular and the two linear misclosures together point to one station or leg."""
    values, gradient, control = traverses.uncorrected
    count, present = len(traverses), np.isfinite(values)
    gradient = (sparse.diags(present * 1.0) @ gradient).tocsr()
    parts = [gradient[count * part : count * (part + 1)] for part in range(3)]
    covariances = np.array([[one.multiply(other) @ variances for one in parts] for other in parts])
    covariances = covariances.transpose(2, 0, 1)
    diagonal = np.arange(3)
    covariances[:, diagonal, diagonal] *= 1 + 1e-9
    covariances[:, diagonal, diagonal] += np.where(present, control + 1e-18, 1).reshape(3, -1).T
    roots = np.linalg.inv(np.linalg.cholesky(covariances))
    check, row, column = np.indices(roots.shape).reshape(3, -1)
    whiten = matrix(
        row * count + check, column * count + check, roots.ravel(), 3 * count, 3 * count
    )
    checks = np.tile(np.arange(count), 3)
    return Evidence(
        whiten @ np.nan_to_num(values), whiten @ gradient, checks, failed, traverses.direct
    )


def find_leads(means: Means, rises: LineValues, evidence: list[Evidence]) -> list[Lead]:
    """Each failing check is blamed on the cause that best explains all the checks it is in.

    A check that no single blunder explains, as when a known point is wrong, names none.
    """
    failed = np.concatenate([one.failed for one in evidence])
    if not failed.any():
        return []
    starts = np.cumsum([0, *(len(one.failed) for one in evidence)])
    checks = np.concatenate([one.checks + start for one, start in zip(evidence, starts)])
    misclosures = np.concatenate([one.misclosures for one in evidence])
    gradient = sparse.vstack([one.gradient for one in evidence]).tocsr()
    together = matrix(checks, np.arange(len(checks)), 1.0, len(failed), len(checks))
    patterns, faults = _causes(means, rises)
    effects = (gradient @ patterns).tocsr()
    estimates, drops = estimate_blunders(
        effects, misclosures[:, None], np.ones((len(checks), 1, 1))
    )

    # What each cause would take from each check's χ².
    moved = effects @ sparse.diags(estimates[:, 0])
    gains = (together @ (2 * sparse.diags(misclosures) @ moved - moved.power(2))).tocsr()
    totals = together @ misclosures**2
    allowed = np.minimum(np.maximum(MOST_LEFT, MOST_LEFT_SHARE * totals), totals / 2)
    # A slope distance moves a height too, but is not blamed unless it fails in plan.
    in_plan = np.concatenate([one.failed & (not one.in_height) for one in evidence])
    eligible = (abs(gains).T @ in_plan > 0) | np.array([one != Fault.DISTANCE for one in faults])
    # A prism constant or a scale must explain more than any one row does.
    systematic = np.array([one in SYSTEMATIC for one in faults])
    needed = max(drops[~systematic].max(initial=0) * 1.1 + RIVAL_MARGIN, drops.max())
    eligible &= ~systematic | (drops >= needed)
    direct = np.concatenate([one.direct for one in evidence])
    rivals_of = {}
    for check in np.flatnonzero(failed).tolist():
        own = slice(gains.indptr[check], gains.indptr[check + 1])
        causes = gains.indices[own][totals[check] - gains.data[own] <= allowed[check]]
        causes = causes[eligible[causes] & (systematic[causes] | ~direct[check])]
        if len(causes):
            least = drops[causes].max() * (1 - NONLINEAR_SHARE) - RIVAL_MARGIN
            rivals_of[check] = causes[drops[causes] >= least].tolist()

    def cause(index: int) -> Cause:
        size = estimates[index, 0]
        size = 2 * np.arctan(size / 2) if faults[index] == Fault.ANGLE else size
        rows = _members(patterns, index)[: 0 if systematic[index] else None]
        return Cause(faults[index], rows, float(size))

    # A misnamed point spoils angle, distance and height at once, so no one of them explains it.
    sights, firsts = group_rows(means.setups, means.targets)
    by_sight = matrix(np.arange(len(means)), sights, 1.0, len(means), len(firsts)).tocsc()
    shared = ((together @ abs(gradient) @ by_sight) > 0).astype(float).tocsr()
    failing, passing = shared.T @ failed, shared.T @ ~failed
    scores, sights_of = failing - passing, {}
    for check in np.setdiff1d(np.flatnonzero(failed), list(rivals_of)).tolist():
        own_sights = _members(shared, check)
        best = own_sights[scores[own_sights] == scores[own_sights].max(initial=2)]
        if 0 < len(best) <= MOST_RIVAL_SIGHTS:
            sights_of[check] = best.tolist()

    def whole(index: int) -> Cause:
        return Cause(Fault.TARGET, _members(by_sight, index), np.nan)

    wrong = [sight for best in sights_of.values() for sight in best]
    for check in np.flatnonzero(shared[:, wrong].getnnz(axis=1) * failed).tolist():
        rivals_of.pop(check, None)
        sights_of.setdefault(check, np.intersect1d(_members(shared, check), wrong).tolist())
    return [*_gathered(sights_of, scores, whole), *_gathered(rivals_of, drops, cause)]


def _gathered(
    rivals_of: dict[int, list[int]], scores: Floats, cause: Callable[[int], Cause]
) -> list[Lead]:
    """Checks that share their likeliest cause have one lead, with the rivals that all allow."""
    leads: dict[int, tuple[set[int], int]] = {}
    for own in rivals_of.values():
        likeliest = max(sorted(own), key=scores.__getitem__)
        rivals, count = leads.get(likeliest, (set(own), 0))
        leads[likeliest] = (rivals & set(own), count + 1)
    return [
        Lead([cause(one) for one in sorted(rivals, key=lambda one: (-scores[one], one))], count)
        for _, (rivals, count) in sorted(leads.items(), key=lambda item: -scores[item[0]])
    ]


def _members(compressed: sparse.spmatrix, index: int) -> Ints:
    return compressed.indices[compressed.indptr[index] : compressed.indptr[index + 1]]


def _causes(means: Means, rises: LineValues) -> tuple[sparse.csc_matrix, list[Fault]]:
    """(means, causes): what a blunder of 1 does to each mean."""
    own = rises.gradient.diagonal()
    has_rise = np.isfinite(rises.values) & (own != 0)
    per_rise = 1 / np.where(has_rise, own, 1.0)
    turning = is_any(means.types, *(kind for kind in ANGULAR if not kind.vertical))
    is_length, alone = is_any(means.types, *LENGTHS), np.arange(len(means))
    lines = np.minimum(means.starts, means.targets), np.maximum(means.starts, means.targets)
    lifted = has_rise & (means.instrument_heights != 0)
    blocks, faults = [], []
    for fault, among, keys, fewest in (
        (Fault.ANGLE, turning, (alone,), 1),
        (Fault.DISTANCE, is_length, (alone,), 1),
        (Fault.DISTANCE, is_length, lines, 2),
        (Fault.HEIGHT, has_rise, (alone,), 1),
        (Fault.INSTRUMENT_HEIGHT, lifted, (means.setups,), 2),
    ):
        rows = np.flatnonzero(among)
        groups, firsts = group_rows(*(key[rows] for key in keys))
        block = matrix(rows, groups, per_rise[rows], len(means), len(firsts)).tocsc()
        blocks.append(block[:, np.flatnonzero(np.diff(block.indptr) >= fewest)])
        faults += [fault] * blocks[-1].shape[1]
    blocks.append(sparse.csc_matrix(np.column_stack([is_length, is_length * means.values])))
    return sparse.hstack(blocks).tocsc(), [*faults, *SYSTEMATIC]
