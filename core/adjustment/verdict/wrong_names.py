"""What a grossly wrong baseline would fit: another station, or the other direction."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from ...arrays import Floats
from ...engine.solution import solve
from ...messages import Message, NetworkError
from ..result import Adjustment
from ..snooping import Suspect
from .naming import error_of, name_alternative

LEAST_ERROR = 1.0
FITS_WITHIN = 0.3
"""Metres, and a thousandth of the error, since the datum parameters turn it a little."""


def what_it_fits(adjustment: Adjustment, suspect: Suspect) -> Message | None:
    error, network = error_of(adjustment, suspect), adjustment.network
    size, kind = float(np.linalg.norm(error)), network.observations[suspect.kind]
    if len(error) < 3 or size < LEAST_ERROR or suspect.undecided:
        return None
    name, tolerance = name_alternative(network, suspect), FITS_WITHIN + 1e-3 * size
    start, end = kind.nodes[suspect.item, :2]
    if suspect.station is not None:
        ends = [(suspect.station, error)]
    elif np.linalg.norm(error - 2 * kind.values[suspect.item]) < tolerance:
        return Message("It fits the other way round: swap from and to in {name}.", name=name)
    else:
        ends = [(end, error), (start, -error)]
    positions = _positions_without(adjustment, suspect)
    for station, shift in ends:
        distances = np.linalg.norm(positions - positions[station] - shift, axis=1)
        if distances[other := int(np.nanargmin(distances))] < tolerance and other != station:
            return Message(
                "It fits {other} in place of {station}: check the station names in {name}.",
                other=adjustment.ids[other],
                station=adjustment.ids[station],
                name=name,
            )
    return None


def _positions_without(adjustment: Adjustment, suspect: Suspect) -> Floats:
    solution = adjustment.solution
    active = solution.equations.active.copy()
    if active[list(suspect.rows)].any():
        active[list(suspect.rows)] = False
        network = solution.network.with_active(solution.equations.split(active))
        with suppress(NetworkError):
            solution = solve(network, solution.datum.kind, previous=solution)
    return solution.state.values[: len(adjustment.ids)]
