"""The model that every field book is decoded into. It carries stations and heights forward."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from math import isnan, nan
from typing import Any

from ...geodesy.systems import parse_crs
from ...messages import Caution, InputError, Message
from ...tables.spelling.text import fold, quoted
from ..draft import Draft, Part
from .levels import LevelBook
from .options import BookAxes
from .redundancy import check_setup, tolerance
from .remarks import Remarks
from .rounds import SAME_DIRECTION, observation_table
from .setups import NOWHERE, Place, Setup, Sight
from .stamps import Stamps
from .units import Units, turn
from .vectors import VectorBook

MOST_GARBLED = 0.02

_UNENDED = Caution(
    "{file}: the last line, {lines}, has no line end. If the file was cut short, its last value "
    "is wrong."
)
_RENAMED = Caution(
    "{file}: these targets have no name, or that of their station, and were given their own: "
    "lines {lines}."
)
_GARBLED = Caution(
    "{file}: these sights have an impossible angle or distance, and are left out: lines {lines}."
)
_PLACEHOLDER = Message(
    "{file}: a zenith angle of exactly 100 gon with a distance of 0 was not measured, and is left "
    "out: lines {lines}."
)
_EMPTY = Caution("{file}: these sights hold no reading: lines {lines}.")
_STATED = Message("{file}: the set-ups at lines {lines} are those given in BOOK_SETUPS.")
_RESECTION = Message(
    "{file}: the sights from lines {lines} fit the station that follows them, and were taken as "
    "its resection, with the circle turned to north."
)
_NO_RESECTION = Caution(
    "{file}: the instrument computed the stations at lines {lines}, but no sights before them fit "
    "as their resection. If some are, give the line where they begin in BOOK_SETUPS."
)
_NEW_HEIGHT = Caution(
    "{file}: the instrument height changes without a new station at lines {lines}. If the "
    "instrument was moved, give the set-ups in BOOK_SETUPS."
)
_REPEATED_STATION = Caution(
    "{file}: the station is recorded again without a backsight at lines {lines}, so its set goes "
    "on. If the circle was set anew there, give the later sights another set."
)
_LOST_OFFSET = Caution(
    "{file}: these offsets belong to no sight with a distance, and are not applied: lines {lines}."
)
_NO_GRID = Caution(
    "{file}: its grid coordinates are left out, since its vectors or POINTS_CRS ask for geocentric "
    "or geographic ones."
)
_NO_AXES = Caution(
    "{file} does not say whether north or east comes first, so its coordinates are left out: lines "
    "{lines}. To import them, set BOOK_AXES."
)
_AZIMUTH = Caution(
    "{file}: the backsight's azimuth disagrees with the coordinates at lines {lines}. Check the "
    "points, and the order of north and east."
)
_SHARED_PLACE = Caution(
    "{file}: several stations have the same coordinates, which are left out: lines {lines}."
)


class Book:
    """A reader calls these in the order of its file, in metres and gon."""

    def __init__(self, draft: Draft) -> None:
        self.draft, self.options = draft, draft.options.books
        self.remarks = Remarks(draft.name)
        self.units = Units(draft, self.remarks)
        self.level = LevelBook(self.options, self.remarks)
        self.vectors = VectorBook(draft, self.remarks)
        self.stamps = Stamps(self.remarks)
        self.hi = self.ht = nan
        """In force until a reader changes them."""
        self.setups = [Setup(1, "")]
        self._known: dict[str, tuple[int, Place]] = {}
        self._computed: dict[str, Place] = {}
        """Where the instrument first put each target."""
        self._skipped: Counter[str] = Counter()
        own = [one for one in self.options.setups if fold(one.file) in ("", fold(draft.name))]
        self._stated = sorted(own, key=lambda one: -one.line)
        self._stated_height: float | None = None
        self._garbled: list[int] = []
        self._last_line = 0
        """Empty if the file ends with a line end."""
        self.last_target: str | None = None
        """While its results may still follow."""

    @property
    def station(self) -> str:
        return self.setups[-1].station

    def records(self, lines: list[str], cut_shows: bool = False) -> Iterator[tuple[int, str]]:
        """The lines that are not blank, with their numbers. Fixed widths show a cut file."""
        for number, line in enumerate(lines, 1):
            if line.strip().strip("\x1a"):
                yield number, line.replace("\xa0", " ")
        self._last_line = 0 if cut_shows else len(lines)

    def skip(self, what: str) -> None:
        """A record that could matter, but is not imported."""
        self._skipped[what[:30]] += 1

    def point(self, line: int, name: str, place: Place) -> None:
        """Coordinates that the book states. Later ones replace earlier ones."""
        if name and not (isnan(place.east + place.north) and isnan(place.height)):
            self._known[name] = (line, place)

    def place(self, line: int, texts: Sequence[str], axes: BookAxes = BookAxes.UNSTATED) -> Place:
        """From two coordinates and a height, in the order that the book or else the user states."""
        first, second, height = (self.units.length(line, text) for text in [*texts, "", "", ""][:3])
        axes = axes or self.options.axes
        if axes == BookAxes.UNSTATED:
            if not isnan(first + second):
                self.remarks.add(_NO_AXES, line)
            return NOWHERE
        east_first = axes == BookAxes.EAST_FIRST
        return Place(first, second, height) if east_first else Place(second, first, height)

    def place_of(self, name: str) -> Place:
        return self._known[name][1] if name in self._known else NOWHERE

    def occupy(self, line: int, station: str, place: Place = NOWHERE) -> None:
        """Begin a set-up. Without a name, the user will be asked for one."""
        self.point(line, station, place)
        self._stated_height = self.last_target = None
        self.setups.append(Setup(line, station, self.place_of(station)))

    def claim_resection(self, expected: bool) -> None:
        """For books that record a free station after its sights. Call it after `occupy`."""
        old, new = self.setups[-2:]
        sights, shifts = [], []
        for sight in reversed(old.sights if old.station != new.station else []):
            target = self.place_of(sight.target)
            target = self._computed.get(sight.target, NOWHERE) if target is NOWHERE else target
            fits_old, fits_new = (
                abs(sight.reach - setup.place.distance_to(target)) < 2 * tolerance(sight.reach)
                for setup in (old, new)
            )
            if fits_old or not fits_new:
                break
            sights.append(sight)
            shifts.append(new.place.azimuth_to(target) - sight.first_face_circle)
        if len({sight.target for sight in sights}) < 2:
            if expected and old.sights and old.station != new.station:
                self.remarks.add(_NO_RESECTION, new.line, new.station)
            return
        # The resection ends by turning the circle to north, where the later sights find it.
        shift = turn(shifts[0] + sum(turn(one - shifts[0]) for one in shifts) / len(shifts))
        shift = shift if abs(shift) > SAME_DIRECTION / 10 else 0.0
        del old.sights[-len(sights) :]
        new.sights = [one._replace(hi=self.hi, circle=(one.circle + shift) % 400) for one in sights]
        new.sights.reverse()
        self.remarks.add(_RESECTION, sights[-1].line, new.station)

    def orient(
        self, line: int, target: str = "", circle: float = nan, azimuth: float = nan
    ) -> None:
        """The circle is set anew, perhaps on a backsight. Its azimuth checks the points."""
        setup, place = self.setups[-1], self.place_of(target)
        gap = abs(turn(azimuth - setup.place.azimuth_to(place)))
        if gap > 10 * SAME_DIRECTION and setup.place.distance_to(place) > 1:
            self.remarks.add(_AZIMUTH, line, f"{setup.station} → {target}")
        self.last_target = None
        if setup.sights:
            self.setups.append(setup := Setup(line, setup.station, setup.place))
        setup.oriented = True
        named = target and target != setup.station
        setup.backsight = Sight(line, target, circle, hi=self.hi, ht=self.ht) if named else None
        setup.azimuth = azimuth if named else nan

    def sight(self, line: int, target: str, circle: float, **readings: Any) -> None:
        """`readings` are fields of `Sight`. A distance of 0 means none."""
        while self._stated and self._stated[-1].line <= line:
            stated = self._stated.pop()
            if stated.line or not self.station:
                self.occupy(line, stated.station)
                self._stated_height = stated.height
                hi = self.hi if stated.height is None else stated.height
                self.remarks.add(_STATED, line, stated.station + ("" if isnan(hi) else f"@{hi:g}"))
        setup, self.last_target = self.setups[-1], None
        if readings.get("slope") == 0 and abs(readings.get("zenith", nan) - 100) < 1e-9:
            del readings["zenith"]
            self.remarks.add(_PLACEHOLDER, line, target)
        for key in ("slope", "level"):
            if readings.get(key) == 0:
                del readings[key]
        hi = self.hi if self._stated_height is None else self._stated_height
        sight = Sight(line, target, circle, hi=hi, ht=self.ht, **readings)
        if not sight.is_possible:
            self._garbled.append(line)
            self.remarks.add(_GARBLED, line, target)
            return
        if isnan(circle) and all(map(isnan, (sight.zenith, sight.slope, sight.level, sight.rise))):
            self.remarks.add(_EMPTY, line, target)
            return
        if setup.sights and abs(hi - setup.sights[-1].hi) > 0:
            self.remarks.add(_NEW_HEIGHT, line)
        setup.sights.append(sight)
        if sight.computed is not NOWHERE:
            self._computed.setdefault(target, sight.computed)
        self.last_target = target

    def amend(self, **results: Any) -> None:
        """Add the instrument's results to the last sight."""
        if self.last_target is not None and (sights := self.setups[-1].sights):
            sights[-1] = sights[-1]._replace(**results)

    def offset(self, line: int, along: float, right: float, up: float, remark: Message) -> None:
        """The last sight was to a prism beside its point, which lies so far from it."""
        sights = self.setups[-1].sights
        if self.last_target is None or not sights or isnan(sights[-1].reach):
            self.remarks.add(_LOST_OFFSET, line)
        else:
            sights[-1] = sights[-1].moved(along, right, up)
            self.remarks.add(remark, sights[-1].line, self.last_target)

    def locate(self, line: int, name: str, place: Place) -> None:
        """Coordinates on a line of their own: the result of the last sight, or else a point."""
        if name == self.last_target:
            self.amend(computed=place)
            self._computed.setdefault(name, place)
            self.last_target = None
        else:
            self.point(line, name, place)

    def finish(self, kind: str) -> Part:
        setups = [setup for setup in self.setups if setup.sights]
        self._mind_cut()
        self._refuse_garbled(setups)
        self._require_stations(setups)
        setups = self._join_repeats(setups)
        self._drop_shared_places(setups)
        self._drop_derived_azimuths(setups)
        known = {name: place for name, (_, place) in self._known.items()}
        for setup in setups:
            self._name_targets(setup)
            check_setup(setup, known, self.remarks)
        self.vectors.add_points()
        crs = self.draft.crs
        if not self.draft.points and (not crs or parse_crs(crs).is_projected):
            self._add_points(setups)
        elif known:
            self.remarks.add(_NO_GRID, 0)
        for rows, table in (
            (self.draft.observations, observation_table(setups, self.remarks)),
            (self.draft.levelling, self.level.table()),
        ):
            lines = table.row_numbers
            rows.set_columns(lines, {**table.columns, **self.stamps.column(lines)})
        baselines = self.draft.baselines
        for row, date in zip(baselines.rows, self.stamps.column(baselines.lines).get("date", ())):
            row["date"] = date
        self.draft.notes += self.remarks.notes()
        self.draft.mind_skipped(self._skipped)
        return self.draft.finish(kind, approximate=True)

    def _mind_cut(self) -> None:
        lines = [sight.line for sight in self.setups[-1].sights[-1:]]
        lines += [*self.draft.baselines.lines[-1:], *(line for line, _ in self._known.values())]
        if self._last_line in lines:
            self.remarks.add(_UNENDED, self._last_line)

    def _refuse_garbled(self, setups: list[Setup]) -> None:
        """Loggers do garble a record now and then. Many mean a wrong unit or a damaged file."""
        if len(self._garbled) > MOST_GARBLED * sum(len(setup.sights) for setup in setups):
            problem = Message(
                "An angle is outside the circle, or a distance is negative or over 100 km. Check "
                "the record, and the book's units."
            )
            raise self.draft.error(self._garbled[0], problem)

    def _require_stations(self, setups: list[Setup]) -> None:
        for setup in setups:
            if not setup.station:
                raise InputError(
                    "{file}, lines {first} to {last}: no record names the station of these sights. "
                    "Give it, with the instrument height if the book has none, in the set-ups "
                    "(BOOK_SETUPS), as in {example}.",
                    file=self.draft.name,
                    first=setup.sights[0].line,
                    last=setup.sights[-1].line,
                    example=quoted(f"{self.draft.name[-40:]}:{setup.sights[0].line}=S1@1.55"),
                )

    def _join_repeats(self, setups: list[Setup]) -> list[Setup]:
        """A station record that is merely repeated must not cut sights off from their backsight."""
        seen = Counter(name for setup in setups for name in {one.target for one in setup.sights})
        seen.update([*self._known, *(setup.station for setup in setups)])
        joined = setups[:1]
        for setup in setups[1:]:
            last = joined[-1]
            moved = (
                setup.station != last.station or abs(setup.sights[0].hi - last.sights[-1].hi) > 0
            )
            if moved or setup.oriented or any(seen[one.target] > 1 for one in setup.sights):
                joined.append(setup)
            else:
                last.sights += setup.sights
                self.remarks.add(_REPEATED_STATION, setup.line, setup.station)
        return joined

    def _name_targets(self, setup: Setup) -> None:
        for index, sight in enumerate(setup.sights):
            if sight.target in ("", setup.station):
                name = self.remarks.own_name(sight.target, sight.line)
                setup.sights[index] = sight._replace(target=name)
                self.remarks.add(_RENAMED, sight.line, name)

    def _drop_shared_places(self, setups: list[Setup]) -> None:
        """An instrument that works without coordinates repeats the last ones that it was given."""
        stations = {(one.station, one.place[:2]) for one in setups if not isnan(one.place.east)}
        counts = Counter(place for _, place in stations)
        for setup in setups:
            # Two names on one mark are left alone where the book has other places too.
            if counts[setup.place[:2]] > min(2, len(counts)):
                self.remarks.add(_SHARED_PLACE, setup.line, setup.station)
                self._known.pop(setup.station, None)
                setup.place = NOWHERE

    def _drop_derived_azimuths(self, setups: list[Setup]) -> None:
        """An azimuth says something only from a placed station to a point that is new."""
        met = {name for name, (_, place) in self._known.items() if not isnan(place.east)}
        met.update(self._computed)
        for setup in setups:
            if isnan(setup.place.east) or (setup.backsight and setup.backsight.target in met):
                setup.azimuth = nan
            met.update([setup.station, *(sight.target for sight in setup.sights)])

    def _add_points(self, setups: list[Setup]) -> None:
        points = dict(self._known)
        for setup in setups:
            for sight in setup.sights if not isnan(setup.place.east) else ():
                if not isnan(sight.computed.east + sight.computed.north):
                    points.setdefault(sight.target, (sight.line, sight.computed))
        for name, (line, place) in points.items():
            if isnan(place.east + place.north):
                place = Place(height=place.height)
            cells = zip(("east", "north", "h_ortho"), place)
            self.draft.points.add(line, {"id": name, **{k: v for k, v in cells if not isnan(v)}})
