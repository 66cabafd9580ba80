"""Gauss-Newton least squares for any mix of observation kinds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..arrays import Bools, Floats, chunks
from ..linalg.cholesky import Factor, factorise
from ..linalg.symbolic import Symbolic, analyse
from ..messages import InputError, NetworkError
from ..network.frames import GeocentricFrame, State
from ..network.kinds.base import Linearised
from ..network.model import Network
from ..progress import Progress, advance, part, silent
from .datum import (
    Control,
    Datum,
    DatumKind,
    choose_datum,
    find_control,
    given_offsets,
    require_datum_on_every_island,
    weighted_control,
)
from .defect import free_islands
from .equations import Equations, flatten, pattern_of
from .singularity import looks_singular, node_strength, require_determined
from .weights import weigh

OFF_THE_EARTH = 1e6
"""Metres. After such a step there are no plumb lines to go on from."""
CONVERGED = 1e-5
"""Metres. The last step is still applied, so the error left is far smaller."""
SAME_JACOBIAN = 1e-6
"""While no row changes by more than this share, the factor is used again."""
MOST_ITERATIONS = 60
UNDAMPED_ITERATIONS = 8


@dataclass(frozen=True)
class Normals:
    """The factored normal equations at one point of linearisation."""

    jacobians: list[Floats]
    design: sparse.csr_matrix
    datum: Datum
    factor: Factor


@dataclass(frozen=True)
class Solution:
    network: Network
    equations: Equations
    normals: Normals
    state: State
    residuals: Floats
    """Flat, adjusted minus observed. What is left out has its misclosure, or NaN."""
    weighted_residuals: Floats
    """P v"""
    vtpv: float
    dof: int
    iterations: int

    @property
    def datum(self) -> Datum:
        return self.normals.datum

    @property
    def positions(self) -> Floats:
        """(stations, width); NaN for what is not observed."""
        count = len(self.network.stations)
        known = _whole_positions(self.network, self.network.used)
        return np.where(known[:count], self.state.values[:count], np.nan)

    @property
    def sigma0(self) -> float:
        """A posteriori over a priori; NaN without redundancy."""
        return float(np.sqrt(self.vtpv / self.dof)) if self.dof else float("nan")


def solve(
    network: Network,
    datum: DatumKind = DatumKind.ROLES,
    progress: Progress = silent,
    previous: Solution | None = None,
) -> Solution:
    """Adjust the network. A `previous` solution of the same stations lends its start and order."""
    if not network.used.any():
        raise InputError(
            "{layer}: every row is left out, so there is nothing to adjust.",
            layer=network.records.source,
        )
    advance(progress, 0)
    require_datum_on_every_island(network)
    control = find_control(network, datum)
    equations, symbolic = _lay_out(network, control, previous, part(progress, 0, 0.35))
    state = network.state(_start(network, previous))
    normals, last_size = None, np.inf

    for iteration in range(MOST_ITERATIONS):
        # Nobody knows how many iterations are to come, so each gets most of what is left.
        share = part(progress, 1 - 0.65 * 0.2**iteration, 1 - 0.65 * 0.2 ** (iteration + 1))
        to_control = -np.nan_to_num(given_offsets(network, state, control.held))
        if to_control.any():
            state = _moved(network, state, to_control)
        linearised = equations.linearise(state)
        if normals is None or _changed(normals.jacobians, linearised):
            normals = None  # Frees the old factor first.
            jacobians = [result.jacobian for result in linearised]
            first = not iteration
            normals = _factor(
                network, equations, symbolic, state, jacobians, datum, control, first, share
            )
        misclosures = flatten([result.misclosures for result in linearised])
        del linearised

        pull = normals.design.T @ (equations.weights @ np.where(equations.active, misclosures, 0))
        step = -normals.factor.solve(pull, part(share, 1, 1)).reshape(state.values.shape)
        normals.datum.settle(step, given_offsets(network, state, normals.datum.defining))
        sizes = np.abs(step + to_control)[: len(network.stations)].max(axis=1)
        if sizes.max() < CONVERGED:
            residuals = misclosures + normals.design @ step.ravel()
            state = _moved(network, state, step)
            return _solution(network, equations, normals, state, residuals, iteration + 1)
        if state.plumb is not None and not sizes.max() < OFF_THE_EARTH:
            raise _no_convergence(network, np.nan_to_num(sizes), iteration + 1)
        # A gross blunder makes full steps swing to and fro.
        swinging = iteration >= UNDAMPED_ITERATIONS and sizes.max() > 0.5 * last_size
        state, last_size = _moved(network, state, step / 2 if swinging else step), sizes.max()

    raise _no_convergence(network, sizes, MOST_ITERATIONS)


def _lay_out(
    network: Network, control: Control, previous: Solution | None, progress: Progress
) -> tuple[Equations, Symbolic]:
    kinds = network.observations + network.all_priors + weighted_control(network, control)
    batches = [weigh(kind, network.records) for kind in kinds]
    advance(progress, 0.2)
    size, width = network.used.shape
    included = (network.used & ~control.held).any(axis=1)
    if previous is not None and len(previous.state.values) == size:
        symbolic = previous.normals.factor.symbolic
        equations = Equations(kinds, batches, symbolic.pattern, width)
        fits = all((places >= 0).all() for kind in equations.places for places in kind)
        if fits and symbolic.included[included].all():
            return equations, symbolic
    equations = Equations(kinds, batches, pattern_of(size, batches), width)
    return equations, analyse(equations.pattern, included, width, part(progress, 0.25, 1))


def _start(network: Network, previous: Solution | None) -> Floats:
    values = network.start.copy()
    if previous is not None:
        shared = min(len(values), len(previous.state.values))
        known = _whole_positions(network, previous.network.used[:shared] & network.used[:shared])
        values[:shared][known] = previous.state.values[:shared][known]
    return values


def _whole_positions(network: Network, slots: Bools) -> Bools:
    """Geocentric values do not part into slots, so a station has all three or none."""
    if not isinstance(network.frame, GeocentricFrame):
        return slots
    count = len(network.stations)
    return np.vstack([np.tile(slots[:count].any(axis=1, keepdims=True), 3), slots[count:]])


def _moved(network: Network, state: State, step: Floats) -> State:
    shifts = step.copy()
    if state.horizons is not None:
        count = len(state.horizons)
        shifts[:count] = np.einsum("nij,ni->nj", state.horizons, step[:count])
    return network.state(state.values + shifts)


def _changed(jacobians: Sequence[Floats], linearised: Sequence[Linearised]) -> bool:
    for old, new in zip(jacobians, linearised):
        count, components, nodes, width = old.shape
        # Sums the squares that belong to each node of an item.
        of_node = np.tile(np.repeat(np.eye(nodes), width, axis=0), (components, 1))
        for some in chunks(count, len(of_node)):
            before, after = (rows[some].reshape(-1, len(of_node)) for rows in (old, new.jacobian))
            if not (((after - before) ** 2 - (SAME_JACOBIAN * before) ** 2) @ of_node <= 0).all():
                return True
    return False


def _factor(
    network: Network,
    equations: Equations,
    symbolic: Symbolic,
    state: State,
    jacobians: list[Floats],
    kind: DatumKind,
    control: Control,
    first: bool,
    progress: Progress,
) -> Normals:
    _require_apart(network, jacobians)
    blocks = equations.normal_blocks(jacobians, part(progress, 0, 0.15))
    strength = node_strength(equations, blocks)
    islands = free_islands(network, state, jacobians, control.anchored)
    datum = choose_datum(network, kind, control, islands, strength)
    free: Bools = network.used & ~control.held & ~datum.pinned
    try:
        factor = factorise(symbolic, blocks, free, part(progress, 0.2, 1))
    except np.linalg.LinAlgError:
        factor = None
    if factor is None or (first and looks_singular(factor, strength)):
        waiting = part(progress, 1, 1)
        require_determined(network, equations, jacobians, symbolic, datum, free, waiting)
    if factor is None:
        raise NetworkError(
            "The sigmas are too far apart to be solved in double precision. "
            "Raise the smallest ones, or hold those points fixed instead."
        )
    return Normals(jacobians, equations.design(jacobians), datum, factor)


def _require_apart(network: Network, jacobians: Sequence[Floats]) -> None:
    for kind, jacobian in zip(network.observations, jacobians):
        if not kind.linear and not np.isfinite(jacobian).all():
            item = int(np.isfinite(jacobian).all(axis=(1, 2, 3)).argmin())
            raise InputError(
                "{layer}, row {row}: {stations} are at the same place, so there is no line "
                "between them. Correct their coordinates, or give them one id.",
                layer=network.records.source,
                row=network.records.row_numbers[kind.rows[item]],
                stations=network.stations.names(kind.nodes[item, : kind.ends]),
            )


def _solution(
    network: Network,
    equations: Equations,
    normals: Normals,
    state: State,
    residuals: Floats,
    iterations: int,
) -> Solution:
    in_use = np.where(equations.active, residuals, 0.0)
    weighted = equations.weights @ in_use
    dof = int(equations.active.sum() - normals.factor.free.sum())
    vtpv = max(float(in_use @ weighted), 0.0) if dof else 0.0
    return Solution(network, equations, normals, state, residuals, weighted, vtpv, dof, iterations)


def _no_convergence(network: Network, sizes: Floats, iterations: int) -> NetworkError:
    worst_first = np.argsort(-sizes)
    return NetworkError(
        "The adjustment does not converge: after {iterations} iterations {stations} still move, "
        "by up to {step:.3g} m. Look for a gross blunder, a wrong station name or wrong "
        "approximate coordinates there.",
        iterations=iterations,
        stations=network.stations.names(worst_first[sizes[worst_first] > 0.1 * sizes.max()]),
        step=float(sizes.max()),
    )
