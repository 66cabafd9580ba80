"""nirengi:applytransformation"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.messages import Caution, name_list, translatable
from ..ui.translation import tr
from .framework import declare
from .framework.base import Group, NirengiAlgorithm
from .framework.job import Job
from .inputs import tables
from .inputs.point_table import (
    CHANGING_FIELDS,
    Z_IS_ELLIPSOIDAL,
    coordinate_columns,
    declare_z_option,
    read_point_table,
)

if TYPE_CHECKING:
    from ..core.datum_shift.saved_transformation import Transformation
    from .inputs.vector_layer import VectorLayer


class ApplyTransformation(NirengiAlgorithm):
    NAME = "applytransformation"
    GROUP = Group.TRANSFORM
    TITLE = translatable("Apply a transformation")
    HELP = translatable(
        "Moves a layer of points, lines or polygons, or a table of coordinates, by a "
        "transformation that was fitted or came from a densification, forwards or back.\n\n"
        "The field outside gives each feature's distance beyond the area of the common points, "
        "where the transformation is extrapolated."
    )

    def declare(self) -> None:
        tables.declare_table(
            self,
            "INPUT",
            tr("Layer or table"),
            tr(
                "Any vector layer. Coordinate fields of points are replaced by the new coordinates."
            ),
        )
        declare.file(
            self,
            "TRANSFORMATION",
            tr("Transformation"),
            tr("The JSON file saved by a fit or a densification."),
            file_filter="JSON (*.json)",
        )
        declare.choice(
            self,
            "DIRECTION",
            tr("Which way to convert"),
            tr("Backwards is the exact inverse of forwards."),
            [tr("Forwards, from source to target"), tr("Backwards, from target to source")],
        )
        tables.declare_coordinate_options(self)
        declare.crs(
            self,
            "OUTPUT_CRS",
            tr("Output CRS"),
            tr("Another CRS on the datum where the transformation ends. If empty, its own."),
            advanced=True,
        )
        declare_z_option(self)
        declare.number(
            self,
            "HEIGHT",
            tr("Height of features that have none (m)"),
            tr("A 3-D transformation needs one. If it is not set, that of the common points."),
            None,
            advanced=True,
        )
        tables.declare_table_options(self)
        declare.layer_output(
            self, "OUTPUT", tr("Transformed layer"), tr("The input's features, moved."), "any"
        )
        declare.number_result(self, "OUTSIDE", tr("Features outside the common points"))

    def run(self, job: Job) -> dict[str, Any]:
        from ..core.datum_shift.saved_transformation import read_transformation
        from .inputs.vector_layer import read_vector_layer

        transformation = read_transformation(job.text("TRANSFORMATION"))
        layer = read_vector_layer(job, "INPUT")
        if layer is not None and not _has_coordinate_fields(job, layer):
            outside = _move_geometries(job, transformation, layer)
        else:
            outside = _move_table(job, transformation, layer)
        return {"OUTSIDE": outside}


def _options(job: Job) -> dict[str, Any]:
    return {
        "backwards": job.choice("DIRECTION") == 1,
        "output_crs": job.crs("OUTPUT_CRS"),
        "height": job.optional_number("HEIGHT"),
        "z_is_ellipsoidal": job.flag(Z_IS_ELLIPSOIDAL),
    }


def _has_coordinate_fields(job: Job, layer: VectorLayer) -> bool:
    """Such fields of points take precedence over the geometry, so they must not go stale."""
    from ..core.records.table import Table
    from ..ui.layers.geometries import POINT

    if not layer.wkb:
        return False
    cells: dict[str, Any] = {column.name: column.values for column in layer.columns}
    found = coordinate_columns(
        job, Table(layer.name, cells, range(len(layer.wkb))), CHANGING_FIELDS
    )
    if found and layer.wkb_type % 1000 != POINT:
        job.log(Caution("These fields keep their old values: {fields}.", fields=name_list(found)))
    return bool(found) and layer.wkb_type % 1000 == POINT


def _move_table(job: Job, transformation: Transformation, layer: VectorLayer | None) -> int:
    from ..core.transformation.coordinate_forms import transform_points
    from ..ui.layers.transformation import converted_layer

    source = job.required_table("INPUT")
    table = read_point_table(job, source, layer.columns if layer else ())
    result = transform_points(table.points, transformation, **_options(job))
    job.log(result.notes)
    title = tr("{name}, transformed", name=source.name)
    job.write_layer(
        "OUTPUT",
        lambda: converted_layer(title, result, table.points.h_ortho, table.kept, table.id_field),
    )
    return 0 if result.outside is None else int((result.outside > 0).sum())


def _move_geometries(job: Job, transformation: Transformation, layer: VectorLayer) -> int:
    from ..core.transformation.applying import transform_geometries
    from ..ui.layers.layer_data import LayerData, from_wkb
    from ..ui.layers.transformation import beside, mark_outside, outside_column

    crs = job.crs(tables.POINTS_CRS) or layer.crs
    result = transform_geometries(transformation, layer.wkb, crs, **_options(job))
    job.log(result.notes)
    moved = LayerData(
        tr("{name}, transformed", name=layer.name),
        beside(layer.columns, [outside_column(result.outside)]),
        from_wkb(layer.wkb_type, result.wkb, result.bounds),
        result.crs,
        mark_outside,
    )
    job.write_layer("OUTPUT", moved)
    return int((result.outside > 0).sum())
