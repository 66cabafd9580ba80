"""The matrix M of each model X′ = T + M X, as a function of its parameters."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..datum_shift.saved_transformation import ARC_SECOND, PPM, Model
from ..geodesy.rotation import small_rotation

SMALL_ANGLE_ERROR = 1e-4
"""Metres by which the small-angle matrix may distort the area of the common points."""

UNITS = {"rx": ARC_SECOND, "ry": ARC_SECOND, "rz": ARC_SECOND, "scale": PPM}
"""What one unit of a reported parameter is. The others are metres, or have no unit."""


@dataclass(frozen=True)
class Parameterisation:
    names: tuple[str, ...]
    start: Floats
    matrix: Callable[[Floats], Floats]
    neutral: Floats
    """The values for which M is the identity."""
    rotation_matrix: str | None = None
    """For seven parameters: "small_angle" or "exact"."""

    def derivatives(self, values: Floats) -> Floats:
        """(parameters, d, d), by complex steps, which are exact to rounding."""
        steps = values + 1e-30j * np.eye(len(values))
        return np.array([self.matrix(step).imag * 1e30 for step in steps])


def parameterise(model: Model, source: Floats, target: Floats) -> Parameterisation:
    """With starting values for centred (n, d) coordinates, whatever the rotation between them."""
    size = model.dimensions
    if model in (Model.AFFINE_2D, Model.AFFINE_3D):
        names = tuple(f"m{row + 1}{column + 1}" for row, column in np.ndindex(size, size))
        identity = np.eye(size).ravel()
        return Parameterisation(names, identity, lambda p: p.reshape(size, size), identity)

    scale, rotation = best_similarity(source, target)
    if size == 2:
        start = np.array([np.arctan2(rotation[0, 1], rotation[0, 0]), scale - 1])
        return Parameterisation(
            ("rz", "scale"), start, lambda p: (1 + p[1]) * _turn(p[0], 0, 1)[:2, :2], np.zeros(2)
        )
    angles = [
        np.arctan2(-rotation[2, 1], rotation[2, 2]),
        np.arcsin(np.clip(rotation[2, 0], -1, 1)),
        np.arctan2(-rotation[1, 0], rotation[0, 0]),
    ]
    reach = np.linalg.norm(source, axis=1).max()
    small = np.square(angles).sum() / 2 * reach < SMALL_ANGLE_ERROR
    rotate = small_rotation if small else exact_rotation
    return Parameterisation(
        ("rx", "ry", "rz", "scale"),
        np.array([*angles, scale - 1]),
        lambda p: (1 + p[3]) * rotate(p[:3]),
        np.zeros(4),
        "small_angle" if small else "exact",
    )


def best_similarity(source: Floats, target: Floats) -> tuple[float, Floats]:
    """The unweighted scale and proper rotation between centred coordinates (Umeyama)."""
    left, values, right = np.linalg.svd(target.T @ source)
    signs = np.ones(len(values))
    signs[-1] = np.sign(np.linalg.det(left @ right))
    return float(values @ signs / np.square(source).sum()), (left * signs) @ right


def exact_rotation(angles: Floats) -> Floats:
    """R₃ R₂ R₁: PROJ's `coordinate_frame` with `+exact`."""
    return _turn(angles[2], 0, 1) @ _turn(angles[1], 2, 0) @ _turn(angles[0], 1, 2)


def _turn(angle: complex, first: int, second: int) -> Floats:
    matrix = np.eye(3, dtype=np.result_type(angle, float))
    matrix[first, first] = matrix[second, second] = np.cos(angle)
    matrix[first, second], matrix[second, first] = np.sin(angle), -np.sin(angle)
    return matrix
