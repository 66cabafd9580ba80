"""The plane in metres in which the points are listed and drawn."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..geodesy.systems import gauss_kruger_crs, in_metres, parse_crs, project, unproject
from ..messages import InputError, Message
from .result_fields import ResultFields

SAME_PLACE = 0.002
"""Metres. It allows for fields that were rounded to millimetres."""
SAME_PLACE_FROM_DEGREES = 0.02
_STEP = 1e-7


@dataclass(frozen=True)
class Plane:
    crs: str | None
    """None is a local grid."""
    positions: Floats
    """(n, 2) easting and northing; NaN where unknown."""

    def true_axes(self) -> Floats:
        """(n, 2, 2): the rows are the unit vectors towards true east and north on the map."""
        if self.crs is None:
            return np.tile(np.eye(2), (len(self.positions), 1, 1))
        at = unproject(self.crs, self.positions)
        here = project(self.crs, at)
        axes = np.stack([project(self.crs, at + _STEP * way) - here for way in np.eye(2)], axis=1)
        axes /= np.linalg.norm(axes, axis=2, keepdims=True)
        return np.where(np.isfinite(axes), axes, np.eye(2))


def read_plane(fields: ResultFields, stated_crs: str | None) -> Plane:
    """From `east` and `north`, or else the geometry. Where a row has both, they must agree."""
    table = fields.table
    listed = np.column_stack([fields.numbers("east"), fields.numbers("north")])
    for axis, name in enumerate(("east", "north")):
        half = np.isnan(listed[:, axis]) & np.isfinite(listed[:, 1 - axis])
        fields.refuse_empty(half, name)
    drawn = np.full(listed.shape, np.nan) if table.geometry is None else table.geometry[:, :2]
    crs = stated_crs or table.crs
    if crs is not None and parse_crs(crs).is_engineering:
        crs = None
    if np.isnan(listed).all() and np.isnan(drawn).all():
        return Plane(None, listed)

    planes = _metric_planes(crs, drawn, listed)
    gaps = [np.nan_to_num(np.hypot(*(one.positions - listed).T)) for one in planes]
    best = int(np.argmin([np.median(one) for one in gaps]))
    in_degrees = crs is not None and parse_crs(crs).is_geographic
    problem = Message(
        "The point's geometry lies elsewhere than its fields east and north say, so the layer was "
        "edited or reprojected. Adjust again with the CRS of the results that you want, or delete "
        "those two fields to deliver the geometry."
    )
    fields.refuse(
        gaps[best] > (SAME_PLACE_FROM_DEGREES if in_degrees else SAME_PLACE), "east", problem
    )
    return Plane(planes[best].crs, np.where(np.isnan(listed), planes[best].positions, listed))


def _metric_planes(crs: str | None, drawn: Floats, listed: Floats) -> list[Plane]:
    """The geometry in each plane that an adjustment may have used for `east` and `north`."""
    if crs is None:
        return [Plane(None, drawn)]
    system = parse_crs(crs)
    if system.is_projected:
        factor = system.axis_info[0].unit_conversion_factor
        return [Plane(crs if factor == 1 else in_metres(system), drawn * factor)]
    geographic = unproject(crs, drawn) if system.is_geographic else np.full(drawn.shape, np.nan)
    longitudes = geographic[np.isfinite(geographic[:, 0]), 0]
    if not len(longitudes):
        raise InputError(
            "Eastings and northings cannot be in {crs}. Choose the projected CRS that they are in.",
            crs=system.name,
        )
    middle = float(np.angle(np.exp(1j * longitudes).mean()))
    # Some points of a network may lie in another zone than the whole.
    turns = (0, -3, 3, -6, 6) if np.isfinite(listed).any() else (0,)
    zones = [gauss_kruger_crs(crs, middle + np.radians(turn)) for turn in turns]
    return [Plane(zone, project(zone, geographic)) for zone in zones]
