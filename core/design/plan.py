"""From a table of planned or measured lines, of any kind, to a network."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

import numpy as np

from ..arrays import Bools
from ..engine.solution import Solution, solve
from ..messages import Caution, Message, NetworkError, name_list
from ..network.choices import Choices, rows_in_use
from ..network.gnss.build import gnss_network
from ..network.kinds.catalogue import is_any, kinds_in
from ..network.kinds.height_difference import HeightDifferences
from ..network.levelling import SIGMA_PER_KILOMETRE, levelling_network
from ..network.model import Network
from ..network.options.baseline_model import BaselineModel
from ..network.options.terrestrial_model import TerrestrialModel
from ..network.terrestrial.build import terrestrial_network
from ..records.checked import (
    BaselineRecords,
    LevellingRecords,
    LineRecords,
    ObservationRecords,
    PointRecords,
)
from ..records.mixed import MixedRecords
from .places import adjusted_points, in_true_metres, positions_of, with_heights

R = TypeVar("R", bound=LineRecords)
VALUES = {BaselineRecords: "vectors", ObservationRecords: "values", LevellingRecords: "differences"}


@dataclass(frozen=True)
class Models:
    """The expected precision of each kind of network, for rows that state none."""

    baselines: BaselineModel = field(default_factory=BaselineModel)
    terrestrial: TerrestrialModel = field(default_factory=TerrestrialModel)
    sigma_per_kilometre: float = SIGMA_PER_KILOMETRE


def without_values(records: R) -> R:
    name = VALUES[type(records)]
    blank: dict[str, Any] = {name: np.full(getattr(records, name).shape, np.nan)}
    return replace(records, **blank)


def has_value(records: LineRecords) -> Bools:
    if isinstance(records, MixedRecords):
        return np.concatenate([has_value(table) for table in records.parts.tables])
    values = getattr(records, VALUES[type(records)])
    return np.isfinite(values).all(axis=tuple(range(1, values.ndim)))


def is_measured(network: Network) -> bool:
    """Whether the network was built from measured values, and not as a plan."""
    return bool(has_value(network.records).any())


def network_of(
    points: PointRecords | None,
    records: LineRecords,
    models: Models | None = None,
    choices: Choices | None = None,
) -> Network:
    """The measured network if every row in use has its value, and otherwise the plan."""
    models, choices = models or Models(), choices or Choices()
    use, measured = rows_in_use(records, choices), has_value(records)
    if measured[use].all() and measured.any():
        return _measured(points, records, models, choices)
    points, _ = measured_part(points, records, models, choices)
    if measured[use].any():
        note = Caution(
            "{layer}: {count} rows have no measured value, so the whole network is analysed as a "
            "plan, without realised figures.",
            layer=records.source,
            count=int((use & ~measured).sum()),
        )
        records = replace(records, notes=[*records.notes, note])
    return planned_network(points, records, models, choices)


def measured_part(
    points: PointRecords | None, records: LineRecords, models: Models, choices: Choices
) -> tuple[PointRecords | None, Solution | None]:
    """The points with the stations that only the measured rows place, and those rows' solution."""
    measured = has_value(records) & rows_in_use(records, choices)
    if not measured.any():
        return points, None
    needed = not isinstance(records, LevellingRecords) and unplaced(points, records, measured)
    try:
        solution = solve(_measured(points, replace(records, use=measured), models, choices))
    except NetworkError:
        if needed:
            raise
        return points, None
    return adjusted_points(solution) if needed else points, solution


def planned_network(
    points: PointRecords | None, records: LineRecords, models: Models, choices: Choices
) -> Network:
    """Error-free observations between the points. Any measured values are passed over."""
    records, sighted = without_values(records), rows_in_use(records, choices)
    vertical = True
    if isinstance(records, ObservationRecords):
        sighted &= ~is_any(records.types, HeightDifferences)
        vertical = any(kind.vertical for kind in kinds_in(records.types))
    if isinstance(records, LevellingRecords):
        records = with_lengths(points, records)
    elif missing := unplaced(points, records, sighted):
        raise NetworkError(
            "A plan needs the approximate position of every station, and {stations} have none.",
            stations=name_list(missing),
        )
    if points is not None:
        points = in_true_metres(points)
        if vertical:
            points = with_heights(points, choices, isinstance(records, BaselineRecords))
    # Reductions change the values, which a plan has none of, and not the precision.
    plain = replace(models, terrestrial=replace(models.terrestrial, reduce=False, curvature=False))
    network = _build(points, records, plain, choices).as_planned()
    return replace(network, records=records)


def _measured(
    points: PointRecords | None, records: LineRecords, models: Models, choices: Choices
) -> Network:
    if isinstance(records, BaselineRecords):
        # One empty vector, though left out, would make the whole table a plan.
        records = replace(records, vectors=np.nan_to_num(records.vectors, nan=1.0))
    return _build(points, records, models, choices)


def _build(
    points: PointRecords | None, records: LineRecords, models: Models, choices: Choices
) -> Network:
    if isinstance(records, BaselineRecords):
        return gnss_network(points, records, models.baselines, choices)
    if isinstance(records, ObservationRecords):
        return terrestrial_network(points, records, models.terrestrial, choices)
    if isinstance(records, LevellingRecords):
        return levelling_network(points, records, models.sigma_per_kilometre, choices)
    raise TypeError(type(records))


def unplaced(points: PointRecords | None, records: LineRecords, rows: Bools) -> list[str]:
    columns = [records.starts, records.ends, getattr(records, "backs", records.ends)]
    names = [name for name in dict.fromkeys(np.array(columns)[:, rows].ravel().tolist()) if name]
    return np.array(names)[np.isnan(positions_of(points, names)[:, 0])].tolist()


def with_lengths(points: PointRecords | None, records: LevellingRecords) -> LevellingRecords:
    starts, ends = np.split(positions_of(points, records.starts + records.ends), 2)
    straight = np.linalg.norm(ends - starts, axis=1)
    filled = np.isnan(records.lengths) & np.isnan(records.sigmas) & (straight > 0)
    if not filled.any():
        return records
    note = Message(
        "Lines without a sigma or a length were given the straight distance between their points. "
        "Fill in length_km where the route is longer."
    )
    lengths = np.where(filled, straight, records.lengths)
    return replace(records, lengths=lengths, notes=[*records.notes, note])
