"""What the checks before adjusting share: choices, named loops and the level."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...ui.translation import tr
from ..framework import declare
from ..framework.declare import Algorithm
from ..framework.job import Job
from .adjustment import EXCLUDE, declare_exclusions

if TYPE_CHECKING:
    from ...core.network.choices import Choices

LOOPS = "LOOPS"
ALPHA = "ALPHA"


def declare_choices(algorithm: Algorithm) -> None:
    declare.text(
        algorithm,
        "FIXED_POINTS",
        tr("Ids of known points"),
        tr("Separated by commas or spaces. Needed only where the points have no role field."),
    )
    declare_exclusions(algorithm)


def choices(job: Job) -> Choices:
    from ...core.network.choices import Choices

    return Choices(fixed=job.listed_ids("FIXED_POINTS"), excluded=job.listed_ids(EXCLUDE))


def declare_loops_and_level(algorithm: Algorithm) -> None:
    declare.text(
        algorithm,
        LOOPS,
        tr("Loops of your own"),
        tr(
            "Closed besides the loops that are found. Put commas between stations and semicolons "
            "between loops, as in: A, B, C; A, C, D."
        ),
        advanced=True,
    )
    declare.significance_level(
        algorithm,
        tr("How often one kind of check raises a false alarm in a network without blunders."),
    )
