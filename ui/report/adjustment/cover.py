"""What a signature vouches for: whose job, from which files, on what datum, and without what."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ....core.adjustment.reporting.columns import weighted_slots
from ....core.adjustment.result import Adjustment
from ....core.adjustment.verdict.naming import name_alternative, name_observation
from ....core.arrays import Bools, Ints
from ....core.engine.datum import DatumKind
from ....core.geodesy.systems import crs_label
from ....core.messages import Message
from ....core.network.frames import geoid_of
from ....core.network.mixed.geoid_plane import has_geoid
from ....core.quality.outliers import Status
from ....core.records.identifiers import StationLookup
from ...layers.adjustment.view import View
from ...translation import tr
from .. import blocks
from ..markup import Html, join, tag

MOST_NAMES = 24
MOST_OBSERVATIONS = 4
"""On the first page. A longer list is given whole at the end."""

Listing = tuple[str, Sequence[Any], int]
"""A label, its items, and how many of them the first page has room for."""


@dataclass(frozen=True)
class Levelled:
    """The stations whose levelled heights carry those of a GNSS network, and the rejected ones."""

    used: Sequence[int] = ()
    rejected: Sequence[int] = ()

    @staticmethod
    def of(adjustment: Adjustment) -> Levelled:
        heights = adjustment.heights
        if heights is None:
            return Levelled()
        return Levelled(np.flatnonzero(heights.held).tolist(), list(heights.rejected))


def cover(view: View, levelled: Levelled) -> Html:
    crs, epochs = view.placement.plane.crs, view.points.get("ref_epoch")
    system = crs_label(crs) if crs else tr("Local grid")
    sources, held, left_out = _listings(view, levelled)
    rows = [
        # An empty line is there to be filled in by hand.
        *(view.origin.title_block.facts() if view.origin else ()),
        *map(_shortened, sources),
        (tr("Coordinate system"), None if view.only_heights else system),
        (tr("Reference epoch"), None if epochs is None else f"{epochs[0]:.2f}"),
        (tr("Datum"), " ".join(_datum(view, bool(levelled.used)))),
        *map(_shortened, held),
        *(map(_shortened, left_out) if left_out else [(tr("Left out"), tr("Nothing"))]),
    ]
    return tag("section", blocks.key_values(rows), class_="cover")


def whole_lists(view: View, levelled: Levelled) -> Html:
    """Those that the first page cut short."""
    return join(
        [blocks.heading(label), blocks.remark(_separated(items))]
        for group in _listings(view, levelled)
        for label, items, most in group
        if len(items) > most
    )


def _listings(view: View, levelled: Levelled) -> list[list[Listing]]:
    sources = [(tr("Sources"), view.origin.sources if view.origin else (), MOST_NAMES)]
    left_out = [*_left_out_by_hand(view), *_left_out_by_tests(view.adjustment, levelled.rejected)]
    groups = (sources, _held(view.adjustment, levelled.used), left_out)
    return [[one for one in group if len(one[1])] for group in groups]


def _shortened(listing: Listing) -> tuple[str, Html]:
    label, items, most = listing
    rest = tr(" … ({count} in all, listed at the end)", count=len(items))
    return label, join(_separated(items[:most]), rest if len(items) > most else None)


def _separated(items: Sequence[Any]) -> Html:
    return join(["; " if number else None, item] for number, item in enumerate(items))


def _points(adjustment: Adjustment, which: Bools | Ints | Sequence[int]) -> list[str]:
    """In quotes, or the point 9 would read as nine points."""
    chosen = np.asarray(which)
    rows = np.flatnonzero(chosen) if chosen.dtype == bool else chosen.astype(int)
    return [f"“{adjustment.ids[row]}”" for row in rows.tolist()]


def _datum(view: View, levelled: bool) -> Iterator[str]:
    adjustment = view.adjustment
    datum, stations = adjustment.solution.datum, adjustment.network.stations
    anchored = datum.control.anchored[: len(stations)]
    vertical = adjustment.network.frame.vertical
    defect = datum.defect - (levelled and not anchored[:, vertical].any())
    if not anchored.any():
        yield tr("Free network: no point was held (datum defect {defect}).", defect=datum.defect)
        if not _defining(adjustment).any():
            yield tr("No given coordinates place it, so the results are local.")
        elif datum.kind == DatumKind.MINIMAL:
            yield tr("It has minimal constraints.")
    elif defect > 0:
        yield tr("Partly free: the control leaves a datum defect of {defect}.", defect=defect)
    else:
        yield tr("Tied to the control below.")
    if "rx" in adjustment.parameters:
        yield tr("Three rotations and a scale were estimated.")
    elif "scale" in adjustment.parameters:
        yield tr("A scale was estimated.")
    test = adjustment.control_test
    if adjustment.control_released and test is not None and test.scatter:
        yield tr("The control keeps its coordinates, and its scatter is in the sigmas.")
    if geoid_of(adjustment.network.frame) is not None and not has_geoid(adjustment.network):
        yield tr("No geoid was given.")
    elif "geoid_n" in view.points:
        yield tr("Orthometric heights come from a geoid.")
    elif levelled:
        yield tr("Orthometric heights come from a surface through the levelled control.")


def _defining(adjustment: Adjustment) -> Bools:
    stations = adjustment.network.stations
    return adjustment.solution.datum.defining[: len(stations)] & np.isfinite(stations.given)


def _held(adjustment: Adjustment, levelled: Sequence[int]) -> list[Listing]:
    control, count = adjustment.solution.datum.control, len(adjustment.ids)
    vertical = adjustment.network.frame.vertical
    anchored, weighted = control.anchored[:count], weighted_slots(adjustment)
    held = anchored & ~weighted
    east, north = held[:, ~vertical].T if (~vertical).any() else np.zeros((2, count), bool)
    position, height = east & north, held[:, vertical].any(axis=1)
    fitted = _defining(adjustment) & ~(vertical & bool(levelled) & anchored.any())
    groups: dict[str, Bools | Sequence[int]] = {
        tr("Held in position and height"): position & height,
        tr("Held in position"): position & ~height,
        tr("Held in easting"): east & ~north,
        tr("Held in northing"): north & ~east,
        tr("Held in height"): height & ~position,
        tr("Weighted control"): weighted.any(axis=1),
        tr("Levelled heights used"): levelled,
        tr("Fitted to, but not held"): fitted.any(axis=1),
    }
    return [(label, _points(adjustment, rows), MOST_NAMES) for label, rows in groups.items()]


def _left_out_by_hand(view: View) -> Iterator[Listing]:
    adjustment, network = view.adjustment, view.adjustment.network
    chosen, switched_off = list[Message](), list[Message]()
    for number, tested in enumerate(adjustment.observations):
        for item in np.flatnonzero(tested.status == Status.UNUSED).tolist():
            in_use = network.records.use[tested.kind.rows[item]]
            (chosen if in_use else switched_off).append(name_observation(network, number, item))
    yield tr("Left out by the surveyor"), chosen, MOST_OBSERVATIONS
    yield tr("Switched off in the data (use = 0)"), switched_off, MOST_OBSERVATIONS
    if view.origin is not None:
        yield tr("Only the surveyor's selection was read of"), view.origin.in_part, MOST_NAMES
        rows = StationLookup(adjustment.ids).find(view.origin.released)
        yield (
            tr("Control released by the surveyor"),
            _points(adjustment, rows[rows >= 0]),
            MOST_NAMES,
        )


def _left_out_by_tests(adjustment: Adjustment, bad_levels: Sequence[int]) -> Iterator[Listing]:
    network = adjustment.network
    for label, suspects in (
        (tr("Removed by the outlier test"), adjustment.removals),
        (tr("Given less weight by the outlier test"), adjustment.widened),
    ):
        yield label, [name_alternative(network, one) for one in suspects], MOST_OBSERVATIONS
    test = adjustment.control_test
    rejections = test.rejections if test is not None and adjustment.control_released else []
    whole = [one.station for one in rejections if not one.keeps_position]
    heights = [one.station for one in rejections if one.keeps_position]
    for label, stations in (
        (tr("Control rejected by the control test"), whole),
        (tr("Heights rejected by the control test"), sorted({*heights, *bad_levels})),
        (tr("Not adjusted, for want of observations"), ~network.observed),
    ):
        yield label, _points(adjustment, stations), MOST_NAMES
