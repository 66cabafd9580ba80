"""Adjusting total-station observations, and finding out why they do not fit when they do not."""

from __future__ import annotations

import contextlib
from collections.abc import Callable
from dataclasses import replace
from typing import Optional

import numpy as np

from ..engine.datum import DatumKind
from ..engine.solution import Solution, solve
from ..messages import Caution, Message, NetworkError
from ..network.choices import Choices
from ..network.model import Network
from ..network.options.terrestrial_model import TerrestrialModel
from ..network.terrestrial.build import terrestrial_network
from ..progress import Progress, part, silent
from ..quality.settings import Settings
from ..records.checked import ObservationRecords, PointRecords, Role
from ..tables.books.sets import with_set_ups_apart
from .diagnosis.distance_errors import distance_doubts
from .diagnosis.gross_rows import ABSURD_SIGMA0, GrossErrors, find_gross_errors, misplaced_control
from .diagnosis.misreadings import refuse_misreading, unit_doubts
from .diagnosis.repetition import with_precision_of_means
from .diagnosis.weak_points import weak_point_notes
from .diagnosis.wrong_targets import either_sight, find_wrong_sights, refuse_doubtful_backsight
from .procedure import complete
from .result import Adjustment

Builder = Callable[[ObservationRecords, Optional[PointRecords], Progress], Network]
"""Makes the network of these readings and points. Its first rows are the readings."""


def adjust_terrestrial(
    points: PointRecords | None,
    records: ObservationRecords,
    settings: Settings | None = None,
    model: TerrestrialModel | None = None,
    choices: Choices | None = None,
    progress: Progress = silent,
    crs: str | None = None,
) -> Adjustment:
    """`crs` is the plane for points that are not given in one."""
    settings = settings or Settings()
    notes: list[Message] = []
    if model and model.scale_unknown and settings.datum != DatumKind.ROLES:
        model = replace(model, scale_unknown=False)
        notes.append(
            Caution("A free network takes its scale from the distances, so none was estimated.")
        )
    build, rest = _in_the_plane(model, choices, crs), part(progress, 0.6, 1)
    first, gross = diagnosed_solution(points, records, settings, build, part(progress, 0, 0.6))
    centred = bool(model and model.centring)
    adjustment = complete_sights(first, gross, points, records, settings, build, centred, rest)
    return replace(adjustment, notes=[*adjustment.notes, *notes])


def _in_the_plane(
    model: TerrestrialModel | None, choices: Choices | None, crs: str | None
) -> Builder:
    return lambda rows, listed, share: terrestrial_network(listed, rows, model, choices, share, crs)


def complete_sights(
    first: Solution,
    gross: GrossErrors | None,
    points: PointRecords | None,
    records: ObservationRecords,
    settings: Settings,
    build: Builder,
    centred: bool,
    progress: Progress,
) -> Adjustment:
    """All that follows `diagnosed_solution`."""
    adjustment = with_precision_of_means(complete(first, settings, progress), centred)
    notes, waiting = list[Message](), part(progress, 1, 1)
    if adjustment.mistake is None:
        notes += distance_doubts(first, settings, waiting)
    notes += weak_point_notes(adjustment)
    if not adjustment.sigma0 > ABSURD_SIGMA0:  # So large a misfit is the same in any unit.
        notes += unit_doubts(
            records, adjustment.solution, lambda rows: build(rows, points, waiting), waiting
        )
    adjustment = replace(adjustment, notes=[*adjustment.notes, *notes])
    if gross and gross.removed:
        adjustment = gross.marked_in(adjustment)
    elif gross and adjustment.removals:
        gross.refuse_rival(adjustment)
    refuse_doubtful_backsight(adjustment)
    return adjustment


def first_solution(
    points: PointRecords | None,
    records: ObservationRecords,
    settings: Settings,
    model: TerrestrialModel | None = None,
    choices: Choices | None = None,
    progress: Progress = silent,
    crs: str | None = None,
) -> tuple[Solution, GrossErrors | None]:
    return diagnosed_solution(
        points, records, settings, _in_the_plane(model, choices, crs), progress
    )


def diagnosed_solution(
    points: PointRecords | None,
    records: ObservationRecords,
    settings: Settings,
    build: Builder,
    progress: Progress,
) -> tuple[Solution, GrossErrors | None]:
    """An absurd misfit is looked into before outlier removal or variance components hide it."""
    datum, waiting = settings.datum, part(progress, 1, 1)
    network: Network | None = None
    outcome: Solution | NetworkError
    try:
        network = build(records, points, part(progress, 0, 0.5))
        outcome = solve(network, datum, part(progress, 0.5, 1))
    except NetworkError as error:
        outcome = error
    if isinstance(outcome, Solution) and not outcome.sigma0 > ABSURD_SIGMA0:
        return outcome, None

    sigma0 = outcome.sigma0 if isinstance(outcome, Solution) else np.inf
    refuse_misreading(
        records, network, sigma0, lambda rows: build(rows, points, waiting), datum, waiting
    )
    with contextlib.suppress(NetworkError):
        if apart := with_set_ups_apart(records):
            other = solve(build(apart, points, waiting), datum, waiting)
            if other.sigma0 < ABSURD_SIGMA0 / 3:
                return other, None
    lead, gross, one_of_many = None, None, False
    if network is not None:
        with contextlib.suppress(NetworkError):
            afresh = _start_afresh(network, lambda listed: build(records, listed, waiting))
            if afresh and (other := solve(afresh, datum, waiting)).sigma0 < ABSURD_SIGMA0 / 3:
                return other, None
        lead = misplaced_control(network)
        gross = None if lead else find_gross_errors(network, datum, waiting)
        if not lead and (gross is None or gross.rows.sum() > 1):
            sights = find_wrong_sights(
                records, network, lambda rows: build(rows, points, waiting), datum, waiting
            )
            lead = either_sight(sights)
            if lead and settings.remove_outliers:
                raise NetworkError(lead.template, **lead.values)
            if lead or len(sights) == 1:
                gross = None if lead else sights[0]
            elif sights and not (gross and gross.are_certain(waiting)):
                gross, one_of_many = min(sights, key=lambda one: one.rows.sum()), True
        if gross:
            certain = not one_of_many and gross.are_certain(waiting)
            if certain and settings.remove_outliers:
                return gross.solution, gross
            lead = gross.lead(certain)
    if isinstance(outcome, NetworkError):
        if lead is None:
            raise outcome
        raise NetworkError("{failure} {lead}", failure=outcome.message, lead=lead)
    notes = (*outcome.network.notes, *([lead] if lead else []))
    kept = replace(gross, removed=False) if gross else None
    return replace(outcome, network=replace(outcome.network, notes=notes)), kept


def _start_afresh(network: Network, build: Callable[[PointRecords], Network]) -> Network | None:
    """The network without the listed coordinates of new points, which may be far off."""
    points, stations = network.points, network.stations
    if points is None or "e" not in network.frame.slots:
        return None
    listed = np.isfinite(stations.given[:, 0]) & network.observed
    new = listed & (stations.roles == Role.NEW)
    if not new.any() or (listed & ~new).sum() < 2:
        return None
    coordinates = np.where(new[: len(points), None], np.nan, points.coordinates)
    afresh = build(replace(points, coordinates=coordinates))
    offsets = np.hypot(*afresh.frame.offsets(afresh.approximate, stations.given)[:, :2].T)
    offsets = np.where(new, offsets, 0.0)
    note = Caution(
        "The listed coordinates of {stations} are up to {offset:.1f} m off, too far to start from. "
        "The approximate coordinates of all new points were derived from the observations.",
        stations=stations.names(offsets > 0.1 * offsets.max()),
        offset=float(offsets.max()),
    )
    return replace(afresh, notes=(*afresh.notes, note))
