"""The bundled examples, and the algorithm that each is meant for."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from ..core.messages import Message, translatable

FOLDER = Path(__file__).resolve().parents[1] / "examples"


@dataclass(frozen=True)
class Example:
    title: str
    folder: str
    tables: Mapping[str, str]
    """The file for each input of the algorithm."""
    crs: str | None
    algorithm: str
    note: Message | None = None

    @property
    def paths(self) -> dict[str, Path]:
        return {name: FOLDER / self.folder / file for name, file in self.tables.items()}


def _csv(*inputs: str) -> dict[str, str]:
    return {name: f"{name.lower()}.csv" for name in inputs}


# The options of `loadexample`, so only ever appended to.
EXAMPLES = (
    Example(
        translatable("Densification on ED50"),
        "densification",
        _csv("POINTS", "BASELINES"),
        "EPSG:2321",
        "densify",
    ),
    Example(
        translatable("Four GNSS stations, meant to fail"),
        "four_stations",
        _csv("POINTS", "BASELINES"),
        None,
        "adjustgnss",
        Message(
            "This example is meant to fail: its two control points do not fit its baselines. The "
            "verdict shows how Nirengi finds that."
        ),
    ),
    Example(translatable("Local geoid"), "geoid", _csv("POINTS"), "EPSG:4326", "fitgeoid"),
    Example(
        translatable("Total-station network"),
        "total_station",
        _csv("POINTS", "OBSERVATIONS"),
        "EPSG:5255",
        "adjustterrestrial",
    ),
    Example(
        translatable("Levelling network"),
        "levelling",
        _csv("POINTS", "LEVELLING"),
        "EPSG:5255",
        "adjustlevelling",
    ),
    Example(
        translatable("Plan of a GNSS network"),
        "plan",
        {"POINTS": "points.geojson", "BASELINES": "lines.geojson"},
        "EPSG:5255",
        "analysenetwork",
    ),
    Example(
        translatable("Monitoring a dam"),
        "dam",
        _csv("POINTS", "OBSERVATIONS"),
        "EPSG:5255",
        "compareepochs",
    ),
    Example(
        translatable("GNSS, traverses and levelling in the mountains"),
        "mixed",
        _csv("POINTS", "BASELINES", "OBSERVATIONS", "LEVELLING"),
        "EPSG:5256",
        "adjustnetwork",
    ),
)
