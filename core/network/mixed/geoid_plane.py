"""A level and a tilt of the geoid over the site, as unknowns."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, cast

import numpy as np

from ...arrays import Floats, Ints
from ...records.checked import Role
from ..frames import GeocentricFrame, geoid_of
from ..kinds.height_difference import HeightDifferences
from ..kinds.zenith import Zeniths
from ..model import Network, Unknowns
from ..plumb_lines import StationGeoid
from .geoid_heights import TILT_SIGMA

NAMES = ("geoid_level", "geoid_east", "geoid_north")
UNKNOWN_LEVEL, KNOWN_LEVEL = 30.0, 1.0
"""Metres: the sigma of N without a geoid, and of a geoid's zero against a height datum's."""
DATUM_TILT = 25e-6
"""Of a datum's ellipsoid against the frame of the baselines."""
NO_TILT = 1e-8
PLUMB_KINDS = (Zeniths, HeightDifferences)


def own_geoid(network: Network) -> StationGeoid:
    """Of a network that is known to lie on the Earth."""
    return cast(StationGeoid, geoid_of(network.frame))


def with_geoid(network: Network, **changes: Any) -> Network:
    frame = cast(GeocentricFrame, network.frame)
    return replace(network, frame=replace(frame, geoid=replace(own_geoid(network), **changes)))


def has_geoid(network: Network) -> bool:
    """One that tells the slope, as one height for the whole site does not."""
    geoid = geoid_of(network.frame)
    return geoid is not None and not geoid.constant and bool(np.isfinite(geoid.sigmas).any())


def level_is_known(network: Network) -> bool:
    """Whether a geoid or an ellipsoidal height tells how far apart h and H are."""
    geoid, given = geoid_of(network.frame), np.isfinite(network.stations.given[:, -1])
    ellipsoidal = geoid is not None and (given & ~geoid.levelled & network.observed).any()
    return bool(ellipsoidal or (geoid is not None and np.isfinite(geoid.sigmas).any()))


def level_is_open(network: Network) -> bool:
    """Whether some control has h, other control has H, and none says what lies between."""
    geoid, count = geoid_of(network.frame), len(network.stations)
    if geoid is None or geoid.free or geoid.measured.any():
        return False
    fixed = network.stations.with_role(Role.FIXED)[:, 2] & network.used[:count, 2]
    return bool((fixed & geoid.levelled).any() and (fixed & ~geoid.levelled).any())


def with_geoid_plane(network: Network, tilts: bool, turned: bool = False) -> Network:
    """With the level where that is open, and with the `tilts` if they are wanted.

    Each is known beforehand to be of a usual size. So the plane costs no degree of freedom, and a
    network that does not feel it is still solved. Where the baselines are `turned` against the
    control, the free network has no rotations, and the plumb lines tilt in their place.
    """
    geoid = geoid_of(network.frame)
    if geoid is None:
        return network
    level = (KNOWN_LEVEL if has_geoid(network) else UNKNOWN_LEVEL) if level_is_open(network) else 0
    tilts = tilts and not geoid.is_laid
    tilt = TILT_SIGMA if tilts else NO_TILT * turned
    if not (level or tilt):
        return network
    sigmas = np.array([level, tilt, tilt])
    # Without a geoid the level counts from a start that means nothing to the user.
    shown = (has_geoid(network), tilts, tilts)
    names = tuple(name * one for name, one, sigma in zip(NAMES, shown, sigmas) if sigma)
    plane = Unknowns(
        np.zeros(1, dtype=int),
        np.where(sigmas > 0, 0.0, np.nan)[None],
        names,
        needs_control=False,
        sigmas=sigmas,
        free_sigmas=np.fmax(sigmas, np.array([0, DATUM_TILT, DATUM_TILT]) * turned),
    )
    network = with_idle_plane(network)
    node = own_geoid(network).node
    plane = replace(plane, nodes=np.array([node]))
    return replace(
        network, unknowns=tuple(plane if node in one.nodes else one for one in network.unknowns)
    )


def with_idle_plane(network: Network) -> Network:
    """With the plane's node, which comes before the geoid's others even if it is not estimated."""
    if own_geoid(network).node is not None:
        return network
    idle = Unknowns(np.zeros(1, dtype=int), np.full((1, 3), np.nan), needs_control=False)
    network, added = with_geoid_nodes(network, idle)
    return with_geoid(network, node=added[0])


def with_held_level(network: Network) -> Network:
    """A network that was built to be free, for `with_geoid_plane` and its control."""
    return with_geoid(network, free=False)


def with_geoid_nodes(network: Network, more: Unknowns) -> tuple[Network, tuple[int, ...]]:
    """They come before the unknowns that a free network drops, which stay the last."""
    first = [one for one in network.unknowns if one.stations is not None or not one.needs_control]
    node, count = len(network.stations) + sum(len(one.nodes) for one in first), len(more.nodes)
    added = node + np.arange(count)

    def moved(nodes: Ints) -> Ints:
        return nodes + count * (nodes >= node)

    later = (replace(one, nodes=moved(one.nodes)) for one in network.unknowns[len(first) :])
    kinds = []
    for kind in network.observations:
        nodes = moved(kind.nodes)
        if isinstance(kind, PLUMB_KINDS):
            nodes = np.column_stack([nodes, np.tile(added, (len(kind), 1))])
        kinds.append(replace(kind, nodes=nodes))
    return replace(
        network,
        observations=tuple(kinds),
        unknowns=(*first, replace(more, nodes=added), *later),
        priors=tuple(replace(one, nodes=moved(one.nodes)) for one in network.priors),
    ), tuple(added.tolist())


def raised(network: Network, level: float) -> Network:
    """A network on levelled control, with a geoid that is so much higher."""
    frame, geoid = cast(GeocentricFrame, network.frame), own_geoid(network)
    given: Floats = network.stations.given.copy()
    given[geoid.levelled, 2] += level
    return replace(
        with_geoid(network, heights=geoid.heights + level),
        stations=replace(network.stations, given=given),
        approximate=network.approximate + level * frame.horizons(network.approximate)[:, 2],
    )
