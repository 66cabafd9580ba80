"""Tests of single observations and of whole vectors."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..distributions import chi_square_surprise, fisher_quantile, single_test_level
from ..engine.solution import Solution
from ..network.kinds.base import Observations
from .alternatives import Shape, item_families
from .reliability import Reliability
from .settings import OutlierTest, Settings

ROUNDING = 1e-8
"""A w² below this is rounding, which must not look large beside a σ̂₀ that is rounding too."""
LEAST_REST = 1e-9
"""The share of vᵀPv that a subtraction can still tell from nothing."""
FURTHER_SHARE = 1 / 8
"""Of α, for each of the other shapes. They overlap with the components, which have all of it."""


class Status(IntEnum):
    OK = 0
    OUTLIER = 1
    REMOVED = 2
    UNCHECKED = 3
    UNUSED = 4


@dataclass(frozen=True)
class Criterion:
    """The chosen test, for a blunder in `size` components at once."""

    test: OutlierTest
    vtpv: float
    dof: int
    level: float
    size: int = 1

    @staticmethod
    def of(
        settings: Settings,
        vtpv: float,
        dof: int,
        tests: int,
        shape: Shape = Shape.COMPONENT,
        size: int = 1,
    ) -> Criterion:
        share = 1.0 if shape == Shape.COMPONENT else FURTHER_SHARE
        level = settings.alpha0 or single_test_level(share * settings.alpha, tests)
        return Criterion(settings.outlier_test, vtpv, dof, level, size)

    @cached_property
    def critical(self) -> float:
        """NaN where there are too few degrees of freedom for the test."""
        spare = math.inf if self.test == OutlierTest.BAARDA else self.dof - self.size
        if spare < 1 or self.dof < self.size:
            return math.nan
        quantile = fisher_quantile(self.size, spare, 1 - self.level)
        if self.test == OutlierTest.TAU:
            quantile *= self.dof / (spare + self.size * quantile)
        return math.sqrt(quantile)

    def statistics(self, drops: Floats) -> Floats:
        """From the drop in vᵀPv that estimating the blunder brings; for one component it is w²."""
        if math.isnan(self.critical):
            return np.full(drops.shape, np.nan)
        variance: Floats | float = 1.0
        if self.test == OutlierTest.TAU:
            variance = self.vtpv / self.dof
        elif self.test == OutlierTest.STUDENT:
            variance = (self.vtpv - drops) / (self.dof - self.size)
        return np.sqrt(drops / self.size / np.maximum(variance, ROUNDING))

    def surprises(self, drops: Floats, ranks: Ints) -> Floats:
        """−log of the tail probability. With an estimated σ₀ it is Bartlett's approximation."""
        if self.test != OutlierTest.BAARDA:
            rest = np.maximum(1 - drops / max(self.vtpv, ROUNDING), LEAST_REST)
            drops = -np.maximum(self.dof - ranks / 2 - 1, 0.5) * np.log(rest)
        return chi_square_surprise(drops, ranks)


@dataclass(frozen=True)
class ItemTests:
    """One test for each item; NaN where there is none."""

    shapes: np.ndarray
    statistics: Floats
    criticals: Floats

    @property
    def failed(self) -> Bools:
        return self.statistics > self.criticals

    def overruled(self, where: Bools, other: ItemTests) -> ItemTests:
        return ItemTests(
            *(np.where(where, vars(other)[key], own) for key, own in vars(self).items())
        )


@dataclass(frozen=True)
class TestedObservations:
    """One kind after the adjustment. Arrays are (m, r), NaN where a figure does not exist."""

    kind: Observations
    reliability: Reliability
    residuals: Floats
    removed: Bools
    criterion: Criterion
    """Of the components."""
    baarda: Floats
    """w = |Pv| / √(P Qvv P)"""
    statistics: Floats
    """Of the chosen test."""
    blunders: Floats
    """The error that would explain the residuals, as observed minus true."""
    further: dict[Shape, ItemTests]
    """For vectors: of the vertical, and of the whole."""
    decisive: ItemTests
    """The test that an item fails most clearly, or else that of its worst component."""
    outliers: Bools
    """(m,) also those that fail only together with others."""

    @property
    def largest(self) -> Floats:
        """(m,) the largest statistic among each item's components."""
        return np.fmax.reduce(self.statistics, axis=1)

    @property
    def status(self) -> Ints:
        """(m,) `Status` values."""
        cases = [
            self.removed.any(axis=1),
            ~self.kind.active.any(axis=1),
            self.outliers,
            ~self.reliability.checked.any(axis=1),
        ]
        choices = [Status.REMOVED, Status.UNUSED, Status.OUTLIER, Status.UNCHECKED]
        return np.select(cases, [int(choice) for choice in choices], int(Status.OK))

    def with_outliers(
        self, items: Sequence[int], shape: Shape, statistic: float, critical: float
    ) -> TestedObservations:
        chosen = np.isin(np.arange(len(self.kind)), items)
        test = ItemTests(np.array(shape), np.array(statistic), np.array(critical))
        decisive = self.decisive.overruled(chosen, test)
        return replace(self, decisive=decisive, outliers=self.outliers | chosen)


def tested(
    solution: Solution, index: int, reliability: Reliability, removed: Bools, settings: Settings
) -> TestedObservations:
    """The kind at `index` among the solution's equations."""
    equations, cofactors = solution.equations, reliability.test_cofactors
    kind, residuals = equations.kinds[index], equations.split(solution.residuals)[index]
    weighted = equations.split(solution.weighted_residuals)[index]
    drops, blunders = weighted**2 / cofactors, -weighted / cofactors
    if removed.any():
        blunders[removed] = (_correlated_noise(kind, weighted) - residuals)[removed]

    components, *others = item_families(solution, index, reliability)
    criterion = Criterion.of(settings, solution.vtpv, solution.dof, components.tests)
    worst = np.fmax.reduce(drops, axis=1)
    decisive, most = _item_tests(Shape.COMPONENT, criterion, worst, np.ones(len(kind), dtype=int))
    further = {}
    for family in others:
        own = Criterion.of(
            settings, solution.vtpv, solution.dof, family.tests, family.shape, family.size
        )
        tests, surprises = _item_tests(
            family.shape, own, *family.drops(solution.weighted_residuals)
        )
        further[family.shape], decisive = tests, decisive.overruled(surprises > most, tests)
        most = np.maximum(most, surprises)
    return TestedObservations(
        kind=kind,
        reliability=reliability,
        residuals=residuals,
        removed=removed,
        criterion=criterion,
        baarda=np.sqrt(drops),
        statistics=criterion.statistics(drops),
        blunders=blunders,
        further=further,
        decisive=decisive,
        outliers=decisive.failed,
    )


def statistics_by_rank(criterion: Criterion, drops: Floats, ranks: Ints) -> tuple[Floats, Floats]:
    """With their critical values. A vector that has lost a component has a lower rank."""
    statistics, criticals = np.full(len(drops), np.nan), np.full(len(drops), criterion.critical)
    for rank in range(1, criterion.size + 1):
        if (chosen := ranks == rank).any():
            own = criterion if rank == criterion.size else replace(criterion, size=rank)
            statistics[chosen], criticals[chosen] = own.statistics(drops[chosen]), own.critical
    return statistics, criticals


def _item_tests(
    shape: Shape, criterion: Criterion, drops: Floats, ranks: Ints
) -> tuple[ItemTests, Floats]:
    """And the surprise of those that fail."""
    tests = ItemTests(np.full(len(drops), shape), *statistics_by_rank(criterion, drops, ranks))
    surprises, failed = np.zeros(len(drops)), tests.failed
    surprises[failed] = criterion.surprises(drops[failed], ranks[failed])
    return tests, surprises


def _correlated_noise(kind: Observations, weighted: Floats) -> Floats:
    """Σ P v: the part of a left-out row's misclosure that the rows correlated with it explain."""
    noise = np.einsum("mij,mj->mi", kind.covariances, weighted)
    if cross := kind.cross:
        np.add.at(noise, cross.first, np.einsum("pij,pj->pi", cross.blocks, weighted[cross.second]))
        np.add.at(noise, cross.second, np.einsum("pij,pi->pj", cross.blocks, weighted[cross.first]))
    return noise
