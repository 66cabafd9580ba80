"""What a kind must say of itself to be a `type` of the observations table."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np

from ...arrays import Floats, Ints
from ...geodesy.reductions import Reduction
from ...records.checked import ObservationRecords
from ..options.terrestrial_model import TerrestrialModel
from .base import Observations


@dataclass(frozen=True)
class Readings(Observations):
    """One number for each row. With three `ends`, the third is the row's backsight."""

    words: ClassVar[str]
    """Other English and Turkish words for it than its name, folded, with spaces between."""
    is_length: ClassVar[bool] = False
    """It is positive, and follows the scale of the distances."""
    oriented: ClassVar[bool] = False
    """Its last node is the orientation of its set."""
    lifted: ClassVar[bool] = False
    """It depends on the heights of the instrument and the target."""
    one_way: ClassVar[bool] = False
    """Measuring from the other end gives another observation, not a repeat."""

    @classmethod
    def default_sigmas(cls, model: TerrestrialModel, lengths: Floats) -> Floats | float:
        """For rows without a sigma."""
        if cls.angular:
            return model.angle_sigma
        return model.distance_sigma + 1e-6 * model.distance_ppm * lengths

    @classmethod
    def centring_factors(cls, fore: Floats, back: Floats) -> Floats | float:
        """The variance that a centring variance of 1 adds, from the (m, 2) sights in plan."""
        return 2.0 if cls.is_length else 0.0

    @classmethod
    def own_fields(
        cls, records: ObservationRecords, rows: Ints, reduction: Reduction, model: TerrestrialModel
    ) -> tuple[Any, ...]:
        """The values of the fields that the class adds to those of `Observations`."""
        return ()


def squared_lengths(sights: Floats) -> Floats:
    """Never zero, so that they can divide."""
    return np.maximum((sights**2).sum(axis=1), 1e-6)
