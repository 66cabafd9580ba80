"""Adjust, clean, and test the control: the same for every network."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

from ..engine.datum import DatumKind
from ..engine.solution import Solution, solve
from ..messages import NetworkError
from ..network.model import Network
from ..progress import Progress, part, silent
from ..quality.global_test import Outcome
from ..quality.settings import Settings
from ..records.mixed import measurements_of
from .assessment import without_masking
from .cleaning import clean, without
from .control.examination import diagnose_control, free_solution
from .control.weighting import in_balance
from .diagnosis.control_or_observation import (
    control_comes_first,
    control_is_in_doubt,
)
from .diagnosis.hypotheses import likeliest_mistake
from .result import Adjustment, Cleaning


def adjust(
    network: Network, settings: Settings | None = None, progress: Progress = silent
) -> Adjustment:
    """Adjust a network, and give every statistic of it."""
    settings = settings or Settings()
    repeats = settings.remove_outliers or settings.variance_components
    solved = 0.25 if repeats else 0.55
    solution = solve(network, settings.datum, part(progress, 0, solved))
    return complete(solution, settings, part(progress, solved, 1))


def complete(solution: Solution, settings: Settings, progress: Progress = silent) -> Adjustment:
    """All that follows the first solution."""
    if mistake := likeliest_mistake(solution, settings, part(progress, 0, 0)):
        return replace(as_it_is(solution, settings, progress), mistake=mistake)
    control = solution.datum.control
    if not control.anchored.any():
        return clean(solution, settings, progress)
    if control.weighted.any() or _is_cleaned_freely(solution.network, settings):
        with suppress(NetworkError):  # A resection or a traverse has no shape without its control.
            free = clean_freely(solution, settings, part(progress, 0, 0.5))
            network = in_balance(_as_cleaned(solution.network, free), scale_of(free))
            solution = solve(network, settings.datum, part(progress, 0.5, 0.6), free.solution)
            return on_control(solution, settings, free.cleaning, part(progress, 0.6, 1))
    return on_control(solution, settings, Cleaning(), progress)


def _is_cleaned_freely(network: Network, settings: Settings) -> bool:
    """Baselines give a mix its shape, and its weights must be in balance to test the control."""
    tables = measurements_of(network.records)
    if tables.baselines is not None and len(tables.tables) > 1:
        return settings.remove_outliers or settings.variance_components
    return settings.remove_outliers and network.linear


def as_it_is(
    solution: Solution, settings: Settings, progress: Progress, earlier: Cleaning | None = None
) -> Adjustment:
    """With nothing more removed or scaled, whatever the settings ask."""
    plain = replace(settings, remove_outliers=False, variance_components=False)
    return replace(clean(solution, plain, progress, earlier), settings=settings)


def clean_freely(solution: Solution, settings: Settings, progress: Progress) -> Adjustment:
    """The observations alone, so that the control can neither hide a blunder nor fake one."""
    free = free_solution(solution, part(progress, 0, 0.3))
    return clean(free, replace(settings, datum=DatumKind.TOTAL_TRACE), part(progress, 0.3, 1))


def scale_of(free: Adjustment) -> float:
    """How much larger the observations' errors are than their sigmas, where that is certain."""
    test, blunders = free.global_test, free.suspects or free.unproven
    if test.outcome not in (Outcome.TOO_LARGE, Outcome.TOO_SMALL) or free.settings.a_priori:
        return 1.0
    if blunders:
        return max(blunders[-1].sigma0_without, 1.0)
    return test.sigma0 if test.sigma0 > 1e-3 else 1.0


def on_control(
    solution: Solution, settings: Settings, earlier: Cleaning, progress: Progress
) -> Adjustment:
    """Test the control, and then go on cleaning unless the control is what does not fit."""
    half = 0.3 if settings.remove_outliers or settings.variance_components else 0.8
    first = as_it_is(solution, settings, part(progress, 0, half), earlier)
    test = None
    if settings.test_control and control_is_in_doubt(first):
        test = diagnose_control(solution, settings, part(progress, half, half + 0.1))
    first = replace(first, control_test=test)
    if first.masking and control_comes_first(first):
        first = without_masking(first)
    allowed = settings.remove_outliers and not control_comes_first(first)
    large = sum(one.drop for one in first.suspects) > solution.vtpv / 4
    if allowed and large and test is not None and not settings.variance_components:
        # So large a blunder has blinded the control test, which may speak once it is gone.
        network, cleaning = without(solution, first.suspects, earlier)
        if network is not solution.network:
            solution = solve(network, settings.datum, part(progress, 0.4, 0.5), solution)
            return on_control(solution, settings, cleaning, part(progress, 0.5, 1))
    if not ((allowed and first.suspects) or settings.variance_components):
        return first
    cleaned = clean(
        solution, replace(settings, remove_outliers=allowed), part(progress, 0.4, 0.9), earlier
    )
    if test is not None and len(cleaned.removals) > len(earlier.removals):
        kinds = cleaned.network.observations
        network = solution.network.with_active([kind.active for kind in kinds])
        rest = solve(network, settings.datum, part(progress, 0.9, 0.95), cleaned.solution)
        test = diagnose_control(rest, settings, part(progress, 0.95, 1))
    return replace(cleaned, settings=settings, control_test=test)


def _as_cleaned(network: Network, free: Adjustment) -> Network:
    """With the free network's rows and weights, and its own unknowns."""
    kinds = (
        replace(cleaned, nodes=own.nodes)
        for own, cleaned in zip(network.observations, free.network.observations)
    )
    return replace(network, observations=tuple(kinds))
