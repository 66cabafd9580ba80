"""nirengi:compareepochs"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ..core.messages import Caution, translatable
from ..ui.translation import tr
from .framework import declare
from .framework.base import Group, NirengiAlgorithm
from .framework.job import Job
from .inputs import campaigns, mixed, tables
from .outputs import adjustment as outputs
from .parameters import adjustment as shared
from .parameters.mixed_model import declare_mixed_model, mixed_model

if TYPE_CHECKING:
    from ..core.deformation.comparison import Monitoring

DISPLACEMENTS = "OUTPUT_DISPLACEMENTS"
HEIGHTS = "OUTPUT_HEIGHTS"


class CompareEpochs(NirengiAlgorithm):
    NAME = "compareepochs"
    GROUP = Group.ADJUST
    TITLE = translatable("Compare campaigns (deformation)")
    HELP = translatable(
        "Finds which points moved between two or more campaigns of a GNSS, total-station, "
        "levelling or mixed network. It adjusts and cleans each campaign, tests the reference "
        "points, and gives every displacement with its confidence ellipse and test.\n\n"
        "Name each row's campaign in the field epoch, or give the second campaign as layers of its "
        "own. Give the points on stable ground the role datum. With three or more dated campaigns "
        "it gives velocities too."
    )

    def declare(self) -> None:
        campaigns.declare_campaigns(self)
        self._declare_questions()
        shared.declare_tests(self, remove=True, vectors=True)
        for name in ("MDB_ALPHA", "DELTA0"):
            self.removeParameter(name)
        help = tr("How often a movement of the detectable size is found.")
        self.parameterDefinition("POWER").setHelp(help)
        declare_mixed_model(self, unknowns=False)
        tables.declare_table_options(self)

        outputs.declare_map_options(self)
        self.removeParameter("CONFIDENCE_ELLIPSES")
        label = tr("Enlargement of the arrows and ellipses")
        self.parameterDefinition(outputs.ELLIPSE_SCALE).setDescription(label)
        help = tr("An arrow for each point in each later campaign, with its test.")
        declare.layer_output(self, DISPLACEMENTS, tr("Displacements"), help, "line")
        help = tr("Around the tips of the arrows, and enlarged as they are.")
        label = tr("Confidence ellipses of the displacements")
        declare.layer_output(self, outputs.ELLIPSES, label, help, "polygon")
        help = tr("Every point, with how it stands in the last campaign and its velocity.")
        declare.layer_output(self, outputs.POINTS, tr("Monitored points"), help, "point")
        help = tr("Circles that show what rose and what sank. Empty without heights.")
        declare.layer_output(self, HEIGHTS, tr("Changes of height"), help, "point")
        outputs.declare_files(self)
        declare.text_result(self, "MOVED", tr("Points that moved"))
        declare.text_result(self, "STABLE_REFERENCE", tr("Stable reference points"))
        declare.number_result(self, "MOVED_COUNT", tr("Number of points that moved"))
        declare.number_result(self, "NOT_RELIABLE", tr("1 if the result cannot be relied on"))
        declare.number_result(self, "SIGMA0", tr("Pooled σ₀"))
        declare.number_result(self, "DOF", tr("Degrees of freedom"))

    def _declare_questions(self) -> None:
        help = tr("Separated by commas or spaces. Needed only where the points have no role field.")
        declare.text(self, "DATUM_POINTS", tr("Ids of reference points"), help)
        help = tr("At least three points, or * for all. If empty, no strain is computed.")
        declare.text(self, "STRAIN_POINTS", tr("Ids of a group for the strain"), help)
        for name, label, help in (
            (
                shared.RELEASE,
                tr("Ids of reference points to release"),
                tr("They are tested like any other point."),
            ),
            (
                "TEMPORARY_POINTS",
                tr("Ids of temporary stations"),
                tr("They are not the same mark in each campaign, and are not compared."),
            ),
        ):
            declare.text(self, name, label, help, advanced=True)
        help = tr("A lone point that is farther off is taken for another mark with the same id.")
        label = tr("Largest movement (m)")
        declare.number(self, "LARGEST_MOVEMENT", label, help, 1.0, minimum=1e-3, advanced=True)
        shared.declare_exclusions(self)
        help = tr("Where several campaigns have the id, write its campaign first, as in 2024/17.")
        self.parameterDefinition(shared.EXCLUDE).setHelp(help)

    def run(self, job: Job) -> dict[str, Any]:
        from ..core.adjustment.verdict.finding import Grade
        from ..core.deformation.comparison_json import comparison_json
        from ..core.deformation.placement import place_points
        from ..core.deformation.procedure import compare_epochs
        from ..core.network.choices import Choices
        from ..ui.layers.deformation import layers
        from ..ui.layers.deformation.view import Movements
        from ..ui.report.deformation.document import deformation_report

        settings, points = shared.settings(job), mixed.points(job)
        visits, notes = campaigns.visits(job)
        reference, released, excluded = map(job.listed_ids, ("DATUM_POINTS", "RELEASE", "EXCLUDE"))
        choices = Choices(datum=reference, released=released, excluded=excluded)
        options = (settings, mixed_model(job), choices, mixed.geoid(job))
        comparison = compare_epochs(points, visits, _monitoring(job), *options, job.progress)
        operation = job.text(declare.DATUM_OPERATION) or None
        placement = place_points(comparison, job.crs(outputs.CRS), operation)
        comparison = replace(comparison, notes=[*notes, *comparison.notes, *placement.notes])
        view = Movements(comparison, placement, job.optional_number(outputs.ELLIPSE_SCALE) or None)

        job.log(note for note in view.notes if not isinstance(note, Caution))
        job.log([view.verdict.headline, *view.verdict.findings, *view.verdict.next_steps])
        job.write_report(lambda: deformation_report(view))
        job.write_text(outputs.JSON, lambda: comparison_json(comparison, view.verdict))
        job.write_layer(HEIGHTS, lambda: layers.heights_layer(view))
        job.write_layer(outputs.ELLIPSES, lambda: layers.ellipses_layer(view))
        job.write_layer(DISPLACEMENTS, lambda: layers.displacements_layer(view))
        job.write_layer(outputs.POINTS, lambda: layers.points_layer(view))
        return {
            "MOVED": ",".join(comparison.moved),
            "STABLE_REFERENCE": ",".join(comparison.stable),
            "MOVED_COUNT": len(comparison.moved),
            "NOT_RELIABLE": int(view.verdict.grade == Grade.BAD),
            "SIGMA0": comparison.last.pooling.sigma0,
            "DOF": comparison.last.pooling.dof,
        }


def _monitoring(job: Job) -> Monitoring:
    from ..core.deformation.comparison import Monitoring

    return Monitoring(
        temporary=job.listed_ids("TEMPORARY_POINTS"),
        strain_points=job.listed_ids("STRAIN_POINTS"),
        alpha=job.number("ALPHA"),
        power=job.number("POWER"),
        largest_movement=job.number("LARGEST_MOVEMENT"),
    )
