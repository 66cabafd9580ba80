"""nirengi:orthometricheights"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ..core.messages import Caution, InputError, translatable
from ..ui.translation import tr
from .framework import declare
from .framework.base import Group, NirengiAlgorithm
from .framework.job import Job
from .inputs import geoid as geoid_input
from .inputs import tables
from .parameters import adjustment as shared
from .parameters import checks
from .parameters.baseline_model import baseline_model, declare_baseline_model

if TYPE_CHECKING:
    from ..core.arrays import Bools, Floats
    from ..core.geoid.model import Geoid
    from ..core.records.checked import BaselineRecords

DIRECTION = "DIRECTION"
OUTPUT = "OUTPUT_POINTS"


class OrthometricHeights(NirengiAlgorithm):
    NAME = "orthometricheights"
    GROUP = Group.HEIGHTS
    TITLE = translatable("Orthometric heights")
    HELP = translatable(
        "Turns GNSS heights into orthometric ones, H = h − N, or the reverse, with a sigma. N "
        "comes from a model made by Fit local geoid, or from any geoid raster. Points outside the "
        "geoid are flagged.\n\n"
        "With baselines and at least one known H, heights follow ΔH = Δh − ΔN through a "
        "levelling adjustment instead, so that a constant error in h or N cancels."
    )

    def declare(self) -> None:
        help = tr(
            "Any point layer or table. The height is h_ell (h_ortho for the reverse), or else "
            "the geometry's Z. Optional: sigma_h. With baselines: id, coordinates, and h_ortho "
            "where it is known."
        )
        tables.declare_points(self, help=help)
        geoid_input.declare_geoid(self)
        declare.choice(
            self,
            DIRECTION,
            tr("Which way to convert"),
            tr("The input's fields and geometry are kept, and the new height is added."),
            [tr("Ellipsoidal to orthometric"), tr("Orthometric to ellipsoidal")],
        )
        tables.declare_baselines(self, optional=True)
        checks.declare_choices(self)
        shared.declare_tests(self, vectors=True)
        declare_baseline_model(self)
        tables.declare_table_options(self)
        help = tr("Each point with N, its new height, the sigmas, and whether it is outside.")
        declare.layer_output(self, OUTPUT, tr("Heights"), help, "point")
        declare.number_result(self, "CONVERTED", tr("Points that got a height"))
        declare.number_result(self, "OUTSIDE", tr("Points outside the geoid"))

    def run(self, job: Job) -> dict[str, Any]:
        import numpy as np

        geoid, baselines = geoid_input.geoid(job), tables.baselines(job)
        if geoid is None:
            raise InputError(
                "Give a geoid: a model made by Fit local geoid (GEOID_MODEL), or a geoid raster "
                "(GEOID_GRID)."
            )
        heights, outside = (
            _convert(job, geoid) if baselines is None else _level(job, geoid, baselines)
        )
        converted = int(np.isfinite(heights).sum())
        job.log(
            tr("Points that got a height: {count} of {total}.", count=converted, total=len(heights))
        )
        return {"CONVERTED": converted, "OUTSIDE": outside.sum()}


def _convert(job: Job, geoid: Geoid) -> tuple[Floats, Bools]:
    from ..core.geoid.heights import Direction, convert_heights
    from ..core.geoid.reading import read_every_point
    from ..ui.layers.geoid import converted_heights_layer
    from .outputs.point_copy import copy_points

    table = job.required_table(tables.POINTS)
    points = read_every_point(
        table,
        crs=job.crs(tables.POINTS_CRS),
        fields=tables.fields(job, table, "points"),
        plane_axes=job.choice(tables.PLANE_AXES),
    )
    job.log(points.notes)
    direction = Direction(job.choice(DIRECTION))
    result = convert_heights(points, geoid, direction, job.progress)
    job.log(result.notes)
    job.write_layer(
        OUTPUT, lambda: converted_heights_layer(copy_points(job, table, points), result, direction)
    )
    return result.heights, result.geoid.outside


def _level(job: Job, geoid: Geoid, baselines: BaselineRecords) -> tuple[Floats, Bools]:
    from ..core.adjustment.gnss import adjust_gnss
    from ..core.adjustment.verdict.finding import Grade
    from ..core.adjustment.verdict.judgement import judge
    from ..core.engine.datum import DatumKind
    from ..core.geoid.levelled.heights import levelled_heights
    from ..core.network.gnss.build import gnss_network
    from ..core.progress import part
    from ..ui.layers.geoid import levelled_layer

    if job.choice(DIRECTION):
        raise InputError(
            "Baselines give orthometric heights only. For the reverse, leave the baselines out."
        )
    settings = replace(shared.settings(job), datum=DatumKind.TOTAL_TRACE)
    network = gnss_network(tables.points(job), baselines, baseline_model(job), checks.choices(job))
    free = adjust_gnss(network, settings, progress=part(job.progress, 0, 0.6))
    verdict = judge(free, [])
    job.log([*network.notes, *verdict.findings])
    if verdict.grade != Grade.GOOD:
        job.log(
            Caution(
                "The baselines do not pass every test of their free adjustment, which the heights "
                "come from. Look into that with 'Adjust a GNSS network', or remove the outliers."
            )
        )
    result = levelled_heights(free, geoid, progress=part(job.progress, 0.6, 1))
    job.log(result.notes)
    job.write_layer(OUTPUT, lambda: levelled_layer(free, result))
    return result.heights, result.outside
