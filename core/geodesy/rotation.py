"""The rotation between two geodetic datums."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats


def small_rotation(angles: Floats) -> Floats:
    """R for small angles about X, Y and Z, in PROJ's `coordinate_frame` convention."""
    rx, ry, rz = angles
    return np.array([[1, rz, -ry], [-rz, 1, rx], [ry, -rx, 1]])
