"""The panel's widgets and their layout. What they do is in `dock`."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.gui import QgsFilterLineEdit, QgsMapCanvas
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QLabel,
    QProgressBar,
    QPushButton,
    QSplitter,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ..translation import tr
from .fields import CONTROL_LOOKS, OBSERVATION_LOOKS
from .summary import Summary
from .table import TickTable

SCALES = [step * 10**power for power in range(1, 7) for step in (1, 2, 5)]


class Widgets(QSplitter):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self.summary = Summary()
        self.observations = TickTable(OBSERVATION_LOOKS, canvas)
        self.control = TickTable(CONTROL_LOOKS, canvas)
        self.tables = self.observations, self.control
        self.search = QgsFilterLineEdit()
        self.search.setShowSearchIcon(True)
        self.search.setPlaceholderText(tr("Station or id"))
        self.tabs = QTabWidget()
        self.tabs.addTab(self.observations, tr("Observations"))
        self.tabs.addTab(self.control, tr("Control points"))
        self.tabs.setCornerWidget(self.search)

        self.note = QLabel()
        self.note.setWordWrap(True)
        self.note.setTextFormat(Qt.TextFormat.PlainText)
        self.progress = QProgressBar()
        self.progress.setMaximumWidth(160)
        self.progress.hide()
        self.readjust = _button(tr("Re-adjust"), "/mActionStart.svg")
        self.cancel = _button(tr("Cancel"), "/mTaskCancel.svg")
        self.cancel.hide()
        self.report = _button(tr("Open the report"), "/mIconHtml.svg")
        self.scale = QComboBox()
        self.scale.setToolTip(tr("Enlargement of the ellipses"))
        self.scale.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)

        self.addWidget(_column(self.summary, QLabel(tr("Ellipses")), self.scale, None, self.report))
        self.addWidget(_column(self.tabs, self.note, self.progress, self.cancel, self.readjust))
        self.setChildrenCollapsible(False)
        self.setSizes([3300, 6700])

    def show_scale(self, scale: float) -> None:
        self.scale.clear()
        for one in sorted({*map(float, SCALES), float(scale)}):
            self.scale.addItem(f"× {one:,.10g}".replace(",", "\N{NO-BREAK SPACE}"), one)
        self.scale.setCurrentIndex(self.scale.findData(float(scale)))

    def show_note(self, text: str, warning: bool = False) -> None:
        self.note.setText(text)
        self.note.setStyleSheet("background: rgba(213, 94, 0, 45); padding: 4px" if warning else "")

    def show_state(self, ready: bool, running: bool) -> None:
        for widget in (self.tabs, self.scale, self.readjust):
            widget.setEnabled(ready and not running)
        self.progress.setValue(0)
        self.progress.setVisible(running)
        self.cancel.setVisible(running)

    def resizeEvent(self, event: Any) -> None:
        """Side by side under the map, and one above the other beside it."""
        wide = self.width() > 1.3 * self.height()
        self.setOrientation(Qt.Orientation.Horizontal if wide else Qt.Orientation.Vertical)
        super().resizeEvent(event)


def _button(text: str, icon: str) -> QPushButton:
    return QPushButton(QgsApplication.getThemeIcon(icon), text)


def _column(body: QWidget, *footer: QWidget | None) -> QWidget:
    """A row under the body. None, or a label that wraps, takes the spare room."""
    row = QHBoxLayout()
    for widget in footer:
        if widget is None:
            row.addStretch(1)
        else:
            row.addWidget(widget, int(isinstance(widget, QLabel) and widget.wordWrap()))
    column = QWidget()
    layout = QVBoxLayout(column)
    layout.setContentsMargins(4, 2, 4, 4)
    layout.addWidget(body, 1)
    layout.addLayout(row)
    return column
