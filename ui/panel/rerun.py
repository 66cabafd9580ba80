"""Runs an algorithm in the background, as its dialog would, and writes the history."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.gui import QgsGui

from ..translation import tr
from .parameters import for_processing, input_layers, is_output

_running: set[Rerun] = set()
"""A task holds bare pointers to its context and feedback, which must outlive a closed panel."""


def being_edited(layer: QgsMapLayer) -> str:
    return tr("Stop editing the layer “{layer}” first.", layer=layer.name())


class _Feedback(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__(False)
        self.errors: list[str] = []

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)


class Rerun:
    def __init__(self, algorithm_id: str, parameters: dict[str, Any]) -> None:
        self.context, self.feedback = QgsProcessingContext(), _Feedback()
        self.context.setProject(QgsProject.instance())
        self.context.setFeedback(self.feedback)
        self._algorithm = QgsApplication.processingRegistry().createAlgorithmById(algorithm_id)
        self._plain, self._parameters = parameters, for_processing(parameters)
        self._inputs = input_layers(algorithm_id, parameters)
        self._on_end: Callable[[str], None] | None = None
        self._task: QgsProcessingAlgRunnerTask | None = None

    def obstacle(self) -> str:
        """Why it cannot start, if there is a reason."""
        outputs = [one["to"] for one in self._plain.values() if is_output(one)]
        files = {
            Path(one.partition("|")[0]) for one in (*outputs, self._plain.get("SURVEY")) if one
        }
        for layer in QgsProject.instance().mapLayers().values():
            if layer.isEditable() and Path(layer.source().partition("|")[0]) in files:
                return being_edited(layer)
        for name, value in self._inputs.items():
            definition = self._algorithm.parameterDefinition(name)
            if not definition.checkValueIsAcceptable(value, self.context):
                return tr(
                    "“{label}” is no longer available. Run the adjustment from its dialog.",
                    label=definition.description(),
                )
        return ""

    def start(self, on_end: Callable[[str], None]) -> None:
        """`on_end` gets the reason for a failure, or empty text."""
        self._on_end = on_end
        self._write_history()
        _running.add(self)
        self._task = QgsProcessingAlgRunnerTask(
            self._algorithm, self._parameters, self.context, self.feedback
        )
        self._task.executed.connect(self._ended)
        QgsApplication.taskManager().addTask(self._task)

    def cancel(self) -> None:
        if self._task is not None:
            self._task.cancel()

    def abandon(self) -> None:
        """Cancel, and tell nobody how it ends."""
        self._on_end = None
        self.cancel()

    def _ended(self, succeeded: bool, _results: object) -> None:
        self._task = None
        failure = tr("Cancelled.") if self.feedback.isCanceled() else " ".join(self.feedback.errors)
        if self._on_end is not None:
            self._on_end("" if succeeded else failure or tr("Cancelled."))
        _running.discard(self)

    def _write_history(self) -> None:
        # Given the project, QGIS would write a temporary layer so that it reads back as empty.
        context, parameters = QgsProcessingContext(), dict(self._parameters)
        for name, value in self._inputs.items():
            layer = QgsProject.instance().mapLayer(value) if parameters[name] == value else None
            if layer is not None and layer.providerType() != "memory":
                parameters[name] = layer
        command = self._algorithm.asPythonCommand(parameters, context)
        if not hasattr(QgsGui, "historyProviderRegistry"):  # before QGIS 3.24
            from processing.core.ProcessingLog import ProcessingLog

            ProcessingLog.addToLog(command)
            return
        entry = {
            "python_command": command,
            "algorithm_id": self._algorithm.id(),
            "parameters": self._algorithm.asMap(parameters, context),
        }
        QgsGui.historyProviderRegistry().addEntry("processing", entry)
