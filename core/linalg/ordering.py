"""A fill-reducing order of the nodes, and its elimination tree merged into supernodes."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import chain

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spilu

from ..arrays import Ints
from ..progress import Progress, advance

SMALL_FRONT = 36
"""Unknowns. Below this, a front costs Python's overhead rather than arithmetic."""
EXPLICIT_ZEROS = 0.1
NODES_BETWEEN_REPORTS = 20_000


@dataclass(frozen=True)
class Supernodes:
    order: Ints
    """The nodes in the order of elimination. Children come just before their parent."""
    bounds: Ints
    """Supernode s holds order[bounds[s]:bounds[s + 1]]."""
    parents: list[int]
    """−1 for a root."""


def find_supernodes(graph: sparse.csr_matrix, width: int, progress: Progress) -> Supernodes:
    order = _minimum_degree(graph)
    advance(progress, 0.4)
    upper = sparse.triu(graph[order][:, order], k=1, format="csr")
    children, counts = _elimination_tree(upper, progress)
    groups, parents = _amalgamate(children, counts, max(SMALL_FRONT // width, 1), progress)
    nodes = np.fromiter(chain.from_iterable(groups), np.int64, len(order))
    bounds = np.cumsum([0] + [len(group) for group in groups])
    return Supernodes(order[nodes], bounds, parents)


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


def _elimination_tree(
    upper: sparse.csr_matrix, progress: Progress
) -> tuple[list[list[int]], list[int]]:
    """Each node's children (the last list holds the roots), and its factor blocks below."""
    size = upper.shape[0]
    starts, later = upper.indptr.tolist(), upper.indices.tolist()
    children: list[list[int]] = [[] for _ in range(size + 1)]
    counts = []
    inherited: dict[int, set[int]] = {}
    for node in range(size):
        if node % NODES_BETWEEN_REPORTS == 0:
            advance(progress, 0.4 + 0.3 * node / size)
        below = inherited.pop(node, None) or set()
        below.update(later[starts[node] : starts[node + 1]])
        below.discard(node)
        counts.append(len(below))
        parent = node + 1 if node + 1 in below else min(below, default=size)
        children[parent].append(node)
        other = inherited.setdefault(parent, below)
        if other is not below:
            if len(other) < len(below):
                other, below = below, other
            other |= below
            inherited[parent] = other
    return children, counts


def _amalgamate(
    children: list[list[int]], counts: list[int], small: int, progress: Progress
) -> tuple[list[list[int]], list[int]]:
    """Merge a child into its parent where that is small or adds few zeros; pack small siblings."""
    size = len(counts)
    nodes = [[node] for node in range(size)]
    zeros = [0] * size
    for parent in range(size):
        if parent % NODES_BETWEEN_REPORTS == 0:
            advance(progress, 0.7 + 0.3 * parent / size)
        if not children[parent]:
            continue
        own, below, kept, adopted = nodes[parent], counts[parent], [], []
        for child in sorted(children[parent], key=counts.__getitem__, reverse=True):
            columns = len(own) + len(nodes[child])
            added = len(nodes[child]) * (len(own) + below - counts[child])
            total = zeros[parent] + zeros[child] + added
            if columns <= small or total <= EXPLICIT_ZEROS * columns * (columns / 2 + below):
                nodes[child] += own
                own, zeros[parent] = nodes[child], total
                adopted += children[child]
            else:
                kept.append(child)
        nodes[parent] = own
        children[parent] = adopted + _pack(kept, nodes, children, counts, small)
    return _postorder(_pack(children[size], nodes, children, counts, small), nodes, children)


def _pack(
    siblings: list[int],
    nodes: list[list[int]],
    children: list[list[int]],
    counts: list[int],
    small: int,
) -> list[int]:
    """Join tiny siblings, such as the thousands of rovers of one base station."""
    packed: list[int] = []
    open_pack = None
    for sibling in siblings:
        if len(nodes[sibling]) + counts[sibling] > small // 2:
            packed.append(sibling)
        elif open_pack is None or len(nodes[open_pack]) >= small:
            packed.append(sibling)
            open_pack = sibling
        else:
            nodes[open_pack] += nodes[sibling]
            children[open_pack] += children[sibling]
    return packed


def _postorder(
    roots: list[int], nodes: list[list[int]], children: list[list[int]]
) -> tuple[list[list[int]], list[int]]:
    groups: list[list[int]] = []
    parents = []
    stack = [(root, -1) for root in roots]
    while stack:
        head, parent = stack.pop()
        stack += [(child, len(groups)) for child in children[head]]
        groups.append(nodes[head])
        parents.append(parent)
    last = len(groups) - 1
    return groups[::-1], [last - parent if parent >= 0 else -1 for parent in reversed(parents)]
