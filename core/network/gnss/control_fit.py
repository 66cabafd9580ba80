"""Catching control in the wrong zone, order or scale, before rotations and a scale can hide it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats, Ints
from ...geodesy.systems import crs_label, parse_crs, project, unproject
from ...messages import Caution, InputError, Message, translatable
from ...records.checked import Form, PointRecords, Role
from ..frames import GeocentricFrame
from ..graph import islands
from ..model import Network, Stations

TOLERATED_RATIO = 120e-6
"""Classical datums are turned and stretched by less; the UTM scale factor is 400 ppm."""
TOLERATED_METRES = 0.15
UTM_SCALE = 0.9996
FOOT = 0.3048
HOPELESS = 10
"""Tolerances."""
FARTHEST_ASTRAY = 0.2
"""Of the control's extent. A point that is nearer its place is left to the control test."""
FARTHEST_ASTRAY_IN_PLAN = 0.01
"""From a few times this, rotations that no height holds may not converge."""

_UNEXPLAINED = translatable(
    "In {crs} the control points miss the baselines by about {misfit:.2f} m. Their "
    "coordinates may not be in that CRS, their ids may be mixed up, or a baseline has a "
    "gross blunder."
)


@dataclass(frozen=True)
class _Figure:
    frame: GeocentricFrame
    control: Ints
    given: Floats
    """Geographic."""
    shape: Floats
    """Geocentric, from the baselines."""

    @property
    def extent(self) -> float:
        return float(np.median(np.linalg.norm(self.shape - self.shape.mean(axis=0), axis=1)))

    @property
    def tolerance(self) -> float:
        return TOLERATED_METRES + TOLERATED_RATIO * self.extent

    def misfits(self, geographic: Floats) -> Floats:
        offsets = self.frame.ellipsoid.geocentric(geographic) - self.shape
        return np.linalg.norm(offsets - np.median(offsets, axis=0), axis=1)


def check_control_fit(
    points: PointRecords,
    stations: Stations,
    frame: GeocentricFrame,
    shape: Floats,
    starts: Ints,
    ends: Ints,
) -> list[Message]:
    """Compare the control's figure with the baselines'. One bad point is the control test's job."""
    figure = _figure(stations, frame, shape, starts, ends)
    if figure is None:
        return []
    found = float(np.median(figure.misfits(figure.given)))
    if not found > figure.tolerance:
        return []
    for cause, geographic in _explanations(points, figure):
        if np.median(figure.misfits(geographic)) < min(figure.tolerance, found / 4):
            raise InputError(
                "{layer}: in {crs} the control points miss the baselines by about {misfit:.2f} m. "
                "{cause}",
                layer=points.source,
                crs=crs_label(frame.crs or ""),
                misfit=found,
                cause=cause,
            )
    return [Caution(_UNEXPLAINED, crs=crs_label(frame.crs or ""), misfit=found)]


def with_fit_rechecked(network: Network, shape: Floats) -> Network:
    """Check again on a figure that is adjusted, and rid of the blunders that the first may have."""
    frame, points = network.frame, network.points
    if points is None or not isinstance(frame, GeocentricFrame):
        return network
    notes = [note for note in network.notes if note.template != _UNEXPLAINED]
    notes += check_control_fit(points, network.stations, frame, shape, *network.lines())
    return replace(network, notes=tuple(notes))


def astray_control(network: Network, shape: Floats) -> dict[int, Floats]:
    """Points so far off that rotations and a scale would hide it, or fail to converge.

    For each, east, north and up from its given place to where the baselines put it.
    """
    frame, stations = network.frame, network.stations
    if not isinstance(frame, GeocentricFrame):
        return {}
    figure = _figure(stations, frame, shape, *network.lines())
    if figure is None:
        return {}
    misfits = figure.misfits(figure.given)
    if np.median(misfits) > HOPELESS * figure.tolerance:
        raise InputError(
            _UNEXPLAINED, crs=crs_label(frame.crs or ""), misfit=float(np.median(misfits))
        )
    shift = np.median(frame.ellipsoid.geocentric(figure.given) - figure.shape, axis=0)
    offsets = frame.offsets(figure.shape + shift, figure.given)
    needed_extent = np.maximum(
        misfits / FARTHEST_ASTRAY, np.hypot(*offsets[:, :2].T) / FARTHEST_ASTRAY_IN_PLAN
    )
    astray = (needed_extent > figure.extent) & (misfits > HOPELESS * figure.tolerance)
    return dict(zip(figure.control[astray].tolist(), offsets[astray]))


def astray_error(stations: Stations, astray: dict[int, Floats]) -> InputError:
    return InputError(
        "The baselines put control points {stations} up to {distance:.0f} m from their given "
        "coordinates. Correct their coordinates or their ids, or release them.",
        stations=stations.names(np.array(list(astray))),
        distance=max(float(np.linalg.norm(offset)) for offset in astray.values()),
    )


def _figure(
    stations: Stations, frame: GeocentricFrame, shape: Floats, starts: Ints, ends: Ints
) -> _Figure | None:
    """Of the island that has most control; None with fewer than two points."""
    labels = islands(len(stations), starts, ends)
    usable = (stations.roles != Role.NEW) & np.isfinite(stations.given[:, 0] + shape[:, 0])
    usable &= stations.components[:, :2].any(axis=1)
    if not usable.any():
        return None
    control = np.flatnonzero(usable & (labels == np.bincount(labels[usable]).argmax()))
    if len(control) < 2:
        return None
    shape, given = shape[control], stations.given[control]
    # A height that is not control may be a rough one, or of another kind.
    heightless = np.isnan(given[:, 2]) | ~stations.components[control, 2]
    heights = frame.ellipsoid.geographic(shape)[:, 2]
    lift = 0.0 if heightless.all() else np.median((given[:, 2] - heights)[~heightless])
    given[heightless, 2] = heights[heightless] + lift
    return _Figure(frame, control, given, shape)


def _explanations(points: PointRecords, figure: _Figure) -> Iterator[tuple[Message, Floats]]:
    """Each usual mistake, with the geographic positions that the control has without it."""
    frame, control, given, shape = figure.frame, figure.control, figure.given, figure.shape
    if points.form == Form.GEOGRAPHIC:
        cause = Message("They fit if latitude and longitude change places: swap those fields.")
        yield cause, given[:, [1, 0, 2]]
    if points.form != Form.PLANE or frame.crs is None:
        return
    crs, plane = frame.crs, points.coordinates[control, :2]

    def placed(coordinates: Floats) -> Floats:
        return np.column_stack([unproject(crs, coordinates), given[:, 2]])

    swapped = Message("They fit if easting and northing change places: swap those fields.")
    yield swapped, placed(plane[:, ::-1])
    yield Message("They fit if they are in feet: choose a CRS in feet."), placed(plane * FOOT)
    meridian = _central_meridian(crs)
    if meridian is None:
        return
    origin = project(crs, np.radians([[meridian, 0.0]]))
    prefix = 1e6 * np.round(np.median(plane[:, 0] - origin[0, 0]) / 1e6)
    for stretch in (1.0, 1 / UTM_SCALE, UTM_SCALE):
        geographic = placed(origin + (plane - origin - (prefix, 0)) * stretch)
        degrees = _turn_about_pole(frame.ellipsoid.geocentric(geographic), shape)
        geographic[:, 0] += np.radians(degrees)
        yield _zone_cause(meridian + degrees, stretch), geographic


def _central_meridian(crs: str) -> float | None:
    operation = parse_crs(crs).coordinate_operation
    if operation is None or "Transverse Mercator" not in operation.method_name:
        return None
    values = [one.value for one in operation.params if one.name == "Longitude of natural origin"]
    return float(values[0]) if values else None


def _turn_about_pole(positions: Floats, shape: Floats) -> float:
    """The multiple of 3° that best turns the positions' figure onto the shape."""
    first, second = (one[:, 0] + 1j * one[:, 1] for one in (positions, shape))
    angle = np.angle(np.vdot(first - first.mean(), second - second.mean()), deg=True)
    return 3.0 * float(np.round(angle / 3))


def _zone_cause(meridian: float, stretch: float) -> Message:
    if stretch > 1:
        return Message(
            "They fit as UTM coordinates (scale 0.9996) with central meridian {meridian:g}°: "
            "choose that CRS.",
            meridian=meridian,
        )
    if stretch < 1:
        return Message(
            "They fit as Gauss-Krüger coordinates (scale 1) with central meridian {meridian:g}°: "
            "choose that CRS.",
            meridian=meridian,
        )
    return Message(
        "The zone is probably wrong: they fit with central meridian {meridian:g}°. "
        "Choose the CRS of that zone.",
        meridian=meridian,
    )
