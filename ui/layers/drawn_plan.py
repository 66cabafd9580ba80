"""The drawn points and lines of the bundled plan, as layers that the user can go on drawing in."""

from __future__ import annotations

import json
from pathlib import Path

import numpy as np
from qgis.core import QgsVectorLayer

from ..styles import symbols
from ..styles.palette import BLUE
from ..styles.renderers import single
from ..translation import tr
from .layer_data import Column, LayerData, points, segments
from .survey import style_points


def drawn_layer(path: Path, title: str, crs: str | None) -> LayerData:
    """From a GeoJSON file of points, or of lines with two vertices."""
    features = json.loads(path.read_text(encoding="utf-8"))["features"]
    rows = [feature["properties"] for feature in features]
    columns = [Column(name, "", [row.get(name) for row in rows]) for name in rows[0]]
    places = np.array([feature["geometry"]["coordinates"] for feature in features], dtype=float)
    if places.ndim == 2:
        return LayerData(title, columns, points(places), crs, style_points)
    return LayerData(title, columns, segments(places[:, 0], places[:, 1]), crs, _style_lines)


def _style_lines(layer: QgsVectorLayer) -> None:
    single(layer, tr("Planned"), symbols.line(BLUE))
