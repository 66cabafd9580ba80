"""The layers that an adjustment put on the map, and how they take the next one's results."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Any

from qgis.core import (
    QgsDataProvider,
    QgsDataSourceUri,
    QgsFeatureSink,
    QgsMemoryProviderUtils,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ..layers.local_grid import drop_placeholder


@dataclass
class ResultLayers:
    ids: dict[str, list[str]] = field(default_factory=dict)
    """Of the layers that show each output, the newest first."""
    legends: dict[str, list[str]] = field(default_factory=dict)
    """As Nirengi wrote them."""

    def all_ids(self) -> list[str]:
        return [layer.id() for _, layer in self._all()]

    def newest_ids(self) -> dict[str, str]:
        return {output: layer.id() for output, layer in reversed(self._all())}

    def take_over(self, earlier: ResultLayers) -> None:
        """The earlier run no longer has the layers that both found."""
        for output, ids in earlier.ids.items():
            ours = set(self.all_ids())
            if ours & set(ids):
                earlier.ids[output] = [one for one in ids if one not in ours]
                self.legends[output] = earlier.legends[output]

    def load(self, context: QgsProcessingContext, results: dict[str, Any]) -> None:
        """Add the results that are not in the project yet, as Processing's dialog would."""
        for source, details in context.layersToLoadOnCompletion().items():
            if self.first(details.outputName) is not None:
                continue
            layer = QgsProcessingUtils.mapLayerFromString(source, context)
            if layer is not None:
                layer = context.temporaryLayerStore().takeMapLayer(layer)
                layer.setName(details.name)
                QgsProject.instance().addMapLayer(layer, False)
                if details.postProcessor():
                    details.postProcessor().postProcessLayer(
                        layer, context, QgsProcessingFeedback()
                    )
        self.add(results)

    def add(self, results: dict[str, Any]) -> bool:
        """Look for the results in the project, and say whether any is newly there."""
        known = self._all()
        for output, source in results.items():
            is_layer = output.startswith("OUTPUT_") and isinstance(source, str)
            if is_layer and (layers := _on_the_map(source)):
                self.ids[output] = [layer.id() for layer in layers]
                self.legends.setdefault(output, _legend(layers[0]))
        return self._all() != known

    def first(self, output: str) -> QgsVectorLayer | None:
        return next((layer for name, layer in self._all() if name == output), None)

    def refresh(self, results: dict[str, Any], context: QgsProcessingContext) -> None:
        """Layers keep their place and name, and the user's symbols while the legend stays true."""
        legends = {}
        for output, layer in self._all():
            source = results[output]
            layer.removeSelection()
            if layer.providerType() == "memory":
                _copy(context.temporaryLayerStore().mapLayer(source), layer)
            else:
                _reopen(layer)
            styled = _styled_like(layer, source, context)
            legends[output] = _legend(styled)
            if legends[output] != self.legends[output]:
                layer.setRenderer(styled.renderer().clone())
            layer.updateExtents()
            layer.dataChanged.emit()
            layer.triggerRepaint()
        self.legends |= legends

    def _all(self) -> list[tuple[str, QgsVectorLayer]]:
        project = QgsProject.instance()
        found = [(name, project.mapLayer(one)) for name, ids in self.ids.items() for one in ids]
        return [(output, layer) for output, layer in found if layer is not None]


def _on_the_map(source: str) -> list[QgsVectorLayer]:
    """The newest first. A file may have been on the map since an earlier run."""
    place = _place(source)
    layers = [
        layer
        for layer in QgsProject.instance().mapLayers().values()
        if isinstance(layer, QgsVectorLayer)
        and (source in (layer.id(), layer.source()) or _place(layer.source()) == place)
    ]
    order = [node.layerId() for node in QgsProject.instance().layerTreeRoot().findLayers()]
    return sorted(layers, key=lambda one: order.index(one.id()) if one.id() in order else 1e9)


def _place(source: str) -> tuple[str, ...]:
    """What tells a file's layer or a database's table, however the rest is spelt."""
    uri = QgsDataSourceUri(re.sub(r"^\w+://|^postgis:|^spatialite:", "", source))
    if uri.table() and (uri.database() or uri.service()):
        server = uri.service(), uri.host(), uri.port() or "5432", uri.database()
        return (*server, uri.schema() or "public", uri.table())
    parts = QgsProviderRegistry.instance().decodeUri("ogr", source)
    return str(parts.get("path") or source).replace("\\", "/"), parts.get("layerName") or ""


def _legend(layer: QgsVectorLayer) -> list[str]:
    renderer = layer.renderer()
    return [] if renderer is None else [item.label() for item in renderer.legendSymbolItems()]


def _styled_like(
    layer: QgsVectorLayer, source: str, context: QgsProcessingContext
) -> QgsVectorLayer:
    """An empty layer with the style that QGIS would give the new result."""
    blank = QgsMemoryProviderUtils.createMemoryLayer("", layer.fields(), layer.wkbType())
    if context.willLoadLayerOnCompletion(source):
        styler = context.layerToLoadOnCompletionDetails(source).postProcessor()
        styler.postProcessLayer(blank, context, QgsProcessingFeedback())
    elif layer.renderer() is not None:
        blank.setRenderer(layer.renderer().clone())
    return blank


def _copy(fresh: QgsVectorLayer, layer: QgsVectorLayer) -> None:
    store = layer.dataProvider()
    subset = layer.subsetString()
    layer.setSubsetString("")
    store.truncate()
    if _schema(store.fields()) != _schema(fresh.fields()):
        store.deleteAttributes(store.attributeIndexes())
        store.addAttributes(fresh.fields().toList())
        layer.updateFields()
    store.addFeatures(list(fresh.getFeatures()), QgsFeatureSink.Flag.FastInsert)
    layer.setCrs(fresh.crs())
    layer.setSubsetString(subset)


def _schema(fields: Any) -> list[tuple[str, Any]]:
    return [(one.name(), one.type()) for one in fields]


def _reopen(layer: QgsVectorLayer) -> None:
    layer.reload()
    options = QgsDataProvider.ProviderOptions()
    layer.setDataSource(layer.source(), layer.name(), layer.providerType(), options)
    drop_placeholder(layer)
