"""One mark under two names, as when a data logger stores the closing point as a new one."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import KDTree

from ...arrays import Bools, Floats, Ints
from ...messages import InputError
from ...records.checked import ObservationRecords
from ...records.identifiers import match_stations
from ..loops import Links
from .means import Means

NEAR = 0.5
"""Metres between two points that may be one mark."""


def with_aliases(records: ObservationRecords, text: str) -> ObservationRecords:
    """Rename the points of a list such as `1087=103, 1093=104`: each takes the name after it."""
    entries = [entry.strip() for entry in text.replace(";", ",").split(",") if entry.strip()]
    if not entries:
        return records
    index = match_stations([], records.starts, records.ends, records.backs)
    names, given = np.array([*index.ids, ""], dtype=object), {}
    for entry in entries:
        alias, _, name = (part.strip() for part in entry.partition("="))
        if not name or (found := int(index.find([alias])[0])) < 0:
            raise InputError(
                "{entry} does not name an observed point and its other name. Write them as in: "
                "1087=103, 1093=104.",
                entry=entry,
            )
        given[index.ids[found]] = names[found] = name
    for name in given.keys() & given.values():
        raise InputError("{name} is on both sides of the other names. Keep one name.", name=name)
    starts, ends, backs = (names[column] for column in index.columns)
    for row in np.flatnonzero((starts == ends) | (starts == backs) | (ends == backs))[:1]:
        raise InputError(
            "{layer}, row {row}: with the other names, two of its points are one.",
            layer=records.source,
            row=records.row_numbers[row],
        )
    return replace(records, starts=starts.tolist(), ends=ends.tolist(), backs=backs.tolist())


def likely_aliases(means: Means, plane: Floats, known: Bools, seers: Bools) -> Ints:
    """(n, 2): a new point that one of `seers` sights, and the earlier mark that it falls on.

    A check shot to a neighbour would close nothing, and is passed over.
    """
    placed = np.isfinite(plane[:, 0])
    marks = known.copy()
    marks[np.r_[means.starts, means.targets[means.counts > 1]]] = True
    marks = np.flatnonzero(marks & placed)
    rows = np.flatnonzero(seers[means.starts] & (placed & ~known)[means.targets])
    if not len(rows) or not len(marks):
        return np.zeros((0, 2), dtype=int)
    starts, targets = means.starts[rows], means.targets[rows]
    nearest = KDTree(plane[marks]).query(plane[targets], k=8, distance_upper_bound=NEAR)[1]
    earliest = np.r_[marks, len(known)][nearest]
    earliest = np.where(np.r_[known, False][earliest], earliest - len(known), earliest).min(axis=1)
    found = earliest < targets  # Known points come first.
    earliest %= len(known)
    links = Links.of(means.stations, means.starts, means.targets, np.ones(len(means)))
    found &= (earliest != starts) & (links.find(starts, earliest) < 0)
    return np.unique(np.column_stack([targets, earliest])[found], axis=0)
