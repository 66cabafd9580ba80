"""Puts an example on the map, in a group of its own."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
)

from ..examples import EXAMPLES, Example
from ..translation import tr


def load_example(example: Example, iface: Any) -> dict[str, str]:
    """Returns the parameters of the algorithm that the example is meant for."""
    project, context, feedback = QgsProject.instance(), QgsProcessingContext(), _Feedback()
    outputs = {name: f"OUTPUT_{name}" for name in example.tables}
    wanted = dict.fromkeys(outputs.values(), "TEMPORARY_OUTPUT")
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("nirengi:loadexample")
    results, done = algorithm.run({"EXAMPLE": EXAMPLES.index(example), **wanted}, context, feedback)
    if not done:
        raise QgsProcessingException(feedback.error)

    layers = {name: context.takeResultLayer(results[output]) for name, output in outputs.items()}
    if not project.count() and layers["POINTS"].crs().isValid():
        project.setCrs(layers["POINTS"].crs())
    title = tr("Example: {title}", title=tr(example.title))
    group = project.layerTreeRoot().insertGroup(0, title)
    for layer in layers.values():
        layer.setCustomProperty("skipMemoryLayersCheck", 1)  # nothing is lost with it
        group.addLayer(project.addMapLayer(layer, False))
    _zoom(iface.mapCanvas(), list(layers.values()))
    # Processing adds its results above the current entry of the layer list.
    iface.setActiveLayer(layers["POINTS"])
    return {name: layer.id() for name, layer in layers.items()}


def make_room(layer_ids: Iterable[str], iface: Any) -> None:
    """Hide the example's inputs, which the results repeat, and fit the map to its new size."""
    root = QgsProject.instance().layerTreeRoot()
    nodes = [node for node in map(root.findLayer, layer_ids) if node is not None]
    if not nodes or len(nodes[0].parent().findLayers()) == len(nodes):
        return
    for node in nodes:
        node.setItemVisibilityChecked(False)
        node.setExpanded(False)
    # Ellipses and arrows reach beyond the stations.
    layers = [node.layer() for node in (*nodes, *nodes[0].parent().findLayers())]
    _zoom(iface.mapCanvas(), layers)


class _Feedback(QgsProcessingFeedback):
    error = ""

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.error = error


def _zoom(canvas: Any, layers: list[QgsMapLayer]) -> None:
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
