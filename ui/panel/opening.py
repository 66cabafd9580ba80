"""Files that are dropped on the panel: what to import, and into which survey."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsSettings
from qgis.PyQt.QtWidgets import QFileDialog, QMessageBox, QWidget

from ..translation import tr
from .outputs import TITLE_BLOCK, survey_of, unused
from .runs import Run

_CONTROL = ("FIXED_POINTS", "RELEASE", "CONTROL", "CONTROL_CRS", "POINTS_CRS")
CARRIED = (*_CONTROL, "OUTPUT_CRS", *TITLE_BLOCK)
"""These stay true when files are added. The ids of measurements may not."""
_LAST_FOLDER = "Nirengi/lastFolder"


def choose_files(parent: QWidget) -> list[str]:
    start = str(QgsSettings().value(_LAST_FOLDER) or QgsProject.instance().homePath())
    paths = QFileDialog.getOpenFileNames(parent, tr("Open the files of a survey"), start)[0]
    if paths:
        QgsSettings().setValue(_LAST_FOLDER, os.path.dirname(paths[0]))
    return list(paths)


def adds_to(parent: QWidget, imported: Run) -> bool | None:
    """Whether the files belong to the survey that is open. None if the user thinks again."""
    question = tr(
        "Do these files belong to the survey {name}? Its own files are then imported again with "
        "them, into a new survey that keeps the control.",
        name=Path(imported.parameters["SURVEY"]).stem,
    )
    buttons = QMessageBox.StandardButton
    answer = QMessageBox.question(
        parent, "Nirengi", question, buttons.Yes | buttons.No | buttons.Cancel
    )
    return None if answer == buttons.Cancel else bool(answer == buttons.Yes)


def import_parameters(
    parent: QWidget, paths: Sequence[str], earlier: Run | None
) -> dict[str, Any] | None:
    """The survey goes beside its first file, and never over another."""
    options, survey = {}, None
    if earlier is not None:
        given, survey = earlier.imported_with or {}, survey_of(earlier.parameters)
        options = {n: one for n, one in given.items() if not n.startswith(("OUTPUT_", "FOLDER"))}
    paths = list(dict.fromkeys([*(survey.sources if survey else ()), *paths]))
    first = Path(paths[0])
    place = first.with_name(unused(first.parent, first.stem, ".gpkg") + ".gpkg")
    if not os.access(first.parent, os.W_OK):
        start = str(Path(QgsProject.instance().homePath() or Path.home(), place.name))
        chosen = QFileDialog.getSaveFileName(parent, tr("Survey"), start, "GeoPackage (*.gpkg)")[0]
        if not chosen:
            return None
        place = Path(chosen).with_suffix(".gpkg")
    return options | {"INPUT": paths, "OUTPUT_SURVEY": str(place)}
