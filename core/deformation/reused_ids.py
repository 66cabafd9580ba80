"""Ids that two campaigns gave to different marks, as happens with temporary stations."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints
from .consensus import consensus
from .pair import Pair

NEIGHBOURS = 6
FEWEST_ALIKE = 2
FEWEST_TRUSTED = 3


def distances_of_reused(pair: Pair, reference: Bools, largest: float) -> Floats:
    """(m,) how far apart the two marks of a reused id are; NaN for the other points.

    Such an id is farther than `largest` from its first place, and its neighbours did not go the
    same way, as they would on a landslide.
    """
    tolerances = np.full(pair.shared.shape, largest / 4)
    left = None
    if reference.any() and pair.settles(reference):
        inside, left = consensus(pair, reference, tolerances)[0]
        if inside.sum() < min(FEWEST_TRUSTED, reference.any(axis=1).sum()):
            left = None
    if left is None:
        left = consensus(pair, pair.shared, tolerances)[0][1]
    lengths = np.linalg.norm(left, axis=1)
    far = lengths > largest
    placed = np.flatnonzero(pair.shared[:, pair.horizontal].any(axis=1))
    doubted = placed[far[placed]]
    if len(doubted) and len(placed) > FEWEST_ALIKE:
        count = min(NEIGHBOURS + 1, len(placed))
        near = placed[cKDTree(pair.plane[placed]).query(pair.plane[doubted], count)[1]]
        apart = np.linalg.norm(left[near] - left[doubted, None], axis=2)
        alike = (apart < lengths[doubted, None] / 2) & (near != doubted[:, None])
        far[doubted] = alike.sum(axis=1) < FEWEST_ALIKE
    unplaced = np.setdiff1d(np.flatnonzero(far), placed)
    if len(unplaced):
        own, near = _two_lines_away(pair, unplaced)
        alike = (
            np.linalg.norm(left[near] - left[unplaced[own]], axis=1) < lengths[unplaced[own]] / 2
        )
        far[unplaced] = np.bincount(own[alike], minlength=len(unplaced)) < FEWEST_ALIKE
    return np.where(far, lengths, np.nan)


def _two_lines_away(pair: Pair, points: Ints) -> tuple[Ints, Ints]:
    """The neighbours of benchmarks without a position: places in `points`, and common points."""
    network, rows = pair.first.solution.network, pair.first.rows
    (starts, ends), count = network.lines(), len(network.stations)
    lines = sparse.csr_matrix((np.ones(len(starts)), (starts, ends)), shape=(count, count))
    lines = lines + lines.T + sparse.identity(count)
    own, near = (lines[rows[points]] @ lines)[:, rows].nonzero()
    return own[near != points[own]], near[near != points[own]]
