"""The choices that every adjustment shares."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum

from ..distributions import normal_quantile
from ..engine.datum import DatumKind
from ..messages import InputError


class OutlierTest(IntEnum):
    TAU = 0
    BAARDA = 1
    STUDENT = 2


def non_centrality(alpha0: float = 0.001, power: float = 0.80) -> float:
    """δ₀: how many of its sigmas a bias must reach to be found with that power. 4.13 by default."""
    return normal_quantile(1 - alpha0 / 2) + normal_quantile(power)


@dataclass(frozen=True)
class Settings:
    datum: DatumKind = DatumKind.ROLES
    alpha: float = 0.05
    outlier_test: OutlierTest = OutlierTest.TAU
    alpha0: float | None = None
    """The level of each outlier test; by default all of them together have the level `alpha`."""
    remove_outliers: bool = False
    remove_whole_vectors: bool = False
    variance_components: bool = False
    a_priori: bool = False
    """Scale the precision by the a priori σ₀ = 1 instead of the estimated one."""
    one_sided: bool = False
    a_priori_dof: float = math.inf
    delta0: float = non_centrality()
    test_control: bool = True
    """When a constrained adjustment fails its global test, find out whether the control is why."""
    power: float = 0.80
    """With which a bias of `delta0` sigmas is found."""

    def __post_init__(self) -> None:
        for level in (self.alpha, self.alpha0):
            if level is not None and not 0 < level <= 0.5:
                raise InputError(
                    "A significance level of {level:g} is not usable. "
                    "Give one above 0 and at most 0.5, such as 0.05.",
                    level=level,
                )
        if self.delta0 <= 0 or self.a_priori_dof <= 0:
            raise InputError("δ₀ and the a priori degrees of freedom must be greater than zero.")
