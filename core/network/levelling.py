"""From benchmarks and levelled height differences to a network."""

from __future__ import annotations

import numpy as np

from ..messages import Caution, InputError, Message
from ..records.checked import LevellingRecords, PointRecords, Role
from ..records.identifiers import match_stations
from .approximate.heights import approximate_heights
from .choices import Choices, make_stations, rows_in_use
from .feet import mind_feet
from .kinds.height_difference import HeightDifferences
from .model import Network
from .plane_points import plane_points

SIGMA_PER_KILOMETRE = 0.001


def levelling_network(
    points: PointRecords | None,
    levelling: LevellingRecords,
    sigma_per_kilometre: float = SIGMA_PER_KILOMETRE,
    choices: Choices | None = None,
) -> Network:
    """A row without a sigma gets `sigma_per_kilometre` × √km. Rows without values are a plan."""
    choices = choices or Choices()
    index = match_stations(points.ids if points else [], levelling.starts, levelling.ends)
    starts, ends = index.columns
    plane = plane_points(points, "h")
    stations = make_stations(index, points, plane.given, plane.frame, choices)
    use = rows_in_use(levelling, choices)
    notes = [*plane.notes, *levelling.notes, *index.notes, *mind_feet(points, levelling, "h")]

    without_height = (stations.roles != Role.NEW) & np.isnan(stations.given[:, 0])
    if without_height.any():
        notes.append(
            Caution(
                "Control points {stations} have no height, so they count as new points.",
                stations=stations.names(without_height),
            )
        )
    differences = np.nan_to_num(levelling.differences)
    heights = approximate_heights(stations, starts[use], ends[use], differences[use], notes)
    sigmas = levelling_sigmas(levelling, use, sigma_per_kilometre, notes)
    kind = HeightDifferences(
        rows=np.arange(len(levelling)),
        nodes=np.column_stack([starts, ends]),
        values=levelling.differences[:, None],
        covariances=sigmas[:, None, None] ** 2,
        active=use[:, None],
        groups=np.array(levelling.groups),
        cross=None,
    )
    approximate = heights[:, None]
    return Network(plane.frame, stations, approximate, (kind,), (), levelling, points, tuple(notes))


def levelling_sigmas(
    levelling: LevellingRecords, use: np.ndarray, per_kilometre: float, notes: list[Message]
) -> np.ndarray:
    if per_kilometre <= 0:
        raise InputError("The sigma of one kilometre of levelling must be greater than zero.")
    by_length = per_kilometre * np.sqrt(levelling.lengths / 1000)
    sigmas = np.where(np.isnan(levelling.sigmas), by_length, levelling.sigmas)
    unweighted = np.isnan(sigmas) & use
    if unweighted[use].all():
        notes.append(
            Caution(
                "{layer} has neither sigmas nor lengths, so every row was given {sigma:g} mm.",
                layer=levelling.source,
                sigma=1e3 * per_kilometre,
            )
        )
    elif unweighted.any():
        raise InputError(
            "{layer}, row {row}: it has neither a sigma nor a length, though other rows do. "
            "Fill in 'sigma' or 'length_km'.",
            layer=levelling.source,
            row=levelling.row_numbers[int(unweighted.argmax())],
        )
    elif np.isnan(levelling.sigmas[use]).any():
        notes.append(
            Message(
                "Rows without a sigma were given {sigma:g} mm × √km.", sigma=1e3 * per_kilometre
            )
        )
    return np.where(np.isnan(sigmas), per_kilometre, sigmas)
