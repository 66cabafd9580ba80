"""A verdict's remedies as buttons: each with its words, and the parameters that it changes."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

import numpy as np

from ...core.adjustment.verdict.finding import LeaveOut, Release, Remedy, ScaleSigmas
from ...core.messages import name_list
from ...core.network.model import Network
from ...core.records.checked import BaselineRecords
from ..translation import tr
from .runs import Advice

_SCALED = ("SCALE_HORIZONTAL", "SCALE_VERTICAL", "ANTENNA_CENTRING_MM", "ANTENNA_HEIGHT_MM")


def advice_for(
    remedies: Sequence[Remedy], network: Network, outliers: int, number: Callable[[str], float]
) -> list[Advice]:
    """`number` gives the value that a parameter had in the run."""
    advice = [_advice(one, network, number) for one in remedies]
    if outliers > 1 and any(isinstance(one, LeaveOut) for one in remedies):
        advice.append(Advice(tr("Remove outliers in turn"), changes={"REMOVE_OUTLIERS": True}))
    return advice


def _advice(remedy: Remedy, network: Network, number: Callable[[str], float]) -> Advice:
    if isinstance(remedy, LeaveOut):
        label = tr("Leave out id {ids}", ids=name_list(remedy.ids))
        if remedy.set_up_at:
            label = tr("Leave out the set-up at {station}", station=remedy.set_up_at)
        return Advice(label, excluded=list(remedy.ids))
    if isinstance(remedy, Release):
        label = tr("Release {stations}", stations=name_list(remedy.stations))
        return Advice(label, released=list(remedy.stations))
    if isinstance(remedy, ScaleSigmas):
        records = network.records
        if not (isinstance(records, BaselineRecords) and np.isfinite(records.covariances).all()):
            # No one factor reaches both the rows' own sigmas and the defaults.
            return Advice(tr("Scale the sigmas to fit"), changes={"VARIANCE_COMPONENTS": True})
        scaled = {name: round(number(name) * remedy.factor, 6) for name in _SCALED}
        return Advice(tr("Scale the sigmas by {factor:g}", factor=remedy.factor), changes=scaled)
    added = {"CONTROL_SIGMA_MM": remedy.horizontal, "CONTROL_HEIGHT_SIGMA_MM": remedy.vertical}
    sigmas = {name: round(math.hypot(number(name), 1e3 * one), 1) for name, one in added.items()}
    return Advice(tr("Weight the control"), changes=sigmas)
