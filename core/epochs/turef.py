"""TUREF is ITRF96 at 2005.0, and its control no longer fits a survey of today."""

from __future__ import annotations

import numpy as np

from ..adjustment.control.congruence import Rejection
from ..adjustment.diagnosis.control_or_observation import blunder_hides_control
from ..adjustment.result import Adjustment
from ..geodesy.systems import WGS84_GEOCENTRIC, same_datum
from ..messages import Caution, Message
from ..network.frames import GeocentricFrame
from .reference_frames import in_turkiye

TUREF = "EPSG:5250"
TUREF_EPOCH = 2005.0
LARGEST_MOVEMENT = 5.0
"""Metres between two marks, the earthquakes of 2023 included. More is a mistake."""
LARGEST_STRAIN = 1e-6
"""TUREF is neither turned nor stretched against GNSS. Above this, the ground has been."""


def is_turef(crs: str | None) -> bool:
    return crs is not None and same_datum(crs, TUREF)


def control_misfits(adjustment: Adjustment) -> bool:
    """In plan, and by an amount that moving ground can explain."""
    test = adjustment.control_test
    if test is None or adjustment.mistake or not test.rounds[0].failed:
        return False
    if blunder_hides_control(adjustment):
        return False
    sizes = [np.linalg.norm(one.shift) for one in test.rejections if _in_plan(one)]
    if test.scatter is not None and test.scatter.sigmas[0]:
        sizes.append(test.scatter.sigmas[0])
    if not test.agrees:
        across = test.rounds[-1].release((0, 1))
        if (across.statistics > across.criticals).any():
            sizes.append(np.linalg.norm(across.shifts, axis=1).max())
    return bool(sizes) and bool(min(sizes) < LARGEST_MOVEMENT)


def _in_plan(rejection: Rejection) -> bool:
    return bool(rejection.slots[:2].any()) and not rejection.keeps_position


def epoch_hints(adjustment: Adjustment) -> list[Message]:
    """For an adjustment without epochs. X, Y and Z in Türkiye without a CRS may be TUREF too."""
    network = adjustment.network
    if not isinstance(network.frame, GeocentricFrame) or network.points is None:
        return []
    turef = is_turef(network.frame.crs)
    strained = turef and any(
        one.significant and abs(one.value) > LARGEST_STRAIN
        for name, one in adjustment.parameters.items()
        if name == "scale" and not network.priors
    )
    if not (strained or control_misfits(adjustment)):
        return []
    places = network.frame.ellipsoid.geographic(adjustment.positions[network.observed])
    if not (turef or (network.frame.crs == WGS84_GEOCENTRIC and in_turkiye(places).all())):
        return []
    return [
        Caution(
            "Moving ground may be why the control misfits. TUREF coordinates are those of 2005.0, "
            "and points in Türkiye have since moved apart by up to 25 mm a year, and by more in "
            "earthquakes. If the control is in TUREF, give the reference epoch (REFERENCE_EPOCH), "
            "the dates and the velocities before you reject any point."
        )
    ]
