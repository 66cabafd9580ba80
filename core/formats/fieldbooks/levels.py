"""A level book's staff readings, added up into runs between marks."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from math import isnan, nan
from typing import Any, NamedTuple

from ...messages import Caution, Message
from ...records.table import Table
from .options import BookOptions, TurningPoints
from .remarks import Remarks

SAME_HEIGHT = 0.0021
"""Metres. A book in millimetres rounds two readings and two heights."""
STATION_DIFFERENCE = 0.003
_NUMBERED = re.compile(r"(TP|CP|WP|DN|ZD)?[-_. ]?[0-9]*", re.IGNORECASE)

_INCOMPLETE = Caution(
    "{file}: these staff readings lack their back or fore reading, and are left out: lines {lines}."
)
_REPEATED = Caution(
    "{file}: these readings were taken again, and only the later ones are used: lines {lines}."
)
_BROKEN = Caution(
    "{file}: a set-up does not begin where the last one ended, so a new line begins at lines "
    "{lines}. Check for a missing set-up or a wrong name."
)
_OWN_HEIGHT = Caution(
    "{file}: the level's own height disagrees with its readings at lines {lines}. The readings "
    "were kept. Check whether a set-up was deleted or edited there."
)
_PAIRS = Caution("{file}: the two height differences of a set-up disagree at lines {lines}.")
_TURNING = Message(
    "{file}: these were taken as turning points, not as marks: lines {lines}. To keep any, set "
    "TURNING_POINTS or BENCH_MARKS."
)
_NAMESAKE = Caution(
    "{file}: these turning points have the name of a mark, and were not joined to it: lines "
    "{lines}. If they are that mark, list it in BENCH_MARKS."
)
_NUMBERED_END = Caution(
    "{file}: a line begins or ends on what looks like a turning point, at lines {lines}. It is "
    "taken as a mark, and joined to every mark of that name."
)
_LOOP = Message(
    "{file}: a run returns to its own mark, so a turning point halfway is kept: lines {lines}."
)
_SAME_ENDS = Caution(
    "{file}: these set-ups go from a mark to itself, and are left out: lines {lines}."
)


class Staff(NamedTuple):
    line: int
    point: str
    reading: float
    length: float


class Step(NamedTuple):
    """From one staff to another, or a run of such steps."""

    line: int
    start: str
    end: str
    rise: float
    length: float


@dataclass
class _Station:
    backs: dict[int, Staff] = field(default_factory=dict)
    fores: dict[int, Staff] = field(default_factory=dict)
    sides: list[Step] = field(default_factory=list)
    back_height: float = nan

    @property
    def complete(self) -> bool:
        return len(self.backs) == len(self.fores) > 0

    def step(self, fores: list[Staff]) -> Step:
        backs = list(self.backs.values())
        rise = length = 0.0
        for sign, staffs in ((1, backs), (-1, fores)):
            rise += sign * sum(one.reading for one in staffs) / len(staffs)
            length += sum(one.length for one in staffs) / len(staffs)
        return Step(min(backs[0].line, fores[0].line), backs[0].point, fores[0].point, rise, length)


_Line = list[tuple[Step, list[Step]]]
"""Each set-up's step, and its intermediate sights."""


class LevelBook:
    def __init__(self, options: BookOptions, remarks: Remarks) -> None:
        self._options, self._remarks = options, remarks
        self._marks = set(options.bench_marks)
        self._lines: list[list[_Station]] = [[]]
        self._open = _Station()
        self._height = ("", nan)

    def new_line(self) -> None:
        self._close()
        self._lines.append([])

    def read(self, staff: Staff, back: bool, pair: int | None = None) -> None:
        """The readings of a set-up come in any order. `pair` is 1 or 2, if the book says."""
        own = self._open.backs if back else self._open.fores
        moved = any(one.point != staff.point for one in own.values())
        if moved or (self._open.complete and (pair in own or len(own) > 1)):
            self._close()
            own = self._open.backs if back else self._open.fores
        if pair in own:
            self._remarks.add(_REPEATED, own[pair].line, staff.point)
        own[pair or len(own) + 1] = staff
        if back and self._height[0] == staff.point:
            self._open.back_height = self._height[1]

    def intermediate(self, staff: Staff, height: float = nan) -> None:
        station = self._open if self._open.backs or not self._lines[-1] else self._lines[-1][-1]
        if not station.backs:
            self._remarks.add(_INCOMPLETE, staff.line, staff.point)
            return
        station.sides.append(station.step([staff])._replace(line=staff.line))
        self._compare(staff.line, station, station.sides[-1], height)

    def height(self, line: int, point: str, height: float) -> None:
        """The level's height of a line's first point, or of the fore point, which ends a set-up."""
        if self._open.complete:
            step = self._open.step(list(self._open.fores.values()))
            if step.end == point:
                self._compare(line, self._open, step, height)
            self._close()
        self._height = (point, height)

    def superseded(self, line: int, point: str) -> None:
        self._remarks.add(_REPEATED, line, point)

    def table(self) -> Table:
        self._close()
        lines = [part for stations in self._lines for part in self._chains(stations)]
        turning: dict[str, int] = {}
        runs = [run for line in lines for run in self._runs(line, turning)]
        marks = {name for run in runs for name in (run.start, run.end)}
        for name, line in turning.items():
            self._remarks.add(_NAMESAKE if name in marks else _TURNING, line, name)
        columns: dict[str, list[Any]] = {
            "from": [run.start for run in runs],
            "to": [run.end for run in runs],
            "dh": [round(run.rise, 9) for run in runs],
            "length_km": [run.length / 1000 if run.length > 0 else None for run in runs],
        }
        return Table(self._remarks.file, columns, [run.line for run in runs])

    def _compare(self, line: int, station: _Station, step: Step, height: float) -> None:
        gap = height - station.back_height - step.rise
        if abs(gap) > SAME_HEIGHT:
            self._remarks.add(_OWN_HEIGHT, line, f"{step.end}: {gap:+.4f} m")

    def _close(self) -> None:
        station, self._open = self._open, _Station()
        backs, fores = list(station.backs.values()), list(station.fores.values())
        if backs and (fores or station.sides):
            self._lines[-1].append(station)
            for staffs in (backs, fores) if len(backs) != len(fores) else ():
                if staffs and max(s.reading for s in staffs) - min(s.reading for s in staffs) > (
                    STATION_DIFFERENCE
                ):
                    self._remarks.add(_PAIRS, staffs[0].line)
            rises = [back.reading - fore.reading for back, fore in zip(backs, fores)]
            if rises and max(rises) - min(rises) > STATION_DIFFERENCE:
                self._remarks.add(_PAIRS, backs[0].line, f"{max(rises) - min(rises):.4f} m")
        else:
            for staff in backs + fores:
                self._remarks.add(_INCOMPLETE, staff.line, staff.point)

    def _is_turning(self, point: str) -> bool:
        rule = self._options.turning_points
        if point in self._marks or rule == TurningPoints.NONE:
            return False
        return rule == TurningPoints.ALL or bool(_NUMBERED.fullmatch(point))

    def _counts_on(self, step: Step) -> bool:
        """Whether the level numbered both ends by itself."""
        ends = (step.start, step.end)
        numbered = all(self._is_turning(end) and end.isdecimal() and len(end) < 9 for end in ends)
        return numbered and int(step.end) == int(step.start) + 1

    def _chains(self, stations: list[_Station]) -> Iterator[_Line]:
        """Unbroken lines. A set-up with only intermediate sights is a step that goes nowhere."""
        chain: _Line = []
        for station in stations:
            back = next(iter(station.backs.values()))
            step = Step(back.line, back.point, back.point, nan, 0.0)
            if station.fores:
                step = station.step(list(station.fores.values()))
            last = chain[-1][0] if chain else None
            if last and last.end != step.start:
                abandoned = self._is_turning(last.end) or (len(chain) > 1 and last.end == step.end)
                if last.start == step.start and abandoned and not isnan(step.rise):
                    self._remarks.add(_REPEATED, last.line, f"{last.start} → {last.end}")
                    station.sides += chain.pop()[1]
                else:
                    if self._is_turning(last.end) or self._is_turning(step.start):
                        self._remarks.add(_BROKEN, step.line, f"{last.end} ≠ {step.start}")
                    yield chain
                    chain = []
            chain.append((step, station.sides))
        if chain:
            yield chain

    def _runs(self, line: _Line, turning: dict[str, int]) -> Iterator[Step]:
        steps = [step for step, _ in line if not isnan(step.rise)]
        for step, name in ((line[0][0], line[0][0].start), (line[-1][0], line[-1][0].end)):
            if name in turning or (len(steps) > 1 and self._counts_on(step)):
                self._remarks.add(_NUMBERED_END, step.line, name)
        so_far: list[Step] = []
        """The run from the last mark to each staff since."""
        for step, sides in line:
            for side in sides:
                yield from self._between_marks([_joined(so_far, side)._replace(line=side.line)])
            if isnan(step.rise):
                continue
            so_far.append(_joined(so_far, step))
            if step is steps[-1] or not self._is_turning(step.end):
                yield from self._between_marks(so_far)
                so_far = []
            else:
                turning.setdefault(step.end, step.line)

    def _between_marks(self, so_far: list[Step]) -> Iterator[Step]:
        run = so_far[-1]
        if run.start != run.end:
            yield run
        elif len(so_far) == 1:
            self._remarks.add(_SAME_ENDS, run.line, f"{run.end}: {run.rise:+.4f} m")
        else:
            half = so_far[len(so_far) // 2 - 1]
            name = self._remarks.own_name(half.end, run.line)
            self._remarks.add(_LOOP, run.line, name)
            yield half._replace(end=name)
            yield Step(run.line, name, run.end, run.rise - half.rise, run.length - half.length)


def _joined(so_far: list[Step], step: Step) -> Step:
    if not so_far:
        return step
    run = so_far[-1]
    return Step(run.line, run.start, step.end, run.rise + step.rise, run.length + step.length)
