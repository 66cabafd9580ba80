"""Displacements, their ellipses, the points and the changes of height as styled layers."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsMarkerSymbol, QgsProperty, QgsVectorLayer

from ....core.adjustment.reporting.columns import Columns, take
from ....core.arrays import Bools
from ....core.enlargement import usual_room
from ...styles import symbols
from ...styles.palette import BLUE, GREY, PALE, VERMILION
from ...styles.renderers import Rule, apply_rules, label
from ...translation import tr
from ...words.deformation import ROSE, SANK, STANDINGS
from ..adjustment.layers import LABEL_SPACING, MOST_ALWAYS_LABELLED
from ..arrows import enlarged
from ..layer_data import LayerData, points, polygons, segments
from .fields import described
from .view import Movements

_NAMES = ("id", "epoch", "since", "latest", "moved")
_LATEST = '"latest" = 1 AND "moved" = {}'
CROWDED = 500
"""Points. Beyond this the symbols are drawn smaller."""
LARGEST_CIRCLE = 11.0
"""Millimetres on the map."""


def displacements_layer(view: Movements) -> LayerData:
    sheet, shrink = view.placement.layers, _shrink(view)
    origins, vectors = view.arrows(sheet)
    earlier, near = not view.shifts["latest"].all(), _roomy_scale(view)

    def style(layer: QgsVectorLayer) -> None:
        rules = [
            Rule(
                _LATEST.format(int(moved)),
                enlarged(view.arrow_name(moved), view.scale),
                symbols.arrow(colour, width * shrink),
                0 if moved else near,
            )
            for moved, colour, width in ((False, GREY, 0.2), (True, VERMILION, 0.6))
        ]
        if earlier:
            rules.insert(0, Rule('"latest" = 0', tr("Earlier campaigns"), symbols.arrow(PALE, 0.2)))
        apply_rules(layer, rules)
        if earlier:
            layer.renderer().rootRule().children()[0].setActive(False)

    columns = described(view.shifts | {"scale": np.full(len(origins), float(view.scale))})
    geometry = segments(origins, origins + vectors)
    return LayerData(tr("Displacements"), columns, geometry, sheet.crs, style)


def ellipses_layer(view: Movements) -> LayerData:
    sheet, rows = view.placement.layers, view.regions.major > 0
    columns = _some(view, rows, "conf_a", "conf_b", "ell_az", "conf_h")
    columns["scale"], near = np.full(int(rows.sum()), float(view.scale)), _roomy_scale(view)

    def style(layer: QgsVectorLayer) -> None:
        width, name = 0.25 * _shrink(view), enlarged(view.region_name, view.scale)
        rules = [
            Rule(_LATEST.format(0), name, symbols.outline(GREY, width), near),
            Rule(_LATEST.format(1), tr("Moved"), symbols.outline(VERMILION, width), near),
        ]
        apply_rules(layer, rules)

    title, geometry = tr("Confidence ellipses of the displacements"), view.rings(sheet, rows)
    return LayerData(title, described(columns), polygons(geometry), sheet.crs, style)


def points_layer(view: Movements) -> LayerData:
    (columns, rows), sheet = view.points, view.placement.layers
    present, shrink, near = set(columns["status"]), _shrink(view), _roomy_scale(view)

    def style(layer: QgsVectorLayer) -> None:
        rules = [
            Rule(
                f"\"status\" = '{one.role}'",
                tr(one.label),
                symbols.marker(one.colour, one.shape, one.size * shrink),
                near if one.role == "still" else 0,
            )
            for one in STANDINGS
            if one.role in present
        ]
        apply_rules(layer, rules)
        crowded = len(rows) > MOST_ALWAYS_LABELLED
        names = 'if("status" = \'moved\', "id", NULL)' if crowded else "id"
        label(layer, names, is_expression=crowded, up_to_scale=f"{4 * near:.0f}" if near else "")

    geometry = points(sheet.positions[rows])
    return LayerData(tr("Monitored points"), described(columns), geometry, sheet.crs, style)


def heights_layer(view: Movements) -> LayerData:
    sheet, shifts = view.placement.layers, view.shifts
    rows = np.isfinite(shifts["d_h"])
    largest = float(np.fmax.reduce(np.abs(shifts["d_h"][shifts["latest"]]), initial=1e-6))
    clear = '"moved" = 1 AND abs("d_h") > "conf_h"'

    def circle(colour: str) -> QgsMarkerSymbol:
        symbol = symbols.marker(colour, outline=colour)
        size = f'{LARGEST_CIRCLE * _shrink(view) ** 2} * sqrt(abs("d_h") / {largest:.9f})'
        symbol.setDataDefinedSize(QgsProperty.fromExpression(size))
        symbol.setOpacity(0.45)
        return symbol

    def style(layer: QgsVectorLayer) -> None:
        rules = [
            Rule(f'"latest" = 1 AND {clear} AND "d_h" > 0', tr("Rose (mm)"), circle(ROSE)),
            Rule(f'"latest" = 1 AND {clear} AND "d_h" < 0', tr("Sank (mm)"), circle(SANK)),
        ]
        apply_rules(layer, rules)
        text = "if(\"d_h\" > 0, '+', '') || round(1000 * \"d_h\", 1)"
        label(layer, text, size=8, colour=BLUE, is_expression=True)

    columns = described(_some(view, rows, "d_h", "sigma_h", "conf_h", "mdd_h"))
    geometry = points(sheet.positions[view.shifted[rows]])
    return LayerData(tr("Changes of height"), columns, geometry, sheet.crs, style)


def _some(view: Movements, rows: Bools, *names: str) -> Columns:
    return take({name: view.shifts[name] for name in (*_NAMES, *names)}, rows)


def _roomy_scale(view: Movements) -> float:
    """The scale number beyond which a crowd shows only what moved; 0 for no crowd."""
    room = usual_room(view.placement.plane.positions) if _shrink(view) < 1 else np.inf
    return 2 * room / LABEL_SPACING if np.isfinite(room) else 0.0


def _shrink(view: Movements) -> float:
    return 0.6 if len(view.comparison.ids) > CROWDED else 1.0
