"""Three rotations and a scale between the baselines and the control."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...messages import Message
from ...records.checked import Role
from ..kinds.baseline import Baselines
from ..kinds.prior import Priors
from ..model import Network, Unknowns

TILT_OF_POSITIONS, TILT_WITH_HEIGHTS = 1.0, 3.0
"""Arc seconds: the sigma of a datum's rotation against GNSS about a horizontal axis. Latitudes and
longitudes were oriented by the stars; ellipsoidal heights also carry the errors of an old geoid."""
USUAL_GEOID_SCALE = 5e-6
"""The geoid heights of the world have an RMS of 30 m, which is this share of the radius."""


def with_datum_parameters(network: Network, rotations: bool = True) -> Network:
    """Add three rotations and a scale between the baselines and the control as unknowns."""
    nodes = len(network.start) + np.arange(2)
    unknowns = Unknowns(
        nodes,
        np.array([[0.0 if rotations else np.nan] * 3, [0.0, np.nan, np.nan]]),
        ("rx", "ry", "rz") * rotations + ("scale",),
        Message(
            "The control does not determine three rotations and a scale. Fix at least three "
            "points that surround the network, or do not estimate the datum parameters."
        ),
    )
    kinds = tuple(
        replace(kind, nodes=np.column_stack([kind.nodes, np.tile(nodes, (len(kind), 1))]))
        if isinstance(kind, Baselines)
        else kind
        for kind in network.observations
    )
    return replace(network, observations=kinds, unknowns=(*network.unknowns, unknowns))


def with_small_tilts(network: Network, scale: float) -> Network:
    """For control whose heights cannot settle the tilts. `scale` is as in `in_balance`."""
    stations = np.flatnonzero(network.observed)
    horizon = network.frame.horizons(network.approximate[stations].mean(axis=0, keepdims=True))
    if horizon is None:
        return network
    has_heights = network.stations.with_role(Role.FIXED)[stations, 2].any()
    sigma = math.radians((TILT_WITH_HEIGHTS if has_heights else TILT_OF_POSITIONS) / 3600)
    tilts = Priors.of(stations[0], network.unknowns[-1].nodes[0], horizon[0, :2], sigma / scale)
    return replace(network, priors=(tilts,))


def with_unknown_geoid_height(network: Network, scale: float) -> Network:
    """A network that lies at H instead of h comes out too large or too small on the ellipsoid."""
    network = with_datum_parameters(network, rotations=False)
    station, node = int(network.observed.argmax()), network.unknowns[-1].nodes[1]
    prior = Priors.of(station, node, np.eye(3)[:1], USUAL_GEOID_SCALE / scale)
    return replace(network, priors=(prior,))
