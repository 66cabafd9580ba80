"""One-line declarers of parameters and outputs. Labels, help and options arrive translated."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterString,
)

from ...ui.translation import tr

if TYPE_CHECKING:
    from typing import TypeAlias

Algorithm: TypeAlias = QgsProcessingAlgorithm

DATUM_OPERATION = "DATUM_OPERATION"
REPORT = "OUTPUT_REPORT"
REPORT_LANGUAGE = "REPORT_LANGUAGE"
REPORT_LANGUAGES = (None, "en", "tr")

_SHAPES = {
    "point": QgsProcessing.SourceType.TypeVectorPoint,
    "line": QgsProcessing.SourceType.TypeVectorLine,
    "polygon": QgsProcessing.SourceType.TypeVectorPolygon,
    "any": QgsProcessing.SourceType.TypeVectorAnyGeometry,
    "table": QgsProcessing.SourceType.TypeVector,
}


def add(algorithm: Algorithm, parameter: Any, help: str, advanced: bool = False) -> None:
    """Add any QGIS parameter, with its help."""
    parameter.setHelp(help)
    if advanced:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    algorithm.addParameter(parameter)


def source(
    algorithm: Algorithm,
    name: str,
    label: str,
    help: str,
    *,
    shape: str = "table",
    optional: bool = False,
    advanced: bool = False,
) -> None:
    """An input layer. The shape "table" takes any vector layer, with or without geometry."""
    parameter = QgsProcessingParameterFeatureSource(name, label, [_SHAPES[shape]], None, optional)
    add(algorithm, parameter, help, advanced)


def number(
    algorithm: Algorithm,
    name: str,
    label: str,
    help: str,
    default: float | None,
    *,
    minimum: float | None = None,
    maximum: float | None = None,
    advanced: bool = False,
) -> None:
    """With None as its default, the number is optional."""
    kind = QgsProcessingParameterNumber.Type.Double
    add(algorithm, _number(name, label, kind, default, minimum, maximum), help, advanced)


def integer(
    algorithm: Algorithm,
    name: str,
    label: str,
    help: str,
    default: int | None,
    *,
    minimum: int | None = None,
    maximum: int | None = None,
    advanced: bool = False,
) -> None:
    kind = QgsProcessingParameterNumber.Type.Integer
    add(algorithm, _number(name, label, kind, default, minimum, maximum), help, advanced)


def flag(
    algorithm: Algorithm,
    name: str,
    label: str,
    help: str,
    default: bool = False,
    *,
    advanced: bool = False,
) -> None:
    # Optional, or a model that was stored before the flag existed would count as invalid.
    add(algorithm, QgsProcessingParameterBoolean(name, label, default, True), help, advanced)


def choice(
    algorithm: Algorithm,
    name: str,
    label: str,
    help: str,
    options: Sequence[str],
    default: int = 0,
    *,
    optional: bool = False,
    advanced: bool = False,
) -> None:
    """A choice that is added to a released algorithm must be optional, or stored models break."""
    parameter = QgsProcessingParameterEnum(
        name, label, list(options), False, int(default), optional
    )
    add(algorithm, parameter, help, advanced)


def text(
    algorithm: Algorithm,
    name: str,
    label: str,
    help: str,
    default: str = "",
    *,
    multiline: bool = False,
    advanced: bool = False,
) -> None:
    parameter = QgsProcessingParameterString(name, label, default or None, multiline, True)
    add(algorithm, parameter, help, advanced)


def field(
    algorithm: Algorithm, name: str, label: str, help: str, layer: str, *, advanced: bool = False
) -> None:
    """An optional field of the input named `layer`. Read it with `job.text`."""
    parameter = QgsProcessingParameterField(name, label, None, layer, optional=True)
    add(algorithm, parameter, help, advanced)


def significance_level(algorithm: Algorithm, help: str) -> None:
    label = tr("Significance level")
    number(algorithm, "ALPHA", label, help, 0.05, minimum=1e-6, maximum=0.5, advanced=True)


def crs(
    algorithm: Algorithm,
    name: str,
    label: str,
    help: str,
    default: str | None = None,
    *,
    advanced: bool = False,
) -> None:
    add(algorithm, QgsProcessingParameterCrs(name, label, default, True), help, advanced)


def file(
    algorithm: Algorithm,
    name: str,
    label: str,
    help: str,
    *,
    file_filter: str = "",
    optional: bool = False,
    advanced: bool = False,
) -> None:
    parameter = QgsProcessingParameterFile(name, label, optional=optional, fileFilter=file_filter)
    add(algorithm, parameter, help, advanced)


def datum_operation(algorithm: Algorithm) -> None:
    """DATUM_OPERATION, as `change_datum` takes it. Read it with `job.text`."""
    help = tr(
        "For an output on another datum. If empty, the project's datum transformation is used, or "
        "else the CRS's own TOWGS84, or else PROJ's most accurate one. Give a code "
        "such as EPSG:1784; the path of a saved transformation; a PROJ string such as "
        "+proj=helmert +x=84 +y=102 +z=130, from the input's datum to the output's; or a PROJ "
        "pipeline from longitude, latitude (degrees) and height to the same."
    )
    text(algorithm, DATUM_OPERATION, tr("Datum operation"), help, advanced=True)


def layer_output(
    algorithm: Algorithm,
    name: str,
    label: str,
    help: str,
    shape: str,
    *,
    by_default: bool = True,
) -> None:
    """The shape is "point", "line", "polygon", "any" or "table"."""
    sink = QgsProcessingParameterFeatureSink(name, label, _SHAPES[shape], None, True, by_default)
    add(algorithm, sink, help)


def raster_output(
    algorithm: Algorithm, name: str, label: str, help: str, *, by_default: bool = True
) -> None:
    parameter = QgsProcessingParameterRasterDestination(name, label, None, True, by_default)
    add(algorithm, parameter, help)


def file_output(
    algorithm: Algorithm,
    name: str,
    label: str,
    help: str,
    file_filter: str,
    *,
    by_default: bool = True,
) -> None:
    """The filter, such as "JSON (*.json)", also gives the default extension."""
    parameter = QgsProcessingParameterFileDestination(
        name, label, file_filter, None, True, by_default
    )
    add(algorithm, parameter, help)


def json_output(
    algorithm: Algorithm, name: str, label: str, help: str, *, by_default: bool = True
) -> None:
    file_output(algorithm, name, label, help, "JSON (*.json)", by_default=by_default)


def report_output(algorithm: Algorithm) -> None:
    """OUTPUT_REPORT and REPORT_LANGUAGE, for `job.write_report`."""
    choice(
        algorithm,
        REPORT_LANGUAGE,
        tr("Language of the report"),
        tr("The report can be in another language than QGIS."),
        [tr("The same as QGIS"), "English", "Türkçe"],
        advanced=True,
    )
    file_output(
        algorithm,
        REPORT,
        tr("Report"),
        tr("One HTML file that opens without a network and prints on A4."),
        "HTML (*.html)",
    )


def number_result(algorithm: Algorithm, name: str, label: str) -> None:
    algorithm.addOutput(QgsProcessingOutputNumber(name, label))


def text_result(algorithm: Algorithm, name: str, label: str) -> None:
    algorithm.addOutput(QgsProcessingOutputString(name, label))


def _number(
    name: str,
    label: str,
    kind: Any,
    default: float | None,
    minimum: float | None,
    maximum: float | None,
) -> QgsProcessingParameterNumber:
    parameter = QgsProcessingParameterNumber(name, label, kind, default, default is None)
    if minimum is not None:
        parameter.setMinimum(minimum)
    if maximum is not None:
        parameter.setMaximum(maximum)
    return parameter
