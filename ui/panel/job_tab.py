"""The tab of the few settings that every job has. The rest are in the method's dialog."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateReferenceSystem
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QScrollArea,
    QWidget,
)

from ..translation import tr
from .outputs import TITLE_BLOCK, methods_of
from .parameters import algorithm_of, crs_parameter
from .runs import Run
from .station_tab import crs_chooser

REMOVE = "REMOVE_OUTLIERS"


class JobTab(QScrollArea):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.method = QComboBox()
        self.settings = QPushButton(tr("All settings…"))
        self.crs = crs_chooser(tr("As the control is"))
        self.remove_outliers = QCheckBox(tr("Remove outliers in turn"))
        self.title_block = {name: QLineEdit() for name in TITLE_BLOCK}
        self._loaded = self._values()
        row, form = QHBoxLayout(), QFormLayout()
        row.addWidget(self.method, 1)
        row.addWidget(self.settings)
        form.addRow(tr("Method"), row)
        form.addRow(tr("CRS of the results"), self.crs)
        form.addRow("", self.remove_outliers)
        labels = tr("Project"), tr("Client"), tr("Surveyor")
        for label, edit in zip(labels, self.title_block.values()):
            form.addRow(label, edit)
            edit.textChanged.connect(self.changed)
        self.method.currentIndexChanged.connect(self.changed)
        self.crs.crsChanged.connect(self.changed)
        self.remove_outliers.toggled.connect(self.changed)
        body = QWidget()
        body.setLayout(form)
        self.setWidget(body)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)

    def load(self, run: Run) -> None:
        self.method.clear()
        for method in methods_of(run):
            self.method.addItem(algorithm_of(method).displayName(), method)
        self.method.setCurrentIndex(self.method.findData(run.algorithm_id))
        self.crs.setCrs(QgsCoordinateReferenceSystem(run.parameters.get("OUTPUT_CRS") or ""))
        removal = algorithm_of(run.algorithm_id).parameterDefinition(REMOVE)
        self.remove_outliers.setEnabled(removal is not None)
        on = removal is not None and run.parameters.get(REMOVE, removal.defaultValue())
        self.remove_outliers.setChecked(str(on).lower() in ("true", "1"))
        for name, edit in self.title_block.items():
            edit.setText(run.parameters.get(name) or "")
        self._loaded = self._values()

    def parameters(self) -> dict[str, Any]:
        """Those that the user changed. The method is under `method`."""
        return {name: one for name, one in self._values().items() if one != self._loaded[name]}

    def _values(self) -> dict[str, Any]:
        return {
            "method": self.method.currentData(),
            "OUTPUT_CRS": crs_parameter(self.crs.crs()),
            REMOVE: self.remove_outliers.isChecked(),
            **{name: edit.text().strip() for name, edit in self.title_block.items()},
        }
