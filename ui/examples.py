"""The bundled examples, and the algorithm that each is meant for."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..core.messages import translatable

FOLDER = Path(__file__).resolve().parents[1] / "examples"


@dataclass(frozen=True)
class Example:
    title: str
    folder: str
    tables: tuple[str, ...]
    """Each names a CSV file and, in capitals, the algorithm's parameter for it."""
    crs: str | None
    algorithm: str
    settings: Mapping[str, Any] = field(default_factory=dict)

    @property
    def paths(self) -> list[str]:
        return [str(FOLDER / self.folder / f"{table}.csv") for table in self.tables]


# The options of `loadexample`, so only ever appended to.
EXAMPLES = (
    Example(
        translatable("Densification on ED50"),
        "densification",
        ("points", "baselines"),
        "EPSG:2321",
        "densify",
    ),
    Example(
        translatable("Four GNSS stations"),
        "four_stations",
        ("points", "baselines"),
        None,
        "adjustgnss",
    ),
    Example(translatable("Local geoid"), "geoid", ("points",), "EPSG:4326", "fitgeoid"),
    Example(
        translatable("Total-station network"),
        "total_station",
        ("points", "observations"),
        "EPSG:5255",
        "adjustterrestrial",
    ),
    Example(
        translatable("Levelling network"),
        "levelling",
        ("points", "levelling"),
        "EPSG:5255",
        "adjustlevelling",
    ),
)
