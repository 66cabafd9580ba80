"""A scale of the distances in a network whose control is stretched against GNSS."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..kinds.sighted import Sighted
from ..model import Network, Unknowns

USUAL_SCALE = 15e-6
"""Of a classical network against the metre."""


def with_distance_scale(network: Network) -> Network:
    """Add it before the rotations. A network without distances stays the same.

    Being known to be of a usual size, it costs no degree of freedom and is never undetermined.
    """
    node, kinds = len(network.start), list(network.observations)
    lengths = [at for at, kind in enumerate(kinds) if isinstance(kind, Sighted) and kind.is_length]
    for at in lengths:
        nodes = np.column_stack([kinds[at].nodes, np.full(len(kinds[at]), node)])
        kinds[at] = replace(kinds[at], nodes=nodes)
    scale = Unknowns(
        np.array([node]),
        np.array([[0.0, np.nan, np.nan]]),
        ("distance_scale",),
        needs_control=False,
        sigmas=np.array([USUAL_SCALE, 0.0, 0.0]),
    )
    scaled = replace(network, observations=tuple(kinds), unknowns=(*network.unknowns, scale))
    return scaled if lengths else network
