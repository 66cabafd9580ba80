"""Lines whose cells are separated by spaces, which cannot show an empty cell."""

from __future__ import annotations

import re

from ..spelling.headers import parse_header
from ..spelling.numbers import is_number
from ..spelling.text import fold
from ..spelling.vocabulary import FIELD_WORDS, ROLES

_WORD = re.compile(r'"[^"]*"(?!\S)|\S+')


def split(line: str) -> list[str]:
    if '"' not in line:
        return line.split()
    return [word[1:-1] if word[0] == word[-1] == '"' else word for word in _WORD.findall(line)]


def header(line: str, width: int) -> list[str]:
    """Keep `Nokta No` and `sx (mm)` whole, though spaces separate the columns."""
    words = split(line.lstrip("#% "))
    wide = re.split(r"\s{2,}", line.lstrip("#% ").strip())
    if len(words) > width == len(wide):
        return wide
    names: list[str] = []
    for word in words:
        joined = f"{names[-1]} {word}" if names else ""
        if joined and (
            word.startswith(("(", "["))
            or (len(words) > width and parse_header(joined).word in FIELD_WORDS)
        ):
            names[-1] = joined
        else:
            names.append(word)
    return names


def placed(row: list[str], line: str, header_line: str, names: list[str]) -> list[str]:
    """A short row between spaces in its columns; empty if it is unclear which cells are missing."""
    spans, position = [], 0
    for name in names:
        position = header_line.find(name, position)
        if position < 0:
            break
        spans.append((position, position + len(name)))
        position += len(name)
    if len(spans) == len(names) and "  " in header_line:
        under = [
            [
                i
                for i, (left, right) in enumerate(spans)
                if left < word.end() and word.start() < right
            ]
            for word in _WORD.finditer(line)
        ]
        places = {found[0]: cell for found, cell in zip(under, row) if len(found) == 1}
        if len(places) == len(row):
            return [places.get(index, "") for index in range(len(names))]
    missing = {parse_header(name).word for name in names[len(row) :]}
    only_words = missing <= {"role", "rol", "components", "back", "geri"}
    if len(row) == 1 or (only_words and (is_number(row[-1]) or fold(row[-1]) in ROLES)):
        return row + [""] * (len(names) - len(row))
    return []
