"""The given coordinates of points, as easting, northing and one kind of height."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..geodesy.systems import (
    gauss_kruger_crs,
    in_metres,
    mean_longitude,
    parse_crs,
    project,
    same_datum,
)
from ..messages import Caution, Message, name_list
from ..records.checked import Form, PointRecords
from ..records.known_positions import known_positions
from .frames import PlaneFrame


@dataclass(frozen=True)
class PlanePoints:
    frame: PlaneFrame
    given: Floats
    """(n, 3)"""
    notes: list[Message]


def plane_points(points: PointRecords | None, slots: str, crs: str | None = None) -> PlanePoints:
    """Points that are not in a plane are projected: to `crs` if it suits, else to their zone."""
    if points is None:
        return PlanePoints(PlaneFrame(None, slots), np.zeros((0, 3)), [])
    plane, ellipsoidal, notes = points.coordinates[:, :2], points.h_ell, list(points.notes)
    if points.form in (Form.GEOCENTRIC, Form.GEOGRAPHIC) and np.isfinite(plane).any():
        known = known_positions(points)
        if crs is None or not (parse_crs(crs).is_projected and same_datum(crs, known.crs)):
            crs = gauss_kruger_crs(known.crs, mean_longitude(known.geographic[:, 0]))
        elif parse_crs(crs).axis_info[0].unit_conversion_factor != 1:
            crs = in_metres(crs)
        plane = project(crs, known.geographic)
        if points.form == Form.GEOCENTRIC:
            ellipsoidal = known.geographic[:, 2]
    else:
        crs = points.crs if points.form == Form.PLANE else None

    # Two kinds of height differ by tens of metres, so they are never mixed.
    kinds = (points.h_ortho, ellipsoidal, points.geometry_z)
    chosen = next((index for index, one in enumerate(kinds) if np.isfinite(one).any()), 0)
    if "h" in slots:
        notes += _height_notes(points, chosen, np.isnan(kinds[0]) & np.isfinite(ellipsoidal))
    frame = PlaneFrame(crs, slots, ellipsoidal_heights=chosen == 1)
    return PlanePoints(frame, np.column_stack([plane, kinds[chosen]]), notes)


def _height_notes(points: PointRecords, chosen: int, only_ellipsoidal: np.ndarray) -> list[Message]:
    if chosen == 1:
        return [
            Caution(
                "The points have only ellipsoidal heights, so the result is in h_ell. Measured "
                "height differences follow the geoid, whose slope is ignored."
            )
        ]
    if chosen == 2:
        return [
            Caution(
                "The geometry's Z is taken as the orthometric height. "
                "If it is not, give a field h_ell or h_ortho."
            )
        ]
    if only_ellipsoidal.any():
        return [
            Caution(
                "The heights are orthometric, so the ellipsoidal ones of {stations} are not used.",
                stations=name_list(np.array(points.ids)[only_ellipsoidal]),
            )
        ]
    return []
