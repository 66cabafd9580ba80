"""Refuses an output that would replace an input."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
)
from qgis.PyQt.QtCore import QUrl

from ....core.messages import InputError
from ....ui.layers.survey_file import RESERVED
from .destinations import Destination, file_identity
from .geopackage import layer_names

_LAYER_PARAMETERS = ("source", "vector", "raster", "layer", "multilayer")


def refuse_overwriting_inputs(
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
    destinations: Iterable[Destination],
) -> None:
    files = [(one, file_identity(one.path)) for one in destinations if one.path]
    for definition in algorithm.parameterDefinitions():
        if definition.isDestination() or not files:
            continue
        is_layer = definition.type() in _LAYER_PARAMETERS
        for path, table in files_read(parameters.get(definition.name()), is_layer, context):
            for destination, identity in files:
                if definition.name().startswith("SURVEY") and _is_result(destination):
                    continue
                if identity == file_identity(path) and not _beside(destination, path, table):
                    raise InputError(
                        "“{output}” would overwrite the input “{input}” in {path}. Choose another "
                        "file, or name a new layer of the GeoPackage.",
                        output=destination.label,
                        input=definition.description(),
                        path=path,
                    )


def _is_result(destination: Destination) -> bool:
    """Whether it is a layer that a survey can hold beside its own tables."""
    return destination.table is not None and destination.table.lower() not in RESERVED


def _beside(destination: Destination, path: Path, table: str | None) -> bool:
    """Whether the output is a layer that the user named, and not the one that is read."""
    if not destination.table_is_named or destination.table is None:
        return False
    read = [table] if table else layer_names(path)
    return destination.table.lower() not in [name.lower() for name in read]


def files_read(
    value: Any, is_layer: bool, context: QgsProcessingContext
) -> Iterator[tuple[Path, str | None]]:
    """Each file behind a parameter's value, with the layer in it if one is named."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    if isinstance(value, str) and is_layer:
        value = QgsProcessingUtils.mapLayerFromString(value, context, False) or value

    if isinstance(value, (list, tuple)):
        for item in value:
            yield from files_read(item, is_layer, context)
    elif isinstance(value, QgsMapLayer):
        parts = QgsProviderRegistry.instance().decodeUri(value.providerType(), value.source())
        if parts.get("path"):
            yield Path(parts["path"]), parts.get("layerName") or None
    elif isinstance(value, (str, Path)):
        for text in {str(value), *str(value).split(";"), *str(value).splitlines()}:
            yield from _files_named(text.strip())


def _files_named(text: str) -> Iterator[tuple[Path, str | None]]:
    if "file://" in text:
        text = QUrl(text[text.index("file://") :]).toLocalFile()
    name, *options = text.split("|")
    if os.path.isfile(name):
        tables = [one.partition("=")[2] for one in options if one.startswith("layername=")]
        yield Path(name), tables[0] if tables else None
    elif os.path.isdir(name):
        yield Path(name), None
        # A folder of survey files may also hold the GeoPackage of an earlier run.
        for path in Path(name).iterdir():
            if path.suffix.lower() not in (".gpkg", ".html"):
                yield path, None
