"""nirengi:usetransformation"""

from __future__ import annotations

from itertools import permutations
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProcessingContext

from ..core.messages import Caution, InputError, Message, translatable
from ..ui.translation import tr
from .framework import declare
from .framework.base import Group, NirengiAlgorithm
from .framework.job import Job
from .framework.parameter_values import crs_text

if TYPE_CHECKING:
    from ..core.datum_shift.saved_transformation import Transformation
    from ..core.transformation.sharing import CustomCrs

Systems = dict[str, QgsCoordinateReferenceSystem]


class UseTransformation(NirengiAlgorithm):
    NAME = "usetransformation"
    GROUP = Group.TRANSFORM
    TITLE = translatable("Use a transformation in QGIS")
    HELP = translatable(
        "Makes QGIS itself draw and reproject by a transformation that was fitted or came from a "
        "densification. No layer is changed.\n\n"
        "As the project's datum transformation, it holds for the CRSs that the project has now. "
        "As a custom CRS, which needs seven parameters to a GNSS frame, it holds in any project "
        "for the layers that you give that CRS. QGIS does not warn outside the common points."
    )

    def flags(self) -> Any:
        """Older QGIS ends a model's steps on a thread that may not change the project."""
        return super().flags() | self.Flag.FlagHideFromModeler

    def declare(self) -> None:
        declare.file(
            self,
            "TRANSFORMATION",
            tr("Transformation"),
            tr("The JSON file saved by a fit or a densification."),
            file_filter="JSON (*.json)",
        )
        declare.flag(
            self,
            "SET_IN_PROJECT",
            tr("Make it the project's datum transformation"),
            tr("It replaces any that the project has between the same CRSs."),
            True,
        )
        declare.flag(
            self,
            "SAVE_CRS",
            tr("Save it as a custom CRS"),
            tr("It is listed among the user-defined CRSs, under the file's name."),
        )
        declare.text_result(self, "PIPELINE", tr("PROJ pipeline"))
        declare.text_result(self, "CRS", tr("The custom CRS as WKT"))

    def run(self, job: Job) -> dict[str, Any]:
        from ..core.datum_shift.saved_transformation import read_transformation
        from ..core.transformation.sharing import custom_crs, mapped_systems, pipeline_between

        path = Path(job.text("TRANSFORMATION"))
        transformation = read_transformation(path)
        custom = custom_crs(transformation, path.stem)
        job.log(transformation.cautions())
        if job.flag("SAVE_CRS"):
            if custom is None:
                raise InputError(
                    "Only seven parameters between a GNSS frame and another datum fit in a CRS. "
                    "Make this one the project's datum transformation."
                )
            job.log([Message("The custom CRS is “{name}”.", name=custom.name), *custom.notes])
            job.on_success(lambda _results, _context: _save_crs(custom))
        if job.flag("SET_IN_PROJECT"):
            _set_in_project(job, transformation)
        pipeline = pipeline_between(transformation, *mapped_systems(transformation))
        return {"PIPELINE": pipeline, "CRS": custom.wkt if custom else ""}


def _set_in_project(job: Job, transformation: Transformation) -> None:
    """QGIS looks an operation up by the very pair of CRSs, so each pair gets its own."""
    from ..core.geodesy.systems import crs_label
    from ..core.transformation.sharing import mapped_systems, pipeline_between

    ends = mapped_systems(transformation)
    systems = job.on_qgis_thread(lambda: _systems(job.context, ends))
    if not systems:
        job.log(Caution("No project is open, so none gets the transformation."))
        return
    pipelines = {
        pair: pipeline
        for pair in permutations(systems, 2)
        if (pipeline := pipeline_between(transformation, *pair))
    }
    job.log(
        Message("The project now uses it from {source} to {target}.", source=source, target=target)
        for source, target in (map(crs_label, pair) for pair in pipelines)
    )

    def set_operations(_results: dict[str, Any], context: QgsProcessingContext) -> None:
        operations = context.project().transformContext()
        for (source, target), pipeline in pipelines.items():
            operations.removeCoordinateOperation(systems[target], systems[source])
            operations.addCoordinateOperation(systems[source], systems[target], pipeline, False)
        context.project().setTransformContext(operations)
        context.project().setDirty(True)

    job.on_success(set_operations)


def _systems(context: QgsProcessingContext, ends: tuple[str, str]) -> Systems:
    """The transformation's CRSs and the project's, by their text. None without a project."""
    project = context.project()
    if project is None:
        return {}
    found = [QgsCoordinateReferenceSystem(crs) for crs in ends]
    found += [project.crs(), *(layer.crs() for layer in project.mapLayers().values())]
    return {text: crs for crs in found if (text := crs_text(crs))}


def _save_crs(custom: CustomCrs) -> None:
    """An earlier one of the same name is updated."""
    registry = QgsApplication.coordinateReferenceSystemRegistry()
    crs = QgsCoordinateReferenceSystem.fromWkt(custom.wkt)
    earlier = [one.id for one in registry.userCrsList() if one.name == custom.name]
    if earlier:
        registry.updateUserCrs(earlier[0], crs, custom.name)
    else:
        registry.addUserCrs(crs, custom.name)
