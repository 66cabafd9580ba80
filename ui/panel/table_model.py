"""A table of arrays with a tick on each row. Sorting and searching never ask Qt about a cell."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QFont

from ..translation import tr

_ROLE = Qt.ItemDataRole
_TOP = QModelIndex()
_SEARCHED = ("id", "from_id", "to_id")


@dataclass(frozen=True)
class Field:
    name: str
    header: str
    help: str = ""
    number: str = ""
    """The format of a column of numbers."""
    has_unit: bool = False
    editable: bool = False


@dataclass(frozen=True)
class Look:
    label: str
    tint: str | None = None


class TickModel(QAbstractTableModel):
    """An "item" is a position in the arrays, and a "row" a position in the table as it is shown."""

    ticksChanged = pyqtSignal()

    def __init__(self, looks: Mapping[str, Look], parent: Any = None) -> None:
        super().__init__(parent)
        self._looks = looks
        self.fields: Sequence[Field] = ()
        self.columns: Mapping[str, np.ndarray] = {}
        self.ticked = np.zeros(0, dtype=bool)
        self.items = np.zeros(0, dtype=int)
        """The item of each row."""
        self._sorting: tuple[str, bool] = ("status", False)
        self._search = ""
        self._searchable: np.ndarray | None = None

    def load(self, fields: Sequence[Field], columns: Mapping[str, np.ndarray]) -> None:
        self.beginResetModel()
        self.fields, self.columns = fields, columns
        self.ticked = np.array(columns.get("ticked", ()), dtype=bool)
        self._sorting, self._searchable = ("status", False), None
        self._arrange()
        self.endResetModel()

    def unticked_ids(self) -> list[str]:
        return (
            list(self.columns["id"][~self.ticked & ~self.columns["locked"]]) if self.columns else []
        )

    def changes(self) -> int:
        """How many ticks differ from the adjustment's."""
        return int((self.ticked != self.columns["ticked"]).sum()) if self.columns else 0

    def items_of(self, ids: Sequence[str]) -> np.ndarray:
        wanted = set(ids)
        return np.flatnonzero([one in wanted for one in self.columns.get("id", ())])

    def tick(self, items: np.ndarray, ticked: bool) -> None:
        self.ticked[items[~self.columns["locked"][items]]] = ticked
        if len(self.items):
            last = self.index(len(self.items) - 1, len(self.fields) - 1)
            self.dataChanged.emit(self.index(0, 0), last)
        self.ticksChanged.emit()

    def untick(self, ids: Sequence[str]) -> None:
        self.tick(self.items_of(ids), False)

    def search(self, text: str) -> None:
        self.beginResetModel()
        self._search = _plain(text.strip())
        self._arrange()
        self.endResetModel()

    def sort(self, column: int, order: Any = Qt.SortOrder.AscendingOrder) -> None:
        if 0 <= column < len(self.fields):
            self.beginResetModel()
            self._sorting = self.fields[column].name, order == Qt.SortOrder.DescendingOrder
            self._arrange()
            self.endResetModel()

    def rowCount(self, parent: QModelIndex = _TOP) -> int:
        return 0 if parent.isValid() else len(self.items)

    def columnCount(self, parent: QModelIndex = _TOP) -> int:
        return 0 if parent.isValid() else len(self.fields)

    def headerData(self, section: int, orientation: Any, role: int = _ROLE.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal or section >= len(self.fields):
            return None
        field = self.fields[section]
        if role == _ROLE.ToolTipRole:
            return field.help or None
        return field.header if role == _ROLE.DisplayRole else None

    def flags(self, index: QModelIndex) -> Any:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        if index.column() == 0 and not self.columns["locked"][self.items[index.row()]]:
            flags |= Qt.ItemFlag.ItemIsUserCheckable
        return flags

    def data(self, index: QModelIndex, role: int = _ROLE.DisplayRole) -> Any:
        item, field = self.items[index.row()], self.fields[index.column()]
        if role == _ROLE.DisplayRole:
            return self._text(field, item)
        if role == _ROLE.CheckStateRole and index.column() == 0:
            return Qt.CheckState.Checked if self.ticked[item] else Qt.CheckState.Unchecked
        if role == _ROLE.TextAlignmentRole and field.number:
            return int(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        if role == _ROLE.BackgroundRole and (tint := self._look(item).tint):
            colour = QColor(tint)
            colour.setAlpha(60)  # readable in light and dark themes alike
            return colour
        if role == _ROLE.FontRole and self.ticked[item] != self.columns["ticked"][item]:
            font = QFont()
            font.setItalic(True)
            font.setStrikeOut(not self.ticked[item])
            return font
        if role == _ROLE.ToolTipRole and self.columns["locked"][item]:
            return tr("The input's field “use” leaves this row out.")
        return None

    def setData(self, index: QModelIndex, value: Any, role: int = _ROLE.EditRole) -> bool:
        if role != _ROLE.CheckStateRole:
            return False
        self.tick(self.items[[index.row()]], Qt.CheckState(value) == Qt.CheckState.Checked)
        return True

    def _look(self, item: int) -> Look:
        return self._looks[self.columns["status"][item]]

    def _text(self, field: Field, item: int) -> str:
        value = self.columns[field.name][item]
        if field.name == "status":
            return tr(self._look(item).label)
        if not field.number:
            return tr(value) if field.name == "type" else str(value)
        if not math.isfinite(value):
            return ""
        text = format(value, field.number)
        return f"{text} {self.columns['unit'][item]}" if field.has_unit else text

    def _arrange(self) -> None:
        if not self.columns:
            self.items = np.zeros(0, dtype=int)
            return
        name, descending = self._sorting
        values = self.columns["rank" if name == "status" else name]
        if values.dtype == object:
            texts = values.astype(str)
            order = np.lexsort((texts, np.char.str_len(texts)))  # 9 comes before 10
            self.items = order[::-1] if descending else order
        else:
            self.items = np.argsort(np.abs(values) * (-1 if descending else 1), kind="stable")
        if self._search:
            self.items = self.items[self._matches()[self.items]]

    def _matches(self) -> np.ndarray:
        if self._searchable is None:
            names = [self.columns[name] for name in _SEARCHED if name in self.columns]
            self._searchable = np.array([_plain("\n".join(row)) for row in zip(*names)], str)
        return np.char.find(self._searchable, self._search) >= 0


def _plain(text: str) -> str:
    """Without case or accents, so that izmir finds İZMİR, and sirnak finds Şırnak."""
    if text.isascii():
        return text.lower()
    letters = unicodedata.normalize("NFKD", text.replace("ı", "i").casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
