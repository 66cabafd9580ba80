"""The panel's widgets and their layout. What they do is in `dock`."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication
from qgis.gui import QgsFilterLineEdit, QgsMapCanvas
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QIcon, QPixmap
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QLabel,
    QLayout,
    QProgressBar,
    QPushButton,
    QSizePolicy,
    QSplitter,
    QTabWidget,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ..styles.palette import GREY
from ..translation import tr
from .fields import OBSERVATION_LOOKS
from .groups import title_of
from .job_tab import JobTab
from .parameters import algorithm_of
from .runs import Advice, Run
from .station_tab import StationTab
from .summary import GRADE_COLOURS, Summary
from .table import TickTable
from .table_model import TickModel

SCALES = [step * 10**power for power in range(1, 7) for step in (1, 2, 5)]


class Widgets(QSplitter):
    advised = pyqtSignal(object)

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self.open = _button(tr("Open files…"), "/mActionFileOpen.svg")
        self.runs = QComboBox()
        self.runs.setToolTip(tr("Choose an earlier run to go back to it."))
        self.runs.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.remove = QToolButton()
        self.remove.setIcon(QgsApplication.getThemeIcon("/mActionRemoveLayer.svg"))
        self.remove.setToolTip(tr("Remove this run from the list and the map. Its files stay."))
        self.summary = Summary()
        self.advice: list[QPushButton] = []
        self._advice_list = QVBoxLayout()
        self.scale = QComboBox()
        self.scale.setToolTip(tr("Enlargement of the ellipses"))
        self.scale.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.scale.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.report = _button(tr("Report"), "/mIconHtml.svg")
        self.deliver = _button(tr("Deliver…"), "/mActionSaveAsPDF.svg")

        self.observations = TickTable(TickModel(OBSERVATION_LOOKS), canvas)
        self.stations, self.job = StationTab(canvas), JobTab()
        self.control = self.stations.table
        self.tables = self.observations, self.control
        self.search = QgsFilterLineEdit()
        self.search.setShowSearchIcon(True)
        self.search.setPlaceholderText(tr("Station or id"))
        self.tabs = QTabWidget()
        self.tabs.addTab(self.observations, tr("Observations"))
        self.tabs.addTab(self.stations, tr("Stations and control"))
        self.tabs.addTab(self.job, tr("Job"))
        self.tabs.setCornerWidget(self.search)
        self.note = QLabel()
        self.note.setWordWrap(True)
        self.note.setTextFormat(Qt.TextFormat.PlainText)
        self.progress = QProgressBar()
        self.progress.setMaximumWidth(160)
        self.cancel = _button(tr("Cancel"), "/mTaskCancel.svg")
        self.options = _button(tr("Open the dialog…"), "/mActionOptions.svg")
        self.readjust = _button(tr("Re-adjust"), "/mActionStart.svg")

        top = _row(self.open, self.runs, self.remove, stretched=1)
        footer = _row(
            QLabel(tr("Ellipses")), self.scale, QWidget(), self.report, self.deliver, stretched=2
        )
        self.addWidget(_column(top, self.summary, self._advice_list, footer))
        buttons = self.progress, self.cancel, self.options, self.readjust
        self.addWidget(_column(self.tabs, _row(self.note, *buttons, stretched=0)))
        self.setChildrenCollapsible(False)
        self.setSizes([4000, 6000])

    def show_runs(self, runs: Sequence[Run], shown: Run | None) -> None:
        self.runs.clear()
        for run in runs:
            dot = QPixmap(10, 10)
            dot.fill(QColor(GREY if run.review.grade is None else GRADE_COLOURS[run.review.grade]))
            self.runs.addItem(QIcon(dot), _describe(run))
            survey = Path(run.parameters.get("SURVEY") or "").name
            tip = " · ".join(filter(None, (algorithm_of(run.algorithm_id).displayName(), survey)))
            self.runs.setItemData(self.runs.count() - 1, tip, Qt.ItemDataRole.ToolTipRole)
        self.runs.setCurrentIndex(runs.index(shown) if shown in runs else -1)

    def show_advice(self, advice: Sequence[Advice]) -> None:
        for button in self.advice:
            self._advice_list.removeWidget(button)
            button.hide()
            button.deleteLater()
        self.advice = []
        for one in advice:
            button = _button(one.label.replace("&", "&&"), "/mActionStart.svg")
            button.setToolTip(one.label)
            button.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            button.clicked.connect(lambda _checked=False, one=one: self.advised.emit(one))
            self._advice_list.addWidget(button)
            self.advice.append(button)

    def show_scale(self, scale: float) -> None:
        self.scale.clear()
        for one in sorted({*map(float, SCALES), float(scale)}) if scale else ():
            self.scale.addItem(f"× {one:,.10g}".replace(",", "\N{NO-BREAK SPACE}"), one)
        self.scale.setCurrentIndex(self.scale.findData(float(scale)))

    def show_note(self, text: str, warning: bool = False) -> None:
        self.note.setText(text)
        self.note.setStyleSheet("background: rgba(213, 94, 0, 45); padding: 4px" if warning else "")
        self.options.hide()

    def show_state(self, run: Run | None, running: bool) -> None:
        adjusted = run is not None and run.adjusted
        for widget in (self.tabs, self.runs, self.remove, self.readjust, *self.advice):
            widget.setEnabled(run is not None and not running)
        for widget in (self.scale, self.deliver):
            widget.setEnabled(adjusted and not running)
        self.open.setEnabled(not running)
        self.readjust.setText(tr("Re-adjust") if adjusted else tr("Adjust"))
        self.progress.setValue(0)
        self.progress.setVisible(running)
        self.cancel.setVisible(running)

    def turn_to(self, table: TickTable) -> None:
        self.tabs.setCurrentIndex(self.tables.index(table))

    def resizeEvent(self, event: Any) -> None:
        """Side by side under the map, and one above the other beside it."""
        wide = self.width() > 1.3 * self.height()
        self.setOrientation(Qt.Orientation.Horizontal if wide else Qt.Orientation.Vertical)
        super().resizeEvent(event)


def _describe(run: Run) -> str:
    review = run.review
    if not run.adjusted:
        return title_of(run)
    counts = tr(
        "control points: {control}, left out: {excluded}",
        control=int(review.control["ticked"].sum()),
        excluded=int((review.observations["status"] == "excluded").sum()),
    )
    return f"{title_of(run)} ({counts})"


def _button(text: str, icon: str) -> QPushButton:
    return QPushButton(QgsApplication.getThemeIcon(icon), text)


def _row(*widgets: QWidget, stretched: int) -> QHBoxLayout:
    row = QHBoxLayout()
    for index, widget in enumerate(widgets):
        row.addWidget(widget, int(index == stretched))
    return row


def _column(*parts: QWidget | QLayout) -> QWidget:
    """The one widget among the rows takes the spare room."""
    column = QWidget()
    layout = QVBoxLayout(column)
    layout.setContentsMargins(4, 2, 4, 4)
    layout.setSpacing(4)
    for part in parts:
        if isinstance(part, QWidget):
            layout.addWidget(part, 1)
        else:
            layout.addLayout(part)
    return column
