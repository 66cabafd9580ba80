"""New points that are listed with coordinates only because the table wanted some."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Bools, Ints
from ...messages import Message
from ...records.checked import Role
from ..model import Stations

SAME_PLACE = 1e-3
FAR = 10.0
"""Times the extent of the other points."""


def without_placeholders(stations: Stations, lines: Ints, notes: list[Message]) -> Stations:
    """Forget a new point's place at 0, 0, or on top of another. `lines` are sights in plan."""
    plane, new = stations.given[:, :2], stations.roles == Role.NEW
    zero = (plane == 0).all(axis=1)
    blank = zero & _zero_is_no_place(stations, zero)
    together = np.abs(plane[lines[:, 0]] - plane[lines[:, 1]]).max(axis=1, initial=0) < SAME_PLACE
    blank[lines[together]] = True
    blank &= new
    if not blank.any():
        return stations
    notes.append(
        Message(
            "The new points {stations} are listed at 0, 0 or on top of another point, so their "
            "approximate coordinates were derived from the observations.",
            stations=stations.names(blank),
        )
    )
    return replace(stations, given=np.where(blank[:, None], np.nan, stations.given))


def _zero_is_no_place(stations: Stations, zero: Bools) -> bool:
    """One point at 0, 0 may be the origin of a local grid."""
    others = stations.given[np.isfinite(stations.given[:, 0]) & ~zero, :2]
    if zero.sum() > 1 or stations.with_role(Role.FIXED, Role.DATUM)[:, 0].sum() > 1:
        return True
    return len(others) > 1 and np.abs(others).max() > FAR * np.ptp(others, axis=0).max()
