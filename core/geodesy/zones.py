"""Gauss-Krüger and UTM zones on any datum."""

from __future__ import annotations

import math
from enum import IntEnum

from pyproj import CRS
from pyproj.aoi import AreaOfInterest
from pyproj.crs import ProjectedCRS
from pyproj.crs.coordinate_operation import TransverseMercatorConversion
from pyproj.database import query_crs_info
from pyproj.enums import PJType

from ..messages import InputError
from .coordinates import geographic_system
from .systems import binding_of, bound_like, parse_crs


class Zoning(IntEnum):
    GAUSS_KRUGER_3 = 1
    GAUSS_KRUGER_6 = 2
    UTM = 3

    @property
    def width(self) -> int:
        return 3 if self == Zoning.GAUSS_KRUGER_3 else 6

    def meridian(self, longitude: float) -> int:
        """The central meridian of the zone that holds a longitude, both in degrees."""
        if self == Zoning.GAUSS_KRUGER_3:
            return (3 * math.floor(longitude / 3 + 0.5) + 177) % 360 - 177
        return (6 * math.floor(longitude / 6) + 183) % 360 - 180

    def number(self, meridian: int) -> int:
        if self == Zoning.GAUSS_KRUGER_3:
            return meridian % 360 // 3 or 120
        return (meridian + 183) // 6 if self == Zoning.UTM else (meridian % 360 + 3) // 6


def zone_crs(datum_of: str, zoning: Zoning, meridian: float, latitude: float, prefix: bool) -> str:
    """The zone's EPSG code if it has one, or else its WKT. The angles are degrees."""
    central = zoning.meridian(meridian)
    if (central - meridian) % 360:
        raise InputError(
            "{meridian:g}° is not the central meridian of a {width}° zone. The nearest is "
            "{nearest}°.",
            meridian=meridian,
            width=zoning.width,
            nearest=central,
        )
    base, number = _base(datum_of), zoning.number(central)
    if base.prime_meridian is not None and base.prime_meridian.longitude:
        raise InputError(
            "{crs} does not count longitude from Greenwich, as the zones do. Choose the output "
            "CRS itself.",
            crs=base.name,
        )
    is_utm = zoning == Zoning.UTM
    south = is_utm and latitude < 0
    conversion = TransverseMercatorConversion(
        longitude_natural_origin=central,
        false_easting=500_000 + (number * 1_000_000 if prefix else 0),
        false_northing=10_000_000 if south else 0,
        scale_factor_natural_origin=0.9996 if is_utm else 1,
    )
    name = f"UTM {number}{'S' if south else 'N'}" if is_utm else f"TM{central}"
    name += f" ({number} 500 000)" if prefix else ""
    zone = ProjectedCRS(conversion, name=f"{base.name} / {name}", geodetic_crs=base)
    if binding_of(datum_of):
        return bound_like(zone, datum_of).to_wkt()
    return _registered(zone, base, central, latitude) or zone.to_wkt()


def same_projection_on(datum_of: str, projected: str) -> str:
    """WKT of a CRS's map projection, on the datum of another."""
    base, model = _base(datum_of), parse_crs(projected)
    name = f"{base.name} / {model.name.rpartition(' / ')[2]}"
    axes = model.coordinate_system
    return bound_like(ProjectedCRS(model.coordinate_operation, name, axes, base), datum_of).to_wkt()


def _base(crs: str) -> CRS:
    return parse_crs(geographic_system(crs).to_wkt())


def _registered(zone: CRS, base: CRS, meridian: int, latitude: float) -> str | None:
    west, east = max(meridian - 3, -180), min(meridian + 3, 180)
    nearby = AreaOfInterest(west, max(latitude - 1, -90), east, min(latitude + 1, 90))
    for info in query_crs_info("EPSG", PJType.PROJECTED_CRS, nearby):
        if info.name.startswith(f"{base.name} / "):
            candidate = CRS.from_epsg(info.code)
            axes = {(axis.direction, axis.unit_name) for axis in candidate.axis_info}
            if axes == {("east", "metre"), ("north", "metre")} and _terms(candidate) == _terms(
                zone
            ):
                return f"EPSG:{info.code}"
    return None


def _terms(crs: CRS) -> object:
    conversion = crs.coordinate_operation
    return conversion and (conversion.method_name, {p.name: p.value for p in conversion.params})
