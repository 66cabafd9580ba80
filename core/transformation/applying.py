"""Applies a saved transformation to coordinates in any CRS of its datums, with its cautions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..datum_shift.saved_transformation import AREA_MARGIN, Transformation, area_notes
from ..geodesy.coordinates import geographic_system, reproject
from ..geodesy.systems import crs_label, metres_per_z, parse_crs, same_datum
from ..messages import Caution, InputError, Message
from .wkb import Vertices


@dataclass(frozen=True)
class Transformed:
    coordinates: Floats
    """(n, 3) in `crs`. The height is NaN where none was given."""
    crs: str | None
    outside: Floats
    """Metres outside the area of the common points, for `area_notes`; 0 within it."""
    notes: list[Message]


@dataclass(frozen=True)
class TransformedGeometries:
    wkb: list[bytes | None]
    bounds: Floats
    crs: str | None
    outside: Floats
    """For each geometry, that of its furthest vertex."""
    notes: list[Message]


def transform(
    transformation: Transformation,
    coordinates: Floats,
    crs: str | None,
    *,
    backwards: bool = False,
    output_crs: str | None = None,
    height: float | None = None,
) -> Transformed:
    """(n, 3) coordinates of `crs`, as the module `coordinates` defines them.

    `height` stands in for NaN heights; by default it is that of the common points. The result is
    in the transformation's own CRS unless another on that datum is given, but never geocentric by
    default, because that cannot be mapped.
    """
    start, end = transformation.systems(backwards)
    notes = _check_input(crs, start, end) + transformation.cautions()
    output_crs = _output_crs(output_crs, end)
    placed = np.isfinite(coordinates[:, :2]).all(axis=1)
    heightless = np.isnan(coordinates[:, 2]) & placed
    given = np.array(coordinates, dtype=float)
    if heightless.any():
        if (system := crs or start) and parse_crs(system).is_geocentric:
            raise InputError(
                "The input has two coordinates, but would have to be geocentric. Give its CRS."
            )
        height = transformation.mean_height(backwards) if height is None else height
        given[heightless, 2] = height
        if transformation.model.dimensions == 3:
            notes.append(
                Caution(
                    "Points without a height are transformed as if they lay at {height:.0f} m. "
                    "Between two datums, each 100 m of error in that moves them by a few mm.",
                    height=height,
                )
            )

    given = reproject(crs, start, given) if crs and start else given
    moved = transformation.apply(given, backwards)
    moved = reproject(end, output_crs, moved) if end and output_crs else moved
    if lost := int((placed & ~np.isfinite(moved).all(axis=1)).sum()):
        raise InputError(
            "Points that cannot be transformed: {count}. Check the input's CRS, and the order of "
            "easting and northing.",
            count=lost,
        )
    if not (output_crs and parse_crs(output_crs).is_geocentric):
        moved[heightless, 2] = np.nan
    outside = transformation.outside(given, backwards)
    outside[outside <= AREA_MARGIN] = 0.0
    return Transformed(moved, output_crs, outside, notes)


def transform_geometries(
    transformation: Transformation,
    wkb: Sequence[bytes | None],
    crs: str | None,
    *,
    backwards: bool = False,
    output_crs: str | None = None,
    height: float | None = None,
    z_is_ellipsoidal: bool = True,
) -> TransformedGeometries:
    """Move every vertex, and leave the geometries' structure and M values as they are."""
    vertices = Vertices(wkb)
    crs = crs if crs and parse_crs(crs).ellipsoid is not None else None
    before = vertices.coordinates() * (1, 1, metres_per_z(crs))
    moved = transform(
        transformation, before, crs, backwards=backwards, output_crs=output_crs, height=height
    )
    after, notes = moved.coordinates, moved.notes
    systems = (crs or transformation.systems(backwards)[0], moved.crs)
    from_geocentric, to_geocentric = (bool(s and parse_crs(s).is_geocentric) for s in systems)
    if to_geocentric and not vertices.has_z.all():
        raise InputError("A layer without Z cannot be geocentric. Choose another output CRS.")
    after[:, 2] /= metres_per_z(moved.crs)
    if not (from_geocentric or to_geocentric):
        if transformation.model.dimensions == 2 or not z_is_ellipsoidal:
            after[:, 2] = vertices.coordinates()[:, 2]
        elif vertices.has_z.any() and all(systems):
            notes = [*notes, z_caution()]
    outside = vertices.greatest(moved.outside)
    return TransformedGeometries(
        vertices.replaced(after),
        vertices.bounds(after),
        moved.crs,
        outside,
        notes + area_notes(outside),
    )


def z_caution() -> Message:
    return Caution(
        "Z is taken as the ellipsoidal height, and changes with the datum. If it is a height above "
        "sea level, turn off Z_IS_ELLIPSOIDAL to keep it as it is."
    )


def _check_input(crs: str | None, start: str | None, end: str | None) -> list[Message]:
    if crs and start and not same_datum(crs, start):
        values = {"crs": crs_label(crs), "start": crs_label(start)}
        if end and same_datum(crs, end):
            raise InputError(
                "The input is in {crs}, but the transformation starts from {start} and ends on the "
                "input's datum. Change the direction (DIRECTION).",
                **values,
            )
        raise InputError(
            "The input is in {crs}, but the transformation starts from {start}, which is on "
            "another datum. Convert the input first, or correct its CRS (POINTS_CRS).",
            **values,
        )
    if start and not crs:
        return [Caution("The input has no CRS, and is taken to be in {crs}.", crs=crs_label(start))]
    if crs and not start:
        if not parse_crs(crs).is_projected:
            raise InputError(
                "The transformation starts from a local grid, but the input is in {crs}. Remove "
                "the layer's CRS, or change the direction (DIRECTION).",
                crs=crs_label(crs),
            )
        note = Caution(
            "The transformation starts from a local grid. The input's coordinates are taken to be "
            "in it, though the layer says {crs}.",
            crs=crs_label(crs),
        )
        return [note]
    return []


def _output_crs(chosen: str | None, end: str | None) -> str | None:
    if chosen is None:
        return geographic_system(end).to_wkt() if end and parse_crs(end).is_geocentric else end
    if end is None or not same_datum(chosen, end):
        raise InputError(
            "The output CRS, {crs}, is not on the datum where the transformation ends: {end}. "
            "Choose one that is, or leave it empty.",
            crs=crs_label(chosen),
            end=crs_label(end) if end else Message("a local grid"),
        )
    return chosen
