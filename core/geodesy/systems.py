"""Coordinate reference systems on one datum: geographic to and from the map plane."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from pyproj import CRS, Transformer
from pyproj.crs import BoundCRS, CoordinateOperation, ProjectedCRS
from pyproj.crs.coordinate_operation import TransverseMercatorConversion
from pyproj.database import query_crs_info
from pyproj.enums import PJType
from pyproj.exceptions import CRSError, ProjError

from ..arrays import Floats
from ..messages import InputError
from .ellipsoid import Ellipsoid

WGS84_GEOCENTRIC = "EPSG:4978"


@dataclass(frozen=True)
class Binding:
    """A CRS's own shift, such as TOWGS84, from its datum to that of `hub`."""

    operation: CoordinateOperation
    hub: CRS

    def label(self) -> str:
        helmert = ", ".join(f"{one:.10g}" for one in self.operation.towgs84)
        return f"TOWGS84 {helmert}" if helmert else str(self.operation.name)

    def terms(self) -> list[float | str]:
        """Equal for one shift, whether it is written with three parameters or seven."""
        if helmert := self.operation.towgs84:
            return [round(one, 7) for one in (*helmert, 0, 0, 0, 0)[:7]]
        return [one.value for one in self.operation.params]


def parse_crs(definition: str) -> CRS:
    """The horizontal or geocentric part of a CRS, without any datum shift bound to it."""
    return _unwrapped(definition)[0]


def binding_of(definition: str) -> Binding | None:
    return _unwrapped(definition)[1]


def bound_like(crs: CRS, definition: str) -> CRS:
    """A CRS that was made on the datum of another, with that one's own shift if it has any."""
    binding = binding_of(definition)
    return crs if binding is None else BoundCRS(crs, binding.hub, binding.operation)


def self_contained(definition: str) -> str:
    """For a file. GDAL drops a CRS's own shift if it knows the datum, so that gets a new name."""
    binding = binding_of(definition)
    if binding is None or not CRS(definition).is_bound:
        return definition
    whole = CRS(definition).to_json_dict()
    source = whole["source_crs"]
    base = source.get("base_crs", source)
    datum = base.get("datum")
    if datum is None or "towgs84" in datum["name"].lower():
        return definition
    for part in (whole, source, base, datum):
        part.pop("id", None)
    datum["name"] += " with its own TOWGS84"
    return CRS.from_json_dict(whole).to_wkt()


def _unwrapped(definition: str) -> tuple[CRS, Binding | None]:
    try:
        crs = CRS.from_user_input(definition)
    except CRSError as error:
        raise InputError(
            "PROJ does not know the CRS {crs}. Choose another.", crs=definition[:80]
        ) from error
    binding = None
    while crs.is_bound or crs.is_compound:
        source, operation, hub = crs.source_crs, crs.coordinate_operation, crs.target_crs
        if crs.is_bound and source and operation and hub:
            crs, binding = source, Binding(operation, hub)
        else:
            crs = crs.sub_crs_list[0]
    return crs, binding


def crs_label(definition: str) -> str:
    """The name, with the shift or the code if the definition carries one."""
    crs, binding = _unwrapped(definition)
    if binding and binding.operation.towgs84:
        return f"{crs.name} ({binding.label()})"
    code = crs.to_json_dict().get("id")
    return f"{crs.name} ({code['authority']}:{code['code']})" if code else crs.name


def unlisted_projection(definition: str) -> str:
    """The method and parameters of a projection that no code identifies; else nothing."""
    crs = _unwrapped(definition)[0]
    projection, ellipsoid = crs.coordinate_operation, crs.ellipsoid
    if not (crs.is_projected and projection and ellipsoid) or crs.to_authority(None, 90):
        return ""
    values = [
        f"{one.name.lower()} {one.value:.12g} {one.unit_name}".removesuffix(" unity")
        for one in projection.params
    ]
    return ", ".join([projection.method_name, ellipsoid.name, *values])


def in_metres(crs: str | CRS) -> str:
    """WKT of the same projection with its axes in metres."""
    crs = crs if isinstance(crs, str) else crs.to_wkt()
    definition = parse_crs(crs).to_json_dict()
    definition.pop("id", None)
    definition["name"] += " in metres"
    for axis in definition["coordinate_system"]["axis"]:
        axis["unit"] = "metre"
    return bound_like(CRS.from_json_dict(definition), crs).to_wkt()


def metres_per_z(definition: str | None) -> float:
    """The height in metres of a Z of 1 in this CRS: 0.3048 for feet, and negative for a depth."""
    if not definition or parse_crs(definition).is_geocentric:
        return 1.0
    for axis in CRS.from_user_input(definition).axis_info[2:]:
        return axis.unit_conversion_factor * (-1 if axis.direction == "down" else 1)
    return 1.0


def is_mirrored(crs: str, plane: Floats) -> bool:
    """Whether the grid at (n, 2+) places is the ground's mirror image, as Krovak's X, Y are."""
    place = plane[np.isfinite(plane[:, :2]).all(axis=1)][:1, :2]
    if not len(place):
        return False
    trio = unproject(crs, place + np.array([(0, 0), (1, 0), (0, 1)]))
    first, second = (trio[1:] - trio[0] + np.pi) % (2 * np.pi) - np.pi
    return bool(first[0] * second[1] < first[1] * second[0])


def _datum_name(crs: CRS) -> str:
    return (crs.datum.name if crs.datum else "").replace(" ensemble", "")


def same_datum(first: str, second: str) -> bool:
    """As PROJ has it: where both CRSs carry a shift, those decide, and otherwise the names."""
    (one, shift), (other, other_shift) = _unwrapped(first), _unwrapped(second)
    if shift and other_shift:
        alike = _datum_name(shift.hub) == _datum_name(other_shift.hub)
        return alike and shift.terms() == other_shift.terms() and one.ellipsoid == other.ellipsoid
    return _datum_name(one) == _datum_name(other) and one.ellipsoid == other.ellipsoid


def same_crs(first: str, second: str) -> bool:
    alike = parse_crs(first).equals(parse_crs(second), ignore_axis_order=True)
    return alike and (not (binding_of(first) and binding_of(second)) or same_datum(first, second))


def _from_geographic(definition: str) -> tuple[Transformer, Floats, Floats]:
    """The conversion, with the scale and offset that make its input Greenwich radians."""
    crs = parse_crs(definition)
    base = crs.geodetic_crs
    if base is None or base.prime_meridian is None:
        raise InputError("The CRS {crs} is not tied to the Earth. Choose another.", crs=crs.name)
    meridian = base.prime_meridian.longitude * float(base.prime_meridian.unit_conversion_factor)
    radians_per_unit = base.axis_info[0].unit_conversion_factor
    try:
        conversion = Transformer.from_crs(base, crs, always_xy=True)
    except ProjError as error:
        raise InputError(
            "PROJ does not know the CRS {crs}. Choose another.", crs=crs.name
        ) from error
    return conversion, np.full(2, radians_per_unit), np.array([meridian, 0.0])


def project(crs: str, geographic: Floats) -> Floats:
    """(n, 2+) longitude, latitude on the CRS's own datum to (n, 2) coordinates in its units."""
    conversion, scale, offset = _from_geographic(crs)
    return transform_rows(conversion, (geographic[:, :2] - offset) / scale)


def unproject(crs: str, plane: Floats) -> Floats:
    """The inverse of `project`."""
    conversion, scale, offset = _from_geographic(crs)
    return transform_rows(conversion, plane[:, :2], inverse=True) * scale + offset


def transform_rows(transformer: Transformer, rows: Floats, inverse: bool = False) -> Floats:
    """Transform (n, 2) or (n, 3) coordinates. Rows that are unknown or out of range give NaN."""
    result = np.full(rows.shape, np.nan)
    known = np.isfinite(rows).all(axis=1)
    if known.any():
        columns = np.ascontiguousarray(rows[known].T)
        direction = "INVERSE" if inverse else "FORWARD"
        moved = transformer.transform(*columns, direction=direction)  # type: ignore[call-overload]
        result[known] = np.column_stack(moved)
    result[~np.isfinite(result).all(axis=1)] = np.nan
    return result


def mean_longitude(longitudes: Floats) -> float:
    """A mean that also holds across the 180° meridian."""
    return float(np.angle(np.nanmean(np.exp(1j * longitudes))))


def gauss_kruger_crs(datum_of: str, longitude: float) -> str:
    """WKT of the 3° Gauss-Krüger zone at a longitude, on the datum of another CRS."""
    meridian = 3 * round(float(np.degrees(longitude)) / 3)
    base = _geographic_crs(parse_crs(datum_of))
    zone = TransverseMercatorConversion(longitude_natural_origin=meridian, false_easting=500_000)
    crs = ProjectedCRS(zone, name=f"{base.name} / TM{meridian}", geodetic_crs=base)
    return bound_like(crs, datum_of).to_wkt()


def _geographic_crs(crs: CRS) -> CRS:
    base = crs.geodetic_crs or crs
    if not base.is_geocentric:
        return base.to_2d() if len(base.axis_info) > 2 and hasattr(base, "to_2d") else base
    if base.name == "WGS 84":
        return CRS.from_epsg(4326)
    for info in query_crs_info("EPSG", PJType.GEOGRAPHIC_2D_CRS):
        if info.name == base.name:
            return CRS.from_epsg(info.code)
    shape = Ellipsoid.of(base)
    return CRS.from_dict({"proj": "longlat", "a": shape.semi_major, "b": shape.semi_minor})


def drawing_plane(crs: str | None, geographic: Floats) -> tuple[str | None, Floats]:
    """The CRS itself if it is projected, or else the Gauss-Krüger zone of the stations."""
    if crs is None or np.isnan(geographic[:, 0]).all():
        return None, np.full((len(geographic), 2), np.nan)
    if not parse_crs(crs).is_projected:
        crs = gauss_kruger_crs(crs, mean_longitude(geographic[:, 0]))
    return crs, project(crs, geographic)
