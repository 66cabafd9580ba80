"""A sight under another point's name, which spoils all its readings and the approximate places."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...arrays import Bools, Ints
from ...engine.datum import DatumKind
from ...engine.solution import solve
from ...messages import Caution, Message, NetworkError
from ...network.kinds.angle import Angles
from ...network.kinds.direction import Directions
from ...network.model import Network
from ...progress import Progress
from ...quality.outliers import Status
from ...records.checked import ObservationRecords
from ...records.mixed import measurements_of, table_of
from ..result import Adjustment
from .gross_rows import ABSURD_SIGMA0, GROSS, GrossErrors, relative_misclosures

MOST_SIGHTS, MOST_BARE_SIGHTS = 32, 8
ROWS_REBUILT = 100_000
"""In all trials together, which bounds their time in a large network."""
ANOTHER_MARK = 0.2
"""Metres. A distance that is further off may be to another mark."""


def find_wrong_sights(
    records: ObservationRecords,
    network: Network,
    build: Callable[[ObservationRecords], Network],
    datum: DatumKind,
    progress: Progress,
) -> list[GrossErrors]:
    """Each sight without which the network fits, each trial with its own approximate places."""
    found, count = [], len(network.stations)
    for sight in _likely_sights(network)[: min(MOST_SIGHTS, ROWS_REBUILT // len(records))]:
        with suppress(NetworkError):
            other = build(replace(records, use=records.use & (records.sights != sight)))
            whole = np.array_equal(other.used[:count], network.used[:count])
            if whole and not _gross_rows(other).any():
                solution = solve(other, datum, progress)
                if solution.sigma0 < ABSURD_SIGMA0:
                    rows = (_sights_of(other) == sight) & _active_rows(network)
                    found.append(GrossErrors(rows, solution))
    return found


def either_sight(found: list[GrossErrors]) -> Message | None:
    """Two sights that put one point in two places, as when one of them has its name by mistake."""
    if len(found) != 2 or not all(one.is_one_sight() for one in found):
        return None
    return Caution(
        "Rows {first} and {second} of {layer} contradict each other, and the network fits without "
        "either. One of them has a wrong station name: correct it, or leave that row out.",
        first=found[0].row_numbers,
        second=found[1].row_numbers,
        layer=found[0].source,
    )


def refuse_doubtful_backsight(adjustment: Adjustment) -> None:
    """A backsight's distance is its only check, so removing it would hide a wrong backsight."""
    network, sights = adjustment.network, _sights_of(adjustment.network)
    errors, orienting = np.zeros(len(sights)), np.zeros(len(sights), dtype=bool)
    for one in adjustment.observations:
        kind, unchecked = one.kind, one.status == Status.UNCHECKED
        if getattr(kind, "is_length", False):
            errors[kind.rows] = np.where(one.removed, np.abs(one.residuals), 0)[:, 0]
        elif isinstance(kind, Directions):
            sets = kind.nodes[:, 2]
            shared = np.bincount(sets, kind.active[:, 0])[sets] > 1
            orienting[kind.rows] = unchecked & shared
        elif isinstance(kind, Angles):
            orienting[kind.rows] = unchecked
    for row in np.flatnonzero((errors > ANOTHER_MARK) & np.isin(sights, sights[orienting])):
        records = network.records
        raise NetworkError(
            "{layer}, row {row}: the distance from {station} to {target} is {error:.2f} m off, so "
            "another point may have been sighted. Points hang on that direction, and nothing else "
            "checks it. Correct the name, or if it is right, exclude the id {id} (EXCLUDE).",
            layer=table_of(records, row).source,
            row=records.row_numbers[row],
            station=records.starts[row],
            target=records.ends[row],
            error=float(errors[row]),
            id=records.ids[row],
        )


def _likely_sights(network: Network) -> list[int]:
    """Those at the stations of the gross rows, since the wrong one may have placed its point."""
    gross, scores = _gross_rows(network), np.zeros(len(network.records))
    kinds = [kind for kind in network.observations if kind.horizontal and not kind.linear]
    strain = np.zeros(len(network.stations))
    for kind in kinds:
        np.add.at(strain, kind.nodes[gross[kind.rows], : kind.ends], 1)
    for kind in kinds:
        ends = kind.nodes[:, : kind.ends]
        scores[kind.rows] = (strain[ends].max(axis=1) + gross[kind.rows]) * kind.active[:, 0]
    order = np.argsort(-scores, kind="stable")[: np.count_nonzero(scores)]
    sights, measured = _sights_of(network), np.zeros(len(scores), dtype=bool)
    for kind in kinds:
        measured[kind.rows] = kind.active[:, 0] & (not kind.angular)
    # A wrong backsight without a distance turns the traverse, and shows only at its far end.
    rows = [kind.rows[kind.active[:, 0]] for kind in kinds if isinstance(kind, Directions)]
    bare = np.setdiff1d(sights[np.concatenate([*rows, order[:0]])], sights[measured])
    likely = list(dict.fromkeys(sights[order].tolist()))
    first = MOST_SIGHTS - min(len(bare), MOST_BARE_SIGHTS)
    return list(dict.fromkeys([*likely[:first], *bare[:MOST_BARE_SIGHTS].tolist(), *likely]))


def _gross_rows(network: Network) -> Bools:
    return relative_misclosures(network, network.start) > GROSS


def _active_rows(network: Network) -> Bools:
    rows = np.zeros(len(network.records), dtype=bool)
    for kind in network.observations:
        rows[kind.rows] = kind.active[:, 0]
    return rows


def _sights_of(network: Network) -> Ints:
    """Each row of another table is a sight of its own."""
    sights, records = np.arange(len(network.records)), measurements_of(network.records).observations
    if records is not None:
        sights += records.sights.max() + 1
        sights[: len(records)] = records.sights
    return sights
