"""The lines of a STAR*NET file as records, each with the options in force, and their values."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

from ....messages import InputError, Message
from ....tables.spelling.numbers import parse_sexagesimal, unpack_sexagesimal
from ....tables.spelling.text import quoted
from ...draft import Draft
from .options import Options, apply_option

FIXED, FREE, DEFAULT = "!", "*", "&"
MARKS = (FIXED, FREE, DEFAULT)
STATIONS_NAMED = {
    **dict.fromkeys(("C", "CH", "P", "PH", "E", "EH", "DB", "DN", "DM", "TB", "T", "TE"), 1),
    **dict.fromkeys(("D", "V", "DV", "B", "BM", "L", "G1"), 2),
    **dict.fromkeys(("A", "M", "SS"), 3),
}
MOST_SEPARATORS = 12

_REMARK = re.compile(r"#|(?<!\S)(?:'|--)|(?<=[!*&])'")
_MARK_OR_VALUE = re.compile(r"[!*&]|[^\s!*&]+")
_DMS = re.compile(r"[+-]?\d+-\d+(-[\d.,]+)?", re.ASCII)
_BEARING = re.compile(r"([NS])(.+)([EW])", re.IGNORECASE)


class Record(NamedTuple):
    line: int
    code: str
    words: list[str]
    options: Options


class Data:
    """One file's records, and what had to be left out or assumed in reading them."""

    def __init__(self, draft: Draft, lines: Sequence[str], options: Options) -> None:
        self.draft = draft
        self.records: list[Record] = []
        self.skipped: Counter[str] = Counter()
        self.assumed: set[str] = set()
        """Inline options that would state what was assumed."""
        self.ignored_vectors: set[str] = set()
        reading = True
        for number, line in enumerate(lines, 1):
            words = _REMARK.split(line.rstrip("\x00\x1a"), maxsplit=1)[0].split()
            code, first, *_ = (word.upper() for word in (*words[:2], "", ""))
            if code == ".DATA":
                reading = first != "OFF"
            elif not (reading and words):
                continue
            elif code == ".END":
                self.skipped[".END …"] += any(map(str.strip, lines[number:]))
                break
            elif code == ".GPS" and first.startswith("IGN"):
                self.ignored_vectors.update(words[2:])
            elif not code.startswith("."):
                rest = line.split()[1:] if code == "G0" else words[1:]
                self.records.append(Record(number, code, rest, options))
            elif changed := apply_option(draft, number, words, options):
                options = changed
            else:
                self.skipped[" ".join(words)[:40]] += 1

    def stations(self, record: Record) -> tuple[list[str], list[str]]:
        """The record's stations, and its values and marks."""
        count, words = STATIONS_NAMED[record.code], record.words
        if not words:
            raise self.draft.cut_short(record.line)
        names, used = words[0].split(record.options.separator), 1
        if count == 1 or len(names) == 1:
            names, used = words[:count], count
        elif len(names) != count:
            names = self._regrouped(record, names, count)
        if len(names) < count or not all(names):
            raise self.draft.cut_short(record.line)
        return names, _MARK_OR_VALUE.findall(" ".join(words[used:]))

    @cached_property
    def _plain_names(self) -> set[str]:
        names: set[str] = set()
        for _, code, words, options in self.records:
            count = STATIONS_NAMED.get(code)
            if count and words:
                parts = words[:1] if count == 1 else words[0].split(options.separator)
                names.update(parts if len(parts) == count else ())
        return names

    def _regrouped(self, record: Record, parts: list[str], count: int) -> list[str]:
        """Where a name holds the separator, the stations named elsewhere tell where to cut."""
        join = record.options.separator.join
        cuts = (
            combinations(range(1, len(parts)), count - 1) if len(parts) <= MOST_SEPARATORS else ()
        )
        ways = [[join(parts[a:b]) for a, b in zip((0, *cut), (*cut, None))] for cut in cuts]
        known = [sum(name in self._plain_names for name in way) for way in ways]
        if not ways or known.count(max(known)) > 1:
            problem = Message(
                "It is unclear which stations {names} names. Use names without a hyphen, or "
                "choose another separator with .SEPARATOR.",
                names=quoted(record.words[0]),
            )
            raise self.draft.error(record.line, problem)
        return ways[known.index(max(known))]

    def length(self, record: Record, text: str) -> float:
        if record.options.metres is None:
            self.assumed.add(".UNITS METERS")
        return self.draft.number(record.line, text) * (record.options.metres or 1.0)

    def angle(self, record: Record, text: str) -> float:
        """In gon."""
        gons = record.options.gons
        if is_dms(text):
            degrees = None if gons else parse_sexagesimal(text)
        elif gons:
            return self.draft.number(record.line, text)
        else:
            value = self.draft.number(record.line, text)
            degrees = unpack_sexagesimal(value) if gons is not None or not value else None
        if degrees is None:
            raise self.unclear_angle(record, text)
        return degrees / 0.9

    def azimuth(self, record: Record, text: str) -> float:
        """In gon, also from a bearing such as N48-58-06E."""
        bearing = _BEARING.fullmatch(text.upper())
        if not bearing:
            return self.angle(record, text)
        angle = self.angle(record, bearing[2])
        if not 0 <= angle <= 100 + 1e-9:
            raise self.unclear_angle(record, text)
        angle = angle if bearing[1] == "N" else 200 - angle
        return angle if bearing[3] == "E" else (400 - angle) % 400

    def unclear_angle(self, record: Record, text: str) -> InputError:
        problem = Message(
            "The angle {value} is out of range, or not in the project's unit. Correct it, or give "
            ".UNITS DMS or .UNITS GONS in the STAR*NET options (STARNET_OPTIONS).",
            value=quoted(text),
        )
        return self.draft.error(record.line, problem)

    def sigma(self, record: Record, text: str) -> float:
        """As it is written."""
        sigma = self.draft.number(record.line, text)
        if sigma <= 0:
            raise self.draft.error(record.line, Message("A sigma must be greater than zero."))
        return sigma


def is_dms(text: str) -> bool:
    return bool(_DMS.fullmatch(text))
