"""The panel's table of stations: which are control, how they tested, and their coordinates."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...core.network.choices import Choices
from ...core.records.checked import Form, PointRecords, Role
from ...core.records.identifiers import StationLookup
from .station_model import COORDINATES, HEIGHTS

if TYPE_CHECKING:
    from ..layers.adjustment.view import View

Columns = dict[str, np.ndarray]


def station_columns(
    ids: Sequence[str], listed: PointRecords | None, typed: PointRecords | None, choices: Choices
) -> Columns:
    """`listed` are the points as their table has them, and `typed` the parameter CONTROL."""
    count, lookup = len(ids), StationLookup(ids)

    def among(names: Sequence[str]) -> np.ndarray:
        found = lookup.find(names)
        return np.isin(np.arange(count), found[found >= 0])

    columns = {
        "id": np.array(ids, dtype=object),
        "named": among(choices.fixed),
        "released": among(choices.released),
        "control": among(choices.datum),
        "typed": among(typed.ids if typed else []),
        "holding": np.full(count, "", dtype=object),
        "locked": np.zeros(count, dtype=bool),
        **{name: np.full(count, np.nan) for name in ("t", "t_crit", "shift")},
    }
    for prefix, points in (("", listed), ("typed_", typed)):
        values = np.full((count, 3 + len(HEIGHTS)), np.nan)
        if points is not None:
            rows = lookup.find(points.ids)
            values[rows[rows >= 0]] = _coordinates(points)[rows >= 0]
            for row in np.flatnonzero((points.roles != Role.NEW) & (rows >= 0)):
                columns["holding"][rows[row]] = _holding(points, row)
                columns["control"][rows[row]] |= points is listed and points.roles[row] != Role.TEST
        columns |= {prefix + name: one for name, one in zip((*COORDINATES, *HEIGHTS), values.T)}
    ticked = (columns["control"] | columns["named"] | columns["typed"]) & ~columns["released"]
    status = np.select([columns["released"], ticked], ["released", "untested"], "new")
    return _ranked(columns | {"ticked": ticked, "status": status.astype(object)})


def tested_stations(view: View, columns: Columns) -> Columns:
    """With what the adjustment found, and without the stations that play no part in it."""
    network, test, points = view.adjustment.network, view.adjustment.control_test, view.points
    status, sizes = columns["status"].copy(), columns["shift"].copy()
    statistics, criticals = columns["t"].copy(), columns["t_crit"].copy()
    loose = columns["ticked"] & (points["role"] != "fixed")
    status[loose] = "free"
    shifts = np.column_stack([points[name] for name in ("d_e", "d_n", "d_h")])
    moved = (loose | columns["released"]) & ~np.isnan(shifts).all(axis=1)
    sizes[moved] = np.sqrt(np.nansum(shifts[moved] ** 2, axis=1))
    if test is not None:
        rejected = [one.station for one in test.rejections]
        stations = np.union1d(test.rounds[0].stations, rejected).astype(int)
        verdicts = test.verdicts(stations)
        status[stations] = verdicts.words
        statistics[stations], criticals[stations] = verdicts.statistics, verdicts.criticals
        for one in test.rounds:
            if one.rank:
                sizes[one.stations] = np.linalg.norm(one.release().shifts, axis=1)
        for rejection in test.rejections:
            sizes[rejection.station] = np.linalg.norm(rejection.shift)
    observed = np.zeros(len(status), dtype=bool)
    observed[network.observed] = True
    status[~observed & columns["ticked"]] = "unobserved"
    shown = observed | columns["typed"] | columns["named"] | columns["released"]
    columns = columns | {"status": status, "t": statistics, "t_crit": criticals}
    columns["shift"] = 1e3 * sizes
    return _ranked({name: values[shown] for name, values in columns.items()})


def ranks(status: np.ndarray, first: tuple[str, ...], share: np.ndarray) -> np.ndarray:
    """The statuses in `first` lead, and then the share of the critical value decides."""
    group = np.select([status == word for word in first], list(range(len(first))), len(first))
    return np.argsort(np.lexsort((-np.nan_to_num(share, nan=-1.0), group)))


def _ranked(columns: Columns) -> Columns:
    first = ("rejected", "rejected_h", "suspect", "unobserved", "released")
    order = (*first, "accepted", "untested", "free")
    return columns | {"rank": ranks(columns["status"], order, columns["t"] / columns["t_crit"])}


def _coordinates(points: PointRecords) -> np.ndarray:
    """In the order of COORDINATES and HEIGHTS. Latitude comes first, in degrees."""
    coordinates, h_ell = points.coordinates, points.h_ell
    if points.form == Form.GEOGRAPHIC:
        coordinates = np.degrees(coordinates[:, [1, 0, 2]])
    return np.column_stack([coordinates, points.h_ortho, h_ell, points.geometry_z])


def _holding(points: PointRecords, row: int) -> str:
    """The role, the components and the sigmas, which a point keeps when it is retyped."""
    components = "".join(axis for axis, held in zip("enh", points.components[row]) if held)
    sigmas = ["" if np.isnan(one) else f"{one:.6f}" for one in points.sigmas[row]]
    return ";".join([Role(points.roles[row]).name.lower(), components, *sigmas])
