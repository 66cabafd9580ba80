"""The operations that can change a datum: an EPSG code, a CRS's own shift, or a PROJ string.

Each maps (n, 3) longitude and latitude in radians, and height, from one datum to the other.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np
from pyproj import CRS, Transformer
from pyproj.crs import CoordinateOperation
from pyproj.exceptions import ProjError

from ..arrays import Floats
from ..geodesy.coordinates import (
    ellipsoid_of,
    from_geographic,
    geographic_system,
    join_steps,
    outside_area,
    split_steps,
    to_geographic,
)
from ..geodesy.systems import same_datum, transform_rows
from ..messages import Caution, InputError, Message

_CODE = re.compile(r"[A-Za-z_]+:\w+")
_CARTESIAN_STEP = re.compile(r"\+proj=(helmert|molobadekas|affine)\b")
_HEIGHT_KEEPER = re.compile(r"\+proj=(push|pop|set) \+v_3\S*")


@dataclass(frozen=True)
class Operation:
    """It holds pyproj objects, and so must not outlive the call that uses it."""

    name: str
    accuracy: float | None
    move: Callable[[Floats], Floats]
    notes: list[Message] = field(default_factory=list)


def given_operation(source: str, target: str, text: str, geographic: Floats) -> Operation:
    try:
        if _CODE.fullmatch(text):
            return _coded(source, target, text.upper(), geographic)
        if "proj=" in text:
            return _written(source, target, text)
        reason = ""
    except ProjError as error:
        reason = str(error)[-200:]
    raise InputError(
        "The datum operation “{text}” cannot be used. Give a code such as EPSG:1784, a PROJ "
        "string, or a saved transformation file. {reason}",
        text=text[:80],
        reason=reason,
    )


def _coded(source: str, target: str, code: str, geographic: Floats) -> Operation:
    operation = CoordinateOperation.from_authority(*code.split(":"))
    start, end = _ends(operation)
    forwards = same_datum(source, start.to_wkt()) and same_datum(target, end.to_wkt())
    if not forwards and not (
        same_datum(source, end.to_wkt()) and same_datum(target, start.to_wkt())
    ):
        raise InputError(
            "{code} is “{name}”, but the points go from {source} to {target}. Give an operation "
            "between those datums.",
            code=code,
            name=operation.name,
            source=geographic_system(source).name,
            target=geographic_system(target).name,
        )
    found = defined_operation(operation, forwards)
    return replace(found, name=f"{operation.name} ({code})", notes=limits_of(operation, geographic))


def defined_operation(operation: CoordinateOperation, forwards: bool) -> Operation:
    """One from the registry, or from a CRS's own definition."""
    transformer = moving_heights(operation.to_proj4() or "")
    start, end = _ends(operation)[:: 1 if forwards else -1]

    def move(rows: Floats) -> Floats:
        moved = transform_rows(transformer, rows[:, _axis_order(start)], inverse=not forwards)
        return moved[:, _axis_order(end)]

    return Operation(
        operation.name, accuracy_of(operation), between(start.to_wkt(), end.to_wkt(), move)
    )


def moving_heights(pipeline: str) -> Transformer:
    """Operations between 2-D systems set the height aside; it should move with the point."""
    steps = [step for step in split_steps(pipeline) if not _HEIGHT_KEEPER.fullmatch(step)]
    return Transformer.from_pipeline(join_steps(steps))


def _ends(operation: CoordinateOperation) -> list[CRS]:
    definition = operation.to_json_dict()
    if not {"source_crs", "target_crs"} <= definition.keys():
        raise ProjError(operation.name)
    return [CRS.from_json_dict(definition[key]) for key in ("source_crs", "target_crs")]


def _written(source: str, target: str, text: str) -> Operation:
    steps = split_steps(text)
    if steps and "+proj=axisswap" in steps[0]:
        raise InputError(
            "The pipeline begins by swapping axes, as one made for latitude first does. Nirengi "
            "gives it longitude first: remove the axisswap steps at both ends."
        )
    transformer = Transformer.from_pipeline(text)
    degrees = np.array([math.degrees(1), math.degrees(1), 1])

    def move(geographic: Floats) -> Floats:
        if all(_CARTESIAN_STEP.search(step) for step in steps):
            moved = transform_rows(transformer, ellipsoid_of(source).geocentric(geographic))
            return ellipsoid_of(target).geographic(moved)
        return transform_rows(transformer, geographic * degrees) / degrees

    return Operation(" ".join(text.split()), None, move, _epoch_notes(text))


def between(start: str, end: str, move: Callable[[Floats], Floats]) -> Callable[[Floats], Floats]:
    return lambda geographic: to_geographic(end, move(from_geographic(start, geographic)))


def _axis_order(crs: CRS) -> list[int]:
    return [1, 0, 2] if crs.axis_info[0].direction == "north" else [0, 1, 2]


def accuracy_of(operation: Transformer | CoordinateOperation) -> float | None:
    """An operation that is exact by definition counts as a millimetre, so that 0 is not lost."""
    return max(operation.accuracy, 0.001) if operation.accuracy >= 0 else None


def limits_of(operation: Transformer | CoordinateOperation, geographic: Floats) -> list[Message]:
    notes = _epoch_notes(operation.to_proj4() or "")
    if operation.area_of_use is not None:
        area = operation.area_of_use.name[:160]
        if count := int(outside_area(operation, geographic).sum()):
            notes.append(
                Caution(
                    "Points outside the area of the datum operation: {count}. Its accuracy does "
                    "not hold for them. The area is: {area}",
                    count=count,
                    area=area,
                )
            )
        else:
            notes.append(Message("The datum operation is meant for: {area}", area=area))
    return notes


def _epoch_notes(pipeline: str) -> list[Message]:
    epoch = re.search(r"t_epoch=([\d.]+)", pipeline)
    note = Caution(
        "The datum operation changes with time, and was applied at its reference epoch, {epoch}. "
        "The movement of the ground since then is not accounted for.",
        epoch=epoch[1] if epoch else "",
    )
    return [note] if epoch else []
