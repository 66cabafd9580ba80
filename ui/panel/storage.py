"""Keeps the runs in the project. Their tables and temporary layers are its attached files."""

from __future__ import annotations

import json
import os
import shutil
import zipfile
from collections.abc import Callable, Iterable
from dataclasses import fields
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...core.messages import InputError
from ...core.records.stored import parse_stored, stored_text
from .parameters import input_layers
from .result_layers import ResultLayers
from .runs import PROJECT_ENTRY, Advice, Review, Run

FORMAT, VERSION = "nirengi-runs", 1
_TABLES = ("observations", "control")
_COPY, _LOCAL = "nirengi/copy", "nirengi/local_grid"


def is_attached(path: str) -> bool:
    return any(Path(path) == Path(one) for one in QgsProject.instance().attachedFiles())


def attach(path: str) -> str:
    """A copy that is saved inside the project."""
    return str(shutil.copyfile(path, QgsProject.instance().createAttachedFile(Path(path).name)))


class Storage:
    def __init__(self) -> None:
        self._tables: dict[Run, str] = {}
        self._had_runs = False
        """Runs that could not be read, such as a newer Nirengi's, stay until there are others."""

    def save(self, runs: list[Run], shown: Run | None) -> None:
        project = QgsProject.instance()
        for gone in self._tables.keys() - set(runs):
            project.removeAttachedFile(self._tables.pop(gone))
        if not runs:
            if self._had_runs:
                project.removeEntry(*PROJECT_ENTRY)
            return
        self._had_runs = True
        for layer in memory_layers(runs):
            _save_features(layer)
        content = {
            "shown": runs.index(shown) if shown in runs else None,
            "runs": _with_paths([self._plain(run) for run in runs], _relative),
        }
        project.writeEntry(*PROJECT_ENTRY, stored_text(FORMAT, VERSION, content))

    def load(self) -> tuple[list[Run], Run | None]:
        """The runs, and the one that was shown."""
        project, self._tables = QgsProject.instance(), {}
        text = project.readEntry(*PROJECT_ENTRY)[0]
        if not text:
            return [], None
        content = parse_stored(text, FORMAT, VERSION, project.fileName())
        try:
            runs = [self._run(one) for one in _with_paths(content["runs"], _absolute)]
            shown = None if content["shown"] is None else runs[content["shown"]]
        except (KeyError, IndexError, TypeError, ValueError, OSError, zipfile.BadZipFile) as error:
            raise InputError(
                "The runs that were saved with this project cannot be read. Their layers are "
                "not affected. Adjust again from a dialog, or drop the survey here."
            ) from error
        self._had_runs = True
        for layer in memory_layers(runs):
            _restore_features(layer)
        return runs, shown

    def _plain(self, run: Run) -> dict[str, Any]:
        review = {one.name: getattr(run.review, one.name) for one in fields(Review)}
        tables = {f"{t}/{name}": one for t in _TABLES for name, one in review.pop(t).items()}
        if run not in self._tables:
            self._tables[run] = QgsProject.instance().createAttachedFile("review.npz")
            # Text as JSON, because numpy would pickle it, or pad it to the longest.
            packed = {n: _packed(one) if one.dtype == object else one for n, one in tables.items()}
            with open(self._tables[run], "wb") as file:
                np.savez(file, **packed)
        return {
            **{name: getattr(run, name) for name in _PLAIN},
            "review": review | {"advice": [vars(one) for one in run.review.advice]},
            "tables": self._tables[run],
            "layers": vars(run.layers),
        }

    def _run(self, plain: dict[str, Any]) -> Run:
        if not plain["algorithm_id"].startswith("nirengi:"):
            raise ValueError(plain["algorithm_id"])
        review = plain["review"] | {table: {} for table in _TABLES}
        review["advice"] = [Advice(**one) for one in review["advice"]]
        review["sigma0"] = np.nan if review["sigma0"] is None else review["sigma0"]
        with np.load(plain["tables"], allow_pickle=False) as tables:
            for key, values in tables.items():
                table, _, name = key.partition("/")
                review[table][name] = _unpacked(values) if values.dtype == np.uint8 else values
        run = Run(
            review=Review(**review),
            layers=ResultLayers(**plain["layers"]),
            **{name: plain[name] for name in _PLAIN},
        )
        self._tables[run] = plain["tables"]
        return run


_PLAIN = (
    "algorithm_id",
    "parameters",
    "results",
    "lines_output",
    "imported_with",
    "number",
    "replaced",
)


def memory_layers(runs: Iterable[Run]) -> list[QgsVectorLayer]:
    """The inputs and results that QGIS would save empty."""
    ids: dict[str, None] = {}
    for run in runs:
        ids |= dict.fromkeys(map(str, input_layers(run.algorithm_id, run.parameters).values()))
        ids |= dict.fromkeys(run.layers.all_ids())
    layers = map(QgsProject.instance().mapLayer, ids)
    return [one for one in layers if one is not None and one.providerType() == "memory"]


def _packed(texts: np.ndarray) -> np.ndarray:
    return np.frombuffer(json.dumps(texts.tolist()).encode(), np.uint8)


def _unpacked(packed: np.ndarray) -> np.ndarray:
    return np.array(json.loads(packed.tobytes()), dtype=object)


def _with_paths(value: Any, change: Callable[[Any], Any]) -> Any:
    if (changed := change(value)) is not value:
        return changed
    if isinstance(value, dict):
        return {key: _with_paths(one, change) for key, one in value.items()}
    return [_with_paths(one, change) for one in value] if isinstance(value, list) else value


def _relative(value: Any) -> Any:
    """As the project writes its layers' paths, so that a job's folder can move."""
    if not isinstance(value, str):
        return value
    path, bar, rest = value.partition("|")
    if not (os.path.isabs(path) and os.path.isdir(os.path.dirname(path))):
        return value
    return {"path": QgsProject.instance().writePath(path), "rest": bar + rest}


def _absolute(value: Any) -> Any:
    if not (isinstance(value, dict) and value.keys() == {"path", "rest"}):
        return value
    return os.path.normpath(QgsProject.instance().readPath(value["path"])) + value["rest"]


def _save_features(layer: QgsVectorLayer) -> None:
    project = QgsProject.instance()
    path = project.resolveAttachmentIdentifier(layer.customProperty(_COPY, ""))
    path = path if os.path.isfile(path) else project.createAttachedFile("layer.gpkg")
    os.remove(path)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = "GPKG", "features"
    options.layerOptions = ["FID=nirengi_fid", "GEOMETRY_NAME=nirengi_geom", "SPATIAL_INDEX=NO"]
    subset = layer.subsetString()
    if subset:
        layer.setSubsetString("")
    options.attributes = layer.dataProvider().attributeIndexes()
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, path, project.transformContext(), options)
    if subset:
        layer.setSubsetString(subset)
    layer.setCustomProperty(_COPY, project.attachmentIdentifier(path))
    layer.setCustomProperty(_LOCAL, int(not layer.crs().isValid()))


def _restore_features(layer: QgsVectorLayer) -> None:
    path = QgsProject.instance().resolveAttachmentIdentifier(layer.customProperty(_COPY, ""))
    store = layer.dataProvider()
    if not os.path.isfile(path) or store.featureCount() > 0:
        return
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    saved, features = QgsVectorLayer(path, "", "ogr", options), []
    for one in saved.getFeatures():
        features.append(QgsFeature(store.fields()))
        features[-1].setAttributes(one.attributes()[1:])
        features[-1].setGeometry(one.geometry())
    store.addFeatures(features)
    if int(layer.customProperty(_LOCAL, 0)):
        layer.setCrs(QgsCoordinateReferenceSystem())
    layer.updateExtents()
    layer.triggerRepaint()
