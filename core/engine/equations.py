"""The observation equations of all kinds together, and their normal matrix."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from ..arrays import Bools, Floats, Ints
from ..linalg.pattern import BlockPattern
from ..network.frames import State
from ..network.kinds.base import Linearised, Observations
from ..progress import Progress, advance, silent
from .weights import Batch


@dataclass(frozen=True)
class Equations:
    """A flat vector has one row for each component of each item, kind after kind."""

    kinds: tuple[Observations, ...]
    batches: list[list[Batch]]
    """For each kind."""
    pattern: BlockPattern
    width: int

    @cached_property
    def bounds(self) -> Ints:
        return np.cumsum([0] + [kind.values.size for kind in self.kinds])

    @cached_property
    def active(self) -> Bools:
        return flatten([kind.active for kind in self.kinds])

    @cached_property
    def places(self) -> list[list[Ints]]:
        """(g, K, K) for each batch: where the pattern stores its pairs of nodes."""
        return [
            [self.pattern.find(batch.nodes[:, :, None], batch.nodes[:, None, :]) for batch in kind]
            for kind in self.batches
        ]

    @cached_property
    def weights(self) -> sparse.csr_matrix:
        """P"""
        total = sparse.csr_matrix((self.bounds[-1], self.bounds[-1]))
        for first, kind, batches in zip(self.bounds, self.kinds, self.batches):
            components = kind.values.shape[1]
            for batch in batches:
                rows = first + batch.items[:, :, None] * components + np.arange(components)
                rows = rows.reshape(len(rows), -1).astype(np.int32)
                indices = (np.repeat(rows, rows.shape[1]), np.tile(rows, rows.shape[1]).ravel())
                total = total + sparse.csr_matrix((batch.weights.ravel(), indices), total.shape)
        return total

    def split(self, flat: Floats) -> list[Floats]:
        """(m, r) for each kind."""
        parts = np.split(flat, self.bounds[1:-1])
        return [part.reshape(kind.values.shape) for part, kind in zip(parts, self.kinds)]

    def locate(self, row: int) -> tuple[int, int, int]:
        """The kind, item and component of a flat row."""
        index = int(np.searchsorted(self.bounds, row, side="right")) - 1
        item, component = divmod(row - int(self.bounds[index]), self.kinds[index].values.shape[1])
        return index, item, component

    def linearise(self, state: State) -> list[Linearised]:
        """What is left out may have NaN misclosures, but its Jacobian is zero."""
        with np.errstate(invalid="ignore", divide="ignore"):
            linearised = [kind.linearise(state) for kind in self.kinds]
        for kind, result in zip(self.kinds, linearised):
            result.jacobian[~kind.active] = 0
        return linearised

    def design(self, jacobians: Sequence[Floats]) -> sparse.csr_matrix:
        """A"""
        columns, lengths = [], [np.zeros(1, dtype=np.int32)]
        for kind, jacobian in zip(self.kinds, jacobians):
            unknowns = kind.nodes[:, None, :, None] * self.width + np.arange(self.width)
            columns.append(np.broadcast_to(unknowns.astype(np.int32), jacobian.shape))
            lengths.append(np.full(kind.values.size, kind.nodes.shape[1] * self.width))
        return sparse.csr_matrix(
            (flatten(jacobians), flatten(columns), np.cumsum(flatten(lengths))),
            shape=(self.bounds[-1], self.pattern.size * self.width),
        )

    def normal_blocks(
        self, jacobians: Sequence[Floats], progress: Progress = silent, weighted: bool = True
    ) -> Floats:
        """AᵀPA, or AᵀA, on the pattern."""
        width = self.width
        total = np.zeros((len(self.pattern), width * width))
        for jacobian, batches, all_places in zip(jacobians, self.batches, self.places):
            for batch, places in zip(batches, all_places):
                count, size = batch.nodes.shape
                shares = np.empty((count, size, size, width, width))
                for chunk in batch.chunks(width):
                    advance(progress, chunk.start / count)
                    rows = batch.design(jacobian, chunk)
                    right = batch.weights[chunk] @ rows if weighted else rows
                    product = rows.transpose(0, 2, 1) @ right
                    shares[chunk] = product.reshape(-1, size, width, size, width).swapaxes(2, 3)
                adder = sparse.csc_matrix(
                    (np.ones(places.size), places.ravel(), np.arange(places.size + 1)),
                    shape=(len(total), places.size),
                )
                total += adder @ shares.reshape(places.size, -1)
        return total.reshape(-1, width, width)


def pattern_of(size: int, batches: Sequence[Sequence[Batch]]) -> BlockPattern:
    firsts, seconds = [], []
    for batch in (batch for kind in batches for batch in kind):
        first, second = np.triu_indices(batch.nodes.shape[1], 1)
        firsts.append(batch.nodes[:, first])
        seconds.append(batch.nodes[:, second])
    return BlockPattern(size, flatten(firsts), flatten(seconds))


def flatten(arrays: Sequence[np.ndarray]) -> np.ndarray:
    return arrays[0].ravel() if len(arrays) == 1 else np.concatenate([a.ravel() for a in arrays])
