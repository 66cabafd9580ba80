"""Mistakes that are in all lengths alike: a prism constant, a scale, a reduction, a unit."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...engine.solution import Solution
from ...geodesy.reductions import MEAN_RADIUS, Reduction
from ...geodesy.systems import parse_crs
from ...messages import Caution, Message
from ...network.kinds.azimuth import Azimuths
from ...network.kinds.distance import Distances
from ...network.kinds.height_difference import HeightDifferences
from ...network.kinds.sighted import Sighted
from ...network.plane_points import plane_points
from ...progress import Progress
from ...quality.global_test import Outcome, global_test
from ...quality.settings import Settings
from ...tables.spelling.units import FOOT
from .effect import Effect, flat_rows
from .mistake import Mistake
from .on_earth import effects_on_earth
from .trials import PRICE, Trials, column, usual_suspects

MARGIN = 4.0
"""By how much a mistake must explain the misfit better than blunders or control do."""
FEWEST_TO_RESCALE = 5


@dataclass(frozen=True)
class Explanation:
    effect: Effect
    mistake: Mistake
    cost: float
    lead: float
    """By how much it is cheaper than blunders and bad control alone."""


def distance_error(solution: Solution, settings: Settings, progress: Progress) -> Mistake | None:
    found = [one for one in _explanations(solution, settings, progress) if one.lead > MARGIN]
    if not found:
        return None
    best, others = found[0], (one for one in found if one.effect.words is not found[0].effect.words)
    rival = next((one for one in others if one.cost < best.cost + MARGIN), None)
    if rival is None:
        return best.mistake
    text = Message(
        "{text} The network fits this as well: {rival}",
        text=best.mistake.text,
        rival=rival.mistake.text,
    )
    return replace(best.mistake, text=text)


def distance_doubts(solution: Solution, settings: Settings, progress: Progress) -> list[Message]:
    """Mistakes that the network cannot tell from a blunder or bad control, as in one traverse."""
    found = {
        one.effect.words: one.mistake
        for one in reversed(_explanations(solution, settings, progress))
        if one.lead > -MARGIN
    }
    return [
        Caution(
            "Rule this out before blaming the control or a row, since it would explain the misfit "
            "as well: {text}",
            text=mistake.text,
        )
        for mistake in reversed(found.values())
    ]


def length_effects(solution: Solution) -> list[Effect]:
    of_model = _of_reductions if solution.state.plumb is None else effects_on_earth
    return [*_of_distances(solution), *of_model(solution), *_of_height_differences(solution)]


def _explanations(solution: Solution, settings: Settings, progress: Progress) -> list[Explanation]:
    """The likeliest first."""
    if global_test(solution.vtpv, solution.dof, settings).outcome != Outcome.TOO_LARGE:
        return []
    effects = length_effects(solution)
    if not effects:
        return []
    causes = [column(solution, effect.sizes) for effect in effects]
    alone = Trials(solution, causes, progress)
    if all(solution.vtpv - alone.fit([one]).vtpv < PRICE for one in range(len(causes))):
        return []
    causes += usual_suspects(solution)
    trials = Trials(solution, causes, progress)
    found = (
        _weigh(solution, settings, trials, effects, index, len(causes))
        for index in range(len(effects))
    )
    return sorted(filter(None, found), key=lambda one: one.cost)


def _weigh(
    solution: Solution,
    settings: Settings,
    trials: Trials,
    effects: list[Effect],
    index: int,
    count: int,
) -> Explanation | None:
    """The effect with up to two other causes, against the best explanation that has no effect."""
    effect, suspects = effects[index], range(len(effects), count)
    free = [other for other, one in enumerate(effects) if one.expected is None and other != index]
    variance = max(1.0, trials.fit([index]).vtpv / max(solution.dof - 1, 1))
    for _ in range(2):
        causes = trials.completed([index], [*free, *suspects], variance)
        fit = trials.fit(causes)
        dof = solution.dof - fit.rank
        variance = max(1.0, fit.vtpv / max(dof, 1))
    fits = global_test(fit.vtpv, dof, settings).outcome != Outcome.TOO_LARGE
    gain = trials.fit(causes[1:]).vtpv - fit.vtpv
    if gain < PRICE * variance or not (fits or (dof >= FEWEST_TO_RESCALE and gain > fit.vtpv)):
        return None
    estimate, cost = float(fit.estimates[0]), trials.cost(causes, variance)
    minor = solution.vtpv - trials.fit([index]).vtpv < (solution.vtpv - dof) / 2
    if minor and (effect.alone or abs(estimate) > effect.plausible):
        return None
    if effect.expected is not None:
        slack = 3 * math.sqrt(variance * fit.cofactors[0]) + effect.tolerance
        if abs(estimate - effect.expected) > min(slack, abs(effect.expected) / 2):
            return None
        cost -= PRICE
    lead = trials.cost(trials.completed([], suspects, variance), variance) - cost
    if lead < MARGIN and abs(estimate) > effect.plausible:
        return None
    sigma0 = math.sqrt(trials.fit([index]).vtpv / solution.dof)
    text, advice = effect.words(estimate)
    text = Message("{text} Without that, σ₀ would be {sigma0:.2f}.", text=text, sigma0=sigma0)
    return Explanation(effect, Mistake(text, advice, sigma0), cost, lead)


def _of_distances(solution: Solution) -> Iterator[Effect]:
    kinds = {
        index: kind
        for index, kind in enumerate(solution.network.observations)
        if isinstance(kind, Sighted) and kind.is_length
    }
    if not kinds:
        return
    ones = flat_rows(solution, {index: np.ones(len(kind)) for index, kind in kinds.items()})
    yield Effect(ones, _constant_words, plausible=0.1)
    lengths = {index: kind.values[:, 0] for index, kind in kinds.items()}
    words = _scale_words if solution.state.plumb is None else _scale_on_earth_words
    yield Effect(flat_rows(solution, lengths), words, plausible=1e-3)

    for index, kind in kinds.items() if solution.network.frame.width == 3 else ():
        east, north, up = solution.state.between(*kind.nodes[:, :2].T).T
        up = np.where(solution.network.used[kind.nodes[:, :2], 2].all(axis=1), up, np.nan)
        flat = np.hypot(east, north)
        sizes = (np.hypot(flat, up + kind.lifts) - flat) * (isinstance(kind, Distances) or -1)
        yield Effect(flat_rows(solution, {index: sizes}), _slope_words, 1.0, 0.2)


def _of_reductions(solution: Solution) -> Iterator[Effect]:
    """What another reduction would change in the computed values. Azimuths keep their north."""
    kinds = {
        index: kind
        for index, kind in enumerate(solution.network.observations)
        if isinstance(kind, Sighted) and not isinstance(kind, Azimuths)
    }
    if not any(kind.is_length for kind in kinds.values()):
        return
    applied = next(iter(kinds.values())).reduction
    if applied.heights is not None:
        others = [(replace(applied, heights=None), _reduced_twice_words)]
    else:
        full = replace(_full_reduction(solution), refraction=applied.refraction)
        words = _unreduced_words if full.crs else _unreduced_local_words
        others = [(replace(full, curvature=applied.curvature), words)]
        if not applied.curvature and any(kind.vertical for kind in kinds.values()):
            others.append((replace(full, curvature=True), words))
            others.append((replace(applied, curvature=True), _flat_earth_words))
    with np.errstate(invalid="ignore", divide="ignore"):
        now = {index: kind.linearise(solution.state).misclosures for index, kind in kinds.items()}
        changes = [
            {
                index: replace(kind, reduction=other).linearise(solution.state).misclosures
                - now[index]
                for index, kind in kinds.items()
            }
            for other, _ in others
        ]
    for parts, (_, words) in zip(changes, others):
        yield Effect(
            flat_rows(solution, {index: one[:, 0] for index, one in parts.items()}),
            words,
            1.0,
            0.15,
        )


def _full_reduction(solution: Solution) -> Reduction:
    """To the CRS, or to a local grid at sea level, with the heights that there are."""
    network, crs = solution.network, solution.network.frame.crs
    heights = network.listed(plane_points(network.points, "en").given[:, 2])
    if np.isfinite(heights).any() and network.frame.width == 3:
        heights = np.where(np.isnan(solution.positions[:, 2]), heights, solution.positions[:, 2])
    known = heights[np.abs(heights) < MEAN_RADIUS / 100]
    heights = np.where(np.isnan(heights), known.mean() if len(known) else 0.0, heights)
    if crs is not None and parse_crs(crs).is_projected:
        return Reduction(crs, heights)
    return Reduction(None, heights, grid_height=0.0)


def _of_height_differences(solution: Solution) -> Iterator[Effect]:
    for index, kind in enumerate(solution.network.observations):
        if isinstance(kind, HeightDifferences):
            sizes = flat_rows(solution, {index: kind.values[:, 0]})
            for ratio in (FOOT, 1 / FOOT):
                yield Effect(sizes, _feet_words, 1 - ratio, 1e-4)


def _constant_words(error: float) -> tuple[Message, Message]:
    return (
        Message(
            "Every distance is off by {error:+.1f} mm, as with a wrong prism constant.",
            error=1e3 * error,
        ),
        Message(
            "Check the prism constant and correct the distances, or estimate it as an additive "
            "constant (CONSTANT_UNKNOWN)."
        ),
    )


def _scale_words(error: float) -> tuple[Message, Message]:
    return (
        Message(
            "The distances differ in scale from the control by {ppm:+.1f} ppm.", ppm=1e6 * error
        ),
        Message(
            "If the distances are as measured, reduce them (REDUCE or GRID_HEIGHT): 6.4 m of "
            "height is 1 ppm. Check their atmospheric correction too. If the scale is the "
            "control's own, estimate it (SCALE_UNKNOWN)."
        ),
    )


def _scale_on_earth_words(error: float) -> tuple[Message, Message]:
    return (
        Message(
            "The distances differ in scale from the control or the baselines by {ppm:+.1f} ppm.",
            ppm=1e6 * error,
        ),
        Message(
            "They must be as measured, with their atmospheric correction and no scale factor. "
            "Check the heights and the geoid too: 6.4 m is 1 ppm. If the scale is the control's "
            "own, estimate it (SCALE_UNKNOWN)."
        ),
    )


def _unreduced_words(_share: float) -> tuple[Message, Message]:
    return (
        Message("The distances lack the reduction for their height and the map's scale."),
        Message("Switch on the reduction to the map plane (REDUCE)."),
    )


def _unreduced_local_words(_share: float) -> tuple[Message, Message]:
    return (
        Message("The distances lack the reduction from their height to sea level."),
        Message(
            "Give the height of the local grid (GRID_HEIGHT), which is 0 for sea level. If the "
            "points are in a map projection, choose its CRS and switch on the reduction (REDUCE)."
        ),
    )


def _reduced_twice_words(_share: float) -> tuple[Message, Message]:
    return (
        Message("The distances fit the control without the reduction, as if already reduced."),
        Message("Switch the reduction off (REDUCE, GRID_HEIGHT)."),
    )


def _flat_earth_words(_share: float) -> tuple[Message, Message]:
    return (
        Message("The zenith angles lack the correction for the Earth's curvature."),
        Message("Switch on curvature and refraction (CURVATURE)."),
    )


def _slope_words(_share: float) -> tuple[Message, Message]:
    return (
        Message("Slope distances are given as horizontal ones, or the reverse."),
        Message("Correct their type: slope_distance or distance."),
    )


def _feet_words(error: float) -> tuple[Message, Message]:
    return (
        Message(
            "The height differences are {ratio:.4f} times those of the control, which is the "
            "ratio of feet and metres.",
            ratio=1 / (1 - error),
        ),
        Message("Write (ft) in the header of whichever is in feet, and (m) in the other."),
    )
