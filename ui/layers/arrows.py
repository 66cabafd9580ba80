"""A layer of small shifts, enlarged until they can be seen."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsVectorLayer

from ...core.arrays import Floats
from ...core.enlargement import enlargement
from ..styles import symbols
from ..styles.palette import VERMILION
from ..styles.renderers import Category, categorise, label, single
from ..translation import tr
from .layer_data import Column, LayerData, segments


def enlarged(text: str, factor: float) -> str:
    """A legend entry that states the enlargement."""
    digits = f"{factor:,.10g}".replace(",", "\N{NO-BREAK SPACE}")
    return tr("{text} (× {factor})", text=text, factor=digits)


def arrow_layer(
    title: str,
    origins: Floats,
    vectors: Floats,
    columns: Sequence[Column],
    crs: str | None,
    *,
    factor: float | None = None,
    extent: Floats | None = None,
    field: str = "",
    classes: Sequence[tuple[str, str, str]] = (),
    label_field: str = "",
    ringed: bool = False,
) -> LayerData:
    """Arrows from (n, 2) origins along (n, 2) vectors, both in map units, with a `scale` field.

    The factor is chosen from `extent`, the whole network's positions, or else from the origins.
    `classes` colours them by `field`: each is a value, its translated label, and a colour.
    `ringed` circles each origin, so that the class shows however short the arrow is.
    """
    lengths = np.hypot(vectors[:, 0], vectors[:, 1])
    scale = factor or enlargement(origins if extent is None else extent, lengths)

    def style(layer: QgsVectorLayer) -> None:
        if classes:
            categories = [
                Category(value, enlarged(text, scale), symbols.arrow(colour, ringed=ringed))
                for value, text, colour in classes
            ]
            categorise(layer, field, categories)
        else:
            single(layer, enlarged(title, scale), symbols.arrow(VERMILION))
        if label_field:
            label(layer, label_field)

    scales = Column("scale", tr("Enlargement on the map"), np.full(len(origins), float(scale)), 0)
    geometry = segments(origins[:, :2], origins[:, :2] + scale * vectors[:, :2])
    return LayerData(title, [*columns, scales], geometry, crs, style)
