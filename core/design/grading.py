"""Each observation's reliability against thresholds, and what its undetected blunder would do."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..adjustment.result import Adjustment
from ..arrays import Bools, Floats, Ints
from ..progress import Progress, advance, silent
from ..quality.outliers import TestedObservations
from .spectrum import coordinate_slots

LARGEST_SEARCH = 400_000_000
"""Observations times coordinates. Beyond it a shift is sought at the line's own stations only."""
LARGEST_LINEAR_SEARCH = 20_000_000
"""The same for baselines and levelling, whose blunders move hardly any point more than those."""
TIED = 1 - 1e-6
ELEMENTS_AT_ONCE = 4_000_000
ROUNDING = 1e-7
"""A figure that is on its limit, as r = 0.5 is for a line measured twice, passes."""


class Grade(IntEnum):
    GOOD = 0
    ADEQUATE = 1
    WEAK = 2
    UNCHECKED = 3
    UNUSED = 4


@dataclass(frozen=True)
class Limits:
    redundancy: float
    bias: float
    """The MDB, in sigmas of the observation."""
    external: float

    def passed_by(self, redundancy: Floats, bias: Floats, external: Floats) -> Bools:
        return (
            (redundancy >= self.redundancy - ROUNDING)
            & (bias <= self.bias + ROUNDING)
            & (external <= self.external + ROUNDING)
        )


@dataclass(frozen=True)
class Thresholds:
    good: Limits = Limits(0.5, 6.0, 6.0)
    adequate: Limits = Limits(0.3, 8.0, 10.0)


@dataclass(frozen=True)
class Grading:
    """One entry for each input row. A baseline has the worst of its three components.

    An unchecked row has an infinite MDB, δ̄ and shift; one that is left out has NaN.
    """

    grades: Ints
    redundancy: Floats
    bias: Floats
    """The MDB in metres or radians."""
    bias_ratio: Floats
    external: Floats
    shifts: Floats
    """The most that a blunder of one MDB moves any point, in metres."""
    shifted: Ints
    """That point, or −1."""
    searched_everywhere: bool

    def count(self, *grades: Grade) -> int:
        return int(np.isin(self.grades, grades).sum())


def grade(adjustment: Adjustment, thresholds: Thresholds, progress: Progress = silent) -> Grading:
    solution, delta0 = adjustment.solution, adjustment.settings.delta0
    limit = LARGEST_LINEAR_SEARCH if solution.network.linear else LARGEST_SEARCH
    everywhere = solution.equations.active.sum() * coordinate_slots(solution).sum() <= limit
    squares, stations = _anywhere(adjustment, progress) if everywhere else _at_ends(adjustment)
    parts = [
        _of_kind(tested, delta0, np.sqrt(per_unit), at)
        for tested, per_unit, at in zip(
            adjustment.observations, *map(solution.equations.split, (squares, stations))
        )
    ]
    order = np.argsort(np.concatenate([one.kind.rows for one in adjustment.observations]))
    redundancy, bias, ratio, external, shifts, shifted = np.hstack(parts)[:, order]
    grades = np.select(
        [
            np.isnan(redundancy),
            np.isinf(bias),
            ~thresholds.adequate.passed_by(redundancy, ratio, external),
            thresholds.good.passed_by(redundancy, ratio, external),
        ],
        [Grade.UNUSED, Grade.UNCHECKED, Grade.WEAK, Grade.GOOD],
        Grade.ADEQUATE,
    )
    shifted = np.where(np.isfinite(shifts) & (shifts > 0), shifted, -1).astype(int)
    return Grading(grades, redundancy, bias, ratio, external, shifts, shifted, bool(everywhere))


def _of_kind(tested: TestedObservations, delta0: float, per_unit: Floats, at: Floats) -> Floats:
    kind, reliability = tested.kind, tested.reliability
    checked, bias = reliability.checked, reliability.detectable_bias(delta0)
    sigmas = np.sqrt(np.einsum("mii->mi", kind.covariances))
    figures = np.array([bias, bias / sigmas, reliability.external(delta0), bias * per_unit])
    figures = np.where(checked, figures, np.inf)
    least = np.where(checked, reliability.redundancy, 0.0).min(axis=1)
    station = at[np.arange(len(kind)), _first_largest(figures[3])]
    return np.where(kind.active.any(axis=1), [least, *figures.max(axis=2), station], np.nan)


def _anywhere(adjustment: Adjustment, progress: Progress) -> tuple[Floats, Floats]:
    """For each flat row i, the largest squared shift of a point in Qxx Aᵀ P eᵢ, and that point."""
    solution = adjustment.solution
    pulls = (solution.equations.weights @ solution.normals.design).tocsr()
    (rows, size), width = pulls.shape, solution.network.frame.width
    moving = np.flatnonzero(coordinate_slots(solution).any(axis=1))
    step = max(ELEMENTS_AT_ONCE // (max(rows, size) * width), 1)
    largest, where = np.zeros((2, rows))
    for start in range(0, len(moving), step):
        advance(progress, start / len(moving))
        stations = moving[start : start + step]
        slots = (stations * width + np.arange(width)[:, None]).ravel()
        units = np.zeros((size, len(slots)))
        units[slots, np.arange(len(slots))] = 1.0
        shifts = (pulls @ adjustment.cofactors.times(units)).reshape(rows, width, -1)
        squares = np.einsum("rws,rws->rs", shifts, shifts)
        best = _first_largest(squares)
        sizes = squares[np.arange(rows), best]
        where = np.where(sizes * TIED > largest, stations[best], where)
        largest = np.maximum(sizes, largest)
    return largest, where


def _at_ends(adjustment: Adjustment) -> tuple[Floats, Floats]:
    """The same among the stations of the observation itself, from the selected inverse."""
    solution = adjustment.solution
    equations, width = solution.equations, solution.network.frame.width
    largest, where = np.zeros((2, equations.bounds[-1]))
    for batches, jacobian, squares, stations in zip(
        equations.batches, solution.normals.jacobians, *map(equations.split, (largest, where))
    ):
        for batch in batches:
            for chunk in batch.chunks(width):
                nodes, items = batch.nodes[chunk], batch.items[chunk]
                count, size = nodes.shape
                pairs = np.repeat(nodes, size), np.tile(nodes, size).ravel()
                blocks = adjustment.cofactors.blocks(*pairs)
                blocks = blocks.reshape(count, size, size, width, width).swapaxes(2, 3)
                pulls = batch.weights[chunk] @ batch.design(jacobian, chunk)
                shifts = pulls @ blocks.reshape(count, size * width, -1)
                sizes = (shifts.reshape(count, -1, size, width) ** 2).sum(axis=3)
                sizes *= nodes[:, None, :] < len(solution.network.stations)
                best = np.take_along_axis(nodes, _first_largest(sizes), axis=1)
                squares[items] = sizes.max(axis=2).reshape(*items.shape, -1)
                stations[items] = best.reshape(*items.shape, -1)
    return largest, where


def _first_largest(values: Floats) -> Ints:
    """Along the last axis. Points that move together are tied, and rounding must not choose."""
    return (values >= TIED * values.max(axis=-1, keepdims=True)).argmax(axis=-1)
