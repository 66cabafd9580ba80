"""The outcome of the total-station checks in words."""

from __future__ import annotations

import numpy as np

from ...messages import Caution, Message, name_list
from ...network.kinds.catalogue import ANGULAR, code_of
from ...network.options.terrestrial_model import MILLIGON
from ..network import LineStatus
from .aliases import likely_aliases
from .blame import Cause, Fault, Lead
from .result import TerrestrialChecks

MOST_LEADS_TOLD = 5


def findings(checks: TerrestrialChecks) -> list[Message]:
    leads = [_lead(checks, lead) for lead in checks.leads[:MOST_LEADS_TOLD]]
    return [*_rounds(checks), *leads, *_coverage(checks)]


def describe(checks: TerrestrialChecks, cause: Cause) -> Message:
    place = checks.place_of(cause)
    if cause.fault == Fault.ANGLE:
        return Message("the angle at {station}", station=place)
    if cause.fault == Fault.DISTANCE:
        return Message("the distance {line}", line=place)
    if cause.fault == Fault.HEIGHT:
        return Message("the height difference or target height of {line}", line=place)
    if cause.fault == Fault.TARGET:
        return Message("a wrong or displaced point in the sight {line}", line=place)
    if cause.fault == Fault.CONSTANT:
        return Message("the prism constant")
    if cause.fault == Fault.SCALE:
        return Message("the scale, the unit or the reduction of all distances")
    return Message("the instrument height at {station}", station=place)


def amount(cause: Cause) -> str | None:
    if cause.fault == Fault.TARGET:
        return None
    if cause.fault == Fault.ANGLE:
        return f"{abs(cause.blunder) / MILLIGON / 1e3:.4f} gon"
    if cause.fault == Fault.SCALE:
        return f"{1e6 * cause.blunder:+.0f} ppm"
    return f"{cause.blunder:+.3f} m"


def rivals(checks: TerrestrialChecks, lead: Lead) -> list[str]:
    """The other places that would explain the same checks."""
    return list(dict.fromkeys(map(checks.place_of, lead.causes)))[1:]


def _lead(checks: TerrestrialChecks, lead: Lead) -> Message:
    cause, others = lead.causes[0], rivals(checks, lead)
    what, size = describe(checks, cause), amount(cause)
    if size:
        what = Message("{cause}, wrong by about {amount}", cause=what, amount=size)
    if not others:
        return Caution("The failing checks point to {cause}.", cause=what)
    return Caution(
        "The failing checks point to {cause}, but cannot tell it from a blunder at {others}.",
        cause=what,
        others=name_list(others),
    )


def _rounds(checks: TerrestrialChecks) -> list[Message]:
    rounds, records, notes = checks.rounds, checks.records, list[Message]()
    if len(rounds.strays):
        notes.append(
            Caution(
                "{layer}, rows {rows}: most other readings of the sight contradict these, so they "
                "are left out of the means.",
                layer=records.source,
                rows=name_list(
                    dict.fromkeys(np.array(records.row_numbers)[rounds.strays].tolist())
                ),
            )
        )
    if len(rounds.undecided):
        notes.append(
            Caution(
                "The readings of {sights} disagree, and nothing tells which are right. Their means "
                "are unreliable, and have sigmas as large as the disagreement. Correct the wrong "
                "readings, or leave them out.",
                sights=name_list(dict.fromkeys(map(checks.sight_name, rounds.undecided.tolist()))),
            )
        )
    errors = np.nan_to_num(rounds.face_errors[:, [code_of(kind) for kind in ANGULAR]])
    if np.abs(errors).max() > checks.settings.round_angle:
        notes.append(
            Caution(
                "The collimation or index error reaches {error:.0f} mgon. It is taken out of the "
                "set-ups that have both faces, and stays in the others. Calibrate the instrument.",
                error=np.abs(errors).max() / MILLIGON,
            )
        )
    if (checks.means.counts > 1).any() and checks.settings.model.centring > 0:
        notes.append(
            Message("The sigmas of the means hold the centring error. Adjust them without one.")
        )
    return notes


def _coverage(checks: TerrestrialChecks) -> list[Message]:
    """Detail points are unchecked as a rule, but the way to a station should not be."""
    means, notes = checks.means, list[Message]()
    unchecked = checks.statuses == LineStatus.UNCHECKED.value
    occupied = np.isin(np.arange(means.stations), means.starts)
    reached = checks.known.copy()
    reached[checks.traverses.sheets.stations] = True
    reached[np.array(checks.mark_spans.sums.walks, dtype=int)] = True
    if (occupied & ~reached).any():
        notes.append(
            Caution(
                "No traverse closes through the stations {stations}. A blunder there shows only "
                "in the adjustment, and only if other sights check it.",
                stations=name_list(np.array(checks.stations, dtype=object)[occupied & ~reached]),
            )
        )
    aliases = likely_aliases(means, checks.plane, checks.known, occupied & ~reached).tolist()
    if aliases:
        notes.append(
            Caution(
                "These points fall on earlier ones: {pairs}. If they are the same marks, list them "
                "so in the other names (SAME_POINTS), and the traverse will close.",
                pairs=name_list("=".join(checks.stations[at] for at in pair) for pair in aliases),
            )
        )
    details = np.setdiff1d(means.targets[unchecked], np.flatnonzero(occupied | reached))
    if len(details):
        notes.append(
            Message("Sighted points whose sights no closure checks: {count}.", count=len(details))
        )
    return notes
