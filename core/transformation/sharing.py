"""A saved transformation in the forms that a GIS can draw with: a pipeline, or a CRS's TOWGS84."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from pyproj import CRS, Transformer
from pyproj.crs import BoundCRS
from pyproj.crs.coordinate_operation import ToWGS84Transformation

from ..arrays import Floats
from ..datum_shift.change import change_datum
from ..datum_shift.saved_transformation import ARC_SECOND, PPM, Model, Transformation
from ..geodesy.coordinates import (
    ellipsoid_of,
    geographic_system,
    join_steps,
    reversed_steps,
    separation,
    split_steps,
    steps_to_geocentric,
)
from ..geodesy.ellipsoid import WGS84
from ..geodesy.systems import (
    WGS84_GEOCENTRIC,
    crs_label,
    parse_crs,
    same_crs,
    same_datum,
    self_contained,
)
from ..messages import Caution, InputError, Message

LARGEST_MISFIT = 0.001


@dataclass(frozen=True)
class CustomCrs:
    name: str
    wkt: str
    notes: list[Message]


def mapped_systems(transformation: Transformation) -> tuple[str, str]:
    """Its two CRSs as a map can have them: a geocentric one gives way to its geographic one."""
    source, target = transformation.systems()
    if source is None or target is None:
        raise InputError(
            "One side of this transformation is a local grid, which QGIS cannot transform. Move "
            "the layers with “Apply a transformation”."
        )
    source, target = _mapped(source), _mapped(target)
    if same_crs(source, target):
        raise InputError(
            "Both sides of this transformation are in {crs}, so QGIS would never use it. Move the "
            "layers with “Apply a transformation”.",
            crs=crs_label(source),
        )
    return source, target


def pipeline_between(transformation: Transformation, source: str, target: str) -> str | None:
    """For flat layers in any CRSs on its two datums, easting first; None for other CRSs.

    A 3-D model takes every point at the height of the common points, and leaves its Z alone.
    """
    start, end = mapped_systems(transformation)
    if same_datum(start, end):
        suits = same_crs(source, start) and same_crs(target, end)
    else:
        suits = same_datum(source, start) and same_datum(target, end)
    if not suits or any(parse_crs(crs).is_geocentric for crs in (source, target)):
        return None
    [affine] = [one for one in split_steps(transformation.pipeline()) if "=affine" in one]
    if transformation.model.dimensions == 2:
        return join_steps([*_conversion(source, start), affine, *_conversion(end, target)])
    first, last = (
        f"+proj=set +v_3={transformation.mean_height(backwards):.3f}" for backwards in (False, True)
    )
    through = [*steps_to_geocentric(source), affine, *reversed_steps(steps_to_geocentric(target))]
    return join_steps(["+proj=push +v_3", first, *through, last, "+proj=pop +v_3"])


def custom_crs(transformation: Transformation, label: str) -> CustomCrs | None:
    """The side that is not a GNSS frame, with the seven parameters as its TOWGS84.

    None for another model, or where neither side is a GNSS frame.
    """
    ends = mapped_systems(transformation)
    in_gnss_frame = [abs(ellipsoid_of(crs).semi_major - WGS84.semi_major) < 0.5 for crs in ends]
    if transformation.model != Model.HELMERT_3D or not any(in_gnss_frame) or same_datum(*ends):
        return None
    backwards = in_gnss_frame[0] and not same_datum(ends[1], WGS84_GEOCENTRIC)
    own, other = ends[::-1] if backwards else ends
    corners = transformation.move(transformation.area) if backwards else transformation.area
    before = np.vstack([corners, corners.mean(axis=0) + 1000 * np.eye(3)])
    there = ellipsoid_of(other).geographic(transformation.move(before, backwards))
    after = WGS84.geocentric(change_datum(other, WGS84_GEOCENTRIC, there).geographic)
    terms, misfit = _position_vector(before, after)
    if misfit > LARGEST_MISFIT:
        return None

    definition = parse_crs(own).to_json_dict()
    definition.pop("id", None)
    definition["name"] = name = f"{definition['name']} ({label})"
    system = CRS.from_json_dict(definition)
    shift = ToWGS84Transformation(system.geodetic_crs, *terms)
    wkt = self_contained(BoundCRS(system, "EPSG:4326", shift).to_wkt())

    height = transformation.mean_height(backwards)
    place = ellipsoid_of(own).geographic(corners.mean(axis=0, keepdims=True))
    plumb_line = ellipsoid_of(own).geocentric(place * (1, 1, 0) + [(0, 0, 0), (0, 0, height)])
    low, high = ellipsoid_of(other).geographic(transformation.move(plumb_line, backwards))
    error = float(separation(other, low[None], high[None])[0])
    note = Caution(
        "In the custom CRS, QGIS draws a layer without Z as if it lay at height 0. At the common "
        "points' {height:.0f} m, that moves it by {error:.0f} mm.",
        height=height,
        error=1000 * error,
    )
    return CustomCrs(name, wkt, [note] if error > LARGEST_MISFIT else [])


def _mapped(crs: str) -> str:
    return geographic_system(crs).to_wkt() if parse_crs(crs).is_geocentric else crs


def _conversion(source: str, target: str) -> list[str]:
    conversion = Transformer.from_crs(parse_crs(source), parse_crs(target), always_xy=True)
    return split_steps(conversion.to_proj4())


def _position_vector(before: Floats, after: Floats) -> tuple[list[float], float]:
    """TOWGS84's metres, arc seconds and ppm for X′ = T + (1 + k)(X + r × X), and the misfit."""
    centre = before.mean(axis=0)
    offsets, shifts = before - centre, after - before
    columns = [*(np.cross(axis, offsets) for axis in np.eye(3)), offsets]
    design = np.column_stack([one.ravel() for one in columns])
    observed = (shifts - shifts.mean(axis=0)).ravel()
    solution = np.linalg.lstsq(design, observed, rcond=None)[0]
    turn, scale = solution[:3], solution[3]
    translation = shifts.mean(axis=0) - np.cross(turn, centre) - scale * centre
    terms = np.r_[translation, turn / (1 + scale) / ARC_SECOND, scale / PPM]
    return terms.round(7).tolist(), float(np.abs(design @ solution - observed).max())
