"""What moved, by how much, and how far that can be trusted."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..adjustment.assessment import unreached_notes
from ..adjustment.reporting.columns import line_ends
from ..adjustment.result import Adjustment
from ..adjustment.verdict.finding import Finding, Grade
from ..adjustment.verdict.judgement import Verdict, judge
from ..arrays import Bools
from ..messages import Caution, Message, name_list
from ..network.kinds.baseline import Baselines
from ..network.mixed.geoid_plane import has_geoid
from ..quality.global_test import Outcome
from ..quality.outliers import Status
from .campaign import Campaign
from .comparison import Comparison
from .interval import Interval

LEAST_SHARE_OF_ROWS = 0.1
CLEAR_OUTLIER = 1.5
"""Critical values. Chance alone gives some a little above one."""


def judge_comparison(comparison: Comparison) -> Verdict:
    """The grade says how far the answer can be trusted. Movement does not lower it."""
    found = [*_movement(comparison), *_reference(comparison), *_reused(comparison)]
    for interval in comparison.intervals:
        found += _doubts(comparison, interval)
    for campaign in comparison.campaigns:
        found += _adjustment(campaign)
    found += [*_stubs(comparison), *_unchecked(comparison)]
    found += [Finding(Grade.DOUBTFUL, one) for one in notes_of(comparison) if type(one) is Caution]
    grade = max(one.grade for one in found)
    steps = {str(one.step): one.step for one in found if one.step is not None}
    texts = [
        one.text if one.grade == Grade.GOOD else Caution(one.text.template, **one.text.values)
        for one in found
    ]
    return Verdict(grade, _headline(comparison, grade), texts, list(steps.values()))


def notes_of(comparison: Comparison) -> list[Message]:
    """With the campaigns' own. What all of them say is said once, and without a name."""
    notes = {str(one): one for one in comparison.notes}
    said = [_own_notes(one) for one in comparison.campaigns]
    for campaign, own in zip(comparison.campaigns, said):
        for text, note in own.items():
            if text not in notes:
                shared = all(text in other for other in said)
                told = note if shared else _of(campaign, note)
                notes[str(told)] = told
    return list(notes.values())


def _own_notes(campaign: Campaign) -> dict[str, Message]:
    """A listed point that one campaign leaves out is no fault, and an error in h_ell cancels."""
    unreached = {one.template for one in unreached_notes(campaign.adjustment.network)}
    return {
        str(one): Message(one.template, **one.values) if "h_ell" in one.template else one
        for one in campaign.adjustment.notes
        if one.template not in unreached
    }


def _of(campaign: Campaign, text: Message) -> Message:
    named = Message("Campaign {name}: {text}", name=campaign.name, text=text)
    return type(text)(named.template, **named.values)


def _headline(comparison: Comparison, grade: Grade) -> Message:
    values = {
        "first": comparison.campaigns[0].name,
        "last": comparison.campaigns[-1].name,
        "alpha": comparison.monitoring.alpha,
        "count": len(comparison.moved),
        "total": sum(len(one.displacements.points) for one in comparison.latest_intervals),
    }
    if grade == Grade.BAD:
        return Caution("The displacements from {first} to {last} cannot be relied on", **values)
    if not comparison.moved and any(one.reused for one in comparison.latest_intervals):
        return Caution(
            "No movement was found from {first} to {last} (α = {alpha:g}), but some points lie too "
            "far off to be compared",
            **values,
        )
    if not comparison.moved:
        return Message("No movement was found from {first} to {last} (α = {alpha:g})", **values)
    return Message(
        "{count} of {total} points moved from {first} to {last} (α = {alpha:g})", **values
    )


def _movement(comparison: Comparison) -> Iterator[Finding]:
    latest = [one.displacements for one in comparison.latest_intervals]
    points, lengths, moved, tied = (
        np.concatenate([getattr(one, name) for one in latest])
        for name in ("points", "lengths", "moved", "tied")
    )
    order = np.flatnonzero(moved)[np.argsort(-lengths[moved], kind="stable")]
    if len(order):
        sizes = (f"{comparison.ids[points[one]]} ({1e3 * lengths[one]:.1f} mm)" for one in order)
        yield Finding(Grade.GOOD, Message("Moved: {points}.", points=name_list(sizes)))
        alpha, tested = comparison.monitoring.alpha, int((~tied).sum())
        if not comparison.searched and alpha * tested >= 0.5:
            chance = Message(
                "Each point is tested at α = {alpha:g}, so among {count} points about "
                "{expected:.0f} can be called moved by chance.",
                alpha=alpha,
                count=tested,
                expected=max(alpha * tested, 1),
            )
            step = Message("For fewer false alarms, lower the significance level (ALPHA).")
            yield Finding(Grade.GOOD, chance, step if alpha * tested > 2 else None)
    before = {
        point
        for one in comparison.all_intervals
        for point in one.displacements.points[one.displacements.moved].tolist()
    }
    if before := before - set(points[moved].tolist()):
        names = name_list(comparison.names(sorted(before)))
        text = Message("Found moved only in an earlier campaign: {points}.", points=names)
        yield Finding(Grade.GOOD, text)
    limits = np.concatenate([one.limits.any_direction for one in latest])
    if np.isfinite(limits).any():
        text = Message(
            "A movement of {least:.1f} to {most:.1f} mm, depending on the point, would have been "
            "found {percent:g} % of the time. A smaller one may have gone unnoticed.",
            least=1e3 * np.nanmin(limits),
            most=1e3 * np.nanmax(limits),
            percent=100 * comparison.monitoring.power,
        )
        yield Finding(Grade.GOOD, text)
    else:
        yield Finding(Grade.BAD, Message("No point could be tested: all are needed for the datum."))


def _reference(comparison: Comparison) -> Iterator[Finding]:
    interval = comparison.last
    shifts, test = interval.displacements, interval.group.last
    if interval.later.held or not test.passes:
        return
    stable, out = name_list(comparison.stable), shifts.candidate & ~shifts.tied
    more = Message("Add reference points on ground that is known to be stable.")
    if comparison.searched:
        text = Message(
            "No reference was declared, so the largest group that kept its shape was taken as "
            "stable: {points}. This is less certain: if most points moved together, the others "
            "appear to have moved instead.",
            points=stable,
        )
        step = Message("Give the points on stable ground the role 'datum'.")
        yield Finding(Grade.DOUBTFUL, text, step)
    elif not test.rank:
        text = Message(
            "The reference ({points}) is too small to be tested. If it moved, the other points "
            "appear to have moved instead.",
            points=stable,
        )
        yield Finding(Grade.DOUBTFUL, text, more)
    else:
        yield Finding(Grade.GOOD, Message("The stable reference is {points}.", points=stable))
    if out.any() and not comparison.searched:
        text = Message(
            "Released from the reference, for not agreeing with the rest of it: {points}.",
            points=name_list(comparison.names(shifts.points[out])),
        )
        yield Finding(Grade.DOUBTFUL, text, more if 2 * out.sum() >= shifts.tied.sum() else None)
    for pair in interval.group.rivals[:3]:
        released, other = comparison.names(interval.common[list(pair)])
        text = Message(
            "That {other} moved, and not {released}, would explain the measurements about as well.",
            released=released,
            other=other,
        )
        yield Finding(Grade.DOUBTFUL, text, more)


def _reused(comparison: Comparison) -> Iterator[Finding]:
    reused = {point: far for one in comparison.all_intervals for point, far in one.reused.items()}
    if reused:
        text = Message(
            "These ids lie too far from their first places to be the same marks, and were left "
            "out: {points}.",
            points=name_list(f"{comparison.ids[one]} ({far:.2f} m)" for one, far in reused.items()),
        )
        step = Message(
            "If a mark really moved that far, raise the largest movement (LARGEST_MOVEMENT)."
        )
        yield Finding(Grade.DOUBTFUL, text, step)


def _doubts(comparison: Comparison, interval: Interval) -> Iterator[Finding]:
    names = {"first": interval.earlier.name, "second": interval.later.name}
    if not interval.group.last.passes:
        text = Message(
            "No group of points kept its shape from {first} to {second}, so there is nothing "
            "stable to measure against.",
            **names,
        )
        step = Message("Add reference points on ground that is known to be stable.")
        yield Finding(Grade.BAD if interval is comparison.last else Grade.DOUBTFUL, text, step)
    if math.isfinite(interval.scale):
        text = Message(
            "All reference points would agree if the distances of {second} were {ppm:+.1f} ppm "
            "off against those of {first}. The movements may be only that.",
            ppm=1e6 * interval.scale,
            **names,
        )
        step = Message("Check the atmospheric corrections and the scale factor of the distances.")
        yield Finding(Grade.BAD if interval is comparison.last else Grade.DOUBTFUL, text, step)
    if _differ_in_vertical(interval):
        text = Message(
            "Only one of {first} and {second} has its heights from GNSS, so an error in the "
            "geoid's slope looks like movement.",
            **names,
        )
        blind = not any(has_geoid(one.adjustment.network) for one in interval.campaigns)
        step = Message("Give a geoid, or compare campaigns that were measured in the same way.")
        grade = Grade.BAD if blind and interval is comparison.last else Grade.DOUBTFUL
        yield Finding(grade, text, step)
    if not interval.pooling.agrees:
        text = Message(
            "The precision of {first} and {second} differs (σ₀ {one:.2f} and {other:.2f}), so each "
            "was weighted by its own.",
            one=interval.earlier.adjustment.sigma0,
            other=interval.later.adjustment.sigma0,
            **names,
        )
        yield Finding(Grade.DOUBTFUL, text)


def _differ_in_vertical(interval: Interval) -> bool:
    networks = [one.adjustment.network for one in interval.campaigns]
    by_gnss = {any(isinstance(kind, Baselines) for kind in one.observations) for one in networks}
    return len(by_gnss) > 1 and bool(np.isfinite(interval.displacements.values[:, 2]).any())


def _adjustment(campaign: Campaign) -> Iterator[Finding]:
    """A blunder that is still in a campaign looks like movement."""
    adjustment = campaign.adjustment
    step = Message("Adjust that campaign alone ('Adjust a network'), and follow its report.")
    if adjustment.mistake:
        yield Finding(Grade.BAD, _of(campaign, adjustment.mistake.text), adjustment.mistake.advice)
    elif adjustment.count(Status.OUTLIER) or adjustment.widened:
        text = Message("It still has outliers, which can look like movement.")
        clear = any(one.statistic > CLEAR_OUTLIER * one.critical for one in adjustment.suspects)
        yield Finding(Grade.BAD if clear else Grade.DOUBTFUL, _of(campaign, text), step)
    elif adjustment.global_test.outcome == Outcome.TOO_LARGE:
        text = Message(
            "The measurements are worse than their sigmas say (σ₀ = {sigma:.2f}).",
            sigma=adjustment.sigma0,
        )
        bad = adjustment.settings.a_priori or adjustment.unproven
        yield Finding(Grade.BAD if bad else Grade.DOUBTFUL, _of(campaign, text), step)
    elif not adjustment.dof:
        yield Finding(Grade.DOUBTFUL, _of(campaign, judge(adjustment).findings[0]))
    if removed := adjustment.count(Status.REMOVED):
        text = Message("Measurements removed as outliers: {count}.", count=removed)
        yield Finding(Grade.GOOD, _of(campaign, text))


def _stubs(comparison: Comparison) -> Iterator[Finding]:
    """A slip in the field epoch makes a campaign of a row or two."""
    sizes = [len(one.adjustment.network.records) for one in comparison.campaigns]
    for campaign, size in zip(comparison.campaigns, sizes):
        if size < LEAST_SHARE_OF_ROWS * max(sizes):
            text = Message("It has few measurements: {count}. Is its name a slip?", count=size)
            yield Finding(Grade.DOUBTFUL, _of(campaign, text))


def _unchecked(comparison: Comparison) -> Iterator[Finding]:
    weak = np.zeros(len(comparison.ids), dtype=bool)
    for index in (0, -1):
        weak[comparison.numbers[index][_rests_on_one(comparison.campaigns[index].adjustment)]] = (
            True
        )
    moved = set(comparison.moved)
    if names := [one for one in comparison.names(np.flatnonzero(weak)) if one in moved]:
        text = Message(
            "Nothing checks the measurements of {points}, so a blunder would look the same as "
            "movement.",
            points=name_list(names),
        )
        yield Finding(Grade.DOUBTFUL, text, Message("Measure those points from a second station."))


def _rests_on_one(adjustment: Adjustment) -> Bools:
    """(stations,) of each unchecked measurement, the end that has fewer measurements."""
    count = len(adjustment.ids)
    if not adjustment.count(Status.UNCHECKED):
        return np.zeros(count, dtype=bool)
    totals = np.bincount(line_ends(adjustment).ravel(), minlength=count)
    ends = np.vstack(
        [one.kind.nodes[one.status == Status.UNCHECKED, :2] for one in adjustment.observations]
    )
    return np.isin(range(count), np.where(totals[ends[:, 0]] < totals[ends[:, 1]], *ends.T))
