"""A network whose measurements are reduced from their dates to the reference epoch.

With X(t) = X(t₀) + (t − t₀) V, a measurement changes by its derivatives times its stations'
movements. Taking that off is the same as carrying the control to each date and the results back,
and it serves every kind of observation.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Ints
from ..geoid.places import Places
from ..messages import Caution, InputError, Message
from ..network.frames import GeocentricFrame
from ..network.kinds.base import Observations
from ..network.model import Network, padded
from ..progress import Progress, silent
from ..records.checked import Role
from ..records.mixed import table_of
from ..tables.velocities import UNUSED_VELOCITIES
from .control import widened
from .drift import Drift
from .settings import Epochs, epoch_of_points
from .turef import TUREF_EPOCH, is_turef
from .velocities import Velocities, find_velocities

NEGLIGIBLE = 2e-4
"""Metres. Control whose velocity errs by less in all those years is still held."""


@dataclass(frozen=True)
class Carried:
    network: Network
    """To adjust. Its control is weighted by the errors of its velocities."""
    as_given: Network
    reference_epoch: float
    dates: Floats
    """Of the rows in use."""
    drift: Drift
    control_variances: Floats
    """(stations, 3) that were added to the control's own."""

    @property
    def survey_epoch(self) -> float:
        return round(float(self.dates.mean()), 4)

    @property
    def velocities(self) -> Velocities:
        return self.drift.velocities

    @property
    def moves(self) -> Floats:
        """(stations, 3) east, north and up, from the reference epoch to the survey's."""
        return self.velocities.values * (self.survey_epoch - self.reference_epoch)


def carry(network: Network, epochs: Epochs, progress: Progress = silent) -> Carried:
    """Adjust the result's `network`, and give that adjustment to `bring_back`."""
    frame, notes = network.frame, list(epochs.notes)
    points = network.points
    if frame.width == 1:
        raise InputError(
            "Epochs are not applied to levelling alone. Leave the epochs and the velocities "
            "empty, and give the benchmarks' heights at the date of the survey."
        )
    if (
        not isinstance(frame, GeocentricFrame)
        or points is None
        or np.isnan(points.coordinates).all()
    ):
        raise InputError(
            "Epochs need points with coordinates in a CRS. Give those, or leave the epochs and "
            "the velocities empty."
        )
    reference = _reference_epoch(epochs, frame, notes)
    dates, in_use = _dates(network, epochs, notes)
    velocities = _velocities(network, frame, epochs, progress)
    years = np.nan_to_num(dates - reference)
    drift = Drift(velocities, _mean_years(network, years))

    state = network.state(network.start)
    with np.errstate(invalid="ignore", divide="ignore"):
        kinds = tuple(
            _reduced(kind, kind.linearise(state).jacobian, years[kind.rows], drift)
            for kind in network.observations
        )
    variances = _control_variances(network, drift)
    stations = widened(network.stations, variances)
    notes += [_describe(reference, dates[in_use]), *velocities.notes]
    earlier = (note for note in network.notes if note.template != UNUSED_VELOCITIES)
    reduced = replace(network, stations=stations, observations=kinds, notes=(*earlier, *notes))
    return Carried(reduced, network, reference, dates[in_use], drift, variances)


def _reference_epoch(epochs: Epochs, frame: GeocentricFrame, notes: list[Message]) -> float:
    epoch = epoch_of_points(epochs.reference, frame.crs, epochs.stated)
    if epoch is None:
        raise InputError(
            "Give the epoch of the points' coordinates as the reference epoch (REFERENCE_EPOCH). "
            "For TUREF it is 2005.0."
        )
    if is_turef(frame.crs) and epoch != TUREF_EPOCH:
        notes.append(
            Caution(
                "TUREF coordinates are those of 2005.0, but the reference epoch is {epoch:.2f}. "
                "That is right only if the control was moved to that epoch.",
                epoch=epoch,
            )
        )
    return epoch


def _dates(network: Network, epochs: Epochs, notes: list[Message]) -> tuple[Floats, Ints]:
    """For every row, and the rows that are in use."""
    records = network.records
    dates = np.full(len(records), np.nan) if epochs.dates is None else epochs.dates
    in_use = np.concatenate([one.rows[one.active.any(axis=1)] for one in network.observations])
    if not len(in_use):
        raise InputError(
            "{layer}: every row is left out, so there is nothing to adjust.", layer=records.source
        )
    undated = np.sort(in_use[np.isnan(dates[in_use])])
    if epochs.survey is not None:
        if not len(undated):
            notes.append(Message("Every measurement has a date, so SURVEY_EPOCH is not used."))
        return np.where(np.isnan(dates), epochs.survey, dates), in_use
    if len(undated):
        raise InputError(
            "{layer}, row {row}: the measurement has no date. Fill in the field date, or give the "
            "epoch of the survey (SURVEY_EPOCH).",
            layer=table_of(records, undated[0]).source,
            row=records.row_numbers[undated[0]],
        )
    return dates, in_use


def _velocities(
    network: Network, frame: GeocentricFrame, epochs: Epochs, progress: Progress
) -> Velocities:
    stations, own = network.stations, epochs.own_velocities
    geographic = frame.ellipsoid.geographic(network.approximate)
    geographic = np.where(network.observed[:, None], geographic, stations.given)
    if own is not None:
        own = replace(
            own,
            values=network.listed(own.values),
            sigmas=network.listed(own.sigmas),
            geocentric=padded(own.geocentric, len(stations), False),
        )
    places = Places.on_datum(frame.crs or "", geographic)
    placed = network.used[: len(stations), 0] | np.isfinite(stations.given[:, 0])
    field = epochs.velocity_field
    return find_velocities(places, stations.ids, network.observed, own, field, progress, placed)


def _mean_years(network: Network, years: Floats) -> Floats:
    """(stations,) over the measurements in use at each."""
    sums, counts = np.zeros((2, len(network.stations)))
    for kind in network.observations:
        active = kind.active.any(axis=1)
        stations = kind.nodes[active, : kind.ends].ravel()
        sums += np.bincount(stations, np.repeat(years[kind.rows[active]], kind.ends), len(sums))
        counts += np.bincount(stations, minlength=len(sums))
    return sums / np.maximum(counts, 1)


def _reduced(kind: Observations, jacobian: Floats, years: Floats, drift: Drift) -> Observations:
    """A velocity's error up to its station's mean date is the station's. The rest is the row's."""
    stations, by_ends = kind.nodes[:, : kind.ends], jacobian[:, :, : kind.ends]
    by_ends = np.nan_to_num(by_ends, nan=0.0, posinf=0.0, neginf=0.0)
    velocities = drift.velocities.values[stations]
    velocities[np.isnan(velocities).any(axis=(1, 2))] = 0.0
    changes = np.einsum("mrew,mew->mr", by_ends, velocities) * years[:, None]

    spans = (years[:, None] - drift.years[stations]) * kind.active.any(axis=1, keepdims=True)
    rows = np.flatnonzero((np.abs(spans) > 1e-6).any(axis=1))
    covariances, levers = kind.covariances.copy(), by_ends[rows] * spans[rows, None, :, None]
    for first, second in np.ndindex(kind.ends, kind.ends):
        shared = drift.velocities.covariance(stations[rows, first], stations[rows, second])
        covariances[rows] += np.einsum(
            "mrw,mw,msw->mrs", levers[:, :, first], shared, levers[:, :, second]
        )
    return replace(kind, values=kind.values - changes, covariances=covariances)


def _control_variances(network: Network, drift: Drift) -> Floats:
    offered = network.stations.with_role(Role.FIXED) & network.used[: len(network.stations)]
    variances = np.zeros(offered.shape)
    for axis, slots in enumerate(offered.T):
        variances[slots, axis] = drift.of_control(np.flatnonzero(slots))[:, axis]
    return variances * (variances > NEGLIGIBLE**2)


def _describe(reference: float, dates: Floats) -> Message:
    if np.ptp(dates) < 0.005:
        return Message(
            "The measurements are of {survey:.2f}, and the results of the reference epoch, "
            "{reference:.2f}.",
            survey=float(dates.mean()),
            reference=reference,
        )
    return Message(
        "The measurements are of {first:.2f} to {last:.2f}, and the results of the reference "
        "epoch, {reference:.2f}.",
        first=float(dates.min()),
        last=float(dates.max()),
        reference=reference,
    )
