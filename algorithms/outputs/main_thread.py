"""Calls a function on QGIS's main thread, which a print layout's items need."""

from __future__ import annotations

import contextvars
import time
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import TypeVar

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QObject, Qt, QThread, pyqtSignal, pyqtSlot

from ...core.messages import CancelledError, LimitError
from ..framework.job import Job

T = TypeVar("T")

LONGEST_WAIT = 120
"""Seconds. A script that blocks the main thread until its task ends would wait for ever."""


class _Errand(QObject):
    sent = pyqtSignal()

    def __init__(self, function: Callable[[], object]) -> None:
        super().__init__()
        self._function = function
        self.outcome: Future = Future()

    @pyqtSlot()
    def run(self) -> None:
        try:
            if self.outcome.set_running_or_notify_cancel():
                self.outcome.set_result(self._function())
        except Exception as error:  # raised again on the thread that waits
            self.outcome.set_exception(error)
        finally:
            _under_way.remove(self)


_under_way: list[_Errand] = []


def on_main_thread(job: Job, function: Callable[[], T]) -> T:
    """In the language in force. The function must not use pyproj."""
    context = contextvars.copy_context()
    return job.on_qgis_thread(lambda: _send(job, lambda: context.run(function)))


def _send(job: Job, function: Callable[[], T]) -> T:
    main = QgsApplication.instance().thread()
    if QThread.currentThread() == main:
        return function()
    errand = _Errand(function)
    _under_way.append(errand)
    errand.moveToThread(main)
    errand.sent.connect(errand.run, Qt.ConnectionType.QueuedConnection)  # type: ignore[call-arg]
    errand.sent.emit()
    deadline = time.monotonic() + LONGEST_WAIT
    while not wait([errand.outcome], 0.1).done:
        if job.feedback.isCanceled() and errand.outcome.cancel():
            raise CancelledError("Cancelled.")
        if time.monotonic() > deadline and errand.outcome.cancel():
            raise LimitError(
                "QGIS was too busy to draw the plan. Run again when it is idle. A script must let "
                "the event loop run while it waits."
            )
    return errand.outcome.result()
