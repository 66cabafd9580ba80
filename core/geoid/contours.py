"""Contour lines of a geoid model, for drawing."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from .layout import distance_outside
from .model import GeoidModel

CELLS_ACROSS = 90
MOST_LEVELS = 12
SMALLEST_INTERVAL = 0.001


@dataclass(frozen=True)
class Contour:
    level: float
    segments: Floats
    """(n, 2, 2) in the model's plane, in no order."""


def contours(model: GeoidModel) -> list[Contour]:
    """At a round interval, inside the hull."""
    low, high = model.hull.min(axis=0), model.hull.max(axis=0)
    counts = np.maximum(CELLS_ACROSS * (high - low) / (high - low).max(), 10).astype(int)
    axes = [np.linspace(*extent) for extent in zip(low, high, counts.tolist())]
    nodes = np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 2)
    values = model.values(nodes)

    index = np.arange(len(nodes)).reshape(counts[::-1])
    diagonal = [index[:-1, :-1].ravel(), index[1:, 1:].ravel()]
    triangles = np.vstack(
        [np.column_stack([*diagonal, third.ravel()]) for third in (index[1:, :-1], index[:-1, 1:])]
    )
    inside = distance_outside(model.hull, nodes[triangles].mean(axis=1)) == 0
    triangles = triangles[inside & np.isfinite(values[triangles]).all(axis=1)]
    corners, heights = nodes[triangles], values[triangles]
    if not len(heights):
        return []
    found = [
        Contour(level, _crossings(corners, heights - level))
        for level in round_levels(float(heights.min()), float(heights.max()))
    ]
    return [contour for contour in found if len(contour.segments)]


def round_levels(lowest: float, highest: float) -> list[float]:
    least = max((highest - lowest) / MOST_LEVELS, SMALLEST_INTERVAL)
    decade = 10.0 ** math.floor(math.log10(least))
    step = next(decade * factor for factor in (1, 2, 5, 10) if decade * factor >= least)
    numbers = range(math.ceil(lowest / step), math.floor(highest / step) + 1)
    return [round(step * number, 6) for number in numbers]


def _crossings(corners: Floats, heights: Floats) -> Floats:
    """Where each triangle's plane passes through zero: always on two of its sides, or none."""
    ahead = np.roll(heights, -1, axis=1)
    crossed = (heights > 0) != (ahead > 0)
    share = (heights[crossed] / (heights - ahead)[crossed])[:, None]
    starts, ends = corners[crossed], np.roll(corners, -1, axis=1)[crossed]
    return (starts + share * (ends - starts)).reshape(-1, 2, 2)
