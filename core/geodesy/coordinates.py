"""Coordinates as a CRS writes them, whether it is geocentric, geographic or projected.

They are (n, 3), in the CRS's own units with easting or longitude first. The third is the
ellipsoidal height in metres, or geocentric z. Nothing here changes the datum.
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from pyproj import CRS, Transformer

from ..arrays import Bools, Floats
from ..messages import InputError
from .ellipsoid import Ellipsoid
from .systems import bound_like, gauss_kruger_crs, parse_crs, project, unproject


def to_geographic(crs: str, coordinates: Floats) -> Floats:
    """Longitude and latitude in radians, and height."""
    if parse_crs(crs).is_geocentric:
        return ellipsoid_of(crs).geographic(coordinates)
    return np.column_stack([unproject(crs, coordinates), coordinates[:, 2]])


def from_geographic(crs: str, geographic: Floats) -> Floats:
    if parse_crs(crs).is_geocentric:
        return ellipsoid_of(crs).geocentric(geographic)
    return np.column_stack([project(crs, geographic), geographic[:, 2]])


def reproject(source: str, target: str, coordinates: Floats) -> Floats:
    """Between two systems on one datum."""
    return (
        coordinates
        if source == target
        else from_geographic(target, to_geographic(source, coordinates))
    )


def ellipsoid_of(crs: str) -> Ellipsoid:
    system = parse_crs(crs)
    if system.ellipsoid is None:
        raise InputError("The CRS {crs} is not tied to the Earth. Choose another.", crs=system.name)
    return Ellipsoid.of(system)


def geographic_system(crs: str) -> CRS:
    """The two-dimensional geographic CRS of a CRS's datum, with the CRS's own shift."""
    ellipsoid_of(crs)
    system = parse_crs(crs)
    if system.is_geocentric or len(system.axis_info) > 2:
        system = parse_crs(gauss_kruger_crs(crs, 0.0))
    return bound_like(system.geodetic_crs or system, crs)


def separation(crs: str, first: Floats, second: Floats) -> Floats:
    """Horizontal metres between two lists of longitudes, latitudes and heights."""
    ellipsoid = ellipsoid_of(crs)
    on_surface = [ellipsoid.geocentric(rows * (1, 1, 0)) for rows in (first, second)]
    return np.linalg.norm(on_surface[1] - on_surface[0], axis=1)


def outside_area(owner: Any, geographic: Floats, margin: float = 0.0) -> Bools:
    """Which positions lie more than `margin` degrees outside the area of a CRS or operation."""
    area = owner.area_of_use
    if area is None:
        return np.zeros(len(geographic), dtype=bool)
    longitudes, latitudes = np.degrees(geographic[:, :2]).T
    width = ((area.east - area.west) % 360 or 360) + 2 * margin
    beside = (longitudes - area.west + margin) % 360 > width
    return beside | (latitudes < area.south - margin) | (latitudes > area.north + margin)


def steps_to_geocentric(crs: str) -> list[str]:
    """The steps of a PROJ pipeline from the CRS's coordinates to geocentric ones."""
    system = parse_crs(crs)
    if system.is_geocentric:
        return []
    base, shape = system.geodetic_crs or system, ellipsoid_of(crs)
    unprojection = Transformer.from_crs(system, base, always_xy=True).to_proj4()
    steps = [step for step in split_steps(unprojection) if step != "+proj=noop"]
    unit = "grad" if base.axis_info[0].unit_name == "grad" else "deg"
    if steps and steps[-1] == f"+proj=unitconvert +xy_in=rad +xy_out={unit}":
        steps.pop()
    else:
        steps.append(f"+proj=unitconvert +xy_in={unit} +xy_out=rad")
    axes = f"+a={shape.semi_major!r} +b={shape.semi_minor!r}"
    meridian = base.prime_meridian
    if meridian is not None and meridian.longitude:
        degrees = math.degrees(meridian.longitude * float(meridian.unit_conversion_factor))
        steps.append(f"+inv +proj=longlat {axes} +pm={degrees!r}")
    return [*steps, f"+proj=cart {axes}"]


def split_steps(pipeline: str) -> list[str]:
    """The steps of a PROJ string, each word with its plus sign."""
    words = " ".join("+" + word.lstrip("+") for word in pipeline.split()) + " "
    steps = [step.strip() for step in words.split("+step ")]
    return steps[1:] if "+proj=pipeline" in steps[0] else steps


def reversed_steps(steps: list[str]) -> list[str]:
    return [step[5:] if step.startswith("+inv ") else f"+inv {step}" for step in reversed(steps)]


def join_steps(steps: list[str]) -> str:
    return " +step ".join(["+proj=pipeline", *steps])
