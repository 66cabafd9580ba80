"""What a geoid tells of levelled control: its ellipsoidal heights."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ..adjustment.gnss import levelled_control
from ..adjustment.result import Adjustment
from ..arrays import Floats
from ..datum_shift.change import change_datum
from ..geodesy.coordinates import ellipsoid_of
from ..geodesy.systems import WGS84_GEOCENTRIC
from ..geoid.model import Geoid
from ..geoid.places import Places
from ..messages import InputError, Message
from ..network.model import Network
from ..records.known_positions import STANDS_IN

LEAST_GEOID_SIGMA = 0.02


@dataclass(frozen=True)
class GeoidAtStations:
    heights: Floats
    sigma: float
    on_own_datum: bool
    """Whether they could be brought from the GNSS ellipsoid to the control's."""


def geoid_at(free: Adjustment, geoid: Geoid) -> GeoidAtStations:
    crs = free.network.frame.crs or WGS84_GEOCENTRIC
    geographic = ellipsoid_of(crs).geographic(free.positions)
    found = geoid.heights(Places.on_datum(crs, geographic))
    sigma = float(np.fmax.reduce(found.sigmas[~found.outside], initial=LEAST_GEOID_SIGMA))
    with suppress(InputError):
        change = change_datum(crs, WGS84_GEOCENTRIC, geographic)
        if change.heights_moved:
            return GeoidAtStations(
                found.values - (change.geographic - geographic)[:, 2], sigma, True
            )
    return GeoidAtStations(found.values, sigma, False)


def at_ellipsoidal_level(network: Network, geoid: GeoidAtStations) -> Network | None:
    """With h = H + N for its levelled control; None if the geoid cannot tell."""
    levelled = levelled_control(network)
    known = np.isfinite(geoid.heights[levelled])
    if not (geoid.on_own_datum and known.any()):
        return None
    given = network.stations.given.copy()
    given[levelled, 2] += np.where(known, geoid.heights[levelled], np.nanmean(geoid.heights))
    note = Message(
        "The levelled heights of the control give h = H + N, which sets the level alone."
    )
    notes = (*(one for one in network.notes if one.template != STANDS_IN), note)
    return replace(network, stations=replace(network.stations, given=given), notes=notes)
