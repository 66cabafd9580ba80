"""Groups of points that one change of datum brings together, found without any weight matrix."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Bools, Floats
from .pair import Pair

TRIALS = 60
MOST_SAMPLED = 1_000
"""Points by which a trial is judged."""


def consensus(pair: Pair, candidates: Bools, tolerances: Floats) -> list[tuple[Bools, Floats]]:
    """Distinct groups, the largest first: their (m,) points, and the differences that they leave.

    Each trial fits the datums to a few points, and then to all within their `tolerances`.
    """
    motions, differences = pair.motions, pair.differences
    defect, points = motions.shape[2], np.flatnonzero(candidates.any(axis=1))
    generator = np.random.default_rng(0)
    sample = generator.permutation(points)[:MOST_SAMPLED]
    scaled = candidates[sample] / tolerances[sample]
    design, values = motions[sample] * scaled[:, :, None], differences[sample] * scaled

    def refit(amounts: Floats, chosen: np.ndarray, weights: Floats | float = 1.0) -> Floats:
        """What the chosen points leave open stays as it is."""
        rows = design[chosen] * np.reshape(weights, (-1, 1, 1))
        rest = (values[chosen] - design[chosen] @ amounts) * np.reshape(weights, (-1, 1))
        flat = rows.reshape(rest.size, defect)
        return amounts + np.linalg.lstsq(flat, rest.ravel(), rcond=1e-6)[0]

    def misfits(amounts: Floats) -> Floats:
        return np.abs(values - design @ amounts).max(axis=1)

    everything, start = np.arange(len(sample)), np.zeros(defect)
    trials = [start]
    if defect:
        start = refit(start, everything)
        for _ in range(15):  # Towards the least sum of absolute misfits.
            start = refit(start, everything, np.maximum(misfits(start), 0.1) ** -0.5)
        trials = [start]
    if defect and misfits(start).max() > 1:
        few = min(math.ceil(defect / len(pair.axes)) + (defect > 4), len(sample))
        trials += [refit(start, generator.choice(everything, few, False)) for _ in range(TRIALS)]

    found: dict[bytes, tuple[float, Floats]] = {}
    for amounts in trials:
        inside = misfits(amounts) <= 1
        if inside.tobytes() not in found:
            fitted = refit(amounts, inside) if defect and inside.any() else amounts
            found[inside.tobytes()] = float((np.minimum(misfits(fitted), 1) ** 2).sum()), fitted
    groups: dict[bytes, tuple[Bools, Floats]] = {}
    for _, amounts in sorted(found.values(), key=lambda one: one[0])[: TRIALS // 4]:
        left = differences - motions @ amounts
        inside = candidates.any(axis=1) & ((np.abs(left) <= tolerances) | ~candidates).all(axis=1)
        groups.setdefault(inside.tobytes(), (inside, left))
    return list(groups.values())
