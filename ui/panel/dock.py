"""The review panel: it shows a run, and runs it again with the user's ticks."""

from __future__ import annotations

import os
from typing import Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices

from ..translation import tr
from .fields import control_fields, observation_fields
from .rerun import Rerun, id_list
from .result_layers import ResultLayers
from .runs import Run
from .widgets import Widgets

POINTS = "OUTPUT_POINTS"
REPORT = "OUTPUT_REPORT"


class ReviewDock(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Nirengi: review"), iface.mainWindow())
        self.setObjectName("NirengiReview")
        self._iface = iface
        self.run: Run | None = None
        self.rerun: Rerun | None = None
        self._arrived: Run | None = None
        self._layers = ResultLayers()
        self.widgets = widgets = Widgets(iface.mapCanvas())
        self.setWidget(widgets)

        self._once_loaded = QTimer(self)
        self._once_loaded.setSingleShot(True)
        self._once_loaded.timeout.connect(self._find_layers)
        widgets.readjust.clicked.connect(self.readjust)
        widgets.cancel.clicked.connect(self._cancel)
        widgets.report.clicked.connect(self.open_report)
        widgets.scale.activated.connect(self._scale_chosen)
        widgets.tabs.currentChanged.connect(self._activate_layer)
        for table in widgets.tables:
            widgets.search.textChanged.connect(table.ticks.search)
            table.ticks.ticksChanged.connect(self._show_changes)
            table.pickedOnMap.connect(lambda table=table: widgets.tabs.setCurrentWidget(table))
        QgsProject.instance().layersAdded.connect(self._layers_added)
        QgsProject.instance().cleared.connect(self.forget)
        self.forget()

    def take(self, run: Run, context: QgsProcessingContext) -> None:
        """Receive a finished adjustment: our own, or a new one."""
        if self.rerun is not None and context is self.rerun.context:
            self._arrived = run
            return
        self.forget()
        self._show(run, None)
        self._once_loaded.start()
        self.setUserVisible(True)

    def forget(self) -> None:
        if self.rerun is not None:
            self.rerun.abandon()
        self.run, self.rerun, self._layers = None, None, ResultLayers()
        self.widgets.search.clear()
        self.widgets.scale.clear()
        for table in self.widgets.tables:
            table.clear()
        self.widgets.summary.show_nothing()
        self.widgets.show_note("")
        self._show_state()

    def release(self) -> None:
        """Let go of the project and the map, before the dock is deleted."""
        self.forget()
        QgsProject.instance().layersAdded.disconnect(self._layers_added)
        QgsProject.instance().cleared.disconnect(self.forget)

    def readjust(self) -> None:
        excluded, released = (table.ticks.unticked_ids() for table in self.widgets.tables)
        self._start({"EXCLUDE": id_list(excluded), "RELEASE": id_list(released)})

    def set_ellipse_scale(self, scale: float) -> None:
        """The report and the history get the scale too. New ticks wait for Re-adjust."""
        self._start({"ELLIPSE_SCALE": scale})

    def open_report(self) -> None:
        path = self._report()
        if not os.path.isfile(path) or not QDesktopServices.openUrl(QUrl.fromLocalFile(path)):
            self.widgets.show_note(tr("{path} could not be opened.", path=path), warning=True)

    def _start(self, changes: dict[str, Any]) -> None:
        if self.run is None or self.rerun is not None:
            return
        rerun = Rerun(self.run.algorithm_id, self.run.parameters | _files(self.run) | changes)
        if obstacle := self._layers.obstacle() or rerun.obstacle():
            self._show_failure(obstacle)
            return
        self.rerun, self._arrived = rerun, None
        self._show_state()
        self.widgets.show_note(tr("Adjusting…"))
        rerun.feedback.progressChanged.connect(self._show_progress)
        rerun.start(lambda failure: self._ended(rerun, failure, "EXCLUDE" not in changes))

    def _ended(self, rerun: Rerun, failure: str, keep_ticks: bool) -> None:
        before, after, self.rerun = self.run, self._arrived, None
        if before is None or after is None:
            self._show_failure(failure)
            return
        unticked = [table.ticks.unticked_ids() for table in self.widgets.tables]
        self._layers.refresh(after.results, rerun.context)
        self._show(after, before)
        self._link_tables()
        if not after.review.has_rows_of(before.review):
            changed = tr("The input has changed. Check that the right rows are left out.")
            self.widgets.show_note(changed, warning=True)
        elif keep_ticks:
            for table, ids in zip(self.widgets.tables, unticked):
                table.ticks.untick_only(ids)

    def _show(self, run: Run, before: Run | None) -> None:
        self.run, review, widgets = run, run.review, self.widgets
        widgets.summary.show_review(review, None if before is None else before.review)
        widgets.observations.load(observation_fields(review.observations), review.observations)
        widgets.control.load(control_fields(), review.control)
        widgets.show_scale(review.ellipse_scale)
        self._show_changes()
        self._show_state()

    def _show_failure(self, reason: str) -> None:
        self._show_state()
        self.widgets.show_note(tr("Nothing was changed. {reason}", reason=reason), warning=True)
        if self.run is not None:
            self.widgets.show_scale(self.run.review.ellipse_scale)

    def _show_state(self) -> None:
        self.widgets.show_state(self.run is not None, self.rerun is not None)
        self.widgets.report.setEnabled(bool(self._report()))

    def _show_changes(self) -> None:
        count = sum(table.ticks.changes() for table in self.widgets.tables)
        self.widgets.show_note(
            tr("Changes that wait for Re-adjust: {count}.", count=count)
            if count
            else tr("Untick an observation or a control point, and re-adjust.")
        )

    def _show_progress(self, percent: float) -> None:
        self.widgets.progress.setValue(int(percent))

    def _report(self) -> str:
        return "" if self.run is None else str(self.run.results.get(REPORT) or "")

    def _cancel(self) -> None:
        if self.rerun is not None:
            self.rerun.cancel()

    def _scale_chosen(self, index: int) -> None:
        self.set_ellipse_scale(self.widgets.scale.itemData(index))

    def _layers_added(self, _layers: object) -> None:
        """QGIS may serve timers between one result and the next, so each addition is looked at."""
        if self.run is not None and self.rerun is None:
            self._once_loaded.start()

    def _find_layers(self) -> None:
        if self.run is not None and self._layers.add(self.run.results):
            self._link_tables()
            self._activate_layer()

    def _link_tables(self) -> None:
        for table, output in zip(self.widgets.tables, self._table_outputs()):
            table.link.attach(self._layers.first(output))

    def _activate_layer(self, *_tab: object) -> None:
        """QGIS's selection tools work on the active layer."""
        if self.run is not None:
            layer = self._layers.first(self._table_outputs()[self.widgets.tabs.currentIndex()])
            if layer is not None:
                self._iface.setActiveLayer(layer)

    def _table_outputs(self) -> tuple[str, str]:
        return "" if self.run is None else self.run.lines_output, POINTS


def _files(run: Run) -> dict[str, Any]:
    """Temporary files are rewritten too, or QGIS's links to them would lead to the old result."""
    algorithm = QgsApplication.processingRegistry().algorithmById(run.algorithm_id)
    return {
        one.name(): run.results[one.name()]
        for one in algorithm.destinationParameterDefinitions()
        if one.type() == "fileDestination" and run.results.get(one.name())
    }
