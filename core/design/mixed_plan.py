"""From planned or measured lines of several kinds to one network."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjustment.unknown_geoid import with_shown_geoid
from ..arrays import Floats
from ..engine.solution import solve
from ..messages import Caution, NetworkError, name_list
from ..network.choices import Choices, rows_in_use
from ..network.kinds.catalogue import is_any
from ..network.kinds.height_difference import HeightDifferences
from ..network.mixed.build import mixed_network
from ..network.mixed.geoid_heights import GeoidLookup
from ..network.model import Network
from ..network.options.mixed_model import MixedModel
from ..progress import silent
from ..records.checked import BaselineRecords, PointRecords
from ..records.identifiers import StationLookup
from ..records.known_positions import known_positions
from ..records.mixed import Measurements
from .places import adjusted_points, in_true_metres, with_heights
from .plan import Models, has_value, unplaced, with_lengths, without_values


def mixed_network_of(
    points: PointRecords | None,
    measurements: Measurements,
    models: Models | None = None,
    choices: Choices | None = None,
    geoid: GeoidLookup | None = None,
) -> Network:
    """The measured network if every row in use has its value, and otherwise the plan."""
    models, choices, joined = models or Models(), choices or Choices(), measurements.joined()
    model = MixedModel(models.baselines, models.terrestrial, models.sigma_per_kilometre)
    use, measured = rows_in_use(joined, choices), has_value(joined)
    if measured[use].all() and measured.any():
        network = mixed_network(points, _measured_rows(measurements), model, choices, geoid)
        return with_shown_geoid(solve(network), silent).network

    sighted = use.copy()
    sighted[measurements.rows_of(measurements.levelling)] = False
    if (sights := measurements.observations) is not None:
        sighted[: len(sights)] &= ~is_any(sights.types, HeightDifferences)
    if _unplaced(points, measurements, sighted & measured):
        part = mixed_network(points, _measured_rows(measurements), model, choices, geoid)
        points = adjusted_points(solve(part))
    if points is None or (missing := _unplaced(points, measurements, sighted)):
        raise NetworkError(
            "A plan needs the approximate position of every station, and {stations} have none.",
            stations=name_list(missing if points else dict.fromkeys(joined.starts)),
        )
    network = _planned(points, measurements, model, choices)
    if not measured[use].any():
        return network
    note = Caution(
        "{layer}: {count} rows have no measured value, so the whole network is analysed as a "
        "plan, without realised figures.",
        layer=joined.source,
        count=int((use & ~measured).sum()),
    )
    return replace(network, notes=(*network.notes, note))


def _measured_rows(measurements: Measurements) -> Measurements:
    tables = (measurements.observations, measurements.levelling, measurements.baselines)
    sights, levels, vectors = (one and replace(one, use=one.use & has_value(one)) for one in tables)
    if isinstance(vectors, BaselineRecords):
        vectors = replace(vectors, vectors=np.nan_to_num(vectors.vectors, nan=1.0))
    return Measurements(sights, levels, vectors)  # type: ignore[arg-type]


def _unplaced(
    points: PointRecords | None, measurements: Measurements, rows: np.ndarray
) -> list[str]:
    found = (unplaced(points, table, rows[span]) for table, span in measurements.spans())
    return list(dict.fromkeys(name for names in found for name in names))


def _planned(
    points: PointRecords, measurements: Measurements, model: MixedModel, choices: Choices
) -> Network:
    """The geoid is taken as known, so all heights are of one kind."""
    points = replace(with_heights(in_true_metres(points), choices, ellipsoidal=True), geoid=None)
    sights, levels, vectors = (
        measurements.observations,
        measurements.levelling,
        measurements.baselines,
    )
    blank = Measurements(
        sights and without_values(sights),
        levels and with_lengths(points, without_values(levels)),
        vectors and without_values(vectors),
    )
    placed = blank.baselines and replace(blank.baselines, vectors=_vectors(points, blank.baselines))
    model = replace(model, terrestrial=replace(model.terrestrial, geoid_height=0, curvature=False))
    network = mixed_network(points, replace(blank, baselines=placed), model, choices)
    return replace(network.as_planned(), records=blank.joined())


def _vectors(points: PointRecords, baselines: BaselineRecords) -> Floats:
    known = points.h_ell[np.isfinite(points.h_ell)]
    heights = np.nan_to_num(points.h_ell, nan=known.mean() if len(known) else 0.0)
    if points.crs is None:
        positions = np.column_stack([points.coordinates[:, :2], heights])
    else:
        positions = known_positions(replace(points, h_ell=heights)).geocentric
    lookup = StationLookup(points.ids)
    vectors = positions[lookup.find(baselines.ends)] - positions[lookup.find(baselines.starts)]
    return np.nan_to_num(vectors, nan=1.0)
