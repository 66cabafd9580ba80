"""Where an adjusted network lies on the map."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats
from ...datum_shift.change import change_datum
from ...engine.solution import Solution
from ...geodesy.coordinates import ellipsoid_of
from ...geodesy.ellipsoid import local_axes
from ...geodesy.systems import (
    crs_label,
    gauss_kruger_crs,
    in_metres,
    mean_longitude,
    parse_crs,
    project,
    unproject,
)
from ...messages import Caution, InputError, Message
from ...network.frames import GeocentricFrame, geoid_of
from ...network.model import Network
from ...network.plane_points import plane_points
from ...quality.precision import Ellipses

RING_VERTICES = 32
FARTHEST_FROM_ZONE = 0.01
"""The scale error beyond which a CRS is probably not meant for this place."""


@dataclass(frozen=True)
class Sheet:
    crs: str | None
    positions: Floats
    """(stations, 2), easting first; NaN where unknown."""
    jacobians: Floats
    """(stations, 2, 2) from metres east and north of a station to map units. It carries the grid
    convergence."""

    def rings(self, first: np.ndarray, second: np.ndarray, ellipses: Ellipses) -> Floats:
        """(n, vertices, 2) outlines midway between two stations, which may be the same."""
        turn = np.linspace(0, 2 * np.pi, RING_VERTICES, endpoint=False)
        sine, cosine = np.sin(ellipses.azimuth), np.cos(ellipses.azimuth)
        major = np.column_stack([sine, cosine]) * ellipses.major[:, None]
        minor = np.column_stack([-cosine, sine]) * ellipses.minor[:, None]
        axes = np.stack([major, minor], axis=1) @ self.jacobians[first].transpose(0, 2, 1)
        centres = (self.positions[first] + self.positions[second]) / 2
        return centres[:, None, :] + np.column_stack([np.cos(turn), np.sin(turn)]) @ axes


@dataclass(frozen=True)
class Placement:
    plane: Sheet
    """Projected or a local grid, in metres."""
    layers: Sheet
    """The same, unless a CRS in degrees or feet was asked for."""
    geographic: Floats | None
    """(stations, 3) on the output's datum, for a GNSS network, as is `geocentric`."""
    geocentric: Floats | None
    notes: list[Message]


def place(solution: Solution, crs: str | None = None, operation: str | None = None) -> Placement:
    """By default in the points' CRS if that is projected, else in their 3° Gauss-Krüger zone.

    `operation` is the user's own datum shift, as `change_datum` takes it.
    """
    frame = solution.network.frame
    if isinstance(frame, GeocentricFrame):
        return _from_space(solution, frame, crs, operation)
    plane = _plane_positions(solution)
    if crs is None or crs == frame.crs or np.isnan(plane).all():
        sheet = Sheet(frame.crs, plane, np.broadcast_to(np.eye(2), (len(plane), 2, 2)))
        return Placement(sheet, sheet, None, None, [])
    if frame.crs is None:
        raise InputError(
            "The network is in a local grid, so it cannot be given in another CRS. "
            "Choose the CRS of the points, or leave the output CRS empty."
        )
    # Each station, and the points a metre east and north of it.
    trio = np.vstack([plane, plane + (1, 0), plane + (0, 1)])
    geographic = np.column_stack([unproject(frame.crs, trio), np.full(len(trio), np.nan)])
    change = change_datum(frame.crs, crs, geographic, operation)
    plane_sheet, layers, notes = _sheets(crs, change.geographic)
    return Placement(plane_sheet, layers, None, None, [*change.notes, *notes])


def _plane_positions(solution: Solution) -> Floats:
    """Adjusted where they are, and as listed for a benchmark that has only a height adjusted."""
    network = solution.network
    listed = network.listed(plane_points(network.points, "", network.frame.crs).given[:, :2])
    if network.frame.width == 1:
        return listed
    return np.where(np.isnan(solution.positions[:, :2]), listed, solution.positions[:, :2])


def _from_space(
    solution: Solution, frame: GeocentricFrame, crs: str | None, operation: str | None
) -> Placement:
    source = frame.crs or ""
    geocentric = solution.state.values[: len(solution.network.stations)]
    geographic = frame.ellipsoid.geographic(geocentric)
    no_place, no_height = _nominal(solution.network)
    if crs is None:
        projected = parse_crs(source).is_projected
        centre = mean_longitude(geographic[solution.network.observed, 0])
        crs = source if projected else gauss_kruger_crs(source, centre)
    change, ellipsoid = change_datum(source, crs, geographic, operation), ellipsoid_of(crs)
    if change.name:
        geographic, geocentric = change.geographic, ellipsoid.geocentric(change.geographic)
    axes = local_axes(geographic[:, 0], geographic[:, 1])
    beside = ellipsoid.geographic(np.vstack([geocentric + axes[:, 0], geocentric + axes[:, 1]]))
    geographic = np.where(np.column_stack([no_place, no_place, no_height]), np.nan, geographic)
    geocentric = np.where((no_place | no_height)[:, None], np.nan, geocentric)
    plane, layers, notes = _sheets(crs, np.vstack([geographic, beside]))
    if not change.heights_moved:
        # The heights are still on the first datum, so x, y and z would be on neither.
        geocentric = np.full(geocentric.shape, np.nan)
    return Placement(plane, layers, geographic, geocentric, [*change.notes, *notes])


def _nominal(network: Network) -> tuple[Bools, Bools]:
    """The stations that only borrow their place, and those that borrow their height."""
    count, geoid = len(network.stations), geoid_of(network.frame)
    if geoid is None:
        return np.zeros(count, dtype=bool), np.zeros(count, dtype=bool)
    no_place = ~network.used[:count, 0] & np.isnan(network.stations.given[:, 0])
    return no_place, ~network.has_height | (no_place & ~geoid.listed)


def _sheets(crs: str, trio: Floats) -> tuple[Sheet, Sheet, list[Message]]:
    """`trio` stacks the geographic positions, those a metre east, and those a metre north."""
    system = parse_crs(crs)
    if system.is_projected:
        metric = crs if system.axis_info[0].unit_conversion_factor == 1 else in_metres(crs)
    else:
        metric = gauss_kruger_crs(crs, mean_longitude(trio[:, 0]))
    plane = _sheet(metric, trio)
    notes = _distortion_notes(plane, np.isfinite(trio[: len(plane.positions), 0]))
    if metric == crs:
        return plane, plane, notes
    note = Message(
        "The output CRS is not a projection in metres, so east and north are in {crs}.",
        crs=crs_label(metric),
    )
    layers = plane if system.is_geocentric else _sheet(crs, trio, wraps=system.is_geographic)
    return plane, layers, [note, *notes]


def _distortion_notes(plane: Sheet, placed: Bools) -> list[Message]:
    scales = np.sqrt(np.abs(np.linalg.det(np.nan_to_num(plane.jacobians[placed]))))
    worst = np.abs(scales - 1).max()
    if worst <= FARTHEST_FROM_ZONE:
        return []
    warning = Caution(
        "{crs} distorts lengths here by {percent:.0f} % or does not cover the network. "
        "Check that it is the CRS that you want.",
        crs=crs_label(plane.crs or ""),
        percent=100 * worst,
    )
    return [warning]


def _sheet(crs: str, trio: Floats, wraps: bool = False) -> Sheet:
    at, east, north = np.split(project(crs, trio), 3)
    jacobians = np.stack([east - at, north - at], axis=2)
    return Sheet(crs, at, (jacobians + 180) % 360 - 180 if wraps else jacobians)
