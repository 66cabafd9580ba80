"""What an optimised plan must reach."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..messages import InputError
from .analysis import Analysis
from .criterion import Criterion
from .grading import ROUNDING


@dataclass(frozen=True)
class Targets:
    """Sigmas are standard ones, in metres. None asks for nothing."""

    max_ellipse: float | None = None
    """The major semi-axis."""
    max_position: float | None = None
    max_height: float | None = None
    min_redundancy: float | None = None
    max_external: float | None = None
    criterion: Criterion | None = None
    max_mdb: float | None = None
    """In sigmas of the observation."""
    trace: float | None = None
    """The most for this and each of the following figures of the `Spectrum`."""
    mean_radius: float | None = None
    lambda_max: float | None = None
    lambda_ratio: float | None = None

    def __post_init__(self) -> None:
        if not self.limits:
            raise InputError("There is nothing to optimise for. Give at least one target.")
        if min(self.limits.values()) <= 0 or (self.min_redundancy or 0) >= 1:
            raise InputError("A target must be greater than zero, and a redundancy less than 1.")
        if self.lambda_ratio is not None and self.lambda_ratio < 1:
            raise InputError("The largest eigenvalue over the smallest cannot be less than 1.")

    @property
    def limits(self) -> dict[str, float]:
        """Under the names of `Analysis.criteria` and `Analysis.reliability`."""
        given = {name: limit for name, limit in vars(self).items() if limit is not None}
        if given.pop("criterion", None):
            given["mu"] = 1.0
        return given

    def missed_by(self, analysis: Analysis) -> list[str]:
        figures = analysis.criteria() | analysis.reliability()
        return [name for name in self.limits if self.beyond(name, figures[name])]

    def beyond(self, name: str, value: Floats | float) -> Bools:
        limit = self.limits[name]
        if name == "min_redundancy":
            return np.less(value, limit - ROUNDING)
        return np.greater(value, limit * (1 + ROUNDING))

    def require_fitting(self, slots: str) -> None:
        """`slots` are the frame's."""
        if slots == "h" and (self.max_ellipse or self.max_position):
            raise InputError(
                "A levelling network has no ellipses or position errors. "
                "Give the largest sigma of a height as the target instead."
            )
        if slots == "en" and self.max_height:
            raise InputError(
                "The network has no heights, so their sigma cannot be a target. Leave it empty."
            )
