"""The panel: it imports a survey, shows a run, and runs it again with the user's changes."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices

from ...core.messages import NirengiError, name_list
from ..layers.survey_file import find_survey
from ..translation import say, tr
from . import groups, opening, runs
from .fields import observation_fields
from .history import History
from .outputs import delivery_parameters, with_outputs
from .parameters import algorithm_of, for_processing, id_list, is_output
from .rerun import Rerun, being_edited
from .runs import Advice, Review, Run
from .storage import Storage
from .widgets import Widgets

POINTS = "OUTPUT_POINTS"
REPORT = "OUTPUT_REPORT"

OpenDialog = Callable[[str, dict[str, Any]], object]


class ReviewDock(QgsDockWidget):
    def __init__(self, iface: Any, open_dialog: OpenDialog) -> None:
        super().__init__("Nirengi", iface.mainWindow())
        self.setObjectName("NirengiReview")
        self.setAcceptDrops(True)
        self._iface, self._open_dialog = iface, open_dialog
        self.history, self._storage = History(), Storage()
        self.run: Run | None = None
        self.rerun: Rerun | None = None
        self._arrived: Run | None = None
        self._awaited: Run | None = None
        """The run of a dialog or a model, whose layers QGIS may still be loading."""
        self._retry: Callable[[], object] = self.open_settings
        self.widgets = widgets = Widgets(iface.mapCanvas())
        self.setWidget(widgets)

        self._once_loaded = QTimer(self)
        self._once_loaded.setSingleShot(True)
        self._once_loaded.timeout.connect(self._find_layers)
        widgets.open.clicked.connect(lambda: self.open_files(opening.choose_files(self)))
        widgets.runs.activated.connect(lambda index: self.go_to(self.history.runs[index]))
        widgets.remove.clicked.connect(self.remove_run)
        widgets.advised.connect(self.follow)
        widgets.readjust.clicked.connect(lambda: self.readjust())
        widgets.cancel.clicked.connect(self._cancel)
        widgets.options.clicked.connect(lambda: self._retry())
        widgets.report.clicked.connect(self.open_report)
        widgets.deliver.clicked.connect(self.deliver)
        widgets.job.settings.clicked.connect(self.open_settings)
        widgets.job.changed.connect(self._show_changes)
        widgets.stations.refused.connect(self._warn)
        widgets.scale.activated.connect(self._scale_chosen)
        widgets.tabs.currentChanged.connect(self._activate_layer)
        for table in widgets.tables:
            widgets.search.textChanged.connect(table.ticks.search)
            table.ticks.ticksChanged.connect(self._show_changes)
            table.pickedOnMap.connect(partial(widgets.turn_to, table))
        for signal, slot in self._project_signals():
            signal.connect(slot)
        self.forget()

    def take(self, run: Run, context: QgsProcessingContext) -> None:
        """Receive a finished run: our own, or that of a dialog or a model."""
        if self.expects(context):
            self._arrived = run
            return
        self._abandon()
        self.setUserVisible(True)
        if not run.adjusted:
            self._open_survey(run, {})
            return
        self.history.add(run)
        self._show(run)
        self._awaited = run
        self._once_loaded.start()

    def expects(self, context: QgsProcessingContext) -> bool:
        return self.rerun is not None and context is self.rerun.context

    def restore(self) -> None:
        """Take up the runs that were saved with the project."""
        self.forget()
        try:
            saved, shown = self._storage.load()
        except NirengiError as error:
            self._warn(say(error.message))
            return
        self.history.runs = [run for run in saved if algorithm_of(run.algorithm_id)]
        if self.history.runs:
            self._show(shown if shown in self.history.runs else self.history.runs[-1])

    def forget(self) -> None:
        self._abandon()
        self.history, self._storage, self._awaited = History(), Storage(), None
        self._show(None)

    def release(self) -> None:
        """Let go of the project and the map, before the dock is deleted."""
        self._save()
        self.forget()
        for signal, slot in self._project_signals():
            signal.disconnect(slot)

    def dragEnterEvent(self, event: Any) -> None:
        if self.rerun is None and any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: Any) -> None:
        paths = [url.toLocalFile() for url in event.mimeData().urls() if url.isLocalFile()]
        event.acceptProposedAction()
        # Later, or a question would keep the file manager waiting in its drag.
        QTimer.singleShot(0, partial(self.open_files, paths))

    def open_files(self, paths: Sequence[str]) -> None:
        """Import them, or open a survey as it is, and adjust."""
        if not paths or self.rerun is not None:
            return
        try:
            is_survey = len(paths) == 1 and find_survey(paths[0]) is not None
        except NirengiError as error:
            self._warn(say(error.message))
            return
        if is_survey:
            review = Review(None, tr("The survey is imported, and not adjusted"))
            self._open_survey(Run("", {"SURVEY": str(Path(paths[0]))}, {}, "", review, {}), {})
            return
        earlier = self.run and self.history.import_of(self.run)
        adding = False if earlier is None else opening.adds_to(self, earlier)
        if adding is None:
            return
        now = self._changed()[1] if adding else {}
        carried = {name: now[name] for name in opening.CARRIED if now.get(name)}
        if parameters := opening.import_parameters(self, paths, earlier if adding else None):
            self._retry = partial(self._open_dialog, "nirengi:import", parameters)
            self._start(
                Rerun("nirengi:import", parameters),
                tr("Importing…"),
                lambda run, _context: self._open_survey(run, carried),
            )

    def readjust(self, changes: dict[str, Any] | None = None) -> None:
        """A new run, with the user's ticks and these changes."""
        if self.run is None or self.rerun is not None:
            return
        if blank := self.widgets.stations.without_coordinates():
            self._warn(
                tr(
                    "Type the coordinates of {stations} in the CRS of the control, or untick them.",
                    stations=name_list(blank),
                )
            )
            return
        method, parameters = self._changed()
        number = self.history.next_number(parameters)
        anew = method != self.run.algorithm_id or not self.run.adjusted
        self._adjust(
            method, with_outputs(method, parameters | (changes or {}), number, anew), number
        )

    def follow(self, advice: Advice) -> None:
        self.widgets.observations.ticks.untick(advice.excluded)
        self.widgets.control.ticks.untick(advice.released)
        self.readjust(advice.changes)

    def set_ellipse_scale(self, scale: float) -> None:
        """The run stays the one it is, and its report gets the scale too. New ticks wait."""
        if self.run is not None:
            self._repeat(self.run, {"ELLIPSE_SCALE": scale})

    def go_to(self, run: Run) -> None:
        """A run whose files have been written over is made again."""
        if run.replaced:
            self._repeat(run, {})
            return
        self._awaited = None
        groups.show_only(run, self.history.runs)
        if self.run is None or not groups.lie_together(run, self.run):
            groups.bring_into_view(self._iface.mapCanvas(), run)
        self._show(run)

    def remove_run(self) -> None:
        if self.run is not None:
            self.history.remove(self.run)
            self._show(None)
            if intact := [run for run in self.history.runs if not run.replaced]:
                self.go_to(intact[-1])

    def open_settings(self) -> None:
        if self.run is not None:
            method, parameters = self._changed()
            inputs = {name: one for name, one in parameters.items() if not is_output(one)}
            self._open_dialog(method, for_processing(inputs))

    def open_report(self) -> None:
        path = self._report()
        if not os.path.isfile(path) or not QDesktopServices.openUrl(QUrl.fromLocalFile(path)):
            self._warn(tr("{path} could not be opened.", path=path))

    def deliver(self) -> None:
        if self.run is None:
            return
        if self._change_count() or self.run.layers.first(POINTS) is None:
            self._warn(tr("Re-adjust first, so that the files agree with the panel and the map."))
            return
        parameters = delivery_parameters(self.run, self.run.layers.newest_ids())
        self._open_dialog("nirengi:deliver", parameters)

    def _project_signals(self) -> list[tuple[Any, Any]]:
        project = QgsProject.instance()
        return [
            (project.layersAdded, self._layers_added),
            (project.cleared, self.forget),
            (project.writeProject, self._save),
        ]

    def _save(self, *_document: object) -> None:
        self._storage.save(self.history.runs, self.run)

    def _changed(self) -> tuple[str, dict[str, Any]]:
        """The method and the parameters that the panel shows."""
        if self.run is None:
            return "", {}
        widgets = self.widgets
        parameters, control = dict(self.run.parameters), widgets.stations.parameters()
        imported = self.history.import_of(self.run)
        grid = imported and imported.parameters.get("OUTPUT_CRS")
        if (
            (control.get("CONTROL_CRS") or control.get("POINTS_CRS"))
            and grid
            and parameters.get("OUTPUT_CRS") == grid
        ):
            del parameters["OUTPUT_CRS"]  # the files' own grid gives way to the control's
        parameters |= control | widgets.job.parameters()
        if self.run.review.observations:
            parameters["EXCLUDE"] = id_list(widgets.observations.ticks.unticked_ids())
        return parameters.pop("method", self.run.algorithm_id), parameters

    def _open_survey(self, run: Run, carried: dict[str, Any]) -> None:
        self.history.add_survey(run)
        self._show(run)
        self.widgets.turn_to(self.widgets.control)
        groups.bring_into_view(self._iface.mapCanvas(), run)
        self.readjust(carried)

    def _repeat(self, run: Run, changes: dict[str, Any]) -> None:
        """Temporary files are rewritten too, or links to them would lead to the old result."""
        outputs = algorithm_of(run.algorithm_id).destinationParameterDefinitions()
        files = [one.name() for one in outputs if one.type() == "fileDestination"]
        same = {n: run.parameters[n] | {"to": run.results[n]} for n in files if run.results.get(n)}
        layers = map(QgsProject.instance().mapLayer, run.layers.all_ids())
        if edited := [layer for layer in layers if layer.isEditable()]:
            self._show_failure(being_edited(edited[0]))
        else:
            self._adjust(run.algorithm_id, run.parameters | same | changes, run.number, run)

    def _adjust(
        self, method: str, parameters: dict[str, Any], number: int, instead_of: Run | None = None
    ) -> None:
        def arrived(run: Run, context: QgsProcessingContext) -> None:
            before, run.number = self.run, number
            self.history.add(run, instead_of)
            self.history.place_own(run, context)
            same_rows = before is None or run.review.has_rows_of(before.review)
            if instead_of is before and same_rows:
                self._show_in_place(run)
            else:
                self._show(run, before)
            if before is None or not before.adjusted or not groups.lie_together(run, before):
                groups.bring_into_view(self._iface.mapCanvas(), run)
            if not same_rows and instead_of in (None, before) and parameters.get("EXCLUDE"):
                self._warn(tr("The input has changed. Check that the right rows are left out."))

        self._retry = self.open_settings
        self._start(Rerun(method, parameters), tr("Adjusting…"), arrived)

    def _start(
        self, rerun: Rerun, doing: str, arrived: Callable[[Run, QgsProcessingContext], None]
    ) -> None:
        def ended(failure: str) -> None:
            run, self._arrived, self.rerun = self._arrived, None, None
            if run is None:
                self._show_failure(failure)
                self.widgets.options.setVisible(not rerun.feedback.isCanceled())
            else:
                arrived(run, rerun.context)

        if obstacle := rerun.obstacle():
            self._show_failure(obstacle)
            return
        self.rerun, self._arrived, self._awaited = rerun, None, None
        self._show_state()
        self.widgets.show_note(doing)
        rerun.feedback.progressChanged.connect(self._show_progress)
        rerun.start(ended)

    def _abandon(self) -> None:
        if self.rerun is not None:
            self.rerun.abandon()
        self.rerun = None

    def _cancel(self) -> None:
        if self.rerun is not None:
            self.rerun.cancel()

    def _show(self, run: Run | None, before: Run | None = None) -> None:
        self.run, widgets = run, self.widgets
        for table in widgets.tables:
            table.clear()
        if run is None:
            widgets.search.clear()
            widgets.summary.show_nothing()
        else:
            review, imported = run.review, self.history.import_of(run)
            cautions = imported.review.next_steps if imported else []
            widgets.summary.show_review(review, before.review if before else None, cautions)
            if review.observations:
                fields = observation_fields(review.observations)
                widgets.observations.load(fields, review.observations)
            widgets.stations.load(run)
            widgets.job.load(run)
        widgets.show_advice(run.review.advice if run else [])
        self._show_in_place(run)

    def _show_in_place(self, run: Run | None) -> None:
        """All but the tables, which keep the user's changes."""
        self.run = runs.shown = run
        self.widgets.show_runs(self.history.runs, run)
        self.widgets.show_scale(run.review.ellipse_scale if run else 0.0)
        self._link_tables()
        self._show_changes()
        self._show_state()

    def _show_failure(self, reason: str) -> None:
        self._show_in_place(self.run)
        self._warn(tr("Nothing was changed. {reason}", reason=reason))

    def _warn(self, text: str) -> None:
        self.widgets.show_note(text, warning=True)

    def _show_state(self) -> None:
        self.widgets.show_state(self.run, self.rerun is not None)
        self.widgets.report.setEnabled(bool(self._report()))

    def _change_count(self) -> int:
        widgets = self.widgets
        ticks = widgets.observations.ticks.changes() + widgets.stations.changes()
        return ticks + len(widgets.job.parameters())

    def _show_changes(self) -> None:
        if self.run is None:
            self.widgets.show_note("")
        elif count := self._change_count():
            self.widgets.show_note(tr("Changes that wait for Re-adjust: {count}.", count=count))
        else:
            self.widgets.show_note(tr("Tick the control, or untick an observation, and re-adjust."))

    def _show_progress(self, percent: float) -> None:
        self.widgets.progress.setValue(int(percent))

    def _report(self) -> str:
        return "" if self.run is None else str(self.run.results.get(REPORT) or "")

    def _scale_chosen(self, index: int) -> None:
        self.set_ellipse_scale(self.widgets.scale.itemData(index))

    def _layers_added(self, _layers: object) -> None:
        """QGIS may serve timers between one result and the next, so each addition is looked at."""
        if self._awaited is not None:
            self._once_loaded.start()

    def _find_layers(self) -> None:
        if self._awaited is not None and self._awaited.layers.add(self._awaited.results):
            self.history.place(self._awaited)
            self._link_tables()

    def _link_tables(self) -> None:
        if self.run is not None:
            for table, output in zip(self.widgets.tables, (self.run.lines_output, POINTS)):
                table.link.attach(self.run.layers.first(output))
            self._activate_layer()

    def _activate_layer(self, *_tab: object) -> None:
        """QGIS's selection tools work on the active layer."""
        if self.run is not None:
            on_lines = self.widgets.tabs.currentWidget() is self.widgets.observations
            layer = self.run.layers.first(self.run.lines_output if on_lines else POINTS)
            if layer is not None:
                self._iface.setActiveLayer(layer)
