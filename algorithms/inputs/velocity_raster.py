"""Velocity rasters through GDAL. Bands are found by name, as in PROJ's grids, or else by order."""

from __future__ import annotations

import re
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from osgeo import gdal

from ...core.arrays import Floats
from ...core.epochs.grid import VelocityGrid
from ...core.geoid.grid import GeoidGrid
from ...core.messages import InputError
from ...core.tables.spelling.headers import parse_header
from ...core.tables.spelling.units import parse_units
from ...core.tables.spelling.vocabulary import SYNONYMS
from ...core.tables.velocities import GEOCENTRIC_FIELDS, LOCAL_FIELDS, LOCAL_SIGMAS
from .geoid_raster import cell_layout, read_window

_PROJ_NAMES = {
    **{name: f"{axis}velocity" for name, axis in zip(LOCAL_FIELDS, ("east", "north", "up"))},
    **{
        name: f"{axis}velocityaccuracy" for name, axis in zip(LOCAL_SIGMAS, ("east", "north", "up"))
    },
}


def read_velocity_grid(
    found: tuple[str, str | None] | None, label: str, sigma: float | None
) -> VelocityGrid:
    """`found` is the raster's source and its layer's CRS."""
    dataset = None
    with suppress(RuntimeError):  # Another plugin may have turned GDAL's exceptions on.
        dataset = gdal.Open(found[0]) if found else None
    if found is None or dataset is None or dataset.RasterCount < 2:
        raise InputError(
            "“{label}” must be a raster file with a band for east and one for north, such as a "
            "GeoTIFF.",
            label=label,
        )
    name, crs = Path(found[0]).name, found[1] or dataset.GetProjection()
    if not crs:
        raise InputError("The raster {name} has no CRS. Assign one to the layer.", name=name)
    numbers, layout = _band_numbers(dataset, name), cell_layout(dataset, name)
    factors = {field: _factor(dataset.GetRasterBand(n), name) for field, n in numbers.items()}
    if len({factor or 1.0 for factor in factors.values()}) > 1 and None in factors.values():
        raise InputError("Only some bands of {name} state their unit. Give it in each.", name=name)

    def bands(fields: tuple[str, ...]) -> list[GeoidGrid]:
        windows = (
            partial(_scaled, dataset, name, numbers[field], factors[field] or 1.0)
            for field in fields[: 2 + (fields[2] in numbers)]
        )
        return [GeoidGrid(name, crs, *layout, window, fitted=True) for window in windows]

    has_sigmas = all(field in numbers for field in LOCAL_SIGMAS[:2])
    return VelocityGrid(name, bands(LOCAL_FIELDS), bands(LOCAL_SIGMAS) if has_sigmas else (), sigma)


def _band_numbers(dataset: Any, name: str) -> dict[str, int]:
    bands = range(1, dataset.RasterCount + 1)
    words = [parse_header(dataset.GetRasterBand(n).GetDescription()).word for n in bands]
    numbers = {
        field: number
        for field in (*LOCAL_FIELDS, *LOCAL_SIGMAS, *GEOCENTRIC_FIELDS)
        for number, word in zip(bands, words)
        if word in (*SYNONYMS[field], _PROJ_NAMES.get(field))
    }
    for field, axes in zip(LOCAL_FIELDS, ("east e dogu", "north n kuzey", "up u h dusey")):
        numbers.update((field, n) for n, word in zip(bands, words) if word in axes.split())
    if "vel_e" in numbers and "vel_n" in numbers:
        return {field: n for field, n in numbers.items() if field not in GEOCENTRIC_FIELDS}
    if len(bands) > 3 or not all(re.fullmatch(r"(band\d+)?", word) for word in words):
        raise InputError(
            "It is not clear which bands of {name} are the velocities east and north. Name them "
            "vel_e, vel_n and vel_h, or give two or three bands without names, in that order.",
            name=name,
        )
    return dict(zip(LOCAL_FIELDS, bands))


def _factor(band: Any, name: str) -> float | None:
    stated = (band.GetUnitType() or "").strip()
    if not stated:
        units = parse_header(band.GetDescription()).units
    else:
        units = parse_units(re.sub(r"s?\s+per\s+year$", "", stated, flags=re.IGNORECASE)) or ()
    if (stated and not units) or any(unit.quantity != "length" for unit in units):
        raise InputError(
            "The raster {name} is in the unit {unit}. Give its velocities in m/yr or mm/yr.",
            name=name,
            unit=stated or band.GetDescription(),
        )
    return units[0].factor if units else None


def _scaled(
    dataset: Any, name: str, band: int, factor: float, rows: slice, columns: slice
) -> Floats:
    return factor * read_window(dataset, name, rows, columns, band)
