"""The tables of an imported survey as styled layers."""

from __future__ import annotations

import os
from collections.abc import Sequence

import numpy as np
from qgis.core import QgsVectorLayer

from ...core.records.table import Table
from ..styles import symbols
from ..styles.palette import BLUE, GREEN, GREY, ORANGE, PURPLE, VERMILION, WHITE
from ..styles.renderers import Category, Rule, apply_rules, categorise, label
from ..translation import tr
from .layer_data import Column, Kind, LayerData, points, segments
from .survey_file import VERSION


def survey_layer(table: Table, title: str) -> LayerData:
    texts, numbers = _text_fields(), _number_fields()
    integers = {"use": tr("Used (1 or 0)"), "face": tr("Face (1 or 2)")}
    columns = [
        Column(name, texts[name], [cell or None for cell in cells], kind=Kind.TEXT)
        if name in texts
        else Column(name, integers[name], cells, kind=Kind.INTEGER)
        if name in integers
        else Column(name, numbers[name][0], cells, numbers[name][1], Kind.REAL)
        for name, cells in table.columns.items()
    ]
    if table.line_ends is not None:
        style = _style_observations if "type" in table.columns else _style_lines
        geometry = segments(table.line_ends[:, 0], table.line_ends[:, 1])
        return LayerData(title, columns, geometry, table.crs, style)
    if "role" not in table.columns:
        return LayerData(title, columns)
    places = np.full((len(table), 2), np.nan) if table.geometry is None else table.geometry[:, :2]
    return LayerData(title, columns, points(places), table.crs, style_points)


def about_layer(sources: Sequence[str]) -> LayerData:
    """What marks a GeoPackage as an imported survey."""
    keys = ["version", *["source"] * len(sources)]
    values = [str(VERSION), *map(os.path.abspath, sources)]
    return LayerData(tr("Survey"), [Column("key", "", keys), Column("value", "", values)])


def _text_fields() -> dict[str, str]:
    return {
        "id": tr("Id"),
        "name": tr("Name"),
        "role": tr("Role"),
        "components": tr("Components of the role"),
        "from": tr("From"),
        "to": tr("To"),
        "back": tr("Backsight"),
        "type": tr("Type"),
        "set": tr("Set"),
        "group": tr("Group"),
        "session": tr("Session"),
        "date": tr("Date"),
        "epoch": tr("Campaign"),
        "first": tr("First of the pair"),
        "second": tr("Second of the pair"),
        "source": tr("File and line"),
    }


def _number_fields() -> dict[str, tuple[str, int | None]]:
    """Each field's alias, and the decimals shown."""
    fields: dict[str, tuple[str, int | None]] = {
        "east": (tr("Easting (m)"), 4),
        "north": (tr("Northing (m)"), 4),
        "lat": (tr("Latitude (°)"), 9),
        "lon": (tr("Longitude (°)"), 9),
        "h_ell": (tr("Ellipsoidal height (m)"), 4),
        "h_ortho": (tr("Orthometric height (m)"), 4),
        "height": (tr("Height (m)"), 4),
        "sigma_e": (tr("Sigma east (m)"), 4),
        "sigma_n": (tr("Sigma north (m)"), 4),
        "sigma_h": (tr("Sigma of the height (m)"), 4),
        "value": (tr("Value (m or gon)"), 5),
        "sigma": (tr("Sigma (m or gon)"), 6),
        "hi": (tr("Instrument height (m)"), 3),
        "ht": (tr("Target height (m)"), 3),
        "dh": (tr("Height difference (m)"), 5),
        "length_km": (tr("Length (km)"), 3),
        "geoid_n": (tr("Geoid height (m)"), 4),
        "xi_sec": (tr("Deflection towards north (″)"), 2),
        "eta_sec": (tr("Deflection towards east (″)"), 2),
        "correlation": (tr("Correlation"), 4),
    }
    for axes in (one + other for one in "enh" for other in "enh"):
        fields[f"c{axes}"] = (tr("Covariance {axes} (m²)", axes=axes), None)
    fields["ref_epoch"] = (tr("Reference epoch"), 2)
    for axis in "ENH":
        fields[f"vel_{axis.lower()}"] = (tr("Velocity {axis} (m/yr)", axis=axis), 4)
    for axis in "ENHXYZ":
        fields[f"sigma_v{axis.lower()}"] = (tr("σ V{axis} (m/yr)", axis=axis.lower()), 4)
    for axis in "XYZ":
        fields[axis.lower()] = (tr("Geocentric {axis} (m)", axis=axis), 4)
        fields[f"d{axis.lower()}"] = (f"Δ{axis} (m)", 4)
        fields[f"vel_{axis.lower()}"] = (tr("Velocity {axis} (m/yr)", axis=axis), 4)
        for other in "XYZ":
            alias = tr("Covariance {axes} (m²)", axes=axis + other)
            fields[f"c{axis}{other}".lower()] = (alias, None)
    return fields


def style_points(layer: QgsVectorLayer) -> None:
    categories = [
        Category("new", tr("New point"), symbols.marker(WHITE)),
        Category("test", tr("Test point"), symbols.marker(GREEN, "diamond", 3.2)),
        Category("datum", tr("Datum point"), symbols.marker(ORANGE, "square", 2.8)),
        Category("fixed", tr("Fixed point"), symbols.marker(VERMILION, "triangle", 4.4)),
    ]
    categorise(layer, "role", categories)
    label(layer, "id")


def _unused() -> Rule:
    return Rule('"use" = 0', tr("Not used"), symbols.line(GREY, pattern="dot"))


def _style_lines(layer: QgsVectorLayer) -> None:
    apply_rules(layer, [_unused(), Rule("ELSE", tr("Used"), symbols.line(BLUE))])


def _style_observations(layer: QgsVectorLayer) -> None:
    """The kinds differ in width, since they often lie on one another."""
    kinds = (
        ("'distance', 'slope_distance'", tr("Distance"), symbols.line(ORANGE, 0.8)),
        ("'zenith', 'height_difference'", tr("Vertical"), symbols.line(PURPLE, 0.5, "dash")),
        ("'direction', 'angle', 'azimuth'", tr("Direction or angle"), symbols.line(BLUE, 0.25)),
    )
    rules = [
        Rule('"use" IS NOT 0 AND "type" IN (' + types + ")", text, symbol)
        for types, text, symbol in kinds
    ]
    apply_rules(layer, [_unused(), *rules])
