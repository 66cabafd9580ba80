"""The sheets of an XLSX workbook as tables.

GDAL gives each column one type and takes only the first row for a header, which loses leading
zeros and fails under a title; and `core` must work without it.
"""

from __future__ import annotations

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Callable
from typing import Any

from ...messages import Caution, InputError, LimitError
from ...records.table import Table
from ..spelling.headers import (
    MOST_COLUMNS,
    check_cell_count,
    check_row_count,
    column_names,
    find_header,
    is_unit_row,
    without_total,
)
from ..spelling.text import MOST_BYTES, cell_text
from .markup import Element, parse_xml

DAYS_TO_1904 = 1462
"""Workbooks from old Macs count their dates from that year."""
_DATE_FORMATS = {*range(14, 23), *range(45, 48)}


def is_workbook(content: bytes) -> bool:
    return content.startswith(b"PK\x03\x04")


def parse_workbook(name: str, content: bytes) -> dict[str, Table]:
    """The sheets that are not empty, by name."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(item.file_size for item in archive.infolist()) > MOST_BYTES:
                raise LimitError(
                    "{file} is larger than the limit of {limit} MB. Split it.",
                    file=name,
                    limit=MOST_BYTES // 2**20,
                )
            return _Workbook(name, archive).tables()
    except (
        zipfile.BadZipFile,
        zlib.error,
        EOFError,
        LookupError,
        OSError,
        RuntimeError,
        ValueError,
    ) as error:
        raise InputError(
            "{file} is damaged or is not an XLSX workbook. Save it again as XLSX or CSV.", file=name
        ) from error


class _Workbook:
    def __init__(self, name: str, archive: zipfile.ZipFile) -> None:
        self.name, self.archive = name, archive
        self.strings: list[str] = []
        self.formats: list[str] = []
        self.day_zero = 0
        if "xl/sharedStrings.xml" in archive.namelist():
            self.strings = list(map(_rich_text, self.part("xl/sharedStrings.xml").all("si")))
        if "xl/styles.xml" in archive.namelist():
            self.formats = _number_formats(self.part("xl/styles.xml"))

    def part(self, path: str, consume: Callable[[Element], bool] | None = None) -> Element:
        return parse_xml(f"{self.name} ({path})", self.archive.read(path), consume)

    def tables(self) -> dict[str, Table]:
        targets = {
            link.attributes["Id"]: link.attributes["Target"]
            for link in self.part("xl/_rels/workbook.xml.rels").children
        }
        tables = {}
        book = self.part("xl/workbook.xml")
        if any(one.attributes.get("date1904") in ("1", "true") for one in book.all("workbookPr")):
            self.day_zero = DAYS_TO_1904
        for sheet in book.all("sheets")[0].children:
            link = [value for key, value in sheet.attributes.items() if key.endswith(":id")][0]
            path = posixpath.normpath(posixpath.join("/xl", targets.pop(link))).lstrip("/")
            title = sheet.attributes["name"]
            table = self.sheet(f"{self.name} [{title}]", path)
            if table is not None:
                tables[title] = without_total(table)
        return tables

    def sheet(self, name: str, path: str) -> Table | None:
        rows: list[list[Any]] = []
        numbers: list[int] = []
        hidden = width = 0

        def consume(element: Element) -> bool:
            nonlocal hidden, width
            if element.tag != "row":
                return False
            cells = self.cells(element)
            if cells:
                rows.append(cells)
                numbers.append(int(element.attributes.get("r", len(rows))))
                hidden += element.attributes.get("hidden") in ("1", "true")
                width = max(width, len(cells))
                check_row_count(name, len(rows))
                check_cell_count(name, len(rows), width)
            return True

        self.part(path, consume)
        if not rows:
            return None
        index = find_header(rows)
        header, start = ([], 0) if index is None else (rows[index], index + 1)
        units = rows[start] if header and start < len(rows) and is_unit_row(rows[start]) else []
        kept = [i for i in range(start + bool(units), len(rows)) if rows[i] != header]
        columns = {
            title: [rows[i][column] if column < len(rows[i]) else None for i in kept]
            for column, title in enumerate(column_names(name, header, units, width))
        }
        note = Caution(
            "{table} has {count} hidden rows. They were read too.", table=name, count=hidden
        )
        return Table(name, columns, [numbers[i] for i in kept], notes=[note] if hidden else [])

    def cells(self, row: Element) -> list[Any]:
        found: dict[int, Any] = {}
        column = -1
        for cell in row.all("c"):
            letters = cell.attributes.get("r", "").rstrip("0123456789")[:3]
            column = _column_index(letters) if letters else column + 1
            value = self.value(cell)
            if cell_text(value):
                found[column] = value
        return [found.get(index) for index in range(max(found, default=-1) + 1)]

    def value(self, cell: Element) -> Any:
        kind, stored = cell.attributes.get("t", "n"), cell.first("v")
        if kind == "inlineStr":
            return "".join(map(_rich_text, cell.all("is")))
        if stored is None or not stored.text:
            # A formula that was never calculated must not pass for an empty cell.
            return "#FORMULA" if cell.first("f") and kind != "str" else None
        if kind == "s":
            return self.strings[int(stored.text)]
        if kind != "n":
            return stored.text
        number = float(stored.text)
        style = int(cell.attributes.get("s", 0))
        code = self.formats[style] if style < len(self.formats) else ""
        if code == "date":
            # Spreadsheets turn 12.5 and 12:30:15 into dates, whose serial is no measurement.
            return f"#DATE {number + self.day_zero if self.day_zero else stored.text}"
        if code and number.is_integer() and number >= 0:
            return str(int(number)).zfill(len(code))
        return number


def _column_index(letters: str) -> int:
    index = 0
    for letter in letters.upper():
        index = 26 * index + ord(letter) - ord("A") + 1
    return min(index - 1, MOST_COLUMNS)


def _rich_text(item: Element) -> str:
    return "".join(text.text for run in (item, *item.all("r")) for text in run.all("t"))


def _number_formats(styles: Element) -> list[str]:
    """For each cell style: `date`, the zeros that pad an integer, or empty text."""
    codes = dict.fromkeys(_DATE_FORMATS, "date")
    for group in styles.all("numFmts"):
        for item in group.children:
            code = item.attributes.get("formatCode", "")[:255]
            bare = re.sub(r'"[^"]*"|\\.|\[[^\]]{3,}\]', "", code)
            codes[int(item.attributes["numFmtId"])] = (
                "date" if re.search("[dmyhs]", bare, re.I) else code if set(code) == {"0"} else ""
            )
    return [
        codes.get(int(style.attributes.get("numFmtId", 0)), "")
        for group in styles.all("cellXfs")
        for style in group.children
    ]
