"""The parameters that weight and reduce total-station observations and levelling."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...ui.translation import tr
from ..framework import declare
from ..framework.declare import Algorithm
from ..framework.job import Job

if TYPE_CHECKING:
    from ...core.network.options.terrestrial_model import TerrestrialModel


def declare_terrestrial_model(algorithm: Algorithm, advanced: bool = False) -> None:
    """The default sigmas."""
    angle = tr("For angles without a sigma, whatever their unit. 1 mgon is 10 cc, or 3.24″.")
    distance = tr("For distances without a sigma. The two parts add up.")
    height = tr("For height differences without a sigma.")
    centring = tr(
        "Of the instrument and of each target. It is added to every sigma in plan, and the rounds "
        "of a sight share it."
    )
    for name, label, help, value, rare in (
        ("ANGLE_MGON", tr("Default angle sigma (mgon)"), angle, 1.0, advanced),
        ("DISTANCE_MM", tr("Default distance sigma (mm)"), distance, 5.0, advanced),
        ("DISTANCE_PPM", tr("Default distance sigma (ppm)"), distance, 2.0, advanced),
        ("HEIGHT_MM", tr("Default sigma of a height difference (mm)"), height, 2.0, True),
        ("CENTRING_MM", tr("Centring error (mm)"), centring, 0.0, True),
    ):
        declare.number(algorithm, name, label, help, value, minimum=0, advanced=rare)


def declare_reductions(algorithm: Algorithm, advanced: bool = False, unknowns: bool = True) -> None:
    """With `unknowns`, also the scale and the additive constant."""
    declare.flag(
        algorithm,
        "REDUCE",
        tr("Reduce the measured values to the map plane"),
        tr(
            "For values as they were measured: applies height, scale factor, arc-to-chord, "
            "curvature and refraction. When off, the values count as already in the plane."
        ),
        advanced=advanced,
    )
    declare.flag(
        algorithm,
        "CURVATURE",
        tr("Apply curvature and refraction"),
        tr("To zenith angles and slope distances. This works in a local grid too."),
        advanced=True,
    )
    declare.number(
        algorithm,
        "REFRACTION",
        tr("Refraction coefficient"),
        tr("The Earth's radius over that of the line of sight."),
        0.13,
        minimum=-10,
        maximum=10,
        advanced=True,
    )
    declare.number(
        algorithm,
        "MEAN_HEIGHT",
        tr("Mean height of the network (m)"),
        tr("For reducing the distances of stations that have no height."),
        None,
        minimum=-12_000,
        maximum=12_000,
        advanced=True,
    )
    declare.number(
        algorithm,
        "GEOID_HEIGHT",
        tr("Geoid height for the reduction (m)"),
        tr("Added to orthometric heights, to reduce distances to the ellipsoid. 6 m is 1 ppm."),
        0.0,
        minimum=-200,
        maximum=200,
        advanced=True,
    )
    declare.flag(
        algorithm,
        "GRID_AZIMUTHS",
        tr("Azimuths are from grid north even when reducing"),
        tr("When reducing, azimuths otherwise count from true north."),
        advanced=True,
    )
    declare.number(
        algorithm,
        "GRID_HEIGHT",
        tr("Height of the local grid (m)"),
        tr(
            "For points without a CRS: reduces the measured values to a grid that is true to scale "
            "at this height, with curvature and refraction. 0 is sea level."
        ),
        None,
        minimum=-12_000,
        maximum=12_000,
        advanced=True,
    )
    declare.choice(
        algorithm,
        "DISTANCE_HEIGHT",
        tr("Height of the horizontal distances"),
        tr(
            "When reducing. A slope distance times the sine of its zenith angle is at the target's."
        ),
        [tr("The mean of both ends"), tr("The station's"), tr("The target's")],
        optional=True,
        advanced=True,
    )
    if not unknowns:
        return
    declare.flag(
        algorithm,
        "CONSTANT_UNKNOWN",
        tr("Estimate an additive constant for the distances"),
        tr("One correction to all distances, as for a wrong prism constant."),
        advanced=True,
    )
    declare.flag(
        algorithm,
        "SCALE_UNKNOWN",
        tr("Estimate a scale for the distances"),
        tr("One factor between the measured distances and the control. Needs two fixed points."),
        advanced=True,
    )


def terrestrial_model(job: Job, reductions: bool = True) -> TerrestrialModel:
    """`reductions` says whether `declare_reductions` was called too."""
    from dataclasses import replace

    from ...core.network.options.terrestrial_model import MILLIGON, TerrestrialModel

    model = TerrestrialModel(
        angle_sigma=job.number("ANGLE_MGON") * MILLIGON,
        distance_sigma=job.number("DISTANCE_MM") / 1e3,
        distance_ppm=job.number("DISTANCE_PPM"),
        height_sigma=job.number("HEIGHT_MM") / 1e3,
        centring=job.number("CENTRING_MM") / 1e3,
    )
    if not reductions:
        return model
    return replace(
        model,
        scale_unknown=job.declares("SCALE_UNKNOWN") and job.flag("SCALE_UNKNOWN"),
        constant_unknown=job.declares("CONSTANT_UNKNOWN") and job.flag("CONSTANT_UNKNOWN"),
        grid_height=job.optional_number("GRID_HEIGHT") if job.declares("GRID_HEIGHT") else None,
        distance_level=(0.5, 0.0, 1.0)[job.choice("DISTANCE_HEIGHT")],
        reduce=job.declares("REDUCE") and job.flag("REDUCE"),
        curvature=job.declares("CURVATURE") and job.flag("CURVATURE"),
        refraction=job.number("REFRACTION"),
        mean_height=job.optional_number("MEAN_HEIGHT"),
        geoid_height=job.number("GEOID_HEIGHT"),
        grid_azimuths=job.flag("GRID_AZIMUTHS"),
    )


def declare_levelling_model(algorithm: Algorithm, advanced: bool = False) -> None:
    declare.number(
        algorithm,
        "KILOMETRE_MM",
        tr("Sigma of 1 km of levelling (mm)"),
        tr("A row without a sigma gets this times the square root of its length in km."),
        1.0,
        minimum=0,
        advanced=advanced,
    )


def sigma_per_kilometre(job: Job) -> float:
    return job.number("KILOMETRE_MM") / 1e3
