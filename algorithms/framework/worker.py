"""Runs an algorithm's work on a thread that Python made.

pyproj 3.7 frees its context when a Qt thread leaves Python but keeps the pointer, and crashes QGIS
the next time that thread uses it (pyproj issue 1509). A Python thread ends with its context.
QGIS's objects belong to the thread that started the run, so calls on them are handed back to it.
"""

from __future__ import annotations

import threading
from collections.abc import Callable
from concurrent.futures import Future
from contextvars import copy_context
from queue import SimpleQueue
from typing import Any, TypeVar

from .interrupt import interrupting

T = TypeVar("T")


class Worker:
    def __init__(self) -> None:
        self._home = threading.get_ident()
        self._requests: SimpleQueue[tuple[Callable[[], Any], Future] | None] = SimpleQueue()

    def run(self, work: Callable[[], T], cancelled: Callable[[], bool]) -> T:
        """Do the work on a new thread, and serve its `call_home` requests until it ends."""
        outcome: Future[T] = Future()

        def work_then_stop() -> None:
            _settle(work, outcome)
            self._requests.put(None)

        thread = threading.Thread(
            target=copy_context().run, args=(work_then_stop,), name="nirengi", daemon=True
        )
        thread.start()
        with interrupting(cancelled, self._home, thread.ident or self._home):
            while (request := self._requests.get()) is not None:
                _settle(*request)
        thread.join()
        return outcome.result()

    def call_home(self, function: Callable[[], T]) -> T:
        """Call a function on the thread that made this worker, and wait for its result."""
        if threading.get_ident() == self._home:
            return function()
        outcome: Future[T] = Future()
        self._requests.put((function, outcome))
        return outcome.result()


def _settle(function: Callable[[], T], outcome: Future[T]) -> None:
    try:
        outcome.set_result(function())
    except BaseException as error:  # raised again on the thread that waits
        outcome.set_exception(error)
