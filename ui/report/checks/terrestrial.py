"""The report of the total-station checks."""

from __future__ import annotations

import numpy as np

from ....core.checks.closures import LinearClosures
from ....core.checks.terrestrial.findings import amount, describe, rivals
from ....core.checks.terrestrial.result import TerrestrialChecks
from ....core.messages import name_list
from ....core.network.kinds.catalogue import KINDS
from ....core.network.options.terrestrial_model import MILLIGON
from ...layers.checks.terrestrial import setup_columns
from ...translation import tr
from .. import blocks
from ..markup import Html, join, number
from ..page import page
from ..tables import MOST_ROWS, TableColumn, table
from .closures import result_badge, shortened
from .document import MOST_SUSPECTS, failure_figure, linear_tolerance, status_plan, verdict_of
from .sheet import ratio_text, traverse_sheet

MOST_SHEETS = 40


def terrestrial_report(checks: TerrestrialChecks) -> str:
    means = checks.means
    subtitle = tr(
        "{source}: {readings} readings in use from {setups} set-ups, reduced to {means} means",
        source=checks.records.source,
        readings=int(checks.records.use.sum()),
        setups=int(means.setups.max()) + 1,
        means=len(means),
    )
    titles = (
        tr("Rounds"),
        tr("Reciprocal distances"),
        tr("Reciprocal heights"),
        tr("Angles at a station"),
        tr("Distances between shared marks"),
        tr("Heights between shared marks"),
        tr("Traverses"),
    )
    figures = [
        failure_figure(title, int(family.failed.sum()), len(family))
        for title, family in zip(titles, checks.families)
        if len(family) or family is checks.traverses
    ]
    ends = means.starts, means.targets
    parts = (_rounds(checks), *_comparisons(checks), _traverses(checks))
    return page(
        tr("Total-station checks"),
        subtitle,
        _verdict(checks),
        blocks.key_figures(figures),
        blocks.section(
            tr("Plan"),
            status_plan(checks.stations, checks.plane, ends, checks.statuses, checks.known),
        ),
        blocks.section(tr("Suspects"), _suspects(checks)),
        blocks.section(titles[-1], parts[-1]),
        blocks.section(tr("Traverse sheets"), _sheets(checks)),
        [blocks.section(*part) for part in zip(titles[:-1], parts)],
        blocks.section(tr("Notes"), blocks.notes(checks.notes)),
    )


def _verdict(checks: TerrestrialChecks) -> Html:
    found, steps = checks.traverses, []
    if checks.leads or checks.rounds.checks.failures:
        steps.append(
            tr(
                "Look up the suspects' station names and set-ups in the field notes. Correct them, "
                "measure again, or set their field use to 0."
            )
        )
    if (found.failed & found.to_control).any() or (
        checks.angles.failed & checks.angles.sums.named
    ).any():
        steps.append(
            tr(
                "A misclosure against known points can also come from a known point, a prism "
                "constant, the angle unit or a missing reduction. The adjustment tests these."
            )
        )
    total = sum(len(family) for family in checks.families)
    return verdict_of(total, checks.failures, checks.beyond_tolerance, checks.notes, [], steps)


def _suspects(checks: TerrestrialChecks) -> Html:
    leads, ids = checks.leads[:MOST_SUSPECTS], checks.records.ids
    if not leads:
        return Html()
    firsts = [lead.causes[0] for lead in leads]
    rows = [checks.rows_at(lead) for lead in leads]
    columns = [
        TableColumn(tr("Likeliest cause"), [describe(checks, cause) for cause in firsts]),
        TableColumn(tr("Ids"), [shortened([ids[row] for row in own], ", ") for own in rows]),
        TableColumn(tr("Wrong by"), [amount(cause) for cause in firsts], 0),
        TableColumn(tr("Failing checks explained"), [lead.failing for lead in leads], 0),
        TableColumn(tr("Or else at"), [name_list(rivals(checks, one)) or None for one in leads]),
    ]
    return table(columns)


def _traverses(checks: TerrestrialChecks) -> Html:
    found, limits = checks.traverses, checks.settings.traverses
    if not len(found):
        return Html()
    names = [shortened([checks.stations[at] for at in one.stations], "–") for one in found.routes]
    units = (("mgon", 1 / MILLIGON), *[("mm", 1e3)] * 3)
    misclosures = [
        TableColumn(title, part.misclosures[:, 0], 1, *unit, signed=True)
        for title, part, unit in zip(("fβ", "fL", "fQ", "fH"), found.parts, units)
        if np.isfinite(part.sizes).any()
    ]
    shown = _worst(found.failed, found.severity, MOST_ROWS)
    results = np.full(len(found), None)
    for index in shown:
        results[index] = result_badge(found, index)
    columns = [
        TableColumn(tr("Number"), np.arange(1, len(found) + 1), 0),
        TableColumn(tr("Stations"), names),
        TableColumn(tr("Length"), found.along.lengths, 1, "m"),
        *misclosures,
        TableColumn("1 : n", [ratio_text(ratio) for ratio in found.ratios.tolist()], 0),
        TableColumn(tr("Result"), results),
    ]
    text = tr(
        "Measured minus known: angular (fβ), along (fL), across (fQ, positive to the right) and in "
        "height (fH). Tolerances: fβ {angular:g} mgon · √angles; fL {constant:g} mm + {along:g} mm "
        "· √legs; fQ {constant:g} mm + {across:g} mm · √km from the start to the farthest station; "
        "fH {constant:g} mm + {height:g} mm · √km of length.",
        angular=limits.angular / MILLIGON,
        constant=1e3 * limits.constant,
        along=1e3 * limits.along,
        across=1e3 * limits.across,
        height=1e3 * limits.height,
    )
    return join(blocks.paragraph(text), table(columns, worst=found.severity, flagged=found.failed))


def _sheets(checks: TerrestrialChecks) -> Html:
    """A single line between two known points needs none."""
    found = checks.traverses
    legs = np.diff(found.sheets.first) - 1
    wanted = np.flatnonzero(legs > 1)
    if not len(wanted):
        return Html()
    chosen = np.sort(wanted[_worst(found.failed[wanted], legs[wanted], MOST_SHEETS)])
    text = tr(
        "The angular misclosure is shared equally, and the others in proportion to the sides. A "
        "bearing, side or difference leads to the next point. Each traverse is computed alone: "
        "take final coordinates from the adjustment."
    )
    rest = tr(
        "Sheets are given for {shown} of {count} traverses: those that fail, and then the longest.",
        shown=len(chosen),
        count=len(wanted),
    )
    return join(
        blocks.paragraph(text, " ", rest if len(chosen) < len(wanted) else None),
        [traverse_sheet(checks, index) for index in chosen.tolist()],
    )


def _rounds(checks: TerrestrialChecks) -> Html:
    rounds = checks.rounds
    if not len(rounds.checks):
        return Html()
    pooled, dof = rounds.pooled, rounds.dof.sum(axis=0)
    spreads = [
        (tr(kind.title), f"{_small(pooled[code], code)} (f = {dof[code]:.0f})")
        for code, kind in enumerate(KINDS)
        if dof[code]
    ]
    setups = [
        TableColumn(one.alias, one.values, None if one.name == "station" else one.decimals or 0)
        for one in setup_columns(checks)
    ]
    text = tr(
        "The sigma of one reading, as the rounds imply it. Rounds share their centring, heights "
        "and air, so the network is less precise than this."
    )
    return join(
        _failing_rounds(checks), blocks.paragraph(text), blocks.key_values(spreads), table(setups)
    )


def _failing_rounds(checks: TerrestrialChecks) -> Html:
    rounds, failing = checks.rounds, checks.failing_rounds()
    rows = []
    for check in failing[:MOST_ROWS].tolist():
        mean = rounds.means[check]
        code = checks.means.types[mean]
        ids = [checks.records.ids[row] for row in checks.doubtful_readings(check)]
        rows.append(
            (
                checks.sight_name(mean),
                tr(KINDS[code].title),
                shortened(ids, ", "),
                _small(rounds.checks.sizes[check], code),
                _small(rounds.checks.tolerances[check], code),
                result_badge(rounds.checks, check),
            )
        )
    if not rows:
        return Html()
    rows += [rows[-1]] * (len(failing) - len(rows))  # Only counted, as rows left out.
    titles = (
        tr("Sight"),
        tr("Type"),
        tr("Ids"),
        tr("From the rest"),
        tr("Tolerance"),
        tr("Result"),
    )
    decimals = (None, None, None, 0, 0, None)
    return table([TableColumn(*one) for one in zip(titles, zip(*rows), decimals)])


def _comparisons(checks: TerrestrialChecks) -> list[Html]:
    first = tr("The first sight minus the reciprocal one, or minus that of a later set-up.")
    angles = tr(
        "Angles that were measured twice or round the horizon, and those between known points "
        "(*). Tolerance: {angular:g} mgon · √angles.",
        angular=checks.settings.traverses.angular / MILLIGON,
    )
    marks = tr(
        "Between two marks, as one station gives it, minus as the other does. The length is that "
        "of the four sights."
    )
    distances, heights = checks.settings.distances, checks.settings.heights
    return [
        _comparison(checks, checks.distances, f"{first} {linear_tolerance(distances)}"),
        _comparison(checks, checks.heights, f"{first} {linear_tolerance(heights)}"),
        _comparison(checks, checks.angles, angles),
        _comparison(checks, checks.mark_spans, f"{marks} {linear_tolerance(distances)}"),
        _comparison(checks, checks.mark_rises, f"{marks} {linear_tolerance(heights)}"),
    ]


def _comparison(checks: TerrestrialChecks, family: LinearClosures, text: str) -> Html:
    if not len(family):
        return Html()
    unit = ("mgon", 1 / MILLIGON) if family is checks.angles else ("mm", 1e3)
    names, results = np.full((2, len(family)), None)
    for check in _worst(family.failed, family.severity, MOST_ROWS):
        names[check] = checks.check_name(family, check) + " *" * bool(family.sums.named[check])
        results[check] = result_badge(family, check)
    columns = [
        TableColumn(tr("Stations"), names),
        *([] if family is checks.angles else [TableColumn(tr("Length"), family.lengths, 3, "m")]),
        TableColumn("w", family.misclosures[:, 0], 1, *unit, signed=True),
        TableColumn(tr("Tolerance"), family.tolerances, 1, *unit),
        TableColumn("w / σ", family.statistics, 2),
        TableColumn(tr("Result"), results),
    ]
    return join(
        blocks.paragraph(text), table(columns, worst=family.severity, flagged=family.failed)
    )


def _worst(failed: np.ndarray, ranks: np.ndarray, count: int) -> list[int]:
    return np.lexsort((-ranks, ~failed))[:count].tolist()


def _small(value: float, code: int) -> str:
    if KINDS[code].angular:
        return f"{number(value / MILLIGON, 2)} mgon"
    return f"{number(1e3 * value, 2)} mm"
