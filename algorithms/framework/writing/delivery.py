"""Collects a run's outputs, writes them out of sight, and then puts them all in place."""

from __future__ import annotations

from contextlib import ExitStack, closing
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingAlgorithm, QgsProcessingContext, QgsProject

from ....core.messages import InputError, Message
from ....core.progress import Progress, advance, part
from ....ui.layers.layer_data import LayerData, Style
from . import features, presentation
from .destinations import Destination, file_identity, find_destinations
from .formats import FORMATS, Place
from .geopackage import GeoPackage
from .georeference import Georeference, off_the_earth
from .open_files import retry_released
from .protection import refuse_overwriting_inputs
from .staging import Staging

_TABLE = QgsProcessing.SourceType.TypeVector


@dataclass(frozen=True)
class _Written:
    source: str
    """What QGIS opens it by."""
    title: str = ""
    style: str = ""


class Delivery:
    """A context manager: leaving it by an exception undoes whatever was written."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
    ) -> None:
        self._algorithm, self._parameters, self._context = algorithm, parameters, context
        self._declared = [one.name() for one in algorithm.destinationParameterDefinitions()]
        self._destinations = find_destinations(algorithm, parameters, context)
        refuse_overwriting_inputs(algorithm, parameters, context, self._destinations.values())
        self._layers: dict[str, LayerData] = {}
        self._files: dict[str, tuple[str, Style | None]] = {}
        self._package_outputs: dict[str, str] = {}
        self._staging = Staging()
        self._packages: dict[object, GeoPackage] = {}
        self._existing_packages: list[GeoPackage] = []
        self._open = ExitStack()
        self._sinks: list[str] = []
        self.notes: list[Message] = []
        """For the log, once the outputs are delivered."""
        self._georeference = Georeference(context.transformContext(), self.notes)

    def __enter__(self) -> Delivery:
        return self

    def __exit__(self, failure: object, *_details: object) -> None:
        self._open.close()
        if failure is not None:
            self._staging.undo()
            self._forget_sinks()
        self._staging.clean_up()

    def wants(self, output: str) -> bool:
        if output not in self._declared:
            raise KeyError(f"{output} is not an output of {self._algorithm.name()}")
        return output in self._destinations

    def has_layers(self) -> bool:
        return any(destination.is_layer for destination in self._destinations.values())

    def expect_local_grid(self) -> None:
        for one in self._destinations.values():
            if one.is_layer and one.path:
                drawn = self._algorithm.parameterDefinition(one.output).dataType() != _TABLE
                if drawn and FORMATS[one.path.suffix.lower()].place is Place.WGS84:
                    raise off_the_earth(one.path)

    def add_layer(self, output: str, layer: LayerData) -> None:
        """Called on the worker thread, where pyproj may be used."""
        from ....core.geodesy.systems import self_contained

        path, crs = self._destinations[output].path, layer.crs
        if path is not None and layer.geometry is not None:
            if crs is None and FORMATS[path.suffix.lower()].place is Place.WGS84:
                raise off_the_earth(path)
            crs = crs and self_contained(crs)
        columns = [one.typed() for one in layer.columns]
        self._layers[output] = replace(layer, columns=columns, crs=crs)

    def add_table(self, output: str, table: str, layer: LayerData) -> None:
        """One of the layers in the GeoPackage of a file output."""
        file = self._destinations[output]
        if _path(file).suffix.lower() != ".gpkg":
            raise InputError("“{label}” is a GeoPackage. End its name in .gpkg.", label=file.label)
        self._destinations[f"{output}/{table}"] = replace(file, table=table)
        self._package_outputs[output] = str(file.path)
        self.add_layer(f"{output}/{table}", layer)

    def staged_path(self, output: str, title: str, style: Style | None) -> Path:
        self._files[output] = title, style
        return self._staging.path_for(_path(self._destinations[output]))

    def deliver(self, progress: Progress) -> dict[str, str]:
        """Write everything, and return each output's source."""
        written = self._write_layers(progress)
        written |= {output: self._finish_file(output) for output in self._files}
        advance(progress, 1.0)
        # A change to an existing GeoPackage cannot be undone once committed, so it comes last.
        for package in self._packages.values():
            if package not in self._existing_packages:
                package.commit()
                package.close()
        self._move_into_place()
        for package in self._existing_packages:
            package.commit()
        stack: list[str] = []
        for output, one in written.items():
            destination = self._destinations[output]
            if destination.kind != "fileDestination":
                presentation.load_on_completion(
                    self._context, destination, one.source, one.title, one.style, stack
                )
        sources = {name: one.source for name, one in written.items() if name in self._declared}
        return sources | self._package_outputs

    def _move_into_place(self) -> None:
        try:
            self._staging.move_into_place()
        except PermissionError:
            paths = [one.path for one in self._destinations.values() if one.path and not one.table]
            project = self._context.project() or QgsProject.instance()
            if not retry_released(self._staging.move_into_place, paths, project):
                raise

    def _write_layers(self, progress: Progress) -> dict[str, _Written]:
        written = {}
        total, done = sum(len(layer) + 1 for layer in self._layers.values()), 0
        # Databases come last, because nothing can take back what is written to them.
        for output in sorted(self._layers, key=lambda name: self._destinations[name].path is None):
            layer, destination = self._layers[output], self._destinations[output]
            step = part(progress, done / total, (done + len(layer) + 1) / total)
            done += len(layer) + 1
            style = presentation.layer_style(layer)
            write = self._to_package if destination.table else self._to_file
            write = self._to_sink if destination.path is None else write
            written[output] = _Written(write(destination, layer, style, step), layer.title, style)
        return written

    def _to_package(
        self, destination: Destination, layer: LayerData, style: str, progress: Progress
    ) -> str:
        path, table = _path(destination), str(destination.table)
        identity = file_identity(path)
        if identity not in self._packages:
            # An existing file is changed where it is: QGIS may have its other layers open.
            exists = path.exists() and path.stat().st_size > 0
            package = GeoPackage(path if exists else self._staging.path_for(path), path)
            self._packages[identity] = self._open.enter_context(closing(package))
            self._existing_packages += [package] if exists else []
        package = self._packages[identity]
        package.write(table, layer, style, self._staging.scratch(path), progress)
        alone = table == path.stem and package.layer_names() == [table]
        shared = sum(other.path == path for other in self._destinations.values()) > 1
        return str(path) if alone and not shared else f"{path}|layername={table}"

    def _to_file(
        self, destination: Destination, layer: LayerData, style: str, progress: Progress
    ) -> str:
        path = _path(destination)
        staged = self._staging.path_for(path)
        place = FORMATS[path.suffix.lower()].place

        def write_probe(probe: LayerData) -> str:
            trial = self._staging.scratch(path) / f"probe{path.suffix}"
            features.write_file(probe, trial, path, lambda _share: False)
            return str(trial)

        layer = self._georeference.fitted(layer, place, path, write_probe)
        features.write_file(layer, staged, path, progress)
        if place is not Place.NOWHERE:
            staged.with_suffix(".qml").write_text(style, encoding="utf-8")
        # A Shapefile without geometry is its .dbf alone.
        return str(path if staged.exists() or path.suffix != ".shp" else path.with_suffix(".dbf"))

    def _to_sink(
        self, destination: Destination, layer: LayerData, style: str, progress: Progress
    ) -> str:
        if not destination.in_memory:
            layer = self._georeference.fitted(layer, Place.CODE, f"“{destination.label}”")
        sink, source = self._algorithm.parameterAsSink(
            self._parameters,
            destination.output,
            self._context,
            features.fields_of(layer),
            features.wkb_type_of(layer),
            features.crs_of(layer),
        )
        self._sinks.append(source)
        features.fill_sink(sink, layer, destination.label, progress)
        made = self._context.temporaryLayerStore().mapLayer(source)
        if made is not None:
            made.setName(destination.title or layer.title)
            made.setCrs(features.crs_of(layer))  # QGIS would call a local grid WGS 84
            made.updateExtents()
            presentation.apply_style(made, style)
        return str(source)

    def _finish_file(self, output: str) -> _Written:
        path = _path(self._destinations[output])
        title, restyle = self._files[output]
        if restyle is None:
            return _Written(str(path), title)
        staged = self._staging.path_for(path)
        style = presentation.raster_style(staged, restyle)
        staged.with_suffix(".qml").write_text(style, encoding="utf-8")
        return _Written(str(path), title, style)

    def _forget_sinks(self) -> None:
        for source in self._sinks:
            self._context.temporaryLayerStore().removeMapLayer(source)
        waiting = self._context.layersToLoadOnCompletion()
        if any(source in waiting for source in self._sinks):
            kept = {source: one for source, one in waiting.items() if source not in self._sinks}
            self._context.setLayersToLoadOnCompletion(kept)


def _path(destination: Destination) -> Path:
    if destination.path is None:
        raise ValueError(f"{destination.output} is not a file")
    return destination.path
