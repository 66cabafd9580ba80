"""What the geoid is wrong by across the site, as a few smooth shapes with unknown amounts."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Bools, Floats
from ...records.checked import Role
from ..frames import GeocentricFrame, geoid_of
from ..kinds.baseline import Baselines
from ..model import Network, Unknowns
from ..plumb_lines import StationGeoid
from .geoid_heights import CONTROL_NOISE, unknown_geoid
from .geoid_plane import (
    PLUMB_KINDS,
    has_geoid,
    own_geoid,
    with_geoid,
    with_geoid_nodes,
    with_idle_plane,
)
from .kriging import Roughness, krige

NEGLIGIBLE = 0.001
"""Metres of N that the shapes may leave out."""
FEWEST_NODES, MOST_NODES = 4, 16
"""Each holds three shapes."""
MOST_BLOCKS = 500_000
"""Of the normal matrix, summed over the rows that depend on every shape."""


def roughness_of(network: Network, heights: Floats) -> Roughness:
    """Of the error of N among the stations, which have these heights."""
    geoid = own_geoid(network)
    if not has_geoid(network):
        return unknown_geoid(heights[network.observed])
    return Roughness(0.0, float(np.nanmedian(geoid.sigmas[network.observed])), geoid.reach)


def with_geoid_errors(network: Network) -> Network:
    """Where N is measured at two stations or more; any other network stays the same.

    The amounts are known beforehand to be of the geoid's own sigma, so they cost no degree of
    freedom.
    """
    frame, geoid = network.frame, geoid_of(network.frame)
    if geoid is None or not isinstance(frame, GeocentricFrame) or geoid.errors is not None:
        return network
    knots = _with_both_heights(network, geoid)
    rows = sum(len(kind) for kind in network.observations if isinstance(kind, PLUMB_KINDS))
    nodes = min(MOST_NODES, int(np.sqrt(MOST_BLOCKS / (rows + knots.sum() + 1))) - 3)
    if knots.sum() < 2 or nodes < FEWEST_NODES:
        return network
    roughness = roughness_of(network, frame.ellipsoid.geographic(network.approximate)[:, 2])
    shapes = _shapes(geoid.places, knots, roughness, 3 * nodes)
    if geoid.is_laid and roughness.tilt:
        shapes = np.dstack([shapes, roughness.tilt * geoid.shapes[:, :, 1:3]])
    if geoid.measured.any():
        shapes = _between_control(shapes, geoid, roughness)
    if not shapes.shape[2]:
        return network
    shapes = np.pad(shapes, ((0, 0), (0, 0), (0, -shapes.shape[2] % 3)))
    count = shapes.shape[2] // 3
    amounts = Unknowns(
        np.arange(count), np.zeros((count, 3)), needs_control=False, sigmas=np.ones(3)
    )
    network, added = with_geoid_nodes(with_idle_plane(network), amounts)
    return with_geoid(network, errors=shapes, error_nodes=added)


def _with_both_heights(network: Network, geoid: StationGeoid) -> Bools:
    """The stations that have h from baselines or control, and H from the plumb line or control."""
    fixed = network.stations.with_role(Role.FIXED)[:, 2] & network.used[: len(geoid.heights), 2]
    ellipsoidal, orthometric = fixed & ~geoid.levelled, fixed & (geoid.levelled | geoid.measured)
    for kind in network.observations:
        if isinstance(kind, (Baselines, *PLUMB_KINDS)):
            reached = ellipsoidal if isinstance(kind, Baselines) else orthometric
            reached[kind.nodes[kind.active.any(axis=1), :2]] = True
    return ellipsoidal & orthometric


def _shapes(places: Floats, knots: Bools, roughness: Roughness, most: int) -> Floats:
    """(stations, 3, shapes): N and its slopes, from a pivoted Cholesky factor of the covariance.

    Each shape is zero on average at the knots, because the level is not theirs to tell.
    """
    shapes, left = np.zeros((len(places), 3, 0)), roughness.rest**2 * knots
    while shapes.shape[2] < most and left.max() > NEGLIGIBLE**2:
        knot = int(left.argmax())
        shape = roughness.rest_from(places - places[knot]) - shapes @ shapes[knot, 0]
        shape /= np.sqrt(left[knot])
        shapes, left = np.dstack([shapes, shape]), left - shape[:, 0] ** 2 * knots
    shapes[:, 0] -= shapes[knots, 0].mean(axis=0)
    return shapes


def _between_control(shapes: Floats, geoid: StationGeoid, roughness: Roughness) -> Floats:
    """Less what laying the geoid onto h − H of the control has already made good."""
    shapes, knots = shapes.copy(), geoid.places[geoid.measured]
    roughness = replace(roughness, rest=max(roughness.rest, CONTROL_NOISE))
    for shape in shapes.transpose(2, 0, 1):
        laid = krige(knots, shape[geoid.measured, 0], CONTROL_NOISE, geoid.places, roughness)
        shape -= np.column_stack(laid[:2])
    shapes[geoid.measured, 0] = 0
    return shapes
