"""From points and baselines to a network in the geocentric frame of the points' own datum."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...geodesy.ellipsoid import WGS84
from ...geodesy.site import estimate_site
from ...geodesy.systems import WGS84_GEOCENTRIC
from ...messages import Caution, Message, NetworkError
from ...records.checked import BaselineRecords, PointRecords, Role
from ...records.identifiers import match_stations
from ...records.known_positions import known_positions
from ..choices import Choices, make_stations, rows_in_use
from ..frames import Frame, GeocentricFrame
from ..graph import islands, members, propagate
from ..kinds.baseline import Baselines
from ..model import Network, Stations, island_error
from ..options.baseline_model import BaselineModel, weigh_baselines
from .control_fit import check_control_fit


def gnss_network(
    points: PointRecords | None,
    baselines: BaselineRecords,
    model: BaselineModel | None = None,
    choices: Choices | None = None,
) -> Network:
    """Baselines without values are a plan: they run between the given positions."""
    choices = choices or Choices()
    index = match_stations(points.ids if points else [], baselines.starts, baselines.ends)
    starts, ends = index.columns
    notes = [*(points.notes if points else []), *baselines.notes, *index.notes]
    frame, given = GeocentricFrame(WGS84_GEOCENTRIC, "enh", WGS84), np.zeros((0, 3))
    if points is not None:
        known = known_positions(points)
        frame, given = GeocentricFrame(known.crs, "enh", known.ellipsoid), known.geographic
        notes += known.notes
    stations = make_stations(index, points, given, frame, choices)
    use = rows_in_use(baselines, choices)

    if np.isnan(baselines.vectors).any():
        approximate = _planned_positions(stations, frame, np.union1d(starts[use], ends[use]))
        baselines = replace(baselines, vectors=approximate[ends] - approximate[starts])
    else:
        approximate = _place(stations, frame, baselines, starts, ends, use, notes)
        if points is not None:
            notes += check_control_fit(points, stations, frame, approximate, starts[use], ends[use])

    kind = baseline_kind(baselines, starts, ends, use, frame, approximate, model, notes)
    return Network(frame, stations, approximate, (kind,), (), baselines, points, tuple(notes))


def baseline_kind(
    baselines: BaselineRecords,
    starts: Ints,
    ends: Ints,
    use: Bools,
    frame: Frame,
    approximate: Floats,
    model: BaselineModel | None,
    notes: list[Message],
) -> Baselines:
    middles = (approximate[starts] + approximate[ends]) / 2
    middles[np.isnan(middles[:, 0])] = approximate[starts[use][0]] if use.any() else 0.0
    horizons = frame.horizons(middles)
    if horizons is None:
        horizons = np.tile(np.eye(3), (len(middles), 1, 1))
    weighed = weigh_baselines(baselines, starts, ends, horizons, model or BaselineModel())
    notes += weighed.notes
    return Baselines(
        rows=np.arange(len(baselines)),
        nodes=np.column_stack([starts, ends]),
        values=baselines.vectors,
        covariances=weighed.covariances,
        active=np.repeat(use[:, None], 3, axis=1),
        groups=np.full(len(baselines), ""),
        cross=weighed.cross,
        sessions=np.array(baselines.sessions) if any(baselines.sessions) else None,
    )


def _planned_positions(stations: Stations, frame: GeocentricFrame, needed: Ints) -> Floats:
    given = stations.given.copy()
    given[:, 2] = np.nan_to_num(given[:, 2])
    missing = needed[np.isnan(given[needed, 0])]
    if len(missing):
        raise NetworkError(
            "A plan needs the approximate position of every station, and {stations} have none.",
            stations=stations.names(missing),
        )
    return frame.ellipsoid.geocentric(given)


def _place(
    stations: Stations,
    frame: GeocentricFrame,
    baselines: BaselineRecords,
    starts: Ints,
    ends: Ints,
    use: Bools,
    notes: list[Message],
) -> Floats:
    """Give each island its shape from the baselines, then move it onto its known points."""
    labels = islands(len(stations), starts[use], ends[use])
    parts = [part for part in members(labels) if len(part) > 1]
    origins = np.full((len(stations), 3), np.nan)
    origins[[part[0] for part in parts]] = 0.0
    shape = propagate(origins, starts[use], ends[use], baselines.vectors[use])

    positions = frame.ellipsoid.geocentric(stations.given)
    if len(parts) == 1 and np.isnan(stations.given[parts[0]]).all():
        covariances = baselines.covariances[use]
        site = estimate_site(
            baselines.vectors[use], covariances if np.isfinite(covariances).all() else None
        )
        positions[parts[0]] = shape[parts[0]] - shape[parts[0]].mean(axis=0) + site
        notes.append(
            Caution(
                "No station in the network has coordinates, so its place on Earth was estimated "
                "from the directions of the baselines and may be hundreds of kilometres off. Use "
                "only the tests and the coordinate differences, or give one known point."
            )
        )
        return positions
    for part in parts:
        positions[part] = shape[part] + _shift(stations, frame, part, positions[part], shape[part])
    return positions


def _shift(
    stations: Stations, frame: GeocentricFrame, part: Ints, known: Floats, shape: Floats
) -> Floats:
    given = stations.given[part]
    if np.isnan(given[:, 0]).all():
        raise island_error(stations.names(part))
    if np.isnan(given[:, 2]).all():
        raise NetworkError(
            "None of {stations} has a height, and baselines cannot be placed without one. "
            "Give h_ell or h_ortho for at least one point.",
            stations=stations.names(part),
        )
    if np.isnan(known[:, 0]).all():
        heights = np.full(len(part), np.nanmean(given[:, 2]))
        known = frame.ellipsoid.geocentric(np.column_stack([given[:, :2], heights]))
    usable = np.isfinite(known[:, 0])
    control = usable & (stations.roles[part] != Role.NEW)
    return np.median((known - shape)[control if control.any() else usable], axis=0)
