"""Tests of single observations and of whole vectors."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..distributions import fisher_quantile, single_test_level
from ..linalg.small import invert_symmetric
from ..network.kinds.base import Observations
from .reliability import Reliability
from .settings import OutlierTest, Settings

ROUNDING = 1e-8
"""A w² below this is rounding, which must not look large beside a σ̂₀ that is rounding too."""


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
    def of(settings: Settings, vtpv: float, dof: int, tests: int, size: int = 1) -> Criterion:
        level = settings.alpha0 or single_test_level(settings.alpha, tests)
        return Criterion(settings.outlier_test, vtpv, dof, level, size)

    @property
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


@dataclass(frozen=True)
class TestedObservations:
    """One kind after the adjustment. Arrays are (m, r), NaN where a figure does not exist."""

    kind: Observations
    reliability: Reliability
    residuals: Floats
    removed: Bools
    criterion: Criterion
    baarda: Floats
    """w = |Pv| / √(P Qvv P)"""
    statistics: Floats
    """Of the chosen test."""
    blunders: Floats
    """The error that would explain the residuals, as observed minus true."""
    vector_criterion: Criterion
    vector_statistics: Floats
    """(m,) for all components at once; NaN for scalars."""

    @property
    def largest(self) -> Floats:
        """(m,) the largest statistic of each item."""
        return np.fmax.reduce(self.statistics, axis=1)

    @property
    def status(self) -> Ints:
        """(m,) `Status` values."""
        cases = [
            self.removed.any(axis=1),
            ~self.kind.active.any(axis=1),
            self.largest > self.criterion.critical,
            ~self.reliability.checked.any(axis=1),
        ]
        choices = [Status.REMOVED, Status.UNUSED, Status.OUTLIER, Status.UNCHECKED]
        return np.select(cases, [int(choice) for choice in choices], int(Status.OK))


def tested(
    kind: Observations,
    reliability: Reliability,
    residuals: Floats,
    weighted: Floats,
    removed: Bools,
    criterion: Criterion,
    settings: Settings,
) -> TestedObservations:
    """`weighted` is Pv."""
    cofactors, components = reliability.test_cofactors, residuals.shape[1]
    whole = reliability.checked.all(axis=1) & (components > 1)
    vector = Criterion.of(settings, criterion.vtpv, criterion.dof, int(whole.sum()), components)
    vector_drops = np.full(len(kind), np.nan)
    vector_drops[whole] = _quadratic_forms(reliability.test_blocks[whole], weighted[whole])
    drops = weighted**2 / cofactors
    blunders = -weighted / cofactors
    if removed.any():
        blunders[removed] = (_correlated_noise(kind, weighted) - residuals)[removed]
    return TestedObservations(
        kind=kind,
        reliability=reliability,
        residuals=residuals,
        removed=removed,
        criterion=criterion,
        baarda=np.sqrt(drops),
        statistics=criterion.statistics(drops),
        blunders=blunders,
        vector_criterion=vector,
        vector_statistics=vector.statistics(vector_drops),
    )


def _correlated_noise(kind: Observations, weighted: Floats) -> Floats:
    """Σ P v: the part of a left-out row's misclosure that the rows correlated with it explain."""
    noise = np.einsum("mij,mj->mi", kind.covariances, weighted)
    if cross := kind.cross:
        np.add.at(noise, cross.first, np.einsum("pij,pj->pi", cross.blocks, weighted[cross.second]))
        np.add.at(noise, cross.second, np.einsum("pij,pi->pj", cross.blocks, weighted[cross.first]))
    return noise


def _quadratic_forms(matrices: Floats, vectors: Floats) -> Floats:
    """xᵀ M⁻¹ x; NaN for a singular M."""
    inverses, pivots = invert_symmetric(matrices)
    regular = (pivots > 1e-9 * np.einsum("mii->mi", matrices)).all(axis=1)
    forms = np.einsum("mi,mij,mj->m", vectors, inverses, vectors)
    return np.where(regular, np.maximum(forms, 0), np.nan)
