"""Prints the plan, and leaves its layout in the project."""

from __future__ import annotations

import contextvars
import itertools
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsLayoutExporter,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...core.messages import Caution, name_list
from ...core.progress import advance, silent
from ...ui.layers.layer_data import LayerData
from ...ui.layout.layers import plan_layers
from ...ui.layout.plan import Plan, build_layout
from ..framework.job import Job
from ..framework.writing import features
from .main_thread import on_main_thread


def write_plan(job: Job, output: str, path: Path, plan: Plan, keep_layout: bool) -> None:
    """The PDF is printed from a project of its own, so a failed run leaves the user's as it was."""
    data = {} if not (plan.drawing and plan.sheets) else plan_layers(plan.drawing, plan.sheets)
    advance(job.progress, 0.7)
    labelled = on_main_thread(job, lambda: _print(plan, data, path, job.label(output)))
    if plan.drawing and (
        missing := [n for i, n in enumerate(plan.drawing.ids) if i not in labelled]
    ):
        job.log(
            Caution(
                "The plan has no room for the names of these points: {ids}. Choose a larger "
                "paper, or move the labels in the layout.",
                ids=name_list(missing),
            )
        )
    if keep_layout:
        language = contextvars.copy_context()

        def keep(results: dict[str, Any], context: QgsProcessingContext) -> None:
            if context.project() is not None:
                language.run(_keep, context.project(), plan, data, Path(results[output]))

        job.on_success(keep)


def _print(plan: Plan, data: Mapping[str, LayerData], path: Path, label: str) -> set[int]:
    """Returns the rows of the points that got a label on some sheet."""
    project = QgsProject()
    layout = None
    try:
        layers = _add_layers(project, data)
        layout = build_layout(project, plan, layers)
        settings = QgsLayoutExporter.PdfExportSettings()
        settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
        settings.appendGeoreference = settings.exportMetadata = False
        settings.forceVectorOutput = True
        exporter = QgsLayoutExporter(layout)
        if exporter.exportToPdf(str(path), settings) != QgsLayoutExporter.ExportResult.Success:
            raise features.write_error(label, path.name)
        return {
            one.featureId - 1
            for results in exporter.labelingResults().values()
            for one in results.allLabels()
            if one.layerID == layers["points"].id() and not one.isUnplaced
        }
    finally:
        if layout is not None:
            sip.delete(layout)
        sip.delete(project)


def _keep(project: QgsProject, plan: Plan, data: Mapping[str, LayerData], pdf: Path) -> None:
    """An earlier layout may have been edited, so it is never replaced."""
    manager = project.layoutManager()
    names = itertools.chain([plan.title], (f"{plan.title} {n}" for n in itertools.count(2)))
    name = next(one for one in names if manager.layoutByName(one) is None)
    layers = _add_layers(project, data, _folder_beside(pdf) if data else None)
    if layers:
        group = project.layerTreeRoot().addGroup(name)
        for layer in layers.values():
            group.addLayer(layer).setExpanded(False)
        group.setItemVisibilityChecked(False)
        group.setExpanded(False)
    layout = build_layout(project, plan, layers)
    layout.setName(name)
    manager.addLayout(layout)


def _folder_beside(pdf: Path) -> Path | None:
    """A new one, if the PDF is meant to last. QGIS warns at each exit of losing attachments."""
    if Path(QgsProcessingUtils.tempFolder()).resolve() in pdf.resolve().parents:
        return None
    endings = itertools.chain([""], (f"_{n}" for n in itertools.count(2)))
    folders = (pdf.resolve().with_name(f"{pdf.stem}_layers{ending}") for ending in endings)
    folder = next(one for one in folders if not one.exists())
    try:
        folder.mkdir()
    except OSError:
        return None
    return folder


def _add_layers(
    project: QgsProject, data: Mapping[str, LayerData], folder: Path | None = None
) -> dict[str, QgsVectorLayer]:
    """Without a folder they are attachments, which are saved inside the project."""
    layers = {}
    for name, one in data.items():
        file = f"{name}.gpkg"
        path = folder / file if folder else Path(project.createAttachedFile(file))
        path.unlink(missing_ok=True)
        typed = replace(one, columns=[column.typed() for column in one.columns])
        features.write_file(typed, path, path, silent)
        options = QgsVectorLayer.LayerOptions(False)
        options.skipCrsValidation = True
        layers[name] = layer = QgsVectorLayer(str(path), one.title, "ogr", options)
        layer.setCrs(features.crs_of(one))
        if one.style is not None:
            one.style(layer)
        project.addMapLayer(layer, False)
    return layers
