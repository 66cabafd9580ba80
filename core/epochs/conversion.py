"""Points from one epoch and frame to another."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..datum_shift.change import DatumChange, change_datum
from ..geodesy.coordinates import ellipsoid_of, geographic_system
from ..geodesy.ellipsoid import local_axes
from ..geodesy.systems import metres_per_z, same_datum
from ..geoid.places import Places
from ..messages import Caution, InputError, Message
from ..progress import Progress, silent
from ..records.checked import PointRecords
from ..records.known_positions import known_positions
from ..tables.velocities import LOCAL_FIELDS, LOCAL_SIGMAS, VelocityRecords
from ..transformation.common_points import require_coordinates
from ..transformation.coordinate_forms import Converted, Target, convert_points
from .field import VelocityField
from .realisations import change_frame, with_heights
from .settings import epoch_of_points
from .turef import TUREF_EPOCH, is_turef
from .velocities import Velocities, find_velocities


@dataclass(frozen=True)
class EpochChange:
    """Decimal years."""

    source: float | None = None
    """Of the points. For TUREF it is 2005.0 unless it is given."""
    target: float | None = None
    """By default 2005.0 for TUREF, and otherwise the same."""
    own_velocities: VelocityRecords | None = None
    velocity_field: VelocityField | None = None
    velocity_crs: str | None = None
    """Tells the frame of the velocities; by default that of the points."""
    stated: Floats | None = None
    """The points' own field ref_epoch."""


def convert_in_time(
    points: PointRecords,
    target: Target,
    change: EpochChange,
    z_is_ellipsoidal: bool = True,
    progress: Progress = silent,
) -> tuple[Converted, dict[str, np.ndarray]]:
    """The points move in the frame of their velocities.

    The columns hold the new epoch, `h_ortho`, and the velocities in the new frame.
    """
    require_coordinates(points)
    known, notes = known_positions(points), []
    start = epoch_of_points(change.source, known.crs, change.stated)
    if start is None:
        raise InputError("Give the epoch of the points (SOURCE_EPOCH).")
    last_crs = target.crs or known.crs
    end = change.target or (TUREF_EPOCH if is_turef(last_crs) else start)
    velocities, own = None, change.own_velocities
    wanted = np.full(len(points), True)
    if end == start and change.velocity_field is None:
        wanted = own.given if own else ~wanted
    if wanted.any():
        places = Places.on_datum(known.crs, known.geographic)
        field = change.velocity_field
        velocities = find_velocities(places, points.ids, wanted, own, field, progress)
        notes += velocities.notes
    route = _Route(known.crs, change.velocity_crs or known.crs, last_crs, target.operation)
    speeds = np.zeros((len(points), 3)) if velocities is None else np.nan_to_num(velocities.values)
    if target.operation and not same_datum(route.middle, route.first):
        raise InputError(
            "With a datum operation of your own, the velocities must be in the frame of the "
            "points. Leave their frame (VELOCITY_CRS) empty."
        )

    moved = route.move(known.geographic, speeds, start, end)
    rises = speeds[:, 2] * (end - start)
    columns = {"ref_epoch": np.full(len(points), end), "h_ortho": points.h_ortho + rises}
    if velocities is not None:
        later = route.move(known.geographic, speeds, start, end + 1).geographic
        columns |= _velocity_columns(velocities, last_crs, moved.geographic, later, end - start)
        if end != start:
            columns["ref_epoch"][np.isnan(velocities.values).all(axis=1)] = np.nan
        notes += _notes(velocities, route, change, start, end)
    moved = replace(moved, notes=[*moved.notes, *notes])
    converted = convert_points(points, target, z_is_ellipsoidal, moved)
    return _risen(converted, points, rises), columns


def _risen(converted: Converted, points: PointRecords, rises: Floats) -> Converted:
    """Heights that are not ellipsoidal pass a conversion unchanged, but move with the ground."""
    mapped, unit = converted.mapped.copy(), metres_per_z(converted.crs)
    mapped[:, 2] += rises / unit * (np.abs(mapped[:, 2] * unit - points.geometry_z) < 1e-9)
    return replace(converted, mapped=mapped, other_heights=converted.other_heights + rises)


@dataclass(frozen=True)
class _Route:
    first: str
    middle: str
    """Of the velocities."""
    last: str
    operation: str | None

    def move(self, geographic: Floats, speeds: Floats, start: float, end: float) -> DatumChange:
        if same_datum(self.first, self.last) and not speeds.any():
            return change_datum(self.first, self.last, geographic, self.operation)
        there = change_frame(self.first, self.middle, geographic, start)
        ellipsoid, at = ellipsoid_of(self.middle), there.geographic
        shifts = np.einsum("nij,ni->nj", local_axes(at[:, 0], at[:, 1]), speeds * (end - start))
        moved = ellipsoid.geographic(ellipsoid.geocentric(with_heights(at)) + shifts)
        moved[np.isnan(at)] = np.nan
        if self.operation:
            back = change_datum(self.middle, self.last, moved, self.operation)
        else:
            back = change_frame(self.middle, self.last, moved, end)
        stated = [one.accuracy for one in (there, back) if one.accuracy is not None]
        return DatumChange(
            back.geographic,
            " + ".join(filter(None, (there.name, back.name))),
            sum(stated) if len(stated) == 2 else None,
            [*there.notes, *back.notes],
            there.heights_moved and back.heights_moved,
        )


def _velocity_columns(
    velocities: Velocities, crs: str, now: Floats, later: Floats, years: float
) -> dict[str, np.ndarray]:
    ellipsoid = ellipsoid_of(crs)
    steps = ellipsoid.geocentric(with_heights(later)) - ellipsoid.geocentric(with_heights(now))
    values = np.einsum("nij,nj->ni", local_axes(now[:, 0], now[:, 1]), steps)
    values[:, 2] = np.where(np.isnan(now[:, 2]), velocities.values[:, 2], values[:, 2])
    values[np.isnan(velocities.values)] = np.nan
    return {
        **dict(zip(LOCAL_FIELDS, values.T)),
        **dict(zip(LOCAL_SIGMAS, velocities.sigmas.T)),
        "vel_source": velocities.sources,
        **dict(zip(("sigma_de", "sigma_dn", "sigma_dh"), abs(years) * velocities.sigmas.T)),
    }


def _notes(
    velocities: Velocities, route: _Route, change: EpochChange, start: float, end: float
) -> list[Message]:
    if start == end:
        return []
    years = abs(end - start)
    notes = [
        Message(
            "The points move from the epoch {start:.2f} to {end:.2f}, by up to {shift:.0f} mm. The "
            "errors of the velocities add a sigma of up to {sigma:.0f} mm.",
            start=start,
            end=end,
            shift=1e3 * years * np.nanmax(np.linalg.norm(velocities.values, axis=1)),
            sigma=1e3 * years * np.nanmax(velocities.sigmas),
        )
    ]
    if change.velocity_crs is None and not same_datum(route.first, route.last):
        notes.append(
            Caution(
                "The velocities are taken to be in the frame of the points, {source}. If they are "
                "in another, such as that of the output, choose it as their frame (VELOCITY_CRS): "
                "the difference can be centimetres.",
                source=geographic_system(route.first).name,
            )
        )
    return notes
