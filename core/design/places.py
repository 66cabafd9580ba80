"""Where the points of a plan lie, and the heights that a plan may go without."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjustment.reporting.placement import FARTHEST_FROM_ZONE, place
from ..arrays import Floats
from ..engine.solution import Solution
from ..geodesy.systems import (
    crs_label,
    gauss_kruger_crs,
    mean_longitude,
    parse_crs,
    project,
    unproject,
)
from ..messages import Message
from ..network.choices import Choices
from ..network.model import padded
from ..network.plane_points import plane_points
from ..records.checked import Form, PointRecords, Role
from ..records.identifiers import StationLookup


def ground_plane(points: PointRecords | None) -> tuple[Floats, str | None]:
    """(n, 2) east and north in true metres, and their CRS.

    That is the points' own, unless it is in feet or stretches lengths as a web map does.
    """
    listed = plane_points(points, "")
    plane, crs = listed.given[:, :2], listed.frame.crs
    known = plane[np.isfinite(plane[:, 0])]
    if crs is None or not len(known) or not parse_crs(crs).is_projected:
        return plane, crs
    probe = unproject(crs, known.mean(axis=0) + np.array([(0, 0), (1, 0), (0, 1)]))
    if np.isnan(probe).any():
        return plane, crs
    zone = gauss_kruger_crs(crs, mean_longitude(probe[:, 0]))
    moved = project(zone, probe)
    if np.abs(np.linalg.norm(moved[1:] - moved[0], axis=1) - 1).max() < FARTHEST_FROM_ZONE:
        return plane, crs
    return project(zone, unproject(crs, plane)), zone


def positions_of(points: PointRecords | None, ids: list[str]) -> Floats:
    """(ids, 2) in the `ground_plane`; NaN for a station that has no listed position."""
    rows = StationLookup(points.ids if points else []).find(ids)
    return np.vstack([ground_plane(points)[0], np.full((1, 2), np.nan)])[rows]


def in_true_metres(points: PointRecords) -> PointRecords:
    plane, crs = ground_plane(points)
    if points.form != Form.PLANE or crs is None or crs == points.crs:
        return points
    note = Message(
        "The CRS of the points does not keep lengths in metres, so the plan is worked in {crs}.",
        crs=crs_label(crs),
    )
    coordinates = np.column_stack([plane, points.coordinates[:, 2]])
    return replace(points, coordinates=coordinates, crs=crs, notes=[*points.notes, note])


def with_heights(points: PointRecords, choices: Choices, ellipsoidal: bool) -> PointRecords:
    """One height for each point, of whatever kind: a plan's precision does not depend on that.

    Control that lacks a height stays free in it, as in an adjustment, unless all of it does.
    """
    if points.form == Form.GEOCENTRIC:
        return points
    heights = np.where(np.isnan(points.h_ortho), points.h_ell, points.h_ortho)
    heights = np.where(np.isnan(heights), points.geometry_z, heights)
    missing, notes = np.isnan(heights), list(points.notes)
    control = np.isin(points.roles, (Role.FIXED, Role.DATUM))
    named = StationLookup(points.ids).find([*choices.fixed, *choices.datum])
    control[named[named >= 0]] = True
    mean = 0.0 if missing.all() else float(np.nanmean(heights))
    filled = missing if missing[control].all() else missing & ~control
    if filled.any():
        heights = np.where(filled, mean, heights)
        notes.append(
            Message(
                "Points without a height: {count}. They were planned at {height:.0f} m, and the "
                "control among them counts as control in height too.",
                count=int(filled.sum()),
                height=mean,
            )
        )
    none = np.full(len(points), np.nan)
    h_ell, h_ortho = (heights, none) if ellipsoidal else (none, heights)
    return replace(points, h_ell=h_ell, h_ortho=h_ortho, geometry_z=none, notes=notes)


def adjusted_points(solution: Solution) -> PointRecords:
    """The stations of a measured network as a list of points, to plan further lines between."""
    network, placement = solution.network, place(solution)
    stations, listed, count = network.stations, network.points, len(network.stations)
    plane, crs = ground_plane(listed)
    if placement.geographic is not None:
        plane, crs = padded(np.zeros((0, 2)), count), placement.plane.crs
        if listed is not None and (given := np.isfinite(stations.given[:, 0])).any():
            plane[given] = project(crs or "", stations.given[given])
        heights = placement.geographic[:, 2]
    else:
        plane, crs = padded(plane_points(listed, "").given[:, :2], count), network.frame.crs
        heights = np.where(network.frame.vertical[-1], solution.positions[:, -1], np.nan)
    plane = np.where(np.isnan(placement.plane.positions), plane, placement.plane.positions)
    given_heights = padded(plane_points(listed, "").given[:, 2], count)
    heights = np.where((stations.roles != Role.NEW) | np.isnan(heights), given_heights, heights)
    none = np.full(count, np.nan)
    return PointRecords(
        source=listed.source if listed else network.records.source,
        row_numbers=range(1, count + 1),
        ids=stations.ids,
        notes=[
            *(listed.notes if listed else []),
            Message("The stations were placed by the measured values."),
        ],
        form=Form.PLANE,
        coordinates=np.column_stack([plane, none]),
        crs=crs,
        h_ell=none,
        h_ortho=heights,
        geometry_z=none,
        roles=stations.roles,
        components=padded(listed.components if listed else np.ones((0, 3), bool), count, True),
        sigmas=padded(listed.sigmas if listed else np.zeros((0, 3)), count),
    )
