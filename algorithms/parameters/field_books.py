"""What the user is asked where a field book leaves it open."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingAlgorithm

from ...ui.translation import tr
from ..framework import declare
from ..framework.job import Job

if TYPE_CHECKING:
    from ...core.formats.fieldbooks.options import BookOptions

BOOK_SETUPS = "BOOK_SETUPS"
BOOK_AXES = "BOOK_AXES"
BOOK_FEET = "BOOK_FEET"
TURNING_POINTS = "TURNING_POINTS"
BENCH_MARKS = "BENCH_MARKS"


def declare_book_options(algorithm: QgsProcessingAlgorithm) -> None:
    declare.text(
        algorithm,
        BOOK_SETUPS,
        tr("Set-ups that a field book does not record"),
        tr(
            "The station, and after @ the instrument height in metres, as in S1@1.55. For several, "
            "give the file and the line where each begins: day1.gsi=S1; day1.gsi:120=S2@1.48."
        ),
        advanced=True,
    )
    declare.choice(
        algorithm,
        BOOK_AXES,
        tr("Order of a field book's coordinates"),
        tr("Only for books that do not state it. Without it, their coordinates are left out."),
        [tr("Not stated"), tr("North, east"), tr("East, north")],
        optional=True,
        advanced=True,
    )
    declare.choice(
        algorithm,
        BOOK_FEET,
        tr("Foot of a field book"),
        tr("Only for books in feet that do not say which foot. The two differ by 2 ppm."),
        [tr("Not stated"), tr("International foot"), tr("US survey foot")],
        optional=True,
        advanced=True,
    )
    declare.choice(
        algorithm,
        TURNING_POINTS,
        tr("Turning points of a level book"),
        tr(
            "Set-ups are added up across turning points, into one run from mark to mark. A line "
            "always begins and ends on a mark."
        ),
        [
            tr("Numbered points inside a line, such as 7 or TP7"),
            tr("All points inside a line"),
            tr("None: every point is a mark"),
        ],
        optional=True,
        advanced=True,
    )
    declare.text(
        algorithm,
        BENCH_MARKS,
        tr("Bench marks of a level book"),
        tr("Ids that are never turning points, with commas between them."),
        advanced=True,
    )


def book_options(job: Job) -> BookOptions:
    from ...core.formats.fieldbooks import options

    # Not cut at commas, so that a height with a decimal comma is not taken for two set-ups.
    entries = re.split(r"[;\n]", re.sub(r"(@\s*-?\d+),(?=\d)", r"\1.", job.text(BOOK_SETUPS)))
    return options.BookOptions(
        setups=options.parse_setups(entry for entry in entries if entry.strip()),
        axes=options.BookAxes(job.choice(BOOK_AXES)),
        feet=options.BookFeet(job.choice(BOOK_FEET)),
        turning_points=options.TurningPoints(job.choice(TURNING_POINTS)),
        bench_marks=job.ids(BENCH_MARKS),
    )
