"""Finding outliers one at a time, by rank-one updates instead of new adjustments."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import Floats, Ints
from ..distributions import fisher_quantile
from ..engine.solution import Solution
from ..linalg.dense import product
from ..progress import Progress, advance, silent
from ..quality.alternatives import Alternative, Family, Shape, all_families
from ..quality.global_test import Outcome, global_test
from ..quality.outliers import Criterion, statistics_by_rank
from ..quality.reliability import Reliability
from ..quality.settings import OutlierTest, Settings

MOST_UPDATES = 200
MOST_STORED = 30_000_000
"""Numbers kept for the updates. When either limit is reached, the network is adjusted afresh."""
SOLVED_TOGETHER = 32
MOST_MASKED = 4
MASKING_DOF = 200
"""Up to here a few blunders can raise σ̂₀ enough to hide each other."""
RIVAL_MARGIN = 2.0
"""An alternative is a rival unless its tail probability is e² times larger."""
MOST_RIVALS = 50
HARMLESS_SHIFT = 1e-4


@dataclass(frozen=True)
class Suspect(Alternative):
    """The likeliest alternative at one moment."""

    statistic: float = math.nan
    critical: float = math.nan
    drop: float = 0.0
    rank: int = 0
    sigma0: float = math.nan
    dof: int = 0
    errors: Floats = field(default_factory=lambda: np.zeros((0, 0)))
    """(items, r) observed minus true."""
    rows: tuple[int, ...] = ()
    """The flat rows that can leave without parting the network."""
    left_in: tuple[int, ...] = ()
    """Items that carry the error, but that points hang on."""
    rivals: tuple[Alternative, ...] = ()
    """In other observations, and explaining the same residuals about as well."""
    undecided: bool = False
    """Whether points depend on the choice between it and its rivals."""

    @property
    def significant(self) -> bool:
        return self.statistic > self.critical

    @property
    def vtpv(self) -> float:
        return self.dof * self.sigma0**2

    @property
    def sigma0_without(self) -> float:
        return math.sqrt(max(self.vtpv - self.drop, 0.0) / max(self.dof - self.rank, 1))


@dataclass(frozen=True)
class _Candidate:
    family: Family
    index: int
    drop: float
    rank: int
    statistic: float
    critical: float
    surprise: float


class Snooper:
    """Keeps Pv and the blocks of M = P Qvv P as observations leave.

    Dropping row i subtracts g gᵀ from M, where g = M eᵢ / √Mᵢᵢ.
    """

    def __init__(
        self, solution: Solution, reliabilities: Sequence[Reliability], settings: Settings
    ) -> None:
        self._solution, self._settings = solution, settings
        families = all_families(solution, reliabilities)
        self._families = [replace(one, blocks=one.blocks.copy()) for one in families]
        self._components = [one for one in self._families if one.shape == Shape.COMPONENT]
        self._weighted, self._vtpv = solution.weighted_residuals.copy(), solution.vtpv
        self._room = int(np.clip(MOST_STORED // len(self._weighted), 3, MOST_UPDATES))
        self._updates = np.empty((self._room, len(self._weighted)))
        self._gone: list[int] = []
        self._columns: dict[int, Floats] = {}
        self._ranked: list[_Candidate] = []
        self._goes_on = True
        self.unproven: list[Suspect] = []
        """After a search: those that it tried next, and could not convict."""

    def search(self, progress: Progress = silent, first_only: bool = False) -> list[Suspect]:
        """The outliers, the worst first. Those that hid each other come together.

        It may stop early, so the caller adjusts again and repeats until nothing is found.
        """
        found: list[Suspect] = []
        self._goes_on = not first_only
        while not (found and (first_only or self._is_stale())):
            advance(progress, min(len(self._gone) / self._room, 1))
            if not (group := self._next_group()):
                break
            found += group
        return found

    def _next_group(self) -> list[Suspect]:
        dof, tried = self._dof, self.unproven
        misfit = global_test(self._vtpv, dof, self._settings).outcome == Outcome.TOO_LARGE
        masking = misfit and dof < MASKING_DOF and self._settings.outlier_test != OutlierTest.BAARDA
        while len(tried) < MOST_MASKED and (candidates := self._candidates()):
            if not (masking or candidates[0].statistic > candidates[0].critical):
                break
            tried.append(self._take(*candidates))
            if tried[-1].significant and (len(tried) == 1 or self._fail_together(tried)):
                self.unproven = []
                return tried
        return []

    def _fail_together(self, group: Sequence[Suspect]) -> bool:
        """At a level that allows for every other group that could have been chosen."""
        first, choices = group[0], sum(len(family.floors) for family in self._families)
        drop, rank = np.array([first.vtpv - self._vtpv]), np.array([first.dof - self._dof])
        surprise = Criterion(OutlierTest.TAU, first.vtpv, first.dof, 0.0).surprises(drop, rank)[0]
        return bool(surprise > math.log(math.comb(choices, len(group)) / self._settings.alpha))

    def _is_stale(self) -> bool:
        # A blunder that large has bent the linearisation, and costs the updates their digits.
        least = 1e-6 if self._solution.network.linear else 1e-2
        if self._settings.variance_components:
            least = 0.9  # The blunder had inflated its component, so the weights are stale.
        return len(self._gone) >= self._room or self._vtpv < least * self._solution.vtpv

    @property
    def _dof(self) -> int:
        return self._solution.dof - len(self._gone)

    def _candidates(self) -> list[_Candidate]:
        """The likeliest alternative, which is significant if any is, and then those near it."""
        found = [one for family in self._families for one in self._leaders(family)]
        found.sort(key=lambda one: (one.statistic > one.critical, one.surprise), reverse=True)
        self._ranked = found
        return [one for one in found if one.surprise > found[0].surprise - RIVAL_MARGIN]

    def _leaders(self, family: Family) -> Iterator[_Candidate]:
        drops, ranks = family.drops(self._weighted)
        indices = np.flatnonzero(drops > 0.3 * drops.max(initial=0))
        indices = indices[np.argsort(-drops[indices], kind="stable")[:MOST_RIVALS]]
        drops, ranks = drops[indices], ranks[indices]
        tests = family.tests - len(self._gone) * (family.shape == Shape.COMPONENT)
        criterion = Criterion.of(
            self._settings, self._vtpv, self._dof, tests, family.shape, family.size
        )
        statistics, criticals = statistics_by_rank(criterion, drops, ranks)
        if family.spread[1]:
            variance, dof = family.spread
            critical = fisher_quantile(family.size, dof, 1 - criterion.level)
            statistics = np.minimum(
                statistics, criticals * np.sqrt(drops / ranks / (variance * critical))
            )
        figures = (indices, drops, ranks, statistics, criticals, criterion.surprises(drops, ranks))
        for row in zip(*(column[np.isfinite(statistics)].tolist() for column in figures)):
            yield _Candidate(family, *row)

    def _take(self, best: _Candidate, *near: _Candidate) -> Suspect:
        alternative, before = best.family.alternative(best.index), self._weighted.copy()
        dof, sigma0 = self._dof, math.sqrt(self._vtpv / self._dof)
        errors = best.family.only(best.index).errors(before)
        others = [
            (one, one.family.blocks[[one.index]])
            for one in near[:MOST_RIVALS]
            if _are_apart(alternative, one.family.alternative(one.index))
        ]
        wanted = self._rows_of(alternative, best.family)
        wanted = wanted[self._solution.equations.active[wanted] & ~np.isin(wanted, self._gone)]
        rows = self._drop(wanted)
        stuck = (np.setdiff1d(wanted, rows) - best.family.rows.start) // best.family.components
        families = {one.family.key: one.family for one, _ in others}
        now = {key: family.drops(self._weighted)[0] for key, family in families.items()}
        rivals = [
            (one, replace(one.family.only(one.index), blocks=block))
            for one, block in others
            if now[one.family.key][one.index] < one.drop / 4
        ]
        return Suspect(
            **vars(alternative),
            statistic=best.statistic,
            critical=best.critical,
            drop=best.drop,
            rank=best.rank,
            sigma0=sigma0,
            dof=dof,
            errors=errors[list(alternative.items)],
            rows=rows,
            left_in=tuple(np.unique(stuck).tolist()) if best.family.set_ups else (),
            rivals=tuple(one.family.alternative(one.index) for one, _ in rivals),
            undecided=any(
                self._moves_points((best.family, errors), (then, then.errors(before)))
                for one, then in rivals
            ),
        )

    def _moves_points(self, first: tuple[Family, Floats], second: tuple[Family, Floats]) -> bool:
        """Whether correcting the one error or the other gives different coordinates."""
        solution, difference = self._solution, np.zeros(len(self._weighted))
        difference[first[0].rows] += first[1].ravel()
        difference[second[0].rows] -= second[1].ravel()
        pull = solution.normals.design.T @ (solution.equations.weights @ difference)
        shifts = solution.normals.factor.solve(pull).reshape(solution.state.values.shape)
        return bool(np.abs(shifts[: len(solution.network.stations)]).max() > HARMLESS_SHIFT)

    def _rows_of(self, alternative: Alternative, family: Family) -> Ints:
        components = list(range(family.components))
        if alternative.component is not None:
            rest = components if self._settings.remove_whole_vectors else []
            components = list(dict.fromkeys([alternative.component, *rest]))
        items = np.array(alternative.items)[:, None]
        return (family.rows.start + items * family.components + components).ravel()

    def _drop(self, rows: Ints) -> tuple[int, ...]:
        """Those of the rows that the others still check."""
        before = len(self._gone)
        for place, row in enumerate(rows.tolist()):
            family = next(one for one in self._components if row < one.rows.stop)
            own = row - family.rows.start
            if family.blocks[own, 0, 0] > family.floors[own, 0]:
                root = math.sqrt(family.blocks[own, 0, 0])
                self._update(self._column(rows[place:]) / root, self._weighted[row] / root)
                self._gone.append(row)
        return tuple(self._gone[before:])

    def _update(self, update: Floats, standardised: float) -> None:
        self._weighted -= update * standardised
        self._vtpv = max(self._vtpv - standardised**2, 0.0)
        for family in self._families:
            along = family.project(update)
            family.blocks[:] -= along[:, :, None] * along[:, None, :]
        if len(self._gone) == len(self._updates):
            self._updates = np.concatenate([self._updates, np.empty_like(self._updates)])
        self._updates[len(self._gone)] = update

    def _column(self, wanted: Ints) -> Floats:
        """M eᵢ now, for the first of the rows."""
        row = int(wanted[0])
        if row not in self._columns:
            rows = self._with_next_suspects(wanted) if self._goes_on else wanted
            rows = rows[: min(SOLVED_TOGETHER, self._room)]
            weights, normals = self._solution.equations.weights, self._solution.normals
            shifts = normals.factor.solve((weights[rows] @ normals.design).T.toarray())
            columns = weights[rows].T.toarray() - weights @ (normals.design @ shifts)
            self._columns = dict(zip(rows.tolist(), columns.T))
        updates = self._updates[: len(self._gone)]
        return self._columns[row] - product(updates.T, updates[:, row])

    def _with_next_suspects(self, wanted: Ints) -> Ints:
        """They are likely to follow, and one pass over the factor serves them all."""
        likely = dict.fromkeys(wanted.tolist())
        met: list[Alternative] = []
        for one in self._ranked:
            if len(likely) < SOLVED_TOGETHER and one.statistic > one.critical:
                alternative = one.family.alternative(one.index)
                # A lesser account of the same blunder goes with it.
                if all(_are_apart(alternative, other) for other in met):
                    likely |= dict.fromkeys(self._rows_of(alternative, one.family).tolist())
                    met.append(alternative)
        return np.array(list(likely))


def explaining(suspects: Sequence[Suspect], settings: Settings) -> list[Suspect]:
    """The fewest of the first suspects that hold most of a misfit, and leave a rest that passes."""
    for count, last in enumerate(suspects, 1):
        first, rest, dof = suspects[0], last.vtpv - last.drop, last.dof - last.rank
        if 2 * dof < first.dof:
            break
        if rest < first.vtpv / 4 and global_test(rest, dof, settings).outcome != Outcome.TOO_LARGE:
            return list(suspects[:count])
    return []


def _are_apart(first: Alternative, second: Alternative) -> bool:
    return first.kind != second.kind or not set(first.items) & set(second.items)
