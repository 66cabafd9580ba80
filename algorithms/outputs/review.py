"""Tells the panel of an import, and of an adjustment whose layers go on the map."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingContext, QgsProcessingOutputLayerDefinition

from ...ui.panel import runs
from ...ui.panel.parameters import plain_parameters
from ..framework.job import Job
from ..framework.parameter_values import is_unset
from ..parameters.adjustment import choices

if TYPE_CHECKING:
    from ...core.formats.merging.survey import Survey
    from ...ui.layers.adjustment.view import View

_TURN = "DATUM_PARAMETERS"


def offer_review(job: Job, view: View, lines: str) -> None:
    """A script's run, or a step in the middle of a model, leaves the panel as it is."""
    from ...ui.panel.advice import advice_for
    from ...ui.panel.review import review_of

    def number(name: str) -> float:
        return (job.declares(name) and job.optional_number(name)) or 0.0

    if not runs.listeners or not any(map(_goes_on_the_map, job.parameters.values())):
        return
    has_baselines = not is_unset(job.parameters.get("BASELINES"))
    could_turn = has_baselines and job.declares(_TURN) and not job.flag(_TURN)
    advice = advice_for(view, number, could_turn)
    review = review_of(view, choices(job), (job.listed_points, job.typed_control), advice)
    name = f"nirengi:{job.algorithm.name()}"
    parameters, copies = _parameters(job)
    _announce(
        job, lambda results: runs.Run(name, parameters, results, lines, review, new_inputs=copies)
    )


def offer_survey(job: Job, survey: Survey, output: str) -> None:
    from ...ui.panel.review import review_of_import

    if runs.listeners and job.wants(output):
        review, given = review_of_import(survey), _parameters(job)[0]
        start: dict[str, Any] = {"OUTPUT_CRS": survey.grid} if survey.grid else {}
        start |= {"CURVATURE": True} if survey.from_books else {}
        _announce(
            job, lambda done: runs.Run("", {"SURVEY": done[output], **start}, {}, "", review, given)
        )


def _parameters(job: Job) -> Any:
    return job.on_qgis_thread(lambda: plain_parameters(job.algorithm, job.given, job.context))


def _announce(job: Job, run_of: Callable[[dict[str, Any]], runs.Run]) -> None:
    def announce(results: dict[str, Any], context: QgsProcessingContext) -> None:
        runs.announce(run_of(dict(results)), context)

    job.on_success(announce, on_any_thread=True)


def _goes_on_the_map(value: object) -> bool:
    is_output = isinstance(value, QgsProcessingOutputLayerDefinition)
    return is_output and value.destinationProject is not None  # type: ignore[attr-defined]
