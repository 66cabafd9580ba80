"""An error in all the rounds of a sight, which hides from a test of one reading at a time."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Ints
from ...engine.solution import Solution
from ...messages import Message, name_list
from ...network.graph import members
from ...network.kinds.reading import Readings
from ...network.options.terrestrial_model import MILLIGON
from ...network.terrestrial.weights import repeats_of
from ...progress import Progress
from ...quality.global_test import Outcome, global_test
from ...quality.outliers import Criterion
from ...quality.settings import Settings
from ...records.checked import ObservationRecords
from ...records.mixed import measurements_of
from .distance_errors import MARGIN, length_effects
from .mistake import Mistake
from .repetition import of_means
from .trials import Trials, column, control_suspects, ones, worst_rows

SIGHTS_TRIED = 80
EVIDENCE = 25.0
"""Times the variance of the other means, by which the error must lower vᵀPv."""


@dataclass(frozen=True)
class _Repeats:
    kind: Readings
    items: Ints
    first: int
    """The kind's first flat row."""


def repeated_error(solution: Solution, settings: Settings, progress: Progress) -> Mistake | None:
    """Named only where no single reading, control point or error of all lengths does as well."""
    records = measurements_of(solution.network.records).observations
    fails = global_test(solution.vtpv, solution.dof, settings).outcome == Outcome.TOO_LARGE
    if records is None or not fails:
        return None
    sights = _likeliest(solution, records)
    if not sights:
        return None
    size, rows = len(solution.residuals), worst_rows(solution)
    causes = [ones(size, one.first + one.items) for one in sights]
    causes += [ones(size, row) for row in rows[:, None]]
    causes += control_suspects(solution)
    causes += [column(solution, effect.sizes) for effect in length_effects(solution)]
    trials = Trials(solution, causes, progress)
    fits = [trials.fit([index]) for index in range(len(causes))]
    gains = solution.vtpv - np.array([fit.vtpv for fit in fits])
    own, single, others = np.split(gains, [len(sights), len(sights) + len(rows)])

    vtpv, repeated, _ = of_means(solution)
    best, spare = int(own.argmax()), solution.dof - repeated - 1
    variance = max(1.0, (vtpv - own[best]) / max(spare, 1))
    as_well = own[best] - MARGIN * variance
    if own[best] < EVIDENCE * variance or (np.r_[single, others] > as_well).any():
        return None
    rivals = [sights[index] for index in np.flatnonzero(own > as_well) if index != best]
    test = Criterion.of(settings, solution.vtpv, solution.dof, int(solution.equations.active.sum()))
    outliers = rows[test.statistics(single) > test.critical]
    if any(np.isin(one.first + one.items, outliers).any() for one in (sights[best], *rivals)):
        return None  # The outlier test finds these, and can remove them.
    sigma0 = math.sqrt(fits[best].vtpv / solution.dof)
    text = _words(records, sights[best], float(fits[best].estimates[0]), sigma0, rivals)
    advice = Message(
        "Check the names, the centring and the heights at these sights. Correct their rows or "
        "measure them again, and adjust again."
    )
    return Mistake(text, advice, sigma0)


def _likeliest(solution: Solution, records: ObservationRecords) -> list[_Repeats]:
    equations, found = solution.equations, []
    weights = equations.weights.diagonal()
    for kind, first in zip(solution.network.observations, equations.bounds.tolist()):
        used = np.flatnonzero(kind.active[:, 0])
        if isinstance(kind, Readings) and len(used) and kind.rows[0] < len(records):
            labels = repeats_of(records, kind.rows[used], kind.nodes[used, : kind.ends])
            pulls = np.bincount(labels, solution.weighted_residuals[first + used])
            sizes = pulls**2 / np.bincount(labels, weights[first + used])
            sizes[np.bincount(labels) < 2] = 0
            groups = members(labels)
            for label in np.argsort(-sizes)[: min(SIGHTS_TRIED, np.count_nonzero(sizes))].tolist():
                found.append((sizes[label], _Repeats(kind, used[groups[label]], first)))
    return [one for _, one in sorted(found, key=lambda pair: -pair[0])[:SIGHTS_TRIED]]


def _words(
    records: ObservationRecords,
    sight: _Repeats,
    error: float,
    sigma0: float,
    rivals: list[_Repeats],
) -> Message:
    def name(one: _Repeats) -> str:
        row = one.kind.rows[one.items[0]]
        return f"{records.starts[row]} → {records.ends[row]}"

    angular = sight.kind.angular
    text = Message(
        "{kind} {line}: all its readings, in rows {rows}, are off by {error} together. Without "
        "that, σ₀ would be {sigma0:.2f}.",
        kind=Message(sight.kind.title),
        line=name(sight),
        rows=name_list(np.array(records.row_numbers)[sight.kind.rows[sight.items]]),
        error=f"{error / MILLIGON:+.1f} mgon" if angular else f"{1e3 * error:+.1f} mm",
        sigma0=sigma0,
    )
    if not rivals:
        return text
    return Message(
        "{text} The error may as well be in: {lines}.",
        text=text,
        lines=name_list(dict.fromkeys(map(name, rivals))),
    )
