"""The datum transformations that are chosen in the project's properties."""

from __future__ import annotations

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsReadWriteContext,
)
from qgis.PyQt.QtXml import QDomDocument, QDomElement

from ...core.datum_shift.preferred import Preference
from .parameter_values import crs_text


def project_operations(context: QgsCoordinateTransformContext) -> list[Preference]:
    """Read from its XML, because `coordinateOperations` drops a CRS that has no code."""
    document = QDomDocument()
    root = document.createElement("project")
    context.writeXml(root, QgsReadWriteContext())
    entries = root.elementsByTagName("srcDest")
    found = []
    for entry in (entries.at(index).toElement() for index in range(entries.count())):
        source, target = (_crs(entry.firstChildElement(end)) for end in ("src", "dest"))
        if source and target and (pipeline := entry.attribute("coordinateOp")):
            found.append(Preference(source, target, pipeline))
    return found


def _crs(element: QDomElement) -> str | None:
    crs = QgsCoordinateReferenceSystem()
    crs.readXml(element)
    return crs_text(crs)
