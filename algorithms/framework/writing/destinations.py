"""Where each wanted output goes, and whether it may go there."""

from __future__ import annotations

import os
import re
from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsProviderRegistry,
)

from ....core.messages import InputError
from ....ui.layers.survey_file import find_survey
from ..parameter_values import is_unset
from .formats import format_of, offered_extensions

TEMPORARY = "TEMPORARY_OUTPUT"
_PROVIDER_PREFIX = re.compile(r"[A-Za-z_]{3,}:")
_SHAPEFILE_PARTS = (".shp", ".dbf", ".shx", ".prj", ".cpg")


@dataclass(frozen=True)
class Destination:
    output: str
    label: str
    kind: str
    """The parameter's type: "sink", "rasterDestination" or "fileDestination"."""
    path: Path | None
    """None for a memory layer or a database, which QGIS opens."""
    table: str | None = None
    """The layer within a GeoPackage."""
    table_is_named: bool = False
    """Whether the user chose `table`."""
    project: Any = None
    """The project to load the result into, if any."""
    title: str = ""
    """A name on the map that the user or a model chose."""
    in_memory: bool = False

    @property
    def is_layer(self) -> bool:
        return self.kind == "sink"


def find_destinations(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Destination]:
    found = [
        destination
        for definition in algorithm.destinationParameterDefinitions()
        if (destination := _parse(definition, parameters.get(definition.name()), context))
    ]
    found = _name_tables(found, algorithm.name())
    _refuse_shared(found)
    for destination in found:
        _refuse_unwritable(destination)
    return {destination.output: destination for destination in found}


def file_identity(path: Path) -> object:
    """Equal for two names of one file, and for the parts of one Shapefile."""
    if path.suffix.lower() in _SHAPEFILE_PARTS:
        path = path.with_suffix(".dbf")
    if os.path.isfile(path) and (status := path.stat()).st_ino:
        return status.st_dev, status.st_ino
    return os.path.normcase(os.path.realpath(path))


def _parse(definition: Any, value: Any, context: QgsProcessingContext) -> Destination | None:
    destination = Destination(definition.name(), definition.description(), definition.type(), None)
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        if value.useRemapping():
            raise InputError(
                "“{label}” cannot be appended to an existing layer. Save it as a layer of its own.",
                label=destination.label,
            )
        destination = replace(
            destination, project=value.destinationProject, title=value.destinationName
        )
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    if is_unset(value):
        return None
    text = str(value).strip()
    if text == TEMPORARY:
        text = "memory:" if destination.is_layer else definition.generateTemporaryDestination()

    table = None
    if destination.is_layer:
        if text.startswith("ogr:"):
            uri = QgsDataSourceUri(text[4:])
            text, table = uri.database() or text[4:], uri.table() or None
        elif _PROVIDER_PREFIX.match(text):
            return replace(destination, in_memory=text.startswith("memory:"))
        elif "|layername=" in text:
            text, _, table = text.partition("|layername=")
    path = Path(os.path.abspath(os.path.expanduser(text)))
    if not path.suffix and not os.path.isdir(path):
        path = path.with_suffix("." + definition.defaultFileExtension())
    if table and path.suffix.lower() != ".gpkg":
        raise InputError(
            "“{label}” names a layer inside {path}, which only a GeoPackage can hold. Use a .gpkg "
            "file, or give the file's name alone.",
            label=destination.label,
            path=path,
        )
    return replace(destination, path=path, table=table, table_is_named=table is not None)


def _name_tables(found: list[Destination], algorithm: str) -> list[Destination]:
    """A layer alone in its GeoPackage is named for the file; several, for their outputs.

    In a survey the algorithm's name comes first, which keeps results apart from its own tables.
    """
    users = Counter(file_identity(one.path) for one in found if one.path)
    named = []
    for one in found:
        if one.is_layer and one.path and one.path.suffix.lower() == ".gpkg" and not one.table:
            alone = users[file_identity(one.path)] == 1
            output, survey = one.output.lower().removeprefix("output_"), find_survey(one.path)
            if survey is None or not survey.imported:
                one = replace(one, table=one.path.stem if alone else output)
            else:
                one = replace(one, table=f"{algorithm}_{output}", table_is_named=True)
        named.append(one)
    return named


def _refuse_shared(found: list[Destination]) -> None:
    for position, one in enumerate(found):
        for other in found[:position]:
            if not one.path or not other.path:
                continue
            apart = one.table and other.table and one.table.lower() != other.table.lower()
            if file_identity(one.path) == file_identity(other.path) and not apart:
                raise InputError(
                    "“{first}” and “{second}” would overwrite each other in {path}. Give each its "
                    "own file, or its own layer of a GeoPackage.",
                    first=other.label,
                    second=one.label,
                    path=one.path,
                )


def _refuse_unwritable(destination: Destination) -> None:
    path = destination.path
    if path is None:
        return
    # Not Path.exists, which raises where Windows has a drive's letter but no disk.
    folder = next((parent for parent in path.parents if os.path.exists(parent)), None)
    if folder is None:
        raise InputError(
            "“{label}” cannot be written to {path}, because that drive or share is not there. "
            "Connect it, or choose another folder.",
            label=destination.label,
            path=path,
        )
    replaceable = os.path.isfile(path) or _is_geodatabase_of_one_layer(path)
    blocked = os.path.exists(path) and not (replaceable and os.access(path, os.W_OK))
    if blocked and path.suffix.lower() == ".gdb" and not replaceable:
        raise InputError(
            "“{label}” would replace all of {path}, which holds other data. Choose a new name.",
            label=destination.label,
            path=path,
        )
    if blocked or not folder.is_dir() or not os.access(folder, os.W_OK):
        raise InputError(
            "“{label}” cannot be written to {path}. Choose a file in a folder that you may "
            "write to.",
            label=destination.label,
            path=path,
        )
    if destination.is_layer and format_of(path) is None:
        raise InputError(
            "“{label}” cannot be saved as a {suffix} file. Use one of these: {extensions}. QGIS "
            "can export the layer to other formats from there.",
            label=destination.label,
            suffix=path.suffix,
            extensions=", ".join(f".{one}" for one in offered_extensions()),
        )


def _is_geodatabase_of_one_layer(path: Path) -> bool:
    """As an earlier run leaves it: a folder with one layer, named for the folder."""
    if path.suffix.lower() != ".gdb" or not os.path.isdir(path):
        return False
    names = [one.name() for one in QgsProviderRegistry.instance().querySublayers(str(path))]
    # The format replaces some characters of a name, and prefixes one that starts with a digit.
    plain = [re.sub(r"[\W_]", "", name).lower() for name in (*names, path.stem)]
    return len(names) == 1 and plain[0] == plain[1]
