"""CRSs with shifts of their own, and where QGIS draws a layer."""

import numpy as np
from pyproj import CRS, Geod
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProject


def bound(code, shift):
    """An EPSG system as an office defines it: the same names, and its own TOWGS84."""
    wkt = CRS(code).to_wkt("WKT1_GDAL")
    end = wkt.index("]],", wkt.index("SPHEROID")) + 3
    return f"{wkt[:end]}TOWGS84[{shift}],{wkt[end:]}"


ED50_SEVEN = bound(2321, "-84.1,-101.8,-129.7,0,0,0.468,1.05")
ED50_THREE = bound(2321, "-87,-98,-121")


def crs_of(definition):
    crs = QgsCoordinateReferenceSystem(definition)
    assert crs.isValid(), definition
    return crs


def drawn_at(layer):
    """The longitude and latitude of each feature's first vertex, on a map in WGS 84."""
    transform = QgsCoordinateTransform(layer.crs(), crs_of("EPSG:4326"), QgsProject.instance())
    vertices = [one.geometry().vertexAt(0) for one in layer.getFeatures() if one.hasGeometry()]
    return np.array([tuple(transform.transform(one.x(), one.y())) for one in vertices])


def metres_apart(first, second):
    assert len(first) == len(second) > 0
    return max(Geod(ellps="WGS84").inv(*first.T.tolist(), *second.T.tolist())[2])
