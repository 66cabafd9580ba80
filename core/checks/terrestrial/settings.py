"""The user's tolerances for total-station work, in metres and radians."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...messages import InputError
from ...network.options.terrestrial_model import MILLIGON, TerrestrialModel
from ..closures import Tolerance
from ..network import require_level

KINDS_OF_TEST = 10
"""Rounds, angles at a station, two each of sights and shared marks, and four of a traverse."""


@dataclass(frozen=True)
class TraverseTolerances:
    angular: float = 15 * MILLIGON
    """Times √angles. It holds for the angles closed at one station too."""
    constant: float = 0.05
    """Added to each of the next three."""
    along: float = 0.04
    """Times √legs."""
    across: float = 0.15
    """Times the root of the traverse's reach in km."""
    height: float = 0.04
    """Times the root of its length in km."""
    ratio: float = 0.0
    """The least n of 1 : n."""


@dataclass(frozen=True)
class TerrestrialCheckSettings:
    round_angle: float = 10 * MILLIGON
    """How far a reading may lie from the others of its sight, as is `round_length`."""
    round_length: float = 0.02
    distances: Tolerance = Tolerance(0.03, 20)
    heights: Tolerance = Tolerance(0.03, 100)
    traverses: TraverseTolerances = TraverseTolerances()
    alpha: float = 0.05
    model: TerrestrialModel = field(default_factory=TerrestrialModel)

    def __post_init__(self) -> None:
        require_level(self.alpha)
        limits = (self.round_angle, self.round_length, *vars(self.traverses).values())
        if not all(limit >= 0 for limit in limits):
            raise InputError("A tolerance cannot be negative.")

    @property
    def level(self) -> float:
        """Of each kind of test, so that all of them together have the level α."""
        return self.alpha / KINDS_OF_TEST
