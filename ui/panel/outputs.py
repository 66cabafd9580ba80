"""What the panel decides for the user: the method for a survey, and where each file goes."""

from __future__ import annotations

import itertools
import os
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils

from ..layers.survey_file import MEASUREMENTS, SurveyFile, find_survey
from .parameters import TEMPORARY, algorithm_of, input_layers
from .runs import Run
from .storage import is_attached

METHODS = {
    "baselines": ("adjustgnss", "densify", "adjustnetwork"),
    "observations": ("adjustnetwork", "adjustterrestrial"),
    "levelling": ("adjustlevelling", "adjustnetwork"),
}
"""For each kind of measurement, the usual one first."""
TITLE_BLOCK = ("PROJECT", "CLIENT", "SURVEYOR")


def methods_for(kinds: Iterable[str]) -> list[str]:
    """Those that use all of the measurements come first."""
    lists = [METHODS[kind] for kind in MEASUREMENTS if kind in kinds]
    names = dict.fromkeys(name for one in lists for name in one)
    ordered = sorted(names, key=lambda name: not all(name in one for one in lists))
    return [f"nirengi:{name}" for name in ordered if algorithm_of(f"nirengi:{name}")]


def methods_of(run: Run) -> list[str]:
    survey = survey_of(run.parameters)
    kinds = {name.lower() for name in input_layers(run.algorithm_id, run.parameters)}
    methods = methods_for(kinds | set(survey.rows if survey else ()))
    return methods if run.algorithm_id in methods else [run.algorithm_id, *methods]


def survey_of(parameters: dict[str, Any]) -> SurveyFile | None:
    return find_survey(parameters["SURVEY"]) if parameters.get("SURVEY") else None


def unused(folder: Path, stem: str, *endings: str) -> str:
    """The stem, numbered if a file with one of the endings is there already."""
    stems = itertools.chain([stem], (f"{stem}_{number}" for number in itertools.count(2)))
    return next(one for one in stems if not any((folder / (one + e)).exists() for e in endings))


def next_number(parameters: dict[str, Any], taken: Iterable[int]) -> int:
    """Also after the runs that another project left in the survey, or beside it."""
    survey, names = survey_of(parameters), []
    if survey is not None:
        start = f"{survey.path.stem}_"
        beside = [one for one in os.listdir(survey.path.parent) if one.startswith(start)]
        names = [*survey.layers, *(one[len(start) :] for one in beside)]
    earlier = [int(found[1]) for one in names if (found := re.match(r"run(\d+)[_.]", one))]
    return max([0, *taken, *earlier]) + 1


def with_outputs(
    algorithm_id: str, parameters: dict[str, Any], number: int, defaults: bool
) -> dict[str, Any]:
    """A run's own layers in the survey, or else temporary ones. The user's files stay theirs.

    With `defaults` it has the outputs that a dialog would offer, too.
    """
    survey = survey_of(parameters)
    if survey and not (survey.imported and _is_writable(survey.path)):
        survey = None
    algorithm = algorithm_of(algorithm_id)
    parameters = {n: one for n, one in parameters.items() if algorithm.parameterDefinition(n)}
    for definition in algorithm.destinationParameterDefinitions():
        name, is_layer = definition.name(), definition.type() == "sink"
        output = parameters.get(name)
        if output is None and defaults and definition.createByDefault():
            output = {"to": TEMPORARY, "load": is_layer, "name": ""}
        if output is None or not _is_ours(output["to"], survey):
            continue
        word, place = name.lower().removeprefix("output_"), TEMPORARY
        if survey is not None and is_layer:
            place = survey.source(f"run{number}_{word}")
        elif survey is not None:
            ending = f"run{number}_{word}.{definition.defaultFileExtension()}"
            place = str(survey.path.with_name(f"{survey.path.stem}_{ending}"))
        parameters[name] = output | {"to": place}
    return parameters


def delivery_parameters(run: Run, layers: dict[str, str]) -> dict[str, Any]:
    """For the dialog of `deliver`. `layers` has the id of each output that is on the map."""
    algorithm = algorithm_of("nirengi:deliver")
    parameters: dict[str, Any] = {
        name.removeprefix("OUTPUT_"): layer for name, layer in layers.items()
    }
    parameters |= {name: run.parameters.get(name) for name in TITLE_BLOCK}
    survey = survey_of(run.parameters)
    if survey is not None and _is_writable(survey.path):
        endings = {"OUTPUT_LIST": ".xlsx", "OUTPUT_DXF": ".dxf", "OUTPUT_PLAN": ".pdf"}
        stem = unused(survey.path.parent, f"{survey.path.stem}_run{run.number}", *endings.values())
        parameters |= {n: str(survey.path.with_name(stem + end)) for n, end in endings.items()}
    return {n: one for n, one in parameters.items() if one and algorithm.parameterDefinition(n)}


def is_temporary(place: str) -> bool:
    folder = Path(QgsProcessingUtils.tempFolder())
    return place == TEMPORARY or place.startswith("memory:") or folder in Path(place).parents


def _is_writable(path: Path) -> bool:
    lasting = not is_attached(str(path))
    return lasting and os.access(path, os.W_OK) and os.access(path.parent, os.W_OK)


def _is_ours(place: str, survey: SurveyFile | None) -> bool:
    if is_temporary(place) or is_attached(place):
        return True
    if survey is None:
        return False
    path, _, table = place.partition("|layername=")
    if Path(path) == survey.path:
        return not table or bool(re.match(r"run\d+_", table))
    pattern = re.escape(survey.path.stem) + r"_run\d+_"
    return Path(path).parent == survey.path.parent and bool(re.match(pattern, Path(path).name))
