"""Histograms, bar charts and scatter plots. `narrow` suits `blocks.side_by_side`."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.enlargement import round_down
from ..styles.palette import BLUE, INK, SERIES, SKY, VERMILION
from ..translation import tr
from . import drawing
from .axes import HEIGHT, Axes, Scale
from .markup import Html, join, tag

NARROW = 380
MOST_DOTS = 3000


@dataclass(frozen=True)
class Bars:
    label: str
    values: Floats | Sequence[float]
    colour: str | None = None


@dataclass(frozen=True)
class Dots:
    label: str
    x: Floats | Sequence[float]
    y: Floats | Sequence[float]
    colour: str | None = None
    shape: str = "circle"
    joined: bool = False
    """Draws a line through them, in their order."""


def histogram(
    values: Floats,
    x_title: str,
    *,
    normal: tuple[float, float] | None = None,
    critical: Sequence[float] = (),
    critical_label: str = "",
    caption: Any = None,
    narrow: bool = False,
) -> Html:
    """`normal` is the mean and standard deviation of a curve to compare with."""
    values = np.asarray(values, dtype=float).ravel()
    values = values[np.isfinite(values)]
    if not len(values):
        return Html()
    critical = [limit for limit in critical if math.isfinite(limit)]
    normal = normal if normal and normal[1] > 0 else None
    across = _histogram_scale(values, critical, normal)
    bins = min(max(2 * math.sqrt(len(values)), 10), 30)
    bar = min(round_down((across.high - across.low) / bins), across.step / 2)
    edges = np.linspace(across.low, across.high, round((across.high - across.low) / bar) + 1)
    counts = np.histogram(np.clip(values, across.low, across.high), edges)[0]

    curve_x, curve_y = np.linspace(across.low, across.high, 160), np.zeros(160)
    if normal:
        density = np.exp(-0.5 * ((curve_x - normal[0]) / normal[1]) ** 2) / normal[1]
        curve_y = len(values) * (edges[1] - edges[0]) * density / math.sqrt(2 * math.pi)
    axes = Axes(across, Scale.around([0, counts.max(), curve_y.max()], 1), _width(narrow))
    used = counts > 0
    bars = axes.boxes(edges[:-1][used], edges[1:][used], counts[used])
    content = [
        axes.frame(x_title, tr("Count")),
        tag("path", d=bars, fill=SKY, stroke=BLUE, stroke_width=0.6),
    ]
    legend = []
    if normal:
        content.append(drawing.strokes([axes.pixels(curve_x, curve_y)], INK, 1.5))
        legend.append((drawing.line_sample(INK), tr("Normal distribution")))
    if critical:
        limits = [axes.pixels(limit, [axes.up.low, axes.up.high]) for limit in critical]
        content.append(drawing.strokes(limits, VERMILION, 1.5, "dash"))
        legend.append(_limit_entry(critical_label or tr("Critical value")))
    if beyond := int(((values < across.low) | (values > across.high)).sum()):
        note = tr("Values beyond the axis, counted in its end bars: {count}.", count=beyond)
        caption = join(caption, " ", note)
    return drawing.figure(content, axes.width, HEIGHT, legend, caption)


def bar_chart(
    groups: Sequence[str],
    series: Sequence[Bars],
    y_title: str,
    *,
    x_title: str = "",
    limits: Sequence[float] = (),
    limit_label: str = "",
    caption: Any = None,
    narrow: bool = False,
) -> Html:
    """One bar of each series in every group. Meant for up to a few dozen groups."""
    if not len(groups) or not series:
        return Html()
    heights = np.array([one.values for one in series], dtype=float)
    up = Scale.around(np.r_[0, heights.ravel(), limits])
    axes = Axes(Scale(0, len(groups), 1), up, _width(narrow))
    names = [str(name) if len(str(name)) <= 22 else str(name)[:21] + "…" for name in groups]
    slot = float(axes.x(1) - axes.x(0))
    content = [axes.frame(x_title, y_title, [(i + 0.5, n) for i, n in enumerate(names)])]
    legend = []
    bar = min(0.76 / len(series), 46 / slot)
    for index, (one, tops) in enumerate(zip(series, heights)):
        colour = one.colour or SERIES[index % len(SERIES)]
        known = np.flatnonzero(np.isfinite(tops))
        lefts = known + 0.5 + (index - len(series) / 2) * bar
        content.append(tag("path", d=axes.boxes(lefts, lefts + bar, tops[known]), fill=colour))
        legend.append((tag("rect", x=7, y=1, width=12, height=12, fill=colour), one.label))
    return _with_limits(axes, content, legend, limits, limit_label, caption)


def scatter(
    series: Sequence[Dots],
    x_title: str,
    y_title: str,
    *,
    limits: Sequence[float] = (),
    limit_label: str = "",
    caption: Any = None,
    narrow: bool = False,
) -> Html:
    """`limits` are horizontal lines. Crowded dots are thinned; lone ones are kept."""
    pairs = [np.column_stack([one.x, one.y]).astype(float) for one in series]
    pairs = [pair[np.isfinite(pair).all(axis=1)] for pair in pairs]
    if not sum(map(len, pairs)):
        return Html()
    x, y = np.vstack(pairs).T
    axes = Axes(Scale.around(x), Scale.around(np.r_[y, limits]), _width(narrow))
    content, legend = [axes.frame(x_title, y_title)], []
    for index, (one, pair) in enumerate(zip(series, pairs)):
        colour = one.colour or SERIES[index % len(SERIES)]
        pixels = axes.pixels(*pair.T)
        pixels = pixels[drawing.thin(pixels, MOST_DOTS)]
        if one.joined:
            content.append(drawing.strokes([pixels], colour, 1.5))
            legend.append((drawing.line_sample(colour), one.label))
        else:
            content.append(
                drawing.markers(pixels, colour, one.shape, 3 if len(pair) < 300 else 1.6)
            )
            legend.append((drawing.marker_sample(colour, one.shape), one.label))
    return _with_limits(axes, content, legend, limits, limit_label, caption)


def _histogram_scale(
    values: Floats, critical: Sequence[float], normal: tuple[float, float] | None
) -> Scale:
    """Wide enough for the curve and the limits, but not for a wild value."""
    low, high = np.quantile(values, [0.05, 0.95])
    marks = [*critical, *((normal[0] - 3 * normal[1], normal[0] + 3 * normal[1]) if normal else ())]
    low, high = min([low, *marks]), max([high, *marks])
    margin = (high - low) or np.inf
    return Scale.around([*marks, max(values.min(), low - margin), min(values.max(), high + margin)])


def _with_limits(
    axes: Axes,
    content: list[Html],
    legend: list[tuple[Html, str]],
    limits: Sequence[float],
    label: str,
    caption: Any,
) -> Html:
    if levels := [axes.level(limit) for limit in limits if math.isfinite(limit)]:
        content = [*content, drawing.strokes(levels, VERMILION, 1.5, "dash")]
        legend = [*legend, _limit_entry(label)]
    return drawing.figure(content, axes.width, HEIGHT, legend, caption)


def _limit_entry(label: str) -> tuple[Html, str]:
    return drawing.line_sample(VERMILION, pattern="dash"), label


def _width(narrow: bool) -> int:
    return NARROW if narrow else drawing.WIDTH
