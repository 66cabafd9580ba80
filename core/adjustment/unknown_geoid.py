"""Doing without a geoid: what the network itself shows of it, and what the rest costs."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import replace
from typing import cast

import numpy as np

from ..arrays import Bools, Floats
from ..engine.solution import Solution, solve
from ..geodesy.reductions import MEAN_RADIUS
from ..geodesy.world_geoid import rough_geoid_height
from ..messages import Caution, Message, NetworkError
from ..network.frames import GeocentricFrame, geoid_of, is_classical
from ..network.kinds.baseline import Baselines
from ..network.mixed.geoid_errors import with_geoid_errors
from ..network.mixed.geoid_plane import has_geoid, level_is_known, raised, with_geoid_plane
from ..network.model import Network
from ..progress import Progress, part
from .diagnosis.trials import PRICE
from .result import Adjustment

USUAL_TILT = 50e-6
"""About 10″."""
LEAST_VARIANCE = 0.01
UNNOTICED = 0.001
FARTHEST_START = 50.0
"""Metres, over which a geoid with the usual tilt changes by 2.5 mm."""
PRICE_OF_SHAPES = 22.0
"""Several fit noise at once: χ²(5) at the level at which `PRICE` is χ²(1)."""


def with_shown_geoid(solution: Solution, progress: Progress) -> Solution:
    """With a tilt of the geoid, and then with its rough height, where each fits clearly better."""
    network = solution.network
    if geoid_of(network.frame) is None or has_geoid(network):
        return solution
    if not _is_tilted(network) and _feels_a_tilt(solution):
        tilted = with_geoid_plane(network, tilts=True, turned=_is_turned(network))
        if _is_tilted(tilted):
            solution = better_of(solution, tilted, part(progress, 0, 0.5))
    if level := _rough_level(solution):
        note = Caution(
            "The control's positions fit better if the geoid lies {level:.0f} m above the "
            "ellipsoid, as a rough model of the world says, so that was assumed. h_ell may be "
            "metres off.",
            level=level,
        )
        higher = raised(solution.network, level)
        higher = replace(higher, notes=(*higher.notes, note))
        solution = better_of(solution, higher, part(progress, 0.5, 1))
    return solution


def with_shown_errors(solution: Solution, progress: Progress) -> Solution:
    """With the errors of N as unknowns, where that fits clearly better than an exact geoid."""
    network = with_geoid_errors(solution.network)
    if network is solution.network:
        return solution
    return better_of(solution, network, progress, PRICE_OF_SHAPES)


def better_of(
    solution: Solution, network: Network, progress: Progress, price: float = PRICE
) -> Solution:
    """For what is certain to be there, so sigmas that are too small do not count against it."""
    with suppress(NetworkError):
        other = solve(network, solution.datum.kind, progress)
        variance = min(max(other.vtpv / max(other.dof, 1), LEAST_VARIANCE), 1.0)
        if solution.vtpv - other.vtpv > price * variance:
            return other
    return solution


def _is_tilted(network: Network) -> bool:
    return any("geoid_east" in one.names for one in network.unknowns)


def _is_turned(network: Network) -> bool:
    return any("rx" in one.names for one in network.unknowns)


def _feels_a_tilt(solution: Solution) -> bool:
    """It takes heights of both kinds: from baselines or control, and from the plumb line."""
    network, geoid = solution.network, geoid_of(solution.network.frame)
    anchored = solution.datum.control.anchored[: len(network.stations), 2]
    levelled = anchored & (geoid.levelled if geoid else False)
    vertical = [kind for kind in network.observations if kind.vertical and kind.active.any()]
    vectors = sum(isinstance(kind, Baselines) for kind in vertical)
    ellipsoidal = vectors or (anchored & ~levelled).sum() > 1
    return bool(ellipsoidal and (len(vertical) > vectors or levelled.sum() > 1))


def _rough_level(solution: Solution) -> float:
    """Where the network lies at H for want of any h, and held positions can tell its size."""
    network, frame = solution.network, solution.network.frame
    geoid, anchored = geoid_of(frame), solution.datum.control.anchored
    if geoid is None or not isinstance(frame, GeocentricFrame) or _is_turned(network):
        return 0.0
    if is_classical(frame) or geoid.heights.any() or anchored[:, :2].any(axis=1).sum() < 2:
        return 0.0
    if level_is_known(network):
        return 0.0
    centre = frame.ellipsoid.geographic(np.nanmean(solution.positions, axis=0, keepdims=True))[0]
    level = round(rough_geoid_height(centre[0], centre[1]))
    return level if abs(level) / MEAN_RADIUS * _extent(network) > UNNOTICED else 0.0


def _extent(network: Network) -> float:
    geoid = geoid_of(network.frame)
    return 0.0 if geoid is None else math.hypot(*np.ptp(geoid.places[network.observed], axis=0))


def geoid_notes(adjustment: Adjustment) -> list[Message]:
    network, geoid = adjustment.network, geoid_of(adjustment.network.frame)
    if geoid is None:
        return []
    notes, found = list[Message](), adjustment.parameters
    if "geoid_east" in found:
        notes.append(
            Message(
                "A geoid plane was estimated: N rises by {east:+.1f} mm/km towards east and by "
                "{north:+.1f} mm/km towards north.",
                east=1e6 * found["geoid_east"].value,
                north=1e6 * found["geoid_north"].value,
            )
        )
    if "geoid_level" in found:
        notes.append(
            Message(
                "Some control has h_ell and some h_ortho, so the geoid's level was estimated: "
                "{level:+.3f} m.",
                level=found["geoid_level"].value,
            )
        )
    if geoid.errors is not None:
        amounts = adjustment.solution.state.values[list(geoid.error_nodes)].ravel()
        notes.append(
            Message(
                "N was corrected by up to {size:.0f} mm, so that the heights from GNSS fit those "
                "from levelling, zenith angles and levelled control. A wrong height far from the "
                "others can hide in that.",
                size=1e3 * np.abs(geoid.errors[network.observed, 0] @ amounts).max(),
            )
        )
    if has_geoid(network):
        return notes
    return notes + _cost_notes(adjustment)


def _cost_notes(adjustment: Adjustment) -> list[Message]:
    network, heights = adjustment.network, adjustment.heights
    test, geoid = adjustment.control_test, geoid_of(network.frame)
    notes: list[Message] = []
    has_heights = heights is not None and np.isfinite(heights.heights).any()
    if has_heights and geoid is not None and (geoid.is_laid or geoid.errors is not None):
        notes.append(
            Caution(
                "No geoid is given, so N comes from the points that have both heights. Away from "
                "them, h_ortho from GNSS is weak: see sigma_orth, or give a geoid model or raster."
            )
        )
    elif "geoid_east" in adjustment.parameters:
        notes.append(
            Caution(
                "No geoid is given, and a plane stands in for it. In mountains the geoid departs "
                "from a plane by centimetres within a few kilometres. Give a geoid model or raster."
            )
        )
    elif _feels_a_tilt(adjustment.solution):
        notes.append(
            Caution(
                "No geoid is given, so its slope is not known. A usual 10″ would put {size:.0f} mm "
                "between the heights from GNSS and from the plumb line across this network. Give a "
                "geoid model or raster, or estimate a geoid plane (GEOID_PLANE).",
                size=1e3 * USUAL_TILT * _extent(network),
            )
        )
    if test is not None and test.rounds[0].failed and _feels_a_tilt(adjustment.solution):
        notes.append(
            Caution(
                "Where the control misfits in height, the missing geoid may be why. Give one "
                "before you reject a benchmark."
            )
        )
    if geoid is not None and not (level_is_known(network) or np.abs(geoid.heights).max() > 0):
        notes.append(
            Caution(
                "With neither a geoid nor an ellipsoidal height, h_ell, x, y and z are off by "
                "about the geoid height, and each 6 m of that changes lengths by 1 ppm. Give a "
                "geoid, or the geoid height of the site (GEOID_HEIGHT)."
            )
        )
    elif not has_heights:
        notes.append(Message("With neither a geoid nor levelled control, there is no h_ortho."))
    return notes


def started_far_off(adjustment: Adjustment) -> Bools:
    """(stations,) whose N was read too far from their adjusted places."""
    network = adjustment.network
    if geoid_of(network.frame) is None:
        return np.zeros(len(network.stations), dtype=bool)
    shifts = adjustment.positions - network.approximate
    # A free network may slide as a whole.
    shifts = shifts - np.nanmedian(shifts[network.observed], axis=0)
    placed = network.used[: len(shifts), :2].all(axis=1)
    horizons = adjustment.solution.state.horizons
    level = np.einsum("nij,nj->ni", cast(Floats, horizons)[:, :2], shifts)
    return placed & (np.linalg.norm(level, axis=1) > FARTHEST_START)


def far_start_notes(adjustment: Adjustment) -> list[Message]:
    if not (far := started_far_off(adjustment)).any():
        return []
    note = Caution(
        "The geoid was read at the approximate places of {stations}, which are over {distance:g} m "
        "from the adjusted ones. Their heights can be off by the geoid's slope over that distance. "
        "Correct their listed coordinates or the wrong sight, and adjust again.",
        stations=adjustment.network.stations.names(far),
        distance=FARTHEST_START,
    )
    return [note]
