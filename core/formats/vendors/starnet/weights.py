"""STAR*NET's sigmas: those written, or an instrument's with its centring errors."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence

from .options import MILLIGON, SECOND, Instrument
from .records import DEFAULT, FIXED, MARKS, Data, Record
from .sights import Sight

HELD_ANGLE, HELD_LENGTH = 0.01 * SECOND, 1e-5
GON_PER_RADIAN = 200 / math.pi
ROUGH = 0.25
"""The share of a sight by which entered coordinates may be off, and still give its length."""
_ANGULAR = ("angle", "direction", "azimuth", "zenith")


class Weights:
    def __init__(
        self, data: Data, sights: Iterable[Sight], places: Mapping[str, Sequence[float]]
    ) -> None:
        self.data, self.places = data, places
        self.unweighted = self.uncentred = self.held = 0
        self.lengths: dict[frozenset[str], float] = {}
        for sight in sights:
            slope = sight.values.get("slope_distance", 0.0)
            level = slope * abs(math.sin(sight.values.get("zenith", 100.0) / GON_PER_RADIAN))
            if (length := sight.values.get("distance", level)) > 0:
                self.lengths.setdefault(frozenset((sight.station, sight.target)), length)

    def of_sight(self, sight: Sight, name: str) -> float | None:
        """In metres or gon."""
        options, mark = sight.record.options, sight.marks[name]
        instrument = options.instruments.get(options.instrument, {})
        if mark == FIXED or mark not in MARKS:
            sigma: float | None = self.written(sight.record, mark, name in _ANGULAR)
            if mark == FIXED or not options.always_centring:
                return sigma
        else:
            sigma = self.default(sight, name, instrument)
        if not sigma:
            self.unweighted += mark == DEFAULT
            return None
        return math.sqrt(sigma**2 + self.centring(sight, name, instrument))

    def of_levelling(self, record: Record, mark: str, size: float | None) -> float | None:
        """`size` is in km, or in turns where the project counts those."""
        if mark == FIXED or mark not in MARKS:
            return self.written(record, mark, False)
        level = level_of(record)
        sigma = level.get("turn", level.get("kilometre", 0.0)) * math.sqrt(max(size or 0.0, 0.0))
        self.unweighted += not sigma and mark == DEFAULT
        return sigma or None

    def written(self, record: Record, mark: str, angular: bool) -> float:
        if mark == FIXED:
            self.held += 1
            return HELD_ANGLE if angular else HELD_LENGTH
        options = record.options
        unit = (MILLIGON if options.gons else SECOND) if angular else options.metres or 1.0
        return self.data.sigma(record, mark) * unit

    def default(self, sight: Sight, name: str, instrument: Instrument) -> float | None:
        if name in _ANGULAR:
            return instrument.get(name)
        key = name.replace("slope_", "")
        length = (
            sight.values[name] if key == "distance" else self.length(sight.station, sight.target)
        )
        parts = instrument.get(key, 0.0), instrument.get(f"{key}_ppm", 0.0) * length
        return math.hypot(*parts) if sight.record.options.propagated else sum(parts)

    def length(self, start: str, end: str) -> float:
        """In plan. STAR*NET takes the entered coordinates, however rough; 0 if nothing tells."""
        measured = self.lengths.get(frozenset((start, end)))
        if start in self.places and end in self.places:
            entered = math.dist(self.places[start], self.places[end])
            if measured is None or abs(entered - measured) < ROUGH * measured:
                return entered
        return measured or 0.0

    def cosine(self, sight: Sight, fore: float, back: float) -> float:
        """Of an angle: from the entered coordinates, if those gave the lengths of its arms."""
        places = [self.places.get(name, ()) for name in (sight.station, sight.target, sight.back)]
        if all(places) and [math.dist(places[0], end) for end in places[1:]] == [fore, back]:
            return (fore**2 + back**2 - math.dist(*places[1:]) ** 2) / (2 * fore * back)
        return math.cos(sight.values["angle"] / GON_PER_RADIAN)

    def centring(self, sight: Sight, name: str, instrument: Instrument) -> float:
        """The variance that centring adds."""
        own, target, up = (
            instrument.get(k, 0.0) ** 2 for k in ("instrument", "target", "vertical")
        )
        zenith = sight.values.get("zenith", 100.0) / GON_PER_RADIAN
        level = math.sin(zenith) ** 2
        if name == "azimuth" or not own + target + up:
            return 0.0
        if name not in _ANGULAR:
            share = {"distance": 1.0, "slope_distance": level, "height_difference": 0.0}[name]
            return (own + target) * share + 2 * up * (1 - share)
        fore = self.length(sight.station, sight.target)
        back = self.length(sight.station, sight.back) if name == "angle" else fore
        if min(fore, back) < HELD_LENGTH:
            self.uncentred += 1
            return 0.0
        if name == "zenith":
            across = ((own + target) * (1 - level) + 2 * up * level) * level / fore**2
        elif name == "direction":
            across = (own + target) / fore**2
        else:
            cosine = self.cosine(sight, fore, back)
            sides = fore**2 + back**2
            across = (target * sides + own * (sides - 2 * fore * back * cosine)) / (
                fore * back
            ) ** 2
        return across * GON_PER_RADIAN**2


def level_of(record: Record) -> Instrument:
    """A total station from the library leaves levelling to the project's default."""
    instruments = record.options.instruments
    chosen = instruments.get(record.options.instrument, {})
    return chosen if {"turn", "kilometre"} & chosen.keys() else instruments.get("", {})
