"""Which ids, in different layers, are one station."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, count

import numpy as np

from ..arrays import Ints
from ..messages import Caution, InputError, Message, name_list

_INTEGER = re.compile(r"(\d+)(?:[.,]0+)?", re.ASCII)


def _as_integer(name: str) -> str | None:
    """What a spreadsheet or a numeric field makes of the id, if it looks like an integer."""
    match = _INTEGER.fullmatch(name)
    return (match[1].lstrip("0") or "0") if match else None


def _is_padded(name: str) -> bool:
    return name.startswith("0") and name[1:2].isdigit()


def _loosely(name: str) -> str:
    if name.isascii() and name.isalnum() and not name.startswith("0"):
        return name.lower()
    plain = unicodedata.normalize("NFKC", name).replace("İ", "i").replace("ı", "i").casefold()
    plain = "".join(plain.split())
    return _as_integer(plain) or plain


class StationLookup:
    """Finds ids as they are written, or as the same integer where only one id is that integer."""

    def __init__(self, ids: Sequence[str], aliases: Mapping[str, int] | None = None) -> None:
        self._ids = ids
        self._aliases = aliases or {}

    def find(self, names: Iterable[str]) -> Ints:
        names = [unicodedata.normalize("NFC", str(name).strip()) for name in names]
        found = self._exact if names else {}
        return np.array([found[n] if n in found else self._as_number(n) for n in names], dtype=int)

    @cached_property
    def _exact(self) -> dict[str, int]:
        return {**self._aliases, **dict(zip(self._ids, count()))}

    @cached_property
    def _by_integer(self) -> dict[str, list[str]]:
        return _grouped(self._ids, _as_integer)

    def _as_number(self, name: str) -> int:
        same = self._by_integer.get(_as_integer(name) or "", [])
        if len(same) != 1 or (_is_padded(name) and _is_padded(same[0])):
            return -1
        return self._exact[same[0]]


@dataclass(frozen=True)
class StationIndex:
    ids: list[str]
    """The listed stations in their order and spelling, then the others as they first occur."""
    columns: list[Ints]
    """For each column given, positions in `ids`; -1 for empty text."""
    notes: list[Message]
    aliases: Mapping[str, int]
    """Other spellings that were taken for a station."""

    def find(self, names: Iterable[str]) -> Ints:
        """Positions of ids that the user typed; -1 for one that is unknown."""
        return self._lookup.find(names)

    def require(self, names: Sequence[str]) -> Ints:
        """As `find`, but an unknown id is an error."""
        found = self.find(names)
        if (found < 0).any():
            raise InputError(
                "There are no stations called {ids}. Correct the list of ids.",
                ids=name_list(np.array(names)[found < 0]),
            )
        return found

    @cached_property
    def _lookup(self) -> StationLookup:
        return StationLookup(self.ids, self.aliases)


def match_stations(
    listed: Sequence[str], *columns: Sequence[str], rows: bool = True
) -> StationIndex:
    """Number the stations of the points (`listed`, unique) and of columns that refer to them.

    `06100300` and `6100300` are one station, unless a column or a row holds both. Columns
    of one length are taken to form `rows`, unless that is turned off.
    """
    ids, indices = _numbered(listed, columns)
    loose = list(map(_loosely, ids))
    # Nearly always no two ids are alike in any way, and there is nothing more to look for.
    if len(set(loose)) == len(ids):
        return StationIndex(ids, indices, [], {})
    sources = [dict.fromkeys(source) for source in (listed, *columns)]
    same = _same_integers(ids, sources, columns if rows else ())
    if same:
        columns = tuple([same.get(cell, cell) for cell in cells] for cells in columns)
        ids, indices = _numbered(
            [*listed, *(n for n in ids[len(listed) :] if n not in same)], columns
        )
    position = {name: index for index, name in enumerate(ids)}
    aliases = {name: position[kept] for name, kept in same.items()}

    notes: list[Message] = []
    if same:
        notes.append(
            Message(
                "These ids are the same number and are taken as one station: {ids}.",
                ids=name_list(f"{name} = {kept}" for name, kept in same.items()),
            )
        )
    alike = [group for group in _grouped(ids, _loosely).values() if len(group) > 1]
    if alike:
        notes.append(
            Caution(
                "These ids differ only by letter case, spacing or zeros, and are taken as "
                "different stations: {ids}. If they are one, spell them alike.",
                ids=name_list(" / ".join(f"“{name}”" for name in group[:4]) for group in alike),
            )
        )
    return StationIndex(ids, indices, notes, aliases)


def _numbered(
    listed: Sequence[str], columns: Sequence[Sequence[str]]
) -> tuple[list[str], list[Ints]]:
    position = defaultdict(count(len(listed)).__next__, zip(("", *listed), count(-1)))
    indices = [np.fromiter(map(position.__getitem__, cells), int, len(cells)) for cells in columns]
    return list(position)[1:], indices


def _grouped(names: Iterable[str], key: Callable[[str], str | None]) -> dict[str, list[str]]:
    groups = defaultdict(list)
    for name in names:
        if value := key(name):
            groups[value].append(name)
    return groups


def _same_integers(
    names: list[str], sources: list[dict[str, None]], columns: Sequence[Sequence[str]]
) -> dict[str, str]:
    """For each spelling that gives way to another, the one that is kept."""
    groups, zeros_count = [], False
    for group in _grouped(names, _as_integer).values():
        if len(group) == 1:
            continue
        together = [[name for name in group if name in source] for source in sources]
        if max(map(len, together)) > 1:
            zeros_count |= any(len(set(map(_is_padded, one))) > 1 for one in together)
        elif sum(map(_is_padded, group)) <= 1:
            groups.append(group)
    if zeros_count:  # Whoever keeps 001 apart from 1 does not mean 003 by 3.
        groups = [group for group in groups if not any(map(_is_padded, group))]
    group_of = {name: number for number, group in enumerate(groups) for name in group}
    apart = set()
    for first, second in combinations(columns, 2) if groups else ():
        if len(first) == len(second):
            apart |= {
                group_of[one]
                for one, other in zip(first, second)
                if one != other and group_of.get(one, -1) == group_of.get(other)
            }
    same = {}
    for number, group in enumerate(groups):
        if number not in apart:
            kept = max(group, key=lambda name: (name in sources[0], _is_padded(name), -len(name)))
            same.update({name: kept for name in group if name != kept})
    return same


def natural_order(ids: Iterable[str]) -> Ints:
    """The rows in the order of their ids, with P2 before P10."""
    split = (re.split(r"(\d+)", name.casefold()) for name in ids)
    keys = [[part.zfill(20) if part.isdigit() else part for part in parts] for parts in split]
    return np.array(sorted(range(len(keys)), key=keys.__getitem__), dtype=int)
