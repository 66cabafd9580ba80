"""Any adjustment, at a reference epoch."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..adjustment.result import Adjustment
from ..network.model import Network, padded
from ..network.terrestrial.special_sights import plumb_rows
from ..progress import Progress, part, silent
from ..records.mixed import Measurements
from .carrying import Carried, carry
from .heights import with_both_heights
from .result import bring_back
from .settings import Epochs
from .turef import epoch_hints


def adjust_in_time(
    network: Network,
    epochs: Epochs | None,
    adjust: Callable[[Network, Progress], Adjustment],
    progress: Progress = silent,
) -> Adjustment:
    """Without epochs it is `adjust` alone, and a hint if the control seems to need them."""
    if epochs is None:
        return _with_hints(adjust(network, progress))
    carried = carry(network, epochs, part(progress, 0, 0.1))
    adjustment = adjust(carried.network, part(progress, 0.1, 0.8))
    return bring_back(adjustment, carried, part(progress, 0.8, 1))


Prepare = Callable[[Network], Network]


def adjust_mix_in_time(
    measurements: Measurements,
    epochs: Epochs | None,
    adjust: Callable[[Progress, Prepare], Adjustment],
    progress: Progress = silent,
) -> Adjustment:
    """The same for `adjust_network`, which may build several networks to explain a misfit."""
    if epochs is None:
        return _with_hints(adjust(progress, lambda network: network))
    times, built = for_mixed_rows(epochs, measurements), list[Carried]()

    def prepare(network: Network) -> Network:
        built.append(carry(network, times, part(progress, 0, 0)))
        return built[-1].network

    adjustment = adjust(part(progress, 0, 0.8), prepare)
    carried = next(one for one in built if one.network.stations.ids is adjustment.ids)
    return with_both_heights(bring_back(adjustment, carried, part(progress, 0.8, 1)))


def for_mixed_rows(epochs: Epochs, measurements: Measurements) -> Epochs:
    """A plumb sight is two rows of its network."""
    if epochs.dates is None or measurements.observations is None:
        return epochs
    doubled = padded(plumb_rows(measurements.observations), len(epochs.dates), False)
    return replace(epochs, dates=np.repeat(epochs.dates, 1 + doubled))


def _with_hints(adjustment: Adjustment) -> Adjustment:
    hints = epoch_hints(adjustment)
    return replace(adjustment, notes=[*adjustment.notes, *hints]) if hints else adjustment
