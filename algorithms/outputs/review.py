"""Tells the review panel of an adjustment whose layers go on the map."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingContext, QgsProcessingOutputLayerDefinition

from ...ui.panel import runs
from ..framework.job import Job
from ..parameters.adjustment import choices

if TYPE_CHECKING:
    from ...ui.layers.adjustment.view import View


def offer_review(job: Job, view: View, lines: str) -> None:
    """A script's run, or a step in the middle of a model, leaves the panel as it is."""
    from ...ui.panel.review import review_of

    if not runs.listeners or not any(map(_goes_on_the_map, job.parameters.values())):
        return
    review = review_of(view, choices(job))
    algorithm_id, parameters = f"nirengi:{job.algorithm.name()}", dict(job.parameters)

    def announce(results: dict[str, Any], context: QgsProcessingContext) -> None:
        runs.announce(runs.Run(algorithm_id, parameters, results, lines, review), context)

    job.on_success(announce)


def _goes_on_the_map(value: object) -> bool:
    is_output = isinstance(value, QgsProcessingOutputLayerDefinition)
    return is_output and value.destinationProject is not None  # type: ignore[attr-defined]
