"""How a result looks on the map: its name, style, aliases and decimals."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsEditorWidgetSetup,
    QgsMapLayer,
    QgsMemoryProviderUtils,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterLayer,
    QgsReadWriteContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QFont, QFontMetrics
from qgis.PyQt.QtXml import QDomDocument

from ....ui.layers.layer_data import Kind, LayerData, Style
from ....ui.layers.local_grid import drop_placeholder
from ....ui.layers.stacking import restack
from .destinations import Destination
from .features import fields_of, wkb_type_of

_CATEGORIES = (
    QgsMapLayer.StyleCategory.Symbology
    | QgsMapLayer.StyleCategory.Labeling
    | QgsMapLayer.StyleCategory.Fields
    | QgsMapLayer.StyleCategory.Forms
    | QgsMapLayer.StyleCategory.AttributeTable
)
USUAL_COLUMN_WIDTH = 100
# QGIS does not keep the Python half of a post-processor alive.
_waiting: list[_Styler] = []


def layer_style(data: LayerData) -> str:
    """The QML, made on an empty layer so that its cost does not grow with the features."""
    layer = QgsMemoryProviderUtils.createMemoryLayer(data.title, fields_of(data), wkb_type_of(data))
    for index, column in enumerate(data.columns):
        layer.setFieldAlias(index, column.alias)
        if column.decimals is not None and column.kind is Kind.REAL:
            limit = sys.float_info.max
            shown = {"Precision": column.decimals, "AllowNull": True, "Min": -limit, "Max": limit}
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Range", shown))
    _fit_headers(layer)
    if data.style is not None and data.geometry is not None:
        data.style(layer)
    style = _export(layer)
    # It must end on the main thread. From here PyQt would hear of its end late, and take the
    # next layer at the same address for deleted.
    layer.moveToThread(QgsApplication.instance().thread())
    return style


def _fit_headers(layer: QgsVectorLayer) -> None:
    """The attribute table gives each column one width, and cuts off the headers that are longer."""
    letters, config = QFontMetrics(QFont()), layer.attributeTableConfig()
    config.update(layer.fields())
    for index, field in enumerate(layer.fields()):
        needed = round(1.15 * letters.horizontalAdvance(field.displayName())) + 24  # bold, sorted
        config.setColumnWidth(index, max(needed, USUAL_COLUMN_WIDTH))
    layer.setAttributeTableConfig(config)


def raster_style(path: Path, style: Style) -> str:
    layer = QgsRasterLayer(str(path), path.stem)
    style(layer)
    return _export(layer)


def apply_style(layer: QgsMapLayer, style: str) -> None:
    document = QDomDocument()
    document.setContent(style)
    layer.importNamedStyle(document, _CATEGORIES)


def load_on_completion(
    context: QgsProcessingContext,
    destination: Destination,
    source: str,
    title: str,
    style: str,
    stack: list[str],
) -> None:
    """Put the result on the map, if the dialog or the model asked for that.

    The results of one run share a `stack`, which gathers their ids as QGIS loads them.
    """
    if destination.project is None:
        return
    details = QgsProcessingContext.LayerDetails(
        destination.title or title or destination.label, destination.project, destination.output
    )
    details.forceName = True
    context.addLayerToLoadOnCompletion(source, details)
    if style:
        _waiting.append(_Styler(style, destination.project, stack))
        context.layerToLoadOnCompletionDetails(source).setPostProcessor(_waiting[-1])


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: str, project: Any, stack: list[str]) -> None:
        super().__init__()
        self._style, self._project, self._stack, self._place = style, project, stack, len(stack)
        stack.append("")

    def postProcessLayer(self, layer: QgsMapLayer, _context: Any, _feedback: Any) -> None:
        layer.reload()  # it may have been on the map since an earlier run
        apply_style(layer, self._style)
        drop_placeholder(layer)
        layer.triggerRepaint()
        self._stack[self._place] = layer.id()
        restack(self._project, self._stack[::-1])
        if self in _waiting:
            _waiting.remove(self)


def _export(layer: QgsMapLayer) -> str:
    document = QDomDocument()
    layer.exportNamedStyle(document, QgsReadWriteContext(), _CATEGORIES)
    return str(document.toString())
