"""Leica SKI ASCII baselines (.asc)."""

from __future__ import annotations

import re

from ...messages import Caution, Message
from ..dates import day_first
from ..draft import Draft, Part

SIGNATURE = re.compile(r"^[ \t]*@(%[\w ]+:|[+#].*\d[.,]\d)", re.MULTILINE)
_DECIMAL = re.compile(r"[+\-−]?\d*[.,]\d+")
_SETTINGS = {"unit": ("m", "meters", "metres"), "coordinate type": ("Cartesian",)}


def read_leica(draft: Draft, lines: list[str]) -> Part:
    listed: dict[str, tuple[int, list[float]]] = {}
    bases: dict[str, tuple[int, list[float]]] = {}
    references: dict[str, tuple[int, list[float]]] = {}
    base, rover = "", None
    for number, line in enumerate(map(str.strip, lines), 1):
        code, rest = line[:2], line[2:]
        if rover is not None and code in ("@+", "@-", "@#"):
            raise draft.cut_short(rover[0])
        if code == "@%":
            _check_setting(draft, number, rest)
        elif code == "@#":
            name, position = _named_triple(draft, number, rest)
            (references if "REF" in rest.split()[4:] else listed).setdefault(
                name, (number, position)
            )
        elif code == "@+":
            base, position = _named_triple(draft, number, rest)
            bases.setdefault(base, (number, position))
        elif code == "@-" and base:
            rover = (number, *_named_triple(draft, number, rest))
        elif code == "@=" and rover is not None:
            sigma, *cofactors = draft.numbers(number, rest.split(), 7)
            covariance = [sigma**2 * cofactor for cofactor in cofactors]
            draft.add_baseline(rover[0], base, rover[1], rover[2], covariance)
            base, rover = "", None
        elif code == "@*" and draft.baselines and not base:
            draft.baselines.rows[-1].setdefault("date", day_first(rest))
        elif code in ("@-", "@=") or (len(line) > 0 and not re.match(r"@.|[#;]", line) and bases):
            problem = Message("A baseline needs the records @+, @- and @=, in that order.")
            raise draft.error(number, problem)
    if base:
        raise draft.cut_short(len(lines) - (not lines[-1]))
    for name, (number, position) in {**bases, **listed, **references}.items():
        draft.points.add(number, {"id": name, **dict(zip("xyz", position))})
    draft.notes.append(
        Caution(
            "{file}: the vectors are taken as mark to mark, with the covariance m0² q. This reader "
            "has not been checked against a real Leica file: compare a baseline with your report.",
            file=draft.name,
        )
    )
    return draft.finish("Leica SKI ASCII", approximate=True)


def _check_setting(draft: Draft, line: int, text: str) -> None:
    key, _, value = (part.strip() for part in text.partition(":"))
    if allowed := _SETTINGS.get(key.lower()):
        draft.require_setting(line, key, value, allowed)


def _named_triple(draft: Draft, line: int, text: str) -> tuple[str, list[float]]:
    """A name, which may hold spaces, ends where three decimal numbers begin."""
    words = text.split()
    for index in range(1, len(words) - 2):
        if all(map(_DECIMAL.fullmatch, words[index : index + 3])):
            return " ".join(words[:index]), draft.numbers(line, words[index : index + 3], 3)
    return words[0] if words else "", draft.numbers(line, words[1:4], 3)
