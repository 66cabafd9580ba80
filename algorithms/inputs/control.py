"""Control that is typed or listed apart from the points, and its weight."""

from __future__ import annotations

import os
from dataclasses import replace
from typing import TYPE_CHECKING

from ...ui.translation import tr
from ..framework import declare
from ..framework.declare import Algorithm
from ..framework.text_options import text_options

if TYPE_CHECKING:
    from ...core.records.checked import PointRecords
    from ...core.records.table import Table
    from ..framework.job import Job

CONTROL, CONTROL_CRS = "CONTROL", "CONTROL_CRS"
SIGMAS = "CONTROL_SIGMA_MM", "CONTROL_HEIGHT_SIGMA_MM"


def declare_control(algorithm: Algorithm) -> None:
    help = tr(
        "A small table of points with its header, such as id;east;north;h_ortho, or the path of a "
        "file with one. These points are fixed, at these coordinates in place of their own."
    )
    label = tr("Coordinates of the control")
    declare.text(algorithm, CONTROL, label, help, multiline=True, advanced=True)
    help = tr("If empty, that of the points.")
    declare.crs(algorithm, CONTROL_CRS, tr("CRS of the control"), help, advanced=True)
    help = tr("Weights the fixed points instead of holding them. It adds to their own sigmas.")
    labels = tr("Sigma of the control's positions (mm)"), tr("Sigma of the control's heights (mm)")
    for name, label in zip(SIGMAS, labels):
        declare.number(algorithm, name, label, help, None, minimum=0, advanced=True)


def with_control(job: Job, points: PointRecords | None) -> PointRecords | None:
    from ...core.records.checked import Form
    from ...core.tables import control

    job.listed_points = points
    if not job.declares(CONTROL):
        return points
    if job.text(CONTROL):
        axes = job.choice("PLANE_AXES")
        crs = job.crs(CONTROL_CRS)
        if crs is None and (points is None or points.form is Form.NONE):
            crs = job.crs("POINTS_CRS")
        given = control.read_control(control_table(job), points, crs, axes)
        job.typed_control = given
        points = control.with_control(_released(job, points), given, _named(job))
    horizontal, vertical = sigmas(job)
    if points is not None and (horizontal or vertical):
        points = control.with_sigmas(points, horizontal, vertical)
    return points


def sigmas(job: Job) -> tuple[float, float]:
    horizontal, vertical = ((job.optional_number(name) or 0.0) / 1e3 for name in SIGMAS)
    return horizontal, vertical


def control_table(job: Job) -> Table:
    from ...core.tables.files.any_file import read_table
    from ...core.tables.files.delimited import parse_delimited
    from ...core.tables.spelling.text import TextFile

    text, options = job.text(CONTROL), text_options(job)
    if "\n" not in text and (os.path.isfile(text) or not set(text) & set(";,\t")):
        return read_table(text, encoding=options.encoding, decimal_mark=options.decimal_mark)
    table = parse_delimited(TextFile(job.label(CONTROL), "\n".join([*text.splitlines(), ""])))
    return replace(table, decimal_mark=options.decimal_mark)


def _named(job: Job) -> list[str]:
    names = [name for name in ("FIXED_POINTS", "DATUM_POINTS") if job.declares(name)]
    return [one for name in names for one in job.listed_ids(name)]


def _released(job: Job, points: PointRecords | None) -> PointRecords | None:
    """A released point need not be in the control's CRS."""
    from ...core.records.checked import Role
    from ...core.records.identifiers import StationLookup

    if points is None or not job.declares("RELEASE"):
        return points
    roles, rows = points.roles.copy(), StationLookup(points.ids).find(job.listed_ids("RELEASE"))
    roles[rows[rows >= 0]] = Role.NEW
    return replace(points, roles=roles)
