"""STAR*NET's conventional records as readings: single lines, sets and traverses."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ....messages import Message
from ....tables.spelling.text import quoted
from .records import DEFAULT, MARKS, Data, Record, is_dms

LENGTH, VERTICAL = "length", "vertical"
_VALUES = {
    "A": ("angle",),
    "B": ("azimuth",),
    "D": (LENGTH,),
    "V": (VERTICAL,),
    "DV": (LENGTH, VERTICAL),
    "M": ("angle", LENGTH, VERTICAL),
    "SS": ("angle", LENGTH, VERTICAL),
    "T": ("angle", LENGTH, VERTICAL),
    "TE": ("angle",),
    "BM": ("azimuth", LENGTH, VERTICAL),
    "DN": ("direction",),
    "DM": ("direction", LENGTH, VERTICAL),
}
CODES = (*_VALUES, "DB", "DE", "TB")
NOT_MEASURED = "?"


class Sight(NamedTuple):
    record: Record
    station: str
    target: str
    back: str
    set: str
    values: dict[str, float]
    """By type, in metres and gon."""
    marks: dict[str, str]
    """By type: a mark, or the sigma as it is written."""
    heights: tuple[float, float]


def read_sights(data: Data) -> Iterator[Sight]:
    reader = _Reader(data)
    for record in data.records:
        if record.code in CODES:
            yield from reader.read(record)
    reader.require_closed()


class _Reader:
    def __init__(self, data: Data) -> None:
        self.data, self.draft = data, data.draft
        self.opened: Record | None = None
        """The DB or TB record that is still to be ended."""
        self.sets = 0
        self.back = ""
        self.leg: Record | None = None
        """The T record that waits for the next station."""
        self.looks_spatial = any(map(_has_vertical, data.records))

    def require_closed(self) -> None:
        if self.opened:
            problem = Message("The set or traverse that begins here has no DE or TE record.")
            raise self.draft.error(self.opened.line, problem)

    def read(self, record: Record) -> Iterator[Sight]:
        code = record.code
        if record.options.refused:
            line, text = record.options.refused
            problem = Message(
                "Data under the option {option} cannot be imported. Write the values as they are "
                "meant, and remove the option.",
                option=quoted(text),
            )
            raise self.draft.error(line, problem)
        if code in ("DB", "TB"):
            self.require_closed()
            self.opened, self.back = record, self.only_station(record)
            self.sets += code == "DB"
        elif code in ("DN", "DM", "DE", "T", "TE"):
            if not self.opened or self.opened.code[0] != code[0]:
                problem = Message("The record is outside a set or traverse. Add its DB or TB.")
                raise self.draft.error(record.line, problem)
            if code.startswith("T"):
                yield from self.traverse(record)
            elif code != "DE":
                (target,), words = self.data.stations(record)
                yield self.sight(record, words, self.back, target, label=str(self.sets))
            if code.endswith("E"):
                self.opened = None
        else:
            names, words = self.data.stations(record)
            if len(names) == 3 and record.options.station_first is None:
                self.data.assumed.add(".ORDER ATFROMTO")
            if len(names) == 3 and record.options.station_first is False:
                names[:2] = names[1::-1]
            yield self.sight(record, words, names[0], names[-1], "".join(names[1:-1]))

    def only_station(self, record: Record) -> str:
        (name,), words = self.data.stations(record)
        self.draft.numbers(record.line, words, 0)
        return self.not_a_bearing(record, name) if record.code == "TB" else name

    def not_a_bearing(self, record: Record, name: str) -> str:
        if name.count("-") == 2 and is_dms(name.upper().strip("NSEW")):
            problem = Message(
                "A traverse must begin and end on stations. Name one, and give its bearing in a "
                "B record."
            )
            raise self.draft.error(record.line, problem)
        return name

    def traverse(self, record: Record) -> Iterator[Sight]:
        """A T record has the angle at its station, and the sight to that of the next record."""
        (station,), words = self.data.stations(record)
        if self.leg:
            (previous,), values = self.data.stations(self.leg)
            yield self.sight(self.leg, values, previous, station, self.back)
            self.back = previous
        self.leg = record if record.code == "T" else None
        if record.code == "TE" and words:
            if len(words) < 2:
                raise self.draft.cut_short(record.line)
            target = self.not_a_bearing(record, words.pop(1))
            yield self.sight(record, words, station, target, self.back)

    def types(self, record: Record) -> list[str]:
        options, names = record.options, _VALUES[record.code]
        spatial = self.looks_spatial if options.spatial is None else options.spatial
        if options.spatial is None and LENGTH in names:
            self.data.assumed.add(".3D" if spatial else ".2D")
        if record.code in ("V", "DV"):
            spatial = True
        meanings = {
            LENGTH: "slope_distance" if spatial and not options.differences else "distance",
            VERTICAL: "height_difference" if options.differences else "zenith",
        }
        return [meanings.get(name, name) for name in names if spatial or name != VERTICAL]

    def sight(
        self,
        record: Record,
        words: list[str],
        station: str,
        target: str,
        back: str = "",
        label: str = "",
    ) -> Sight:
        data, heights = self.data, (0.0, 0.0)
        if words and "/" in words[-1]:
            instrument, _, reflector = words.pop().partition("/")
            heights = (data.length(record, instrument), data.length(record, reflector))
        types = self.types(record)
        size = len(types)
        if len(words) < size:
            raise self.draft.cut_short(record.line)
        # One value more than a plane record has is more likely a zenith angle than a sigma.
        if len(words) > 2 * size or (size == 2 and len(words) == 3 and _has_vertical(record)):
            problem = Message(
                "The record has more values than expected. If it is spatial, give .3D in the "
                "STAR*NET options (STARNET_OPTIONS)."
            )
            raise self.draft.error(record.line, problem)
        values = {
            name: self.value(record, name, text)
            for name, text in zip(types, words)
            if text != NOT_MEASURED
        }
        marks = dict(zip(types, [*words[size:], *[DEFAULT] * size]))
        return Sight(record, station, target, back, label, values, marks, heights)

    def value(self, record: Record, name: str, text: str) -> float:
        if name in ("distance", "slope_distance", "height_difference"):
            return self.data.length(record, text)
        read = self.data.azimuth if name == "azimuth" else self.data.angle
        angle = read(record, text)
        if abs(angle) > 400 or (name == "zenith" and angle < 0):
            raise self.data.unclear_angle(record, text)
        return angle + 400 if angle < 0 else angle


def _has_vertical(record: Record) -> bool:
    """Whether the record has the form of one in space."""
    if record.code in ("V", "DV"):
        return True
    words = [word for word in record.words[1:] if "/" not in word]
    if len(_VALUES.get(record.code, ())) < 3 or len(words) < 3 or words[2][0] in MARKS:
        return False
    return is_dms(words[2]) or len(words) in (3, 6)
