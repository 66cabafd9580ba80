"""A velocity for every point: its own, or else a layer's or a grid's, or else its neighbours'."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..geoid.places import Places
from ..messages import Caution, InputError, Message, name_list
from ..progress import Progress, silent
from ..tables.velocities import VelocityRecords
from .field import Estimate, VelocityField
from .interpolation import VelocityStations
from .reference_frames import compare
from .stations import in_local_axes, velocity_stations


@dataclass(frozen=True)
class Velocities:
    values: Floats
    """(n, 3) east, north and up, in metres a year; NaN for a point without a place."""
    sources: np.ndarray
    """`given`, or as in `Estimate`; None for a point without a place."""
    own_variances: Floats
    """(n, 3) of the errors that no other point shares."""
    estimate: Estimate | None
    rows: Ints
    """Each point's row in the estimate, or -1."""
    notes: list[Message]

    @property
    def sigmas(self) -> Floats:
        points = np.arange(len(self.values))
        variances = np.maximum(self.covariance(points, points), 0)
        return np.where(np.isnan(self.values), np.nan, np.sqrt(variances))

    def covariance(self, first: Ints, second: Ints, own: bool = True) -> Floats:
        """(pairs, 3) of the errors. Without `own`, only of those that neighbours share."""
        result = self.own_variances[first] * ((first == second) & own)[:, None]
        if self.estimate is not None:
            both = (self.rows[first] >= 0) & (self.rows[second] >= 0)
            result[both] += self.estimate.covariance(
                self.rows[first[both]], self.rows[second[both]]
            )
        return result


def find_velocities(
    places: Places,
    ids: Sequence[str],
    wanted: Bools,
    own: VelocityRecords | None,
    field: VelocityField | None,
    progress: Progress = silent,
    placed: Bools | None = None,
) -> Velocities:
    """`own` has a row for each place. Those that are not `wanted` may only lend theirs.

    One that is not `placed`, such as a benchmark, stands at a neighbour's place and lends nothing.
    """
    geographic, names = places.geographic(), np.array(ids, dtype=object)
    values, sigmas = np.full((2, len(ids), 3), np.nan)
    notes: list[Message] = []
    listed = None
    if own is not None and own.stated.any():
        values, sigmas = in_local_axes(own, geographic)
        lending = geographic if placed is None else np.where(placed[:, None], geographic, np.nan)
        listed = velocity_stations(own.source, ids, lending, own)
        notes += listed.notes
    given = np.isfinite(values[:, 0])
    missing = wanted & ~given & np.isfinite(geographic[:, 0])
    variances = np.where(np.isfinite(values), np.nan_to_num(sigmas), 0.0) ** 2
    sources, rows = np.where(given, "given", np.array(None)), np.full(len(ids), -1)
    if listed is not None:
        text = Message(
            "Velocities from the fields of {layer}: {count}.",
            layer=listed.name,
            count=int((np.isfinite(values).any(axis=1) & wanted).sum()),
        )
        notes.append(text)

    estimate = None
    if missing.any():
        if field is not None and listed is not None and listed.ids:
            offset = _offset(listed, field, places, notes)
            variances[missing, :2] += offset**2
        source = field or _as_field(listed)
        estimate = source.estimate(_some(places, missing), names[missing].tolist(), progress)
        estimate = _with_own_rises(estimate, values[missing, 2])
        values[missing], sources[missing] = estimate.values, estimate.sources
        rows[missing] = np.arange(missing.sum())
        notes += estimate.notes
    elif field is not None:
        text = Message(
            "Every point has its own velocity, so {layer} is not used.", layer=field.name
        )
        notes.append(text)
    level = np.isfinite(values[:, 0]) & np.isnan(values[:, 2])
    variances[level, 2] = _unknown_rise(values[wanted, 2], names[level & wanted], notes) ** 2
    values[level, 2] = 0.0
    return Velocities(values, sources, variances, estimate, rows, notes)


def _with_own_rises(estimate: Estimate, rises: Floats) -> Estimate:
    """A benchmark may state its vertical velocity alone."""
    estimated = np.isnan(rises[:, None]) | (np.arange(3) < 2)

    def covariance(first: Ints, second: Ints) -> Floats:
        return estimate.covariance(first, second) * estimated[first] * estimated[second]

    values = np.where(estimated, estimate.values, rises[:, None])
    return estimate if estimated.all() else replace(estimate, values=values, covariance=covariance)


def _some(places: Places, rows: Bools) -> Places:
    return replace(places, coordinates=places.coordinates[rows])


def _as_field(listed: VelocityStations | None) -> VelocityField:
    if listed is None or not listed.ids:
        raise InputError(
            "A change of epoch needs velocities. Give the points the fields vel_e and vel_n, or "
            "vel_x, vel_y and vel_z, or choose a velocity layer (VELOCITIES) or a velocity grid "
            "(VELOCITY_GRID)."
        )
    return replace(listed, notes=())


def _offset(
    listed: VelocityStations, field: VelocityField, places: Places, notes: list[Message]
) -> Floats:
    """(2,) by how much the points' own velocities lie beside the field's throughout."""
    at = Places.on_datum(places.crs or "", listed.geographic)
    covered = field.covers(at)
    if not covered.any():
        return np.zeros(2)
    ids = np.array(listed.ids, dtype=object)[covered].tolist()
    modelled = field.estimate(_some(at, covered), ids, silent).values
    offset = compare(listed.values[covered], modelled, ids, (listed.name, field.name))
    if offset.any():
        notes.append(
            Caution(
                "The velocities in {points} exceed those of {layer} by {east:+.1f} mm a year east "
                "and {north:+.1f} north. The two may be in different frames, such as ITRF96 and "
                "IGb14. The difference is in the sigmas; to be rid of it, use one source for all.",
                points=listed.name,
                layer=field.name,
                east=1e3 * offset[0],
                north=1e3 * offset[1],
            )
        )
    return offset


def _unknown_rise(rises: Floats, without: np.ndarray, notes: list[Message]) -> float:
    """The sigma of a vertical velocity that is taken as zero: the size of those that are known."""
    known = rises[np.isfinite(rises)]
    if not len(without):
        return 0.0
    if not known.any():
        notes.append(Message("No vertical velocity is given, so heights are taken not to change."))
        return 0.0
    size = float(np.sqrt(np.mean(known**2)))
    notes.append(
        Caution(
            "{stations} have no vertical velocity, and it is taken as zero. The other points rise "
            "or sink by about {size:.1f} mm a year, which is in the sigmas of these heights.",
            stations=name_list(without),
            size=1e3 * size,
        )
    )
    return size
