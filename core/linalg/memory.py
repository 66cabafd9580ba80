"""Refusing work that would not fit in memory, before it starts."""

from __future__ import annotations

import contextlib
import ctypes
import math
import os
import sys
from pathlib import Path

from ..messages import LimitError

ALWAYS_AVAILABLE = 200e6


def require_memory(needed: float) -> None:
    if needed > ALWAYS_AVAILABLE and needed > (available := available_memory()):
        raise LimitError(
            "This network needs about {needed:.1f} GB more memory, and {available:.1f} GB is "
            "free. Close other programs, or adjust it in parts.",
            needed=needed / 1e9,
            available=available / 1e9,
        )


def available_memory() -> float:
    """Bytes that are free, or installed where the system tells only that."""
    if sys.platform == "win32":
        # MEMORYSTATUSEX: its size comes first, and ullAvailPhys is the third 64-bit word.
        status = (ctypes.c_uint64 * 8)(64)
        known = ctypes.windll.kernel32.GlobalMemoryStatusEx(status)
        return float(status[2]) if known else math.inf
    with contextlib.suppress(OSError, IndexError):
        return 1024.0 * int(Path("/proc/meminfo").read_text().split("MemAvailable:")[1].split()[0])
    with contextlib.suppress(OSError, ValueError):
        return float(os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES"))
    return math.inf
