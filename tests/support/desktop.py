"""A stand-in for QGIS's window, and runs that end as those of Processing's dialog do."""

import os
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsDataSourceUri,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)
from qgis.gui import QgsMapCanvas, QgsMessageBar
from qgis.PyQt.QtCore import QCoreApplication, QEventLoop
from qgis.PyQt.QtWidgets import QMainWindow
from qgis_helpers import Log


class Desktop:
    """The part of `iface` that the plugin uses, on real widgets."""

    def __init__(self):
        self.window = QMainWindow()
        self.canvas, self.bar = QgsMapCanvas(self.window), QgsMessageBar(self.window)
        self.canvas.setRenderFlag(False)
        self.window.setCentralWidget(self.canvas)
        self.help_menu = self.window.menuBar().addMenu("Help")
        self.active = None
        self.addToolBar = self.window.addToolBar
        self.addDockWidget = self.window.addDockWidget
        self.removeDockWidget = self.window.removeDockWidget

    def mainWindow(self):
        return self.window

    def mapCanvas(self):
        return self.canvas

    def messageBar(self):
        return self.bar

    def firstRightStandardMenu(self):
        return self.help_menu

    def setActiveLayer(self, layer):
        self.active = layer


def run_onto_the_map(algorithm, outputs, **parameters):
    """Returns the layer of each of the `outputs`, which map names to destinations."""
    from processing.gui.Postprocessing import handleAlgorithmResults

    project, context, log = QgsProject.instance(), QgsProcessingContext(), Log()
    context.setProject(project)
    parameters = {
        name: str(one) if hasattr(one, "parts") else one for name, one in parameters.items()
    }
    for name, destination in outputs.items():
        parameters[name] = QgsProcessingOutputLayerDefinition(str(destination), project)
    instance = QgsApplication.processingRegistry().createAlgorithmById(f"nirengi:{algorithm}")
    results, done = instance.run(parameters, context, log)
    assert done, log.text
    assert handleAlgorithmResults(instance, context, log), log.text
    QCoreApplication.processEvents()
    layers = {key: one for one in project.mapLayers().values() for key in (one.id(), one.source())}
    tables = {QgsDataSourceUri(key).table(): one for key, one in layers.items() if "table=" in key}
    for source in map(results.get, outputs):
        layers.setdefault(source, tables.get(QgsDataSourceUri(source).table()))
    return {name: layers[results[name]] for name in outputs}


def wait_until(condition):
    while not condition():
        QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.AllEvents, 20)


class LockingReplace:
    """An `os.replace` that refuses a file which this process has open, or a layer shows."""

    def __init__(self, replace):
        self._replace, self.refusals = replace, []

    def __call__(self, origin, place):
        held = {os.path.realpath(link) for link in Path("/proc/self/fd").glob("*")}
        held |= {one.source().split("|")[0] for one in QgsProject.instance().mapLayers().values()}
        for path in map(str, (origin, place)):
            if path in held and os.path.exists(path):
                self.refusals.append(path)
                raise PermissionError(13, "The file is being used by another process", path)
        self._replace(origin, place)
