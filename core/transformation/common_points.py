"""The points that two tables share, as the X and X′ of a transformation."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..geodesy.coordinates import ellipsoid_of
from ..geodesy.ellipsoid import local_axes
from ..geodesy.systems import crs_label, gauss_kruger_crs, mean_longitude, parse_crs, project
from ..geodesy.zones import same_projection_on
from ..messages import Caution, InputError, Message, name_list
from ..records.checked import Form, PointRecords, Role
from ..records.identifiers import match_stations
from ..records.known_positions import known_positions


@dataclass(frozen=True)
class Side:
    name: str
    crs: str | None
    positions: Floats
    """(n, d)."""
    axes: Floats
    """(n, d, d): rows east, north and up, in the frame of `positions`."""
    sigmas: Floats
    """(n, d) along those axes; NaN where none is given."""
    orthometric: bool


@dataclass(frozen=True)
class CommonPoints:
    ids: list[str]
    source: Side
    target: Side
    for_checking: Bools
    """Points with the role `test` in either table."""
    notes: list[Message]

    def map_positions(self) -> tuple[Floats, str | None]:
        """The target's (n, 2) eastings and northings, and their CRS."""
        crs, positions = self.target.crs, self.target.positions
        if crs is None or positions.shape[1] == 2:
            return positions[:, :2], crs
        geographic = ellipsoid_of(crs).geographic(positions)
        if not parse_crs(crs).is_projected:
            crs = gauss_kruger_crs(crs, mean_longitude(geographic[:, 0]))
        return project(crs, geographic), crs


def common_points(source: PointRecords, target: PointRecords, dimensions: int) -> CommonPoints:
    index = match_stations(source.ids, target.ids)
    target_rows = np.flatnonzero(index.columns[0] < len(source))
    source_rows = index.columns[0][target_rows]
    if not len(target_rows):
        raise InputError(
            "{source} and {target} have no id in common. Give each common point the same id in "
            "both.",
            source=source.source,
            target=target.source,
        )
    notes = [*source.notes, *target.notes, *index.notes]
    sides = [
        _side(points, other, dimensions, notes)
        for points, other in ((source, target), (target, source))
    ]
    complete = np.isfinite(sides[0].positions[source_rows] + sides[1].positions[target_rows])
    complete = complete.all(axis=1)
    ids = np.array(source.ids)[source_rows]
    if not complete.all():
        notes.append(
            Caution(
                "These common points lack a coordinate or a height that the model needs, and are "
                "passed over: {ids}.",
                ids=name_list(ids[~complete]),
            )
        )
    if unmatched := [name for name, row in zip(target.ids, index.columns[0]) if row >= len(source)]:
        notes.append(
            Message(
                "Only {table} has these points: {ids}.",
                table=target.source,
                ids=name_list(unmatched),
            )
        )
    if dimensions == 2:
        notes += _projection_notes(sides[0].crs, sides[1].crs)
    source_rows, target_rows = source_rows[complete], target_rows[complete]
    return CommonPoints(
        ids[complete].tolist(),
        _take(sides[0], source_rows),
        _take(sides[1], target_rows),
        (source.roles[source_rows] == Role.TEST) | (target.roles[target_rows] == Role.TEST),
        notes,
    )


def require_coordinates(points: PointRecords) -> None:
    if points.form == Form.NONE:
        raise InputError(
            "{table} has no coordinates. Give it east and north, lat and lon, or x, y and z.",
            table=points.source,
        )


def _side(points: PointRecords, other: PointRecords, dimensions: int, notes: list[Message]) -> Side:
    require_coordinates(points)
    crs, positions, orthometric = points.crs, points.coordinates[:, :dimensions], False
    axes = np.broadcast_to(np.eye(dimensions), (len(points), dimensions, dimensions))
    if dimensions == 2 and points.form != Form.PLANE:
        known = known_positions(points)
        crs = gauss_kruger_crs(known.crs, mean_longitude(known.geographic[:, 0]))
        if other.form == Form.PLANE and other.crs:
            crs = same_projection_on(known.crs, other.crs)
        positions = project(crs, known.geographic)
        notes.append(
            Message(
                "{table} is projected to {crs} for the fit.",
                table=points.source,
                crs=crs_label(crs),
            )
        )
    elif dimensions == 3 and points.form == Form.PLANE and crs is None:
        heights = np.where(np.isnan(points.h_ell), points.h_ortho, points.h_ell)
        heights = np.where(np.isnan(heights), points.geometry_z, heights)
        positions = np.column_stack([points.coordinates[:, :2], heights])
        notes.append(
            Caution(
                "{table} has no CRS, so its easting, northing and height are taken as Cartesian "
                "axes. If they are map coordinates, give their CRS.",
                table=points.source,
            )
        )
    elif dimensions == 3:
        known = known_positions(points)
        crs, positions, axes = known.crs, known.geocentric, local_axes(*known.geographic[:, :2].T)
        levelled = np.isnan(points.h_ell) & np.isfinite(points.h_ortho)
        orthometric = points.form != Form.GEOCENTRIC and bool(levelled.any())
        notes += known.notes
    return Side(points.source, crs, positions, axes, points.sigmas[:, :dimensions], orthometric)


def _take(side: Side, rows: Ints) -> Side:
    arrays = side.positions[rows], side.axes[rows], side.sigmas[rows]
    return Side(side.name, side.crs, *arrays, side.orthometric)


def _projection_notes(source: str | None, target: str | None) -> list[Message]:
    if source is None or target is None or _shape(source) == _shape(target):
        return []
    return [
        Caution(
            "{source} and {target} are different projections or zones, and a plane transformation "
            "between them holds over a small area only. Convert one table to the other's zone "
            "first, or use a 3-D model.",
            source=crs_label(source),
            target=crs_label(target),
        )
    ]


def _shape(crs: str) -> object:
    """What distorts a map: its method and angles, but not its offsets or its scale factor."""
    conversion = parse_crs(crs).coordinate_operation
    if conversion is None:
        return None
    angles = [item for item in conversion.params if item.unit_category == "angular"]
    return conversion.method_name, [
        round(float(a.value) * a.unit_conversion_factor, 9) for a in angles
    ]
