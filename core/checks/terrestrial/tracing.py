"""Which of the failing checks are traced to a blunder."""

from __future__ import annotations

import numpy as np

from ...adjustment.diagnosis.gross_rows import ABSURD_SIGMA0
from ...arrays import Bools, Floats
from ...messages import Caution, Message
from ..closures import LinearClosures, critical_value
from ..network import optimism
from .blame import Lead, find_leads, scalar_evidence, traverse_evidence
from .result import TerrestrialChecks
from .sights import LineValues


def trace_failures(
    checks: TerrestrialChecks, rises: LineValues, variances: Floats, notes: list[Message]
) -> list[Lead]:
    """Where the sigmas are too small throughout, only what stands out from the rest is blamed."""
    traverses, level = checks.traverses, checks.settings.level
    families = [*checks.repeats.values(), *traverses.parts]
    if not any(family.failures for family in families) and not traverses.failed.any():
        return []
    factor = optimism(np.concatenate([one.statistics for one in families]), 1)[0]
    if factor > ABSURD_SIGMA0:
        notes.append(
            Caution(
                "Most checks fail by far, so no single blunder is named. Check the units, the "
                "axes and the CRS of the known points, and that the angles turn clockwise."
            )
        )
        return []
    # Poor known points are no reason to scale the sigmas.
    inner = [one.statistics[~one.sums.named] for one in checks.repeats.values()]
    inner += [one.statistics[~traverses.to_control] for one in traverses.parts]
    notes += optimism(np.concatenate(inner), 1)[1]

    def standing_out(family: LinearClosures) -> Bools:
        scaled = family.statistics / factor
        return family.beyond_tolerance | (scaled > critical_value(level, scaled, 1))

    in_plan = np.any([standing_out(one) for one in traverses.parts[:3]], axis=0)
    in_height = set(map(id, (checks.heights, checks.mark_rises, traverses.height)))
    evidence = [
        scalar_evidence(
            one,
            standing_out(one),
            direct=traverses.direct if one is traverses.height else one.sums.named,
            angular=one is checks.angles,
            in_height=id(one) in in_height,
        )
        for one in (*checks.repeats.values(), traverses.height)
    ]
    evidence.append(traverse_evidence(traverses, variances, in_plan | traverses.below_ratio))
    return find_leads(checks.means, rises, [one.over(factor) for one in evidence])
