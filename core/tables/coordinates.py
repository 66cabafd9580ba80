"""Which of a table's coordinates are used, and in which CRS."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Floats
from ..geodesy.systems import WGS84_GEOCENTRIC, crs_label, parse_crs, same_crs, unproject
from ..messages import Caution, InputError, Message
from ..records.checked import Form
from .cells import Columns
from .plane_coordinates import check_against_geometry, settle_plane
from .spelling.numbers import number_text
from .spelling.units import DEGREE

EARTH_RADII = (6_340_000.0, 6_400_000.0)
HIGHEST_GROUND = 9000.0


class PlaneAxes(IntEnum):
    """What fields `x` and `y` mean when they are not clearly geocentric."""

    UNSTATED = 0
    X_NORTH = 1
    X_EAST = 2
    GEOCENTRIC = 3
    """They are geocentric after all, though z is as small as a height."""


@dataclass(frozen=True)
class Positions:
    form: Form
    coordinates: Floats
    crs: str | None
    fields: tuple[str, ...] = ()
    """The standard names of the fields used; none for the geometry."""


def read_positions(columns: Columns, chosen_crs: str | None, axes: PlaneAxes) -> Positions:
    """Geocentric x, y, z; or east, north; or lat, lon; or the geometry."""
    crs = _resolve_crs(columns, chosen_crs)
    positions = _geocentric(columns, crs, axes)
    if positions is None:
        positions = _plane(columns, ("east", "north"), crs, chosen_crs)
    if positions is None and axes in (PlaneAxes.X_NORTH, PlaneAxes.X_EAST):
        names = ("y", "x") if axes == PlaneAxes.X_NORTH else ("x", "y")
        positions = _plane(columns, names, crs, chosen_crs)
    if positions is None:
        positions = _geographic(columns, crs)
    if positions is not None:
        _mind_other_coordinates(columns, positions)
        if crs is not None and not chosen_crs and positions.crs is not None:
            check_against_geometry(columns, positions.form, positions.coordinates, crs)
        return positions
    positions = _from_geometry(columns, crs)
    if positions is not None:
        return positions
    if _filled(columns, ("x", "y")):
        raise InputError(
            "{table}: x and y are not clearly geocentric, and in a plane either can be the "
            "northing. Set the plane axes (PLANE_AXES), or rename them east and north.",
            table=columns.table.name,
        )
    return Positions(Form.NONE, np.full((len(columns.table), 3), np.nan), crs)


def _resolve_crs(columns: Columns, chosen: str | None) -> str | None:
    own = columns.table.crs or None
    if chosen and own and not same_crs(chosen, own):
        columns.notes.append(
            Caution(
                "{table} is in {own}, but its coordinates are taken to be in {chosen}, as "
                "POINTS_CRS says. They are not transformed.",
                table=columns.table.name,
                own=crs_label(own),
                chosen=crs_label(chosen),
            )
        )
    crs = chosen or own
    return crs if crs and parse_crs(crs).ellipsoid is not None else None


def _filled(columns: Columns, names: tuple[str, ...]) -> bool:
    return any(columns.has(name) and any(map(number_text, columns.cells(name))) for name in names)


def _complete(columns: Columns, names: tuple[str, ...], values: list[Floats]) -> Floats:
    """(n, 3), refusing a row that has only some of its coordinates."""
    given = ~np.isnan(values)
    for name, present in zip(names, given):
        columns.refuse_empty(given.any(axis=0) & ~present, name)
    return np.column_stack([*values, np.full(len(columns.table), np.nan)][:3])


def _geocentric(columns: Columns, crs: str | None, axes: PlaneAxes) -> Positions | None:
    names = ("x", "y", "z")
    if axes == PlaneAxes.GEOCENTRIC:
        columns.require(*names)
    if not columns.has(*names):
        return None
    values = [columns.lengths(name) for name in names]
    radii = np.linalg.norm(values, axis=0)
    on_earth = (EARTH_RADII[0] < radii) & (radii < EARTH_RADII[1])
    # A northing of 6,350 km with a height has the Earth's radius too.
    clear = (np.abs(values[2][on_earth]) > HIGHEST_GROUND).any()
    declared = crs is not None and parse_crs(crs).is_geocentric and axes == PlaneAxes.UNSTATED
    declared |= axes == PlaneAxes.GEOCENTRIC
    if not (clear or (declared and np.isfinite(radii).any())):
        return None
    coordinates = _complete(columns, names, values)
    coordinates[radii == 0] = np.nan
    columns.refuse(
        (radii > 0) & ~on_earth,
        "x",
        Message("These geocentric x, y, z are not near the Earth's surface. Check all three."),
    )
    return Positions(Form.GEOCENTRIC, coordinates, crs or WGS84_GEOCENTRIC, names)


def _plane(
    columns: Columns, names: tuple[str, str], crs: str | None, chosen_crs: str | None
) -> Positions | None:
    if not _filled(columns, names):
        return None
    stated = [columns.unit(name, "length") for name in names]
    coordinates = _complete(columns, names, [columns.lengths(name) for name in names])
    if np.isnan(coordinates).all():
        return None
    if crs is not None and not parse_crs(crs).is_projected:
        if names[0] != "east" and parse_crs(crs).is_geographic:
            return _geographic_values(columns, names, coordinates[:, :2] * DEGREE, crs)
        values = {"table": columns.table.name, "crs": crs_label(crs)}
        if chosen_crs:
            raise InputError(
                "{table} has plane coordinates, but {crs} is not projected. Choose their "
                "projected CRS (POINTS_CRS), or none for a local grid.",
                **values,
            )
        columns.notes.append(
            Caution(
                "{table} has plane coordinates, but its CRS, {crs}, is not projected. They are "
                "taken as a local grid; give their CRS in POINTS_CRS.",
                **values,
            )
        )
        crs = None
    if crs is not None:
        crs = settle_plane(columns, names[0], coordinates, crs, stated[0])
    return Positions(Form.PLANE, coordinates, crs, names)


def _geographic(columns: Columns, crs: str | None) -> Positions | None:
    names = ("lon", "lat")
    if not _filled(columns, names):
        return None
    values = []
    for name, hemispheres in zip(names, ("EWDB", "NSKG")):
        unit = columns.unit(name, "angle")
        if unit is None or unit.factor == DEGREE:
            packed = unit is not None and unit.sexagesimal
            values.append(columns.degrees(name, hemispheres, packed) * DEGREE)
        else:
            values.append(columns.numbers(name) * unit.factor)
    coordinates = _complete(columns, names, values)
    if np.isnan(coordinates).all():
        return None
    return _geographic_values(columns, names, coordinates[:, :2], crs)


def _geographic_values(
    columns: Columns, names: tuple[str, str], radians: Floats, crs: str | None
) -> Positions:
    problem = Message("This is out of range for a longitude or latitude in degrees. Correct it.")
    columns.refuse(np.abs(radians[:, 0]) > 360 * DEGREE, names[0], problem)
    columns.refuse(np.abs(radians[:, 1]) > 90 * DEGREE, names[1], problem)
    if crs is None:
        crs = "EPSG:4326"
        columns.notes.append(
            Caution(
                "{table} has latitudes and longitudes but no CRS, so they are taken as WGS 84. "
                "If they are on another datum, give it in POINTS_CRS.",
                table=columns.table.name,
            )
        )
    meridian = parse_crs(crs).prime_meridian
    offset = meridian.longitude * float(meridian.unit_conversion_factor) if meridian else 0.0
    coordinates = np.column_stack([radians + [offset, 0.0], np.full(len(radians), np.nan)])
    return Positions(Form.GEOGRAPHIC, coordinates, crs, names)


def _from_geometry(columns: Columns, crs: str | None) -> Positions | None:
    table = columns.table
    if table.geometry is None or not np.isfinite(table.geometry[:, :2]).any():
        return None
    coordinates = np.array(table.geometry, dtype=float)
    coordinates[~np.isfinite(coordinates[:, :2]).all(axis=1)] = np.nan
    system = None if crs is None else parse_crs(crs)
    if system is not None and system.is_geocentric:
        radii = np.linalg.norm(np.nan_to_num(coordinates), axis=1)
        astray = np.isfinite(coordinates[:, 0]) & ~(
            (EARTH_RADII[0] < radii) & (radii < EARTH_RADII[1])
        )
        columns.refuse(astray, "id", _outside_crs())
        return Positions(Form.GEOCENTRIC, coordinates, crs)
    coordinates[:, 2] = np.nan
    if crs is not None and system is not None and system.is_geographic:
        columns.refuse((np.abs(coordinates[:, :2]) > (360, 90)).any(axis=1), "id", _outside_crs())
        coordinates[:, :2] = unproject(crs, coordinates)
        return Positions(Form.GEOGRAPHIC, coordinates, crs)
    if crs is not None:
        crs = settle_plane(columns, "id", coordinates, crs, None)
    return Positions(Form.PLANE, coordinates, crs)


def _outside_crs() -> Message:
    return Message("The point's geometry cannot be in the layer's CRS. Set the right CRS.")


def _mind_other_coordinates(columns: Columns, positions: Positions) -> None:
    """One form serves the whole table, so a point given in another would lose its position."""
    missing = np.isnan(positions.coordinates[:, 0])
    for name in ("east", "lat"):
        if name not in positions.fields and missing.any() and columns.has(name):
            lost = missing & np.array([bool(number_text(cell)) for cell in columns.cells(name)])
            problem = Message(
                "The other points are given by {fields}, and one table takes one form of "
                "coordinates. Convert this point, or empty these cells.",
                fields=", ".join(positions.fields),
            )
            columns.refuse(lost, name, problem)
