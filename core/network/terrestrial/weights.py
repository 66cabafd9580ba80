"""The variances of total-station observations."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints
from ...messages import InputError, Message
from ...records.checked import CrossCovariances, ObservationRecords
from ...records.identifiers import StationLookup
from ..kinds.catalogue import is_any, kinds_in
from ..kinds.reading import Readings, squared_lengths
from ..options.terrestrial_model import MILLIGON, TerrestrialModel

MOST_SHARING = 100
"""Repeats that share one centring. Their weight matrix is dense."""


def observation_variances(
    records: ObservationRecords,
    ends: Ints,
    plane: Floats,
    model: TerrestrialModel,
    notes: list[Message],
) -> Floats:
    """(rows,) from each row's sigma or the defaults. `plane` has the approximate east and north."""
    fore, back = (plane[ends[:, end]] - plane[ends[:, 0]] for end in (1, 2))
    lengths = np.where(np.isnan(records.values), np.sqrt(squared_lengths(fore)), records.values)
    defaults, centring = np.zeros((2, len(records)))
    for kind in kinds_in(records.types):
        rows = is_any(records.types, kind)
        defaults[rows] = kind.default_sigmas(model, lengths[rows])
        centring[rows] = model.centring**2 * kind.centring_factors(fore[rows], back[rows])
    missing = np.isnan(records.sigmas)
    if (defaults[missing] <= 0).any():
        raise InputError("Some rows have no sigma, and the default is zero. Give a default.")
    if missing.any():
        notes.append(
            Message(
                "Rows without a sigma: {count}. Angles were given {angle:g} mgon, distances "
                "{distance:g} mm + {ppm:g} ppm, and height differences {height:g} mm.",
                count=int(missing.sum()),
                angle=model.angle_sigma / MILLIGON,
                distance=1e3 * model.distance_sigma,
                ppm=model.distance_ppm,
                height=1e3 * model.height_sigma,
            )
        )
    return np.where(missing, defaults, records.sigmas) ** 2 + np.nan_to_num(centring)


def repeats_of(records: ObservationRecords, rows: Ints, stations: Ints) -> Ints:
    """A label for each row of one kind, the same for the repeats of a sight within a set-up."""
    labels = records.set_ups[rows].astype(np.int64)
    for column in stations.T:
        labels = np.unique(labels * (column.max() + 1) + column, return_inverse=True)[1]
    return labels


def shared_centring(
    kind: type[Readings],
    records: ObservationRecords,
    rows: Ints,
    nodes: Ints,
    plane: Floats,
    model: TerrestrialModel,
) -> CrossCovariances | None:
    """The repeats of a sight have one centring error, which no number of rounds averages out."""
    if not model.centring:
        return None
    fore, back = (plane[nodes[:, end]] - plane[nodes[:, 0]] for end in (1, kind.ends - 1))
    factors = np.nan_to_num(kind.centring_factors(fore, back)) * np.ones(len(rows))
    labels = repeats_of(records, rows, nodes[:, : kind.ends])
    order = np.flatnonzero(factors)[np.argsort(labels[factors > 0], kind="stable")]
    ranks = np.arange(len(order)) - np.searchsorted(labels[order], labels[order])
    ranks %= MOST_SHARING
    later = [np.flatnonzero(ranks >= gap) for gap in range(1, ranks.max(initial=0) + 1)]
    if not later:
        return None
    first = order[np.concatenate([places - gap for gap, places in enumerate(later, 1)])]
    second = order[np.concatenate(later)]
    return CrossCovariances(first, second, model.centring**2 * factors[first, None, None])


def with_correlations(
    shared: CrossCovariances | None, records: ObservationRecords, rows: Ints, variances: Floats
) -> CrossCovariances | None:
    """With the given correlations among `rows`. They are those of the rows' own sigmas."""
    given = records.correlations
    if given is None:
        return shared
    lookup = StationLookup([records.ids[row] for row in rows.tolist()])
    first, second = lookup.find(given.first), lookup.find(given.second)
    both = (first >= 0) & (second >= 0)
    if not both.any():
        return shared
    sigmas = np.where(np.isnan(records.sigmas), np.sqrt(variances), records.sigmas)[rows]
    first, second = first[both], second[both]
    values = given.coefficients[both] * sigmas[first] * sigmas[second]
    if shared is not None:
        first, second = np.r_[first, shared.first], np.r_[second, shared.second]
        values = np.r_[values, shared.blocks[:, 0, 0]]
    keys = np.minimum(first, second) * len(rows) + np.maximum(first, second)
    keys, pairs = np.unique(keys, return_inverse=True)
    sums = np.bincount(pairs, values)[:, None, None]
    return CrossCovariances(keys // len(rows), keys % len(rows), sums)
