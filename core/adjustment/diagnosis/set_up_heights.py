"""A wrong height of an instrument or a prism, which is in several sights alike.

The outlier test would remove the sound sights the other way just as readily, and then pass.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints
from ...engine.solution import Solution
from ...messages import Message, name_list
from ...network.graph import members
from ...network.kinds.sighted import Sighted
from ...progress import Progress
from ...quality.global_test import Outcome, global_test
from ...quality.settings import Settings
from .distance_errors import MARGIN, length_effects
from .mistake import Mistake
from .trials import Trials, column, usual_suspects
from .whole_sights import EVIDENCE

HEIGHTS_TRIED = 12
INSTRUMENT, TARGET = 0, 1


@dataclass(frozen=True)
class _Lifted:
    """The readings that depend on hi and ht."""

    flat_rows: Ints
    rows: Ints
    ends: Ints
    heights: Floats
    """(readings, 2), as are the `ends`."""
    slopes: Floats
    """What raising the target by a metre adds to each."""


def set_up_height(solution: Solution, settings: Settings, progress: Progress) -> Mistake | None:
    """Named where it is most of the misfit, and no one sight, row or control point does as well."""
    fails = global_test(solution.vtpv, solution.dof, settings).outcome == Outcome.TOO_LARGE
    lifted = _lifted(solution) if fails else None
    if lifted is None:
        return None
    shared = [
        (end, group)
        for end in (INSTRUMENT, TARGET)
        for group in _likeliest(
            solution, lifted, np.c_[lifted.ends[:, end], lifted.heights[:, end]]
        )
        if np.ptp(lifted.ends[group, 1 - end])
    ]
    if not shared:
        return None
    groups = [group for _, group in shared] + _likeliest(solution, lifted, lifted.ends)
    causes = [_cause(solution, lifted, group) for group in groups] + usual_suspects(solution)
    causes += [column(solution, effect.sizes) for effect in length_effects(solution)]
    trials = Trials(solution, causes, progress)
    fits = [trials.fit([index]) for index in range(len(causes))]
    gains = solution.vtpv - np.array([fit.vtpv for fit in fits])
    best = int(gains[: len(shared)].argmax())
    variance = max(1.0, fits[best].vtpv / max(solution.dof - 1, 1))
    as_well = np.flatnonzero(gains > gains[best] - MARGIN * variance)
    least = max(EVIDENCE * variance, (solution.vtpv - solution.dof) / 2)
    if gains[best] < least or as_well.max() >= len(shared):
        return None

    def words(index: int) -> Message:
        return _words(solution, lifted, *shared[index], float(fits[index].estimates[0]))

    sigma0 = math.sqrt(fits[best].vtpv / solution.dof)
    text = Message(
        "{text} Without that, σ₀ would be {sigma0:.2f}.", text=words(best), sigma0=sigma0
    )
    for rival in as_well[as_well != best][:1].tolist():
        text = Message(
            "{text} The network fits this as well: {rival}", text=text, rival=words(rival)
        )
    advice = Message(
        "Check the instrument and prism heights at that point, and correct the wrong one in all "
        "its rows. Leaving rows out would hide the error."
    )
    return Mistake(text, advice, sigma0)


def _lifted(solution: Solution) -> _Lifted | None:
    parts, equations = [], solution.equations
    kinds = zip(solution.network.observations, equations.bounds, solution.normals.jacobians)
    for kind, first, jacobian in kinds:
        if isinstance(kind, Sighted) and kind.lifted and kind.active.any():
            used = np.flatnonzero(kind.active[:, 0])
            heights = np.c_[kind.clearances - kind.lifts / 2, kind.clearances + kind.lifts / 2]
            own = (kind.rows, kind.nodes[:, :2], heights.round(4), jacobian[:, 0, 1, -1])
            parts.append((first + used, *(values[used] for values in own)))
    return _Lifted(*map(np.concatenate, zip(*parts))) if parts else None


def _likeliest(solution: Solution, lifted: _Lifted, keys: np.ndarray) -> list[Ints]:
    """Of the groups of readings with one key, those whose residuals pull hardest one way."""
    labels = np.unique(keys, axis=0, return_inverse=True)[1].ravel()
    weights = solution.equations.weights.diagonal()[lifted.flat_rows]
    pulls = np.bincount(labels, solution.weighted_residuals[lifted.flat_rows] * lifted.slopes)
    sizes = pulls**2 / (np.bincount(labels, weights * lifted.slopes**2) + 1e-12)
    groups = members(labels)
    return [groups[label] for label in np.argsort(-sizes)[:HEIGHTS_TRIED].tolist()]


def _cause(solution: Solution, lifted: _Lifted, group: Ints) -> sparse.csc_matrix:
    values = np.zeros(len(solution.residuals))
    values[lifted.flat_rows[group]] = lifted.slopes[group]
    return column(solution, values)


def _words(solution: Solution, lifted: _Lifted, end: int, group: Ints, rise: float) -> Message:
    """The targets were higher by `rise` against the instruments than the book says."""
    network, booked = solution.network, float(lifted.heights[group[0], end])
    values = {
        "station": network.stations.ids[lifted.ends[group[0], end]],
        "rows": name_list(np.unique(np.array(network.records.row_numbers)[lifted.rows[group]])),
        "booked": booked,
        "found": booked + (rise if end == TARGET else -rise),
    }
    if end == TARGET:
        return Message(
            "The prism height at {station}, in rows {rows}, fits as {found:.3f} m and not "
            "{booked:.3f} m.",
            **values,
        )
    return Message(
        "The instrument height at {station}, in rows {rows}, fits as {found:.3f} m and not "
        "{booked:.3f} m.",
        **values,
    )
