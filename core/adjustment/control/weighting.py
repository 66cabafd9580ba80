"""The weight of the control against that of the observations."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Floats
from ...network.model import Network


def in_balance(network: Network, scale: float) -> Network:
    """Observations' sigmas that are too small by `scale` must not outweigh the control's.

    The control's are made as much too small. σ̂₀ then still shows the factor, and corrects both.
    """
    stations = network.stations
    return replace(network, stations=replace(stations, sigmas=stations.sigmas / scale))


def with_scatter(network: Network, sigmas: Floats) -> Network:
    """The control weighted by (width,) sigmas on top of its own. A zero leaves it as it is."""
    stations = network.stations
    widened = np.hypot(np.nan_to_num(stations.sigmas), sigmas)
    return replace(
        network, stations=replace(stations, sigmas=np.where(widened > 0, widened, np.nan))
    )
