"""A fill-reducing order of the nodes, and its elimination tree merged into supernodes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import minimum_spanning_tree
from scipy.sparse.linalg import spilu

from ..arrays import Ints
from ..progress import Progress, advance

SMALL_FRONT = 36
"""Unknowns. Below this, a front costs Python's overhead rather than arithmetic."""
FRONT_COST, MOVE_COST, ZERO_COST = 150_000, 100, 200
"""Of a front, an entry of its update, and a stored zero, which also costs one for each row."""


@dataclass(frozen=True)
class Supernodes:
    order: Ints
    """The nodes in the order of elimination. Children come just before their parent."""
    bounds: Ints
    """Supernode s holds order[bounds[s]:bounds[s + 1]]."""
    parents: list[int]
    """−1 for a root."""


def find_supernodes(graph: sparse.csr_matrix, width: int, progress: Progress) -> Supernodes:
    """The graph must be symmetric, and hold its diagonal."""
    order = _minimum_degree(graph)
    advance(progress, 0.5)
    graph = graph[order][:, order]
    parents = _elimination_tree(graph)
    advance(progress, 0.65)
    counts = _column_counts(graph, parents)
    advance(progress, 0.8)
    heads, groups = np.unique(_amalgamate(parents, counts, width), return_inverse=True)
    above = np.append(groups, len(heads))[parents[heads]]
    places = _postorder(above)[0]
    bounds = np.append(0, np.cumsum(np.bincount(places[groups], minlength=len(heads))))
    above = np.append(places, -1)[above[np.argsort(places)]]
    return Supernodes(order[np.argsort(places[groups], kind="stable")], bounds, above.tolist())


def _minimum_degree(graph: sparse.csr_matrix) -> Ints:
    """SuperLU's order. Nearly dense rows would make it quadratic, so they are put last."""
    dense = np.diff(graph.indptr) > max(10 * np.sqrt(graph.shape[0]), 100)
    ordinary = np.flatnonzero(~dense)
    if len(ordinary) > 1:
        pattern = graph[ordinary][:, ordinary] if dense.any() else graph
        dominant = pattern.astype(float) + 1e9 * sparse.identity(len(ordinary))
        # An incomplete factor that drops everything gives the order without the arithmetic.
        factor = spilu(
            dominant.T,
            drop_tol=1.0,
            fill_factor=1,
            permc_spec="MMD_AT_PLUS_A",
            diag_pivot_thresh=0.0,
            relax=1,
            panel_size=1,
            options={"SymmetricMode": True},
        )
        ordinary = ordinary[np.argsort(factor.perm_c)]
    return np.concatenate([ordinary, np.flatnonzero(dense)])


def _elimination_tree(graph: sparse.csr_matrix) -> Ints:
    """Each node's parent; the number of nodes for a root.

    The tree depends only on which nodes are connected among the first k. So does the lightest
    spanning tree, if an edge weighs as much as its later end, and that has far fewer edges.
    """
    size = graph.shape[0]
    lower = sparse.tril(graph, k=-1, format="coo")
    weights = sparse.csr_matrix((lower.row.astype(float), (lower.row, lower.col)), graph.shape)
    spanning = minimum_spanning_tree(weights, overwrite=True).tocoo()
    later, earlier = np.maximum(spanning.row, spanning.col), np.minimum(spanning.row, spanning.col)
    in_turn = np.argsort(later)
    parents, towards_root = [size] * size, list(range(size))
    for node, root in zip(later[in_turn].tolist(), earlier[in_turn].tolist()):
        while (higher := towards_root[root]) != root:
            towards_root[root], root = node, higher
        parents[root] = towards_root[root] = node
    return np.array(parents, dtype=int)


def _postorder(parents: Ints) -> tuple[Ints, Ints]:
    """Each node's place when children come just before their parent, and its subtree's size.

    A parent's number must be larger than its children's.
    """
    above = parents.tolist()
    sizes = [1] * (len(above) + 1)
    for node, parent in enumerate(above):
        sizes[parent] += sizes[node]
    places, next_free = [0] * len(above), [len(above) - 1] * (len(above) + 1)
    for node in reversed(range(len(above))):
        places[node] = next_free[above[node]]
        next_free[above[node]] -= sizes[node]
        next_free[node] = places[node] - 1
    return np.array(places, dtype=int), np.array(sizes[:-1], dtype=int)


def _column_counts(graph: sparse.csr_matrix, parents: Ints) -> Ints:
    """The factor's blocks below each node, after Gilbert, Ng and Peyton.

    A row of the factor is the union of the paths from its entries up to its diagonal. Mark each
    entry with +1, and the place where two neighbouring paths meet with −1: then the marks in a
    node's subtree add up to the number of rows that pass through it.
    """
    size = len(parents)
    places, sizes = _postorder(parents)
    in_order = np.argsort(places)
    lower = sparse.tril(graph[in_order][:, in_order], format="csr")
    lower.sort_indices()
    left = np.delete(np.arange(lower.nnz), lower.indptr[1:] - 1)
    first, second = lower.indices[left], lower.indices[left + 1]
    meetings = _range_maxima(np.append(places, size)[parents[in_order]], first, second)
    marks = np.bincount(first, minlength=size) - np.bincount(meetings, minlength=size)
    total = np.append(0, np.cumsum(marks))
    return total[places + 1] - total[places + 1 - sizes]


def _range_maxima(values: Ints, starts: Ints, ends: Ints) -> Ints:
    """max(values[start:end]), from two overlapping ranges whose length is a power of two."""
    levels = np.frexp(ends - starts)[1] - 1
    maxima = np.empty(len(starts), dtype=int)
    for level in range(levels.max(initial=-1) + 1):
        mine, length = np.flatnonzero(levels == level), 2**level
        maxima[mine] = np.maximum(values[starts[mine]], values[ends[mine] - length])
        values = np.maximum(values[:-length], values[length:])
    return maxima


def _amalgamate(parents: Ints, counts: Ints, width: int) -> Ints:
    """The last node of each node's supernode.

    A child joins its parent where the zeros that this adds cost less than a front of its own.
    Tiny siblings that stay, such as the thousands of rovers of one base station, join each other.
    """
    size, small = len(parents), max(SMALL_FRONT // width, 1)
    below, own, heads = [*counts.tolist(), 0], [1] * (size + 1), list(range(size))
    saved = (FRONT_COST / width**2 + MOVE_COST * counts**2).tolist()
    in_turn = np.lexsort((-counts, parents))
    pack, pack_parent = 0, -1
    for child, parent in zip(in_turn.tolist(), parents[in_turn].tolist()):
        rows = own[parent] + below[parent]
        zeros = own[child] * (rows - below[child])
        if parent < size and zeros * (ZERO_COST + width * (rows + own[child])) <= saved[child]:
            heads[child] = parent
            own[parent] += own[child]
        elif own[child] + below[child] <= small // 2:
            if pack_parent == parent and own[pack] < small:
                # The later one leads, so that a parent's number stays above its children's.
                earlier, pack = sorted((pack, child))
                heads[earlier] = pack
                own[pack] += own[earlier]
            else:
                pack, pack_parent = child, parent
    found = np.array(heads, dtype=int)
    while not np.array_equal(higher := found[found], found):
        found = higher
    return found
