"""An input parameter as a `Table`.

QGIS's providers guess types, know one encoding and take the first line for the header, so a text
file or a workbook is read by `core`. Its layer then only says which rows, and where they lie.
"""

from __future__ import annotations

import math
import os
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeatureRequest,
    QgsPoint,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...core.messages import CancelledError, InputError
from ...core.records.table import Table
from ...core.tables.files.any_file import read_table
from ...core.tables.layer_rows import line_of_features, take_rows
from ...core.tables.spelling.headers import check_row_count
from .parameter_values import Values, crs_text, is_unset
from .text_options import TABLE_SUFFIXES, TextOptions, text_options
from .vertical_crs import compound_crs

_PLAIN_TYPES = {str, int, float, bool, type(None)}
_GEOMETRY_COLUMNS = {"wkt", "geometry", "geom"}


@dataclass(frozen=True)
class _File:
    path: Path
    sheet: str | None = None
    skipped_lines: int = 0

    def read(self, options: TextOptions) -> Table:
        return read_table(
            self.path,
            encoding=options.encoding,
            decimal_mark=options.decimal_mark,
            sheet=self.sheet,
            skipped_lines=self.skipped_lines,
        )


def read_source(
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    name: str,
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback,
) -> Table | None:
    """None if the parameter is absent. It runs on QGIS's thread, and so uses no pyproj."""
    options = text_options(Values(algorithm, parameters, context))
    value, partial = _unwrap(parameters.get(name), context)
    if is_unset(value):
        return None
    layer = value if isinstance(value, QgsVectorLayer) else None
    if isinstance(value, str):
        layer = QgsProcessingUtils.mapLayerFromString(value, context, False)
        file = None if layer or partial else _file_named(value)
        if file is not None:
            table = file.read(options)
            spatial = _GEOMETRY_COLUMNS & {column.lower() for column in table.columns}
            if not (spatial or file.path.with_suffix(".prj").exists()):
                return table
            layer = QgsProcessingUtils.mapLayerFromString(value, context)
            if layer is None:
                return table
        layer = layer or QgsProcessingUtils.mapLayerFromString(value, context)
        if layer is None and os.path.isfile(value):
            return _File(Path(value)).read(options)

    source = algorithm.parameterAsSource(parameters, name, context)
    if source is None or (isinstance(layer, QgsVectorLayer) and not layer.isValid()):
        raise InputError(
            "“{label}” cannot be opened as a layer or a table: {value}. Check the path.",
            label=algorithm.parameterDefinition(name).description(),
            value=value.source() if isinstance(value, QgsVectorLayer) else value,
        )
    file = _file_behind(layer) if isinstance(layer, QgsVectorLayer) else None
    if layer is not None and file is not None:
        mended = _from_file(file, layer, source, partial, options, feedback)
        if mended is not None:
            return mended
    table = _from_features(source, feedback, in_id_order=partial)
    if isinstance(layer, QgsVectorLayer) and layer.storageType() == "ESRI Shapefile":
        table = replace(table, row_numbers=[number + 1 for number in table.row_numbers])
    if isinstance(layer, QgsVectorLayer) and table.crs and table.geometry is not None:
        table = replace(table, crs=compound_crs(layer) or table.crs)
    if min(table.row_numbers, default=1) < 1:
        table = replace(table, row_numbers=range(1, len(table) + 1))
    return replace(table, decimal_mark=options.decimal_mark)


def is_partial(value: Any) -> bool:
    """Whether a parameter's value asks for only some of a layer's features."""
    if not isinstance(value, QgsProcessingFeatureSourceDefinition):
        return False
    filtered = bool(getattr(value, "filterExpression", ""))  # since QGIS 3.32
    return bool(value.selectedFeaturesOnly or value.featureLimit != -1 or filtered)


def _unwrap(value: Any, context: QgsProcessingContext) -> tuple[Any, bool]:
    """The layer or its name, and whether only some of its features are wanted."""
    partial = is_partial(value)
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.value(context.expressionContext())[0]
    return (str(value) if isinstance(value, Path) else value), partial


def _file_named(text: str) -> _File | None:
    name, _, option = text.partition("|")
    path = Path(name)
    if path.suffix.lower() not in TABLE_SUFFIXES or not os.path.isfile(name):
        return None
    if option and (not option.startswith("layername=") or "|" in option):
        return None
    return _File(path, option.partition("=")[2] or None)


def _file_behind(layer: QgsVectorLayer) -> _File | None:
    """None where the file is no table, or no longer holds what the layer shows."""
    file = None
    if layer.providerType() == "delimitedtext":
        url = QUrl.fromEncoded(layer.source().encode())
        skipped = QUrlQuery(url).queryItemValue("skipLines")
        file = _File(Path(url.toLocalFile()), None, int(skipped) if skipped.isdecimal() else 0)
    elif layer.providerType() == "ogr" and layer.storageType() in ("CSV", "XLSX"):
        parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
        file = _File(Path(parts["path"]), parts.get("layerName") or None)
    return file if file and file.path.is_file() and not layer.isModified() else None


def _from_file(
    file: _File,
    layer: QgsVectorLayer,
    source: QgsProcessingFeatureSource,
    partial: bool,
    options: TextOptions,
    feedback: QgsProcessingFeedback,
) -> Table | None:
    """The file's cells for the layer's features; None if the two cannot be matched."""
    partial = partial or bool(layer.subsetString())
    try:
        table = replace(file.read(options), name=layer.name(), crs=crs_text(layer.crs()))
    except InputError:
        # A filter may leave out the very line at fault, and a workbook opens at its first sheet.
        if partial or (layer.storageType() == "XLSX" and file.sheet is None):
            return None
        raise
    own_fields = len(layer.dataProvider().fields())
    if len(table.columns) == 1 < own_fields:
        return None
    if not partial and not layer.isSpatial() and len(layer.fields()) == own_fields:
        return table

    shown = _from_features(source, feedback)
    records_of = file.path if layer.storageType() == "CSV" else None
    lines = line_of_features(table, shown, own_fields, records_of)
    return None if lines is None else take_rows(table, shown, lines, own_fields, every=not partial)


def _from_features(
    source: QgsProcessingFeatureSource, feedback: QgsProcessingFeedback, in_id_order: bool = False
) -> Table:
    """The row numbers are the features' ids."""
    name = source.sourceName()
    check_row_count(name, source.featureCount())
    shape = QgsWkbTypes.geometryType(source.wkbType())
    is_point = shape == QgsWkbTypes.GeometryType.PointGeometry
    is_line = shape == QgsWkbTypes.GeometryType.LineGeometry
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    rows: list[tuple[int, list[Any], tuple[float, ...]]] = []
    for feature in source.getFeatures(QgsFeatureRequest(), unchecked):
        if len(rows) % 2000 == 0 and feedback.isCanceled():
            raise CancelledError("Cancelled.")
        place = _point(name, feature) if is_point else _line_ends(feature) if is_line else ()
        rows.append((feature.id(), feature.attributes(), place))
    if in_id_order:
        rows.sort(key=lambda row: row[0])

    places = np.array([place for _, _, place in rows], dtype=float)
    columns = {
        field: _plain_cells([attributes[index] for _, attributes, _ in rows])
        for index, field in enumerate(source.fields().names())
    }
    return Table(
        name,
        columns,
        [number for number, _, _ in rows],
        geometry=places.reshape(-1, 3) if is_point else None,
        line_ends=places.reshape(-1, 2, 2) if is_line else None,
        crs=crs_text(source.sourceCrs()),
    )


def _point(layer: str, feature: Any) -> tuple[float, ...]:
    geometry = feature.geometry()
    shape = geometry.constGet()
    if type(shape) is QgsPoint:
        return shape.x(), shape.y(), shape.z()
    count = 0 if shape is None else shape.nCoordinates()
    if count > 1:
        raise InputError(
            "{table}: the feature {id} has several points. Split it into single points.",
            table=layer,
            id=feature.id(),
        )
    if not count:
        return (math.nan,) * 3
    vertex = geometry.vertexAt(0)
    return vertex.x(), vertex.y(), vertex.z()


def _line_ends(feature: Any) -> tuple[float, ...]:
    geometry = feature.geometry()
    if geometry.isEmpty():
        return (math.nan,) * 4
    first, last = geometry.vertexAt(0), geometry.vertexAt(geometry.constGet().nCoordinates() - 1)
    return first.x(), first.y(), last.x(), last.y()


def _plain_cells(cells: list[Any]) -> list[Any]:
    if set(map(type, cells)) <= _PLAIN_TYPES:
        return cells
    return [cell if type(cell) in _PLAIN_TYPES else _plain_cell(cell) for cell in cells]


def _plain_cell(cell: Any) -> str | None:
    if hasattr(cell, "isNull") and cell.isNull():
        return None
    for method in ("toPyDateTime", "toPyDate", "toPyTime"):
        if hasattr(cell, method):
            return str(getattr(cell, method)().isoformat())
    return str(cell)
