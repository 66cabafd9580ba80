"""Set-ups to the observations table: one row for each reading, one set for each circle zero."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import isnan
from typing import Any

from ...messages import Caution, Message
from ...records.table import Table
from .remarks import Remarks
from .setups import Setup, Sight
from .units import turn

SAME_DIRECTION = 0.1
"""Gon. Far above the errors of pointing and collimation, far below a deliberate shift."""
SAME_REACH = 0.1
FIELDS = ("from", "to", "type", "value", "set", "hi", "ht", "face", "use")

_SHIFTED = Message(
    "{file}: the circle was shifted between rounds. New sets begin at lines {lines}."
)
_RESET = Caution(
    "{file}: a target is read again on another part of the circle, so a new set begins at lines "
    "{lines}. If the circle was not reset there, the target has a wrong name."
)
_NAMESAKE = Caution(
    "{file}: one name seems to stand for two points in a set-up, at lines {lines}. Check the "
    "names, and that no station record is missing."
)
_BACKSIGHT_OFF = Caution(
    "{file}: the backsight is not read where its record sets the circle, at lines {lines}. The "
    "reading was kept. Check that the sights after it share its zero."
)
_BACKSIGHT_ONLY = Message(
    "{file}: these backsights were not measured, so the circle reading in their record is their "
    "direction: lines {lines}."
)
_NO_HEIGHTS = Caution(
    "{file}: the instrument or target height is missing, and taken as 0, in the set-ups at lines "
    "{lines}. Fill in hi and ht before you rely on heights."
)
_UNUSED_ZENITH = Message(
    "{file}: these backsights were read before their heights were entered, so their zenith angles "
    "have use = 0: lines {lines}."
)
_KEYED_AZIMUTH = Caution(
    "{file}: the backsights at lines {lines} have an azimuth but no coordinates. It may be only "
    "assumed, so its row has use = 0. Set use to 1 if it is to orient the survey."
)


def observation_table(setups: Sequence[Setup], remarks: Remarks) -> Table:
    rows: list[tuple[Any, ...]] = []
    number = 0
    for setup in setups:
        if any(isnan(one.hi + one.ht) and not isnan(one.zenith) for one in setup.sights):
            remarks.add(_NO_HEIGHTS, setup.line, setup.station)
        for sights in _sets(_with_backsight(setup, remarks), remarks):
            number += 1
            label = str(number)
            for sight in sights:
                hi, ht = (None if isnan(one) else one for one in (sight.hi, sight.ht))
                face = sight.true_face or None
                ends = (sight.line, setup.station, sight.target)
                for kind, value in _readings(sight):
                    if not isnan(value):
                        use = sight.heights_hold or kind != "zenith"
                        rows.append((*ends, kind, value, label, hi, ht, face, int(use)))
                        if not use:
                            remarks.add(_UNUSED_ZENITH, sight.line, sight.target)
        if (back := setup.backsight) and not isnan(setup.azimuth):
            ends = (back.line, setup.station, back.target)
            rows.append((*ends, "azimuth", setup.azimuth % 400, str(number), None, None, None, 0))
            remarks.add(_KEYED_AZIMUTH, back.line, f"{setup.station} → {back.target}")
    lines, *columns = zip(*rows) if rows else [()] * (len(FIELDS) + 1)
    return Table(remarks.file, dict(zip(FIELDS, columns)), lines)


def _readings(sight: Sight) -> Iterator[tuple[str, float]]:
    """What the instrument derived from another reading is not a reading."""
    if sight.is_azimuth:
        yield "azimuth", sight.first_face_circle % 400
    else:
        yield "direction", sight.circle % 400
    yield "zenith", sight.zenith
    if isnan(sight.level) or not isnan(sight.slope + sight.zenith):
        yield "slope_distance", sight.slope
    else:
        yield "distance", sight.level
    if isnan(sight.zenith):
        yield "vertical_distance", sight.rise


def _with_backsight(setup: Setup, remarks: Remarks) -> list[Sight]:
    stated = setup.backsight
    if stated is None or isnan(stated.circle) or not setup.sights:
        return setup.sights
    for sight in setup.sights:
        if sight.target == stated.target and not isnan(sight.circle):
            # A circle that was set in face II is 200 gon from its reduced reading.
            gaps = (turn(one - stated.circle) for one in (sight.circle, sight.first_face_circle))
            if not sight.is_azimuth and min(map(abs, gaps)) > SAME_DIRECTION:
                remarks.add(_BACKSIGHT_OFF, sight.line, sight.target)
            return setup.sights
    remarks.add(_BACKSIGHT_ONLY, stated.line, stated.target)
    return [stated, *setup.sights]


def _sets(sights: list[Sight], remarks: Remarks) -> Iterator[list[Sight]]:
    """Books do not mark a shift of the circle. It shows when a target is read again."""
    start = 0
    seen: dict[str, Sight] = {}
    for index, sight in enumerate(sights):
        if isnan(sight.circle):
            continue
        earlier = seen.setdefault(sight.target, sight)
        if earlier is sight:
            continue
        shift = turn(sight.first_face_circle - earlier.first_face_circle)
        if abs(sight.reach - earlier.reach) > SAME_REACH:
            remarks.add(_NAMESAKE, sight.line, sight.target)
        elif abs(shift) > SAME_DIRECTION:
            remark = _explain(shift, sight, earlier, sights[index + 1 : index + 41], seen)
            remarks.add(remark, sight.line, sight.target)
            if remark is not _NAMESAKE:
                yield sights[start:index]
                start, seen = index, {sight.target: sight}
    if sights:
        yield sights[start:]


def _explain(
    shift: float, sight: Sight, earlier: Sight, following: list[Sight], seen: dict[str, Sight]
) -> Message:
    """Another target that is read again decides; without one, the distance or zenith angle."""
    for other in following:
        if other.target in seen and not isnan(other.circle):
            its_shift = turn(other.first_face_circle - seen[other.target].first_face_circle)
            if abs(its_shift) <= SAME_DIRECTION:
                return _NAMESAKE
            if other.target != sight.target:
                return _SHIFTED if abs(turn(its_shift - shift)) <= SAME_DIRECTION else _NAMESAKE
    tilt = abs(turn(sight.zenith)) - abs(turn(earlier.zenith))
    same_target = not isnan(sight.reach - earlier.reach) or abs(tilt) <= SAME_DIRECTION / 10
    return _RESET if same_target else _NAMESAKE
