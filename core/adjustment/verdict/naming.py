"""Observations and their errors, as a surveyor would name them."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Floats
from ...messages import Message, name_list, translatable
from ...network.model import Network
from ...quality.alternatives import Alternative, Shape
from ...records.checked import AngleUnit
from ..reporting.columns import angle_unit
from ..result import Adjustment
from ..snooping import Suspect

_VECTOR = translatable("{observation} is {size:.3f} m off as a whole")
_VECTOR_HEIGHT = translatable(
    "{observation} is {size:+.3f} m off in height, as from a wrong antenna height at one end"
)
_TOO_HIGH = translatable(
    "the antenna at {station} in session {session} is {size:.2f} m too high (ids {ids})"
)
_TOO_LOW = translatable(
    "the antenna at {station} in session {session} is {size:.2f} m too low (ids {ids})"
)
_SET_UP = translatable(
    "the antenna at {station} in session {session} is {size:.2f} m off its mark (ids {ids})"
)


def small_unit(network: Network, angular: bool) -> tuple[float, str]:
    """The factor and the name of the unit in which people read residuals."""
    if not angular:
        return 1e3, "mm"
    in_gon = angle_unit(network.records) == AngleUnit.GON
    return (2e5 / math.pi, "mgon") if in_gon else (648_000 / math.pi, "″")


def name_alternative(network: Network, one: Alternative) -> Message:
    if one.station is None:
        return name_observation(network, one.kind, one.item, one.component)
    rows = network.observations[one.kind].rows[list(one.items)]
    return Message(
        "the set-up at {station} in session {session} (ids {ids})",
        station=network.stations.ids[one.station],
        session=one.session,
        ids=name_list(network.records.ids[row] for row in rows),
    )


def name_observation(
    network: Network, kind: int, item: int, component: int | None = None
) -> Message:
    observations = network.observations[kind]
    start, end = (network.stations.ids[node] for node in observations.nodes[item, :2])
    axis = "" if component is None else observations.components[component].upper()
    return Message(
        "{kind} {start} → {end}{component} (id {id})",
        kind=Message(observations.title),
        start=start,
        end=end,
        component=f", Δ{axis}" if axis else "",
        id=network.records.ids[observations.rows[item]],
    )


def error_of(adjustment: Adjustment, suspect: Suspect) -> Floats:
    """(r,) observed minus true. For a set-up: where the antenna stood, minus where it should have.

    Once it is removed, the final misclosures tell it free of the blunders that were found later.
    """
    tested, items = adjustment.observations[suspect.kind], list(suspect.items)
    errors = np.where(tested.removed[items], tested.blunders[items], suspect.errors)
    if suspect.station is None:
        return errors[0]
    signs = np.where(tested.kind.nodes[items, 1] == suspect.station, 1.0, -1.0)
    return signs @ errors / len(items)


def size_of(adjustment: Adjustment, suspect: Suspect) -> float:
    """With its sign, where the alternative has one direction."""
    error, kind = error_of(adjustment, suspect), adjustment.network.observations[suspect.kind]
    if suspect.component is not None:
        return float(error[suspect.component])
    up = kind.verticals(adjustment.solution.state)
    if up is not None and suspect.shape in (Shape.HEIGHT, Shape.ANTENNA):
        return float(error @ up[suspect.item])
    return float(np.linalg.norm(error))


def describe(adjustment: Adjustment, suspect: Suspect) -> Message:
    network, size = adjustment.network, size_of(adjustment, suspect)
    kind = network.observations[suspect.kind]
    factor, unit = small_unit(network, kind.angular)
    values = {
        "observation": name_alternative(network, suspect),
        "statistic": suspect.statistic,
        "critical": suspect.critical,
    }
    if suspect.shape == Shape.COMPONENT:
        return Message(
            "{observation}, with a statistic of {statistic:.2f} against {critical:.2f} and an "
            "estimated error of {blunder:+.1f} {unit}",
            blunder=factor * size,
            unit=unit,
            **values,
        )
    if suspect.station is None:
        wrong = _VECTOR_HEIGHT if suspect.shape == Shape.HEIGHT else _VECTOR
        return Message(wrong, size=size, **values)
    wrong = _SET_UP if suspect.shape == Shape.SET_UP else _TOO_HIGH if size > 0 else _TOO_LOW
    ids = name_list(network.records.ids[kind.rows[item]] for item in suspect.items)
    station = network.stations.ids[suspect.station]
    return Message(wrong, station=station, session=suspect.session, size=abs(size), ids=ids)
