"""The operations that the user has chosen between pairs of CRSs, as a QGIS project keeps them.

They hold for a whole run, wherever it changes a datum, and so are not passed from call to call.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass


@dataclass(frozen=True)
class Preference:
    source_crs: str
    target_crs: str
    pipeline: str
    """From one CRS's coordinates to the other's, easting or longitude first."""


_preferences: ContextVar[Sequence[Preference]] = ContextVar("preferences", default=())


def preferences() -> Sequence[Preference]:
    return _preferences.get()


@contextmanager
def preferring(chosen: Sequence[Preference]) -> Iterator[None]:
    token = _preferences.set(chosen)
    try:
        yield
    finally:
        _preferences.reset(token)
