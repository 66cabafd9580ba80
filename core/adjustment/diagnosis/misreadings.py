"""Noticing values that were read in the wrong unit or sense, because another reading fits."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from ...arrays import Floats
from ...engine.datum import DatumKind
from ...engine.solution import Solution, solve
from ...messages import Caution, InputError, Message, NetworkError, translatable
from ...network.kinds.angle import Angles
from ...network.kinds.azimuth import Azimuths
from ...network.kinds.base import wrap
from ...network.kinds.catalogue import ANGULAR, LENGTHS, is_any
from ...network.kinds.direction import Directions
from ...network.kinds.zenith import Zeniths
from ...network.model import Network, padded
from ...progress import Progress
from ...records.checked import AngleUnit, ObservationRecords
from ...records.mixed import table_of
from ...tables.spelling.numbers import unpack_sexagesimal
from ...tables.spelling.units import FOOT, GON
from .gross_rows import GROSS, relative_misclosures
from .trials import column

Build = Callable[[ObservationRecords], Network]

LARGEST_FIT = 300.0
"""No reading with a larger σ₀ counts as fitting."""
AS_WELL = 3.0
"""A reading whose σ₀ is within this factor fits as well."""
TELLING_READINGS = 6
"""This many decimal angles all look like minutes and seconds in 0.2 % of cases."""
NEARLY_LEVEL = 3 * GON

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
AS_FEET = translatable(
    "{layer}: the distances are 3.2808 times those between the control points, so they are in "
    "feet. Write (ft) or (usft) in their header, or in the field names (FIELDS)."
)
AS_FEET_IN_POINTS = translatable(
    "{layer}: the control points are 3.2808 times as far apart as the distances say, so their "
    "coordinates are in feet. Choose their CRS, or write (ft) or (usft) in their headers."
)
DOUBTS = {
    AS_DEGREES: translatable(
        "{layer}: the angles were read as gon, but nothing confirms this unit: they fit as well "
        "as degrees. If they are, set the angle unit (ANGLE_UNIT). Else write (gon) in the header."
    ),
    AS_GON: translatable(
        "{layer}: the angles were read as degrees, but nothing confirms this unit: they fit as "
        "well as gon. If they are, set the angle unit (ANGLE_UNIT). Else write (deg) in the header."
    ),
    AS_SEXAGESIMAL: translatable(
        "{layer}: every angle looks like degrees, minutes and seconds written as DDD.MMSS, and "
        "they fit as well like that. If they are, set the angle unit (ANGLE_UNIT)."
    ),
}


def refuse_misreading(
    records: ObservationRecords,
    network: Network | None,
    sigma0: float,
    build: Build,
    datum: DatumKind,
    progress: Progress,
) -> None:
    """`network` and `sigma0` are those of the values as read, as far as there are any."""
    roughness = np.inf if network is None else _roughness(network)
    best = min(sigma0 / 10, LARGEST_FIT), ""
    for values, template in (*_other_units(records), *_other_senses(records)):
        with contextlib.suppress(NetworkError):
            other = build(replace(records, values=values))
            if _roughness(other) < roughness:
                fit = solve(other, datum, progress).sigma0
                best = (fit, template) if fit < best[0] else best
        if best[1] and best[0] < AS_WELL:
            break
    if best[1]:
        raise InputError(best[1], layer=records.source)


def unit_doubts(
    records: ObservationRecords, solution: Solution, build: Build, progress: Progress
) -> list[Message]:
    """Where another angle unit fits as well as the chosen one."""
    if records.unit_stated:
        return []
    limit = AS_WELL * np.fmax(solution.sigma0, 1.0)
    for values, template in _other_units(records):
        plausible = (
            _is_telling(records) if template == AS_SEXAGESIMAL else _is_open(records, values)
        )
        if not plausible or _sigma0_with(solution, records, values) > 10 * limit:
            continue
        with contextlib.suppress(NetworkError):
            other = build(replace(records, values=values)).with_rows(_in_use(solution))
            if not solve(other, solution.datum.kind, progress).sigma0 > limit:
                return [Caution(DOUBTS[template], layer=records.source)]
    return []


def _in_use(solution: Solution) -> np.ndarray:
    rows = np.zeros(len(solution.network.records), dtype=bool)
    for kind in solution.network.observations:
        rows[kind.rows] = kind.active[:, 0]
    return rows


def _sigma0_with(solution: Solution, records: ObservationRecords, values: Floats) -> float:
    """To first order, which is exact where nothing but repeats checks the angles."""
    network = solution.network
    if not solution.dof or len(records) != len(table_of(network.records, 0)):
        return 0.0
    equations, changes = (
        solution.equations,
        padded(values - records.values, len(network.records), 0),
    )
    flat = np.zeros(len(solution.residuals))
    rows = np.concatenate([kind.rows.repeat(kind.values.shape[1]) for kind in network.observations])
    flat[: len(rows)] = changes[rows]
    shifts = column(solution, flat).toarray()[:, 0]
    weighted = equations.weights @ shifts
    pull = solution.normals.design.T @ weighted
    vtpv = shifts @ weighted - pull @ solution.normals.factor.solve(pull)
    return float(np.sqrt(max(vtpv, 0) / solution.dof))


def _is_open(records: ObservationRecords, other: Floats) -> bool:
    """Whether the readings themselves leave gon and degrees open."""
    angular, zeniths = is_any(records.types, *ANGULAR), is_any(records.types, Zeniths)
    if records.angle_unit == AngleUnit.GON and (records.written[angular] > 360.01 * GON).any():
        return False
    if (records.written != records.values).any():  # Two faces show what half a circle is.
        return False
    own, others = (np.abs(one[zeniths] - np.pi / 2) for one in (records.values, other))
    return not (len(own) and np.median(own) < min(NEARLY_LEVEL, float(np.median(others))))


def _is_telling(records: ObservationRecords) -> bool:
    """Whether enough different angles have digits where the seconds would be."""
    written = np.round(_in_own_unit(records, records.written), 6)
    return len(np.unique(np.round(written[np.round(written, 2) != written], 1))) >= TELLING_READINGS


def _roughness(network: Network) -> float:
    """How badly the approximate coordinates fit, which is cheaper to learn than σ₀."""
    return float(np.nansum(np.minimum(relative_misclosures(network, network.start), GROSS)))


def _in_own_unit(records: ObservationRecords, values: Floats) -> Floats:
    half = 200 if records.angle_unit == AngleUnit.GON else 180
    return values[is_any(records.types, *ANGULAR)] * half / np.pi


def _other_units(records: ObservationRecords) -> Iterator[tuple[Floats, str]]:
    angular, in_gon = is_any(records.types, *ANGULAR), records.angle_unit == AngleUnit.GON
    if not angular.any() or records.angle_unit == AngleUnit.DMS:
        return
    written, unpacked = _in_own_unit(records, records.written), []
    for one in written.tolist():
        if (degrees := unpack_sexagesimal(round(one, 9))) is None or degrees > 360:
            break
        unpacked.append(degrees)
    else:
        yield _in_face_one(records, np.radians(unpacked)), AS_SEXAGESIMAL
    factor, template = (np.pi / 180, AS_DEGREES) if in_gon else (GON, AS_GON)
    yield _in_face_one(records, written * factor), template


def _in_face_one(records: ObservationRecords, angles: Floats) -> Floats:
    """The values with other angles as read, turned where the present ones were."""
    values, angular = records.values.copy(), is_any(records.types, *ANGULAR)
    turned = (records.written != records.values)[angular]
    zeniths = is_any(records.types, Zeniths)[angular]
    values[angular] = np.where(zeniths, np.abs(wrap(angles)), angles - np.pi * turned)
    return values


def _other_senses(records: ObservationRecords) -> Iterator[tuple[Floats, str]]:
    values, types = records.values, records.types
    if is_any(types, *ANGULAR).any():
        mirrored = np.where(is_any(types, Directions, Angles), -values, values)
        yield np.where(is_any(types, Azimuths), np.pi / 2 - values, mirrored), AS_MIRRORED
    if (lengths := is_any(types, *LENGTHS)).any():
        yield np.where(lengths, values * FOOT, values), AS_FEET
        yield np.where(lengths, values / FOOT, values), AS_FEET_IN_POINTS
