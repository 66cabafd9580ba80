"""A finished run, and how it reaches the panel, which no algorithm knows of."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingContext, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot

from .result_layers import ResultLayers

if TYPE_CHECKING:
    import numpy as np

PROJECT_ENTRY = "Nirengi", "runs"


@dataclass(frozen=True)
class Advice:
    """What a button under the verdict does, besides adjusting again."""

    label: str
    excluded: list[str] = field(default_factory=list)
    released: list[str] = field(default_factory=list)
    changes: dict[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Review:
    """What the panel shows, as plain values that outlive the run and are saved with the project."""

    grade: int | None
    """None for a survey that is not adjusted yet."""
    headline: str
    findings: list[str] = field(default_factory=list)
    next_steps: list[str] = field(default_factory=list)
    advice: list[Advice] = field(default_factory=list)
    sigma0: float = math.nan
    dof: int = 0
    ellipse_scale: float = 0.0
    observations: dict[str, np.ndarray] = field(default_factory=dict)
    """Each table has `id`, `status`, `ticked`, `locked`, and `rank`: 0 for the most suspect."""
    control: dict[str, np.ndarray] = field(default_factory=dict)
    listed_form: str = "none"
    """The `Form` of the points' own coordinates, as `typed_form` is that of the typed ones."""
    listed_crs: str = ""
    typed_form: str = "none"

    def has_rows_of(self, other: Review) -> bool:
        """Whether each id still names the same observation."""
        ours, theirs = self.observations, other.observations
        names = theirs.keys() & {"id", "from_id", "to_id", "type"}
        return all(ours[name].tolist() == theirs[name].tolist() for name in names)

    def figures(self) -> str:
        sigma0 = f"{self.sigma0:.3f}" if self.dof and math.isfinite(self.sigma0) else "–"
        return f"σ₀ = {sigma0}, f = {self.dof}"


@dataclass(eq=False)
class Run:
    """An adjustment. An import is one too, with the parameters that its first adjustment takes."""

    algorithm_id: str
    parameters: dict[str, Any]
    """As `plain_parameters` gives them."""
    results: dict[str, Any]
    lines_output: str
    """The output that has one line for each observation."""
    review: Review
    imported_with: dict[str, Any] | None = None
    """The parameters of the import, if it is one."""
    number: int = 0
    replaced: bool = False
    """Whether a later run has written over its files."""
    layers: ResultLayers = field(default_factory=ResultLayers)
    new_inputs: list[QgsVectorLayer] = field(default_factory=list)
    """Copies of the inputs that would be gone with the run, until the project takes them."""

    @property
    def adjusted(self) -> bool:
        return self.imported_with is None


Listener = Callable[[Run, QgsProcessingContext], None]

listeners: list[Listener] = []
"""Called before QGIS puts the layers on the map. A model may call them from its own thread."""


shown: Run | None = None
"""The run in the panel. A dialog for its survey starts from its control."""


def announce(run: Run, context: QgsProcessingContext) -> None:
    for listener in list(listeners):
        listener(run, context)


class Inbox(QObject):
    """A listener that passes each run on from the main thread."""

    _arrived = pyqtSignal(object, object)

    def __init__(self, receiver: Listener) -> None:
        super().__init__()
        self._receiver = receiver
        self._arrived.connect(self._pass_on)

    def __call__(self, run: Run, context: QgsProcessingContext) -> None:
        self._arrived.emit(run, context)

    @pyqtSlot(object, object)
    def _pass_on(self, run: Run, context: QgsProcessingContext) -> None:
        if self in listeners:
            self._receiver(run, context)
