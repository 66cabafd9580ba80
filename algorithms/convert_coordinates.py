"""nirengi:convertcoordinates"""

from __future__ import annotations

from typing import Any

from ..core.messages import translatable
from ..ui.translation import tr
from .framework import declare
from .framework.base import Group, NirengiAlgorithm
from .framework.job import Job
from .inputs import tables
from .inputs.epoch_change import converted_in_time, declare_epoch_change
from .inputs.point_table import Z_IS_ELLIPSOIDAL, declare_z_option, read_point_table


class ConvertCoordinates(NirengiAlgorithm):
    NAME = "convertcoordinates"
    GROUP = Group.TRANSFORM
    TITLE = translatable("Convert coordinates")
    HELP = translatable(
        "Gives each point its geocentric, geographic and map coordinates, in any CRS or in a "
        "Gauss-Krüger or UTM zone, with or without the zone prefix. Other fields are kept.\n\n"
        "On one datum the conversion is exact. Between datums it is only as good as the datum "
        "operation, which the log names: about 2 m between WGS 84 or TUREF and ED50. For survey "
        "accuracy, give a transformation fitted to common points.\n\n"
        "With epochs it also moves the points by their velocities, and between realisations of "
        "the ITRF, such as from ITRF2020 today to TUREF at 2005.0."
    )

    def declare(self) -> None:
        tables.declare_points(
            self,
            help=tr(
                "Geocentric x, y, z, or east, north, or lat, lon, or the geometry. Geocentric "
                "coordinates come out only for points with h_ell."
            ),
        )
        declare.crs(
            self,
            "OUTPUT_CRS",
            tr("Output CRS"),
            tr("With a zone chosen below, it only tells the datum. If empty, the points' own."),
        )
        declare.choice(
            self,
            "PROJECTION",
            tr("Projection"),
            tr(
                "Gauss-Krüger has the scale 1 on its central meridian, and UTM 0.9996. With no "
                "output CRS, points that are not projected go to their 3° zone."
            ),
            [
                tr("That of the output CRS"),
                tr("Gauss-Krüger, 3° zone"),
                tr("Gauss-Krüger, 6° zone"),
                tr("UTM, 6° zone"),
            ],
        )
        declare.number(
            self,
            "CENTRAL_MERIDIAN",
            tr("Central meridian of the zone (°)"),
            tr("If it is not set, the zone is that of the points' centre."),
            None,
            minimum=-180,
            maximum=360,
        )
        declare.flag(
            self,
            "ZONE_PREFIX",
            tr("Put the zone number before the easting"),
            tr("In the 3° zone of 33°, for example, 500 000 becomes 11 500 000."),
        )
        declare.datum_operation(self)
        declare_epoch_change(self)
        declare_z_option(self)
        tables.declare_table_options(self)
        declare.layer_output(
            self,
            "OUTPUT_POINTS",
            tr("Converted points"),
            tr("The input's rows, with their coordinates in every form."),
            "point",
        )
        declare.text_result(self, "CRS", tr("CRS of the converted points"))
        declare.text_result(self, "OPERATION", tr("Name of the datum operation"))
        declare.number_result(self, "ACCURACY", tr("Accuracy of the datum operation (m)"))

    def run(self, job: Job) -> dict[str, Any]:
        from ..core.geodesy.zones import Zoning
        from ..core.transformation.coordinate_forms import Target, convert_points
        from ..ui.layers.transformation import converted_layer

        projection = job.choice("PROJECTION")
        target = Target(
            crs=job.crs("OUTPUT_CRS"),
            zoning=Zoning(projection) if projection else None,
            meridian=job.optional_number("CENTRAL_MERIDIAN"),
            prefix=job.flag("ZONE_PREFIX"),
            operation=job.text(declare.DATUM_OPERATION),
        )
        rows = job.required_table(tables.POINTS)
        table = read_point_table(job, rows)
        result, h_ortho, kept = converted_in_time(job, rows, table, target) or (
            convert_points(table.points, target, job.flag(Z_IS_ELLIPSOIDAL)),
            table.points.h_ortho,
            table.kept,
        )
        job.log(result.notes)
        job.write_layer(
            "OUTPUT_POINTS",
            lambda: converted_layer(tr("Converted points"), result, h_ortho, kept, table.id_field),
        )
        return {"CRS": result.crs, "OPERATION": result.operation, "ACCURACY": result.accuracy}
