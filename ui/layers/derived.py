"""What follows from an adjustment for chosen stations: lines between them, and their covariance."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ...core.adjustment.reporting.columns import Columns
from ...core.messages import translatable
from ...core.records.identifiers import StationLookup
from ..styles import symbols
from ..styles.palette import GREEN
from ..styles.renderers import single
from ..translation import tr
from .adjustment.view import View
from .layer_data import Column, LayerData, segments

_FIELDS: dict[str, tuple[str, int | None]] = {
    "from_id": (translatable("From"), None),
    "to_id": (translatable("To"), None),
    "distance": (translatable("Horizontal distance (m)"), 4),
    "sigma_dist": (translatable("σ distance (m)"), 4),
    "azimuth": (translatable("Azimuth (gon or °)"), 5),
    "sigma_az": (translatable("σ azimuth"), 5),
    "unit": (translatable("Unit of σ azimuth"), None),
    "sigma_side": (translatable("σ across the line (m)"), 4),
    "dh": (translatable("Height difference (m)"), 4),
    "sigma_dh": (translatable("σ height difference (m)"), 4),
    "slope": (translatable("Slope distance (m)"), 4),
    "sigma_slop": (translatable("σ slope distance (m)"), 4),
    "grid_dist": (translatable("Grid distance (m)"), 4),
    "grid_az": (translatable("Grid bearing (gon or °)"), 5),
    "first": (translatable("First point"), None),
    "second": (translatable("Second point"), None),
}


def derived_layer(view: View, columns: Columns, title: str) -> LayerData:
    def style(layer: QgsVectorLayer) -> None:
        single(layer, title, symbols.line(GREEN, 0.5, "dash"))

    sheet, lookup = view.placement.layers, StationLookup(view.adjustment.ids)
    ends = (sheet.positions[lookup.find(columns[name])] for name in ("from_id", "to_id"))
    return LayerData(title, _described(columns), segments(*ends), sheet.crs, style)


def covariance_layer(columns: Columns, title: str) -> LayerData:
    return LayerData(title, _described(columns))


def _described(columns: Columns) -> list[Column]:
    return [
        Column(name, tr(_FIELDS[name][0]), values, _FIELDS[name][1])
        if name in _FIELDS
        else Column(name, tr("Covariance {axes} (m²)", axes=name[1:]), values, 12)
        for name, values in columns.items()
    ]
