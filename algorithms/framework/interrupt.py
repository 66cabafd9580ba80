"""Makes Cancel answer inside a long computation, between two of its reports of progress.

It raises an exception in the computing thread, as Ctrl+C would. That is done only in code that
computes or draws up a result, which has nothing to undo, and never while a module is imported.
"""

from __future__ import annotations

import ctypes
import sys
import threading
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from ...core.messages import CancelledError

_PAUSE = 0.05
_PLUGIN = __name__.rsplit(".", 3)[0]
_COMPUTING = tuple(f"{_PLUGIN}.{part}." for part in ("core", "ui.layers", "ui.report"))
_LIBRARIES = ("numpy.", "scipy.")


class _InterruptedError(CancelledError):
    def __init__(self) -> None:
        super().__init__("Cancelled.")


@contextmanager
def interrupting(cancelled: Callable[[], bool], *threads: int) -> Iterator[None]:
    """Within the block, stop what these threads compute as soon as `cancelled()` is true."""
    finished = threading.Event()

    def watch() -> None:
        while not finished.wait(_PAUSE):
            for thread in filter(_is_computing, threads if cancelled() else ()):
                ctypes.pythonapi.PyThreadState_SetAsyncExc(
                    ctypes.c_ulong(thread), ctypes.py_object(_InterruptedError)
                )

    watcher = threading.Thread(target=watch, name="nirengi-cancel", daemon=True)
    watcher.start()
    try:
        yield
    finally:
        finished.set()
        watcher.join()


def _is_computing(thread: int) -> bool:
    innermost = sys._current_frames().get(thread)
    if innermost is None:
        return False
    modules = [frame.f_globals.get("__name__", "") for frame, _ in traceback.walk_stack(innermost)]
    own = next((name for name in modules if not name.startswith(_LIBRARIES)), "")
    return own.startswith(_COMPUTING) and not any("importlib" in name for name in modules)
