"""Opens Processing's dialogs, and closes them when the plugin unloads."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsProcessingContext
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QApplication

from ..translation import tr


def is_of_a_dialog(context: QgsProcessingContext, algorithm_id: str) -> bool:
    """Whether an open dialog of that algorithm is running in this context."""
    return any(
        getattr(one, "context", None) is context and one.algorithm().id() == algorithm_id
        for one in QApplication.topLevelWidgets()
        if isinstance(one, QgsProcessingAlgorithmDialogBase)
    )


class Dialogs:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.opened: list[Any] = []

    def open(self, algorithm: Any, parameters: dict[str, Any] | None = None) -> Any:
        """The algorithm is an id or a model. Returns the dialog, if it could be opened."""
        from qgis import utils

        if "processing" not in utils.active_plugins:
            self.warn(tr("Switch the plugin “Processing” on in the plugin manager first."))
            return None
        import processing

        dialog = processing.createAlgorithmDialog(algorithm, parameters or {})
        self.opened = [*self._alive(), dialog]
        dialog.show()
        return dialog

    def warn(self, text: str) -> None:
        self._iface.messageBar().pushMessage("Nirengi", text, Qgis.MessageLevel.Warning)

    def close(self) -> None:
        for dialog in self._alive():
            dialog.close()
        self.opened = []

    def _alive(self) -> list[Any]:
        return [dialog for dialog in self.opened if not sip.isdeleted(dialog)]
