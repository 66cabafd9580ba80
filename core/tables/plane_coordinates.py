"""Plane coordinates against their CRS: its unit, its zone prefix, and the layer's geometry."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Floats
from ..geodesy.ellipsoid import Ellipsoid
from ..geodesy.systems import crs_label, in_metres, parse_crs, project
from ..messages import Caution, Message
from ..records.checked import Form
from .cells import Columns
from .spelling.units import Unit

ZONE = 1_000_000.0
WIDEST_ZONE = 1_500_000.0
"""Metres from the central meridian, beyond which no transverse Mercator grid is used."""
GEOMETRY_TOLERANCE = 2.0


def settle_plane(
    columns: Columns, east_field: str, coordinates: Floats, crs: str, stated: Unit | None
) -> str:
    """Bring `coordinates` to metres and to the CRS's zone prefix, in place; return their CRS."""
    system = parse_crs(crs)
    factor = system.axis_info[0].unit_conversion_factor
    if factor != 1:
        # A header's "ft" does not tell the two feet apart, but the CRS does.
        written = stated.factor if stated else 1.0
        in_feet = stated is None and not _are_metres(columns, coordinates, factor)
        if in_feet or math.isclose(written, factor, rel_tol=1e-5):
            coordinates *= factor / written
        columns.notes.append(
            Caution(
                "{table}: the unit of {crs} is the {unit}. The coordinates were converted to "
                "metres, and results are in the same projection in metres. Heights and "
                "measurements are metres unless their headers say otherwise.",
                table=columns.table.name,
                crs=crs_label(crs),
                unit=system.axis_info[0].unit_name,
            )
        )
        crs = in_metres(crs)
    _settle_prefix(columns, east_field, coordinates[:, 0], crs)
    return crs


def _are_metres(columns: Columns, coordinates: Floats, factor: float) -> bool:
    """Adjusted points keep east and north in metres, beside a geometry in feet."""
    if columns.table.geometry is None:
        return False
    given, drawn = coordinates[:, :2], columns.table.geometry[:, :2]
    as_metres = np.linalg.norm(given - drawn * factor, axis=1)
    as_feet = np.linalg.norm(given - drawn, axis=1) * factor
    return bool(((as_metres < GEOMETRY_TOLERANCE) & (as_feet > GEOMETRY_TOLERANCE)).any())


def _settle_prefix(columns: Columns, field: str, eastings: Floats, crs: str) -> None:
    conversion = parse_crs(crs).coordinate_operation
    if conversion is None or conversion.method_name != "Transverse Mercator":
        return
    values = {
        item.name: float(item.value) * item.unit_conversion_factor for item in conversion.params
    }
    false_easting = values.get("False easting", 0.0)
    meridian = round(math.degrees(values.get("Longitude of natural origin", 0.0)), 6)
    if false_easting % ZONE != ZONE / 2:
        return
    own = false_easting // ZONE
    zones = [0, meridian % 360 / 3, (meridian % 360 + 3) / 6, (meridian + 183) / 6]
    prefixes = np.floor(eastings / ZONE)
    astray = np.abs(eastings - false_easting) > (ZONE / 2 if own else WIDEST_ZONE)
    moved = astray & np.isin(prefixes, zones)
    columns.refuse(
        astray & ~moved,
        field,
        Message(
            "This easting does not lie in {crs}. Check the CRS, the zone prefix, and that east "
            "and north are not swapped.",
            crs=crs_label(crs),
        ),
    )
    if moved.any():
        eastings[moved] += (own - prefixes[moved]) * ZONE
        columns.notes.append(
            Message(
                "{table}: the zone prefix of {count} eastings was changed to suit {crs}.",
                table=columns.table.name,
                count=int(moved.sum()),
                crs=crs_label(crs),
            )
        )


def check_against_geometry(columns: Columns, form: Form, coordinates: Floats, crs: str) -> None:
    """The fields of a layer that was reprojected are no longer in the layer's CRS."""
    geometry, system = columns.table.geometry, parse_crs(crs)
    if geometry is None or system.is_geocentric:
        return
    if form == Form.GEOCENTRIC:
        coordinates = Ellipsoid.of(system).geographic(coordinates)
    metres = system.axis_info[0].unit_conversion_factor * (6.37e6 if system.is_geographic else 1)
    expected = coordinates[:, :2] / metres if form == Form.PLANE else project(crs, coordinates)
    gaps = np.linalg.norm(expected - geometry[:, :2], axis=1) * metres
    gaps = gaps[np.isfinite(gaps)]
    if len(gaps) and gaps.max() > GEOMETRY_TOLERANCE:
        columns.notes.append(
            Caution(
                "{table}: the coordinate fields, which are used, lie up to {gap:.0f} m from the "
                "points on the map. If they are not in {crs}, give their CRS in POINTS_CRS.",
                table=columns.table.name,
                gap=float(gaps.max()),
                crs=crs_label(crs),
            )
        )
