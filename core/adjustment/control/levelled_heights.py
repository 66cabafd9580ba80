"""Levelled heights of GNSS control: tested apart from the positions, and carried by a surface.

h − H is a constant, a tilt and a smooth rest, and is interpolated by collocation. The rest is
larger in mountains. Its size starts from that rule, and is then corrected by the known heights.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import linalg
from scipy.spatial.distance import cdist

from ...arrays import Bools, Floats, Ints, chunks
from ...distributions import fisher_quantile
from ...engine.solution import Solution
from ...linalg.memory import require_memory
from ...messages import Caution, Message, name_list
from ...network.frames import GeocentricFrame
from ...progress import silent
from .scatter import beside_scattered, explain

LEVEL_SIGMA = 100.0
TILT_SIGMA = 60e-6
"""Of the geoid against an ellipsoid."""
PLAIN_ROUGHNESS = 0.04
ROUGHNESS_PER_RELIEF = 2e-4
"""Metres of geoid for each metre of the heights' standard deviation."""
REACH = 15_000.0
LEVELLING_SIGMA = 0.005
RULE_DOF = 2
"""How many redundant heights the rule for the roughness is worth."""


@dataclass(frozen=True)
class SurfaceHeights:
    """For each station; NaN in a part of the network without a known height."""

    heights: Floats
    sigmas: Floats
    held: Bools
    rejected: dict[int, float]
    """Stations, and where the others put their height, minus the given one."""
    scatter: float
    """Of the known heights, beyond what the geoid explains."""


def fit_heights(
    free: Solution,
    gnss_sigmas: Floats,
    known: Floats,
    known_sigmas: Floats,
    alpha: float,
    position_scatter: float,
    geoid: tuple[Floats, float] | None = None,
) -> SurfaceHeights:
    """Arrays are for each station. `geoid` has their N, and its sigma, where a geoid is known."""
    frame, parts = free.network.frame, free.network.islands
    if not isinstance(frame, GeocentricFrame):
        raise TypeError("Ellipsoidal heights need a geocentric frame")
    measured = frame.ellipsoid.geographic(free.positions)[:, 2]
    roughness = PLAIN_ROUGHNESS + ROUGHNESS_PER_RELIEF * float(np.nanstd(measured))
    if geoid is not None:
        measured, roughness = measured - geoid[0], geoid[1]
    centre = np.nanmean(free.positions, axis=0, keepdims=True)
    plane = np.nan_to_num(free.positions - centre) @ frame.horizons(centre)[0, :2].T
    noise = gnss_sigmas**2 + np.fmax(known_sigmas, LEVELLING_SIGMA) ** 2

    def covariance(first: Ints, second: Ints, rough: float) -> Floats:
        reach = math.sqrt(3) * cdist(plane[first], plane[second]) / REACH
        trend = LEVEL_SIGMA**2 * (parts[first, None] == parts[second])
        trend += TILT_SIGMA**2 * plane[first] @ plane[second].T
        return trend + rough**2 * (1 + reach) * np.exp(-reach)

    def among_held(rough: float) -> Floats:
        return covariance(held, held, rough) + np.diag(noise[held])

    held, gaps = np.flatnonzero(np.isfinite(known + measured)), measured - known
    require_memory(6 * 8.0 * len(held) ** 2)
    if not len(held):
        return SurfaceHeights(gaps, gaps, np.isfinite(gaps), {}, 0.0)
    rejected: dict[int, float] = {}
    inverse, scatter = linalg.inv(among_held(roughness)), 0.0
    dof = len(held) - len(np.unique(parts[held]))
    misfit = dof > 0 and gaps[held] @ inverse @ gaps[held] > dof * fisher_quantile(
        dof, math.inf, 1 - alpha
    )
    if misfit or position_scatter:
        given, most = np.ones((len(held), 1), dtype=bool), (len(held) - 1) // 2
        found = explain(inverse, inverse @ gaps[held], given, most, silent) if dof else None
        if found is not None:
            errors = np.linalg.solve(
                inverse[np.ix_(found.bad, found.bad)], inverse[found.bad] @ gaps[held]
            )
            rejected, held = dict(zip(held[found.bad].tolist(), errors)), np.delete(held, found.bad)
            scatter = found.scatter if found.scatter_chance > 0.5 else 0.0
        if position_scatter:
            scatter = beside_scattered(found, len(held), position_scatter)
    noise += scatter**2

    # The level and the two tilts have taken three heights, which say little of the roughness.
    form = gaps[held] @ linalg.solve(among_held(roughness), gaps[held])
    roughness *= math.sqrt((RULE_DOF + form) / (RULE_DOF + max(len(held) - 3, 0)))
    factor = linalg.cho_factor(among_held(roughness))
    heights, variances = np.full((2, len(known)), np.nan)
    tied = np.flatnonzero(np.isin(parts, parts[held]) & np.isfinite(measured))
    for some in chunks(len(tied), max(len(held), 1)):
        stations = tied[some]
        between = covariance(stations, held, roughness)
        shares = linalg.cho_solve(factor, between.T).T
        own = LEVEL_SIGMA**2 + TILT_SIGMA**2 * (plane[stations] ** 2).sum(axis=1) + roughness**2
        heights[stations] = measured[stations] - shares @ gaps[held]
        variances[stations] = own - (shares * between).sum(axis=1) + gnss_sigmas[stations] ** 2
    heights[held], variances[held] = (
        known[held],
        np.nan_to_num(known_sigmas[held]) ** 2 + scatter**2,
    )
    is_held = np.isin(np.arange(len(known)), held)
    return SurfaceHeights(heights, np.sqrt(np.maximum(variances, 0)), is_held, rejected, scatter)


def rejection_notes(heights: SurfaceHeights, ids: list[str]) -> list[Message]:
    sizes = [f"{ids[station]} ({1e3 * gap:+.0f} mm)" for station, gap in heights.rejected.items()]
    note = Caution(
        "These levelled heights do not fit the others, and were not used: {list}. That does not "
        "affect the positions.",
        list=name_list(sizes),
    )
    scatter = Caution(
        "The levelled heights may scatter by {size:.0f} mm, which the sigmas of h_ortho include.",
        size=1e3 * heights.scatter,
    )
    return [one for one, applies in ((note, sizes), (scatter, heights.scatter)) if applies]
