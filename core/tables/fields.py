"""Which column of a table holds which field."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from ..messages import InputError, name_list
from ..records.table import Table
from .spelling.headers import parse_header
from .spelling.text import fold, quoted
from .spelling.vocabulary import SYNONYMS

Fields = Mapping[str, str]
"""The user's choice of column for a field, which may add a unit. Empty text means no column."""

TABLE_KINDS = (
    "velocities",
    "points",
    "baselines",
    "cross_covariances",
    "observations",
    "levelling",
    "observation_correlations",
    "control_covariances",
    "pairs",
)
_OF_PAIRS = ("cross_covariances", "observation_correlations", "control_covariances", "pairs")
_MEASUREMENTS = ("baselines", "observations", "levelling")
_LIKELIEST_WINS = ("id", "line_id")


def parse_fields(text: str) -> dict[str, str]:
    """`id=Nokta; sx=Std X (mm); points.h_ell=Kot` as a mapping."""
    fields = {}
    for entry in filter(str.strip, re.split(r"[;\n]|,(?=\s*[\w.]+\s*=)", text)):
        key, equals, column = entry.partition("=")
        key = key.strip().replace("İ", "i").lower()
        kind, _, name = key.rpartition(".")
        if not equals or name not in SYNONYMS or kind not in ("", *TABLE_KINDS):
            raise InputError(
                "{entry} in the field names (FIELDS) is not understood. Write the standard name, "
                "= and your column, as in: id=Point name; sx=Std X (mm).",
                entry=quoted(entry),
            )
        fields[key] = column.strip()
    return fields


def fields_for(table: Table, fields: Fields, kind: str, lenient: bool = False) -> dict[str, str]:
    """The entries of `parse_fields` for one table, such as `points` or `baselines`.

    An entry without a table's name applies to all, and a column that is missing is an error. But
    `id` means the points' id unless the table has that column too, as does any entry if `lenient`.
    """
    finder = FieldFinder(table)
    chosen = {}
    for key, column in fields.items():
        optional = lenient or kind in _OF_PAIRS or (key == "id" and kind != "points")
        optional |= key in ("epoch", "date") and kind not in _MEASUREMENTS
        if "." not in key and not (optional and column and not finder.has_column(column)):
            chosen[key] = column
    prefix = kind + "."
    named = {key[len(prefix) :]: c for key, c in fields.items() if key.startswith(prefix)}
    return {**chosen, **named}


class FieldFinder:
    def __init__(self, table: Table, fields: Fields | None = None) -> None:
        self.table = table
        self.fields = dict(fields or {})
        self.headers = {column: parse_header(column) for column in table.columns}

    def find(self, name: str, synonyms: Sequence[str] = ()) -> str | None:
        """The column that the user named, else the one with the field's name or a synonym."""
        if name in self.fields:
            return self._chosen(name)
        taken = {self._lookup(column) for column in self.fields.values() if column}
        free = [column for column in self.headers if column not in taken]
        words = (*SYNONYMS.get(name, (fold(name),)), *map(fold, synonyms))
        ranked = [
            (words.index(self.headers[c].word), c) for c in free if self.headers[c].word in words
        ]
        best = min((rank for rank, _ in ranked), default=0)
        matches = [
            c for rank, c in ranked if rank == best or (best and name not in _LIKELIEST_WINS)
        ]
        matches = matches or self._single_letter(name, free)
        cells = self.table.columns
        if any(list(cells[other]) != list(cells[matches[0]]) for other in matches[1:]):
            raise InputError(
                "{table}: the columns {columns} could each be the field {name}. Rename one, or "
                "say which in the field names (FIELDS): {name}={first}.",
                table=self.table.name,
                columns=name_list(map(quoted, matches)),
                name=name,
                first=matches[0],
            )
        return matches[0] if matches else None

    def _single_letter(self, name: str, free: list[str]) -> list[str]:
        """`h` and `H` differ by case alone, and `N` is the northing only beside an easting."""
        stems = {column: self.headers[column].stem for column in free}
        if name in ("h_ell", "h_ortho"):
            own, other = "hH" if name == "h_ell" else "Hh"
            # A format that ignores case stores the second of the two as H_1 or H2.
            pattern = own + (r"(_?\d)?" if other in stems.values() else "")
            return [column for column, stem in stems.items() if re.fullmatch(pattern, stem)]
        letters = [column for column, stem in stems.items() if stem in ("n", "N")]
        if name == "north" and letters and self.find("east"):
            return [column for column in letters if stems[column] == "n"] or letters
        if name == "undulation":
            return [column for column in letters if column != self.find("north")]
        return []

    def _lookup(self, wanted: str) -> str | None:
        for text in (wanted, parse_header(wanted).stem, re.sub(r"\s*\([^()]*\)$", "", wanted)):
            for matches in (
                [column for column in self.headers if column == text],
                [column for column, header in self.headers.items() if header.stem == text],
                [column for column in self.headers if fold(column) == fold(text)],
            ):
                if len(matches) == 1:
                    return matches[0]
        return None

    def has_column(self, wanted: str) -> bool:
        return self._lookup(wanted) is not None

    def _chosen(self, name: str) -> str | None:
        wanted = self.fields[name]
        if not wanted:
            return None
        column = self._lookup(wanted)
        if column is None:
            raise InputError(
                "{table} has no column {column}, which the field names (FIELDS) give for {name}. "
                "Its columns are: {columns}. If the entry is for another table, begin it with that "
                "table's name and a point, as in: points.id=Marker; pairs.from=Portal.",
                table=self.table.name,
                column=quoted(wanted),
                name=name,
                columns=name_list(self.headers),
            )
        stated = parse_header(wanted)
        if wanted != column and (stated.units or stated.remark):
            self.headers[column] = replace(stated, stem=self.headers[column].stem)
        return column
