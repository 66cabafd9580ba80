"""For algorithms that take one network of any kind: baselines, observations or levelling."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.messages import InputError
from ..core.progress import part
from . import inputs
from .adjustment_parameters import choices, declare_choices
from .baseline_model import baseline_model, declare_baseline_model
from .job import Job
from .parameters import Algorithm
from .terrestrial_model import (
    declare_levelling_model,
    declare_reductions,
    declare_terrestrial_model,
    sigma_per_kilometre,
    terrestrial_model,
)

if TYPE_CHECKING:
    from ..core.network.model import Network


def declare_any_network(algorithm: Algorithm) -> None:
    inputs.declare_points(algorithm, optional=True)
    inputs.declare_observations(algorithm, optional=True)
    inputs.declare_baselines(algorithm, optional=True)
    inputs.declare_levelling(algorithm, optional=True)
    declare_choices(algorithm)
    declare_terrestrial_model(algorithm, advanced=True)
    declare_reductions(algorithm, advanced=True)
    declare_baseline_model(algorithm)
    declare_levelling_model(algorithm, advanced=True)
    inputs.declare_table_options(algorithm)


def measured_network(job: Job) -> Network:
    from ..core.adjustment.settings import Settings
    from ..core.adjustment.terrestrial import first_solution
    from ..core.network.gnss import gnss_network
    from ..core.network.levelling import levelling_network

    points, chosen = inputs.points(job), choices(job)
    baselines, observations = inputs.baselines(job), inputs.observations(job)
    levelling = inputs.levelling(job)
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
