"""Whether common points can determine a transformation, and whether the result is plausible."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats
from ..datum_shift.saved_transformation import PPM, Model, Transformation
from ..messages import Caution, InputError, Message
from .common_points import CommonPoints
from .matrices import best_similarity

# The number of directions in which the points must spread; a model needs one point more than that.
DIRECTIONS = {Model.SIMILARITY_2D: 1, Model.AFFINE_2D: 2, Model.HELMERT_3D: 2, Model.AFFINE_3D: 3}
LEAST_SPREAD = {1: 0.0, 2: 1e-3, 3: 1e-5}
"""Of the spread in the last of those directions, as a share of that in the first."""
WEAK_SPREAD = 0.05
LEAST_SIZE = 1e-3
LARGEST_SCALE_DIFFERENCE = 2000 * PPM
MIRROR_GAIN = 30


def check_layout(model: Model, points: CommonPoints, used: Bools) -> None:
    directions = DIRECTIONS[model]
    if used.sum() <= directions:
        raise InputError(
            "This model needs at least {needed} common points, and {count} can be used. Add "
            "points, give their heights for a 3-D model, or choose a simpler model.",
            needed=directions + 1,
            count=int(used.sum()),
        )
    source, target = (_centred(side.positions[used]) for side in (points.source, points.target))
    for side, positions in ((points.source, source), (points.target, target)):
        if np.abs(positions).max() < LEAST_SIZE:
            raise InputError(
                "The common points of {table} all lie in one place. Check their coordinates.",
                table=side.name,
            )
        if _spread(positions, 2) < LEAST_SPREAD[2] and directions > 1:
            raise InputError(
                "The common points of {table} lie nearly in a line, which does not determine this "
                "model. Add a point off the line, or use the 2-D similarity.",
                table=side.name,
            )
        if _spread(positions, directions) < LEAST_SPREAD[directions]:
            raise InputError(
                "The common points of {table} lie in one plane, which does not determine a 3-D "
                "affine transformation. Use seven parameters.",
                table=side.name,
            )
    if model == Model.SIMILARITY_2D and len(source) > 2:
        _refuse_mirror(source, target)


def result_notes(
    transformation: Transformation, points: CommonPoints, used: Bools
) -> list[Message]:
    notes: list[Message] = []
    directions, positions = DIRECTIONS[transformation.model], points.source.positions[used]
    if directions > 1 and _spread(_centred(positions), 2) < WEAK_SPREAD:
        notes.append(
            Caution(
                "The common points lie in a narrow strip, so the transformation is weak beside it."
            )
        )
    elif directions == 3 and _spread(_centred(positions), 3) < WEAK_SPREAD:
        notes.append(
            Caution(
                "The common points lie nearly in one plane, so a 3-D affine transformation is weak "
                "above and below them. Seven parameters are safer."
            )
        )
    if _turns_over(transformation, points, used):
        notes.append(
            Caution(
                "The transformation turns the plan over, as a mirror does. Easting and northing "
                "are probably swapped in one of the tables."
            )
        )
    scales = np.linalg.svd(transformation.matrix, compute_uv=False)
    scale = float(scales[np.abs(scales - 1).argmax()])
    if abs(scale - 1) > LARGEST_SCALE_DIFFERENCE:
        notes.append(
            Caution(
                "The scale is {scale:.5f}, too far from 1 for two surveys in metres. Check the "
                "units, and that equal ids mean the same points.",
                scale=scale,
            )
        )
    return notes


def _centred(positions: Floats) -> Floats:
    return positions - positions.mean(axis=0)


def _spread(centred: Floats, direction: int) -> float:
    sizes = np.linalg.svd(centred, compute_uv=False)
    return float(sizes[direction - 1] / sizes[0])


def _refuse_mirror(source: Floats, target: Floats) -> None:
    misfits = []
    for candidate in (source, source[:, ::-1]):
        scale, rotation = best_similarity(candidate, target)
        misfits.append(np.linalg.norm(scale * candidate @ rotation.T - target))
    # Points in a line fit their mirror image as well as themselves.
    if misfits[0] > MIRROR_GAIN * misfits[1] and misfits[0] > 0.01 * np.linalg.norm(target):
        raise InputError(
            "The two tables are mirror images of each other. Easting and northing are probably "
            "swapped in one: check its field names and its plane axes."
        )


def _turns_over(transformation: Transformation, points: CommonPoints, used: Bools) -> bool:
    """In space, a rotation can pass for a mirror by turning flat terrain upside down."""
    before, after = points.source.axes[used][0], points.target.axes[used][0]
    return bool(np.linalg.det((after @ transformation.matrix @ before.T)[:2, :2]) < 0)
