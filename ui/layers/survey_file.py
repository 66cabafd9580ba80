"""A survey: one GeoPackage with all the tables of a job. What it holds, and how to name a table."""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path

from ...core.messages import InputError

RARE = ("observation_correlations", "control_covariances")
"""Tables that a survey has only if they have rows."""
TABLES = ("points", "baselines", "cross_covariances", "observations", "levelling", *RARE)
MEASUREMENTS = ("baselines", "observations", "levelling")
COMPANIONS = {
    "cross_covariances": "baselines",
    "observation_correlations": "observations",
    "control_covariances": "points",
}
"""Tables whose ids are those of another, and which are used only with it."""
ABOUT = "nirengi_survey"
"""The table of `key` and `value` that `import` adds: `version`, and a `source` for each input."""
VERSION = 1
RESERVED = (*TABLES, ABOUT)


@dataclass(frozen=True)
class SurveyFile:
    path: Path
    rows: dict[str, int]
    """How many each table has. Tables that are absent or empty are left out."""
    layers: list[str]
    """Every layer of the file, results included."""
    sources: list[str]
    """The files and folders that were imported."""

    @property
    def imported(self) -> bool:
        """Whether `import` wrote it, so that its angles are gon."""
        return ABOUT in self.layers

    def source(self, table: str) -> str:
        return f"{self.path}|layername={table}"


def open_survey(path: str | Path) -> SurveyFile:
    survey = find_survey(path)
    if survey is None and not os.path.isfile(path):
        raise InputError("The file {path} does not exist. Check its name.", path=path)
    if survey is None:
        raise InputError(
            "{path} is not a survey. Choose a GeoPackage that “Import survey files” wrote, or one "
            "with a table called baselines, observations or levelling.",
            path=path,
        )
    return survey


def find_survey(path: str | Path) -> SurveyFile | None:
    """None for a file that is anything else."""
    from osgeo import gdal

    if not os.path.isfile(path):
        return None
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=["GPKG"])
        count = 0 if dataset is None else dataset.GetLayerCount()
        layers = {one.GetName().lower(): one for one in (dataset.GetLayer(i) for i in range(count))}
        if not layers.keys() & {ABOUT, *MEASUREMENTS}:
            return None
        about = [(row["key"], row["value"]) for row in layers.get(ABOUT, ())]
        rows = {name: layers[name].GetFeatureCount() for name in TABLES if name in layers}
    except (RuntimeError, KeyError):
        return None
    finally:
        gdal.PopErrorHandler()
    version = str(dict(about).get("version", VERSION))
    if version != str(VERSION):
        raise InputError(
            "{source} has version {found} of its format, and this Nirengi reads up to version "
            "{version}. Update Nirengi.",
            source=path,
            found=version,
            version=VERSION,
        )
    return SurveyFile(
        Path(os.path.abspath(path)),
        {name: count for name, count in rows.items() if count},
        list(layers),
        [value for key, value in about if key == "source"],
    )
