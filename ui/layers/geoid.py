"""The layers of a geoid fit and of converted heights, and the look of a geoid raster."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import (
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ...core.arrays import Floats
from ...core.geoid.fitting import GeoidFit, PointUse
from ...core.geoid.heights import ConvertedHeights, Direction
from ...core.geoid.places import GeoidHeights
from ..styles import symbols
from ..styles.palette import BLUE, GREY, INK, ORANGE, PALE, VERMILION, WHITE
from ..styles.renderers import Category, Rule, apply_rules, categorise, label
from ..translation import tr
from .layer_data import Column, LayerData, Style, points
from .transformation import beside

if TYPE_CHECKING:
    from ...core.adjustment.result import Adjustment
    from ...core.geoid.levelled.heights import LevelledHeights

RAMP = ("#3b528b", "#21918c", "#5ec962", "#d8c812")
RAMP_CLASSES = 6


def ramp() -> QgsGradientColorRamp:
    """From low to high, growing lighter, so that it also reads in grey."""
    inner = [
        QgsGradientStop(place / (len(RAMP) - 1), QColor(colour))
        for place, colour in enumerate(RAMP[1:-1], 1)
    ]
    return QgsGradientColorRamp(QColor(RAMP[0]), QColor(RAMP[-1]), False, inner)


def use_looks() -> dict[PointUse, tuple[str, str, str]]:
    """Legend text, colour and shape, from the bottom up."""
    return {
        PointUse.UNUSED: (tr("Not used"), PALE, "circle"),
        PointUse.REFERENCE: (tr("Reference point"), WHITE, "triangle"),
        PointUse.TEST: (tr("Test point"), BLUE, "circle"),
        PointUse.REMOVED: (tr("Removed as a blunder"), VERMILION, "cross"),
        PointUse.BLUNDER: (tr("Likely blunder"), VERMILION, "diamond"),
    }


def fit_layer(fit: GeoidFit) -> LayerData:
    given = fit.points
    columns = [
        Column("id", tr("Id"), given.ids),
        Column("role", tr("Role"), np.where(given.test, "test", "reference")),
        Column("status", tr("Status"), fit.uses),
        Column("east", tr("Easting (m)"), given.plane[:, 0], 3),
        Column("north", tr("Northing (m)"), given.plane[:, 1], 3),
        Column("h_ell", tr("Ellipsoidal height (m)"), given.h_ell, 4),
        Column("h_ortho", tr("Orthometric height (m)"), given.h_ortho, 4),
        Column("undulation", tr("Measured N (m)"), given.undulations, 4),
        Column("n_model", tr("Model's N (m)"), fit.modelled, 4),
        Column("sigma", tr("Sigma of the model's N (m)"), fit.sigmas, 4),
        Column("residual", tr("Model minus measured N (m)"), fit.residuals, 4),
        Column("error", tr("The same, without the point in the fit (m)"), fit.errors, 4),
        Column("blunder", tr("Estimated blunder in N (m)"), fit.blunders, 3),
        Column("outside", tr("Outside the reference points"), fit.outside),
    ]
    return LayerData(tr("Geoid points"), columns, points(given.plane), given.crs, _style_fit)


def converted_heights_layer(
    source: LayerData, result: ConvertedHeights, direction: Direction
) -> LayerData:
    """The input's own layer, with the new fields beside its own."""
    orthometric = direction == Direction.TO_ORTHOMETRIC
    heights = _height_columns(result.heights, result.sigmas, orthometric)
    columns = beside(source.columns, [*heights, *_geoid_columns(result.geoid)])
    title = tr("Orthometric heights") if orthometric else tr("Ellipsoidal heights")
    return replace(source, title=title, columns=columns, style=_heights_style(heights[0].name))


def levelled_layer(gnss: Adjustment, result: LevelledHeights) -> LayerData:
    columns = [
        Column("id", tr("Id"), gnss.ids),
        *_height_columns(result.heights, result.sigmas),
        *_geoid_columns(result.geoid),
        Column("known", tr("Known height, held"), result.held),
        Column("misfit", tr("h − N minus the known height, about the mean (m)"), result.misfits, 4),
    ]
    title, style = tr("Orthometric heights"), _heights_style("h_ortho", with_known=True)
    return LayerData(title, columns, points(result.plane), result.crs, style)


def _geoid_columns(found: GeoidHeights) -> list[Column]:
    return [
        Column("geoid_n", tr("Geoid height N (m)"), found.values, 4),
        Column("sigma_geo", tr("Sigma of N (m)"), found.sigmas, 4),
        Column("outside", tr("Outside the geoid's area"), found.outside),
    ]


def _height_columns(heights: Floats, sigmas: Floats, orthometric: bool = True) -> list[Column]:
    if orthometric:
        return [
            Column("h_ortho", tr("Orthometric height (m)"), heights, 4),
            Column("sigma_orth", tr("Sigma of the orthometric height (m)"), sigmas, 4),
        ]
    return [
        Column("h_ell", tr("Ellipsoidal height (m)"), heights, 4),
        Column("sigma_ell", tr("Sigma of the ellipsoidal height (m)"), sigmas, 4),
    ]


def _heights_style(field: str, with_known: bool = False) -> Style:
    def style(layer: Any) -> None:
        known = f'"{field}" IS NOT NULL'
        rules = [
            Rule(f'{known} AND "outside" = 0', tr("Inside the geoid"), symbols.marker(BLUE)),
            Rule(
                f'{known} AND "outside" = 1',
                tr("Extrapolated"),
                symbols.marker(ORANGE, "diamond", 3.4),
            ),
            Rule(f'"{field}" IS NULL', tr("No height"), symbols.marker(GREY, "cross", 2.8)),
        ]
        if with_known:
            held = symbols.marker(INK, "triangle", 4.4)
            rules.append(Rule('"known" = 1', tr("Known height"), held))
        apply_rules(layer, rules)
        label(
            layer,
            f"""replace(format_number("{field}", 3, 'C'), ',', '')""",
            size=8,
            is_expression=True,
        )

    return style


def grid_style(values: Floats) -> Style:
    lowest = float(np.nanmin(values))
    highest = max(float(np.nanmax(values)), lowest + 0.001)

    def style(layer: Any) -> None:
        colours = QgsColorRampShader(lowest, highest, ramp())
        colours.setColorRampItemList(
            [
                QgsColorRampShader.ColorRampItem(value, ramp().color(share), f"{value:.3f} m")
                for share in np.linspace(0, 1, RAMP_CLASSES).tolist()
                for value in [lowest + share * (highest - lowest)]
            ]
        )
        shader = QgsRasterShader(lowest, highest)
        shader.setRasterShaderFunction(colours)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
        renderer.setClassificationMin(lowest)
        renderer.setClassificationMax(highest)
        renderer.setOpacity(0.75)
        layer.setRenderer(renderer)

    return style


def _style_fit(layer: Any) -> None:
    categories = [
        Category(use.value, text, symbols.marker(colour, shape, 4 if colour == VERMILION else 2.6))
        for use, (text, colour, shape) in use_looks().items()
    ]
    categorise(layer, "status", categories)
    text = """"id" || coalesce(': ' || round(1000 * "error") || ' mm', '')"""
    label(layer, text, size=7.5, is_expression=True)
