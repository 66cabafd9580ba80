"""A local grid on the map."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayer

PLACEHOLDER = "Undefined Cartesian SRS"
"""What a file has in place of a CRS."""


def drop_placeholder(layer: QgsMapLayer) -> None:
    """QGIS takes it for a CRS, and then complains that nothing can be transformed to it."""
    if PLACEHOLDER.lower() in layer.crs().toWkt().lower().replace("_", " "):
        layer.setCrs(QgsCoordinateReferenceSystem())
