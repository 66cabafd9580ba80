"""How a finished adjustment reaches the panel, which no algorithm knows of."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingContext

if TYPE_CHECKING:
    from .review import Review


@dataclass(frozen=True)
class Run:
    algorithm_id: str
    parameters: dict[str, Any]
    results: dict[str, Any]
    lines_output: str
    """The output that has one line for each observation."""
    review: Review


Listener = Callable[[Run, QgsProcessingContext], None]

listeners: list[Listener] = []
"""Called on the main thread, before QGIS puts the layers on the map."""


def announce(run: Run, context: QgsProcessingContext) -> None:
    for listener in list(listeners):
        listener(run, context)
