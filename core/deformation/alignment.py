"""Laying one campaign onto another, closely enough for their datums to differ linearly."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats
from ..engine.datum import DatumKind
from ..engine.solution import Solution, solve
from ..network.frames import GeocentricFrame
from ..progress import Progress
from ..records.checked import Role
from .pair import Pair

SMALL_TURN = 2e-4
"""Radians, or a scale. Its square is 0.04 mm in a kilometre, and it turns 10 cm by 0.02 mm."""
SMALL_SHIFT = 10.0
TRIALS = 100
MOST_SAMPLED = 500


def laid_onto_first(pair: Pair, trusted: Bools, progress: Progress) -> Solution:
    """The second campaign, moved onto most of the (m,) trusted points. Itself, if it is there."""
    second = pair.second.solution
    placed = pair.shared[:, pair.horizontal].any(axis=1)
    rows = np.flatnonzero(placed & trusted if (placed & trusted).sum() > 1 else placed)
    if not len(rows) or not second.datum.defect:
        return second
    target, source = (side.solution.state.values[side.rows[rows]] for side in pair.sides)
    count, frame = len(second.network.stations), second.network.frame
    centre = np.median(target, axis=0)
    horizon = frame.horizons(centre[None])
    axes = np.eye(frame.width) if horizon is None else horizon[0]
    origin = np.median(source, axis=0)
    wanted = target - centre if horizon is None else (target - centre) @ axes.T
    freedom = _freedom(pair, np.flatnonzero(placed))
    turn, shift = _similarity(_complex((source - origin) @ axes.T), _complex(wanted), *freedom)
    apart = np.linalg.norm((centre[:2] - origin[:2]) if horizon is None else centre - origin)
    if abs(turn - 1) < SMALL_TURN and apart + abs(shift) < SMALL_SHIFT:
        return second

    values = second.state.values.copy()
    local = (values[:count] - origin) @ axes.T
    moved = turn * _complex(local) + shift
    local[:, 0], local[:, 1] = moved.real, moved.imag
    if horizon is None:  # Heights differ linearly, however far apart they are.
        centre = np.r_[centre[:2], origin[2:]]
    values[:count] = centre + local @ axes
    for unknowns in second.network.unknowns:
        if unknowns.stations is not None:
            values[unknowns.nodes, 0] -= np.angle(turn)  # Bearings run clockwise.
    return _solved_from(second, values, progress)


def _complex(local: Floats) -> np.ndarray:
    return local[:, 0] + 1j * local[:, 1]


def _freedom(pair: Pair, rows: np.ndarray) -> tuple[bool, bool]:
    """Whether the second campaign can turn about the vertical, and whether it can stretch."""
    side = pair.second
    motions = side.motions[side.rows[rows], :2].reshape(2 * len(rows), -1)
    solution = side.solution
    offsets = solution.state.values[side.rows[rows]]
    offsets = offsets - offsets.mean(axis=0)
    if solution.state.horizons is not None:
        offsets = np.einsum("nij,nj->ni", solution.state.horizons[side.rows[rows]], offsets)
    fields = np.column_stack([(offsets[:, 1::-1] * (-1, 1)).ravel(), offsets[:, :2].ravel()])
    rest = fields - motions @ np.linalg.lstsq(motions, fields, rcond=1e-7)[0]
    turns, stretches = np.linalg.norm(rest, axis=0) < 0.1 * np.linalg.norm(fields, axis=0)
    return bool(turns), bool(stretches)


def _similarity(
    source: np.ndarray, target: np.ndarray, turns: bool, stretches: bool
) -> tuple[complex, complex]:
    """target ≈ turn × source + shift, for more than half of the points: least median of squares."""

    def fit(chosen: np.ndarray) -> tuple[complex, complex]:
        own, other = (one[chosen] - one[chosen].mean() for one in (source, target))
        product = complex(np.vdot(own, other))
        turn = product / abs(product) if turns and product else 1 + 0j
        if stretches and product:
            turn *= abs(product) / np.vdot(own, own).real
        return turn, target[chosen].mean() - turn * source[chosen].mean()

    def misfits(turn: complex, shift: complex) -> Floats:
        return np.abs(turn * source + shift - target)

    generator = np.random.default_rng(0)
    sample = generator.permutation(len(source))[:MOST_SAMPLED]
    source, target = source[sample], target[sample]
    best, middle = fit(np.arange(len(source))), len(source) // 2
    # Where even the fit to all leaves little, no choice among them could turn it by much.
    if len(source) < 3 or misfits(*best).max() < 0.3 * SMALL_TURN * np.abs(source).max():
        return best
    trials = [best, *(fit(generator.choice(len(source), 2, False)) for _ in range(TRIALS))]
    left = min((misfits(*one) for one in trials), key=lambda sizes: np.sort(sizes)[middle])
    return fit(np.flatnonzero(left <= 3 * np.sort(left)[middle]))


def _solved_from(solution: Solution, values: Floats, progress: Progress) -> Solution:
    """The same observations and weights, adjusted where these values lie."""
    network = solution.network
    count, frame = len(network.stations), network.frame
    given = values[:count]
    stations = replace(
        network.stations,
        roles=np.full(count, int(Role.DATUM)),
        given=frame.ellipsoid.geographic(given) if isinstance(frame, GeocentricFrame) else given,
        components=np.ones(given.shape, dtype=bool),
    )
    start = replace(solution, state=network.state(values))
    network = replace(network, stations=stations, approximate=given)
    return solve(network, DatumKind.TOTAL_TRACE, progress, start)
