"""Moves positions from one datum to another, and says how."""

from __future__ import annotations

import math
import os
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..arrays import Floats
from ..geodesy.coordinates import (
    from_geographic,
    geographic_system,
    separation,
    to_geographic,
)
from ..geodesy.systems import same_datum
from ..messages import Caution, InputError, Message
from .operations import Operation, given_operation
from .routes import default_operation, drawing_notes, preferred_operation
from .saved_transformation import area_notes, read_transformation

LARGEST_SHIFT = 3000.0
"""Metres. No two datums are further apart, so a larger shift means wrong axes or units."""
LEAST_DISAGREEMENT = 10.0


@dataclass(frozen=True)
class DatumChange:
    geographic: Floats
    """(n, 3) longitude, latitude and height on the target's datum."""
    name: str
    """Empty where the datum is the same."""
    accuracy: float | None
    """Metres, if it is stated."""
    notes: list[Message]
    heights_moved: bool = True
    """False if the operation is horizontal only, so that the heights are still the source's."""


def change_datum(
    source_crs: str, target_crs: str, geographic: Floats, operation: str | None = None
) -> DatumChange:
    """Take (n, 3) longitude, latitude (radians) and ellipsoidal height to another CRS's datum.

    A NaN position stays NaN. A NaN height stays NaN too, and the mean of the others stands in for
    it. `operation` is one of:

    - None, for the preferred one, or else the CRSs' own shifts, or else PROJ's most accurate one
      in the points' area. A ballpark one is refused.
    - A code such as EPSG:1784, or a saved transformation file. Each is applied in the direction
      that the two datums call for.
    - A PROJ string of helmert, molobadekas or affine steps alone, on geocentric metres.
    - Any other PROJ pipeline, on longitude and latitude in degrees, in that order, and height.
    """
    text = (operation or "").strip()
    placed = np.isfinite(geographic[:, :2]).all(axis=1)
    if not placed.any():
        return DatumChange(geographic.copy(), "", 0.0, [])
    before = geographic[placed]
    heightless = np.isnan(before[:, 2])
    before[heightless, 2] = 0.0 if heightless.all() else before[~heightless, 2].mean()

    notes: list[Message] = []
    preferred = None if text else preferred_operation(source_crs, target_crs, before, notes)
    one_datum = same_datum(source_crs, target_crs)
    if one_datum and not text and preferred is None:
        return DatumChange(geographic.copy(), "", 0.0, notes)
    datums = {
        "source": geographic_system(source_crs).name,
        "target": geographic_system(target_crs).name,
    }
    chosen = preferred or _choose(source_crs, target_crs, text, before, datums)
    after = chosen.move(before)
    shifts, rises = separation(source_crs, before, after), after[:, 2] - before[:, 2]
    if not (np.hypot(shifts, rises) < LARGEST_SHIFT).all():
        raise InputError(
            "The datum operation “{name}” fails for some points, or moves them by more than "
            "{limit:.0f} m. Check that it covers them. A pipeline must take and give longitude "
            "and latitude in degrees, in that order, and the height in metres.",
            name=chosen.name[:120],
            limit=LARGEST_SHIFT,
        )
    heights_moved = bool(np.abs(rises).max() > 1e-6 or shifts.max() < 1e-3)
    notes += [_describe(chosen, float(shifts.mean()), datums), *chosen.notes]
    if text and not one_datum:
        notes += _disagreement(source_crs, target_crs, before, after)
    if not text and preferred is None:
        notes += drawing_notes(source_crs, target_crs, before, after)
    if not heightless.all():
        notes.append(_describe_heights(heights_moved, float(rises.mean()), datums))

    result = np.full(geographic.shape, np.nan)
    after[heightless, 2] = np.nan
    result[placed] = after
    return DatumChange(result, chosen.name, chosen.accuracy, notes, heights_moved)


def _choose(
    source: str, target: str, text: str, geographic: Floats, datums: dict[str, str]
) -> Operation:
    if text.lower().endswith(".json") or os.path.isfile(text):
        return _saved(source, target, Path(text), geographic, datums)
    if text:
        return given_operation(source, target, text, geographic)
    best = default_operation(source, target, geographic)
    if best is None:
        raise InputError(
            "PROJ has no operation from {source} to {target} for these points but a ballpark one, "
            "which can be hundreds of metres wrong. Check the CRS, or give your own datum "
            "operation: a PROJ string, or a transformation fitted to common points.",
            **datums,
        )
    return best


def _saved(
    source: str, target: str, path: Path, geographic: Floats, datums: dict[str, str]
) -> Operation:
    saved = read_transformation(path)
    for backwards in (False, True):
        start, end = saved.systems(backwards)
        if start and end and same_datum(source, start) and same_datum(target, end):
            break
    else:
        raise InputError(
            "{path} is not a transformation between {source} and {target}. Choose one that is.",
            path=path,
            **datums,
        )
    outside = saved.outside(from_geographic(start, geographic), backwards)
    return Operation(
        path.name,
        None if saved.accuracy == math.inf else saved.accuracy,
        lambda rows: to_geographic(end, saved.apply(from_geographic(start, rows), backwards)),
        [*area_notes(outside), *saved.cautions()],
    )


def _describe(operation: Operation, shift: float, datums: dict[str, str]) -> Message:
    values = {"name": operation.name, "shift": shift, **datums}
    if operation.accuracy is None:
        return Caution(
            "The datum changes from {source} to {target} by “{name}”, whose accuracy is not "
            "stated. Latitudes and longitudes move by about {shift:.1f} m.",
            **values,
        )
    return Caution(
        "The datum changes from {source} to {target} by “{name}”, which is accurate to "
        "{accuracy:g} m only. Latitudes and longitudes move by about {shift:.1f} m.",
        accuracy=operation.accuracy,
        **values,
    )


def _describe_heights(moved: bool, rise: float, datums: dict[str, str]) -> Message:
    if moved:
        return Message(
            "Ellipsoidal heights are now on {target}, and change by about {rise:+.1f} m. "
            "Orthometric heights do not change.",
            rise=round(rise, 1) + 0.0,
            **datums,
        )
    return Caution(
        "The datum operation is horizontal only. Ellipsoidal heights are still those of {source}, "
        "not of {target}.",
        **datums,
    )


def _disagreement(source: str, target: str, before: Floats, after: Floats) -> list[Message]:
    """The user's operation against PROJ's, which shows reversed signs or a reversed direction."""
    try:
        best = default_operation(source, target, before)
    except InputError:  # it lacks a grid, which may be why the user gave an operation
        return []
    if best is None or best.accuracy is None:
        return []
    gap = float(np.nan_to_num(separation(target, best.move(before), after)).max())
    if gap <= max(3 * best.accuracy, LEAST_DISAGREEMENT):
        return []
    return [
        Caution(
            "The result lies {gap:.0f} m from that of PROJ's “{name}”, which is accurate to "
            "{accuracy:g} m. Check the direction and the signs of your operation.",
            gap=gap,
            name=best.name,
            accuracy=best.accuracy,
        )
    ]
