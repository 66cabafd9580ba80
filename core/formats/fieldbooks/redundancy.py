"""The sights against what the instrument computed from them, and against the book's points."""

from __future__ import annotations

from collections.abc import Mapping
from math import cos, isnan

from ...messages import Caution
from ...tables.spelling.units import GON
from .remarks import Remarks
from .setups import NOWHERE, Place, Setup
from .units import turn

ROUNDING = 0.01
GRID_SCALE = 1e-3
"""The instrument may have reduced its results to sea level and to a grid."""
KNOWN_POINT = 0.1
EARTH_DIAMETER = 1.27e7

_DERIVED = Caution(
    "{file}: the instrument's own results disagree with its readings at lines {lines}. The "
    "readings were kept. Check for offsets, edited values and a missing station record."
)
_KNOWN = Caution(
    "{file}: the measured distance disagrees with the book's coordinates at lines {lines}. Check "
    "the names of the station and the target."
)


def tolerance(reach: float) -> float:
    return ROUNDING + GRID_SCALE * reach


def check_setup(setup: Setup, known: Mapping[str, Place], remarks: Remarks) -> None:
    """A comparison with NaN is false, so what the book does not give passes."""
    station, orientation = setup.place, None
    for sight in setup.sights:
        reach, computed = sight.reach, sight.computed
        gaps = [reach - sight.level]
        if computed is not NOWHERE:
            gaps.append(reach - station.distance_to(computed))
            rise = sight.slope * cos(sight.zenith * GON) + sight.hi - sight.ht
            gap = computed.height - station.height - rise
            gaps.append(gap if abs(gap) > reach**2 / EARTH_DIAMETER + tolerance(reach) else 0.0)
            zero = station.azimuth_to(computed) - sight.first_face_circle
            if not isnan(zero + reach):
                # The longest sight so far knows the circle's zero best.
                if orientation:
                    gaps.append(turn(zero - orientation[1]) * GON * min(reach, orientation[0]))
                orientation = max(orientation or (0.0, 0.0), (reach, zero))
        if wrong := [abs(gap) for gap in gaps if abs(gap) > tolerance(reach)]:
            remarks.add(_DERIVED, sight.line, f"{sight.target}: {max(wrong):.3f} m")
        if sight.target in known:
            gap = abs(reach - station.distance_to(known[sight.target]))
            if gap > KNOWN_POINT + tolerance(reach):
                remarks.add(_KNOWN, sight.line, f"{setup.station} → {sight.target}: {gap:.3f} m")
