"""The datum: what is held or weighted, and how a remaining defect is settled."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..messages import NetworkError
from ..network.frames import GeocentricFrame, State, geoid_of
from ..network.kinds.position import Positions
from ..network.model import Network, island_error
from ..records.checked import CrossCovariances, Role
from .defect import FreeIsland

TIE_SIGMA = 1e-4
"""A levelled height that moves with an estimated geoid cannot be held, and gets this weight."""


class DatumKind(IntEnum):
    ROLES = 0
    TOTAL_TRACE = 1
    PARTIAL_TRACE = 2
    MINIMAL = 3


@dataclass(frozen=True)
class Control:
    """(nodes, width) masks of the given coordinates that constrain the solution."""

    held: Bools
    weighted: Bools

    @property
    def anchored(self) -> Bools:
        return self.held | self.weighted


@dataclass(frozen=True)
class Datum:
    kind: DatumKind
    control: Control
    islands: list[FreeIsland]
    defining: Bools
    """The slots whose sum of squared corrections, and trace, is least."""
    pinned: Bools
    """The minimal constraints under which the normal equations are solved."""

    @property
    def defect(self) -> int:
        return sum(island.motions.shape[2] for island in self.islands)

    def settle(self, step: Floats, offsets: Floats) -> None:
        """Add to `step` the motion that best fits the defining slots to their given values."""
        for island in self.islands:
            misfits = offsets[island.nodes] + step[island.nodes]
            fitted = self.defining[island.nodes] & np.isfinite(misfits)
            if fitted.any():
                amounts = np.linalg.lstsq(island.motions[fitted], misfits[fitted], rcond=1e-7)[0]
                step[island.nodes] -= island.motions @ amounts


def find_control(network: Network, kind: DatumKind) -> Control:
    fixed = _slots(network, network.stations.with_role(Role.FIXED)) & (kind == DatumKind.ROLES)
    weighted = fixed & _slots(network, (network.stations.sigmas > 0) | _tied(network))
    return Control(fixed & ~weighted, weighted)


def _tied(network: Network) -> Bools:
    """(stations, width): the given heights that follow the geoid plane."""
    geoid = geoid_of(network.frame)
    if geoid is None or geoid.node is None:
        return np.zeros(network.stations.given.shape, dtype=bool)
    return geoid.levelled[:, None] & network.frame.vertical


def weighted_control(network: Network, control: Control) -> tuple[Positions, ...]:
    stations = np.flatnonzero(control.weighted.any(axis=1))
    if not len(stations):
        return ()
    active, frame = control.weighted[stations], network.frame
    sigmas = np.where(active, np.nan_to_num(network.stations.sigmas[stations], nan=TIE_SIGMA), 1.0)
    covariances, cross = _control_covariances(network, stations, sigmas)
    given, groups = network.stations.given[stations], np.full(len(stations), "")
    nodes, terms, geoid = stations[:, None], None, geoid_of(frame)
    if geoid is not None and geoid.node is not None:
        nodes = np.column_stack([stations, np.tile(geoid.nodes, (len(stations), 1))])
        terms = geoid.shapes[stations, 0] * geoid.levelled[stations, None]
    return (Positions(stations, nodes, given, covariances, active, groups, cross, frame, terms),)


def _control_covariances(
    network: Network, stations: Ints, sigmas: Floats
) -> tuple[Floats, CrossCovariances | None]:
    covariances = sigmas[:, :, None] ** 2 * np.eye(network.frame.width)
    pairs = network.stations.correlations
    if pairs is None:
        return covariances, None
    items = np.full(len(network.stations), -1)
    items[stations] = np.arange(len(stations))
    kept = (items[pairs.first] >= 0) & (items[pairs.second] >= 0)
    first, second = items[pairs.first[kept]], items[pairs.second[kept]]
    blocks, own = (
        pairs.blocks[kept] * sigmas[first, :, None] * sigmas[second, None],
        first == second,
    )
    covariances[first[own]] = blocks[own]
    return covariances, CrossCovariances(first[~own], second[~own], blocks[~own])


def given_offsets(network: Network, state: State, wanted: Bools) -> Floats:
    """(nodes, width) current minus given coordinates; NaN where not wanted or not given."""
    count, given = len(network.stations), network.stations.given
    offsets = np.full(wanted.shape, np.nan)
    rows = np.flatnonzero((wanted[:count] & np.isfinite(given)).any(axis=1))
    offsets[rows] = network.frame.offsets(state.values[rows], given[rows])
    return np.where(wanted, offsets, np.nan)


def require_datum_on_every_island(network: Network) -> None:
    """A network in several parts needs control in each: nothing else relates them."""
    count, vertical = len(network.stations), network.frame.vertical
    used = network.used[:count]
    control = network.stations.with_role(Role.FIXED, Role.DATUM) & used
    if isinstance(network.frame, GeocentricFrame):
        control |= vertical & control.any(axis=1, keepdims=True)  # Its heights can be free.
    for labels, slots in zip(network.position_and_height_groups, (~vertical, vertical)):
        present = used[:, slots].any(axis=1)
        controlled = labels[control[:, slots].any(axis=1)]
        if not len(controlled) and present.any():
            controlled = np.bincount(labels[present]).argmax()
        adrift = present & ~np.isin(labels, controlled)
        if adrift.any():
            raise island_error(network.stations.names(adrift), in_height=slots is vertical)


def choose_datum(
    network: Network, kind: DatumKind, control: Control, islands: list[FreeIsland], strength: Floats
) -> Datum:
    """`strength` (nodes,) is each node's weight: pinning a weak station would cost accuracy."""
    stations = network.stations
    everything = _slots(network, np.ones(stations.given.shape, dtype=bool))
    roles = (Role.DATUM,) if kind == DatumKind.ROLES else (Role.FIXED, Role.DATUM)
    named = _slots(network, stations.with_role(*roles))
    if kind == DatumKind.ROLES and isinstance(network.frame, GeocentricFrame):
        heights = (stations.roles == Role.FIXED)[:, None] & np.isfinite(stations.given)
        named |= _slots(network, heights & network.frame.vertical) & ~control.anchored
    defining, pinned = np.zeros((2, *everything.shape), dtype=bool)
    for island in islands:
        nodes = island.nodes
        free = everything[nodes] & ~control.anchored[nodes]
        chosen = free if kind == DatumKind.TOTAL_TRACE else named[nodes]
        if kind != DatumKind.PARTIAL_TRACE:
            for slots in (network.frame.vertical, ~network.frame.vertical):
                if not (chosen & slots).any():
                    chosen = chosen | (free & slots)
        minimal = _minimal(island.motions, chosen, int(np.argmax(chosen.any(axis=1))))
        pins = _minimal(island.motions, free, int(np.argmax(strength[nodes] * free.any(axis=1))))
        if minimal is None or pins is None:
            raise NetworkError(
                "The datum points do not settle the datum defect of {defect} of the part with "
                "{stations}. Mark more points with coordinates as datum points, or choose the "
                "total trace minimum.",
                defect=island.motions.shape[2],
                stations=stations.names(nodes[nodes < len(stations)]),
            )
        defining[nodes], pinned[nodes] = minimal if kind == DatumKind.MINIMAL else chosen, pins
    return Datum(kind, control, islands, defining, pinned)


def _minimal(motions: Floats, allowed: Bools, first: int) -> Bools | None:
    """As few slots as stop every motion: those of `first`, then of the stations that move most."""
    chosen = np.zeros(allowed.shape, dtype=bool)
    remaining, node = motions * allowed[:, :, None], first
    for _ in range(motions.shape[2]):
        sizes = np.einsum("nwd,nwd->nw", remaining, remaining)
        if sizes.max() < 1e-12:
            return None
        if sizes[node].max() < 0.01 * sizes.max():
            node = int(sizes.max(axis=1).argmax())
        slot = sizes[node].argmax()
        chosen[node, slot] = True
        stopped = remaining[node, slot] / np.sqrt(sizes[node, slot])
        remaining = remaining - np.einsum("nwd,d->nw", remaining, stopped)[:, :, None] * stopped
    return chosen


def _slots(network: Network, of_stations: Bools) -> Bools:
    """Widen a mask of stations' slots to all nodes, keeping only what is observed."""
    mask = np.zeros(network.used.shape, dtype=bool)
    mask[: len(of_stations)] = of_stations
    return mask & network.used
