"""The tab of stations: their table, and the CRS that the control is typed in."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem
from qgis.gui import QgsMapCanvas, QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import (
    QApplication,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QShortcut,
    QVBoxLayout,
    QWidget,
)

from ..translation import tr
from .fields import CONTROL_LOOKS, station_fields
from .parameters import crs_parameter
from .runs import Review, Run
from .station_model import StationModel
from .table import TickTable
from .table_model import Field


def crs_chooser(when_empty: str) -> QgsProjectionSelectionWidget:
    chooser = QgsProjectionSelectionWidget()
    chooser.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
    chooser.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.DefaultCrs, False)
    chooser.setNotSetText(when_empty)
    chooser.setCrs(QgsCoordinateReferenceSystem())
    return chooser


class StationTab(QWidget):
    refused = pyqtSignal(str)

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self.stations = StationModel(CONTROL_LOOKS)
        self.table = TickTable(self.stations, canvas)
        self.crs = crs_chooser(tr("As the points are"))
        self.paste = QPushButton(tr("Paste"))
        self.paste.setToolTip(tr("Rows of an id and its coordinates, in the order of the table."))
        self._review = Review(None, "")
        self._loaded_crs = QgsCoordinateReferenceSystem()
        row = QHBoxLayout()
        row.addWidget(QLabel(tr("CRS of the control")))
        row.addWidget(self.crs, 1)
        row.addWidget(self.paste)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(2, 2, 2, 0)
        layout.setSpacing(2)
        layout.addLayout(row)
        layout.addWidget(self.table, 1)
        self.crs.crsChanged.connect(self._reshape)
        self.paste.clicked.connect(self._paste)
        keys = QShortcut(QKeySequence(QKeySequence.StandardKey.Paste), self.table)
        keys.setContext(Qt.ShortcutContext.WidgetShortcut)
        keys.activated.connect(self._paste)

    def load(self, run: Run) -> None:
        self.table.clear()
        self._review = run.review
        self.crs.setCrs(QgsCoordinateReferenceSystem(run.parameters.get("CONTROL_CRS") or ""))
        self._loaded_crs = self.crs.crs()
        self.stations.form, self.stations.shows_own = self._shape()
        if run.review.control:
            self.table.load(self._fields(self.stations.form), run.review.control)

    def changes(self) -> int:
        return self.stations.changes() + (self.crs.crs() != self._loaded_crs)

    def parameters(self) -> dict[str, Any]:
        parameters = self.stations.parameters()
        if self.crs.crs() != self._loaded_crs:
            parameters["CONTROL_CRS"] = crs_parameter(self.crs.crs())
        return parameters

    def without_coordinates(self) -> list[str]:
        """In another CRS, the points' own coordinates must not stand in unseen."""
        other = self.crs.crs().isValid() and not self.stations.shows_own
        return self.stations.without_coordinates() if other else []

    def _shape(self) -> tuple[str, bool]:
        """The form of the cells, and whether the points' own coordinates fit them."""
        review, crs = self._review, self.crs.crs()
        own = not crs.isValid() or crs == QgsCoordinateReferenceSystem(review.listed_crs)
        forms = [review.typed_form] if crs == self._loaded_crs else []
        if own:
            forms.append(review.listed_form)
        geocentric = crs.isValid() and "+proj=geocent" in crs.toProj()
        forms.append(
            "geocentric" if geocentric else "geographic" if crs.isGeographic() else "plane"
        )
        form = next(one for one in forms if one != "none")
        return form, review.listed_form == "none" or (own and form == review.listed_form)

    def _fields(self, form: str) -> list[Field]:
        columns = self._review.control
        untyped = np.isfinite([columns["height"], columns["typed_height"]]).any()
        return station_fields(form, bool(untyped))

    def _reshape(self, *_crs: object) -> None:
        if self.stations.columns:
            form, shows_own = self._shape()
            self.stations.reshape(self._fields(form), form, shows_own)
            self.table.fit_columns()

    def _paste(self, *_checked: object) -> None:
        if self.stations.columns and (why := self.stations.paste(QApplication.clipboard().text())):
            self.refused.emit(why)
