"""Connectivity of stations, and coordinates carried along a spanning tree."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..arrays import Floats, Ints


def _adjacency(size: int, starts: Ints, ends: Ints) -> sparse.csr_matrix:
    return sparse.csr_matrix((np.ones(len(starts)), (starts, ends)), shape=(size, size))


def islands(size: int, starts: Ints, ends: Ints) -> Ints:
    """(size,) label of each station's connected part. A station without a line is its own."""
    return csgraph.connected_components(_adjacency(size, starts, ends), directed=False)[1]


def members(labels: Ints, count: int = 0) -> list[Ints]:
    """For each label from 0 up, the positions that carry it, ascending."""
    sizes = np.bincount(labels, minlength=count)
    return np.split(np.argsort(labels, kind="stable"), np.cumsum(sizes))[:-1]


def propagate(known: Floats, starts: Ints, ends: Ints, differences: Floats) -> Floats:
    """Fill the NaN rows of `known` (n, d) from the nearest known station, by (m, d) end − start.

    Stations that no known station reaches stay NaN.
    """
    size = len(known)
    is_known = np.isfinite(known).all(axis=1)
    if not len(starts) or not is_known.any():
        return known.copy()
    root, seeds = size, np.flatnonzero(is_known)
    graph = _adjacency(size + 1, np.r_[starts, np.full(len(seeds), root)], np.r_[ends, seeds])
    parents = csgraph.breadth_first_order(graph, root, directed=False)[1].astype(np.int64)
    parents[parents < 0] = root

    total = np.vstack([known, np.zeros(known.shape[1])])
    for tails, heads, sign in ((starts, ends, 1.0), (ends, starts, -1.0)):
        in_tree = parents[heads] == tails
        total[heads[in_tree]] = sign * differences[in_tree]
    # Each pass doubles the length of path that is summed.
    while (parents != root).any():
        total += total[parents]
        parents = parents[parents]
    return total[:size]
