"""The selection of a result layer, by the ids of its rows, and a halo that makes it stand out."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from qgis.core import QgsFeatureRequest, QgsVectorLayer
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QColor

from ..styles.palette import SKY

MOST_HALOS = 300


class MapLink:
    def __init__(self, canvas: QgsMapCanvas, on_map_selection: Callable[[], None]) -> None:
        self._canvas, self._on_map_selection = canvas, on_map_selection
        self._layer: QgsVectorLayer | None = None
        self._features: dict[str, int] | None = None
        self._halo: QgsRubberBand | None = None
        self._selecting = False

    def attach(self, layer: QgsVectorLayer | None) -> None:
        if self._layer is not None and not sip.isdeleted(self._layer):
            self._layer.selectionChanged.disconnect(self._selection_changed)
            self._layer.willBeDeleted.disconnect(self._detach)
        self._remove_halo()
        self._layer, self._features = layer, None
        if layer is not None:
            layer.selectionChanged.connect(self._selection_changed)
            layer.willBeDeleted.connect(self._detach)

    def selected_ids(self) -> list[str]:
        selected = set() if self._layer is None else set(self._layer.selectedFeatureIds())
        if not selected:
            return []
        return [name for name, feature in self._feature_ids().items() if feature in selected]

    def select(self, ids: Sequence[str]) -> None:
        """Select them, and pan if they are out of sight."""
        layer = self._layer
        if layer is None:
            return
        features = self._feature_ids()
        self._selecting = True
        try:
            layer.selectByIds([features[name] for name in ids if name in features])
        finally:
            self._selecting = False
        if self._halo is not None and self._halo.size():
            middle = self._halo.asGeometry().boundingBox().center()
            if not self._canvas.extent().contains(middle):
                self._canvas.setCenter(middle)
                self._canvas.refresh()

    def zoom(self) -> None:
        if self._layer is not None and self._layer.selectedFeatureCount():
            self._canvas.zoomToSelected(self._layer)
            if self._layer.boundingBoxOfSelected().perimeter() > 0:
                self._canvas.zoomByFactor(1.6)

    def _detach(self) -> None:
        self.attach(None)

    def _feature_ids(self) -> dict[str, int]:
        layer = self._layer
        if self._features is None and layer is not None:
            field = layer.fields().lookupField("id")
            request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
            features = layer.getFeatures(request.setSubsetOfAttributes([field]))
            self._features = {str(one[field]): one.id() for one in features} if field >= 0 else {}
        return self._features or {}

    def _selection_changed(self, *_details: object) -> None:
        self._draw_halo()
        if not self._selecting:
            self._on_map_selection()

    def _draw_halo(self) -> None:
        self._remove_halo()
        layer = self._layer
        if layer is None or not 0 < layer.selectedFeatureCount() <= MOST_HALOS:
            return
        colour = QColor(SKY)
        colour.setAlpha(130)
        self._halo = QgsRubberBand(self._canvas, layer.geometryType())
        self._halo.setColor(colour)
        self._halo.setWidth(9)
        self._halo.setIconSize(22)
        for feature in layer.getSelectedFeatures():
            if feature.hasGeometry():
                self._halo.addGeometry(feature.geometry(), layer)

    def _remove_halo(self) -> None:
        halo, self._halo = self._halo, None
        if halo is not None and not sip.isdeleted(self._canvas):
            self._canvas.scene().removeItem(halo)
