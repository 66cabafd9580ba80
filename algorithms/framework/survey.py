"""SURVEY: one file in place of an algorithm's separate tables."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext

from ...core.messages import Caution, Message
from ...ui.layers.survey_file import (
    COMPANIONS,
    MEASUREMENTS,
    RARE,
    SurveyFile,
    find_survey,
    open_survey,
)
from .parameter_values import Values, is_unset
from .writing.protection import files_read

SURVEY = "SURVEY"
_ANGLE_UNIT = "ANGLE_UNIT"


@dataclass
class SurveyInputs:
    parameters: dict[str, Any]
    """As they were given, with the survey's tables in place of those that were not."""
    file: SurveyFile | None = None
    taken: dict[str, str] = field(default_factory=dict)
    """The parameters that were filled in, and what messages call their tables."""
    notes: list[Message] = field(default_factory=list)

    def take(self, survey: SurveyFile, table: str) -> None:
        self.parameters[table.upper()] = survey.source(table)
        self.taken[table.upper()] = f"{survey.path.name} ({table})"


def survey_inputs(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> SurveyInputs:
    values, inputs = Values(algorithm, parameters, context), SurveyInputs(dict(parameters))
    if not values.declares(SURVEY):
        return inputs

    def wanted(name: str) -> bool:
        return values.declares(name) and is_unset(parameters.get(name))

    if text := values.text(SURVEY):
        inputs.file = survey = open_survey(text.partition("|")[0])
        for table in survey.rows:
            if table not in COMPANIONS and wanted(table.upper()):
                inputs.take(survey, table)
        inputs.notes += _unused(survey, values)
        if survey.imported and "OBSERVATIONS" in inputs.taken and values.declares(_ANGLE_UNIT):
            if values.choice(_ANGLE_UNIT):
                gon = Message("The angles of an imported survey are gon, and were read as such.")
                inputs.notes.append(gon)
            inputs.parameters[_ANGLE_UNIT] = 0

    # Covariances belong to their baselines, so they come from wherever those do.
    for companion, main in COMPANIONS.items():
        for path, layer in files_read(inputs.parameters.get(main.upper()), True, context):
            home = find_survey(path) if layer == main and wanted(companion.upper()) else None
            if home and (home.imported or main.upper() in inputs.taken) and companion in home.rows:
                inputs.take(home, companion)
    inputs.notes += _unused_pairs(inputs, values)
    if inputs.taken:
        tables = ", ".join(inputs.taken.values())
        inputs.notes.insert(0, Message("Taken from the survey: {tables}.", tables=tables))
    return inputs


def _unused_pairs(inputs: SurveyInputs, values: Values) -> list[Message]:
    held = inputs.file.rows if inputs.file and values.declares("A_PRIORI") else {}
    return [
        Caution(
            "This algorithm does not use the survey's table {table}. 'Adjust a network' does.",
            table=table,
        )
        for table in RARE
        if table in held
        and COMPANIONS[table].upper() in inputs.taken
        and not values.declares(table.upper())
    ]


def _unused(survey: SurveyFile, values: Values) -> list[Message]:
    tables = [
        one for one in MEASUREMENTS if one in survey.rows and not values.declares(one.upper())
    ]
    note = Caution(
        "The survey has other measurements too, which this algorithm does not use: {tables}.",
        tables=", ".join(tables),
    )
    return [note] if tables else []
