"""A level and a tilt of the geoid over the site, as unknowns."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Floats
from ...records.checked import Role
from ..frames import GeocentricFrame, geoid_of
from ..kinds.height_difference import HeightDifferences
from ..kinds.zenith import Zeniths
from ..model import Network, Unknowns
from .geoid_heights import TILT_SIGMA

NAMES = ("geoid_level", "geoid_east", "geoid_north")
UNKNOWN_LEVEL, KNOWN_LEVEL = 30.0, 1.0
"""Metres: the sigma of N without a geoid, and of a geoid's zero against a height datum's."""
DATUM_TILT = 25e-6
"""Of a datum's ellipsoid against the frame of the baselines."""
NO_TILT = 1e-8


def has_geoid(network: Network) -> bool:
    geoid = geoid_of(network.frame)
    return geoid is not None and bool(np.isfinite(geoid.sigmas).any())


def level_is_known(network: Network) -> bool:
    """Whether a geoid or an ellipsoidal height tells how far apart h and H are."""
    geoid, given = geoid_of(network.frame), np.isfinite(network.stations.given[:, -1])
    ellipsoidal = geoid is not None and (given & ~geoid.levelled & network.observed).any()
    return bool(ellipsoidal) or has_geoid(network)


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
    frame, geoid = network.frame, geoid_of(network.frame)
    if geoid is None or not isinstance(frame, GeocentricFrame):
        return network
    level = (KNOWN_LEVEL if has_geoid(network) else UNKNOWN_LEVEL) if level_is_open(network) else 0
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
    if geoid.node is None:
        network = _with_node(network, plane)
    node = geoid_of(network.frame).node  # type: ignore[union-attr]
    plane = replace(plane, nodes=np.array([node]))
    return replace(
        network, unknowns=tuple(plane if node in one.nodes else one for one in network.unknowns)
    )


def with_held_level(network: Network) -> Network:
    """A network that was built to be free, for `with_geoid_plane` and its control."""
    frame, geoid = network.frame, geoid_of(network.frame)
    assert geoid is not None and isinstance(frame, GeocentricFrame)
    return replace(network, frame=replace(frame, geoid=replace(geoid, free=False)))


def _with_node(network: Network, plane: Unknowns) -> Network:
    """It comes before the unknowns that a free network drops, which stay the last."""
    frame, geoid = network.frame, geoid_of(network.frame)
    assert geoid is not None and isinstance(frame, GeocentricFrame)
    first = [one for one in network.unknowns if one.stations is not None or not one.needs_control]
    node = len(network.stations) + sum(len(one.nodes) for one in first)
    later = (replace(one, nodes=one.nodes + 1) for one in network.unknowns[len(first) :])
    kinds = []
    for kind in network.observations:
        nodes = kind.nodes + (kind.nodes >= node)
        if isinstance(kind, (Zeniths, HeightDifferences)):
            nodes = np.column_stack([nodes, np.full(len(kind), node)])
        kinds.append(replace(kind, nodes=nodes))
    return replace(
        network,
        frame=replace(frame, geoid=replace(geoid, node=node)),
        observations=tuple(kinds),
        unknowns=(*first, replace(plane, nodes=np.array([node])), *later),
        priors=tuple(replace(one, nodes=one.nodes + (one.nodes >= node)) for one in network.priors),
    )


def raised(network: Network, level: float) -> Network:
    """A network on levelled control, with a geoid that is so much higher."""
    frame, geoid = network.frame, geoid_of(network.frame)
    assert geoid is not None and isinstance(frame, GeocentricFrame)
    given: Floats = network.stations.given.copy()
    given[geoid.levelled, 2] += level
    return replace(
        network,
        frame=replace(frame, geoid=replace(geoid, heights=geoid.heights + level)),
        stations=replace(network.stations, given=given),
        approximate=network.approximate + level * frame.horizons(network.approximate)[:, 2],
    )
