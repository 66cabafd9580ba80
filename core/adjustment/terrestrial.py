"""Adjusting total-station observations, and noticing angles in the wrong unit."""

from __future__ import annotations

import contextlib
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..messages import InputError, NetworkError
from ..network.choices import Choices
from ..network.model import Network
from ..network.records import ANGULAR_TYPES, AngleUnit, ObservationRecords, PointRecords
from ..network.terrestrial import terrestrial_network
from ..network.terrestrial_model import TerrestrialModel
from ..progress import Progress, part, silent
from .engine import solve
from .procedure import complete
from .result import Adjustment
from .settings import DatumKind, Settings

ABSURD_SIGMA0 = 30.0


def adjust_terrestrial(
    points: PointRecords | None,
    records: ObservationRecords,
    settings: Settings | None = None,
    model: TerrestrialModel | None = None,
    choices: Choices | None = None,
    progress: Progress = silent,
    crs: str | None = None,
) -> Adjustment:
    """`crs` is the plane for points that are not given in one."""
    settings = settings or Settings()

    def build(observations: ObservationRecords, share: Progress) -> Network:
        return terrestrial_network(points, observations, model, choices, share, crs)

    def check_unit(sigma0: float, share: Progress) -> None:
        _refuse_other_unit(
            records, lambda other: build(other, share), settings.datum, sigma0, share
        )

    try:
        network = build(records, part(progress, 0, 0.3))
        first = solve(network, settings.datum, part(progress, 0.3, 0.6))
    except NetworkError:
        check_unit(np.inf, part(progress, 0.6, 1))
        raise
    # Before outlier removal or variance components can explain the misfit away.
    if first.sigma0 > ABSURD_SIGMA0:
        check_unit(first.sigma0, part(progress, 0.6, 0.6))
    return complete(first, settings, part(progress, 0.6, 1))


def _refuse_other_unit(
    records: ObservationRecords,
    build: Callable[[ObservationRecords], Network],
    datum: DatumKind,
    sigma0: float,
    progress: Progress,
) -> None:
    angular, in_gon = np.isin(records.types, ANGULAR_TYPES), records.angle_unit == AngleUnit.GON
    if not angular.any() or records.angle_unit == AngleUnit.DMS:
        return
    values = np.where(
        angular, records.values * (400 / 360 if in_gon else 360 / 400), records.values
    )
    other = np.nan
    with contextlib.suppress(NetworkError):
        other = solve(build(replace(records, values=values)), datum, progress).sigma0
    if not other < min(sigma0 / 10, 10 * ABSURD_SIGMA0):
        return
    if in_gon:
        raise InputError(
            "{layer}: the angles were read as gon, but the network only fits if they are "
            "degrees. Set the angle unit (ANGLE_UNIT) to degrees.",
            layer=records.source,
        )
    raise InputError(
        "{layer}: the angles were read as degrees, but the network only fits if they are gon. "
        "Set the angle unit (ANGLE_UNIT) to gon.",
        layer=records.source,
    )
