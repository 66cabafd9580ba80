"""What the user says of time."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..arrays import Floats
from ..messages import Message
from ..tables.velocities import VelocityRecords
from .field import VelocityField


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
