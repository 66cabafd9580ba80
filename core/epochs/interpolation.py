"""Velocities between stations, and their errors from leaving each station out in turn.

Two places differ in velocity with a variance of 2 c d at the distance d. That gives every
interpolation's variance, and the covariance of any two, but for the roughness c. It is estimated
from the leave-one-out errors nearby, so the sigmas are larger near a fault.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints, chunks
from ..geodesy.ellipsoid import local_axes
from ..geoid.places import Places
from ..messages import Caution, InputError, LimitError, Message, name_list
from ..network.graph import islands
from ..progress import Progress, advance, silent
from .field import RADIUS, Estimate, on_sphere
from .triangles import Stencils, Triangles

MOST_STATIONS = 100_000
SAME_PLACE = 5.0
"""Metres. Stations this near are one, and a place this far outside them is still inside."""
FARTHEST = 100_000.0
NEIGHBOURS = 16
"""Whose leave-one-out errors give the roughness at a station."""
USUAL_ROUGHNESS = 1e-3**2 / 25_000
"""1 mm a year in triangles of 25 km, as in Türkiye. The least for too few stations to tell."""
LEAST_TO_TELL = 4
MOST_VALIDATED = 1000
"""The stations nearest to the places, whose leave-one-out errors are reported."""


@dataclass(frozen=True)
class VelocityStations:
    name: str
    ids: list[str]
    geographic: Floats
    """(n, 2) longitude and latitude. Their datum does not matter."""
    values: Floats
    """(n, 3) east, north and up; up may be NaN."""
    sigmas: Floats
    notes: Sequence[Message] = ()

    def covers(self, places: Places) -> Bools:
        mesh = _Mesh(self, places)
        return mesh.nearest <= FARTHEST

    def estimate(self, places: Places, ids: Sequence[str], progress: Progress = silent) -> Estimate:
        mesh, names = _Mesh(self, places), np.array(ids, dtype=object)
        stencils = mesh.stencils
        if (lost := stencils.beyond > FARTHEST).any():
            raise InputError(
                "{stations} lie up to {distance:.0f} km outside the stations with velocities in "
                "{layer}, which is too far to extrapolate. Check both CRSs, or give velocities "
                "that surround these points.",
                stations=name_list(names[lost]),
                distance=stencils.beyond.max() / 1e3,
                layer=self.name,
            )
        validation = mesh.validate(progress)
        values = stencils.apply(mesh.values)
        if np.isnan(self.values[:, 2]).all():
            values[:, 2] = np.nan
        outside = stencils.beyond > SAME_PLACE
        roughness = np.maximum(stencils.apply(validation.roughness), 0) * np.isfinite(values)
        errors = _Errors(mesh.triangles.stations, mesh.sigmas, mesh.places, stencils, roughness)
        notes = [*self.notes, validation.describe(self.name, len(ids)), *self._reach(mesh, names)]
        sources = np.where(outside, "extrapolated", "interpolated").astype(object)
        return Estimate(values, errors.covariance, sources, notes)

    def _reach(self, mesh: _Mesh, names: np.ndarray) -> list[Message]:
        notes: list[Message] = []
        outside = mesh.stencils.beyond > SAME_PLACE
        if outside.any():
            notes.append(
                Caution(
                    "The velocities of {stations} are extrapolated: they lie up to {distance:.2f} "
                    "km outside the stations with velocities in {layer}, and take those of the "
                    "nearest edge. Their sigmas allow for that, but not for a fault in between.",
                    stations=name_list(names[outside]),
                    distance=mesh.stencils.beyond.max() / 1e3,
                    layer=self.name,
                )
            )
        if (lonely := ~outside & (mesh.nearest > FARTHEST)).any():
            notes.append(
                Caution(
                    "{stations} lie up to {distance:.0f} km from the nearest station of {layer}, "
                    "so their velocities are only a rough guess.",
                    stations=name_list(names[lonely]),
                    distance=mesh.nearest[lonely].max() / 1e3,
                    layer=self.name,
                )
            )
        return notes


@dataclass(frozen=True)
class _Validation:
    errors: Floats
    """(m, 3) of those inside the others, or of all if they are few."""
    roughness: Floats
    """(stations, 3), where it is needed."""

    def describe(self, layer: str, count: int) -> Message:
        if len(self.errors) < LEAST_TO_TELL:
            return Caution(
                "Velocities interpolated from {layer}: {count}. It has too few stations to "
                "estimate the error by leave-one-out, so at least 1 mm a year in 25 km is assumed.",
                layer=layer,
                count=count,
            )
        sizes = 1e3 * np.hypot(*self.errors[:, :2].T)
        return Message(
            "Velocities interpolated in the triangles of {layer}: {count}. The leave-one-out error "
            "at {stations} of its stations is {rms:.1f} mm a year horizontally (RMS), and "
            "{largest:.1f} at most. The error near each point is in its sigmas.",
            layer=layer,
            count=count,
            stations=len(sizes),
            rms=float(np.sqrt(np.mean(sizes**2))),
            largest=float(sizes.max()),
        )


class _Mesh:
    """The stations and the places on one plane, with stations at the same place merged."""

    def __init__(self, stations: VelocityStations, places: Places) -> None:
        if len(stations.ids) > MOST_STATIONS:
            raise LimitError(
                "{layer} has more than {limit} velocities. Keep those around the points.",
                layer=stations.name,
                limit=MOST_STATIONS,
            )
        wanted = on_sphere(places.geographic())
        plane = _stereographic(on_sphere(stations.geographic), wanted.mean(axis=0))
        self.places = _stereographic(wanted, wanted.mean(axis=0))
        nearest = cKDTree(plane).query(plane, 2, distance_upper_bound=SAME_PLACE)[1]
        twins = nearest[nearest[:, 1] < len(plane)]
        labels = islands(len(plane), np.flatnonzero(nearest[:, 1] < len(plane)), twins.min(axis=1))
        labels = np.unique(labels, return_inverse=True)[1]
        self.values, self.sigmas, plane = (
            _means(np.nan_to_num(rows), labels)
            for rows in (stations.values, stations.sigmas, plane)
        )
        self.triangles, self._tree = Triangles(plane), cKDTree(plane)
        self.nearest = self._tree.query(self.places)[0]

    @cached_property
    def stencils(self) -> Stencils:
        return self.triangles.stencils(self.places)

    def validate(self, progress: Progress) -> _Validation:
        plane, count = self.triangles.stations, len(self.values)
        roughness = np.full((count, 3), USUAL_ROUGHNESS if count < LEAST_TO_TELL else 0.0)
        if count == 1:
            return _Validation(np.zeros((0, 3)), roughness)
        used = np.unique(self.stencils.corners)
        around = self._tree.query(plane[used], min(NEIGHBOURS, count))[1]
        near = self._tree.query(self.places.mean(axis=0), min(MOST_VALIDATED, count))[1]
        tested = np.union1d(around, near)
        each = []
        for done, station in enumerate(tested.tolist()):
            advance(progress, done / len(tested))
            each.append(self.triangles.left_out(station))
        left_out = Stencils(*map(np.concatenate, zip(*(vars(one).values() for one in each))))
        errors = left_out.apply(self.values) - self.values[tested]
        spreads = _spreads(plane, plane[tested], left_out, plane[tested], left_out)
        rows = np.searchsorted(tested, around)
        local = (errors**2)[rows].sum(axis=1) / spreads[rows].sum(axis=1, keepdims=True)
        if count >= LEAST_TO_TELL:
            # A variance from so few errors is itself uncertain, as in Student's distribution.
            local *= around.shape[1] / (around.shape[1] - 2)
        roughness[used] = np.maximum(roughness[used], local)
        inner = left_out.beyond == 0
        return _Validation(errors[inner] if inner.sum() >= NEIGHBOURS else errors, roughness)


@dataclass(frozen=True)
class _Errors:
    stations: Floats
    sigmas: Floats
    places: Floats
    stencils: Stencils
    roughness: Floats

    def covariance(self, first: Ints, second: Ints) -> Floats:
        result = np.empty((len(first), 3))
        for some in chunks(len(first), 32):
            a, b = first[some], second[some]
            one, other = self.stencils.take(a), self.stencils.take(b)
            spreads = _spreads(self.stations, self.places[a], one, self.places[b], other)
            same = one.corners[:, :, None] == other.corners[:, None]
            shared = one.weights * (same * other.weights[:, None]).sum(axis=2)
            result[some] = np.sqrt(self.roughness[a] * self.roughness[b]) * spreads[:, None]
            result[some] += np.einsum("nc,nck->nk", shared, self.sigmas[one.corners] ** 2)
        return result


def _spreads(stations: Floats, a: Floats, one: Stencils, b: Floats, other: Stencils) -> Floats:
    """The covariance of the errors at the places a and b, for a roughness of 1."""
    (at, signs), (other_at, other_signs) = (
        (
            np.concatenate([places[:, None], stations[stencils.corners]], axis=1) @ (1, 1j),
            np.column_stack([-np.ones(len(places)), stencils.weights]),
        )
        for places, stencils in ((a, one), (b, other))
    )
    distances = np.abs(at[:, :, None] - other_at[:, None])
    return -(signs[:, :, None] * distances * other_signs[:, None]).sum(axis=(1, 2))


def _stereographic(positions: Floats, centre: Floats) -> Floats:
    """It keeps circles, so its triangles are those of the sphere."""
    longitude, latitude = (
        np.arctan2(centre[1], centre[0]),
        np.arctan2(centre[2], np.hypot(*centre[:2])),
    )
    local = positions @ local_axes(np.array([longitude]), np.array([latitude]))[0].T
    return 2 * local[:, :2] / np.maximum(1 + local[:, 2:] / RADIUS, 1e-3)


def _means(rows: Floats, labels: Ints) -> Floats:
    sums = np.column_stack([np.bincount(labels, column) for column in rows.T])
    return sums / np.bincount(labels)[:, None]
