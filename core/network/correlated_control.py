"""Control with a full covariance, as from a SINEX file or an earlier adjustment."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..messages import Caution, InputError, LimitError, Message
from ..records.checked import CrossCovariances, PointCovariances, Role
from ..records.identifiers import StationLookup
from ..records.mixed import measurements_of
from .kinds.baseline import Baselines
from .model import Network

MOST_POINTS = 1_000
LEAST_PIVOT = 1e-9
"""Of the correlation matrix."""
NO_VARIANCE = 1e-14
"""Square metres, which rounding makes of a coordinate that was held."""


def with_control_covariances(network: Network) -> Network:
    """The fixed points that the table names are weighted by it, in place of their own sigmas."""
    table = network.points.covariances if network.points else None
    if table is None:
        return network
    first, second, blocks = _in_slots(network, table)
    named = np.unique(np.r_[first, second])
    if len(named) > MOST_POINTS:
        raise LimitError(
            "{layer} correlates {count} points, and the limit is {limit}.",
            layer=table.source,
            count=len(named),
            limit=MOST_POINTS,
        )
    width, stations = network.frame.width, network.stations
    one, other = np.searchsorted(named, first), np.searchsorted(named, second)
    matrix = np.zeros((len(named), width, len(named), width))
    each, lacking = np.arange(len(named)), ~np.isin(named, first[first == second])
    matrix[other, :, one], matrix[one, :, other] = blocks.transpose(0, 2, 1), blocks
    widening = np.array(table.widening)[network.frame.vertical.astype(int)]
    stated = matrix[each, :, each] + np.diag(widening**2)
    by_sigmas = np.nan_to_num(stations.sigmas[named, :, None]) ** 2 * np.eye(width)
    matrix[each, :, each] = np.where(np.isnan(stated) | lacking[:, None, None], by_sigmas, stated)

    if not (stations.roles[named] == Role.FIXED).any():
        note = Message(
            "{layer} is not used, because none of its points is fixed.", layer=table.source
        )
        return replace(network, notes=(*network.notes, note))
    once = _used_once(network, table, named, matrix)
    if once is not network and not once.observed.any():
        note = Message(
            "{layer} is not used, because the baselines are the same solution, and nothing else "
            "was measured.",
            layer=table.source,
        )
        return replace(network, notes=(*network.notes, note))
    network, stations = once, once.stations
    variances = np.einsum("ninj->nij", matrix).diagonal(axis1=1, axis2=2)
    fixed = stations.with_role(Role.FIXED)[named] & network.used[named]
    weighted = fixed & (variances > NO_VARIANCE)
    if (bare := lacking & fixed.any(axis=1) & ~weighted.any(axis=1)).any():
        raise InputError(
            "{layer} has covariances of {stations} with other points, but not their own. Add a row "
            "with the same id as first and second, or give their sigmas.",
            layer=table.source,
            stations=stations.names(named[bare]),
        )
    sigmas = np.sqrt(np.where(weighted, variances, np.inf))
    matrix /= sigmas[:, :, None, None] * sigmas
    if (variances < -NO_VARIANCE).any() or not is_positive(matrix, weighted):
        raise InputError(
            "{layer}: the joint covariance of the fixed points is not positive definite. That of a "
            "free network never is: leave one of its points out, or adjust it on control.",
            layer=table.source,
        )
    one, other = np.nonzero(np.triu(matrix.any(axis=(1, 3))))
    all_sigmas = stations.sigmas.copy()
    all_sigmas[named] = np.where(weighted, sigmas, np.nan)
    correlations = CrossCovariances(named[one], named[other], matrix[one, :, other])
    note = Message(
        "The fixed points {stations} are weighted by the covariances in {layer}.",
        stations=stations.names(named[weighted.any(axis=1)]),
        layer=table.source,
    )
    stations = replace(stations, sigmas=all_sigmas, correlations=correlations)
    return replace(network, stations=stations, notes=(*network.notes, note))


def _in_slots(network: Network, table: PointCovariances) -> tuple[Ints, Ints, Floats]:
    """Of the pairs that are in the network."""
    lookup, frame = StationLookup(network.stations.ids), network.frame
    first, second = lookup.find(table.first), lookup.find(table.second)
    kept = (first >= 0) & (second >= 0)
    if not kept.any():
        raise InputError(
            "{layer} names no point of the network. Use the ids of the points in first and second.",
            layer=table.source,
        )
    first, second, blocks = first[kept], second[kept], table.blocks[kept]
    if table.geocentric and (horizons := frame.horizons(network.approximate)) is not None:
        horizons = np.nan_to_num(horizons)
        blocks = horizons[first] @ blocks @ horizons[second].transpose(0, 2, 1)
    elif table.geocentric:
        raise InputError(
            "{layer} has geocentric covariances, and the network is in a flat local space. Choose "
            "the CRS of the points (POINTS_CRS), or give the fields cee to chh.",
            layer=table.source,
        )
    return first, second, blocks[:, frame.axes][:, :, frame.axes]


def is_positive(matrix: Floats, weighted: Bools) -> bool:
    slots = weighted.ravel()
    square = matrix.reshape(len(slots), -1)[np.ix_(slots, slots)]
    try:
        return not slots.any() or np.linalg.cholesky(square).diagonal().min() ** 2 > LEAST_PIVOT
    except np.linalg.LinAlgError:
        return False


def _used_once(network: Network, table: PointCovariances, named: Ints, matrix: Floats) -> Network:
    """A SINEX solution is imported as positions and as baselines, and must not count twice.

    Such baselines are known by their covariance, which is that of their ends' difference.
    """
    kinds, roles = list(network.observations), network.stations.roles.copy()
    horizons, repeated = network.frame.horizons(network.approximate[named]), 0
    for index, kind in enumerate(kinds):
        if not isinstance(kind, Baselines) or horizons is None:
            continue
        items = np.flatnonzero(np.isin(kind.nodes[:, :2], named).all(axis=1) & kind.active[:, 0])
        starts, ends = np.searchsorted(named, kind.nodes[items, :2]).T
        turn = np.concatenate([-horizons[starts], horizons[ends]], axis=1)
        both = np.block([[matrix[a, :, b] for b in (starts, ends)] for a in (starts, ends)])
        implied = turn.transpose(0, 2, 1) @ both @ turn
        own = measurements_of(network.records).baselines.covariances[items]  # type: ignore[union-attr]
        same = items[np.abs(own - implied).max(axis=(1, 2), initial=0) < 1e-3 * own[:, 0, 0]]
        active = kind.active.copy()
        active[same], repeated = False, repeated + len(same)
        kinds[index], roles[kind.nodes[same, :2]] = replace(kind, active=active), Role.FIXED
    if not repeated:
        return network
    note = Caution(
        "{count} baselines come from the same solution as the covariances in {layer}, and would "
        "count twice. They are left out, and all their ends are weighted control in their place.",
        count=repeated,
        layer=table.source,
    )
    stations = replace(network.stations, roles=roles)
    return replace(
        network, observations=tuple(kinds), stations=stations, notes=(*network.notes, note)
    )
