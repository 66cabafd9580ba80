"""The vector formats that a result can be saved in, by the file's extension."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto
from pathlib import Path

from qgis.core import QgsVectorFileWriter


class Place(Enum):
    """How a format says where its features lie."""

    CRS = auto()
    """By a CRS, of which it may keep only a part."""
    CODE = auto()
    WGS84 = auto()
    NOWHERE = auto()


@dataclass(frozen=True)
class Format:
    driver: str
    place: Place = Place.CRS
    needs_geometry: bool = False
    """It drops a row without one."""
    opens: bool = True
    """Whether QGIS can put it on the map."""


# CAD and GPS formats are absent because they have no room for a result's fields.
FORMATS = {
    ".gpkg": Format("GPKG"),
    ".shp": Format("ESRI Shapefile"),
    ".csv": Format("CSV", Place.NOWHERE),
    ".fgb": Format("FlatGeobuf", needs_geometry=True),
    ".gdb": Format("OpenFileGDB"),
    ".geojson": Format("GeoJSON", Place.CODE),
    ".geojsonl": Format("GeoJSONSeq", Place.WGS84),
    ".geojsons": Format("GeoJSONSeq", Place.WGS84),
    ".gml": Format("GML", Place.CODE),
    ".json": Format("GeoJSON", Place.CODE),
    ".kml": Format("KML", Place.WGS84),
    ".mif": Format("MapInfo MIF"),
    ".ods": Format("ODS", Place.NOWHERE),
    ".sql": Format("PGDUMP", Place.CODE, opens=False),
    ".sqlite": Format("SQLite"),
    ".tab": Format("MapInfo File"),
    ".xlsx": Format("XLSX", Place.NOWHERE),
}


def format_of(path: Path) -> Format | None:
    """None also where this QGIS has no driver to write it."""
    suffix = path.suffix.lower()
    return FORMATS.get(suffix) if QgsVectorFileWriter.driverForExtension(suffix) else None


def offered_extensions() -> list[str]:
    """For the dialogs, without the dot."""
    found = {suffix: format_of(Path("result" + suffix)) for suffix in FORMATS}
    return [suffix[1:] for suffix, one in found.items() if one and one.opens]
