"""A run's parameters as plain values, which can be saved, and as Processing takes them again.

A layer is its id. A part of a layer, and an output, are each a dict.
"""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsProperty,
    QgsVectorLayer,
)

TEMPORARY = "TEMPORARY_OUTPUT"


def algorithm_of(algorithm_id: str) -> Any:
    return QgsApplication.processingRegistry().algorithmById(algorithm_id)


def id_list(ids: Sequence[str]) -> str:
    """As EXCLUDE and RELEASE take them. An id that holds a separator is put in quotes."""
    return ",".join(quoted(one) if set(one) & set(',;\n" ') else one for one in ids)


def quoted(text: str) -> str:
    return '"{}"'.format(text.replace('"', '""'))


def crs_parameter(crs: QgsCoordinateReferenceSystem) -> str | None:
    if not crs.isValid():
        return None
    known = crs.authid().startswith(("EPSG:", "ESRI:"))
    return crs.authid() if known else crs.toWkt(crs.WktVariant.WKT_PREFERRED)


def plain_parameters(
    algorithm: Any, given: dict[str, Any], context: QgsProcessingContext
) -> tuple[dict[str, Any], list[QgsVectorLayer]]:
    """Less the defaults, and with copies of the temporary layers that are not in the project.

    It must run on the thread that owns the context.
    """
    copies: list[QgsVectorLayer] = []

    def layer_of(value: Any) -> Any:
        if isinstance(value, str):
            return QgsProcessingUtils.mapLayerFromString(value, context, False)
        return value if isinstance(value, QgsMapLayer) else None

    def source(value: Any) -> Any:
        layer = layer_of(value)
        if layer is None:
            return value
        if QgsProject.instance().mapLayer(layer.id()) is layer:
            return layer.id() if value is layer or layer.providerType() == "memory" else value
        if layer.providerType() == "memory":
            copies.append(_copy(layer))
            return copies[-1].id()
        prefix = "" if layer.providerType() in ("ogr", "gdal") else f"{layer.providerType()}://"
        return prefix + layer.source() if value in (layer, layer.id()) else value

    parameters = {}
    for definition in algorithm.parameterDefinitions():
        value = _plain(given.get(definition.name()), context)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            load = value.destinationProject is not None
            value = {"to": _plain(value.sink, context), "load": load, "name": value.destinationName}
        elif definition.isDestination():
            value = value and {"to": value, "load": False, "name": ""}
        elif isinstance(value, QgsProcessingFeatureSourceDefinition):
            named = _plain(value.source, context)
            layer = layer_of(named) if value.selectedFeaturesOnly else None
            value = {
                "layer": source(named),
                "selected": None if layer is None else sorted(layer.selectedFeatureIds()),
                "limit": value.featureLimit,
                "filter": getattr(value, "filterExpression", ""),  # since QGIS 3.32
            }
        elif definition.type() in ("source", "raster"):
            value = source(value)
        elif definition.type() == "crs" and value == "ProjectCrs":
            value = crs_parameter(QgsProject.instance().crs())
        elif isinstance(value, QgsMapLayer):
            value = crs_parameter(value.crs())
        if value not in (None, "") and value != definition.defaultValue():
            parameters[definition.name()] = value
    return parameters, copies


def for_processing(parameters: dict[str, Any]) -> dict[str, Any]:
    """A selection that the run used is made again, whatever is selected by now."""
    return {name: _for_processing(value) for name, value in parameters.items() if value is not None}


def is_output(value: object) -> bool:
    return isinstance(value, dict) and "to" in value


def input_layers(algorithm_id: str, parameters: dict[str, Any]) -> dict[str, Any]:
    """The layer of each table or raster that is given: its id, or its source."""
    algorithm = algorithm_of(algorithm_id)
    definitions = () if algorithm is None else algorithm.parameterDefinitions()
    names = [one.name() for one in definitions if one.type() in ("source", "raster")]
    given = {name: parameters[name] for name in names if parameters.get(name)}
    return {name: one["layer"] if isinstance(one, dict) else one for name, one in given.items()}


def _for_processing(value: Any) -> Any:
    project = QgsProject.instance()
    if not isinstance(value, dict):
        return value
    if is_output(value):
        if not value["load"]:
            return value["to"]
        output = QgsProcessingOutputLayerDefinition(value["to"], project)
        output.destinationName = value["name"]
        return output
    selected, context = value["selected"] is not None, QgsProcessingContext()
    context.setProject(project)
    if selected and (
        layer := QgsProcessingUtils.mapLayerFromString(value["layer"], context, False)
    ):
        layer.selectByIds(value["selected"])
    part = QgsProcessingFeatureSourceDefinition(value["layer"], selected, value["limit"])
    if value["filter"]:
        part.filterExpression = value["filter"]
    return part


def _plain(value: Any, context: QgsProcessingContext) -> Any:
    if isinstance(value, QgsProperty):
        value = value.value(context.expressionContext())[0]
    if isinstance(value, QgsCoordinateReferenceSystem):
        return crs_parameter(value)
    if isinstance(value, (list, tuple)):
        return [_plain(one, context) for one in value]
    if hasattr(value, "isNull") and value.isNull():
        return None
    return str(value) if isinstance(value, Path) else value


def _copy(layer: QgsVectorLayer) -> QgsVectorLayer:
    copy = layer.materialize(QgsFeatureRequest())
    copy.setCrs(layer.crs())
    if layer.renderer() is not None:
        copy.setRenderer(layer.renderer().clone())
    copy.moveToThread(QgsApplication.instance().thread())
    return copy
