"""From points and total-station observations to a network in the map plane."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...geodesy.reductions import Reduction
from ...messages import Message
from ...progress import Progress, silent
from ...records.checked import ObservationRecords, PointRecords
from ...records.identifiers import match_stations
from ..approximate.stations import approximate_stations
from ..choices import Choices, make_stations
from ..feet import mind_feet
from ..kinds.angle import Angles
from ..kinds.azimuth import Azimuths
from ..kinds.base import wrap
from ..kinds.catalogue import KINDS, is_any, kinds_in
from ..kinds.direction import Directions
from ..kinds.distance import Distances
from ..kinds.mark import AnglesFromMark, AnglesToMark, MarkAzimuths, MarkDirections
from ..kinds.plumb import PlumbSights
from ..kinds.reading import Readings
from ..kinds.sighted import Sighted
from ..kinds.zenith import Zeniths
from ..model import Network, Unknowns, padded
from ..options.terrestrial_model import TerrestrialModel
from ..plane_points import plane_points
from .face_errors import face_errors
from .placeholders import without_placeholders
from .reduction import choose_reduction
from .special_sights import azimuth_marks, mark_notes, plumb_rows, with_plumb_sights
from .weights import observation_variances, shared_centring, with_correlations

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
    records, use = with_plumb_sights(records, choices)
    index = match_stations(
        points.ids if points else [], records.starts, records.ends, records.backs
    )
    ends, present = np.column_stack(index.columns), kinds_in(records.types)
    slots = "en" * any(k.horizontal for k in present) + "h" * any(k.vertical for k in present)
    plane = plane_points(points, slots, crs)
    frame = plane.frame
    notes = [*plane.notes, *records.notes, *index.notes, *mind_feet(points, records, slots)]
    stations = make_stations(index, points, plane.given, frame, choices)
    if "e" in slots and np.isfinite(records.values).any():
        in_plan = use & is_any(records.types, Directions, Angles, Azimuths, Distances)
        stations = without_placeholders(stations, ends[in_plan, :2], notes)
    seen_from, plumb = azimuth_marks(stations, records, ends, use), plumb_rows(records)
    marks = seen_from >= 0
    use = use & ~(marks[ends[:, 1]] & is_any(records.types, Zeniths))

    places = padded(plane.given, len(stations))
    places[:, frame.axes] = approximate_stations(
        stations, frame, records, ends, use, notes, progress, seen_from, plumb
    )
    local_heights = bool(np.isnan(plane.given[:, 2]).all())
    variances = observation_variances(records, ends, places[:, :2], model, notes)
    reduction = choose_reduction(
        frame, places, records, ends, use & ~plumb, variances, model, notes, local_heights
    )
    corrections = face_errors(records, use, variances, notes)

    notes += mark_notes(stations, marks, ends[use & is_any(records.types, Azimuths), 1])
    if marks.any() and model.grid_azimuths:
        rows = marks[ends[:, 1]] & is_any(records.types, Azimuths)
        grid, true = (one.sights(places, *ends[rows, :2].T) for one in (Reduction(), reduction))
        corrections[rows] = grid.bearings - true.bearings

    kinds, unknowns = reading_kinds(
        records, ends, use, seen_from, places, reduction, variances, corrections, model, slots
    )
    approximate = np.where(marks[:, None], np.nan, places[:, frame.axes])
    return Network(
        frame, stations, approximate, tuple(kinds), tuple(unknowns), records, points, tuple(notes)
    )


def reading_kinds(
    records: ObservationRecords,
    ends: Ints,
    use: Bools,
    seen_from: Ints,
    places: Floats,
    reduction: Reduction,
    variances: Floats,
    corrections: Floats,
    model: TerrestrialModel,
    slots: str,
) -> tuple[list[Readings], list[Unknowns]]:
    """The rows as batches, and the unknowns that they bring. `places` are in a plane."""
    marks, plumb = seen_from >= 0, plumb_rows(records)
    unknowns, last_nodes = _unknowns(records, ends, use, places, reduction, seen_from, model, slots)
    kinds, groups = [], np.array(records.groups)
    for kind, rows in _batches(records, marks[ends] & (ends >= 0), plumb):
        extra = last_nodes[rows]
        nodes = np.column_stack([ends[rows, : kind.ends], extra[:, extra[0] >= 0]])
        measured = (records.values[rows, None], variances[rows, None, None], use[rows, None])
        shared = shared_centring(kind, records, rows, nodes, places[:, :2], model)
        shared = with_correlations(shared, records, rows, variances)
        own = kind.own_fields(records, rows, reduction, model)
        batch = kind(rows, nodes, *measured, groups[rows], shared, *own)
        if isinstance(batch, Sighted):
            batch = replace(batch, corrections=corrections[rows], constant=model.constant_unknown)
        kinds.append(batch)
    return kinds, unknowns


def _batches(
    records: ObservationRecords, at_marks: Bools, plumb: Bools
) -> Iterator[tuple[type[Readings], Ints]]:
    """Each kind with its rows. `at_marks` (rows, 3) says which of a row's ends are marks."""
    special: dict[type[Readings], list[tuple[type[Readings], Bools]]] = {
        Directions: [(MarkDirections, at_marks[:, 1])],
        Azimuths: [(MarkAzimuths, at_marks[:, 1])],
        Angles: [(AnglesToMark, at_marks[:, 1]), (AnglesFromMark, at_marks[:, 2])],
        Zeniths: [(PlumbSights, plumb)],
    }
    for kind in kinds_in(records.types):
        left = is_any(records.types, kind)
        for variant, chosen in [*special.get(kind, []), (kind, left)]:
            if (left & chosen).any():
                yield variant, np.flatnonzero(left & chosen)
            left = left & ~chosen


def _unknowns(
    records: ObservationRecords,
    ends: Ints,
    use: Bools,
    places: Floats,
    reduction: Reduction,
    seen_from: Ints,
    model: TerrestrialModel,
    slots: str,
) -> tuple[list[Unknowns], Ints]:
    """Orientations, marks' bearings, constant and scale; and each row's node of each, or −1."""
    width, nodes = len(slots), np.full((len(records), 4), -1)
    orientations, nodes[:, 0] = _orientations(records, ends, use, places, reduction, width)
    unknowns, size = [orientations], len(places) + len(orientations.nodes)

    marks = np.flatnonzero(seen_from >= 0)
    start = np.full((len(marks), width), np.nan)
    start[:, 0] = reduction.sights(places, seen_from[marks], marks).bearings
    unknowns.append(Unknowns(size + np.arange(len(marks)), start, stations=seen_from[marks]))
    bearings = np.full(len(places) + 1, -1)  # The last is for the backsight that a row lacks.
    bearings[marks] = unknowns[-1].nodes
    turning = is_any(records.types, Directions, Angles, Azimuths)
    nodes[turning, 1] = bearings[ends[turning, 1:]].max(axis=1)
    size += len(marks)

    lengths = is_any(records.types, *(kind for kind in KINDS if kind.is_length))
    if model.constant_unknown and lengths.any():
        unknowns.append(_constant(size, width))
        nodes[lengths, 2], size = size, size + 1
    if model.scale_unknown:
        unknowns.append(_scale(size, width))
        nodes[lengths, 3] = size
    return [one for one in unknowns if len(one.nodes)], nodes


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
    nodes = np.full(len(records), -1)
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


def _constant(node: int, width: int) -> Unknowns:
    return Unknowns(
        np.array([node]),
        padded(np.zeros(1), width)[None, :],
        ("constant",),
        Message(
            "The network does not determine an additive constant for the distances. "
            "Measure between fixed points or along a line in parts, or do not estimate it."
        ),
        needs_control=False,
    )
