"""SVG shapes that the charts and the plan share. Coordinates are pixels, y downwards."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.arrays import Floats, Ints
from ..styles.palette import INK
from .markup import Html, tag

WIDTH = 760
CROWD = 400
"""More shapes than this are drawn to the whole pixel, which keeps the file small."""
DASHES = {"solid": None, "dash": "6 4", "dot": "1.5 3"}

# Corners of each marker, for a radius of 1.
_OUTLINES = {
    "triangle": [(0, -1.35), (1.2, 0.75), (-1.2, 0.75)],
    "square": [(-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9)],
    "diamond": [(0, -1.25), (1.25, 0), (0, 1.25), (-1.25, 0)],
}


def figure(
    content: Any, width: int, height: float, legend: Sequence[tuple[Html, Any]], caption: Any
) -> Html:
    """The legend, as pairs of a 26 × 14 sample and its text, is HTML so that it wraps."""
    entries = [
        tag("span", tag("svg", sample, width=26, height=14), text)
        for sample, text in legend
        if text
    ]
    return tag(
        "figure",
        tag("svg", content, viewBox=f"0 0 {width} {height:.0f}", role="img"),
        tag("div", entries, class_="legend") if entries else None,
        tag("figcaption", caption) if caption else None,
    )


def trace(parts: Floats | Sequence[Any], closed: bool = False) -> str:
    """Path data for (n, vertices, 2) lines."""
    end, vertices = "Z" if closed else "", np.asarray(parts, dtype=float)
    if len(vertices) > CROWD and not closed:
        whole = np.rint(vertices).astype(int)
        steps = np.hstack([whole[:, :1], np.diff(whole, axis=1)]).reshape(len(whole), -1)
        pattern = "M%d %dl" + "%+d%+d" * (whole.shape[1] - 1)
        return pattern * len(whole) % tuple(steps.ravel().tolist())
    return "".join(
        "M" + " ".join(f"{x:.1f} {y:.1f}" for x, y in part) + end for part in vertices.tolist()
    )


def strokes(
    parts: Floats | Sequence[Any], colour: str, width: float = 1, pattern: str = "solid"
) -> Html:
    return tag(
        "path",
        d=trace(parts),
        fill="none",
        stroke=colour,
        stroke_width=width,
        stroke_dasharray=DASHES[pattern],
    )


def markers(positions: Floats, colour: str, shape: str = "circle", radius: float = 3.5) -> Html:
    if shape == "cross":
        arms = radius * np.array([[(-1, -1), (1, 1)], [(-1, 1), (1, -1)]])
        return strokes((positions[:, None, None] + arms).reshape(-1, 2, 2), colour, 2)
    if shape == "ring":
        rings = [tag("circle", cx=x, cy=y, r=radius + 2) for x, y in positions.tolist()]
        return tag("g", rings, fill="none", stroke=colour, stroke_width=2)
    if shape == "circle" and len(positions) > CROWD:
        dots = "".join(f"M{x:.0f} {y:.0f}h0" for x, y in positions.tolist())
        return tag("path", d=dots, stroke=colour, stroke_width=2 * radius, stroke_linecap="round")
    if shape == "circle":
        arc = f"a{radius:.1f} {radius:.1f} 0 1 0 .01 0z"
        data = "".join(f"M{x:.1f} {y - radius:.1f}{arc}" for x, y in positions.tolist())
    else:
        data = trace(positions[:, None] + radius * np.array(_OUTLINES[shape]), closed=True)
    return tag("path", d=data, fill=colour, stroke=INK if radius > 2.2 else None, stroke_width=0.7)


def text(x: float, y: float, content: Any, anchor: str = "middle", **attributes: object) -> Html:
    return tag("text", content, x=float(x), y=float(y), text_anchor=anchor, **attributes)


def line_sample(colour: str, width: float = 1.5, pattern: str = "solid") -> Html:
    return strokes([[(1, 7), (25, 7)]], colour, width, pattern)


def marker_sample(colour: str, shape: str = "circle") -> Html:
    return markers(np.array([[13.0, 7.5]]), colour, shape, 4.5)


def thin(positions: Floats, most: int) -> Ints:
    """At most `most` rows of (n, 2) pixel positions, spread evenly, so that lone ones survive."""
    rows, cell = np.arange(len(positions)), 1.0
    while len(rows) > most:
        cells = np.floor(positions[rows] / cell)
        rows = rows[np.sort(np.unique(cells[:, 0] * 1e6 + cells[:, 1], return_index=True)[1])]
        cell *= 1.3
    return rows
