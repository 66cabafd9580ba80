"""Noticing angles that were read in the wrong unit or sense, because another reading fits."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from ...arrays import Floats
from ...engine.datum import DatumKind
from ...engine.solution import solve
from ...messages import Caution, InputError, Message, NetworkError, translatable
from ...network.kinds.angle import Angles
from ...network.kinds.azimuth import Azimuths
from ...network.kinds.catalogue import ANGULAR, is_any
from ...network.kinds.direction import Directions
from ...network.model import Network
from ...progress import Progress
from ...records.checked import AngleUnit, ObservationRecords
from ...tables.spelling.numbers import unpack_sexagesimal
from .gross_rows import GROSS, relative_misclosures

LARGEST_FIT = 300.0
"""No reading with a larger σ₀ counts as fitting."""
TELLING_READINGS = 20
"""Of this many readings in the second half of a circle in gon, one passes 360 in 99 % of cases."""

AS_DEGREES = translatable(
    "{layer}: the angles were read as gon, but the network only fits if they are degrees. "
    "Set the angle unit (ANGLE_UNIT) to degrees."
)
AS_GON = translatable(
    "{layer}: the angles were read as degrees, but the network only fits if they are gon. "
    "Set the angle unit (ANGLE_UNIT) to gon."
)
AS_SEXAGESIMAL = translatable(
    "{layer}: the network only fits if the angles are degrees, minutes and seconds written as "
    "DDD.MMSS. Set the angle unit (ANGLE_UNIT) to degrees-minutes-seconds."
)
AS_MIRRORED = translatable(
    "{layer}: the observations only fit the mirror image of the points. Either east and north "
    "are swapped in the points, or the angles run anticlockwise. In Türkiye, Y is east and X north."
)


def refuse_misreading(
    records: ObservationRecords,
    network: Network | None,
    sigma0: float,
    build: Callable[[ObservationRecords], Network],
    datum: DatumKind,
    progress: Progress,
) -> None:
    """`network` and `sigma0` are those of the angles as read, as far as there are any."""
    roughness = np.inf if network is None else _roughness(network)
    for values, template in _other_readings(records):
        with contextlib.suppress(NetworkError):
            other = build(replace(records, values=values))
            if _roughness(other) < roughness and (
                solve(other, datum, progress).sigma0 < min(sigma0 / 10, LARGEST_FIT)
            ):
                raise InputError(template, layer=records.source)


def unit_doubts(records: ObservationRecords, redundancy: float) -> list[Message]:
    """For gon that look like degrees, where the angles' total `redundancy` cannot tell."""
    readings = records.values[is_any(records.types, *ANGULAR)] * 200 / np.pi
    telling = (readings > 200).sum() >= TELLING_READINGS and not (readings > 360).any()
    if records.angle_unit != AngleUnit.GON or not telling or redundancy > 0.05 * len(readings):
        return []
    return [
        Caution(
            "{layer}: the angles were read as gon, yet none is above 360, and few of them are "
            "checked by others. If they are degrees, set the angle unit (ANGLE_UNIT).",
            layer=records.source,
        )
    ]


def _roughness(network: Network) -> float:
    """How badly the approximate coordinates fit, which is cheaper to learn than σ₀."""
    return float(np.nansum(np.minimum(relative_misclosures(network, network.start), GROSS)))


def _other_readings(records: ObservationRecords) -> Iterator[tuple[Floats, str]]:
    values, types = records.values, records.types
    angular, in_gon = is_any(types, *ANGULAR), records.angle_unit == AngleUnit.GON
    if not angular.any():
        return
    if records.angle_unit != AngleUnit.DMS:
        written = values[angular] * (200 if in_gon else 180) / np.pi
        unpacked = [unpack_sexagesimal(round(one, 9)) for one in written.tolist()]
        if None not in unpacked:
            sexagesimal = values.copy()
            sexagesimal[angular] = np.radians(np.array(unpacked, dtype=float))
            yield sexagesimal, AS_SEXAGESIMAL
        factor, template = (400 / 360, AS_DEGREES) if in_gon else (360 / 400, AS_GON)
        yield np.where(angular, values * factor, values), template
    mirrored = np.where(is_any(types, Directions, Angles), -values, values)
    yield np.where(is_any(types, Azimuths), np.pi / 2 - values, mirrored), AS_MIRRORED
