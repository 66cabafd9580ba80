"""A plan of the network, drawn from plane coordinates in metres, easting first."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Union

import numpy as np

from ...core.arrays import Floats
from ...core.enlargement import round_down
from ..styles.palette import BLUE, GREY, INK, PALE, VERMILION
from ..translation import tr
from . import drawing
from .drawing import WIDTH
from .markup import Html, join, tag

MARGIN, FOOT = 44, 22
LOWEST, TALLEST = 200, 500
MOST_LINES, MOST_POINTS, MOST_POLYGONS, MOST_ARROWS = 6000, 3500, 200, 800
MOST_LABELLED = 150
"""A layer with more points than this is drawn without their names."""


@dataclass(frozen=True)
class Lines:
    label: str
    """For the legend; empty text gives no entry, and neither does an empty layer."""
    starts: Floats
    ends: Floats
    colour: str = GREY
    width: float = 0.8
    pattern: str = "solid"


@dataclass(frozen=True)
class Points:
    label: str
    positions: Floats
    names: Sequence[str] | np.ndarray | None = None
    colour: str = BLUE
    shape: str = "circle"
    """Or "triangle", "square", "diamond", "cross", "ring"; "text" puts the names there instead."""


@dataclass(frozen=True)
class Polygons:
    label: str
    rings: Floats
    """(n, vertices, 2)."""
    colour: str = BLUE
    opacity: float = 0.2


@dataclass(frozen=True)
class Arrows:
    label: str
    origins: Floats
    vectors: Floats
    """Already enlarged; state the factor in the label."""
    colour: str = VERMILION


Layer = Union[Lines, Points, Polygons, Arrows]


def plan(layers: Sequence[Layer], caption: Any = None) -> Html:
    """The layers from the bottom up. Rows with a NaN are passed over; crowds are thinned."""
    shapes = [_vertices(layer) for layer in layers]
    known = [np.flatnonzero(np.isfinite(shape).all(axis=(1, 2))) for shape in shapes]
    if not any(map(len, known)):
        return Html()
    everything = np.vstack([shape[rows].reshape(-1, 2) for shape, rows in zip(shapes, known)])
    low, high = everything.min(axis=0), everything.max(axis=0)
    per_pixel = float(((high - low) / (WIDTH - 2 * MARGIN, TALLEST)).max()) or 1.0
    height = max((high[1] - low[1]) / per_pixel, LOWEST) + 2 * MARGIN + FOOT
    centre = np.array([WIDTH, height - FOOT]) / 2
    point_count = sum(len(rows) for one, rows in zip(layers, known) if isinstance(one, Points))

    content, legend, thinned = [], [], False
    names: list[tuple[Floats, str]] = []
    for layer, shape, rows in zip(layers, shapes, known):
        if not len(rows):
            continue
        pixels = centre + (shape[rows] - (low + high) / 2) * (1, -1) / per_pixel
        if isinstance(layer, Points) and layer.shape == "text" and layer.names is not None:
            texts = zip(pixels[:, 0].tolist(), np.asarray(layer.names)[rows].tolist())
            drawn = [drawing.text(x, y + 4, name) for (x, y), name in texts]
            content.append(tag("g", drawn, class_="halo", font_size=11, fill=layer.colour))
            continue
        kept = drawing.thin(pixels.mean(axis=1), _MOST[type(layer)])
        thinned |= len(kept) < len(rows)
        content.append(_draw(layer, pixels[kept], _radius(len(rows), point_count)))
        legend.append((_draw(layer, _SAMPLES[type(layer)], 4.5), layer.label))
        if isinstance(layer, Points) and layer.names is not None and len(rows) <= MOST_LABELLED:
            names += [(at[0], str(layer.names[row])) for at, row in zip(pixels, rows.tolist())]
    if thinned:
        caption = join(caption, " ", tr("Where the plan is crowded, only a sample is drawn."))
    furniture = _furniture(per_pixel, height)
    return drawing.figure([content, _labels(names), furniture], WIDTH, height, legend, caption)


_MOST = {Lines: MOST_LINES, Points: MOST_POINTS, Polygons: MOST_POLYGONS, Arrows: MOST_ARROWS}
_TURN = np.linspace(0, 2 * np.pi, 17)
_SAMPLES = {
    Lines: np.array([[(1.0, 7), (25, 7)]]),
    Arrows: np.array([[(1.0, 7), (25, 7)]]),
    Points: np.array([[(13, 7.5)]]),
    Polygons: np.column_stack([13 + 10 * np.cos(_TURN), 7 + 5.5 * np.sin(_TURN)])[None],
}


def _vertices(layer: Layer) -> Floats:
    """(n, vertices, 2)."""
    if isinstance(layer, Lines):
        return np.stack([layer.starts[:, :2], layer.ends[:, :2]], axis=1)
    if isinstance(layer, Arrows):
        origins = layer.origins[:, :2]
        return np.stack([origins, origins + layer.vectors[:, :2]], axis=1)
    return layer.rings[..., :2] if isinstance(layer, Polygons) else layer.positions[:, None, :2]


def _radius(in_layer: int, in_plan: int) -> float:
    if in_layer > 400:
        return 1.0
    return 4.2 if in_plan <= 80 else 3.0


def _draw(layer: Layer, pixels: Floats, radius: float) -> Html:
    if isinstance(layer, Points):
        return drawing.markers(pixels[:, 0], layer.colour, layer.shape, radius)
    if isinstance(layer, Lines):
        width = layer.width / 2 if len(pixels) > 1500 else layer.width
        return drawing.strokes(pixels, layer.colour, width, layer.pattern)
    if isinstance(layer, Polygons):
        outline = drawing.trace(pixels, closed=True)
        opacity = f"{layer.opacity:.2f}"
        return tag("path", d=outline, fill=layer.colour, fill_opacity=opacity, stroke=layer.colour)
    tips, along = pixels[:, 1], pixels[:, 1] - pixels[:, 0]
    lengths = np.maximum(np.hypot(*along.T), 1e-9)[:, None]
    back = along / lengths * np.minimum(lengths, 8)
    side = 0.4 * back[:, ::-1] * (1, -1)
    heads = np.stack([tips, tips - back + side, tips - back - side], axis=1)
    return join(
        drawing.strokes(np.stack([pixels[:, 0], tips - back], axis=1), layer.colour, 1.6),
        tag("path", d=drawing.trace(heads, closed=True), fill=layer.colour),
    )


def _labels(names: list[tuple[Floats, str]]) -> Html:
    """Each name takes the first free corner of its point, those of the top layer first."""
    taken = [(x - 4, y - 4, x + 4, y + 4) for (x, y), _ in names]
    placed = []
    for (x, y), name in reversed(names):
        width = 6.6 * len(name)
        for left, top in ((6, -16), (-6 - width, -16), (6, 5), (-6 - width, 5)):
            box = (x + left, y + top, x + left + width, y + top + 11)
            clear = not any(
                box[0] < other[2] and other[0] < box[2] and box[1] < other[3] and other[1] < box[3]
                for other in taken
            )
            if clear and box[0] > 0 and box[2] < WIDTH:
                taken.append(box)
                placed.append(drawing.text(box[0] + width / 2, box[3] - 1, name))
                break
    return tag("g", placed, class_="halo", font_size=11)


def _furniture(per_pixel: float, height: float) -> Html:
    """The frame, the scale bar and the north arrow."""
    metres = round_down(170 * per_pixel)
    length = f"{metres / 1000:g} km" if metres >= 1000 else f"{metres:g} m"
    start, end, y = 18, 18 + metres / per_pixel, height - 16
    x = WIDTH - 22
    return join(
        tag("rect", x=0.5, y=0.5, width=WIDTH - 1, height=height - 1.5, fill="none", stroke=PALE),
        drawing.strokes([[(start, y - 6), (start, y), (end, y), (end, y - 6)]], INK, 1.4),
        drawing.text((start + end) / 2, y - 6, length),
        tag("path", d=drawing.trace([[(x, 26), (x + 7, 50), (x, 44), (x - 7, 50)]], closed=True)),
        drawing.text(x, 21, tr("N"), font_weight="bold"),
    )
