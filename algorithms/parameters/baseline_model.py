"""The parameters of the baselines' stochastic model."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...ui.translation import tr
from ...ui.words.adjustment import correlation_names
from ..framework import declare
from ..framework.declare import Algorithm
from ..framework.job import Job

if TYPE_CHECKING:
    from ...core.network.options.baseline_model import BaselineModel


def declare_baseline_model(algorithm: Algorithm) -> None:
    scale = tr("Multiplies the given sigmas. Those from GNSS software are often far too small.")
    set_up = tr("Of one set-up. It is added to every baseline twice, once for each end.")
    default = tr("For baselines that have no covariance. The two parts add up.")
    for name, label, help, value in (
        ("SCALE_HORIZONTAL", tr("Factor for horizontal sigmas"), scale, 1.0),
        ("SCALE_VERTICAL", tr("Factor for vertical sigmas"), scale, 1.0),
        ("ANTENNA_CENTRING_MM", tr("Antenna centring error (mm)"), set_up, 0.0),
        ("ANTENNA_HEIGHT_MM", tr("Antenna height error (mm)"), set_up, 0.0),
        ("HORIZONTAL_MM", tr("Default horizontal sigma (mm)"), default, 5.0),
        ("HORIZONTAL_PPM", tr("Default horizontal sigma (ppm)"), default, 1.0),
        ("VERTICAL_MM", tr("Default vertical sigma (mm)"), default, 10.0),
        ("VERTICAL_PPM", tr("Default vertical sigma (ppm)"), default, 2.0),
    ):
        declare.number(algorithm, name, label, help, value, minimum=0, advanced=True)
    declare.choice(
        algorithm,
        "CORRELATIONS",
        tr("Correlations between baselines"),
        tr("Which of the covariances between baselines to use. Each keeps its own 3 × 3 matrix."),
        correlation_names(),
        advanced=True,
    )


def baseline_model(job: Job) -> BaselineModel:
    from ...core.network.options.baseline_model import BaselineModel, Correlations

    return BaselineModel(
        horizontal_scale=job.number("SCALE_HORIZONTAL"),
        vertical_scale=job.number("SCALE_VERTICAL"),
        centring=job.number("ANTENNA_CENTRING_MM") / 1e3,
        antenna_height=job.number("ANTENNA_HEIGHT_MM") / 1e3,
        horizontal_sigma=job.number("HORIZONTAL_MM") / 1e3,
        horizontal_ppm=job.number("HORIZONTAL_PPM"),
        vertical_sigma=job.number("VERTICAL_MM") / 1e3,
        vertical_ppm=job.number("VERTICAL_PPM"),
        correlations=Correlations(job.choice("CORRELATIONS")),
    )
