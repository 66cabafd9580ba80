"""Finding where the circle's zero changes, in directions that name no set.

Readings of one target are compared within half a circle, so that faces do not matter here.
"""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...messages import Caution, InputError, Message, name_list
from ...network.kinds.catalogue import LENGTHS, is_any
from ...network.kinds.direction import Directions
from ...records.checked import ObservationRecords
from ..spelling.units import GON

SHIFT = 0.05 * GON
"""One target that reads this differently is no longer on the same zero, in either face."""
CONFIRMED_SHIFT = 0.01 * GON
"""The same for two targets that agree, each in the face in which it was read before."""
LOOK_AHEAD = 60
SAME_LENGTH = 0.01


class Pointing(NamedTuple):
    row: int
    target: str
    value: float
    set_up: int


def with_sets_recognised(records: ObservationRecords) -> ObservationRecords:
    by_station = defaultdict(list)
    for row in np.flatnonzero(is_any(records.types, Directions) & records.use).tolist():
        if not records.sets[row] and math.isfinite(value := float(records.values[row])):
            pointing = Pointing(row, records.ends[row], value, int(records.set_ups[row]))
            by_station[records.starts[row]].append(pointing)
    finder, sets = _SetFinder(records), list(records.sets)
    begun: dict[bool, list[int]] = {True: [], False: []}
    for pointings in by_station.values():
        breaks = list(finder.breaks(pointings))
        for (first, sure), (end, _) in zip(breaks, [*breaks[1:], (len(pointings), True)]):
            number = records.row_numbers[pointings[first].row]
            begun[sure].append(number)
            for pointing in pointings[first:end]:
                sets[pointing.row] = f"@{number}"
    notes = list(records.notes)
    if begun[True]:
        notes.append(
            Message(
                "{table}: the circle has a new zero at rows {rows}, so a new set begins there.",
                table=records.source,
                rows=name_list(sorted(begun[True])),
            )
        )
    if begun[False]:
        notes.append(
            Caution(
                "{table}: the backsight reads differently in rows {rows}, so a new set was begun "
                "there. Nothing else confirms this: check the reading, and fill in the field set.",
                table=records.source,
                rows=name_list(sorted(begun[False])),
            )
        )
    return replace(records, sets=sets, notes=notes)


def with_set_ups_apart(records: ObservationRecords) -> ObservationRecords | None:
    """With a new set for each later set-up of a station that shares no target with the earlier.

    The table cannot tell whether the zero is the same there. None if there is no such set-up.
    """
    directions = np.flatnonzero(is_any(records.types, Directions) & records.use).tolist()
    set_ups = defaultdict(list)
    for row in directions:
        if records.sets[row][:1] in ("", "@"):
            set_ups[records.starts[row], records.sets[row], records.set_ups[row]].append(row)
    seen: dict[tuple[str, str], set[str]] = defaultdict(set)
    sets, begun = list(records.sets), []
    for (station, name, _), rows in set_ups.items():
        targets = {records.ends[row] for row in rows}
        earlier = seen[station, name]
        # One direction after another is where two traverses without a backsight meet.
        if earlier and (len(targets) > 1 or len(earlier) == 1) and not targets & earlier:
            begun.append(records.row_numbers[rows[0]])
            for row in rows:
                sets[row] = f"@{begun[-1]}"
        seen[station, name] |= targets
    note = Caution(
        "{table}: a station is set up again at rows {rows}. The network only fits with a new set "
        "there, so one was begun. Fill in the field set to settle this.",
        table=records.source,
        rows=name_list(begun),
    )
    return replace(records, sets=sets, notes=[*records.notes, note]) if begun else None


class _SetFinder:
    def __init__(self, records: ObservationRecords) -> None:
        self.records = records

    def breaks(self, pointings: list[Pointing]) -> Iterator[tuple[int, bool]]:
        """Where each of one station's later sets begins, and whether that is beyond doubt."""
        first = index = 0
        seen: dict[str, list[Pointing]] = {}
        while index < len(pointings):
            pointing = pointings[index]
            if pointing.target in seen and (found := self._break(pointings, first, index, seen)):
                yield found
                first, index, seen = found[0], found[0], {}
                continue
            earlier = seen.setdefault(pointing.target, [])
            if len(earlier) < 4:
                earlier.append(pointing)
            index += 1

    def _break(
        self, pointings: list[Pointing], first: int, index: int, seen: dict[str, list[Pointing]]
    ) -> tuple[int, bool] | None:
        pointing = pointings[index]
        shift, limit = _shift(pointing, seen[pointing.target])
        if abs(shift) < limit or self._is_another_point(pointing, seen[pointing.target][0]):
            return None
        following = _following(pointings, index)
        others = [_shift(one, seen[one.target])[0] for one in following if one.target in seen][:4]
        agreeing = sum(
            abs(math.remainder(other - shift, math.pi)) < min(abs(shift) / 4, SHIFT)
            for other in others
        )
        unmoved = sum(abs(other) < SHIFT for other in others)
        if not agreeing and (abs(shift) < SHIFT or unmoved):
            return None
        if agreeing and abs(shift) < SHIFT and agreeing < len(others):
            return None
        opening = index
        while opening > first and pointings[opening - 1].set_up == pointing.set_up:
            opening -= 1
        # A set-up that has already met an old target on the old zero did not bring the new one.
        known = (seen[one.target][0].set_up != one.set_up for one in pointings[opening:index])
        if opening > first and not any(known) and (following or opening < index):
            return opening, True
        if not following:  # A closing sight, which the outlier test is for, or the only target.
            return (
                (index, True) if all(one.target == pointing.target for one in pointings) else None
            )
        backsight = pointing.target == pointings[first].target
        if agreeing and (backsight or len(seen[pointings[index - 1].target]) > 1):
            return index, True
        if agreeing and pointings[index - 1].target == pointing.target:
            return index, True
        if backsight and self.records.faces[pointing.row] != 2:
            return index, False
        if agreeing or any(self._observers[one.target] == 1 for one in following):
            raise InputError(
                "{table}, row {row}: {target} was read from {station} before, with another "
                "direction. If a new round or set-up begins here, give each its own value in the "
                "field set. Otherwise correct the reading or the name.",
                table=self.records.source,
                row=self.records.row_numbers[pointing.row],
                target=pointing.target,
                station=self.records.starts[pointing.row],
            )
        return None

    def _is_another_point(self, one: Pointing, other: Pointing) -> bool:
        """A name that was used twice shows in the distance."""
        now, before = (self._lengths.get(int(self.records.sights[at.row])) for at in (one, other))
        return bool(now and before and abs(now / before - 1) > SAME_LENGTH)

    @cached_property
    def _lengths(self) -> dict[int, float]:
        rows = is_any(self.records.types, *LENGTHS)
        return dict(zip(self.records.sights[rows].tolist(), self.records.values[rows].tolist()))

    @cached_property
    def _observers(self) -> Counter[str]:
        """How many stations have a line to each point."""
        lines = set(zip(self.records.starts, self.records.ends))
        return Counter(end for _, end in lines | {line[::-1] for line in lines})


def _shift(pointing: Pointing, earlier: list[Pointing]) -> tuple[float, float]:
    """Against the nearest earlier reading, and the least shift that would count."""
    nearest = min(
        (math.remainder(pointing.value - one.value, math.tau) for one in earlier), key=abs
    )
    if abs(nearest) < SHIFT:
        return nearest, CONFIRMED_SHIFT
    shifts = (math.remainder(pointing.value - one.value, math.pi) for one in earlier)
    return min(shifts, key=abs), SHIFT


def _following(pointings: list[Pointing], index: int) -> list[Pointing]:
    """The other targets' readings in the set-up, until this one or one of them reads anew."""
    start = pointings[index]
    firsts = {start.target: start}
    for one in pointings[index + 1 : index + LOOK_AHEAD]:
        first = firsts.setdefault(one.target, one)
        if one.set_up != start.set_up or abs(_shift(one, [first])[0]) > SHIFT:
            if first is one:
                del firsts[one.target]
            break
    return list(firsts.values())[1:]
