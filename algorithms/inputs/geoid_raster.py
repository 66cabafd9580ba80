"""Geoid rasters through GDAL: reading any, and writing one that PROJ can use."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ...core.arrays import Floats
from ...core.geoid.grid import GeoidGrid
from ...core.messages import InputError

NO_DATA = -32768.0
RMS_ITEM = "NIRENGI_RMS"
METRES = ("", "m", "metre", "metres", "meter", "meters")


def read_raster(source: str, crs: str | None = None, sigma: float | None = None) -> GeoidGrid:
    """The first band, read when it is needed. `crs` and `sigma` override the file's own."""
    name, dataset = Path(source).name, None
    with suppress(RuntimeError):  # Another plugin may have turned GDAL's exceptions on.
        dataset = gdal.Open(source)
    if dataset is None or not dataset.RasterCount:
        raise _unreadable(name)
    origin, step, shape = cell_layout(dataset, name)
    band = dataset.GetRasterBand(1)
    if (band.GetUnitType() or "").lower() not in METRES:
        raise InputError(
            "The raster {name} is in the unit {unit}. Convert its values to metres.",
            name=name,
            unit=band.GetUnitType(),
        )
    stated = _stated_rms(dataset)
    crs = crs or dataset.GetProjection() or None
    if crs is None and stated is None:
        raise InputError("The raster {name} has no CRS. Assign one to the layer.", name=name)
    return GeoidGrid(
        name=name,
        crs=crs,
        origin=origin,
        step=step,
        shape=shape,
        window=lambda rows, columns: read_window(dataset, name, rows, columns),
        sigma=stated if sigma is None else sigma,
        fitted=stated is not None,
    )


def cell_layout(
    dataset: Any, name: str
) -> tuple[tuple[float, float], tuple[float, float], tuple[int, int]]:
    """The origin, step and shape of a `GeoidGrid`."""
    west, width, skew_x, north, skew_y, height = dataset.GetGeoTransform()
    if skew_x or skew_y or dataset.GetGeoTransform(can_return_null=True) is None:
        raise InputError(
            "The raster {name} is rotated or has no position. Warp it to a north-up grid.",
            name=name,
        )
    shape = dataset.RasterYSize, dataset.RasterXSize
    return (west + width / 2, north + height / 2), (width, height), shape


def write_geotiff(grid: GeoidGrid, path: Path) -> None:
    """A Geodetic TIFF Grid, which PROJ's `vgridshift` reads."""
    if path.suffix.lower() not in (".tif", ".tiff"):
        raise InputError(
            "The geoid grid is a GeoTIFF. Give {name} the ending .tif.", name=path.name
        )
    (rows, columns), (x, y), (width, height) = grid.shape, grid.origin, grid.step
    options = ["COMPRESS=DEFLATE", "PREDICTOR=3"]
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), columns, rows, 1, gdal.GDT_Float32, options
    )
    if dataset is None:
        raise OSError(gdal.GetLastErrorMsg())
    dataset.SetGeoTransform((x - width / 2, width, 0, y - height / 2, 0, height))
    if grid.crs is not None:
        dataset.SetProjection(grid.crs)
    dataset.SetMetadata(
        {
            "AREA_OR_POINT": "Point",
            "TYPE": "VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL",
            RMS_ITEM: repr(grid.sigma),
        }
    )
    band = dataset.GetRasterBand(1)
    band.SetDescription("geoid_undulation")
    band.SetUnitType("metre")
    band.SetNoDataValue(NO_DATA)
    cells = np.nan_to_num(grid.all_values(), nan=NO_DATA).astype(np.float32)
    if band.WriteRaster(0, 0, columns, rows, cells.tobytes()) or dataset.FlushCache():
        raise OSError(gdal.GetLastErrorMsg())


def read_window(dataset: Any, name: str, rows: slice, columns: slice, number: int = 1) -> Floats:
    """As bytes: GDAL's numpy bridge breaks when numpy is newer than the one it was built for."""
    band = dataset.GetRasterBand(number)
    shape = (rows.stop - rows.start, columns.stop - columns.start)
    window = (columns.start, rows.start, shape[1], shape[0])
    cells = mask = None
    with suppress(RuntimeError):
        cells = band.ReadRaster(*window, buf_type=gdal.GDT_Float64)
        mask = band.GetMaskBand().ReadRaster(*window, buf_type=gdal.GDT_Byte)
    if cells is None or mask is None:
        raise _unreadable(name)
    values = np.frombuffer(cells, np.float64) * (band.GetScale() or 1) + (band.GetOffset() or 0)
    known = (np.frombuffer(mask, np.uint8) > 0) & np.isfinite(values)
    return np.where(known, values, np.nan).reshape(shape)


def _stated_rms(dataset: Any) -> float | None:
    try:
        return float(dataset.GetMetadataItem(RMS_ITEM))
    except (TypeError, ValueError):
        return None


def _unreadable(name: str) -> InputError:
    return InputError(
        "{name} cannot be read as a raster. Choose a geoid grid in a file, such as a GeoTIFF or a "
        "GTX.",
        name=name,
    )
