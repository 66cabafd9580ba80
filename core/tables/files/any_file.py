"""A CSV, TXT or XLSX file as a table."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ...messages import InputError, name_list
from ...records.table import Table
from ..spelling.text import decode, quoted, read_bytes
from .delimited import parse_delimited
from .workbook import is_workbook, parse_workbook


def read_table(
    path: str | Path,
    *,
    encoding: str | None = None,
    decimal_mark: str | None = None,
    sheet: str | None = None,
    skipped_lines: int = 0,
) -> Table:
    """The content tells the format. A workbook with several sheets needs `sheet`."""
    name, content = Path(path).name, read_bytes(path)
    if is_workbook(content):
        table = _choose_sheet(name, parse_workbook(name, content), sheet)
    else:
        file = decode(name, content, encoding)
        if skipped_lines:
            rest = file.text.split("\n", skipped_lines)[skipped_lines:]
            file = replace(file, text="".join(["\n" * skipped_lines, *rest]))
        table = parse_delimited(file)
    return replace(table, decimal_mark=decimal_mark)


def _choose_sheet(name: str, sheets: dict[str, Table], wanted: str | None) -> Table:
    if not sheets:
        raise InputError("{table} is empty. Choose a table that has rows.", table=name)
    if wanted is None and len(sheets) > 1:
        raise InputError(
            "{file} has several sheets: {sheets}. Load the one you mean as a layer, or add "
            "|layername=SHEET to the path.",
            file=name,
            sheets=name_list(sheets),
        )
    if wanted is not None and wanted not in sheets:
        raise InputError(
            "{file} has no rows in a sheet {sheet}. Its sheets are: {sheets}.",
            file=name,
            sheet=quoted(wanted),
            sheets=name_list(sheets),
        )
    return next(iter(sheets.values())) if wanted is None else sheets[wanted]
