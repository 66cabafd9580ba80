"""The options that say how STAR*NET's records are read, and the inline lines that change them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ....messages import Message
from ....tables.spelling.text import quoted
from ...draft import Draft
from ...fieldbooks.options import BookFeet

FOOT, US_FOOT = 0.3048, 1200 / 3937
SECOND, MILLIGON = 400 / 360 / 3600, 0.001
"""In gon. Sigmas of angles are written in one of them."""

_ORDERS = {
    "NE": {"north_first": True},
    "EN": {"north_first": False},
    "AT": {"station_first": True},
    "FR": {"station_first": False},
}
_WITHOUT_EFFECT = (".COP", ".REL", ".PTO", ".NOR", ".LOS", ".ELL")
"""These only shape the listing, or ask for what is done anyway."""
_REFUSED = {".MAP": ("OFF",), ".MUL": ("OFF", "1", "1.0"), ".PRI": ("OFF", "0", "0.0")}
"""These change what the values mean, unless they have one of the arguments given."""

Instrument = Mapping[str, float]
"""Default sigmas in metres and gon, by the keys in `listing`."""


@dataclass(frozen=True)
class Options:
    """None stands for what neither the data, the listing nor the user has said."""

    metres: float | None = None
    gons: bool | None = None
    spatial: bool | None = None
    north_first: bool | None = None
    station_first: bool | None = None
    """At-from-to, rather than from-at-to."""
    differences: bool = False
    """Horizontal distances and height differences, rather than slope distances and zeniths."""
    west_positive: bool | None = None
    separator: str = "-"
    grid: str = ""
    instruments: Mapping[str, Instrument] = field(default_factory=dict)
    """By their names in capitals. The project's default has the empty name."""
    instrument: str = ""
    always_centring: bool = False
    propagated: bool = False
    """Whether a distance's constant and ppm add as squares."""
    correlations: bool = False
    factors: tuple[float, float] = (1.0, 1.0)
    refused: tuple[int, str] | None = None
    """The line and text of an option under which conventional data cannot be read."""


def apply_option(draft: Draft, line: int, words: Sequence[str], options: Options) -> Options | None:
    """None for an option that is not applied. STAR*NET lets its keywords be cut short."""
    code, *arguments = (word.upper() for word in words)
    code, first = code[:4], arguments[0] if arguments else ""
    changes: dict[str, Any] = {}
    if code in (".2D", ".3D") or code.startswith(".3R"):
        changes["spatial"] = code != ".2D"
    elif code == ".UNI":
        for word in arguments:
            changes.update(unit_named(draft, line, word))
    elif code == ".ORD" and all(word[:2] in _ORDERS for word in arguments):
        for word in arguments:
            changes.update(_ORDERS[word[:2]])
    elif code == ".DEL" and first in ("", "ON", "OFF"):
        changes["differences"] = first != "OFF"
    elif code == ".LON" and first.startswith(("WESTP", "WESTN", "POS", "NEG")):
        changes["west_positive"] = first.startswith(("WESTP", "POS"))
    elif code == ".SEP" and len(first) == 1:
        changes["separator"] = words[1]
    elif code == ".INS":
        changes["instrument"] = first
    elif code == ".ADD":
        changes["always_centring"] = first != "OFF"
    elif code == ".EDM":
        changes["propagated"] = first.startswith("P")
    elif code == ".GPS":
        return _gps_option(draft, line, words, options)
    elif code in _REFUSED:
        if first not in _REFUSED[code]:
            changes["refused"] = (line, " ".join(words))
    elif code in (".ORD", ".DEL"):
        raise draft.error(line, unknown_option(words))
    elif code not in _WITHOUT_EFFECT:
        return None
    return replace(options, **changes)


def unit_named(draft: Draft, line: int, word: str) -> dict[str, Any]:
    """The option that a word such as `Meters`, `FeetUS` or `GONS` sets."""
    word = word.upper()
    if word.startswith(("DMS", "GON", "GRAD")):
        return {"gons": word != "DMS"}
    if word == "M" or word.startswith("MET"):
        return {"metres": 1.0}
    if word.startswith(("US", "FEETUS", "FTUS")):
        return {"metres": US_FOOT}
    if word.startswith(("INT", "FEETI")):
        return {"metres": FOOT}
    if word not in ("F", "FT", "FEET"):
        raise draft.error(line, Message("The unit {unit} is not known.", unit=quoted(word)))
    feet = draft.options.books.feet
    if feet == BookFeet.UNSTATED:
        raise draft.error(line, Message("Say which foot this is (BOOK_FEET)."))
    return {"metres": US_FOOT if feet == BookFeet.US_SURVEY else FOOT}


def unknown_option(words: Sequence[str]) -> Message:
    return Message("The option {option} is not known.", option=quoted(" ".join(words)))


def _gps_option(draft: Draft, line: int, words: Sequence[str], options: Options) -> Options | None:
    first, *rest = [word.upper() for word in words[1:]] or [""]
    if first.startswith("WEI") and rest and rest[0].startswith(("COV", "STD")):
        return replace(options, correlations=rest[0].startswith("STD"))
    if first.startswith("FAC"):
        values = ["1"] if rest == ["OFF"] else [word for word in rest if not word.startswith("V")]
        horizontal, vertical = draft.numbers(line, values * (2 if len(rest) == 1 else 1), 2)
        if not (1e-3 <= horizontal <= 1e3 and 1e-3 <= vertical <= 1e3):
            raise draft.error(line, Message("The factor is out of range."))
        return replace(options, factors=(horizontal, vertical))
    if not first.startswith(("CEN", "PPM", "DEF", "NET", "SID")):
        raise draft.error(line, unknown_option(words))
    return None
