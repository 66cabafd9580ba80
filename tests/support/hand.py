"""Runs inside QGIS's window: clicks, drops and types as a user does, and counts the actions."""

import importlib
import json
import os
import sys
import time
import traceback
from pathlib import Path

from qgis import utils
from qgis.core import Qgis, QgsApplication, QgsCoordinateReferenceSystem, QgsProject
from qgis.PyQt.QtCore import QCoreApplication, QEventLoop, QMimeData, QPoint, Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QLabel

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
LONGEST_WAIT = 200


class Hand:
    def __init__(self):
        self.actions = []
        self.iface, self.menu = utils.iface, utils.plugins["nirengi"].menu
        self.iface.mainWindow().resize(1400, 900)

    @property
    def panel(self):
        return self.menu.dock.widgets

    def choose(self, text):
        """An entry of the Nirengi menu."""
        next(one for one in self.menu.menu.actions() if one.text() == text).trigger()
        self._did(f"menu: {text}")

    def drop(self, *paths):
        data = QMimeData()
        data.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
        for kind in (QDragEnterEvent, QDropEvent):
            event = kind(QPoint(60, 90), Qt.DropAction.CopyAction, data, LEFT, PLAIN)
            QApplication.sendEvent(self.menu.dock, event)
            assert event.isAccepted()
        self._did("drop")

    def click(self, button):
        assert button.isVisible() and button.isEnabled(), button.text()
        QTest.mouseClick(button, LEFT)
        self._did(button.text())

    def turn_to(self, page):
        bar = self.panel.tabs.tabBar()
        QTest.mouseClick(bar, LEFT, PLAIN, bar.tabRect(self.panel.tabs.indexOf(page)).center())
        self._did("tab")

    def tick(self, table, name):
        box = self._cell(table, name, "id")
        QTest.mouseClick(table.viewport(), LEFT, PLAIN, QPoint(box.left() + 9, box.center().y()))
        self._did(f"tick {name}")

    def type_in(self, table, name, field, text):
        middle = self._cell(table, name, field).center()
        QTest.mouseClick(table.viewport(), LEFT, PLAIN, middle)
        QTest.mouseDClick(table.viewport(), LEFT, PLAIN, middle)
        editor = table.indexWidget(table.currentIndex())
        QTest.keyClicks(editor, text)
        QTest.keyClick(editor, Qt.Key.Key_Return)
        self._did(f"type {text}")

    def paste(self, text):
        QApplication.clipboard().setText(text)
        self.click(self.panel.stations.paste)

    def choose_crs(self, chooser, code):
        """One action, though QGIS's own selector takes a search and a click."""
        assert chooser.isVisible()
        chooser.setCrs(QgsCoordinateReferenceSystem(code))
        self._did(code)

    def run_dialog(self):
        """Presses Run in the dialog that opened last, and returns its results."""
        dialog, ended = self.menu.dialogs.opened[-1], []
        dialog.algorithmFinished.connect(lambda *outcome: ended.append(outcome))
        self.click(dialog.runButton())
        self.wait(lambda: ended)
        assert ended[0][0], dialog.algorithm().id()
        return ended[0][1]

    def runs(self):
        return [self.panel.runs.itemText(index) for index in range(self.panel.runs.count())]

    def complaints(self):
        """The warnings and errors in QGIS's message bar."""
        bad = Qgis.MessageLevel.Warning, Qgis.MessageLevel.Critical
        return [one.text() for one in self.iface.messageBar().items() if one.level() in bad]

    def picture(self, path, widget=None):
        self.settle()
        self.iface.mapCanvas().waitWhileRendering()
        self.settle()
        assert (widget or self.iface.mainWindow()).grab().save(str(path))

    def settle(self):
        """Until nothing has been running for several turns of the event loop."""
        quiet = 0
        while quiet < 15:
            QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.AllEvents, 20)
            time.sleep(0.015)
            running = self.menu.dock is not None and self.menu.dock.rerun is not None
            quiet = 0 if running or QgsApplication.taskManager().countActiveTasks() else quiet + 1

    def wait(self, condition):
        deadline = time.monotonic() + LONGEST_WAIT
        while not condition():
            assert time.monotonic() < deadline
            self.settle()

    def _cell(self, table, name, field):
        assert table.isVisible()
        model = table.model()
        row = [model.index(row, 0).data() for row in range(model.rowCount())].index(name)
        index = model.index(row, [one.name for one in model.fields].index(field))
        table.scrollTo(index)
        return table.visualRect(index)

    def _did(self, action):
        self.actions.append(action)
        self.settle()


def start(module, function, arguments, outcome):
    errors = []

    def report(result=None):
        Path(outcome).write_text(json.dumps({"result": result, "errors": errors}, default=str))
        if errors:
            os._exit(1)

    def refuse_questions():
        if (box := QApplication.activeModalWidget()) is not None:
            errors.append(f"QGIS asks: {[one.text() for one in box.findChildren(QLabel)]}")
            report()
        QTimer.singleShot(1000, refuse_questions)

    def work():
        refuse_questions()
        # QGIS would show an error in a slot in a box, and wait for an answer.
        sys.excepthook = lambda *error: errors.append("".join(traceback.format_exception(*error)))
        result = None
        try:
            result = getattr(importlib.import_module(module), function)(Hand(), *arguments)
        except BaseException:
            errors.append(traceback.format_exc())
        report(result)
        utils.plugins["nirengi"].menu.dialogs.close()
        QgsProject.instance().setDirty(False)
        utils.iface.actionExit().trigger()

    QTimer.singleShot(500, work)
