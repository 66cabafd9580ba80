"""`nirengi:fitgeoid`: a local geoid from points with both heights."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.geoid.methods import METHOD_NAMES, POLYNOMIALS, GeoidSettings, Method
from ..core.messages import Caution, InputError, translatable
from ..core.progress import part
from ..ui.translation import tr
from .framework import declare
from .framework.base import Group, NirengiAlgorithm
from .framework.job import Job
from .inputs import geoid as geoid_input
from .inputs import tables

if TYPE_CHECKING:
    from ..core.geoid.model import GeoidModel


class FitGeoid(NirengiAlgorithm):
    NAME = "fitgeoid"
    GROUP = Group.HEIGHTS
    TITLE = translatable("Fit local geoid")
    HELP = translatable(
        "Fits a surface to the geoid heights N = h − H of points that have both a GNSS and a "
        "levelled height: a polynomial, a multiquadric, an inverse-distance mean or least-squares "
        "collocation.\n\n"
        "By default all are compared, and collocation is taken, since its sigmas hold with few "
        "points too. Test points only validate it. Points that look like blunders are "
        "flagged.\n\n"
        "The model or its grid then gives orthometric heights. All methods but the polynomials "
        "take up to 5,000 reference points."
    )

    def declare(self) -> None:
        tables.declare_points(
            self,
            help=tr(
                "Fields: east, north, or lat, lon, or the geometry; h_ell and h_ortho, or the "
                "geoid height as undulation. Optional: id, and role, where test keeps a point out "
                "of the fit."
            ),
        )
        declare.choice(
            self,
            "METHOD",
            tr("Method"),
            tr("Collocation gives each place a sigma of its own, and smooths the points' noise."),
            [tr(METHOD_NAMES[method]) for method in Method],
        )
        declare.number(
            self,
            "TEST_SHARE",
            tr("Share of test points (%)"),
            tr("Picked evenly and kept out of the fit, if no point has the role test."),
            0,
            minimum=0,
            maximum=50,
        )
        declare.flag(
            self,
            "REMOVE_BLUNDERS",
            tr("Remove blunders"),
            tr("Fit again without the flagged reference points. Otherwise they are only flagged."),
        )
        geoid_input.declare_raster(
            self,
            "BASE_GRID",
            tr("Existing geoid raster"),
            tr("Such as EGM2008 or a national model. The surface is fitted to its residuals."),
        )
        self._declare_advanced()
        tables.declare_table_options(self)
        help = tr("For Orthometric heights and for densifying. It holds the sigmas too.")
        declare.json_output(self, "OUTPUT_MODEL", tr("Geoid model"), help)
        help = tr("A GeoTIFF of N over the reference points' hull, which PROJ's vgridshift reads.")
        declare.raster_output(self, "OUTPUT_GRID", tr("Geoid grid"), help)
        help = tr("Each point with its measured and modelled N, its residual and its status.")
        declare.layer_output(self, "OUTPUT_POINTS", tr("Geoid points"), help, "point")
        declare.report_output(self)
        declare.number_result(self, "RMS", tr("RMS at the test points, or leave-one-out (m)"))
        declare.number_result(self, "BLUNDERS", tr("Likely blunders"))
        declare.text_result(self, "CHOSEN_METHOD", tr("Method used"))

    def _declare_advanced(self) -> None:
        declare.flag(
            self,
            "DROP_TERMS",
            tr("Drop a polynomial's insignificant terms"),
            tr("One at a time, the weakest first. Switch it off to keep every term."),
            True,
            advanced=True,
        )
        declare.number(
            self,
            "ALPHA",
            tr("Significance level"),
            tr("Of each term's test, and of the search for blunders as a whole."),
            GeoidSettings.alpha,
            minimum=1e-6,
            maximum=0.5,
            advanced=True,
        )
        declare.choice(
            self,
            "TREND",
            tr("Trend of the multiquadric"),
            tr("The polynomial whose residuals the multiquadric passes through."),
            [tr(METHOD_NAMES[method]) for method in POLYNOMIALS],
            POLYNOMIALS.index(GeoidSettings.trend),
            advanced=True,
        )
        declare.number(
            self,
            "SMOOTHING",
            tr("Smoothing constant of the multiquadric (m)"),
            tr("With 0 the surface has a tip at each point. Keep it below the points' spacing."),
            0,
            minimum=0,
            maximum=1e6,
            advanced=True,
        )
        declare.integer(
            self,
            "POWER",
            tr("Power k of the inverse distance"),
            tr("For that method alone. The comparison of all methods tries 1 to 4."),
            GeoidSettings.power,
            minimum=1,
            maximum=4,
            advanced=True,
        )
        declare.number(
            self,
            "CELL_SIZE",
            tr("Cell size of the grid (m)"),
            tr("If empty, the grid is 200 to 500 cells across, by the number of points."),
            None,
            minimum=0.01,
            advanced=True,
        )

    def run(self, job: Job) -> dict[str, Any]:
        from ..core.geoid.fitting import PointUse, fit_geoid
        from ..core.geoid.reading import read_geoid_points
        from ..core.geoid.storage import model_to_json
        from ..ui.layers.geoid import fit_layer
        from ..ui.report.geoid import accuracy, geoid_report

        table = job.table(tables.POINTS)
        if table is None:
            raise InputError("Give a value for “{label}”.", label=job.label(tables.POINTS))
        points, undulations = read_geoid_points(
            table,
            crs=job.crs(tables.POINTS_CRS),
            fields=tables.fields(job, table, "points"),
            plane_axes=job.choice(tables.PLANE_AXES),
        )
        job.log(points.notes)
        base = geoid_input.raster(job, "BASE_GRID")
        fit = fit_geoid(points, _settings(job), undulations, base, part(job.progress, 0, 0.7))
        job.log([*fit.notes, accuracy(fit)])

        if job.wants("OUTPUT_GRID"):
            _write_grid(job, fit.model)
        job.write_text("OUTPUT_MODEL", lambda: model_to_json(fit.model))
        job.write_layer("OUTPUT_POINTS", lambda: fit_layer(fit))
        job.write_report(lambda: geoid_report(fit, points.notes))
        return {
            "RMS": fit.model.rms,
            "BLUNDERS": fit.having(PointUse.BLUNDER, PointUse.REMOVED).sum(),
            "CHOSEN_METHOD": fit.model.method.name.lower(),
        }


def _settings(job: Job) -> GeoidSettings:
    return GeoidSettings(
        method=Method(job.choice("METHOD")),
        drop_terms=job.flag("DROP_TERMS"),
        alpha=job.number("ALPHA"),
        trend=POLYNOMIALS[job.choice("TREND")],
        smoothing=job.number("SMOOTHING"),
        power=job.integer("POWER"),
        test_share=job.number("TEST_SHARE") / 100,
        remove_blunders=job.flag("REMOVE_BLUNDERS"),
    )


def _write_grid(job: Job, model: GeoidModel) -> None:
    from ..ui.layers.geoid import grid_style
    from .inputs.geoid_raster import write_geotiff

    grid = model.to_grid(job.optional_number("CELL_SIZE"), part(job.progress, 0.7, 0.95))
    style = grid_style(grid.all_values())
    write_geotiff(grid, job.staged_path("OUTPUT_GRID", tr("Geoid grid"), style))
    job.log(model.grid_note(grid))
    if grid.crs is None:
        job.log(Caution("The points have no CRS, so PROJ cannot use the grid."))
