"""Lets go of files that the project's layers hold open, which Windows would not replace."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterable
from concurrent.futures import Future
from concurrent.futures import TimeoutError as FutureTimeoutError
from pathlib import Path

from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsDataProvider,
    QgsMapLayer,
    QgsMapLayerStyle,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject, Qt, QThread, pyqtSignal, pyqtSlot

from .destinations import file_identity

PAUSES = (0.1, 0.3, 1.0)
"""Seconds between attempts: a drawing that was stopped, or a virus scanner, lets go late."""
LONGEST_WAIT = 30.0
"""Seconds for the main thread to answer. A script may have blocked it to wait for this run."""


def retry_released(move: Callable[[], None], paths: Iterable[Path], project: QgsProject) -> bool:
    """Call `move` while the layers on these files are closed. False if there are none."""
    files = {file_identity(path) for path in paths}

    def retry() -> bool:
        layers = [layer for layer in project.mapLayers().values() if _holds(layer, files)]
        if not layers:
            return False
        if utils.iface is not None:
            utils.iface.mapCanvas().stopRendering()
        reopeners = [_close(layer) for layer in layers]
        try:
            _persist(move)
        finally:
            for reopen in reopeners:
                reopen()
        return True

    return _on_main_thread(retry)


def _holds(layer: QgsMapLayer, files: set[object]) -> bool:
    """Not a layer that is being edited, whose edits would be lost."""
    path = (
        QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
    )
    edited = isinstance(layer, QgsVectorLayer) and layer.isEditable()
    return bool(path) and not edited and file_identity(Path(path)) in files


def _close(layer: QgsMapLayer) -> Callable[[], None]:
    """Returns the function that opens it again, as it was."""
    source, name, provider = layer.source(), layer.name(), layer.providerType()
    style = QgsMapLayerStyle()
    style.readFromLayer(layer)
    layer.reload()  # closes the connections that QGIS pools, which would outlive the source
    layer.setDataSource("", name, provider, QgsDataProvider.ProviderOptions())

    def reopen() -> None:
        layer.setDataSource(source, name, provider, QgsDataProvider.ProviderOptions())
        style.writeToLayer(layer)
        layer.triggerRepaint()

    return reopen


def _persist(move: Callable[[], None]) -> None:
    for pause in PAUSES:
        try:
            return move()
        except PermissionError:
            time.sleep(pause)
    return move()


class _Errand(QObject):
    sent = pyqtSignal()

    def __init__(self, function: Callable[[], bool]) -> None:
        super().__init__()
        self._function = function
        self.outcome: Future[bool] = Future()

    @pyqtSlot()
    def run(self) -> None:
        if self.outcome.set_running_or_notify_cancel():
            try:
                self.outcome.set_result(self._function())
            except Exception as error:  # raised again on the thread that waits
                self.outcome.set_exception(error)


def _on_main_thread(function: Callable[[], bool]) -> bool:
    main = QgsApplication.instance().thread()
    if QThread.currentThread() == main:
        return function()
    errand = _Errand(function)
    errand.moveToThread(main)
    errand.sent.connect(errand.run, Qt.ConnectionType.QueuedConnection)
    errand.sent.emit()
    try:
        return errand.outcome.result(LONGEST_WAIT)
    except FutureTimeoutError:
        return False if errand.outcome.cancel() else errand.outcome.result()
