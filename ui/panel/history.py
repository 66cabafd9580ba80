"""The runs of a project, and their place on the map."""

from __future__ import annotations

import os
from pathlib import Path

from qgis.core import QgsProcessingContext, QgsProject, QgsVectorLayer

from ..layers.local_grid import drop_placeholder
from ..layers.survey_file import MEASUREMENTS, open_survey
from ..translation import tr
from . import groups
from .outputs import is_temporary, methods_for, next_number
from .parameters import algorithm_of
from .runs import Run
from .storage import attach, memory_layers


class History:
    def __init__(self) -> None:
        self.runs: list[Run] = []

    def next_number(self, parameters: dict[str, object]) -> int:
        return next_number(parameters, (run.number for run in self.runs))

    def import_of(self, run: Run) -> Run | None:
        survey = run.parameters.get("SURVEY")
        imports = (one for one in reversed(self.runs) if not one.adjusted)
        return next((one for one in imports if one.parameters["SURVEY"] == survey), None)

    def add_survey(self, run: Run) -> None:
        """Puts its tables on the map, and chooses its method."""
        _keep_files(run)
        for earlier in [
            one for one in self.runs if one.parameters.get("SURVEY") == run.parameters["SURVEY"]
        ]:
            if not earlier.adjusted:
                self.remove(earlier)
        survey, project = open_survey(run.parameters["SURVEY"]), QgsProject.instance()
        kinds = [kind for kind in MEASUREMENTS if kind in survey.rows]
        run.algorithm_id = methods_for(kinds or MEASUREMENTS)[0]
        run.number = min([0, *(one.number for one in self.runs)]) - 1
        run.lines_output = f"OUTPUT_{kinds[0].upper()}" if len(kinds) == 1 else ""
        titles = tr("Points"), tr("GNSS baselines"), tr("Observations"), tr("Levelling")
        for table, title in zip(("points", *MEASUREMENTS), titles):
            if table in survey.rows:
                options = QgsVectorLayer.LayerOptions()
                options.skipCrsValidation = True
                layer = QgsVectorLayer(survey.source(table), title, "ogr", options)
                drop_placeholder(layer)
                project.addMapLayer(layer, False)
                run.results[f"OUTPUT_{table.upper()}"] = survey.source(table)
        self.runs.append(run)
        self.place(run)

    def add(self, run: Run, instead_of: Run | None = None) -> None:
        _keep_files(run)
        run.number = run.number or self.next_number(run.parameters)
        groups.keep_inputs(run)
        files = _files(run)
        for earlier in self.runs:
            earlier.replaced |= bool(files & _files(earlier))
        if instead_of in self.runs:
            run.layers = instead_of.layers
            self.runs[self.runs.index(instead_of)] = run
        else:
            self.runs.append(run)
        QgsProject.instance().setDirty(True)

    def place_own(self, run: Run, context: QgsProcessingContext) -> None:
        """For a run of the panel, whose layers no dialog loads."""
        run.layers.add(run.results)
        self._take_over(run)
        run.layers.refresh(run.results, context)
        run.layers.load(context, run.results)
        self.place(run)

    def place(self, run: Run) -> None:
        run.layers.add(run.results)
        self._take_over(run)
        groups.gather(run)
        groups.show_only(run, self.runs)
        for layer in memory_layers([run]):
            layer.setCustomProperty("skipMemoryLayersCheck", 1)  # the project keeps its features

    def remove(self, run: Run) -> None:
        groups.remove(run)
        self.runs.remove(run)
        QgsProject.instance().setDirty(True)

    def _take_over(self, run: Run) -> None:
        for earlier in self.runs:
            if earlier is not run:
                run.layers.take_over(earlier.layers)


def _files(run: Run) -> set[object]:
    outputs = (one for name, one in run.results.items() if name.startswith("OUTPUT_") and one)
    return set(outputs) if run.adjusted else set()


def _keep_files(run: Run) -> None:
    """Processing's temporary files end with QGIS, so the project gets copies."""
    algorithm = algorithm_of(run.algorithm_id)
    reports = () if algorithm is None else algorithm.destinationParameterDefinitions()
    reports = {one.name() for one in reports if one.type() == "fileDestination"}
    for values, names in ((run.parameters, list(run.parameters)), (run.results, reports)):
        for name in names:
            path, bar, rest = str(values.get(name)).partition("|")
            if Path(path).is_absolute() and is_temporary(path) and os.path.isfile(path):
                values[name] = attach(path) + bar + rest
