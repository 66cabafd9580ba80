"""The observations that an optimised plan may add, and one table of them with the plan."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import fields, replace
from itertools import chain
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Bools
from ..messages import InputError, name_list
from ..network.kinds.catalogue import KINDS, code_of, is_any
from ..network.kinds.direction import Directions
from ..network.kinds.distance import Distances
from ..records.checked import (
    AngleUnit,
    BaselineRecords,
    LevellingRecords,
    LineRecords,
    ObservationRecords,
    PointRecords,
)
from ..records.identifiers import StationLookup
from ..records.table import Table
from ..tables.baselines import read_baselines
from ..tables.observations import read_levelling, read_observations
from .drawn import Sights, sighted_types
from .places import ground_plane
from .problem import require_few_rows

CLOSEST = 0.01
"""Metres. Points that are closer have no line between them."""


def pairs_within(
    points: PointRecords | None,
    distance: float,
    kind: type[LineRecords],
    known: Sequence[LineRecords] = (),
    sights: Sights = Sights.AS_PLANNED,
) -> LineRecords | None:
    """Observations between all points within a distance, but for those that are `known` already."""
    plane = ground_plane(points)[0]
    placed = np.flatnonzero(np.isfinite(plane).all(axis=1))
    if points is None or len(placed) < 2:
        raise InputError(
            "Candidates within a distance need points with positions. Give the points, or a layer "
            "of candidates."
        )
    tree, reach = cKDTree(plane[placed]), distance + 1e-6
    require_few_rows((int(tree.count_neighbors(tree, reach)) - len(placed)) // 2)
    pairs = placed[tree.query_pairs(reach, output_type="ndarray")]
    pairs = pairs[np.lexsort(pairs.T[::-1])]
    pairs = pairs[np.linalg.norm(plane[pairs[:, 1]] - plane[pairs[:, 0]], axis=1) > CLOSEST]

    along = [(code_of(Distances), False)]
    if kind is ObservationRecords:
        along = sighted_types(sights, planned_types(known))
    lines = np.stack([pairs[:, ::-1] if back else pairs for _, back in along], 1).reshape(-1, 2)
    types = np.tile([one for one, _ in along], len(pairs)).astype(int)
    new, lookup = np.ones(len(lines), dtype=bool), StationLookup(points.ids)
    for records in known:
        ends = np.column_stack([lookup.find(records.starts), lookup.find(records.ends)])
        their_types = getattr(records, "types", np.full(len(ends), code_of(Distances)))
        new &= ~np.isin(_keys(lines, types, len(points)), _keys(ends, their_types, len(points)))
    if not new.any():
        return None

    starts, ends = np.array(points.ids, dtype=object)[lines[new]].T.tolist()
    cells = {"from": starts, "to": ends}
    source, rows = (known[0] if known else points).source, range(1, len(starts) + 1)
    if kind is BaselineRecords:
        return read_baselines(Table(source, cells, rows), plan=True)
    if kind is LevellingRecords:
        return read_levelling(Table(source, cells, rows), plan=True)
    cells["type"] = np.array([kind.name for kind in KINDS])[types[new]].tolist()
    unit = next((getattr(one, "angle_unit", 0) for one in known), AngleUnit.GON)
    return read_observations(Table(source, cells, rows), unit, plan=True)


def planned_types(tables: Sequence[LineRecords]) -> list[int]:
    types = (one.types[one.use] for one in tables if isinstance(one, ObservationRecords))
    return np.unique(np.concatenate([np.zeros(0, dtype=int), *types])).tolist()


def rows_named(plan: LineRecords, ids: Sequence[str]) -> Bools:
    rows = StationLookup(plan.ids).find(ids)
    if (rows < 0).any():
        raise InputError(
            "{layer} has no rows with the ids {ids}, which are to stay. "
            "Use the ids that the output shows.",
            layer=plan.source,
            ids=name_list(np.array(ids)[rows < 0]),
        )
    return np.isin(np.arange(len(plan)), rows)


def merged(plan: LineRecords | None, candidates: Sequence[LineRecords]) -> LineRecords:
    """The plan's rows and then the candidates', which get ids that the plan does not have."""
    tables = [*([plan] if plan else []), *candidates]
    joined: dict[str, Any] = {}
    for name in (one.name for one in fields(tables[0])):
        values = [getattr(table, name) for table in tables]
        if isinstance(values[0], np.ndarray):
            joined[name] = np.concatenate(values)
        elif isinstance(values[0], (list, tuple, range)):
            joined[name] = list(chain.from_iterable(values))
    count = len(plan) if plan else 0
    joined["ids"] = _fresh_ids(joined["ids"], count)
    joined["source"] = " + ".join(dict.fromkeys(table.source for table in tables))
    if isinstance(plan, ObservationRecords):
        joined["sets"][count:] = _sets(plan, joined["starts"][count:], joined["sets"][count:])
    return replace(tables[0], **joined)


def _keys(ends: np.ndarray, types: np.ndarray, count: int) -> np.ndarray:
    """One number for each observation. Only some types differ with the end they are made from."""
    one_way = is_any(types, *(kind for kind in KINDS if kind.one_way))
    first, second = np.where(one_way[:, None], ends, np.sort(ends, axis=1)).T.astype(np.int64)
    return np.where(ends.min(axis=1) < 0, -1, (first * count + second) * len(KINDS) + types)


def _fresh_ids(ids: list[str], count: int) -> list[str]:
    """A candidate's own name stays if it is free; a bare number would look like the plan's."""
    taken, result = set(ids[:count]), ids[:count]
    for name in ids[count:]:
        fresh = f"c{name}" if name[:1].isdigit() else name
        while fresh in taken:
            fresh = f"c{fresh}"
        taken.add(fresh)
        result.append(fresh)
    return result


def _sets(plan: ObservationRecords, starts: list[str], sets: list[str]) -> list[str]:
    """A candidate direction that names no set joins the first that is planned at its station."""
    rows = np.flatnonzero(plan.use & is_any(plan.types, Directions))[::-1].tolist()
    first = {plan.starts[row]: plan.sets[row] for row in rows}
    names = [*first.values(), ""]
    found = StationLookup(list(first)).find(starts).tolist()
    return [own or names[index] for own, index in zip(sets, found)]
