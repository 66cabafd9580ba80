"""Any adjustment, at a reference epoch."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from ..adjustment.result import Adjustment
from ..network.model import Network
from ..progress import Progress, part, silent
from .carrying import carry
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
        adjustment = adjust(network, progress)
        hints = epoch_hints(adjustment)
        return replace(adjustment, notes=[*adjustment.notes, *hints]) if hints else adjustment
    carried = carry(network, epochs, part(progress, 0, 0.1))
    adjustment = adjust(carried.network, part(progress, 0.1, 0.8))
    return bring_back(adjustment, carried, part(progress, 0.8, 1))
