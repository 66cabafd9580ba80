"""Writes a layer feature by feature through QGIS: to memory, a database, or any file format."""

from __future__ import annotations

import json
import re
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, QMetaType, Qt, QVariant

from ....core.messages import InputError
from ....core.progress import Progress, advance
from ....ui.layers.layer_data import Column, Kind, LayerData
from .formats import FORMATS

ROWS_PER_STEP = 4000
LONGEST_SHAPEFILE_TEXT = 254
LOCAL_GRID = 'LOCAL_CS["Undefined Cartesian SRS"]'
_FORMULA = re.compile(r"(?!-\d+([.,]\d+)?\Z)['\s]*[=+\-@]")  # a negative number is harmless

# Since QGIS 3.38 a field's type is a QMetaType, and a QVariant's is deprecated.
_FIELD_TYPES = {
    Kind.TEXT: (QMetaType.Type.QString, QVariant.String),
    Kind.INTEGER: (QMetaType.Type.LongLong, QVariant.LongLong),
    Kind.REAL: (QMetaType.Type.Double, QVariant.Double),
    Kind.BOOLEAN: (QMetaType.Type.Bool, QVariant.Bool),
    Kind.DATE: (QMetaType.Type.QDate, QVariant.Date),
    Kind.DATETIME: (QMetaType.Type.QDateTime, QVariant.DateTime),
    Kind.BINARY: (QMetaType.Type.QByteArray, QVariant.ByteArray),
}
FIELD_TYPES = {
    kind: new if Qgis.QGIS_VERSION_INT >= 33800 else old
    for kind, (new, old) in _FIELD_TYPES.items()
}
_TO_QT: dict[Kind | None, Any] = {
    Kind.DATE: lambda text: QDate.fromString(text, Qt.DateFormat.ISODate),
    Kind.DATETIME: lambda text: QDateTime.fromString(text, Qt.DateFormat.ISODateWithMs),
    Kind.BINARY: QByteArray,
}


def fields_of(layer: LayerData) -> QgsFields:
    fields = QgsFields()
    for column in layer.columns:
        fields.append(QgsField(column.name, FIELD_TYPES[column.kind or Kind.TEXT]))
    return fields


def wkb_type_of(layer: LayerData) -> Any:
    if layer.geometry is None:
        return QgsWkbTypes.Type.NoGeometry
    return QgsWkbTypes.Type(layer.geometry.wkb_type)


def crs_of(layer: LayerData) -> QgsCoordinateReferenceSystem:
    crs = QgsCoordinateReferenceSystem()
    if layer.crs and not crs.createFromString(layer.crs):
        crs.createFromUserInput(layer.crs)
    return crs


def write_file(layer: LayerData, path: Path, shown_as: Path, progress: Progress) -> None:
    kind = FORMATS[path.suffix.lower()]
    if kind.needs_geometry and not (layer.geometry and all(layer.geometry.wkb)):
        raise InputError(
            "{destination} would lose the rows that have no geometry. Save them as a GeoPackage.",
            destination=shown_as,
        )
    options, is_csv = _options(layer, kind.driver), kind.driver == "CSV"
    fields = QgsFields()
    for column, field in zip(layer.columns, fields_of(layer)):
        if is_csv:
            field.setName(as_plain_text(column.name))
        elif kind.driver == "ESRI Shapefile" and column.kind is Kind.TEXT:
            longest = max((len(text.encode()) for text in column.values if text), default=1)
            field.setLength(min(max(longest, 32), LONGEST_SHAPEFILE_TEXT))
        fields.append(field)
    writer = QgsVectorFileWriter.create(
        str(path),
        fields,
        wkb_type_of(layer),
        crs_of(layer),
        QgsCoordinateTransformContext(),
        options,
    )
    try:
        if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
            raise write_error(shown_as, writer.errorMessage())
        fill_sink(writer, layer, shown_as, progress, guard_formulas=is_csv)
    finally:
        sip.delete(writer)  # closes the file, even while a traceback holds the writer
    _mend_file(layer, path, kind.driver)


def _options(layer: LayerData, driver: str) -> QgsVectorFileWriter.SaveVectorOptions:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = driver, "UTF-8"
    if driver == "KML":  # QGIS takes GDAL's fuller driver where it has one
        options.driverName = QgsVectorFileWriter.driverForExtension("kml")
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(options.driverName)
    layer_options = QgsVectorFileWriter.defaultLayerOptions(options.driverName)
    layer_options = [one for one in layer_options if one != "SRID="]  # SQLite would get no CRS
    geometry = layer.geometry
    if driver == "CSV" and geometry is not None and not geometry.in_attributes:
        layer_options = ["GEOMETRY=AS_WKT"]
    if driver == "MapInfo File" and geometry is not None and np.isfinite(geometry.bounds).any():
        # Coordinates are stored in 2³¹ steps across the bounds: centimetres, for the whole Earth.
        margin = 0.5 if crs_of(layer).isGeographic() else 50_000
        low, high = np.nanmin(geometry.bounds[:, :2], 0), np.nanmax(geometry.bounds[:, 2:], 0)
        layer_options.append("BOUNDS=" + ",".join(map(str, [*low - margin, *high + margin])))
    options.layerOptions = layer_options
    return options


def _mend_file(layer: LayerData, path: Path, driver: str) -> None:
    """Put right what QGIS and GDAL change or leave out."""
    if driver.startswith("GeoJSON") and not path.exists():
        [renamed] = [one for one in path.parent.iterdir() if one.name.startswith(path.name + ".")]
        renamed.rename(path)
    if layer.geometry is None:
        return
    if driver == "ESRI Shapefile" and (layer.crs or "").startswith("BOUNDCRS"):
        wkt = crs_of(layer).toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT1_GDAL)
        if wkt:  # Esri's dialect has no TOWGS84
            path.with_suffix(".prj").write_text(wkt, encoding="utf-8")
    if driver == "GeoJSON" and layer.crs is None:
        # Without this member the coordinates would be read as degrees.
        member = json.dumps({"type": "name", "properties": {"name": LOCAL_GRID}})
        path.write_bytes(path.read_bytes().replace(b"{", f'{{\n"crs": {member},'.encode(), 1))


def fill_sink(
    sink: QgsFeatureSink,
    layer: LayerData,
    shown_as: object,
    progress: Progress,
    guard_formulas: bool = False,
) -> None:
    fields = fields_of(layer)
    for start in range(0, len(layer), ROWS_PER_STEP):
        advance(progress, start / len(layer))
        rows = slice(start, min(start + ROWS_PER_STEP, len(layer)))
        features = [QgsFeature(fields) for _ in range(rows.stop - start)]
        cells = [_cells(column, rows, guard_formulas) for column in layer.columns]
        for feature, attributes in zip(features, zip(*cells)):
            feature.setAttributes(list(attributes))
        if layer.geometry is not None:
            for feature, wkb in zip(features, layer.geometry.wkb[rows]):
                if wkb is not None:
                    geometry = QgsGeometry()
                    geometry.fromWkb(wkb)
                    feature.setGeometry(geometry)
        if not sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
            raise write_error(shown_as, sink.lastError())
    if not sink.flushBuffer():
        raise write_error(shown_as, sink.lastError())


def as_plain_text(text: str) -> str:
    """A leading apostrophe stops a spreadsheet from running the cell as a formula."""
    return "'" + text if _FORMULA.match(text) else text


def write_error(destination: object, reason: str) -> InputError:
    return InputError(
        "{destination} could not be written: {reason}", destination=destination, reason=reason
    )


def _cells(column: Column, rows: slice, guard_formulas: bool) -> list[Any]:
    values = np.asarray(column.values)[rows]
    if column.kind is Kind.REAL:
        unknown = np.isnan(values)
        return (np.where(unknown, np.array(None), values) if unknown.any() else values).tolist()
    guarded = guard_formulas and column.kind is Kind.TEXT
    convert = as_plain_text if guarded else _TO_QT.get(column.kind)
    if convert is None:
        return values.tolist()
    return [None if value is None else convert(value) for value in values.tolist()]
