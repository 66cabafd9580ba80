"""nirengi:fittransformation"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.messages import translatable
from ..ui.translation import tr
from ..ui.words.transformation import MODEL_NAMES
from .framework import declare
from .framework.base import Group, NirengiAlgorithm
from .framework.job import Job
from .inputs import tables

if TYPE_CHECKING:
    from ..core.records.checked import PointRecords


class FitTransformation(NirengiAlgorithm):
    NAME = "fittransformation"
    GROUP = Group.TRANSFORM
    TITLE = translatable("Fit a transformation")
    HELP = translatable(
        "Finds the transformation between two coordinate systems from points that are known in "
        "both, matched by id, and tests each of those points against the others.\n\n"
        "The 2-D models work on eastings and northings. The 3-D ones work on geocentric "
        "coordinates, and need heights. Save the result to use it in “Apply a transformation”, or "
        "as the datum operation of a conversion or an adjustment."
    )

    def declare(self) -> None:
        table_help = tr(
            "Fields: id; geocentric x, y, z, or east, north, or lat, lon, or the geometry; h_ell "
            "for a 3-D model. A point with the role test only checks the fit."
        )
        crs_help = tr("Needed where the layer or file has none. Leave it empty for a local grid.")
        tables.declare_table(self, "SOURCE", tr("Points in the source system"), table_help)
        declare.crs(self, "SOURCE_CRS", tr("CRS of the source points"), crs_help)
        tables.declare_table(self, "TARGET", tr("Points in the target system"), table_help)
        declare.crs(self, "TARGET_CRS", tr("CRS of the target points"), crs_help)
        declare.choice(
            self,
            "MODEL",
            tr("Model"),
            tr("They need at least 2, 3, 3 and 4 common points, and two more to test each point."),
            [tr(name) for name in MODEL_NAMES],
        )
        declare.flag(
            self,
            "REMOVE_OUTLIERS",
            tr("Remove points that fail their test"),
            tr("One at a time, the worst first. Otherwise they are only flagged."),
        )
        declare.number(
            self,
            "TOLERANCE",
            tr("Largest acceptable residual (m)"),
            tr("A longer residual fails the fit in the report. It removes no point."),
            0.1,
            minimum=0,
        )
        declare.text(
            self,
            "EXCLUDE",
            tr("Points to leave out"),
            tr("Ids, separated by commas. They become check points."),
            advanced=True,
        )
        declare.flag(
            self,
            "USE_SIGMAS",
            tr("Weight the points by their sigmas"),
            tr("Adds the variances from sigma_e, sigma_n and sigma_h of the two tables."),
            advanced=True,
        )
        declare.significance_level(self, tr("The chance that any good point fails its test."))
        declare.number(
            self,
            "ARROW_SCALE",
            tr("Enlargement of the arrows"),
            tr("If it is not set, a round factor is chosen from the size of the area."),
            None,
            minimum=0,
            advanced=True,
        )
        for name, label in (
            ("SOURCE_AXES", tr("Plane axes of x and y in the source points")),
            ("TARGET_AXES", tr("Plane axes of x and y in the target points")),
        ):
            declare.choice(
                self,
                name,
                label,
                tr(
                    "What x and y mean when they are not clearly geocentric. This is never guessed."
                ),
                [
                    tr("Not stated"),
                    tr("x is north, y is east (as in Türkiye)"),
                    tr("x is east, y is north"),
                    tr("x, y, z are geocentric"),
                ],
                advanced=True,
            )
        tables.declare_table_options(self)
        for name, label in (
            ("SOURCE_FIELDS", tr("Field names of the source points")),
            ("TARGET_FIELDS", tr("Field names of the target points")),
        ):
            declare.text(
                self,
                name,
                label,
                tr("For one table alone, as in: east=Y_ED50; north=X_ED50."),
                advanced=True,
            )
        self._declare_outputs()

    def _declare_outputs(self) -> None:
        declare.json_output(
            self,
            "OUTPUT_TRANSFORMATION",
            tr("Transformation"),
            tr("A JSON file with the parameters and a PROJ pipeline."),
        )
        declare.layer_output(
            self,
            "OUTPUT_POINTS",
            tr("Common points"),
            tr("Each common point with its residuals and its test."),
            "point",
        )
        declare.layer_output(
            self,
            "OUTPUT_RESIDUALS",
            tr("Transformation residuals"),
            tr("Enlarged arrows from the given positions to the transformed ones."),
            "line",
        )
        declare.report_output(self)
        declare.number_result(self, "SIGMA0", tr("Standard deviation of unit weight"))
        declare.number_result(self, "RMS", tr("RMS residual (m)"))
        declare.number_result(self, "DOF", tr("Degrees of freedom"))
        declare.number_result(self, "OUTLIERS", tr("Points that failed their test"))
        declare.text_result(self, "PIPELINE", tr("PROJ pipeline"))

    def run(self, job: Job) -> dict[str, Any]:
        from ..core.datum_shift.saved_transformation import Model
        from ..core.transformation.fitting import FitSettings, fit_transformation
        from ..ui.layers.transformation import common_point_layer, residual_layer
        from ..ui.report.transformation import transformation_report

        settings = FitSettings(
            model=Model(job.choice("MODEL")),
            alpha=job.number("ALPHA"),
            remove_outliers=job.flag("REMOVE_OUTLIERS"),
            use_sigmas=job.flag("USE_SIGMAS"),
            excluded=job.listed_ids("EXCLUDE"),
            tolerance=job.number("TOLERANCE"),
        )
        factor = job.optional_number("ARROW_SCALE")
        fit = fit_transformation(
            _points(job, "SOURCE"), _points(job, "TARGET"), settings, job.progress
        )
        job.log([*fit.notes, *fit.findings()])
        job.write_text("OUTPUT_TRANSFORMATION", fit.transformation.to_json)
        job.write_layer("OUTPUT_RESIDUALS", lambda: residual_layer(fit, factor))
        job.write_layer("OUTPUT_POINTS", lambda: common_point_layer(fit))
        job.write_report(lambda: transformation_report(fit, factor))
        return {
            "SIGMA0": fit.sigma0,
            "RMS": fit.rms,
            "DOF": fit.dof,
            "OUTLIERS": (fit.outliers | fit.removed).sum(),
            "PIPELINE": fit.transformation.pipeline(),
        }


def _points(job: Job, side: str) -> PointRecords:
    from ..core.tables.fields import fields_for, parse_fields
    from ..core.tables.points import read_points

    table = job.required_table(side)
    own = fields_for(table, parse_fields(job.text(f"{side}_FIELDS")), "points")
    fields = tables.fields(job, table, "points") | own
    return read_points(
        table, crs=job.crs(f"{side}_CRS"), fields=fields, plane_axes=job.choice(f"{side}_AXES")
    )
