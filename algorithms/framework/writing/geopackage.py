"""Writes layers into a GeoPackage, in bulk and in one transaction.

OGR makes the tables, so they are as any GDAL would make them. The rows come by SQL from a scratch
database, which is several times faster than a feature at a time. Only GDAL opens the GeoPackage:
a second SQLite library in the process would break the locks that QGIS holds on it.
"""

from __future__ import annotations

import struct
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr

from ....core.progress import Progress, advance, part
from ....ui.layers.layer_data import Kind, LayerData
from .features import LOCAL_GRID, write_error
from .rtree import packed_tables
from .scratch import ScratchColumn, write_scratch

ROWS_PER_COPY = 50_000
_FIELD_TYPES = {
    Kind.TEXT: ogr.OFTString,
    Kind.INTEGER: ogr.OFTInteger64,
    Kind.REAL: ogr.OFTReal,
    Kind.BOOLEAN: ogr.OFTInteger,
    Kind.DATE: ogr.OFTDate,
    Kind.DATETIME: ogr.OFTDateTime,
    Kind.BINARY: ogr.OFTBinary,
}
# The table in which QGIS looks for a layer's default style.
_STYLE_FIELDS = {
    "f_table_catalog": ogr.OFTString,
    "f_table_schema": ogr.OFTString,
    "f_table_name": ogr.OFTString,
    "f_geometry_column": ogr.OFTString,
    "styleName": ogr.OFTString,
    "styleQML": ogr.OFTString,
    "styleSLD": ogr.OFTString,
    "useAsDefault": ogr.OFTInteger,
    "description": ogr.OFTString,
    "owner": ogr.OFTString,
    "ui": ogr.OFTString,
    "update_time": ogr.OFTDateTime,
}


def layer_names(path: Path) -> list[str]:
    with closing(GeoPackage(path, path, update=False)) as package:
        return package.layer_names()


class GeoPackage:
    """Closing it without `commit` leaves an existing file as it was."""

    def __init__(self, path: Path, shown_as: Path, update: bool = True) -> None:
        self._shown_as = shown_as
        self._in_transaction = False
        self._attached = 0
        with self._checked():
            if path.exists():
                mode = gdal.OF_VECTOR | (gdal.OF_UPDATE if update else 0)
                self._dataset = gdal.OpenEx(str(path), mode, allowed_drivers=["GPKG"])
            else:
                driver = gdal.GetDriverByName("GPKG")
                self._dataset = driver.Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
            if self._dataset is None:
                raise RuntimeError(gdal.GetLastErrorMsg() or "GPKG")
            if update:
                self._sql("PRAGMA cache_size = -65536")
                self._in_transaction = self._dataset.StartTransaction() == ogr.OGRERR_NONE

    def layer_names(self) -> list[str]:
        count = self._dataset.GetLayerCount()
        names = [self._dataset.GetLayerByIndex(index).GetName() for index in range(count)]
        return [name for name in names if name != "layer_styles"]

    def write(
        self, table: str, layer: LayerData, style: str, scratch: Path, progress: Progress
    ) -> None:
        """Add the layer, in place of any of that name."""
        self._attached += 1
        source = f"scratch{self._attached}"
        key, shape = _unused_name("fid", layer), _unused_name("geom", layer)
        index = f"rtree_{table}_{shape}"
        with self._checked():
            self._create_table(table, layer, key, shape)
            columns = self._scratch_columns(table, layer)
            tables = {
                f"rows{start}": [
                    replace(one, values=one.values[start : start + ROWS_PER_COPY])
                    for one in columns
                ]
                for start in range(0, len(layer), ROWS_PER_COPY)
            }
            parts = [f"{source}.{name}" for name in tables]
            if layer.geometry is not None:
                [[size]] = self._sql("SELECT length(data) FROM {}", _name(f"{index}_node"))
                for name, arrays in packed_tables(layer.geometry.bounds, int(size)).items():
                    tables[f"index_{name}"] = [ScratchColumn(values) for values in arrays]
            write_scratch(scratch / source, tables, part(progress, 0, 0.8))
            self._sql("ATTACH {} AS {}", _text(str(scratch / source)), source)
            self._copy_rows(parts, table, part(progress, 0.8, 1))
            if layer.geometry is not None:
                self._copy_index(source, index, table, key, shape)
            self._store_summary(table, layer)
            self._store_style(table, "" if layer.geometry is None else shape, style)

    def commit(self) -> None:
        with self._checked():
            self._dataset.CommitTransaction()
        self._in_transaction = False

    def close(self) -> None:
        gdal.PushErrorHandler("CPLQuietErrorHandler")
        try:
            if self._in_transaction:
                self._in_transaction = False
                self._dataset.RollbackTransaction()
        finally:
            self._dataset = None
            gdal.PopErrorHandler()

    def _create_table(self, table: str, layer: LayerData, key: str, shape: str) -> None:
        for name in self.layer_names():
            if name.lower() == table.lower():
                self._dataset.DeleteLayer(name)
        reference, wkb_type = None, ogr.wkbNone
        if layer.geometry is not None:
            reference, wkb_type = osr.SpatialReference(), _ogr_type(layer.geometry.wkb_type)
            reference.SetFromUserInput(layer.crs or LOCAL_GRID)
            reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        options = [f"FID={key}", f"GEOMETRY_NAME={shape}", f"DESCRIPTION={layer.title}"]
        created = self._dataset.CreateLayer(table, reference, wkb_type, options)
        if created is None:
            raise RuntimeError(gdal.GetLastErrorMsg())
        for column in layer.columns:
            field = ogr.FieldDefn(column.name, _FIELD_TYPES[column.kind or Kind.TEXT])
            if column.kind is Kind.BOOLEAN:
                field.SetSubType(ogr.OFSTBoolean)
            created.CreateField(field)
        created.SyncToDisk()

    def _scratch_columns(self, table: str, layer: LayerData) -> list[ScratchColumn]:
        """Declared as the table's own: SQLite then copies whole rows without decoding them."""
        columns = [ScratchColumn(np.arange(1, len(layer) + 1), "INTEGER PRIMARY KEY NOT NULL")]
        if layer.geometry is not None:
            [[srs_id, shape]] = self._sql(
                "SELECT srs_id, geometry_type_name FROM gpkg_geometry_columns "
                "WHERE table_name = {}",
                _text(table),
            )
            header = struct.pack("<2sBBi", b"GP", 0, 1, int(srs_id))  # little-endian, no envelope
            wkb = np.array(layer.geometry.wkb, dtype=object)
            columns.append(ScratchColumn(wkb, shape, f"CAST(x'{header.hex()}' || ? AS BLOB)"))
        declared = self._sql("SELECT type FROM pragma_table_info({})", _text(table))
        for column, [kind] in zip(layer.columns, declared[len(columns) :]):
            columns.append(ScratchColumn(np.asarray(column.values), kind))
        return columns

    def _copy_rows(self, parts: list[str], table: str, progress: Progress) -> None:
        # The triggers would count and index the rows one by one.
        triggers = self._sql(
            "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = {}",
            _text(table),
        )
        for name, _ in triggers:
            self._sql("DROP TRIGGER {}", _name(name))
        for done, rows in enumerate(parts):
            advance(progress, done / len(parts))
            self._sql("INSERT INTO {} SELECT * FROM {}", _name(table), rows)
        for _, definition in triggers:
            self._sql("{}", definition)

    def _copy_index(self, source: str, index: str, table: str, key: str, shape: str) -> None:
        try:
            self._sql("DELETE FROM {}", _name(f"{index}_node"))
        except RuntimeError:  # SQLite in its defensive mode lets nobody write the index's tables
            self._sql(
                "INSERT INTO {0} SELECT {1}, ST_MinX({2}), ST_MaxX({2}), ST_MinY({2}), "
                "ST_MaxY({2}) FROM {3} WHERE NOT ST_IsEmpty({2})",
                *map(_name, (index, key, shape, table)),
            )
            return
        for name in ("node", "rowid", "parent"):
            target = _name(f"{index}_{name}")
            self._sql("INSERT INTO {} SELECT c0, c1 FROM {}.index_{}", target, source, name)

    def _store_summary(self, table: str, layer: LayerData) -> None:
        if self._sql("SELECT name FROM sqlite_master WHERE name = 'gpkg_ogr_contents'"):
            self._sql(
                "UPDATE gpkg_ogr_contents SET feature_count = {} WHERE table_name = {}",
                len(layer),
                _text(table),
            )
        if layer.geometry is not None and np.isfinite(layer.geometry.bounds).any():
            bounds = layer.geometry.bounds
            extent = np.r_[np.nanmin(bounds[:, :2], axis=0), np.nanmax(bounds[:, 2:], axis=0)]
            self._sql(
                "UPDATE gpkg_contents SET min_x = {}, min_y = {}, max_x = {}, max_y = {} "
                "WHERE table_name = {}",
                *extent.tolist(),
                _text(table),
            )

    def _store_style(self, table: str, shape: str, style: str) -> None:
        if not self._sql("SELECT name FROM sqlite_master WHERE name = 'layer_styles'"):
            styles = self._dataset.CreateLayer("layer_styles", None, ogr.wkbNone, ["FID=id"])
            for name, field_type in _STYLE_FIELDS.items():
                field = ogr.FieldDefn(name, field_type)
                if field_type == ogr.OFTInteger:
                    field.SetSubType(ogr.OFSTBoolean)
                styles.CreateField(field)
            styles.SyncToDisk()
        name = _text(table)
        self._sql("DELETE FROM layer_styles WHERE f_table_name = {0} AND styleName = {0}", name)
        self._sql("UPDATE layer_styles SET useAsDefault = 0 WHERE f_table_name = {}", name)
        self._sql(
            "INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, "
            "f_geometry_column, styleName, styleQML, styleSLD, useAsDefault, description, "
            "update_time) VALUES ('', '', {0}, {1}, {0}, {2}, '', 1, 'Nirengi', "
            "strftime('%Y-%m-%dT%H:%M:%fZ', 'now'))",
            name,
            _text(shape),
            _text(style),
        )

    def _sql(self, template: str, *parts: object) -> list[list[Any]]:
        """GDAL binds no parameters, so every part is a number, ours, or quoted."""
        gdal.ErrorReset()
        result = self._dataset.ExecuteSQL(template.format(*parts))
        if gdal.GetLastErrorType() >= gdal.CE_Failure:
            raise RuntimeError(gdal.GetLastErrorMsg()[-300:])
        if result is None:
            return []
        rows = [[row.GetField(index) for index in range(row.GetFieldCount())] for row in result]
        self._dataset.ReleaseResultSet(result)
        return rows

    @contextmanager
    def _checked(self) -> Iterator[None]:
        """The same error, whether or not another plugin has turned on GDAL's exceptions."""
        gdal.PushErrorHandler("CPLQuietErrorHandler")
        gdal.ErrorReset()
        try:
            yield
            if gdal.GetLastErrorType() >= gdal.CE_Failure:
                raise RuntimeError(gdal.GetLastErrorMsg())
        except RuntimeError as error:
            raise write_error(self._shown_as, str(error)) from error
        finally:
            gdal.PopErrorHandler()


def _ogr_type(iso_code: int) -> int:
    flat, dimensions = iso_code % 1000, iso_code // 1000
    return ogr.GT_SetModifier(flat, dimensions in (1, 3), dimensions in (2, 3))


def _unused_name(name: str, layer: LayerData) -> str:
    while name in [column.name.lower() for column in layer.columns]:
        name += "_"
    return name


def _name(identifier: str) -> str:
    return '"' + identifier.replace('"', '""') + '"'


def _text(value: str) -> str:
    return "'" + value.replace("'", "''") + "'"
