"""Round factors that make millimetres visible on a map of kilometres."""

from __future__ import annotations

import math

import numpy as np

from .arrays import Floats

LARGEST_SHARE_OF_EXTENT = 0.08
LARGEST_SHARE_OF_SPACING = 0.4
LARGEST_SHARE_OF_ROOM = 0.5
ENOUGH_FOR_A_MEDIAN = 5000
LARGEST_FACTOR = 1e8
"""Keeps the rounding of an exact fit from being drawn as large residuals."""


def round_down(value: float) -> float:
    """The greatest of …, 0.5, 1, 2, 5, 10, … that does not exceed a positive value."""
    value *= 1 + 1e-12
    power = 10.0 ** math.floor(math.log10(value))
    return power * max((step for step in (2, 5) if step * power <= value), default=1)


def enlargement(positions: Floats, sizes: Floats) -> float:
    """A 1-2-5 factor, at least 1, for ellipses or arrows at (n, 2) positions.

    `sizes` are their semi-axes or lengths, in the positions' unit; NaN is passed over. The larger
    ones then stay clear of their neighbours, and a few wild ones do not shrink all the rest.
    """
    positions = positions[np.isfinite(positions[:, :2]).all(axis=1), :2]
    sizes = sizes[np.isfinite(sizes) & (sizes > 0)]
    if len(positions) < 2 or not len(sizes):
        return 1.0
    extent = float(np.ptp(positions, axis=0).max())
    spacing = extent / math.sqrt(len(positions))
    room = min(LARGEST_SHARE_OF_EXTENT * extent, LARGEST_SHARE_OF_SPACING * spacing)
    return round_down(min(max(room / float(np.quantile(sizes, 0.95)), 1.0), LARGEST_FACTOR))


def elbow_room(positions: Floats, every: int = 1) -> Floats:
    """The distance to the second nearest point: the names of a mere pair can step aside."""
    from scipy.spatial import cKDTree

    tree = cKDTree(positions, balanced_tree=False)
    return np.asarray(tree.query(positions[::every], k=3)[0][:, 2])


def usual_room(positions: Floats) -> float:
    """The median `elbow_room` of the known positions; infinite where it says nothing."""
    known = positions[np.isfinite(positions[:, :2]).all(axis=1), :2]
    every = len(known) // ENOUGH_FOR_A_MEDIAN + 1
    return (float(np.median(elbow_room(known, every))) if len(known) else 0.0) or math.inf


def ellipse_enlargement(positions: Floats, sizes: Floats) -> float:
    """As `enlargement`, but far control does not let the ellipses swamp a dense site."""
    factor, sizes = enlargement(positions, sizes), sizes[np.isfinite(sizes) & (sizes > 0)]
    if not len(sizes):
        return factor
    fitting = LARGEST_SHARE_OF_ROOM * usual_room(positions) / float(np.quantile(sizes, 0.95))
    return factor if factor <= fitting else round_down(max(fitting, 1.0))
