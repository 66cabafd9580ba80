"""The way between two datums where a run names none: the project's, the CRSs' own, or PROJ's."""

from __future__ import annotations

import math
import warnings
from dataclasses import replace
from functools import partial

import numpy as np
from pyproj import CRS, Transformer
from pyproj.crs import CoordinateOperation
from pyproj.exceptions import ProjError
from pyproj.transformer import AreaOfInterest, TransformerGroup

from ..arrays import Floats
from ..geodesy.coordinates import geographic_system, outside_area, separation
from ..geodesy.systems import (
    WGS84_GEOCENTRIC,
    binding_of,
    crs_label,
    mean_longitude,
    parse_crs,
    project,
    same_crs,
    same_datum,
    transform_rows,
    unproject,
)
from ..messages import Caution, InputError, Message
from .operations import (
    Operation,
    accuracy_of,
    between,
    defined_operation,
    limits_of,
    moving_heights,
)
from .preferred import Preference, preferences

VISIBLE_GAP = 0.005
SAME_PLACE = 1e-4
"""Metres, within which two operations are one."""


def default_operation(source: str, target: str, geographic: Floats) -> Operation | None:
    """The CRSs' own shifts, or else PROJ's best; None if all that PROJ has are ballpark."""
    if binding_of(source) or binding_of(target):
        return _through_wgs84(source, target, geographic)
    installed, lacking = _known_operations(source, target, geographic)
    best = installed[0] if installed else None
    if best is None and lacking and not _is_wgs84(source) and not _is_wgs84(target):
        # PROJ looks no further once it knows a direct operation, even one that it cannot use.
        best = _through_wgs84(source, target, geographic)
    reached = (best.accuracy or math.inf) if best else math.inf
    better = [one for one in lacking if (accuracy_of(one) or math.inf) < reached]
    grids = [grid.short_name for one in better for grid in one.grids if not grid.available]
    if not grids:
        return best
    if best is None:
        raise _lacks_grid(grids[0])
    note = Caution("PROJ has a more accurate operation, but lacks its grid {grid}.", grid=grids[0])
    return replace(best, notes=[*best.notes, note])


def drawing_notes(source: str, target: str, before: Floats, after: Floats) -> list[Message]:
    """Where QGIS would put the points otherwise: it takes PROJ's first operation for the two
    CRSs as a whole, wherever the points lie, and even a ballpark one."""
    for first in _group(CRS(source), CRS(target)).transformers[:1]:
        drawn = between(source, target, partial(transform_rows, first))(before)
        gap = float(np.nan_to_num(separation(target, drawn, after)).max())
        if gap > VISIBLE_GAP:
            note = Message(
                "On the map the result can lie {gap:.2f} m from the input, because QGIS by "
                "default draws these CRSs by “{name}”, wherever the points are. The project's "
                "datum transformations can change that.",
                gap=gap,
                name=_name(first),
            )
            return [note]
    return []


def as_drawn(source: str, target: str, plane: Floats) -> Floats:
    """Where a map in the target CRS shows (n, 2) coordinates, right or wrong; NaN if nowhere."""
    geographic = np.column_stack([unproject(source, plane), np.zeros(len(plane))])
    placed = geographic[np.isfinite(geographic).all(axis=1)]
    preferred = preferred_operation(source, target, placed, []) if len(placed) else None
    if preferred is not None:
        return project(target, preferred.move(geographic))
    for first in _group(CRS(source), CRS(target)).transformers[:1]:
        return transform_rows(first, plane)
    return np.full(plane.shape, np.nan)


def preferred_operation(
    source: str, target: str, geographic: Floats, notes: list[Message]
) -> Operation | None:
    """The user's choice for these CRSs, or else for any others on the same two datums."""
    one_datum = same_datum(source, target)
    suitable = [
        (same_crs(source, start) + same_crs(target, end), one, backwards)
        for one in preferences()
        for backwards, start, end in (
            (False, one.source_crs, one.target_crs),
            (True, one.target_crs, one.source_crs),
        )
        if _on_datum(source, start) and _on_datum(target, end)
    ]
    if not suitable:
        return None
    likeness, chosen, backwards = max(suitable, key=lambda one: (one[0], not one[2]))
    if one_datum and likeness < 2:
        return None
    pair = {"source": crs_label(chosen.source_crs), "target": crs_label(chosen.target_crs)}
    try:
        operation = _from_preference(chosen, backwards)
        moved = operation.move(geographic)
    except ProjError:
        moved = np.full(geographic.shape, np.nan)
    if not np.isfinite(moved).all():
        notes.append(
            Caution(
                "The project's datum transformation from {source} to {target} is not used: it "
                "lacks a grid, or does not cover these points.",
                **pair,
            )
        )
        return None
    if one_datum and separation(target, geographic, moved).max() < SAME_PLACE:
        return None
    notes.append(
        Message("The project's datum transformation from {source} to {target} is used.", **pair)
    )
    # A project keeps only the pipeline. Its name and accuracy are found by what it does.
    for known in [] if one_datum else _known_operations(source, target, geographic, True)[0]:
        if separation(target, known.move(geographic), moved).max() < SAME_PLACE:
            return replace(known, move=operation.move)
    return operation


def _from_preference(chosen: Preference, backwards: bool) -> Operation:
    transformer, ends = moving_heights(chosen.pipeline), [chosen.source_crs, chosen.target_crs]
    # The third coordinate of a compound CRS is no ellipsoidal height.
    horizontal = any(CRS.from_user_input(crs).is_compound for crs in ends)

    def move(rows: Floats) -> Floats:
        moved = transform_rows(transformer, rows, inverse=backwards)
        return np.column_stack([moved[:, :2], rows[:, 2]]) if horizontal else moved

    start, end = ends[::-1] if backwards else ends
    return Operation(" → ".join(map(crs_label, ends)), None, between(start, end, move))


def _on_datum(crs: str, other: str) -> bool:
    try:
        return same_datum(crs, other)
    except InputError:  # a CRS of the project that PROJ does not know has no part in this run
        return False


def _is_wgs84(crs: str) -> bool:
    return same_datum(crs, WGS84_GEOCENTRIC)


def _through_wgs84(source: str, target: str, geographic: Floats) -> Operation | None:
    found = [*_legs(source, geographic, False), *_legs(target, geographic, True)]
    legs = [leg for leg in found if leg is not None]
    if len(legs) < len(found):
        return None

    def move(rows: Floats) -> Floats:
        for leg in legs:
            rows = leg.move(rows)
        return rows

    stated = [leg.accuracy for leg in legs if leg.accuracy is not None]
    return Operation(
        " + ".join(leg.name for leg in legs),
        sum(stated) if len(stated) == len(legs) else None,
        move,
        [note for leg in legs for note in leg.notes],
    )


def _legs(crs: str, geographic: Floats, backwards: bool) -> list[Operation | None]:
    """From a CRS's datum to WGS 84, or `backwards` from WGS 84 to it."""
    binding = binding_of(crs)
    if binding is None:
        ends = (WGS84_GEOCENTRIC, crs) if backwards else (crs, WGS84_GEOCENTRIC)
        return [] if _is_wgs84(crs) else [default_operation(*ends, geographic)]
    shift = binding.operation
    try:
        own = defined_operation(shift, not backwards)
    except ProjError as error:
        raise _lacks_grid(", ".join(grid.short_name for grid in shift.grids)) from error
    legs = [replace(own, name=binding.label()), *_legs(binding.hub.to_wkt(), geographic, backwards)]
    return legs[::-1] if backwards else legs


def _lacks_grid(grid: str) -> InputError:
    return InputError(
        "The change of datum needs the grid {grid}, which PROJ lacks. Install it, or give your "
        "own datum operation: a PROJ string, or a transformation fitted to common points.",
        grid=grid,
    )


def _known_operations(
    source: str, target: str, geographic: Floats, anywhere: bool = False
) -> tuple[list[Operation], list[CoordinateOperation]]:
    """PROJ's installed operations, the best for the points first, and those that lack a grid."""
    start, end = (parse_crs(geographic_system(crs).to_wkt()) for crs in (source, target))
    group = _group(start.to_3d(), end.to_3d(), None if anywhere else _extent(geographic))
    usable = [one for one in group.transformers if "ballpark" not in one.description.lower()]
    usable.sort(key=lambda one: (outside_area(one, geographic).sum(), accuracy_of(one) or math.inf))

    def operation(one: Transformer) -> Operation:
        move = between(start.to_wkt(), end.to_wkt(), partial(transform_rows, one))
        return Operation(_name(one), accuracy_of(one), move, limits_of(one, geographic))

    lacking = [
        one for one in group.unavailable_operations if not outside_area(one, geographic).any()
    ]
    return [operation(one) for one in usable], lacking


def _group(start: CRS, end: CRS, area: AreaOfInterest | None = None) -> TransformerGroup:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of a missing grid, which the log names
        return TransformerGroup(start, end, always_xy=True, area_of_interest=area)


def _name(transformer: Transformer) -> str:
    steps = [one for one in transformer.operations or () if one.type_name != "Conversion"]
    return " + ".join(step.name for step in steps) or transformer.description


def _extent(geographic: Floats) -> AreaOfInterest:
    centre = math.degrees(mean_longitude(geographic[:, 0]))
    longitudes, latitudes = np.degrees(geographic[:, :2]).T
    offsets = (longitudes - centre + 180) % 360 - 180
    west, east = (centre + np.array([offsets.min() - 1e-6, offsets.max() + 1e-6]) + 180) % 360 - 180
    return AreaOfInterest(
        west, max(latitudes.min() - 1e-6, -90), east, min(latitudes.max() + 1e-6, 90)
    )
