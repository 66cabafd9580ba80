"""The tab of stations: their table, and the CRS that the control is typed in."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY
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

from ...core.geodesy.systems import in_metres, unproject
from ...core.messages import NirengiError
from ..translation import tr
from .fields import CONTROL_LOOKS, station_fields
from .parameters import crs_parameter
from .runs import Review, Run
from .station_model import StationModel
from .table import TickTable
from .table_model import Field

AREA_MARGIN = 2.0
"""Degrees. A zone is often used beyond its edge."""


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
        self._undeclared = False
        """Whether the points have eastings and northings whose CRS only the user knows."""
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
        declared = run.parameters.get("POINTS_CRS")
        self._undeclared = run.review.listed_form == "plane" and bool(
            declared or not run.review.listed_crs
        )
        shown = run.parameters.get("CONTROL_CRS") or (self._undeclared and declared) or ""
        self.crs.setCrs(QgsCoordinateReferenceSystem(shown))
        self._loaded_crs = self.crs.crs()
        self.stations.form, self.stations.shows_own = self._shape()
        if run.review.control:
            self.table.load(self._fields(self.stations.form), run.review.control)

    def changes(self) -> int:
        return self.stations.changes() + (self.crs.crs() != self._loaded_crs)

    def parameters(self) -> dict[str, Any]:
        parameters = self.stations.parameters()
        if self.crs.crs() != self._loaded_crs:
            chosen = crs_parameter(self.crs.crs())
            parameters["CONTROL_CRS"] = chosen
            if self._undeclared:
                parameters["POINTS_CRS"] = chosen if self._names_the_points_crs() else None
        return parameters

    def without_coordinates(self) -> list[str]:
        """In another CRS, the points' own coordinates must not stand in unseen."""
        other = self.crs.crs().isValid() and not self.stations.shows_own
        return self.stations.without_coordinates() if other else []

    def _shape(self) -> tuple[str, bool]:
        """The form of the cells, and whether the points' own coordinates fit them."""
        review, crs = self._review, self.crs.crs()
        own = not crs.isValid() or crs == QgsCoordinateReferenceSystem(review.listed_crs)
        own = own or self._names_the_points_crs()
        forms = [review.typed_form] if crs == self._loaded_crs else []
        if own:
            forms.append(review.listed_form)
        geocentric = crs.isValid() and "+proj=geocent" in crs.toProj()
        forms.append(
            "geocentric" if geocentric else "geographic" if crs.isGeographic() else "plane"
        )
        form = next(one for one in forms if one != "none")
        return form, review.listed_form == "none" or (own and form == review.listed_form)

    def _names_the_points_crs(self) -> bool:
        """Not where their coordinates are a field book's own local ones, far outside its area."""
        crs, columns = self.crs.crs(), self._review.control
        if not (self._undeclared and crs.isValid() and columns) or crs.isGeographic():
            return False
        places = np.column_stack([columns["first"], columns["second"]])
        places = places[np.isfinite(places).all(axis=1)]
        if crs.bounds().isEmpty() or not len(places):
            return True
        try:
            degrees = np.degrees(unproject(in_metres(str(crs_parameter(crs))), places))
        except NirengiError:
            return False
        area = crs.bounds().buffered(AREA_MARGIN)
        return any(area.contains(QgsPointXY(*one[:2])) for one in degrees.tolist())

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
