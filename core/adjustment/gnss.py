"""Adjusting GNSS baselines, with or without rotations and a scale to the control's datum."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..engine.datum import DatumKind, find_control
from ..engine.defect import similarity_motions
from ..geodesy.ellipsoid import WGS84
from ..messages import Caution, Message, NetworkError
from ..network.frames import GeocentricFrame
from ..network.gnss.build import with_datum_parameters
from ..network.gnss.control_fit import require_similar_figure
from ..network.model import Network
from ..progress import Progress, silent
from ..quality.settings import Settings
from .procedure import adjust
from .result import Adjustment

LEAST_SPREAD = 0.02
"""The control's width over its length, below which it counts as a line."""
LARGEST_PARAMETER = 100e-6
"""No geodetic datum is turned (20″) or stretched against GNSS by more."""


def adjust_gnss(
    network: Network,
    settings: Settings | None = None,
    datum_parameters: bool = False,
    progress: Progress = silent,
) -> Adjustment:
    """Adjust a network from `gnss_network`."""
    settings = settings or Settings()
    if datum_parameters:
        require_parameter_control(network, settings.datum)
        require_similar_figure(network, network.approximate)
        network = with_datum_parameters(network)
    adjustment = adjust(network, settings, progress)
    return replace(adjustment, notes=adjustment.notes + frame_notes(adjustment))


def require_parameter_control(network: Network, datum: DatumKind) -> None:
    """Refuse control that leaves the three rotations and the scale open, or nearly so."""
    if datum != DatumKind.ROLES:
        raise NetworkError(
            "A free network cannot determine rotations and a scale. "
            "Choose the datum 'as the roles say', or do not estimate the datum parameters."
        )
    anchored = find_control(network, datum).anchored
    stations = np.flatnonzero(anchored.any(axis=1))
    if len(stations) < 3 or anchored.sum() < 7:
        raise NetworkError(
            "Three rotations and a scale need at least three fixed points with seven coordinates "
            "among them, and the network has {count} ({stations}). Add control, or do not "
            "estimate the datum parameters.",
            count=len(stations),
            stations=network.stations.names(stations),
        )
    positions = network.approximate[stations]
    centred = positions - positions.mean(axis=0)
    motions = similarity_motions(centred / np.sqrt((centred**2).sum(axis=1).mean()))
    local = network.frame.horizons(positions) @ motions
    sizes = np.linalg.svd(local[anchored[stations]], compute_uv=False)
    if sizes[-1] < LEAST_SPREAD * sizes[0]:
        raise NetworkError(
            "The control points {stations} lie nearly in a line, or too few have heights, so they "
            "cannot determine three rotations and a scale. Add a point off that line, or do not "
            "estimate the datum parameters.",
            stations=network.stations.names(stations),
        )


def frame_notes(adjustment: Adjustment) -> list[Message]:
    frame, anchored = adjustment.network.frame, adjustment.solution.datum.control.anchored
    notes: list[Message] = []
    classical = isinstance(frame, GeocentricFrame) and not np.isclose(
        frame.ellipsoid.semi_major, WGS84.semi_major, rtol=0, atol=1.0
    )
    if classical and not adjustment.parameters:
        notes.append(
            Caution(
                "The points are on a classical datum, which is turned and stretched against GNSS "
                "by several ppm, and no rotations or scale were estimated. Estimate the datum "
                "parameters, or use 'Densify a national network'."
            )
        )
    if anchored[:, :2].any() and not anchored[:, 2].any():
        notes.append(
            Caution("No height is fixed, so the heights are only weakly determined. Fix one.")
        )
    test = adjustment.control_test
    had_more = adjustment.control_released and test is not None and test.rejections
    if adjustment.parameters and anchored[:, 2].sum() == 3 and not had_more:
        notes.append(
            Caution(
                "The rotations fit the network to any three heights, so a wrong height in the "
                "control would tilt it unnoticed. Add a fourth point with a height."
            )
        )
    if any(abs(one.value) > LARGEST_PARAMETER for one in adjustment.parameters.values()):
        notes.append(
            Caution(
                "The rotations or the scale are larger than those of any geodetic datum. "
                "Check the CRS, the zone and the heights of the control."
            )
        )
    return notes
