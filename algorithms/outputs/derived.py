"""What an adjustment gives for chosen stations: lines between them, and their full covariance."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.progress import part
from ...ui.translation import tr
from ..framework import declare
from ..framework.declare import Algorithm
from ..framework.job import Job
from ..inputs import tables

if TYPE_CHECKING:
    from ...core.adjustment.reporting.columns import Columns
    from ...core.adjustment.result import Adjustment
    from ...ui.layers.adjustment.view import View

PAIRS = "PAIRS"
LINES = "OUTPUT_PAIRS"
COVARIANCES = "OUTPUT_COVARIANCES"


def declare_pairs(algorithm: Algorithm) -> None:
    help = tr(
        "Drawn lines, or a table with from and to. No observation need join them. If empty, every "
        "observed pair."
    )
    label = tr("Pairs for distances, azimuths and height differences")
    tables.declare_table(algorithm, PAIRS, label, help, optional=True, advanced=True)
    help = tr("Between the observed or the chosen pairs, with their sigmas.")
    label = tr("Distances, azimuths and height differences")
    declare.layer_output(algorithm, LINES, label, help, "line", by_default=False)


def declare_covariances(algorithm: Algorithm) -> None:
    help = tr("Separated by commas. If empty, all that are not held, up to 1,000.")
    label = tr("Points whose full covariance is written")
    declare.text(algorithm, "COVARIANCE_POINTS", label, help, advanced=True)
    help = tr("A later adjustment of a mixed network takes it as the covariances of its control.")
    label = tr("Full covariance of the points")
    declare.layer_output(algorithm, COVARIANCES, label, help, "table", by_default=False)


def chosen_pairs(job: Job, view: View) -> Columns:
    """A drawn line may end at a point that only the adjustment has placed."""
    from ...core.adjustment.reporting.derived import derived_columns
    from ...core.design.drawn import read_pairs
    from ...core.design.places import adjusted_points

    if (table := job.table(PAIRS)) is None:
        return {}
    points = adjusted_points(view.adjustment.solution)
    pairs = read_pairs(table, points, fields=tables.fields(job, table, "pairs"))
    return derived_columns(view.adjustment, view.placement, pairs, part(job.progress, 1, 1))


def deliver_pairs(job: Job, view: View) -> None:
    from ...core.adjustment.reporting.derived import derived_columns
    from ...ui.layers.derived import derived_layer

    if job.wants(LINES):
        columns = view.chosen_pairs or derived_columns(view.adjustment, view.placement)
        job.write_layer(LINES, derived_layer(view, columns, job.label(LINES)))


def deliver_covariances(job: Job, adjustment: Adjustment) -> None:
    from ...core.adjustment.reporting.covariance import covariance_columns
    from ...ui.layers.derived import covariance_layer

    if job.wants(COVARIANCES):
        ids, waiting = job.listed_ids("COVARIANCE_POINTS"), part(job.progress, 1, 1)
        columns, notes = covariance_columns(adjustment, ids, waiting)
        job.log(notes)
        job.write_layer(COVARIANCES, covariance_layer(columns, job.label(COVARIANCES)))
