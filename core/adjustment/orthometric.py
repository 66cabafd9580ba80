"""H = h − N of a network that was adjusted with a geoid, and what the geoid adds to its sigma."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats
from ..engine.cofactors import Cofactors
from ..network.frames import geoid_of
from ..network.kinds.baseline import Baselines
from ..network.mixed.geoid_errors import roughness_of
from ..network.mixed.geoid_heights import FIELD_NOISE
from ..network.mixed.geoid_plane import own_geoid
from ..network.mixed.kriging import krige
from ..network.model import Network
from ..network.plumb_lines import StationGeoid
from ..records.checked import Role
from .control.levelled_heights import SurfaceHeights
from .result import Adjustment


def with_orthometric_heights(adjustment: Adjustment) -> Adjustment:
    """Levelling and sights carry H from levelled control. Only GNSS needs the geoid for it."""
    network, plumb = adjustment.network, adjustment.solution.state.plumb
    geoid, count = geoid_of(network.frame), len(network.stations)
    if geoid is None or plumb is None:
        return adjustment
    of_geoid = _geoid_variances(adjustment, geoid, plumb.heights)
    variances = adjustment.precision.sigmas[:, 2] ** 2 + _plane_variances(adjustment, geoid)
    stated = (geoid.levelled | geoid.measured) & (network.stations.roles != Role.NEW)
    heights = np.where(network.has_height & (np.isfinite(of_geoid) | stated), plumb.heights, np.nan)
    sigmas = np.where(np.isnan(heights), np.nan, np.sqrt(np.maximum(variances, 0) + of_geoid))

    anchored = adjustment.solution.datum.control.anchored[:count, 2]
    held = anchored & stated
    exact = held & np.isnan(network.stations.sigmas[:, 2])
    heights[exact], sigmas[exact] = (network.stations.given[:, 2] - geoid.heights)[exact], 0.0
    return replace(adjustment, heights=SurfaceHeights(heights, sigmas, held, {}, 0.0))


def _plane_variances(adjustment: Adjustment, geoid: StationGeoid) -> Floats | float:
    """What an estimated part t·p of N adds to the variance of h − N: var(t·p) − 2 cov(h, t·p)."""
    if geoid.node is None:
        return 0.0
    columns, terms = geoid_cofactors(adjustment.network, adjustment.cofactors), geoid.shapes[:, 0]
    own = columns[geoid.nodes].reshape(terms.shape[1], -1)
    cofactors = ((terms @ own - 2 * columns[: len(terms), 2]) * terms).sum(axis=1)
    return cofactors * adjustment.confidence.sigma0**2


def geoid_cofactors(network: Network, cofactors: Cofactors) -> Floats:
    """(nodes, 3, amounts): between every unknown and those of the geoid."""
    nodes = np.array(own_geoid(network).nodes)
    slots = (3 * nodes[:, None] + np.arange(3)).ravel()
    units = np.zeros((network.used.size, len(slots)))
    units[slots, np.arange(len(slots))] = network.used.ravel()[slots]
    return cofactors.times(units).reshape(-1, 3, len(slots))


def _geoid_variances(adjustment: Adjustment, geoid: StationGeoid, heights: Floats) -> Floats:
    """Of N against the stations whose H is known without it; NaN where nothing tells N."""
    network = adjustment.network
    levelled, by_gnss = _levelled_stations(network, geoid)
    roughness = roughness_of(network, heights)
    if "geoid_east" in adjustment.parameters:
        roughness = replace(roughness, tilt=0.0)
    if not levelled.any():
        return geoid.sigmas**2 + roughness.tilt**2 * (geoid.places**2).sum(axis=1)
    knots = levelled & by_gnss if (levelled & by_gnss).any() else levelled
    rest, variances = ~levelled & network.observed, np.zeros(len(heights))
    if rest.any():
        zeros = np.zeros(knots.sum())
        variances[rest] = krige(
            geoid.places[knots], zeros, FIELD_NOISE, geoid.places[rest], roughness
        )[2]
        # Outside the geoid, or in a gap of a fitted one, N is worse than is typical.
        variances[rest] += np.fmax(geoid.sigmas[rest] ** 2 - 4 * roughness.rest**2, 0)
    return variances


def _levelled_stations(network: Network, geoid: StationGeoid) -> tuple[Bools, Bools]:
    """Those that levelling or sights tie to a given H, and those that baselines reach."""
    stations, count = network.stations, len(network.stations)
    vectors = [kind for kind in network.observations if isinstance(kind, Baselines)]
    others = tuple(kind for kind in network.observations if not isinstance(kind, Baselines))
    control = stations.with_role(Role.FIXED, Role.DATUM)[:, 2] & network.used[:count, 2]
    if not control.any():
        control = np.isfinite(stations.given[:, 2]) & network.used[:count, 2]
    labels = replace(network, observations=others).position_and_height_groups[1]
    levelled = np.isin(labels, labels[control & (geoid.levelled | geoid.measured)])
    by_gnss = np.zeros(count, dtype=bool)
    for kind in vectors:
        by_gnss[kind.nodes[kind.active.any(axis=1), :2]] = True
    return levelled, by_gnss
