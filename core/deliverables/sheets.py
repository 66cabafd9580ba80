"""The paper, and the round scale and window of each sheet of the plan."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..enlargement import elbow_room, round_down
from ..messages import InputError
from .drawing import Drawing

PAPERS = {"A4": (297, 210), "A3": (420, 297), "A2": (594, 420), "A1": (841, 594), "A0": (1189, 841)}
"""Millimetres, as is every length on paper here."""
MOST_POINTS = {"A4": 30, "A3": 200, "A2": 600, "A1": 1500, "A0": math.inf}
MARGIN = 10.0
GRID_MARGIN = 6.0
"""Room for the figures of the grid, around the map."""
SIDEBAR = 72.0
PADDING = 9.0
"""Between the outermost points and the map's frame, for their names."""
MOST_DETAILS = 24
LARGEST_SCALE = 10
_STEPS = (1, 2, 2.5, 5)


@dataclass(frozen=True)
class Window:
    scale: int
    centre: Floats
    size: Floats
    """Of the map on paper."""

    @property
    def corners(self) -> Floats:
        half = self.size * self.scale / 2000
        return np.array([self.centre - half, self.centre + half])

    @property
    def grid_step(self) -> float:
        """Metres, for 4 or 5 cm on paper."""
        return round_down(self.scale / 20)

    def holds(self, positions: Floats) -> Bools:
        reach = (self.size / 2 - PADDING) * self.scale / 1000
        return (np.abs(positions - self.centre) <= reach * (1 + 1e-9)).all(axis=1)


@dataclass(frozen=True)
class Sheets:
    paper: str
    windows: list[Window]
    """The whole network, and then the places where it is too crowded to read."""
    in_detail: Bools
    """The points that are named on a later sheet, for want of room on the first."""


def map_size(paper: str) -> Floats:
    return np.array(PAPERS[paper], dtype=float) - 2 * (MARGIN + GRID_MARGIN) - (SIDEBAR, 0)


def arrange(drawing: Drawing, name_room: float, paper: str | None, scale: int | None) -> Sheets:
    """`name_room` is the distance on paper that neighbours need for their names."""
    positions = drawing.positions
    # A wild ellipse may leave the sheet, rather than shrink the network to a dot.
    slack = 0.1 * np.ptp(positions, axis=0).max()
    rings = drawing.ellipses.rings(drawing.factor).reshape(-1, 2)
    rings = rings.clip(positions.min(axis=0) - slack, positions.max(axis=0) + slack)
    papers = [paper] if paper else [one for one in PAPERS if len(positions) <= MOST_POINTS[one]]
    needs = 1000 * elbow_room(positions) / name_room
    shown = positions if scale else np.vstack([positions, rings])
    if not scale and papers[1:]:
        smaller, larger = (_around(shown, map_size(one)).scale for one in papers[:2])
        tight = np.median(needs) < 2 * smaller  # most names would only just fit
        papers = papers[1:] if tight and larger < smaller else papers
    for paper in papers:
        whole = _around(shown, map_size(paper))
        if (
            scale is None
            or (chosen := Window(scale, whole.centre, whole.size)).holds(positions).all()
        ):
            break
    else:
        raise InputError(
            "At 1:{scale} the network does not fit on {paper}. Choose 1:{fitting} or a larger "
            "paper, or leave the scale empty.",
            scale=scale,
            paper=paper,
            fitting=whole.scale,
        )
    windows = [whole if scale is None else chosen]
    crowded = needs < windows[0].scale
    while len(windows) <= MOST_DETAILS and (
        detail := _detail(positions, needs, crowded, windows[0])
    ):
        windows.append(detail)
        crowded = crowded & ~(detail.holds(positions) & (needs >= detail.scale))
    details = sorted(windows[1:], key=lambda one: (-one.scale, -one.centre[1], one.centre[0]))
    return Sheets(paper, [windows[0], *details], (needs < windows[0].scale) & ~crowded)


def _scales() -> Iterator[int]:
    for power in itertools.count():
        yield from (round(LARGEST_SCALE * step * 10**power) for step in _STEPS)


def _around(positions: Floats, size: Floats) -> Window:
    low, high = positions.min(axis=0), positions.max(axis=0)
    least = float(((high - low) * 1000 / (size - 2 * PADDING)).max()) or 500
    return Window(next(one for one in _scales() if one >= least), (low + high) / 2, size)


def _detail(positions: Floats, needs: Floats, crowded: Bools, whole: Window) -> Window | None:
    """The window that makes most of the crowded points legible, at the largest scale for them."""
    best = np.zeros((0, 2))
    for scale in itertools.takewhile(lambda one: one < whole.scale, _scales()):
        helped = positions[crowded & (needs >= scale)]
        if len(helped) <= len(best):
            break
        span = (whole.size - 2 * PADDING) * scale / 1000
        for shift in itertools.product((0, 1 / 3, 2 / 3), repeat=2):
            cells = np.floor((helped - helped.min(axis=0)) / span + shift).astype(np.int64)
            keys, counts = np.unique(cells[:, 0] << 32 | cells[:, 1], return_counts=True)
            if counts.max() > len(best):
                best = helped[(cells[:, 0] << 32 | cells[:, 1]) == keys[counts.argmax()]]
                window = Window(scale, (best.min(axis=0) + best.max(axis=0)) / 2, whole.size)
    if not len(best):
        return None
    # Around a lone point, the largest scale would show nothing else.
    neighbours = np.sort(np.abs((positions - window.centre) / whole.size).max(axis=1))[:3]
    least = max(window.scale, 2400 * float(neighbours[-1]))
    wider = Window(next(one for one in _scales() if one >= least), window.centre, whole.size)
    return wider if wider.scale <= needs[crowded & window.holds(positions)].min() else window
