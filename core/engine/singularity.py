"""Telling an undetermined point from extreme weights, and naming it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Bools, Floats
from ..linalg.cholesky import Factor, factorise
from ..linalg.symbolic import Symbolic
from ..messages import NetworkError
from ..network.model import Network
from ..progress import Progress
from .datum import Datum
from .defect import unit_rows
from .equations import Equations

SUSPECT_PIVOT = 1e-7
"""A pivot this far below its node's weight is either rounding or an extreme ratio of weights."""
UNFELT = 1e-8


def node_strength(equations: Equations, blocks: Floats) -> Floats:
    """(nodes,) the largest diagonal element of each node."""
    return np.einsum("nii->ni", blocks[equations.pattern.diagonal]).max(axis=1)


def looks_singular(factor: Factor, strength: Floats) -> bool:
    return bool((factor.free & (factor.pivots < SUSPECT_PIVOT * strength[:, None])).any())


def require_determined(
    network: Network,
    equations: Equations,
    jacobians: Sequence[Floats],
    symbolic: Symbolic,
    datum: Datum,
    free: Bools,
    progress: Progress,
) -> None:
    """Seek a motion that the unweighted geometry does not feel, by inverse iteration."""
    geometry = [unit_rows(rows, kind.ends) for rows, kind in zip(jacobians, equations.kinds)]
    blocks = equations.normal_blocks(geometry, weighted=False)
    strength = np.maximum(node_strength(equations, blocks), 1.0)[:, None]
    factor = _factorise_shifted(symbolic, blocks, free, strength, progress)
    motion = np.random.default_rng(0).standard_normal(free.shape)
    for _ in range(5):
        motion = factor.solve((motion * strength).ravel()).reshape(free.shape)
        motion /= np.linalg.norm(motion * np.sqrt(strength))
    if np.linalg.norm(equations.design(geometry) @ motion.ravel()) > UNFELT:
        return

    sizes = np.abs(_without_datum_motion(motion, datum) * np.sqrt(strength)).max(axis=1)
    moving = sizes > 1e-3 * sizes.max()
    for unknowns in network.unknowns:
        if unknowns.undetermined and moving[unknowns.nodes].any():
            raise NetworkError(unknowns.undetermined.template, **unknowns.undetermined.values)
    raise undetermined_error(network.stations.names(moving[: len(network.stations)]))


def undetermined_error(stations: str) -> NetworkError:
    return NetworkError(
        "The observations do not determine {stations}: there are too few, or they cross at no "
        "angle. Add observations to these stations, or leave their rows out.",
        stations=stations,
    )


def _factorise_shifted(
    symbolic: Symbolic, blocks: Floats, free: Bools, strength: Floats, progress: Progress
) -> Factor:
    """Add just enough to the diagonal for a singular matrix to be factored."""
    for shift in (1e-14, 1e-12, 1e-10):
        blocks[symbolic.pattern.diagonal] += shift * strength[:, :, None] * np.eye(symbolic.width)
        try:
            return factorise(symbolic, blocks, free, progress)
        except np.linalg.LinAlgError:
            continue
    raise NetworkError("The equations cannot be solved. Check the approximate coordinates.")


def _without_datum_motion(motion: Floats, datum: Datum) -> Floats:
    """If a loose station was pinned, all the others seem to move. An L1 fit finds the minority."""
    motion = motion.copy()
    for island in datum.islands:
        basis = island.motions.reshape(-1, island.motions.shape[2])
        target = rest = motion[island.nodes].ravel()
        floor, weights = 1e-9 * np.abs(motion).max(), np.ones(len(target))
        for _ in range(40):
            amounts = np.linalg.lstsq(basis * weights[:, None], target * weights, rcond=None)[0]
            rest = target - basis @ amounts
            weights = 1 / np.sqrt(np.abs(rest) + floor)
        motion[island.nodes] = rest.reshape(len(island.nodes), -1)
    return motion
