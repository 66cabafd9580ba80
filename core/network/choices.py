"""Control and exclusions that the user gives as lists of ids, so that the layers stay unedited."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..messages import InputError, name_list
from ..records.checked import LineRecords, PointRecords, Role
from ..records.identifiers import StationIndex, StationLookup
from .frames import Frame
from .model import Stations, padded


@dataclass(frozen=True)
class Choices:
    fixed: Sequence[str] = ()
    datum: Sequence[str] = ()
    released: Sequence[str] = ()
    """Control points to treat as new points."""
    excluded: Sequence[str] = ()
    """Ids of the measurements to leave out."""


def rows_in_use(records: LineRecords, choices: Choices) -> Bools:
    use = records.use.copy()
    if choices.excluded:
        rows = StationLookup(records.ids).find(choices.excluded)
        if (rows < 0).any():
            raise InputError(
                "{layer} has no rows with the ids {ids}, which are to be left out. "
                "Use the ids that the output shows.",
                layer=records.source,
                ids=name_list(np.array(choices.excluded)[rows < 0]),
            )
        use[rows] = False
    return use


def make_stations(
    index: StationIndex, points: PointRecords | None, given: Floats, frame: Frame, choices: Choices
) -> Stations:
    """`given` is (listed points, 3): the position in the frame's terms, and the height."""
    size = len(index.ids)
    roles = np.full(size, int(Role.NEW))
    components, sigmas = np.ones((size, 3), dtype=bool), np.full((size, 3), np.nan)
    if points is not None:
        roles[: len(points)] = np.where(points.roles == Role.TEST, Role.NEW, points.roles)
        components[: len(points)], sigmas[: len(points)] = points.components, points.sigmas
    lists = ((choices.datum, Role.DATUM), (choices.fixed, Role.FIXED), (choices.released, Role.NEW))
    for ids, role in lists:
        roles[index.require(ids)] = role

    given = padded(given, size)
    blank = (roles != Role.NEW) & np.isnan(given).all(axis=1)
    if blank.any():
        raise InputError(
            "Control points {stations} have no coordinates. Give them, or make them new points.",
            stations=name_list(np.array(index.ids)[blank]),
        )
    axes = frame.axes
    return Stations(index.ids, roles, given[:, axes], components[:, axes], sigmas[:, axes])
