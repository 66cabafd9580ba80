"""The shape of the factor: its dense fronts, and where each block of the matrix goes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Ints
from ..progress import Progress, advance, part, silent
from .memory import require_memory
from .ordering import find_supernodes
from .pattern import BlockPattern

FRONTS_BETWEEN_REPORTS = 200
WORKING_MATRICES = 8
"""The equations, the selected inverse and the statistics take about so many times N's memory."""


@dataclass(frozen=True)
class Front:
    """One supernode. Indices count unknowns in the order of elimination."""

    own: slice
    below: Ints
    """The later unknowns that its columns of the factor reach."""
    parent: int
    in_parent: Ints
    """Where `below` stands in the parent's front."""
    entries: slice
    """Its part of `Symbolic.entries`."""


@dataclass(frozen=True)
class Symbolic:
    pattern: BlockPattern
    width: int
    included: Bools
    """The nodes that are unknowns. The others' rows and columns are ignored."""
    order: Ints
    fronts: list[Front]
    entries: Ints
    """The pattern's blocks in the lower triangle, front by front."""
    entry_rows: Ints
    """Their block row and column within the front."""
    entry_columns: Ints

    def ordered_unknowns(self) -> Ints:
        return (self.order[:, None] * self.width + np.arange(self.width)).ravel()


def analyse(
    pattern: BlockPattern, included: Bools, width: int, progress: Progress = silent
) -> Symbolic:
    """Order the included nodes and lay out the fronts. Refuses a factor that would not fit."""
    nodes = np.flatnonzero(included)
    graph = pattern.graph(np.ones(len(pattern), dtype=bool))[nodes][:, nodes]
    supernodes = find_supernodes(graph, width, part(progress, 0, 0.8))
    order, bounds, parents = nodes[supernodes.order], supernodes.bounds, supernodes.parents

    place = np.full(pattern.size, -1, dtype=np.int32)
    place[order] = np.arange(len(order))
    rows, columns = place[pattern.rows], place[pattern.columns]
    entries = np.flatnonzero((columns >= 0) & (rows >= columns))
    entries = entries[np.argsort(columns[entries], kind="stable")]
    rows, columns = rows[entries], columns[entries]
    entry_bounds = np.searchsorted(columns, bounds).tolist()

    belows: list[Ints] = []
    in_parents: list[Ints] = [np.zeros(0, dtype=np.intp)] * len(parents)
    children: list[list[int]] = [[] for _ in range(len(parents) + 1)]
    local = np.zeros(len(order), dtype=np.intp)
    for index, (first, last) in enumerate(zip(bounds[:-1].tolist(), bounds[1:].tolist())):
        if index % FRONTS_BETWEEN_REPORTS == 0:
            advance(progress, 0.8 + 0.2 * index / len(parents))
        mine = slice(entry_bounds[index], entry_bounds[index + 1])
        # Every own node has a diagonal block, so the front starts with all of them.
        front = np.unique(np.concatenate([rows[mine], *(belows[c] for c in children[index])]))
        local[front] = np.arange(len(front))
        for child in children[index]:
            in_parents[child] = local[belows[child]]
        rows[mine] = local[rows[mine]]
        columns[mine] -= first
        belows.append(front[last - first :])
        children[parents[index]].append(index)

    below_sizes = np.array([len(below) for below in belows])
    _require_room(np.diff(bounds) * width, below_sizes * width, len(pattern) * width**2)
    fronts = [
        Front(
            slice(int(bounds[index]) * width, int(bounds[index + 1]) * width),
            below,
            parents[index],
            in_parent,
            slice(entry_bounds[index], entry_bounds[index + 1]),
        )
        for index, (below, in_parent) in enumerate(
            zip(_unknowns(belows, width), _unknowns(in_parents, width))
        )
    ]
    return Symbolic(pattern, width, included, order, fronts, entries, rows, columns)


def _unknowns(node_lists: list[Ints], width: int) -> list[Ints]:
    if not node_lists:
        return []
    unknowns = (np.concatenate(node_lists).astype(np.intp)[:, None] * width + range(width)).ravel()
    ends = (np.cumsum([len(nodes) for nodes in node_lists]) * width).tolist()
    return [unknowns[start:end] for start, end in zip([0, *ends], ends)]


def _require_room(own: Ints, below: Ints, matrix: int) -> None:
    """The factor, the few copies of the largest front that live at one time, and the rest."""
    sizes = (own + below).astype(float)
    require_memory(8 * (own @ sizes + 5 * sizes.max(initial=0) ** 2 + WORKING_MATRICES * matrix))
