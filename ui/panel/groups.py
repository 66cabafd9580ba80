"""Each run is a group in the layer list, and only the one that the panel shows is drawn."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayerTreeGroup,
    QgsLayerTreeNode,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsProject,
    QgsSettings,
    QgsVectorLayer,
)

from ..layers.stacking import restack
from ..translation import tr
from .parameters import input_layers
from .runs import Run

_NUMBER = "nirengi/run"
_POINTS = "OUTPUT_POINTS"


def title_of(run: Run) -> str:
    if not run.adjusted:
        return tr("Survey {name}", name=Path(run.parameters["SURVEY"]).stem)
    return tr("Run {number}: {figures}", number=run.number, figures=run.review.figures())


def group_of(run: Run) -> QgsLayerTreeGroup | None:
    groups = QgsProject.instance().layerTreeRoot().findGroups(True)
    return next((one for one in groups if one.customProperty(_NUMBER) == _key(run)), None)


def is_of_a_run(node: QgsLayerTreeNode) -> bool:
    return bool(node.customProperty(_NUMBER))


def gather(run: Run) -> None:
    """Move the run's layers into its group. Where one is on the map twice, the older is hidden."""
    project = QgsProject.instance()
    root, group = project.layerTreeRoot(), group_of(run)
    if not (ids := [one for one in run.layers.all_ids() if project.mapLayer(one)]):
        return
    if group is None:
        group = root.insertGroup(0, "")
        group.setCustomProperty(_NUMBER, _key(run))
    group.setName(title_of(run))
    newest = run.layers.newest_ids().values()
    for layer_id in ids:
        node = root.findLayer(layer_id)
        if node is None:
            group.addLayer(project.mapLayer(layer_id))
        elif group.findLayer(layer_id) is None:
            # The copy goes in first: a layer with no entry left would leave the project.
            group.addChildNode(node.clone())
            home = node.parent()
            home.removeChildNode(node)
            if home is not root and not home.children():
                home.parent().removeChildNode(home)
        if layer_id not in newest:
            group.findLayer(layer_id).setItemVisibilityChecked(False)
    restack(project, [node.layerId() for node in group.findLayers()])


def keep_inputs(run: Run) -> None:
    """A model's own layers end with it, so the project gets the copies, out of sight."""
    if run.new_inputs:
        project = QgsProject.instance()
        group = project.layerTreeRoot().addGroup(tr("Inputs of run {number}", number=run.number))
        for layer in run.new_inputs:
            group.addLayer(project.addMapLayer(layer, False))
        group.setExpanded(False)
        run.new_inputs = []


def show_only(run: Run, runs: Iterable[Run]) -> None:
    """Other runs and the inputs are hidden, because they would double every line and label."""
    if group_of(run) is None:
        return
    for one in runs:
        if (group := group_of(one)) is not None:
            group.setItemVisibilityChecked(one is run)
            group.setExpanded(one is run)
    root, context = QgsProject.instance().layerTreeRoot(), QgsProcessingContext()
    context.setProject(QgsProject.instance())
    for source in input_layers(run.algorithm_id, run.parameters).values():
        layer = QgsProcessingUtils.mapLayerFromString(str(source), context, False)
        node = root.findLayer(layer.id()) if isinstance(layer, QgsVectorLayer) else None
        if node is not None and node.isVisible():
            node.setItemVisibilityChecked(False)
            node.setExpanded(False)


def remove(run: Run) -> None:
    group = group_of(run)
    own = [] if group is None else [one for one in run.layers.all_ids() if group.findLayer(one)]
    QgsProject.instance().removeMapLayers(own)
    for node in filter(None, (group and group.findLayer(one) for one in own)):
        node.parent().removeChildNode(node)
    if group is not None and not group.children():
        group.parent().removeChildNode(group)


def lie_together(first: Run, second: Run) -> bool:
    """Not so once control has moved a local network to its place."""
    one, other = (run.layers.first(_POINTS) for run in (first, second))
    if one is None or other is None:
        return True
    return bool(one.crs() == other.crs() and one.extent().intersects(other.extent()))


def bring_into_view(canvas: Any, run: Run) -> None:
    """The map takes the run's CRS, unless it draws layers of the user's own."""
    project, ids = QgsProject.instance(), run.layers.all_ids()
    drawn = [one for one in project.layerTreeRoot().checkedLayers() if one.isSpatial()]
    points = run.layers.first(_POINTS)
    if points is not None and all(one.id() in ids for one in drawn):
        _set_crs_unasked(points.crs())
    zoom_to(canvas, map(project.mapLayer, ids))


def zoom_to(canvas: Any, layers: Iterable[QgsMapLayer]) -> None:
    to_map = canvas.mapSettings().layerExtentToOutputExtent
    drawn = [one for one in layers if one.isSpatial() and not one.extent().isNull()]
    if not drawn:
        return
    extent, *others = (to_map(layer, layer.extent()) for layer in drawn)
    for other in others:
        extent.combineExtentWith(other)
    extent.scale(1.15)
    canvas.setExtent(extent)
    canvas.refresh()


def _set_crs_unasked(crs: QgsCoordinateReferenceSystem) -> None:
    """QGIS would ask for a datum shift for the hidden runs, which no result depends on."""
    settings, key = QgsSettings(), "app/projections/promptWhenMultipleTransformsExist"
    before = settings.value(key)
    settings.setValue(key, False)
    try:
        QgsProject.instance().setCrs(crs)
    finally:
        if before is None:
            settings.remove(key)
        else:
            settings.setValue(key, before)


def _key(run: Run) -> str:
    return f"run {run.number}"
