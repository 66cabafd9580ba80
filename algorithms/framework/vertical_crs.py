"""The vertical part of a file's CRS, which holds the unit of Z and which QGIS 3.22 drops."""

from __future__ import annotations

from osgeo import gdal
from qgis.core import QgsProviderRegistry, QgsVectorLayer


def compound_crs(layer: QgsVectorLayer) -> str | None:
    """The file's own WKT if it is compound, and the user has not given the layer another CRS."""
    if layer.providerType() != "ogr" or layer.crs() != layer.dataProvider().crs():
        return None
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    try:
        dataset = gdal.OpenEx(parts["path"], gdal.OF_VECTOR)
    except RuntimeError:  # Only where another plugin has switched GDAL's exceptions on.
        return None
    table = dataset and dataset.GetLayer(parts.get("layerName") or parts.get("layerId") or 0)
    system = None if table is None else table.GetSpatialRef()
    if system is None or not system.IsCompound():
        return None
    return str(system.ExportToWkt(["FORMAT=WKT2_2018"]))
