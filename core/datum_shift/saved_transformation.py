"""A transformation X′ = T + M X between two systems, and the file in which it is saved."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from pathlib import Path
from typing import Any

import numpy as np
from shapely.geometry import MultiPoint

from ..arrays import Floats
from ..geodesy.coordinates import (
    ellipsoid_of,
    from_geographic,
    join_steps,
    reversed_steps,
    steps_to_geocentric,
    to_geographic,
)
from ..geodesy.ellipsoid import local_axes
from ..geodesy.rotation import small_rotation
from ..geodesy.systems import parse_crs
from ..messages import Caution, Message
from ..records.stored import damaged, read_stored, stored_array, stored_text

FORMAT, VERSION = "nirengi-transformation", 1
ARBITRARY = "arbitrary"
"""The file's word for an infinite accuracy, which JSON cannot hold."""
ARC_SECOND = math.radians(1 / 3600)
PPM = 1e-6
AREA_MARGIN = 1.0
"""Metres. A common point on the edge of the area is not to be reported as outside it."""


class Model(IntEnum):
    SIMILARITY_2D = 0
    AFFINE_2D = 1
    HELMERT_3D = 2
    AFFINE_3D = 3

    @property
    def dimensions(self) -> int:
        return 2 if self < Model.HELMERT_3D else 3


@dataclass(frozen=True)
class Transformation:
    """X is easting and northing for a 2-D model. For a 3-D one it is geocentric, on each side's
    own datum, or easting, northing and height on a side that is a local grid."""

    model: Model
    source_crs: str | None
    target_crs: str | None
    translation: Floats
    matrix: Floats
    area: Floats
    """The X of the common points at the corners of their convex hull, in order round it."""
    parameters: Mapping[str, Any] = field(default_factory=dict)
    """For the reader of the file. The matrix and the translation alone are applied."""
    orthometric: bool = False
    """Whether orthometric heights stood in for ellipsoidal ones when it was determined."""
    accuracy: float | None = None
    """Metres, where the translations were not measured but taken from a published operation.
    Infinite where they are arbitrary, and None where common points gave them."""

    def cautions(self) -> list[Message]:
        """What to tell whoever applies it."""
        notes: list[Message] = []
        if self.accuracy == math.inf:
            notes.append(
                Caution(
                    "The translations of this transformation are arbitrary, so its results can be "
                    "hundreds of metres off. Densify again with the GNSS coordinates of one "
                    "station (GNSS_POINTS), or fit a transformation to common points."
                )
            )
        elif self.accuracy is not None:
            notes.append(
                Caution(
                    "The translations of this transformation are approximate: their stated "
                    "accuracy is {accuracy:.3g} m, and all its results can be off together by "
                    "that or more. Densify again with accurate GNSS coordinates of one station "
                    "(GNSS_POINTS), or fit a transformation to common points.",
                    accuracy=self.accuracy,
                )
            )
        if self.orthometric:
            notes.append(
                Caution(
                    "This transformation was determined with orthometric heights in place of "
                    "ellipsoidal ones. On that side it takes and gives approximate orthometric "
                    "heights."
                )
            )
        return notes

    def apply(self, coordinates: Floats, backwards: bool = False) -> Floats:
        """(n, 3) coordinates of one CRS, as `coordinates` defines them, to those of the other.

        A 2-D model leaves the third column as it is.
        """
        start, end = self.systems(backwards)
        moved = self.move(self.working(start, coordinates), backwards)
        if self.model.dimensions == 2:
            return np.column_stack([moved, coordinates[:, 2]])
        if end is None or parse_crs(end).is_geocentric:
            return moved
        return from_geographic(end, ellipsoid_of(end).geographic(moved))

    def move(self, positions: Floats, backwards: bool = False) -> Floats:
        """X to X′, or X′ to X by the exact inverse."""
        if backwards:
            return (positions - self.translation) @ np.linalg.inv(self.matrix).T
        return positions @ self.matrix.T + self.translation

    def systems(self, backwards: bool = False) -> tuple[str | None, str | None]:
        """The CRS that coordinates come in, and the one that they leave in."""
        pair = self.source_crs, self.target_crs
        return (pair[1], pair[0]) if backwards else pair

    def working(self, crs: str | None, coordinates: Floats) -> Floats:
        """The X of coordinates in the source CRS, or the X′ of those in the target CRS."""
        if self.model.dimensions == 2 or crs is None or parse_crs(crs).is_geocentric:
            return coordinates[:, : self.model.dimensions]
        return ellipsoid_of(crs).geocentric(to_geographic(crs, coordinates))

    def mean_height(self, backwards: bool = False) -> float:
        """Of the area's corners: the best guess for a point that comes without a height."""
        if self.model.dimensions == 2:
            return 0.0
        crs, corners = self.systems(backwards)[0], self.move(self.area) if backwards else self.area
        return float((ellipsoid_of(crs).geographic(corners) if crs else corners)[:, 2].mean())

    def outside(self, coordinates: Floats, backwards: bool = False) -> Floats:
        """How far each of the coordinates given to `apply` lies outside the area; 0 within it."""
        positions = self.working(self.systems(backwards)[0], coordinates)
        positions = self.move(positions, backwards=True) if backwards else positions
        flat = _flatten(np.vstack([self.area, positions]), self.area, self.source_crs)
        return _distance_outside(flat[: len(self.area)], flat[len(self.area) :])

    def pipeline(self) -> str:
        """A PROJ pipeline that does what `apply` does, forwards and back.

        It uses `affine`, because PROJ inverts a small-angle `helmert` only to about a millimetre.
        """
        terms = [f"+{axis}off={shift!r}" for axis, shift in zip("xyz", self.translation.tolist())]
        terms += [
            f"+s{row + 1}{column + 1}={float(value)!r}"
            for (row, column), value in np.ndenumerate(self.matrix)
        ]
        before, after = (
            steps_to_geocentric(crs) if crs and self.model.dimensions == 3 else []
            for crs in self.systems()
        )
        return join_steps([*before, " ".join(["+proj=affine", *terms]), *reversed_steps(after)])

    def to_json(self) -> str:
        content = {
            "model": self.model,
            "source_crs": self.source_crs,
            "target_crs": self.target_crs,
            "parameters": self.parameters,
            "translation": self.translation,
            "matrix": self.matrix,
            "area": self.area,
            "orthometric": self.orthometric,
            "accuracy": ARBITRARY if self.accuracy == math.inf else self.accuracy,
            "pipeline": self.pipeline(),
        }
        return stored_text(FORMAT, VERSION, content)


def read_transformation(path: str | Path) -> Transformation:
    document, source = read_stored(path, FORMAT, VERSION), str(path)
    model = Model.__members__.get(str(document.get("model")).upper())
    if model is None:
        raise damaged(source, "model")
    size = model.dimensions
    for key in ("source_crs", "target_crs"):
        crs = document.get(key, 0)
        if crs is not None and not (isinstance(crs, str) and _suits(crs, size)):
            raise damaged(source, key)
    matrix = stored_array(document, "matrix", (size, size), source)
    if np.linalg.matrix_rank(matrix) < size:
        raise damaged(source, "matrix")
    accuracy = math.inf if document.get("accuracy") == ARBITRARY else document.get("accuracy")
    if accuracy is not None and not (type(accuracy) in (int, float) and accuracy >= 0):
        raise damaged(source, "accuracy")
    parameters = document.get("parameters")
    return Transformation(
        model,
        document["source_crs"],
        document["target_crs"],
        stored_array(document, "translation", (size,), source),
        matrix,
        stored_array(document, "area", (None, size), source),
        parameters if isinstance(parameters, dict) else {},
        document.get("orthometric") is True,
        accuracy,
    )


def geocentric_helmert(
    source_crs: str,
    target_crs: str,
    translation: Floats | Sequence[float],
    rotations: Floats | Sequence[float],
    scale: float,
    area_points: Floats,
    *,
    orthometric: bool = False,
    accuracy: float | None = None,
) -> Transformation:
    """X′ = T + (1 + k) R X, with the small-angle R of PROJ's `coordinate_frame`.

    Each CRS may be geocentric, geographic or projected; X is geocentric on its datum. T is metres,
    the rotations radians, and `scale` is k, such as 3.5e-6. `area_points` are the (n, 3) X of the
    common points. `accuracy` is that of approximate translations, as `Transformation` has it.
    """
    shift, angles = np.asarray(translation, dtype=float), np.asarray(rotations, dtype=float)
    parameters = {
        **dict(zip(("tx", "ty", "tz"), shift.tolist())),
        **dict(zip(("rx", "ry", "rz"), (angles / ARC_SECOND).tolist())),
        "scale": scale / PPM,
        "rotation_matrix": "small_angle",
    }
    matrix = (1 + scale) * small_rotation(angles)
    area = hull_corners(area_points, source_crs)
    return Transformation(
        Model.HELMERT_3D,
        source_crs,
        target_crs,
        shift,
        matrix,
        area,
        parameters,
        orthometric,
        accuracy,
    )


def hull_corners(positions: Floats, crs: str | None) -> Floats:
    """The rows of X that make the convex hull in plan: one or two if that is all there is."""
    positions = positions[np.isfinite(positions).all(axis=1)]
    flat = _flatten(positions, positions, crs)
    hull = MultiPoint(flat.tolist()).convex_hull
    corners = list(hull.exterior.coords)[:-1] if hull.geom_type == "Polygon" else list(hull.coords)
    return positions[[int(np.hypot(*(flat - corner).T).argmin()) for corner in corners]]


def _suits(crs: str, dimensions: int) -> bool:
    system = parse_crs(crs)
    return system.is_projected if dimensions == 2 else system.ellipsoid is not None


def _flatten(positions: Floats, area: Floats, crs: str | None) -> Floats:
    """X in plan. Geocentric X goes by bearing and distance from the area's centre."""
    if positions.shape[1] == 2 or crs is None:
        return positions[:, :2]
    ellipsoid = ellipsoid_of(crs)
    centre = ellipsoid.geographic(area.mean(axis=0, keepdims=True))
    normals = ellipsoid.horizons(positions)[:, 2] @ local_axes(*centre[:, :2].T)[0].T
    across = np.hypot(normals[:, 0], normals[:, 1])
    distances = ellipsoid.semi_major * np.arctan2(across, normals[:, 2])
    return normals[:, :2] * (distances / np.maximum(across, 1e-300))[:, None]


def _distance_outside(corners: Floats, places: Floats) -> Floats:
    nearest = np.full(len(places), np.inf)
    left, right = np.full((2, len(places)), len(corners) > 2)
    for start, edge in zip(corners, np.roll(corners, -1, axis=0) - corners):
        offsets = places - start
        along = np.clip(offsets @ edge / max(edge @ edge, 1e-300), 0, 1)
        nearest = np.minimum(nearest, np.hypot(*(offsets - along[:, None] * edge).T))
        side = edge[0] * offsets[:, 1] - edge[1] * offsets[:, 0]
        left, right = left & (side >= 0), right & (side <= 0)
    return np.where(left | right, 0.0, nearest)


def area_notes(outside: Floats) -> list[Message]:
    beyond = outside[outside > AREA_MARGIN]
    if not len(beyond):
        return []
    return [
        Caution(
            "Features outside the area of the common points: {count}, by up to {distance:.0f} m. "
            "The transformation is extrapolated there, and its error grows with the distance.",
            count=len(beyond),
            distance=float(beyond.max()),
        )
    ]
