"""What a run read, for the first page of its report. Files are named without their folders."""

from __future__ import annotations

from pathlib import PureWindowsPath
from typing import Any

from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProcessingUtils, QgsVectorLayer

from ...core.messages import Message
from ...ui.words.origin import Origin
from ..framework.job import Job
from ..framework.parameter_values import is_unset
from ..parameters.adjustment import RELEASE
from ..parameters.title_block import title_block
from .control import CONTROL

_INPUT_TYPES = ("source", "file", "raster")


def origin(job: Job) -> Origin:
    sources, in_part = job.on_qgis_thread(lambda: _inputs(job))
    released = job.listed_ids(RELEASE) if job.declares(RELEASE) else []
    return Origin(title_block(job), sources, in_part, released)


def _inputs(job: Job) -> tuple[list[Message | str], list[str]]:
    from ...ui.layers.survey_file import find_survey
    from ..framework.writing.protection import files_read

    names: list[Message | str] = []
    in_part = []
    for definition in job.algorithm.parameterDefinitions():
        name, value = definition.name(), job.parameters.get(definition.name())
        if is_unset(value) or not (definition.type() in _INPUT_TYPES or name == CONTROL):
            continue
        is_layer = definition.type() in ("source", "raster")
        paths = [path for path, _ in files_read(value, is_layer, job.context)]
        for survey in filter(None, map(find_survey, paths)):
            names += map(_file_name, survey.sources)
        layer = _layer(job, value) if definition.type() == "source" else None
        if layer is not None:
            names += _field_files(layer)
            in_part += [layer.name()] if _is_partial(layer, value) else []
        if paths:
            names += [path.name for path in paths]
        elif layer is not None:
            names.append(Message("the layer “{name}”", name=layer.name()))
        elif name == CONTROL:
            names.append(Message("control typed by the surveyor"))
    return list(dict.fromkeys(names)), in_part


def _layer(job: Job, value: Any) -> QgsVectorLayer | None:
    """Only one that is open already: a text file is read without QGIS."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source.valueAsString(job.context.expressionContext())[0]
    if isinstance(value, str):
        value = QgsProcessingUtils.mapLayerFromString(value, job.context, False)
    return value if isinstance(value, QgsVectorLayer) else None


def _field_files(layer: QgsVectorLayer) -> list[str]:
    """The import writes each row's file and line into `source`."""
    field = layer.fields().indexFromName("source")
    cells = layer.uniqueValues(field) if field >= 0 else ()
    places = (cell.rpartition(":") for cell in cells if isinstance(cell, str))
    return sorted({_file_name(file) for file, _, line in places if "." in file and line.isdigit()})


def _file_name(path: str) -> str:
    """The path may have been stored on another system. Windows knows both separators."""
    return PureWindowsPath(path).name


def _is_partial(layer: QgsVectorLayer, value: Any) -> bool:
    from ..framework.layer_tables import is_partial

    return bool(layer.subsetString()) or is_partial(value)
