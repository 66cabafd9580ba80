"""Builds the menu and the toolbar, shows the panel, and takes all of it away again."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingProvider,
    QgsProject,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QMenu, QToolButton

from ..examples import EXAMPLES, Example
from ..icons import icon
from ..panel import runs
from ..translation import tr
from . import models
from .dialogs import Dialogs, is_of_a_dialog
from .example_layers import load_example, make_room

if TYPE_CHECKING:
    from ..panel.dock import ReviewDock

FIRST = ("import", "adjustnetwork", "densify", "adjustgnss", "adjustterrestrial", "adjustlevelling")
"""These head the menu. The other algorithms follow in their groups."""
GROUPS = ("check", "heights", "transform", "design", "adjust", "data")


class NirengiMenu:
    def __init__(self, iface: Any, provider: QgsProcessingProvider) -> None:
        self._iface = iface
        self.dialogs = Dialogs(iface)
        self.dock: ReviewDock | None = None
        self.menu = QMenu("&Nirengi", iface.mainWindow())
        self.menu.setObjectName("NirengiMenu")
        panel = _add(self.menu, tr("Job panel"), self.show_panel, icon("review"))
        self.menu.addSeparator()
        self._add_algorithms(provider)
        self._add_models()
        self.menu.addSeparator()
        examples = self.menu.addMenu(icon("examples"), tr("Examples"))
        for example in EXAMPLES:
            _add(examples, f"{tr(example.title)}…", partial(self.open_example, example))
        bar = iface.mainWindow().menuBar()
        bar.insertMenu(iface.firstRightStandardMenu().menuAction(), self.menu)

        self.toolbar = iface.addToolBar("Nirengi")
        self.toolbar.setObjectName("NirengiToolbar")
        for menu, picture, tip in (
            (self.menu, icon(), "Nirengi"),
            (examples, examples.icon(), examples.title()),
        ):
            button = QToolButton(self.toolbar)
            button.setIcon(picture)
            button.setToolTip(tip)
            button.setMenu(menu)
            button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
            self.toolbar.addWidget(button)
        self.toolbar.addAction(panel)
        self._inbox = runs.Inbox(self._review)
        runs.listeners.append(self._inbox)
        QgsProject.instance().readProject.connect(self._project_read)
        self._project_read()

    def open_example(self, example: Example) -> None:
        try:
            parameters = load_example(example, self._iface)
        except QgsProcessingException as error:
            self.dialogs.warn(str(error))
            return
        tidy = partial(make_room, list(parameters.values()), self._iface)
        if dialog := self.dialogs.open(f"nirengi:{example.algorithm}", parameters):
            # A moment later, when the docks that the run opened have taken their room.
            dialog.algorithmFinished.connect(lambda *_outcome: QTimer.singleShot(200, tidy))

    def show_panel(self) -> None:
        self._panel().setUserVisible(True)

    def remove(self) -> None:
        runs.listeners.remove(self._inbox)
        QgsProject.instance().readProject.disconnect(self._project_read)
        self.dialogs.close()
        window = self._iface.mainWindow()
        if self.dock is not None:
            self.dock.release()
            self._iface.removeDockWidget(self.dock)
            sip.delete(self.dock)
            self.dock = None
        window.removeToolBar(self.toolbar)
        window.menuBar().removeAction(self.menu.menuAction())
        # At once: a reload makes the new ones before Qt would get round to these.
        sip.delete(self.toolbar)
        sip.delete(self.menu)

    def _add_algorithms(self, provider: QgsProcessingProvider) -> None:
        def add(menu: QMenu, algorithm: Any, picture: QIcon | None = None) -> None:
            opener = partial(self.dialogs.open, algorithm.id())
            _add(menu, f"{algorithm.displayName()}…", opener, picture)

        for name in FIRST:
            add(self.menu, provider.algorithm(name), icon())
        self.menu.addSeparator()
        rest = [one for one in provider.algorithms() if one.name() not in (*FIRST, "loadexample")]
        for group in dict.fromkeys([*GROUPS, *(one.groupId() for one in rest)]):
            if members := [one for one in rest if one.groupId() == group]:
                submenu = self.menu.addMenu(members[0].group())
                for algorithm in sorted(members, key=lambda one: one.displayName()):
                    add(submenu, algorithm)

    def _add_models(self) -> None:
        menu = self.menu.addMenu(QgsApplication.getThemeIcon("/processingModel.svg"), tr("Models"))
        for name, title in models.MODELS.items():
            _add(menu, f"{tr(title)}…", partial(self._open_model, name))
        menu.addSeparator()
        _add(menu, tr("Copy the models to the toolbox"), self._copy_models)

    def _open_model(self, name: str) -> None:
        self.dialogs.open(models.for_dialog(name))

    def _copy_models(self) -> None:
        try:
            models.add_to_toolbox()
        except OSError as error:
            self.dialogs.warn(str(error))
        else:
            done = tr("The models are in the Processing toolbox, under Models › Nirengi.")
            self._iface.messageBar().pushSuccess("Nirengi", done)

    def _review(self, run: runs.Run, context: QgsProcessingContext) -> None:
        """The import of a script or a model leaves the panel as it is."""
        ours = self.dock is not None and self.dock.expects(context)
        if run.adjusted or ours or is_of_a_dialog(context, "nirengi:import"):
            self._panel().take(run, context)

    def _project_read(self, *_document: object) -> None:
        if QgsProject.instance().readEntry(*runs.PROJECT_ENTRY)[0]:
            self._panel().restore()
            self.show_panel()

    def _panel(self) -> ReviewDock:
        if self.dock is None:
            from ..panel.dock import ReviewDock  # now, to keep numpy out of QGIS's start

            self.dock = ReviewDock(self._iface, self.dialogs.open)
            self._iface.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, self.dock)
        return self.dock


def _add(menu: QMenu, text: str, act: Callable[[], object], picture: QIcon | None = None) -> Any:
    action = menu.addAction(picture or QIcon(), text)
    action.triggered.connect(lambda _checked=False: act())
    return action
