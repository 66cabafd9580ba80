"""The surfaces on offer, and the settings of a fit."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

from ..messages import InputError, Message, translatable


class Method(IntEnum):
    BEST = 0
    LINEAR = 1
    QUADRATIC = 2
    CUBIC = 3
    BILINEAR = 4
    BIQUADRATIC = 5
    BICUBIC = 6
    MULTIQUADRIC = 7
    INVERSE_DISTANCE = 8
    COLLOCATION = 9


POLYNOMIALS = tuple(Method(number) for number in range(Method.LINEAR, Method.BICUBIC + 1))
POWERS = (1, 2, 3, 4)
LARGEST_TEST_SHARE = 0.5

METHOD_NAMES = {
    Method.BEST: translatable("Automatic, with a comparison of all"),
    Method.LINEAR: translatable("Linear polynomial"),
    Method.QUADRATIC: translatable("Quadratic polynomial"),
    Method.CUBIC: translatable("Cubic polynomial"),
    Method.BILINEAR: translatable("Bilinear polynomial"),
    Method.BIQUADRATIC: translatable("Biquadratic polynomial"),
    Method.BICUBIC: translatable("Bicubic polynomial"),
    Method.MULTIQUADRIC: translatable("Multiquadric"),
    Method.INVERSE_DISTANCE: translatable("Inverse distance"),
    Method.COLLOCATION: translatable("Least-squares collocation"),
}


def method_label(method: Method, power: int | None = None) -> Message:
    if power is None:
        return Message(METHOD_NAMES[method])
    return Message("Inverse distance, k = {power}", power=power)


@dataclass(frozen=True)
class GeoidSettings:
    method: Method = Method.BEST
    drop_terms: bool = True
    """Drop a polynomial's insignificant terms. A trend always keeps all of its terms."""
    alpha: float = 0.05
    trend: Method = Method.QUADRATIC
    """The polynomial under the multiquadric."""
    smoothing: float = 0.0
    """The multiquadric's constant, in metres."""
    power: int = 2
    test_share: float = 0.0
    """The share of the points set aside for testing, where none has the role `test`."""
    remove_blunders: bool = False

    def __post_init__(self) -> None:
        if not 0 < self.alpha < 1:
            raise InputError("The significance level must lie between 0 and 1.")
        if self.trend not in POLYNOMIALS:
            raise InputError("The trend must be one of the polynomials.")
        if self.power not in POWERS:
            raise InputError("The power of the inverse distance must be 1, 2, 3 or 4.")
        if not self.smoothing >= 0:
            raise InputError("The smoothing constant cannot be negative.")
        if not 0 <= self.test_share <= LARGEST_TEST_SHARE:
            raise InputError("At most half of the points can be set aside for testing.")
