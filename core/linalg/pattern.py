"""Which blocks of a symmetric block matrix are stored."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy import sparse

from ..arrays import Floats, Ints


class BlockPattern:
    """The diagonal and the given node pairs, in both orders, sorted by row and then column.

    A matrix on the pattern is an array of shape (len(pattern), width, width).
    """

    def __init__(self, size: int, first: Ints, second: Ints) -> None:
        marks = np.ones(len(first), dtype=bool)
        pairs = sparse.csr_matrix((marks, (first, second)), shape=(size, size))
        graph = (pairs + pairs.T + sparse.identity(size, dtype=bool)).tocsr()
        graph.sort_indices()
        self.size = size
        self.row_starts: Ints = graph.indptr
        self.columns: Ints = graph.indices
        self.rows: Ints = np.repeat(np.arange(size, dtype=np.int32), np.diff(graph.indptr))
        self.diagonal: Ints = np.flatnonzero(self.rows == self.columns)

    def __len__(self) -> int:
        return len(self.rows)

    @cached_property
    def _numbered(self) -> sparse.csr_matrix:
        return self.graph(np.arange(1, len(self) + 1, dtype=np.int32))

    def graph(self, values: Floats) -> sparse.csr_matrix:
        """A matrix of nodes with one value for each block."""
        return sparse.csr_matrix((values, self.columns, self.row_starts), (self.size, self.size))

    def find(self, rows: Ints, columns: Ints) -> Ints:
        """Where the blocks are stored, or −1. The arguments broadcast."""
        rows, columns = np.broadcast_arrays(rows, columns)
        if not rows.size:
            return np.zeros(rows.shape, dtype=np.int32)
        # scipy scans a whole row for each look-up, so a hub's pairs are sought from the other end.
        degrees = np.diff(self.row_starts)
        turn = degrees[rows] > degrees[columns]
        near, far = np.where(turn, columns, rows), np.where(turn, rows, columns)
        places = np.empty(rows.shape, dtype=np.int32)
        apart = near != far
        places[~apart] = self.diagonal[near[~apart]]
        if apart.any():
            places[apart] = np.asarray(self._numbered[near[apart], far[apart]]).ravel() - 1
        turn &= places >= 0
        places[turn] = self.mirror[places[turn]]
        return places

    @cached_property
    def mirror(self) -> Ints:
        """Where the transpose of each block is stored."""
        return self._numbered.T.tocsr().data - 1

    def matrix(self, blocks: Floats) -> sparse.bsr_matrix:
        unknowns = self.size * blocks.shape[1]
        return sparse.bsr_matrix((blocks, self.columns, self.row_starts), (unknowns, unknowns))
