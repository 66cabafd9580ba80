"""The points of a gama-local file: coordinates, `fix` and `adj`, and observed coordinates."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ....arrays import Floats
from ....messages import Message
from ....tables.correlations import LOCAL, block_fields
from ....tables.spelling.text import quoted
from ...draft import Draft
from .common import DATUM, FIXED, NEW, role_cells

AXES = ("ne", "sw", "es", "wn", "en", "nw", "se", "ws")
_COMPASS = {"n": ("north", 1.0), "s": ("north", -1.0), "e": ("east", 1.0), "w": ("east", -1.0)}

Coordinate = tuple[str, str]
"""A point's id, and x, y or z."""


@dataclass
class GamaPoint:
    """Everything is keyed by Gama's own x, y and z."""

    line: int
    values: dict[str, float] = field(default_factory=dict)
    roles: dict[str, str] = field(default_factory=dict)
    observed: dict[str, float] = field(default_factory=dict)
    sigmas: dict[str, float] = field(default_factory=dict)

    def update(self, draft: Draft, line: int, attributes: dict[str, str]) -> dict[str, float]:
        """Take in a `point` element, and return the coordinates that it gives."""
        given = {axis: draft.number(line, attributes[axis]) for axis in "xyz" if axis in attributes}
        if ("x" in given) != ("y" in given):
            raise draft.error(line, Message("A point needs both x and y, or neither."))
        self.values.update(given)
        for key in ("adj", "fix"):
            letters = attributes.get(key, "")
            if letters.replace("XY", "xy").replace("Z", "z") not in ("", "xy", "z", "xyz"):
                problem = Message("{value} is not xy, z or xyz.", value=quoted(letters))
                raise draft.error(line, problem)
            for letter in letters:
                role = FIXED if key == "fix" else DATUM if letter.isupper() else NEW
                self.roles[letter.lower()] = role
        return given

    def role(self, axis: str) -> str | None:
        role = self.roles.get(axis)
        return FIXED if role and axis in self.observed else role


def add_points(draft: Draft, points: dict[str, GamaPoint], axes: str, geocentric: bool) -> None:
    fixed_plane = sum(point.role("x") == FIXED for point in points.values())
    fixed_height = any(point.role("z") == FIXED for point in points.values())
    held = "en" * (fixed_plane > (0 if geocentric else 1)) + "h" * fixed_height
    for name, point in points.items():
        values = {**point.values, **point.observed}
        roles = {own: point.role(axis) for own, axis in zip("enh", "xyz")}
        for own, axis in zip("enh", "xyz"):
            if roles[own] == DATUM and axis not in values and own in held:
                roles[own] = NEW
            if point.roles.get(axis) == FIXED and (axis in point.observed or axis not in values):
                problem = Message(
                    "The fixed point {id} has no coordinates, or has observed ones as well.",
                    id=quoted(name),
                )
                raise draft.error(point.line, problem)
        cells: dict[str, Any] = {"id": name, **role_cells(draft, point.line, name, roles, held)}
        if geocentric and (cells["components"] or point.observed):
            problem = Message(
                "The geocentric point {id} is observed, or has a role in only some of x, y and z, "
                "which cannot be represented.",
                id=quoted(name),
            )
            raise draft.error(point.line, problem)
        targets = {"x": _COMPASS[axes[0]], "y": _COMPASS[axes[1]], "z": ("h_ortho", 1.0)}
        for axis, value in values.items():
            target, sign = (axis, 1.0) if geocentric else targets[axis]
            cells[target] = sign * value + 0.0
            if axis in point.sigmas and point.roles.get(axis):
                cells[f"sigma_{target[0]}"] = point.sigmas[axis]
        draft.points.add(point.line, cells)


def to_east_north_up(axes: str) -> Floats:
    """The matrix from Gama's x, y and z."""
    turn = np.diag([0.0, 0.0, 1.0])
    for column, letter in enumerate(axes):
        target, sign = _COMPASS[letter]
        turn[int(target == "north"), column] = sign
    return turn


def add_covariances(
    draft: Draft,
    points: dict[str, GamaPoint],
    axes: str,
    correlations: dict[tuple[Coordinate, Coordinate], float],
) -> None:
    """Of the points that have a correlated coordinate. The others need only their sigmas."""
    blocks: dict[tuple[str, str], Floats] = defaultdict(lambda: np.zeros((3, 3)))
    for name in dict.fromkeys(name for pair in correlations for name, _ in pair):
        blocks[name, name] = np.diag([points[name].sigmas.get(axis, 0.0) ** 2 for axis in "xyz"])
    for pair, value in correlations.items():
        (one, row), (other, column) = sorted(pair)
        covariance = value * points[one].sigmas[row] * points[other].sigmas[column]
        place = "xyz".index(row), "xyz".index(column)
        blocks[one, other][place] = covariance
        if one == other:
            blocks[one, one][place[::-1]] = covariance
    turn = to_east_north_up(axes)
    for (one, other), block in blocks.items():
        cells = dict(zip(block_fields(LOCAL), (turn @ block @ turn.T).ravel().tolist()))
        draft.point_covariances.add(points[one].line, {"first": one, "second": other, **cells})
