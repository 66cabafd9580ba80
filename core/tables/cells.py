"""A table's fields as texts, numbers and codes, with errors that name the layer, row and field."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..messages import Caution, InputError, Message, name_list
from ..progress import advance
from ..records.table import Table
from .fields import FieldFinder, Fields
from .spelling.headers import Header
from .spelling.numbers import (
    LARGEST,
    evident_marks,
    number_text,
    parse_number,
    parse_sexagesimal,
    plain_numbers,
    unpack_sexagesimal,
)
from .spelling.text import cell_texts, fold, quoted
from .spelling.units import Unit
from .spelling.vocabulary import FLAGS

SAMPLED_ROWS = 200
_ABOUT_PRECISION = re.compile(
    r"sigma|std|stand|sapma|rms|cov|varia|varya|weight|agirlik|unit|birim"
)
_FRAME = re.compile(r"itrf|etrs|wgs|turef|ed50|epsg|utm|ecef|tm\d|[xyzen]$")


class Columns:
    """Fields go by their standard names. An absent field reads as a column of empty cells."""

    def __init__(self, table: Table, fields: Fields | None = None) -> None:
        if len(table) == 0:
            raise InputError(
                "{table} has no rows. Check the file, and the layer's filter and selection.",
                table=table.name,
            )
        self.table = table
        self.notes: list[Message] = list(table.notes)
        self._finder = FieldFinder(table, fields)
        self._found: dict[str, str | None] = {}
        self._read: set[str] = set()

    def find(self, name: str, synonyms: Sequence[str] = ()) -> str | None:
        """The column that holds a field. For a field of your own, call this first."""
        if name not in self._found:
            self._found[name] = self._finder.find(name, synonyms)
        return self._found[name]

    def has(self, *names: str) -> bool:
        return all(self.find(name) is not None for name in names)

    def require(self, *names: str) -> None:
        for name in names:
            if not self.has(name):
                raise InputError(
                    "{table} has no field {name}. Its columns are: {columns}. Rename one, or name "
                    "it in the field names (FIELDS): {name}=COLUMN.",
                    table=self.table.name,
                    name=name,
                    columns=name_list(quoted(column) for column in self.table.columns),
                )

    def header(self, name: str) -> Header:
        column = self.find(name)
        return Header(name) if column is None else self._finder.headers[column]

    def cells(self, name: str) -> Sequence[Any]:
        column = self.find(name)
        if column is None:
            return [""] * len(self.table)
        advance(self.table.progress, len(self._read) / len(self.table.columns))
        self._read.add(column)
        return self.table.columns[column]

    def error(self, index: int, name: str, problem: Message) -> InputError:
        """An error about the cell at `index`, counted from 0."""
        return InputError(
            "{table}, row {row}, field {field}, value {value}: {problem}",
            table=self.table.name,
            row=self.table.row_numbers[index],
            field=quoted(self.find(name) or name),
            value=quoted(self.cells(name)[index]),
            problem=problem,
        )

    def refuse(self, faulty: Bools, name: str, problem: Message) -> None:
        """Raise an error about the first faulty row, if there is one."""
        if faulty.any():
            raise self.error(int(np.argmax(faulty)), name, problem)

    def refuse_empty(self, empty: Bools, name: str) -> None:
        if empty.any():
            self.require(name)
        self.refuse(empty, name, Message("A value is needed here. Fill it in or delete the row."))

    def texts(self, name: str, required: bool = False) -> list[str]:
        texts = cell_texts(self.cells(name))
        if required and "" in texts:
            self.refuse_empty(np.array([not text for text in texts]), name)
        return texts

    def codes(
        self, name: str, words: Mapping[str, int], default: int | None, hint: Message
    ) -> Ints:
        """Look each cell up in `words`, which are folded. No default makes the field required."""
        texts = self.texts(name, required=default is None)
        codes = {text: words.get(fold(text)) if text.strip("-") else default for text in set(texts)}
        if None in codes.values():
            self.refuse(np.array([codes[text] is None for text in texts]), name, hint)
        return np.fromiter(map(codes.__getitem__, texts), int, len(texts))

    def flags(self, name: str, default: bool = True) -> Bools:
        words = {**FLAGS, "10": 1, "00": 0, "100": 1, "000": 0}  # 1.0 and 0,00, once folded
        return self.codes(name, words, int(default), Message("Write 1 or 0.")).astype(bool)

    def unit(self, name: str, quantity: str) -> Unit | None:
        """The unit that the header states, or None. One of another quantity is an error."""
        header = self.header(name)
        for unit in header.units:
            if unit.quantity == quantity:
                return unit
        if header.units or (header.remark and not _FRAME.match(fold(header.remark))):
            raise InputError(
                "{table}, field {field}: the unit in the header is unknown, or does not suit all "
                "the rows. Write one such as (m), (mm), (mm2) or (gon), or (cc/mm) for angles and "
                "lengths together, in the header or in the field names (FIELDS).",
                table=self.table.name,
                field=quoted(self.find(name)),
            )
        return None

    def lengths(self, name: str, required: bool = False, default_unit: float = 1.0) -> Floats:
        """Metres."""
        unit = self.unit(name, "length")
        return self.numbers(name, required) * (unit.factor if unit else default_unit)

    def areas(self, name: str) -> Floats:
        """Square metres."""
        unit = self.unit(name, "area")
        return self.numbers(name) * (unit.factor if unit else 1.0)

    def numbers(self, name: str, required: bool = False, rows: Bools | None = None) -> Floats:
        """As written, whatever the unit; NaN where a cell is empty or not among `rows`."""
        values = np.full(len(self.table), np.nan)
        if self.has(name):
            cells = self.cells(name)
            if rows is not None and not rows.all():
                blank = "" if isinstance(cells[0], str) else None
                cells = [cell if wanted else blank for cell, wanted in zip(cells, rows.tolist())]
            values = self._parse(name, cells)
        if required:
            self.refuse_empty(np.isnan(values) & (True if rows is None else rows), name)
        return values

    def degrees(
        self, name: str, hemispheres: str = "", packed: bool = False, rows: Bools | None = None
    ) -> Floats:
        """Degrees, from D-M-S text and from numbers, which are decimal or else `packed` D.MMSS."""
        cells = self.cells(name)
        if not packed and rows is None and (plain := plain_numbers(cells, ".")) is not None:
            return plain
        values = np.full(len(cells), np.nan)
        for index in range(len(cells)) if rows is None else np.flatnonzero(rows).tolist():
            cell = cells[index]
            if text := (str(cell) if isinstance(cell, float) else number_text(cell)):
                value = None if " " in text else parse_number(text.replace(",", "."), ".")
                if value is None:
                    value = parse_sexagesimal(text, hemispheres)
                elif packed:
                    value = unpack_sexagesimal(value)
                if value is None:
                    problem = Message(
                        "This is not an angle. Write a number, or degrees, minutes and seconds "
                        "as in 39-55-12.3, with minutes and seconds below 60."
                    )
                    raise self.error(index, name, problem)
                values[index] = value
        return values

    def leave(self, *names: str) -> bool:
        """Count the columns of these fields as used: another reader takes them. Are there any?"""
        found = set()
        for name in names:
            with suppress(InputError):  # That reader will say so, if it is ever asked.
                found.add(self.find(name))
        self._read.update(filter(None, found))
        return any(found)

    def unread(self) -> list[str]:
        """The columns with values that nothing has asked for so far."""
        return [
            column
            for column, cells in self.table.columns.items()
            if column not in {*self._read, "fid"} and any(cell not in (None, "") for cell in cells)
        ]

    def all_notes(self) -> list[Message]:
        """The notes so far, and which columns were passed over. Call it after reading."""
        self.leave("date", "source")
        unread = self.unread()
        values = {"table": self.table.name, "columns": name_list(map(quoted, unread))}
        if not unread:
            return list(self.notes)
        return [*self.notes, Message("{table}: these columns are not used: {columns}.", **values)]

    def mind_unread_precision(self) -> None:
        """For a table in which no sigma was found: point out a column that may hold one."""
        for column in self.table.columns:
            if column not in self._read and _ABOUT_PRECISION.search(fold(column)):
                self.notes.append(
                    Caution(
                        "{table}: the column {column} is not used, though it seems to describe "
                        "the precision or the units. Rename it, or name it in the field names "
                        "(FIELDS).",
                        table=self.table.name,
                        column=quoted(column),
                    )
                )
                return

    @cached_property
    def _table_marks(self) -> set[str]:
        columns = self.table.columns.values()
        return evident_marks(cell for column in columns for cell in column[:SAMPLED_ROWS])

    def _decimal_mark(self, name: str, cells: Sequence[Any]) -> str:
        """The column's own evidence comes first, since `1,250` can be read in two ways."""
        if self.table.decimal_mark:
            return self.table.decimal_mark
        marks = evident_marks(cells[:SAMPLED_ROWS])
        if marks:
            return max(marks)
        written = "".join(cell for cell in cells if isinstance(cell, str))
        present = {mark for mark in ".," if mark in written}
        if not present or (present == {"."} and self._table_marks != {","}):
            return "."
        marks = evident_marks(cells)
        if marks or (present == {","} and self._table_marks != {"."}):
            return max(marks or present)
        doubtful = "." if self._table_marks == {","} and "." in present else ","
        index = next(i for i, cell in enumerate(cells) if doubtful in str(cell))
        raise self.error(index, name, _unclear_mark())

    def _parse(self, name: str, cells: Sequence[Any]) -> Floats:
        mark = self._decimal_mark(name, cells)
        values = plain_numbers(cells, mark)
        if values is not None:
            return values
        other = "," if mark == "." else "."
        values = np.full(len(cells), np.nan)
        grouped = self.table.decimal_mark is not None or any(
            isinstance(cell, str) and mark in cell and other in cell for cell in cells
        )
        for index, cell in enumerate(cells):
            if isinstance(cell, float) and abs(cell) < LARGEST:
                values[index] = cell
            elif text := (str(cell) if isinstance(cell, float) else number_text(cell)):
                value, otherwise = parse_number(text, mark), None
                if other in text and (value is None or not grouped):
                    otherwise = parse_number(text, other)
                if otherwise is not None:
                    raise self.error(index, name, _unclear_mark())
                if value is None:
                    problem = Message("This is not a finite number. Correct it or leave it empty.")
                    raise self.error(index, name, problem)
                values[index] = value
        return values


def _unclear_mark() -> Message:
    return Message(
        "The table uses both points and commas in numbers, so this one is unclear. Write all with "
        "one decimal mark, or set the decimal mark (DECIMAL_MARK) if the other groups thousands."
    )
