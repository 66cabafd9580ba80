"""How a network of several kinds is weighted, and what is estimated beside its coordinates."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import IntEnum

from ..levelling import SIGMA_PER_KILOMETRE
from .baseline_model import BaselineModel
from .terrestrial_model import TerrestrialModel


class GeoidPlane(IntEnum):
    """When a tilt of the geoid over the site is estimated."""

    WHERE_IT_SHOWS = 0
    """Without a geoid, if it takes a significant part of the misfit."""
    ALWAYS = 1
    NEVER = 2


@dataclass(frozen=True)
class MixedModel:
    baselines: BaselineModel = field(default_factory=BaselineModel)
    terrestrial: TerrestrialModel = field(default_factory=TerrestrialModel)
    """Its `reduce` has no say: with a CRS, values are always as measured."""
    sigma_per_kilometre: float = SIGMA_PER_KILOMETRE
    geoid_plane: GeoidPlane = GeoidPlane.WHERE_IT_SHOWS
    geoid_sigma: float | None = None
    """Of the points' own geoid heights, and of the terrestrial model's one geoid height."""
    geoid_errors: bool = True
    """Whether the geoid's errors over the site are estimated, unless the plane never is."""

    @property
    def estimates_geoid_errors(self) -> bool:
        return self.geoid_errors and self.geoid_plane != GeoidPlane.NEVER
