"""Stacks the layers of one run so that none hides another. QGIS adds them in no useful order."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer, QgsWkbTypes

_SHAPE = QgsWkbTypes.GeometryType
_TOP_DOWN = (_SHAPE.PointGeometry, _SHAPE.PolygonGeometry, _SHAPE.LineGeometry)


def restack(project: QgsProject, layer_ids: Sequence[str]) -> None:
    """Points over see-through polygons over lines over rasters. Equals keep the given order."""
    nodes = [project.layerTreeRoot().findLayer(one) for one in layer_ids]
    nodes = [node for node in nodes if node is not None]
    if len(nodes) < 2 or any(node.parent() is not nodes[0].parent() for node in nodes):
        return
    group = nodes[0].parent()
    wanted = sorted(nodes, key=lambda node: _depth(node.layer()))
    places = [group.children().index(node) for node in wanted]
    if places != sorted(places):
        # The copies go in first: a layer with no entry left would leave the project.
        group.insertChildNodes(min(places), [node.clone() for node in wanted])
        for node in nodes:
            group.removeChildNode(node)


def _depth(layer: QgsMapLayer) -> int:
    shape = layer.geometryType() if isinstance(layer, QgsVectorLayer) else None
    return _TOP_DOWN.index(shape) if shape in _TOP_DOWN else len(_TOP_DOWN)
