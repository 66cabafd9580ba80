"""The parameters that give an algorithm a geoid: a fitted model, or any geoid raster."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterRasterLayer

from ...core.messages import Caution, InputError
from ...ui.translation import tr
from ..framework import declare
from ..framework.job import Job
from ..framework.parameter_values import crs_text, is_unset

if TYPE_CHECKING:
    from ...core.geoid.grid import GeoidGrid
    from ...core.geoid.model import Geoid

MODEL = "GEOID_MODEL"
GRID = "GEOID_GRID"
SIGMA = "GEOID_SIGMA"


def declare_geoid(algorithm: declare.Algorithm, advanced: bool = False) -> None:
    """GEOID_MODEL, GEOID_GRID and GEOID_SIGMA, all optional."""
    declare.file(
        algorithm,
        MODEL,
        tr("Geoid model"),
        tr("A JSON file made by Fit local geoid. Give this or a geoid raster."),
        file_filter="JSON (*.json)",
        optional=True,
        advanced=advanced,
    )
    declare_raster(
        algorithm,
        GRID,
        tr("Geoid raster"),
        tr("Geoid heights N in metres, such as EGM2008 or a national model."),
        advanced,
    )
    declare.number(
        algorithm,
        SIGMA,
        tr("Sigma of the geoid raster (m)"),
        tr(
            "The accuracy of the raster's N. If empty, a grid made by Fit local geoid states its "
            "own, and for any other 0.1 m is assumed. A geoid model always has its own."
        ),
        None,
        minimum=0,
        maximum=100,
        advanced=True,
    )


def declare_raster(
    algorithm: declare.Algorithm, name: str, label: str, help: str, advanced: bool = False
) -> None:
    raster = QgsProcessingParameterRasterLayer(name, label, optional=True)
    declare.add(algorithm, raster, help, advanced)


def geoid(job: Job) -> Geoid | None:
    """The geoid that `declare_geoid` asked for, if one was given."""
    from ...core.geoid.storage import read_model

    path, sigma = job.path(MODEL), job.optional_number(SIGMA)
    grid = raster(job, GRID, sigma)
    if path is not None and grid is not None:
        raise InputError("Give either a geoid model or a geoid raster, not both.")
    if path is not None and sigma is not None:
        job.log(Caution("A geoid model has sigmas of its own, so GEOID_SIGMA is not used."))
    return grid if path is None else read_model(path)


def raster(job: Job, name: str, sigma: float | None = None) -> GeoidGrid | None:
    from .geoid_raster import read_raster

    if is_unset(job.parameters.get(name)):
        return None
    found = raster_source(job, name)
    if found is None:
        raise InputError(
            "“{label}” cannot be read as a raster. Choose a geoid grid in a file, such as a "
            "GeoTIFF or a GTX.",
            label=job.label(name),
        )
    return read_raster(*found, sigma)


def raster_source(job: Job, name: str) -> tuple[str, str | None] | None:
    """What GDAL can open, and the layer's CRS; None for any other raster."""

    def locate() -> tuple[str, str | None] | None:
        layer = job.algorithm.parameterAsRasterLayer(job.parameters, name, job.context)
        if layer is None or not layer.isValid() or layer.providerType() != "gdal":
            return None
        return layer.source(), crs_text(layer.crs())

    return job.on_qgis_thread(locate)
