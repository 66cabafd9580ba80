"""Stations with a tick for control and cells for its coordinates, and the parameters they make."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QModelIndex, Qt
from qgis.PyQt.QtGui import QColor, QFont

from ..styles.palette import GREY
from ..translation import tr
from .parameters import id_list, quoted
from .table_model import Field, Look, TickModel

COORDINATES = ("first", "second", "third")
HEIGHTS = ("h_ortho", "h_ell", "height")
_HEADERS = {
    "plane": ("east (m)", "north (m)"),
    "geographic": ("lat", "lon"),
    "geocentric": ("x", "y", "z"),
}
_HOLDING, _HELD = "role;components;sigma_e;sigma_n;sigma_h", "fixed;enh;;;"
_ROLE = Qt.ItemDataRole


class StationModel(TickModel):
    """A ticked station is held at the coordinates that are typed, or else at its own."""

    def __init__(self, looks: Mapping[str, Look], parent: Any = None) -> None:
        super().__init__(looks, parent)
        self.form = "plane"
        self.shows_own = True
        """False while the control is in another CRS or form than the points."""
        self.typed: dict[int, dict[str, str]] = {}
        self._typed_before: dict[int, dict[str, str]] = {}

    def load(self, fields: Sequence[Field], columns: Mapping[str, np.ndarray]) -> None:
        self._typed_before = {
            item: self._cells(columns, "typed_", item, fields)
            for item in np.flatnonzero(columns.get("typed", ())).tolist()
        }
        self.typed = {item: dict(cells) for item, cells in self._typed_before.items()}
        super().load(fields, columns)

    def reshape(self, fields: Sequence[Field], form: str, shows_own: bool) -> None:
        """Typed numbers stay when only the CRS changes: it is what they are in."""
        self.beginResetModel()
        if form != self.form:
            self.typed = {}
        self.fields, self.form, self.shows_own = fields, form, shows_own
        self.endResetModel()
        self.ticksChanged.emit()

    def changes(self) -> int:
        if not self.columns:
            return 0
        changed = self.ticked != self.columns["ticked"]
        for item in self.typed.keys() | self._typed_before.keys():
            changed[item] |= self.typed.get(item) != self._typed_before.get(item)
        return int(changed.sum())

    def without_coordinates(self) -> list[str]:
        """The ticked stations that show none."""
        items = np.flatnonzero(self.ticked).tolist()
        return [self.columns["id"][item] for item in items if not any(self._shown(item).values())]

    def parameters(self) -> dict[str, Any]:
        if not self.columns:
            return {}
        columns, typed = self.columns, np.isin(np.arange(len(self.ticked)), list(self.typed))
        fixed = self.ticked & ~typed & (columns["named"] | ~columns["control"])
        released = ~self.ticked & (columns["control"] | typed | columns["released"])
        parameters: dict[str, Any] = {
            "FIXED_POINTS": id_list(columns["id"][fixed]),
            "RELEASE": id_list(columns["id"][released]),
        }
        if self.typed != self._typed_before:
            parameters["CONTROL"] = self._typed_table()
        if (self.ticked & ~columns["ticked"]).any():
            parameters["DATUM"] = None  # a free datum would not hold it
        return parameters

    def type_in(self, item: int, cells: Mapping[str, str]) -> None:
        """A row that is emptied has its own coordinates again."""
        shown = self._shown(item)
        row = shown | {name: _with_a_point(text) for name, text in cells.items()}
        if row == shown:
            return
        self.typed[item] = row
        if not any(row.values()):
            del self.typed[item]
        self.tick(np.array([item]), item in self.typed or bool(self.ticked[item]))

    def paste(self, text: str) -> str:
        """Rows of an id and its coordinates, in the table's order. Returns why not, if not."""
        names = [field.name for field in self.fields if field.editable]
        items, rows = {name: item for item, name in enumerate(self.columns["id"])}, {}
        for line in filter(str.strip, text.splitlines()):
            mark = next((one for one in "\t;" if one in line), None)
            mark = mark or (None if re.search(r"[^,\s]\s+[^,\s]", line) else ",")
            name, *cells = (cell.strip() for cell in line.split(mark))
            if name not in items or not 0 < len(cells) <= len(names):
                return tr(
                    "Nothing was pasted. Each row must be a station's id and then its coordinates, "
                    "in the order of the table. This one is not: {row}",
                    row=line.strip()[:80],
                )
            rows[items[name]] = dict.fromkeys(names, "") | dict(zip(names, cells))
        for item, row in rows.items():
            self.type_in(item, row)
            self.tick(np.array([item]), True)
        return ""

    def flags(self, index: QModelIndex) -> Any:
        flags = super().flags(index)
        return flags | Qt.ItemFlag.ItemIsEditable if self.fields[index.column()].editable else flags

    def data(self, index: QModelIndex, role: int = _ROLE.DisplayRole) -> Any:
        item, field = int(self.items[index.row()]), self.fields[index.column()]
        if field.editable and role in (_ROLE.DisplayRole, _ROLE.EditRole):
            return self._shown(item).get(field.name, "")
        if field.editable and role == _ROLE.ForegroundRole and not self.ticked[item]:
            return QColor(GREY)
        if field.editable and role == _ROLE.FontRole and item in self.typed:
            font = QFont()
            font.setBold(True)
            return font
        return super().data(index, role)

    def setData(self, index: QModelIndex, value: Any, role: int = _ROLE.EditRole) -> bool:
        field = self.fields[index.column()]
        if role != _ROLE.EditRole or not field.editable:
            return super().setData(index, value, role)
        self.type_in(int(self.items[index.row()]), {field.name: str(value)})
        return True

    def _shown(self, item: int) -> dict[str, str]:
        if item in self.typed:
            return self.typed[item]
        own = self._cells(self.columns, "", item, self.fields)
        return own if self.shows_own else dict.fromkeys(own, "")

    @staticmethod
    def _cells(
        columns: Mapping[str, np.ndarray], prefix: str, item: int, fields: Sequence[Field]
    ) -> dict[str, str]:
        values = {one: columns[prefix + one.name][item] for one in fields if one.editable}
        return {
            one.name: format(value, one.number) if math.isfinite(value) else ""
            for one, value in values.items()
        }

    def _typed_table(self) -> str:
        headers = dict(zip(COORDINATES, _HEADERS[self.form])) | {n: f"{n} (m)" for n in HEIGHTS}
        names = [name for name in headers if any(row.get(name) for row in self.typed.values())]
        if set(names) & set(COORDINATES):
            names = [name for name in headers if name in names or name in COORDINATES]
        holdings = {item: self.columns["holding"][item] or _HELD for item in self.typed}
        special = set(holdings.values()) != {_HELD}
        lines = [["id", *(headers[name] for name in names), *[_HOLDING] * special]]
        for item, row in sorted(self.typed.items()):
            cells = [self.columns["id"][item], *(row.get(name, "") for name in names)]
            safe = [quoted(cell) if set(cell) & set(';",\n#') else cell for cell in cells]
            lines.append([*safe, *[holdings[item]] * special])
        return "\n".join(map(";".join, lines)) if self.typed else ""


def _with_a_point(text: str) -> str:
    """A decimal comma may be typed beside cells that have a point."""
    text = text.strip()
    return text.replace(",", ".") if re.fullmatch(r"[-+]?\d+,\d+", text) else text
