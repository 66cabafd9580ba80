"""The collimation and index errors, which the two faces show with opposite signs."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...distributions import normal_quantile
from ...messages import Message
from ...records.checked import ObservationRecords
from ..graph import members
from ..kinds.base import wrap
from ..kinds.catalogue import is_any
from ..kinds.direction import Directions
from ..kinds.zenith import Zeniths
from ..options.terrestrial_model import MILLIGON

SIGNIFICANT = 3.0
FEWEST_PAIRS = 3
LARGEST = 50 * MILLIGON
"""A pair that differs by more holds a blunder."""


def face_errors(
    records: ObservationRecords, use: Bools, variances: Floats, notes: list[Message]
) -> Floats:
    """(rows,) what the instrument adds to each reading, so that it does not pass for noise."""
    errors = np.zeros(len(records))
    if not (use & (records.faces == 2)).any():
        return errors
    for kind in (Directions, Zeniths):
        rows = is_any(records.types, kind)
        first, second = _pairs(records, rows & use)
        halves = wrap(records.values[first] - records.values[second]) / 2
        sound = np.abs(halves) < LARGEST
        first, halves = first[sound], halves[sound]
        if not len(first):
            continue
        sigma = float(np.sqrt(np.median(variances[first]) / 2))
        common = _significant_mean(halves, sigma)
        by_set_up = np.full(records.set_ups.max() + 1, common)
        for set_up, pairs in enumerate(members(records.set_ups[first])):
            if len(pairs) >= FEWEST_PAIRS:  # Another instrument, or another day.
                by_set_up[set_up] += _significant_mean(halves[pairs] - common, sigma)
        errors[rows] = (by_set_up[records.set_ups] * np.where(records.faces == 2, -1, 1))[rows]
        if common:
            notes.append(
                Message(
                    "{kind}: the two faces show an instrument error of {error:+.1f} mgon, which "
                    "is allowed for.",
                    kind=Message(kind.title),
                    error=common / MILLIGON,
                )
            )
    return errors


def _pairs(records: ObservationRecords, rows: Bools) -> tuple[Ints, Ints]:
    """Readings of one line in face I and in face II."""
    lines: dict[tuple, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
    for row in np.flatnonzero(rows).tolist():
        heights = records.target_heights[row]
        key = records.set_ups[row], records.sets[row], records.ends[row], heights
        lines[key][records.faces[row] - 1].append(row)
    pairs = np.array([pair for faces in lines.values() for pair in zip(*faces)], dtype=int)
    return pairs.reshape(-1, 2)[:, 0], pairs.reshape(-1, 2)[:, 1]


def _significant_mean(values: Floats, sigma: float) -> float:
    """Without the strays; 0 if it could be chance. `sigma` is a priori, for few values."""
    deviations = np.abs(values - np.median(values))
    spread = float(np.median(deviations)) / normal_quantile(0.75)
    spread = spread if len(values) >= 10 and spread else max(spread, sigma)
    kept = values[deviations <= 4 * spread]
    mean = float(kept.mean())
    return mean if abs(mean) * np.sqrt(len(kept)) > SIGNIFICANT * spread else 0.0
