"""Runs an adjustment again in the background, as its dialog would, and writes the history."""

from __future__ import annotations

from collections.abc import Callable, Sequence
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
from qgis.PyQt import sip

from ..translation import tr

_running: set[Rerun] = set()
"""A task holds bare pointers to its context and feedback, which must outlive a closed panel."""


def id_list(ids: Sequence[str]) -> str:
    """As EXCLUDE and RELEASE take them. An id that holds a separator is put in quotes."""
    quoted = ('"{}"'.format(one.replace('"', '""')) for one in ids)
    return ",".join(safe if set(one) & set(',;\n"') else one for one, safe in zip(ids, quoted))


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
        self._parameters = parameters
        self._on_end: Callable[[str], None] | None = None
        self._task: QgsProcessingAlgRunnerTask | None = None

    def obstacle(self) -> str:
        """Why it cannot start, if there is a reason."""
        for name, value in self._layer_inputs().items():
            definition = self._algorithm.parameterDefinition(name)
            gone = isinstance(value, QgsMapLayer) and sip.isdeleted(value)
            if gone or not definition.checkValueIsAcceptable(value, self.context):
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

    def _layer_inputs(self) -> dict[str, Any]:
        definitions = self._algorithm.parameterDefinitions()
        names = [one.name() for one in definitions if one.type() in ("source", "raster")]
        return {name: value for name, value in self._parameters.items() if name in names}

    def _ended(self, succeeded: bool, _results: object) -> None:
        self._task = None
        failure = tr("Cancelled.") if self.feedback.isCanceled() else " ".join(self.feedback.errors)
        if self._on_end is not None:
            self._on_end("" if succeeded else failure or tr("Cancelled."))
        _running.discard(self)

    def _write_history(self) -> None:
        # Given the project, QGIS would write a temporary layer so that it reads back as empty.
        context, parameters = QgsProcessingContext(), dict(self._parameters)
        for name, value in self._layer_inputs().items():
            layer = QgsProject.instance().mapLayer(value) if isinstance(value, str) else value
            if isinstance(layer, QgsMapLayer):
                parameters[name] = layer.id() if layer.providerType() == "memory" else layer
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
