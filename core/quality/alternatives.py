"""The errors that the outlier tests look for: in a component, a vector, or a set-up.

An alternative with columns C lowers vᵀPv by gᵀ (Cᵀ M C)⁺ g, for g = Cᵀ P v and M = P Qvv P.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum

import numpy as np
from scipy import linalg, sparse, special

from ..arrays import Floats, Ints
from ..distributions import fisher_quantile
from ..engine.solution import Solution
from ..linalg.schur import inverse_form
from ..linalg.small import quadratic_forms
from ..network.kinds.base import SetUps
from .reliability import Reliability

MOST_SET_UPS = 300
"""Their cofactors are not on the pattern, so only this many are tested, the likeliest first."""
SET_ASIDE = 3
STANDS_OUT = 0.01
"""The worst set-up does not count as ordinary, nor the next few if they fail at this level."""


class Shape(Enum):
    COMPONENT = "component"
    HEIGHT = "height"
    VECTOR = "vector"
    ANTENNA = "antenna"
    """The height of a set-up."""
    SET_UP = "set-up"


@dataclass(frozen=True)
class Alternative:
    shape: Shape
    kind: int
    items: tuple[int, ...]
    component: int | None = None
    station: int | None = None
    """With `session`, of a set-up."""
    session: str = ""

    @property
    def item(self) -> int:
        return self.items[0]


@dataclass(frozen=True)
class Family:
    """g alternatives of one shape in one kind of observation, each with q columns."""

    shape: Shape
    kind: int
    rows: slice
    """Those of the kind, in a flat vector."""
    components: int
    columns: sparse.csc_matrix
    """C, as (the kind's rows, g q)."""
    blocks: Floats
    """(g, q, q) of Cᵀ M C."""
    floors: Floats
    """(g, q) below which a cofactor is rounding."""
    tests: int
    """How many share the significance level."""
    set_ups: SetUps | None = None
    spread: tuple[float, float] = (0.0, 0.0)
    """Where the ordinary set-ups err more than the vectors: their variance factor, and its f."""

    @property
    def size(self) -> int:
        return self.floors.shape[1]

    @property
    def key(self) -> tuple[Shape, int]:
        return self.shape, self.kind

    def project(self, flat: Floats) -> Floats:
        """(g, q) Cᵀ times a flat vector."""
        return (self.columns.T @ flat[self.rows]).reshape(self.floors.shape)

    def drops(self, weighted: Floats) -> tuple[Floats, Ints]:
        """What each would take from vᵀPv, and its rank, which is 0 where nothing checks it."""
        return quadratic_forms(self.blocks, self.project(weighted), self.floors)

    def only(self, index: int) -> Family:
        """One alternative, with its block as it is now."""
        columns = self.columns[:, index * self.size : (index + 1) * self.size]
        return replace(
            self, columns=columns, blocks=self.blocks[[index]], floors=self.floors[[index]]
        )

    def errors(self, weighted: Floats) -> Floats:
        """(items, r) observed minus true in the kind's items, if the first alternative holds."""
        values, vectors = np.linalg.eigh(self.blocks[0])
        real = values > self.floors[0].min()
        along = self.project(weighted)[0] @ vectors[:, real] / values[real]
        return -(self.columns[:, : self.size] @ (vectors[:, real] @ along)).reshape(
            -1, self.components
        )

    def alternative(self, index: int) -> Alternative:
        if self.set_ups is not None:
            items = tuple(sorted(self.set_ups.signs[:, index].indices.tolist()))
            station, session = int(self.set_ups.stations[index]), str(self.set_ups.sessions[index])
            return Alternative(self.shape, self.kind, items, None, station, session)
        if self.shape != Shape.COMPONENT:
            return Alternative(self.shape, self.kind, (index,))
        item, component = divmod(index, self.components)
        return Alternative(self.shape, self.kind, (item,), component)


def item_families(solution: Solution, kind: int, reliability: Reliability) -> Iterator[Family]:
    """Of single items: each component and, for vectors, the vertical and the whole."""
    equations, blocks, floor = solution.equations, reliability.test_blocks, reliability.floor
    count, size = floor.shape
    place = (kind, slice(*equations.bounds[kind : kind + 2]), size)
    identity = sparse.identity(floor.size, format="csc")
    diagonal = np.einsum("mii->mi", blocks).reshape(-1, 1, 1)
    tests = int(equations.active.sum())
    yield Family(Shape.COMPONENT, *place, identity, diagonal, floor.reshape(-1, 1), tests)
    up = equations.kinds[kind].verticals(solution.state)
    if up is not None:
        tests = int(reliability.checked.any(axis=1).sum())
        vertical = np.einsum("mi,mi->m", up, np.einsum("mij,mj->mi", blocks, up))[:, None, None]
        floors = (up**2 * floor).sum(axis=1, keepdims=True)
        yield Family(Shape.HEIGHT, *place, _stacked(up), vertical, floors, tests)
        yield Family(Shape.VECTOR, *place, identity, blocks, floor, tests)


def all_families(solution: Solution, reliabilities: Sequence[Reliability]) -> list[Family]:
    """Of the measurements. Weighted control is judged by the control test."""
    families: list[Family] = []
    for index, kind in enumerate(solution.network.observations):
        families += item_families(solution, index, reliabilities[index])
        if set_ups := kind.set_ups():
            families += _set_up_families(solution, families[-1], set_ups)
    return families


def _set_up_families(solution: Solution, vectors: Family, every: SetUps) -> Iterator[Family]:
    size, tests = vectors.components, len(every.stations)
    chosen = _likeliest(solution, vectors, every)
    set_ups = SetUps(every.stations[chosen], every.sessions[chosen], every.signs[:, chosen])
    columns = sparse.kron(set_ups.signs, np.eye(size), format="csc")
    weighted = solution.equations.weights[:, vectors.rows] @ columns
    matrix = (columns.T @ weighted[vectors.rows]).toarray()
    matrix -= inverse_form(solution.normals.factor, solution.normals.design.T @ weighted)
    floors = abs(set_ups.signs).T @ vectors.floors

    def family(shape: Shape, axes: sparse.spmatrix, least: Floats) -> Family:
        own, along = axes.T @ (axes.T @ matrix).T, (columns @ axes).tocsc()
        spread = _spread(
            solution, own, along.T @ solution.weighted_residuals[vectors.rows], least, tests
        )
        blocks = _diagonal_blocks(own, least.shape[1])
        return Family(
            shape, vectors.kind, vectors.rows, size, along, blocks, least, tests, set_ups, spread
        )

    if solution.state.horizons is not None:
        up = solution.state.horizons[set_ups.stations, 2]
        least = (up**2 * floors).sum(axis=1, keepdims=True)
        yield family(Shape.ANTENNA, _stacked(up), least)
    yield family(Shape.SET_UP, sparse.identity(floors.size, format="csc"), floors)


def _spread(
    solution: Solution, matrix: Floats, pulls: Floats, floors: Floats, tests: int
) -> tuple[float, float]:
    """Every set-up errs a little, which the covariances of GNSS software leave out."""
    size, (values, vectors) = floors.shape[1], linalg.eigh(matrix)
    real = values > floors.max()
    form, rank = float(((pulls @ vectors[:, real]) ** 2 / values[real]).sum()), int(real.sum())
    within, within_dof = solution.vtpv - form, solution.dof - rank
    spread = (0.0, 0.0)
    for step in range(SET_ASIDE):
        drops, ranks = quadratic_forms(
            _diagonal_blocks(matrix, size), pulls.reshape(-1, size), floors
        )
        worst = int(drops.argmax())
        form, rank = form - drops[worst], rank - ranks[worst]
        if rank < 1 or not ranks[worst]:
            break
        critical = fisher_quantile(size, rank, 1 - STANDS_OUT / tests)
        if not step or drops[worst] / ranks[worst] > critical * form / rank:
            spread = (form / rank, float(rank))
        own = worst * size + np.arange(size)
        shares = matrix[:, own] @ np.linalg.pinv(matrix[np.ix_(own, own)], 1e-9, hermitian=True)
        matrix, pulls = matrix - shares @ matrix[own], pulls - shares @ pulls[own]
    # The likeliest of many are the upper tail of χ², whose mean is larger.
    kept = len(floors) / tests
    variance, dof = (
        spread[0] * kept / special.chdtrc(size + 2, special.chdtri(size, kept)),
        spread[1],
    )
    larger = variance * within_dof > within * fisher_quantile(dof, within_dof, 0.95)
    return (float(variance), dof) if larger else (0.0, 0.0)


def _diagonal_blocks(matrix: Floats, size: int) -> Floats:
    each = np.arange(len(matrix) // size)
    return matrix.reshape(len(each), size, len(each), size)[each, :, each]


def _stacked(vectors: Floats) -> sparse.csc_matrix:
    """(m r, m) with one of the (m, r) vectors in each column."""
    count, size = vectors.shape
    places = (np.arange(vectors.size), size * np.arange(count + 1))
    return sparse.csc_matrix((vectors.ravel(), *places), shape=(vectors.size, count))


def _likeliest(solution: Solution, vectors: Family, set_ups: SetUps) -> Ints:
    """By the drop that each would bring if the residuals of its vectors were independent."""
    members, shape = abs(set_ups.signs).T, vectors.blocks.shape
    blocks = (members @ vectors.blocks.reshape(shape[0], -1)).reshape(-1, *shape[1:])
    pulls = set_ups.signs.T @ vectors.project(solution.weighted_residuals)
    rough = quadratic_forms(blocks, pulls, members @ vectors.floors)[0]
    return np.sort(np.argsort(-rough)[:MOST_SET_UPS])
