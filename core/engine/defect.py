"""Finding the datum defect: the motions of a network that no observation or control point feels."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..network.frames import PlaneFrame, State
from ..network.graph import members
from ..network.model import Network

UNFELT = 1e-8
"""The response, to a motion of size 1, below which it is rounding."""
NO_MOTION = 1e-7
ITEMS_AT_ONCE = 20_000


@dataclass(frozen=True)
class FreeIsland:
    """A connected part of the network that can still move."""

    nodes: Ints
    """Its stations, then their orientations."""
    motions: Floats
    """(nodes, width, defect), orthogonal over the stations' slots."""


def free_islands(
    network: Network, state: State, jacobians: Sequence[Floats], anchored: Bools
) -> list[FreeIsland]:
    """Try shifts, rotations and scales on each island. `anchored` slots may not move."""
    if state.plumb is not None:
        return _on_earth(network, state, anchored)
    count = len(network.stations)
    labels, groups = network.islands, network.position_and_height_groups
    turning = [unknowns for unknowns in network.unknowns if unknowns.stations is not None]
    owners = np.concatenate([np.arange(count), *(unknowns.stations for unknowns in turning)])
    total = labels.max() + 1
    items = [members(labels[kind.nodes[:, 0]], total) for kind in network.observations]
    # Unknowns that the whole network shares point at a last row, which never moves.
    local = np.full(len(state.values), -1)

    found, observed = [], network.observed
    for label, nodes in enumerate(members(labels[owners], total)):
        if not observed[nodes[0]]:
            continue
        local[nodes] = np.arange(len(nodes))
        motions = _candidates(network, state, nodes, owners[nodes], groups)
        motions = _unfelt(motions, motions[:-1][anchored[nodes]])
        chosen = [kind_items[label] for kind_items in items]
        for jacobian, ends in _unit_rows(network, jacobians, chosen) if motions.shape[2] else ():
            if not motions.shape[2]:
                break
            moves = motions[local[ends]].reshape(len(ends), jacobian.shape[2], -1)
            motions = _unfelt(motions, (jacobian @ moves).reshape(-1, motions.shape[2]))
        if state.horizons is not None and not motions.shape[2] and not anchored[nodes, 2].any():
            # Held positions feel a lift only through the Earth's curvature, which settles nothing.
            motions = np.zeros((len(nodes) + 1, 3, 1))
            motions[:-1, 2, 0] = (nodes < count) & network.used[nodes, 2]
        if motions.shape[2]:
            found.append(FreeIsland(nodes, motions[:-1]))
    return found


def _on_earth(network: Network, state: State, anchored: Bools) -> list[FreeIsland]:
    """Plumb lines feel a shift through the Earth's curvature, but far too little to settle it.

    So the motions are those of the same figure in a flat space.
    """
    count, horizons = len(network.stations), np.nan_to_num(np.asarray(state.horizons))
    centre = state.values[:count][network.observed].mean(axis=0, keepdims=True)
    axes = np.asarray(network.frame.horizons(centre))[0]
    flat = State(np.vstack([(state.values[:count] - centre) @ axes.T, state.values[count:]]))
    twin = replace(network, frame=PlaneFrame(None, network.frame.slots))
    for name in ("used", "islands", "position_and_height_groups"):
        vars(twin)[name] = getattr(network, name)
    found = free_islands(twin, flat, _Jacobians(network, flat), anchored)
    for island in found:
        stations = island.nodes[island.nodes < count]
        turned = horizons[stations] @ axes.T @ island.motions[: len(stations)]
        island.motions[: len(stations)] = turned * (network.used & ~anchored)[stations, :, None]
    return found


class _Jacobians(Sequence[Floats]):
    """Worked out when first asked for, since enough control leaves no motion to try."""

    def __init__(self, network: Network, state: State) -> None:
        self._kinds, self._state = network.observations, state
        self._found: dict[int, Floats] = {}

    def __len__(self) -> int:
        return len(self._kinds)

    def __getitem__(self, index: int) -> Floats:  # type: ignore[override]
        if index not in self._found:
            with np.errstate(invalid="ignore", divide="ignore"):
                jacobian = self._kinds[index].linearise(self._state).jacobian
            self._found[index] = np.nan_to_num(jacobian, posinf=0.0, neginf=0.0)
        return self._found[index]


def free_motions(network: Network, state: State, jacobians: Sequence[Floats]) -> Iterator[Floats]:
    """(nodes, width, defect) of each island, as it would be without any control."""
    nothing = np.zeros(network.used.shape, dtype=bool)
    for island in free_islands(network, state, jacobians, nothing):
        motions = np.zeros((*nothing.shape, island.motions.shape[2]))
        motions[island.nodes] = island.motions
        yield motions


def similarity_motions(points: Floats) -> Floats:
    """(n, 3, 7): three shifts, three rotations and a scale, acting on centred points."""
    motions = np.empty((len(points), 3, 7))
    motions[:, :, :3] = np.eye(3)
    motions[:, :, 3:6] = np.cross(np.eye(3), points[:, None, :]).transpose(0, 2, 1)
    motions[:, :, 6] = points
    return motions


def _candidates(
    network: Network, state: State, nodes: Ints, owners: Ints, groups: tuple[Ints, Ints]
) -> Floats:
    """(nodes + 1, width, p): a basis of the motions worth trying."""
    frame, used = network.frame, network.used[nodes]
    stations = nodes[nodes < len(network.stations)]
    count = len(stations)
    points = np.zeros((count, 3))
    positions = np.where(used[:count], state.values[stations], 0.0)
    centre = positions.sum(axis=0) / np.maximum(used[:count].sum(axis=0), 1)
    points[:, frame.axes] = (positions - centre) * used[:count]
    extent = np.abs(points).max() or 1.0

    fields = np.zeros((len(nodes), 3, 7))
    fields[:count] = similarity_motions(points / extent)
    if state.horizons is not None:
        fields[:count] = state.horizons[stations] @ fields[:count]
    else:
        fields[count:, 0, 5] = -1 / extent  # Bearings run clockwise.
        plane_scale = fields[:, :, 6:] * np.array([1.0, 1.0, 0.0])[:, None]
        shared = np.dstack([fields[:, :, [0, 1, 3, 4, 5, 6]], plane_scale])
        placed, levelled = (_indicators(labels[owners], count) for labels in groups)
        each = [shared * placed[:, group, None, None] for group in range(placed.shape[1])]
        fields = np.dstack([*each, fields[:, :, 2:3] * levelled[:, None, :]])

    fields = fields[:, frame.axes] * used[:, :, None]
    sizes, directions = _singular(fields[:count].reshape(-1, fields.shape[2]))
    real = sizes > NO_MOTION * sizes[0]
    basis = _combine(fields, directions[real].T * np.sqrt(count) / sizes[real])
    return np.concatenate([basis, np.zeros((1, *basis.shape[1:]))])


def _indicators(labels: Ints, stations: int) -> Bools:
    """(n, groups) for the labels that more than one of the first `stations` nodes have."""
    distinct, counts = np.unique(labels[:stations], return_counts=True)
    return labels[:, None] == distinct[counts > 1]


def _unit_rows(
    network: Network, jacobians: Sequence[Floats], chosen: Sequence[Ints]
) -> Iterator[tuple[Floats, Ints]]:
    for kind, jacobian, items in zip(network.observations, jacobians, chosen):
        items = items[kind.active[items].any(axis=1)]
        for start in range(0, len(items), ITEMS_AT_ONCE):
            some = items[start : start + ITEMS_AT_ONCE]
            rows = unit_rows(jacobian[some], kind.ends)
            yield rows.reshape(*rows.shape[:2], -1), kind.nodes[some]


def unit_rows(jacobian: Floats, ends: int) -> Floats:
    """The Jacobian with rows of length 1 in the stations' columns: the geometry without weights."""
    stations = jacobian[:, :, :ends]
    lengths = np.sqrt(np.einsum("mrkw,mrkw->mr", stations, stations))
    return jacobian / np.where(lengths > 0, lengths, 1.0)[:, :, None, None]


def _unfelt(motions: Floats, responses: Floats) -> Floats:
    """The combinations of the motions whose (rows, p) responses vanish."""
    if np.abs(responses).max(initial=0) < UNFELT / 100:
        return motions
    sizes, directions = _singular(responses)
    return _combine(motions, directions[sizes < UNFELT].T)


def _singular(tall: Floats) -> tuple[Floats, Floats]:
    """All p singular values and right singular vectors of a (rows, p) matrix."""
    square = np.zeros((tall.shape[1], tall.shape[1]))
    triangle = np.linalg.qr(tall, mode="r")
    square[: len(triangle)] = triangle
    _, sizes, directions = np.linalg.svd(square)
    return sizes, directions


def _combine(motions: Floats, coefficients: Floats) -> Floats:
    flat = motions.reshape(-1, motions.shape[2]) @ coefficients
    return flat.reshape(*motions.shape[:2], coefficients.shape[1])
