"""nirengi:densify"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ..core.messages import InputError, translatable
from ..ui.translation import tr
from .framework import declare
from .framework.base import Group, NirengiAlgorithm
from .framework.job import Job
from .inputs import geoid as geoid_input
from .inputs import mixed, tables
from .inputs.epochs import declare_epochs, epochs
from .outputs import adjustment as outputs
from .outputs import mixed as mixed_outputs
from .parameters import adjustment as shared
from .parameters.baseline_model import baseline_model
from .parameters.mixed_model import declare_mixed_model, mixed_model

if TYPE_CHECKING:
    from ..core.densification.procedure import DensifySettings
    from ..core.records.checked import PointRecords

GNSS_POINTS = "GNSS_POINTS"
GNSS_POINTS_CRS = "GNSS_POINTS_CRS"
CONTROL = "OUTPUT_CONTROL"
TRANSFORMATION = "OUTPUT_TRANSFORMATION"
ADDED = (
    *("ANGLE_UNIT", "ANGLE_MGON", "DISTANCE_MM", "DISTANCE_PPM", "HEIGHT_MM", "CENTRING_MM"),
    *("KILOMETRE_MM", "REFRACTION", "GEOID_HEIGHT"),
)
"""They must be optional, or models that were stored without them would count as invalid."""


class Densify(NirengiAlgorithm):
    NAME = "densify"
    GROUP = Group.ADJUST
    TITLE = translatable("Densify a national network")
    HELP = translatable(
        "Takes GNSS baselines and control points in a national system, such as ED50 Gauss-Krüger, "
        "and gives tested coordinates in that system.\n\n"
        "It checks the loops, adjusts the free network, removes outliers, tests the control, and "
        "adjusts onto the points that pass, with three rotations and a scale. A rejected control "
        "point becomes a new point. Old control that scatters throughout is kept, and its scatter "
        "enters the sigmas. With a geoid it also gives orthometric heights. Total-station "
        "observations and levelling, as measured, are adjusted together with the "
        "baselines.\n\n"
        "Three control points are the least. With four or more, a bad one can be found."
    )

    def declare(self) -> None:
        tables.declare_points(self)
        tables.declare_baselines(self)
        tables.declare_observations(self, optional=True)
        tables.declare_levelling(self, optional=True)
        tables.declare_correlations(self)
        shared.declare_choices(self)
        geoid_input.declare_geoid(self)
        help = tr("Points beyond it are flagged. Leave it empty for no limit.")
        for name, label in (
            ("MAX_HORIZONTAL_MM", tr("Largest allowed position error (mm)")),
            ("MAX_VERTICAL_MM", tr("Largest allowed height sigma (mm)")),
        ):
            declare.number(self, name, label, help, None, minimum=0, advanced=True)
        declare.flag(
            self,
            "DATUM_PARAMETERS",
            tr("Estimate three rotations and a scale"),
            tr("Switch this off only for control that is in the frame of the baselines."),
            True,
            advanced=True,
        )
        tables.declare_table(
            self,
            GNSS_POINTS,
            tr("Stations in the GNSS frame"),
            tr(
                "One or more stations with WGS 84 or TUREF coordinates. They fix the translations "
                "of the saved transformation, which otherwise can be metres off."
            ),
            optional=True,
            advanced=True,
        )
        declare.crs(
            self,
            GNSS_POINTS_CRS,
            tr("CRS of the stations in the GNSS frame"),
            tr("Needed where their layer or file has none. WGS 84 by default."),
            advanced=True,
        )
        shared.declare_tests(self, remove=True, vectors=True)
        declare_mixed_model(self)
        for name in ("CURVATURE", "GRID_HEIGHT", "SCALE_UNKNOWN"):  # These are never a choice here.
            self.removeParameter(name)
        for parameter in map(self.parameterDefinition, ADDED):
            parameter.setFlags(parameter.flags() | parameter.Flag.FlagOptional)
        declare_epochs(self)
        tables.declare_table_options(self)
        outputs.declare_outputs(self, outputs.BASELINES)
        help = tr(
            "The rows of all three tables. If this is skipped, the tested baselines have them all."
        )
        label = tr("Tested observations")
        declare.layer_output(self, outputs.OBSERVATIONS, label, help, "line", by_default=False)
        mixed_outputs.declare_results(self)
        help = tr("Each control point's verdict, with its shift as an enlarged arrow.")
        declare.layer_output(self, CONTROL, tr("Control points"), help, "line")
        help = tr("From the GNSS frame to the control's CRS, for 'Apply a transformation'.")
        declare.json_output(self, TRANSFORMATION, tr("Transformation"), help)
        outputs.declare_parameter_results(self)
        declare.text_result(self, "REJECTED_CONTROL", tr("Ids of the rejected control points"))
        declare.text_result(
            self, "REJECTED_HEIGHTS", tr("Ids of the control that lost only its height")
        )

    def run(self, job: Job) -> dict[str, Any]:
        from ..core.densification.columns import control_columns, more_point_columns
        from ..core.densification.mixed import densify_network
        from ..core.densification.procedure import densify
        from ..core.records.mixed import Measurements
        from ..ui.layers.adjustment.control import control_layer
        from ..ui.report.adjustment.densification import densification_report
        from ..ui.report.adjustment.stochastic import baseline_settings, mixed_settings

        settings, geoid = _settings(job), geoid_input.geoid(job)
        baselines, model = tables.required(tables.baselines(job)), mixed_model(job)
        measured = Measurements(tables.observations(job), tables.levelling(job), baselines)
        alone = len(measured.tables) == 1
        points = tables.required(tables.points(job, geoid=not alone))
        times = epochs(job, points, mixed.by_parameter(measured))
        more = (_gnss_points(job), geoid, job.progress, times)
        if alone:
            result = densify(points, baselines, settings, *more)
        else:
            result = densify_network(points, measured, settings, model, *more)
        view = replace(
            outputs.view_of(job, result.final),
            more_points=more_point_columns(result),
            lost_heights=result.rejected_heights,
        )

        def report() -> str:
            own = baseline_settings(model.baselines, baselines)
            lines = own if alone else mixed_settings(result.final, model)
            return densification_report(view, result, lines)

        job.write_report(report)
        job.write_text(TRANSFORMATION, result.transformation.to_json)
        lines = outputs.OBSERVATIONS if job.wants(outputs.OBSERVATIONS) else outputs.BASELINES
        if lines != outputs.BASELINES:
            mixed_outputs.write_baselines(job, view)
        results = outputs.deliver(job, view, lines, {"control": control_columns(result)})
        job.write_layer(CONTROL, lambda: control_layer(view, result))
        lost = {"REJECTED_CONTROL": result.rejected, "REJECTED_HEIGHTS": result.rejected_heights}
        return results | {
            name: ",".join(result.final.ids[one] for one in stations)
            for name, stations in lost.items()
        }


def _settings(job: Job) -> DensifySettings:
    from ..core.checks.baselines import BaselineCheckSettings
    from ..core.densification.procedure import DensifySettings

    adjustment = shared.settings(job)
    horizontal, vertical = map(job.optional_number, ("MAX_HORIZONTAL_MM", "MAX_VERTICAL_MM"))
    return DensifySettings(
        adjustment=adjustment,
        checks=BaselineCheckSettings(alpha=adjustment.alpha, model=baseline_model(job)),
        choices=shared.choices(job),
        datum_parameters=job.flag("DATUM_PARAMETERS"),
        largest_horizontal_sigma=horizontal / 1e3 if horizontal else None,
        largest_vertical_sigma=vertical / 1e3 if vertical else None,
    )


def _gnss_points(job: Job) -> PointRecords | None:
    from ..core.records.checked import Form
    from ..core.tables.points import read_points

    table = job.table(GNSS_POINTS)
    if table is None:
        return None
    points = read_points(table, crs=job.crs(GNSS_POINTS_CRS))
    if points.form == Form.PLANE and points.crs is None:
        raise InputError(
            "{layer} has eastings and northings but no CRS. Choose it as “{label}”.",
            layer=points.source,
            label=job.label(GNSS_POINTS_CRS),
        )
    return points
