"""The coordinate list as an XLSX workbook. Text is stored as text, so it keeps its zeros."""

from __future__ import annotations

import html
import io
import re
import zipfile
from collections.abc import Sequence

from .columns import ListColumn

_OFFICE = "http://schemas.openxmlformats.org"
_MAIN = f"{_OFFICE}/spreadsheetml/2006/main"
_RELATION = f"{_OFFICE}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-"
_TEXT, _HEADING, _RIGHT_HEADING, _NO_DECIMALS = 1, 2, 3, 4
"""Positions in the list of cell formats. Those for 1, 2, … decimals follow."""
_MOST_DECIMALS = 12
_FIRST_OWN_FORMAT = 164
_WIDEST = 120


def xlsx_list(
    columns: Sequence[ListColumn], headings: bool, notes: Sequence[str], titles: tuple[str, str]
) -> bytes:
    """The list stands alone on the first sheet, and the notes on a second. `titles` names both."""
    sheets = [_sheet(columns, headings)]
    if headings:
        sheets.append(_sheet([ListColumn("", list(notes))], False))
    numbers = range(1, len(sheets) + 1)
    inside = [(f"worksheets/sheet{n}.xml", "worksheet") for n in numbers] + [
        ("styles.xml", "styles")
    ]
    overrides = "".join(
        f'<Override PartName="/xl/{path}" '
        f'ContentType="{_TYPE}officedocument.spreadsheetml.{kind}+xml"/>'
        for path, kind in [("workbook.xml", "sheet.main"), *inside]
    )
    listed = "".join(
        f'<sheet name="{html.escape(titles[n - 1])}" sheetId="{n}" r:id="rId{n}"/>' for n in numbers
    )
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{_OFFICE}/package/2006/content-types">'
        f'<Default Extension="rels" ContentType="{_TYPE}package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{overrides}</Types>',
        "_rels/.rels": _relations([("xl/workbook.xml", "officeDocument")]),
        "xl/workbook.xml": f'<workbook xmlns="{_MAIN}" xmlns:r="{_RELATION}">'
        f"<sheets>{listed}</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": _relations(inside),
        "xl/styles.xml": _styles(),
        **{f"xl/{path}": sheet for (path, _), sheet in zip(inside, sheets)},
    }
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as package:
        for path, xml in parts.items():
            package.writestr(path, f'<?xml version="1.0" encoding="UTF-8"?>\n{xml}')
    return content.getvalue()


def _relations(targets: Sequence[tuple[str, str]]) -> str:
    items = "".join(
        f'<Relationship Id="rId{n}" Type="{_RELATION}/{kind}" Target="{path}"/>'
        for n, (path, kind) in enumerate(targets, 1)
    )
    return f'<Relationships xmlns="{_OFFICE}/package/2006/relationships">{items}</Relationships>'


def _styles() -> str:
    codes = ["0." + "0" * count if count else "0" for count in range(_MOST_DECIMALS + 1)]
    formats = dict(enumerate(codes, _FIRST_OWN_FORMAT))
    own = "".join(f'<numFmt numFmtId="{n}" formatCode="{code}"/>' for n, code in formats.items())
    looks = [(0, 0, "general"), (49, 0, "left"), (49, 1, "left"), (49, 1, "right")]  # 49 is text
    looks += [(number, 0, "right") for number in formats]
    cells = "".join(
        f'<xf numFmtId="{number}" fontId="{font}" fillId="0" borderId="0" xfId="0" '
        'applyNumberFormat="1" applyFont="1" applyAlignment="1">'
        f'<alignment horizontal="{side}"/></xf>'
        for number, font, side in looks
    )
    font = '<sz val="11"/><name val="Calibri"/>'
    return (
        f'<styleSheet xmlns="{_MAIN}"><numFmts count="{len(formats)}">{own}</numFmts>'
        f'<fonts count="2"><font>{font}</font><font><b/>{font}</font></fonts>'
        '<fills count="2"><fill><patternFill patternType="none"/></fill>'
        '<fill><patternFill patternType="gray125"/></fill></fills>'
        '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>'
        '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'
        f'</cellStyleXfs><cellXfs count="{len(looks)}">{cells}</cellXfs><cellStyles count="1">'
        '<cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
    )


def _sheet(columns: Sequence[ListColumn], headings: bool) -> str:
    widths = "".join(
        f'<col min="{n}" max="{n}" customWidth="1" '
        f'width="{min(max(map(len, [one.title, *one.cells])) + 3, _WIDEST)}"/>'
        for n, one in enumerate(columns, 1)
    )
    cells = [_cells(one, _letters(index), headings) for index, one in enumerate(columns)]
    rows = "".join(f'<row r="{n}">{"".join(row)}</row>' for n, row in enumerate(zip(*cells), 1))
    frozen = (
        '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" '
        'activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>'
    )
    return (
        f'<worksheet xmlns="{_MAIN}">{frozen if headings else ""}<cols>{widths}</cols>'
        f"<sheetData>{rows}</sheetData></worksheet>"
    )


def _cells(column: ListColumn, letters: str, headings: bool) -> list[str]:
    heading = _HEADING if column.decimals is None else _RIGHT_HEADING
    cells = [_text(f"{letters}1", column.title, heading)] if headings else []
    for row, cell in enumerate(column.cells, len(cells) + 1):
        if not cell:
            cells.append("")
        elif column.decimals is None:
            cells.append(_text(f"{letters}{row}", cell, _TEXT))
        else:
            style = _NO_DECIMALS + column.decimals
            cells.append(f'<c r="{letters}{row}" s="{style}"><v>{cell}</v></c>')
    return cells


def _text(place: str, text: str, style: int) -> str:
    # In a workbook, _x0041_ would stand for a letter.
    escaped = re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", html.escape(text, quote=False))
    return f'<c r="{place}" s="{style}" t="inlineStr"><is><t>{escaped}</t></is></c>'


def _letters(index: int) -> str:
    return (_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
