"""What the user says of time."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..arrays import Floats
from ..messages import InputError, Message
from ..tables.velocities import VelocityRecords
from .field import VelocityField
from .turef import TUREF_EPOCH, is_turef

SAME_EPOCH = 0.01


@dataclass(frozen=True)
class Epochs:
    """Decimal years."""

    reference: float | None = None
    """Of the given coordinates and the results. For TUREF it is 2005.0 unless it is given."""
    survey: float | None = None
    """Of the rows without a date."""
    dates: Floats | None = None
    """One for each measurement, from `read_dates`."""
    own_velocities: VelocityRecords | None = None
    """One for each listed point."""
    velocity_field: VelocityField | None = None
    """For the other stations. Without it they are interpolated between the points' own."""
    notes: list[Message] = field(default_factory=list)
    stated: Floats | None = None
    """The points' own field ref_epoch, as our results have it."""


def epoch_of_points(chosen: float | None, crs: str | None, stated: Floats | None) -> float | None:
    """The one that is chosen, or else their own, or else that of TUREF."""
    own = np.zeros(0) if stated is None else stated[np.isfinite(stated)]
    if chosen is None and not len(own):
        return TUREF_EPOCH if is_turef(crs) else None
    epoch = float(own[0]) if chosen is None else chosen
    if len(others := own[np.abs(own - epoch) > SAME_EPOCH]):
        raise InputError(
            "The points' field ref_epoch says that coordinates are those of {stated:.2f}, not of "
            "{epoch:.2f}. Correct the epoch, or first move them to it with 'Convert coordinates'.",
            stated=float(others[0]),
            epoch=epoch,
        )
    return epoch
