"""What network design judges by: a criterion matrix, and thresholds of reliability."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...ui.translation import tr
from ...ui.words.design import criterion_names
from ..framework import declare
from ..framework.declare import Algorithm
from ..framework.job import Job

if TYPE_CHECKING:
    from ...core.design.criterion import Criterion
    from ...core.design.grading import Thresholds


def declare_criterion(algorithm: Algorithm) -> None:
    declare.choice(
        algorithm,
        "CRITERION",
        tr("Criterion matrix"),
        tr(
            "An ideal, homogeneous and isotropic covariance that the network must match or beat. "
            "Its figures are among the advanced parameters. It is limited to 3,000 coordinates."
        ),
        criterion_names(),
    )
    for name, label, help, default in (
        (
            "CRITERION_D_MM",
            tr("Criterion: sigma of a coordinate, d (mm)"),
            tr("In Alberda's matrix it cancels once the matrix is brought to a datum."),
            10.0,
        ),
        (
            "CRITERION_C_MM",
            tr("Criterion: Alberda's c (mm/√km)"),
            tr("The relative ellipse over s km may have the radius c √(2 s)."),
            10.0,
        ),
        (
            "CRITERION_LENGTH",
            tr("Criterion: Taylor-Karman's characteristic distance (m)"),
            tr("The correlation fades over a few of these. If empty, the points' usual spacing."),
            None,
        ),
        (
            "CRITERION_HEIGHTS",
            tr("Criterion: factor for heights"),
            tr("In a network with positions too, heights may have this many times their sigma."),
            2.0,
        ),
    ):
        declare.number(algorithm, name, label, help, default, minimum=0, advanced=True)
    declare.flag(
        algorithm,
        "CRITERION_ON_CONTROL",
        tr("Criterion: take the fixed points as its datum"),
        tr("When off, the matrix holds for the new points as it stands, with circles of radius d."),
        True,
        advanced=True,
    )


def criterion(job: Job) -> Criterion | None:
    from ...core.design.criterion import Criterion, Structure

    if not job.choice("CRITERION"):
        return None
    return Criterion(
        Structure(job.choice("CRITERION")),
        d=job.number("CRITERION_D_MM") / 1e3,
        c=job.number("CRITERION_C_MM") / 1e3 / 1000**0.5,
        length=job.optional_number("CRITERION_LENGTH") or None,
        height_factor=job.number("CRITERION_HEIGHTS"),
        onto_control=job.flag("CRITERION_ON_CONTROL"),
    )


def declare_thresholds(algorithm: Algorithm) -> None:
    help = tr("An observation gets a grade only if it is within all three of that grade's limits.")
    for name, label, default, most in (
        ("GOOD_REDUNDANCY", tr("Well checked: smallest redundancy"), 0.5, 1),
        ("GOOD_MDB", tr("Well checked: largest detectable bias (sigmas)"), 6.0, None),
        ("GOOD_EXTERNAL", tr("Well checked: largest δ̄"), 6.0, None),
        ("ADEQUATE_REDUNDANCY", tr("Adequately checked: smallest redundancy"), 0.3, 1),
        ("ADEQUATE_MDB", tr("Adequately checked: largest detectable bias (sigmas)"), 8.0, None),
        ("ADEQUATE_EXTERNAL", tr("Adequately checked: largest δ̄"), 10.0, None),
    ):
        declare.number(
            algorithm, name, label, help, default, minimum=0, maximum=most, advanced=True
        )


def thresholds(job: Job) -> Thresholds:
    from ...core.design.grading import Limits, Thresholds

    return Thresholds(
        *(
            Limits(*(job.number(f"{grade}_{name}") for name in ("REDUNDANCY", "MDB", "EXTERNAL")))
            for grade in ("GOOD", "ADEQUATE")
        )
    )
