"""Height differences from the instrument's axis to the target, as a total station shows them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ...arrays import Floats, Ints
from ...geodesy.reductions import Reduction
from ...messages import translatable
from ...records.checked import ObservationRecords
from ..frames import State
from ..options.terrestrial_model import TerrestrialModel
from .base import Linearised
from .height_difference import HeightDifferences


@dataclass(frozen=True)
class VerticalDistances(HeightDifferences):
    name = "vertical_distance"
    title = translatable("Vertical distance")
    words = "vd vdist duseymesafe duseyuzunluk duseykenar"
    lifted = True

    lifts: Floats
    """(m,) target height minus instrument height."""

    @classmethod
    def own_fields(
        cls, records: ObservationRecords, rows: Ints, reduction: Reduction, model: TerrestrialModel
    ) -> tuple[Any, ...]:
        return (records.target_heights[rows] - records.instrument_heights[rows],)

    def linearise(self, state: State) -> Linearised:
        between_marks = super().linearise(state)
        return Linearised(between_marks.misclosures + self.lifts[:, None], between_marks.jacobian)
