"""For algorithms that take one network of any kind: baselines, observations or levelling."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.messages import InputError
from ...core.progress import part
from ..framework.declare import Algorithm
from ..framework.job import Job
from ..parameters.adjustment import choices, declare_choices
from ..parameters.baseline_model import baseline_model, declare_baseline_model
from ..parameters.terrestrial_model import (
    declare_levelling_model,
    declare_reductions,
    declare_terrestrial_model,
    sigma_per_kilometre,
    terrestrial_model,
)
from . import tables

if TYPE_CHECKING:
    from ...core.network.model import Network


def declare_any_network(algorithm: Algorithm) -> None:
    tables.declare_survey(algorithm)
    tables.declare_points(algorithm, optional=True)
    tables.declare_observations(algorithm, optional=True)
    tables.declare_baselines(algorithm, optional=True)
    tables.declare_levelling(algorithm, optional=True)
    declare_choices(algorithm)
    declare_terrestrial_model(algorithm, advanced=True)
    declare_reductions(algorithm, advanced=True)
    declare_baseline_model(algorithm)
    declare_levelling_model(algorithm, advanced=True)
    tables.declare_table_options(algorithm)


def measured_network(job: Job) -> Network:
    from ...core.adjustment.terrestrial import first_solution
    from ...core.network.gnss.build import gnss_network
    from ...core.network.levelling import levelling_network
    from ...core.quality.settings import Settings

    points, chosen = tables.points(job), choices(job)
    baselines, observations = tables.baselines(job), tables.observations(job)
    levelling = tables.levelling(job)
    if [baselines, observations, levelling].count(None) == 2:
        if baselines is not None:
            return gnss_network(points, baselines, baseline_model(job), chosen)
        if observations is not None:
            # Solving once is what shows angles in the wrong unit, or a start too far off.
            model, waiting = terrestrial_model(job), part(job.progress, 0, 0)
            return first_solution(points, observations, Settings(), model, chosen, waiting)[
                0
            ].network
        if levelling is not None:
            return levelling_network(points, levelling, sigma_per_kilometre(job), chosen)
    raise InputError(
        "Give exactly one table of measurements: baselines, observations or levelling."
    )
