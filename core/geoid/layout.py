"""How points lie in the plane: their hull, and compact groups of them."""

from __future__ import annotations

import numpy as np
from scipy.spatial import ConvexHull

from ..arrays import Bools, Floats, Ints

# Narrower than this share of its length, a set of points is a line.
THINNEST = 1e-3


def collinear(plane: Floats, thinnest: float = THINNEST) -> bool:
    if len(plane) < 3:
        return True
    length, width = np.linalg.svd(plane - plane.mean(axis=0), compute_uv=False)
    return bool(width <= thinnest * length)


def hull_corners(plane: Floats) -> Ints:
    """The points that span the convex hull, anticlockwise."""
    return ConvexHull(plane - plane.mean(axis=0)).vertices


def distance_outside(hull: Floats, plane: Floats) -> Floats:
    """From each place to an anticlockwise convex polygon; 0 inside, NaN for an unknown place."""
    sides = np.roll(hull, -1, axis=0) - hull
    outside = np.zeros(len(plane), dtype=bool)
    east, north = np.ascontiguousarray(plane.T)
    for corner, side in zip(hull, sides):
        outside |= side[0] * (north - corner[1]) < side[1] * (east - corner[0])
    beyond = plane[outside]
    nearest = np.full(len(beyond), np.inf)
    for corner, side in zip(hull, sides):
        along = np.clip((beyond - corner) @ side / (side @ side), 0, 1)
        nearest = np.minimum(nearest, np.hypot(*(beyond - corner - along[:, None] * side).T))
    distances = np.where(np.isfinite(east + north), 0.0, np.nan)
    distances[outside] = nearest
    return distances


def diameter(hull: Floats) -> float:
    return max(float(np.hypot(*(hull - corner).T).max()) for corner in hull)


def probes(plane: Floats) -> Floats:
    """Places all over the hull, including those that no point is near."""
    hull = plane[hull_corners(plane)]
    rim = np.vstack([hull, (hull + np.roll(hull, 1, axis=0)) / 2])
    centre = hull.mean(axis=0)
    return np.vstack([centre + share * (rim - centre) for share in (0.1, 0.4, 0.7, 1.0)])


def compact_groups(plane: Floats, count: int) -> list[Ints]:
    """Split the points into `count` groups of about equal size, always across the longer side."""

    def split(members: Ints, parts: int) -> list[Ints]:
        if parts == 1:
            return [members]
        axis = int(np.ptp(plane[members], axis=0).argmax())
        members = members[np.lexsort((plane[members, 1 - axis], plane[members, axis]))]
        half = parts // 2
        cut = len(members) * half // parts
        return split(members[:cut], half) + split(members[cut:], parts - half)

    return split(np.arange(len(plane)), count)


def spread_sample(plane: Floats, count: int) -> Bools:
    """Up to `count` evenly spread points. The hull's corners are spared, so it does not shrink."""
    inner = np.setdiff1d(np.arange(len(plane)), hull_corners(plane))
    chosen = np.zeros(len(plane), dtype=bool)
    if count > 0 and len(inner):
        for group in compact_groups(plane[inner], min(count, len(inner))):
            places = plane[inner[group]]
            chosen[inner[group[np.hypot(*(places - places.mean(axis=0)).T).argmin()]]] = True
    return chosen
