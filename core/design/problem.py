"""The engine's equations of a plan with all its candidates, laid out for choosing among them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import linalg

from ..adjustment.result import Adjustment
from ..arrays import Bools, Floats, Ints
from ..linalg.dense import product
from ..messages import InputError, LimitError
from ..network.graph import islands
from ..network.kinds.direction import Directions
from ..network.model import Network
from .criterion import Ceiling, Criterion, criterion_matrix
from .spectrum import datum_log_determinant, datum_motions
from .targets import Targets

MOST_UNKNOWNS = 1_500
MOST_ROWS = 12_000
SMALLEST_PIVOT = 1e-11


@dataclass(frozen=True)
class Limits:
    variances: Floats
    """(points, 3) the most for the major axis, the position and the height; infinite if free."""
    shares: Floats
    """(n, c) the least for each of an item's `Problem.left` and `right`; 0 if free."""
    mu: Floats
    """The most for the largest eigenvalue against each of `Problem.ceilings`."""
    sums: Floats
    """The most for the trace and the squared mean radius; infinite if free."""
    ratio: float
    """The most for the largest eigenvalue over the smallest; infinite if free."""


@dataclass(frozen=True)
class Problem:
    """n items of r components on K of the u unknowns. Index u stands for all that is held."""

    table_rows: Ints
    planned: Bools
    stay: Bools
    sets: Ints
    """(n,) the orientation of a direction, or −1."""
    stations: Ints
    """(n, 3) from, to, and an angle's backsight or else `to` again."""
    required: Bools
    """(stations,) those that must stay tied in."""
    columns: Ints
    """(n, K)"""
    rows: Floats
    """(n, r, K) of A, scaled and turned to unit weights."""
    left: Floats
    """(n, c, K): each reliability target is a least share 1 − left Qxx rightᵀ."""
    right: Floats
    control: Floats
    """(u + 1,) the weights of weighted control."""
    free: Bools
    """(u + 1,) under the minimal constraints."""
    motions: Floats
    """(u + 1, d): G of the datum's S = I − G Cᵀ, and `fit` is C."""
    fit: Floats
    points: Ints
    """(points, 3) the unknowns of east, north and height."""
    limits: Limits
    criterion: Criterion | None
    ceilings: list[Ceiling]
    """Their slots are unknowns. That of the largest eigenvalue is the identity."""

    @property
    def size(self) -> int:
        return len(self.free)

    def normals(self, active: Bools) -> Floats:
        rows, columns = self.rows[active], self.columns[active]
        places = columns[:, :, None] * self.size + columns[:, None, :]
        products = rows.transpose(0, 2, 1) @ rows
        summed = np.bincount(places.ravel(), products.ravel(), self.size**2)
        return summed.reshape(self.size, self.size) + np.diag(self.control)

    @cached_property
    def coordinates(self) -> Ints:
        return np.setdiff1d(self.points, self.size - 1)

    @property
    def rank(self) -> int:
        return len(self.coordinates) - self.motions.shape[1]

    @cached_property
    def others(self) -> Bools:
        """(u + 1,) the unknowns that are no coordinates: orientations and scales."""
        return self.free & ~np.isin(np.arange(self.size), self.coordinates)

    def log_determinant(self, normals: Floats) -> float:
        """Of the coordinates' Qxx in the datum, as `Spectrum` has it."""
        others, whole = (
            np.linalg.slogdet(normals[np.ix_(some, some)])[1] for some in (self.others, self.free)
        )
        at = self.coordinates
        return others - whole + datum_log_determinant(self.motions[at], self.fit[at], self.free[at])

    def inverse(self, matrix: Floats, free: Bools | None = None) -> Floats:
        """By default under the minimal constraints. Raises `LinAlgError` if that is singular."""
        free = self.free if free is None else free
        inner = np.ix_(free, free)
        root = linalg.cholesky(matrix[inner], lower=True, check_finite=False)
        if (root.diagonal() ** 2 < SMALLEST_PIVOT * matrix.diagonal()[free]).any():
            raise np.linalg.LinAlgError("The matrix is singular")
        lower = linalg.lapack.dpotri(root, lower=1)[0]
        inverse = np.zeros(matrix.shape)
        inverse[inner] = lower + np.tril(lower, -1).T
        return inverse

    @cached_property
    def ceiling_weights(self) -> list[Floats]:
        """Ψ = Sᵀ C⁻¹ S: every eigenvalue is below μ exactly when N − Ψ / μ is positive definite."""
        weights = []
        for one in self.ceilings:
            transformation = np.eye(self.size)[one.slots] - self.motions[one.slots] @ self.fit.T
            half = linalg.solve_triangular(one.root, transformation, lower=True)
            weights.append(product(half.T, half))
        return weights

    def counted(self, active: Bools) -> Bools:
        """A set's only direction says nothing. It is carried along to hold the orientation."""
        return active & (self.stay | (self.set_sizes(active) > 1))

    def set_sizes(self, active: Bools) -> Ints:
        """(n,) how many directions are active in each item's set; 3 for any other item."""
        sizes = np.bincount(self.sets + 1, active).astype(int)
        sizes[0] = 3
        return sizes[self.sets + 1]

    def parts(self, active: Bools) -> Ints:
        """(stations,) labels of what hangs together."""
        stations = self.stations[self.counted(active)]
        return islands(len(self.required), np.repeat(stations[:, 0], 2), stations[:, 1:].ravel())

    def connected(self, active: Bools) -> bool:
        return self._part_count(active) <= self._fewest_parts

    @cached_property
    def _fewest_parts(self) -> int:
        return self._part_count(np.ones(len(self.stay), dtype=bool))

    def _part_count(self, active: Bools) -> int:
        return len(np.unique(self.parts(active)[self.required]))


def require_few_rows(count: int) -> None:
    if count > MOST_ROWS:
        raise LimitError(
            "The plan and its candidates have {count} observations, and the limit is {limit}. "
            "Shorten the candidates' distance, or optimise a part of the network.",
            count=count,
            limit=MOST_ROWS,
        )


def require_few_unknowns(count: int) -> None:
    if count > MOST_UNKNOWNS:
        raise LimitError(
            "Optimising needs the dense covariance matrix, and is limited to {limit} unknowns; "
            "this network has at least {count}. Optimise a part of it.",
            limit=MOST_UNKNOWNS,
            count=count,
        )


def require_workable(network: Network) -> None:
    require_few_unknowns(int(network.used.sum()))
    require_few_rows(sum(int(kind.active.any(axis=1).sum()) for kind in network.observations))
    if any(kind.cross is not None and len(kind.cross.first) for kind in network.observations):
        raise InputError(
            "Baselines are optimised one by one, so they cannot be correlated with each other. "
            "Leave out the covariances between baselines."
        )


def problem_of(full: Adjustment, planned: Bools, stay: Bools, targets: Targets) -> Problem:
    """`full` has every candidate in it. `planned` and `stay` are masks of its table's rows."""
    solution, network = full.solution, full.network
    control, count = solution.datum.control, len(network.stations)
    slots = np.flatnonzero(network.used & ~control.held)
    unknown = np.full(network.used.size, len(slots))
    unknown[slots] = np.arange(len(slots))
    unknown = unknown.reshape(network.used.shape)

    table_rows, sets, stations, columns, design, covariances = _items(full, unknown)
    left, right, shares = _reliability(design, covariances, targets, full.settings.delta0)
    required = (unknown[:count] < len(slots)).any(axis=1)
    in_plan = stations[planned[table_rows]]
    required[in_plan if len(in_plan) else stations] = True

    weights = np.zeros(network.used.shape)
    weights[control.weighted] = network.stations.sigmas[control.weighted[:count]] ** -2.0
    points = np.full((count, 3), len(slots))
    points[:, network.frame.axes] = unknown[:count]
    sigmas = (targets.max_ellipse, targets.max_position, targets.max_height)
    variances = np.tile([(sigma or np.inf) ** 2 for sigma in sigmas], (count, 1))
    motions, fit = (np.pad(one, ((0, 1), (0, 0))) for one in datum_motions(full.cofactors, slots))
    criterion, ceilings, mu = None, [], []
    if targets.criterion:
        matrix = criterion_matrix(full, targets.criterion)
        criterion = matrix.criterion
        ceilings.append(Ceiling(unknown.ravel()[matrix.slots], matrix.root))
        mu.append(1.0)
    if targets.lambda_max:
        coordinates = np.setdiff1d(points, len(slots))
        ceilings.append(Ceiling(coordinates, np.eye(len(coordinates))))
        mu.append(targets.lambda_max)
    sums = np.array([targets.trace or np.inf, (targets.mean_radius or np.inf) ** 2])
    return Problem(
        table_rows=table_rows,
        planned=planned[table_rows],
        stay=stay[table_rows],
        sets=sets,
        stations=stations,
        required=required,
        columns=columns,
        rows=np.linalg.solve(np.linalg.cholesky(covariances), design),
        left=left,
        right=right,
        control=np.append(weights.ravel()[slots], 0.0),
        free=np.append(solution.normals.factor.free.ravel()[slots], False),
        motions=motions,
        fit=fit,
        points=points,
        limits=Limits(variances, shares, np.array(mu), sums, targets.lambda_ratio or np.inf),
        criterion=criterion,
        ceilings=ceilings,
    )


def _items(full: Adjustment, unknown: Ints) -> list[np.ndarray]:
    """The items of all kinds in one list, padded to the same number of nodes."""
    kinds, parts = full.network.observations, []
    most = max(kind.nodes.shape[1] for kind in kinds)
    for kind, jacobian in zip(kinds, full.solution.normals.jacobians):
        (count, components, ends, width), used = jacobian.shape, kind.active.any(axis=1)
        design = np.zeros((count, components, most, width))
        design[:, :, :ends] = jacobian
        nodes = np.pad(kind.nodes, ((0, 0), (0, most - ends)), mode="edge")
        arrays = (
            kind.rows,
            kind.nodes[:, 2] if isinstance(kind, Directions) else np.full(count, -1),
            kind.nodes[:, [0, 1, kind.ends - 1]],
            unknown[nodes].reshape(count, -1),
            design.reshape(count, components, -1),
            kind.covariances,
        )
        parts.append([array[used] for array in arrays])
    return [np.concatenate(arrays) for arrays in zip(*parts)]


def _reliability(
    design: Floats, covariances: Floats, targets: Targets, delta0: float
) -> tuple[Floats, Floats, Floats]:
    """rᵢ = 1 − aᵢ Q (PA)ᵢᵀ. With ρᵢ = 1 − (PA)ᵢ Q (PA)ᵢᵀ / Pᵢᵢ, δ̄ᵢ = δ₀ √(1/ρᵢ − 1) and
    MDBᵢ = δ₀ / √(Pᵢᵢ ρᵢ)."""
    weights = np.linalg.inv(covariances)
    pulls, own = weights @ design, np.einsum("nii->ni", weights)
    scaled = pulls / np.sqrt(own)[:, :, None]
    tested = np.zeros(own.shape)
    if targets.max_external:
        tested[:] = 1 / (1 + (targets.max_external / delta0) ** 2)
    if targets.max_mdb:
        variances = np.einsum("nii->ni", covariances)
        tested = np.maximum(tested, (delta0 / targets.max_mdb) ** 2 / (own * variances))
    redundancy = np.full(own.shape, targets.min_redundancy or 0.0)
    forms = [(design, pulls, redundancy), (scaled, scaled, tested)]
    if design.shape[1] == 1:
        forms = [(scaled, scaled, np.maximum(redundancy, tested))]
    lefts, rights, floors = zip(*([form for form in forms if form[2].any()] or forms[-1:]))
    return np.hstack(lefts), np.hstack(rights), np.hstack(floors)
