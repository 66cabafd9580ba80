"""One table each of the correlations between observations and of the covariances of points."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...messages import InputError
from ...records.checked import ObservationRecords, PointRecords
from ...records.identifiers import StationIndex, StationLookup
from ...tables.correlations import GEOCENTRIC, LOCAL, block_fields
from ..draft import Part
from .lines import NamedColumns
from .points import HEIGHTS, MergedPoints


def merge_correlations(records: Sequence[ObservationRecords], ids: list[str]) -> NamedColumns:
    """`ids` are those of the merged observations."""
    columns: NamedColumns = {"first": [], "second": [], "correlation": []}
    offset = 0
    for one in records:
        if (given := one.correlations) is not None:
            renamed = dict(zip(one.ids, ids[offset:]))
            columns["first"] += [renamed[name] for name in given.first]
            columns["second"] += [renamed[name] for name in given.second]
            columns["correlation"] += given.coefficients.tolist()
        offset += len(one)
    return columns


def merge_point_covariances(
    parts: Sequence[Part], stations: StationIndex, merged: MergedPoints
) -> NamedColumns:
    """A covariance holds only for the coordinates that it came with."""
    columns: NamedColumns = {"first": [], "second": []}
    blocks, sources = [np.empty((0, 9))], dict[bool, str]()
    free = np.ones(len(stations.ids), dtype=bool)
    for points in (part.points for part in parts):
        if points is None or (given := points.covariances) is None:
            continue
        rows, lookup = stations.find(points.ids), StationLookup(points.ids)
        own = np.r_[_unchanged(points, merged, rows) & free[rows], False]
        first, second = lookup.find(given.first), lookup.find(given.second)
        kept = own[first] & own[second]
        for name, ends in (("first", first), ("second", second)):
            columns[name] += [stations.ids[row] for row in rows[ends[kept]].tolist()]
            free[rows[ends[kept]]] = False
        if kept.any():
            blocks.append(given.blocks[kept].reshape(-1, 9))
            sources[given.geocentric] = given.source
    if len(sources) > 1:
        raise InputError(
            "{file} has geocentric covariances of points, and {other} has them along east, north "
            "and height. Import them separately.",
            file=sources[True],
            other=sources[False],
        )
    names = block_fields(GEOCENTRIC if True in sources else LOCAL)
    return {**columns, **dict(zip(names, np.concatenate(blocks).T))}


def _unchanged(points: PointRecords, merged: MergedPoints, rows: np.ndarray) -> np.ndarray:
    own = np.column_stack([points.coordinates, *(getattr(points, n) for n in HEIGHTS.values())])
    kept = np.column_stack([merged.coordinates, *merged.heights.values()])[rows]
    return ((own == kept) | np.isnan(own)).all(axis=1)
