"""A verdict's remedies as buttons: each with its words, and the parameters that it changes."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np

from ...core.adjustment.verdict.finding import LeaveOut, Release, Remedy, ScaleSigmas, WeightControl
from ...core.messages import name_list
from ...core.network.frames import is_classical
from ...core.network.model import Network
from ...core.records.checked import BaselineRecords
from ..translation import tr
from .runs import Advice

if TYPE_CHECKING:
    from ..layers.adjustment.view import View

_SCALED = ("SCALE_HORIZONTAL", "SCALE_VERTICAL", "ANTENNA_CENTRING_MM", "ANTENNA_HEIGHT_MM")


def advice_for(view: View, number: Callable[[str], float], could_turn: bool) -> list[Advice]:
    """`number` gives a parameter's value. `could_turn`: no rotations were asked for."""
    network, remedies = view.adjustment.network, view.verdict.remedies
    blames_control = any(isinstance(one, (Release, WeightControl)) for one in remedies)
    if blames_control and could_turn and is_classical(network.frame):
        # Weighting or releasing good control would only hide the turn of its datum.
        label = tr("Estimate three rotations and a scale")
        return [Advice(label, changes={"DATUM_PARAMETERS": True})]
    advice = [_advice(one, network, number) for one in remedies]
    several = (view.observations["status"] == "outlier").sum() > 1
    starts_with_one = bool(remedies) and isinstance(remedies[0], LeaveOut)
    if several and starts_with_one and not view.adjustment.settings.remove_outliers:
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
