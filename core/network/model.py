"""A network that is ready to adjust."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..messages import Message, NetworkError, name_list
from ..records.checked import CrossCovariances, LineRecords, PointRecords, Role
from .frames import Frame, State
from .graph import islands
from .kinds.base import Observations
from .kinds.prior import Priors


@dataclass(frozen=True)
class Stations:
    """Arrays are (stations, width), in the frame's slots, with NaN for what is not given."""

    ids: list[str]
    roles: Ints
    given: Floats
    components: Bools
    """The slots that the role holds for."""
    sigmas: Floats
    correlations: CrossCovariances | None = None
    """Between the slots of weighted control, those of one station included."""

    def __len__(self) -> int:
        return len(self.ids)

    def with_role(self, *roles: Role) -> Bools:
        return np.isin(self.roles, roles)[:, None] & self.components & np.isfinite(self.given)

    def names(self, which: Ints | Bools) -> str:
        return name_list(np.array(self.ids, dtype=object)[which])


@dataclass(frozen=True)
class Unknowns:
    """Unknowns other than coordinates. Each row is one more node, after the stations."""

    nodes: Ints
    start: Floats
    """(nodes, width); NaN in a slot that is not in use."""
    names: tuple[str, ...] = ()
    """For those that the whole network shares: one for each slot in use, or empty to hide it."""
    undetermined: Message | None = None
    """What to tell the user if the data leave them open."""
    stations: Ints | None = None
    """For orientations: the station that each turns with."""
    needs_control: bool = True
    """False for a shared one that a free network determines too."""
    sigmas: Floats | None = None
    """(width,) for shared nodes that are known beforehand to be near zero."""
    free_sigmas: Floats | None = None
    """The same without the control, where that differs."""


@dataclass(frozen=True)
class Network:
    frame: Frame
    stations: Stations
    approximate: Floats
    """(stations, width) positions to start from; NaN for a station that nothing places."""
    observations: tuple[Observations, ...]
    unknowns: tuple[Unknowns, ...]
    records: LineRecords
    """The table that the observations' `rows` refer to."""
    points: PointRecords | None
    """The listed points, which are the first stations."""
    notes: tuple[Message, ...]
    priors: tuple[Observations, ...] = ()
    """What is known of the shared unknowns beforehand."""

    @cached_property
    def start(self) -> Floats:
        """(nodes, width) approximate values of all unknowns."""
        extra = (np.nan_to_num(unknowns.start) for unknowns in self.unknowns)
        return np.vstack([self.approximate, *extra])

    @cached_property
    def used(self) -> Bools:
        """(nodes, width): the slots that an active observation depends on."""
        used = np.zeros(self.start.shape, dtype=bool)
        vertical = self.frame.vertical
        for kind in self.observations:
            nodes = kind.nodes[kind.active.any(axis=1)]
            used[nodes[:, : kind.ends]] |= np.where(vertical, kind.vertical, kind.horizontal)
            used[nodes[:, kind.ends :]] = True
        for unknowns in self.unknowns:
            used[unknowns.nodes] |= unknowns.sigmas is not None
            used[unknowns.nodes] &= np.isfinite(unknowns.start)
        return used

    @property
    def all_priors(self) -> tuple[Observations, ...]:
        """With those that unknowns carry themselves."""
        own = []
        for one in self.unknowns:
            if one.sigmas is not None:
                (rows, slots), station = np.isfinite(one.start).nonzero(), self.observed.argmax()
                axes = np.eye(self.frame.width)[slots]
                own.append(Priors.of(int(station), one.nodes[rows], axes, one.sigmas[slots]))
        return (*own, *self.priors)

    @property
    def observed(self) -> Bools:
        """(stations,)"""
        return self.used[: len(self.stations)].any(axis=1)

    @property
    def has_height(self) -> Bools:
        """(stations,) that is adjusted, or given for control that is only seen in plan."""
        stations = self.stations
        given = (stations.roles != Role.NEW) & np.isfinite(stations.given[:, -1]) & self.observed
        return (self.used[: len(stations), -1] | given) & self.frame.vertical[-1]

    @property
    def linear(self) -> bool:
        return not self.unknowns and all(kind.linear for kind in self.observations)

    def listed(self, values: Floats) -> Floats:
        """Values of the listed points, padded with NaN to all stations."""
        return padded(values, len(self.stations))

    def state(self, values: Floats) -> State:
        return self.frame.state(values, len(self.stations))

    def lines(self, horizontal: bool = True, vertical: bool = True) -> tuple[Ints, Ints]:
        """Start and end of every active sight that bears on position, on height, or on either."""
        starts, ends = [np.zeros(0, dtype=int)], [np.zeros(0, dtype=int)]
        for kind in self.observations:
            if (horizontal and kind.horizontal) or (vertical and kind.vertical):
                nodes = kind.nodes[kind.active.any(axis=1)]
                starts += [nodes[:, 0]] * (kind.ends - 1)
                ends += list(nodes[:, 1 : kind.ends].T)
        return np.concatenate(starts), np.concatenate(ends)

    @cached_property
    def islands(self) -> Ints:
        """A label for each station, the same in all that hang together."""
        return islands(len(self.stations), *self.lines())

    @cached_property
    def position_and_height_groups(self) -> tuple[Ints, Ints]:
        """Labels of the parts that hang together in position, and of those that do in height."""
        if all(kind.horizontal and kind.vertical for kind in self.observations):
            return self.islands, self.islands
        return (
            islands(len(self.stations), *self.lines(vertical=False)),
            islands(len(self.stations), *self.lines(horizontal=False)),
        )

    def with_active(self, active: Sequence[Bools]) -> Network:
        kinds = (replace(kind, active=mask) for kind, mask in zip(self.observations, active))
        return replace(self, observations=tuple(kinds))

    def with_rows(self, rows: Bools) -> Network:
        """Of the observations in use, only those in these rows of the table."""
        return self.with_active([kind.active & rows[kind.rows, None] for kind in self.observations])

    def with_released(self, stations: Sequence[int]) -> Network:
        """The network in which these control points are new points."""
        roles = self.stations.roles.copy()
        roles[list(stations)] = Role.NEW
        return replace(self, stations=replace(self.stations, roles=roles))

    def without_shared_unknowns(self) -> Network:
        """Without the rotations and scales that only control can determine.

        They are the last nodes of the network, and of each item that depends on them.
        """
        kept = tuple(
            one if one.free_sigmas is None else replace(one, sigmas=one.free_sigmas)
            for one in self.unknowns
            if one.stations is not None or not one.needs_control
        )
        count = len(self.stations) + sum(len(unknowns.nodes) for unknowns in kept)
        kinds = (
            replace(kind, nodes=kind.nodes[:, (kind.nodes < count).all(axis=0)])
            for kind in self.observations
        )
        return replace(self, observations=tuple(kinds), unknowns=kept, priors=())

    def as_planned(self) -> Network:
        """The network with error-free observations of its approximate positions."""
        state, kinds = self.state(self.start), []
        for kind in self.observations:
            blank = replace(kind, values=np.zeros(kind.values.shape))
            with np.errstate(invalid="ignore", divide="ignore"):
                kinds.append(replace(kind, values=blank.linearise(state).misclosures))
        return replace(self, observations=tuple(kinds))


def padded(values: Floats, size: int, filler: float = np.nan) -> np.ndarray:
    result = np.full((size, *values.shape[1:]), filler, dtype=values.dtype)
    result[: len(values)] = values
    return result


def island_error(stations: str, in_height: bool = False) -> NetworkError:
    if in_height:
        return NetworkError(
            "The heights of {stations} form an island: no observation ties them to a control "
            "point. Observe a link, give one of them a fixed height, or leave their rows out.",
            stations=stations,
        )
    return NetworkError(
        "Stations {stations} form an island with no datum: no observation ties them to a control "
        "point. Observe a link, make one of them fixed, or leave their rows out.",
        stations=stations,
    )
