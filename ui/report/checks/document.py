"""The report of the checks before adjusting, for baselines and for levelling."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ....core.arrays import Bools, Floats, Ints
from ....core.checks.baselines import BaselineChecks
from ....core.checks.closures import Tolerance
from ....core.checks.levelling import LevellingChecks
from ....core.checks.network import NetworkChecks
from ....core.messages import Caution, Message, name_list
from ...layers.checks.lines import line_looks
from ...styles.palette import INK, WHITE
from ...translation import tr
from .. import blocks
from ..blocks import Figure, Level
from ..markup import Html, join, number
from ..page import page
from ..plan import Layer, Lines, Points, plan
from ..tables import MOST_ROWS
from .closures import closure_table, suspect_table, unchecked_table

PIXELS_PER_MILLIMETRE = 3.2
ROWS_WHEN_EMBEDDED = 30
MOST_SUSPECTS = 30


def checks_report(checks: NetworkChecks, source: str, notes: Sequence[Message] = ()) -> str:
    """The whole page. `notes` are those from reading the tables."""
    title = tr("Baseline checks") if isinstance(checks, BaselineChecks) else tr("Levelling checks")
    subtitle = tr(
        "{source}: {lines} measurements in use between {stations} stations",
        source=source,
        lines=int(checks.use.sum()),
        stations=len(np.union1d(checks.starts[checks.use], checks.ends[checks.use])),
    )
    return page(
        title,
        subtitle,
        _verdict(checks),
        check_figures(checks),
        blocks.section(tr("Plan"), _plan(checks)),
        [blocks.section(*part) for part in _parts(checks, MOST_ROWS)],
        blocks.section(tr("Notes"), blocks.notes([*notes, *checks.notes])),
    )


def check_sections(checks: NetworkChecks) -> Html:
    """The figures and tables under subheadings, to go inside one section of another report.

    `checks.notes` are not in it.
    """
    parts = _parts(checks, ROWS_WHEN_EMBEDDED)
    return join(check_figures(checks), [(blocks.heading(a), b) for a, b in parts if b])


def check_figures(checks: NetworkChecks) -> Html:
    unchecked = len(checks.unchecked())
    figures = [
        failure_figure(title, family.failures, int(family.judged.sum()))
        for title, family in zip(_titles(checks), checks.families)
    ]
    level = Level.WARN if unchecked else Level.GOOD
    figures.append(Figure(tr("Checked by nothing"), unchecked, tr("measurements"), level))
    if isinstance(checks, LevellingChecks) and np.isfinite(checks.kilometre_sigma):
        sigma = f"{number(1e3 * checks.kilometre_sigma, 1)} mm"
        figures.append(Figure(tr("Sigma of 1 km"), sigma, tr("one run, from the repeats")))
    return blocks.key_figures(figures)


def _titles(checks: NetworkChecks) -> tuple[str, str, str]:
    if isinstance(checks, BaselineChecks):
        return tr("Known points"), tr("Repeated baselines"), tr("Loops")
    return tr("Between benchmarks"), tr("Forward and back runs"), tr("Loops")


def failure_figure(title: str, failures: int, judged: int) -> Figure:
    if not judged:
        return Figure(title, "–", tr("none to judge"))
    checked = tr("of {count} checked", count=judged)
    if failures:
        return Figure(title, tr("{count} failed", count=failures), checked, Level.BAD)
    return Figure(title, tr("All pass"), checked, Level.GOOD)


def verdict_of(
    total: int,
    failures: int,
    beyond: int,
    notes: Sequence[Message],
    findings: Sequence[str],
    steps: Sequence[str],
) -> Html:
    """`beyond` counts the failures that exceed a tolerance. Of `notes`, the cautions are shown."""
    cautions: list[Any] = [note for note in notes if isinstance(note, Caution)]
    if not total:
        return blocks.verdict(Level.WARN, tr("Nothing could be judged."), cautions)
    if not failures:
        level = Level.WARN if cautions else Level.GOOD
        return blocks.verdict(
            level, tr("No check fails. Checks made: {total}.", total=total), cautions
        )
    counts = tr(
        "Beyond the tolerance: {beyond}. Not beyond it, but larger than the sigmas allow: {rest}.",
        beyond=beyond,
        rest=failures - beyond,
    )
    headline = tr("Failing checks: {failures} of {total}.", failures=failures, total=total)
    level = Level.BAD if beyond else Level.WARN
    return blocks.verdict(level, headline, [*cautions, *findings, counts], steps)


def _verdict(checks: NetworkChecks) -> Html:
    findings = []
    steps = []
    if checks.suspects:
        steps.append(
            tr(
                "Look up the suspects' station names and set-ups in the field notes. Correct them, "
                "measure again, or set their field use to 0."
            )
        )
    if checks.known.failures:
        ends = checks.known.sums.ends()[checks.known.failed].tolist()
        pairs = name_list(dict.fromkeys(checks.walk_name(pair) for pair in ends))
        findings.append(
            tr("The known values disagree with what was measured: {pairs}.", pairs=pairs)
        )
        steps.append(
            tr(
                "A known point may be at fault rather than a measurement. The adjustment's control "
                "test tells which."
            )
        )
    beyond = sum(int(family.beyond_tolerance.sum()) for family in checks.families)
    total = sum(int(family.judged.sum()) for family in checks.families)
    return verdict_of(total, checks.failures, beyond, checks.notes, findings, steps)


def _plan(checks: NetworkChecks) -> Html:
    ends, statuses = (checks.starts, checks.ends), np.array(checks.statuses())
    return status_plan(checks.stations, checks.plane, ends, statuses, checks.is_known())


def status_plan(
    ids: list[str], plane: Floats, ends: tuple[Ints, Ints], statuses: np.ndarray, known: Bools
) -> Html:
    layers: list[Layer] = []
    for status, (text, colour, width, pattern) in line_looks().items():
        starts, targets = (plane[end[statuses == status.value]] for end in ends)
        layers.append(Lines(text, starts, targets, colour, PIXELS_PER_MILLIMETRE * width, pattern))
    names, measured = np.array(ids, dtype=object), np.union1d(*ends)
    others, fixed = measured[~known[measured]], measured[known[measured]]
    layers.append(Points(tr("Station"), plane[others], names[others], WHITE))
    layers.append(Points(tr("Known point"), plane[fixed], names[fixed], INK, "triangle"))
    return plan(layers)


def _parts(checks: NetworkChecks, rows: int) -> list[tuple[str, Html]]:
    families = [
        (title, join(blocks.paragraph(text), closure_table(checks, family, rows)))
        for title, text, family in zip(_titles(checks), _explanations(checks), checks.families)
        if len(family)
    ]
    return [
        (tr("Suspects"), suspect_table(checks, min(rows, MOST_SUSPECTS))),
        *families,
        (tr("Checked by nothing"), unchecked_table(checks, rows)),
    ]


def _explanations(checks: NetworkChecks) -> list[Html]:
    """What each family's misclosure is, and what it is held against."""
    known, repeats = tr("Measured minus known."), tr("The first measurement minus the second.")
    loops = tr("The sum around each loop, in the order of its stations.")
    limits = ["", "", ""]
    if isinstance(checks, BaselineChecks):
        own = checks.settings
        limits = [
            linear_tolerance(each) for each in (own.known_tolerance, own.tolerance, own.tolerance)
        ]
        if checks.lengths_only:
            known = tr(
                "Measured minus known. The known points' frame is turned against that of GNSS, so "
                "the components differ without any fault, and only the length is judged."
            )
    elif isinstance(checks, LevellingChecks):
        chosen = checks.settings
        limits = [
            tr("Tolerance: {k:g} mm · √km.", k=1e3 * k)
            for k in (chosen.benchmark_tolerance, chosen.run_tolerance, chosen.loop_tolerance)
        ]
        loops = tr("The sum around each loop, over the mean of each section's runs.")
    return [join(text, " ", limit) for text, limit in zip((known, repeats, loops), limits)]


def linear_tolerance(tolerance: Tolerance) -> str:
    return tr("Tolerance: {mm:g} mm + {ppm:g} ppm.", mm=1e3 * tolerance.constant, ppm=tolerance.ppm)
