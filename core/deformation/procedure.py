"""From the measurements of several campaigns to their comparison."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..adjustment.mixed import adjust_network
from ..engine.datum import DatumKind
from ..messages import Caution, InputError, Message, NetworkError, name_list
from ..network.choices import Choices
from ..network.mixed.geoid_heights import GeoidLookup
from ..network.options.mixed_model import GeoidPlane, MixedModel
from ..progress import Progress, part, silent
from ..quality.settings import Settings
from ..records.checked import PointRecords, Role
from ..records.identifiers import StationLookup
from ..records.mixed import Measurements
from .campaign import Campaign, require_two
from .comparison import Comparison, Monitoring, compare_campaigns

SHARE_OF_ADJUSTING = 0.5


@dataclass(frozen=True)
class Visit:
    """What one campaign measured."""

    name: str
    measurements: Measurements
    year: float = math.nan


def compare_epochs(
    points: PointRecords | None,
    visits: Sequence[Visit],
    monitoring: Monitoring | None = None,
    settings: Settings | None = None,
    model: MixedModel | None = None,
    choices: Choices | None = None,
    geoid: GeoidLookup | None = None,
    progress: Progress = silent,
) -> Comparison:
    """The fixed and datum points, of the table and of `choices`, are the reference."""
    require_two(visits)
    monitoring, choices = monitoring or Monitoring(), choices or Choices()
    settings = settings or Settings(alpha=monitoring.alpha, remove_outliers=True)
    reference = {**_reference(points, choices), **monitoring.reference}
    exclusions, notes = _exclusions(visits, choices.excluded), list[Message]()

    def adjusted(role: Role, model: MixedModel) -> list[Campaign]:
        listed = points and _with_role(points, list(reference), role)
        datum = DatumKind.ROLES if role == Role.FIXED else DatumKind.TOTAL_TRACE
        campaigns, step = [], SHARE_OF_ADJUSTING / len(visits)
        for index, (visit, excluded) in enumerate(zip(visits, exclusions)):
            options = (replace(settings, datum=datum), model, Choices(excluded=excluded), geoid)
            share = part(progress, index * step, (index + 1) * step)
            try:
                adjustment = adjust_network(listed, visit.measurements, *options, progress=share)
            except (InputError, NetworkError) as error:
                raise type(error)(
                    "Campaign {name}: {text}", name=visit.name, text=error.message
                ) from None
            campaigns.append(Campaign(visit.name, adjustment, visit.year))
        # A tilt that only some campaigns estimate would pass for movement.
        tilted = {"geoid_east" in one.adjustment.parameters for one in campaigns}
        if len(tilted) > 1 and model.geoid_plane == GeoidPlane.WHERE_IT_SHOWS:
            return adjusted(role, replace(model, geoid_plane=GeoidPlane.ALWAYS))
        return campaigns

    # The geoid is wrong alike in all campaigns, and its estimates would differ.
    model = replace(model or MixedModel(), geoid_errors=False)
    try:
        campaigns = adjusted(Role.DATUM, model)
    except NetworkError as error:
        try:
            campaigns = adjusted(Role.FIXED, model) if reference else []
        except (InputError, NetworkError):
            campaigns = []
        if not (campaigns and all(one.held for one in campaigns)):
            raise error from None
        notes.append(
            Caution(
                "The observations have no shape without the reference points, so these were held "
                "at their coordinates and could not be tested. If one moved, the displacements are "
                "wrong. Measure between the reference points."
            )
        )
    comparison = compare_campaigns(
        campaigns, replace(monitoring, reference=reference), part(progress, SHARE_OF_ADJUSTING, 1)
    )
    return replace(comparison, notes=[*notes, *comparison.notes])


def _reference(points: PointRecords | None, choices: Choices) -> dict[str, Sequence[bool]]:
    reference: dict[str, Sequence[bool]] = {}
    named = [*choices.fixed, *choices.datum]
    if points is not None:
        rows = StationLookup(points.ids).find(named)
        named = [name for name, row in zip(named, rows) if row < 0]
        declared = np.isin(points.roles, (Role.FIXED, Role.DATUM))
        declared[rows[rows >= 0]] = True
        for row in np.flatnonzero(declared).tolist():
            reference[points.ids[row]] = points.components[row].tolist()
    reference |= dict.fromkeys(named, (True,) * 3)
    names = list(reference)
    released = StationLookup(names).find(choices.released)
    if (released < 0).any():
        raise InputError(
            "{ids} are not reference points, so they cannot be released. Correct the list of ids.",
            ids=name_list(np.array(choices.released)[released < 0]),
        )
    return {name: reference[name] for row, name in enumerate(names) if row not in released}


def _with_role(points: PointRecords, reference: list[str], role: Role) -> PointRecords:
    """A reference point needs no coordinates: without them, an adjustment takes it as new."""
    rows, roles = StationLookup(points.ids).find(reference), np.full(len(points), int(Role.NEW))
    roles[rows[rows >= 0]] = role
    given = np.column_stack([points.coordinates, points.h_ell, points.h_ortho, points.geometry_z])
    roles[np.isnan(given).all(axis=1)] = Role.NEW
    return replace(points, roles=roles, sigmas=np.full(points.sigmas.shape, np.nan))


def _exclusions(visits: Sequence[Visit], ids: Sequence[str]) -> list[list[str]]:
    """Each campaign's own. Where several have an id, it is written as campaign/id."""
    found: list[list[str]] = [[] for _ in visits]
    lookups = [StationLookup(one.measurements.joined().ids) for one in visits] if ids else []
    for text in ids:
        homes = [
            (own, name)
            for visit, lookup, own in zip(visits, lookups, found)
            if lookup.find([name := text.removeprefix(f"{visit.name}/")])[0] >= 0
        ]
        if len(homes) != 1:
            raise InputError(
                "{count} campaigns have a measurement with the id {id}, which is to be left out. "
                "Write its campaign first, as in {example}.",
                count=len(homes),
                id=text,
                example=f"{visits[-1].name}/{visits[-1].measurements.joined().ids[0]}",
            )
        homes[0][0].append(homes[0][1])
    return found
