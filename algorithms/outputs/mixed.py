"""What an adjustment of several kinds gives beside the usual outputs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...ui.translation import tr
from ..framework import declare
from ..framework.declare import Algorithm
from ..framework.job import Job
from .adjustment import BASELINES

if TYPE_CHECKING:
    from ...ui.layers.adjustment.view import View


def declare_results(algorithm: Algorithm) -> None:
    for name, label in (
        ("DISTANCE_SCALE", tr("Scale of the distances (ppm)")),
        ("CONSTANT", tr("Additive constant (mm)")),
        ("GEOID_LEVEL", tr("Level of the geoid (mm)")),
        ("GEOID_EAST", tr("Geoid slope towards east (mm/km)")),
        ("GEOID_NORTH", tr("Geoid slope towards north (mm/km)")),
    ):
        declare.number_result(algorithm, name, label)


def write_baselines(job: Job, view: View) -> None:
    """Apart from the other measurements."""
    from ...core.records.mixed import measurements_of
    from ...ui.layers.adjustment.layers import observations_layer

    tables = measurements_of(view.adjustment.network.records)
    rows = tables.rows_of(tables.baselines)
    job.write_layer(BASELINES, lambda: observations_layer(view, job.label(BASELINES), rows))
