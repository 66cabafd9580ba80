"""A table of ticks whose selection is that of a layer on the map."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QItemSelection, QItemSelectionModel, Qt, pyqtSignal
from qgis.PyQt.QtGui import QFontMetrics
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QMenu, QTableView

from ..translation import tr
from .map_link import MapLink
from .table_model import Field, TickModel

MOST_SELECTED_RUNS = 2000
"""Qt stalls on a selection of many separate blocks, so beyond this it is left to the map."""


class TickTable(QTableView):
    pickedOnMap = pyqtSignal()

    def __init__(self, ticks: TickModel, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self.ticks = ticks
        ticks.setParent(self)
        self.link = MapLink(canvas, self._follow_map)
        self._following = False
        self.setModel(self.ticks)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setWordWrap(False)
        self.setShowGrid(False)
        self.setSortingEnabled(True)
        rows, header = self.verticalHeader(), self.horizontalHeader()
        rows.hide()
        rows.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        rows.setDefaultSectionSize(self.fontMetrics().height() + 7)
        header.setResizeContentsPrecision(60)
        header.setHighlightSections(False)
        # Its own selection spares the header from asking every row whether it is selected.
        header.setSelectionModel(QItemSelectionModel(self.ticks, header))
        self.selectionModel().selectionChanged.connect(self._show_on_map)
        self.ticks.modelReset.connect(self._restore_selection)
        self.doubleClicked.connect(self._zoom)

    def load(self, fields: Sequence[Field], columns: Mapping[str, np.ndarray]) -> None:
        self.link.attach(None)
        self.ticks.load(fields, columns)
        status = [field.name for field in fields].index("status")
        self.horizontalHeader().setSortIndicator(status, Qt.SortOrder.AscendingOrder)
        self.fit_columns()
        self.scrollToTop()

    def fit_columns(self) -> None:
        # Qt's own fit leaves so much room in each heading that the last columns fall out of sight.
        letters = self.horizontalHeader().fontMetrics()
        bold = self.font()
        bold.setBold(True)
        typed = QFontMetrics(bold)
        for column, field in enumerate(self.ticks.fields):
            heading = letters.horizontalAdvance(field.header) + letters.height()
            room = typed.horizontalAdvance(format(0, f"013{field.number}")) if field.editable else 0
            self.setColumnWidth(column, max(heading, room, self.sizeHintForColumn(column)) + 8)

    def clear(self) -> None:
        self.link.attach(None)
        self.ticks.load((), {})

    def selected_items(self) -> np.ndarray:
        chosen = np.zeros(len(self.ticks.items), dtype=bool)
        selection = self.selectionModel().selection()
        for block in (selection[index] for index in range(len(selection))):
            chosen[block.top() : block.bottom() + 1] = True
        return self.ticks.items[chosen]

    def keyPressEvent(self, event: Any) -> None:
        items = self.selected_items()
        if event.key() == Qt.Key.Key_Space and len(items):
            self.ticks.tick(items, not self.ticks.ticked[items].any())
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: Any) -> None:
        items = self.selected_items()
        if len(items):
            menu = QMenu()
            menu.addAction(tr("Untick"), lambda: self.ticks.tick(items, False))
            menu.addAction(tr("Tick"), lambda: self.ticks.tick(items, True))
            menu.addAction(tr("Zoom to the selection"), self.link.zoom)
            menu.exec(event.globalPos())

    def _zoom(self, index: Any) -> None:
        if not self.ticks.fields[index.column()].editable:
            self.link.zoom()

    def _show_on_map(self, *_changes: object) -> None:
        if not self._following and self.ticks.columns:
            self.link.select(self.ticks.columns["id"][self.selected_items()].tolist())

    def _follow_map(self) -> None:
        if self._restore_selection():
            self.pickedOnMap.emit()

    def _restore_selection(self) -> bool:
        """Select the rows that are selected on the map, and say whether there are any."""
        ids = self.link.selected_ids()
        chosen = np.isin(self.ticks.items, self.ticks.items_of(ids) if ids else [])
        edges = np.flatnonzero(np.diff(np.concatenate([[False], chosen, [False]]))).reshape(-1, 2)
        selection, last = QItemSelection(), self.ticks.columnCount() - 1
        if len(edges) <= MOST_SELECTED_RUNS:
            for start, stop in edges.tolist():
                selection.select(self.ticks.index(start, 0), self.ticks.index(stop - 1, last))
        with self._not_echoed():
            self.selectionModel().clearSelection()
            self.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.Select)
        if len(edges):
            self.scrollTo(self.ticks.index(int(edges[0, 0]), 0))
        return bool(len(edges))

    @contextmanager
    def _not_echoed(self) -> Iterator[None]:
        self._following = True
        try:
            yield
        finally:
            self._following = False
