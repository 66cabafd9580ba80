"""`nirengi:import`: survey files and plain tables to the layers that the adjustments take."""

from __future__ import annotations

import math
import os
import re
from functools import partial
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
)

from ..core.messages import InputError, Message, translatable
from ..ui.layers.survey_file import ABOUT, RARE, TABLES
from ..ui.translation import tr
from .framework import declare
from .framework.base import Group, NirengiAlgorithm
from .framework.job import Job
from .framework.parameter_values import is_unset
from .framework.text_options import text_options
from .inputs import tables
from .outputs.review import offer_survey
from .parameters.field_books import book_options, declare_book_options

INPUT = "INPUT"
FOLDER = "FOLDER"
SITE = "SITE"
STATION_NAMES = "STATION_NAMES"
STARNET_OPTIONS = "STARNET_OPTIONS"
SURVEY = "OUTPUT_SURVEY"


class ImportSurvey(NirengiAlgorithm):
    NAME = "import"
    GROUP = Group.DATA
    TITLE = translatable("Import survey files")
    HELP = translatable(
        "Reads field books of total stations and digital levels (Leica GSI, Sokkia SDR, Topcon "
        "GTS-7, Trimble M5 and JobXML, Nikon RAW, Carlson RW5), STAR*NET data, Trimble data "
        "exchange, Leica SKI ASCII, NGS G-files, B-files and GVX, SINEX, RTKLIB solutions, GNU "
        "Gama XML, and CSV, TXT or XLSX tables. The format is recognised from the content, and "
        "all the files are merged into one network.\n\n"
        "The survey goes into the adjustments as it is. Lengths are metres and angles are gon. "
        "Stations from a GNSS processor are new points: set their role, or name the control in "
        "the adjustment."
    )

    def declare(self) -> None:
        files = QgsProcessingParameterMultipleLayers(
            INPUT, tr("Files"), QgsProcessing.SourceType.TypeFile, None, True
        )
        declare.add(self, files, tr("One or more survey files or tables, or a folder of them."))
        behaviour = QgsProcessingParameterFile.Behavior.Folder
        declare.add(
            self,
            QgsProcessingParameterFile(FOLDER, tr("Folder"), behaviour, optional=True),
            tr("Every survey file and table directly in it is imported. Others are passed over."),
        )
        tables.declare_coordinate_options(self)
        declare.text(
            self,
            SITE,
            tr("Approximate position (latitude, longitude)"),
            tr(
                "In degrees, as in 39.92, 32.85. Used only for baselines whose files give no "
                "position: the first station is put there."
            ),
            advanced=True,
        )
        declare.text(
            self,
            STATION_NAMES,
            tr("Station names"),
            tr(
                "New ids for the stations of survey files, as in: base=ANKR; rover1=P12. RTKLIB "
                "files name no stations. Plain tables keep their ids."
            ),
            advanced=True,
        )
        declare_book_options(self)
        declare.text(
            self,
            STARNET_OPTIONS,
            tr("STAR*NET options"),
            tr(
                "The project's options, where no listing (.lst) lies beside the data. Write them "
                "as inline options, as in: .3D; .UNITS METERS GONS; .ORDER EN."
            ),
            advanced=True,
        )
        tables.declare_angle_unit(self, advanced=True)
        tables.declare_table_options(self)
        help = tr("One GeoPackage with all the tables. Every check and adjustment takes it.")
        declare.file_output(self, SURVEY, tr("Survey"), help, "GeoPackage (*.gpkg)")
        for kind, shape, label, help in (
            ("points", "point", tr("Points"), tr("Every station, with its coordinates and role.")),
            ("baselines", "line", tr("GNSS baselines"), tr("Vectors with their covariances.")),
            (
                "cross_covariances",
                "table",
                tr("Covariances between baselines"),
                tr("Of sessions that were processed together."),
            ),
            ("observations", "line", tr("Observations"), tr("Angles are in gon.")),
            ("levelling", "line", tr("Levelling"), tr("Levelled height differences.")),
            (
                "observation_correlations",
                "table",
                tr("Correlations between observations"),
                tr("As of angles that share a sight."),
            ),
            (
                "control_covariances",
                "table",
                tr("Covariances of the control"),
                tr("Of the positions in SINEX and Gama files."),
            ),
        ):
            declare.layer_output(self, _output(kind), label, help, shape, by_default=False)

    def run(self, job: Job) -> None:
        from ..core.formats.importing import ImportOptions, import_files
        from ..core.records.checked import AngleUnit
        from ..core.tables.coordinates import PlaneAxes
        from ..core.tables.fields import parse_fields
        from ..ui.layers.survey import about_layer, survey_layer

        text = text_options(job)
        options = ImportOptions(
            crs=job.crs(tables.POINTS_CRS),
            site=_site(job.text(SITE)),
            station_names=_station_names(job.ids(STATION_NAMES)),
            encoding=text.encoding,
            decimal_mark=text.decimal_mark,
            angle_unit=AngleUnit(job.choice(tables.ANGLE_UNIT)),
            plane_axes=PlaneAxes(job.choice(tables.PLANE_AXES)),
            fields=parse_fields(job.text(tables.FIELDS)),
            books=book_options(job),
            starnet_options=job.ids(STARNET_OPTIONS),
        )
        survey = import_files(_paths(job), options, job.progress)
        found = {kind: getattr(survey, kind) for kind in TABLES}
        summary = Message(
            "Imported points: {points}; baselines: {baselines}; correlated pairs of baselines: "
            "{cross_covariances}; observations: {observations}; height differences: {levelling}.",
            **{kind: len(table) for kind, table in found.items()},
        )
        job.log([*survey.notes, summary])
        layers = {
            kind: partial(survey_layer, table, job.label(_output(kind)))
            for kind, table in found.items()
        }
        for kind, layer in layers.items():
            job.write_layer(_output(kind), layer)
        kept = {kind: one for kind, one in layers.items() if kind not in RARE or len(found[kind])}
        job.write_package(SURVEY, {**kept, ABOUT: partial(about_layer, _paths(job))})
        offer_survey(job, survey, SURVEY)
        empty = [_output(kind) for kind, table in found.items() if not len(table)]
        job.on_success(partial(_keep_off_the_map, empty))


def _output(kind: str) -> str:
    return f"OUTPUT_{kind.upper()}"


def _paths(job: Job) -> list[str]:
    """A model or the batch dialog may give the files as one text, with semicolons between."""

    def flatten(value: Any) -> list[str]:
        if isinstance(value, (list, tuple)):
            return [path for item in value for path in flatten(item)]
        if is_unset(value):
            return []
        return [str(value)] if os.path.exists(str(value)) else str(value).split(";")

    value = job.parameters.get(INPUT)
    paths = flatten([value if isinstance(value, list) else job.text(INPUT), job.text(FOLDER)])
    if not paths:
        raise InputError("Choose the files or the folder to import.")
    return [path.strip() for path in paths if path.strip()]


def _site(text: str) -> tuple[float, float] | None:
    from ..core.tables.spelling.numbers import parse_sexagesimal

    if not text:
        return None
    for separator in (";", r",\s+", ",", r"\s+"):
        words = re.split(separator, text.replace("−", "-"))
        if len(words) == 2:
            latitude, longitude = map(parse_sexagesimal, words, ("NSKG", "EWDB"))
            if latitude is not None and longitude is not None and abs(latitude) <= 90:
                return math.radians(longitude), math.radians(latitude)
    raise InputError(
        "Write the approximate position (SITE) as latitude and longitude in degrees, as in "
        "39.92, 32.85."
    )


def _station_names(entries: list[str]) -> dict[str, str]:
    pairs = [entry.rpartition("=") for entry in entries]
    if not all(old.strip() and new.strip() for old, _, new in pairs):
        raise InputError("Write the station names (STATION_NAMES) as in: base=ANKR; rover1=P12.")
    return {old.strip(): new.strip() for old, _, new in pairs}


def _keep_off_the_map(
    outputs: list[str], results: dict[str, Any], context: QgsProcessingContext
) -> None:
    """Empty tables are written, for scripts and models, but would clutter the layer list."""
    sources = [results.get(output) for output in outputs]
    waiting = context.layersToLoadOnCompletion()
    kept = {source: details for source, details in waiting.items() if source not in sources}
    if len(kept) < len(waiting):
        context.setLayersToLoadOnCompletion(kept)
