"""Running the control test: reject what is wrong, and measure the scatter of the rest."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ...arrays import Bools, Floats
from ...engine.datum import DatumKind
from ...engine.solution import Solution, solve
from ...messages import NetworkError
from ...network.model import Network
from ...progress import Progress, part, silent
from ...quality.global_test import GlobalTest, global_test
from ...quality.settings import Settings
from .congruence import ControlRound, ControlTest, Rejection, Scatter
from .scatter import Explanation, beside_scattered, explain
from .stiffness import Stiffness, stiffness_of, without_control

APART = 0.3
"""Metres. Heights get this sigma while the positions are judged, and the other way round."""
LEAST_HEIGHTS = 3
"""A point in the wrong place loses its height too, unless fewer than these would be left."""


def free_solution(constrained: Solution, progress: Progress = silent) -> Solution:
    network = constrained.network.without_shared_unknowns()
    return solve(network, DatumKind.TOTAL_TRACE, progress, constrained)


def diagnose_control(
    constrained: Solution, settings: Settings, progress: Progress = silent
) -> ControlTest | None:
    """The control test of a constrained solution; None where there is nothing to test."""
    if constrained.datum.control.anchored.any(axis=1).sum() < 2:
        return None
    try:
        stiffness = stiffness_of(constrained, part(progress, 0, 0.3))
        figures = without_control(constrained, stiffness)
        if figures is None:
            solution = free_solution(constrained, part(progress, 0.3, 0.8))
            figures = solution.vtpv, solution.dof
        if figures[1] >= constrained.dof:
            return None
        free = global_test(*figures, settings)
        return _Examination(constrained, stiffness, free, settings).run(part(progress, 0.8, 1))
    except NetworkError:
        # A resection, or a traverse with sights to far targets, has no shape without its control.
        return None


def examine_control(
    constrained: Solution, free: Solution, settings: Settings, progress: Progress = silent
) -> ControlTest:
    stiffness = stiffness_of(constrained, part(progress, 0, 0.7))
    test = global_test(free.vtpv, free.dof, settings)
    return _Examination(constrained, stiffness, test, settings).run(part(progress, 0.7, 1))


def without_rejected(network: Network, rejections: Sequence[Rejection]) -> Network:
    """A point that has no coordinate left is a new point."""
    components = network.stations.components.copy()
    for one in rejections:
        components[one.station] &= ~one.slots
    network = replace(network, stations=replace(network.stations, components=components))
    left = (components & np.isfinite(network.stations.given)).any(axis=1)
    return network.with_released([one.station for one in rejections if not left[one.station]])


class _Examination:
    """Rejections update the stiffness, unless one is so large that a new adjustment is due."""

    def __init__(
        self, solution: Solution, stiffness: Stiffness, free: GlobalTest, settings: Settings
    ) -> None:
        self._test, self._alpha = ControlTest(free, [], []), settings.alpha
        estimated = free.dof > 0 and free.sigma0 > 1e-3 and not settings.a_priori
        self._variance = (free.statistic, float(free.dof)) if estimated else (1.0, math.inf)
        vertical = solution.network.frame.vertical
        self._families = [slots for slots in (~vertical, vertical) if slots.any()]
        self._start(solution, stiffness)

    def _start(self, solution: Solution, stiffness: Stiffness) -> None:
        self._solution, self._stiffness = solution, stiffness
        self._held = solution.datum.control.anchored[stiffness.stations]
        self._form = max(solution.vtpv - self._test.free_vtpv, 0.0)
        self._rank = solution.dof - self._test.free.dof

    def run(self, progress: Progress) -> ControlTest:
        while (current := self._round()).failed and len(current.stations):
            explanations = []
            for slots in sorted(self._families, key=partial(_evidence, current), reverse=True):
                if found := self._explain(slots, progress):
                    if self._reject_all(found.bad, slots, progress):
                        break
                    explanations.append((slots, found))
            else:
                self._test.rounds.append(current)
                return self._with_scatter(explanations)
        self._test.rounds.append(current)
        return self._test

    def _round(self) -> ControlRound:
        stiffness, left = self._stiffness, self._held.any(axis=1)
        held, width = self._held[left], self._held.shape[1]
        pulls = stiffness.pulls.reshape(-1, width)[left] * held
        blocks = stiffness.blocks[left].reshape(-1, width, width) * held[:, :, None] * held[:, None]
        figures = (self._form, self._rank, *self._variance, self._alpha)
        return ControlRound(
            stiffness.stations[left], *figures, held, pulls, blocks, stiffness.floors[left]
        )

    def _explain(self, slots: Bools, progress: Progress) -> Explanation | None:
        given, variance = self._held[:, slots], self._variance[0]
        stiffness, _ = self._stiffness.loosened((self._held & ~slots).ravel() * APART**2 / variance)
        own = np.flatnonzero(np.tile(slots, len(given)))
        matrix = stiffness.matrix[np.ix_(own, own)]
        if not (matrix.diagonal() * given.ravel() > 100 * stiffness.floors.max()).any():
            return None
        most = (int(given.any(axis=1).sum()) - 1) // 2
        return explain(matrix / variance, stiffness.pulls[own] / variance, given, most, progress)

    def _reject_all(self, points: Sequence[int], slots: Bools, progress: Progress) -> bool:
        """False if none could be rejected."""
        before, solution = len(self._test.rejections), self._solution
        start = solution.vtpv - self._test.free_vtpv
        for point in points:
            if not self._reject(point, slots):
                break
            if self._form < (1e-6 if solution.network.linear else 1e-3) * start:
                network = without_rejected(solution.network, self._test.rejections)
                solution = solve(network, DatumKind.ROLES, part(progress, 1, 1), solution)
                self._start(solution, stiffness_of(solution, part(progress, 1, 1)))
                break
        return len(self._test.rejections) > before

    def _reject(self, point: int, family: Bools) -> bool:
        current, held = self._round(), self._held[point]
        station, vertical = int(self._stiffness.stations[point]), self._families[-1]
        row = int(np.searchsorted(current.stations, station))
        spare = family is not vertical and self._held[:, vertical].sum() > LEAST_HEIGHTS
        for slots in (held.copy(), held & family)[not spare :]:
            release = current.release(tuple(np.flatnonzero(slots)))
            # Otherwise the datum would be open, or nothing would be left to test.
            if release.ranks[row] == slots.sum() < self._rank:
                break
        else:
            return False
        keeps_position = bool((held & ~slots & ~vertical).any())
        self._test.rounds.append(current)
        self._test.rejections.append(
            Rejection(station, slots, release.shifts[row], keeps_position, current)
        )
        variances = np.zeros(self._held.shape)
        variances[point, slots] = np.inf
        self._loosen(variances)
        self._held[point, slots], self._rank = False, self._rank - int(slots.sum())
        return True

    def _loosen(self, variances: Floats) -> None:
        self._stiffness, drop = self._stiffness.loosened(variances.ravel())
        self._form = max(self._form - drop, 0.0)

    def _with_scatter(self, explanations: list[tuple[Bools, Explanation]]) -> ControlTest:
        likeliest = max((one.scatter_chance for _, one in explanations), default=0.0)
        scattered = [pair for pair in explanations if pair[1].scatter_chance >= min(likeliest, 0.5)]
        sigmas, suspects = np.zeros(self._held.shape[1]), np.zeros(len(self._held), dtype=bool)
        for slots, one in scattered:
            sigmas[slots], suspects[one.suspects] = one.scatter, True
            # Where any of the points could be the wrong one, they show no scatter, only a misfit.
            if (
                slots is self._families[0]
                and len(one.suspects) == self._held[:, slots].any(axis=1).sum()
            ):
                return self._test
        if not scattered:
            return self._test
        positions, heights = self._families[0], self._families[-1]
        if positions is not heights and sigmas[positions].any() and self._held[:, heights].any():
            own = next((one for slots, one in explanations if slots is heights), None)
            sigmas[heights] = beside_scattered(
                own, self._held[:, heights].sum(), sigmas[positions].max()
            )
        weights = sigmas / math.sqrt(self._variance[0])
        self._loosen(self._held * weights**2)
        self._test.rounds.append(self._round())
        scatter = Scatter(sigmas, min(one.dof for _, one in scattered), weights)
        return replace(self._test, scatter=scatter, suspects=self._stiffness.stations[suspects])


def _evidence(current: ControlRound, slots: Bools) -> float:
    return float(current.release(tuple(np.flatnonzero(slots))).drops.max())
