"""From points and total-station observations to a network in the map plane."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...geodesy.reductions import Reduction
from ...messages import Message
from ...progress import Progress, silent
from ...records.checked import ObservationRecords, PointRecords
from ...records.identifiers import match_stations
from ..approximate.stations import approximate_stations
from ..choices import Choices, make_stations, rows_in_use
from ..kinds.base import wrap
from ..kinds.catalogue import KINDS, is_any, kinds_in
from ..model import Network, Unknowns, padded
from ..options.terrestrial_model import TerrestrialModel
from ..plane_points import plane_points
from .reduction import choose_reduction
from .weights import observation_variances

MOST_VOTES = 9


def terrestrial_network(
    points: PointRecords | None,
    records: ObservationRecords,
    model: TerrestrialModel | None = None,
    choices: Choices | None = None,
    progress: Progress = silent,
    crs: str | None = None,
) -> Network:
    """`crs` is the plane for points that are not given in one. Rows without values are a plan."""
    model, choices = model or TerrestrialModel(), choices or Choices()
    index = match_stations(
        points.ids if points else [], records.starts, records.ends, records.backs
    )
    ends, use = np.column_stack(index.columns), rows_in_use(records, choices)
    present = kinds_in(records.types)
    slots = "en" * any(k.horizontal for k in present) + "h" * any(k.vertical for k in present)
    plane = plane_points(points, slots, crs)
    frame, notes = plane.frame, [*plane.notes, *records.notes, *index.notes]
    stations = make_stations(index, points, plane.given, frame, choices)

    approximate = approximate_stations(stations, frame, records, ends, use, notes, progress)
    places = padded(plane.given, len(stations))
    places[:, frame.axes] = approximate
    variances = observation_variances(records, ends, places[:, :2], model, notes)
    reduction = choose_reduction(frame, places, records, ends, use, variances, model, notes)

    orientations, sets = _orientations(records, ends, use, places, reduction, frame.width)
    unknowns = [orientations] if len(orientations.nodes) else []
    if model.scale_unknown:
        unknowns.append(_scale(len(stations) + len(orientations.nodes), frame.width))

    kinds, groups = [], np.array(records.groups)
    for kind in present:
        rows = np.flatnonzero(is_any(records.types, kind))
        nodes = [ends[rows, : kind.ends]]
        if kind.oriented:
            nodes.append(sets[rows])
        if kind.is_length and model.scale_unknown:
            nodes.append(np.full(len(rows), unknowns[-1].nodes[0]))
        measured = (records.values[rows, None], variances[rows, None, None], use[rows, None])
        own = kind.own_fields(records, rows, reduction, model)
        kinds.append(kind(rows, np.column_stack(nodes), *measured, groups[rows], None, *own))
    return Network(
        frame, stations, approximate, tuple(kinds), tuple(unknowns), records, points, tuple(notes)
    )


def _orientations(
    records: ObservationRecords,
    ends: Ints,
    use: Bools,
    places: Floats,
    reduction: Reduction,
    width: int,
) -> tuple[Unknowns, Ints]:
    """One unknown for each set of each station, and each row's node."""
    rows = np.flatnonzero(is_any(records.types, *(kind for kind in KINDS if kind.oriented)))
    names = np.unique(np.array(records.sets)[rows], return_inverse=True)[1]
    keys, sets = np.unique(names * len(places) + ends[rows, 0], return_inverse=True)
    zeros = reduction.sights(places, ends[rows, 0], ends[rows, 1]).bearings - records.values[rows]
    zeros = np.where(use[rows], zeros, np.nan)
    start = np.full((len(keys), width), np.nan)
    start[:, 0] = _circular_medians(zeros, sets, len(keys))
    nodes = np.zeros(len(records), dtype=int)
    nodes[rows] = len(places) + sets
    return Unknowns(len(places) + np.arange(len(keys)), start, stations=keys % len(places)), nodes


def _circular_medians(angles: Floats, sets: Ints, count: int) -> Floats:
    """Of each set's first few angles, the one nearest to the rest; 0 if it has none."""
    known = np.flatnonzero(np.isfinite(angles))
    known = known[np.argsort(sets[known], kind="stable")]
    ranks = np.arange(len(known)) - np.searchsorted(sets[known], sets[known])
    first = ranks < MOST_VOTES
    votes = np.full((count, MOST_VOTES), np.nan)
    votes[sets[known[first]], ranks[first]] = angles[known[first]]
    spreads = np.nansum(np.abs(wrap(votes[:, :, None] - votes[:, None, :])), axis=2)
    best = np.where(np.isnan(votes), np.inf, spreads).argmin(axis=1)
    return np.nan_to_num(votes[np.arange(count), best])


def _scale(node: int, width: int) -> Unknowns:
    return Unknowns(
        np.array([node]),
        padded(np.zeros(1), width)[None, :],
        ("scale",),
        Message(
            "The control does not determine a scale for the distances. "
            "Fix at least two points, or do not estimate the scale."
        ),
    )
