"""Removing outliers and estimating variance components, in turns."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..engine.cofactors import cofactors_of
from ..engine.solution import Solution, solve
from ..messages import NetworkError
from ..network.model import Network
from ..progress import Progress, part, silent
from ..quality.reliability import Reliability, reliability_of
from ..quality.settings import Settings
from ..records.mixed import MixedRecords
from .assessment import assess
from .result import Adjustment, Cleaning
from .snooping import Snooper, Suspect, explaining
from .table_scales import table_scales
from .variance import apply_components, estimate_components

MOST_VARIANCE_STEPS = 50
DISTORTING_SIGMA0, MOST_RETRIED = 100.0, 12
GROSS = 2.0
"""Critical values. Wrong weights between the groups do not make a good observation look so bad."""


def clean(
    solution: Solution,
    settings: Settings,
    progress: Progress = silent,
    earlier: Cleaning | None = None,
) -> Adjustment:
    """As far as the settings ask, until both rest. A blunder goes before it can pass for noise."""
    repeats = settings.remove_outliers or settings.variance_components
    cleaning, variance_steps, done = earlier or Cleaning(), 0, 0.0
    scaling = settings.variance_components
    distorted = solution.sigma0 > DISTORTING_SIGMA0 and _has_sights(solution.network)
    while True:
        share = part(progress, done, done + (1 - done) * (0.3 if repeats else 1))
        done += (1 - done) * 0.3
        cofactors = cofactors_of(solution, part(share, 0, 0.4))
        reliabilities = reliability_of(solution, cofactors.selected, part(share, 0.4, 0.6))

        network, searching = solution.network, part(share, 0.6, 0.8)
        if scaling and not cleaning.components:
            blunders = _clear_blunders(solution, reliabilities, settings, searching)
            if settings.remove_outliers:
                network, cleaning = without(solution, blunders, cleaning)
            scaling = not blunders or network is not solution.network
        if scaling and network is solution.network:
            components = estimate_components(solution, reliabilities, cleaning.components)
            if variance_steps < MOST_VARIANCE_STEPS and not all(one.settled for one in components):
                network, components = apply_components(solution, components)
                variance_steps += 1
            cleaning = replace(cleaning, components=components)
        if settings.remove_outliers and network is solution.network:
            suspects = Snooper(solution, reliabilities, settings).search(searching)
            (network, cleaning), variance_steps = without(solution, suspects, cleaning), 0
        if distorted and network is solution.network:
            (network, cleaning), distorted = _with_sound_rows(solution, cleaning, searching), False
        if network is solution.network:
            return assess(solution, settings, cleaning, cofactors, reliabilities)
        del cofactors, reliabilities
        solution = solve(network, settings.datum, part(share, 0.8, 1), solution)


def _has_sights(network: Network) -> bool:
    return not all(kind.linear for kind in network.observations)


def _with_sound_rows(
    solution: Solution, cleaning: Cleaning, progress: Progress
) -> tuple[Network, Cleaning]:
    """A gross error bends the linearised network, so that sound rows may have left before it."""
    waiting, kinds = part(progress, 1, 1), len(solution.network.observations)
    for one in cleaning.removals[:-1][:MOST_RETRIED]:
        equations = solution.equations
        back = np.isin(np.arange(len(equations.active)), one.rows)
        network = solution.network.with_active(equations.split(equations.active | back))
        with suppress(NetworkError):
            other = solve(network, solution.datum.kind, waiting, solution)
            limit = (one.critical * np.fmax(solution.sigma0, 1.0)) ** 2
            if other.dof > solution.dof and other.vtpv - solution.vtpv < limit:
                returned = equations.split(back)[:kinds]
                removed = [out & ~now for out, now in zip(cleaning.removed, returned)]
                removals = [kept for kept in cleaning.removals if kept is not one]
                solution, cleaning = other, replace(cleaning, removals=removals, removed=removed)
    return solution.network, cleaning


def _clear_blunders(
    solution: Solution, reliabilities: Sequence[Reliability], settings: Settings, progress: Progress
) -> list[Suspect]:
    """Those that are blunders whatever the variance components will turn out to be."""
    mixed = isinstance(solution.network.records, MixedRecords)
    if mixed and not table_scales(solution, reliabilities, settings).has_blunder:
        return []
    snooper = Snooper(solution, reliabilities, replace(settings, variance_components=False))
    suspects = snooper.search(progress)
    clear = 0
    for count, one in enumerate(suspects, 1):
        gross = one.drop / one.rank > (GROSS * one.critical * one.sigma0_without) ** 2
        if gross and (clear == count - 1 or one.sigma0_without < solution.sigma0 / 4):
            clear = count
    blunders = explaining([*suspects, *snooper.unproven], settings) or suspects[:clear]
    # In a mix, the rest may only be a table whose sigmas are too small.
    return blunders[:1] if mixed and blunders and blunders[0].significant else blunders


def without(
    solution: Solution, suspects: Sequence[Suspect], cleaning: Cleaning
) -> tuple[Network, Cleaning]:
    """The same network if nothing can be done. What is undecided is never removed by guess."""
    network, equations = solution.network, solution.equations
    proven = max((count for count, one in enumerate(suspects, 1) if one.significant), default=0)
    removals = [one for one in suspects[:proven] if not one.undecided]
    widened = [one for one in suspects[:proven] if one.undecided and one.errors.shape[1] > 1]
    for suspect in widened:
        network = _widen(network, suspect)
    if removals:
        leaving = np.zeros(len(equations.active), dtype=bool)
        leaving[[row for one in removals for row in one.rows]] = True
        removed = equations.split(leaving)[: len(network.observations)]
        network = network.with_active(equations.split(equations.active & ~leaving))
        if cleaning.removed:
            removed = [now | before for now, before in zip(removed, cleaning.removed)]
        cleaning = replace(cleaning, removals=cleaning.removals + removals, removed=removed)
    return network, replace(cleaning, widened=cleaning.widened + widened)


def _widen(network: Network, suspect: Suspect) -> Network:
    """Each vector that may hold the error gets it as a sigma, so that it strains nothing else."""
    error = suspect.errors[0] / max(suspect.sigma0_without, 1.0)
    added = np.outer(error, error) + 1e-6 * (error @ error) * np.eye(len(error))
    kinds = list(network.observations)
    for index, kind in enumerate(kinds):
        doubted = [one.items for one in (suspect, *suspect.rivals) if one.kind == index]
        if doubted and kind.values.shape[1] == len(error):
            covariances, items = kind.covariances.copy(), np.unique(np.concatenate(doubted))
            covariances[items] += len(items) * added / 2
            kinds[index] = replace(kind, covariances=covariances)
    return replace(network, observations=tuple(kinds))
