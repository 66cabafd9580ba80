"""Removing outliers one at a time, by rank-one updates instead of new adjustments."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..engine.equations import flatten
from ..engine.solution import Solution
from ..linalg.dense import product
from ..progress import Progress, advance
from ..quality.outliers import Criterion
from ..quality.reliability import Reliability
from ..quality.settings import Settings

INSEPARABLE = 0.99
"""Two tests that correlate more than this cannot tell their observations apart."""
MOST_UPDATES = 200
MOST_STORED = 30_000_000
"""Numbers kept for the updates. When either limit is reached, the network is adjusted afresh."""
SOLVED_TOGETHER = 16


@dataclass(frozen=True)
class Suspect:
    """The worst component at one moment."""

    kind: int
    item: int
    component: int
    statistic: float
    critical: float
    blunder: float
    sigma0: float
    dof: int
    twins: tuple[tuple[int, int], ...]
    """Kind and item of other observations that would explain the residuals as well."""


class Snooper:
    """Keeps Pv and the diagonal of M = P Qvv P as observations leave.

    Dropping row i subtracts g gᵀ from M, where g = M eᵢ / √Mᵢᵢ.
    """

    def __init__(
        self, solution: Solution, reliabilities: Sequence[Reliability], settings: Settings
    ) -> None:
        self._solution, self._settings = solution, settings
        self._weighted = solution.weighted_residuals.copy()
        self._cofactors = flatten([np.nan_to_num(one.test_cofactors) for one in reliabilities])
        self._floor = flatten([one.floor for one in reliabilities])
        # Weighted control is judged by the control test.
        self._measured = solution.equations.bounds[len(solution.network.observations)]
        self._vtpv = solution.vtpv
        self._room = int(np.clip(MOST_STORED // len(self._floor), 3, MOST_UPDATES))
        self._updates = np.empty((self._room, len(self._floor)))
        self._dropped = 0
        self._columns: dict[int, Floats] = {}

    def worst(self) -> Suspect | None:
        """The component with the largest statistic, if that exceeds the critical value."""
        solution, drops = self._solution, self._drops()
        row, dof = int(drops.argmax()), solution.dof - self._dropped
        tests = int(solution.equations.active.sum()) - self._dropped
        criterion = Criterion.of(self._settings, self._vtpv, dof, tests)
        statistic = float(criterion.statistics(drops[row : row + 1])[0])
        if not statistic > criterion.critical:
            return None
        kind, item, component = solution.equations.locate(row)
        blunder = float(-self._weighted[row] / self._cofactors[row])
        sigma0 = float(np.sqrt(self._vtpv / dof))
        twins = self._twins(row)
        return Suspect(
            kind, item, component, statistic, criterion.critical, blunder, sigma0, dof, twins
        )

    def remove_all(self, progress: Progress) -> tuple[list[Suspect], list[int]]:
        """The outliers in the order of their removal, and the flat rows that left.

        It may stop early, so the caller adjusts again and repeats until nothing is found.
        """
        equations, suspects = self._solution.equations, []
        rows: list[int] = []
        while self._dropped + 3 <= self._room and (suspect := self.worst()) is not None:
            advance(progress, self._dropped / self._room)
            suspects.append(suspect)
            size = equations.kinds[suspect.kind].values.shape[1]
            first = int(equations.bounds[suspect.kind]) + suspect.item * size
            others = range(size) if self._settings.remove_whole_vectors else ()
            for row in (first + component for component in (suspect.component, *others)):
                if self._cofactors[row] > self._floor[row]:
                    self._drop(row)
                    rows.append(row)
            # A blunder that large has bent the linearisation, and costs the updates their digits.
            least = 1e-6 if self._solution.network.linear else 1e-2
            if self._settings.variance_components:
                least = 0.9  # The blunder had inflated its component, so the weights are stale.
            if self._vtpv < least * self._solution.vtpv:
                break
        return suspects, rows

    def _drops(self) -> Floats:
        checked = self._cofactors > self._floor
        checked[self._measured :] = False
        drops = np.zeros(len(checked))
        return np.divide(self._weighted**2, self._cofactors, out=drops, where=checked)

    def _column(self, row: int) -> Floats:
        """M eᵢ now."""
        if row not in self._columns:
            # The next suspects are likely to follow, and one pass over the factor serves them all.
            ranked = np.argsort(-self._drops())[: min(SOLVED_TOGETHER, self._room)]
            rows: Ints = np.union1d(ranked, [row])
            self._columns = dict(zip(rows.tolist(), self._original_columns(rows).T))
        updates = self._updates[: self._dropped]
        return self._columns[row] - product(updates.T, updates[:, row])

    def _original_columns(self, rows: Ints) -> Floats:
        weights, normals = self._solution.equations.weights, self._solution.normals
        own = weights[rows]
        shifts = normals.factor.solve((own @ normals.design).T.toarray())
        return own.T.toarray() - weights @ (normals.design @ shifts)

    def _twins(self, row: int) -> tuple[tuple[int, int], ...]:
        products = self._cofactors * self._cofactors[row]
        alike = self._column(row) ** 2 > INSEPARABLE**2 * products
        alike &= self._cofactors > self._floor
        locate = self._solution.equations.locate
        items = {locate(int(other))[:2] for other in np.flatnonzero(alike[: self._measured])}
        return tuple(sorted(items - {locate(row)[:2]}))

    def _drop(self, row: int) -> None:
        root = np.sqrt(self._cofactors[row])
        update, standardised = self._column(row) / root, self._weighted[row] / root
        self._weighted -= update * standardised
        self._cofactors -= update**2
        self._cofactors[row] = 0.0
        self._vtpv = max(self._vtpv - standardised**2, 0.0)
        self._updates[self._dropped] = update
        self._dropped += 1
