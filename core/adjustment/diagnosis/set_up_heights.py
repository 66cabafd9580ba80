"""A wrong height of an instrument, a prism or an antenna, which is in several rows alike.

The outlier test would remove the sound sights the other way just as readily, and then pass.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints
from ...engine.solution import Solution
from ...messages import Message, name_list
from ...network.graph import members
from ...network.kinds.baseline import Baselines
from ...network.kinds.sighted import Sighted
from ...network.mixed.geoid_plane import PLUMB_KINDS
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


@dataclass(frozen=True)
class _Height:
    cause: sparse.spmatrix
    words: Callable[[float], Message]
    """For the estimate."""


def set_up_height(solution: Solution, settings: Settings, progress: Progress) -> Mistake | None:
    """Named where it is most of the misfit, and no one sight, row or control point does as well."""
    if global_test(solution.vtpv, solution.dof, settings).outcome != Outcome.TOO_LARGE:
        return None
    (of_sights, sights), (antennas, sessions) = _of_sights(solution), _of_antennas(solution)
    heights = of_sights + antennas
    if not heights:
        return None
    causes = [*(one.cause for one in heights), *sights, *sessions, *usual_suspects(solution)]
    causes += [column(solution, effect.sizes) for effect in length_effects(solution)]
    trials = Trials(solution, causes, progress)
    fits = [trials.fit([index]) for index in range(len(causes))]
    gains = solution.vtpv - np.array([fit.vtpv for fit in fits])
    best = int(gains[: len(heights)].argmax())
    variance = max(1.0, fits[best].vtpv / max(solution.dof - 1, 1))
    as_well = np.flatnonzero(gains > gains[best] - MARGIN * variance)
    least = max(EVIDENCE * variance, (solution.vtpv - solution.dof) / 2)
    if gains[best] < least or as_well.max() >= len(heights):
        return None

    text, *rivals = (
        heights[index].words(float(fits[index].estimates[0]))
        for index in (best, *as_well[as_well != best][:1])
    )
    sigma0 = math.sqrt(fits[best].vtpv / solution.dof)
    text = Message("{text} Without that, σ₀ would be {sigma0:.2f}.", text=text, sigma0=sigma0)
    for rival in rivals:
        text = Message("{text} The network fits this as well: {rival}", text=text, rival=rival)
    advice = Message(
        "Check the heights that were booked at that point, and correct the wrong one in all its "
        "rows. Leaving rows out would hide the error."
    )
    return Mistake(text, advice, sigma0)


def _of_sights(solution: Solution) -> tuple[list[_Height], list[sparse.spmatrix]]:
    """The heights that several sights share, and single sights as their rivals."""
    lifted = _lifted(solution)
    if lifted is None:
        return [], []
    shared = [
        _Height(_cause(solution, lifted, group), partial(_words, solution, lifted, end, group))
        for end in (INSTRUMENT, TARGET)
        for group in _likeliest(
            solution, lifted, np.c_[lifted.ends[:, end], lifted.heights[:, end]]
        )
        if np.ptp(lifted.ends[group, 1 - end])
    ]
    singles = _likeliest(solution, lifted, lifted.ends)
    return shared, [_cause(solution, lifted, group) for group in singles]


def _of_antennas(solution: Solution) -> tuple[list[_Height], list[sparse.spmatrix]]:
    """One antenna height in all the sessions at a station, which only the plumb line can show.

    Its rivals are the single sessions, which the outlier test removes.
    """
    network, equations = solution.network, solution.equations
    index = next((at for at, one in enumerate(equations.kinds) if isinstance(one, Baselines)), None)
    plumb = [kind for kind in network.observations if isinstance(kind, PLUMB_KINDS)]
    if index is None or not plumb or solution.state.horizons is None:
        return [], []
    kind, rows = equations.kinds[index], slice(*equations.bounds[index : index + 2])
    both = np.intersect1d(kind.nodes[:, :2], np.concatenate([one.nodes[:, :2] for one in plumb]))
    lifts = solution.normals.design[rows][:, 3 * both + 2].tocsc()
    weights = (lifts.T @ equations.weights[rows][:, rows] @ lifts).diagonal()
    sizes = (lifts.T @ solution.weighted_residuals[rows]) ** 2 / (weights + 1e-12)
    heights, sessions, set_ups = [], [], kind.set_ups()

    def cause(at: int, items: Floats | float = 1.0) -> sparse.csc_matrix:
        values = np.zeros(len(solution.residuals))
        values[rows] = (lifts[:, at].toarray().reshape(-1, 3) * items).ravel()
        return column(solution, values)

    for at in np.argsort(-sizes)[:HEIGHTS_TRIED].tolist():
        heights.append(_Height(cause(at), partial(_antenna_words, network.stations.ids[both[at]])))
        if set_ups is not None:
            own = abs(set_ups.signs[:, set_ups.stations == both[at]]).toarray()
            sessions += [cause(at, items[:, None]) for items in own.T]
    return heights, sessions


def _antenna_words(station: str, rise: float) -> Message:
    return Message(
        "All the baselines put {station} {rise:+.3f} m from its height by levelling or zenith "
        "angles, as one wrong antenna height in all its sessions would.",
        station=station,
        rise=rise,
    )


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
