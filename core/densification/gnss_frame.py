"""From the GNSS frame to the control's. Baselines give all of it but the translations."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..adjustment.result import Adjustment
from ..arrays import Floats
from ..datum_shift.change import change_datum
from ..datum_shift.saved_transformation import Transformation, geocentric_helmert
from ..epochs.result import AdjustmentInTime
from ..geodesy.coordinates import ellipsoid_of
from ..geodesy.ellipsoid import WGS84
from ..geodesy.rotation import small_rotation
from ..geodesy.systems import WGS84_GEOCENTRIC
from ..messages import Caution, InputError, Message
from ..records.checked import PointRecords
from ..records.identifiers import StationLookup
from ..records.known_positions import known_positions

LARGEST_TIE_MISFIT = 0.1
UNNOTICED_STRAIN = 0.005


@dataclass(frozen=True)
class FrameTie:
    positions: Floats
    """(stations, 3) of the free network in the GNSS frame."""
    transformed: Floats
    transformation: Transformation
    notes: list[Message]


def tie_to_gnss_frame(
    free: Adjustment, final: Adjustment, gnss_points: PointRecords | None, orthometric: bool
) -> FrameTie:
    """`orthometric` says that levelled heights stood in for the control's ellipsoidal ones."""
    network, crs = final.network, final.network.frame.crs or WGS84_GEOCENTRIC
    in_space = np.flatnonzero(network.used[: len(network.stations)].all(axis=1))
    held = np.flatnonzero(final.solution.datum.control.anchored.any(axis=1))
    held = np.intersect1d(held, in_space) if np.isin(held, in_space).any() else in_space
    notes: list[Message] = []
    # Each island of the free network floats, so it is first brought onto the final one.
    found = {name: one.value for name, one in final.parameters.items()}
    *rotations, scale = (found.get(name, 0.0) for name in ("rx", "ry", "rz", "scale"))
    matrix = (1 + scale) * small_rotation(np.array(rotations))
    centre = final.positions[held].mean(axis=0)
    unturned = centre + (final.positions - centre) @ np.linalg.inv(matrix).T
    shape = free.positions.copy()
    for island in free.solution.datum.islands:
        stations = island.nodes[island.nodes < len(shape)]
        anchors = np.intersect1d(stations, held)
        anchors = anchors if len(anchors) else stations
        shape[stations] += (unturned - shape)[anchors].mean(axis=0)

    if gnss_points is None:
        source, (shift, accuracy) = WGS84_GEOCENTRIC, _published_shift(crs, centre, notes)
    else:
        source, shift, accuracy = _measured_shift(gnss_points, network.stations.ids, shape, notes)
    if isinstance(final, AdjustmentInTime) and (strain := _strain(final)) > UNNOTICED_STRAIN:
        accuracy = max(accuracy or 0.0, strain)
        notes.append(
            Message(
                "The saved transformation knows no velocities. It misplaces GNSS coordinates of "
                "the survey's epoch by up to {size:.0f} mm more, so move those with 'Convert "
                "coordinates'.",
                size=1e3 * strain,
            )
        )
    positions, translation = shape + shift, centre - matrix @ (centre + shift)
    transformation = geocentric_helmert(
        source,
        crs,
        translation,
        rotations,
        scale,
        positions[held],
        orthometric=orthometric,
        accuracy=accuracy,
    )
    return FrameTie(positions, translation + positions @ matrix.T, transformation, notes)


def _strain(final: AdjustmentInTime) -> float:
    """Metres that a station has moved against the others."""
    moves = final.carried.moves[final.network.observed]
    return float(np.linalg.norm(moves - np.median(moves, axis=0), axis=1).max())


def _measured_shift(
    points: PointRecords, ids: list[str], shape: Floats, notes: list[Message]
) -> tuple[str, Floats, float | None]:
    known, stations = known_positions(points), StationLookup(ids).find(points.ids)
    shifts = (known.geocentric - shape[stations])[stations >= 0]
    shifts = shifts[np.isfinite(shifts[:, 0])]
    if not len(shifts):
        raise InputError(
            "{layer} has no station of the network with all three coordinates. "
            "Use the same ids as the baselines, and give ellipsoidal heights.",
            layer=points.source,
        )
    shift = np.median(shifts, axis=0)
    notes += [*points.notes, *known.notes]
    if (misfit := float(np.linalg.norm(shifts - shift, axis=1).max())) > LARGEST_TIE_MISFIT:
        notes.append(
            Caution(
                "The GNSS coordinates in {layer} miss the baselines by up to {misfit:.2f} m, so "
                "the saved translations are no better than that.",
                layer=points.source,
                misfit=misfit,
            )
        )
    return known.crs, shift, misfit if misfit > LARGEST_TIE_MISFIT else None


def _published_shift(crs: str, centre: Floats, notes: list[Message]) -> tuple[Floats, float | None]:
    try:
        change = change_datum(crs, WGS84_GEOCENTRIC, ellipsoid_of(crs).geographic(centre[None]))
    except InputError:
        notes.append(
            Caution(
                "No station has GNSS coordinates and PROJ knows no shift for this datum, so the "
                "translations of the saved transformation are arbitrary. The adjusted coordinates "
                "do not depend on them."
            )
        )
        return np.zeros(3), math.inf
    if change.name:
        notes.append(
            Message(
                "No station has GNSS coordinates, so the translations of the saved transformation "
                "come from “{name}” and can be metres off. The adjusted coordinates do not depend "
                "on them.",
                name=change.name,
            )
        )
    accuracy = (change.accuracy or math.inf) if change.name else None
    return WGS84.geocentric(change.geographic)[0] - centre, accuracy
