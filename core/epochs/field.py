"""What a velocity layer and a velocity grid have in common."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..geodesy.ellipsoid import local_axes
from ..geoid.places import Places
from ..messages import Message
from ..progress import Progress

RADIUS = 6_371_000.0

Covariance = Callable[[Ints, Ints], Floats]
"""(n, 3) between the errors at pairs of places, for east, north and up."""


@dataclass(frozen=True)
class Estimate:
    values: Floats
    """(n, 3) east, north and up, in metres a year. Up is NaN where the field has none."""
    covariance: Covariance
    sources: np.ndarray
    """`interpolated`, `extrapolated` or `grid`."""
    notes: list[Message]


class VelocityField(Protocol):
    @property
    def name(self) -> str: ...

    def covers(self, places: Places) -> Bools: ...

    def estimate(self, places: Places, ids: Sequence[str], progress: Progress) -> Estimate:
        """Refuses places that are out of its reach."""
        ...


def on_sphere(geographic: Floats) -> Floats:
    """(n, 3) metres, good enough for distances between stations."""
    return RADIUS * local_axes(geographic[:, 0], geographic[:, 1])[:, 2]
