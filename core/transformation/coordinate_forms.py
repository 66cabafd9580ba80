"""A table of points in every form of coordinates, after a conversion or a transformation."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..datum_shift.change import DatumChange, change_datum
from ..datum_shift.saved_transformation import Transformation, area_notes
from ..geodesy.coordinates import (
    ellipsoid_of,
    from_geographic,
    geographic_system,
    outside_area,
    to_geographic,
)
from ..geodesy.systems import crs_label, mean_longitude, metres_per_z, parse_crs, project
from ..geodesy.zones import Zoning, zone_crs
from ..messages import Caution, InputError, Message
from ..records.checked import Form, PointRecords
from ..records.known_positions import known_positions
from .applying import transform, z_caution
from .common_points import require_coordinates

ZONE_OVERLAP = 0.5
"""Degrees by which a zone is commonly extended into its neighbours."""
AREA_OVERLAP = 1.0
SAME_HEIGHT = 0.001


@dataclass(frozen=True)
class Target:
    crs: str | None = None
    """None keeps the points' datum."""
    zoning: Zoning | None = None
    """A zone on the datum of `crs`, in place of its own projection."""
    meridian: float | None = None
    """Degrees; by default that of the points' centre."""
    prefix: bool = False
    operation: str | None = None
    """As `change_datum` takes it."""


@dataclass(frozen=True)
class Converted:
    """Arrays have a row for each point, and NaN for what cannot be known."""

    crs: str | None
    """Of `mapped`: projected, geographic, or None for a local grid."""
    mapped: Floats
    """(n, 3) in the CRS's units, easting or longitude first, and Z if the points had one."""
    is_plane: bool
    geographic: Floats | None
    """(n, 3) longitude, latitude, ellipsoidal height; None on a local grid."""
    geocentric: Floats | None
    other_heights: Floats
    """Heights that are not ellipsoidal on the new datum, or not known to be."""
    notes: list[Message]
    operation: str = ""
    accuracy: float | None = None
    outside: Floats | None = None
    """After a transformation: metres beyond the area of its common points."""


def convert_points(
    points: PointRecords,
    target: Target,
    z_is_ellipsoidal: bool = True,
    change: DatumChange | None = None,
) -> Converted:
    """`change` has the points on the target's datum already, in place of its operation."""
    require_coordinates(points)
    known = known_positions(points)
    heights, others, notes = _heights(points, z_is_ellipsoidal)
    # A height of another type is still near enough to change the datum with.
    change = change or change_datum(
        known.crs, target.crs or known.crs, known.geographic, target.operation
    )
    geographic = change.geographic.copy()
    geographic[np.isnan(heights), 2] = np.nan
    if not change.heights_moved:
        geographic[:, 2], others = np.nan, np.where(np.isnan(others), heights, others)

    crs = _map_crs(known.crs, target, geographic, notes)
    mapped = project(crs, geographic)
    if lost := int((np.isnan(mapped[:, 0]) & np.isfinite(geographic[:, 0])).sum()):
        raise InputError(
            "Points that lie beyond the reach of {crs}: {count}. Check both CRSs.",
            crs=crs_label(crs),
            count=lost,
        )
    notes = [*points.notes, *change.notes, *notes, *_crs_area_notes(crs, geographic)]
    notes.append(Message("The converted points are in {crs}.", crs=crs_label(crs)))
    return Converted(
        crs=crs,
        mapped=np.column_stack(
            [mapped, _new_z(points, heights, geographic[:, 2]) / metres_per_z(crs)]
        ),
        is_plane=parse_crs(crs).is_projected,
        geographic=geographic,
        geocentric=ellipsoid_of(crs).geocentric(geographic),
        other_heights=others,
        notes=notes,
        operation=change.name,
        accuracy=change.accuracy,
    )


def transform_points(
    points: PointRecords,
    transformation: Transformation,
    *,
    backwards: bool = False,
    output_crs: str | None = None,
    height: float | None = None,
    z_is_ellipsoidal: bool = True,
) -> Converted:
    """A 2-D model says nothing of heights, which are then passed on as `other_heights`."""
    require_coordinates(points)
    spatial = transformation.model.dimensions == 3
    heights, others, notes = _heights(points, z_is_ellipsoidal and spatial)
    crs = points.crs
    if crs is None and spatial and transformation.systems(backwards)[0] is None:
        heights = np.where(np.isnan(heights), points.h_ortho, heights)
    stand_ins = np.where(np.isnan(points.h_ortho), others, points.h_ortho)
    coordinates = np.column_stack(
        [points.coordinates[:, :2], np.where(np.isnan(heights), stand_ins, heights)]
    )
    if points.form != Form.PLANE:
        known = known_positions(points)
        crs = geographic_system(known.crs).to_wkt()
        coordinates = from_geographic(crs, known.geographic)
    elif crs is None:
        _require_plane(transformation.systems(backwards)[0], points)
    if output_crs and parse_crs(output_crs).is_geocentric:
        output_crs = geographic_system(output_crs).to_wkt()

    moved = transform(
        transformation, coordinates, crs, backwards=backwards, output_crs=output_crs, height=height
    )
    result = moved.coordinates.copy()
    result[np.isnan(heights), 2] = np.nan
    z = _new_z(points, heights, result[:, 2])
    if not spatial or moved.crs is None:
        others, result[:, 2] = np.where(np.isnan(result[:, 2]), others, result[:, 2]), np.nan
    if not spatial and np.isfinite(heights).any():
        notes.append(
            Message("A 2-D transformation leaves heights as they were; see the field height.")
        )
    geographic = geocentric = None
    if moved.crs is not None:
        geographic = to_geographic(moved.crs, result)
        geocentric = ellipsoid_of(moved.crs).geocentric(geographic)
    return Converted(
        crs=moved.crs,
        mapped=np.column_stack([result[:, :2], z / metres_per_z(moved.crs)]),
        is_plane=moved.crs is None or parse_crs(moved.crs).is_projected,
        geographic=geographic,
        geocentric=geocentric,
        other_heights=others,
        notes=[*points.notes, *notes, *moved.notes, *area_notes(moved.outside)],
        outside=moved.outside,
    )


def _require_plane(crs: str | None, points: PointRecords) -> None:
    if crs is not None and not parse_crs(crs).is_projected:
        raise InputError(
            "{layer} has eastings and northings but no projected CRS. "
            "Choose it as the CRS of the points (POINTS_CRS).",
            layer=points.source,
        )


def _heights(points: PointRecords, z_is_ellipsoidal: bool) -> tuple[Floats, Floats, list[Message]]:
    """The ellipsoidal heights, and those of unstated type that are not taken for them."""
    heights, z = points.h_ell, points.geometry_z
    if points.form == Form.GEOCENTRIC:
        heights = known_positions(points).geographic[:, 2]
    taken = np.isfinite(z) & np.isnan(heights) & np.isnan(points.h_ortho) & z_is_ellipsoidal
    heights = np.where(taken, z, heights)
    others = np.where(_same(z, heights) | _same(z, points.h_ortho), np.nan, z)
    return heights, others, [z_caution()] if taken.any() else []


def _same(first: Floats, second: Floats) -> Bools:
    return np.abs(first - second) < SAME_HEIGHT


def _new_z(points: PointRecords, before: Floats, after: Floats) -> Floats:
    """A Z that was the ellipsoidal height follows it; any other stays."""
    return np.where(_same(points.geometry_z, before) & np.isfinite(after), after, points.geometry_z)


def _map_crs(source: str, target: Target, geographic: Floats, notes: list[Message]) -> str:
    crs = target.crs or source
    zoning = target.zoning
    if zoning is None:
        wants_zone = target.meridian is not None or target.prefix
        if wants_zone and target.crs and parse_crs(crs).is_projected:
            raise InputError(
                "A central meridian or a zone prefix applies to a zone that Nirengi builds. Choose "
                "the kind of zone (PROJECTION), or leave them unset."
            )
        if not wants_zone and (target.crs or parse_crs(crs).is_projected):
            return geographic_system(crs).to_wkt() if parse_crs(crs).is_geocentric else crs
        zoning = Zoning.GAUSS_KRUGER_3

    centre = math.degrees(mean_longitude(geographic[:, 0]))
    meridian = zoning.meridian(centre) if target.meridian is None else target.meridian
    latitude = math.degrees(np.nanmean(geographic[:, 1]))
    zone = zone_crs(crs, zoning, meridian, latitude, target.prefix)
    offsets = np.abs((np.degrees(geographic[:, 0]) - meridian + 180) % 360 - 180)
    if count := int((offsets > zoning.width / 2 + ZONE_OVERLAP).sum()):
        notes.append(
            Caution(
                "Points that lie in another zone than that of the meridian {meridian:g}°: {count}. "
                "All are given in this one zone, where their scale is more distorted.",
                meridian=meridian,
                count=count,
            )
        )
    return zone


def _crs_area_notes(crs: str, geographic: Floats) -> list[Message]:
    beyond = outside_area(parse_crs(crs), geographic, AREA_OVERLAP)
    note = Caution(
        "Points far outside the area of {crs}: {count}. Check both CRSs, and the order of easting "
        "and northing.",
        crs=crs_label(crs),
        count=int(beyond.sum()),
    )
    return [note] if beyond.any() else []
