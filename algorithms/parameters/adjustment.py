"""The parameters that the adjustments share: datum, control, tests and reliability."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import TYPE_CHECKING

from ...ui.translation import tr
from ...ui.words.adjustment import datum_names, outlier_test_names
from ..framework import declare
from ..framework.declare import Algorithm
from ..framework.job import Job

if TYPE_CHECKING:
    from ...core.network.choices import Choices
    from ...core.quality.settings import Settings

DATUM = "DATUM"
EXCLUDE = "EXCLUDE"
RELEASE = "RELEASE"


def declare_datum(algorithm: Algorithm) -> None:
    declare.choice(
        algorithm,
        DATUM,
        tr("Datum"),
        tr(
            "As the roles say: fixed points are held, and any remaining defect goes to the datum "
            "points. The free datums hold nothing and test the observations alone: the total trace "
            "spreads the datum over all points, the partial trace over the control, and minimal "
            "constraints pin just enough coordinates of the first control points."
        ),
        datum_names(),
    )


def declare_choices(algorithm: Algorithm) -> None:
    """Lists of ids that override the tables."""
    declare.text(
        algorithm,
        "FIXED_POINTS",
        tr("Ids of fixed points"),
        tr("Separated by commas or spaces. Needed only where the points have no role field."),
    )
    for name, label, help in (
        (
            "DATUM_POINTS",
            tr("Ids of datum points"),
            tr("They define a free datum, without being held."),
        ),
        (RELEASE, tr("Ids of control points to release"), tr("They are adjusted as new points.")),
    ):
        declare.text(algorithm, name, label, help, advanced=True)
    declare_exclusions(algorithm)


def declare_exclusions(algorithm: Algorithm) -> None:
    help = tr("As the output shows them. Without an id field, the first row is 1.")
    declare.text(algorithm, EXCLUDE, tr("Ids of measurements to leave out"), help, advanced=True)


def choices(job: Job) -> Choices:
    from ...core.network.choices import Choices

    return Choices(*map(job.listed_ids, ("FIXED_POINTS", "DATUM_POINTS", RELEASE, EXCLUDE)))


def declare_levels(algorithm: Algorithm) -> None:
    """ALPHA, and the δ₀ of the reliability."""
    declare.significance_level(
        algorithm, tr("Of the tests. Confidence regions hold with one minus this.")
    )
    help = tr("With the power, it gives δ₀ for the minimal detectable bias: 4.13 by default.")
    label = tr("Level of the test for the detectable bias")
    declare.number(
        algorithm, "MDB_ALPHA", label, help, 0.001, minimum=1e-9, maximum=0.5, advanced=True
    )
    help = tr("How often a blunder as large as the minimal detectable bias is found.")
    label = tr("Power of the test")
    declare.number(algorithm, "POWER", label, help, 0.8, minimum=0.5, maximum=0.9999, advanced=True)
    help = tr("If given, it takes the place of the level and the power above.")
    declare.number(
        algorithm, "DELTA0", tr("Non-centrality δ₀"), help, None, minimum=0, advanced=True
    )


def basic_settings(job: Job) -> Settings:
    """From `declare_levels`, and from `declare_datum` where it was called."""
    from ...core.engine.datum import DatumKind
    from ...core.quality.settings import Settings, non_centrality

    delta0 = job.optional_number("DELTA0") if job.declares("DELTA0") else non_centrality()
    return Settings(
        datum=DatumKind(job.choice(DATUM) if job.declares(DATUM) else 0),
        alpha=job.number("ALPHA"),
        delta0=delta0 or non_centrality(job.number("MDB_ALPHA"), job.number("POWER")),
        power=job.number("POWER"),
    )


def declare_datum_parameters(algorithm: Algorithm) -> None:
    declare.flag(
        algorithm,
        "DATUM_PARAMETERS",
        tr("Estimate three rotations and a scale"),
        tr("Between the baselines and the control. Needs three fixed points off a line."),
    )


def declare_tests(algorithm: Algorithm, remove: bool = False, vectors: bool = False) -> None:
    """All that `settings` reads but the datum. `vectors` is for networks of baselines."""
    declare.flag(
        algorithm,
        "REMOVE_OUTLIERS",
        tr("Remove outliers"),
        tr("One at a time, the worst first. When off, outliers are only flagged."),
        remove,
    )
    if vectors:
        label = tr("Remove whole baselines")
        help = tr("When off, a single component is removed where that explains the misfit.")
        declare.flag(algorithm, "REMOVE_WHOLE_VECTORS", label, help, advanced=True)
    declare.choice(
        algorithm,
        "OUTLIER_TEST",
        tr("Outlier test"),
        tr(
            "Baarda's test trusts the given sigmas. The other two estimate their scale from the "
            "data."
        ),
        outlier_test_names(),
        advanced=True,
    )
    declare_levels(algorithm)
    declare.number(
        algorithm,
        "ALPHA0",
        tr("Level of each outlier test"),
        tr("If empty, it is chosen so that all the tests together have the significance level."),
        None,
        minimum=0,
        maximum=0.5,
        advanced=True,
    )
    for name, label, help in (
        (
            "VARIANCE_COMPONENTS",
            tr("Estimate variance components"),
            tr(
                "Scales the sigmas of each type or group of observations to fit the residuals. "
                "Baselines get a horizontal and a vertical factor."
            ),
        ),
        (
            "A_PRIORI",
            tr("Scale the precision by the a priori σ₀"),
            tr("When off, sigmas and ellipses are scaled by the σ₀ that the residuals give."),
        ),
        (
            "ONE_SIDED",
            tr("One-sided global test"),
            tr("Only a σ₀ that is too large then fails."),
        ),
    ):
        declare.flag(algorithm, name, label, help, advanced=True)
    declare.integer(
        algorithm,
        "A_PRIORI_DOF",
        tr("Degrees of freedom of the a priori σ₀"),
        tr("For sigmas that were themselves estimated. If empty, they count as exactly known."),
        None,
        minimum=0,
        advanced=True,
    )


def settings(job: Job) -> Settings:
    from ...core.quality.settings import OutlierTest

    vectors = job.declares("REMOVE_WHOLE_VECTORS")
    return replace(
        basic_settings(job),
        outlier_test=OutlierTest(job.choice("OUTLIER_TEST")),
        alpha0=job.optional_number("ALPHA0") or None,
        remove_outliers=job.flag("REMOVE_OUTLIERS"),
        remove_whole_vectors=vectors and job.flag("REMOVE_WHOLE_VECTORS"),
        variance_components=job.flag("VARIANCE_COMPONENTS"),
        a_priori=job.flag("A_PRIORI"),
        one_sided=job.flag("ONE_SIDED"),
        a_priori_dof=job.optional_integer("A_PRIORI_DOF") or math.inf,
    )
