"""The parameters that weight and model a network of several kinds."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...ui.translation import tr
from ..framework import declare
from ..framework.declare import Algorithm
from ..framework.job import Job
from .baseline_model import baseline_model, declare_baseline_model
from .terrestrial_model import (
    declare_levelling_model,
    declare_reductions,
    declare_terrestrial_model,
    sigma_per_kilometre,
    terrestrial_model,
)

if TYPE_CHECKING:
    from ...core.network.options.mixed_model import MixedModel

GEOID_PLANE = "GEOID_PLANE"


def declare_mixed_model(algorithm: Algorithm, unknowns: bool = True) -> None:
    """With `unknowns`, also the scale and the additive constant of the distances."""
    declare_geoid_plane(algorithm)
    declare_terrestrial_model(algorithm, advanced=True)
    declare_levelling_model(algorithm, advanced=True)
    declare_baseline_model(algorithm)
    declare_reductions(algorithm, advanced=True, unknowns=unknowns)
    algorithm.removeParameter("REDUCE")  # With a CRS, the values are always as measured.
    for name, label, help in (
        (
            "CURVATURE",
            tr("Apply curvature and refraction in a local grid"),
            tr("To zenith angles and slope distances. With a CRS they are always applied."),
        ),
        (
            "GEOID_HEIGHT",
            tr("Geoid height of the site (m)"),
            tr("One N for all stations, where there is no geoid. 6 m is 1 ppm in the lengths."),
        ),
        (
            "GRID_AZIMUTHS",
            tr("Azimuths are from grid north"),
            tr("With a CRS, azimuths otherwise are astronomic and count from true north."),
        ),
    ):
        algorithm.parameterDefinition(name).setDescription(label)
        algorithm.parameterDefinition(name).setHelp(help)


def declare_geoid_plane(algorithm: Algorithm) -> None:
    declare.choice(
        algorithm,
        GEOID_PLANE,
        tr("Estimate a geoid plane"),
        tr(
            "A tilt of the geoid over the site, on top of any geoid that is given. It needs "
            "heights from GNSS beside levelling, zenith angles or levelled control."
        ),
        [tr("Without a geoid, where the network shows one"), tr("Always"), tr("Never")],
        optional=True,
        advanced=True,
    )


def mixed_model(job: Job) -> MixedModel:
    from ...core.network.options.mixed_model import GeoidPlane, MixedModel

    return MixedModel(
        baseline_model(job),
        terrestrial_model(job),
        sigma_per_kilometre(job),
        GeoidPlane(job.choice(GEOID_PLANE)),
        job.optional_number("GEOID_SIGMA"),
    )
