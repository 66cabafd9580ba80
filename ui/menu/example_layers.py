"""Puts an example on the map, in a group of its own."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
)

from ..examples import EXAMPLES, Example
from ..panel.groups import is_of_a_run, zoom_to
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
    zoom_to(iface.mapCanvas(), list(layers.values()))
    # Processing adds its results above the current entry of the layer list.
    iface.setActiveLayer(layers["POINTS"])
    return {name: layer.id() for name, layer in layers.items()}


def make_room(layer_ids: Iterable[str], iface: Any) -> None:
    """Hide the example's inputs, which the results repeat, and fit the map to its new size."""
    root = QgsProject.instance().layerTreeRoot()
    nodes = [node for node in map(root.findLayer, layer_ids) if node is not None]
    if not nodes:
        return
    # An adjustment's results have a group of their own, at the top.
    places = {nodes[0].parent(), *filter(is_of_a_run, root.children()[:1])}
    results = [node for place in places for node in place.findLayers() if node not in nodes]
    if not results:
        return
    for node in nodes:
        node.setItemVisibilityChecked(False)
        node.setExpanded(False)
    # Ellipses and arrows reach beyond the stations.
    layers = [node.layer() for node in (*nodes, *results)]
    zoom_to(iface.mapCanvas(), layers)


class _Feedback(QgsProcessingFeedback):
    error = ""

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.error = error
