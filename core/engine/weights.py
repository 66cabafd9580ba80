"""The weight matrix, as batches of equally sized clusters of correlated items."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, chunks
from ..linalg.small import invert_symmetric
from ..messages import InputError, LimitError, name_list
from ..network.graph import islands
from ..network.kinds.base import Observations
from ..records.checked import LineRecords

LARGEST_CLUSTER = 1_500
"""Items that are all correlated with each other have a dense weight matrix."""


@dataclass(frozen=True)
class Batch:
    """g clusters of s items each. An uncorrelated item is a cluster of one."""

    items: Ints
    """(g, s)"""
    nodes: Ints
    """(g, K): the nodes that each cluster depends on."""
    slots: Ints
    """(g, s, k): where each item's nodes stand in `nodes`."""
    weights: Floats
    """(g, s r, s r), zero in the rows and columns of what is left out."""

    def chunks(self, width: int) -> Iterator[slice]:
        return chunks(len(self.items), max(self.nodes.shape[1] * width, self.weights.shape[1]) ** 2)

    def design(self, jacobian: Floats, chunk: slice) -> Floats:
        """(g, s r, K width) rows of the design matrix, from the kind's Jacobian."""
        items = self.items[chunk]
        (count, size), (_, components, ends, width) = items.shape, jacobian.shape
        if size == 1:
            return jacobian.take(items[:, 0], axis=0).reshape(count, components, -1)
        rows = np.zeros((count, size, components, self.nodes.shape[1], width))
        cluster, member = np.indices(items.shape)
        for end in range(ends):
            rows[cluster, member, :, self.slots[chunk, :, end]] += jacobian[items, :, end]
        return rows.reshape(count, size * components, -1)


def weigh(kind: Observations, records: LineRecords) -> list[Batch]:
    """Invert the covariance of the active components, cluster by cluster."""
    in_use = kind.active.any(axis=1)
    labels = np.arange(len(kind))
    if kind.cross is not None:
        both = in_use[kind.cross.first] & in_use[kind.cross.second]
        labels = islands(len(kind), kind.cross.first[both], kind.cross.second[both])
    sizes = np.bincount(labels)[labels]
    if sizes.max(initial=0) > LARGEST_CLUSTER:
        raise LimitError(
            "{layer}: {count} rows are all correlated with each other, and the limit is {limit}. "
            "Use only the correlations within sessions.",
            layer=records.source,
            count=int(sizes.max()),
            limit=LARGEST_CLUSTER,
        )
    batches = []
    for size in np.unique(sizes[in_use]):
        chosen = np.flatnonzero((sizes == size) & in_use)
        items = chosen[np.argsort(labels[chosen], kind="stable")].reshape(-1, size)
        covariances = _cluster_covariances(kind, items)
        active = kind.active[items].reshape(len(items), -1)
        weights = _invert(covariances, active)
        if weights is None:
            raise _not_positive(covariances, active, kind.rows[items], records)
        batches.append(Batch(items, *_cluster_nodes(kind.nodes[items]), weights))
    return batches


def _cluster_covariances(kind: Observations, items: Ints) -> Floats:
    count, size = items.shape
    if size == 1 or kind.cross is None:
        return kind.covariances.take(items[:, 0], axis=0)
    components = kind.values.shape[1]
    cluster, member = np.full((2, len(kind)), -1)
    cluster[items], member[items] = np.indices(items.shape)
    dense = np.zeros((count, size, components, size, components))
    dense[cluster[items], member[items], :, member[items]] = kind.covariances[items]
    inside = (cluster[kind.cross.first] >= 0) & (cluster[kind.cross.second] >= 0)
    first, second = kind.cross.first[inside], kind.cross.second[inside]
    blocks = kind.cross.blocks[inside]
    dense[cluster[first], member[first], :, member[second]] = blocks
    dense[cluster[first], member[second], :, member[first]] = blocks.transpose(0, 2, 1)
    return dense.reshape(count, size * components, -1)


def _cluster_nodes(nodes: Ints) -> tuple[Ints, Ints]:
    """The distinct nodes of each (s, k) cluster, padded with its first, and the way to them."""
    count, size, ends = nodes.shape
    if size == 1:
        return nodes[:, 0], np.broadcast_to(np.arange(ends), nodes.shape)
    flat = nodes.reshape(count, -1)
    order = np.argsort(flat, axis=1)
    ascending = np.take_along_axis(flat, order, axis=1)
    ranks = np.cumsum(np.diff(ascending, axis=1, prepend=-1) != 0, axis=1) - 1
    distinct = np.repeat(ascending[:, :1], ranks.max() + 1, axis=1)
    np.put_along_axis(distinct, ranks, ascending, axis=1)
    slots = np.empty_like(ranks)
    np.put_along_axis(slots, order, ranks, axis=1)
    return distinct, slots.reshape(nodes.shape)


def _invert(covariances: Floats, active: Bools) -> Floats | None:
    """None unless all are positive definite."""
    both = active[:, :, None] & active[:, None, :]
    covariances = np.where(both, covariances, np.eye(active.shape[1]))
    inverses, pivots = invert_symmetric(covariances)
    # A session with all its trivial baselines is singular, but rounding can hide that.
    if not (pivots > 1e-10 * np.abs(np.einsum("gii->gi", covariances))).all():
        return None
    return inverses * both


def _not_positive(
    covariances: Floats, active: Bools, rows: Ints, records: LineRecords
) -> InputError:
    while len(rows) > 1:
        half = len(rows) // 2
        in_first = _invert(covariances[:half], active[:half]) is None
        side = slice(None, half) if in_first else slice(half, None)
        covariances, active, rows = covariances[side], active[side], rows[side]
    return InputError(
        "{layer}, rows {rows}: their joint covariance is not positive definite. Check their "
        "sigmas and cross covariances, and give only the independent baselines of a session.",
        layer=records.source,
        rows=name_list(records.row_numbers[row] for row in rows[0]),
    )
