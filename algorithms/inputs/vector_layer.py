"""Reads any vector layer whole, so that it can be written again with its vertices moved."""

from __future__ import annotations

import json
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsFeatureRequest, QgsProcessingFeatureSource, QgsWkbTypes
from qgis.PyQt.QtCore import Qt

from ...core.progress import advance
from ...ui.layers.layer_data import Column, Kind
from ..framework.job import Job
from ..framework.parameter_values import crs_text, is_null
from ..framework.writing.features import FIELD_TYPES


@dataclass(frozen=True)
class VectorLayer:
    name: str
    crs: str | None
    wkb_type: int
    wkb: list[bytes | None]
    columns: list[Column]


def read_vector_layer(job: Job, name: str) -> VectorLayer | None:
    """None if the input has no geometry, or is a file that QGIS cannot open."""
    return job.on_qgis_thread(lambda: _read(job, name))


def read_layer_schema(job: Job, name: str) -> VectorLayer | None:
    """As `read_vector_layer`, without the features."""
    return job.on_qgis_thread(lambda: _read(job, name, with_features=False))


def _read(job: Job, name: str, with_features: bool = True) -> VectorLayer | None:
    source = job.algorithm.parameterAsSource(job.parameters, name, job.context)
    if source is None or source.wkbType() == QgsWkbTypes.Type.NoGeometry:
        return None
    rows: list[list[Any]] = []
    wkb, total = [], max(source.featureCount(), 1)
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    features = source.getFeatures(QgsFeatureRequest(), unchecked) if with_features else ()
    for feature in features:
        if len(rows) % 2000 == 0:
            advance(job.progress, 0.5 * len(rows) / total)
        rows.append(feature.attributes())
        wkb.append(bytes(feature.geometry().asWkb()) if feature.hasGeometry() else None)
    columns = [
        _column(field, [row[index] for row in rows]) for index, field in enumerate(source.fields())
    ]
    flat, shape = QgsWkbTypes.flatType(source.wkbType()), source.wkbType()
    code = int(flat) + 1000 * QgsWkbTypes.hasZ(shape) + 2000 * QgsWkbTypes.hasM(shape)
    return VectorLayer(source.sourceName(), crs_text(source.sourceCrs()), code, wkb, columns)


def _column(field: Any, cells: list[Any]) -> Column:
    kinds = (kind for kind, field_type in FIELD_TYPES.items() if field_type == field.type())
    kind = next(kinds, Kind.INTEGER if field.isNumeric() else Kind.TEXT)
    return Column(field.name(), field.alias(), [_plain(cell) for cell in cells], kind=kind)


def _plain(cell: Any) -> Any:
    if is_null(cell):
        return None
    if isinstance(cell, (list, dict)):
        return json.dumps(cell, ensure_ascii=False, default=str)
    return cell.toString(Qt.DateFormat.ISODateWithMs) if hasattr(cell, "toString") else cell
