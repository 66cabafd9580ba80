"""The CRS in which a layer is saved, so that it opens where it belongs.

A format that cannot hold the layer's own gets longitudes and latitudes on WGS 84.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
)

from ....core.messages import Caution, InputError, Message
from ....ui.layers.layer_data import Column, LayerData, from_wkb, points
from .features import crs_of
from .formats import Place

WGS84 = "EPSG:4326"
METRES_PER_DEGREE = 111_200.0
SAME_PLACE = 0.001


@dataclass(frozen=True)
class Georeference:
    context: QgsCoordinateTransformContext
    notes: list[Message]

    def fitted(
        self,
        layer: LayerData,
        place: Place,
        shown_as: object,
        write_probe: Callable[[LayerData], str] | None = None,
    ) -> LayerData:
        """`write_probe` saves a layer in the format and gives its path, to see what it keeps."""
        if layer.geometry is None or layer.crs is None or place is Place.NOWHERE:
            return layer
        own = crs_of(layer)
        coded = own.authid().startswith("EPSG:")
        if own.authid() == WGS84 or (coded and place is Place.CODE):
            return layer
        if place is Place.CRS and write_probe is not None:
            spot = _some_point(layer)
            if spot is None:
                return layer
            probe = LayerData("", [Column("id", "", [1]).typed()], points(spot), layer.crs)
            kept, point = _stored_crs(write_probe(probe)), QgsPointXY(*spot[0].tolist())
            gap = _gap(point, own, kept)
            if gap < SAME_PLACE:
                return layer
            if coded and math.isfinite(gap):
                note = Caution(
                    "{destination} has the right coordinates, but its format has a datum shift of "
                    "its own, so QGIS draws it {gap:.1f} m off. Set the layer's CRS to {crs}.",
                    destination=shown_as,
                    gap=gap,
                    crs=own.authid(),
                )
                self.notes.append(note)
                return layer
        self.notes.append(
            Caution(
                "{destination} cannot hold the CRS {crs}, so its geometry is in longitude and "
                "latitude on WGS 84. Its fields are unchanged. A GeoPackage keeps any CRS.",
                destination=shown_as,
                crs=own.authid() or own.description() or own.toProj(),
            )
        )
        return self._in_wgs84(layer, shown_as)

    def _in_wgs84(self, layer: LayerData, shown_as: object) -> LayerData:
        if layer.geometry is None:
            return layer
        target = QgsCoordinateReferenceSystem(WGS84)
        transform = QgsCoordinateTransform(crs_of(layer), target, self.context)
        moved: list[bytes | None] = list(layer.geometry.wkb)
        bounds = np.full((len(moved), 4), np.nan)
        for row, wkb in enumerate(moved):
            if wkb is not None:
                geometry = QgsGeometry()
                geometry.fromWkb(wkb)
                try:
                    geometry.transform(transform)
                except QgsCsException as error:
                    raise off_the_earth(shown_as) from error
                box, moved[row] = geometry.boundingBox(), bytes(geometry.asWkb())
                bounds[row] = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
        geometries = from_wkb(layer.geometry.wkb_type, moved, bounds)
        return replace(layer, geometry=geometries, crs=WGS84)


def off_the_earth(destination: object) -> InputError:
    return InputError(
        "{destination} can hold only longitudes and latitudes, and the result has none. Give the "
        "points their CRS, or save it as a GeoPackage.",
        destination=destination,
    )


def _some_point(layer: LayerData) -> np.ndarray | None:
    corners = np.zeros((0, 2)) if layer.geometry is None else layer.geometry.bounds[:, :2]
    known = corners[np.isfinite(corners).all(axis=1)]
    return known[:1] if len(known) else None


def _stored_crs(path: str) -> QgsCoordinateReferenceSystem:
    dataset = gdal.OpenEx(path, gdal.OF_VECTOR)
    reference = dataset.GetLayer(0).GetSpatialRef() if dataset else None
    wkt = reference.ExportToWkt(["FORMAT=WKT2"]) if reference else ""
    return QgsCoordinateReferenceSystem.fromWkt(wkt)


def _gap(
    point: QgsPointXY, one: QgsCoordinateReferenceSystem, other: QgsCoordinateReferenceSystem
) -> float:
    """Metres between the places that the same coordinates have in two CRSs."""
    if not other.isValid():
        return math.inf
    target, context = QgsCoordinateReferenceSystem(WGS84), QgsCoordinateTransformContext()
    try:
        first, second = (
            QgsCoordinateTransform(crs, target, context).transform(point) for crs in (one, other)
        )
    except QgsCsException:
        return math.inf
    across = (first.x() - second.x()) * math.cos(math.radians(first.y()))
    return math.hypot(across, first.y() - second.y()) * METRES_PER_DEGREE
