"""Points that their observations fix far worse than they are measured, as on a danger circle."""

from __future__ import annotations

import numpy as np

from ...messages import Caution, Message, name_list
from ..result import Adjustment

WEAK = 20.0
"""The ellipse towards a neighbour, over the worst that one of the point's own sights would give."""
VAGUE = 0.01
"""An ellipse over the length of a sight, which is weak whatever the neighbours do."""
OWN_SHARE = 0.3
"""Of the largest ellipse. A free datum spreads less than this from a weak point to the others."""


def weak_point_notes(adjustment: Adjustment) -> list[Message]:
    network, positions = adjustment.network, adjustment.positions
    sigma0, count = adjustment.confidence.sigma0, len(positions)
    if "e" not in network.frame.slots or not sigma0 > 0:
        return []
    measured, reach = np.zeros((2, count))
    for kind in (kind for kind in network.observations if kind.horizontal):
        used = kind.active[:, 0]
        for ends in (kind.nodes[used][:, [0, far]] for far in range(1, kind.ends)):
            lengths = np.hypot(*adjustment.solution.state.between(*ends.T)[:, :2].T)
            sigmas = np.sqrt(kind.covariances[used, 0, 0]) * (lengths if kind.angular else 1)
            np.maximum.at(measured, ends, sigmas[:, None])
            np.maximum.at(reach, ends, lengths[:, None])
    majors = adjustment.precision.ellipses.major / sigma0
    suspects = majors > WEAK * np.where(measured > 0, measured, np.inf)
    if not suspects.any():
        return []
    relative, nearest = adjustment.relative, np.full(count, np.inf)
    for ends in (relative.first, relative.second):
        np.fmin.at(nearest, ends, relative.ellipses.major / sigma0)
    weak = np.flatnonzero(suspects & ((nearest > WEAK * measured) | (majors > VAGUE * reach)))
    if not len(weak):
        return []
    weak = weak[np.argsort(-majors[weak])]
    datum, notes = adjustment.solution.datum, []
    if datum.defining[weak[0], :2].any():
        weak = weak[majors[weak] > OWN_SHARE * majors[weak[0]]]
        notes.append(
            Caution(
                "The weak points help to set the datum, which enlarges the ellipses of all the "
                "others. Give well-measured points coordinates and the role datum, and take the "
                "datum from the roles."
            )
        )
    return [
        Caution(
            "The geometry at {stations} is weak, as on a danger circle or where sights cross at a "
            "flat angle. The ellipse of {worst} is {size:.3f} m, {ratio:.0f} times what its sights "
            "are good for. Add a distance, or a sight from another side.",
            stations=name_list(adjustment.ids[index] for index in weak),
            worst=adjustment.ids[weak[0]],
            size=float(majors[weak[0]] * sigma0),
            ratio=float(majors[weak[0]] / measured[weak[0]]),
        ),
        *notes,
    ]
