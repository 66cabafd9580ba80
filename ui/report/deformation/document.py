"""The whole page of a comparison of campaigns."""

from __future__ import annotations

import numpy as np

from ....core.adjustment.verdict.finding import Grade
from ....core.messages import Caution
from ...layers.deformation.view import Movements
from ...translation import tr
from .. import blocks
from ..adjustment.document import LEVELS
from ..blocks import Figure, Level, section
from ..markup import Html, number
from ..page import page
from .campaigns import campaign_tables, congruence_tables
from .figures import height_plan, movement_plan, time_series
from .points import displacement_table, earlier_tables, velocity_table
from .strain import strain_tables


def deformation_report(view: Movements) -> str:
    comparison, verdict = view.comparison, view.verdict
    sources = dict.fromkeys(one.adjustment.network.records.source for one in comparison.campaigns)
    subtitle = tr(
        "{source}: {count} campaigns", source=", ".join(sources), count=len(comparison.campaigns)
    )
    level = (
        Level.WARN if verdict.grade == Grade.GOOD and comparison.moved else LEVELS[verdict.grade]
    )
    notes = blocks.notes(note for note in view.notes if not isinstance(note, Caution))
    return page(
        tr("Movement between campaigns"),
        subtitle,
        blocks.verdict(level, verdict.headline, verdict.findings, verdict.next_steps),
        _key_figures(view),
        section(tr("Map"), movement_plan(view), height_plan(view)),
        section(tr("Displacements"), displacement_table(view)),
        section(tr("Time series"), time_series(view), velocity_table(view), earlier_tables(view)),
        section(tr("Strain"), strain_tables(comparison)),
        section(tr("Congruence of the reference"), congruence_tables(comparison)),
        section(tr("Campaigns"), campaign_tables(comparison), notes),
    )


def _key_figures(view: Movements) -> Html:
    comparison, shifts, pooling = view.comparison, view.shifts, view.comparison.last.pooling
    latest, moved = shifts["latest"], np.flatnonzero(shifts["latest"] & shifts["moved"])
    tested = tr("of {count} points", count=int(latest.sum()))
    figures = [Figure(tr("Moved"), len(moved), tested, Level.WARN if len(moved) else None)]
    if len(moved):
        row = moved[np.argmax(shifts["d_length"][moved])]
        size = f"{number(1e3 * shifts['d_length'][row], 1)} mm"
        figures.append(Figure(tr("Largest displacement"), size, shifts["id"][row]))
    if len(limits := shifts["mdd"][latest & np.isfinite(shifts["mdd"])]):
        size = f"{number(1e3 * float(np.median(limits)), 1)} mm"
        figures.append(Figure(tr("Detectable movement"), size, tr("median")))
    if not comparison.last.later.held:
        tried = tr("of {count} points", count=int(comparison.last.displacements.candidate.sum()))
        figures.append(Figure(tr("Stable reference"), len(comparison.stable), tried))
    figures.append(Figure(tr("Pooled σ₀"), number(pooling.sigma0), f"f = {number(pooling.dof, 0)}"))
    return blocks.key_figures(figures)
