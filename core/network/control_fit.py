"""Catching control in the wrong zone, order or scale, before rotations and a scale can hide it."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import Floats, Ints
from ..geodesy.systems import crs_label, parse_crs, project, unproject
from ..messages import Caution, InputError, Message
from .frames import GeocentricFrame
from .graph import islands
from .model import Stations
from .records import Form, PointRecords, Role

TOLERATED_RATIO = 120e-6
"""Classical datums are turned and stretched by less; the UTM scale factor is 400 ppm."""
TOLERATED_METRES = 0.15
UTM_SCALE = 0.9996
FOOT = 0.3048


def check_control_fit(
    points: PointRecords,
    stations: Stations,
    frame: GeocentricFrame,
    shape: Floats,
    starts: Ints,
    ends: Ints,
) -> list[Message]:
    """Compare the control's figure with the baselines'. One bad point is the control test's job."""
    labels = islands(len(stations), starts, ends)
    usable = (stations.roles != Role.NEW) & np.isfinite(stations.given[:, 0] + shape[:, 0])
    if not usable.any():
        return []
    control = np.flatnonzero(usable & (labels == np.bincount(labels[usable]).argmax()))
    if len(control) < 2:
        return []
    shape, given = shape[control], stations.given[control]
    given[:, 2] = np.where(
        np.isnan(given[:, 2]), frame.ellipsoid.geographic(shape)[:, 2], given[:, 2]
    )
    extent = float(np.median(np.linalg.norm(shape - shape.mean(axis=0), axis=1)))
    tolerance = TOLERATED_METRES + TOLERATED_RATIO * extent

    def misfit(geographic: Floats) -> float:
        offsets = frame.ellipsoid.geocentric(geographic) - shape
        return float(np.median(np.linalg.norm(offsets - np.median(offsets, axis=0), axis=1)))

    found = misfit(given)
    if not found > tolerance:
        return []
    for cause, geographic in _explanations(points, frame, control, given, shape):
        if misfit(geographic) < min(tolerance, found / 4):
            raise InputError(
                "{layer}: in {crs} the control points miss the baselines by about {misfit:.2f} m. "
                "{cause}",
                layer=points.source,
                crs=crs_label(frame.crs or ""),
                misfit=found,
                cause=cause,
            )
    return [
        Caution(
            "In {crs} the control points miss the baselines by about {misfit:.2f} m. Their "
            "coordinates may not be in that CRS, their ids may be mixed up, or a baseline has a "
            "gross blunder.",
            crs=crs_label(frame.crs or ""),
            misfit=found,
        )
    ]


def _explanations(
    points: PointRecords, frame: GeocentricFrame, control: Ints, given: Floats, shape: Floats
) -> Iterator[tuple[Message, Floats]]:
    """Each usual mistake, with the geographic positions that the control has without it."""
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
    for stretch in (1.0, 1 / UTM_SCALE, UTM_SCALE):
        geographic = placed(origin + (plane - origin) * stretch)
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
