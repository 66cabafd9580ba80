"""The frame of a chart: its scales, grid and titles."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.enlargement import round_down
from ..styles.palette import GREY
from . import drawing
from .markup import Html, join, number

HEIGHT = 270
LEFT, RIGHT, TOP, BOTTOM = 62, 16, 12, 44
GRID = "#e3e8ec"


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    step: float

    @staticmethod
    def around(values: Floats | Sequence[float], least_step: float = 0) -> Scale:
        """Round limits that hold all the finite values."""
        known = np.asarray(values, dtype=float)
        known = known[np.isfinite(known)]
        low, high = (float(known.min()), float(known.max())) if len(known) else (0.0, 1.0)
        if high - low <= 1e-12 * max(abs(low), abs(high), 1e-12):
            low, high = (low - abs(low) / 2, high + abs(high) / 2) if abs(low) > 1e-12 else (0, 1)
        step = max(round_down((high - low) / 3.5), least_step)
        return Scale(math.floor(low / step) * step, math.ceil(high / step) * step, step)

    def ticks(self) -> list[tuple[float, str]]:
        decimals = max(0, -math.floor(math.log10(self.step) + 1e-9))
        values = self.low + self.step * np.arange(round((self.high - self.low) / self.step) + 1)
        return [(value, number(value, decimals)) for value in values.tolist()]

    def share(self, values: Any) -> Any:
        return (np.asarray(values, dtype=float) - self.low) / (self.high - self.low)


@dataclass(frozen=True)
class Axes:
    across: Scale
    up: Scale
    width: int

    def x(self, values: Any) -> Any:
        return LEFT + self.across.share(values) * (self.width - LEFT - RIGHT)

    def y(self, values: Any) -> Any:
        return HEIGHT - BOTTOM - self.up.share(values) * (HEIGHT - TOP - BOTTOM)

    def pixels(self, x: Any, y: Any) -> Floats:
        return np.stack(np.broadcast_arrays(self.x(x), self.y(y)), axis=-1)

    def level(self, y: float) -> Floats:
        """A horizontal line across the chart."""
        return self.pixels([self.across.low, self.across.high], y)

    def frame(
        self, x_title: Any, y_title: Any, x_ticks: Sequence[tuple[float, str]] | None = None
    ) -> Html:
        x_ticks = self.across.ticks() if x_ticks is None else x_ticks
        slot = float(self.x(self.across.step) - self.x(0))
        room = 6.5 * max(len(text) for _, text in x_ticks) + 6
        middle = (TOP + HEIGHT - BOTTOM) / 2
        return join(
            drawing.strokes([self.level(value) for value, _ in self.up.ticks()], GRID),
            drawing.strokes([self.level(min(max(0, self.up.low), self.up.high))], GREY),
            [drawing.text(LEFT - 7, self.y(at) + 4, text, "end") for at, text in self.up.ticks()],
            [
                drawing.text(self.x(at), HEIGHT - BOTTOM + 17, text)
                for at, text in x_ticks[:: math.ceil(room / slot)]
            ],
            drawing.text((LEFT + self.width - RIGHT) / 2, HEIGHT - 6, x_title),
            drawing.text(-middle, 13, y_title, transform="rotate(-90)"),
        )

    def boxes(self, lefts: Floats, rights: Floats, tops: Floats) -> str:
        """Path data for bars that stand on zero."""
        xs = np.column_stack([lefts, lefts, rights, rights])
        return drawing.trace(self.pixels(xs, np.outer(tops, [0, 1, 1, 0])), closed=True)
