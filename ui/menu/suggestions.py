"""Which survey, or which layers of the project, an algorithm's dialog should open with."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer, QgsWkbTypes

from ...core.messages import NirengiError
from ...core.records.table import Table
from ...core.tables.fields import FieldFinder
from ...core.tables.spelling.vocabulary import BOOK_COLUMNS
from ..layers.survey_file import COMPANIONS, MEASUREMENTS, TABLES, find_survey
from ..panel import runs
from ..panel.opening import CARRIED

_REDUCTIONS = ("REDUCE", "CURVATURE", "REFRACTION", "GRID_HEIGHT", "MEAN_HEIGHT", "GEOID_HEIGHT")
_RESULT_FIELDS = {"status", "t_crit", "sigma_p", "ell_a", "misclosure"}


def suggest(algorithm: Any, active: QgsMapLayer | None) -> dict[str, Any]:
    """The active layer's job comes first, and then the layer list from the top."""
    wanted = [name for name in TABLES if algorithm.parameterDefinition(name.upper()) is not None]
    measured = [name for name in wanted if name in MEASUREMENTS]
    layers = [(layer, _kind(layer)) for layer in _nearest_first(active)]
    compares = algorithm.parameterDefinition("SURVEY_2") is not None
    for layer, kind in layers:
        # Of two separate campaigns, only the user knows which came first.
        if compares and not (kind in measured and _has_campaigns(layer)):
            continue
        with suppress(NirengiError):
            path = layer.source().partition("|")[0]
            survey = find_survey(path) if path.lower().endswith(".gpkg") else None
            if survey and survey.imported and set(measured) & survey.rows.keys():
                return {"SURVEY": str(survey.path)} | _as_in_the_panel(algorithm, survey.path)
        if kind in measured:
            return _tables_beside(layer, layers, wanted, len(measured) > 1)
    return {}


def _has_campaigns(layer: QgsVectorLayer) -> bool:
    names = layer.fields().names()
    with suppress(NirengiError):
        if field := FieldFinder(Table(layer.name(), dict.fromkeys(names, ()), ())).find("epoch"):
            return len(layer.uniqueValues(names.index(field), 2)) > 1
    return False


def _as_in_the_panel(algorithm: Any, survey: Path) -> dict[str, Any]:
    """The control, its CRS and the reductions, which the survey's own file does not hold."""
    run = runs.shown
    if run is None or Path(run.parameters.get("SURVEY") or "") != survey:
        return {}
    given = {name: run.parameters.get(name) for name in (*CARRIED, *_REDUCTIONS)}
    has_crs = given["CONTROL_CRS"] or given["POINTS_CRS"] or run.review.listed_crs
    if has_crs and run.algorithm_id in ("nirengi:adjustnetwork", "nirengi:densify"):
        given["REDUCE"] = True  # as these always do
    return {name: one for name, one in given.items() if one and algorithm.parameterDefinition(name)}


def _tables_beside(
    main: QgsVectorLayer, layers: list[tuple[QgsVectorLayer, str]], wanted: list[str], many: bool
) -> dict[str, str]:
    """Only from the same group, so that two jobs are never mixed. A tie is left to the user."""
    root = QgsProject.instance().layerTreeRoot()
    home = root.findLayer(main.id()).parent()
    near = [(one, kind) for one, kind in layers if root.findLayer(one.id()).parent() is home]
    chosen = {dict(layers)[main]: main}
    for name in wanted:
        found = [layer for layer, kind in near if kind == name]
        mains = [layer for layer, kind in near if kind == COMPANIONS.get(name)]
        if name in COMPANIONS and len(mains) != 1:
            continue
        if len(found) == 1 and (many or name not in MEASUREMENTS):
            chosen.setdefault(name, found[0])
    return {name.upper(): layer.id() for name, layer in chosen.items()}


def _nearest_first(active: QgsMapLayer | None) -> Iterator[QgsVectorLayer]:
    root = QgsProject.instance().layerTreeRoot()
    node = None if active is None else root.findLayer(active.id())
    nodes = [*([node, *node.parent().findLayers()] if node else ()), *root.findLayers()]
    layers = dict.fromkeys(one.layer() for one in nodes)
    return (one for one in layers if isinstance(one, QgsVectorLayer) and one.isValid())


def _kind(layer: QgsVectorLayer) -> str:
    """By its fields, as the readers know them. Empty text for a result, or anything else."""
    names = layer.fields().names()
    finder = FieldFinder(Table(layer.name(), dict.fromkeys(names, ()), ()))

    def has(*fields: str) -> bool:
        try:
            return all(finder.find(one) is not None for one in fields)
        except NirengiError:  # two columns for one field, which the run will explain
            return True

    if _RESULT_FIELDS & set(names) or not layer.featureCount():
        return ""
    if has("first", "second", "correlation"):
        return "observation_correlations"
    if has("first", "second", "cxx"):
        return "cross_covariances"
    if has("from", "to"):
        if has("dx", "dy", "dz"):
            return "baselines"
        sights = [name for name in BOOK_COLUMNS if name not in ("distance", "height_difference")]
        if has("type", "value") or any(map(has, sights)):
            return "observations"
        return "levelling" if has("dh") else "observations" if has("distance") else ""
    if has("backsight", "foresight"):
        return "levelling"
    placed = has("x", "y") or has("east", "north") or has("lat", "lon") or has("h_ortho")
    drawn = layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
    return "points" if has("id") and (placed or (drawn and has("role"))) else ""
